"""The files of a class's marks: the spreadsheets, each student's feedback, and a summary of the class."""

from collections.abc import Sequence
from fractions import Fraction

from studyreport.render.files import document_files
from studyreport.teaching.exports import Files, SetRendering, file_names
from studyreport.teaching.exports.grading import spreadsheet
from studyreport.teaching.exports.handing_back import handing_back
from studyreport.teaching.exports.review import comments_of, points_text, review_sheet, who
from studyreport.teaching.marking.class_page import class_summary
from studyreport.teaching.marking.feedback import feedback
from studyreport.teaching.marking.marks import Marked
from studyreport.teaching.marking.review import Review


def _of_part(marked: Marked, name: str) -> Fraction | None:
    points = [mark.points for mark in marked.marks if mark.part_name == name]
    return None if None in points else sum(filter(None, points), Fraction(0))


def marks_sheet(everyone: Sequence[Marked], parts: Sequence[str], is_numbered: bool) -> str:
    """A cell that a person must fill is empty, never 0."""
    has_comments = any(map(comments_of, everyone))
    head = [*who(everyone[0], is_numbered), *parts, "total", "out of", "still to mark"]
    rows = [[*head, "comments"] if has_comments else head]
    for marked in everyone:
        points = [*(_of_part(marked, name) for name in parts), marked.points, marked.possible, marked.pending]
        row = [*who(marked, is_numbered).values(), *(points_text(each if marked.marks else None) for each in points)]
        rows.append([*row, comments_of(marked)] if has_comments else row)
    return spreadsheet(rows)


def _feedback_files(rendering: SetRendering, marked: Sequence[Marked], format: str, stem: str) -> Files:
    worked = rendering.options.detail != "summary"
    pages = (feedback(rendering.set, each, rendering.prose, number, worked) for number, each in enumerate(marked, 1))
    ids = [each.response.id or each.response.called for each in marked]
    files = dict(rendering.documents(format, f"{stem}-feedback", pages, ids))
    yield from files.items()
    if rendering.options.split and not rendering.set.is_numbered:
        by_stem = {name.rpartition(".")[0]: name for name in files}
        names = [by_stem[f"{stem}-feedback-{own}"] for own in file_names(ids)]
        yield from handing_back(stem, list(zip(marked, names, strict=True)), files)


def mark_files(rendering: SetRendering, everyone: Sequence[Marked], review: Review, format: str, stem: str) -> Files:
    problem_set = rendering.set
    prose = rendering.prose
    yield f"{stem}-marks.csv", marks_sheet(everyone, list(rendering.sheets[0].parts), problem_set.is_numbered)
    yield f"{stem}-review.csv", review_sheet(everyone, review, prose, problem_set.is_numbered)
    summary = rendering.document([class_summary(problem_set, everyone, prose)])
    yield from document_files(summary, format, rendering.options, f"{stem}-class").items()
    if marked := [each for each in everyone if each.marks]:
        yield from _feedback_files(rendering, marked, format, stem)
