"""Chooses the digits of a step's operands, so that a reader with a calculator gets the printed result."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction

from studyreport.working.expression import Expression, Operation, Quantity
from studyreport.working.numbers import Number, exact, places_of, rounded, to_places, without_zeros

Operands = Mapping[Quantity, Decimal]

MOST_OPERANDS = 60
"""A longer sum is not written out: its terms stand in a table."""

_MOST_EXTRA_DIGITS = 14
_MOST_TRIMMED_ONE_BY_ONE = 6
_CALCULATOR: dict[str, Callable[..., Number]] = {"/": lambda top, bottom: top / bottom, "ln": math.log}


def operands_for(expression: Expression, shown: Decimal) -> Operands | None:
    """The operands with the fewest digits that give `shown`, starting from the digits each was first shown with.

    None if there are too many to print, or if no digits that a calculator holds would do.
    """
    occurrences = list(expression.quantities())
    if len(occurrences) > MOST_OPERANDS or not shown.is_finite():
        return None
    first = {quantity: rounded(quantity.value, quantity.style) for quantity in occurrences}
    if not all(value.is_finite() for value in first.values()):
        return None
    near_miss = None
    for extra in range(_MOST_EXTRA_DIGITS + 1):
        operands = {quantity: _longer(quantity, value, extra) for quantity, value in first.items()}
        error = _error(expression, operands, shown)
        if error == 0:
            return _trimmed(expression, shown, first, operands, extra)
        # A result that is exactly a half may be approached from the wrong side at any number of digits.
        if error == 1 and near_miss is None:
            near_miss = operands
    return near_miss


def _longer(quantity: Quantity, first: Decimal, extra: int) -> Decimal:
    if not extra or isinstance(quantity.value, int) or not first:
        return first
    places = places_of(first)
    return without_zeros(to_places(exact(quantity.value), places + extra), places)


def _trimmed(expression: Expression, shown: Decimal, first: Operands, operands: Operands, extra: int) -> Operands:
    """Takes the extra digits back from each operand that can do without them."""
    lengthened = [quantity for quantity in operands if operands[quantity] != first[quantity]]
    if 1 < len(lengthened) <= _MOST_TRIMMED_ONE_BY_ONE:
        for quantity in lengthened:
            for fewer in range(extra):
                trial = {**operands, quantity: _longer(quantity, first[quantity], fewer)}
                if _error(expression, trial, shown) == 0:
                    operands = trial
                    break
    return operands


def _error(expression: Expression, operands: Operands, shown: Decimal) -> int:
    """0 if the operands give `shown`; 1 if they come within a unit of its last place; else 2."""
    places = places_of(shown)
    try:
        by_hand = exact(_evaluate(expression, operands, by_hand=True))
        by_machine = _evaluate(expression, operands, by_hand=False)
        if not abs(by_machine - float(shown)) <= 10.0**-places:
            return 2
        if not shown:
            return 0 if abs(by_hand) < 1e-12 else 1
        return 0 if to_places(by_hand, places) == shown else 1
    except (ArithmeticError, TypeError, ValueError):
        return 2


def _evaluate(expression: Expression, operands: Operands, by_hand: bool) -> Number:
    if isinstance(expression, Operation):
        values = [_evaluate(operand, operands, by_hand) for operand in expression.operands]
        function = expression.function if by_hand else _CALCULATOR.get(expression.operator, expression.function)
        result: Number = function(*values)
        return result
    value = operands[expression] if isinstance(expression, Quantity) else exact(expression.value)
    if places_of(value) == 0:
        return int(value)
    return Fraction(*value.as_integer_ratio()) if by_hand else float(value)
