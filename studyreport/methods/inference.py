"""The last steps that many methods share: from a statistic to p, and from a standard error to limits."""

import math
from collections.abc import Callable
from dataclasses import replace

from studyreport.methods.results import Estimate, Possibility, Symmetric, Test, sign
from studyreport.methods.tails import (
    chi_square_quantile,
    chi_square_tail,
    f_critical,
    f_tail,
    normal_quantile,
    normal_tail,
    t_critical,
    t_tail,
)
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, exp, larger, ln, smaller, sqrt
from studyreport.working.layout import number_notation
from studyreport.working.numbers import (
    DEGREES,
    DIFFERENCE,
    P_VALUE,
    QUANTILE,
    RATIO,
    SMALLEST_P,
    STATISTIC,
    Number,
    Style,
    exact,
    rounded,
)
from studyreport.working.steps import Working


def written(value: Number) -> str:
    """A level or a tail area in notation, with all its digits."""
    return number_notation(exact(value).normalize())


def reportable(p: Number, alpha: float) -> float:
    """Never 0 or over 1; and equal to alpha where only rounding error parts them, as when p is exactly 1/20."""
    if math.isclose(p, alpha, rel_tol=1e-12):
        return alpha
    return 1.0 if p > 1 - 1e-13 else max(float(p), SMALLEST_P)


def p_style(alpha: float) -> Style:
    return P_VALUE.apart_from(alpha)


def _judged(work: Working, statistic: Quantity, critical: float, how: str) -> str:
    """Records the critical value, and returns the statistic as it is then shown."""
    apart = (critical, -critical)
    work.keep_apart(statistic, *apart)
    work.found("Critical value", "", how, critical, QUANTILE.apart_from(statistic.value, -statistic.value))
    return number_notation(rounded(statistic.value, statistic.style.apart_from(*apart)))


def chi_square_test(work: Working, statistic: Quantity, df: int, alpha: float) -> Test:
    critical = chi_square_quantile(alpha, df)
    shown = _judged(work, statistic, critical, f"χ^2_{{{written(alpha)}}}({df})")
    p = reportable(chi_square_tail(max(0.0, float(statistic.value)), df), alpha)
    work.found("p-value", "p", f"P(χ^2({df}) ≥ {shown})", p, p_style(alpha))
    test = Test(p=p, statistic=max(statistic.value, 0), df=df, distribution="chi-square", symbol=statistic.name)
    return replace(test, critical=critical, items=tuple(work.items))


def normal_test(work: Working, z: Quantity, level: Level) -> Test:
    alpha, alternative = level
    value = float(z.value)
    tail = alpha / 2 if alternative == "two-sided" else alpha
    minus = "−" if alternative == "less" else ""
    critical = -normal_quantile(tail) if minus else normal_quantile(tail)
    shown = _judged(work, z, critical, f"{minus}z_{{{written(tail)}}}")
    area, how = {
        "two-sided": (2 * normal_tail(abs(value)), f"2 × P(Z ≥ {shown.removeprefix('−')})"),
        "greater": (normal_tail(value), f"P(Z ≥ {shown})"),
        "less": (normal_tail(-value), f"P(Z ≤ {shown})"),
    }[alternative]
    p = reportable(area, alpha)
    work.found("p-value", "p", how, p, p_style(alpha))
    test = Test(p=p, statistic=value, z=value, distribution="normal", symbol="z", alternative=alternative)
    return replace(test, critical=critical, items=tuple(work.items))


def _degrees(df: float) -> str:
    return number_notation(rounded(df, DEGREES))


def t_quantile(work: Working, df: float, alpha: float) -> Quantity:
    value = t_critical(alpha / 2, df)
    return work.found("Student's quantile", "t", f"t_{{{written(alpha / 2)}}}({_degrees(df)})", value, QUANTILE)


def t_test(work: Working, ratio: Expression, df: float, level: Level, keeps_sign: bool = True) -> Test:
    """Unless it `keeps_sign`, the statistic of a two-sided test is |t|."""
    alpha, alternative = level
    sides = 2 if alternative == "two-sided" else 1
    side = -1 if alternative == "less" else 1
    minus = "−" if side < 0 else ""
    if sides == 2 and not keeps_sign:
        t = work.step("Test statistic", "|t|", abs(ratio), STATISTIC)
    else:
        t = work.step("Test statistic", "t", ratio, STATISTIC)
    critical = side * t_critical(alpha / sides, df)
    shown = _judged(work, t, critical, f"{minus}t_{{{written(alpha / sides)}}}({_degrees(df)})")
    if sides == 2:
        area = 2 * t_tail(abs(float(t.value)), df)
        how = f"2 × P(t({_degrees(df)}) ≥ {shown.removeprefix('−')})"
    else:
        area = t_tail(side * float(t.value), df)
        how = f"P(t({_degrees(df)}) {'≥' if side > 0 else '≤'} {shown})"
    p = reportable(area, alpha)
    work.found("p-value", "p", how, p, p_style(alpha))
    test = Test(p=p, statistic=t.value, df=df, distribution="t", symbol=t.name, alternative=alternative)
    return replace(test, critical=critical, direction=sign(ratio.value), items=tuple(work.items))


