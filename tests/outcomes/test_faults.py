"""Bad numbers and times, each alone; and values that a mean describes badly."""

import pytest

from outcomes.outcome_support import (
    AGE,
    ARM,
    DEATH,
    MEDIAN,
    NUMBER,
    ROWS,
    TWO_ARMS,
    A,
    B,
    assert_sound,
    figures,
    of_numbers,
    of_one_group,
    of_times,
    refusal,
    table_of,
)
from rows_support import caution
from studyreport.study import limits
from support import codes

FIGURES = {"n": 5, "mean": 1, "sd": 2}
TIMES = {"A": [1, 2], "B": [2, 3]}
PLAN = {"format": 2, "design": "sample-size", "planned": "trial"}
DATES = DEATH | {"time": {"from": "start", "to": "stop"}}


def with_b(values, **keys):
    return of_numbers(values={"A": A, "B": values}, **keys)


def with_first(column, value):
    return TWO_ARMS.assign(**{column: [value, *TWO_ARMS[column][1:]]})


TYPED = {
    "a value cannot be 'high'": with_b([1, "high"]),
    "'3+' is a censored time": with_b([1, "3+"]),
    "has only one value": with_b([1]),
    "this list has no values": with_b([]),
    "could be a decimal mark": with_b("1,5 2,5"),
    "outside the limits": with_b([1, 1e31]),
    "'B' has 2 values, but 'A' has 12": with_b([1, 2], design="paired"),
    "which level of 'arm' is the reference": with_b(B, exposure="arm"),
    "so it takes no 'event'": with_b(B, outcome=NUMBER | {"event": "High"}),
    "an SD cannot be negative": of_numbers(means={"A": FIGURES, "B": FIGURES | {"sd": -1}}),
    "needs just its 'n', its 'mean' and its 'sd'": of_numbers(means={"A": FIGURES, "B": {"n": 5, "mean": 1, "se": 1}}),
    "means give no medians": of_numbers(means={"A": FIGURES, "B": FIGURES}, outcome=MEDIAN),
    "lose the pairing": of_numbers(means={"A": FIGURES, "B": FIGURES}, design="paired"),
    "1,000,000,000 subjects": of_numbers(means={"A": FIGURES, "B": FIGURES | {"n": 10**9}}),
    "a time cannot be negative": of_times(times=TIMES | {"B": [2, -3]}),
    "a time cannot be 'soon'": of_times(times=TIMES | {"B": [2, "soon"]}),
    "'+5' has a mark": of_times(times=TIMES | {"B": [2, "+5"]}),
    "'5*' has a mark": of_times(times=TIMES | {"B": [2, "5*"]}),
    "no sample size for a hazard ratio": PLAN | {"assume": {"hazard_ratio": 0.7}, "power": 0.8},
    "no size for the precision of a mean": PLAN | {"assume": {"sd": 10, "half_width": 2}},
    "must be above 0": of_times(times=TIMES, at=[0]),
    "needs the data's own 'time_unit'": of_times(times=TIMES, report_in="years"),
    "'cycles' cannot be given in 'years'": of_times(times=TIMES, time_unit="cycles", report_in="years"),
    "'competing' needs 'data'": of_times(times=TIMES, outcome={"name": "Death", "competing": "Other"}),
}
FROM_ROWS = {
    "'high'": (of_numbers(), with_first("y", "high")),
    "has only one value": (of_numbers(), ROWS.head(4).query("arm != 'C'")),
    "'adjust_for' compares means, not medians": (of_numbers(outcome=MEDIAN, adjust_for=["age"]), TWO_ARMS),
    "'age'": (of_numbers(exposure=AGE), ROWS.assign(age=50)),
    "'t' is negative in 1 row": (of_times(), with_first("t", -2)),
    "'soon'": (of_times(), with_first("t", "soon")),
    "'stop' is before 'start' in 1 row": (
        of_times(outcome=DATES),
        TWO_ARMS.assign(start="2020-03-01", stop=["2020-02-01", *["2020-04-01"] * 23]),
    ),
    "'Dead' is not a level": (
        of_times(outcome={"name": "end", "event": "Died", "time": "t", "competing": "Dead"}),
        ROWS,
    ),
    "which value of 'CNSR' is the event": (
        of_times(outcome=DEATH | {"column": "CNSR"}),
        TWO_ARMS.assign(CNSR=ROWS.died),
    ),
    "all 10 subjects without the event lack a value": (of_times(), TWO_ARMS.assign(t=ROWS.t.where(ROWS.died == 1))),
    "not a correlation of ranks": (of_numbers(exposure=AGE, measure="correlation.spearman", adjust_for=["sex"]), ROWS),
    "need a column of their own": (of_times(outcome=DEATH | {"time": "died"}), TWO_ARMS),
}


