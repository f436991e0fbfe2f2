"""What a mean and a variance need of some numbers. The sums are exact, so values near 1e9 keep a spread of 1."""

from collections.abc import Iterable
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from typing import NamedTuple

_AMPLE = Context(prec=90)


class Spread(NamedTuple):
    size: int
    total: Fraction
    squares: Fraction
    lowest: float
    highest: float

    @property
    def mean(self) -> Fraction:
        return self.total / self.size

    @property
    def departures(self) -> Fraction:
        """The sum of the squared distances from the mean."""
        return max(self.squares - self.total * self.mean, Fraction(0))

    def joined(self, other: "Spread") -> "Spread":
        return Spread(
            self.size + other.size,
            self.total + other.total,
            self.squares + other.squares,
            min(self.lowest, other.lowest),
            max(self.highest, other.highest),
        )

    def repeated(self, times: int) -> "Spread":
        return self._replace(size=self.size * times, total=self.total * times, squares=self.squares * times)


def spread_of(values: Iterable[tuple[float, int]]) -> Spread:
    """Of each value with its count. A value is taken as it prints, so the mean of 0.1 and 0.2 is 0.15."""
    size = 0
    total = squares = Decimal(0)
    lowest = float("inf")
    highest = -lowest
    with localcontext(_AMPLE):
        for value, count in values:
            number = Decimal(repr(value))
            size += count
            total += count * number
            squares += count * number * number
            lowest = min(lowest, value)
            highest = max(highest, value)
    return Spread(size, Fraction(total), Fraction(squares), lowest, highest)


def spread_about(anchor: float, size: int, offset: float, variance: float, ends: tuple[float, float]) -> Spread:
    """From an engine's floats: the mean and the variance, over n, of the numbers less one that lies among them."""
    lowest, highest = ends
    if lowest == highest:
        return spread_of([(lowest, size)])
    mean = Fraction(anchor) + Fraction(offset)
    return Spread(size, size * mean, size * (Fraction(variance) + mean**2), lowest, highest)
