"""Finds the header among a file's first rows, which may start with a title or with blank lines."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from studyreport.data.extent import Extent
from studyreport.data.row import Row
from studyreport.data.tidying.likeness import is_figure, likenesses
from studyreport.labels import folded

MOST_ROWS_ABOVE = 50


def loosely(name: str) -> str:
    """A column's name without its letter case, and with underscores as spaces."""
    return re.sub(r"[_\s]+", " ", folded(name.replace("\ufeff", "")))


def find_header(rows: Sequence[Row], wanted: Collection[str], extent: Extent) -> tuple[int, int]:
    """The header's index among rows that are not blank, and how many of the wanted names it holds."""
    names = set(map(loosely, wanted))
    matches = [len(names.intersection(map(loosely, row.cells))) for row in rows[:MOST_ROWS_ABOVE]]
    if extent.is_stated or not rows:
        return 0, sum(matches[:1])
    likely = _by_its_looks(rows)
    best = max(
        range(len(matches)), key=lambda index: (matches[index], index == likely, len(rows[index].filled), -index)
    )
    # A value can match one name by chance, as Smoker does in a column called smoker.
    is_only_name = matches[best] == len(names) == 1 and sum(matches[best:]) == 1
    index = best if matches[best] > 1 or is_only_name else likely
    return index, matches[index] if index < len(matches) else 0


def _by_its_looks(rows: Sequence[Row]) -> int:
    sizes = [len(row.filled) for row in rows]
    usual = max(Counter(sizes).items(), key=lambda pair: pair[::-1])[0]
    # A header has a name for nearly every column. Most titles fill one cell or two.
    full = [index for index, size in enumerate(sizes) if size >= max(usual - 1, min(usual, 2))]
    header = full[0]
    for index in full[1:MOST_ROWS_ABOVE]:
        is_apart = rows[index].number > rows[index - 1].number + 1
        if _is_names(rows[index], rows[index + 1 :]):
            if sizes[index] > sizes[header] or (is_apart and sizes[index] >= usual > 1):
                header = index
        elif sizes[index] >= usual:
            break
    return header


def _is_names(row: Row, below: Sequence[Row]) -> bool:
    """Whether none of its cells is like the values under it, which are numbers or come more than once."""
    if any(map(is_figure, row.cells)):
        return False
    columns = likenesses(row.cells, (other.cells for other in below))
    if any(column.could_hold(column.name) for column in columns):
        return False
    return any(column.is_coded or max(column.values.values(), default=0) > 1 for column in columns)
