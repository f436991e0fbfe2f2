"""The periods into which an epidemic curve puts its dates. A day is its ordinal."""

import re
from datetime import date
from typing import Literal, NamedTuple

from studyreport.labels import folded
from studyreport.study.nodes import Faults, Node, Scalar, describe

Period = Literal["day", "week", "month", "year"]
PERIODS: tuple[Period, ...] = ("day", "week", "month", "year")
_MOST_CHOSEN = 60


class Bin(NamedTuple):
    """Weeks start on a Monday, and months and years are the calendar's. Runs of several start at the first case."""

    period: Period
    size: int = 1

    def _number(self, day: int) -> int:
        found = date.fromordinal(day)
        months = 12 * found.year + found.month - 1
        return {"day": day, "week": (day - 1) // 7, "month": months, "year": found.year}[self.period]

    def place(self, day: int, first: int) -> int:
        return (self._number(day) - self._number(first)) // self.size

    def start(self, index: int, first: int) -> date:
        number = self._number(first) + index * self.size
        if self.period == "year":
            return date(number, 1, 1)
        if self.period == "month":
            return date(number // 12, number % 12 + 1, 1)
        return date.fromordinal(7 * number + 1 if self.period == "week" else number)


def bin_for(first: int, last: int) -> Bin:
    """The shortest period that gives bars wide enough to be read."""
    return next((each for each in map(Bin, PERIODS) if each.place(last, first) < _MOST_CHOSEN), Bin("year"))


def read_bin(node: Node, faults: Faults) -> Bin | None:
    text = folded(node.text) if isinstance(node, Scalar) else ""
    written = re.fullmatch(rf"(?:([1-9]\d?) *)?({'|'.join(PERIODS)})s?", text)
    if written is None:
        mend = "Write day, week, month or year, or a number of them, as in 3 days."
        faults.add(node, f"a bar cannot stand for {describe(node)}", mend)
        return None
    return Bin(next(period for period in PERIODS if period == written[2]), int(written[1] or 1))
