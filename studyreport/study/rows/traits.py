"""The variables of `describe`, `adjust_for` and `subgroups`: each a number or a category, by what its column holds."""

from collections import Counter
from collections.abc import Collection
from typing import Literal

from studyreport.data.raw import Raw
from studyreport.data.source import LARGEST
from studyreport.errors import quote, suggest
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.meanings import Meanings
from studyreport.study.nodes import Entries, Faults, Items, Node
from studyreport.study.participants import Term
from studyreport.study.rows.categories import Category, column_name
from studyreport.study.rows.columns import Column, Verdict
from studyreport.study.rows.numerals import count_of_numbers
from studyreport.study.variables import distinct_labels, name_of, stratifier_of, text_of

MOST_NUMBERS_IN_A_CATEGORY = 10
_OF_A_NUMBER = {"summary", "unit", "per"}


class Trait(Category):
    def __init__(self, node: Node, faults: Faults, kind: str = "", most: int = limits.LEVELS) -> None:
        """`kind` is number or category, where the key that lists it settles that."""
        super().__init__(*column_name(node), node, faults, most)
        self.keys = node.values if isinstance(node, Entries) else {}
        self.variable = node
        self.title = name_of(node)
        self.unit = text_of(self.keys.get("unit"))
        self.role = stratifier_of(node).role
        self.is_median = folded(text_of(self.keys.get("summary"))) == "median"
        stated = folded(text_of(self.keys.get("type"))) or ("number" if _OF_A_NUMBER & self.keys.keys() else "")
        self.kind = kind or stated or ("category" if self.has_order or "reference" in self.keys else "")
        if stated == "category":
            self.most_numbers = most
        if not self.name:
            faults.add(node, "this variable names no column", "Give it a 'name' or a 'column'.")
        if isinstance(levels := self.keys.get("levels"), Entries | Items):
            labels = levels.keys.values() if isinstance(levels, Entries) else levels.items
            distinct_labels([label for label in labels if not isinstance(label, Entries | Items)], faults)
        for key in ("levels", "cut", "reference") if self.kind == "number" else ("summary",):
            if key in self.keys:
                faults.add(self.keys[key], f"a {self.kind} takes no {quote(key)}", "Remove it, or change its 'type'.")

    @property
    def is_number(self) -> bool:
        return self.kind == "number"

    @property
    def is_measured(self) -> bool:
        return self.is_number or super().is_measured

    @property
    def summary(self) -> Literal["mean", "median", "category"]:
        if not self.is_number:
            return "category"
        return "median" if self.is_median else "mean"

    def meet(self, values: Collection[Raw]) -> None:
        """Codes that all have labels in their file are levels, however many they are."""
        super().meet(values)
        if not self.kind:
            is_coded = all(self.code(raw) in self.codes for raw in self.known)
            has_many = count_of_numbers(self.known) > MOST_NUMBERS_IN_A_CATEGORY
            self.kind = "number" if has_many and not is_coded else "category"

    def values_of(self, rows: Counter[Raw]) -> dict[Raw, float | None]:
        """A number, or the index of a level; None if it is missing or has no meaning."""
        if self.is_number:
            self.sizes.update(rows)
            numbers = {raw: self.number(raw, size) for raw, size in rows.items()}
            for raw in (raw for raw, n in numbers.items() if not isinstance(n, Verdict) and abs(n) > LARGEST):
                self.strangers[self.label(raw)] += rows[raw]
            return {raw: None if isinstance(number, Verdict) else number for raw, number in numbers.items()}
        found = {raw: self.level(raw, size) for raw, size in rows.items()}
        places: dict[str | Verdict, int] = {folded(label): index for index, label in enumerate(self.levels())}
        return {raw: places.get(level) for raw, level in found.items()}

    def report(self, faults: Faults) -> None:
        (Column.report if self.is_number else Category.report)(self, faults)

    def term(self, meanings: Meanings, faults: Faults) -> Term:
        if self.is_number:
            return Term(self.title)
        levels = self.levels()
        node = self.keys.get("reference")
        if node is None:
            return meanings.covariate(self.variable, self.title, levels)
        if (label := folded(text_of(node))) not in (known := list(map(folded, levels))):
            message = f"{quote(text_of(node))} is not a level of {quote(self.title)}"
            faults.add(node, message, suggest(text_of(node), levels, "levels"))
        return Term(self.title, levels, known.index(label) if label in known else 0)