def f_test(work: Working, statistic: Quantity, df: float, df2: float, alpha: float) -> Test:
    critical = f_critical(alpha, df, df2)
    degrees = f"({_degrees(df)}, {_degrees(df2)})"
    shown = _judged(work, statistic, critical, f"F_{{{written(alpha)}}}{degrees}")
    p = reportable(f_tail(float(statistic.value), df, df2), alpha)
    work.found("p-value", "p", f"P(F{degrees} ≥ {shown})", p, p_style(alpha))
    test = Test(p=p, statistic=statistic.value, df=df, df2=df2, distribution="F", symbol="F")
    return replace(test, critical=critical, items=tuple(work.items))


def directed_test(work: Working, statistic: Quantity, excess: Number, level: Level) -> Test:
    """A chi-square on one degree of freedom. If the test is one-sided, p comes from its root, signed as `excess` is."""
    if level.alternative == "two-sided":
        test = chi_square_test(work, statistic, 1, level.alpha)
    else:
        z = work.step("Signed root", "z", sqrt(statistic) if excess >= 0 else -1 * sqrt(statistic), STATISTIC)
        test = normal_test(work, z, level)
    return replace(test, statistic=statistic.value, df=1, symbol=statistic.name, direction=sign(excess))


def exact_test(
    work: Working, source: Expression | tuple[str, float], level: Level, outcomes: tuple[Possibility, ...] = ()
) -> Test:
    """`source` is the formula of p, or how it was summed and its value."""
    alpha, alternative = level
    value = source.value if isinstance(source, Expression) else source[1]
    p = reportable(value, alpha)
    if isinstance(source, Expression) and p > SMALLEST_P:
        work.step("p-value", "p", source if value <= 1 else smaller(1, source), p_style(alpha))
    else:
        work.found("p-value", "p", source[0] if isinstance(source, tuple) else "", p, p_style(alpha))
    return Test(p=p, alternative=alternative, outcomes=outcomes, items=tuple(work.items))


def z_for_interval(work: Working, alpha: float) -> Quantity:
    return work.found("Normal quantile", "z", f"z_{{{written(alpha / 2)}}}", normal_quantile(alpha / 2), QUANTILE)


def interval(work: Working, estimate: Quantity, lower: Quantity, upper: Quantity, null: int | None) -> Estimate:
    """Closes the working, with enough digits shown to tell the estimate from each limit."""
    work.keep_apart(estimate, lower.value, upper.value)
    for limit in (lower, upper):
        work.keep_apart(limit, estimate.value)
    found = Estimate(estimate=estimate.value, lower=lower.value, upper=upper.value, null=null, style=estimate.style)
    return replace(found, items=tuple(work.items))


def log_interval(work: Working, ratio: Quantity, error: Quantity, alpha: float) -> Estimate:
    centre = work.step("Its logarithm", f"ln {ratio.name}", ln(ratio))
    z = z_for_interval(work, alpha)
    lower = work.step("Lower limit", "L", exp(centre - z * error), RATIO)
    upper = work.step("Upper limit", "U", exp(centre + z * error), RATIO)
    return Symmetric(**vars(interval(work, ratio, lower, upper, null=1)), mean=centre, error=error)


def t_interval(work: Working, estimate: Quantity, error: Quantity, df: float, alpha: float) -> Symmetric:
    """Of a difference. The limits take the estimate's style."""
    t = t_quantile(work, df, alpha)
    lower = work.step("Lower limit", "L", estimate - t * error, estimate.style)
    upper = work.step("Upper limit", "U", estimate + t * error, estimate.style)
    return Symmetric(**vars(interval(work, estimate, lower, upper, null=0)), mean=estimate, error=error, df=df)


def difference_interval(work: Working, difference: Quantity, lower: Expression, upper: Expression) -> Estimate:
    """Limits for a difference of proportions, which stay within ±1."""
    low = work.step("Lower limit", "L", larger(-1, lower) if lower.value < -1 else lower, DIFFERENCE)
    high = work.step("Upper limit", "U", smaller(1, upper) if upper.value > 1 else upper, DIFFERENCE)
    return interval(work, difference, low, high, null=0)


def limits_from_test(work: Working, ratio: Quantity, statistic: Quantity, alpha: float) -> Estimate:
    """Miettinen's (1976) test-based limits: the ratio to the power 1 ± z/√χ²."""
    z = z_for_interval(work, alpha)
    spread = work.step("Spread of the exponent", "h", z / sqrt(statistic))
    first, second = (1 - spread, 1 + spread) if ratio.value > 1 else (1 + spread, 1 - spread)
    lower = work.step("Lower limit", "L", exp(first * ln(ratio)), RATIO)
    upper = work.step("Upper limit", "U", exp(second * ln(ratio)), RATIO)
    return interval(work, ratio, lower, upper, null=1)


def standardised(excess: float, variance: float) -> float:
    """A score statistic. With no excess it is 0, even where everyone has one outcome and there is no variance."""
    if not excess:
        return 0.0
    return excess / math.sqrt(variance) if variance > 0 else math.copysign(math.inf, excess)


def solve(rising: Callable[[float], float], low: float, high: float, tolerance: float = 0.0) -> float:
    """Where a function that rises from `low` to `high` crosses 0, by bisection. The ends are never evaluated.

    scipy.optimize would do, but importing it takes longer than building a report.
    """
    for _ in range(200):
        middle = (low + high) / 2
        if high - low <= tolerance or not low < middle < high:
            break
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2


def solve_ratio(rising: Callable[[float], float]) -> float:
    """The same for a positive ratio, searched on the log scale. `rising` takes the logarithm."""
    return math.exp(solve(rising, -120.0, 120.0, tolerance=1e-13))
