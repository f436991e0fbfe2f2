"""What a file shows of how the numbers and the dates of one column are written."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from studyreport.data.dates import SPREADSHEET, DayCount
from studyreport.data.figures import figure_of, marks_shown, only_mark


class Notation(NamedTuple):
    mark: str = ""
    """The decimal mark, if it is known."""
    grouping: str = ""
    """A separator that parts thousands, or may. Numbers such as 1.250 are then counted as text, and read later."""
    is_percent: bool = False
    """Whether its cells hold fractions, and show them as percentages."""
    days: DayCount = SPREADSHEET
    """What a number means where a date is wanted."""


class TextNotation:
    """Of a text file, from its first rows. `stated` is the decimal mark that the study gives, if any."""

    def __init__(self, rows: Sequence[Sequence[str]], delimiter: str, stated: str) -> None:
        self.rows = rows
        self.delimiter = delimiter
        self.stated = stated
        self.mark = only_mark(marks_shown(cell for cells in rows for cell in cells))
        if delimiter == "," and self.mark == ",":
            # Between commas, a quoted 1,2 is as likely to be two answers.
            self.mark = ""

    def of(self, column: int) -> Notation:
        cells = [cells[column] for cells in self.rows if column < len(cells)]
        own = marks_shown(cells)
        mark = self.stated or (only_mark(own) if own else self.mark)
        if mark:
            return Notation(mark, "." if mark == "," else ",")
        if self.delimiter == ";" and not own and _has_both_sizes(cells, ","):
            return Notation(grouping=",")
        may_group = not own and (self.delimiter != "," or _has_both_sizes(cells, "."))
        return Notation(grouping="." if may_group else "")


def _has_both_sizes(cells: Iterable[str], separator: str) -> bool:
    """As 980 beside 1.360."""
    figures = list(filter(None, map(figure_of, cells)))
    has_hundreds = any(figure.digits.isdecimal() and len(figure.digits) == 3 for figure in figures)
    return has_hundreds and any(figure.is_either_way and separator in figure.digits for figure in figures)
