"""Tests on ranks: Mann-Whitney, the signed-rank test and Kruskal-Wallis; and the sign test. They follow R's rules."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test, exact_test, normal_test
from studyreport.methods.results import Test, sign
from studyreport.methods.samples import OneSample, Samples, Values
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, sqrt
from studyreport.working.numbers import AS_GIVEN, STATISTIC, Number, exact
from studyreport.working.steps import Row, Working, term

_EXACT_BELOW = 50
_MOST_LISTED = 30
_ALL_TIED = Message("undefined.all_tied")


class Ranking(NamedTuple):
    """Of several groups' values together. Tied values share the mean of their ranks."""

    doubled: dict[float, int]
    """Twice each value's rank, which is a whole number."""
    size: int
    ties: int
    """The sum of t³ − t over the sets of t equal values."""

    def total(self, values: Values) -> Fraction:
        return Fraction(sum(self.doubled[value] * size for value, size in values), 2)


def ranking_of(*groups: Values) -> Ranking:
    sizes = Counter[float]()
    for values in groups:
        sizes.update(dict(values))
    doubled = {}
    below = 0
    for value, size in sorted(sizes.items()):
        doubled[value] = 2 * below + size + 1
        below += size
    return Ranking(doubled, below, sum(size**3 - size for size in sizes.values()))


def _list_ranks(work: Working, heading: str, labels: Sequence[str], groups: Sequence[Values], symbol: str) -> None:
    ranking = ranking_of(*groups)
    if ranking.size > _MOST_LISTED:
        return
    each = [(value, label) for label, own in zip(labels, groups, strict=True) for value, n in own for _ in range(n)]
    each.sort(key=lambda pair: pair[0])
    rows = [[Quantity(symbol, x, AS_GIVEN), Quantity("Rank", Fraction(ranking.doubled[x], 2))] for x, _ in each]
    work.tabulate("ranks", heading, [label for _, label in each], rows)


@lru_cache(maxsize=64)
def ways_between(first: int, second: int) -> tuple[int, ...]:
    """How many orderings of two untied groups give each W: the coefficients of a Gaussian binomial."""
    ways = [1] + [0] * (first * second)
    for index in range(1, first + 1):
        for at in reversed(range(second + index, len(ways))):
            ways[at] -= ways[at - second - index]
        for at in range(index, len(ways)):
            ways[at] += ways[at - index]
    return tuple(ways)


