"""Reads the list of students."""

import re
import unicodedata
from pathlib import Path

from studyreport.data.delimited import Delimited
from studyreport.data.header import loosely
from studyreport.data.source import DataError, FileOptions
from studyreport.errors import Problem, quote
from studyreport.labels import folded, tidy
from studyreport.study.nodes import Faults, Node
from studyreport.teaching import limits
from studyreport.teaching.model import Student

_IDS = ("id", "student id", "student number", "id number", "sis user id", "username", "email", "email address")
_NAMES = ("name", "student", "student name", "full name")
_NAME_PARTS = ("first name", "last name", "surname")


def read_roster(path: Path, node: Node, faults: Faults) -> tuple[Student, ...]:
    try:
        if not path.is_file():
            raise DataError("there is no such file", "The path is relative to the problem set.")
        if path.suffix.lower() in (".xlsx", ".xls", ".ods"):
            raise DataError("a roster cannot be a workbook", "Save it as CSV.")
        source = Delimited(path, FileOptions(), (*_IDS, *_NAMES, *_NAME_PARTS))
        columns = list(map(loosely, source.columns))
        names = [columns.index(name) for name in _NAMES if name in columns][:1]
        names = names or [columns.index(name) for name in _NAME_PARTS if name in columns]
        ids = [columns.index(name) for name in _IDS if name in columns][:1] or names
        if not ids:
            raise DataError("it has no column 'id' or 'name'", "Start it with a header line, such as: id,name")
        students = _students(source, ids, names, [columns.index("redraw")] if "redraw" in columns else [], faults)
        if not 0 < len(students) <= limits.VERSIONS:
            raise DataError(f"it must list from 1 to {limits.VERSIONS:,} students", "Give a line for each.")
        return students
    except DataError as error:
        faults.add(node, f"{quote(path.name)}: {error.message}", error.mend)
    except (OSError, UnicodeError):
        faults.add(node, f"{quote(path.name)} cannot be read as text", "Save it as CSV in UTF-8.")
    return ()


def _students(
    source: Delimited, ids: list[int], names: list[int], redraw: list[int], faults: Faults
) -> tuple[Student, ...]:
    students, lines = [], dict[str, int]()
    for line, row in source.records():
        written, name, again = (tidy(" ".join(row[index] for index in columns)) for columns in (ids, names, redraw))
        student = Student(_as_typed(written), name, _as_typed(again).lstrip("0"))
        first = lines.setdefault(folded(student.id), line)
        if objection := _objection(student, first if first != line else None):
            faults.problems.append(Problem(*objection, str(source.path), line, 1, source.delimiter.join(row)))
        students.append(student)
        if len(students) > limits.VERSIONS:
            break
    return tuple(students)


def _as_typed(text: str) -> str:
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
