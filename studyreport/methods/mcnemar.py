"""Tests and measures for a 2×2 table of pairs. `b` and `c` are the two kinds of discordant pair."""

import math

from studyreport.language.wording import Message
from studyreport.methods.chi_square import corrected
from studyreport.methods.inference import (
    difference_interval,
    directed_test,
    exact_test,
    interval,
    log_interval,
    written,
    z_for_interval,
)
from studyreport.methods.inputs import Cells
from studyreport.methods.odds_ratio import ratio_step, without_limits
from studyreport.methods.proportions import wilson_limits
from studyreport.methods.results import Estimate, Possibility, Test
from studyreport.methods.risk_difference import wald_interval
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, Series, choose, larger, sqrt
from studyreport.working.numbers import DIFFERENCE, PROPORTION, RATIO, SMALLEST_P, STATISTIC
from studyreport.working.steps import Working

_NO_DISCORDANT = Message("undefined.no_discordant")
_MOST_PAIRS_WORKED = 40
_MOST_TERMS_WORKED = 13


def _chi_square(cells: Cells, level: Level, with_correction: bool) -> Test:
    work = Working()
    b, c = cells.b, cells.c
    if not b.value + c.value:
        return Test(reason=_NO_DISCORDANT)
    gap = corrected(b - c, 1) if with_correction else b - c
    statistic = work.step("Test statistic", "χ^2", gap**2 / (b + c), STATISTIC)
    return directed_test(work, statistic, b.value - c.value, level)


def uncorrected(cells: Cells, level: Level) -> Test:
    """McNemar (1947)."""
    return _chi_square(cells, level, with_correction=False)


def with_correction(cells: Cells, level: Level) -> Test:
    """Edwards (1948)."""
    return _chi_square(cells, level, with_correction=True)


def binomial_at_most(count: int, size: int, share: float) -> float:
    from scipy.special import betaincc

    if count < 0:
        return 0.0
    return 1.0 if count >= size else float(betaincc(count + 1, size - count, share))


def binomial_at_least(count: int, size: int, share: float) -> float:
    from scipy.special import betainc

    if count <= 0:
        return 1.0
    return 0.0 if count > size else float(betainc(count, size - count + 1, share))


def _binomial(cells: Cells, level: Level, mid_p: bool) -> Test:
    """By symmetry, either tail is the chance of a count as small as one of b and c."""
    work = Working()
    b = int(cells.b.value)
    c = int(cells.c.value)
    size = work.step("Discordant pairs", "m", cells.b + cells.c)
    count, how = {"greater": (c, "c"), "less": (b, "b")}.get(level.alternative) or (min(b, c), "min(b, c)")
    k = work.found("The count tested", "k", how, count)
    if b + c <= _MOST_PAIRS_WORKED and count < _MOST_TERMS_WORKED:
        ways = Series(choose(size, Quantity("x", x)) for x in range(count + 1))
        tail = work.step("Tail, x from 0 to k", "P(X ≤ k)", ways / 2**size, PROPORTION)
        own = work.step("The count itself", "P(X = k)", choose(size, k) / 2**size, PROPORTION) if mid_p else tail
    elif (area := binomial_at_most(count, b + c, 0.5)) > SMALLEST_P:
        tail = work.found("Binomial tail", "P(X ≤ k)", "", area, PROPORTION)
        point = max(area - binomial_at_most(count - 1, b + c, 0.5), SMALLEST_P)
        own = work.found("The count itself", "P(X = k)", "", point, PROPORTION) if mid_p else tail
    else:
        return exact_test(work, ("", 0.0), level)
    source: Expression = tail - own / 2 if mid_p else tail
    if level.alternative == "two-sided":
        source = 1 - own / 2 if mid_p and b == c else 2 * source
    return exact_test(work, source, level, _outcomes(b, c, level))


def _outcomes(b: int, c: int, level: Level) -> tuple[Possibility, ...]:
    size = b + c
    if not 0 < size <= _MOST_PAIRS_WORKED:
        return ()
    beyond = {"greater": range(b, size + 1), "less": range(b + 1)}.get(level.alternative)
    counted = beyond or [x for x in range(size + 1) if min(x, size - x) <= min(b, c)]
    return tuple(Possibility(x, math.comb(size, x) / 2**size, x in counted, x == b) for x in range(size + 1))


