"""The items of a Canvas quiz. The export and the reading of its report agree.

An item holds one number, to four decimals, and each group picks on its own. So every item carries its own scenario.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import verbatim
from studyreport.teaching.answer import Value
from studyreport.teaching.fragments import inline, opening
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved

SMALLEST = 0.001
"""A smaller number has too few digits within four decimals, so it is asked for in multiples."""


class Item(NamedTuple):
    solved: Solved
    part: Part
    value: Value | None
    factor: int

    @property
    def html(self) -> str:
        lines = [self.part.text]
        if self.value and self.value.label:
            lines.append(verbatim(f"{self.value.label}:"))
        if self.factor > 1:
            lines.append(self.solved.prose.text("questions.multiplied", factor=self.factor))
        return opening(self.solved, [self.part]) + "".join(f"<p>{inline(line)}</p>" for line in lines)


class Group(NamedTuple):
    """It picks one of its items for each student."""

    name: str
    """Of its part."""
    place: int
    """Among the groups of that part."""
    label: str
    points: Fraction
    items: list[Item]

    @property
    def title(self) -> str:
        return f"{self.name} {self.label}".strip()


def _factor(values: Sequence[Value]) -> int:
    """The power of a thousand that brings the smallest of a group's numbers within reach."""
    smallest = min((abs(value.number) for value in values if value.number and value.form != "p"), default=1)
    return 1 if smallest >= SMALLEST else int(1000 ** min(5, math.ceil(math.log(0.1 / smallest, 1000))))


def _of_a_part(name: str, versions: Sequence[tuple[Solved, Part]]) -> Iterator[Group]:
    """One for each of its numbers. It picks among the versions in which that number is finite."""
    by_label: dict[str, list[tuple[Solved, Part, Value | None]]] = {}
    for solved, part in versions:
        for value in (value for value in part.answer.values if math.isfinite(value.number)):
            by_label.setdefault(value.label, []).append((solved, part, value))
    if not any(part.answer.values for _, part in versions):
        by_label[""] = [(solved, part, None) for solved, part in versions]
    for place, (label, asked) in enumerate(by_label.items()):
        factor = _factor([value for *_, value in asked if value])
        points = asked[0][1].question.points / len(by_label)
        yield Group(name, place, label, points, [Item(*each, factor) for each in asked])


def groups_of(sheets: Sequence[Sheet]) -> Iterator[Group]:
    for versions in zip(*(sheet.named_parts() for sheet in sheets), strict=True):
        yield from _of_a_part(versions[0][0], [(solved, part) for _, solved, part in versions])
