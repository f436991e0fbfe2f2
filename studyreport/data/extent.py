"""`range`, which says where a table stands among the rows of a sheet or of a text file."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from studyreport.data.row import Row
from studyreport.data.source import DataError
from studyreport.errors import quote

_RANGE = re.compile(r"([A-Z]{0,3})(\d{0,10})(?::([A-Z]{0,3})(\d{0,10}))?")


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
        first = max(1, column_number(left))
        last = column_number(right)
        extent = Extent(int(top or 1), int(bottom) if bottom else None, first - 1, last or None, is_stated=True)
        if extent.top > 0 and (extent.bottom is None or extent.bottom > extent.top) and first <= (last or first):
            return extent
    mend = "Give the header's first cell and the table's last, as in B4:F200; or rows, as in '4:200'; or a start, A4."
    raise DataError(f"{quote(written)} is not the range of a header and rows under it", mend, "range")


def column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
