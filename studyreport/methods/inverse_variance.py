"""Pooling by inverse variance, and Woolf's test of whether the strata agree."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.estimands import HAZARD_RATIO, ODDS_RATIO, RISK_RATIO, Estimand
from studyreport.methods.inference import chi_square_test, interval, z_for_interval
from studyreport.methods.inputs import Cells, Strata
from studyreport.methods.results import Average, Estimate, Test
from studyreport.methods.strata import tabulate
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, exp, ln, sqrt
from studyreport.working.numbers import PLAIN, RATIO, STATISTIC, Style
from studyreport.working.steps import Row, Step, Terms, Working, term

SYMBOLS = {ODDS_RATIO: "OR", RISK_RATIO: "RR", HAZARD_RATIO: "HR"}
_HALVES = Style(digits=15)
Variance = Callable[[Quantity], Expression]
"""Of an estimate whose variance depends on it."""


class Effects(NamedTuple):
    """Each stratum's estimate y, on the log scale for a ratio, and its variance v."""

    terms: Terms
    """Its last two columns are the weight and the weighted estimate."""
    y: list[Quantity]
    v: list[Quantity]
    weights: list[Quantity]
    notes: tuple[Message, ...]


def _effect(k: Cells, scale: Estimand) -> tuple[list[Quantity], Expression, Expression]:
    a, b, c, d = cells = [
        Quantity(cell.name, cell.value + Fraction(1, 2), _HALVES) if k.has_zero else cell
        for cell in (k.a, k.b, k.c, k.d)
    ]
    if scale == ODDS_RATIO:
        return cells, ln(a * d / (b * c)), 1 / a + 1 / b + 1 / c + 1 / d
    if scale == RISK_RATIO:
        return cells, ln(a * (c + d) / (c * (a + b))), 1 / a - 1 / (a + b) + 1 / c - 1 / (c + d)
    return cells, a / (a + b) - c / (c + d), a * b / (a + b) ** 3 + c * d / (c + d) ** 3


def effects(work: Working, table: Strata, scale: Estimand) -> Effects | None:
    """A stratum with an empty cell has 0.5 added to all four."""
    if not (strata := table.weighted(scale)):
        return None
    terms = tabulate(work, f"effects_{scale.id}", table, strata, lambda k: weighted_row(*_effect(k, scale)))
    padded = [stratum.label for stratum in strata if stratum.cells.has_zero]
    return effects_in(terms, (Message("notes.padded", labels=padded),) if padded else ())


def weighted_row(given: Sequence[Step | Quantity], effect: Expression, variance: Expression | Variance) -> Row:
    y = term("Estimate", "y_i", effect)
    v = term("Its variance", "v_i", variance(y.result) if callable(variance) else variance)
    w = term("Weight", "w_i", 1 / v.result)
    return [*given, y, v, w, term("Weighted estimate", "", w.result * y.result)]


def effects_in(terms: Terms, notes: tuple[Message, ...] = ()) -> Effects:
    """Its rows are those of `weighted_row`."""
    y, v, w = ([step.result for row in terms.rows if isinstance(step := row[at], Step)] for at in (-4, -3, -2))
    return Effects(terms, y, v, w, notes)


def weighted_mean(work: Working, found: Effects, style: Style = PLAIN) -> tuple[Quantity, Quantity]:
    weight = work.step("Total weight", "W", found.terms.total(-2))
    mean = work.step("Weighted sum", "Y", found.terms.total(-1)) / weight
    if len({y.value for y in found.y}) == 1:
        mean.value = found.y[0].value  # Else rounding would make equal strata differ, by 10⁻³¹.
    return work.step("Weighted mean", "M", mean, style), weight


def ratio_from_log(work: Working, name: str, mean: Quantity, error: Quantity, quantile: Quantity) -> Average:
    ratio = work.step("Pooled ratio", name, exp(mean), RATIO)
    lower = work.step("Lower limit", "L", exp(mean - quantile * error), RATIO)
    upper = work.step("Upper limit", "U", exp(mean + quantile * error), RATIO)
    return Average(**vars(interval(work, ratio, lower, upper, null=1)), mean=mean, error=error)


def pooled(scale: Estimand, table: Strata, level: Level) -> Estimate:
    """The logit estimate of Woolf (1955)."""
    work = Working()
    if (found := effects(work, table, scale)) is None:
        return Estimate(null=1, reason=Message("undefined.no_information"))
    mean, weight = weighted_mean(work, found)
    error = work.standard_error("SE", 1 / sqrt(weight))
    result = ratio_from_log(work, SYMBOLS[scale], mean, error, z_for_interval(work, level.alpha))
    return replace(result, notes=found.notes)


def q_statistic(work: Working, found: Effects, mean: Quantity, name: str) -> Quantity:
    effects = zip(found.y, found.v, strict=True)
    rows: list[Row] = [[y, v, term("Contribution", "", (y - mean) ** 2 / v)] for y, v in effects]
    terms = work.tabulate("departures", found.terms.heading, found.terms.labels, rows)
    return work.step("Test statistic", name, terms.total(2), STATISTIC)


def strata_less_one(work: Working, strata: int) -> int:
    return int(work.step("Degrees of freedom", "df", Quantity("strata", strata) - 1).value)


def homogeneity(scale: Estimand, table: Strata, level: Level) -> Test:
    work = Working()
    found = effects(work, table, scale)
    if found is None or len(found.y) < 2:
        return Test(reason=Message("undefined.one_stratum"))
    return woolf_test(work, found, level)


def woolf_test(work: Working, found: Effects, level: Level, name: str = "χ^2") -> Test:
    statistic = q_statistic(work, found, weighted_mean(work, found)[0], name)
    return chi_square_test(work, statistic, strata_less_one(work, len(found.y)), level.alpha).noting(*found.notes)
