"""Problems whose data are numbers, times or a model.

Each expected value is worked by SciPy, statsmodels or the textbook's formula from the numbers on the worksheet alone.
"""

import math
import re
import statistics

import numpy as np
import pytest
from scipy import stats
from statsmodels.duration.survfunc import SurvfuncRight, survdiff

from studyreport.language.wording import plain_text
from studyreport.teaching.marking.judging import judge
from support import ROOT, study
from teaching.set_support import Built, answers, problem, refusal

ARMS = {"design": "trial", "randomised": True, "exposure": {"name": "Arm", "reference": "Old"}}
WEIGHT = {"name": "Weight", "unit": "kg"}
OLD = [139, 132, 146, 151, 136, 129, 143, 140, 134, 148]
NEW = [128, 135, 122, 141, 130, 126, 137, 119, 133, 129]
GROUPS = ARMS | {"outcome": WEIGHT, "values": {"New": NEW, "Old": OLD}}
SUMMARIES = {"New": {"n": 13, "mean": 6.42, "sd": 0.81}, "Old": {"n": 12, "mean": 7.35, "sd": 0.92}}
SUMMARISED = ARMS | {"outcome": WEIGHT, "means": SUMMARIES}
ONE = {"design": "single-group", "outcome": WEIGHT, "values": OLD, "against": 132}
AFTER = [value + more for value, more in zip(OLD, (3, 5, -1, 4, 6, 2, 1, 7, 3, 4), strict=True)]
PAIRS = {"design": "paired", "exposure": ARMS["exposure"], "outcome": WEIGHT, "values": {"Old": OLD, "New": AFTER}}
LINE = {"design": "cross-sectional", "exposure": {"name": "Age", "unit": "years", "per": 10}, "outcome": WEIGHT}
LINE["values"] = {"Age": [24, 31, 36, 42, 45, 51, 55, 60, 66, 72], "Weight": sorted(OLD)[1::-1] + sorted(OLD)[2:]}
TIMES = ARMS | {"outcome": "Relapse", "time_unit": "months", "at": [10]}
TIMES["times"] = {"New": "3 5+ 7 9+ 12 14 16+ 18 21+ 23 24+", "Old": "1 2 3 4 4+ 5 6 7 8 11 13"}
MARKER = {"design": "diagnostic", "exposure": {"name": "CRP", "positive": "high", "threshold": 20}}
MARKER |= {"outcome": {"name": "Ill", "event": "Yes"}, "values": {"Yes": [14, 19, 23, 31, 46], "No": [5, 8, 16, 22]}}
TRIAL = {"design": "trial", "randomised": True, "data": {"file": str(ROOT / "examples/data/dressings.csv")}}
TRIAL |= {"exposure": {"name": "Dressing", "reference": "Standard"}, "outcome": {"name": "Pus", "event": "yes"}}
MODEL = TRIAL | {"adjust_for": ["Age"], "measure": "odds_ratio"}
Z = stats.norm.isf(0.025)


def versions(source, *ask, vary=True, size=4):
    """Each version's worksheet, in Markdown, with its answers by name."""
    built = Built(problem(source, *ask, vary=vary), format=2, versions=size)
    assert built.warnings == []
    sheets = built.file("md", "worksheet").replace("−", "-").replace("\\", "").split("\n---\n")
    found = [{name: each["value"] for name, each in answers(dealt).items()} for dealt in built.problems()]
    assert len({str(each) for each in found}) == size
    return zip(sheets, found, strict=True)


def listed(sheet, label):
    return re.search(rf"\*\*{label}:\*\* (.*)", sheet)[1].split(", ")


def row(sheet, label):
    cells = re.search(rf"(?m)^\| {label}[^|]*\|(.*)\|$", sheet)[1].split("|")
    return [float(cell.replace(",", "")) for cell in cells if re.fullmatch(r" -?[\d.,]+ ", cell)]


def close(value):
    return pytest.approx(value, rel=1e-7)


def part_of(source, ask, **keys):
    return Built(problem(source, ask, **keys), format=2).sheets[0].problems[0].parts[0]


def slips(source, ask):
    return {slip.cause: slip.numbers for slip in part_of(source, ask).answer.slips}


