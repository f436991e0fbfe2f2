"""Reads a table pasted as text into the nested form: row label → column label → count."""

import re
from collections.abc import Collection

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.nodes import Entries, Faults, Place, Scalar
from studyreport.study.pasted_studies import Line, is_all_parts, with_paired_columns, without_subtotals
from studyreport.study.values import PART_OF_WHOLE, number_in
from studyreport.study.variables import distinct_labels

# Of separators that fit equally well, the first is taken.
_SEPARATORS = ("\t", r"\|", ";", " {2,}", ",", " +")
_RULE = re.compile(r"[-=+|:_\s]*|[,;\s]*")


def read_pasted(block: Scalar, known: Collection[str], faults: Faults) -> tuple[Entries, str] | None:
    """The table, and the folded word in its corner.

    `known` holds the variables' names and levels, folded; it tells a header of numbers from a row of counts.
    """
    lines = [line for line in _located_lines(block, faults) if not _RULE.fullmatch(line[0])]
    if not 1 < len(lines) <= 2 * limits.LEVELS or len(block.text) > 30 * limits.LEVELS**2:
        mend = "Start it with 'counts: |', then a header line, then a line for each row. Or give a list of rows."
        faults.add(block, f"a pasted table needs a header line and from 2 to {limits.LEVELS} rows", mend)
        return None
    before = len(faults)
    splits = ([_split(*line, separator) for line in lines] for separator in _SEPARATORS)
    if (split := with_paired_columns(max(splits, key=_fit), faults)) is None:
        return None
    header, *rows = split
    if all(map(is_all_parts, split[:2])):
        mend = "Add a header line above it that names the groups, as in Study  Drug  Placebo"
        faults.add(header[0], "the first line holds counts, not the columns' labels", mend)
        return None
    if len(header) == 2 and PART_OF_WHOLE.fullmatch(header[1].text):
        header, rows = [Scalar(block.place, ""), Scalar(block.place, "Events")], [header, *rows]
    size = max({len(row) for row in rows}, key=lambda size: (size - len(header) in (0, 1), size)) - 1
    corner = Scalar(block.place, "")
    if not header[0].text or len(header) == size + 1:
        corner, *header = header
        if corner.text and _lacks_header(header, known):
            faults.add(corner, "the first line holds counts, not the columns' labels", "Add a header line above it.")
            return None
    rows = without_subtotals(rows, faults)
    # Papers head events and totals n and N.
    distinct_labels([label for label in header if label.text != "n" or "N" not in (h.text for h in header)], faults)
    distinct_labels([row[0] for row in rows], faults)
    table = Entries(block.place)
    for label, *cells in rows:
        if len(cells) != len(header):
            message = f"the row {quote(label.text)} has {len(cells)} counts, but the header has {len(header)} columns"
            mend = "Separate the cells of every line in the same way: tabs, two or more spaces, | , or ;"
            faults.add(label, message, mend)
        table.put(label, row := Entries(label.place))
        for column, cell in zip(header, cells, strict=False):
            row.put(column, cell)
    return (table, folded(re.split(r"[/\\]", corner.text)[0])) if len(faults) == before else None


def _located_lines(block: Scalar, faults: Faults) -> list[tuple[str, Place]]:
    """Each line of the block with the place where it starts, or the block's own place if that cannot be told."""
    located = []
    for offset, text in enumerate(block.text.split("\n")):
        place = block.place
        if isinstance(place, tuple) and place[0] + offset < len(faults.lines):
            source = faults.lines[place[0] + offset]
            if source.endswith(text):
                place = (place[0] + offset + 1, len(source) - len(text) + 1)
        located.append((text, place))
    return located


def _split(text: str, place: Place, separator: str) -> Line:
    cells = []
    start = len(text) - len(text.lstrip(" "))
    if separator == r"\|" and text[start : start + 1] == "|":
        start += 1
    cell = re.compile(rf'(?: *"(?P<quoted>(?:[^"]|"")*)" *?|(?P<bare>.*?))(?:{separator}|$)')
    while start < len(text) and (match := cell.match(text, start)):
        bare = match["bare"] or ""
        shift = start + len(bare) - len(bare.lstrip())
        at = place if isinstance(place, str) else (place[0], place[1] + shift)
        cells.append(Scalar(at, (match["quoted"] or "").replace('""', '"') or bare.strip(), quoted=True))
        start = match.end()
    while len(cells) > 1 and not cells[-1].text:
        cells.pop()
    return cells or [Scalar(place, "")]


def _fit(lines: list[Line]) -> tuple[bool, int, int]:
    """How well a separator fits: it splits the header, rows have the header's length, and their cells are numbers."""
    header, *rows = lines
    if all(len(row) > 1 and all(PART_OF_WHOLE.fullmatch(cell.text) for cell in row[1:]) for row in rows):
        return True, len(rows) + all(len(row) - len(header) in (0, 1) for row in rows), len(rows)
    matching = [row for row in rows if len(row) > 2 and len(row) - len(header) in (0, 1)]
    numeric = sum(all(number_in(cell.text) is not None for cell in row[1:]) for row in matching)
    return len(header) > 1, len(matching), numeric


def _lacks_header(labels: Line, known: Collection[str]) -> bool:
    """Numbers in the header are labels if they are declared levels, or codes that count up from 0 or 1."""
    numbers = [number_in(label.text) for label in labels]
    if any(number is None for number in numbers) or all(folded(label.text) in known for label in labels):
        return False
    codes = sorted(number for number in numbers if number is not None)
    return codes not in (list(range(len(codes))), list(range(1, len(codes) + 1)))


def read_pasted_row(block: Scalar, faults: Faults) -> Entries | None:
    """A one-way table as text: a line for each level and its count, or a line of labels over a line of counts."""
    lines = [line for line in _located_lines(block, faults) if not _RULE.fullmatch(line[0])][: 2 * limits.LEVELS]
    for separator in _SEPARATORS:
        split = [_split(*line, separator) for line in lines]
        if len(split) == 2 and len(split[0]) == len(split[1]) > 1 and number_in(split[0][-1].text) is None:
            split = [list(pair) for pair in zip(*split, strict=True)]
        if len(split) > 1 and all(len(line) == 2 for line in split):
            pairs = split[number_in(split[0][1].text) is None :]
            row = Entries(block.place)
            for label, count in pairs:
                row.put(label, count)
            return row if distinct_labels([label for label, _ in pairs], faults) else None
    faults.add(block, "these are not the counts of one variable", "Give a count for each level, as in [315, 108, 101].")
    return None
