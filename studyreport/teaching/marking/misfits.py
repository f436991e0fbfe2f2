"""Finds the problems in which hardly any of a class's numbers are right, as when it had other sheets."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from studyreport.teaching.marking.marks import Mark, Marked
from studyreport.teaching.precision import TINY_P

_FEWEST_ANSWERS = 4
_MOST_RIGHT = 0.25
"""Some numbers of one version are right for another by chance."""


class Misfit(NamedTuple):
    problem: str
    """Its number."""
    right: int
    size: int
    """Of the answers that could tell."""


def _could_tell(mark: Mark) -> bool:
    """Whether it is a number that was read, and that other counts would change."""
    question = mark.part.question
    answer = mark.part.answer
    if not mark.found.numbers or {"df", "critical_value"}.intersection(answer.names.quantity):
        return False
    is_constant = all(value.is_own for value in answer.values) and not question.formula
    is_tiny = all(value.form == "p" and value.number < TINY_P for value in answer.values)
    return not (is_constant or is_tiny)


def misfits(everyone: Sequence[Marked]) -> list[Misfit]:
    by_problem = defaultdict(list)
    for marked in everyone:
        for mark in filter(_could_tell, marked.marks):
            by_problem[str(mark.problem)].append(mark.found.status == "right")
    tallies = (Misfit(problem, sum(found), len(found)) for problem, found in by_problem.items())
    return [one for one in tallies if one.size >= _FEWEST_ANSWERS and one.right <= _MOST_RIGHT * one.size]
