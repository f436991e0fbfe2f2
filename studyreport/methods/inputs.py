"""The small, typed things that methods for tables of subjects take."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Self

from studyreport.methods.estimands import Estimand
from studyreport.study.design import Design
from studyreport.study.model import Counts, Stratifier, Variable, picked
from studyreport.working.expression import Quantity
from studyreport.working.numbers import PROPORTION
from studyreport.working.steps import Working


class Cells:
    """`a b / c d`: the exposed row first, the event column first. `n` are row totals and `m` column totals."""

    def __init__(self, counts: Counts, design: Design | None = None) -> None:
        (a, b), (c, d) = self.counts = counts
        self.a = Quantity("a", a)
        self.b = Quantity("b", b)
        self.c = Quantity("c", c)
        self.d = Quantity("d", d)
        self.n1 = Quantity("n_1", a + b)
        self.n0 = Quantity("n_0", c + d)
        self.m1 = Quantity("m_1", a + c)
        self.m0 = Quantity("m_0", b + d)
        self.n = Quantity("n", a + b + c + d)
        self.has_zero = 0 in (a, b, c, d)
        self.frequency, self.by_outcome = (design.frequency, design.by_outcome) if design else ("risk", False)

    def risks(self, work: Working) -> tuple[Quantity, Quantity]:
        noun = self.frequency.capitalize()
        exposed = work.step(f"{noun}, exposed", "p_1", self.a / self.n1, PROPORTION)
        reference = work.step(f"{noun}, reference", "p_0", self.c / self.n0, PROPORTION)
        return exposed, reference


@dataclass(frozen=True)
class Totalled:
    counts: Counts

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
    def is_two_by_two(self) -> bool:
        return self.shape == (2, 2)

    @property
    def varies(self) -> bool:
        """Whether both variables take at least two of their levels, without which nothing can be compared."""
        return min(sum(map(bool, self.row_totals)), sum(map(bool, self.column_totals))) > 1


@dataclass(frozen=True)
class Square(Totalled):
    """Counts of pairs, with the same variable on both sides."""

    variable: Variable

    @property
    def discordant(self) -> int:
        return self.total - sum(row[index] for index, row in enumerate(self.counts))


@dataclass(frozen=True)
class Crosstab(Totalled):
    """Counts of subjects, with the exposure in rows and the outcome in columns."""

    exposure: Variable
    outcome: Variable
    design: Design
    label: str = field(default="", kw_only=True)
    """Its name, if it is a stratum."""

    @cached_property
    def cells(self) -> Cells:
        return Cells(self.counts, self.design)

    @property
    def expected(self) -> list[Fraction]:
        """Row by row, as exact fractions, so that a count of exactly 5 is never taken for less."""
        total = self.total
        return [Fraction(row * column, total) for row in self.row_totals for column in self.column_totals]

    def keeping(self, rows: tuple[int, ...], columns: tuple[int, ...] | None = None) -> Self:
        """The table of these rows and columns, in this order."""
        columns = tuple(range(self.shape[1])) if columns is None else columns
        exposure = self.exposure.keeping(rows)
        outcome = self.outcome.keeping(columns)
        return replace(self, counts=picked(self.counts, rows, columns), exposure=exposure, outcome=outcome)

    @property
    def occupied(self) -> Self:
        """The table without the levels that nobody has."""
        rows = tuple(index for index, total in enumerate(self.row_totals) if total)
        columns = tuple(index for index, total in enumerate(self.column_totals) if total)
        return self if (len(rows), len(columns)) == self.shape else self.keeping(rows, columns)


@dataclass(frozen=True)
class Strata(Crosstab):
    """`counts` is the sum of the strata."""

    stratifier: Stratifier
    strata: tuple[Crosstab, ...]

    @property
    def informative(self) -> list[Crosstab]:
        """The strata without an empty margin."""
        return [stratum for stratum in self.strata if stratum.varies]

    @property
    def with_both_groups(self) -> list[Crosstab]:
        """Risks can be compared in these, even where everyone had the same outcome."""
        return [stratum for stratum in self.strata if all(stratum.row_totals)]

    def weighted(self, scale: Estimand) -> list[Crosstab]:
        """The strata that get an inverse-variance weight."""
        return self.informative

    def keeping(self, rows: tuple[int, ...], columns: tuple[int, ...] | None = None) -> Self:
        return replace(super().keeping(rows, columns), strata=tuple(s.keeping(rows, columns) for s in self.strata))


def cell_labels(rows: Variable, columns: Variable) -> list[str]:
    return [f"{row}, {column}" for row in rows.levels for column in columns.levels]


def supports_chi_square(expected: list[Fraction], least: int = 5) -> bool:
    """Cochran's rule: no expected count under 1, and at most 20% under 5. Of four cells, none may be under 5."""
    return min(expected) >= 1 and 5 * sum(count < least for count in expected) <= len(expected)
