"""The rows of a sheet or of a text file, and `range`, which says where the table stands among them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from studyreport.data.source import DataError
from studyreport.errors import quote

_RANGE = re.compile(r"([A-Z]{0,3})(\d{0,10})(?::([A-Z]{0,3})(\d{0,10}))?")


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


class Extent(NamedTuple):
    """Rows count from 1 and columns are a slice. None is an open end."""

    top: int = 1
    bottom: int | None = None
    left: int = 0
    right: int | None = None
    is_stated: bool = False

    def rows(self, rows: Iterable[Row]) -> Iterator[Row]:
        """What lies inside, without the blank rows."""
        for row in rows:
            if self.bottom and row.number > self.bottom:
                return
            if self.left or self.right:
                row = row._replace(cells=row.cells[self.left : self.right])
            if row.number >= self.top and "".join(row.cells).replace("\x1a", "").strip():
                yield row


def read_extent(written: str) -> Extent:
    if not written:
        return Extent()
    parts = _RANGE.fullmatch(re.sub(r"[$\s]", "", written).upper())
    left, top, right, bottom = parts.groups("") if parts else ("",) * 4
    # A bare word such as 'all' would otherwise be a column far to the right.
    if top or (left and right):
        first, last = max(1, column_number(left)), column_number(right)
        extent = Extent(int(top or 1), int(bottom) if bottom else None, first - 1, last or None, is_stated=True)
        if extent.top > 0 and (extent.bottom is None or extent.bottom > extent.top) and first <= (last or first):
            return extent
    mend = "Give the header's first cell and the table's last, as in B4:F200; or rows, as in '4:200'; or a start, A4."
    raise DataError(f"{quote(written)} is not the range of a header and rows under it", mend, "range")


def column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
