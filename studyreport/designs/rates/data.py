"""The data of person-time, and what a design becomes when it has them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from studyreport.designs.common.sampling import Stream, drawn
from studyreport.designs.common.tables import InStrata
from studyreport.designs.common.timed.clock import Clock
from studyreport.designs.common.timed.headings import has_person_time
from studyreport.methods.confounding import Adjustment
from studyreport.methods.needs import ADJUSTABLE, follows_groups
from studyreport.methods.pooled_rates import mantel_haenszel
from studyreport.methods.rates import PERSON_TIME, Rates, RatesInStrata, ratio_log
from studyreport.study.design import Design
from studyreport.study.model import Counts, Level, Table, Variable
from studyreport.study.settings import Settings
from studyreport.working.numbers import Number

FORM = "person-time"


def with_person_time(design: Design) -> Design:
    name = f"{design.name} with {FORM}"
    scopes = (PERSON_TIME.scope, ADJUSTABLE.scope)
    return replace(design, name=name, scopes=scopes, frequency="rate", unit="events", has_conventions=False, form=FORM)


def adopted(settings: Settings, design: Design) -> Design | None:
    return with_person_time(design) if follows_groups(design) and has_person_time(settings) else None


@dataclass(frozen=True, kw_only=True)
class PersonTime(RatesInStrata, InStrata):
    kind = "rates"
    event: Variable
    """The outcome, with only the level that is counted."""
    unit: str
    strata: tuple["PersonTime", ...] = ()

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.event

    @property
    def layers(self) -> tuple[Counts, ...]:
        return tuple(tuple((count,) for count in part.events) for part in self.strata or [self])

    @property
    def crude(self) -> Self:
        return replace(self, strata=())

    @property
    def as_tested(self) -> Self:
        """Over a mediator or a collider, the tests ignore the strata as the estimate does."""
        return self if self.adjusts else self.crude

    @property
    def base(self) -> int:
        return Clock(self.unit, self.per).base(self.rates)

    @property
    def ratios(self) -> Adjustment:
        return Adjustment(ratio_log(self, Level()).estimate, mantel_haenszel(self, Level()).estimate)

    def keeping(self, rows: tuple[int, ...]) -> Self:
        events = tuple(self.events[row] for row in rows)
        time = tuple(self.time[row] for row in rows)
        return replace(self, exposure=self.exposure.keeping(rows), events=events, time=time)

    def turned(self) -> Self:
        exposure, order = self.exposure.turned()
        return replace(self.keeping(order), exposure=exposure, strata=tuple(part.turned() for part in self.strata))

    def redrawn(self, total: int, stream: Stream) -> Self:
        layers = [sum(counts, ()) for counts in drawn(self.layers, total, stream)]
        strata = tuple(replace(part, events=events) for part, events in zip(self.strata, layers, strict=False))
        return replace(self, events=tuple(map(sum, zip(*layers, strict=True))), strata=strata)

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is Adjustment:
            return self.ratios
        return self.as_tested if kind is Rates else super().input_for(kind, table)

    def phrases(self) -> dict[str, object]:
        scale = Clock(self.unit, self.per).phrases(self.base)
        return super().phrases() | scale | {"extent": "strata" if self.strata else "groups"}

    @property
    def times(self) -> Sequence[Number]:
        return self.time

    def described(self) -> dict[str, object]:
        return super().described() | {"time_unit": self.unit}
