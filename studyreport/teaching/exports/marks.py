"""The files of a class's marks: two spreadsheets, each student's feedback, and a summary of the class."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from studyreport.document.prose import Prose
from studyreport.language.wording import plain_text
from studyreport.render.files import document_files
from studyreport.teaching.exports import Files, SetRendering
from studyreport.teaching.exports.grading import as_text, spreadsheet
from studyreport.teaching.marking.class_page import class_summary
from studyreport.teaching.marking.feedback import feedback
from studyreport.teaching.marking.marks import Mark, Marked


def _points(points: Fraction | None) -> str:
    return "" if points is None else f"{round(float(points), 3):g}"


def _version(marked: Marked) -> str:
    """Moodle may have picked another for each problem."""
    sheet = marked.response.sheet
    versions = [solved.student.id for solved in sheet.problems] if sheet else [""]
    return versions[0] if len(set(versions)) == 1 else "; ".join(versions)


def _who(marked: Marked, is_numbered: bool) -> list[str]:
    person = [as_text(marked.response.id), as_text(marked.response.name)]
    return [*person, _version(marked)] if is_numbered else person


def marks_sheet(everyone: Sequence[Marked], parts: Sequence[str], is_numbered: bool) -> str:
    """A cell that a person must fill is empty, never 0."""
    who = ["id", "name", "version"] if is_numbered else ["id", "name"]
    rows = [[*who, *parts, "total", "out of", "still to mark"]]
    for marked in everyone:
        points = [*(mark.points for mark in marked.marks), marked.points, marked.possible, marked.pending]
        rows.append([*_who(marked, is_numbered), *(map(_points, points) if marked.marks else [""] * (len(parts) + 3))])
    return spreadsheet(rows)


class _Query(NamedTuple):
    marked: Marked
    why: str
    mark: Mark | None = None


def _queries(everyone: Sequence[Marked], prose: Prose) -> Iterator[_Query]:
    """The rows that are in doubt, and then part by part, so that one question is marked at a time."""
    for marked in everyone:
        if marked.doubt:
            yield _Query(marked, prose.plain("marks.why", cause=marked.doubt))
        if alike := marked.lookalike:
            facts = {"student": alike.sheet.student, "numbered": alike.sheet.set.is_numbered}
            yield _Query(marked, prose.plain("marks.lookalike", parts=alike.parts, **facts))
    open_marks = ((at, each, mark) for each in everyone for at, mark in enumerate(each.marks) if mark.points is None)
    for _, marked, mark in sorted(open_marks, key=lambda entry: entry[0]):
        why = prose.plain("marks.why", cause=mark.verdict.doubt, size=len(mark.part.answer.values))
        yield _Query(marked, why, mark)


def review_sheet(everyone: Sequence[Marked], prose: Prose, is_numbered: bool) -> str:
    head = ["id", "name", "version"] if is_numbered else ["id", "name"]
    head += ["line", "part", "response", "why", "answer", "out of"]
    has_files = len({marked.response.file for marked in everyone if marked.response.file}) > 1
    rows = [[*head, "file"] if has_files else head]
    for marked, why, mark in _queries(everyone, prose):
        row = [*_who(marked, is_numbered), str(marked.response.line or "")]
        if mark:
            answer = as_text(plain_text(mark.part.short))
            row += [mark.name, as_text(mark.written), why, answer, _points(mark.part.question.points)]
        else:
            row += ["", "", why, "", ""]
        rows.append([*row, as_text(marked.response.file)] if has_files else row)
    return spreadsheet(rows)


def mark_files(rendering: SetRendering, everyone: Sequence[Marked], format: str, stem: str) -> Files:
    problem_set = rendering.set
    prose = rendering.prose
    yield f"{stem}-marks.csv", marks_sheet(everyone, list(rendering.sheets[0].parts), problem_set.is_numbered)
    yield f"{stem}-review.csv", review_sheet(everyone, prose, problem_set.is_numbered)
    summary = rendering.document([class_summary(problem_set, everyone, prose)])
    yield from document_files(summary, format, rendering.options, f"{stem}-class").items()
    if marked := [each for each in everyone if each.marks]:
        worked = rendering.options.detail == "worked"
        pages = (feedback(problem_set, each, prose, number, worked) for number, each in enumerate(marked, 1))
        ids = [each.response.id or each.response.called for each in marked]
        yield from rendering.documents(format, f"{stem}-feedback", pages, ids)
