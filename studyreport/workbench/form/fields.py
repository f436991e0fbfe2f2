"""The parts that a form is made of."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from studyreport.errors import Problem
from studyreport.workbench.form.values import Address

Kind = Literal["text", "label", "lines", "code", "select", "radios", "tick", "button", "file", "paste"]
"""Text is sent as it is typed. A label or code is sent when it is left, since half of one would make no sense."""


class Choice(NamedTuple):
    value: str
    label: str
    note: str = ""


@dataclass(kw_only=True, eq=False)
class Part:
    at: Address | None = None
    """The problems at or under this address are shown here, unless another part is nearer to them."""
    problems: list[Problem] = field(default_factory=list)
    advice: str = ""
    """How to mend a problem in it with the form, where the problem's own mend is a line of YAML."""

    @property
    def parts(self) -> Iterable["Part"]:
        return ()

    @property
    def needs_attention(self) -> bool:
        return bool(self.problems) or any(part.needs_attention for part in self.parts)


@dataclass(kw_only=True, eq=False)
class Field(Part):
    kind: Kind
    name: object
    """Whatever tells it from the other fields, and stays the same from one edit to the next."""
    label: str
    change: Callable[[str], None]
    """Takes what was typed or chosen. A tick gives "yes" or nothing."""
    value: str = ""
    help: str = ""
    placeholder: str = ""
    choices: Sequence[Choice] = ()
    paste: Callable[[str], None] | None = None
    """Takes several cells of a spreadsheet."""
    is_wanted: bool = False
    """Whether all that is wrong with it is that it is still empty."""

    @property
    def id(self) -> str:
        return id_of(self.name)

    @property
    def needs_attention(self) -> bool:
        return self.is_wanted or bool(self.problems)


@dataclass(kw_only=True, eq=False)
class Note(Part):
    text: str
    is_quoted: bool = False
    """Whether it is the report's own words."""
    is_question: bool = False

    @property
    def needs_attention(self) -> bool:
        return self.is_question or bool(self.problems)


@dataclass(kw_only=True, eq=False)
class Sheet(Part):
    """Fields and text in rows and columns."""

    name: object
    caption: str
    header: Sequence[Field | str]
    rows: Sequence[Sequence[Field | str]]
    prompt: str = ""
    """What is said once for all its empty fields."""

    @property
    def parts(self) -> list[Field]:
        return [cell for row in (self.header, *self.rows) for cell in row if isinstance(cell, Field)]


@dataclass(kw_only=True, eq=False)
class Group(Part):
    name: object
    title: str = ""
    members: Sequence[Part]
    layout: Literal["section", "folded", "row", "ticks"] = "section"
    summary: str = ""

    @property
    def parts(self) -> Sequence[Part]:
        return self.members


def id_of(name: object) -> str:
    return "f" + hashlib.sha256(ascii(name).encode()).hexdigest()[:12]


def every(part: Part) -> Iterator[Part]:
    yield part
    for inner in part.parts:
        yield from every(inner)


def button(name: object, label: str, press: Callable[[], Any]) -> Field:
    return Field(kind="button", name=name, label=label, change=lambda _: press())


def tick(name: object, label: str, is_on: bool, turn: Callable[[bool], None]) -> Field:
    return Field(kind="tick", name=name, label=label, value="yes" if is_on else "", change=lambda on: turn(bool(on)))
