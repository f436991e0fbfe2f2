"""Marks files of responses, once it is known that they answer the set as it now is."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from studyreport.build.cache import relative
from studyreport.build.handouts import ENDING, find_records, named_parts, records_in
from studyreport.build.marks_folder import typed_review, write_marks
from studyreport.build.outcome import counted
from studyreport.errors import Problem, StudyError, first_few, quote
from studyreport.notices import notify
from studyreport.render.options import Options
from studyreport.report.study_file import is_problem_set, parse
from studyreport.teaching.exports import SetRendering
from studyreport.teaching.exports.gradebook import System, gradebook
from studyreport.teaching.exports.marks import mark_files
from studyreport.teaching.handout import Handout, parsed
from studyreport.teaching.marking.editions import Comparison, compared, is_mismatch
from studyreport.teaching.marking.marks import Marked, mark_class
from studyreport.teaching.marking.misfits import misfits
from studyreport.teaching.marking.responses import Response, Responses, read_responses
from studyreport.teaching.marking.review import Review, key_of, matched, with_review
from studyreport.teaching.set_file import read_problem_set

_MOST_NAMED = 12
_TO_GO_ON = (
    "Put the set, its studies and its roster back as they were handed out, and mark again.\n"
    "If the edit is meant, as when it corrects an answer, add --as-edited."
)


class Request(NamedTuple):
    source: Path
    responses: Sequence[Path]
    folder: Path
    format: str
    options: Options
    handout: Path | None = None
    """The record of what was handed out, or its folder, if it is not to be searched for."""
    as_edited: bool = False
    may_replace: bool = False
    split: bool | None = None
    """Whether each student's feedback is a file of its own. Unless it is said, that is so in format 2."""
    gradebook: System | None = None


def _summary(responses: Responses, everyone: Sequence[Marked]) -> list[str]:
    marked = [each for each in everyone if each.marks]
    left = sum(mark.points is None for each in marked for mark in each.marks)
    doubts = sum(bool(each.doubt or each.lookalike) for each in everyone)
    lines = [f"{counted(len(marked), 'response')} marked"]
    if open_items := [counted(size, noun) for size, noun in ((left, "answer"), (doubts, "student")) if size]:
        lines.append(f"for you to review: {' and '.join(open_items)}")
    if alike := [each.response.called for each in everyone if each.lookalike]:
        lines.append(f"answers that fit another version, as after a mix-up of sheets: {_some(alike)}")
    if responses.unused:
        lines.append(f"columns not used: {_some(responses.unused)}")
    return [*lines, *_bad_marks(marked), *_misfits(marked)]


def _bad_marks(marked: Sequence[Marked]) -> Iterator[str]:
    bad = [(each.response, mark) for each in marked for mark in each.marks if mark.verdict.doubt == "bad_mark"]
    for row, mark in bad[:_MOST_NAMED]:
        given = f"your mark {quote(row.given[mark.name])} for {mark.name} of {quote(row.called)}"
        yield f"{given} was not used: it must be a number from 0 to {float(mark.part.question.points):g}"
    if len(bad) > _MOST_NAMED:
        yield f"nor were {len(bad) - _MOST_NAMED:,} more, which are listed for review"


def _of_review(review: Review, everyone: Sequence[Marked]) -> Iterator[str]:
    marks = [(each.response, mark) for each in everyone for mark in each.marks] if review.by_key else []
    used = {key_of(row, mark.name) for row, mark in marks if mark.verdict.status == "given"} & review.by_key.keys()
    comments = sum(len(each.response.comments) for each in everyone)
    if used or comments:
        yield f"from your review: {counted(len(used), 'mark')} and {counted(comments, 'comment')}"
    if whole := sum(bool(line.get("mark")) and not line["part"] for line in review.by_key.values()):
        yield f"not used, but kept: {counted(whole, 'mark')} on a line of the review that names no part"
    if review.left_over:
        yield f"not used, but kept at the end of the review: {counted(len(review.left_over), 'line')} about no response"


def _misfits(marked: Sequence[Marked]) -> Iterator[str]:
    found = misfits(marked)
    for problem, right, size in found:
        yield f"warning: hardly anybody's numbers fit problem {problem}: {right:,} of {size:,} answers are right"
    if found:
        yield "The class may have had other sheets. Compare one with the key before you use these marks."


