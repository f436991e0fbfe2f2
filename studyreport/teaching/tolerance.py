"""How far an answer can stray when a student rounds along the way, or builds on a number of their own.

Each value is carried as a range that holds it both unrounded and rounded to three significant digits. Rounding never
reverses an order, so the range at the end holds the answer whichever steps the student chose to round.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import product

from studyreport.methods.results import Test
from studyreport.methods.tabled import p_at
from studyreport.teaching.answer import Range
from studyreport.working.expression import Call, Expression, Operation, Quantity
from studyreport.working.numbers import Number
from studyreport.working.steps import Item, Step, quantities_of, steps_of


def _widened(low: float, high: float) -> Range:
    # The nudge lets a half round either way.
    return min(low, float(f"{low - abs(low) * 1e-9:.3g}")), max(high, float(f"{high + abs(high) * 1e-9:.3g}"))


def _key(value: Number) -> str:
    """A quantity is known by its value, since one method's result enters the next under another name."""
    return f"{float(value):.12g}"


def _to_places(low: float, high: float, places: int) -> Range:
    return min(low, round(low - abs(low) * 1e-9, places)), max(high, round(high + abs(high) * 1e-9, places))


def _from_a_table(ends: Range, places: int | None) -> Range:
    """A student may take the entry on either side."""
    if places is None:
        return ends
    return math.floor(ends[0] * 10**places + 1e-9) / 10**places, math.ceil(ends[1] * 10**places - 1e-9) / 10**places


class Drift:
    def __init__(self, items: Sequence[Item], instead: Iterable[tuple[float, float]] = ()) -> None:
        """`instead` pairs true values with the numbers that a student has for them."""
        self.own = {_key(true): _widened(given, given) for true, given in instead}
        self.ranges = dict(self.own)
        measured = (each for each in quantities_of(items) if each.style.source == "measured")
        self.places = {_key(each.value): each.style.decimals for each in measured}
        for step in steps_of(items, most_rows=1000):
            key = _key(step.result.value)
            value = float(step.result.value)
            try:
                low, high = self._of_step(step)
            except (ArithmeticError, TypeError, ValueError):
                low, high = _widened(value, value)
            earlier = self.ranges.get(key, (low, high))
            self.ranges[key] = self.own.get(key) or (min(low, earlier[0]), max(high, earlier[1]))

    def _of_step(self, step: Step) -> Range:
        if isinstance(step.source, Expression):
            return self._range(step.source)
        value = float(step.result.value)
        return (value, value) if step.result.style.source == "given" else self._rounded(value, value, value)

    def _rounded(self, value: Number, low: float, high: float) -> Range:
        """A mean of 132.4 that was cut to three digits would lose much of its difference from the next."""
        usual = _widened(low, high)
        if not self.places or (places := self.places.get(_key(value))) is None:
            return usual
        finer = _to_places(low, high, places)
        return max(usual[0], finer[0]), min(usual[1], finer[1])

    def _range(self, expression: Expression) -> Range:
        value = float(expression.value)
        if isinstance(expression.value, int) or not isinstance(expression, Operation | Quantity):
            return value, value
        if isinstance(expression, Quantity) and expression.style.source == "given":
            return self.own.get(_key(value), (value, value))
        if isinstance(expression, Quantity) or _key(value) in self.own:
            return self.span(value)
        ranges = [self._range(operand) for operand in expression.operands]
        name = expression.operator
        if name == "+":
            return self._rounded(value, sum(low for low, _ in ranges), sum(high for _, high in ranges))
        if name == "sqrt":
            ranges = [(max(0.0, ranges[0][0]), ranges[0][1])]
        if isinstance(expression, Call):
            return self._looked_up(expression, ranges)
        corners = [expression.function(*corner) for corner in product(*ranges)]
        passes_zero = name in ("^", "abs") and ranges[0][0] < 0 < ranges[0][1]
        return self._rounded(value, 0 if passes_zero else min(corners), max(corners))

    def _looked_up(self, call: Call, ranges: Sequence[Range]) -> Range:
        entry, places = call.called.tabled
        first = ranges[0] if entry is None else _to_places(*ranges[0], entry)
        corners = [float(call.function(*corner)) for corner in product(first, *ranges[1:])]
        low, high = _from_a_table((min(corners), max(corners)), places)
        rounded = _widened(min(corners), max(corners))
        return min(low, rounded[0]), max(high, rounded[1])

    def span(self, value: Number, per: int = 1) -> Range:
        """`value` may stand in the working as it is, or `per` times smaller."""
        if found := self.ranges.get(_key(value)):
            return found
        low, high = self.ranges.get(_key(value / per)) or self._rounded(value, float(value / per), float(value / per))
        return per * low, per * high

    def p_span(self, test: Test) -> Range:
        statistic = test.statistic if test.z is None else test.z
        if statistic is None:
            return self.span(test.p or 1.0)
        ends = [p_at(test, end) for end in self.span(statistic)]
        return _widened(min(ends), max(ends))
