"""Finds a bracket or a quote that was never closed. A parser notices one only later, often on a line that is sound."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import yaml

from studyreport.study import limits

CLOSERS = {"[": "]", "{": "}", '"': '"', "'": "'"}

_QUOTED = r"""  "(?:[^"\\]|\\[\s\S])*"  |  '(?:[^']|'')*'(?!')  """
_LEAD = re.compile(
    rf"""(?P<indent>[ ]*(?:-[ ]+)*)  (?P<key>(?:{_QUOTED}|[^\s"'\[\]{{}}\#][^\#]*?):(?:[ ]+|$))?  (?:&\S+[ ]+)?""",
    re.VERBOSE,
)
"""All that stands before a line's value."""
_TOKEN = re.compile(
    rf"""\#.*  |  {_QUOTED}  |  ["'\[\]{{}},:]  |  [^\s\[\]{{}},](?:[^\[\]{{}},:\#]|:(?=[^\s\[\]{{}},])|(?<!\s)\#)*""",
    re.VERBOSE,
)
"""Within brackets: a comment, quoted text, a mark, or plain text."""


class Mark(NamedTuple):
    mark: str
    row: int
    column: int
    """Both count from 0."""
    follows_text: bool = False


def first_unclosed(lines: Sequence[str], last_row: int) -> Mark | None:
    """Of those that open no later than the row at which the parser stopped."""
    row = 0
    while row <= last_row:
        lead = _LEAD.match(lines[row])
        assert lead
        mark = lines[row][lead.end() : lead.end() + 1]
        end = _end_of_value(lines, row, lead) if mark and mark != "#" else row + 1
        if mark in CLOSERS:
            value = [" " * lead.end() + lines[row][lead.end() :], *lines[row + 1 : end]]
            opener = _unclosed_in(value)
            if opener and not _parser_closes("\n".join([value[0], *lines[row + 1 :]])):
                return opener._replace(row=row + opener.row) if row + opener.row <= last_row else None
        row = end
    return None


def _end_of_value(lines: Sequence[str], row: int, lead: re.Match[str]) -> int:
    """The next row that starts a key or an item, no further in than the one that holds this value."""
    depth = len(lead["indent"]) if lead["key"] else _depth_of_holder(lead["indent"])
    for later in range(row + 1, len(lines)):
        found = _LEAD.match(lines[later])
        assert found
        starts_entry = found["key"] or "-" in found["indent"]
        if starts_entry and len(lines[later]) - len(lines[later].lstrip(" ")) <= depth:
            return later
    return len(lines)


def _depth_of_holder(indent: str) -> int:
    """Of a value with no key on its line: it belongs to its dash, or else to a key further out."""
    return indent.rindex("-") if "-" in indent else len(indent) - 1


def _parser_closes(text: str) -> bool:
    """Whether the bracket that starts this text is sound after all, however oddly its lines are set."""
    if text.lstrip()[0] not in "[{":
        return False
    depth = 0
    with suppress(yaml.YAMLError):
        for event in yaml.parse(text, yaml.BaseLoader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            if isinstance(event, yaml.CollectionEndEvent) and not (depth := depth - 1):
                return True
            if depth > limits.NESTING:
                break
    return False


def _unclosed_in(value: Sequence[str]) -> Mark | None:
    """`value` holds the lines of one value, which starts with a bracket or a quote."""
    text = "\n".join(value).lstrip(" ")
    if text[0] in "\"'":
        is_closed = re.match(_QUOTED, text, re.VERBOSE)
        return None if is_closed else Mark(text[0], 0, value[0].index(text[0]))
    opened: list[Mark] = []
    doubted: Mark | None = None
    for token in _marks(value):
        if token.mark in "\"'":
            return token
        if token.mark in "[{":
            # Rows of a table stand side by side, so one that opens inside another shows where that should have ended.
            if len(opened) > 1 and opened[-1].mark == token.mark and token.follows_text:
                doubted = doubted or opened[-1]
            opened.append(token)
            continue
        innermost = opened.pop()
        if token.mark != CLOSERS[innermost.mark]:
            return doubted or innermost
        if not opened:
            return None
    return doubted or opened[-1]


def _marks(value: Sequence[str]) -> Iterator[Mark]:
    """The brackets, and any quote that its line does not close."""
    follows_text = False
    for row, line in enumerate(value):
        for token in _TOKEN.finditer(line):
            if token[0] in (*CLOSERS, "]", "}"):
                yield Mark(token[0], row, token.start(), follows_text)
                follows_text = False
            elif token[0][0] in "\"'" and line[token.end() : token.end() + 1].isalnum():
                # What seemed to close it is the start of the next text.
                yield Mark(token[0][0], row, token.start())
            elif token[0] == ":":
                follows_text = False
            elif token[0][0] not in ",#":
                follows_text = True
