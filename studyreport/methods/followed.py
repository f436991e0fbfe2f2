"""The input of the methods for a time to an event."""

import hashlib
from array import array
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import TYPE_CHECKING

from studyreport.study.model import Variable
from studyreport.study.participants import Covariates, Term
from studyreport.working.numbers import Style

if TYPE_CHECKING:
    from studyreport.methods.life_table import LifeTable

TIME = Style(digits=3)


class Ending(IntEnum):
    """How a subject's follow-up ended."""

    CENSORED = 0
    EVENT = 1
    COMPETING = 2


@dataclass(frozen=True)
class Cohort:
    """One group."""

    numbers: "array[float]" = field(repr=False, compare=False)
    """A time, an ending and its number of subjects, over and over, from the earliest."""
    digest: str
    endings: tuple[int, ...]
    """How many had each."""

    @property
    def size(self) -> int:
        return sum(self.endings)

    @property
    def events(self) -> int:
        return self.endings[Ending.EVENT]

    @property
    def ends(self) -> tuple[float, ...]:
        """Its first and its last time, unless it has nobody."""
        return (self.numbers[0], self.numbers[-3]) if self.numbers else ()

    @cached_property
    def table(self) -> "LifeTable":
        from studyreport.methods.life_table import life_table

        return life_table(self.numbers)


def cohort_of(subjects: Iterable[tuple[float, int, int]]) -> Cohort:
    """From each time, ending and number of subjects, in any order."""
    counts = defaultdict[tuple[float, int], int](int)
    endings = [0] * len(Ending)
    for time, ending, size in subjects:
        counts[time, ending] += size
    for (_, ending), size in counts.items():
        endings[ending] += size
    numbers = array("d", [number for key in sorted(counts) for number in (*key, counts[key])])
    return Cohort(numbers, hashlib.sha256(numbers).hexdigest(), tuple(endings))


@dataclass(frozen=True, kw_only=True)
class Followed:
    """Groups that were followed. Of two, the reference is last."""

    exposure: Variable
    cohorts: tuple[Cohort, ...]
    at: tuple[float, ...]
    time_unit: str
    competing: tuple[str, ...] = ()
    """The levels of the outcome that rule out the event."""
    whole: "Followed | None" = field(default=None, repr=False, compare=False)
    """The table that these groups were taken from."""

    @cached_property
    def rows(self) -> Covariates:
        """For Cox's model. A group with no events is left out: the others' ratios are the same without it."""
        import numpy as np

        parts = [np.empty((0, 4))]
        for index, cohort in enumerate(self.cohorts):
            if cohort.events:
                times, endings, sizes = np.frombuffer(cohort.numbers).reshape(-1, 3).T
                parts.append(np.column_stack([times, endings == Ending.EVENT, sizes, np.full(len(times), index)]))
        term = Term(self.exposure.name, self.exposure.levels, self.exposure.focus)
        return Covariates("hazards", (term,), array("d", np.vstack(parts).tobytes()))

    @property
    def horizon(self) -> float | None:
        """The last of `at` that every group's curve reaches."""
        return max((time for time in self.at if all(each.table.reaches(time) for each in self.cohorts)), default=None)
