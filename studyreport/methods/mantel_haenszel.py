"""The Mantel-Haenszel estimates for 2×2 strata. Nothing is ever added to a cell."""

import math
from collections.abc import Callable

from studyreport.language.wording import Message
from studyreport.methods.cmh import cmh_statistic
from studyreport.methods.estimands import ODDS_RATIO, RISK_DIFFERENCE, RISK_RATIO, Estimand
from studyreport.methods.inference import limits_from_test, log_interval
from studyreport.methods.inputs import Cells, Crosstab, Strata
from studyreport.methods.odds_ratio import ratio_step, without_limits
from studyreport.methods.results import Estimate
from studyreport.methods.risk_difference import wald_interval
from studyreport.methods.strata import tabulate
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import DIFFERENCE, Number
from studyreport.working.steps import Row, Terms, Working, term

_NOTHING_TO_POOL = Message("undefined.no_information")
Pooled = tuple[Quantity, Quantity, Quantity]
"""The ratio, and the sums above and below its line."""


def pooled_ratio(work: Working, terms: Terms, name: str, first: int = 0) -> Pooled | None:
    top = work.step("Numerator", "R", terms.total(first))
    bottom = work.step("Denominator", "S", terms.total(first + 1))
    return (ratio_step(work, "Pooled ratio", name, top, bottom), top, bottom) if top.value or bottom.value else None


def pooled_odds_ratio(work: Working, table: Strata) -> Pooled | None:
    def row(k: Cells) -> Row:
        products = term("Numerator", "R_i", k.a * k.d / k.n), term("Denominator", "S_i", k.b * k.c / k.n)
        return [k.a, k.b, k.c, k.d, *products]

    strata = table.informative
    if not strata:
        return None
    return pooled_ratio(work, tabulate(work, "mh_odds_ratio", table, strata, row, weight=5), "OR_{MH}", 4)


def _pooled_risk_ratio(work: Working, table: Strata) -> Pooled | None:
    def row(k: Cells) -> Row:
        products = term("Numerator", "R_i", k.a * k.n0 / k.n), term("Denominator", "S_i", k.c * k.n1 / k.n)
        return [k.a, k.n1, k.c, k.n0, *products]

    strata = table.with_both_groups
    name = "PR_{MH}" if table.design.frequency == "prevalence" else "RR_{MH}"
    terms = tabulate(work, "mh_risk_ratio", table, strata, row, weight=5) if strata else None
    return pooled_ratio(work, terms, name, 4) if terms else None


_POOLS = {ODDS_RATIO: pooled_odds_ratio, RISK_RATIO: _pooled_risk_ratio}


def with_limits(
    work: Working, pooled: Pooled | None, limits: Callable[[Quantity, Quantity, Quantity], Estimate]
) -> Estimate:
    if pooled is None:
        return Estimate(null=1, reason=_NOTHING_TO_POOL)
    return without_limits(work, pooled[0], "pooled_at_edge") if pooled[0].value in (0, math.inf) else limits(*pooled)


def odds_ratio(table: Strata, level: Level) -> Estimate:
    """With the variance of Robins, Breslow and Greenland (1986)."""
    work = Working()

    def row(k: Cells) -> Row:
        same = k.a + k.d
        other = k.b + k.c
        ad = k.a * k.d
        bc = k.b * k.c
        parts = (same * ad, same * bc + other * ad, other * bc)
        return [term("Variance term", f"{name}_i", part / k.n**2) for name, part in zip("FGH", parts, strict=True)]

    def limits(ratio: Quantity, r: Quantity, s: Quantity) -> Estimate:
        terms = tabulate(work, "variance", table, table.informative, row)
        f, g, h = (work.step("Sum", name, terms.total(index)) for index, name in enumerate("FGH"))
        spread = sqrt(f / (2 * r**2) + g / (2 * r * s) + h / (2 * s**2))
        return log_interval(work, ratio, work.standard_error("SE", spread), level.alpha)

    return with_limits(work, pooled_odds_ratio(work, table), limits)


