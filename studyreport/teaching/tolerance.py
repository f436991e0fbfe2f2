"""How far an answer can stray when a student rounds along the way.

Each value is carried as a range that holds it both unrounded and rounded to three significant digits. Rounding never
reverses an order, so the range at the end holds the answer whichever steps the student chose to round.
"""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, Context, Decimal
from itertools import product

from studyreport.methods.results import Test
from studyreport.working.expression import OPERATIONS, Expression, Operation, Quantity
from studyreport.working.numbers import Number
from studyreport.working.steps import Item, steps_of

TINY_P = 1e-4
"""Below this, any p that says so is right."""

Range = tuple[float, float]


def _widened(low: float, high: float) -> Range:
    # The nudge lets a half round either way.
    return min(low, float(f"{low - abs(low) * 1e-9:.3g}")), max(high, float(f"{high + abs(high) * 1e-9:.3g}"))


class Drift:
    def __init__(self, items: Sequence[Item]) -> None:
        self.ranges: dict[float, Range] = {}
        for step in steps_of(items, most_rows=1000):
            value = float(step.result.value)
            try:
                low, high = self._range(step.source) if isinstance(step.source, Expression) else _widened(value, value)
            except (ArithmeticError, ValueError):
                low, high = _widened(value, value)
            earlier = self.ranges.get(value, (value, value))
            self.ranges[value] = min(low, earlier[0]), max(high, earlier[1])

    def _range(self, expression: Expression) -> Range:
        value = float(expression.value)
        if isinstance(expression.value, int) or not isinstance(expression, Operation | Quantity):
            return value, value
        if isinstance(expression, Quantity):
            return self.ranges.get(value) or _widened(value, value)
        ranges, name = [self._range(operand) for operand in expression.operands], expression.operator
        if name == "+":
            return _widened(sum(low for low, _ in ranges), sum(high for _, high in ranges))
        if name == "sqrt":
            ranges = [(max(0.0, ranges[0][0]), ranges[0][1])]
        corners = [OPERATIONS[name](*corner) for corner in product(*ranges)]
        passes_zero = name in ("^", "abs") and ranges[0][0] < 0 < ranges[0][1]
        return _widened(0 if passes_zero else min(corners), max(corners))

    def tolerance(self, value: Number) -> float:
        if isinstance(value, int) or not math.isfinite(value):
            return 0
        low, high = self.ranges.get(float(value)) or _widened(float(value), float(value))
        return _with_margin(float(value), max(float(value) - low, high - float(value)))

    def p_tolerance(self, test: Test) -> float:
        from scipy.special import chdtrc, ndtr

        p, ends = test.p or 1.0, list[float]()
        if test.z is not None:
            for z in self.ranges.get(test.z, ()):
                ends.append({"greater": ndtr(-z), "less": ndtr(z)}.get(test.alternative, 2 * ndtr(-abs(z))))
        elif test.statistic is not None:
            ends += [chdtrc(test.df, max(0, value)) for value in self.ranges.get(float(test.statistic), ())]
        stray = max([self.tolerance(p), *(abs(float(end) - p) for end in ends)])
        return _with_margin(p, max(stray, TINY_P if p < TINY_P else 0.0005 if p > 0.001 else 0.00005))


def _with_margin(value: float, stray: float) -> float:
    """A unit in the third digit more, for a route that differs from the key's; rounded up to two digits."""
    unit = 10.0 ** (math.floor(math.log10(abs(value))) - 2) if value else 0.001
    return float(Context(prec=2, rounding=ROUND_CEILING).create_decimal(Decimal(f"{stray + unit:.10g}")))
