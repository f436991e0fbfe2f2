"""One or more populations in strata, and the standard that they are set against."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, Self

from studyreport.designs.common.sampling import Stream, drawn
from studyreport.designs.common.timed.clock import Clock, rounded_time
from studyreport.document.naming import quoted
from studyreport.language.wording import Message
from studyreport.methods.single_group import Incidence
from studyreport.methods.standardisation import Population, Populations
from studyreport.study.model import Counts, Data, Stratifier, Table, Variable
from studyreport.working.numbers import Number


@dataclass(frozen=True)
class Standardised(Populations, Data):
    kind = "standardisation"

    exposure: Variable
    event: Variable
    clock: Clock
    cautions: tuple[Message, ...] = field(default=(), repr=False, compare=False)
    """On how the standard was matched to the strata."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.event

    @property
    def title(self) -> str:
        return super().title if self.is_comparison else self.event.name

    @property
    def is_comparison(self) -> bool:
        return len(self.groups) > 1

    @property
    def total(self) -> int:
        return sum(population.total for population in self.groups)

    @property
    def layers(self) -> tuple[Counts, ...]:
        if not self.has_events_by_stratum:
            return (tuple((each.total,) for each in self.groups),)
        return tuple(tuple((each.events[at],) for each in self.groups) for at in range(len(self.labels)))

    @property
    def pooled_rates(self) -> list[Fraction]:
        """Each stratum's rate, over all the groups."""
        events = zip(*(each.events for each in self.groups), strict=True)
        time = zip(*(each.time for each in self.groups), strict=True)
        return [Fraction(sum(counts), sum(spans)) for counts, spans in zip(events, time, strict=True)]

    def keeping(self, rows: tuple[int, ...]) -> Self:
        return replace(self, exposure=self.exposure.keeping(rows), groups=tuple(self.groups[row] for row in rows))

    def parts(self) -> Iterator[tuple[str, Self]]:
        for at, label in enumerate(self.labels if self.has_events_by_stratum else ()):
            groups = tuple(Population((each.events[at],), (each.time[at],)) for each in self.groups)
            yield label, replace(self, groups=groups, labels=(label,))

    def redrawn(self, total: int, stream: Stream) -> Self:
        """The times keep in step with the events, give or take a tenth. Else a lone SMR would never change."""
        layers = [sum(counts, ()) for counts in drawn(self.layers, total, stream)]
        factor = Fraction(max(total, 1) * stream.between(900, 1100), max(self.total, 1) * 1000)
        groups = []
        for events, each in zip(zip(*layers, strict=True), self.groups, strict=True):
            if self.has_events_by_stratum:
                groups.append(Population(events, tuple(rounded_time(factor * time) for time in each.time)))
            else:
                moved = [factor * time * stream.between(900, 1100) / 1000 for time in each.time]
                times = (Fraction(round(time)) if time > 100 else rounded_time(time) for time in moved)
                groups.append(Population((), tuple(times), stream.binomial(1000 * events[0], 1, 1000)))
        return replace(self, groups=tuple(groups))

    def in_full(self) -> dict[str, object]:
        return {} if self.has_events_by_stratum else {"time_by_stratum": [each.time for each in self.groups]}

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is Incidence:
            return Incidence(self.groups[0].total, sum(self.groups[0].time, Fraction(0)), self.base)
        return super().input_for(kind, table)

    def phrases(self) -> dict[str, object]:
        third = "stratum" if self.stratifier == Stratifier() else quoted(self.stratifier.name)
        words = {
            "third": third,
            "parts": len(self.labels),
            "extent": "strata",
            "has_only_total": not self.has_events_by_stratum,
        }
        return words | {"standard": self.standard.name} | self.clock.phrases(self.base)

    @property
    def times(self) -> Sequence[Number]:
        return [sum(each.time) for each in self.groups]

    def described(self) -> dict[str, object]:
        weights = self.standard.weights if self.standard.has_weights else None
        standard = {"name": self.standard.name or None, "strata": self.labels, "weights": weights}
        return {
            "stratify_by": vars(self.stratifier),
            "time_unit": self.clock.unit,
            "standard": standard,
            **self.in_full(),
        }
