"""Sets a table that is too wide for the page in parts, each with the labels of the rows."""

import re
from collections.abc import Sequence
from itertools import groupby

from studyreport.document.blocks import Cell, Formula, Tabular
from studyreport.document.widths import PAGE, column_widths
from studyreport.language.wording import plain_text

_SMALLEST_SCALE = 0.85
"""A table is easier to read a little smaller than in parts."""


def parts_of(table: Tabular, may_wrap: bool = False, labels: int = 0) -> list[Tabular]:
    """`labels` is the number of columns that each part repeats, or else those before the first figures."""
    if may_wrap and sum(column_widths(table)) > PAGE:
        table = with_whole_brackets(table)
    widths = column_widths(table)
    labels = labels or max(1, len(table.align) - len(table.align.lstrip("l")))
    if sum(widths) * _SMALLEST_SCALE <= PAGE or labels == len(widths):
        return [table]
    room = PAGE - sum(widths[:labels])
    fewest = len(_runs(widths, labels, room))
    # The parts are evened out, so that the last is not left with a single column.
    while room > 0 and len(_runs(widths, labels, room - 1)) == fewest:
        room -= 1
    return [_part(table, [*range(labels), *run]) for run in _runs(widths, labels, room)]


def _whole_brackets(cell: Cell) -> Cell:
    if isinstance(cell.content, Formula):
        return cell
    breaks = re.compile(r" (?!\()")
    return cell._replace(content=tuple(span._replace(text=breaks.sub("\u00a0", span.text)) for span in cell.content))


def with_whole_brackets(table: Tabular) -> Tabular:
    """A figure may then break only before its bracket, as an estimate does before its interval."""

    def kept(row: Sequence[Cell]) -> tuple[Cell, ...]:
        return tuple(
            _whole_brackets(cell) if align == "r" else cell for cell, align in zip(row, table.align, strict=False)
        )

    return table._replace(body=tuple(map(kept, table.body)), foot=tuple(map(kept, table.foot)), wraps=True)


def _runs(widths: Sequence[float], start: int, room: float) -> list[range]:
    """The columns from `start` on, as many at a time as there is room for."""
    runs = []
    for column in range(start + 1, len(widths)):
        if sum(widths[start : column + 1]) > room:
            runs.append(range(start, column))
            start = column
    return [*runs, range(start, len(widths))]


def _part(table: Tabular, columns: Sequence[int]) -> Tabular:
    def cut(row: Sequence[Cell]) -> tuple[Cell, ...]:
        owners = [index for index, cell in enumerate(row) for _ in range(cell.span)]
        kept = groupby(owners[column] for column in columns)
        return tuple(row[index]._replace(span=len(list(covered))) for index, covered in kept)

    head, body, foot = (tuple(map(cut, rows)) for rows in (table.head, table.body, table.foot))
    head = tuple(row for row in head if not all(map(is_blank, row)))
    return table._replace(head=head, body=body, foot=foot, align="".join(table.align[column] for column in columns))


def is_blank(cell: Cell) -> bool:
    return not isinstance(cell.content, Formula) and not plain_text(cell.content)
