"""Finds the rows of grouped data that add up the others, whatever they are called: Persons, Combined or nothing."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import isclose, prod

from studyreport.data.raw import number_of
from studyreport.data.row import Row
from studyreport.study.rows.columns import Column
from studyreport.study.rows.spellings import spelling

MOST_ROWS = 5_000
"""A longer file is not searched, because that would take longer than counting it."""

_BEYOND_CHANCE = 200
"""A count of n is the sum of others about once in n times, so the product of such counts gives the odds."""

Cell = tuple[int | str, ...]
"""A column of amounts, and the labels that some rows share."""


def doubling(rows: Sequence[Row], labels: Sequence[Column], amounts: Sequence[Column]) -> tuple[Row, int] | None:
    """The first such row, and the column whose value tells them from the rest."""
    places = {column.index for column in amounts}
    for place in range(min((len(row.cells) for row in rows), default=0)):
        if place in places:
            continue
        cells = defaultdict[Cell, defaultdict[str, float]](lambda: defaultdict(float))
        for row in rows:
            shared = [spelling(row.cells[column.index]) for column in labels if column.index != place]
            for column in amounts:
                if number := number_of(row.cells[column.index], column.numerals.decimal_comma):
                    cells[column.index, *shared][spelling(row.cells[place])] += number
        for value in _sums([dict(cell) for cell in cells.values() if len(cell) > 1]):
            return next(row for row in rows if spelling(row.cells[place]) == value), place
    return None


def _sums(cells: Sequence[dict[str, float]]) -> Iterator[str]:
    """The values that have as much as all the others together, wherever they stand beside any."""
    times = Counter[str]()
    halves = defaultdict[str, list[dict[str, float]]](list)
    for cell in cells:
        times.update(cell.keys())
        half = sum(cell.values()) / 2
        for value in (value for value, amount in cell.items() if isclose(amount, half, rel_tol=1e-6)):
            halves[value].append(cell)
    for value, matched in halves.items():
        # One match is no sign, as 1:2:1 shows. Nor is being equal to a single other row.
        sums = [cell[value] for cell in matched if len(cell) > 2]
        if len(matched) == times[value] and len(sums) > 1 and prod(sums) >= _BEYOND_CHANCE:
            yield value
