"""Decides what becomes of each group of rows, and keeps the account."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from studyreport.data.raw import Raw
from studyreport.study.accounting import Accounting
from studyreport.study.model import Table, Variable
from studyreport.study.participants import Arm
from studyreport.study.rows.columns import Column
from studyreport.study.rows.filters import Condition
from studyreport.study.rows.tabulation import Counted, Labels, Tabulation, keys_of
from studyreport.study.rows.weights import Weight


class Fate(NamedTuple):
    labels: Labels | None
    """None if the rows are left out."""
    each: int
    """The subjects that each row stands for."""


class Ledger:
    def __init__(self, tabulation: Tabulation, conditions: Sequence[Condition], weight: Weight | None) -> None:
        self.tabulation = tabulation
        self.conditions = conditions
        self.weight = weight
        self.filters: list[Column] = [*conditions, *filter(None, [weight])]
        self.columns = [*tabulation.columns, *self.filters]
        self.counted = Counted(Counter(), defaultdict(Decimal), [])
        self.flow = Counter[str]()
        self.names = [*dict(tabulation.named_columns), *(measure.title for measure in tabulation.measures)]
        self.missing = dict.fromkeys(self.names, 0)
        self.failing = [0] * len(conditions)
        self.arms = Counter[object]()
        self.outcomes = Counter[object]()
        self.outside = Counter[tuple[Raw, int]]()
        """Those who are not eligible, by their group's value and by the condition, as in `Arm.ineligible`."""

    def each(self, raw: Mapping[Column, Raw]) -> int | None:
        if self.weight is None:
            return 1
        return None if self.weight.is_missing(raw[self.weight]) else self.weight.subjects(raw[self.weight])

    def subjects_in(self, raw: Mapping[Column, Raw]) -> int:
        """Of one row, those who are known to belong to the study. Nothing is entered."""
        is_kept = all(condition.holds(raw[condition], 0) for condition in self.conditions)
        return (self.each(raw) or 0) if is_kept else 0

    def enter(self, group: Sequence[Raw], rows: int, total: Decimal, lacking: Sequence[str]) -> Fate:
        """`lacking` names the measures and the covariates that these rows have no value for."""
        raw = dict(zip(self.columns, group, strict=True))
        flow = self.flow
        tabulation = self.tabulation
        each = self.each(raw)
        size = rows * (1 if each is None else each)
        flow.update(rows=rows, read=size, uncounted=rows if each is None else 0)
        # Every condition sees every row, so that each can say which of its values never occur.
        verdicts = [condition.holds(raw[condition], size) for condition in self.conditions]
        by = tabulation.grouping
        if by and (False in verdicts or None in verdicts) and not by.is_missing(raw[by]):
            self.outside[raw[by], verdicts.index(False) if False in verdicts else len(verdicts)] += size
        if False in verdicts:
            self.failing[verdicts.index(False)] += size
            return Fate(None, 0)
        # A row that may not belong to the study gives it no levels.
        belongs = None not in verdicts and each is not None
        labels = tabulation.classify(raw, size) if belongs else None
        if belongs and by:
            self.arms[by.level(raw[by], 0)] += size
        if belongs and (outcome := tabulation.outcome_column):
            self.outcomes[outcome.level(raw[outcome], 0)] += size
        if labels is None or lacking:
            flow["missing"] += size
            named = [*tabulation.named_columns, *((column.name, column) for column in self.filters)]
            absent = [name for name, column in named if column.is_missing(raw[column])]
            for name in dict.fromkeys([*absent, *lacking] if size else ()):
                self.missing[name] = self.missing.get(name, 0) + size
            return Fate(None, 0)
        self.counted.subjects[labels] += size
        self.counted.amounts[labels] += total * (each or 0)
        return Fate(labels, each or 0)

    def accounting(self, source: str, covariates: Sequence[str]) -> Accounting:
        names = [*self.names, *(column.name for column in self.filters), *covariates]
        return Accounting(
            source=source,
            rows=self.flow["rows"],
            read=self.flow["read"],
            filtered=sum(self.failing),
            conditions=tuple(condition.in_words() for condition in self.conditions),
            missing=tuple((name, self.missing[name]) for name in dict.fromkeys(names) if name in self.missing),
            excluded=self.flow["missing"],
            unmatched=0,
            uncounted=self.flow["uncounted"],
            failing=tuple(self.failing),
            counts_subjects=self.tabulation.counts_subjects and (not self.tabulation.tallied or bool(self.weight)),
        )

    def with_groups(self, rows: Accounting, table: Table[Any]) -> Accounting:
        """Once the table is built, and its levels are known."""
        sides = table.data.sides
        rows = replace(rows, outcomes=tuple(self.outcomes[key] for key in keys_of(sides[1])))
        if self.tabulation.grouping is None:
            return rows
        groups = sides[table.design.by_outcome]
        others = self._outside(set(keys_of(groups)), is_among=False)
        return replace(rows, by=groups.name, arms=self._arms_of(groups), in_other_groups=others)

    def _arms_of(self, variable: Variable) -> tuple[Arm, ...]:
        place = [column is self.tabulation.grouping for column in self.tabulation.columns].index(True)
        analysed = Counter[str]()
        for labels, size in self.counted.subjects.items():
            analysed[labels[place]] += size if self.tabulation.is_analysed(labels) else 0
        keys = zip(variable.levels, keys_of(variable), strict=True)
        return tuple(Arm(level, self.arms[key], analysed[key], self._outside({key}, True)) for level, key in keys)

    def _outside(self, levels: set[str], is_among: bool) -> tuple[int, ...]:
        by = self.tabulation.grouping
        assert by
        sizes = [0] * (len(self.conditions) + 1)
        for (raw, reason), size in self.outside.items():
            if (by.level_of(raw) in levels) == is_among:
                sizes[reason] += size
        return tuple(sizes)
