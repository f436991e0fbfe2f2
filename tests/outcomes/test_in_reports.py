"""What is said of numbers and times, what may be claimed of them, and their starters."""

import re

import numpy as np
import pytest
import yaml

import studyreport
from outcomes.outcome_support import (
    ARM,
    DEATH,
    MEDIAN,
    NUMBER,
    ROWS,
    TWO_ARMS,
    A,
    B,
    analysis_of,
    conclusion_of,
    figures,
    of_numbers,
    of_times,
    table_of,
    text_of,
)
from sentences import N, shows
from support import write

PHRASED = ARM | {"phrases": {"A": "amber birds", "B": "brown birds"}}


def random_study(kind, seed):
    draw = np.random.default_rng(seed)
    first, second = (draw.gamma(4, scale, 14).round(1).tolist() for scale in (draw.choice([1, 2, 4]), 2))
    keys = {"times" if kind == "times" else "values": {"B": first, "A": second}, "exposure": PHRASED}
    if kind == "times":
        return of_times(**keys)
    if kind == "pairs":
        return of_numbers(**keys | {"exposure": ARM}, design="paired")
    return of_numbers(**keys, outcome=MEDIAN if kind == "ranks" else NUMBER)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("kind", ["means", "ranks", "pairs", "times"])
def test_the_conclusion_has_the_results_direction_digits_and_verdict(kind, seed):
    source = random_study(kind, seed)
    table = table_of(source)
    measure, test = (table["results"][table["primary"][role]] for role in ("measure", "test"))
    pattern = rf"(higher|lower) (?:among brown birds|in the “B” record): an? [\w -]+ of ({N}) \(95% CI ({N}) to ({N})\)"
    way, *printed = re.search(pattern, conclusion_of(source)).groups()
    assert (way == "higher") == (measure["estimate"] > (1 if kind == "times" else 0))
    assert all(map(shows, printed, figures(measure)))
    assert ("is statistically significant" in table["conclusion"]) == (test["p"] <= 0.05)


def test_each_group_has_its_own_mean_in_the_summary():
    source = of_numbers(values={"A": A, "B": B}, exposure=PHRASED, outcome=NUMBER | {"unit": "g", "phrase": "weight"})
    said = (
        "The mean weight was 125.7 g (SD 9.9; n = 12) among brown birds and 123.1 g (SD 6.9; n = 12) among amber birds."
    )
    assert conclusion_of(source).startswith(said)


def test_a_hazard_is_higher_where_the_times_are_shorter():
    source = of_times(times={"A": [4, 6, 8, 9, "12+"], "B": [1, 2, 3, 5, 7]}, exposure=PHRASED)
    assert "The hazard was higher among brown birds" in conclusion_of(source)


def test_live_names_reach_a_group_and_a_time():
    text = {"results": "It was {{ groups.a.survival.8 }}, and {{ groups.b.median_survival.estimate }}."}
    assert "It was 62.9% (95% CI 28.2% to 84.3%), and 10.5." in text_of(of_times(at=[3, 8], text=text), TWO_ARMS)


@pytest.mark.parametrize(
    ("source", "name", "value"),
    [
        (of_numbers(), "mean_difference", 2.63),
        (of_numbers(), "groups.a.mean", 123.1),
        (of_times(at=[8]), "hazard_ratio", 1.62),
        (of_times(at=[8]), "groups.a.survival.8.lower", 0.282),
    ],
)
def test_a_claim_holds_or_fails_the_build(run, source, name, value):
    TWO_ARMS.to_csv("d.csv", index=False)
    for claimed, status in ((value, 0), (2 * value, 1)):
        write("s.yaml", yaml.safe_dump(source | {"data": "d.csv", "expect": {name: claimed}}))
        assert bool(run("build", "s.yaml", "-f", "json").exit_code) == status


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (of_numbers(), ["Mean (SD)", "Adjusted mean difference", "linear regression", "Each dot is one subject"]),
        (of_times(), ["Median time", "Adjusted hazard ratio", "Efron", "Number at risk", "Median follow-up"]),
    ],
    ids=["numbers", "times"],
)
def test_a_paper_has_its_table_figure_and_methods(source, words):
    paper = text_of(source | {"adjust_for": ["age"], "subgroups": ["sex"]}, TWO_ARMS, "summary")
    assert [each for each in [*words, "The flow of participants", "Subgroups"] if each not in paper] == []


