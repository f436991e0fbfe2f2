"""A number as the exposure: a straight line and correlations, or a ratio for each so many units."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.coefficients import NO_FIT, exposure_test, steady
from studyreport.methods.estimands import ODDS_RATIO, RISK_RATIO, SLOPE, Estimand
from studyreport.methods.inference import chi_square_test, interval, t_interval, t_test, z_for_interval
from studyreport.methods.method import Method, group
from studyreport.methods.needs import PER_UNIT, RISKS, TableNeed
from studyreport.methods.ranks import ranking_of
from studyreport.methods.regression import ROBUST, estimate_in, fit_for, ratio
from studyreport.methods.results import Estimate, Test
from studyreport.methods.samples import BY_HAND, Units, decimals_for, sample_of
from studyreport.study.model import Level, Table
from studyreport.study.participants import Covariates
from studyreport.working.expression import Expression, Quantity, exp, ln, sqrt
from studyreport.working.numbers import AS_GIVEN, DIFFERENCE, PROPORTION, STATISTIC, Style
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit

CORRELATION = Estimand("correlation", "correlation", "other")
_SUM = Style(digits=6)
_ROUNDING = 1e-12
_ON_A_LINE = Message("undefined.on_a_line")


class Sums(NamedTuple):
    """Of squares and products about the means."""

    size: int
    x: float
    y: float
    xx: float
    xy: float
    yy: float

    @property
    def residual(self) -> float:
        left = self.yy - self.xy**2 / self.xx
        return left if left > _ROUNDING * self.yy else 0


def _centred(values: Sequence[float], sizes: Sequence[float]) -> tuple[float, list[float]]:
    """The mean, and each value less it. The first value is taken off beforehand, which loses no digit."""
    offsets = [value - values[0] for value in values]
    mean = math.fsum(map(float.__mul__, offsets, sizes)) / math.fsum(sizes)
    return values[0] + mean, [offset - mean for offset in offsets]


def _sums(xs: Sequence[float], ys: Sequence[float], sizes: Sequence[float]) -> Sums:
    x, across = _centred(xs, sizes)
    y, up = _centred(ys, sizes)

    def total(first: Sequence[float], second: Sequence[float]) -> float:
        return math.fsum(a * b * size for a, b, size in zip(first, second, sizes, strict=True))

    return Sums(int(math.fsum(sizes)), x, y, total(across, across), total(across, up), total(up, up))


@dataclass(frozen=True, kw_only=True)
class Points:
    rows: Covariates
    """With the exposure for its only term. The outcome is a number, or 1 for the event."""
    per: float
    outcome_unit: str = ""

    @property
    def columns(self) -> tuple[Sequence[float], Sequence[float], Sequence[float]]:
        """The exposures, the outcomes and the numbers of subjects."""
        numbers = self.rows.numbers
        return numbers[3::4], numbers[1::4], numbers[2::4]

    @cached_property
    def sums(self) -> Sums:
        return _sums(*self.columns)

    @property
    def slope_units(self) -> Units:
        sums = self.sums
        error = self.per * math.sqrt((sums.residual or sums.yy) / sums.size / sums.xx)
        return Units(self.outcome_unit, decimals_for(error, error))


def _quantities(work: Working, sums: Sums, of: str = "") -> tuple[Quantity, Quantity, Quantity]:
    record = work.found if 2 * sums.size <= BY_HAND else work.supplied
    return (
        record(f"Squares of x{of}", "S_{xx}", "Σ(x − x̄)^2", sums.xx, _SUM),
        record(f"Squares of y{of}", "S_{yy}", "Σ(y − ȳ)^2", sums.yy, _SUM),
        record("Products", "S_{xy}", "Σ(x − x̄)(y − ȳ)", sums.xy, _SUM),
    )


def _fitted_line(work: Working, sums: Sums) -> tuple[Quantity, Quantity | None, float]:
    """The slope for one unit; its standard error, unless every point is on the line; and the intercept."""
    xx, yy, xy = _quantities(work, sums)
    slope = work.step("Slope for one unit", "b", xy / xx)
    start = work.step("Intercept", "a", Quantity("ȳ", sums.y) - slope * Quantity("x̄", sums.x))
    if not sums.residual:
        return slope, None, float(start.value)
    df = work.step("Degrees of freedom", "df", Quantity("n", sums.size) - 2)
    spread = work.step("SD about the line", "s", sqrt((yy - xy**2 / xx) / df))
    return slope, work.standard_error("SE", spread / sqrt(xx)), float(start.value)


def slope(points: Points, level: Level) -> Estimate:
    work = Working()
    units = points.slope_units
    estimate, error, start = _fitted_line(work, points.sums)
    if points.per != 1:
        k = Quantity("k", points.per, AS_GIVEN)
        estimate = work.step("Slope for k units", "b_k", k * estimate, units.style)
        error = error and work.step("Its standard error", "SE_k", k * error)
    if error is None:
        found = Estimate(estimate=estimate.value, null=0, reason=_ON_A_LINE, items=tuple(work.items))
    else:
        styled = Quantity(estimate.name, estimate.value, units.style)
        found = t_interval(work, styled, error, points.sums.size - 2, level.alpha)
    return replace(found, measured_in=units.name, extras={"intercept": start})


def intercept(points: Points) -> Estimate:
    work = Working()
    *_, value = _fitted_line(work, points.sums)
    return Estimate(estimate=value, items=tuple(work.items), measured_in=points.outcome_unit)


def share_explained(points: Points) -> Estimate:
    work = Working()
    xx, yy, xy = _quantities(work, points.sums)
    if not yy.value:
        return Estimate(reason=Message("undefined.no_correlation"))
    share = work.step("Share of the variance explained", "R^2", xy**2 / (xx * yy), PROPORTION)
    return Estimate(estimate=share.value, style=PROPORTION, items=tuple(work.items))


def slope_test(points: Points, level: Level) -> Test:
    estimate, error, _ = _fitted_line(Working(), points.sums)
    if error is None:
        return Test(reason=_ON_A_LINE)
    return t_test(Working(), estimate / error, points.sums.size - 2, level)


def _back(z: Expression) -> Expression:
    return (exp(2 * z) - 1) / (exp(2 * z) + 1)


def _correlation(sums: Sums, of_ranks: bool, alpha: float) -> Estimate:
    """With Fisher's z interval; for ranks, with Bonett and Wright's standard error."""
    if not sums.yy:
        return Estimate(measured_in="", reason=Message("undefined.no_correlation"))
    work = Working()
    xx, yy, xy = _quantities(work, sums, ", as ranks" if of_ranks else "")
    r = work.step("Correlation", "r", xy / sqrt(xx * yy), DIFFERENCE)
    if not sums.residual or sums.size < 4:
        value = r.value if sums.residual else round(r.value)
        reason = Message("undefined.no_fisher_interval")
        return Estimate(estimate=value, style=DIFFERENCE, measured_in="", reason=reason, items=tuple(work.items))
    n = Quantity("n", sums.size)
    centre = work.step("Fisher's transformation", "Z", ln((1 + r) / (1 - r)) / 2)
    error = work.standard_error("SE", sqrt((1 + r**2 / 2 if of_ranks else 1) / (n - 3)))
    z = z_for_interval(work, alpha)
    low = work.step("Its lower limit", "Z_L", centre - z * error)
    high = work.step("Its upper limit", "Z_U", centre + z * error)
    lower = work.step("Lower limit", "L", _back(low), DIFFERENCE)
    upper = work.step("Upper limit", "U", _back(high), DIFFERENCE)
    return replace(interval(work, r, lower, upper, null=0), measured_in="")


def pearson(points: Points, level: Level) -> Estimate:
    return _correlation(points.sums, False, level.alpha)


def _ranks(values: Sequence[float], sizes: Sequence[float]) -> list[float]:
    doubled = ranking_of(sample_of(zip(values, map(int, sizes), strict=True)).values).doubled
    return [doubled[value] / 2 for value in values]


def _sums_of_ranks(points: Points) -> Sums:
    xs, ys, sizes = points.columns
    return _sums(_ranks(xs, sizes), _ranks(ys, sizes), sizes)


def spearman(points: Points, level: Level) -> Estimate:
    return _correlation(_sums_of_ranks(points), True, level.alpha)


def spearman_by_differences(points: Points) -> float:
    """1 − 6Σd²/(n(n² − 1)), which is Spearman's correlation only where there are no ties."""
    sums = _sums_of_ranks(points)
    return 1 - 6 * (sums.xx + sums.yy - 2 * sums.xy) / (sums.size**3 - sums.size)


