"""The odds ratio of a 2×2 table, with each of its intervals."""

import math

from studyreport.language.wording import Message
from studyreport.methods.chi_square import pearson_statistic
from studyreport.methods.hypergeometric import Hypergeometric
from studyreport.methods.inference import interval, limits_from_test, log_interval, solve_ratio, written
from studyreport.methods.inputs import Cells
from studyreport.methods.results import Estimate
from studyreport.methods.tails import normal_quantile
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, Series, choose, sqrt
from studyreport.working.numbers import RATIO
from studyreport.working.steps import Working

MOST_TERMS = 400_000
"""The longest conditional distribution that is summed; by then exact limits are Woolf's to many digits."""


def ratio_step(work: Working, label: str, name: str, top: Expression, bottom: Expression) -> Quantity:
    """A ratio whose denominator may be 0. The numerator is then positive, or the table has an empty margin."""
    if bottom.value:
        return work.step(label, name, top / bottom, RATIO)
    return work.found(label, name, "", math.inf, RATIO)


def without_limits(work: Working, ratio: Quantity, reason: str) -> Estimate:
    return Estimate(estimate=ratio.value, null=1, items=tuple(work.items), reason=Message(f"undefined.{reason}"))


def _cross_product(work: Working, cells: Cells) -> Quantity:
    return ratio_step(work, "Odds ratio", "OR", cells.a * cells.d, cells.b * cells.c)


def _padded_error(cells: Cells) -> Expression:
    return sqrt(1 / (cells.a + 0.5) + 1 / (cells.b + 0.5) + 1 / (cells.c + 0.5) + 1 / (cells.d + 0.5))


def woolf(cells: Cells, level: Level) -> Estimate:
    """ad/bc with the log interval of Woolf (1955)."""
    work = Working()
    ratio = _cross_product(work, cells)
    if cells.has_zero:
        return without_limits(work, ratio, "zero_cell")
    error = work.standard_error("SE(ln OR)", sqrt(1 / cells.a + 1 / cells.b + 1 / cells.c + 1 / cells.d))
    return log_interval(work, ratio, error, level.alpha)


def modified_se(cells: Cells, level: Level) -> Estimate:
    """ad/bc, with 0.5 added to each cell in the standard error only."""
    work = Working()
    ratio = _cross_product(work, cells)
    if cells.has_zero:
        return without_limits(work, ratio, "zero_cell")
    return log_interval(work, ratio, work.standard_error("SE(ln OR)", _padded_error(cells)), level.alpha)


def haldane(cells: Cells, level: Level) -> Estimate:
    """0.5 added to every cell, in the estimate too (Haldane 1956; Gart 1966)."""
    work = Working()
    padded = (cells.a + 0.5) * (cells.d + 0.5) / ((cells.b + 0.5) * (cells.c + 0.5))
    ratio = work.step("Corrected odds ratio", "OR_c", padded, RATIO)
    error = work.standard_error("SE(ln OR_c)", _padded_error(cells))
    return log_interval(work, ratio, error, level.alpha).noting(Message("notes.haldane"))


def test_based(cells: Cells, level: Level) -> Estimate:
    work = Working()
    ratio = _cross_product(work, cells)
    if cells.has_zero or ratio.value == 1:
        return without_limits(work, ratio, "zero_cell" if cells.has_zero else "statistic_is_zero")
    return limits_from_test(work, ratio, pearson_statistic(work, cells), level.alpha)


def exact(cells: Cells, level: Level) -> Estimate:
    """The conditional maximum-likelihood estimate with exact limits (Cornfield 1956)."""
    return _conditional(cells, level, mid_p=False)


def mid_p(cells: Cells, level: Level) -> Estimate:
    """The median-unbiased estimate with mid-p limits."""
    return _conditional(cells, level, mid_p=True)


def _conditional(cells: Cells, level: Level, mid_p: bool) -> Estimate:
    import numpy as np

    work = Working()
    law = Hypergeometric(cells.counts)
    a = law.observed
    _cross_product(work, cells)
    # At the estimate and at either limit the distribution lies within a few standard deviations of a.
    deviation = sum(1 / (count + 0.5) for count in law.cells(a)) ** -0.5
    reach = 100 + math.ceil((10 + 2 * normal_quantile(level.alpha / 2)) * deviation)
    below = min(reach, a - law.lowest)
    above = min(reach, law.highest - a)
    if below + above > MOST_TERMS:
        return Estimate(null=1, reason=Message("undefined.too_large_for_exact"))
    ln_weights = np.r_[law.ln_ratios(a, -1, below)[::-1], 0.0, law.ln_ratios(a, 1, above)]
    offsets = np.arange(-below, above + 1.0)

    def probabilities(ln_ratio: float) -> "np.ndarray[tuple[int], np.dtype[np.float64]]":
        logs = ln_weights + ln_ratio * offsets
        weights = np.exp(logs - logs.max())
        return np.asarray(weights / weights.sum())

    def tail(ln_ratio: float, direction: int) -> float:
        law_at = probabilities(ln_ratio)
        beyond = law_at[below + 1 :] if direction > 0 else law_at[:below]
        return float(beyond.sum() + law_at[below] * (0.5 if mid_p else 1))

    def solved(label: str, name: str, equation: str, value: float) -> Quantity:
        return work.solved(label, name, f"the ψ at which {equation}" if 0 < value < math.inf else "", value, RATIO)

    n1, n0, m1, x, psi = (Quantity(name, 1) for name in ("n_1", "n_0", "m_1", "x", "ψ"))
    weight = choose(n1, x) * choose(n0, m1 - x) * psi**x
    work.define("Given the margins", "P(X = x)", weight / Series([weight]))
    upper_tail = f"P(X > {a}) + P(X = {a})/2" if mid_p else f"P(X ≥ {a})"
    lower_tail = f"P(X < {a}) + P(X = {a})/2" if mid_p else f"P(X ≤ {a})"
    if not (below and above):
        centre = math.inf if below else 0.0
    else:
        centre = solve_ratio(lambda x: tail(x, 1) - 0.5 if mid_p else float((probabilities(x) * offsets).sum()))
        centre = 1.0 if abs(centre - 1) < 1e-12 else centre
    if mid_p:
        estimate = solved("Median-unbiased estimate", "OR_{mid}", f"{upper_tail} = 0.5", centre)
    else:
        estimate = solved("Conditional estimate", "OR_{CML}", f"the mean of X is {a}", centre)
    half = level.alpha / 2
    low = solve_ratio(lambda x: tail(x, 1) - half) if below else 0.0
    high = solve_ratio(lambda x: half - tail(x, -1)) if above else math.inf
    lower = solved("Lower limit", "L", f"{upper_tail} = {written(half)}", low)
    upper = solved("Upper limit", "U", f"{lower_tail} = {written(half)}", high)
    note = Message("notes.conditional" if below and above else "notes.conditional_edge", mid_p=mid_p, zero=not below)
    return interval(work, estimate, lower, upper, null=1).noting(note)
