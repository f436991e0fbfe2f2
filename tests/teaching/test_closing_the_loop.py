"""A teacher's own marks, the gradebook, the files that are handed back, and Canvas's Student Analysis.

The layouts are those of Canvas's GradebookImporter and StudentAnalysis, and of Moodle's feedback zip importer.
"""

import csv
import html
import re
import zipfile
from pathlib import Path

import pytest

from support import contents, visible_text, write
from teaching import graders
from teaching.set_support import COMMON, Built, problem, set_text, stated

ASK = "risk_ratio", {"question": "Name a confounder.", "answer": "Age", "points": 2}
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (77),Current Score\n    Points Possible,,,,,3,(read only)\n"
    '"Lovelace, Ada",11,s11,ada@x.org,A,,\n"Bo, Li",12,s12,bo@x.org,B,,\n"Cy, Jo",13,s13,cy@x.org,B,,\n'
)
MOODLE = "Identifier,Full name,ID number,Email address\nParticipant 501,Ada Love_lace,11,ada@x.org\n"
MOODLE += "Participant 502,Li Bo,,bo@x.org\n"
RESPONSES = "id,1a,1b\nada@x.org,2.67,Age\nbo@x.org,9,-Sex\n"


def rows(name="review", **dialect):
    with Path(f"marks/set-{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, **dialect))


def save(lines, encoding="utf-8", **dialect):
    with Path("marks/set-review.csv").open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for line in lines for key in line)), **dialect)
        writer.writeheader()
        writer.writerows(lines)


def typed(*own, **keys):
    """Types these into the lines that have a part."""
    lines = [line for line in rows() if line["part"]]
    save([line | each for line, each in zip(lines, own, strict=True)], **keys)


@pytest.fixture
def mark(run):
    write("class.csv", CANVAS)
    write("set.yaml", set_text(problem(stated(COMMON), *ASK), format=2, title="Week 1", roster="class.csv"))
    write("a.csv", RESPONSES)

    def marking(*options):
        done = run("mark", "set.yaml", "a.csv", *options)
        assert done.exit_code == 0, done.output
        return " ".join(done.output.split())

    marking()
    return marking


def totals():
    return {row["id"]: row["total"] for row in rows("marks")}


@pytest.mark.parametrize(
    "saved", [{}, {"encoding": "cp1252", "delimiter": ";"}, {"encoding": "utf-16", "delimiter": "\t"}]
)
def test_a_mark_and_a_comment_reach_the_marks_and_the_feedback(mark, saved):
    typed({"mark": "2"}, {"mark": "0,5", "comment": "=Why <b>not</b> âge?\nSee me."}, **saved)
    assert "2 marks and 1 comment" in mark()
    assert totals() == {"11": "3", "12": "0.5", "13": ""}
    assert rows("marks")[1]["comments"].startswith("1b: =Why")
    assert "=Why <b>not</b> âge?" in visible_text(Path("marks/set-feedback-12.html").read_text("utf-8"))
    assert "âge" not in Path("marks/set-feedback-11.html").read_text("utf-8")
    before = contents("marks")
    mark()
    assert contents("marks") == before and rows()[-1]["comment"].startswith("'=Why")


def test_nothing_is_lost_when_responses_are_added_and_the_lines_are_sorted(mark):
    typed({"mark": "2", "seen by": "me"}, {"mark": "1"})
    save(rows()[::-1])
    write("a.csv", RESPONSES.replace("1b\n", "1b\ncy@x.org,2.67,Diet\n"))
    mark()
    assert totals() == {"13": "1", "11": "3", "12": "1"}
    assert [(row["id"], row["mark"], row["seen by"]) for row in rows()] == [
        ("13", "", ""),
        ("11", "2", "me"),
        ("12", "1", ""),
    ]


def test_a_mark_for_a_response_that_has_changed_is_kept_and_not_used(mark):
    typed({"mark": "2", "comment": "Good."}, {})
    write("a.csv", RESPONSES.replace("Age", "Luck"))
    assert "kept at the end of the review: 1 line" in mark()
    mark()
    assert totals()["11"] == "1" and [rows()[-1][key] for key in ("response", "mark", "comment")] == [
        "Age",
        "2",
        "Good.",
    ]
    write("a.csv", RESPONSES)
    mark()
    assert totals()["11"] == "3"


def test_a_line_of_ones_own_overrules_a_part(mark):
    save([*rows(), {"name": "Li Bo", "part": "1A", "mark": "1"}, {"id": "11", "comment": "Well done."}])
    mark()
    assert rows("marks")[1]["1a"] == "1" and "Well done." in Path("marks/set-feedback-11.html").read_text("utf-8")


def test_a_bad_mark_stays_and_is_named(mark):
    typed({"mark": "5"}, {})
    assert "your mark '5' for 1b" in mark() and rows()[-2]["mark"] == "5" and rows("marks")[0]["1b"] == ""


def test_what_is_typed_over_another_cell_is_kept_in_a_copy(mark):
    typed({"why": "my own note"}, {})
    mark()
    assert ["my own note" in path.read_text("utf-8") for path in Path("marks/.set-review").iterdir()] == [True]


def test_a_review_that_cannot_be_read_is_never_replaced(mark, run):
    write("marks/set-review.csv", "my notes\n")
    assert run("mark", "set.yaml", "a.csv").exit_code == 1
    assert Path("marks/set-review.csv").read_text("utf-8") == "my notes\n"


def test_a_review_that_was_saved_as_a_workbook_is_named(mark):
    write("marks/set-review.xlsx", "")
    assert "set-review.xlsx is not read" in mark()


