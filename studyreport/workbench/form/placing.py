"""Puts each problem at the field that it is about."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from studyreport.errors import Problem
from studyreport.study.nodes import Entries, Items, Node, Place
from studyreport.workbench.form.fields import Field, Part, every
from studyreport.workbench.form.values import Address

_NAMES_A_KEY = re.compile(r": [\[{]|'[a-z_]+(: \w+)?'")


@dataclass(frozen=True)
class Advised(Problem):
    in_the_text: str = ""


def places_in(node: Node, at: Address = ()) -> Iterator[tuple[Place, Address]]:
    """Where each key and value starts. A mapping comes before its first key, which starts at the same place."""
    yield node.place, at
    if isinstance(node, Entries):
        for key, value in node.values.items():
            yield node.keys[key].place, (*at, key)
            yield from places_in(value, (*at, key))
    elif isinstance(node, Items):
        for index, item in enumerate(node.items):
            yield from places_in(item, (*at, index))


def address_of(problem: Problem, root: Node, file: str) -> Address:
    """That of the whole file, for a problem in another file or in no place."""
    if problem.file != file or problem.line is None:
        return ()
    place = (problem.line, problem.column or 1)
    before = [(start, at) for start, at in places_in(root) if isinstance(start, tuple) and start <= place]
    at = max(before, key=lambda found: found[0], default=(place, ()))[1]
    return (*at, problem.wanted.key) if problem.wanted else at


def _advised(problem: Problem, advice: str) -> Problem:
    if advice and _NAMES_A_KEY.search(problem.mend):
        return Advised(problem.message, advice, in_the_text=problem.mend)
    return problem


def place(form: Part, problems: Sequence[tuple[Address, Problem]]) -> None:
    parts = [(part.at, part) for part in every(form) if part.at is not None]
    advisers = [part for part in every(form) if part.advice]
    for at, problem in problems:
        around = [(own, part) for own, part in parts if at[: len(own)] == own]
        own, part = max(around, key=lambda found: (len(found[0]), isinstance(found[1], Field)), default=((), form))
        if isinstance(part, Field) and own == at and not part.value:
            part.is_wanted = True
        else:
            advice = next((each.advice for each in reversed(advisers) if part in every(each)), "")
            shown = _advised(problem, advice)
            if shown.message not in (other.message for other in part.problems):
                part.problems.append(shown)
