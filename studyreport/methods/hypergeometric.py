"""The distribution of cell `a` given a 2×2 table's totals, accurate from a handful of subjects to trillions."""

import math
from bisect import bisect_left
from decimal import Context, Decimal, localcontext
from functools import lru_cache
from typing import TYPE_CHECKING

from studyreport.study.model import Counts

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

TIE = 1e-7
"""Probabilities within this relative distance count as equal, as in R and SciPy."""

_FLOATS_SUFFICE = 2000
_LN_ROOT_TWO_PI = Decimal(math.log(2 * math.pi) / 2)
_CHUNK = 1 << 16
_NEGLIGIBLE = math.exp(-45)


@lru_cache(maxsize=4096)
def _ln_factorial(n: int) -> Decimal:
    """Large factorials nearly cancel, so they are carried to more digits than a float has (Stirling's series)."""
    if n < _FLOATS_SUFFICE:
        return Decimal(math.lgamma(n + 1))
    return (n + Decimal("0.5")) * Decimal(n).ln() - n + _LN_ROOT_TWO_PI + Decimal(1 / (12 * n) - 1 / (360 * n**3))


class Hypergeometric:
    def __init__(self, counts: Counts) -> None:
        (a, b), (c, d) = counts
        self.observed = a
        self.n1 = a + b
        self.n0 = c + d
        self.m1 = a + c
        self.lowest = a - min(a, d)
        self.highest = a + min(b, c)
        self.mode = (self.n1 + 1) * (self.m1 + 1) // (a + b + c + d + 2)
        self._totals = (self.n1, self.n0, self.m1, b + d)

    def cells(self, x: int) -> tuple[int, int, int, int]:
        return x, self.n1 - x, self.m1 - x, self.n0 - self.m1 + x

    def _facing(self, x: int, direction: int) -> tuple[int, int, int, int]:
        """The cells, turned so that the first one grows in this direction."""
        a, b, c, d = self.cells(x)
        return (a, b, c, d) if direction > 0 else (b, a, d, c)

    def ln_probability(self, x: int) -> float:
        with localcontext(Context(prec=32)):
            below = sum(map(_ln_factorial, (*self.cells(x), self.n1 + self.n0)))
            return float(sum(map(_ln_factorial, self._totals)) - below)

    def probability(self, x: int) -> float:
        return math.exp(self.ln_probability(x))

    def ln_ratios(self, start: int, direction: int, size: int) -> "NDArray[np.float64]":
        """ln P(x)/P(start) for the next `size` values of x, in the direction given."""
        import numpy as np

        a, b, c, d = self._facing(start, direction)
        k = np.arange(size, dtype=float)
        return np.cumsum(np.log((b - k) * (c - k) / ((a + 1 + k) * (d + 1 + k))))

    def tail(self, x: int, direction: int) -> float:
        """P(X ≥ x) for direction 1, P(X ≤ x) for −1."""
        left = self.highest - x if direction > 0 else x - self.lowest
        if left < 0:
            return 0.0
        if (x - self.mode) * direction <= 0 and left:
            # This tail holds the mode, so it is large, and nothing is lost by taking the other from 1.
            return 1 - self.tail(x - direction, -direction)
        summed = self._sum_by_terms if left <= _CHUNK else self._sum_by_chunks
        return math.exp(self.ln_probability(x) + math.log(summed(x, direction, left)))

    def _sum_by_terms(self, x: int, direction: int, left: int) -> float:
        """The tail over its first term. For a table of ordinary size, this takes less time than loading NumPy."""
        a, b, c, d = self._facing(x, direction)
        terms = [1.0]
        for k in range(left):
            terms.append(terms[-1] * (b - k) * (c - k) / ((a + 1 + k) * (d + 1 + k)))
            if terms[-1] < _NEGLIGIBLE:
                break
        return math.fsum(terms)

    def _sum_by_chunks(self, x: int, direction: int, left: int) -> float:
        import numpy as np

        total = 1.0
        level = 0.0
        while left and math.exp(level) > _NEGLIGIBLE:
            size = min(left, _CHUNK)
            levels = level + self.ln_ratios(x, direction, size)
            total += float(np.exp(levels).sum())
            x = x + direction * size
            left = left - size
            level = float(levels[-1])
        return total

    def as_unlikely(self) -> tuple[int, int]:
        """The x ≤ first and x ≥ second that are no more probable than the observed one."""
        bound = self.ln_probability(self.observed) + math.log1p(TIE)
        below = bisect_left(range(self.lowest, self.mode + 1), True, key=lambda x: self.ln_probability(x) > bound)
        above = bisect_left(range(self.mode + 1, self.highest + 1), True, key=lambda x: self.ln_probability(x) <= bound)
        return self.lowest + below - 1, self.mode + 1 + above
