"""Matched and paired tables."""

import pytest

from support import (
    codes,
    paired,
    table_of,
)


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"rows": "before", "pairs": [[9, 16], [37, 82]]},
        {
            "exposure": {"levels": ["Before", "After"]},
            "pairs": {"No": {"Yes": 37, "No": 82}, "Yes": {"No": 16, "Yes": 9}},
        },
        {"exposure": {"levels": ["Before", "After"]}, "rows": "After"},
        {"outcome": "Symptom", "pairs": "  No Yes\nNo 82 16\nYes 37 9"},
        {
            "design": "matched",
            "exposure": {"levels": ["No", "Yes"]},
            "outcome": "Disease",
            "pairs": [[82, 16], [37, 9]],
        },
        {
            "design": "matched",
            "exposure": {"levels": [1, 0]},
            "outcome": "D",
            "rows": "controls",
            "pairs": [[9, 16], [37, 82]],
        },
    ],
)
def test_pairs_are_oriented_once(keys):
    assert table_of(paired([[9, 37], [16, 82]]) | keys)["counts"] == [[9, 37], [16, 82]]


@pytest.mark.parametrize(
    ("pairs", "keys", "test", "measure"),
    [
        ([[5, 15], [10, 5]], {}, "mcnemar_corrected", "matched_odds_ratio.log"),
        ([[5, 15], [9, 5]], {}, "mcnemar_exact", "matched_odds_ratio.exact"),
        ([[5, 30], [0, 5]], {}, "mcnemar_corrected", "matched_odds_ratio.exact"),
        ([[5, 30], [20, 5]], {"conventions": "modern"}, "mcnemar_midp", "matched_odds_ratio.log"),
        ([[5, 30], [20, 5]], {"measure": "paired_difference"}, "mcnemar_corrected", "paired_difference.wald"),
    ],
)
def test_the_plan_for_pairs(pairs, keys, test, measure):
    table = table_of(paired(pairs, methods="all", **keys))
    assert table["primary"] == {"test": test, "measure": measure}
    assert "pearson" in table["withheld"]
    assert "pearson" not in table["results"]


def test_no_discordant_pair():
    table = table_of(paired([[10, 0], [0, 10]], "matched-case-control"))
    assert (codes(table), table["results"]["mcnemar_exact"]["p"]) == ({"few_discordant"}, 1)
    assert table["results"]["matched_odds_ratio.exact"]["estimate"] is None
    assert "no odds ratio can be estimated" in table["conclusion"]


def test_the_change_leads_a_paired_study_and_an_interval_at_odds_is_pointed_out():
    """By hand: (8 − 2)/21 is 28.6 points, whose Wald interval excludes 0; the binomial p is 0.109."""
    table = table_of(paired([[5, 8], [2, 6]]))
    assert table["primary"]["measure"] == "matched_odds_ratio.exact"
    assert "28.6 percentage points" in table["conclusion"]
    assert "paired difference excludes 0 although the test is not significant" in table["conclusion"]
