"""A median with its limits, and Hodges and Lehmann's estimates. Each limit is one of the ordered values."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate

from studyreport.language.wording import Message
from studyreport.methods.inference import interval
from studyreport.methods.ranks import is_exact_between, is_exact_in_signs, ranking_of, ways_between, ways_of_signs
from studyreport.methods.results import Estimate
from studyreport.methods.samples import OneSample, Samples, Units
from studyreport.methods.tails import normal_quantile
from studyreport.study.model import Level
from studyreport.working.expression import Quantity
from studyreport.working.steps import Working


def _from_order(
    work: Working, at: Callable[[int], Fraction], count: Quantity, depth: int, units: Units, symbol: str
) -> Estimate:
    """`at` gives the value that has a rank. The limits have the rank `depth` from each end."""
    size = int(count.value)
    style = units.trimmed
    middle = (at((size + 1) // 2) + at(size // 2 + 1)) / 2
    estimate = work.found("Their median", "Δ" if symbol == "D" else "m", "", middle, style)
    if depth < 1:
        found = Estimate(estimate=middle, style=style, reason=Message("undefined.too_few_to_order"))
        return replace(found, items=tuple(work.items), null=0, measured_in=units.name)
    work.found("Rank of each limit, from its end", "k", "", depth)
    lower = work.found("Lower limit", "L", f"{symbol}_{{({depth})}}", at(depth), style)
    upper = work.found("Upper limit", "U", f"{symbol}_{{({size + 1 - depth})}}", at(size + 1 - depth), style)
    found = interval(work, estimate, lower, upper, null=0).noting(Message("notes.ordered_limits", symbol=symbol))
    return replace(found, measured_in=units.name)


def _exact_depth(ways: Sequence[int], alpha: float) -> int:
    """How many of the statistic's lowest values have, together, a probability of no more than half of alpha."""
    allowed = Fraction(repr(alpha)) / 2 * sum(ways)
    return sum(below <= allowed for below in accumulate(ways))


def _normal_depth(size: int, variance: float, alpha: float) -> int:
    return math.ceil(size / 2 - 0.5 - normal_quantile(alpha / 2) * math.sqrt(variance))


def median(one: OneSample, level: Level) -> Estimate:
    """The limits that invert the sign test."""
    from scipy.special import bdtr

    sample = one.sample
    ranks = list(accumulate(size for _, size in sample.values))
    depth = bisect_left(range(sample.size), True, key=lambda k: bdtr(k, sample.size, 0.5) > level.alpha / 2)
    work = Working()
    count = work.found("The values, in order", "n", "", sample.size)

    def at(rank: int) -> Fraction:
        return Fraction(repr(sample.values[bisect_left(ranks, rank)][0]))

    boundary = None if one.against is None else float(one.against)
    return replace(_from_order(work, at, count, depth, one.units, "x"), null=None, boundary=boundary)


def shift(groups: Samples, level: Level) -> Estimate:
    """The median of every difference between a value of the first group and one of the second."""
    from studyreport.methods.pair_sums import PairSums

    first, second = groups.samples
    work = Working()
    count = work.step("Differences between the groups", "K", Quantity("n_1", first.size) * Quantity("n_0", second.size))
    size = first.size * second.size
    if is_exact_between(first.values, second.values):
        depth = _exact_depth(ways_between(first.size, second.size), level.alpha)
    else:
        # Once one group is shifted, ties are left only within the groups.
        ties = ranking_of(first.values).ties + ranking_of(second.values).ties
        n = first.size + second.size
        depth = _normal_depth(size, size / 12 * (n + 1 - ties / (n * (n - 1))), level.alpha)
    sums = PairSums(first.values, [(-value, times) for value, times in reversed(second.values)])
    return _from_order(work, sums.at, count, depth, groups.units, "D")


def paired_shift(one: OneSample, level: Level) -> Estimate:
    """The median of the means of every two differences, each with itself too. Differences of 0 are kept."""
    from studyreport.methods.pair_sums import PairSums

    values = one.sample.values
    n = one.sample.size
    work = Working()
    pairs = Quantity("n", n)
    count = work.step("Means of two differences", "K", pairs * (pairs + 1) / 2)
    if is_exact_in_signs(one):
        depth = _exact_depth(ways_of_signs(n), level.alpha)
    else:
        variance = n * (n + 1) * (2 * n + 1) / 24 - ranking_of(values).ties / 48
        depth = _normal_depth(int(count.value), variance, level.alpha)
    return _from_order(work, PairSums(values, values).mean_at, count, depth, one.units, "D")
