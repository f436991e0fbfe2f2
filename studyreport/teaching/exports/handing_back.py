"""What gets each student's own feedback to them: a list for a mail merge, and a zip for Moodle."""

import re
from collections.abc import Mapping, Sequence

from studyreport.render.archive import zipped
from studyreport.teaching.exports import Files
from studyreport.teaching.exports.grading import as_text, spreadsheet
from studyreport.teaching.exports.review import points_text
from studyreport.teaching.marking.marks import Marked
from studyreport.teaching.model import Student
from studyreport.teaching.roster import cell_of

EMAILS = ("email", "email address", "e mail")


def student_of(marked: Marked) -> Student:
    assert marked.response.sheet
    return marked.response.sheet.student


def _address(student: Student) -> str:
    known = (cell_of(student, *EMAILS), student.id, *student.aliases)
    return next((each for each in known if "@" in each), "")


def _for_moodle(student: Student, name: str) -> str | None:
    """Moodle cuts the name at its underscores, and knows the student by the number in its grading worksheet."""
    if not (found := re.fullmatch(r"\D*(\d+)", cell_of(student, "identifier"))):
        return None
    person = re.sub(r"[^\w ]|_", "", student.name).strip() or "Student"
    return f"{person}_{found[1]}_assignsubmission_file_{name}"


def handing_back(stem: str, named: Sequence[tuple[Marked, str]], files: Mapping[str, str | bytes]) -> Files:
    """`named` has each student's marks, with the name of their file. One who has two rows is sent neither."""
    named = [(marked, name) for marked, name in named if marked.doubt != "repeated"]
    rows = [["id", "name", "email", "total", "out of", "still to mark", "attachment"]]
    for marked, name in named:
        student = student_of(marked)
        points = map(points_text, (marked.points, marked.possible, marked.pending))
        rows.append([*map(as_text, (student.id, student.name, _address(student))), *points, as_text(name)])
    yield f"{stem}-mail.csv", spreadsheet(rows)
    uploads = {own: files[name] for marked, name in named if (own := _for_moodle(student_of(marked), name))}
    if uploads:
        yield f"{stem}-feedback-for-moodle.zip", zipped(uploads)
