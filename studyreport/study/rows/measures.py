"""A column whose numbers or dates are the data themselves: an outcome, an exposure or a time."""

from collections import Counter
from collections.abc import Collection
from datetime import date

from studyreport.data.dates import Calendar
from studyreport.data.raw import Raw
from studyreport.data.source import LARGEST, Key
from studyreport.study.nodes import Node
from studyreport.study.rows.columns import Column, Verdict


def calendar() -> Calendar:
    """A year of two digits is from 1950 to 2049."""
    return Calendar(date(2000, 1, 1))


class Measure(Column):
    """It may hold half a million different numbers, so codes are sought in its sketch, as in a column that is cut."""

    def __init__(self, title: str, name: str, node: Node, holds_dates: bool = False) -> None:
        super().__init__(name, node)
        self.title = title
        self.is_summarised = False
        """Whether the source gives the spread of its numbers, in place of each one."""
        self.special: Collection[float] = ()
        """The numbers that may mean something else."""
        if holds_dates:
            self.calendar = calendar()
        else:
            self.points = (0.0,)

    @property
    def key(self) -> Key:
        if self.is_summarised:
            return self.sketches[0].keys[0]
        return self.banded_key._replace(is_exact=self.is_banded)

    @property
    def can_be_summarised(self) -> bool:
        key = self.banded_key
        return self.is_banded and not any(map(key.stands_for_others, key.points))

    def meet(self, values: Collection[Raw]) -> None:
        self.special = set(self.banded_key.points)
        super().meet(values)

    def is_missing(self, raw: Raw) -> bool:
        if isinstance(raw, float) and raw not in self.special:
            return False
        return super().is_missing(raw)

    def values_of(self, rows: Counter[Raw]) -> dict[Raw, float | None]:
        """None for a value that is no number."""
        values: dict[Raw, float | None] = {}
        for raw, size in rows.items():
            self.note(raw, size)
            number = raw if isinstance(raw, float) else self.number(raw, size)
            if not isinstance(number, Verdict) and abs(number) > LARGEST:
                self.strangers[str(raw)] += size
            values[raw] = None if isinstance(number, Verdict) else number
        return values