def test_canvass_gradebook_has_only_final_totals(mark):
    typed({"mark": "1.5"}, {})
    said = mark("--gradebook", "canvas")
    assert Path("marks/set-canvas-grades.csv").read_text("utf-8-sig").splitlines() == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (77)",
        "Points Possible,,,,,3",
        '"Lovelace, Ada",11,s11,ada@x.org,A,2.5',
    ]
    assert "parts for you to mark: 'Bo, Li'" in said and "not marked: 'Cy, Jo'" in said


def test_moodles_gradebook_and_its_zip_of_feedback(mark):
    write("class.csv", MOODLE)
    mark("--replace")
    typed({"mark": "2", "comment": "Good."}, {"mark": "0"})
    mark("--gradebook", "moodle")
    assert list(rows("moodle-grades")[0].items()) == [
        *[("Email address", "ada@x.org"), ("Name", "Ada Love_lace"), ("Week 1", "3"), ("Feedback", "1b: Good.")]
    ]
    with zipfile.ZipFile("marks/set-feedback-for-moodle.zip") as archive:
        parts = [name.split("_", 4) for name in archive.namelist()]
        assert [each[1:4] for each in parts] == [[number, "assignsubmission", "file"] for number in ("501", "502")]
        assert archive.read(archive.namelist()[0]) == Path("marks", parts[0][4]).read_bytes()


def test_a_mail_merge_has_each_address_and_file(mark):
    found = [(row["email"], row["attachment"]) for row in rows("mail")]
    assert found == [("ada@x.org", "set-feedback-11.html"), ("bo@x.org", "set-feedback-12.html")]


def test_a_student_with_two_rows_is_sent_nothing_until_one_is_deleted(mark):
    write("a.csv", RESPONSES + "ada@x.org,1,Age\n")
    assert "delete the extra ones" in mark("--gradebook", "canvas")
    assert [row["id"] for row in rows("mail")] == ["12"]


def test_one_file_of_feedback_on_request_or_in_format_1(mark):
    mark("--no-split")
    assert [path.name for path in Path("marks").glob("*feedback*")] == ["set-feedback.html"]
    write("set.yaml", set_text(problem(stated(COMMON), *ASK), roster="class.csv"))
    mark()
    assert [path.name for path in Path("marks").glob("*feedback*")] == ["set-feedback.html"]


def test_a_gradebook_needs_a_roster(run):
    write("set.yaml", set_text(problem(stated(COMMON), *ASK)))
    write("a.csv", RESPONSES)
    done = run("mark", "set.yaml", "a.csv", "--gradebook", "moodle")
    assert done.exit_code == 1 and "from a roster" in done.stderr


TICKS = {"question": "Which?", "choices": ["a, b", "c & d", "e"], "answer": ["a, b", "c & d"]}
TINY = {"question": "How rare?", "formula": "risk.exposed / 10000"}
QUIZ = problem(
    stated(COMMON), "risk_ratio", "risk_ratio.interval", TICKS, TINY, "conclusion", vary=True, prompt="A < B & C."
)


def _right(item):
    """By the export's own conditions."""
    if item.find(".//vargte") is not None:
        return f"{(float(item.findtext('.//vargte')) + float(item.findtext('.//varlte'))) / 2:.4f}"
    return "a\\, b,c & d" if item.find(".//render_choice") is not None else "It is higher."


def analysis(people, **keys):
    """Each student has a function that picks a group's item by the group's place, and one that answers it."""
    groups = [group.findall("item") for group in graders.groups(Built(QUIZ, format=2, **keys))]
    items = [item for group in groups for item in group]
    head = ["name", "id", "sis_id", "section", "section_id", "section_sis_id", "submitted", "attempt"]
    for number, item in enumerate(items, 900):
        text = re.sub("<[^>]*>", "", item.findtext("presentation/material/mattext"))
        head += [f"{number}: {html.escape(html.unescape(text))}", "1.0"]
    lines = [[*head, "n correct", "n incorrect", "score"]]
    for (name, id), (pick, answer) in people.items():
        own = [group[pick(place)] for place, group in enumerate(groups)]
        cells = [cell for item in items for cell in ((answer(item), "1.0") if item in own else ("", ""))]
        lines.append([name, id, f"s{id}", "A", "12", "", "2026-03-01 10:00:00 UTC", "1", *cells, "0", "0", "0"])
    with Path("a.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(lines)


@pytest.mark.parametrize("keys", [{"versions": 3}, {"roster": "class.csv"}], ids=["numbered", "roster"])
def test_canvass_student_analysis(run, keys):
    write("class.csv", CANVAS)
    write("set.yaml", set_text(QUIZ, format=2, **keys))
    students = {("Ada Lovelace", "11"): (lambda place: place % 3, _right), ("Li Bo", "12"): (lambda _: 1, lambda _: "")}
    analysis(students, **({"students": CANVAS} if "roster" in keys else keys))
    run("build", "set.yaml")
    done = run("mark", "set.yaml", "a.csv")
    assert done.exit_code == 0 and "not used" not in done.output, done.output
    marks = [[row[name] for name in ("id", "1a", "1b", "1c", "1d", "1e", "out of")] for row in rows("marks")[:2]]
    assert marks == [["11", "1", "1", "1", "1", "", "5"], ["12", "0", "0", "0", "0", "", "5"]]
    assert "(upper limit)" in visible_text(Path("marks/set-feedback-11.html").read_text("utf-8"))


def test_a_student_analysis_of_another_quiz_is_refused(run):
    write("set.yaml", set_text(QUIZ, format=2, versions=3, seed=1))
    analysis({("Ada", "11"): (lambda _: 0, _right)}, versions=3)
    assert "none of the questions" in run("mark", "set.yaml", "a.csv").stderr
