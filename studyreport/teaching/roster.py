"""Reads the list of students."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from studyreport.data.source import DataError
from studyreport.data.tidying.header import loosely
from studyreport.errors import Problem, quote
from studyreport.labels import folded, tidy
from studyreport.study.nodes import Faults, Node
from studyreport.teaching import limits
from studyreport.teaching.model import Student
from studyreport.teaching.tables import Listed, read_listed

IDS: tuple[str, ...] = (
    "id",
    "student id",
    "student number",
    "id number",
    "sis user id",
    "username",
    "email",
    "email address",
)
IDS += ("sis login id", "login id")
NAMES = ("name", "student", "student name", "full name")
NAME_PARTS = ("first name", "last name", "surname")
JOINED_NAME_PARTS = ("firstname", "lastname")
"""As Canvas heads them."""
NAME_HEADINGS = (*NAMES, *NAME_PARTS, *JOINED_NAME_PARTS)
_NOBODY = ("points possible", "student, test", "test student", "overall average")
"""What Canvas and Moodle list among the students."""


def name_columns(columns: Sequence[str]) -> list[int]:
    headings = list(map(loosely, columns))
    whole = [headings.index(name) for name in NAMES if name in headings][:1]
    parts = [headings.index(name) for name in NAME_PARTS if name in headings]
    return whole or parts or [headings.index(name) for name in JOINED_NAME_PARTS if name in headings]


def read_roster(path: Path, node: Node, faults: Faults) -> tuple[Student, ...]:
    try:
        if not path.is_file():
            raise DataError("there is no such file", "The path is relative to the problem set.")
        students = _students(read_listed(path, (*IDS, *NAME_HEADINGS), limits.VERSIONS + 3), path, faults)
        if not 0 < len(students) <= limits.VERSIONS:
            raise DataError(f"it must list from 1 to {limits.VERSIONS:,} students", "Give a line for each.")
        return students
    except DataError as error:
        faults.add(node, f"{quote(path.name)}: {error.message}", error.mend)
    return ()


def _students(listed: Listed, path: Path, faults: Faults) -> tuple[Student, ...]:
    columns = list(map(loosely, listed.columns))
    names = name_columns(listed.columns)
    ids = [columns.index(name) for name in IDS if name in columns]
    students = []
    lines: dict[str, int] = {}
    if not (ids or names):
        raise DataError("it has no column 'id' or 'name'", "Start it with a header line, such as: id,name")
    for line, row in listed.rows:
        name = tidy(" ".join(row[at] for at in names))
        again = row[columns.index("redraw")] if "redraw" in columns else ""
        # Moodle exports a column of id numbers whether or not anyone has one.
        own = [as_typed(tidy(row[at])) for at in ids if row[at].strip()] if ids else [as_typed(name)]
        is_canvas_setting = "sis login id" in columns and not (own or name)
        if (folded(name) in _NOBODY and ("sis login id" in columns or not own)) or is_canvas_setting:
            continue
        student = Student(
            "".join(own[:1]),
            name,
            as_typed(tidy(again)).lstrip("0"),
            tuple(own[1:]),
            tuple(zip(listed.columns, row, strict=True)),
        )
        first = lines.setdefault(folded(student.id), line)
        if objection := _objection(student, first if first != line else None):
            faults.problems.append(Problem(*objection, str(path), line, 1, ",".join(row)))
        students.append(student)
    return tuple(students)


def cell_of(student: Student, *headings: str) -> str:
    """The first that the roster has filled for them, under one of these."""
    cells = {loosely(heading): as_typed(tidy(text)) for heading, text in reversed(student.columns)}
    return next(filter(None, map(cells.get, headings)), "")


def as_typed(text: str) -> str:
    """A data frame saves 1001 as 1001.0, which must not change the student's numbers."""
    whole = re.fullmatch(r"(\d+)([.,]0+)?", text)
    return unicodedata.normalize("NFKC", whole[1]) if whole else text


def _objection(student: Student, earlier_line: int | None) -> tuple[str, str] | None:
    mend = "Each line needs an id of its own, since the id decides the numbers."
    if not student.id:
        return "this student has no id", mend
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", student.id):
        mend = "Format the column as text, and fill it again."
        return f"a spreadsheet has shortened the id {quote(student.id)}", mend
    if earlier_line:
        return f"the student {quote(student.id)} is listed twice (first on line {earlier_line})", mend
    if student.redraw and not student.redraw.isdecimal():
        return f"'redraw' is {quote(student.redraw)}, not a whole number", "Leave it empty, or write 1, 2, and so on."
    return None
