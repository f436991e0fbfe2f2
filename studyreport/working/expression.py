"""A formula as a tree that knows its value. Ratios of whole numbers are kept exact."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

from studyreport.working.numbers import PLAIN, Number, Style

# A sum over many strata would otherwise carry a denominator of thousands of digits.
_MOST_EXACT_BITS = 400


def _divide(top: Number, bottom: Number) -> Number:
    return Fraction(top, bottom) if isinstance(top, int) and isinstance(bottom, int) else top / bottom


def _bounded(value: Number) -> Number:
    if type(value) is Fraction and value.denominator.bit_length() > _MOST_EXACT_BITS:
        return float(value)
    return value


def _add(*terms: Number) -> Number:
    return reduce(lambda total, term: _bounded(total + term), terms)


def _ln(value: Number) -> float:
    # log1p keeps the digits of a ratio close to 1.
    return math.log1p(value - 1) if 0.5 < value < 2 else math.log(value)


def _exp(value: Number) -> float:
    try:
        return math.exp(value)
    except OverflowError:
        return math.inf


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": _add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^": operator.pow,
    "sqrt": math.sqrt,
    "ln": _ln,
    "exp": _exp,
    "abs": abs,
    "min": min,
    "max": max,
    "C": math.comb,
}


class Expression:
    """A node of a formula. Python's operators build larger ones."""

    __slots__ = ("value",)
    value: Number

    def __add__(self, other: "Operand") -> "Expression":
        return Operation("+", self, other)

    def __radd__(self, other: "Operand") -> "Expression":
        return Operation("+", other, self)

    def __sub__(self, other: "Operand") -> "Expression":
        return Operation("-", self, other)

    def __rsub__(self, other: "Operand") -> "Expression":
        return Operation("-", other, self)

    def __mul__(self, other: "Operand") -> "Expression":
        return Operation("*", self, other)

    def __rmul__(self, other: "Operand") -> "Expression":
        return Operation("*", other, self)

    def __truediv__(self, other: "Operand") -> "Expression":
        return Operation("/", self, other)

    def __rtruediv__(self, other: "Operand") -> "Expression":
        return Operation("/", other, self)

    def __pow__(self, other: "Operand") -> "Expression":
        return Operation("^", self, other)

    def __rpow__(self, other: "Operand") -> "Expression":
        return Operation("^", other, self)

    def __abs__(self) -> "Expression":
        return Operation("abs", self)

    def quantities(self) -> Iterator["Quantity"]:
        """The named operands, as often as each occurs."""
        return iter(())


Operand = Expression | int | float


class Constant(Expression):
    """A number that is part of the formula itself, such as the 0.5 of a correction."""

    __slots__ = ()

    def __init__(self, value: int | float) -> None:
        self.value = value if isinstance(value, int) else Fraction(repr(value))


class Quantity(Expression):
    """A named value: a count, or the result of an earlier step. `name` is notation, such as `n_1` or `χ^2`."""

    __slots__ = ("name", "style")

    def __init__(self, name: str, value: Number, style: Style = PLAIN) -> None:
        self.name = name
        self.value = value
        self.style = style

    def quantities(self) -> Iterator["Quantity"]:
        yield self


class Operation(Expression):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, *operands: Operand) -> None:
        self.operator = operator
        self.operands = tuple([item if isinstance(item, Expression) else Constant(item) for item in operands])
        self.value = _bounded(self.function(*[item.value for item in self.operands]))

    @property
    def function(self) -> Callable[..., Any]:
        return OPERATIONS[self.operator]

    def quantities(self) -> Iterator[Quantity]:
        for operand in self.operands:
            yield from operand.quantities()


class Series(Operation):
    """A sum that is written as Σ and one general term, until the numbers are put in."""

    __slots__ = ("general",)

    def __init__(self, terms: Iterable[Expression], general: Expression | None = None) -> None:
        super().__init__("+", *terms)
        self.general = general or self.operands[0]


class Function(NamedTuple):
    """One that a calculator or a printed table has, beyond arithmetic."""

    name: str
    compute: Callable[..., Any]
    notation: str
    """With #0, #1 and so on for its operands, as in P(Z ≤ #0)."""
    tabled: tuple[int | None, int | None] = (None, None)
    """The decimal places to which a printed table has its first operand, and its value."""

    def __call__(self, *operands: Operand) -> "Call":
        return Call(self, *operands)


class Call(Operation):
    __slots__ = ("called",)

    def __init__(self, called: Function, *operands: Operand) -> None:
        self.called = called
        super().__init__(called.name, *operands)

    @property
    def function(self) -> Callable[..., Any]:
        return self.called.compute


def sqrt(value: Operand) -> Expression:
    return Operation("sqrt", value)


def ln(value: Operand) -> Expression:
    return Operation("ln", value)


def exp(value: Operand) -> Expression:
    return Operation("exp", value)


def smaller(*values: Operand) -> Expression:
    return Operation("min", *values)


def larger(*values: Operand) -> Expression:
    return Operation("max", *values)


def choose(n: Operand, k: Operand) -> Expression:
    return Operation("C", n, k)
