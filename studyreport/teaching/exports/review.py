"""The list for review: what a person must settle, and whatever they have typed there before."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from studyreport.document.prose import Prose
from studyreport.language.wording import plain_text
from studyreport.teaching.exports.grading import as_text, spreadsheet
from studyreport.teaching.marking.marks import Mark, Marked
from studyreport.teaching.marking.review import OURS, THEIRS, Line, Review, key_of, typed_in


def points_text(points: Fraction | None) -> str:
    return "" if points is None else f"{round(float(points), 3):g}"


def _version(marked: Marked) -> str:
    """A learning system may have picked another for each problem, or for each part."""
    picked = dict.fromkeys(solved for _, solved, _ in marked.response.asked)
    versions = [solved.student.id for solved in picked] or [""]
    return versions[0] if len(set(versions)) == 1 else "; ".join(versions)


def who(marked: Marked, is_numbered: bool) -> dict[str, str]:
    person = {"id": as_text(marked.response.id), "name": as_text(marked.response.name)}
    return person | {"version": _version(marked)} if is_numbered else person


def comments_of(marked: Marked) -> str:
    return as_text(" | ".join(f"{name}: {text}" if name else text for name, text in marked.response.comments.items()))


def _of_rows(marked: Marked, review: Review, prose: Prose) -> Iterator[str]:
    """Why a person must look at a whole row."""
    if marked.doubt:
        yield prose.plain("marks.why", cause=marked.doubt)
    if alike := marked.lookalike:
        facts = {"student": alike.sheet.student, "numbered": alike.sheet.set.is_numbered}
        yield prose.plain("marks.lookalike", parts=alike.parts, **facts)
    elif not marked.doubt and key_of(marked.response, "") in review.by_key:
        yield prose.plain("marks.why", cause="commented")


def _of_part(mark: Mark, prose: Prose) -> dict[str, str]:
    cause = mark.verdict.doubt or ("settled" if mark.verdict.status == "given" else "commented")
    cause = "unwritten" if cause == "written" and not mark.written else cause
    return {
        "part": as_text(mark.name),
        "response": as_text(mark.written),
        "why": prose.plain("marks.why", cause=cause, size=len(mark.part.answer.values)),
        "answer": as_text(plain_text(mark.part.short)),
        "out of": points_text(mark.part.question.points),
    }


def _lines(everyone: Sequence[Marked], review: Review, prose: Prose, is_numbered: bool) -> Iterator[Line]:
    """The rows that are in doubt, and then part by part, so that one question is marked at a time."""

    def line(marked: Marked, name: str) -> dict[str, str]:
        row = marked.response
        key = key_of(row, name)
        typed = {heading: as_text(text) for heading, text in typed_in(review.by_key.get(key, {})).items()}
        return who(marked, is_numbered) | {"line": str(row.line or ""), "file": as_text(row.file), "key": key} | typed

    for marked in everyone:
        yield from (line(marked, "") | {"why": why} for why in _of_rows(marked, review, prose))
    marks = ((at, each, mark) for each in everyone for at, mark in enumerate(each.marks))
    for _, marked, mark in sorted(marks, key=lambda entry: entry[0]):
        if mark.points is None or (review.by_key and key_of(marked.response, mark.name) in review.by_key):
            yield line(marked, mark.name) | _of_part(mark, prose)
    for kept in review.left_over:
        yield {heading: as_text(text) for heading, text in kept.items()} | {
            "why": prose.plain("marks.why", cause="orphan")
        }


def review_sheet(everyone: Sequence[Marked], review: Review, prose: Prose, is_numbered: bool) -> str:
    lines = list(_lines(everyone, review, prose, is_numbered))
    has_files = len({marked.response.file for marked in everyone if marked.response.file}) > 1
    unwanted = {"key", *(() if is_numbered else ("version",)), *(() if has_files else ("file",))}
    added = dict.fromkeys([*THEIRS, *(heading for line in lines for heading in typed_in(line))])
    head = [*(heading for heading in OURS if heading not in unwanted), *added, "key"]
    return spreadsheet([map(as_text, head), *([line.get(heading, "") for heading in head] for line in lines)])
