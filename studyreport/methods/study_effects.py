"""The estimate and the variance of a study that is given as means, as a published estimate or as one proportion."""

import math
from fractions import Fraction
from typing import NamedTuple

from studyreport.methods.estimands import HEDGES_G, Estimand
from studyreport.methods.inverse_variance import weighted_row
from studyreport.methods.tails import normal_quantile
from studyreport.working.expression import Quantity, ln, sqrt
from studyreport.working.numbers import AS_GIVEN, QUANTILE
from studyreport.working.steps import Row, term

_PUBLISHED_TAIL = 0.025


class Means(NamedTuple):
    """The reference group is the second."""

    n: tuple[int, int]
    mean: tuple[float, float]
    sd: tuple[float, float]

    def row(self, scale: Estimand) -> Row:
        n1, n0 = _each("n", self.n)
        m1, m0 = _each("m", self.mean)
        s1, s0 = _each("s", self.sd)
        if scale != HEDGES_G:
            return weighted_row([], m1 - m0, s1**2 / n1 + s0**2 / n0)
        pooled = term("Pooled SD", "s", sqrt(((n1 - 1) * s1**2 + (n0 - 1) * s0**2) / (n1 + n0 - 2)))
        shrinking = Quantity("J", hedges_factor(sum(self.n) - 2))
        effect = shrinking * (m1 - m0) / pooled.result
        return weighted_row([pooled, shrinking], effect, lambda y: 1 / n1 + 1 / n0 + y**2 / (2 * (n1 + n0)))


def _each(symbol: str, values: tuple[float, float]) -> list[Quantity]:
    return [Quantity(f"{symbol}_{group}", value, AS_GIVEN) for group, value in zip((1, 0), values, strict=True)]


def hedges_factor(df: int) -> float:
    """The exact correction of Hedges (1981)."""
    return math.exp(math.lgamma(df / 2) - math.lgamma((df - 1) / 2)) / math.sqrt(df / 2)


class Published(NamedTuple):
    """With a 95% interval."""

    estimate: float
    lower: float
    upper: float

    def row(self, scale: Estimand) -> Row:
        given = [Quantity(name, value, AS_GIVEN) for name, value in zip("ELU", self, strict=True)]
        centre, lower, upper = map(ln, given) if scale.scale == "ratio" else given
        z = Quantity("z", normal_quantile(_PUBLISHED_TAIL), QUANTILE)
        error = term("Standard error", "s_i", (upper - lower) / (2 * z))
        return weighted_row([error], centre, error.result**2)


class OneGroup(NamedTuple):
    events: int
    n: int

    @property
    def is_padded(self) -> bool:
        return self.events in (0, self.n)

    def row(self, _: Estimand) -> Row:
        half = Fraction(self.is_padded, 2)
        a = Quantity("a", self.events + half, AS_GIVEN)
        b = Quantity("b", self.n - self.events + half, AS_GIVEN)
        return weighted_row([a, b], ln(a / b), 1 / a + 1 / b)


Reported = Means | Published | OneGroup
