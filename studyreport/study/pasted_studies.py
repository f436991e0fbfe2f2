"""The forms in which reviews print their studies, rewritten as a line of parts of wholes for each."""

import re
from collections.abc import Sequence
from fractions import Fraction

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.nodes import Faults, Scalar
from studyreport.study.subtotals import run_summed_by, says_only_subtotal, says_subtotal
from studyreport.study.values import PART_OF_WHOLE, number_in

Line = list[Scalar]

_EVENTS = "(?i:events?|cases|deaths)|n|r"
_TOTAL = "(?i:totals?|size|patients|participants|subjects|randomi[sz]ed|analy[sz]ed)|N|n"
_FORM = (
    "Give each group one column of events/total, as in 4/120, under the group's name.\n"
    "Or head the four columns with a group and a word, as in Drug events, Drug total, Placebo events, Placebo total."
)


def is_all_parts(line: Line) -> bool:
    """Whether it is a label and two or more parts of wholes. 2019/20 is none."""
    found = [_numbers(cell) for cell in line[1:]]
    return len(found) > 1 and all(len(numbers) == 2 and numbers[0] <= numbers[1] for numbers in found)


def _numbers(cell: Scalar) -> list[Fraction]:
    match = PART_OF_WHOLE.fullmatch(cell.text)
    numbers = map(number_in, (match["part"], match["whole"]) if match else (cell.text,))
    return [Fraction(number) for number in numbers if number is not None and abs(number.adjusted()) < 30]


def _group_in(heading: str, word: str) -> str | None:
    """The Drug of `Drug events` and of `Events (Drug)`; empty if the heading is only the word."""
    found = re.fullmatch(rf"(?:{word})|(.+?)[\s_.,:(-]+(?:{word})\)?|(?:{word})[\s_.,:(-]+(?:in )?(.+?)\)?", heading)
    return (found[1] or found[2] or "") if found else None


def _groups_in(headings: Line) -> list[str] | None:
    """The two groups of four columns, each of events and then of a total."""
    if len(headings) != 4 or headings[0].text == headings[1].text:
        return None
    groups = []
    for events, total in (headings[:2], headings[2:]):
        group, same = _group_in(events.text, _EVENTS), _group_in(total.text, _TOTAL)
        if group is None or same is None or folded(group) != folded(same):
            return None
        groups.append(group)
    return groups


def with_paired_columns(lines: list[Line], faults: Faults) -> list[Line] | None:
    """Events and totals in four columns, as two of `4/120`. The groups may be named in a line above the header."""
    for place, line in enumerate(lines[:2]):
        groups, rows = _groups_in(line[-4:]), lines[place + 1 :]
        if groups is None or any(len(row) != 5 for row in rows):
            continue
        names = [Scalar(heading.place, group) for heading, group in zip(line[-4::2], groups, strict=True)]
        if place and not any(groups):
            names = [cell for cell in lines[0] if cell.text][-2:]
        if len({folded(name.text) for name in names} - {""}) != 2:
            faults.add(line[-4], "these four columns do not say which group is which", _FORM)
            return None
        return [[Scalar(line[0].place, ""), *names], *([row[0], _over(*row[1:3]), _over(*row[3:])] for row in rows)]
    return lines


def _over(events: Scalar, total: Scalar) -> Scalar:
    return Scalar(events.place, f"{events.text}/{total.text}", quoted=True)


def refuse_four_columns(first: Sequence[object], where: Scalar, faults: Faults) -> bool:
    """Under other headings, the second of each pair could as well be those without the event."""
    is_four = len(first) == 4 and all(isinstance(cell, Scalar) and number_in(cell.text) is not None for cell in first)
    if is_four:
        faults.add(where, "the headings do not say what these four columns count", _FORM)
    return is_four


def without_subtotals(rows: list[Line], faults: Faults) -> list[Line]:
    """A line goes only if it is called a subtotal, and is one."""
    lines = [[number for cell in row[1:] for number in _numbers(cell)] for row in rows]
    kept = []
    for index, row in enumerate(rows):
        label = row[0].text
        is_bare = says_only_subtotal(label)
        if says_subtotal(label) and run_summed_by(lines, index, least=1 if is_bare else 2):
            continue
        if is_bare and len(rows) > 2:
            mend = "Correct the count that was mistyped, or remove this line. If it is no sum, give it a longer name."
            faults.add(row[0], f"{quote(label)} is not the sum of the lines next to it", mend)
        kept.append(row)
    return kept
