"""What a conclusion says, and what it must not."""

import json
import re

import pytest

from support import assert_known, report_text, study, table_of, write

SMOKING = [[84, 2916], [87, 4913]]


def conclusion(*arguments, **keys):
    return table_of(study(*arguments, **keys))["conclusion"]


def test_only_a_significant_trial_speaks_of_cause():
    assert "caused the difference" in conclusion(SMOKING, "trial")
    assert "caus" not in conclusion([[10, 90], [12, 88]], "trial")
    for design in ("cohort", "case-control", "cross-sectional"):
        assert "does not show cause" in conclusion(SMOKING, design)


def test_a_large_p_is_not_enough_evidence():
    text = conclusion([[10, 90], [12, 88]])
    assert "not enough evidence" in text
    assert "still allows a ratio anywhere from 0.377 to 1.84" in text
    assert "no association" not in report_text(study([[10, 90], [12, 88]]))


def test_a_one_sided_test_in_the_wrong_direction_finds_nothing():
    text = conclusion(SMOKING, alternative="less")
    assert "not enough evidence that the risk is lower in the “Exposed” group" in text


def test_odds_are_read_as_risk_only_when_rare():
    assert "risk" not in conclusion(SMOKING, "case-control")
    assert "close to the risk ratio" in conclusion(SMOKING, "case-control", rare_outcome=True)
    assert "close to the risk ratio" in conclusion(SMOKING, measure="odds_ratio")
    assert "close to" not in conclusion([[30, 70], [15, 85]], measure="odds_ratio", rare_outcome=True)


def test_a_cross_sectional_report_has_prevalence_not_risk():
    text = report_text(study([[30, 70], [15, 85]], "cross-sectional", methods="all")).partition("8 Conclusion")
    assert "Prevalence ratio" in text[2]
    assert not re.search(r"\brisk", text[2].rpartition("References")[0], re.IGNORECASE)


def test_case_control_percentages_are_within_columns():
    text = report_text(study([[30, 10], [70, 90]], "case-control"))
    assert "30 (30.0%) 10 (10.0%) 40" in text
    assert "75.0%" not in text


def test_a_corrected_odds_ratio_says_so():
    assert "corrected odds ratio" in conclusion([[34, 76], [12, 0]], "case-control", measure="odds_ratio.haldane")


def test_a_trend_is_named_in_its_direction():
    counts = [[5, 45], [12, 38], [25, 25]]
    assert "rose across the levels of “Exposure”, from “Row 1” to “Row 3”" in conclusion(counts, ordered="r")
    assert "fell across the levels of “Exposure”, from “Row 1” to “Row 3”" in conclusion(counts[::-1], ordered="r")


def test_a_phrase_is_for_a_level(errors):
    (problem,) = errors(
        "design: cohort\nexposure: {levels: [A, B], phrases: {C: x}}\n"
        "outcome: {levels: [Yes, No]}\ncounts: [[1, 2], [3, 4]]"
    )
    assert (problem.line, problem.message) == (2, "'C' is not a level of 'Exposure'")


def test_a_significant_trend_is_not_denied():
    """R 4.2.2: prop.trend.test gives p = 0.026, and chisq.test 0.175."""
    text = conclusion([[10, 90], [14, 86], [17, 83], [21, 79]], ordered="r")
    assert re.search(r"significant trend.*p = 0.026.*ignores the order.*p = 0.175", text)
    assert "not enough evidence" not in text


def test_a_u_shape_neither_rises_nor_falls():
    """R 4.2.2: chisq.test less prop.trend.test."""
    source = study([[60, 140], [100, 1900], [90, 1410], [70, 730]], ordered="r")
    assert_known(source, {"departure_from_trend": [171.62516256629812, 2, 5.395969309145693e-38]})
    assert not re.search(r"\b(rose|fell|rise|fall|significant trend)", table_of(source)["conclusion"])


def test_gamma_is_positive_where_the_exposed_score_higher():
    """vcdExtra 0.8: GKgamma, with the reference group as the first row."""
    known = [0.410596026490066, 0.10403698580696, 0.717155067173173]
    assert_known(study([[16, 12, 15], [26, 10, 7]], "trial", ordered="c"), {"gamma": known})
    assert_known(study([[26, 10, 7], [16, 12, 15]], ordered="c"), {"gamma": [-known[0], -known[2], -known[1]]})