def risk_ratio(table: Strata, level: Level) -> Estimate:
    """With the variance of Greenland and Robins (1985)."""
    work = Working()

    def row(k: Cells) -> Row:
        return [k.m1, k.n, term("Variance term", "F_i", (k.n1 * k.n0 * k.m1 - k.a * k.c * k.n) / k.n**2)]

    def limits(ratio: Quantity, r: Quantity, s: Quantity) -> Estimate:
        f = work.step("Sum", "F", tabulate(work, "variance", table, table.with_both_groups, row).total(2))
        if not f.value:
            return without_limits(work, ratio, "no_spread")
        return log_interval(work, ratio, work.standard_error("SE", sqrt(f / (r * s))), level.alpha)

    return with_limits(work, _pooled_risk_ratio(work, table), limits)


def test_based(scale: Estimand, table: Strata, level: Level) -> Estimate:
    work = Working()

    def limits(ratio: Quantity, _r: Quantity, _s: Quantity) -> Estimate:
        statistic = cmh_statistic(Working(), table)
        if statistic is None or not statistic[0].value or ratio.value == 1:
            return without_limits(work, ratio, "statistic_is_zero")
        found = work.found("CMH statistic", "χ^2", "", statistic[0].value, statistic[0].style)
        return limits_from_test(work, ratio, found, level.alpha)

    return with_limits(work, _POOLS[scale](work, table), limits)


def _pooled_difference(work: Working, table: Strata) -> tuple[Quantity, Quantity]:
    def row(k: Cells) -> Row:
        parts = term("Numerator", "R_i", (k.a * k.n0 - k.c * k.n1) / k.n), term("Weight", "W_i", k.n1 * k.n0 / k.n)
        return [k.a, k.n1, k.c, k.n0, *parts]

    terms = tabulate(work, "mh_risk_difference", table, table.with_both_groups, row, weight=5)
    top = work.step("Numerator", "R", terms.total(4))
    weight = work.step("Total weight", "W", terms.total(5))
    return work.step("Pooled difference", "D_{MH}", top / weight, DIFFERENCE), weight


def risk_difference(table: Strata, level: Level) -> Estimate:
    """With the variance of Sato (1989)."""
    work = Working()
    strata = table.with_both_groups
    if not strata:
        return Estimate(null=0, style=DIFFERENCE, reason=_NOTHING_TO_POOL)
    difference, weight = _pooled_difference(work, table)

    def row(k: Cells) -> Row:
        first = (k.n1**2 * k.c - k.n0**2 * k.a + k.n1 * k.n0 * (k.n0 - k.n1) / 2) / k.n**2
        return [term("Variance term", "F_i", first), term("Variance term", "G_i", (k.a * k.d + k.b * k.c) / (2 * k.n))]

    terms = tabulate(work, "variance", table, strata, row)
    f, g = (work.step("Sum", name, terms.total(index)) for index, name in enumerate("FG"))
    inside = difference * f + g
    error = work.standard_error("SE", sqrt(inside) / weight) if inside.value > 0 else Quantity("SE", 0)
    return wald_interval(work, difference, error, level.alpha)


def plain_estimate(table: Crosstab, scale: Estimand) -> Number | None:
    """A 2×2 table's own ratio or difference, with no correction and no interval."""
    k = table.cells
    if scale == RISK_DIFFERENCE:
        return (k.a / k.n1 - k.c / k.n0).value if all(table.row_totals) else None
    top, bottom = (k.a * k.d, k.b * k.c) if scale == ODDS_RATIO else (k.a * k.n0, k.c * k.n1)
    if not bottom.value:
        return math.inf if top.value else None
    return (top / bottom).value


def pooled_estimate(table: Strata, scale: Estimand) -> Number | None:
    if scale == RISK_DIFFERENCE:
        return _pooled_difference(Working(), table)[0].value if table.with_both_groups else None
    pooled = _POOLS[scale](Working(), table)
    return pooled[0].value if pooled else None
