"""`weight`, `cluster` and `sampling_strata`: the rows again, as totals by stratum, cluster and pattern."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from studyreport.data.raw import Raw
from studyreport.data.source import Key, Query, Tally
from studyreport.errors import first_few, quote
from studyreport.labels import as_yaml, folded
from studyreport.study.nodes import Faults, Node
from studyreport.study.rows.columns import Column
from studyreport.study.rows.ledger import Ledger
from studyreport.study.rows.patterns import Patterns
from studyreport.study.rows.tabulation import Drawn, Part
from studyreport.study.sampled import KEYS, Scheme
from studyreport.study.variables import text_of

_STEADY = ".11g"
"""Threads add in no fixed order, so the last digits of a sum of squares are not kept."""


class SamplingWeight(Column):
    """The source gives only the sign of each weight, and their total."""

    def __init__(self, node: Node) -> None:
        super().__init__(text_of(node), node)
        self.points = (0.0,)

    @property
    def key(self) -> Key:
        return Key(self.index, self.banded_key.points or self.points, self.numerals.notation.grouping)

    def total(self, raw: Raw, rows: int, summed: object) -> float:
        """What came back as text was not summed."""
        return rows * (self.numerals.number(raw) or 0) if isinstance(raw, str) else float(str(summed or 0))

    def is_sound(self, raw: Raw) -> bool:
        number = None if self.is_missing(raw) else self.numerals.number(raw)
        return number is not None and number >= 0


class _Standing(NamedTuple):
    """Of rows that are alike in the ledger's columns."""

    each: int
    is_eligible: bool
    levels: tuple[str | None, ...]


