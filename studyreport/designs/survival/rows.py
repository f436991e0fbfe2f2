"""A time to an event, from a row for each subject: a column of times, or two of dates."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from studyreport.data.raw import Raw
from studyreport.designs.common.numeric import keys_in
from studyreport.designs.common.one_group import ONE_GROUP, refuse_exposure
from studyreport.designs.survival.clock import Clock, read_clock
from studyreport.designs.survival.data import followed
from studyreport.errors import quote, suggest
from studyreport.labels import answers_of, as_yaml, folded
from studyreport.methods.followed import Cohort, Ending, cohort_of
from studyreport.study import limits
from studyreport.study.contents import variable
from studyreport.study.design import Design
from studyreport.study.model import EVERYONE, Data, Table, Variable
from studyreport.study.nodes import Entries, Faults, Node, Scalar, children
from studyreport.study.rows.categories import Category
from studyreport.study.rows.columns import Column
from studyreport.study.rows.measures import Measure
from studyreport.study.rows.tabulation import Built, Counted, Labels, Observation, Record, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, settle, text_of

_OF_CENSORING = re.compile("cens|cnsr", re.IGNORECASE)


def _time_columns(node: Node, faults: Faults) -> list[Measure]:
    """The column of times; or those of the first and of the last date."""
    if isinstance(node, Scalar):
        return [Measure(text_of(node), text_of(node), node)]
    names = [node.values.get(key) for key in ("from", "to")] if isinstance(node, Entries) else list(children(node))
    if len(names) != 2 or not all(names):
        faults.add(node, "a time from dates needs two columns", "Write time: {from: enrolled, to: last_seen}")
        return []
    return [Measure(text_of(name), text_of(name), name, holds_dates=True) for name in names if name]


class FollowedRows(Tabulation):
    def __init__(
        self,
        settings: Settings,
        design: Design,
        exposure: Declared | None,
        outcome: Declared,
        times: list[Measure],
        clock: Clock,
    ) -> None:
        super().__init__(settings, design)
        self.measures = times
        self.clock = clock
        self.divisor = clock.divisor
        self.has_dates = len(times) == 2
        self.exposure = (exposure, self.category(exposure.name, exposure.node)) if exposure else None
        self.outcome = outcome
        self.status = self.category(outcome.name, outcome.node)
        self.status.lumps_the_rest = True
        self.refuse_keys(outcome, ("ordered", "scores"), "a time is to one event")
        self.endings: dict[str, Ending] = {}
        """By each folded level of the outcome."""
        self.met = Counter[str]()
        """The subjects at each of those, with any who lack a time or a covariate."""
        if self.exposure:
            self.compared = [self.exposure[1], self.status]
            self.kind = "hazards"

    def described_by(self, prefers_outcome: bool) -> Category | None:
        return self.exposure[1] if self.exposure else None

    def meet(self, values: Mapping[Column, set[Raw]]) -> None:
        """Two columns of dates show together whether the day or the month comes first."""
        super().meet(values)
        calendars = [measure.calendar for measure in self.measures if measure.calendar]
        for calendar in calendars:
            if not (calendar.day_first or calendar.month_first):
                calendar.take_order(calendars)

    def classify(self, raw: Mapping[Column, Raw], size: int) -> Labels | None:
        if labels := super().classify(raw, size):
            self.met[labels[-1]] += size
        return labels

    def _subject(self, record: Record) -> tuple[float, Ending, int]:
        """The time is in the unit of the report."""
        labels, size, _, values, _ = record
        time = values[1] - values[0] if self.has_dates else values[0]
        return time / self.divisor, self.endings[labels[-1]], size

    def observer(self, data: Data) -> Callable[[Record], Observation]:
        places = {key: index for index, key in enumerate(keys_of(data.sides[0]))}

        def observe(record: Record) -> Observation:
            time, ending, _ = self._subject(record)
            return Observation(places[record.labels[0]], ending == Ending.EVENT, time)

        return observe

    def cell_of(self, observed: Iterable[tuple[Observation, Record]]) -> Cohort:
        return cohort_of(self._subject(record) for _, record in observed)

    def _refuse_odd_times(self, counted: Counted, cohorts: Sequence[Cohort]) -> None:
        first = self.measures[0]
        last = self.measures[-1]
        times = [time for cohort in cohorts for time in cohort.ends]
        if max(times) > limits.LONGEST_TIME or 0 < max(times) < limits.SHORTEST_TIME:
            self.faults.add(
                last.node, f"{quote(last.name)} is outside the limits for a time", "Give it in another unit."
            )
        if min(times) >= 0:
            return
        negative = [record for record in counted.records if self._subject(record)[0] < 0]
        rows = f"in {sum(record.size for record in negative):,} row(s)"
        example = min(record.values[: len(self.measures)] for record in negative)
        if first is last:
            message = f"{quote(last.name)} is negative {rows}, such as {last.written(example[0])}"
            mend = f"Correct them, or leave them out with where: {{{as_yaml(last.name)}: {{min: 0}}}}"
        else:
            dates = f"{last.written(example[1])} before {first.written(example[0])}"
            message = f"{quote(last.name)} is before {quote(first.name)} {rows}, such as {dates}"
            mend = "Correct the dates. The start of follow-up comes first, as in time: {from: enrolled, to: last_seen}"
        self.faults.add(last.node, message, mend)

    def _refuse_loss_of_the_censored(self, cohorts: Sequence[Cohort]) -> None:
        """As when the time ends at the date of the event, which they do not have."""
        censored = sum(size for label, size in self.met.items() if self.endings.get(label) == Ending.CENSORED)
        if censored > 1 and not any(cohort.endings[Ending.CENSORED] for cohort in cohorts):
            last = self.measures[-1]
            message = f"all {censored:,} subjects without the event lack a value, so none would be analysed"
            mend = f"For them, {quote(last.name)} must give the end of follow-up, such as when they were last seen."
            self.faults.add(last.node, message, mend)

    def _ask_which_ending(self, outcome: Variable) -> None:
        """Some programs write 1 for a censored time and others for an event, under the same heading."""
        if not self.outcome.focus and outcome.chosen_by == "wording" and _OF_CENSORING.search(self.status.name):
            choices = " or ".join(f"event: {as_yaml(level)}" for level in outcome.levels)
            message = f"which value of {quote(self.status.name)} is the event?"
            self.faults.add(self.outcome.node, message, f"Add {choices} to the outcome. The other is censored.")

    def _levels(self) -> Variable | None:
        """Where nobody was censored, the column holds the event alone."""
        found = self.status.levels()
        if len(found) == 1 and (self.outcome.is_focus(found[0]) or answers_of(found) == [True]):
            settled = settle(replace(self.outcome, levels=found, implied=found[0]), self.faults)
            return replace(settled[0], has_own_levels=True) if settled else None
        return self.settled(self.outcome, self.status)

    def _competing(self, outcome: Variable) -> tuple[str, ...]:
        node = self.outcome.get("competing")
        known = dict(zip(keys_of(outcome), outcome.levels, strict=True))
        labels = []
        for item in (children(node) or [node]) if node else ():
            label = known.get(folded(text_of(item)))
            if label is None:
                message = f"{quote(text_of(item))} is not a level of {quote(outcome.name)}"
                self.faults.add(item, message, suggest(text_of(item), outcome.levels, "levels"))
            elif label == outcome.levels[outcome.focus] and outcome.chosen_by != "position":
                self.faults.add(item, f"{quote(label)} is the event, so it does not compete with it", "Remove it.")
            else:
                labels.append(label)
        return tuple(dict.fromkeys(labels))

    def build(self, counted: Counted) -> Built | None:
        before = len(self.faults)
        places = [column.index for column in (*self.columns, *self.measures)]
        if len(set(places)) < len(places):
            message = "the exposure, the outcome and its time each need a column of their own"
            self.faults.add(self.measures[-1].node, message, "The outcome's column says how each follow-up ended.")
            return None
        exposure = self.settled(*self.exposure) if self.exposure else EVERYONE
        outcome = self._levels()
        competing = self._competing(outcome) if outcome else ()
        if outcome:
            self._ask_which_ending(outcome)
        if exposure is None or outcome is None or len(self.faults) > before:
            return None
        event = outcome.keeping((outcome.focus,))
        self.endings = dict.fromkeys(keys_of(outcome), Ending.CENSORED)
        self.endings |= dict.fromkeys(map(folded, competing), Ending.COMPETING) | {keys_of(event)[0]: Ending.EVENT}
        groups = defaultdict[str, list[Record]](list)
        for record in counted.records:
            groups[record.labels[0] if self.exposure else keys_of(EVERYONE)[0]].append(record)
        cohorts = [cohort_of(map(self._subject, groups[key])) for key in keys_of(exposure)]
        self._refuse_odd_times(counted, cohorts)
        self._refuse_loss_of_the_censored(cohorts)
        if len(self.faults) > before:
            return None
        data = followed(self.settings, exposure, event, cohorts, self.clock, self.columns[0].node)
        censored = tuple(label for label in outcome.levels if self.endings[folded(label)] == Ending.CENSORED)
        return Built(Table(self.design, replace(data, competing=competing, censored=censored))) if data else None


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    if (node := keys_in(settings, "outcome").get("time")) is None:
        return None  # It has 'times' as well as 'data', which has been refused.
    is_one = design.id == ONE_GROUP
    if is_one:
        refuse_exposure(settings)
    exposure = None if is_one else variable(settings, "exposure")
    outcome = variable(settings, "outcome")
    measures = _time_columns(node, settings.faults)
    clock = read_clock(settings, from_dates=len(measures) == 2)
    if outcome is None or clock is None or not measures or not (is_one or exposure):
        return None
    return FollowedRows(settings, design, exposure, outcome, measures, clock)
