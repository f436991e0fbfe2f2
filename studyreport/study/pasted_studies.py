"""The forms in which reviews print their studies, rewritten as a line of parts of wholes for each."""

import re
from fractions import Fraction

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.nodes import Entries, Faults, Node, Scalar
from studyreport.study.subtotals import run_summed_by, says_only_subtotal, says_subtotal
from studyreport.study.values import PART_OF_WHOLE, number_in
from studyreport.study.variables import text_of

Line = list[Scalar]

_EVENTS = "(?i:events?|cases|deaths)|n|r"
_TOTAL = "(?i:totals?|size|patients|participants|subjects|randomi[sz]ed|analy[sz]ed)|N|n"
_PAIRINGS = (((0, 1), (2, 3)), ((1, 0), (3, 2)), ((0, 2), (1, 3)), ((2, 0), (3, 1)))
"""Where each group's events and total may stand."""
_FORM = (
    "Give each group one column of events/total, as in 4/120, under the group's name.\n"
    "If the columns are events and totals, it is enough to head each with its group, as Drug events or Drug total."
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


def _pairs_in(headings: Line) -> list[tuple[str, int, int]] | None:
    """Of four columns, the two groups: each one's name, and the places of its events and of its total."""
    for places in _PAIRINGS if len(headings) == 4 else ():
        pairs = []
        for events, total in places:
            group = _group_in(headings[events].text, _EVENTS)
            same = _group_in(headings[total].text, _TOTAL)
            is_distinct = headings[events].text != headings[total].text
            if group is not None and same is not None and folded(group) == folded(same) and is_distinct:
                pairs.append((group, events, total))
        if len(pairs) == 2:
            return pairs
    return None


def with_paired_columns(lines: list[Line], faults: Faults) -> list[Line] | None:
    """Events and totals in four columns, as two of `4/120`. The groups may be named in a line above the header."""
    for place, line in enumerate(lines[:2]):
        headings = line[-4:]
        rows = lines[place + 1 :]
        pairs = _pairs_in(headings)
        if pairs is None or any(len(row) != 5 for row in rows):
            continue
        names = [Scalar(headings[events].place, group) for group, events, _ in pairs]
        if place and not any(name.text for name in names):
            names = [cell for cell in lines[0] if cell.text][-2:]
        if len({folded(name.text) for name in names} - {""}) != 2:
            faults.add(headings[0], "these four columns do not say which group is which", _FORM)
            return None
        body = ([label, *(_over(cells[events], cells[total]) for _, events, total in pairs)] for label, *cells in rows)
        return [[Scalar(line[0].place, ""), *names], *body]
    return lines


def _over(events: Scalar, total: Scalar) -> Scalar:
    return Scalar(events.place, f"{events.text}/{total.text}", quoted=True)


def refuse_other_columns(first: Node, faults: Faults) -> bool:
    """Of pasted strata, by the first row. Of four numbers, the second could as well be those without the event."""
    cells = (
        {key: text_of(first.values[label]) for label, key in first.keys.items()} if isinstance(first, Entries) else {}
    )
    others = [key for key, text in cells.items() if not PART_OF_WHOLE.fullmatch(text)]
    if 0 < len(others) < len(cells):
        mend = "Keep one column of names, and one for each group. Part them with tabs, or with two or more spaces."
        faults.add(others[0], f"the column {quote(others[0].text)} holds no events/total", mend)
        return True
    is_four = len(cells) == 4 and all(number_in(text) is not None for text in cells.values())
    if is_four:
        faults.add(others[0], "the headings do not say what these four columns count", _FORM)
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
