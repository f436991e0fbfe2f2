"""A number as the exposure. Known values are from R 4.2.2's lm, cor.test and glm, and the sandwich's definition."""

import pytest

from outcomes.outcome_support import AGE, ROWS, assert_known, assert_sound, conclusion_of, of_numbers, table_of
from support import codes

LINE = of_numbers(exposure=AGE)
EVENT = of_numbers(exposure=AGE, outcome="ill")


@pytest.mark.parametrize("is_typed", [True, False])
def test_a_line_and_its_correlations(is_typed):
    typed = LINE | {"values": {"y": list(ROWS.y), "age": list(ROWS.age)}}
    table = assert_sound(typed) if is_typed else assert_sound(LINE, ROWS)
    assert table["primary"] == {"test": "slope_t", "measure": "slope"}
    known = {
        "slope": [5.8638452, 4.3427442, 7.3849462],
        "slope_t": [7.8343038, 34, 4.0450422e-09],
        "correlation.pearson": [0.80219534, 0.64316587, 0.89488443],
        "correlation.spearman": [0.8073456, 0.62091323, 0.90733341],
    }
    assert_known(table, known)


def test_an_adjusted_line():
    table = assert_sound(LINE | {"adjust_for": ["sex"]}, ROWS)
    assert_known(table, {"adjusted_slope": [5.8832256, 4.3728308, 7.3936203]})


def test_ratios_for_each_step():
    table = assert_sound(EVENT, ROWS)
    assert table["primary"] == {"test": "per_unit_wald", "measure": "risk_ratio.per_unit"}
    known = {
        "risk_ratio.per_unit": [1.5585587, 1.1710922, 2.0742221],
        "odds_ratio.per_unit": [2.6629851, 1.3121471, 5.4044926],
        "per_unit_wald": [9.2596778, 1, 0.0023425423],
        "per_unit_likelihood": [10.054186, 1, 0.0015200217],
    }
    assert_known(table, known)


def test_adjusted_ratios_for_each_step():
    known = {
        "adjusted_risk_ratio.per_unit": [1.5626283, 1.1926693, 2.0473465],
        "adjusted_odds_ratio.per_unit": [2.8733382, 1.3597334, 6.071832],
    }
    assert_known(assert_sound(EVENT | {"adjust_for": ["sex"]}, ROWS), known)


def test_a_case_control_study_gets_no_risk_ratio():
    table = table_of(EVENT | {"design": "case-control"}, ROWS)
    assert table["primary"]["measure"] == "odds_ratio.per_unit"
    assert "risk_ratio.per_unit" not in table["results"]


@pytest.mark.parametrize(("sign", "way"), [(1, "higher"), (-1, "lower")])
@pytest.mark.parametrize("source", [LINE, EVENT], ids=["line", "event"])
def test_the_words_follow_the_slope_and_name_the_step(source, sign, way):
    said = conclusion_of(source, ROWS.assign(age=sign * ROWS.age))
    assert f"was {way} at higher values of “age”" in said
    assert "for each 10 units more" in said


def test_an_exposure_that_parts_the_outcomes_gives_no_number():
    table = assert_sound(EVENT, ROWS.assign(ill=(ROWS.age > 60).astype(int)))
    assert "no_finite_slope" in codes(table)
    assert table["results"]["odds_ratio.per_unit"]["estimate"] is None


def test_points_on_a_line_get_a_slope_and_no_interval():
    table = assert_sound(LINE | {"values": {"age": [1, 2, 3, 4], "y": [2, 4, 6, 8]}})
    assert "on_a_line" in codes(table)
    assert (table["results"]["slope"]["estimate"], table["results"]["slope"]["lower"]) == (20, None)


def test_few_events_are_a_caution():
    assert "sparse_outcome" in codes(table_of(EVENT, ROWS.head(18)))
    assert "sparse_outcome" not in codes(table_of(EVENT, ROWS))


@pytest.mark.parametrize("keys", [{"measure": "correlation.spearman"}, {"test": "spearman_t"}])
def test_where_ranks_lead_so_do_their_test_and_their_direction(keys):
    """The last value makes the slope positive. cor.test(x, y, method = "spearman", exact = FALSE)"""
    source = LINE | keys | {"values": {"age": list(range(1, 11)), "y": [20, 19, 17, 18, 15, 14, 12, 11, 10, 300]}}
    table = assert_sound(source)
    assert table["primary"] == {"test": "spearman_t", "measure": "correlation.spearman"}
    assert table["results"]["spearman_t"]["p"] == pytest.approx(0.20042269)
    said = conclusion_of(source)
    assert "tended to be lower at higher values of “age”: a rank correlation of −0.442 (" in said
    assert "slope" not in said
