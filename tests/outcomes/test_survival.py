"""A time to an event. Known values are from survival 3.5.3 in R 4.2.2, by the function that each test names."""

import datetime

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from statsmodels.duration.hazard_regression import PHReg

from outcomes.outcome_support import (
    ARM,
    DEATH,
    ROWS,
    TWO_ARMS,
    assert_known,
    assert_sound,
    conclusion_of,
    contrast_of,
    figures,
    group_of,
    of_one_group,
    of_times,
    table_of,
    text_of,
)
from support import codes

TIMES = {arm: [f"{row.t}{'' if row.died else '+'}" for row in own.itertuples()] for arm, own in TWO_ARMS.groupby("arm")}
COX = {"log_rank": [0.68248884, 1, 0.40873102], "hazard_ratio.cox": [1.6150013, 0.52594147, 4.9591627]}
CROSSING = of_times(times={"B": [*range(1, 9), *range(41, 53)], "A": [*range(15, 35)]}, at=[10, 30], time_unit="days")
ENDS = {"name": "end", "event": "Died", "time": "t"}


def heights(table, label, curve="survival"):
    return [[*figures(each), each["at_risk"]] for each in group_of(table, label)[curve]]


@pytest.mark.parametrize(
    ("keys", "rows"),
    [({"times": TIMES}, None), ({"times": {arm: " ".join(own) for arm, own in TIMES.items()}}, None), ({}, TWO_ARMS)],
    ids=["listed", "pasted", "rows"],
)
def test_two_groups_are_those_of_survdiff_coxph_and_cox_zph(keys, rows):
    table = table_of(of_times(at=[3, 8], **keys), rows)
    assert table["primary"] == {"test": "log_rank", "measure": "hazard_ratio.cox"}
    known = {
        "log_rank_simple": [0.58370788, 1, 0.44486261],
        "hazard_ratio.observed_expected": [1.5064247, 0.52736768, 4.3030991],
        "proportional_hazards": [0.38613526, 1, 0.5343379],
        "rmst_difference": [-0.30714286, -2.0436212, 1.4293355],
    }
    assert_known(table, COX | known)
    assert {"risk_ratio", "odds_ratio"} <= set(table["withheld"])


def test_curves_and_medians_are_those_of_survfit():
    table = table_of(of_times(at=[3, 8]), TWO_ARMS)
    known = [[0.91666667, 0.53897718, 0.98782557, 11], [0.62857143, 0.28220959, 0.84332358, 6]]
    assert heights(table, "A") == [pytest.approx(each) for each in known]
    medians = {arm: figures(group_of(table, arm)["results"]["median_survival"]) for arm in "AB"}
    assert medians == {"A": [33, 4, None], "B": [10.5, 3, None]}


def test_one_group_has_its_curve_and_no_test():
    table = assert_sound(of_one_group(of_times(times=TIMES["B"], at=8)))
    assert figures(table["survival"][0]) == pytest.approx([0.5, 0.20847714, 0.7360731])
    assert table["primary"]["test"] is None


def test_three_groups_are_one_model_as_in_coxph():
    table = assert_sound(of_times(exposure=ARM | {"levels": list("ABC"), "ordered": True}), ROWS)
    known = {"log_rank": [8.9189284, 2, 0.01156856], "log_rank_trend": [7.3422554, 1, 0.0067352282]}
    assert_known(table, known | {"proportional_hazards": [0.45458217, 2, 0.79668884]})
    assert_known(contrast_of(table, "B"), {"hazard_ratio.cox": [1.6309346, 0.53162283, 5.0034487]})
    assert_known(contrast_of(table, "C"), {"hazard_ratio.cox": [4.7524224, 1.4921599, 15.136125]})


def test_an_adjusted_ratio_is_that_of_coxph():
    table = assert_sound(of_times(adjust_for=["age", "sex"]), TWO_ARMS)
    assert table["primary"]["measure"] == "adjusted_hazard_ratio.cox"
    known = {
        "adjusted_hazard_ratio.cox": [1.5963803, 0.50890339, 5.0076896],
        "adjusted_proportional_hazards": [0.39707842, 1, 0.52860195],
    }
    assert_known(table, COX | known)


