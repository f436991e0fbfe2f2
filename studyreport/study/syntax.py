"""YAML's own rules: easing the one that pasted tables break, and explaining the rest."""

import re
from typing import NoReturn

import yaml

from studyreport.study.brackets import CLOSERS, first_unclosed
from studyreport.study.nodes import Faults

_OPENS_BLOCK = re.compile(r"(?P<lead>[ -]*)[^#\s-][^#]*?: +(?P<mark>[|>])[-+]?[ \t]*(#.*)?")
_VALUE = re.compile(r"[ -]*[^\s:#][^:#]*: +(?P<value>\S.*)")


def with_block_indents(lines: list[str]) -> str:
    """The text with each block's indentation stated.

    YAML takes a block's indentation from its first line. A pasted table's header starts further right than its
    rows, or with a tab, which YAML would refuse.
    """
    eased = list(lines)
    number = 0
    while number < len(lines):
        opening = _OPENS_BLOCK.fullmatch(lines[number]) if "|" in lines[number] or ">" in lines[number] else None
        start = number = number + 1
        if opening:
            indent = len(opening["lead"])
            while number < len(lines) and (not lines[number].strip() or _indent(lines[number]) > indent):
                number += 1
            depths = [_indent(line) - indent for line in lines[start:number] if line.strip()]
            line = lines[start - 1]
            at = opening.end("mark")
            eased[start - 1] = f"{line[:at]}{min([*depths, 9])}{line[at:]}"
            eased[start:number] = [line if line.strip() else "" for line in lines[start:number]]
    return "\n".join(eased)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def explain(error: yaml.MarkedYAMLError, faults: Faults) -> NoReturn:
    """Reports a syntax error by what the line holds, which says more than the parser's own message."""
    last = max((number for number, line in enumerate(faults.lines) if line.strip()), default=0)
    mark = error.problem_mark or error.context_mark
    row, column = (mark.line, mark.column) if mark else (0, 0)
    if row > last:
        row = last
        column = len(faults.lines[last])
    line = faults.lines[row]
    if "\t" in line[: len(line) - len(line.lstrip())] or line[column : column + 1] == "\t":
        _report_tabs(row, faults)
    if opener := first_unclosed(faults.lines, row):
        place = (opener.row + 1, opener.column + 1)
        faults.stop(place, f"this {opener.mark} is never closed", f"Add the closing {CLOSERS[opener.mark]}.")
    if error.context_mark and error.context_mark.line <= last:
        place = (error.context_mark.line + 1, error.context_mark.column + 1)
        opened = faults.lines[place[0] - 1][place[1] - 1 :]
        if opened and not re.search(r":(\s|$)", opened) and opened[0] not in (*CLOSERS, *"-|>%@`&*!"):
            faults.stop(place, "a key needs a colon and a space after it", "Write it as in 'alpha: 0.05'.")
    value = _VALUE.fullmatch(line)
    if value and value["value"][0] not in "[{" and re.search(r":(\s|$)", value["value"]):
        mend = 'Put the text in quotes, as in title: "Smoking: a cohort study".'
        faults.stop((row + 1, column + 1), "a colon inside text starts a new key in YAML", mend)
    if starts := re.search(r"(?:^\s*|[\[{,]\s*|[:-]\s+)([>|%@`*&!?])", line[: column + 2]):
        mend = f'Put the label in quotes, as in "{starts[1]}50".'
        faults.stop((row + 1, starts.start(1) + 1), f"text that starts with {starts[1]} has a meaning in YAML", mend)
    faults.stop(
        (row + 1, column + 1),
        "this line does not fit with the lines above it",
        "Indent keys of the same level alike, put a space after each colon and a comma between list items,\n"
        "and put text that holds any of : # [ ] { } , ? in quotes.",
    )


def _report_tabs(first: int, faults: Faults) -> NoReturn:
    message = "YAML does not allow a tab here"
    mend = "Indent with spaces: replace each tab with two."
    for row, line in enumerate(faults.lines[first + 1 : first + 20], first + 2):
        if line.startswith("\t") and line.strip():
            faults.add((row, 1), message, mend)
    faults.stop((first + 1, faults.lines[first].index("\t") + 1), message, mend)
