"""A starter made from a data file builds, marks its proposals, and gives nobody away."""

import json
from pathlib import Path

import pandas as pd
import pytest
import yaml

PEOPLE = {
    "name": ["Ann Smith", "Bo Jones", "Cy Patel", "Di Okafor"],
    "who": ["Annika", "Boris", "Cyrus", "Dinah"],
    "c1": ["ann@example.org", "bo@example.org", "cy@example.org", "di@example.org"],
    "c2": ["07700 900123", "07700 900456", "(555) 010-7788", "+44 7700 900789"],
    "c3": ["1961-03-04", "14/02/1985", "2 May 1990", "June 3, 1977"],
    "c4": ["SW1A 1AA", "EH1 2NG", "SW1A 1AA", "EH1 2NG"],
    "zip": [2139, 2139, 9410, 9410],
    "c5": ["PT-0041", "PT-0042", "PT-0043", "PT-0044"],
    "age": [34, 57, 61, 103],
    "notes": ["lives alone", "lives alone", "in prison", "in prison"],
    "c6": ["Eve Brown", "Eve Brown", "Fay Green", "Fay Green"],
}
STUDY = {"arm": ["Aspirin", "Aspirin", "Placebo", "Placebo"], "outcome": ["Death", "Recover", "Recover", "Death"]}


@pytest.fixture
def starter(run):
    """The text of a starter, once it has been built."""

    def make(data, design="cohort", *options):
        if not isinstance(data, str):
            pd.DataFrame(data).to_csv("d.csv", index=False)
        done = run("new", design, "s.yaml", "--data", data if isinstance(data, str) else "d.csv", *options)
        assert done.exit_code == 0, done.output
        built = run("build", "s.yaml", "-f", "json")
        assert built.exit_code == 0, built.output
        return Path("s.yaml").read_text("utf-8").partition("\n")[2]

    return make


def keys(text):
    return yaml.load(text, yaml.BaseLoader)


@pytest.mark.parametrize("rows_each", [1, 3, 40])
@pytest.mark.parametrize("column", PEOPLE)
def test_nobody_is_given_away(starter, column, rows_each):
    text = starter({name: values * rows_each for name, values in ({column: PEOPLE[column]} | STUDY).items()})
    assert not [value for value in PEOPLE[column] if str(value) in text]
    assert keys(text)["exposure"]["levels"] == ["Aspirin", "Placebo"]


def test_people_are_counted_by_their_ids_not_their_rows(starter):
    data = {"id": [1, 2, 3, 4], "c1": PEOPLE["who"], **STUDY}
    assert "Boris" not in starter({name: values * 40 for name, values in data.items()})


def test_categories_are_listed_but_not_a_remark_among_them(starter):
    data = {name: values * 10 for name, values in STUDY.items()}
    text = starter(data | {"diet": ["Vegan", "Meat"] * 20, "site": ["North", "South"] * 19 + ["North", "ask Ann"]})
    assert "#   diet: Meat, Vegan\n#   site: North, South, ...\n" in text


def test_a_slip_is_left_for_the_report_to_point_out(starter):
    starter({"arm": ["Treated", "Placebo"] * 19 + ["Treatd"] * 2, "ill": ["Yes", "Yes", "No", "No"] * 10})
    assert "similar_levels" in Path("reports/s.json").read_text("utf-8")


@pytest.mark.parametrize(("event", "other"), [("1", "0"), ("Yes", "No"), ("TRUE", "FALSE")])
def test_a_yes_is_proposed_as_the_event(starter, event, other):
    text = starter({"arm": STUDY["arm"] * 3, "outcome": [event, other] * 6})
    assert keys(text)["outcome"]["event"] == event


@pytest.mark.parametrize("levels", [("Death", "Recover"), ("Alive", "Dead"), ("Ill", "Not ill")])
def test_any_other_event_is_marked_for_the_author_with_the_other_choice(starter, levels):
    text = starter({"arm": STUDY["arm"] * 3, "outcome": list(levels) * 6})
    proposed = keys(text)["outcome"]["event"]
    (other,) = set(levels) - {proposed}
    assert f"event: {proposed}   # check this: it is the level that is counted. It could be {other}" in text


@pytest.mark.parametrize(
    ("options", "sheet"), [((), "Main"), (("--sheet", "pilot"), "Pilot"), (("--sheet", "2"), "Pilot")]
)
def test_the_sheet_and_the_header(starter, options, sheet):
    with pd.ExcelWriter("d.xlsx") as book:
        pd.DataFrame({"Notes": ["Read me"]}).to_excel(book, sheet_name="About", index=False)
        pd.DataFrame(STUDY).to_excel(book, sheet_name="Pilot", index=False)
        pd.concat([pd.DataFrame(STUDY)] * 5).to_excel(book, sheet_name="Main", index=False, startrow=2)
        book.sheets["Main"]["A1"] = "The main study"
    assert keys(starter("d.xlsx", "trial", *options))["data"]["sheet"] == sheet


def test_a_sheet_needs_a_file(run):
    assert "--sheet needs --data" in run("new", "cohort", "--sheet", "Main").output


def test_an_id_that_ties_no_pairs_is_not_matched_on(starter):
    text = starter({"id": range(8), "sex": ["F", "M"] * 4, "pre": [0, 0, 1, 1] * 2, "post": [0, 1] * 4}, "paired")
    assert keys(text)["outcome"]["column"] == ["pre", "post"]


def test_rows_with_a_time_of_0_are_kept(starter):
    starter(STUDY | {"years": [1.5, 0, 2.5, 3.5]}, "person-time")
    assert json.loads(Path("reports/s.json").read_text("utf-8"))["tables"][0]["data"]["analysed"] == 4


def test_a_row_for_each_cell(starter):
    text = starter({"colour": ["Red", "Pink", "White"], "n": [31, 60, 29]}, "one-way")
    assert keys(text)["outcome"]["levels"] == ["Pink", "Red", "White"]


def test_nothing_is_written_that_would_not_build(run):
    pd.DataFrame(STUDY | {"n": [1.5, 2, 3, 4]}).to_csv("d.csv", index=False)
    done = run("new", "cohort", "s.yaml", "--data", "d.csv")
    assert (done.exit_code != 0, "whole number" in done.output, Path("s.yaml").exists()) == (True, True, False)
