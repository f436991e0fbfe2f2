"""The risk ratio of a 2×2 table, with each of its intervals."""

import math

from studyreport.language.wording import Message
from studyreport.methods.chi_square import pearson_statistic
from studyreport.methods.inference import (
    interval,
    limits_from_test,
    log_interval,
    solve_ratio,
    standardised,
    z_for_interval,
)
from studyreport.methods.inputs import Cells
from studyreport.methods.odds_ratio import ratio_step, without_limits
from studyreport.methods.results import Estimate
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import RATIO
from studyreport.working.steps import Working

_NO_RATIO = Estimate(null=1, reason=Message("undefined.no_events_at_all"))


def _ratio(work: Working, cells: Cells) -> Quantity:
    return ratio_step(work, f"{cells.frequency.capitalize()} ratio", _symbol(cells), *cells.risks(work))


def _symbol(cells: Cells) -> str:
    return "PR" if cells.frequency == "prevalence" else "RR"


def katz(cells: Cells, level: Level) -> Estimate:
    """The log interval of Katz et al. (1978)."""
    if not cells.m1.value:
        return _NO_RATIO
    work = Working()
    ratio = _ratio(work, cells)
    if not (cells.a.value and cells.c.value):
        return without_limits(work, ratio, "no_events")
    spread = sqrt(1 / cells.a - 1 / cells.n1 + 1 / cells.c - 1 / cells.n0)
    if not spread.value:
        return without_limits(work, ratio, "no_spread")
    return log_interval(work, ratio, work.standard_error(f"SE(ln {ratio.name})", spread), level.alpha)


def test_based(cells: Cells, level: Level) -> Estimate:
    if not cells.m1.value:
        return _NO_RATIO
    work = Working()
    ratio = _ratio(work, cells)
    if ratio.value in (0, 1, math.inf):
        return without_limits(work, ratio, "statistic_is_zero" if ratio.value == 1 else "no_events")
    return limits_from_test(work, ratio, pearson_statistic(work, cells), level.alpha)


def koopman(cells: Cells, level: Level) -> Estimate:
    """The score interval of Koopman (1984): the ratios that the score test does not reject."""
    if not cells.m1.value:
        return _NO_RATIO
    work = Working()
    ratio = _ratio(work, cells)
    z = z_for_interval(work, level.alpha)
    (a, b), (c, d) = cells.counts
    p1, p0, q1, q0, phi = (Quantity(name, 0.5) for name in ("p_1", "p_0", "q_1", "q_0", "φ"))
    variance = q1 * (1 - q1) / cells.n1 + phi**2 * q0 * (1 - q0) / cells.n0
    work.define("Score statistic", "Z(φ)", (p1 - phi * p0) / sqrt(variance))

    def score(ln_ratio: float) -> float:
        return _score(a, b, c, d, math.exp(ln_ratio)) if ln_ratio <= 0 else -_score(c, d, a, b, math.exp(-ln_ratio))

    low = solve_ratio(lambda x: float(z.value) - score(x)) if a else 0.0
    high = solve_ratio(lambda x: -float(z.value) - score(x)) if c else math.inf
    lower = work.solved("Lower limit", "L", "the φ at which Z(φ) = z" if a else "", low, RATIO)
    upper = work.solved("Upper limit", "U", "the φ at which Z(φ) = −z" if c else "", high, RATIO)
    return interval(work, ratio, lower, upper, null=1).noting(Message("notes.score", ratio=True))


def likeliest_risks(a: int, b: int, c: int, d: int, ratio: float) -> tuple[float, float]:
    """The two that are most likely, given their ratio."""
    if ratio > 1:
        return likeliest_risks(c, d, a, b, 1 / ratio)[::-1]
    # The smaller root of a quadratic, in a form without cancellation.
    first = ratio * (a + b + c)
    second = a + c + d
    root = math.sqrt((first - second) ** 2 + 4 * ratio * b * d)
    q0 = min(1.0, 2 * (a + c) / (first + second + root))
    return ratio * q0, q0


def _score(a: int, b: int, c: int, d: int, ratio: float) -> float:
    """Z at a ratio of at most 1."""
    n1 = a + b
    n0 = c + d
    q1, q0 = likeliest_risks(a, b, c, d, ratio)
    variance = q1 * (1 - q1) / n1 + ratio**2 * q0 * (1 - q0) / n0
    excess = a / n1 - ratio * c / n0
    return standardised(excess, variance)
