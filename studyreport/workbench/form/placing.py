"""Puts each problem at the field that it is about."""

from collections.abc import Iterator, Sequence

from studyreport.errors import Problem
from studyreport.study.nodes import Entries, Items, Node, Place
from studyreport.workbench.form.fields import Field, Part, every
from studyreport.workbench.form.values import Address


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


def place(form: Part, problems: Sequence[tuple[Address, Problem]]) -> None:
    parts = [(part.at, part) for part in every(form) if part.at is not None]
    for at, problem in problems:
        around = [(own, part) for own, part in parts if at[: len(own)] == own]
        own, part = max(around, key=lambda found: (len(found[0]), isinstance(found[1], Field)), default=((), form))
        if isinstance(part, Field) and own == at and not part.value:
            part.is_wanted = True
        else:
            part.problems.append(problem)
