"""One group: how many of its subjects had the event, or its events in person-time. Typed, or from rows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from studyreport.designs.common.one_variable import read_one_variable
from studyreport.designs.common.timed.clock import Clock, read_clock, read_per
from studyreport.designs.common.timed.headings import Headings, has_person_time
from studyreport.designs.common.timed.rows import timed_rows
from studyreport.designs.common.timed.typed import Timed, read_layers
from studyreport.errors import quote
from studyreport.methods.single_group import ONE_PROPORTION, ONE_RATE, Incidence, Share
from studyreport.study.contents import Contents, data_key, variable
from studyreport.study.design import Design, of_one_sample
from studyreport.study.model import EVERYONE, Counts, Data, Table, Variable
from studyreport.study.nodes import describe
from studyreport.study.questions import which_level
from studyreport.study.rows.tabulation import Built, Counted, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.values import fraction_in
from studyreport.study.variables import Declared
from studyreport.working.numbers import Number

_SYNONYMS = ("one group", "single proportion", "one proportion", "single rate", "one sample", "single arm")
_ABOUT = "There is one group, with nobody to compare it with."
DESIGN = replace(
    of_one_sample("single-group", "single-group study", _SYNONYMS, "", _ABOUT),
    scopes=(ONE_PROPORTION.scope, ONE_RATE.scope),
)


@dataclass(frozen=True)
class OneGroup(Data):
    kind = "single_group"

    outcome: Variable
    events: int

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return EVERYONE, self.outcome

    @property
    def title(self) -> str:
        return self.outcome.name

    def phrases(self) -> dict[str, object]:
        return {"extent": "one"}


@dataclass(frozen=True)
class Proportion(OneGroup):
    rests_on_event = True

    others: int
    against: Fraction | None = None
    per: int | None = None

    @property
    def total(self) -> int:
        return self.events + self.others

    @property
    def layers(self) -> tuple[Counts, ...]:
        return (((self.events, self.others),),)

    @property
    def share(self) -> Share:
        return Share(self.events, self.total, self.against)

    def input_for(self, kind: type, table: Table[Any]) -> object:
        return self.share if kind is Share else None

    def described(self) -> dict[str, object]:
        return {"against": self.against} if self.against else {}


@dataclass(frozen=True)
class Rate(OneGroup):
    time: Fraction
    clock: Clock

    @property
    def total(self) -> int:
        return self.events

    @property
    def layers(self) -> tuple[Counts, ...]:
        return (((self.events,),),)

    @property
    def base(self) -> int:
        return self.clock.base([(self.events or 3) / self.time])

    def input_for(self, kind: type, table: Table[Any]) -> object:
        return Incidence(self.events, self.time, self.base) if kind is Incidence else None

    def phrases(self) -> dict[str, object]:
        return super().phrases() | self.clock.phrases(self.base)

    @property
    def times(self) -> Sequence[Number]:
        return [self.time]

    def described(self) -> dict[str, object]:
        return {"time_unit": self.clock.unit}


def _proportion(
    settings: Settings, design: Design, outcome: Variable, counts: Sequence[int]
) -> Table[Proportion] | None:
    faults = settings.faults
    before = len(faults)
    against = fraction_in(settings.text("against"))
    if (node := settings.get("against")) and not 0 < (against or 0) < 1:
        faults.add(
            node, f"a proportion lies between 0 and 1, so it cannot be {describe(node)}", "Write 0.1, 10% or 1/10."
        )
    if len(counts) > 2 and outcome.chosen_by != "name":
        _, choices = which_level("outcome", settings.get("outcome") or settings.own, outcome, design)
        mend = f"Name the one to count with 'event'. {choices}\nFor the shares of them all, use 'design: one-way'."
        faults.add(settings.key("outcome"), f"{quote(outcome.name)} has {len(counts)} levels", mend)
    events = counts[outcome.focus]
    per = read_per(settings)
    if len(counts) > 2:
        label = outcome.levels[outcome.focus]
        outcome = replace(outcome, levels=(label, f"Not {label}"), focus=0, scores=None)
    data = Proportion(outcome, events, sum(counts) - events, against, per)
    return Table(design, data) if len(faults) == before else None


def _rate(settings: Settings, design: Design, timed: Timed) -> Table[Rate] | None:
    mend = "Remove it, and see whether the interval holds that rate. For an SMR, use 'design: standardisation'."
    settings.refuse("against", "'against' is for a proportion, not for a rate", mend)
    ((events, time),) = timed.layers[""]
    clock = read_clock(settings)
    counted = replace(design, frequency="rate", unit="events")
    return Table(counted, Rate(timed.event, events, time, clock)) if clock else None


def read_typed(settings: Settings, design: Design) -> Contents | None:
    table: Table[Any] | None
    if has_person_time(settings):
        outcome = variable(settings, "outcome")
        timed = read_layers(settings, None, Headings(outcome)) if outcome else None
        table = _rate(settings, design, timed) if timed else None
    else:
        _, found = read_one_variable(settings, "Add those with the event and the total, as in counts: 37/250")
        table = _proportion(settings, design, found.variable, found.counts) if found else None
    return Contents(table) if table else None


class _Subjects(Tabulation):
    def __init__(self, settings: Settings, design: Design, outcome: Declared) -> None:
        super().__init__(settings, design)
        self.outcome = outcome
        self.column = self.category(outcome.name, outcome.node)
        self.column.lumps_the_rest = self.column.could_be_measured = True

    def build(self, counted: Counted) -> Built | None:
        if (outcome := self.settled(self.outcome, self.column)) is None:
            return None
        table = _proportion(self.settings, self.design, outcome, [counted.subjects[key,] for key in keys_of(outcome)])
        return Built(table) if table else None


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    if has_person_time(settings) or data_key(settings, "events"):
        return timed_rows(_rate, settings, design, None)
    outcome = variable(settings, "outcome")
    return _Subjects(settings, design, outcome) if outcome else None
