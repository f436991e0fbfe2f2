"""Merged cells. A workbook keeps the value in the first cell only, and shows it over them all."""

from collections.abc import Sequence
from typing import NamedTuple

Grid = list[list[str]]


class Merge(NamedTuple):
    """Positions from 0."""

    rows: range
    columns: range

    def value(self, grid: Grid) -> str:
        top = self.rows[0]
        left = self.columns[0]
        return grid[top][left] if top < len(grid) and left < len(grid[top]) else ""


def fill_down(grid: Grid, merges: Sequence[Merge]) -> None:
    """A row with nothing of its own stays blank: it is only the lower part of a tall title, note or subject."""
    is_one_column = len({place for cells in grid for place, cell in enumerate(cells) if cell}) == 1
    for merge in merges:
        if value := merge.value(grid):
            if is_one_column and len(merge.columns) == 1 and any(map(any, grid[: merge.rows[0]])):
                grid += [[""] * len(grid[0]) for _ in range(len(grid), merge.rows.stop)]
                lower = grid[merge.rows.start : merge.rows.stop]
            else:
                lower = list(filter(any, grid[merge.rows.start : merge.rows.stop]))
            for cells in lower:
                cells[merge.columns[0]] = value


def filled_across(grid: Grid, merges: Sequence[Merge]) -> Grid:
    """A copy, because notes and totals are known by how few cells they fill."""
    filled = list(grid)
    for merge in (merge for merge in merges if len(merge.columns) > 1 and merge.value(grid)):
        for index in range(merge.rows.start, min(merge.rows.stop, len(grid))):
            value = grid[index][merge.columns[0]]
            filled[index] = [value if place in merge.columns else cell for place, cell in enumerate(filled[index])]
    return filled
