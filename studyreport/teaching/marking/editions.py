"""Holds the set as it is now against the records of what was built from it, and may have been handed out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from studyreport.labels import folded
from studyreport.teaching.handout import Entry, Handed, Handout, entry_of
from studyreport.teaching.marking.judging import judge
from studyreport.teaching.marking.marks import Mark, Marked
from studyreport.teaching.model import Student

_CLEAR_LEAD = 2
"""One student's answers show which sheet they had, if this many more are right for it."""


class Comparison(NamedTuple):
    """Of one record with the set, on the sheets of those who responded."""

    students: set[Student]
    """Those that it has a sheet for."""
    changed: list[str]
    """The parts that differ."""
    has_same_answers: bool
    """Whether they differ only in their precision, or in what is accepted."""
    may_have_been_answered: bool
    """Whether the responses leave it open, or show, that they are to this record's sheets and not to the set's."""


def _by_name(handout: Handout) -> dict[str, Handed]:
    """To correct a student's id on the roster changes their numbers, but not their name."""
    times = Counter(handed.name for handed in handout.values())
    return {handed.name: handed for handed in handout.values() if handed.name and times[handed.name] == 1}


def _has_lost(mark: Mark, entry: Entry) -> bool:
    """Whether the response earns less than by the record's ranges. The two have the same answer."""
    if not (mark.written and entry.accepts_more_than(entry_of(mark.solved, mark.part))):
        return False
    answer = mark.part.answer
    values = (now._replace(accepted=was.accepted) for now, was in zip(answer.values, entry.values, strict=True))
    return judge(replace(answer, values=tuple(values)), mark.texts).share > judge(answer, mark.texts).share


def _differs(mark: Mark, entry: Entry) -> bool:
    now = entry_of(mark.solved, mark.part)
    return not (entry.is_like(now) and entry.has_precision_of(now)) or _has_lost(mark, entry)


def _leads(differing: Sequence[tuple[Mark, Entry]]) -> Iterator[int]:
    """For each answer that could tell them apart: 1 if it is right for the record, -1 if for the set, or else 0."""
    for mark, entry in differing:
        if entry.has_answer_of(entry_of(mark.solved, mark.part)):
            if _has_lost(mark, entry):
                yield 1
        elif mark.written:
            was_right = judge(entry.answer, mark.texts).status == "right"
            is_right = mark.found.status == "right"
            yield was_right - is_right


def compared(handout: Handout, everyone: Sequence[Marked]) -> Comparison:
    by_name = _by_name(handout)
    students = set()
    changed: dict[str, None] = {}
    has_same_answers = True
    leads = []
    for marked in everyone:
        differing = []
        for mark in marked.marks:
            student = mark.solved.student
            if handed := handout.get(folded(student.id)) or by_name.get(folded(student.name)):
                students.add(student)
                entry = handed.parts.get(mark.name)
                if entry and _differs(mark, entry):
                    differing.append((mark, entry))
                    changed[mark.name] = None
                    has_same_answers &= entry.is_like(entry_of(mark.solved, mark.part))
        if own := list(_leads(differing)):
            leads.append(sum(own))
    is_open = bool(leads) and (sum(leads) >= 0 or max(leads) >= _CLEAR_LEAD)
    return Comparison(students, list(changed), has_same_answers, is_open)


def is_mismatch(one: Comparison, every: Sequence[Comparison]) -> bool:
    """A draft that was built and then edited is none, if the class plainly had a later build, like the set."""
    built_as_now = {student for other in every if not other.changed for student in other.students}
    return bool(one.changed) and (one.may_have_been_answered or not one.students & built_as_now)
