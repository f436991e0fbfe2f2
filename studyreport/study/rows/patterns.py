"""`adjust_for` and `subgroups`: the columns that are grouped along with a table's own, and what is made of them."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import repeat
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from studyreport.data.raw import Raw
from studyreport.data.source import Tally
from studyreport.data.spread import Spread
from studyreport.errors import quote
from studyreport.study import limits
from studyreport.study.model import Stratifier, Table
from studyreport.study.participants import Covariates, Kind, Subgroups, Term
from studyreport.study.rows.columns import Column
from studyreport.study.rows.interacting import Row, Subgroup, interacting
from studyreport.study.rows.ledger import Ledger
from studyreport.study.rows.measures import Measure
from studyreport.study.rows.tabulation import Labels, Observation, Record, Tabulation
from studyreport.study.rows.traits import Trait
from studyreport.study.settings import Settings
from studyreport.study.variables import is_true

Group = tuple[Raw, ...]
T = TypeVar("T")
_NO_TIME = Decimal(0)


class _Case(NamedTuple):
    """Groups of rows that share their labels, and the number of subjects that each row stands for."""

    labels: Labels
    each: int
    rows: dict[Group, int]


def _held(amounts: Mapping[Group, T], groups: Iterable[Group], absent: T) -> Iterator[T]:
    return map(amounts.get, groups, repeat(absent)) if amounts else repeat(absent)


def _met(cases: Sequence[_Case], place: int) -> Counter[Raw]:
    """How many subjects have each value of one column."""
    met = defaultdict[Raw, int](int)
    for _, each, rows in cases:
        for group, size in rows.items():
            met[group[place]] += each * size
    return Counter(met)


def _records(case: _Case, tally: Tally, readers: Sequence[Mapping[Raw, float | None]]) -> Iterator[Record]:
    """Column by column, which is several times quicker than row by row. `readers` are for the last columns."""
    labels, each, rows = case
    columns = list(zip(*rows, strict=True))[-len(readers) :]
    values = zip(*(map(read.get, column) for read, column in zip(readers, columns, strict=True)), strict=True)
    times = _held(tally.totals, rows, _NO_TIME)
    spreads: Iterator[Spread | None] = _held(tally.spreads, rows, None)
    if each > 1:
        times = (each * time for time in times)
        spreads = (spread and spread.repeated(each) for spread in spreads)
    return map(Record, repeat(labels), (each * size for size in rows.values()), times, values, spreads)


def _numbers(kind: Kind, rows: Iterable[Row]) -> "array[float]":
    """Those of `Covariates`."""
    is_timed = kind == "rates"
    events = defaultdict[Any, float](int)
    sizes = defaultdict[Any, Decimal | int](int)
    for seen, record, values in rows:
        # With person-time, those with and without an event make one pattern.
        key = (seen.matched_set, 0 if is_timed else seen.events, seen.exposure, *values)
        sizes[key] += record.time if is_timed else record.size
        if is_timed:
            events[key] += record.size * seen.events
    numbers = array("d")
    for key in sorted(sizes):
        numbers.extend((key[0], events[key] if is_timed else key[1], float(sizes[key]), *key[2:]))
    return numbers


class Patterns:
    def __init__(self, settings: Settings, tabulation: Tabulation) -> None:
        self.settings = settings
        self.tabulation = tabulation
        self.faults = settings.faults
        self.listed = [Trait(node, self.faults) for node in settings.listed("adjust_for")]
        dividing = settings.listed("subgroups") if settings.is_first and "subgroups" not in tabulation.own_keys else []
        self.dividers = [Trait(node, self.faults, "category", limits.SUBGROUP_LEVELS) for node in dividing]
        self.covariates: list[Trait] = []
        self.set_aside: list[Stratifier] = []
        self.seen: dict[Column, set[Raw]] = {}
        self.records: list[Record] = []
        self.readers: Sequence[Mapping[Raw, float | None]] = ()
        """For each of `columns`, what the values of the complete rows stand for."""

    @property
    def traits(self) -> list[Trait]:
        """Those that are counted, once `sort_out` has run."""
        return [*self.covariates, *self.dividers, *self.tabulation.optional]

    @property
    def columns(self) -> list[Measure | Trait]:
        """Those whose values a record holds."""
        return [*self.tabulation.measures, *self.traits]

    def sort_out(self) -> None:
        """Once the columns are located: a table is not adjusted for its own exposure, a mediator or a collider."""
        if not (self.listed or self.dividers):
            return
        exposure, outcome = (column.index for column in self.tabulation.compared)
        outcomes = {outcome, *(measure.index for measure in self.tabulation.measures if not measure.calendar)} - {
            exposure
        }
        for trait in self.listed:
            roles = [trait.role, *(role for column, role in self.tabulation.roles if column.index == trait.index)]
            if role := next((role for role in roles if role != "confounder"), None):
                self.set_aside.append(Stratifier(trait.title, role))
            elif trait.index in outcomes:
                self.faults.add(trait.node, f"{quote(trait.name)} is the outcome, so it is no covariate", "Remove it.")
            elif trait.index != exposure:
                self.covariates.append(trait)
        for trait in (trait for trait in self.dividers if trait.index in (exposure, *outcomes)):
            self.faults.add(
                trait.node, f"{quote(trait.name)} is being compared, so it makes no subgroups", "Remove it."
            )

    def meet(self, tally: Tally, ledger: Ledger) -> None:
        groups = +tally.rows
        columns = [*ledger.columns, *self.columns]
        self.seen = {column: set(map(itemgetter(index), groups)) for index, column in enumerate(columns)}
        self.tabulation.meet(self.seen)
        for column in (*ledger.filters, *self.traits):
            column.meet(self.seen[column])

    def count(self, tally: Tally, ledger: Ledger) -> None:
        """Enters every row. There may be very many patterns, so those that share a fate are entered together."""
        width = len(ledger.columns)
        groups = +tally.rows
        needed = enumerate(self.columns[: len(self.tabulation.measures) + len(self.covariates)], width)
        gaps = [(at, each.title, set(filter(each.is_missing, self.seen[each]))) for at, each in needed]
        gaps = [gap for gap in gaps if gap[2]]

        def case_of(group: Group) -> tuple[Group, tuple[str, ...]]:
            return group[:width], tuple([name for at, name, missing in gaps if group[at] in missing])

        cases = defaultdict[Any, dict[Group, int]](dict)
        for group, rows in groups.items():
            cases[case_of(group) if gaps else (group[:width], ())][group] = rows
        kept = []
        for (shared, lacking), members in cases.items():
            total = sum(_held(tally.totals, members, _NO_TIME), _NO_TIME) if tally.totals else _NO_TIME
            labels, each = ledger.enter(shared, sum(members.values()), total, lacking)
            if self.columns and labels is not None and each:
                kept.append(_Case(labels, each, members))
        self.records = ledger.counted.records
        self.readers = [column.values_of(_met(kept, place)) for place, column in enumerate(self.columns, width)]
        for case in kept:
            self.records += _records(case, tally, self.readers)

    def added_to(self, table: Table[Any]) -> Table[Any] | None:
        """None if the table cannot take them."""
        before = len(self.faults)
        for key in (key for key, traits in (("adjust_for", self.listed), ("subgroups", self.dividers)) if traits):
            if objection := self.tabulation.objection_to(key, table):
                self.faults.add(self.settings.key(key), *objection)
        if len(self.faults) == before:
            covariates = self._covariates(table) if self.covariates else None
            adjusting = covariates if self._adjusts_subgroups() else None
            subgroups = tuple(self._subgroups(table, trait, adjusting) for trait in self.dividers)
            table = replace(table, covariates=covariates, not_adjusted=tuple(self.set_aside), subgroups=subgroups)
        self.records.clear()
        return table if len(self.faults) == before else None

    def _observed(self, table: Table[Any]) -> Iterator[tuple[Observation, Record]]:
        observe = self.tabulation.observer(table.data)
        return ((observe(record), record) for record in self.records if self.tabulation.is_analysed(record.labels))

    def _adjusts_subgroups(self) -> bool:
        """With a margin the main result is crude, and so are they."""
        settings = self.settings
        if not (self.listed and settings.listed("subgroups")) or "margin" in settings:
            message = "'adjust_subgroups' is for a table with 'adjust_for' and 'subgroups', and no 'margin'"
            settings.refuse("adjust_subgroups", message, "Remove it.")
            return False
        if node := settings.get("adjust_subgroups"):
            return is_true(node)
        return bool(self.dividers and self.covariates) and settings.meanings.adjusts_subgroups()

    def _subgroups(self, table: Table[Any], trait: Trait, main: Covariates | None) -> Subgroups:
        place = self.columns.index(trait)
        levels = trait.levels()
        missing = 0
        members: list[list[list[tuple[Observation, Record]]]] = [[[], []] for _ in levels]
        for seen, record in self._observed(table):
            if (level := record.values[place]) is None:
                missing += record.size
            else:
                members[level][int(seen.exposure)].append((seen, record))
        if len(levels) < 2:
            message = f"{quote(trait.title)} has fewer than two levels among those analysed"
            self.faults.add(trait.node, message, "Remove it from 'subgroups'.")
        cells = tuple(tuple(map(self.tabulation.cell_of, level)) for level in members)
        model = main and self._of_subgroups(main, trait.title, map(Subgroup, levels, members))
        return Subgroups(trait.title, levels, cells, missing, model)

    def _of_subgroups(self, main: Covariates, name: str, subgroups: Iterable[Subgroup]) -> Covariates:
        usable = [each for each in subgroups if each.allows(main.kind)]
        if not usable:
            return Covariates(main.kind, (), array("d"))
        start = len(self.tabulation.measures)
        terms, rows = interacting(main.kind, main.terms[0].name, name, usable, main.terms[1:], start)
        return Covariates(main.kind, terms, _numbers(main.kind, rows))

    def _covariates(self, table: Table[Any]) -> Covariates:
        kind = self.tabulation.kind
        others = (trait.term(self.settings.meanings, self.faults) for trait in self.covariates)
        terms = (self._exposure_term(table), *others)
        if (size := sum(max(1, len(term.levels) - 1) for term in terms)) > limits.COEFFICIENTS:
            message = f"the model would have {size:,} coefficients, which is over the limit of {limits.COEFFICIENTS}"
            self.faults.add(self.settings.key("adjust_for"), message, "Merge some levels, or drop a covariate.")
        start = len(self.tabulation.measures)
        end = start + len(self.covariates)
        assert kind
        numbers = _numbers(kind, ((seen, record, record.values[start:end]) for seen, record in self._observed(table)))
        is_listed = any(trait.index == self.tabulation.compared[0].index for trait in self.listed)
        return Covariates(kind, terms, numbers, is_listed and "exposure" in self.settings.varied)

    def _exposure_term(self, table: Table[Any]) -> Term:
        exposure = table.data.sides[0]
        if isinstance(self.tabulation.compared[0], Measure):
            return Term(exposure.name)
        return Term(exposure.name, exposure.levels, exposure.focus)
