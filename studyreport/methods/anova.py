"""Several means: the analysis of variance, Welch's form of it, a linear trend, and Tukey's intervals."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import combinations

from studyreport.language.wording import Message
from studyreport.methods.inference import f_test, interval, t_test, written
from studyreport.methods.results import Estimate, Listing, Test
from studyreport.methods.samples import Samples
from studyreport.methods.t_tests import NO_VARIANCE, Moments, difference_of, moments_of, without_limits
from studyreport.methods.tails import studentised_range
from studyreport.methods.trend import scores_of
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, Series, sqrt
from studyreport.working.numbers import DEGREES, QUANTILE, STATISTIC
from studyreport.working.steps import Row, Working, term


def _each(groups: Samples) -> list[Moments]:
    return [moments_of(sample, groups.units, "i") for sample in groups.samples]


def _centre(work: Working, groups: Samples, weights: list[Quantity], total: Quantity) -> Quantity:
    """Kept as a fraction, so that a mean near 1e9 less this one loses nothing."""
    weighted = Series(weight * group.mean for weight, group in zip(weights, _each(groups), strict=True))
    centre = work.step("Overall mean", "M", weighted / total, groups.units.style)
    centre.value = Fraction(centre.value)
    return centre


def anova(groups: Samples, level: Level) -> Test:
    if not groups.pooled_variance:
        return Test(reason=NO_VARIANCE)
    work = Working()
    each = _each(groups)
    k = Quantity("k", len(each))
    total = Quantity("N", sum(sample.size for sample in groups.samples))
    centre = _centre(work, groups, [group.n for group in each], total)
    rows: list[Row] = [
        [n, mean, sd, term("Between", "", n * (mean - centre) ** 2), term("Within", "", (n - 1) * sd**2)]
        for n, mean, sd in each
    ]
    terms = work.tabulate("anova_groups", groups.exposure.name, groups.exposure.levels, rows)
    between = work.step("Between the groups", "SS_B", terms.total(3))
    within = work.step("Within the groups", "SS_W", terms.total(4))
    df = work.step("Its degrees of freedom", "df_B", k - 1)
    df2 = work.step("And those within", "df_W", total - k)
    sources = {"Between groups": (between.value, df.value), "Within groups": (within.value, df2.value)}
    squares = [(Quantity("SS", ss), Quantity("df", degrees)) for ss, degrees in sources.values()]
    means = [term("Mean square", "MS", ss / degrees) for ss, degrees in squares]
    lines: list[Row] = [[*pair, mean] for pair, mean in zip(squares, means, strict=True)]
    work.tabulate("anova", "Source", list(sources), lines, spelled=True)
    top, bottom = (Quantity(name, mean.result.value) for name, mean in zip(("MS_B", "MS_W"), means, strict=True))
    statistic = work.step("Test statistic", "F", top / bottom, STATISTIC)
    table = [{"source": name, "ss": ss, "df": degrees, "ms": ss / degrees} for name, (ss, degrees) in sources.items()]
    return replace(f_test(work, statistic, int(df.value), int(df2.value), level.alpha), extras={"table": table})


def welch_anova(groups: Samples, level: Level) -> Test:
    """Welch (1951): each mean is weighted by its own precision."""
    if not all(sample.variance for sample in groups.samples):
        return Test(reason=Message("undefined.no_weight"))
    work = Working()
    each = _each(groups)
    name = groups.exposure.name
    labels = groups.exposure.levels
    k = Quantity("k", len(each))
    weighing = [term("Weight", "w_i", n / sd**2) for n, _, sd in each]
    weights = [step.result for step in weighing]
    terms = work.tabulate("welch_weights", name, labels, [[*own, w] for own, w in zip(each, weighing, strict=True)])
    total = work.step("Total weight", "W", terms.total(3))
    exactly = [Quantity(weight.name, Fraction(weight.value)) for weight in weights]
    centre = _centre(work, groups, exactly, Quantity("W", sum(weight.value for weight in exactly)))
    rows: list[Row] = [
        [term("Departure", "", w * (mean - centre) ** 2), term("Correction", "", (1 - w / total) ** 2 / (n - 1))]
        for (n, mean, _), w in zip(each, weights, strict=True)
    ]
    terms = work.tabulate("welch_terms", name, labels, rows)
    departures = work.step("Departures", "A", terms.total(0))
    correction = work.step("Corrections", "B", terms.total(1))
    df = work.step("Degrees of freedom", "df_1", k - 1)
    df2 = work.step("And of the denominator", "df_2", (k**2 - 1) / (3 * correction), DEGREES)
    formula = departures / df / (1 + 2 * (k - 2) * correction / (k**2 - 1))
    statistic = work.step("Test statistic", "F", formula, STATISTIC)
    return f_test(work, statistic, int(df.value), float(df2.value), level.alpha)


def _mean_square(work: Working, groups: Samples) -> Quantity:
    return work.found("Mean square within all the groups", "MS_W", "", groups.pooled_variance)


def linear_trend(groups: Samples, level: Level) -> Test:
    """The linear contrast of the analysis of variance: the slope of the means over the scores."""
    if not groups.pooled_variance:
        return Test(reason=NO_VARIANCE)
    work = Working()
    each = _each(groups)
    scores = [Quantity("u_i", score) for score in scores_of(groups.exposure)]
    total = Quantity("N", sum(sample.size for sample in groups.samples))
    middle = work.step("Mean score", "m", Series(g.n * u for g, u in zip(each, scores, strict=True)) / total)
    centre = _centre(work, groups, [group.n for group in each], total)
    rows: list[Row] = [
        [u, n, mean, term("Product", "", n * (u - middle) * (mean - centre)), term("Square", "", n * (u - middle) ** 2)]
        for (n, mean, _), u in zip(each, scores, strict=True)
    ]
    terms = work.tabulate("mean_trend", groups.exposure.name, groups.exposure.levels, rows)
    squares = work.step("Spread of the scores", "S", terms.total(4))
    slope = work.step("Slope", "b", terms.total(3) / squares)
    error = work.standard_error("SE", sqrt(_mean_square(work, groups) / squares))
    return t_test(work, slope / error, groups.pooled_df, Level(level.alpha))


def _range(work: Working, groups: Samples, alpha: float) -> Quantity:
    size = len(groups.everyone or groups.samples)
    how = f"q_{{{written(alpha)}}}({size}, {groups.pooled_df})"
    return work.found("Studentised range", "q", how, studentised_range(alpha, size, groups.pooled_df), QUANTILE)


def tukey(groups: Samples, level: Level) -> Estimate:
    """The Tukey-Kramer interval, which holds its level over every pair of the table's groups together."""
    work = Working()
    units = groups.units
    difference = difference_of(work, groups)
    if not groups.pooled_variance:
        return without_limits(work, difference, units, NO_VARIANCE)
    n1, n0 = (Quantity(name, sample.size) for name, sample in zip(("n_1", "n_0"), groups.samples, strict=True))
    error = work.standard_error("SE", sqrt(_mean_square(work, groups) * (1 / n1 + 1 / n0)))
    reach = work.step("Half the width", "h", _range(work, groups, level.alpha) * error / sqrt(2))
    lower = work.step("Lower limit", "L", difference - reach, units.style)
    upper = work.step("Upper limit", "U", difference + reach, units.style)
    return replace(interval(work, difference, lower, upper, null=0), measured_in=units.name)


