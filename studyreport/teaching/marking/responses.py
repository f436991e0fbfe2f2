"""Reads a class's responses: the blank sheet filled in, a form's export, or a report of Moodle's or Canvas's."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from studyreport.data.source import DataError
from studyreport.errors import Problem, StudyError
from studyreport.teaching import limits
from studyreport.teaching.marking import canvas_report, moodle_report
from studyreport.teaching.marking.headings import part_columns
from studyreport.teaching.marking.people import People, Person
from studyreport.teaching.roster import IDS, NAME_HEADINGS
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved
from studyreport.teaching.tables import Listed, read_listed


class Response(NamedTuple):
    id: str
    name: str
    sheet: Sheet | None
    """None if the row cannot be told to be anyone's."""
    doubt: str = ""
    """Why it has no sheet."""
    file: str = ""
    line: int = 0
    answers: Mapping[str, Sequence[str]] = {}
    """By the name of each part that its file has: the whole response, or a text for each number."""
    given: Mapping[str, str] = {}
    """The marks that a person has given."""
    is_blank: bool = True
    comments: Mapping[str, str] = {}
    """A person's, by part. One on the whole row has no name."""
    pieces: Sequence[tuple[str, Solved, Part]] = ()
    """What was asked, if a learning system picked a version for each number."""

    @property
    def asked(self) -> Sequence[tuple[str, Solved, Part]]:
        return self.pieces or list(self.sheet.named_parts() if self.sheet else ())

    @property
    def called(self) -> str:
        return self.name or self.id or f"Line {self.line}"


def as_written(texts: Sequence[str]) -> str:
    return "; ".join(text.strip() for text in texts) if any(map(str.strip, texts)) else ""


class Responses(NamedTuple):
    rows: list[Response]
    unused: list[str]
    """The headings of other columns, but for those that say who a student is."""


class _File:
    """Raises `DataError`."""

    def __init__(self, name: str, listed: Listed, sheets: Sequence[Sheet]) -> None:
        self.name = name
        self.sheets = sheets
        self.columns = part_columns(listed.columns, sheets)
        has_parts = any(one.whole is not None or one.each for one in self.columns.values())
        is_from_moodle = not has_parts and moodle_report.Report.is_one(listed)
        self.report = moodle_report.Report(listed, sheets) if is_from_moodle else None
        if not (self.columns or self.report):
            mend = "Start each heading as the blank sheet does."
            raise DataError("no column is headed with a part, such as 1a", mend)
        self.places = [at for one in self.columns.values() for at in one.places]
        taken = {*self.places, *(self.report.places if self.report else ())}
        free = [at for at in range(len(listed.columns)) if at not in taken]
        self.people = People(listed.columns, free, sheets)
        self._check_that_sheets_are_known()
        taken |= {*self.people.ids, *self.people.names, *self.people.versions}
        self.unused = [text for at, text in enumerate(listed.columns) if at not in taken and text.strip()]

    def _check_that_sheets_are_known(self) -> None:
        problem_set = self.sheets[0].set
        if not (problem_set.is_numbered or self.people.ids or self.people.names):
            raise DataError("it has no column 'id' or 'name'", "Add one, with what the roster has.")
        if len(self.sheets) == 1 or (problem_set.is_numbered and self.people.versions):
            return
        if self.report and self.report.is_cloze:
            if not self.report.tells_versions and any(problem.varies for problem in problem_set.problems):
                mend = "In Moodle's Responses report, tick 'right answer', and download it again."
                raise DataError("it does not say which version of each problem Moodle picked for a student", mend)
        elif problem_set.is_numbered:
            mend = "Add one, with the number at the head of each student's sheet."
            raise DataError("it has no column 'version'", mend)

    def _person(self, cells: Sequence[str]) -> Person:
        person = self.people.person(cells)
        if not (self.report and self.report.is_cloze):
            return person
        needs_no_version = self.report.tells_versions or not self.people.versions
        if person.doubt == "no_version" and needs_no_version:
            person = person._replace(sheet=self.sheets[0], doubt="")
        if not (person.sheet and self.report.tells_versions):
            return person
        if problems := self.report.problems(cells):
            return person._replace(sheet=person.sheet.with_problems(problems))
        return person._replace(sheet=None, doubt="no_such_answers")

    def _answers(self, cells: Sequence[str], sheet: Sheet, line: int) -> Mapping[str, Sequence[str]]:
        if self.report:
            return self.report.answers(cells, sheet, line)
        parts = sheet.parts
        found = {name: columns.texts(cells, parts[name]) for name, columns in self.columns.items()}
        return {name: texts for name, texts in found.items() if texts is not None}

    def response(self, line: int, cells: Sequence[str]) -> Response:
        person = self._person(cells)
        answers = self._answers(cells, person.sheet, line) if person.sheet else {}
        given = {name: cells[one.mark].strip() for name, one in self.columns.items() if one.mark is not None}
        is_filled = any(cells[at].strip() for at in self.places)
        is_handed_in = self.report is not None and self.report.is_handed_in(cells)
        return Response(*person, self.name, line, answers, given, not (is_filled or is_handed_in))


def _from_canvas(name: str, listed: Listed, sheets: Sequence[Sheet]) -> Responses:
    report = canvas_report.Report(listed, sheets)
    people = People(listed.columns, report.people, sheets)
    rows = []
    for line, cells in listed.rows:
        person = people.person(cells)
        if person.doubt == "no_version":
            person = person._replace(sheet=sheets[0], doubt="")
        pieces, answers = report.pieces(cells)
        rows.append(Response(*person, name, line, answers, is_blank=not answers, pieces=pieces))
    return Responses(rows, report.unused)


def _read(path: Path, sheets: Sequence[Sheet]) -> Responses:
    wanted = (*IDS, *NAME_HEADINGS, "version", *moodle_report.HEADINGS, *canvas_report.HEADINGS, *sheets[0].parts)
    listed = read_listed(path, wanted, limits.RESPONSES)
    if len(listed.rows) > limits.RESPONSES:
        raise DataError(f"it is over the limit of {limits.RESPONSES:,} rows", "Split it.")
    if canvas_report.is_one(listed):
        found = _from_canvas(str(path), listed, sheets)
    else:
        file = _File(str(path), listed, sheets)
        found = Responses([file.response(line, cells) for line, cells in listed.rows], file.unused)
    if all(row.is_blank for row in found.rows):
        raise DataError("it holds no answers", "Fill in a row for each student.")
    return found


def _without_unasked(rows: Sequence[Response]) -> list[Response]:
    """A part that nobody has anything for may have been answered on paper."""
    asked = {name for row in rows for name, texts in row.answers.items() if any(map(str.strip, texts))}
    return [row._replace(answers={name: texts for name, texts in row.answers.items() if name in asked}) for row in rows]


def read_responses(paths: Sequence[Path], sheets: Sequence[Sheet]) -> Responses:
    """The rows of each file in turn. Raises `StudyError`."""
    rows = []
    unused = []
    problems = []
    for path in paths:
        try:
            found = _read(path, sheets)
        except DataError as error:
            problems.append(Problem(error.message, error.mend, str(path)))
        else:
            rows += found.rows
            unused += found.unused
    if problems:
        raise StudyError(problems)
    return Responses(_without_unasked(rows), list(dict.fromkeys(unused)))