def spearman_test(points: Points, level: Level) -> Test:
    sums = _sums_of_ranks(points)
    if not sums.residual:
        return Test(reason=Message("undefined.ranks_agree" if sums.yy else "undefined.no_correlation"))
    work = Working()
    xx, yy, xy = _quantities(work, sums, ", as ranks")
    r = work.step("Correlation", "r", xy / sqrt(xx * yy), DIFFERENCE)
    return t_test(work, r * sqrt((Quantity("n", sums.size) - 2) / (1 - r**2)), sums.size - 2, level)


def crude_fit(points: Points, estimand: Estimand | None) -> "Fit | Message":
    return fit_for(points.rows, estimand)


def leading_ratio(table: Table[Any]) -> Estimand:
    """As for two groups: the risk ratio where the design has risks, unless the study asks for the odds ratio."""
    asks_for_odds = (table.wishes.measure or "").partition(".")[0] == ODDS_RATIO.id
    return ODDS_RATIO if table.design.by_outcome or asks_for_odds else RISK_RATIO


def _ratio(label: str, symbol: str, estimand: Estimand, table: Table[Any], level: Level) -> Estimate:
    if isinstance(fit := crude_fit(table.data, estimand), Message):
        return Estimate(null=1, reason=NO_FIT)
    return estimate_in(fit, 1, partial(ratio, label, symbol), estimand, table)


