"""Counts one table from rows, and accounts for every one of them."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from studyreport.data.header import loosely
from studyreport.data.source import MOST_GROUPS, FileOptions, Query, Source, Tally
from studyreport.data.values import Raw
from studyreport.errors import quote
from studyreport.study.contents.common import Contents
from studyreport.study.designs import Design
from studyreport.study.model import Accounting
from studyreport.study.nodes import Entries, Faults, Node, Scalar
from studyreport.study.rows.columns import Column, Verdict, spelling, texts_of
from studyreport.study.rows.filters import Condition
from studyreport.study.rows.shape import Counted, Shape
from studyreport.study.settings import Settings
from studyreport.study.values import read_count
from studyreport.study.variables import text_of


class Job:
    def __init__(self, settings: Settings, design: Design, folder: Path, shape: Shape | None, has_frame: bool) -> None:
        self.settings, self.design, self.shape, faults = settings, design, shape, settings.faults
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
        self.weight = Column(text_of(count), count) if (count := self.keys.get("count")) else None
        self.columns: list[Column] = [*(shape.columns if shape else ()), *self.conditions, *filter(None, [self.weight])]
        for column in self.columns:
            column.missing = set() if column is self.weight else self._missing_in(column.name)
        self.is_sound = shape is not None and len(faults) == before and (node is not None or "data" not in settings)

    def _local_path(self, written: str, folder: Path) -> Path | None:
        if not written.strip() and (self.keys or self.settings.get("data")):
            self.refuse("file", "'data' names no file", "Add one, as in data: {file: subjects.csv}")
        elif re.match(r"\w{2,}://|[\\/]{2}", written) or "\0" in written:
            self.refuse(
                "file", f"{quote(written)} is not a local file", "Download it, and give its path from the study file."
            )
        return folder / written.replace("\\", "/")

    def _missing_in(self, column: str) -> set[str]:
        node = self.keys.get("missing")
        if isinstance(node, Entries):
            node = next((value for name, value in node.values.items() if loosely(name) == loosely(column)), None)
        return set(map(spelling, texts_of(node)))

    def refuse(self, key: str, message: str, mend: str) -> None:
        self.settings.faults.add(self.keys.get(key) or self.keys.get("file") or self.place, message, mend)

    def refuse_crowd(self, index: int, values: list[str]) -> None:
        column = next(column for column in self.columns if column.index == index)
        message = (
            f"the column {quote(column.name)} splits the rows into over {MOST_GROUPS:,} groups: "
            f"{', '.join(map(quote, values))}, ..."
        )
        self.settings.faults.add(
            column.node, message, "If it holds numbers, group them with 'cut', as in cut: [40, 60]"
        )

    def locate(self, source: Source) -> bool:
        faults, missing = self.settings.faults, self.keys.get("missing")
        named = [Column(name, key) for name, key in missing.keys.items()] if isinstance(missing, Entries) else []
        found = [column.locate(source, self.name, faults) for column in (*self.columns, *named)]
        return all(found)

    @property
    def query(self) -> Query:
        assert self.shape
        return Query(
            tuple(column.key for column in self.columns), self.shape.amount.index if self.shape.amount else None
        )

    def finish(self, tally: Tally) -> Contents | None:
        assert self.shape
        faults, before = self.settings.faults, len(self.settings.faults)
        counted, flow, missing = Counted(Counter(), defaultdict(Decimal)), Counter[str](), Counter[str]()
        for group, rows in (+tally.rows).items():
            raw = dict(zip(self.columns, group, strict=True))
            if len(self.columns) > 1 and all(
                loosely(column.label(raw[column])) == loosely(column.name) for column in raw
            ):
                self.refuse(
                    "file", f"{quote(self.name)} repeats its header among the rows", "Remove the extra header lines."
                )
                return None
            each = self._weight(raw[self.weight], faults) if self.weight else 1
            size = rows * each
            flow["read"] += size
            # Every condition sees every row, so that each can say which of its values never occur.
            if [condition.holds(raw[condition], rows) for condition in self.conditions].count(False):
                flow["filtered"] += size
                continue
            levels = self.shape.classify(raw, rows)
            missing.update({name: size for name, level in levels if level is Verdict.MISSING})
            labels = tuple(level for _, level in levels if isinstance(level, str))
            if len(labels) < len(levels):
                flow["missing"] += size
            else:
                counted.subjects[labels] += size
                counted.amounts[labels] += tally.totals.get(group, Decimal(0)) * each
        for column in self.columns:
            column.report(faults)
        if len(faults) == before and not counted.subjects.total():
            message = (
                f"no row of {quote(self.name)} is left: {flow['read']:,} read, "
                f"{flow['filtered']:,} filtered out, {flow['missing']:,} missing"
            )
            self.refuse("where", message, "Check 'where', 'missing' and the columns' names.")
        built = self.shape.build(counted) if len(faults) == before else None
        if built is None:
            return None
        accounting = Accounting(
            source=self.name if self.path else "",
            rows=(+tally.rows).total(),
            read=flow["read"],
            filtered=flow["filtered"],
            conditions=tuple(condition.in_words() for condition in self.conditions),
            missing=tuple((name, missing[name]) for name in self.shape.variable_names()),
            excluded=flow["missing"],
            unmatched=built.unmatched,
        )
        return Contents(replace(built.table, accounting=accounting), files=(self.path,) if self.path else ())

    def _weight(self, raw: Raw, faults: Faults) -> int:
        assert self.weight
        own = Faults("")
        # 1.000 is ambiguous as it stands, but not once it has been made 1.
        text = raw if isinstance(raw, str) and re.search(r"\.\d{3}$", raw) else self.weight.label(raw)
        count = read_count(Scalar("", text), own)
        for problem in own.problems[: max(0, 5 - sum(self.weight.name in p.message for p in faults.problems))]:
            faults.add(self.weight.node, f"in the column {quote(self.weight.name)}, {problem.message}", problem.mend)
        return count or 0


def _verbatim(node: Node | None) -> str:
    return node.text if isinstance(node, Scalar) else ""