def test_two_groups_of_values():
    asks = "mean_difference", "mean_difference.interval", "welch", "student.p", "mann_whitney", "sd.old", "median.new"
    for sheet, found in versions(GROUPS, *asks, vary={"n": [16, 24]}):
        new, old = (list(map(float, listed(sheet, label))) for label in ("New", "Old"))
        welch = stats.ttest_ind(new, old, equal_var=False)
        assert 16 <= len(new) + len(old) <= 24 and min(NEW) <= min(new) and max(old) <= max(OLD)
        assert list(found.values()) == [
            close(np.mean(new) - np.mean(old)),
            close(list(welch.confidence_interval())),
            close(welch.statistic),
            close(stats.ttest_ind(new, old).pvalue),
            stats.mannwhitneyu(new, old).statistic,
            close(statistics.stdev(old)),
            statistics.median(new),
        ]


@pytest.mark.parametrize("source", [SUMMARISED, GROUPS | {"values": {"New": NEW * 9, "Old": OLD * 9}}])
def test_typed_means_and_long_lists_are_worked_from_their_printed_summaries(source):
    for sheet, found in versions(source, "welch"):
        (n1, m1, s1), (n0, m0, s0) = row(sheet, "New"), row(sheet, "Old")
        assert found["welch"] == close(stats.ttest_ind_from_stats(m1, s1, n1, m0, s0, n0, equal_var=False).statistic)


def test_three_groups_have_the_plain_analysis_of_variance():
    source = GROUPS | {"values": GROUPS["values"] | {"Mid": [value + 4 for value in NEW]}}
    for sheet, found in versions(source, "statistic", "df", "ms_within"):
        groups = [list(map(float, listed(sheet, label))) for label in ("New", "Old", "Mid")]
        within = np.mean([np.var(each, ddof=1) for each in groups])
        assert list(found.values()) == [close(stats.f_oneway(*groups).statistic), [2, 27], close(within)]


def test_pairs():
    for sheet, found in versions(PAIRS, "mean_change.interval", "paired_t"):
        test = stats.ttest_rel(row(sheet, "New"), row(sheet, "Old"))
        assert list(found.values()) == [close(list(test.confidence_interval())), close(test.statistic)]


def test_a_line():
    for sheet, found in versions(LINE, "slope", "intercept", "r_squared", "p"):
        line = stats.linregress(row(sheet, "Age"), row(sheet, "Weight"))
        assert list(found.values()) == close([10 * line.slope, line.intercept, line.rvalue**2, line.pvalue])
        assert "slope for each 10 years more" in sheet.replace("\xa0", " ")


def test_times():
    for sheet, found in versions(TIMES, "survival.10", "log_rank"):
        marked = [listed(sheet, label) for label in ("New", "Old")]
        times, events = ([[f(text) for text in own] for own in marked] for f in (_time, lambda text: "+" not in text))
        curves = map(SurvfuncRight, times, events)
        heights = [min([1, *curve.surv_prob[curve.surv_times <= 10]]) for curve in curves]
        arms = [0] * len(times[0]) + [1] * len(times[1])
        assert found["survival.10"] == close(heights)
        assert found["log_rank"] == close(survdiff(np.concatenate(times), np.concatenate(events), arms)[0])


def _time(text):
    return float(text.rstrip("+"))


def test_a_tests_values():
    for sheet, found in versions(MARKER, "auc", "sensitivity", size=3):
        ill, well = (list(map(float, listed(sheet, label))) for label in ("Yes", "No"))
        area = stats.mannwhitneyu(ill, well).statistic / len(ill) / len(well)
        assert list(found.values()) == close([area, np.mean(np.array(ill) >= 20)])
        assert "20 or more counts as positive" in sheet


def test_a_model_is_read_from_its_printed_table():
    for sheet, found in versions(MODEL, "measure", "interval", "ratio.age", "wald.age"):
        (beta, error), (age, of_age) = row(sheet, "Dressing: Silver"), row(sheet, "Age")
        limits = [math.exp(beta + side * Z * error) for side in (-1, 1)]
        assert list(found.values()) == [close(math.exp(beta)), close(limits), close(math.exp(age)), close(age / of_age)]
        assert "Total" not in sheet


