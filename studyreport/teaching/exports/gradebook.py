"""The totals, as a learning system's grade import takes them."""

import re
from collections.abc import Sequence
from typing import Literal

from studyreport.data.tidying.header import loosely
from studyreport.errors import first_few, quote
from studyreport.labels import folded
from studyreport.notices import notify
from studyreport.teaching.exports.grading import as_text, spreadsheet
from studyreport.teaching.exports.handing_back import EMAILS, student_of
from studyreport.teaching.exports.review import comments_of, points_text
from studyreport.teaching.marking.marks import Marked
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.roster import IDS, cell_of

System = Literal["moodle", "canvas"]
_MOST_NAMED = 12
_SIS_IDS = {
    "SIS User ID": ("sis user id", "student id", "student number", "id number"),
    "SIS Login ID": ("sis login id", "login id", "username", *EMAILS),
}
"""Canvas finds the second only beside the first. Each has the roster's headings that may hold it."""
_FURTHER_IDS = {"Integration ID": ("integration id",), "Root Account": ("root account",)}


def _headings(problem_set: ProblemSet) -> list[str]:
    return [heading for heading, _ in problem_set.students[0].columns]


def _assignment(problem_set: ProblemSet) -> str:
    """Canvas's own heading for it, with its id, if the roster has one."""
    own = (
        each for each in _headings(problem_set) if folded(re.sub(r" \(\d+\)$", "", each)) == folded(problem_set.title)
    )
    return as_text(next(own, problem_set.title))


def _for_canvas(problem_set: ProblemSet, marked: Sequence[Marked]) -> str:
    known = set(map(loosely, _headings(problem_set)))
    ids: dict[str, Sequence[str]] = {"ID": ("id",)}
    if any(known.intersection(names) for names in _SIS_IDS.values()):
        ids |= _SIS_IDS | {heading: names for heading, names in _FURTHER_IDS.items() if known.intersection(names)}
    if "section" not in known:
        notify("the roster is not Canvas's own export of its gradebook, so Canvas may ask who each student is")
    ids["Section"] = ("section",)
    possible = sum(question.points for problem in problem_set.problems for question in problem.questions)
    rows = [["Student", *ids, _assignment(problem_set)], ["Points Possible", *[""] * len(ids), f"{float(possible):g}"]]
    for each in marked:
        student = student_of(each)
        cells = (student.called, *(cell_of(student, *names) for names in ids.values()))
        rows.append([*map(as_text, cells), points_text(each.points)])
    return spreadsheet(rows)


def _for_moodle(problem_set: ProblemSet, marked: Sequence[Marked]) -> str:
    """The import stops at a student who has nothing in the column that it goes by, so such a column is left out."""
    ids = [heading for heading in _headings(problem_set) if loosely(heading) in IDS]
    ids = [heading for heading in ids if all(cell_of(student_of(each), loosely(heading)) for each in marked)]
    if not ids:
        notify("Moodle needs an id number, a username or an email address for every student, and the roster has none")
    rows = [[*ids, "Name", as_text(problem_set.title), "Feedback"]]
    for each in marked:
        student = student_of(each)
        cells = (*(cell_of(student, loosely(heading)) for heading in ids), student.called)
        rows.append([*map(as_text, cells), points_text(each.points), comments_of(each)])
    return spreadsheet(rows)


def gradebook(system: System, problem_set: ProblemSet, everyone: Sequence[Marked]) -> str:
    """It has only totals that are final."""
    reasons = {
        "who still have parts for you to mark": [each for each in everyone if each.pending],
        "who have more than one row, until you delete the extra ones from the responses": [
            each for each in everyone if each.doubt == "repeated"
        ],
        "whose answers were not marked": [each for each in everyone if not each.marks],
    }
    for reason, left_out in reasons.items():
        if names := list(dict.fromkeys(quote(each.response.called) for each in left_out)):
            notify(f"the gradebook's file leaves out those {reason}: {first_few(names, _MOST_NAMED)}")
    final = [each for each in everyone if each.marks and not (each.pending or each.doubt)]
    return (_for_canvas if system == "canvas" else _for_moodle)(problem_set, final)