def test_subgroups_are_each_a_coxph():
    (sex,) = assert_sound(of_times(subgroups=["sex"]), TWO_ARMS)["subgroups"]
    found = {each["label"]: each["results"]["hazard_ratio.cox"]["estimate"] for each in sex["levels"]}
    assert found == pytest.approx({"F": 0.8207362, "M": 2.3465437})
    assert sex["interaction"]["statistic"] == pytest.approx(0.79846578)


def test_a_margin_is_a_wald_test_at_that_ratio():
    source = of_times(outcome=DEATH | {"favourable": False}, margin={"hazard_ratio": 20})
    assert_known(assert_sound(source, TWO_ARMS), {"non_inferiority": [-4.3961508, 5.509371e-06]})


@pytest.mark.parametrize(
    ("is_good", "margin", "is_shown"), [(False, 4.9, False), (False, 5, True), (True, 0.53, False), (True, 0.52, True)]
)
def test_its_verdict_follows_the_limit_on_the_worse_side(is_good, margin, is_shown):
    source = of_times(outcome=DEATH | {"favourable": is_good}, margin={"hazard_ratio": margin})
    assert ("which shows non-inferiority" in conclusion_of(source, TWO_ARMS)) == is_shown


def test_competing_events_give_the_incidence_of_survfit():
    source = of_times(outcome=ENDS | {"competing": "Other"}, at=8)
    table = assert_sound(source, TWO_ARMS)
    assert heights(table, "A", "incidence") == [pytest.approx([0.3452381, 0.10493475, 0.60549075, 6])]
    assert "survival" not in group_of(table, "A")
    assert_known(table, COX)
    assert "cause-specific hazard ratio of 1.62" in conclusion_of(source, TWO_ARMS)


def test_two_levels_that_are_censored_are_a_caution_until_one_competes():
    assert "several_censored" in codes(table_of(of_times(outcome=ENDS), TWO_ARMS))
    assert "several_censored" not in codes(table_of(of_times(outcome=ENDS | {"competing": "Other"}), TWO_ARMS))


def test_a_ratio_that_changes_is_said_to_be_an_average():
    table = assert_sound(CROSSING)
    known = {"proportional_hazards": [33.439586, 1, 7.3512342e-09], "rmst_difference": [-4.2, -10.147449, 1.7474493]}
    assert_known(table, known | {"hazard_ratio.cox": [0.30298586, 0.12660293, 0.72510512]})
    assert "non_proportional" in codes(table)
    said = conclusion_of(CROSSING)
    assert "averages an effect that changes" in said
    assert "Up to 30 days, the mean time without the event was shorter in the “B” group" in said
    assert "averages" not in conclusion_of(of_times(times=TIMES))


@pytest.mark.parametrize("detail", ["worked", "summary"])
def test_a_hazard_ratio_is_never_worded_as_a_risk(detail):
    text = text_of(of_times(adjust_for=["age"], subgroups=["sex"]), TWO_ARMS, detail)
    assert "hazard ratio" in text
    assert [words for words in ("risk ratio of", "times the risk", "as likely", "more frequent") if words in text] == []


def test_a_median_that_is_not_reached_is_said_so():
    source = of_times(times={"A": [1, 2, 3, 4, 5], "B": [2, "4+", "6+", "7+", "8+"]})
    assert group_of(table_of(source), "B")["results"]["median_survival"]["estimate"] is None
    assert "median time to the event was not reached in the “B” group and 3 (" in text_of(source)


def test_an_event_at_time_0_is_kept():
    table = assert_sound(of_one_group(of_times(times=[0, 2, 3, "5+"], at=1)))
    assert table["survival"][0]["estimate"] == 0.75
    assert figures(table["results"]["median_survival"]) == [2.5, 0, None]


def test_a_limit_of_0_is_printed():
    assert "2.5 (95% CI 0 to not reached)" in text_of(of_one_group(of_times(times=[0, 2, 3, "5+"])))


def test_a_curve_is_not_read_past_follow_up():
    table = assert_sound(of_times(times={"A": [1, 2, 3], "B": [2, 3, "4+"]}, at=9))
    assert [group_of(table, arm)["survival"][0]["estimate"] for arm in "AB"] == [0, None]
    assert "past_follow_up" in codes(table)


