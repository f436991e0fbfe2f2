"""A study's values as they were written, each with its place, and the list of what is wrong with them."""

import re
from dataclasses import dataclass, field, replace
from typing import NoReturn

from studyreport.errors import Problem, StudyError, Wanted, quote

_WHOLE = re.compile(r"[-+]?(0|[1-9]\d{0,99})", re.ASCII)
_DECIMAL = re.compile(r"[-+]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_BOOLEANS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}

Place = tuple[int, int] | str
"""A line and column in a file, or the path of keys in a mapping given from Python."""


@dataclass(eq=False, slots=True)
class Scalar:
    place: Place
    text: str
    quoted: bool = False

    @property
    def is_empty(self) -> bool:
        return not self.quoted and self.text in ("", "~", "null")

    def data(self) -> object:
        """The value as JSON has it. `Yes`, `on`, `010`, `1:2` and dates stay text."""
        if self.quoted:
            return self.text
        if _WHOLE.fullmatch(self.text):
            return int(self.text)
        if _DECIMAL.fullmatch(self.text):
            return float(self.text)
        return None if self.is_empty else _BOOLEANS.get(self.text, self.text)


@dataclass(eq=False, slots=True)
class Items:
    place: Place
    items: list["Node"] = field(default_factory=list)

    def data(self) -> object:
        return [item.data() for item in self.items]


@dataclass(eq=False, slots=True)
class Entries:
    place: Place
    values: dict[str, "Node"] = field(default_factory=dict)
    keys: dict[str, Scalar] = field(default_factory=dict)

    def put(self, key: Scalar, value: "Node") -> None:
        self.keys[key.text], self.values[key.text] = key, value

    def data(self) -> object:
        return {key: value.data() for key, value in self.values.items()}


Node = Scalar | Items | Entries


def children(node: Node) -> list[Node]:
    if isinstance(node, Scalar):
        return []
    return node.items if isinstance(node, Items) else list(node.values.values())


def describe(node: Node) -> str:
    """A value as a message names it."""
    if isinstance(node, Scalar):
        return quote(" ".join(node.text.split())) if node.text.strip() else "empty"
    if isinstance(node, Items):
        return "a list" if node.items else "an empty list"
    return "a set of keys and values"


class Faults:
    """Collects a study's problems, so that one run reports them all."""

    def __init__(self, file: str, text: str = "") -> None:
        self.file = file
        self.lines = text.split("\n")
        self.problems: list[Problem] = []

    def afresh(self) -> "Faults":
        """An empty list for the same file."""
        return Faults(self.file, "\n".join(self.lines))

    def __len__(self) -> int:
        return len(self.problems)

    def add(self, where: Node | Place, message: str, mend: str, wanted: Wanted | None = None) -> None:
        self.problems.append(replace(self.at(where, message, mend), wanted=wanted))

    def at(self, where: Node | Place, message: str, mend: str) -> Problem:
        place = where if isinstance(where, tuple | str) else where.place
        if isinstance(place, str):
            return Problem(f"{place}: {message}" if place else message, mend, self.file)
        line, column = place
        return Problem(message, mend, self.file, line, column, self.lines[line - 1] if line <= len(self.lines) else "")

    def stop(self, where: Node | Place, message: str, mend: str) -> NoReturn:
        """For a fault past which nothing more can be read."""
        self.add(where, message, mend)
        raise self.error()

    def error(self) -> StudyError:
        return StudyError(self.problems)
