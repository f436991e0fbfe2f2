"""The planner's rules and the findings, as docs/methods.md states them."""

import pytest

from support import codes, study, table_of

LARGE, SPARSE, NO_EVENTS = [[30, 70], [15, 85]], [[7, 27], [1, 33]], [[0, 30], [6, 24]]


@pytest.mark.parametrize(
    ("counts", "keys", "test", "measure"),
    [
        (LARGE, {}, "pearson", "risk_ratio.log"),
        ([[5, 5], [5, 5]], {}, "pearson", "risk_ratio.log"),
        ([[5, 5], [5, 4]], {}, "fisher", "risk_ratio.log"),
        (NO_EVENTS, {}, "fisher", "risk_ratio.score"),
        (LARGE, {"conventions": "modern"}, "pearson", "risk_ratio.score"),
        (SPARSE, {"conventions": "Modern"}, "fisher_midp", "risk_ratio.score"),
        (LARGE, {"alternative": "greater"}, "z_proportions", "risk_ratio.log"),
        (LARGE, {"design": "case-control"}, "pearson", "odds_ratio.woolf"),
        (SPARSE, {"design": "case-control"}, "fisher", "odds_ratio.exact"),
        ([[0, 50], [30, 20]], {"design": "case-control"}, "pearson", "odds_ratio.exact"),
        (SPARSE, {"design": "case-control", "conventions": "modern"}, "fisher_midp", "odds_ratio.midp"),
        (LARGE, {"test": "yates", "measure": "odds_ratio"}, "yates", "odds_ratio.woolf"),
        (SPARSE, {"measure": "risk_difference"}, "fisher", "risk_difference.agresti_caffo"),
        (LARGE, {"measure": "cramers_v"}, "pearson", "cramers_v"),
        # Two of ten expected counts under 5 is exactly Cochran's 20%; four of ten is past it.
        ([[3, 3], *[[20, 20]] * 4], {}, "pearson", "cramers_v"),
        ([[3, 3], [3, 3], *[[20, 20]] * 3], {}, "fisher", "cramers_v"),
        ([[1, 0], *[[20, 20]] * 4], {}, "fisher", "cramers_v"),
    ],
)
def test_primary_methods(counts, keys, test, measure):
    assert table_of(study(counts, **keys))["primary"] == {"test": test, "measure": measure}


def test_a_trial_adds_the_number_needed_to_treat():
    assert "nnt" in table_of(study(LARGE, "trial"))["results"]
    assert "nnt" not in table_of(study(LARGE, "cohort", methods="all"))["results"]


@pytest.mark.parametrize("counts", [LARGE, [[10, 20], [20, 10], [15, 15]]])
def test_case_control_withholds_risks_even_when_all_is_asked(counts):
    table = table_of(study(counts, "case-control", methods="all"))
    for part in (table, *table["contrasts"]):
        assert not [method for method in part["results"] if method.startswith(("risk_", "nnt", "attributable"))]
    assert {"risk_ratio", "risk_difference", "nnt"} <= set(table["withheld"])


def test_contrasts_are_against_the_reference_with_the_measure_asked_for():
    table = table_of(study([[10, 14], [18, 6], [20, 5]], measure="odds_ratio"))
    assert [(part["label"], part["counts"]) for part in table["contrasts"]] == [
        ("Row 1", [[10, 14], [20, 5]]),
        ("Row 2", [[18, 6], [20, 5]]),
    ]
    assert table["contrasts"][0]["primary"]["measure"] == "odds_ratio.woolf"


@pytest.mark.parametrize(
    ("counts", "keys", "expected"),
    [
        ([[84, 2916], [87, 4913]], {}, set()),
        (LARGE, {}, {"common_outcome"}),
        (LARGE, {"design": "case-control"}, set()),
        (NO_EVENTS, {}, {"small_expected", "zero_cell"}),
        ([[0, 25], [0, 30]], {}, {"no_variation"}),
        ([[0, 0], [5, 30]], {}, {"no_variation"}),
        ([[0, 9], [4, 6]], {}, {"small_expected", "zero_cell", "test_interval_disagree"}),
        ([[3, 500], [1, 500]], {"test": "pearson"}, {"small_expected", "unwise_choice"}),
        ([[84, 2916], [87, 4913]], {"test": "yates", "alternative": "less"}, {"no_direction"}),
        ([[10, 200], [0, 0], [12, 200]], {}, {"empty_level"}),
    ],
)
def test_findings(counts, keys, expected):
    assert codes(table_of(study(counts, **keys))) - {"direction_from_order"} == expected


def test_an_empty_level_does_not_count_in_the_degrees_of_freedom():
    assert table_of(study([[10, 20, 30], [0, 0, 0], [30, 20, 10]]))["results"]["pearson"]["df"] == 2
