"""Rows with person-time: one for each subject with their outcome, or for each group with its number of events."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from studyreport.data.raw import Raw
from studyreport.data.source import MOST_GROUPS
from studyreport.data.tidying.header import loosely
from studyreport.designs.common.timed.headings import is_population
from studyreport.designs.common.timed.typed import Timed
from studyreport.designs.common.two_way import SubjectRows
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.contents import data_key, variable
from studyreport.study.design import Design
from studyreport.study.model import EVERYONE, Data, Table, Variable
from studyreport.study.nodes import Faults, Node
from studyreport.study.rows.categories import column_name
from studyreport.study.rows.columns import Column, Verdict
from studyreport.study.rows.tabulation import Built, Counted, Labels, Observation, Tabulation, keys_of
from studyreport.study.rows.weights import read_cell
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, text_of

Finish = Callable[[Settings, Design, Timed], Table[Any] | None]


class TimedRows(SubjectRows):
    amount: Column

    def __init__(
        self,
        finish: Finish,
        settings: Settings,
        design: Design,
        exposure: Declared | None,
        outcome: Declared,
        time: Node,
    ) -> None:
        self.finish = finish
        self.declared = outcome
        self.events = data_key(settings, "events")
        if self.events:
            outcome = Declared("outcome", text_of(self.events), self.events)
            self.most_outcomes = MOST_GROUPS
        super().__init__(settings, design, exposure, outcome)
        self.refuse_keys(self.declared, ("ordered", "scores"), "a rate counts one event")
        if self.events:
            is_repeated = loosely(column_name(self.declared.node)[0]) == loosely(outcome.name)
            unused = ("levels", "cut", "event", *(() if is_repeated else ("column",)))
            self.refuse_keys(self.declared, unused, "'events' gives the number of events")
            self.tallied = self.sides[-1][1]
            self.tallied.holds_counts = True
        self.sides[-1][1].lumps_the_rest = True
        self.is_of_populations = is_population(text_of(time).replace("_", " "))
        self.amount = Column(text_of(time), time)
        self.timeless = 0
        self.least = limits.SHORTEST_TIME if self.is_of_populations else 0
        """A subject may have the event at once, but a population of nobody has none."""
        self.amount.points = (self.least,)

    def classify(self, raw: Mapping[Column, Raw], size: int) -> Labels | None:
        self.amount.note(raw[self.amount], size)
        time = self.amount.number(raw[self.amount], size)
        labels = super().classify(raw, size)
        if isinstance(time, Verdict):
            return None
        if time < self.least:
            self.timeless += size
        return labels

    def observe(self, labels: Labels, data: Data) -> Observation:
        return Observation(keys_of(data.sides[0]).index(labels[0]), self.events_in.get(labels[1], 0))

    def _outcome(self) -> tuple[Variable, dict[str, int]] | None:
        """The variable, and the number of events that each of its column's values stands for."""
        declared, column = self.sides[-1]
        if not self.events:
            outcome = self.settled(declared, column)
            if outcome and len(outcome.levels) > 2 and outcome.chosen_by != "name":
                mend = "Name it with 'event'. For a column of counts, write data: {events: COLUMN, ...}"
                problem = self.faults.at(column.node, f"which level of {quote(outcome.name)} is the event?", mend)
                if not declared.meanings.can_wait(problem, self.faults):
                    return None
            return (outcome, {folded(outcome.levels[outcome.focus]): 1}) if outcome else None
        own = Faults("")
        numbers = {folded(label): read_cell(label, column, own) or 0 for label in column.levels()}
        for problem in own.problems[:5]:
            self.faults.add(self.events, problem.message, problem.mend)
        name = self.declared.name
        return None if own.problems else (Variable(name, (name,), favourable=self.declared.favourable), numbers)

    def build(self, counted: Counted) -> Built | None:
        if self.timeless:
            name = self.amount.name
            fault, bound = ("zero or negative", "above") if self.least else ("negative", "min")
            mend = f"Correct them, or leave them out with where: {{{name}: {{{bound}: 0}}}}"
            self.faults.add(self.amount.node, f"{quote(name)} is {fault} in {self.timeless:,} row(s)", mend)
            return None
        exposure = self.settled(*self.sides[0]) if self.compared else EVERYONE
        outcome = self._outcome()
        strata = self.strata(counted)
        if exposure is None or outcome is None or strata is None:
            return None
        self.events_in = outcome[1]
        events = Counter[Labels]()
        times = defaultdict[Labels, Fraction](Fraction)
        for labels, size in counted.subjects.items():
            group, value, *layer = labels if self.compared else (*keys_of(EVERYONE), *labels)
            events[group, *layer] += size * outcome[1].get(value, 0)
            times[group, *layer] += Fraction(counted.amounts[labels])
        layers = {label: [(events[key, *at], times[key, *at]) for key in keys_of(exposure)] for label, at in strata}
        for label, groups in layers.items():
            for level in (level for level, (_, time) in zip(exposure.levels, groups, strict=True) if not time):
                message = f"{quote(level)} has no person-time{f' in the stratum {quote(label)}' if label else ''}"
                self.faults.add(self.amount.node, message, "Merge some levels, or leave that one out with 'where'.")
                return None
        event = outcome[0].keeping((outcome[0].focus,))
        table = self.finish(self.settings, self.design, Timed(exposure, event, layers, self.stratifier))
        return Built(table) if table else None


def timed_rows(finish: Finish, settings: Settings, design: Design, exposure: Declared | None) -> Tabulation | None:
    outcome = variable(settings, "outcome")
    if (time := data_key(settings, "time")) is None:
        mend = "Name it, as in data: {file: subjects.csv, time: years}"
        settings.faults.add(settings.get("data") or settings.own, "no column is named for the person-time", mend)
    return TimedRows(finish, settings, design, exposure, outcome, time) if outcome and time else None