def test_a_list_of_outcomes_may_be_of_several_kinds():
    source = of_numbers(outcome=[DEATH, NUMBER, "ill"])
    tables = analysis_of(source, TWO_ARMS).to_dict()["tables"]
    measures = [table["primary"]["measure"] for table in tables]
    assert measures == ["hazard_ratio.cox", "mean_difference.welch", "risk_ratio.log"]
    assert "hazard ratio of 1.62" in text_of(source, TWO_ARMS, "summary")


@pytest.mark.parametrize("format", ["html", "md", "tex"])
@pytest.mark.parametrize("source", [of_numbers(outcome=NUMBER | {"unit": "<q>"}), of_times(time_unit="<q>")])
def test_a_unit_stays_text(source, format):
    page = studyreport.render(analysis_of(source, TWO_ARMS), format)
    assert {"html": "&lt;q&gt;", "md": r"\<q\>", "tex": r"\textless{}q"}[format] in page
    assert "<q>" not in page


@pytest.mark.parametrize(
    ("design", "columns", "measure"),
    [
        ("means", {"arm": "arm", "y": "weight"}, "mean_difference.welch"),
        ("line", {"age": "age", "y": "weight"}, "slope"),
        ("survival", {"arm": "arm", "t": "days", "died": "status"}, "hazard_ratio.cox"),
    ],
)
def test_a_starter_from_a_file_builds(run, design, columns, measure):
    ROWS.query("arm != 'C'")[list(columns)].rename(columns=columns).to_csv("d.csv", index=False)
    assert run("new", design, "s.yaml", "--data", "d.csv").exit_code == 0
    assert table_of("s.yaml")["primary"]["measure"] == measure


@pytest.mark.parametrize("design", ["means", "line", "survival"])
def test_a_starter_says_which_column_it_lacks(run, design):
    TWO_ARMS[["arm", "sex"]].to_csv("d.csv", index=False)
    done = run("new", design, "s.yaml", "--data", "d.csv")
    assert done.exit_code and "no column plainly holds" in done.output


def test_a_typed_sd_is_printed_as_it_was_typed():
    for sd in (4.57, 12.3, 0.47):
        means = {"A": {"n": 9, "mean": 1, "sd": sd}, "B": {"n": 9, "mean": 2, "sd": 1}}
        assert f"(SD {sd}; n = 9)" in conclusion_of(of_numbers(means=means))


def test_medians_are_quoted_beside_a_test_of_ranks():
    """The first group has the higher mean, and the lower values."""
    source = of_numbers(values={"B": [1, 2, 3, 2, 1, 50], "A": [5, 6, 7, 6, 8, 4, 5]}, test="mann_whitney")
    assert "The median “y” was 2 (" in conclusion_of(source)


def test_a_groups_sd_and_median_have_live_names():
    source = of_numbers(values={"A": A, "B": B}, text={"results": "SD {{ groups.a.sd }} by {{ groups.a.median }}."})
    assert "SD 6.9 by 121.9." in text_of(source)


def test_a_paper_says_which_model_each_check_is_of():
    assert "over time (adjusted, p = 0.53; crude, p = 0.53)" in text_of(
        of_times(adjust_for=["age", "sex"]), TWO_ARMS, "summary"
    )


def test_a_starter_takes_the_2_of_a_status_coded_1_and_2(run):
    TWO_ARMS.assign(futime=TWO_ARMS.t, fustat=TWO_ARMS.died + 1)[["age", "futime", "fustat", "arm"]].to_csv(
        "d.csv", index=False
    )
    run("new", "survival", "s.yaml", "--data", "d.csv")
    assert table_of("s.yaml")["results"]["hazard_ratio.cox"]["estimate"] == pytest.approx(1.6150013)
