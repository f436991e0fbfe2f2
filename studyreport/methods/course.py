"""The small figures that a course asks for, and that a report gives only on the way to something else."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from studyreport.methods.coefficients import Coefficient, ratio_from
from studyreport.methods.fisher import probability_formula
from studyreport.methods.hypergeometric import Hypergeometric
from studyreport.methods.impact import fraction_from
from studyreport.methods.inference import interval, normal_test, t_interval, t_test, z_for_interval
from studyreport.methods.inputs import Cells
from studyreport.methods.rates import Groups, Rates
from studyreport.methods.results import Estimate, Test
from studyreport.study.model import Counts, Level
from studyreport.working.expression import Constant, Expression, Quantity
from studyreport.working.numbers import AS_GIVEN, DIFFERENCE, PROPORTION, RATIO, SMALLEST_P, STATISTIC, Style
from studyreport.working.steps import Working

_MOST_SUBJECTS_WORKED = 1000


def quotient(label: str, name: str, top: Expression, bottom: Expression, style: Style = PROPORTION) -> Estimate:
    work = Working()
    if bottom.value:
        value = work.step(label, name, top / bottom, style).value
    elif top.value:
        value = work.found(label, name, "", math.inf).value
    else:
        return Estimate()
    return Estimate(estimate=value, style=style, items=tuple(work.items))


def absolute_reduction(cells: Cells) -> Estimate:
    work = Working()
    exposed, reference = cells.risks(work)
    value = work.step("Absolute reduction", "ARR", reference - exposed, DIFFERENCE).value
    return Estimate(estimate=value, style=DIFFERENCE, items=tuple(work.items))


def _ratio(name: str, result: Estimate) -> tuple[Quantity, tuple[Quantity, Quantity] | None]:
    ratio = Quantity(name, result.estimate or 0, RATIO)
    if result.lower is None or result.upper is None:
        return ratio, None
    return ratio, (Quantity(f"L_{{{name}}}", result.lower, RATIO), Quantity(f"U_{{{name}}}", result.upper, RATIO))


def relative_reduction(label: str, name: str, of: str, result: Estimate) -> Estimate:
    """1 less a ratio. Unlike a prevented fraction, it is negative where the ratio is over 1."""
    if result.estimate in (None, math.inf):
        return Estimate(reason=result.reason)
    work = Working()
    ratio, limits = _ratio(of, result)
    work.items += result.items
    value = work.step(label, name, 1 - ratio, DIFFERENCE)
    if limits is None or limits[1].value == math.inf:
        return Estimate(estimate=value.value, style=DIFFERENCE, items=tuple(work.items))
    lower = work.step("Its lower limit", f"L_{{{name}}}", 1 - limits[1], DIFFERENCE)
    return interval(work, value, lower, work.step("Its upper limit", f"U_{{{name}}}", 1 - limits[0], DIFFERENCE), 0)


def exposed_fraction(result: Estimate) -> Estimate:
    """From a rate ratio."""
    if result.estimate is None:
        return Estimate(reason=result.reason)
    found = fraction_from(Working(), *_ratio("IRR", result), "e")
    return replace(found, items=result.items + found.items)


def population_fraction(table: Rates) -> Estimate:
    work = Working()
    k = Groups(table)
    if not k.c.value:
        return Estimate()
    overall = work.step("Rate, everyone", "r", k.m / k.t)
    reference = work.step("Rate, reference", "r_0", k.c / k.t0)
    ratio = work.step("Overall against reference", "Q", overall / reference, Style(digits=4, apart=(1,)))
    return fraction_from(work, ratio, None, "p")


def table_probability(counts: Counts, first: int) -> Estimate:
    """Under the null hypothesis, of the table that has the same totals and `first` in its first cell."""
    work = Working()
    law = Hypergeometric(counts)
    name = f"P(X = {first})"
    if not law.lowest <= first <= law.highest:
        value = work.found("No table has these margins and that cell", name, "", Fraction(0)).value
    elif sum(map(sum, counts)) > _MOST_SUBJECTS_WORKED:
        work.define("Probability of a table", "P(X = a)", probability_formula(Cells(counts)))
        value = work.found("This table", name, "", max(law.probability(first), SMALLEST_P), PROPORTION).value
    else:
        a, b, c, d = law.cells(first)
        value = work.step(
            "Probability of the table", name, probability_formula(Cells(((a, b), (c, d)))), PROPORTION
        ).value
    return Estimate(estimate=value, style=PROPORTION, items=tuple(work.items))


def odds_ratios(cells: Cells) -> Iterator[Estimate]:
    """From the odds of exposure in each column, then from the odds of the outcome in each row."""
    a, b, c, d = cells.a, cells.b, cells.c, cells.d
    ways = {
        "Exposure": (("exposure, with the outcome", a / c), ("exposure, without it", b / d)),
        "Disease": (("the outcome, exposed", a / b), ("the outcome, reference", c / d)),
    }
    for name, both in ways.items():
        work = Working()
        first, second = (
            work.step(f"Odds of {label}", f"o_{at}", odds) for at, (label, odds) in zip("10", both, strict=True)
        )
        ratio = work.step(f"{name} odds ratio", "OR", first / second, RATIO)
        yield Estimate(estimate=ratio.value, style=RATIO, items=tuple(work.items))


def odds_from_share(part: int, rest: int) -> Estimate:
    work = Working()
    share = work.step("Probability", "p", Constant(part) / Constant(part + rest), PROPORTION)
    odds = work.step("Odds", "o", share / (1 - share))
    return Estimate(estimate=odds.value, style=odds.style, items=tuple(work.items))


def share_from_odds(part: int, rest: int) -> Estimate:
    work = Working()
    odds = work.step("Odds", "o", Constant(part) / Constant(rest))
    share = work.step("Probability", "p", odds / (1 + odds), PROPORTION)
    return Estimate(estimate=share.value, style=PROPORTION, items=tuple(work.items))


def _as_given(term: Coefficient) -> tuple[Quantity, Quantity]:
    return Quantity("β", term.value, AS_GIVEN), Quantity("SE", term.error, AS_GIVEN)


def wald_of_term(term: Coefficient, df: int | None, alpha: float) -> Test:
    """A linear model has `df`."""
    work = Working()
    beta, error = _as_given(term)
    if df:
        return t_test(work, beta / error, df, Level(alpha))
    return normal_test(work, work.step("Test statistic", "z", beta / error, STATISTIC), Level(alpha))


def ratio_of_term(term: Coefficient, alpha: float) -> Estimate:
    return ratio_from(Working(), "Ratio", "R", *_as_given(term), alpha)


def interval_of_term(term: Coefficient, df: int | None, alpha: float) -> Estimate:
    work = Working()
    beta, error = _as_given(term)
    if df:
        return replace(t_interval(work, Quantity(beta.name, beta.value), error, df, alpha), measured_in="")
    z = z_for_interval(work, alpha)
    lower = work.step("Lower limit", "L", beta - z * error)
    upper = work.step("Upper limit", "U", beta + z * error)
    return replace(interval(work, beta, lower, upper, null=0), style=lower.style, measured_in="")
