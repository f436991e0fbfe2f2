"""A study in canonical form. Nothing here remembers how a table was typed."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple, TypeVar

from studyreport.data.source import PassedOver
from studyreport.errors import Problem
from studyreport.study.designs import Design

Counts = tuple[tuple[int, ...], ...]
Alternative = Literal["two-sided", "greater", "less"]


T = TypeVar("T")


def picked(cells: Sequence[Sequence[T]], rows: Sequence[int], columns: Sequence[int]) -> tuple[tuple[T, ...], ...]:
    return tuple(tuple(cells[row][column] for column in columns) for row in rows)


def summed(tables: Iterable[Counts]) -> Counts:
    return tuple(tuple(map(sum, zip(*rows, strict=True))) for rows in zip(*tables, strict=True))


@dataclass(frozen=True)
class Variable:
    name: str
    levels: tuple[str, ...]
    """Of two levels, the exposed or the event comes first."""
    focus: int = 0
    """The index of an exposure's reference level, or of an outcome's event."""
    scores: tuple[int | float, ...] | None = None
    """One for each level, if the levels are ordered."""
    favourable: bool | None = None
    """Whether the event is a good thing, if the study says."""
    chosen_by: Literal["name", "wording", "order", "position"] = field(default="name", repr=False, compare=False)
    """The rule that picked `focus`."""
    is_doubtful: bool = field(default=False, repr=False, compare=False)
    """Whether the labels suggest that the rule picked wrongly."""

    @property
    def ordered(self) -> bool:
        return self.scores is not None

    def keeping(self, indexes: tuple[int, ...]) -> "Variable":
        """These levels only, in this order."""
        return replace(
            self,
            levels=tuple(self.levels[index] for index in indexes),
            scores=self.scores and tuple(self.scores[index] for index in indexes),
            focus=indexes.index(self.focus) if self.focus in indexes else 0,
        )


class Stratum(NamedTuple):
    label: str
    counts: Counts


@dataclass(frozen=True)
class Stratifier:
    name: str = "Stratum"
    role: str = "confounder"


class Slip(NamedTuple):
    """A level of a variable that looks like a mistyping of a commoner one, and how many subjects have each."""

    name: str
    label: str
    size: int
    meant: str
    meant_size: int


@dataclass(frozen=True)
class Accounting:
    """What became of a data file's rows. All but `rows` count subjects, which differs where a row has a `count`."""

    source: str
    rows: int
    read: int
    filtered: int
    conditions: tuple[str, ...]
    missing: tuple[tuple[str, int], ...]
    """For each variable, and each column of `where` or `count` that lacks any. A row can be missing in several."""
    excluded: int
    """Missing in any variable."""
    unmatched: int
    # The rest change no number, so they stay out of the study's digest.
    passed_over: tuple[PassedOver, ...] = field(default=(), repr=False)
    slips: tuple[Slip, ...] = field(default=(), repr=False)
    uncounted: int = field(default=0, repr=False)
    """Rows whose `count` is missing. Each is taken for one subject, and left out."""

    @property
    def analysed(self) -> int:
        return self.read - self.filtered - self.excluded - self.unmatched


