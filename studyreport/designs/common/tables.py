"""The data of a two-way table of counts, whole or in strata."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields, replace
from fractions import Fraction
from typing import Any, Self, TypeVar

from studyreport.document.naming import quoted
from studyreport.methods.confounding import Adjustment
from studyreport.methods.e_value import RARE, Ratio
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.inputs import Cells, Crosstab, Strata, Totalled
from studyreport.methods.mantel_haenszel import plain_estimate, pooled_estimate
from studyreport.methods.registry import scale_of
from studyreport.study.design import Design
from studyreport.study.model import Counts, Data, Stratifier, Table, Variable, picked, summed

T = TypeVar("T")


def recast(kind: Callable[..., T], data: Any, **more: object) -> T:
    """The same fields, as a narrower kind of data."""
    return kind(**{each.name: getattr(data, each.name) for each in fields(data)} | more)


class CountsTable(Totalled, Data):
    @property
    def layers(self) -> tuple[Counts, ...]:
        return (self.counts,)

    def with_layers(self, layers: Sequence[Counts]) -> Self:
        return replace(self, counts=summed(layers))

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is Cells:
            return Cells(self.counts, table.design)
        if kind is not Ratio:
            return super().input_for(kind, table)
        if (scale := scale_of(table)).scale != "ratio" or not self.varies:
            return None
        risks = (Fraction(row[0], sum(row)) for row in self.counts)
        is_rare = table.wishes.rare_outcome if table.design.by_outcome else max(risks) < RARE
        return Ratio(is_of_common_odds=scale == ODDS_RATIO and not is_rare)


class TwoWay(Crosstab, CountsTable):
    kind = "independent"

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.outcome

    def turned(self) -> Self:
        exposure, rows = self.exposure.turned()
        outcome, columns = self.outcome.turned()
        return replace(self, counts=picked(self.counts, rows, columns), exposure=exposure, outcome=outcome)


class InStrata(Data):
    """Data that a third variable may divide."""

    stratifier: Stratifier
    strata: tuple[Any, ...]

    @property
    def adjusts(self) -> bool:
        """Adjusting for a mediator or a collider would answer another question, or make a bias."""
        return bool(self.strata) and self.stratifier.role == "confounder"

    def parts(self) -> Iterable[tuple[str, Data]]:
        return ((stratum.label, stratum) for stratum in self.strata)

    def phrases(self) -> dict[str, object]:
        third = quoted(self.stratifier.name)
        role = self.stratifier.role
        return {"third": third, "role": role, "parts": len(self.strata), "extent": "strata", "adjusts": self.adjusts}

    def described(self) -> dict[str, object]:
        return {"stratify_by": vars(self.stratifier)} if self.strata else {}


class Layered(Strata, TwoWay, InStrata):
    """A two-way table for each stratum, study or matched set."""

    strata: tuple[TwoWay, ...]

    @classmethod
    def of(cls, sides: Sequence[Variable], design: Design, by: Stratifier, layers: Mapping[str, Counts]) -> Self:
        strata = tuple(TwoWay(counts, sides[0], sides[1], design, label=label) for label, counts in layers.items())
        return cls(summed(layers.values()), sides[0], sides[1], design, by, strata)

    @property
    def layers(self) -> tuple[Counts, ...]:
        return tuple(stratum.counts for stratum in self.strata)

    def with_layers(self, layers: Sequence[Counts]) -> Self:
        strata = tuple(replace(stratum, counts=counts) for stratum, counts in zip(self.strata, layers, strict=True))
        return replace(self, counts=summed(layers), strata=strata)

    def turned(self) -> Self:
        return replace(super().turned(), strata=tuple(stratum.turned() for stratum in self.strata))

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is Adjustment:
            return Adjustment(plain_estimate(self, scale_of(table)), pooled_estimate(self, scale_of(table)))
        return super().input_for(kind, table)


def strata_of(table: Table[Layered]) -> list[Table[TwoWay]]:
    return [table.of(stratum, stratum.label) for stratum in table.data.strata]


def events_by_level(table: Crosstab) -> list[tuple[int, int]]:
    return [(row[0], row[1]) for row in table.counts] if table.shape[1] == 2 else []


def _lack_of(table: Crosstab) -> str:
    if table.shape != (2, 2):
        return "other"
    if not all(table.row_totals):
        return "empty"
    return "everyone" if table.column_totals[0] else "nobody"


def shared_lack(tables: Iterable[Crosstab]) -> str:
    """Why none of these allows a comparison, if they are 2×2 and have the one reason."""
    found = set(map(_lack_of, tables))
    return found.pop() if len(found) == 1 else "other"