@lru_cache(maxsize=64)
def ways_of_signs(size: int) -> tuple[int, ...]:
    """How many choices of signs for the ranks 1 to `size` give each V."""
    ways = [1] + [0] * (size * (size + 1) // 2)
    for rank in range(1, size + 1):
        for at in reversed(range(rank, len(ways))):
            ways[at] += ways[at - rank]
    return tuple(ways)


def is_exact_between(first: Values, second: Values) -> bool:
    is_small = all(sum(size for _, size in values) < _EXACT_BELOW for values in (first, second))
    return is_small and not ranking_of(first, second).ties


def _from_tails(work: Working, statistic: Quantity, below: Number, above: Number, level: Level) -> Test:
    """`below` and `above` are the probabilities of a value as low, and as high."""
    is_high = above < below if level.alternative == "two-sided" else level.alternative == "greater"
    how = f"P({statistic.name} {'≥' if is_high else '≤'} {statistic.value})"
    p = float(above if is_high else below)
    if level.alternative == "two-sided":
        how = f"min(1, 2 × {how})" if p > 0.5 else f"2 × {how}"
        p = min(2 * p, 1)
    return replace(exact_test(work, (how, p), level), statistic=statistic.value)


def _exact(work: Working, statistic: Quantity, ways: Sequence[int], level: Level) -> Test:
    seen = int(statistic.value)
    below, above = (Fraction(sum(part), sum(ways)) for part in (ways[: seen + 1], ways[seen:]))
    return _from_tails(work, Quantity(statistic.name, seen), below, above, level)


def _normal(work: Working, statistic: Quantity, mean: Expression, variance: Expression, level: Level) -> Test:
    """With the continuity correction."""
    expected = work.step("Its mean under the null hypothesis", "E", mean, AS_GIVEN)
    error = work.standard_error("SE", sqrt(variance))
    excess = statistic - expected
    side = {"greater": 1, "less": -1}.get(level.alternative, sign(excess.value))
    corrected = {1: excess - 0.5, 0: excess, -1: excess + 0.5}[side]
    z = work.step("Test statistic", "z", corrected / error, STATISTIC)
    return replace(normal_test(work, z, level), statistic=statistic.value)


def approximations(statistic: float, mean: float, variances: Iterable[float], level: Level) -> Iterator[Test]:
    """The normal forms of a rank test that courses teach: with and without the continuity correction."""
    for variance in variances:
        yield _normal(Working(), Quantity("W", statistic), Quantity("E", mean), Quantity("V", variance), level)
        yield normal_test(Working(), Quantity("z", (statistic - mean) / math.sqrt(variance)), level)


def _ties(work: Working, ranking: Ranking) -> Quantity:
    return work.found("Correction for ties", "T", "Σ(t^3 − t)", ranking.ties)


def mann_whitney(groups: Samples, level: Level) -> Test:
    """W counts the pairs in which the first group's value is the greater, and a tie as a half."""
    first, second = (sample.values for sample in groups.samples)
    ranking = ranking_of(first, second)
    if len(ranking.doubled) == 1:
        return Test(reason=_ALL_TIED)
    work = Working()
    _list_ranks(work, groups.exposure.name, groups.exposure.levels, (first, second), "x")
    n1, n0 = (Quantity(name, sample.size) for name, sample in zip(("n_1", "n_0"), groups.samples, strict=True))
    total = work.found("The first group's ranks, added up", "R_1", "", ranking.total(first), AS_GIVEN)
    statistic = work.step("Mann-Whitney statistic", "W", total - n1 * (n1 + 1) / 2, AS_GIVEN)
    if is_exact_between(first, second):
        return _exact(work, statistic, ways_between(int(n1.value), int(n0.value)), level)
    n = Quantity("N", ranking.size)
    spread = n + 1 - _ties(work, ranking) / (n * (n - 1)) if ranking.ties else n + 1
    return _normal(work, statistic, n1 * n0 / 2, n1 * n0 / 12 * spread, level)


def by_sign(one: OneSample) -> tuple[Values, Values]:
    """How far the values lie above the null value, and below it. Those at it are left out."""
    centre = exact(one.against or 0)
    distances = [(float(exact(value) - centre), size) for value, size in one.sample.values]
    return tuple((d, n) for d, n in distances if d > 0), tuple((-d, n) for d, n in distances if d < 0)


def is_exact_in_signs(one: OneSample) -> bool:
    ranking = ranking_of(*by_sign(one))
    return ranking.size == one.sample.size < _EXACT_BELOW and not ranking.ties


def _without_zeros(test: Test, one: OneSample, kept: int) -> Test:
    zeros = one.sample.size - kept
    return test.noting(Message("notes.zeros_left_out", zeros=zeros, kept=kept)) if zeros else test


def signed_rank(one: OneSample, level: Level) -> Test:
    above, below = by_sign(one)
    ranking = ranking_of(above, below)
    if not ranking.size:
        return Test(reason=Message("undefined.all_at_null"))
    work = Working()
    _list_ranks(work, "Sign", ("+", "−"), (above, below), "|d|")
    statistic = work.found("The positive ranks, added up", "V", "", ranking.total(above), AS_GIVEN)
    if is_exact_in_signs(one):
        return _exact(work, statistic, ways_of_signs(ranking.size), level)
    n = Quantity("n", ranking.size)
    variance = n * (n + 1) * (2 * n + 1) / 24
    variance = variance - _ties(work, ranking) / 48 if ranking.ties else variance
    return _without_zeros(_normal(work, statistic, n * (n + 1) / 4, variance, level), one, ranking.size)


def sign_test(one: OneSample, level: Level) -> Test:
    from scipy.special import bdtr

    above, below = (sum(size for _, size in values) for values in by_sign(one))
    if not above + below:
        return Test(reason=Message("undefined.all_at_null"))
    work = Working()
    size = above + below
    work.found("Values above or below", "n", "", size)
    statistic = work.found("Values above", "X", "", above)
    tails = float(bdtr(above, size, 0.5)), float(bdtr(below, size, 0.5))
    return _without_zeros(_from_tails(work, statistic, *tails, level), one, size)


def kruskal_wallis(groups: Samples, level: Level) -> Test:
    everyone = [sample.values for sample in groups.samples]
    ranking = ranking_of(*everyone)
    if len(ranking.doubled) == 1:
        return Test(reason=_ALL_TIED)
    work = Working()
    rows: list[Row] = []
    for sample in groups.samples:
        size = Quantity("n_i", sample.size)
        total = Quantity("R_i", ranking.total(sample.values), AS_GIVEN)
        rows.append([size, total, term("Term", "", total**2 / size)])
    terms = work.tabulate("rank_sums", groups.exposure.name, groups.exposure.levels, rows)
    n = Quantity("N", ranking.size)
    formula = 12 / (n * (n + 1)) * work.step("Their sum", "S", terms.total(2)) - 3 * (n + 1)
    if ranking.ties:
        formula = work.step("Before the correction", "H_0", formula) / (1 - _ties(work, ranking) / (n**3 - n))
    statistic = work.step("Test statistic", "H", formula, STATISTIC)
    df = work.step("Degrees of freedom", "df", Quantity("k", len(everyone)) - 1)
    return chi_square_test(work, statistic, int(df.value), level.alpha)
