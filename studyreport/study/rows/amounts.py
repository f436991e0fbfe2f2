"""Adds up the column of person-time, where a source could not, and counts a population that is repeated only once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from studyreport.data.raw import Raw, label_of
from studyreport.data.source import Key, Query, Source, Tally, new_tally
from studyreport.errors import quote
from studyreport.labels import as_yaml
from studyreport.study.doubts import Doubt, Held
from studyreport.study.nodes import Faults, Items, Node
from studyreport.study.rows.columns import Column
from studyreport.study.rows.ledger import Ledger
from studyreport.study.variables import text_of

Group = tuple[Raw, ...]

_ALL_CAUSES = re.compile(r"(all|any|(grand )?totals?|overall)([ -]+(causes?|deaths|sites|types)\b.*)?", re.IGNORECASE)
_MOST_ROWS = 200_000
"""A longer file is not read again in search of repeats."""
_LARGE_TIME = 1_000
"""Follow-up that whole groups of subjects share, such as 6 or 12 months, is less than this."""


class Amounts:
    def __init__(self, amount: Column, ledger: Ledger, repeated_for: Node | None) -> None:
        self.amount = amount
        self.ledger = ledger
        self.tabulation = ledger.tabulation
        self.is_denied = isinstance(repeated_for, Items) and not repeated_for.items
        named = repeated_for.items if isinstance(repeated_for, Items) else list(filter(None, [repeated_for]))
        self.causes = [Column(text_of(node), node) for node in named]
        """Rows that differ only in these share their time. They are the last keys of the table's query."""
        amount.is_verbatim = bool(self.causes)

    def totalled(self, tally: Tally) -> Tally:
        """The tally with every group's time, and without the columns of `repeated_for`."""
        place = self.ledger.columns.index(self.amount)
        repeats = self._repeats(tally) if self.causes else set()
        totalled = new_tally()
        for group, rows in (+tally.rows).items():
            total = tally.totals.get(group)
            if isinstance(group[place], str):
                total = rows * Decimal(repr(self.amount.numerals.number(group[place]) or 0))
            totalled.add(group[: len(group) - len(self.causes)], rows, None if group in repeats else total)
        return totalled

    def _repeats(self, tally: Tally) -> set[Group]:
        """Of the rows that have the same labels and the same time, those of all causes but the one with the most."""
        columns = self.ledger.columns
        events = self.tabulation.tallied
        sharing = defaultdict[Group, defaultdict[Group, list[Group]]](lambda: defaultdict(list))
        for group in +tally.rows:
            raw = dict(zip(columns, group, strict=False))
            if self.ledger.subjects_in(raw) and not (events and events.is_missing(raw[events])):
                labels = [column.code(raw[column]) for column in self.tabulation.columns if column is not events]
                for column, cause in zip(self.causes, group[-len(self.causes) :], strict=True):
                    column.values_met.add(cause)
                traits = group[len(columns) : -len(self.causes)]
                sharing[(*labels, *traits)][group[-len(self.causes) :]].append(group)
        repeats = set()
        for causes in sharing.values():
            ranked = sorted(causes.values(), key=lambda groups: sum(tally.rows[group] for group in groups))
            repeats |= {group for groups in ranked[:-1] for group in groups}
        return repeats

    def refuse_totals(self, faults: Faults) -> None:
        """A row for all causes holds the deaths of the others again."""
        for column in (column for column in self.causes if len(column.values_met) > 1):
            for label in filter(_ALL_CAUSES.fullmatch, sorted(set(map(column.label, column.values_met)) - {"ALL"})):
                message = f"in the column {quote(column.name)}, {quote(label)} seems to take in the other values"
                mend = (
                    f"Keep it alone, or leave it out with where: {{{as_yaml(column.name)}: {{not: {as_yaml(label)}}}}}"
                )
                faults.add(column.node, message, mend)

    def doubts(self, source: Source) -> Iterator[Doubt]:
        """Once the rows are entered. Where each is a group, do those of one stratum have the same population?"""
        events = self.tabulation.tallied
        if self.is_denied or events is None or self.ledger.flow["rows"] > _MOST_ROWS:
            return
        labels = [column for _, column in self.tabulation.categories if column is not events]
        cells = self._times(source, [*labels, *self.causes])
        repeated = Counter(
            {(time, cell): rows for cell, times in cells.items() for time, rows in times.items() if rows > 1}
        )
        if not repeated or any(self.amount.is_real(time) for time, _ in repeated):
            return
        share = repeated.total() / sum(times.total() for times in cells.values())
        times = [time for time, _ in repeated]
        is_each_cells_own = len(set(times)) == len(times) and (len(cells) > 2 or min(times) >= _LARGE_TIME)
        if share >= 0.5 if self.tabulation.is_of_populations else share == 1 and is_each_cells_own:
            (time, _), rows = max(repeated.items(), key=lambda pair: (pair[1], pair[0][0]))
            held = Held(label_of(time), rows)
            named = ", ".join(as_yaml(column.name) for column in self.causes)
            setting = f"[{named}, COLUMN]" if named else "COLUMN"
            denial = f"real: {{{as_yaml(self.amount.name)}: [{held.text}]}}" if named else "repeated_for: []"
            yield Doubt(
                "repeated_time", self.amount.name, (held,), f"data: {{repeated_for: {setting}}}", f"data: {{{denial}}}"
            )

    def _times(self, source: Source, labels: Sequence[Column]) -> dict[Group, Counter[float]]:
        """For each cell, how many of the rows that are kept have each time."""
        columns = [*labels, *self.ledger.filters]
        (tally,) = source.count([Query((*(column.key for column in columns), Key(self.amount.index)))])
        cells = defaultdict[Group, Counter[float]](Counter)
        for (*values, raw), rows in (+tally.rows).items():
            time = None if self.amount.is_missing(raw) else self.amount.numerals.number(raw)
            if time and self.ledger.subjects_in(dict(zip(columns, values, strict=True))):
                cells[tuple(values[: len(labels)])][time] += rows
        return cells