@dataclass(frozen=True, kw_only=True)
class Differences(Listing):
    estimates: Mapping[tuple[str, str], Estimate] = field(default_factory=dict)
    """By the two levels; the second is subtracted."""


def tukey_pairs(groups: Samples, level: Level) -> Differences:
    """The same for every pair, which needs no reference."""
    if not groups.pooled_variance:
        return Differences(reason=NO_VARIANCE)
    estimates = {}
    pairs = []
    rows: list[Row] = []
    labels = []
    for earlier, later in combinations(range(len(groups.samples)), 2):
        two = replace(groups, samples=(groups.samples[later], groups.samples[earlier]), everyone=groups.samples)
        found = tukey(two, level)
        levels = groups.exposure.levels[later], groups.exposure.levels[earlier]
        estimates[levels] = found
        values = {"estimate": found.estimate, "lower": found.lower, "upper": found.upper}
        pairs.append({"levels": levels, **values})
        labels.append(" − ".join(levels))
        named = zip(("MD", "L", "U"), values.values(), strict=True)
        rows.append([Quantity(name, value or 0, found.style) for name, value in named])
    work = Working()
    work.tabulate("tukey_pairs", "Difference", labels, rows)
    return Differences(estimates=estimates, items=tuple(work.items), extras={"differences": pairs})
