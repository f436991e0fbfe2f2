"""A column as a variable: its values as levels, through `levels` or `cut`, or as they stand."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection
from copy import copy
from itertools import pairwise

from studyreport.data.codes import means_no_answer
from studyreport.data.figures import figure_of
from studyreport.data.raw import Raw, number_of
from studyreport.errors import quote
from studyreport.labels import folded, is_total
from studyreport.study import limits
from studyreport.study.accounting import Slip
from studyreport.study.nodes import Entries, Faults, Node, children
from studyreport.study.rows.columns import Column, Verdict
from studyreport.study.rows.slips import is_slip, slips_among
from studyreport.study.rows.spellings import BLANK, examples, items_of, spellings_of, texts_of
from studyreport.study.variables import is_true, text_of

_MOST_NUMBERS_AS_LEVELS = 30
_STARTS_AS_A_NUMBER = re.compile(r"\W*\d")


def column_name(variable: Node) -> tuple[str, Node]:
    """A variable's `column`, else its name; and where that is written."""
    node = variable.values.get("column") or variable.values.get("name") if isinstance(variable, Entries) else variable
    return text_of(node), node or variable


def natural_order(label: str) -> tuple[float, list[tuple[int, str]]]:
    """Numbers by value; other labels alphabetically, with Site 2 before Site 10."""
    number = number_of(label, False)
    parts = [(len(part) if part.isdecimal() else 0, part) for part in re.split(r"(\d+)", folded(label))]
    return (float("inf") if number is None else number), parts


def total_mend(column: str, value: str) -> str:
    return (
        f"If it is a real value, list every level, and give this one a longer name: "
        f"levels: {{{value} {column}: {value}, ...}}\n"
        "If it is a row of totals, remove it, or filter it out with 'where'."
    )


