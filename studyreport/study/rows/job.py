"""Counts one table from rows, and accounts for every one of them."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from studyreport.data.extent import Row, read_extent
from studyreport.data.header import loosely
from studyreport.data.raw import raw_of
from studyreport.data.source import MOST_GROUPS, FileOptions, Query, Source, Tally
from studyreport.errors import quote
from studyreport.study.contents import Contents
from studyreport.study.model import Accounting, Slip
from studyreport.study.nodes import Entries, Node, Scalar
from studyreport.study.rows.columns import Column, spellings_of
from studyreport.study.rows.doubles import MOST_ROWS, doubling
from studyreport.study.rows.filters import Condition
from studyreport.study.rows.slips import slip_hint
from studyreport.study.rows.tabulation import Counted, Tabulation
from studyreport.study.rows.weights import Weight
from studyreport.study.settings import Settings
from studyreport.study.variables import text_of


class Job:
    def __init__(self, settings: Settings, folder: Path, tabulation: Tabulation | None, has_frame: bool) -> None:
        self.settings, self.tabulation, faults = settings, tabulation, settings.faults
        before, node = len(faults), settings.get("data")
        self.keys = node.values if isinstance(node, Entries) else {"file": node} if node else {}
        self.place = node or settings.own
        written = _verbatim(self.keys.get("file"))
        self.path = None if has_frame else self._local_path(written, folder)
        self.name = "the data frame" if has_frame else Path(written.replace("\\", "/")).name
        sheet, encoding, cells = (text_of(self.keys.get(key)) for key in ("sheet", "encoding", "range"))
        self.options = FileOptions(sheet, encoding, _verbatim(self.keys.get("delimiter")), cells)
        where = self.keys.get("where")
        rules = where.keys.items() if isinstance(where, Entries) else ()
        self.conditions = [
            Condition(key, where.values[name], faults) for name, key in rules if isinstance(where, Entries)
        ]
        self.weight = Weight(count) if (count := self.keys.get("count")) else None
        own = tabulation.columns if tabulation else ()
        self.columns: list[Column] = [*own, *self.conditions, *filter(None, [self.weight])]
        for column in self.columns:
            column.missing = self._missing_in(column.name)
        if self.weight and not isinstance(self.keys.get("missing"), Entries):
            self.weight.drop_numbers_from_missing()
        self.is_sound = (
            tabulation is not None and len(faults) == before and (node is not None or "data" not in settings)
        )

    def _local_path(self, written: str, folder: Path) -> Path | None:
        if not written.strip() and (self.keys or self.settings.get("data")):
            self.refuse("file", "'data' names no file", "Add one, as in data: {file: subjects.csv}")
        elif re.match(r"\w{2,}://|[\\/]{2}", written) or "\0" in written:
            mend = "Download it, and give its path from the study file."
            self.refuse("file", f"{quote(written)} is not a local file", mend)
        return folder / written.replace("\\", "/")

    def _missing_in(self, column: str) -> set[str]:
        node = self.keys.get("missing")
        if not isinstance(node, Entries):
            return spellings_of(node)
        own = (values for name, values in node.values.items() if loosely(name) == loosely(column))
        return {text for values in own for text in spellings_of(values)}

    def refuse(self, key: str, message: str, mend: str) -> None:
        self.settings.faults.add(self.keys.get(key) or self.keys.get("file") or self.place, message, mend)

    def refuse_crowd(self, index: int, values: list[str]) -> None:
        column = next(column for column in self.columns if column.index == index)
        examples = ", ".join(map(quote, values))
        message = f"the column {quote(column.name)} splits the rows into over {MOST_GROUPS:,} groups: {examples}, ..."
        mend = "If it holds numbers, group them with 'cut', as in cut: [40, 60]"
        self.settings.faults.add(column.node, message, mend)

    def locate(self, source: Source) -> bool:
        faults, missing = self.settings.faults, self.keys.get("missing")
        named = [Column(name, key) for name, key in missing.keys.items()] if isinstance(missing, Entries) else []
        found = [column.locate(source, self.name, faults) for column in (*self.columns, *named)]
        return all(found)

    @property
    def query(self) -> Query:
        assert self.tabulation
        amount = self.tabulation.amount.index if self.tabulation.amount else None
        return Query(tuple(column.key for column in self.columns), amount)

    def finish(self, tally: Tally, source: Source) -> Contents | None:
        assert self.tabulation
        faults, before = self.settings.faults, len(self.settings.faults)
        if self._repeats_header(tally):
            message = f"{quote(self.name)} repeats its header among the rows"
            self.refuse("file", message, "Remove the extra header lines.")
            return None
        counted, rows = self._count(tally)
        for condition in self.conditions:
            condition.excuse(source.passed_over)
        for column in self.columns:
            column.report(faults)
        if len(faults) == before and not counted.subjects.total():
            flow = f"{rows.read:,} read, {rows.filtered:,} filtered out, {rows.excluded:,} missing"
            message = f"no row of {quote(self.name)} is left: {flow}"
            hints = "".join(condition.blank_hint() for condition in self.conditions)
            self.refuse("where", message, f"Check 'where', 'missing' and the columns' names.{hints}")
        if len(faults) == before and rows.rows <= MOST_ROWS:
            self._refuse_sums(source)
        built, slips = self.tabulation.build(counted) if len(faults) == before else None, self._slips()
        if built is None:
            for index, problem in enumerate(faults.problems[before : before + 1], before):
                faults.problems[index] = replace(
                    problem, mend=problem.mend + slip_hint(slips) + self._missing_hint(tally)
                )
            return None
        rows = replace(rows, unmatched=built.unmatched, passed_over=tuple(source.passed_over), slips=slips)
        return Contents(replace(built.table, accounting=rows), files=(self.path,) if self.path else ())

    def _refuse_sums(self, source: Source) -> None:
        assert self.tabulation
        amounts = [self.weight] if self.weight else [*filter(None, [self.tabulation.tallied, self.tabulation.amount])]
        # A range with a last row vouches for the rows in it.
        if not (self.weight or self.tabulation.tallied) or read_extent(self.options.range).bottom:
            return
        labels = [column for _, column in self.tabulation.categories if column not in amounts]
        if found := doubling(list(filter(self._keeps, source.counted_rows())), labels, amounts):
            row, place = found
            name, value = source.columns[place], row.cells[place].strip()
            which = f"the rows with {quote(value) if value else 'a blank'} in {quote(name)}"
            message = f"{quote(self.name)}: {which} add up the others, as row {row.number} does: {quote(row.text)}"
            mend = (
                f'If they are totals, remove them, or filter them out with where: {{{name}: {{not: "{value}"}}}}\n'
                "If they are subjects, give 'data' a 'range' from the header to the table's last row."
            )
            self.refuse("file", message, mend)

    def _keeps(self, row: Row) -> bool:
        if any(column.index >= len(row.cells) for column in self.columns):
            return False
        raw = {column: raw_of(row.cells[column.index]) for column in self.columns}
        is_set_aside = any(column.spellings(raw[column]) & column.missing for column in self.columns)
        return not is_set_aside and all(condition.holds(raw[condition], 0) for condition in self.conditions)

    def _missing_hint(self, tally: Tally) -> str:
        """NA may be Namibia, and so be the level that a variable lacks."""
        assert self.tabulation
        for index, (_, column) in enumerate(self.tabulation.categories):
            lost = {column.label(group[index]) for group in tally.rows if column.is_missing(group[index])} - {""}
            if lost and len(column.levels()) < 2:
                fact = f"{quote(min(lost))} in {quote(column.name)} was read as missing"
                return f"\n{fact}. If it is a value, list it under 'levels'."
        return ""

    def _repeats_header(self, tally: Tally) -> bool:
        rows = (zip(self.columns, group, strict=True) for group in +tally.rows)
        return len(self.columns) > 1 and any(
            all(loosely(c.label(raw)) == loosely(c.name) for c, raw in r) for r in rows
        )

    def _slips(self) -> tuple[Slip, ...]:
        assert self.tabulation
        slips = [*(slip for condition in self.conditions for slip in condition.slips()), *self.tabulation.slips()]
        return tuple({(slip.label, slip.meant, loosely(slip.name)): slip for slip in slips}.values())

    def _count(self, tally: Tally) -> tuple[Counted, Accounting]:
        assert self.tabulation
        tabulation, weight, groups = self.tabulation, self.weight, +tally.rows
        tabulation.meet({column: {group[index] for group in groups} for index, column in enumerate(self.columns)})
        others = self.columns[len(tabulation.columns) :]
        named = [*tabulation.named_columns, *((column.name, column) for column in others)]
        counted, flow = Counted(Counter(), defaultdict(Decimal)), Counter[str]()
        missing = dict.fromkeys((name for name, _ in tabulation.named_columns), 0)
        for group, rows in groups.items():
            raw = dict(zip(self.columns, group, strict=True))
            is_uncounted = bool(weight and weight.is_missing(raw[weight]))
            each = weight.subjects(raw[weight]) if weight and not is_uncounted else 1
            size = rows * each
            flow["read"] += size
            flow["uncounted"] += rows * is_uncounted
            # Every condition sees every row, so that each can say which of its values never occur.
            verdicts = [condition.holds(raw[condition], size) for condition in self.conditions]
            if False in verdicts:
                flow["filtered"] += size
                continue
            # A row that may not belong to the study gives it no levels.
            labels = None if None in verdicts or is_uncounted else tabulation.classify(raw, size)
            if labels is None:
                flow["missing"] += size
                for name in {name for name, column in named if size and column.is_missing(raw[column])}:
                    missing[name] = missing.get(name, 0) + size
            else:
                counted.subjects[labels] += size
                counted.amounts[labels] += tally.totals.get(group, Decimal(0)) * each
        return counted, Accounting(
            source=self.name if self.path else "",
            rows=groups.total(),
            read=flow["read"],
            filtered=flow["filtered"],
            conditions=tuple(condition.in_words() for condition in self.conditions),
            missing=tuple((name, missing[name]) for name in dict(named) if name in missing),
            excluded=flow["missing"],
            unmatched=0,
            uncounted=flow["uncounted"],
        )


def _verbatim(node: Node | None) -> str:
    return node.text if isinstance(node, Scalar) else ""
