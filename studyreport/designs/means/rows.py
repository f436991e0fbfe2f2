"""A number as the outcome, from a row for each subject, for each pair or for each member of a pair."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from typing import Any

from studyreport.data.source import MOST_GROUPS
from studyreport.data.spread import Spread, spread_of
from studyreport.designs.common.matched_rows import member_columns, names_columns
from studyreport.designs.common.numeric import Numeric, measure_of, read_numeric
from studyreport.designs.common.one_group import ONE_GROUP, refuse_exposure
from studyreport.designs.means.data import groups_of, pairs_of, series_of
from studyreport.errors import Objection, quote
from studyreport.methods.registry import members
from studyreport.methods.samples import Sample, sample_of, summarised_sample
from studyreport.study.accounting import Slip
from studyreport.study.contents import data_key, variable
from studyreport.study.design import Design
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Node
from studyreport.study.rows.measures import Measure
from studyreport.study.rows.tabulation import Built, Counted, Labels, Observation, Record, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, settle, text_of


def _needs_each_value(settings: Settings, design: Design) -> bool:
    names = [text_of(node) for key in ("test", "measure", "methods") for node in settings.listed(key)]
    asks_for_ranks = "all" in names or any(method.is_of_ranks for name in names for method in members(name))
    return design.frequency == "median" or asks_for_ranks or bool(settings.listed("adjust_for"))


class _Subjects(Tabulation):
    """One group, or independent groups."""

    def __init__(self, settings: Settings, design: Design, outcome: Numeric, exposure: Declared | None) -> None:
        super().__init__(settings, design)
        self.outcome = outcome
        self.measure = measure_of(settings, "outcome", outcome)
        self.measures = [self.measure]
        self.exposure = (exposure, self.category(exposure.name, exposure.node)) if exposure else None
        if self.exposure:
            self.exposure[1].could_be_measured = True
            self.compared = [self.exposure[1], self.measure]
            self.kind = "means"

    @property
    def summarised(self) -> Measure | None:
        return None if _needs_each_value(self.settings, self.design) else self.measure

    def _sample(self, records: Sequence[Record]) -> Sample:
        if not (self.measure.is_summarised and records):
            return sample_of((record.values[0], record.size) for record in records)
        spreads = (record.spread or spread_of([(record.values[0], record.size)]) for record in records)
        return summarised_sample(reduce(Spread.joined, spreads))

    def observer(self, data: Data) -> Callable[[Record], Observation]:
        places = {key: index for index, key in enumerate(keys_of(data.sides[0]))}
        return lambda record: Observation(places[record.labels[0]], record.values[0])

    def cell_of(self, observed: Iterable[tuple[Observation, Record]]) -> Sample:
        return self._sample([record for _, record in observed])

    def objection_to(self, key: str, table: Table[Any]) -> Objection:
        if self.design.frequency == "median":
            mend = f"Remove 'summary: median', or {quote(key)}. A column of logarithms may suit a skewed outcome."
            return f"{quote(key)} compares means, not medians", mend
        return super().objection_to(key, table)

    def build(self, counted: Counted) -> Built | None:
        data: Data | None
        if self.exposure is None:
            data = series_of(self.settings, self.outcome, self._sample(counted.records), self.measure.node, None)
        elif self.exposure[1].index == self.measure.index:
            self.faults.add(self.measure.node, "the exposure and the outcome are the same column", "Change one.")
            data = None
        elif exposure := self.settled(*self.exposure):
            groups = defaultdict[str, list[Record]](list)
            for record in counted.records:
                groups[record.labels[0]].append(record)
            samples = [self._sample(groups[key]) for key in keys_of(exposure)]
            data = groups_of(self.settings, self.outcome, exposure, samples, [self.exposure[1].node] * len(samples))
        else:
            data = None
        return Built(Table(self.design, data)) if data else None


class _TwoColumns(Tabulation):
    def __init__(
        self, settings: Settings, design: Design, outcome: Numeric, members: Declared, names: Sequence[Node]
    ) -> None:
        super().__init__(settings, design)
        self.outcome = outcome
        self.members = members
        columns = zip(members.levels or (), names, strict=True)
        self.measures = [Measure(f"{outcome.name}: {level}", text_of(name), name) for level, name in columns]
        self.refuse_keys(members, ("column", "cut"), "each member of a pair has a column of its own")

    def build(self, counted: Counted) -> Built | None:
        first, second = self.measures
        if first.index == second.index:
            self.faults.add(second.node, "both members of a pair have the same column", "Change one.")
            return None
        if (found := settle(self.members, self.faults)) is None:
            return None
        exposure, (compared, reference) = found
        pairs = sorted(((each.values[compared], each.values[reference]), each.size) for each in counted.records)
        data = pairs_of(self.settings, self.outcome, exposure, pairs, first.node)
        return Built(Table(self.design, data)) if data else None


class _MatchedBy(Tabulation):
    def __init__(self, settings: Settings, design: Design, outcome: Numeric, members: Declared, match: Node) -> None:
        super().__init__(settings, design)
        self.outcome = outcome
        self.match = self.identifier(match, MOST_GROUPS)
        self.members = members, self.category(members.name, members.node)
        self.measures = [measure_of(settings, "outcome", outcome)]

    def slips(self) -> list[Slip]:
        """The ids of pairs are alike by nature."""
        return self.members[1].slips(self.members[0].name)

    def build(self, counted: Counted) -> Built | None:
        if (exposure := self.settled(*self.members)) is None:
            return None
        if len(exposure.levels) != 2:
            message = f"{quote(exposure.name)} must tell two members apart, but has {len(exposure.levels)} levels"
            self.faults.add(self.members[1].node, message, "Keep two of them with 'where'.")
            return None
        values: dict[Labels, float] = {}
        for record in counted.records:
            if record.size > 1 or record.labels in values:
                name, member = record.labels
                message = f"{quote(name)} in {quote(self.match.name)} has more than one row for {quote(member)}"
                self.faults.add(self.match.node, message, "Each member of a pair needs one row. Remove the repeats.")
                return None
            values[record.labels] = record.values[0]
        compared, reference = keys_of(exposure)
        whole = [name for name, member in values if member == compared and (name, reference) in values]
        pairs = sorted(((values[name, compared], values[name, reference]), 1) for name in whole)
        data = pairs_of(self.settings, self.outcome, exposure, pairs, self.match.node)
        return Built(Table(self.design, data), len(values) - 2 * len(whole)) if data else None


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    outcome = read_numeric(settings, "outcome")
    match = data_key(settings, "match")
    if match and not design.is_paired:
        settings.faults.add(match, f"a {design.name} has no pairs", "Remove it, or use 'design: paired'.")
    if design.id == ONE_GROUP:
        refuse_exposure(settings)
        return outcome and _Subjects(settings, design, outcome, None)
    exposure = variable(settings, "exposure")
    if outcome is None or exposure is None:
        return None
    if not design.is_paired:
        return _Subjects(settings, design, outcome, exposure)
    if match:
        return _MatchedBy(settings, design, outcome, exposure, match)
    if not names_columns(settings, design):
        return None
    if len(exposure.levels or ()) != 2:
        mend = "Write levels: [After, Before], in the order of the two columns, and reference: Before."
        settings.faults.add(exposure.node, f"{quote(exposure.name)} must list its two occasions", mend)
        return None
    names = member_columns(settings, design, exposure)
    return _TwoColumns(settings, design, outcome, exposure, names) if names else None
