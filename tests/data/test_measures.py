"""Numbers and times through each reader. The expected values are from Python's statistics module, or from SciPy."""

import statistics

import pytest
from scipy import stats

import studyreport
from outcomes.outcome_support import MEDIAN, TWO_ARMS, A, B, assert_known, of_numbers, of_times
from studyreport.study.rows import job

ROWS = TWO_ARMS[["arm", "y", "t", "died", "sex"]].reset_index(drop=True)


@pytest.fixture(params=["each value", "summarised"])
def is_summarised(request, monkeypatch):
    if request.param == "summarised":
        monkeypatch.setattr(job, "MOST_ROWS_KEPT", 5)
    return request.param == "summarised"


def moments(table):
    return [figure for each in table["samples"] for figure in (each["n"], each["mean"], each["sd"])]


def expected(*groups):
    return [figure for own in groups for figure in (len(own), statistics.mean(own), statistics.stdev(own))]


def test_means_are_the_same_however_they_are_found(counted, is_summarised):
    table = counted(ROWS, **of_numbers())
    assert moments(table) == pytest.approx(expected(B, A), rel=1e-9)
    assert ("mann_whitney" not in table["results"]) == is_summarised


def test_values_near_a_billion_keep_a_spread_of_1(counted, is_summarised):
    offsets = [(7 * row % 13) / 4 for row in range(len(ROWS))]
    table = counted(ROWS.assign(y=[10**9 + each for each in offsets]), **of_numbers())
    first, second = offsets[1::2], offsets[::2]
    assert [each["sd"] for each in table["samples"]] == pytest.approx(list(map(statistics.stdev, (first, second))))
    theirs = stats.ttest_ind(first, second, equal_var=False)
    assert table["results"]["welch"]["statistic"] == pytest.approx(theirs.statistic, rel=1e-9)


def test_blanks_codes_and_conditions_are_accounted_for(counted, is_summarised):
    rows = ROWS.assign(y=[None, 999, *ROWS.y[2:]])
    table = counted(rows, {"missing": {"y": [999]}, "where": {"sex": "M"}}, **of_numbers())
    kept = ROWS[2:].query("sex == 'M'")
    assert moments(table) == pytest.approx(expected(*(list(kept.y[kept.arm == arm]) for arm in "BA")))
    data = table["data"]
    assert (data["filtered_out"], data["missing_excluded"], data["analysed"]) == (22 - len(kept), 2, len(kept))


def test_text_among_the_numbers_is_an_error(counted, is_summarised):
    with pytest.raises(studyreport.StudyError, match="refused"):
        counted(ROWS.assign(y=["refused", *map(str, ROWS.y[1:])]), **of_numbers())


def test_a_count_repeats_its_value(counted, is_summarised):
    table = counted(ROWS.assign(n=3), {"count": "n"}, **of_numbers())
    assert moments(table) == pytest.approx(expected(3 * B, 3 * A))


def test_ranks_keep_each_value_of_a_long_file(counted, is_summarised):
    results = counted(ROWS, **of_numbers(outcome=MEDIAN))["results"]
    assert results["mann_whitney"]["statistic"] == stats.mannwhitneyu(B, A).statistic


def test_times_give_the_ratio_of_coxph(counted):
    assert_known(counted(ROWS, **of_times()), {"hazard_ratio.cox": [1.6150013, 0.52594147, 4.9591627]})