@pytest.mark.parametrize("written", ["%Y-%m-%d", "%d/%m/%Y", "%d %b %Y"])
def test_the_time_may_come_from_two_dates(written):
    first = [datetime.date(2020, 2, 1) + datetime.timedelta(3 * row) for row in range(len(TWO_ARMS))]
    last = [day + datetime.timedelta(days) for day, days in zip(first, TWO_ARMS.t, strict=True)]
    rows = TWO_ARMS.assign(start=[f"{day:{written}}" for day in first], stop=[f"{day:{written}}" for day in last])
    table = table_of(of_times(outcome=DEATH | {"time": {"from": "start", "to": "stop"}}), rows)
    assert_known(table, COX)
    assert (table["time_unit"], group_of(table, "B")["results"]["median_survival"]["estimate"]) == ("days", 10.5)


@pytest.mark.parametrize(("unit", "days"), [("years", 365.25), ("months", 30.4375), ("weeks", 7)])
def test_days_may_be_reported_in_another_unit(unit, days):
    table = table_of(of_times(time_unit="days", report_in=unit, at=8), TWO_ARMS.assign(t=TWO_ARMS.t * days))
    assert heights(table, "A") == [pytest.approx([0.62857143, 0.28220959, 0.84332358, 6])]
    assert (table["time_unit"], group_of(table, "B")["results"]["median_survival"]["estimate"]) == (unit, 10.5)


def test_a_long_life_table_is_cut_and_a_short_one_is_whole():
    def rows_of(size):
        steps = table_of(of_one_group(of_times(times=list(range(1, size + 1)))))["results"]["survival"]["steps"]
        return len(steps)

    assert rows_of(500) < rows_of(20)


@pytest.mark.parametrize(
    ("times", "code"),
    [
        ({"A": ["1+", "2+"], "B": ["2+", "3+"]}, "no_events"),
        ({"A": ["1+", "2+", "3+"], "B": [1, 3, "5+"]}, "no_events"),
        ({"A": [1, 2, 3], "B": [4, 5, 6]}, "no_finite_ratio"),
    ],
)
def test_a_fit_that_fails_gives_no_number(times, code):
    table = assert_sound(of_times(times=times))
    assert code in codes(table)
    assert figures(table["results"]["hazard_ratio.cox"]) == [None] * 3


def test_a_covariate_that_parts_the_events_gives_no_adjusted_number():
    table = assert_sound(of_times(adjust_for=["early"]), TWO_ARMS.assign(early=-TWO_ARMS.t))
    assert table["results"]["adjusted_hazard_ratio.cox"]["estimate"] is None
    assert table["primary"]["measure"] == "hazard_ratio.cox"


@pytest.mark.parametrize("seed", range(5))
def test_random_tied_times_agree_with_statsmodels(seed):
    draw = np.random.default_rng(seed)
    treated, age, died = draw.integers(0, 2, 150), draw.integers(30, 80, 150), draw.binomial(1, 0.7, 150)
    times = np.ceil(draw.exponential(8 * np.exp(-0.5 * treated - 0.02 * (age - 55))))
    rows = pd.DataFrame({"arm": np.take(["A", "B"], treated), "age": age, "t": times, "died": died})
    fit = PHReg(times, np.column_stack([treated, age]), died, ties="efron").fit()
    known = np.exp([fit.params[0], *fit.conf_int()[0]])
    assert_known(table_of(of_times(adjust_for=["age"]), rows), {"adjusted_hazard_ratio.cox": list(known)})


follow_ups = st.lists(st.tuples(st.integers(0, 12), st.sampled_from(["", "", "+"])), min_size=2, max_size=30)


@given(st.lists(follow_ups.filter(lambda own: any(time for time, _ in own)), min_size=2, max_size=4))
def test_any_times_give_a_report_that_holds_together(groups):
    times = {arm: [f"{time}{mark}" for time, mark in own] for arm, own in zip("ABCD", groups, strict=False)}
    table = assert_sound(of_times(times=times))
    assert {arm: sum(group_of(table, arm)["counts"][0]) for arm in times} == {arm: len(times[arm]) for arm in times}
