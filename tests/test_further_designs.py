"""Person-time, meta-analysis, diagnostic accuracy and agreement: known values, plans, words, rows and bad input."""

from fractions import Fraction

import pandas as pd
import pytest
import yaml
from statsmodels.stats.proportion import confint_proportions_2indep

import studyreport
from problems.set_support import Built, problem
from studyreport.data import delimited
from support import ROOT, assert_known, codes, limits, person_time, ratings, report_text, stratified, study, table_of


def example(name, **keys):
    return yaml.load((ROOT / f"examples/{name}.yaml").read_text("utf-8"), yaml.BaseLoader) | keys


RATES = person_time([(41, 28010), (15, 19017)])


def test_one_pair_of_rates():
    # R 4.2.2: chisq.test with the times as probabilities, and poisson.test. The others are by their definitions.
    known = {
        "rate_score": [4.33379332691, 1, 0.03736289075],
        "rate_exact": [2 * 0.02383012338],
        "rate_ratio.exact": [1.855758658, 1.00568406269, 3.60930031108],
        "rate_ratio.log": [1.855758658, 1.027225998, 3.352563314],
        "rate_difference.wald": [6.749949973e-4, 7.492720677e-5, 1.275062788e-3],
    }
    assert_known(RATES, known)
    table = table_of(RATES)
    assert limits(table["results"]["rates"]["levels"][0]) == pytest.approx([41 / 28010, 0.001050421559, 0.001985759713])
    assert table["primary"] == {"test": "rate_score", "measure": "rate_ratio.log"}
    assert "14.6 per 10,000 person-years in the Exposed group and 7.89 in the Unexposed" in table["conclusion"]


def test_rates_in_strata():
    # metafor 3.8 rma.mh; the Pearson residuals of R's Poisson glm with a term for each stratum and for smoking.
    known = {
        "mh_rate_ratio": [1.424682017, 1.154703101, 1.757784185],
        "rate_score": [11.01619475, 1, 0.000903192922],
        "rate_homogeneity": [11.1553332, 4, 0.02487264841],
    }
    assert_known(example("british-doctors-rates"), known)
    assert codes(table_of(example("british-doctors-rates"))) == {"effect_modification"}


def test_few_events_get_exact_methods_and_the_order_of_rows_is_immaterial():
    source = person_time([(4, 100.5), (0, 200)])
    assert table_of(source)["primary"] == {"test": "rate_exact", "measure": "rate_ratio.exact"}
    assert table_of(source | {"counts": dict(reversed(source["counts"].items()))}) == table_of(source)


def test_confounded_rates_and_a_mediator():
    layers = [(10, 1000), (90, 9000)], [(900, 9000), (100, 1000)]
    assert codes(table_of(person_time(*layers))) == {"confounding"}
    crude = table_of(person_time(*layers, role="mediator"))
    assert crude["primary"]["measure"] == "rate_ratio.log"
    assert crude["results"]["rate_score"]["statistic"] == pytest.approx(2 * (910 - 550) ** 2 / 550)


def test_pooling_the_bcg_trials():
    # metafor 3.8: rma with method DL, and REML with test = "knha"; predict with pi.type = "riley"; rma.peto.
    known = {
        "random_risk_ratio.dl": [0.4896241505, 0.3449191352, 0.6950377182],
        "random_risk_ratio.reml": [0.4894209398, 0.3300722485, 0.7256982598],
        "random_odds_ratio.dl": [0.4735999269, 0.3249055971, 0.6903448041],
        "random_odds_ratio.reml": [0.4746499135, 0.3159980665, 0.7129554396],
        "random_risk_difference.dl": [-0.007055263566, -0.01011945207, -0.003991075066],
        "random_risk_difference.reml": [-0.02517328814, -0.04929785999, -0.001048716299],
        "peto_odds_ratio": [0.6222294828, 0.5745681035, 0.6738444527],
        "pooled_effect": [-3.995238189, 6.462924305e-05],
    }
    assert_known(example("bcg-meta-analysis"), known)
    table = table_of(example("bcg-meta-analysis", conventions="modern"))
    found = [
        table["results"]["random_risk_ratio.reml"][key]
        for key in ("tau2", "i2", "prediction_lower", "prediction_upper")
    ]
    assert found == pytest.approx([0.3132432581, 0.9222138452, 0.1341149984, 1.786025868])
    assert table["results"]["pooled_effect"]["p"] == pytest.approx(0.001920015096)
    assert codes(table) == {"heterogeneity"}
    assert not {"pearson", "risk_ratio.log"} & set(table["results"])