def test_a_margin_is_judged_by_the_interval_that_the_student_works():
    source = study([[202, 38], [204, 34]], "trial") | {
        "format": 2,
        "randomised": True,
        "margin": {"risk_difference": 0.1},
    }
    source["exposure"] = {"name": "Course", "levels": ["Short", "Long"], "reference": "Long"}
    source["outcome"] = {"name": "Cure", "levels": ["Yes", "No"], "event": "Yes", "favourable": True}
    for sheet, found in versions(source, "interval", "decision", "conclusion"):
        (a, _, n1), (c, _, n0) = row(sheet, "Short"), row(sheet, "Long")
        lower = a / n1 - c / n0 - Z * math.sqrt(a * (n1 - a) / n1**3 + c * (n0 - c) / n0**3)
        assert found["interval"][0] == close(lower) and lower > -0.1
        assert found["decision"].startswith("Reject") and f"{-100 * lower:.2f}" in found["conclusion"]


def test_a_clustered_sample_gives_its_totals_and_variances():
    source = {"design": "single-group", "outcome": {"name": "Smoker", "event": "yes"}}
    source["data"] = {"file": str(ROOT / "examples/data/villages.csv"), "weight": "weight", "cluster": "village"}
    for sheet, found in versions(source, "measure", "design_effect"):
        _, weight, events = row(sheet, "(?:Everyone|All)")
        (own,), (simple,) = row(sheet, "Variance under the design"), row(sheet, "In a simple random sample")
        assert list(found.values()) == pytest.approx([events / weight, own / simple], rel=1e-4)


def test_a_plan_for_means():
    source = {"design": "sample-size", "planned": "trial", "assume": {"mean_difference": 5, "sd": 12}, "power": "90%"}
    for sheet, found in versions(source, "sample_size.z"):
        (gap,), (sd,) = row(sheet, "(?:Mean d|D)ifference"), row(sheet, "(?:SD|Standard deviation)")
        assert found["sample_size.z"] == pytest.approx(2 * ((Z + stats.norm.isf(0.1)) * sd / gap) ** 2, abs=1)


@pytest.mark.parametrize("cells", [[[0.1, 0.3], [0.15, 0.45]], [[0.1, 0.3], [0.4, 0.2]]])
def test_a_distribution_stays_independent_or_not(cells):
    source = {key: value for key, value in study([[1, 1], [1, 1]]).items() if key != "counts"}
    built = Built(
        problem(source | {"design": "distribution", "probabilities": cells}, "independence", vary=True), versions=8
    )
    said = {dealt["answers"][0]["value"][:2] for dealt in built.problems()}
    assert said == {"Ye" if cells[1][0] == 0.15 else "No"}
    assert len({str(dealt["cells"]) for dealt in built.problems()}) == 8


def test_a_reviewers_sheet():
    for sheet, found in versions(str(ROOT / "examples/exercise-review.yaml"), "fixed_mean_difference", size=2):
        n1, m1, s1, n0, m0, s0 = np.array([row(sheet, f"Trial {letter}") for letter in "ABCDEFGHIJK"]).T
        assert found["fixed_mean_difference"] == close(np.average(m1 - m0, weights=1 / (s1**2 / n1 + s0**2 / n0)))


def test_the_slips_of_one_mean():
    mean, sd = np.mean(OLD), statistics.stdev(OLD)
    reaches = {"z_for_t": Z * sd / 10**0.5, "sd_for_se": stats.t.isf(0.025, 9) * sd}
    reaches["wrong_df"] = stats.t.isf(0.025, 10) * sd / 10**0.5
    found = slips(ONE, {"ask": "mean.interval", "decimals": 2})
    assert all(
        found[cause] == close((mean - reach, mean + reach)) for cause, reach in reaches.items() if cause in found
    )
    assert {"z_for_t", "sd_for_se"} <= found.keys()
    assert slips(ONE, "df") == {"wrong_df": (10,)}
    assert slips(ONE, "sd")["n_for_df"] == close((statistics.pstdev(OLD),))


def test_the_slip_of_ignoring_the_pairs():
    assert slips(PAIRS, "paired_t")["pairing_ignored"] == close((stats.ttest_ind(AFTER, OLD).statistic,))


def test_the_slips_with_censored_subjects():
    found = slips({"design": "single-group", "outcome": "Death", "at": [5], "times": "1 2+ 3 4+ 6 7 8+"}, "survival")
    assert found == {"censored_dropped": close((2 / 4,)), "censored_as_events": close((3 / 7,))}


@pytest.mark.parametrize("rule", ["linear", "weibull", "averaged_inverted_cdf"])
def test_a_quartile_is_right_by_any_usual_rule(rule):
    lower, upper = np.quantile(OLD, [0.25, 0.75], method=rule)
    for ask, number in (("q1", lower), ("q3", upper), ("iqr", upper - lower)):
        assert judge(part_of(ONE, ask).answer, [str(number)]).status == "right"
    assert judge(part_of(ONE, "q1").answer, [str(np.median(OLD))]).status == "wrong"


