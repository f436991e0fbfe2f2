"""How far an answer can stray when a student rounds along the way, or builds on a number of their own.

Each value is carried as a range that holds it both unrounded and rounded to three significant digits. Rounding never
reverses an order, so the range at the end holds the answer whichever steps the student chose to round.
"""

from collections.abc import Iterable, Sequence
from itertools import product

from studyreport.methods.results import Test
from studyreport.methods.tails import chi_square_tail, normal_tail, t_tail
from studyreport.teaching.answer import Range
from studyreport.working.expression import OPERATIONS, Expression, Operation, Quantity
from studyreport.working.numbers import Number
from studyreport.working.steps import Item, steps_of


def _widened(low: float, high: float) -> Range:
    # The nudge lets a half round either way.
    return min(low, float(f"{low - abs(low) * 1e-9:.3g}")), max(high, float(f"{high + abs(high) * 1e-9:.3g}"))


def _key(value: Number) -> str:
    """A quantity is known by its value, since one method's result enters the next under another name."""
    return f"{float(value):.12g}"


class Drift:
    def __init__(self, items: Sequence[Item], instead: Iterable[tuple[float, float]] = ()) -> None:
        """`instead` pairs true values with the numbers that a student has for them."""
        self.own = {_key(true): _widened(given, given) for true, given in instead}
        self.ranges = dict(self.own)
        for step in steps_of(items, most_rows=1000):
            key = _key(step.result.value)
            value = float(step.result.value)
            try:
                low, high = self._range(step.source) if isinstance(step.source, Expression) else _widened(value, value)
            except (ArithmeticError, TypeError, ValueError):
                low, high = _widened(value, value)
            earlier = self.ranges.get(key, (low, high))
            self.ranges[key] = self.own.get(key) or (min(low, earlier[0]), max(high, earlier[1]))

    def _range(self, expression: Expression) -> Range:
        value = float(expression.value)
        if isinstance(expression.value, int) or not isinstance(expression, Operation | Quantity):
            return value, value
        if isinstance(expression, Quantity) or _key(value) in self.own:
            return self.span(value)
        ranges = [self._range(operand) for operand in expression.operands]
        name = expression.operator
        if name == "+":
            return _widened(sum(low for low, _ in ranges), sum(high for _, high in ranges))
        if name == "sqrt":
            ranges = [(max(0.0, ranges[0][0]), ranges[0][1])]
        corners = [OPERATIONS[name](*corner) for corner in product(*ranges)]
        passes_zero = name in ("^", "abs") and ranges[0][0] < 0 < ranges[0][1]
        return _widened(0 if passes_zero else min(corners), max(corners))

    def span(self, value: Number, per: int = 1) -> Range:
        """`value` may stand in the working as it is, or `per` times smaller."""
        if found := self.ranges.get(_key(value)):
            return found
        low, high = self.ranges.get(_key(value / per)) or _widened(float(value / per), float(value / per))
        return per * low, per * high

    def p_span(self, test: Test) -> Range:
        def tail(statistic: float) -> float:
            if test.distribution == "chi-square":
                return chi_square_tail(max(0, statistic), int(test.df or 1))
            beyond = {"greater": -statistic, "less": statistic}.get(test.alternative, -abs(statistic))
            area = normal_tail(-beyond) if test.is_normal else t_tail(-beyond, test.df or 1)
            return area * (1 if test.is_one_sided else 2)

        statistic = test.statistic if test.z is None else test.z
        if statistic is None:
            return self.span(test.p or 1.0)
        ends = list(map(tail, self.span(statistic)))
        return _widened(min(ends), max(ends))