def test_a_meta_analysis_says_what_it_did_with_zeros():
    source = stratified([[[0, 20], [3, 17]], [[0, 10], [0, 10]], [[4, 30], [6, 28]]], "meta-analysis")
    assert codes(table_of(source)) >= {"zero_cell", "uninformative_strata", "few_studies"}
    assert table_of(source)["results"]["random_risk_ratio.dl"]["weights"][1] == 0
    assert "0.5 was added to every cell in “S1”" in report_text(source)


def test_accuracy():
    # epiR 2.0.57 epi.tests with method = "wilson".
    known = {
        "sensitivity": [0.90053763441, 0.87693191250, 0.9200284498],
        "specificity": [0.76009501188, 0.73011176253, 0.7877157753],
        "ppv": [0.76834862385, 0.73920650564, 0.7951367768],
        "npv": [0.89635854342, 0.87184006372, 0.9166348746],
        "lr_positive": [3.75372617907, 3.32068843551, 4.2432346488],
        "lr_negative": [0.13085517473, 0.10506432351, 0.1629770809],
    }
    # Bayes' rule in odds, on epiR's likelihood ratios: at 2% the prior odds are 1 to 49.
    known["ppv.bayes"] = [ratio / (49 + ratio) for ratio in known["lr_positive"]]
    known["npv.bayes"] = [49 / (49 + known["lr_negative"][index]) for index in (0, 2, 1)]
    assert_known(example("test-accuracy"), known)


def test_a_test_that_points_the_wrong_way_gets_a_caution():
    assert codes(table_of(study([[10, 80], [90, 20]], "diagnostic"))) == {"worse_than_chance"}


def test_kappa():
    # vcd 1.4 Kappa, with equal-spacing and Fleiss-Cohen weights.
    known = {
        "kappa": [0.1293302540, -0.005120399013, 0.2637809071],
        "kappa.linear": [0.2373806276, 0.083883431991, 0.3908778231],
        "kappa.quadratic": [0.3320455862, 0.141345947423, 0.5227452251],
    }
    assert_known(example("couples-agreement"), known)
    assert table_of(ratings([[90, 4], [5, 1]]))["findings"][0]["code"] == "dominant_level"
    assert table_of(ratings([[9, 0], [0, 0]]))["results"]["kappa"]["estimate"] is None


@pytest.fixture(params=["python", "duckdb", "frame"])
def counted(request, tmp_path, monkeypatch):
    """The result for rows, by each engine."""
    monkeypatch.setattr(delimited, "LARGE", 0 if request.param == "duckdb" else delimited.LARGE)

    def count(source, rows, header, **data):
        frame = pd.DataFrame(rows, columns=header.split())
        frame.to_csv(tmp_path / "d.csv", index=False)
        rest = {key: value for key, value in source.items() if key not in ("counts", "strata", "pairs")}
        loaded = studyreport.load(
            rest | {"data": {"file": str(tmp_path / "d.csv"), **data}}, data=frame if request.param == "frame" else None
        )
        return studyreport.analyze(loaded).to_dict()["tables"][0]

    return count


