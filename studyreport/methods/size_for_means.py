"""How large a study of means must be, and the power of one of a given size."""

import math
from dataclasses import replace

from studyreport.methods.inference import solve, written
from studyreport.methods.method import Method, group
from studyreport.methods.results import Estimate
from studyreport.methods.sample_size import METHODS as OF_RISKS
from studyreport.methods.sample_size import PLANNING, SIZE, SIZE_OF, Means, effective, having, sized
from studyreport.methods.tails import normal_quantile, normal_tail, t_critical
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, sqrt
from studyreport.working.numbers import AS_GIVEN, DEGREES, PROPORTION, QUANTILE, STATISTIC, Number, rounded_up
from studyreport.working.steps import Working

FEWEST = 2
"""In a group, for its variance to be estimated."""
_SURE = 1 - 1e-12


def _tail(level: Level) -> float:
    return level.alpha / 2 if level.alternative == "two-sided" else level.alpha


def _effect(work: Working, plan: Means) -> Quantity:
    gap = Quantity("Δ", abs(plan.room), AS_GIVEN)
    return work.step("Standardised difference", "d", gap / Quantity("σ", plan.sd, AS_GIVEN))


def _ratio(plan: Means) -> Quantity | None:
    if plan.ratio is None:
        return None
    return Quantity("r", int(plan.ratio) if plan.ratio.denominator == 1 else plan.ratio)


def _at_size(effect: Quantity, n: Quantity, r: Quantity | None) -> tuple[Expression, Expression]:
    """The degrees of freedom, and the non-centrality."""
    if r is None:
        return n - 1, effect * sqrt(n)
    return n * (1 + r) - 2, effect * sqrt(n / (1 + 1 / r))


def _chance(df: Number, shift: Number, tail: float) -> float:
    """That a non-central t passes the critical value. Far out, where SciPy gives NaN, the normal form is as good."""
    from scipy.special import nctdtr

    critical = t_critical(tail, float(df))
    found = 1 - float(nctdtr(float(df), float(shift), critical))
    if math.isnan(found):
        found = normal_tail((critical - float(shift)) / math.sqrt(1 + critical**2 / (2 * float(df))))
    return min(found, _SURE)


def _normal_size(work: Working, plan: Means, level: Level) -> Expression:
    assert plan.power
    effect = _effect(work, plan)
    tail = _tail(level)
    rest = float(1 - plan.power)
    alpha = work.found("Quantile for alpha", "z_α", f"z_{{{written(tail)}}}", normal_quantile(tail), QUANTILE)
    beta = work.found("Quantile for the power", "z_β", f"z_{{{written(rest)}}}", normal_quantile(rest), QUANTILE)
    one = ((alpha + beta) / effect) ** 2
    return one if (r := _ratio(plan)) is None else (1 + 1 / r) * one


def by_normal(plan: Means, level: Level) -> Estimate:
    work = Working()
    return sized(work, _normal_size(work, plan, level), plan, _ratio(plan))


def by_t(plan: Means, level: Level) -> Estimate:
    """As R's power.t.test: a significant result in the wrong direction does not count."""
    work = Working()
    effect = _effect(work, plan)
    r = _ratio(plan)
    wanted = float(plan.power or 0)

    def excess(size: float) -> float:
        df, shift = _at_size(effect, Quantity("n", size), r)
        return _chance(df.value, shift.value, _tail(level)) - wanted

    least = float(max(FEWEST, FEWEST / (plan.ratio or 1)))
    if excess(least) >= 0:
        size = work.found("The least that a test needs", "n", "", least, SIZE)
    else:
        most = 2 * float(_normal_size(Working(), plan, level).value) + 200 * least
        df, shift = _at_size(effect, Quantity("n", least), r)
        work.define("Degrees of freedom", "df", df)
        work.define("Non-centrality", "λ", shift)
        equation = f"P(t(df, λ) > t_{{{written(_tail(level))}}}(df)) = {written(wanted)}"
        size = work.solved("Size", "n", equation, float(f"{solve(excess, least, most):.10g}"), SIZE)
    return sized(work, size, plan, r)


def _as_planned(work: Working, plan: Means) -> tuple[Expression, Expression]:
    """The degrees of freedom and the non-centrality, at the plan's own size."""
    effect = _effect(work, plan)
    size = Quantity("n", plan.size or 0)
    if plan.dropout:
        size = work.step("After dropout", "n", Quantity("N", size.value) * (1 - Quantity("q", plan.dropout)), SIZE)
    return _at_size(effect, effective(work, plan, size), _ratio(plan))


def _as_power(work: Working, plan: Means, found: Quantity) -> Estimate:
    sizes = [plan.size] if plan.ratio is None else [plan.size, rounded_up(plan.ratio * (plan.size or 0))]
    return Estimate(estimate=found.value, style=PROPORTION, items=tuple(work.items), extras={"sizes": sizes})


def power_by_normal(plan: Means, level: Level) -> Estimate:
    work = Working()
    _, centre = _as_planned(work, plan)
    tail = _tail(level)
    alpha = work.found("Quantile for alpha", "z_α", f"z_{{{written(tail)}}}", normal_quantile(tail), QUANTILE)
    z = work.step("Quantile for the power", "z_β", centre - alpha, STATISTIC)
    return _as_power(
        work, plan, work.found("Power", "1 − β", "P(Z ≤ z_β)", min(normal_tail(-float(z.value)), _SURE), PROPORTION)
    )


def power(plan: Means, level: Level) -> Estimate:
    work = Working()
    degrees, centre = _as_planned(work, plan)
    df = work.step("Degrees of freedom", "df", degrees, DEGREES)
    shift = work.step("Non-centrality", "λ", centre)
    tail = _tail(level)
    work.found("Critical value", "c", f"t_{{{written(tail)}}}(df)", t_critical(tail, float(df.value)), QUANTILE)
    found = work.found("Power", "1 − β", "P(t(df, λ) > c)", _chance(df.value, shift.value, tail), PROPORTION)
    return _as_power(work, plan, found)


# fmt: off
METHODS = group(
    Method("sample_size.t", "measure", "sample size", by_t, ("julious2004",), (), "the non-central t distribution"),
    Method("sample_size.z", "measure", "sample size", by_normal, ("julious2004",), (), "the normal formula"),
    needs=(PLANNING, having("power", "mean_difference", Means)), takes=Means, estimand=SIZE_OF, directional=True,
)
# fmt: on
POWER = replace(OF_RISKS[-1], function=power, takes=Means, citations=("julious2004",))
"""It has the id of the power for risks."""
POWER_BY_HAND = replace(POWER, function=power_by_normal)
