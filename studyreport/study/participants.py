"""What is kept of a data file's rows beside their table: for Table 1, for a model, and for subgroups."""

import hashlib
from array import array
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal, NamedTuple

from studyreport.study.bins import Bin

Kind = Literal["risks", "odds", "sets", "rates", "means", "hazards"]
"""What a design lets a model estimate: risks, only odds, odds within matched sets, rates, means or hazards."""
Weights = tuple[tuple[float, float], ...]
"""Each value with the total weight of those who have it, from the lowest."""


class Described(NamedTuple):
    """One variable of Table 1."""

    name: str
    summary: Literal["mean", "median", "category"]
    levels: tuple[str, ...]
    values: tuple[tuple[tuple[float, int], ...], ...]
    """For each group, each value with its number of subjects, from the lowest. A level's value is its index."""
    missing: tuple[int, ...]
    unit: str = ""
    weights: tuple[Weights, ...] = ()
    """For each group, if the sample is weighted."""

    @property
    def with_total(self) -> "Described":
        """With one more group, of everyone."""
        weights = self.weights and (*self.weights, _added(self.weights))
        missing = (*self.missing, sum(self.missing))
        return self._replace(values=(*self.values, _added(self.values)), missing=missing, weights=weights)


def _added(groups: Iterable[Weights]) -> Any:
    sizes = Counter[float]()
    for values in groups:
        sizes.update(dict(values))
    return tuple(sorted(sizes.items()))


class Description(NamedTuple):
    by: str
    groups: tuple[str, ...]
    sizes: tuple[int, ...]
    variables: tuple[Described, ...]


class Term(NamedTuple):
    """A variable of a model. A number has no levels."""

    name: str
    levels: tuple[str, ...] = ()
    reference: int = 0


class Pattern(NamedTuple):
    """What stands before the terms' values in each row of `Covariates.numbers`."""

    matched_set: float
    """In a model of hazards, the time: it fixes the set of those at risk. In one of subgroups' risks, the subgroup."""
    events: float
    """Of each of the subjects; with person-time, of them all. In a model of means, the outcome."""
    size: float
    """The number of subjects, or their person-time."""


@dataclass(frozen=True)
class Covariates:
    """The complete rows, grouped by pattern."""

    kind: Kind
    terms: tuple[Term, ...]
    """The exposure is the first."""
    numbers: "array[float]" = field(repr=False)
    is_mutual: bool = False
    """Whether the exposure is one of a list that are adjusted for one another."""
    digest: str = field(init=False)
    fits: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """Each model is fitted once, however many results come from it."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "digest", hashlib.sha256(self.numbers).hexdigest())

    def __hash__(self) -> int:
        return hash(self.digest)

    @property
    def names(self) -> list[str]:
        return [term.name for term in self.terms[1:]]


class Matching(NamedTuple):
    """Matched sets, over all the levels of the exposure."""

    levels: tuple[str, ...]
    reference: int
    sets: tuple[tuple[tuple[tuple[int, ...], tuple[int, ...]], int], ...]
    """The cases and the controls at each level, with how many sets are like that."""


class Subgroups(NamedTuple):
    """The table within each level of one variable."""

    name: str
    levels: tuple[str, ...]
    cells: tuple[tuple[Any, ...], ...]
    """For each level and each group, what the tabulation's `cell_of` gives."""
    missing: int
    model: Covariates | None = None
    """If they are to be adjusted. It has no terms where none of them allows an estimate."""


class Arm(NamedTuple):
    """A group of the flow of participants."""

    label: str
    eligible: int
    analysed: int
    ineligible: tuple[int, ...] = ()
    """Those in it who fail each condition of `where`; and last, those of whom that is not known."""


class Onsets(NamedTuple):
    """The cases of an epidemic curve."""

    counts: tuple[tuple[tuple[int, int], int], ...]
    """By day and by level. Past the last level are those who have none."""
    bin: Bin
    by: str
    levels: tuple[str, ...]
    undated: int
    others: int
    """Those who have a date, though they had no event."""

    def bars(self) -> list[tuple[date, tuple[int, ...]]]:
        """Each bin's first day, and its cases at each level and at none."""
        first = self.counts[0][0][0]
        last = self.counts[-1][0][0]
        cases = [[0] * (len(self.levels) + 1) for _ in range(self.bin.place(last, first) + 1)]
        for (day, level), size in self.counts:
            cases[self.bin.place(day, first)][level] += size
        return [(self.bin.start(index, first), tuple(own)) for index, own in enumerate(cases)]
