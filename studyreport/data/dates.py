"""Dates as files hold them. Which of day and month comes first is settled for a whole column, or not at all."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Literal, NamedTuple

from studyreport.data.codes import CODES
from studyreport.data.raw import number_of

_MONTHS = "january february march april may june july august september october november december"
_TIME = r"(?:[t ,:]+\d{1,2}:\d\d.*)?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_CERTAIN = [
    re.compile(pattern + _TIME, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?P<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?P<month>[a-z]{{3,9}})[-/., ]*{_YEAR}",
        r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
    )
]
# With hyphens, a short year could also be the first of the three.
_EITHER_WAY = re.compile(rf"(\d\d?)(?:[/.] ?|-(?=\d+-\d{{4}}))(\d\d?)[-/.] ?{_YEAR}{_TIME}", re.ASCII)
_PLACEHOLDERS = {date(1960, 1, 1), date(1970, 1, 1), date(1999, 9, 9), date(1900, 1, 1), date(1901, 1, 1)}
"""Day 0 of some programs, and what forms are filled in with."""
_PLAIN_DAYS = range(36_526, 73_051)
"""The years 2000 to 2099 in a spreadsheet. In any other program's count, these days are decades ahead."""
A_YEAR = timedelta(366)
_IN_A_DAY = {"day": 1, "second": 86_400, "millisecond": 86_400_000}
_MONTHS_IN = {"month": 1, "quarter": 3, "half": 6, "year": 12}

Unit = Literal["millisecond", "second", "day", "week", "month", "quarter", "half", "year"]


class DayCount(NamedTuple):
    """How a program keeps a date as a number."""

    origin: date
    unit: Unit = "day"
    is_stated: bool = True
    """Whether the file says that the column holds dates."""

    def day_of(self, number: float) -> date | None:
        """Of a longer period, its first day. Stata's years are their own numbers, and each has 52 weeks."""
        try:
            if self.unit in _IN_A_DAY:
                return self.origin + timedelta(number // _IN_A_DAY[self.unit])
            if self.unit == "week":
                years, weeks = divmod(int(number), 52)
                return date(self.origin.year + years, 1, 1) + timedelta(weeks=weeks)
            years, months = divmod(int(number) * _MONTHS_IN[self.unit], 12)
            return date(years + (0 if self.unit == "year" else self.origin.year), months + 1, 1)
        except (OverflowError, ValueError):
            return None

    def number_of(self, day: date) -> int | None:
        """What was typed into a cell that shows this date. Excel counts a 29 February 1900."""
        is_early = self.origin == SPREADSHEET.origin and day < date(1900, 3, 1)
        return (day - self.origin).days - is_early if self.unit == "day" else None


SPREADSHEET = DayCount(date(1899, 12, 30), is_stated=False)


def iso_date(text: str) -> date | None:
    """As a study file writes one."""
    try:
        return date.fromisoformat(text) if re.fullmatch(r"\d{4}-\d\d-\d\d", text) else None
    except ValueError:
        return None


class Calendar:
    """Reads one column. A year of two digits is taken to be within fifty years of `near`."""

    def __init__(self, near: date) -> None:
        self.near = near
        self.days = SPREADSHEET
        self.order = ""
        """day-first or month-first, if the study says."""
        self.swaps_back = False
        """Whether the study says that a spreadsheet swapped the day and the month of the dates that it could read."""
        self.day_first = self.month_first = self.either = ""
        """A value that shows each order, and one that could have both."""
        self.swapped = ""
        """A date that seems to have had its day and month swapped."""
        self._days: dict[str, date | None] = {}
        self.span: tuple[date, date] | None = None
        """The first and the last of the dates that are written as dates."""

    def meet(self, texts: Iterable[str]) -> None:
        others = []
        for text in sorted(texts, reverse=True):
            if match := _EITHER_WAY.fullmatch(text.casefold()):
                first = int(match[1])
                second = int(match[2])
                # A code such as 99/99/9999 shows nothing.
                self.day_first = text if second <= 12 < first <= 31 else self.day_first
                self.month_first = text if first <= 12 < second <= 31 else self.month_first
                self.either = text if 0 < first <= 12 and 0 < second <= 12 and first != second else self.either
            else:
                others.append(text)
        written = [day for day in map(self._written, others) if day and not self.is_placeholder(day)]
        self.span = (min(written), max(written)) if written else None
        self._look_for_swaps(others)
        self._days.clear()

    def _look_for_swaps(self, others: Iterable[str]) -> None:
        """A spreadsheet that expects the other order converts just the dates whose day is 12 or less, wrongly."""
        if bool(self.day_first) == bool(self.month_first) or self.either:
            return
        found = ((text, self._converted(text)) for text in others)
        days = {text: day for text, day in found if day and not self.is_placeholder(day)}
        # Someone may have retyped a few.
        late = sum(day.day > 12 for day in days.values())
        if 8 * late <= len(days):
            self.swapped = next((text for text, day in days.items() if day.month != day.day <= 12), "")

    def take_order(self, others: Iterable["Calendar"]) -> None:
        """From other columns of the same file, where this one does not show it."""
        for other in others:
            self.day_first = self.day_first or other.day_first
            self.month_first = self.month_first or other.month_first
        self._days.clear()

    @property
    def is_settled(self) -> bool:
        is_shown = bool(self.day_first) != bool(self.month_first)
        return bool(self.order) or is_shown or not (self.either or self.day_first)

    def is_placeholder(self, day: date) -> bool:
        """Whether it is a usual stand-in for a date that is not known, or a code in a cell that shows dates."""
        return day in _PLACEHOLDERS or not 1850 < day.year < 2099 or self.days.number_of(day) in CODES

    def day_of(self, text: str) -> date | None:
        if text not in self._days:
            self._days[text] = self._read(text)
        return self._days[text]

    def _read(self, text: str) -> date | None:
        if match := _EITHER_WAY.fullmatch(text.casefold()):
            is_month_first = self.order == "month-first" if self.order else bool(self.month_first)
            day, month = (match[2], match[1]) if is_month_first else (match[1], match[2])
            return self._date(match["year"], month, day)
        found = self._converted(text)
        if found and self.swaps_back and found.day <= 12 and not self.is_placeholder(found):
            return date(found.year, found.day, found.month)
        return found

    def _converted(self, text: str) -> date | None:
        return self._written(text) or self._counted(text)

    def _written(self, text: str) -> date | None:
        matches = (pattern.fullmatch(text.casefold()) for pattern in _CERTAIN)
        match = next(filter(None, matches), None)
        return self._date(match["year"], match["month"], match["day"]) if match else None

    def _counted(self, text: str) -> date | None:
        """Programs count from different days, so a bare number is read only where that leaves no doubt."""
        number = number_of(text, True)
        day = None if number is None else self.days.day_of(number)
        if number is None or day is None or self.days.is_stated:
            return day
        is_among_dates = self.span is not None and self.span[0] - A_YEAR <= day <= self.span[1] + A_YEAR
        return day if (int(number) in _PLAIN_DAYS or is_among_dates) and number not in CODES else None

    def _date(self, written: str, month: str, day: str) -> date | None:
        named = (number for number, name in enumerate(_MONTHS.split(), 1) if name.startswith(month))
        earliest = self.near.year - 50
        year = int(written) if len(written) == 4 else earliest + (int(written) - earliest) % 100
        try:
            return date(year, int(month) if month.isdecimal() else next(named, 0), int(day))
        except ValueError:
            return None
