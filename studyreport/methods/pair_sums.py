"""Finds one of the sums of every x with every y by its rank, without listing them: there may be 10¹⁷."""

from collections.abc import Callable, Sequence
from fractions import Fraction

import numpy as np

from studyreport.methods.inference import solve


class PairSums:
    def __init__(self, first: Sequence[tuple[float, int]], second: Sequence[tuple[float, int]]) -> None:
        """Each has its values from the lowest, with their counts."""
        self.x = np.array([value for value, _ in first])
        self.y = np.array([value for value, _ in second])
        self.sizes = np.array([size for _, size in first], np.int64)
        self.below = np.r_[0, np.cumsum([size for _, size in second], dtype=np.int64)]

    def _up_to(self, bound: float) -> int:
        return int(self.sizes @ self.below[np.searchsorted(self.y, bound - self.x, "right")])

    def _with_rank(self, rank: int, count: Callable[[float], float]) -> Fraction:
        """The search ends beside a sum, whose two values then give it without rounding error."""
        gaps = np.r_[np.diff(self.x), np.diff(self.y), 1.0]
        low = self.x[0] + self.y[0] - gaps.max()
        high = self.x[-1] + self.y[-1] + gaps.max()
        near = solve(lambda bound: count(bound) - rank, low, high, tolerance=1e-9 * gaps.min())
        after = np.searchsorted(self.y, near - self.x)
        places = np.clip([after - 1, after], 0, len(self.y) - 1)
        side, row = np.unravel_index(np.argmin(np.abs(self.x + self.y[places] - near)), places.shape)
        return Fraction(repr(float(self.x[row]))) + Fraction(repr(float(self.y[places[side, row]])))

    def at(self, rank: int) -> Fraction:
        return self._with_rank(rank, self._up_to)

    def mean_at(self, rank: int) -> Fraction:
        """Where x and y are one sample: of the means of two of its values, with each pair taken once."""

        def count(bound: float) -> int:
            return (self._up_to(bound) + int(self.below[np.searchsorted(self.y, bound / 2, "right")])) // 2

        return self._with_rank(rank, count) / 2
