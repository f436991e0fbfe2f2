"""The figures of Table 1: means, quartiles, shares, and how far apart the groups are."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations
from typing import NamedTuple

from studyreport.study.participants import Described

Values = Sequence[tuple[float, float]]


class Figures(NamedTuple):
    """Of a number, in one group. They are None where it has too few values."""

    mean: float | None = None
    sd: float | None = None
    q1: float | None = None
    median: float | None = None
    q3: float | None = None


class Summary(NamedTuple):
    figures: tuple[Figures, ...]
    """For each group, if it is a number."""
    counts: tuple[tuple[int, ...], ...]
    """For each level and each group, if it is a category."""
    shares: tuple[tuple[Fraction | None, ...], ...]
    """The same, of those with a value; weighted, if the sample is."""
    smd: float | None
    """The absolute standardised difference; of more than two groups, the largest between any two."""


def figures_of(values: Values, subjects: int = 0) -> Figures:
    """If the values come with weights, `subjects` is their number."""
    ranks = list(accumulate(size for _, size in values))
    if not ranks:
        return Figures()
    n = ranks[-1]
    lowest = values[0][0]
    mean = lowest + math.fsum((value - lowest) * size for value, size in values) / n
    # In units of the range, because the square of a very small number is lost.
    unit = values[-1][0] - lowest or 1
    squares = math.fsum(((value - mean) / unit) ** 2 * size for value, size in values)
    size = subjects or n
    sd = unit * math.sqrt(squares / (n - n / size)) if size > 1 else None

    def quantile(share: Fraction) -> float:
        """Hyndman and Fan's second: where the share falls between two subjects, the mean of their values."""
        return (values[bisect_left(ranks, share * n)][0] + values[bisect_right(ranks, share * n)][0]) / 2

    return Figures(mean, sd, *(quantile(Fraction(quarters, 4)) for quarters in (1, 2, 3)))


def _apart_in_means(first: Figures, second: Figures) -> float | None:
    if first.mean is None or second.mean is None or first.sd is None or second.sd is None:
        return None
    gap = abs(first.mean - second.mean)
    spread = math.hypot(first.sd, second.sd) / math.sqrt(2)
    if not spread:
        return math.inf if gap else 0.0
    return gap / spread


def _apart_in_shares(first: Sequence[Fraction], second: Sequence[Fraction]) -> float | None:
    """Yang and Dalton's (2012) distance d′S⁻¹d, in a closed form that also holds where a level is empty.

    With m the mean of the two groups' shares, S is the covariance of a draw from m, less dd′/4. Against that first
    matrix the distance is Σd²/m, and the Sherman-Morrison formula gives the rest.
    """
    if not (sum(first) and sum(second)):
        return None
    shares = [(Fraction(a, sum(first)), Fraction(b, sum(second))) for a, b in zip(first, second, strict=True) if a + b]
    distance = sum((p - q) ** 2 / ((p + q) / 2) for p, q in shares)
    return math.sqrt(distance / (1 - distance / 4)) if distance < 4 else math.inf


@lru_cache(maxsize=256)
def summary_of(variable: Described) -> Summary:
    weights = variable.weights or variable.values
    if variable.summary == "category":
        levels = range(len(variable.levels))
        counts = [[dict(values).get(level, 0) for level in levels] for values in variable.values]
        groups = [[Fraction(dict(values).get(level, 0)) for level in levels] for values in weights]
        shares = [[part / sum(group) if any(group) else None for part in group] for group in groups]
        gaps = [_apart_in_shares(*pair) for pair in combinations(groups, 2)]
        return Summary((), tuple(zip(*counts, strict=True)), tuple(zip(*shares, strict=True)), _largest(gaps))
    figures = tuple(map(figures_of, weights, (sum(size for _, size in values) for values in variable.values)))
    gaps = [_apart_in_means(*pair) for pair in combinations(figures, 2)]
    return Summary(figures, (), (), _largest(gaps))


def _largest(gaps: Sequence[float | None]) -> float | None:
    return max((gap for gap in gaps if gap is not None), default=None)