class Sampler:
    def __init__(self, keys: Mapping[str, Node], ledger: Ledger, patterns: Patterns) -> None:
        self.ledger = ledger
        self.patterns = patterns
        self.weight = SamplingWeight(keys["weight"]) if "weight" in keys else None
        self.cluster, self.strata = (Column(text_of(keys[key]), keys[key]) if key in keys else None for key in KEYS[1:])
        self.columns: list[Column] = [*filter(None, (self.strata, self.cluster, self.weight))]

    @property
    def query(self) -> Query:
        keys = tuple(column.key for column in (*self.columns, *self.ledger.columns, *self.patterns.columns))
        weight = self.weight.index if self.weight else None
        return Query(keys, weight, spread=None if self.cluster else weight)

    def _standing(self, values: tuple[Raw, ...]) -> _Standing:
        raw = dict(zip(self.ledger.columns, values, strict=True))
        is_eligible = bool(self.ledger.subjects_in(raw))
        categories = self.ledger.tabulation.categories if is_eligible else ()
        found = (column.level(raw[column], 0) for _, column in categories)
        levels = tuple(level if isinstance(level, str) else None for level in found)
        return _Standing(self.ledger.each(raw) or 0, is_eligible, levels)

    def _place(self, values: tuple[Raw, ...]) -> tuple[str | None, ...]:
        """The stratum and the cluster, each None if it is missing."""
        raw = dict(zip(self.columns, values, strict=False))
        return tuple(
            "" if column is None else None if column.is_missing(raw[column]) else folded(column.code(raw[column]))
            for column in (self.strata, self.cluster)
        )

    def _sums(self, tally: Tally, group: tuple[Raw, ...], rows: int) -> tuple[float, float]:
        """Of the weights, and of their squares."""
        if self.weight is None:
            return rows, rows
        total = self.weight.total(group[len(self.columns) - 1], rows, tally.totals.get(group))
        spread = None if isinstance(group[len(self.columns) - 1], str) else tally.spreads.get(group)
        return total, float(f"{float(spread.squares):{_STEADY}}") if spread else total**2 / rows

    def drawn(self, tally: Tally, faults: Faults) -> Drawn | None:
        """Every row counts towards its stratum's clusters, whether or not it is analysed."""
        before = len(faults)
        groups = +tally.rows
        start = len(self.columns)
        end = start + len(self.ledger.columns)
        for index, column in enumerate(self.columns):
            column.values_met = {group[index] for group in groups}
        if self.weight:
            self.weight.numerals.meet([raw for raw in self.weight.values_met if isinstance(raw, str)], self.weight.name)
        standing, place = cache(self._standing), cache(self._place)
        is_sound = cache(self.weight.is_sound) if self.weight else lambda _: True
        members = defaultdict[str, Counter[str]](Counter)
        unsound, unplaced = Counter[Raw](), Counter[int]()
        parts = []
        for group, rows in groups.items():
            each, is_eligible, levels = standing(group[start:end])
            stratum, cluster = place(group[: start - bool(self.weight)])
            if stratum is None or cluster is None:
                unplaced[stratum is not None] += rows * is_eligible
                continue
            members[stratum][cluster] += rows * each
            if is_eligible and not is_sound(group[start - 1]):
                unsound[group[start - 1]] += rows
            elif is_eligible:
                values = tuple(read.get(raw) for read, raw in zip(self.patterns.readers, group[end:], strict=True))
                total, squares = self._sums(tally, group, rows)
                parts.append(Part(stratum, cluster, levels, values, rows * each, total * each, squares * each))
        sizes = {name: len(+own) if self.cluster else own.total() for name, own in sorted(members.items()) if +own}
        for fault in (*self._of_places(+unplaced), *self._of_weights(unsound)):
            faults.add(*fault)
        if len(faults) == before and (lonely := [name for name, size in sizes.items() if size < 2]):
            faults.add(*self._of_lonely(lonely))
        names = (column.name if column else "" for column in (self.weight, self.cluster, self.strata))
        scheme = Scheme(next(names), next(names), next(names), tuple(sizes.values()))
        return Drawn(scheme, tuple(sizes), parts) if len(faults) == before else None

    def _of_places(self, unplaced: Counter[int]) -> Iterator[tuple[Node, str, str]]:
        for index, rows in unplaced.items():
            column = (self.strata, self.cluster)[index]
            assert column
            mend = f'Fill them in, or leave them out with where: {{{as_yaml(column.name)}: {{not: ""}}}}'
            yield column.node, f"the column {quote(column.name)} has no value in {rows:,} of the rows", mend

    def _of_weights(self, unsound: Counter[Raw]) -> Iterator[tuple[Node, str, str]]:
        if not (self.weight and unsound):
            return
        weight = self.weight
        kinds = Counter[str]()
        for raw, rows in unsound.items():
            other = "negative" if weight.numerals.number(raw) is not None else f"no number, such as {quote(str(raw))},"
            kinds["missing" if weight.is_missing(raw) else other] += rows
        kind, rows = min(kinds.items())
        mend = (
            f"Correct them. If those rows are outside the sample, write where: {{{as_yaml(weight.name)}: {{min: 0}}}}"
        )
        yield weight.node, f"the weight {quote(weight.name)} is {kind} in {rows:,} of the rows", mend

    def _of_lonely(self, lonely: Sequence[str]) -> tuple[Node, str, str]:
        unit = "cluster" if self.cluster else "subject"
        if self.strata is None:
            return self.columns[0].node, f"there is only one {unit}, so no variance can be found", "Check the column."
        named = first_few(list(lonely), len(lonely))
        mend = (
            "In the file, merge each such stratum with one that is like it, keeping their clusters apart.\n"
            "If the file is a part of a survey, use the whole, and keep that part with 'where'."
        )
        return self.strata.node, f"in {quote(self.strata.name)}, {named} has only one {unit}, and so no variance", mend


def sampler_for(keys: Mapping[str, Node], ledger: Ledger, patterns: Patterns) -> Sampler | None:
    return Sampler(keys, ledger, patterns) if keys.keys() & set(KEYS) else None