def wald(table: Table[Any], level: Level) -> Test:
    fit = crude_fit(table.data, leading_ratio(table))
    return Test(reason=NO_FIT) if isinstance(fit, Message) else exposure_test(fit, level)


def likelihood_ratio(table: Table[Any], level: Level) -> Test:
    """In the logistic model."""
    from studyreport.methods.likelihood import Likelihood

    if isinstance(fit := crude_fit(table.data, ODDS_RATIO), Message):
        return Test(reason=NO_FIT)
    likelihood = Likelihood(fit.matrix, is_logistic=True)
    gain = steady(likelihood.height(fit.beta) - likelihood.height(likelihood.flat()))
    work = Working()
    statistic = work.supplied("Test statistic", "G^2", "2(ln L_1 − ln L_0)", 2 * gain, STATISTIC)
    return chi_square_test(work, statistic, 1, level.alpha)


def _outcome_is(kind: str, name: str) -> TableNeed:
    objection = f"it needs {name} as the outcome"
    return TableNeed(f"{name} as the outcome", lambda table: table.design.outcome_is == kind, objection, "Remove it.")


# fmt: off
_OF_A_LINE = group(
    Method("slope", "measure", "slope", slope, ("fisher1925",), (), "least squares", estimand=SLOPE),
    Method("slope_t", "test", "the t test of the slope", slope_test, ("fisher1925",), directional=True,
           is_standardised=True),
    Method("correlation.pearson", "measure", "correlation", pearson, ("fisher1921",), (), "Pearson's",
           estimand=CORRELATION),
    Method("correlation.spearman", "measure", "rank correlation", spearman, ("spearman1904", "bonett2000"), (),
           "Spearman's", estimand=CORRELATION, is_of_ranks=True),
    Method("spearman_t", "test", "the t test of Spearman's correlation", spearman_test, ("spearman1904",),
           directional=True, is_standardised=True, is_of_ranks=True),
    needs=(PER_UNIT, _outcome_is("number", "a number")), takes=Points,
)
_OF_AN_EVENT = group(
    Method("risk_ratio.per_unit", "measure", "{risk} ratio", partial(_ratio, "Ratio", "RR", RISK_RATIO),
           ("zou2004",), (RISKS,), ROBUST, estimand=RISK_RATIO),
    Method("odds_ratio.per_unit", "measure", "odds ratio", partial(_ratio, "Odds ratio", "OR", ODDS_RATIO),
           ("cox1958",), (), "logistic regression", estimand=ODDS_RATIO),
    Method("per_unit_wald", "test", "the Wald test", wald, ("wald1943",), directional=True),
    Method("per_unit_likelihood", "test", "the likelihood-ratio test", likelihood_ratio, ("wilks1935",)),
    needs=(PER_UNIT, _outcome_is("event", "an event")), takes=Table,
)
# fmt: on
METHODS = (*_OF_A_LINE, *_OF_AN_EVENT)
