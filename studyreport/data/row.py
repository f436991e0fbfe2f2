"""A row of a sheet or of a text file."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple


class Row(NamedTuple):
    number: int
    """As a spreadsheet counts, from 1."""
    line: int
    """Where it starts. Line breaks inside the cells of a text file make this the greater."""
    cells: Sequence[str]

    @property
    def filled(self) -> dict[int, str]:
        return {place: cell.strip() for place, cell in enumerate(self.cells) if cell.strip()}

    @property
    def text(self) -> str:
        return ", ".join(" ".join(cell.split()) for cell in self.cells if cell.strip())


Rows = Callable[[], Iterable[Row]]
"""Reads the rows under a header afresh."""
