"""A piece of the author's Markdown, where it is written, and the names in it that stand for results."""

import re
from collections.abc import Callable
from typing import NamedTuple

from studyreport.errors import Objection, Problem, printable
from studyreport.study.nodes import Faults, Node, Place, Scalar

SECTIONS = ("background", "methods", "results", "discussion", "declarations")
OF_THE_ABSTRACT = ("background", "objective", "methods", "conclusions")
PLACEHOLDER = re.compile(r"(?P<code>`+)[^`]*(?P=code)|\{\{(?P<name>[^{}\n]*)\}\}")
"""Braces inside a code span stay as they are."""


class Passage(NamedTuple):
    name: str
    markdown: str
    file: Faults
    """That of the study, or of a Markdown file."""
    start: Place

    def problem(self, written: str, message: str, mend: str) -> Problem:
        """At the first place where these characters stand."""
        return self.file.at(_next_place(written, self.start, self.file), message, mend)

    def names(self) -> list[tuple[str, Place]]:
        found = []
        place = self.start
        for match in PLACEHOLDER.finditer(self.markdown):
            if match["name"] is not None:
                place = _next_place(match[0], place, self.file)
                found.append((match["name"].strip(), place))
        return found


def names_in_braces(text: str) -> list[str]:
    return [found["name"].strip() for found in PLACEHOLDER.finditer(text) if found["name"] is not None]


def cleaned(text: str) -> str:
    return "\n".join(printable(line.expandtabs(4), "") for line in text.split("\n"))


def markdown_of(node: Node | None) -> str:
    return cleaned(node.text) if isinstance(node, Scalar) else ""


def vet_placeholders(node: Node | None, faults: Faults, objection: Callable[[str], Objection]) -> None:
    if isinstance(node, Scalar):
        for name, place in Passage("", node.text, faults, node.place).names():
            if found := objection(name):
                faults.add(place, *found)


def _next_place(written: str, after: Place, faults: Faults) -> Place:
    if isinstance(after, tuple):
        for number, line in enumerate(faults.lines[after[0] - 1 :], after[0]):
            if (column := line.find(written, after[1] - 1 if number == after[0] else 0)) >= 0:
                return number, column + 1
    return after