class Category(Column):
    could_be_measured = False
    """Whether its design would take it as a number."""

    def __init__(self, name: str, node: Node, variable: Node, faults: Faults, most: int = limits.LEVELS) -> None:
        super().__init__(name, node)
        values = variable.values if isinstance(variable, Entries) else {}
        self.is_named = {"name", "column"} <= values.keys()
        self.most = most
        self.spellings_seen: dict[str, Counter[str]] = {}
        levels = values.get("levels")
        cut = values.get("cut")
        self.listed = list(map(text_of, levels.keys.values())) if isinstance(levels, Entries) else texts_of(levels)
        labels = levels.keys.values() if isinstance(levels, Entries) else items_of(levels)
        self.meanings = {name: text_of(label) for label in labels for name in spellings_of(label)}
        self.values = self._recode(levels, faults) if isinstance(levels, Entries) else set(self.meanings)
        """The values that the study lists, as opposed to the names that it gives them."""
        self.kept = set() if cut else set(self.meanings)
        self.bands = self._cut(cut, levels, faults) if cut else []
        self.most_numbers = _MOST_NUMBERS_AS_LEVELS if most == limits.LEVELS else most
        self.is_scale = is_true(values.get("ordered")) or "scores" in values
        self.shared_labels: set[str] = set()
        self.lists_labels = False

    def _recode(self, levels: Entries, faults: Faults) -> set[str]:
        given: dict[str, str] = {}
        for label, node in zip(self.listed, levels.values.values(), strict=True):
            for item in items_of(node):
                if {given.setdefault(name, label) for name in spellings_of(item)} != {label}:
                    faults.add(node, f"{quote(text_of(item))} is listed under two levels", "Keep it under one.")
        self.meanings |= given
        return set(given)

    def _cut(self, cut: Node, levels: Node | None, faults: Faults) -> list[str]:
        self.read_points(children(cut) or [cut], faults)
        if any(low >= high for low, high in pairwise(self.points)):
            faults.add(cut, "the points of 'cut' must rise", "List each once, from low to high.")
        if levels and (isinstance(levels, Entries) or len(self.listed) != len(self.points) + 1):
            mend = "List a label for each band, from the one below the first point to the one from the last point up."
            faults.add(levels, f"'cut' makes {len(self.points) + 1} bands, and 'levels' must name each", mend)
        return self.listed or self._ranges()

    @property
    def ranges(self) -> tuple[tuple[str, str], ...]:
        """Each band's label, with its values as they follow the word "was"."""
        return tuple(
            (label, text[0].lower() + text[1:]) for label, text in zip(self.bands, self._ranges(), strict=False)
        )

    def _ranges(self) -> list[str]:
        edges = list(map(self.written, self.points)) or [""]
        if self.calendar:
            spans = (f"{self.written(low)} to {self.written(high - 1)}" for low, high in pairwise(self.points))
            return [f"Before {edges[0]}", *spans, f"From {edges[-1]}"]
        between = (f"{low} to under {high}" for low, high in pairwise(edges))
        return [f"Under {edges[0]}", *between, f"{edges[-1]} or more"]

    def meet(self, values: Collection[Raw]) -> None:
        super().meet(values)
        if self.codes:
            codes = {self.code(raw) for raw in values if not self.is_missing(raw)}
            sharing = Counter(folded(self.label(code)) for code in codes)
            self.shared_labels = {label for label, size in sharing.items() if size > 1}
            self.lists_labels = self.values - {""} <= set(map(folded, self.codes.values()))

    def _own_label(self, raw: Raw) -> str:
        label = self.label(raw)
        return self.label_and_code(raw) if folded(label) in self.shared_labels else label or BLANK

    def names_of(self, raw: Raw) -> list[str]:
        listed = self._listed_as(raw) if self.is_scale and not self.bands else None
        return [self.label(raw), *filter(None, [listed])]

    def vouches_for(self, raw: Raw) -> bool:
        """A scale is no place for Don't know, even if it is listed; unless it is merged into one of the levels."""
        level = self._listed_as(raw)
        if self.is_scale and level and (folded(level) in self.spellings(raw) or means_no_answer(level)):
            return self.is_real(raw)
        return super().vouches_for(raw)

    def side(self, number: float) -> object:
        return bisect_right(self.points, number) if self.bands else number

    def _listed_as(self, raw: Raw) -> str | None:
        """Where its code and its label are listed under different levels, the code decides, unless all are labels."""
        code = self.code(raw)
        label = self.label(raw)
        names = map(folded, (self.label_and_code(raw), *((label, code) if self.lists_labels else (code, label))))
        return next((self.meanings[name] for name in names if name in self.meanings), None)

    def level(self, raw: Raw, rows: int) -> str | Verdict:
        """The level, folded."""
        self.note(raw, rows)
        if self.bands:
            number = self.number(raw, rows)
            label = number if isinstance(number, Verdict) else self.bands[bisect_right(self.points, number)]
        elif self.is_missing(raw):
            label = Verdict.MISSING
        elif not self.listed:
            label = self._own_label(raw)
        elif listed := self._listed_as(raw):
            label = listed
        else:
            self.strangers[self.label(raw)] += rows
            label = Verdict.UNKNOWN
        if isinstance(label, Verdict):
            return label
        self.spellings_seen.setdefault(folded(label), Counter())[label] += rows
        return folded(label)

    def level_of(self, raw: Raw) -> str | Verdict:
        """The same, of a row that is not in the study, and so must leave no trace."""
        apart = copy(self)
        apart.sizes = Counter()
        apart.strangers = Counter()
        apart.spellings_seen = {}
        return apart.level(raw, 0)

    @property
    def has_order(self) -> bool:
        """Whether the study gave the levels, and so their order."""
        return bool(self.listed or self.bands)

    def levels(self) -> tuple[str, ...]:
        """Found levels take their commonest spelling, and the order of their codes if they have any."""
        if self.listed:
            return tuple(self.listed)
        if self.bands:
            # An outer band that nobody is in was not meant, as in cut: [0, 18, 65].
            inner = self.bands[1:-1]
            used = [band for band in self.bands if band in inner or folded(band) in self.spellings_seen]
            return tuple(used if len(used) > 1 else self.bands)
        code_of = {folded(self._own_label(code)): code for code in self.codes}
        return tuple(sorted(self.found(), key=lambda label: natural_order(code_of.get(folded(label)) or label)))

    def found(self) -> Counter[str]:
        """The levels that occur, each in its commonest spelling."""
        return Counter(
            {
                min(seen, key=lambda label: (-seen[label], not label.istitle(), label)): seen.total()
                for seen in self.spellings_seen.values()
            }
        )

    def slips(self, name: str) -> list[Slip]:
        """Levels that the study lists are meant, however alike; a value outside them may be a slip for one."""
        if not self.has_order:
            return list(slips_among(name, self.found()))
        found = self.found()
        meant = {value: value for value in sorted(self.values)} | {folded(label): label for label in self.listed}
        return [
            Slip(name, label, size, near, found[near])
            for label, size in self.strangers.most_common(5)
            if (near := next((value for value in meant.values() if is_slip(label, value)), None))
        ]

    def report(self, faults: Faults) -> None:
        name = quote(self.name)
        found = Counter({min(seen): seen.total() for seen in self.spellings_seen.values()})
        numeric = 2 * sum(bool(_STARTS_AS_A_NUMBER.match(label)) for label in found) > len(found)
        if self.bands:
            super().report(faults)
        elif self.strangers:
            mend = (
                "Add them to 'levels' (as label: [values]), or to data: {missing: [...]}, or filter them with 'where'."
            )
            message = f"the column {name} has values that are not among its levels: {examples(self.strangers)}"
            faults.add(self.node, message, mend)
        elif self.listed:
            return
        elif len(found) > (self.most_numbers if numeric else self.most):
            mend = "Group them with " + ("'cut', as in cut: [40, 60]" if numeric else "'levels', as label: [values]")
            if numeric and self.could_be_measured:
                mend += "\nTo analyse them as numbers, add 'type: number' to the variable."
            if numeric and any(figure_of(label) is None for label in found):
                mend = "Write each as a plain number. If they are labels, list them under 'levels'."
            faults.add(self.node, f"the column {name} has {len(found):,} different values: {examples(found)}", mend)
        elif odd := [label for label in found if is_total(label) or len(label) > limits.LABEL_LENGTH]:
            mend = "Remove rows of notes from the file, or filter them with 'where'."
            mend = total_mend(self.name, odd[0]) if is_total(odd[0]) else mend
            faults.add(self.node, f"the column {name} holds {quote(odd[0])}, which cannot be a level", mend)