def test_no_events_still_bound_the_difference():
    """statsmodels 0.15: confint_proportions_2indep(method="newcomb")."""
    source = study([[0, 1500], [0, 1490]], "trial")
    assert_known(source, {"risk_difference.newcombe": [0, -0.0025715304646362863, 0.0025544307201814894]})
    assert "−0.257 to 0.255" in table_of(source)["conclusion"]


def test_a_number_needed_to_treat_is_whole_and_judges_only_when_told():
    source = study([[78, 22], [60, 40]], "trial", outcome={"name": "Cure", "levels": ["Cured", "Not cured"]})
    assert "one more subject with the outcome “Cure (Cured)” for every 6 treated" in report_text(source)
    assert not re.search("harm|benefit", report_text(source))


def test_the_methods_paragraph_names_an_e_value_only_if_there_is_one():
    assert "as an E-value" in report_text(study([[18, 7], [3, 21]], "case-control"))
    assert "E-value" not in report_text(study([[18, 7], [0, 21]], "case-control"))


@pytest.mark.parametrize(
    ("step", "words"), [(1, "positive value means a shift towards"), (-1, "negative value means a shift away")]
)
def test_gamma_is_explained_by_the_sign_that_it_has(step, words):
    counts = [[30, 20, 10], [20, 20, 20], [10, 20, 30]][::step]
    assert words in table_of(study(counts, ordered="exposure outcome"))["conclusion"]


def test_gamma_is_the_same_however_a_scale_is_listed():
    """vcdExtra 0.8: GKgamma, with the reference group first and the levels rising."""
    outcome = {"name": "Improvement", "levels": ["Marked", "Some", "None"], "ordered": True}
    known = {"gamma": [0.410596026490066, 0.10403698580696, 0.717155067173173]}
    assert_known(study([[15, 12, 16], [7, 10, 26]], "trial", outcome=outcome), known)


def test_the_methods_paragraph_gives_the_scores_of_a_trend():
    source = study([[5, 20], [10, 15], [15, 9]], ordered="r")
    source["exposure"]["scores"] = [0, 2.5, 10]
    assert "The levels “Row 1”, “Row 2” and “Row 3” had the scores 0, 2.5 and 10." in report_text(source)


def test_the_terminal_says_which_way_gamma_points(run):
    outcome = {"name": "Pain", "levels": ["Severe", "Moderate", "Mild"], "ordered": True}
    write("s.yaml", json.dumps(study([[45, 35, 20], [24, 36, 40]], outcome=outcome)))
    said = " ".join(run("build", "s.yaml").stdout.split())
    assert "a positive value means a shift towards “Severe” in the “Exposed” group" in said


def test_pairs_that_all_differ_are_not_called_the_first():
    text = report_text(study([[10, 290], [60, 240], [150, 150], [270, 30]]))
    assert "all 6 pairs differ" in text


def test_data_that_run_against_a_one_sided_question_are_not_called_unclear():
    text = report_text(study([[48, 252], [27, 273]], alternative="less"))
    assert "The data point the opposite way" in text
    assert "not clear-cut" not in text
    assert "not clear-cut" in report_text(study([[41, 259], [27, 273]], alternative="greater"))


def test_a_sparse_table_does_not_call_its_trend_test_exact():
    text = report_text(study([[7, 25, 18], [0, 11, 39]], ordered="c"))
    assert "so the test that ignores the order of the levels is an exact one" in text


def test_the_methods_say_which_way_a_falling_scale_is_read():
    outcome = {"name": "Pain", "levels": ["Severe", "Moderate", "Mild"], "ordered": True}
    text = report_text(study([[45, 35, 20], [24, 36, 40]], outcome=outcome))
    assert "the sign of gamma are given up the scale, from “Mild” to “Severe”" in text


def test_contrasts_that_run_against_a_one_sided_trend_are_not_put_down_to_their_number():
    exposure = {"name": "Medal", "levels": ["Gold", "Silver", "Bronze"], "ordered": True}
    text = report_text(study([[10, 190], [25, 175], [45, 155]], exposure=exposure, alternative="less"))
    assert "An interval excludes 1 although the test is not significant: the data point the opposite way" in text
    assert "“Gold” is the reference and the low end of “Medal”" in text


def test_the_terminal_names_a_test_for_trend(run):
    write("s.yaml", json.dumps(study([[10, 90], [20, 80], [30, 70]], ordered="r")))
    assert "test for trend, p =" in " ".join(run("build", "s.yaml").stdout.split())
