"""A turn in ordered figures is told only if it is more than chance, by SciPy's test of the two levels that turn."""

import pytest
from scipy import stats

from support import person_time, stratified, study, table_of

RISE = [[7, 158], [44, 21], [76, 8]]


def assert_told(conclusion, has_turned, way="rise"):
    assert ("do not move in one direction" in conclusion) == has_turned
    assert (f"tended to {way}" in conclusion and "though not evenly" in conclusion) != has_turned


@pytest.mark.parametrize("last", [[24, 4], [22, 6], [21, 7], [16, 12]])
@pytest.mark.parametrize("way", ["rise", "fall"])
def test_a_last_step_back_is_a_turn_only_beyond_chance(last, way):
    counts = [row if way == "rise" else row[::-1] for row in [*RISE, last]]
    has_turned = bool(stats.chi2_contingency(counts[-2:], correction=False).pvalue <= 0.05)
    assert has_turned == (last[1] > 6)
    assert_told(table_of(study(counts, ordered="r"))["conclusion"], has_turned, way)


@pytest.mark.parametrize("last", [95, 50])
def test_so_too_of_rates(last):
    source = person_time([(5, 1000), (90, 1000), (100, 1000), (last, 1000)])
    source["exposure"] = {"name": "Dose", "levels": list(source["counts"]), "ordered": True}
    assert_told(table_of(source)["conclusion"], bool(stats.chisquare([100, last]).pvalue <= 0.05))


@pytest.mark.parametrize(("last", "has_turned"), [([24, 4], False), ([14, 14], True)])
def test_so_too_within_strata(last, has_turned):
    assert_told(table_of(stratified([[*RISE, last]] * 2, ordered="r"))["conclusion"], has_turned)