def exact(cells: Cells, level: Level) -> Test:
    """The binomial test of the discordant pairs."""
    return _binomial(cells, level, mid_p=False)


def mid_p(cells: Cells, level: Level) -> Test:
    """As defined by Fagerland, Lydersen and Laake (2013)."""
    (_, b), (c, _) = cells.counts
    return _binomial(cells, level, mid_p=True) if b + c else Test(reason=_NO_DISCORDANT)


def odds_ratio_log(cells: Cells, level: Level) -> Estimate:
    work = Working()
    if not cells.b.value + cells.c.value:
        return Estimate(null=1, reason=_NO_DISCORDANT)
    ratio = ratio_step(work, "Matched odds ratio", "OR", cells.b, cells.c)
    if not (cells.b.value and cells.c.value):
        return without_limits(work, ratio, "zero_cell")
    error = work.standard_error("SE(ln OR)", sqrt(1 / cells.b + 1 / cells.c))
    return log_interval(work, ratio, error, level.alpha)


def exact_odds(
    work: Working, first: int, second: int, alpha: float, of: str = "", names: tuple[str, str] = ("L", "U")
) -> tuple[Quantity, Quantity]:
    """Clopper and Pearson's limits for the share first / (first + second), as odds."""
    from scipy.special import betainccinv, betaincinv

    half = alpha / 2
    size = first + second
    # Each share and its complement are found apart, so that neither loses digits near 1.
    low = betaincinv(first, second + 1, half) / betainccinv(second + 1, first, half) if first else 0.0
    high = betainccinv(first + 1, second, half) / betaincinv(second, first + 1, half) if second else math.inf
    work.define("Given the total", "X", f"binomial with {size} trials and odds ω")
    at_least, at_most = (f"the ω at which P(X {sign} {first}) = {written(half)}" for sign in "≥≤")
    lower = work.solved(f"Lower limit{of}", names[0], at_least if first else "", float(low), RATIO)
    return lower, work.solved(f"Upper limit{of}", names[1], at_most if second else "", float(high), RATIO)


def odds_ratio_exact(cells: Cells, level: Level) -> Estimate:
    work = Working()
    (_, b), (c, _) = cells.counts
    if not b + c:
        return Estimate(null=1, reason=_NO_DISCORDANT)
    ratio = ratio_step(work, "Matched odds ratio", "OR", cells.b, cells.c)
    return interval(work, ratio, *exact_odds(work, b, c, level.alpha), null=1)


def _difference(work: Working, cells: Cells) -> tuple[Quantity, Quantity, Quantity]:
    first = work.step("Proportion, rows", "p_1", cells.n1 / cells.n, PROPORTION)
    second = work.step("Proportion, columns", "p_0", cells.m1 / cells.n, PROPORTION)
    return first, second, work.step("Their difference", "D", (cells.b - cells.c) / cells.n, DIFFERENCE)


def difference_wald(cells: Cells, level: Level) -> Estimate:
    work = Working()
    *_, difference = _difference(work, cells)
    error = work.standard_error("SE", sqrt(cells.b + cells.c - (cells.b - cells.c) ** 2 / cells.n) / cells.n)
    return wald_interval(work, difference, error, level.alpha)


def difference_newcombe(cells: Cells, level: Level) -> Estimate:
    """Method 10 of Newcombe (1998): two Wilson intervals, combined with a corrected correlation."""
    work = Working()
    p1, p0, difference = _difference(work, cells)
    z = z_for_interval(work, level.alpha)
    l1, u1 = wilson_limits(work, cells.n1, cells.n, z, "rows", "1")
    l0, u0 = wilson_limits(work, cells.m1, cells.n, z, "columns", "0")
    totals = cells.n1 * cells.n0 * cells.m1 * cells.m0
    cross = cells.a * cells.d - cells.b * cells.c
    if totals.value:
        corrected = larger(0, cross - cells.n / 2) if cross.value > 0 else cross
        phi = work.step("Correlation", "φ", corrected / sqrt(totals))
    else:
        phi = work.found("Correlation, with an empty margin", "φ", "", 0)

    def reach(first: Expression, second: Expression) -> Expression:
        return sqrt(first**2 - 2 * phi * first * second + second**2)

    lower = difference - reach(p1 - l1, u0 - p0)
    return difference_interval(work, difference, lower, difference + reach(u1 - p1, p0 - l0))
