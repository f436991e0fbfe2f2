"""The epidemic curve. The expected counts are pandas', of the same rows."""

from datetime import date, timedelta

import pandas as pd
import pytest

import studyreport
from papers.paper_support import paper_of, refusal, result_of, subjects

START = date(2024, 12, 20)


def outbreak(days):
    rows = subjects()
    onsets = [(START + timedelta(int(age) * 7919 % (days + 1))).isoformat() for age in rows.index]
    return rows.assign(onset=pd.Series(onsets).where(rows.illness == 1))


def curve(rows, **keys):
    return result_of(rows, format=2, **{"epidemic_curve": "onset"} | keys)["epidemic_curve"]


@pytest.mark.parametrize(
    ("days", "period", "code"), [(30, "day", "D"), (200, "week", "W-SUN"), (900, "month", "M"), (4000, "year", "Y")]
)
def test_the_bin_suits_the_span_and_holds_the_right_cases(days, period, code):
    rows = outbreak(days)
    periods = pd.to_datetime(rows.onset.dropna()).dt.to_period(code)
    expected = periods.value_counts().reindex(pd.period_range(periods.min(), periods.max()), fill_value=0)
    found = curve(rows)
    assert found["period"] == period
    assert found["starts"] == [each.start_time.date().isoformat() for each in expected.index]
    assert [sum(counts) for counts in found["counts"]] == expected.tolist()
    assert f"in intervals of one {period}" in paper_of(rows, format=2, epidemic_curve="onset")


def test_bars_are_stacked_and_those_without_a_level_are_kept():
    rows = outbreak(9)
    rows.loc[::5, "sex"] = None
    found = curve(rows, epidemic_curve={"onset": "onset", "by": "sex", "bin": "5 days"})
    cases = rows[rows.illness == 1]
    expected = pd.crosstab(cases.onset >= "2024-12-25", cases.sex.fillna("~"))
    assert (found["levels"], found["counts"]) == (["Female", "Male"], expected.to_numpy().tolist())


def test_only_eligible_cases_count_and_the_text_says_who_had_no_date():
    rows = outbreak(9)
    rows.loc[rows.illness == 0, "onset"] = "2024-12-01"
    rows.loc[::10, "onset"] = None
    rows.loc[1::10, "smoking"] = None
    cases = rows[(rows.illness == 1) & (rows.age >= 30)]
    first = cases.onset.dropna().min()
    text = paper_of(rows, format=2, epidemic_curve="onset", data={"where": {"age": {"min": 30}}})
    assert (
        f"Among the {cases.onset.count()} cases with a known date, onset ranged from {first[-2:]} December 2024" in text
    )
    assert f"The date was not known for {cases.onset.isna().sum()} more." in text
    most = cases.onset.value_counts()
    assert f"The peak was {most.max()} cases, on {int(most.idxmax()[-2:])} December 2024" in text


def test_a_single_group_has_its_curve_too():
    source = {"format": 2, "design": "single-group", "outcome": "illness", "epidemic_curve": "onset"}
    page = studyreport.render(studyreport.analyze(studyreport.load(source, data=outbreak(9))), "md")
    assert "Epidemic curve of “illness”" in page


@pytest.mark.parametrize(
    ("first", "keys", "message"),
    [
        ("2014-12-21", {}, "2014-12-21 is far from the other dates"),
        ("soon", {}, "should hold dates"),
        ("2014-12-21", {"bin": "day"}, "over the limit of 400"),
        ("2024-12-21", {"bin": "6 hours"}, "a bar cannot stand for '6 hours'"),
        ("2024-12-21", {"onset": "began"}, "has no column 'began'"),
    ],
)
def test_a_curve_that_would_mislead_is_refused(first, keys, message):
    rows = outbreak(9)
    rows.loc[rows.illness.idxmax(), "onset"] = first
    assert message in refusal(rows, format=2, epidemic_curve={"onset": "onset", **keys})