def _some(names: Sequence[str]) -> str:
    return first_few(list(map(quote, names)), _MOST_NAMED)


def _handout(path: Path) -> Handout | None:
    try:
        return parsed(path.read_bytes())
    except OSError:
        return None


def _handouts(request: Request) -> dict[str, Handout]:
    """By the path to show for each."""
    if request.handout:
        paths = records_in(request.handout, request.source)
    else:
        paths = find_records(request.source, [path.parent for path in (*request.responses, request.folder)])
    found = {relative(path, Path()): _handout(path) for path in paths}
    if request.handout and not any(found.values()):
        mend = f"Give the build's {request.source.stem}{ENDING}, or the folder that holds it."
        raise StudyError([Problem("this is no record of what was handed out", mend, str(request.handout))])
    for name in (name for name, handout in found.items() if handout is None):
        notify(f"{name} cannot be read as a record of what was handed out")
    return {name: handout for name, handout in found.items() if handout}


def _mismatch(request: Request, name: str, found: Comparison, is_rebuilt: bool) -> Problem:
    what = "another precision or a wider range" if found.has_same_answers else "other numbers or answers"
    message = f"the set has changed since it was handed out: {named_parts(found.changed)} had {what}"
    message += f" in the build that {name} records"
    if not is_rebuilt:
        return Problem(message, _TO_GO_ON, str(request.source))
    mend = (
        f"It has been built again since, but the responses do not show that everyone had the new sheets.\n{_TO_GO_ON}"
    )
    return Problem(message, mend, str(request.source))


def _check_against_handouts(request: Request, everyone: Sequence[Marked]) -> None:
    found = {name: compared(handout, everyone) for name, handout in _handouts(request).items()}
    if not found:
        notify(
            "cannot check that the set is as it was handed out, since no record of its build was found. "
            f"Name the build's folder, or its {request.source.stem}{ENDING}, with --handout."
        )
        return
    every = list(found.values())
    is_rebuilt = any(one.students and not one.changed for one in every)
    if mismatches := [name for name, one in found.items() if is_mismatch(one, every)]:
        name = mismatches[0]
        if not request.as_edited:
            raise StudyError([_mismatch(request, name, found[name], is_rebuilt)])
        notify(f"marked by the set as it now is, though {named_parts(found[name].changed)} differed in {name}")
    known = {student for one in every for student in one.students}
    students = dict.fromkeys(mark.solved.student for each in everyone for mark in each.marks)
    if unknown := [student.called for student in students if student not in known]:
        notify(f"cannot check the sheets of {_some(unknown)}, since no build on record has them")


def mark_responses(request: Request) -> tuple[list[str], list[Path]]:
    """What to tell of it, and the files that were written. Raises `StudyError`."""
    source = request.source
    root, faults = parse(source)
    if not is_problem_set(root):
        raise StudyError([Problem("this is not a problem set", "Give the set first, then the responses.", str(source))])
    problem_set = read_problem_set(root, faults, source.parent)
    if request.gradebook and problem_set.is_numbered:
        mend = "Add one to the set, as in roster: class.csv, before it is handed out. Or upload the file of marks."
        raise StudyError([Problem("--gradebook takes the students' ids from a roster", mend, str(source))])
    split = problem_set.format > 1 if request.split is None else request.split
    rendering = SetRendering(problem_set, replace(request.options, split=split))
    paths = list({os.path.realpath(path): path for path in request.responses}.values())
    responses = read_responses(paths, rendering.sheets)
    lines = typed_review(request.folder, source.stem)
    absent = [Response(student.id, student.name, None) for student in problem_set.students]
    review = matched(lines or (), [*responses.rows, *absent])
    responses = responses._replace(rows=[with_review(row, review) for row in responses.rows])
    everyone = mark_class(responses, rendering.sheets)
    _check_against_handouts(request, everyone)
    files = dict(mark_files(rendering, everyone, review, request.format, source.stem))
    if request.gradebook:
        files[f"{source.stem}-{request.gradebook}-grades.csv"] = gradebook(request.gradebook, problem_set, everyone)
    inputs = (source, *problem_set.files)
    write_marks(
        request.folder, source.stem, files, paths, inputs, request.may_replace, has_read_review=lines is not None
    )
    return [*_summary(responses, everyone), *_of_review(review, everyone)], [request.folder / name for name in files]