def test_rows_of_subjects_or_of_groups_give_the_same_rates(counted):
    source = person_time([(3, 12.5), (1, 8)], [(2, 2.5), (2, 16)])
    groups = [(age, name, *group.values()) for age, table in source["strata"].items() for name, group in table.items()]
    subjects = [
        (age, name, "Yes" if index < n else "No", time / 4) for age, name, n, time in groups for index in range(4)
    ]
    expected = table_of(source)
    from_subjects = counted(
        source, [*subjects, ("S1", "Exposed", "Yes", None)], "Age Exposure Death years", time="years"
    )
    assert from_subjects["data"]["missing"]["years"] == 1
    for table in (from_subjects, counted(source, groups, "Age Exposure n years", time="years", events="n")):
        assert (table["time"], table["results"], table["conclusion"]) == (
            [15, 24],
            expected["results"],
            expected["conclusion"],
        )


@pytest.mark.parametrize("time", [0, -2.5])
def test_a_row_without_time_is_an_error(counted, time):
    with pytest.raises(studyreport.StudyError, match="zero or negative in 1 row"):
        counted(
            RATES,
            [("Exposed", "Yes", 1), ("Unexposed", "No", 2), ("Exposed", "No", time)],
            "Exposure Death t",
            time="t",
        )


def cells(counts, rows, columns):
    return [
        (row, column, n)
        for row, line in zip(rows, counts, strict=True)
        for column, n in zip(columns, line, strict=True)
    ]


def test_rows_give_the_same_studies_tests_and_ratings(counted):
    sides, table = (["Exposed", "Unexposed"], ["Present", "Absent"]), [[8, 3], [2, 9]]
    meta = stratified([table, [[5, 5], [4, 7]]], "meta-analysis")
    rows = [(label, *row) for label, counts in meta["strata"].items() for row in cells(counts, *sides)]
    assert counted(meta, rows, "Site Exposure Disease n", count="n")["results"] == table_of(meta)["results"]
    test = study(table, "diagnostic", prevalence="1/50")
    found = counted(test, cells(table, *sides), "Exposure Disease n", count="n")
    assert (found["prevalence"], found["results"]) == (float(Fraction(1, 50)), table_of(test)["results"])
    rated = ratings(table, exposure={"name": "Rater", "levels": ["Ann", "Bo"]})
    assert (
        counted(rated, cells(table, *[["Yes", "No"]] * 2), "Ann Bo n", count="n")["results"]
        == table_of(rated)["results"]
    )


HEAD = "exposure: {name: Group, levels: [Exposed, Unexposed]}\noutcome: {name: Death, levels: [Yes, No]}\n"
GROUPS = "counts:\n  Exposed: {events: 4, time: 20}\n  Unexposed: "


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f"design: cohort\n{GROUPS}{{events: 1, time: 0}}", 6, "must be above 0"),
        (f"design: cohort\n{GROUPS}{{events: 1, time: -3.5}}", 6, "must be above 0"),
        (f"design: cohort\n{GROUPS}{{events: 1.5, time: 3}}", 6, "whole number"),
        (f"design: cohort\n{GROUPS}{{events: 1, time: 3,500}}", 6, "28010 for 28,010"),
        (f"design: cohort\n{GROUPS}{{evnts: 1, time: 3}}", 6, "Did you mean 'events'"),
        (f"design: cohort\n{GROUPS}[1, 3]\n  Total: [6, 23]", 7, "should be 5 events"),
        (f"design: cohort\n{GROUPS}[1, 3]\nmeasure: risk_ratio", 7, "not for a cohort study with person-time"),
        (f"design: case-control\n{GROUPS}[1, 3]", 3, "no person-time"),
        ("design: meta-analysis\ncounts: [[1, 2], [3, 4]]", 4, "takes 'strata'"),
        ("design: diagnostic\ncounts: [[1, 2], [3, 4]]\nprevalence: 5", 5, "between 0 and 1"),
        ("design: cohort\ncounts: [[1, 2], [3, 4]]\nprevalence: 5%", 5, "these designs: diagnostic"),
    ],
)
def test_bad_input_is_located(errors, text, line, words):
    (found,) = errors(HEAD + text)
    assert found.line == line
    assert words in f"{found.message} {found.mend}"


