"""Diagnostic accuracy."""

import json

import pytest
from statsmodels.stats.proportion import confint_proportions_2indep

from support import (
    assert_known,
    codes,
    example,
    limits,
    report_text,
    study,
    table_of,
    write,
)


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


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # statsmodels divides by 0 for the upper limit.
def test_no_false_positives_still_leave_a_lower_limit_for_the_predictive_value():
    # Koopman's lower limit for 18/20 against 0/20, from statsmodels' score interval without its correction.
    ratio = confint_proportions_2indep(18, 20, 0, 20, "score", "ratio", correction=False)[0]
    found = table_of(study([[18, 0], [2, 20]], "diagnostic", prevalence="2%"))["results"]["ppv.bayes"]
    assert limits(found) == pytest.approx([1, ratio / (49 + ratio), 1], rel=1e-4)


@pytest.mark.parametrize(
    ("counts", "said"),
    [
        ([[18, 3], [2, 20]], "and likelihood ratios with log intervals."),
        ([[18, 0], [2, 20]], "with log intervals where the counts allowed."),
        ([[18, 0], [0, 20]], "Wilson intervals. The counts allowed no log interval"),
    ],
)
def test_the_methods_paragraph_claims_only_the_intervals_that_are_given(counts, said):
    assert said in report_text(study(counts, "diagnostic"))


def test_a_predictive_value_of_one_reads_like_its_limit():
    said = table_of(study([[50, 240], [0, 210]], "diagnostic", prevalence="2%"))["conclusion"]
    assert "a negative one 100% (95% CI 99.7% to 100%)" in said


def test_the_terminal_names_the_levels_of_a_test_that_is_worse_than_chance(run):
    write("s.yaml", json.dumps(study([[2, 18], [20, 3]], "diagnostic")))
    assert "check that “Exposed” is the positive result" in " ".join(run("build", "s.yaml").stdout.split())


def test_those_without_the_condition_go_by_the_authors_words_if_there_are_any():
    outcome = {"name": "Tubes", "levels": ["Blocked", "Open"]}
    plain = table_of(study([[18, 3], [2, 20]], "diagnostic", outcome=outcome))
    assert "negative in 20 of 23 subjects without the condition “Tubes (Blocked)”" in plain["conclusion"]
    worded = table_of(study([[18, 3], [2, 20]], "diagnostic", outcome=outcome | {"phrases": {"Open": "were clear"}}))
    assert "negative in 20 of 23 subjects who were clear" in worded["conclusion"]
