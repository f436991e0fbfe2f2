"""Moodle's Responses report. A cloze cell is written as summarise_response of its multianswer question type does.

The picnic's risk ratio is 5.57, with the log interval 1.94 to 16.0.
"""

import csv
from pathlib import Path

import pytest

from support import write
from teaching.graders import fields, questions
from teaching.set_support import COHORT, COMMON, PICNIC, Built, marked, problem, set_text

pytestmark = pytest.mark.filterwarnings("ignore::studyreport.notices.Notice")

HEAD = ["Last name", "First name", "Email address", "Status", "Grade/4.00"]
ADA = ["Lovelace", "Ada", "ada@example.org", "Finished", "1.00"]
ROSTER = "email,name\nada@example.org,Ada Lovelace\nbo@example.org,Bo Li\ncy@example.org,Cy Young\n"
VARIED = [problem(COMMON, "risk_ratio", "decision", vary={"n": [300, 900]}), problem(COHORT, "risk", vary=True)]


def cloze(*texts):
    return "; ".join(f"part {number}: {text}" for number, text in enumerate(texts, 1))


def points(row):
    return [mark for name, mark in row.items() if name[0].isdecimal()]


def test_a_cloze_cell_is_shared_among_the_parts_that_have_fields(run):
    first = problem(PICNIC, "risk_ratio", "conclusion", "interval", "decision")
    text = set_text(first, problem(COHORT, "hypotheses"), problem(COHORT, "risk_ratio"))
    cells = [cloze("5,57", "1.94", "", "Reject the null hypothesis."), "They are independent.", "-"]
    rows = [[*HEAD, "Response 1", "Response 2", "Response 3", "1b mark"], [*ADA, *cells, "0.75"]]
    (row,), (query,) = marked(run, text, rows)
    assert points(row) == ["1", "0.75", "0.5", "1", "", "0"]
    assert query["response"] == "They are independent."


def test_a_quiz_may_have_a_question_for_each_part(run):
    rows = [[*HEAD, "Question 1", "Response 1", "Response 2"], [*ADA, "The ratio?", "5.57", "1.94 to 16.0"]]
    rows.append(["Li", "Bo", "bo@example.org", "In progress", "-", "The ratio?", "-", "-"])
    marks, _ = marked(run, set_text(problem(PICNIC, "risk_ratio", "interval")), rows)
    assert list(map(points, marks)) == [["1", "1"], ["", ""]]


def right_answer(question):
    """The first alternative of each field that has full marks."""
    answers = (next(text for share, text, _ in field.alternatives if share == 1) for field in fields(question))
    return cloze(*(text.removesuffix(":0") for text in answers))


@pytest.mark.parametrize("students", [None, ROSTER])
def test_the_right_answers_tell_which_versions_moodle_picked(run, students):
    write("class.csv", ROSTER)
    keys = {"roster": "class.csv"} if students else {"versions": 3}
    exported = questions(Built(*VARIED, students=students, **({} if students else keys)), "cloze")
    first, second = right_answer(exported[2]), right_answer(exported[4])
    rows = [
        [*HEAD, "Response 1", "Right answer 1", "Response 2", "Right answer 2"],
        [*ADA, first, first, second, second],
    ]
    rows.append(["Li", "Bo", "bo@example.org", "Finished", "0", first, cloze("9", "x"), second, second])
    marks, review = marked(run, set_text(*VARIED, **keys), rows)
    assert list(map(points, marks[:2])) == [["1", "1", "1"], ["", "", ""]]
    assert marks[0].get("version") == (None if students else "3; 2")
    assert "those of no version" in review[0]["why"]


@pytest.mark.parametrize(
    ("keys", "cells", "words"),
    [
        ({"roster": "class.csv"}, [cloze("5", "x"), cloze("1", "2")], "tick 'right answer'"),
        ({"versions": 3}, [cloze("5", "x"), cloze("1", "2")], "tick 'right answer'"),
        ({}, [cloze("5", "x", "y"), cloze("1", "2")], "on line 2, 'Response 1' has 3 fields, but problem 1 has 2"),
        ({}, [cloze("5", "x")], "not one for each problem"),
        ({}, ["5", "reject"], "not one for each part"),
    ],
)
def test_each_fault_alone(run, keys, cells, words):
    write("class.csv", ROSTER)
    write("set.yaml", set_text(*VARIED, **keys))
    with Path("r.csv").open("w", encoding="utf-8", newline="") as file:
        headings = [f"Response {number + 1}" for number in range(len(cells))]
        csv.writer(file).writerows([[*HEAD, *headings], [*ADA, *cells]])
    done = run("mark", "set.yaml", "r.csv")
    assert done.exit_code == 1 and words in done.stderr


def test_an_option_reaches_the_student_whole_under_either_parser():
    texts = ["For 95% of samples", "a < b & c > d", "#1 ~ {x} = 1/2", 'the "R&D"', "ends in &", "&#37; and a\\\\b"]
    built = Built(problem(COHORT, {"question": "Which?", "choices": texts, "answer": texts[0]}, "interval.meaning"))
    for field, part in zip(fields(questions(built, "cloze")[0]), built.sheets[0].parts.values(), strict=True):
        options = part.answer.choices.options
        assert field.alternatives == [(one.is_right, one.text, one.why) for one in options]
        assert any("95%" in text for _, text, _ in field.alternatives)