@dataclass(frozen=True)
class Table:
    """One table of a study, with exposure in rows and outcome in columns.

    With strata, `counts` is their sum. A table of pairs has the case, or the occasion that is not the reference, in
    its rows. A probability distribution is held as whole numbers in the same proportions.
    """

    id: str
    title: str
    design: Design
    exposure: Variable
    outcome: Variable
    counts: Counts
    question: str = ""
    alpha: float = 0.05
    alternative: Alternative = "two-sided"
    modern: bool = False
    rare_outcome: bool = False
    test: str | None = None
    measure: str | None = None
    methods: tuple[str, ...] = ()
    strata: tuple[Stratum, ...] = ()
    stratifier: Stratifier = Stratifier()
    expected: tuple[Fraction, ...] = ()
    """Of a one-way table, each level's probability under the null hypothesis."""
    times: tuple[tuple[Fraction, ...], ...] = ()
    """Each group's person-time: in each stratum, or once. `counts` then has one column, the events."""
    time_unit: str = ""
    prevalence: Fraction | None = None
    """Of a diagnostic test, that of the population in which it is to be used."""
    source: "Table | None" = None
    """The table that this one is a selected part of."""
    accounting: Accounting | None = None
    is_one_of_many: bool = False
    """Whether it comes from a list of exposures."""

    @property
    def layout(self) -> str:
        return "strata" if self.strata and self.design.layout == "independent" else self.design.layout

    @property
    def paired_variable(self) -> Variable:
        """In a table of pairs, the variable whose levels label both the rows and the columns."""
        return self.exposure if self.design.fixes == "outcome" else self.outcome

    @property
    def members(self) -> Variable:
        """In a table of pairs, the variable that tells the member in the rows from the one in the columns."""
        return self.outcome if self.design.fixes == "outcome" else self.exposure

    @cached_property
    def stratum_tables(self) -> tuple["Table", ...]:
        return tuple(
            replace(self, title=label, counts=counts, strata=(), times=self.times[index : index + 1])
            for index, (label, counts) in enumerate(self.strata)
        )

    @cached_property
    def time(self) -> tuple[Fraction, ...]:
        """Each group's person-time, over all the strata."""
        return tuple(sum(column, Fraction(0)) for column in zip(*self.times, strict=True))

    @cached_property
    def row_totals(self) -> tuple[int, ...]:
        return tuple(map(sum, self.counts))

    @cached_property
    def column_totals(self) -> tuple[int, ...]:
        return tuple(map(sum, zip(*self.counts, strict=True)))

    @property
    def total(self) -> int:
        return sum(self.row_totals)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.counts), len(self.counts[0])

    @property
    def cells(self) -> int:
        return self.shape[0] * self.shape[1] * (len(self.strata) or 1)

    @property
    def is_two_by_two(self) -> bool:
        return self.shape == (2, 2)

    @property
    def varies(self) -> bool:
        """Whether both variables take at least two of their levels, without which nothing can be compared."""
        return min(sum(map(bool, self.row_totals)), sum(map(bool, self.column_totals))) > 1

    def keeping(self, rows: tuple[int, ...], columns: tuple[int, ...] | None = None) -> "Table":
        """The table of these rows and columns, in this order."""
        columns = tuple(range(self.shape[1])) if columns is None else columns
        return replace(
            self,
            exposure=self.exposure.keeping(rows),
            outcome=self.outcome.keeping(columns),
            counts=picked(self.counts, rows, columns),
            strata=tuple(Stratum(label, picked(counts, rows, columns)) for label, counts in self.strata),
            times=picked(self.times, range(len(self.times)), rows),
            source=None,
        )

    @cached_property
    def occupied(self) -> "Table":
        """The table without the levels that nobody has."""
        rows = tuple(index for index, total in enumerate(self.row_totals) if total)
        columns = tuple(index for index, total in enumerate(self.column_totals) if total)
        return self if (len(rows), len(columns)) == self.shape else self.keeping(rows, columns)


class Claim(NamedTuple):
    name: str
    text: str
    blame: Problem
    """Where it is written."""


class Expectation(NamedTuple):
    """What one table says of its own results, and where that table is written."""

    claims: tuple[Claim, ...]
    blame: Problem


@dataclass(frozen=True)
class Study:
    """A checked study, as `load` returns it."""

    title: str
    tables: tuple[Table, ...]
    authors: tuple[str, ...] = ()
    date: str = ""
    passages: tuple[tuple[str, str], ...] = ()
    """The author's sections: each one's name, and its Markdown."""
    files: tuple[Path, ...] = field(default=(), repr=False, compare=False)
    """The data files that it was counted from."""
    expectations: tuple[Expectation, ...] = field(default=(), repr=False, compare=False)
    """One for each table."""

    @cached_property
    def digest(self) -> str:
        """A SHA-256 hash of the content, which is the same however the file was laid out or saved."""
        return hashlib.sha256(ascii(self).encode()).hexdigest()