@pytest.mark.parametrize(
    ("name", "ask", "expected"),
    [
        ("british-doctors-rates", "mh_rate_ratio", 1.424682017),
        ("bcg-meta-analysis", "odds_ratio", 0.4735999269),
        ("test-accuracy", "specificity", 0.76009501188),
        ("couples-agreement", "kappa.quadratic", 0.3320455862),
    ],
)
def test_a_problem_set_asks_and_varies_each_design(name, ask, expected):
    path = str(ROOT / f"examples/{name}.yaml")
    fixed, varied = (Built(problem(path, ask, vary=vary)).problems()[0] for vary in (False, True))
    assert fixed["answers"][0]["value"] == pytest.approx(expected)
    assert (varied["counts"] != fixed["counts"], varied.get("time")) == (True, fixed.get("time"))
    if name == "bcg-meta-analysis":
        sizes = [[list(map(sum, part["counts"])) for part in each["strata"]] for each in (fixed, varied)]
        assert sizes[0] == sizes[1]


def test_a_trend_in_rates():
    # R 4.2.2: anova(glm(events ~ score + offset(log(time)), poisson), test = "Rao").
    source = person_time([(10, 1000), (15, 1000.5), (22, 900)], exposure={"name": "Dose", "scores": [0, 1, 2.5]})
    assert_known(source, {"rate_trend": [6.212709, 1, 0.01268364]})
    assert "tends to rise from “Row 1” to “Row 3”" in table_of(source)["conclusion"]


def test_hartung_knapp_limits_that_are_too_narrow_give_no_verdict():
    studies = [[[10, 90], [12, 88]], [[11, 99], [13, 96]]]
    table = table_of(stratified(studies, "meta-analysis", conventions="modern"))
    assert "narrow_interval" in codes(table)
    assert "significant" not in table["conclusion"]


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # statsmodels divides by 0 for the upper limit.
def test_no_false_positives_still_leave_a_lower_limit_for_the_predictive_value():
    # Koopman's lower limit for 18/20 against 0/20, from statsmodels' score interval without its correction.
    ratio = confint_proportions_2indep(18, 20, 0, 20, "score", "ratio", correction=False)[0]
    found = table_of(study([[18, 0], [2, 20]], "diagnostic", prevalence="2%"))["results"]["ppv.bayes"]
    assert limits(found) == pytest.approx([1, ratio / (49 + ratio), 1], rel=1e-4)


@pytest.mark.parametrize("labels", [["Benign", "Malignant"], ["Type 1", "Type 2"]])
def test_a_truth_that_only_the_order_settles_gets_a_caution(labels):
    source = study([[9, 1], [2, 8]], "diagnostic", outcome={"name": "Biopsy", "levels": labels})
    assert codes(table_of(source)) == {"assumed_direction"}


def test_censoring_is_not_taken_for_the_event():
    with pytest.raises(studyreport.StudyError, match="is 'Censored' the event"):
        table_of(RATES | {"outcome": {"name": "Status", "levels": ["Censored", "Died"]}})


@pytest.mark.parametrize(
    ("design", "rows", "expected"),
    [
        ("agreement", "id,first,second 1,A,A 2,B,B 3,C,B 4,C,C", [[1, 0, 0], [0, 1, 0], [0, 1, 1]]),
        ("cohort", "sex,statin,stroke F,yes,0 M,no,1 M,yes,0 M,no,0", [[0, 2], [1, 1]]),
        ("person-time", "smoker,injury,sex,years Yes,Yes,F,1.5 No,No,M,2 Yes,Yes,M,3 No,Yes,F,4", [[2], [1]]),
    ],
)
def test_a_starter_from_data_finds_the_columns(run, tmp_path, design, rows, expected):
    (tmp_path / "d.csv").write_text(rows.replace(" ", "\n"))
    assert run("new", design, "s.yaml", "--data", "d.csv").exit_code == 0
    found = table_of(tmp_path / "s.yaml")["counts"]
    assert expected in (found, [list(column) for column in zip(*found, strict=True)])
