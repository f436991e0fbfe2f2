"""The record of a calculation: its steps, and its tables of terms, in the order a reader needs them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Literal

from studyreport.working.expression import Expression, Quantity, Series
from studyreport.working.numbers import PLAIN, Number, Style, rounded
from studyreport.working.substitution import Operands, operands_for

OBSERVED = "counted; observed"
"""The mark of the row that holds the data."""
Role = Literal["", "standard_error", "observed_agreement", "chance_agreement", "expected_events"]
"""What a step finds, if that is something that can be asked for by itself."""


@dataclass(frozen=True, eq=False)
class Step:
    """One line of working. The printed result is the expression's own value, so the two cannot differ."""

    label: str
    result: Quantity
    source: Expression | str
    """A formula, or the notation of what was looked up or solved for."""
    solved: bool = False
    """Whether `source` is an equation that the result solves, and so is not itself equal to the result."""
    role: Role = ""
    is_supplied: bool = False
    """Whether only a program could find it, so that a worksheet must give it."""

    @cached_property
    def shown(self) -> Decimal:
        return rounded(self.result.value, self.result.style)

    @cached_property
    def operands(self) -> Operands | None:
        return None if isinstance(self.source, str) else operands_for(self.source, self.shown)


@dataclass(frozen=True)
class Terms:
    """The same steps done for each cell, level or stratum: a row for each, a column for each quantity."""

    caption: str
    """A key of the wording."""
    heading: str
    labels: tuple[str, ...]
    rows: tuple[tuple[Step | Quantity, ...], ...]
    marks: tuple[str, ...] = ()
    """A word on each row, such as whether it counts towards p."""
    spelled: bool = False
    """Whether a short table shows the arithmetic in every row."""
    example: int = 0
    """The row to work in full where the table has no room for the arithmetic."""

    def total(self, column: int) -> Series:
        cells = [row[column] for row in self.rows]
        first = cells[0]
        general = first.source if isinstance(first, Step) and not first.result.name else None
        terms = (cell.result if isinstance(cell, Step) else cell for cell in cells)
        return Series(terms, general if isinstance(general, Expression) else None)


@dataclass(frozen=True)
class Definition:
    """A formula that is stated, not evaluated: the equation that an iterative method solves."""

    label: str
    name: str
    formula: Expression | str


Item = Step | Terms | Definition
Row = list[Step | Quantity]


class Working:
    """Collects the items of one calculation as a method makes them."""

    def __init__(self) -> None:
        self.items: list[Item] = []

    def step(self, label: str, name: str, expression: Expression, style: Style = PLAIN, role: Role = "") -> Quantity:
        """Evaluates a formula; the result can be used in later ones."""
        step = Step(label, Quantity(name, expression.value, style), expression, role=role)
        self.items.append(step)
        return step.result

    def standard_error(self, name: str, expression: Expression) -> Quantity:
        return self.step("Standard error", name, expression, role="standard_error")

    def found(self, label: str, name: str, how: str, value: Number, style: Style = PLAIN, role: Role = "") -> Quantity:
        """Records a value that is looked up or solved for."""
        step = Step(label, Quantity(name, value, style), how, role=role)
        self.items.append(step)
        return step.result

    def supplied(
        self, label: str, name: str, how: str, value: Number, style: Style = PLAIN, role: Role = ""
    ) -> Quantity:
        """Records a value that is too long to work by hand."""
        step = Step(label, Quantity(name, value, style), how, role=role, is_supplied=True)
        self.items.append(step)
        return step.result

    def solved(self, label: str, name: str, equation: str, value: Number, style: Style = PLAIN) -> Quantity:
        """Records the root of an equation; or, with no equation, a limit that is at the end of its range."""
        step = Step(label, Quantity(name, value, style), equation, solved=True)
        self.items.append(step)
        return step.result

    def define(self, label: str, name: str, formula: Expression | str) -> None:
        self.items.append(Definition(label, name, formula))

    def tabulate(
        self,
        caption: str,
        heading: str,
        labels: Sequence[str],
        rows: Sequence[Sequence[Step | Quantity]],
        *,
        marks: Sequence[str] = (),
        spelled: bool = False,
        example: int = 0,
    ) -> Terms:
        terms = Terms(caption, heading, tuple(labels), tuple(map(tuple, rows)), tuple(marks), spelled, example)
        self.items.append(terms)
        return terms

    def keep_apart(self, quantity: Quantity, *values: Number | None) -> None:
        """Shows an earlier result with enough digits to tell it from values that are known only now."""
        for index, item in enumerate(self.items):
            if isinstance(item, Step) and item.result is quantity:
                restyled = Quantity(quantity.name, quantity.value, quantity.style.apart_from(*values))
                self.items[index] = replace(item, result=restyled)


def term(label: str, name: str, expression: Expression, style: Style = PLAIN) -> Step:
    """A step for a table of terms. Without a name, its formula stands for it."""
    return Step(label, Quantity(name, expression.value, style), expression)


def quantities_of(items: Sequence[Item]) -> Iterator[Quantity]:
    """The result of every step, and each of its named operands."""
    for step in steps_of(items, most_rows=1000):
        yield step.result
        yield from step.source.quantities() if isinstance(step.source, Expression) else ()


def steps_of(items: Sequence[Item], most_rows: int) -> Iterator[Step]:
    """Every step, in order; of a table with more than `most_rows` rows, those of its first."""
    for item in items:
        if isinstance(item, Step):
            yield item
        elif isinstance(item, Terms):
            for label, row in zip(
                item.labels, item.rows if len(item.rows) <= most_rows else item.rows[:1], strict=False
            ):
                yield from (replace(cell, label=f"{cell.label} ({label})") for cell in row if isinstance(cell, Step))
