"""Student's and Welch's t: for one mean, for the mean of paired differences, and for the difference of two means."""

from dataclasses import replace
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.inference import interval, t_interval, t_test, z_for_interval
from studyreport.methods.results import Estimate, Test
from studyreport.methods.samples import OneSample, Sample, Samples, Units
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import AS_GIVEN, DEGREES, Style
from studyreport.working.steps import Working

NO_VARIANCE = Message("undefined.no_variance")
_TOO_FEW = Message("undefined.too_few_values")
_BAR = "\u0304"
_SUM = Style(digits=6, decimals=2, whole=12, source="measured")


class Moments(NamedTuple):
    """A sample, in the symbols of a formula."""

    n: Quantity
    mean: Quantity
    sd: Quantity


def moments_of(sample: Sample, units: Units, index: str = "", symbol: str = "x") -> Moments:
    below = f"_{index}" if index else ""
    style = units.style_of(sample)
    mean = Quantity(f"{symbol}{_BAR}{below}", sample.mean, style)
    return Moments(Quantity(f"n{below}", sample.size), mean, Quantity(f"s{below}", sample.sd, style))


def described(work: Working, one: OneSample, index: str = "", who: str = "") -> Moments:
    """The mean and the SD, worked out unless they were given. `who` follows the label of each step."""
    sample = one.sample
    n, mean, sd = moments_of(sample, one.units, index, one.symbol)
    if sample.is_typed:
        return Moments(n, mean, sd)
    total = Quantity(f"Σ{one.symbol}", sample.size * sample.mean, _SUM)
    mean = work.step(f"Mean{who}", mean.name, total / n, one.units.style)
    how = f"Σ({one.symbol} − {mean.name})^2"
    squares = work.found(f"Sum of squares{who}", "SS", how, (sample.size - 1) * sample.variance, _SUM)
    return Moments(n, mean, work.step(f"Standard deviation{who}", sd.name, sqrt(squares / (n - 1)), one.units.style))


def _degrees(work: Working, n: Quantity) -> int:
    return int(work.step("Degrees of freedom", "df", n - 1).value)


def mean_interval(one: OneSample, level: Level) -> Estimate:
    """Of paired differences, it is the mean change, and 0 is no change."""
    units = one.units
    null = 0 if one.symbol == "d" else None
    work = Working()
    n, mean, sd = described(work, one)
    if not one.sample.variance:
        found = Estimate(estimate=mean.value, style=units.style, reason=NO_VARIANCE, items=tuple(work.items))
    else:
        error = work.standard_error("SE", sd / sqrt(n))
        df = _degrees(work, n)
        found = t_interval(work, Quantity(mean.name, mean.value, units.style), error, df, level.alpha)
    boundary = None if one.against is None else float(one.against)
    return replace(found, null=null, measured_in=units.name, boundary=boundary)


def normal_interval(one: OneSample, level: Level) -> Estimate:
    """As if the SD were known, which first courses teach before t."""
    if not one.sample.variance:
        return mean_interval(one, level)
    work = Working()
    n, mean, sd = moments_of(one.sample, one.units)
    style = one.units.style
    error = work.standard_error("SE", sd / sqrt(n))
    z = z_for_interval(work, level.alpha)
    lower = work.step("Lower limit", "L", mean - z * error, style)
    upper = work.step("Upper limit", "U", mean + z * error, style)
    return replace(interval(work, mean, lower, upper, null=None), style=style, measured_in=one.units.name)


def one_sample(one: OneSample, level: Level) -> Test:
    if not one.sample.variance:
        return Test(reason=NO_VARIANCE)
    work = Working()
    n, mean, sd = moments_of(one.sample, one.units, symbol=one.symbol)
    error = work.standard_error("SE", sd / sqrt(n))
    df = _degrees(work, n)
    excess = mean if one.against is None else mean - Quantity("μ_0", one.against, AS_GIVEN)
    return t_test(work, excess / error, df, level)


def _both(groups: Samples) -> tuple[Moments, Moments]:
    first, second = groups.samples
    return moments_of(first, groups.units, "1"), moments_of(second, groups.units, "0")


def _welch_error(work: Working, first: Moments, second: Moments) -> tuple[Quantity, float]:
    """With Satterthwaite's degrees of freedom."""
    v1 = work.step("Variance of the first mean", "v_1", first.sd**2 / first.n)
    v0 = work.step("Variance of the second", "v_0", second.sd**2 / second.n)
    error = work.standard_error("SE", sqrt(v1 + v0))
    formula = (v1 + v0) ** 2 / (v1**2 / (first.n - 1) + v0**2 / (second.n - 1))
    return error, float(work.step("Degrees of freedom", "df", formula, DEGREES).value)


def _pooled_error(work: Working, first: Moments, second: Moments) -> tuple[Quantity, float]:
    df = work.step("Degrees of freedom", "df", first.n + second.n - 2)
    squares = (first.n - 1) * first.sd**2 + (second.n - 1) * second.sd**2
    pooled = work.step("Pooled SD", "s_p", sqrt(squares / df))
    return work.standard_error("SE", pooled * sqrt(1 / first.n + 1 / second.n)), int(df.value)


def two_samples(is_pooled: bool, groups: Samples, level: Level) -> Test:
    if not any(sample.variance for sample in groups.samples):
        return Test(reason=NO_VARIANCE)
    work = Working()
    first, second = _both(groups)
    error, df = (_pooled_error if is_pooled else _welch_error)(work, first, second)
    return t_test(work, (first.mean - second.mean) / error, df, level)


def difference_of(work: Working, groups: Samples) -> Quantity:
    first, second = _both(groups)
    return work.step("Mean difference", "MD", first.mean - second.mean, groups.units.style)


def without_limits(work: Working, difference: Quantity, units: Units, reason: Message) -> Estimate:
    found = Estimate(estimate=difference.value, null=0, style=units.style, measured_in=units.name, reason=reason)
    return replace(found, items=tuple(work.items))


def mean_difference(is_pooled: bool, groups: Samples, level: Level) -> Estimate:
    """A subgroup may have too few subjects for it."""
    units = groups.units
    fewest = min(sample.size for sample in groups.samples)
    if not fewest:
        return Estimate(null=0, measured_in=units.name, reason=Message("undefined.empty_group"))
    work = Working()
    difference = difference_of(work, groups)
    if fewest < 2:
        return without_limits(work, difference, units, _TOO_FEW)
    if not any(sample.variance for sample in groups.samples):
        return without_limits(work, difference, units, NO_VARIANCE)
    error, df = (_pooled_error if is_pooled else _welch_error)(work, *_both(groups))
    return replace(t_interval(work, difference, error, df, level.alpha), measured_in=units.name)
