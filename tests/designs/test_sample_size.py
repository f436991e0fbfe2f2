"""The size and the power of a planned study."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from statsmodels.stats import proportion

from support import assert_sound, assert_steps_recompute, codes, refusals, report_text, study, table_of
from teaching.set_support import Built, answers, problem

risks = st.lists(st.integers(1, 99).map(lambda n: n / 100), min_size=2, max_size=2, unique=True)
ratios = st.sampled_from([1, 2, 0.5, 3.5])
HALVED = {"reference_risk": 0.2, "exposed_risk": 0.1}


def plan(assume=HALVED, planned="trial", **keys):
    asked = {} if "n" in keys or planned == "single-group" else {"power": 0.8}
    return {"design": "sample-size", "planned": planned, "assume": assume, **asked, **keys}


def found(source, method="sample_size.fleiss"):
    return table_of(source)["results"][method]


def test_rs_power_prop_test():
    """R 4.2.2: power.prop.test(p1 = 0.2, p2 = 0.1, power = 0.8), and with n = 150."""
    assert found(plan())["estimate"] == pytest.approx(198.9634, abs=1e-4)
    assert found(plan(n=150), "power")["estimate"] == pytest.approx(0.6808308, abs=1e-6)


def test_the_books_examples():
    """Fleiss (1981), section 3.2; Lwanga and Lemeshow (1991), table 1, which rounds 245.9 to 246."""
    source = plan({"reference_risk": 0.6, "exposed_risk": 0.7}, power=0.95, alpha=0.01)
    assert round(found(source, "sample_size.fleiss_corrected")["estimate"]) == 827
    survey = found(plan({"proportion": "20%", "half_width": "5%"}, "single-group"), "sample_size.precision")
    assert survey["sizes"] == [246]
    assert survey["estimate"] == pytest.approx(proportion.samplesize_confint_proportion(0.2, 0.05))


@given(risks, ratios, st.sampled_from([0.8, 0.95]), st.sampled_from([0, 0.15]), st.booleans())
def test_sizes_are_statsmodels_and_the_definitions_and_the_words_follow(risks, ratio, power, dropout, is_one_sided):
    p0, p1 = risks
    side = ("greater" if p1 > p0 else "less") if is_one_sided else "two-sided"
    source = plan({"reference_risk": p0, "exposed_risk": p1}, ratio=ratio, power=power, dropout=dropout)
    table, alpha, gap = table_of(source | {"alternative": side}), 0.1 if is_one_sided else 0.05, abs(p1 - p0)
    plain = proportion.samplesize_proportions_2indep_onetail(p1 - p0, p0, power, ratio, alpha)
    mean, z = (p1 + ratio * p0) / (1 + ratio), stats.norm.isf(alpha / 2) + stats.norm.ppf(power)
    expected = {
        "fleiss": plain,
        "fleiss_corrected": plain / 4 * (1 + math.sqrt(1 + 2 * (1 + 1 / ratio) / plain / gap)) ** 2,
        "kelsey": (z / gap) ** 2 * mean * (1 - mean) * (1 + 1 / ratio),
    }
    for name, size in expected.items():
        assert table["results"][f"sample_size.{name}"]["estimate"] == pytest.approx(size / (1 - dropout))
    first = math.ceil(plain / (1 - dropout))
    assert f"needs {first + math.ceil(ratio * first):,} subjects" in table["conclusion"]
    assert_steps_recompute(table)


@given(risks, ratios, st.integers(5, 2000))
def test_power_is_statsmodels(risks, ratio, n):
    p0, p1 = risks
    table = table_of(plan({"reference_risk": p0, "exposed_risk": p1}, n=n, ratio=ratio))
    side = "larger" if p1 > p0 else "smaller"
    expected = proportion.power_proportions_2indep(p1 - p0, p0, n, ratio, 0.025, alternative=side).power
    assert table["results"]["power"]["estimate"] == pytest.approx(expected, abs=1e-9)
    assert ("low_power" in codes(table)) == (expected < 0.8)


@pytest.mark.parametrize(
    ("planned", "assume"),
    [
        ("trial", {"reference_risk": "20%", "risk_ratio": 0.5}),
        ("trial", {"reference_risk": "20%", "relative_reduction": "50%"}),
        ("cohort", {"reference_risk": 0.2, "risk_difference": -0.1}),
        ("cohort", {"reference_risk": 0.2, "odds_ratio": "4/9"}),
        ("cross-sectional", {"reference_prevalence": 0.2, "prevalence_ratio": 0.5}),
        ("case-control", {"control_exposure": 0.2, "case_exposure": 0.1}),
        ("case-control", {"control_exposure": 0.2, "odds_ratio": "4/9"}),
    ],
)
def test_each_form_of_one_effect_needs_the_same_size(planned, assume):
    assert found(plan(assume, planned))["sizes"] == [199, 199]
    assert_sound(plan(assume, planned), "summary")


@settings(max_examples=8)
@given(risks, ratios, st.sampled_from([{}, {"n": 1}, {"n": 10**6}, {"dropout": 0.9}]))
def test_every_report_holds_together(risks, ratio, keys):
    assert_sound(plan({"reference_risk": risks[0], "exposed_risk": risks[1]}, ratio=ratio, **keys))
    assert_sound(plan({"proportion": risks[0], "half_width": risks[1] / 2}, "single-group"))


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (plan({"reference_risk": 0.6, "risk_ratio": 2}), "proportion 1.2"),
        (plan({"reference_risk": 0.2, "risk_ratio": 1}), "assumes no effect"),
        (plan({"reference_risk": 20, "risk_ratio": 2}), "between 0 and 1"),
        (plan({"reference_risk": 0.2}), "given nowhere"),
        (plan(HALVED | {"risk_ratio": 0.5}), "given twice"),
        (plan({"risk_ratio": 0.5}), "needs 'reference_risk'"),
        (plan({"control_exposure": 0.2, "risk_ratio": 2}, "case-control"), "does not take 'risk_ratio'"),
        (plan({"reference_risk": 0.2, "treatment_risk": 0.1}), "unknown key"),
        (plan(n=100, power=0.8), "not both"),
        (plan(power=80), "power is from"),
        (plan(n=0), "cannot be 0"),
        (plan(ratio=0), "'ratio' is one number"),
        (plan(dropout=1), "dropout is from"),
        (plan(alternative="greater"), "the other way"),
        (plan({"proportion": 0.2, "half_width": 5}, "single-group"), "half-width"),
        (study([[10, 90], [20, 80]], methods=["power"]), "only restates its p-value"),
    ],
)
def test_each_fault_alone(source, words):
    (message,) = refusals(source)
    assert words in message


def test_n_in_a_text_is_everyone_to_recruit():
    assert "We will recruit 398 patients" in report_text(plan(text={"methods": "We will recruit {{ n }} patients."}))


def test_a_problem_takes_the_size_rounded_up_and_knows_the_total_for_a_wrong_answer():
    built = Built(problem(plan()))
    answer = answers(built.problems()[0])["measure"]
    assert abs(199 - answer["value"]) <= answer["tolerance"] < 5
    assert "398" in built.file("md", "key")
    assert "not counting the controls" in built.file("md", "worksheet")


def test_a_good_outcome_has_a_chance():
    source = {
        "design": "sample-size",
        "planned": "trial",
        "outcome": {"name": "Cure", "favourable": True},
        "power": 0.8,
    }
    text = report_text(source | {"assume": {"reference_risk": 0.5, "risk_ratio": 1.3}})
    assert "a chance of 65.0%" in text
    assert "risk ratio of 1.30" in text


def test_those_left_after_dropout_are_the_nearest_whole_number():
    """172 × 0.85 is 146.2."""
    assumed = {"reference_risk": 0.5, "risk_ratio": 1.3}
    source = {"design": "sample-size", "planned": "trial", "n": 86, "dropout": 0.15, "assume": assumed}
    assert "leaves about 146 for" in report_text(source)
