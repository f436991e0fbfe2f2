"""One-way tables."""

import pytest

import studyreport
from support import (
    one_way,
    table_of,
)


@pytest.mark.parametrize(
    "counts", [[30, 10], {"blue": 10, "red": 30, "Total": 40}, "Red  30\nBlue  10", "Red,Blue\n30,10"]
)
def test_forms_of_a_one_way_table(counts):
    table = table_of(one_way([1, 1], expected={"Blue": 1, "Red": 3}) | {"counts": counts})
    assert (table["counts"], table["results"]["goodness_of_fit"]["statistic"]) == ([[30, 10]], 0)


@pytest.mark.parametrize(
    ("expected", "words"), [([0.5, 0.3], "add up to 0.8"), ([1, 0], "cannot be '0'"), ([1], "has 1 ratio")]
)
def test_bad_expected_ratios(expected, words):
    with pytest.raises(studyreport.StudyError, match=words):
        studyreport.load(one_way([5, 5], expected=expected))
