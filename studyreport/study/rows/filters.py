"""`where`: conditions on columns, given as data and never as code."""

import operator
from collections import Counter
from collections.abc import Collection, Sequence

from studyreport.data.dates import Calendar, iso_date
from studyreport.data.raw import Raw, number_of
from studyreport.data.source import PassedOver
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.accounting import Slip
from studyreport.study.nodes import Entries, Faults, Node, Scalar
from studyreport.study.rows.answers import has_answer, separator_of
from studyreport.study.rows.columns import Column, Verdict
from studyreport.study.rows.slips import slips_among
from studyreport.study.rows.spellings import BLANK, examples, items_of, spellings_of
from studyreport.study.variables import text_of

COMPARISONS = {
    "min": (operator.ge, "at least", "on or after"),
    "max": (operator.le, "at most", "on or before"),
    "above": (operator.gt, "above", "after"),
    "below": (operator.lt, "below", "before"),
}
"""Each one's words for a number, and for a date."""
_HAS = "If the cells list the boxes that were ticked, write {{has: {}}}"


class Condition(Column):
    lumps_the_rest = True

    def __init__(self, key: Scalar, node: Node, faults: Faults) -> None:
        super().__init__(key.text, key)
        rules = node.values if isinstance(node, Entries) else {}
        self.title = self.name
        self.value_node = node
        self.allowed = [] if isinstance(node, Entries) else items_of(node)
        self.barred = items_of(rules.get("not"))
        self.ticked = items_of(rules.get("has"))
        """One of these must be among a cell's answers."""
        self.separator = ""
        bounded = [name for name in COMPARISONS if name in rules]
        self.read_points([rules[name] for name in bounded], faults)
        self.bounds = list(zip(bounded, self.points, strict=False))
        self.kept = {name for item in (*self.allowed, *self.barred) for name in spellings_of(item)}
        if not self.bounds:
            self.calendar = next((Calendar(day) for name in sorted(self.kept) if (day := iso_date(name))), None)
        self.seen = Counter[str]()
        self.met = set[str]()
        self.has_blanks = False

    def meet(self, values: Collection[Raw]) -> None:
        super().meet(values)
        if self.ticked or not (self.bounds or self.calendar):
            self.separator = separator_of([raw for raw in values if isinstance(raw, str)])

    def _has(self, raw: Raw, answer: str) -> bool:
        """In the cell as it was typed, since 1,3 is here no decimal."""
        return any(has_answer(cell, answer, self.separator) for cell in (str(raw), *self.spellings(raw)))

    def exact_answers(self) -> list[str]:
        """The values that a whole cell is held against."""
        return [text for item in (*self.allowed, *self.barred) if (text := text_of(item))]

    def hides(self, raw: str, answer: str) -> bool:
        """Whether the cell has this answer beside others, and so does not match it."""
        is_number = number_of(raw, True) is not None or bool(self.calendar)
        return not is_number and not self.vouches_for(raw) and self._has(raw, answer)

    def side(self, number: float) -> list[bool]:
        return [COMPARISONS[name][0](number, bound) for name, bound in self.bounds]

    def holds(self, raw: Raw, rows: int) -> bool | None:
        """None if the value is missing, so that the row cannot be judged."""
        self.note(raw, rows)
        if self.is_missing(raw):
            self.has_blanks |= raw is None
            return None
        names = self.spellings(raw)
        self.seen[self.label(raw) or BLANK] += rows
        self.met |= names
        ticks = {folded(text_of(item)) for item in self.ticked if self._has(raw, text_of(item))}
        self.met |= ticks
        if bool(names & self.kept) != bool(self.allowed) or (self.ticked and not ticks):
            return False
        number = self.number(raw, rows) if self.bounds else 0
        return not isinstance(number, Verdict) and all(self.side(number))

    def excuse(self, rows: Sequence[PassedOver]) -> None:
        """A value that is barred to be rid of a note or a total never gets here, because its row is passed over."""
        for name in (name for item in self.barred for name in spellings_of(item)):
            self.met |= {name for row in rows if name in folded(row.text)}

    def report(self, faults: Faults) -> None:
        super().report(faults)
        for label in self.seen:
            near = folded(label).strip(" .,;:!?*_'\"")
            if folded(label) not in self.kept and near in self.kept and any(map(str.isalpha, near)):
                message = f"the column {quote(self.name)} has {quote(label)}, which is nearly {quote(near)}"
                is_listing = near + self.separator == folded(label) and label.endswith(self.separator)
                mend = _HAS.format(near) if is_listing else "Correct it in the file, or list it here too."
                faults.add(self.value_node, message, mend)
        self._refuse_run_together(faults)
        for item in (*self.allowed, *self.ticked, *(() if self.bounds else self.barred)):
            # A blank cannot be misspelt, so it is no fault that no row has one.
            if not spellings_of(item) & {"", *self.met}:
                mend = f"It holds {examples(self.seen) or 'nothing'}. For a range, write {{min: 18, below: 65}}."
                if any(isinstance(raw, str) and self.hides(raw, text_of(item)) for raw in self.values_met):
                    mend = _HAS.format(text_of(item))
                message = f"no row has {quote(text_of(item))} in the column {quote(self.name)}"
                faults.add(self.value_node, message, mend)

    def _refuse_run_together(self, faults: Faults) -> None:
        """With only spaces between them, Rice may be an answer or the end of Fried rice."""
        for answer in map(text_of, () if self.separator else self.ticked):
            cells = (label for label in sorted(self.seen) if " " in label and has_answer(label, answer, " "))
            if cell := next((label for label in cells if folded(label) != folded(answer)), None):
                message = f"in {quote(self.name)}, it is not plain whether {quote(cell)} has the answer {quote(answer)}"
                faults.add(
                    self.value_node, message, "Export the answers with semicolons between them, or in a column each."
                )

    def blank_hint(self) -> str:
        if not (self.barred and self.has_blanks):
            return ""
        kept = ", ".join(['""', *(label for label in self.seen if folded(label) not in self.kept)])
        return (
            f"\nA blank is missing, so 'not' does not keep it. To keep blanks, write where: {{{self.name}: [{kept}]}}"
        )

    def slips(self) -> list[Slip]:
        """Those that put a row on the other side of the condition."""
        slips = slips_among(self.name, self.seen)
        return [slip for slip in slips if (folded(slip.label) in self.kept) != (folded(slip.meant) in self.kept)]

    def in_words(self) -> str:
        parts = [f"{COMPARISONS[name][2 if self.calendar else 1]} {self.written(bound)}" for name, bound in self.bounds]
        parts += [_either(self.allowed)] if self.allowed else []
        parts += [f"not {_either(self.barred)}"] if self.barred else []
        clauses = [f"is {' and '.join(parts)}"] if parts else []
        clauses += [f"includes {_either(self.ticked)}"] if self.ticked else []
        return f"{self.title} {' and '.join(clauses)}"


def _either(items: list[Node]) -> str:
    return " or ".join("blank" if "" in spellings_of(item) else text_of(item) for item in items)


def conditions_in(node: Node | None, faults: Faults) -> list[Condition]:
    if not isinstance(node, Entries):
        return []
    return [Condition(key, node.values[name], faults) for name, key in node.keys.items()]