def test_welchs_interval_may_take_the_tables_row_below():
    source = SUMMARISED | {"means": {"New": {"n": 4, "mean": 9.0, "sd": 2.0}, "Old": {"n": 9, "mean": 4.0, "sd": 1.9}}}
    reach = stats.t.isf(0.025, 5) * math.sqrt(4 / 4 + 1.9**2 / 9)
    assert judge(part_of(source, "interval").answer, [f"{5 - reach:.3g} to {5 + reach:.3g}"]).status == "right"


@pytest.mark.parametrize("source", [GROUPS, SUMMARISED, ONE, PAIRS, LINE, TIMES, MARKER, MODEL])
def test_the_keys_own_answers_are_marked_right(source):
    """With their symbols and units, as the key prints them."""
    built = Built(problem(source, vary=True), format=2, versions=3)
    assert built.warnings == []
    for part in (part for sheet in built.sheets for part in sheet.parts.values() if len(part.answer.values) == 1):
        written = plain_text(part.answer.short)
        if not part.answer.values[0].label:
            assert judge(part.answer, [re.sub(r"^\S+\(.*\) = ", "", written)]).status == "right", written


def test_a_rank_tests_p_is_right_by_each_usual_form():
    answer = part_of(GROUPS | {"values": {"New": [*NEW[:-1], 137], "Old": OLD}}, "mann_whitney.p").answer
    for is_corrected in (True, False):
        p = stats.mannwhitneyu([*NEW[:-1], 137], OLD, use_continuity=is_corrected, method="asymptotic").pvalue
        assert judge(answer, [f"{p:.3g}"]).status == "right"
    assert judge(answer, [f"{p / 2:.3g}"]).status == "wrong"


def test_spearmans_correlation_is_right_by_its_short_formula():
    ages, weights = [1, 2, 2, 2, 5, 6], [3, 1, 4, 4, 4, 9]
    squares = sum((stats.rankdata(ages) - stats.rankdata(weights)) ** 2)
    answer = part_of(LINE | {"values": {"Age": ages, "Weight": weights}}, "correlation.spearman").answer
    for number in (1 - 6 * squares / (6 * 35), stats.spearmanr(ages, weights).statistic):
        assert judge(answer, [f"{number:.3g}"]).status == "right"


def test_a_plan_for_means_is_worked_by_the_normal_formula():
    plan = {"design": "sample-size", "planned": "trial", "assume": {"mean_difference": 5, "sd": 12}}
    size, power = (part_of(plan | keys, "measure").answer.values[0].number for keys in ({"power": "90%"}, {"n": 60}))
    assert size == pytest.approx(2 * ((Z + stats.norm.isf(0.1)) * 12 / 5) ** 2, abs=1)
    assert power == close(stats.norm.cdf(5 / 12 * math.sqrt(30) - Z))


def test_a_unit_may_be_written_with_a_space():
    answer = part_of(ONE | {"outcome": {"name": "Pressure", "unit": "mmHg"}}, "mean").answer
    assert [judge(answer, [f"139.8 {unit}"]).status for unit in ("mmHg", "mm Hg", "kPa")] == [
        "right",
        "right",
        "review",
    ]


def test_a_seed_keeps_its_values_and_times():
    """These are this release's own, kept so that a later one cannot change them unnoticed."""
    found = [Built(problem(source, "p", vary=True), format=2).file("md", "worksheet") for source in (GROUPS, TIMES)]
    assert [listed(sheet.replace("\\", ""), "New")[:4] for sheet in found] == [
        ["139", "128", "126", "137"],
        ["5+", "6", "8", "8"],
    ]


def test_a_list_too_long_for_a_sheet_is_refused():
    source = TIMES | {"times": {label: " ".join([text] * 20) for label, text in TIMES["times"].items()}}
    assert "would list 440 numbers" in refusal(problem(source, "log_rank"), format=2)
    assert Built(problem(source, "log_rank", vary={"n": 40}), format=2).problems()[0]["answers"][0]["value"] > 3.84


def test_a_model_takes_no_size():
    assert "takes no 'n'" in refusal(problem(MODEL, "measure", vary={"n": 50}), format=2)
