"""What a conclusion says, and what it must not."""

import re

import pytest

from support import report_text, study, table_of

SMOKING = [[84, 2916], [87, 4913]]


def conclusion(*arguments, **keys):
    return table_of(study(*arguments, **keys))["conclusion"]


def test_a_cohort_conclusion_in_full():
    """The figures are R's: chisq.test(correct = FALSE), and the Katz interval from its definition."""
    source = study(SMOKING) | {
        "exposure": {"name": "Smoking", "levels": ["Smoker", "Non-smoker"]},
        "outcome": {"name": "Coronary heart disease", "levels": ["CHD", "No CHD"]},
    }
    assert table_of(source)["conclusion"] == (
        "The risk of coronary heart disease was 2.80% in the Smoker group and 1.74% in the Non-smoker group: 1.61 "
        "times as high (95% CI 1.20 to 2.16). The association is statistically significant at the 5% level "
        "(χ²(1) = 10.07, p = 0.0015). This is an observational study, so the association alone does not show cause. "
        "Its E-value is 2.60 (1.68 for the nearer limit)."
    )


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
    assert "not enough evidence that the risk is lower in the Exposed group" in conclusion(SMOKING, alternative="less")


def test_odds_are_read_as_risk_only_when_rare():
    assert "risk" not in conclusion(SMOKING, "case-control")
    assert "close to the risk ratio" in conclusion(SMOKING, "case-control", rare_outcome=True)
    assert "close to the risk ratio" in conclusion(SMOKING, measure="odds_ratio")
    assert "close to" not in conclusion([[30, 70], [15, 85]], measure="odds_ratio", rare_outcome=True)


def test_a_cross_sectional_report_has_prevalence_not_risk():
    text = report_text(study([[30, 70], [15, 85]], "cross-sectional", methods="all")).partition("7 Conclusion")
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
    assert "tends to rise from “Row 1” to “Row 3”" in conclusion(counts, ordered="r")
    assert "tends to fall from “Row 1” to “Row 3”" in conclusion(counts[::-1], ordered="r")


@pytest.mark.parametrize(
    ("outcome", "phrase"),
    [
        ({"name": "HIV infection", "levels": ["1", "0"]}, "risk of HIV infection was"),
        ({"name": "Alzheimer's disease", "levels": ["Yes", "No"]}, "risk of Alzheimer's disease was"),
        ({"name": "Relapse", "levels": ["Yes", "No"], "event": "No"}, "risk of “Relapse: No” was"),
        ({"name": "Survival", "levels": ["Died", "Not died"]}, "risk of death was"),
        ({"name": "Status", "levels": ["Ill", "Well"]}, "risk of the status “Ill” was"),
        ({"name": "Health", "levels": ["Ill", "Well"]}, "risk of health “Ill” was"),
        ({"name": "Measles", "levels": ["Ill", "Well"]}, "risk of measles was"),
        ({"name": "Cure", "levels": ["Yes", "No"], "favourable": True}, "probability of cure was"),
        ({"name": "発症", "levels": ["あり", "なし"]}, "risk of 発症 “あり” was"),
    ],
)
def test_the_event_is_never_misnamed(outcome, phrase):
    assert phrase in table_of(study(SMOKING) | {"outcome": outcome})["conclusion"]


def test_bare_labels_carry_their_variable():
    source = study(SMOKING) | {"exposure": {"name": "Smoker", "levels": [1, 0]}}
    assert "2.80% in the “Smoker: 1” group and 1.74% in the “Smoker: 0” group" in table_of(source)["conclusion"]