@pytest.mark.parametrize("words", TYPED)
def test_a_fault_in_what_is_typed(words):
    assert words in refusal(TYPED[words])


@pytest.mark.parametrize("words", FROM_ROWS)
def test_a_fault_in_the_rows(words):
    assert words in refusal(*FROM_ROWS[words])


def test_a_bad_value_is_located(errors):
    text = "format: 2\ndesign: single-group\noutcome: Weight\nvalues:\n  - 3.1\n  - heavy\n  - 2.9\n"
    assert [(problem.line, problem.column) for problem in errors(text)] == [(6, 5)]


@pytest.mark.parametrize("source", [with_b(B), of_times(times=TIMES)], ids=["numbers", "times"])
def test_they_need_format_2(source):
    assert "format" in refusal({key: value for key, value in source.items() if key != "format"})


def test_too_many_subjects_are_refused():
    source = of_times(data={"file": "unused", "count": "n"})
    assert f"{limits.FOLLOWED_SUBJECTS:,}" in refusal(source, TWO_ARMS.assign(n=10**6))


@pytest.mark.parametrize(("source", "column"), [(of_numbers(), "y"), (of_times(), "t"), (of_times(), "died")])
def test_a_row_that_lacks_a_value_is_counted_out(source, column):
    data = table_of(source, with_first(column, None))["data"]
    assert (data["read"], data["missing_excluded"], data["analysed"], data["missing"][column]) == (24, 1, 23, 1)


def test_values_that_never_vary_give_a_difference_and_no_test():
    table = assert_sound(of_numbers(values={"A": [1, 1, 1], "B": [3, 3]}))
    assert "no_variance" in codes(table)
    assert figures(table["results"]["mean_difference.welch"]) == [2, None, None]
    assert table["results"]["welch"]["p"] is None


def test_a_far_value_is_named_and_changes_no_method():
    table = table_of(with_b([*B, 1273]))
    assert "The value 1273 in the “B” group" in caution(table, "far_value")
    assert table["primary"]["test"] == "welch"
    assert [each["n"] for each in table["samples"]] == [13, 12]


def test_strong_skew_in_a_small_group_names_the_median():
    stays = [1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 5, 8, 14, 19]
    assert "summary: median" in caution(table_of(with_b(stays)), "skewed")
    assert "skewed" not in codes(table_of(with_b(stays * 8)))
    assert codes(table_of(with_b(stays, outcome=MEDIAN))) == set()


def test_plain_values_raise_nothing():
    assert codes(table_of(with_b(B))) == codes(table_of(of_one_group(of_numbers(values=B)))) == set()


def test_a_pooled_test_of_unlike_spreads_is_a_caution():
    wide = [5 * value for value in B]
    assert "unequal_spreads" in codes(table_of(with_b(wide, test="student")))
    assert "unequal_spreads" not in codes(table_of(with_b(wide)))


def test_an_outcome_that_the_covariates_give_exactly_has_no_adjusted_number():
    table = assert_sound(of_numbers(exposure=ARM, adjust_for=["age"]), TWO_ARMS.assign(y=2 * TWO_ARMS.age))
    assert "no_residual" in codes(table)
    assert table["results"]["adjusted_mean_difference"]["estimate"] is None


ONE_LIST = "format: 2\ndesign: single-group\noutcome: Weight\nvalues: [{}]\n"


@pytest.mark.parametrize(("typed", "number"), [("950, 1,250, 1,300", "1,250"), ("12,5, 13,1, 11,8", "12,5")])
def test_a_comma_within_a_number_is_queried(errors, typed, number):
    assert [each.message for each in errors(ONE_LIST.format(typed))] == [f"'{number}' could be one number or two"]


@pytest.mark.parametrize("typed", ["1,2,3,4,5,6", "1, 2, 3, 4, 5, 6", "1,2,3, 4,5,6"])
def test_commas_that_only_part_values_are_not(tmp_path, typed):
    (tmp_path / "s.yaml").write_text(ONE_LIST.format(typed), "utf-8")
    assert table_of(tmp_path / "s.yaml")["samples"][0]["mean"] == 3.5


@pytest.mark.parametrize(
    ("source", "rows"), [(of_one_group(of_numbers(values=B, against=120)), None), (of_numbers(exposure=AGE), ROWS)]
)
def test_one_mean_and_one_slope_have_a_direction(source, rows):
    assert "no_direction" not in codes(table_of(source | {"alternative": "greater"}, rows))


def test_times_in_the_wrong_unit_are_a_caution():
    source = of_times(time_unit="days", report_in="weeks", at=[14, 21])
    assert "unit of the report" in caution(table_of(source, TWO_ARMS), "past_follow_up")
    assert not caution(table_of(source | {"at": [2, 21]}, TWO_ARMS), "past_follow_up")
