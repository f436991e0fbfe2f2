"""`adjust_for` and `subgroups`: the columns that are grouped along with a table's own, and what is made of them."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

from studyreport.data.raw import Raw
from studyreport.data.source import Tally
from studyreport.errors import quote
from studyreport.study import limits
from studyreport.study.model import Stratifier, Table
from studyreport.study.participants import Covariates, Subgroups, Term
from studyreport.study.rows.columns import Column
from studyreport.study.rows.ledger import Fate, Ledger
from studyreport.study.rows.tabulation import Labels, Observation, Tabulation
from studyreport.study.rows.traits import Trait
from studyreport.study.settings import Settings

Kept = tuple[Labels, int, Decimal, tuple[Raw, ...]]
"""The labels, the subjects, their person-time, and the raw value of each trait."""


class Patterns:
    def __init__(self, settings: Settings, tabulation: Tabulation) -> None:
        self.settings = settings
        self.tabulation = tabulation
        self.faults = settings.faults
        self.listed = [Trait(node, self.faults) for node in settings.listed("adjust_for")]
        dividing = settings.listed("subgroups") if settings.is_first else []
        self.dividers = [Trait(node, self.faults, "category", limits.SUBGROUP_LEVELS) for node in dividing]
        self.covariates: list[Trait] = []
        self.set_aside: list[Stratifier] = []
        self.seen: dict[Column, set[Raw]] = {}
        self.kept: list[Kept] = []
        self.values: list[dict[Raw, float | None]] = []

    @property
    def traits(self) -> list[Trait]:
        """Those that are counted, once `sort_out` has run."""
        return [*self.covariates, *self.dividers]

    def sort_out(self) -> None:
        """Once the columns are located: a table is not adjusted for its own exposure, a mediator or a collider."""
        if not (self.listed or self.dividers):
            return
        exposure, outcome = (column.index for column in self.tabulation.compared)
        for trait in self.listed:
            roles = [trait.role, *(role for column, role in self.tabulation.roles if column.index == trait.index)]
            if role := next((role for role in roles if role != "confounder"), None):
                self.set_aside.append(Stratifier(trait.title, role))
            elif trait.index == outcome:
                self.faults.add(trait.node, f"{quote(trait.name)} is the outcome, so it is no covariate", "Remove it.")
            elif trait.index != exposure:
                self.covariates.append(trait)
        for trait in (trait for trait in self.dividers if trait.index in (exposure, outcome)):
            self.faults.add(
                trait.node, f"{quote(trait.name)} is being compared, so it makes no subgroups", "Remove it."
            )

    def meet(self, tally: Tally, ledger: Ledger) -> None:
        groups = +tally.rows
        columns = [*ledger.columns, *self.traits]
        self.seen = {column: {group[index] for group in groups} for index, column in enumerate(columns)}
        self.tabulation.meet(self.seen)
        for column in (*ledger.filters, *self.traits):
            column.meet(self.seen[column])

    def count(self, tally: Tally, ledger: Ledger) -> None:
        """Enters every row. There may be very many patterns, so those that share a fate are entered together."""
        width = len(ledger.columns)
        traits = self.traits
        groups = +tally.rows
        gaps = [(at, t.title, set(filter(t.is_missing, self.seen[t]))) for at, t in enumerate(self.covariates, width)]
        gaps = [gap for gap in gaps if gap[2]]

        def case_of(group: tuple[Raw, ...]) -> tuple[tuple[Raw, ...], tuple[str, ...]]:
            return group[:width], tuple([name for at, name, missing in gaps if group[at] in missing])

        sizes = Counter[Any]()
        totals = defaultdict[Any, Decimal](Decimal)
        for group, rows in groups.items():
            sizes[case_of(group)] += rows
        for group, total in tally.totals.items():
            totals[case_of(group)] += total
        fates: dict[Any, Fate] = {c: ledger.enter(c[0], rows, totals[c], c[1]) for c, rows in sizes.items()}
        for group, rows in groups.items() if traits else ():
            labels, each = fates[case_of(group)]
            if labels is not None and each:
                self.kept.append((labels, rows * each, tally.totals.get(group, Decimal(0)) * each, group[width:]))
        for index, trait in enumerate(traits):
            met = Counter[Raw]()
            for _, size, _, raws in self.kept:
                met[raws[index]] += size
            self.values.append(trait.values_of(met))

    def added_to(self, table: Table[Any]) -> Table[Any] | None:
        """None if the table cannot take them."""
        before = len(self.faults)
        for key in (key for key, traits in (("adjust_for", self.listed), ("subgroups", self.dividers)) if traits):
            if objection := self.tabulation.objection_to(key, table):
                self.faults.add(self.settings.key(key), *objection)
        if len(self.faults) == before:
            subgroups = tuple(self._subgroups(table, at) for at in range(len(self.covariates), len(self.traits)))
            covariates = self._covariates(table) if self.covariates else None
            table = replace(table, covariates=covariates, not_adjusted=tuple(self.set_aside), subgroups=subgroups)
        return table if len(self.faults) == before else None

    def _observed(self, table: Table[Any]) -> Iterator[tuple[Observation, int, Decimal, tuple[Raw, ...]]]:
        observe = cache(lambda labels: self.tabulation.observe(labels, table.data))
        for labels, size, time, raws in self.kept:
            if self.tabulation.is_analysed(labels):
                yield observe(labels), size, time, raws

    def _subgroups(self, table: Table[Any], index: int) -> Subgroups:
        trait = self.traits[index]
        values = self.values[index]
        is_timed = self.tabulation.amount is not None
        levels = trait.levels()
        missing = 0
        cells: list[list[list[Any]]] = [[[0, 0], [0, 0]] for _ in levels]
        for seen, size, time, raws in self._observed(table):
            if (level := values[raws[index]]) is None:
                missing += size
            else:
                cell = cells[int(level)][seen.exposure]
                cell[0] += size * seen.events
                cell[1] += Fraction(time) if is_timed else size * (1 - seen.events)
        if len(levels) < 2:
            message = f"{quote(trait.title)} has fewer than two levels among those analysed"
            self.faults.add(trait.node, message, "Remove it from 'subgroups'.")
        return Subgroups(trait.title, levels, tuple(tuple((a, b) for a, b in level) for level in cells), missing)

    def _covariates(self, table: Table[Any]) -> Covariates:
        exposure = table.data.sides[0]
        kind = self.tabulation.kind
        others = (trait.term(self.settings.meanings, self.faults) for trait in self.covariates)
        terms = (Term(exposure.name, exposure.levels, exposure.focus), *others)
        if (size := sum(max(1, len(term.levels) - 1) for term in terms)) > limits.COEFFICIENTS:
            message = f"the model would have {size:,} coefficients, which is over the limit of {limits.COEFFICIENTS}"
            self.faults.add(self.settings.key("adjust_for"), message, "Merge some levels, or drop a covariate.")
        readers = self.values[: len(self.covariates)]
        is_timed = kind == "rates"
        events = Counter[Any]()
        sizes = defaultdict[Any, Decimal | int](int)
        for seen, subjects, time, raws in self._observed(table):
            # With person-time, those with and without an event make one pattern.
            key = (seen.matched_set, 0 if is_timed else seen.events, seen.exposure, *map(dict.get, readers, raws))
            sizes[key] += time if is_timed else subjects
            if is_timed:
                events[key] += subjects * seen.events
        self.kept = []
        numbers = array("d")
        for key in sorted(sizes):
            numbers.extend((key[0], key[1] + events[key], float(sizes[key]), *key[2:]))
        assert kind
        is_listed = any(trait.index == self.tabulation.compared[0].index for trait in self.listed)
        return Covariates(kind, terms, numbers, is_listed and "exposure" in self.settings.varied)
