"""What may lie behind the differences between studies: their subgroups, a moderator, their size, or one study."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test, interval, normal_test, t_quantile, t_test, z_for_interval
from studyreport.methods.inverse_variance import effects_in, q_statistic, weighted_mean, weighted_row
from studyreport.methods.meta_analysis import STUDIES, floats_of
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed
from studyreport.methods.pooling import Moderator, Poolable, Pooling, closed, style_of_mean
from studyreport.methods.random_model import Model
from studyreport.methods.results import Estimate, Itemised, Test
from studyreport.study import limits
from studyreport.study.model import Level, Table
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import STATISTIC, Style
from studyreport.working.steps import Working

FEWEST_FOR_EGGER = 10
FEWEST_FOR_A_LINE = 3
_SLOPE = Style(digits=3, trim=False)
_EXACT_FIT = 1e-18


def points_of(pooling: Pooling) -> dict[int, tuple[float, float]]:
    """By the index of each study that is pooled, its estimate and its variance."""
    if (found := pooling.studies.effects(Working(), pooling.scale)) is None:
        return {}
    places = {label: index for index, label in enumerate(pooling.studies.labels)}
    return {places[label]: (y, v) for label, y, v in zip(found.terms.labels, *floats_of(found), strict=True)}


def _model(points: Sequence[tuple[float, float]], x: Sequence[float] = ()) -> Model:
    return Model([y for y, _ in points], [v for _, v in points], x)


def between_subgroups(pooling: Pooling, level: Level) -> Test:
    """Each subgroup has its own variance between studies, as in Borenstein and Higgins (2013)."""
    (division,) = pooling.studies.divisions
    points = points_of(pooling)
    rows = {}
    for place, label in enumerate(division.levels):
        if own := [points[study] for study in division.members(place) if study in points]:
            model = _model(own)
            line = model.line(model.variance(pooling.by_likelihood))
            rows[label] = weighted_row([], Quantity("M_R", line.mean), 1 / Quantity("W_R", line.weight))
    if len(rows) < 2:
        return Test(reason=Message("review.one_subgroup"))
    work = Working()
    found = effects_in(work.tabulate("subgroup_means", division.name, list(rows), list(rows.values())))
    statistic = q_statistic(work, found, weighted_mean(work, found)[0], "Q")
    df = work.step("Degrees of freedom", "df", Quantity("subgroups", len(rows)) - 1)
    return chi_square_test(work, statistic, int(df.value), level.alpha)


def _regression(pooling: Pooling, moderator: Moderator, level: Level) -> Mapping[str, Any]:
    known = {study: point for study, point in points_of(pooling).items() if moderator.values[study] is not None}
    x = [moderator.values[study] or 0.0 for study in known]
    entry = {"name": moderator.name, "unit": moderator.unit or None, "studies": len(x)}
    if len(x) < FEWEST_FOR_A_LINE or len(set(x)) < 2:
        return entry | {"slope": Estimate(null=0, reason=Message("review.no_line", name=moderator.name))}
    model = _model(list(known.values()), x)
    work = Working()
    tau2 = work.found("Variance left between studies", "τ^2", "", model.variance(pooling.by_likelihood))
    line = model.line(float(tau2.value))
    spread = work.found("Weighted squares", "S_{xx}", "", line.spread)
    products = work.found("Weighted products", "S_{xy}", "", line.slope * line.spread)
    slope = work.step("Slope", "b", products / spread, _SLOPE)
    two_sided = Level(level.alpha)
    if not pooling.by_likelihood:
        error = work.standard_error("SE", 1 / sqrt(spread))
        quantile = z_for_interval(work, level.alpha)
        testing = Working()
        test = normal_test(testing, testing.step("Test statistic", "z", slope / error, STATISTIC), two_sided)
    elif line.scatter < _EXACT_FIT:
        return entry | {"slope": Estimate(null=0, reason=Message("review.on_a_line"))}
    else:
        scatter = work.found("Weighted scatter", "G", "", line.scatter)
        error = work.step("Hartung-Knapp standard error", "SE", sqrt(scatter / ((Quantity("k", len(x)) - 2) * spread)))
        quantile = t_quantile(work, model.df, level.alpha)
        test = t_test(Working(), slope / error, model.df, two_sided)
    lower = work.step("Lower limit", "L", slope - quantile * error, _SLOPE)
    upper = work.step("Upper limit", "U", slope + quantile * error, _SLOPE)
    found = replace(interval(work, slope, lower, upper, null=0), measured_in="")
    return entry | {"slope": found, "test": test, "tau2": tau2.value}


def moderators(pooling: Pooling, level: Level) -> Itemised:
    """Each by itself, in the mixed model of Knapp and Hartung (2003)."""
    return Itemised(entries=tuple(_regression(pooling, each, level) for each in pooling.studies.moderators))


def _refitted(pooling: Pooling, points: Sequence[tuple[float, float]], level: Level) -> tuple[Estimate, float]:
    model = _model(points)
    tau2 = model.variance(pooling.by_likelihood)
    line = model.line(tau2)
    work = Working()
    inflation = line.scatter / model.df if pooling.by_likelihood else 1
    quantile = t_quantile(work, model.df, level.alpha) if pooling.by_likelihood else z_for_interval(work, level.alpha)
    mean = Quantity("M", line.mean, style_of_mean(pooling.studies, pooling.scale))
    error = Quantity("SE", math.sqrt(inflation / line.weight))
    found: Estimate = replace(closed(work, pooling.studies, pooling.scale, mean, error, quantile), items=())
    if inflation < _EXACT_FIT:
        found = replace(found, lower=None, upper=None, reason=Message("meta.identical"))
    return found, tau2


def leave_one_out(pooling: Pooling, level: Level) -> Itemised:
    points = points_of(pooling)
    entries = []
    estimates = []
    for study in points:
        found, tau2 = _refitted(pooling, [point for other, point in points.items() if other != study], level)
        figures = {"estimate": found.estimate, "lower": found.lower, "upper": found.upper, "tau2": tau2}
        entries.append({"label": pooling.studies.labels[study], **figures})
        estimates.append(found)
    return Itemised(entries=tuple(entries), estimates=tuple(estimates))


def egger(pooling: Pooling, level: Level) -> Test:
    """The weighted line of the estimates on their standard errors, whose slope is the intercept of Egger (1997)."""
    points = list(points_of(pooling).values())
    errors = [math.sqrt(v) for _, v in points]
    if math.isclose(min(errors), max(errors)):
        return Test(reason=Message("review.equal_sizes"))
    model = _model(points, errors)
    line = model.line(0)
    if line.scatter < _EXACT_FIT:
        return Test(reason=Message("review.on_a_line"))
    work = Working()
    spread = work.found("Weighted squares", "S_{xx}", "", line.spread)
    slope = work.step("Slope", "b", work.found("Weighted products", "S_{xy}", "", line.slope * line.spread) / spread)
    scatter = work.found("Weighted scatter", "G", "", line.scatter)
    error = work.standard_error("SE", sqrt(scatter / ((Quantity("k", len(points)) - 2) * spread)))
    return replace(t_test(work, slope / error, model.df, Level(level.alpha)), extras={"intercept": slope.value})


def _pooled(table: Table[Any]) -> int:
    pooling = table.offers(Pooling)
    return pooling.size if pooling else 0


def _has(name: str, key: str) -> TableNeed:
    return TableNeed(
        key,
        lambda table: isinstance(table.data, Poolable) and bool(getattr(table.data, name)),
        f"it needs '{key}'",
        f"Read the studies with data: {{studies: ...}}, and list columns under '{key}'.",
    )


# fmt: off
_TEN = TableNeed("ten or more studies", lambda table: _pooled(table) >= FEWEST_FOR_EGGER,
                 "with fewer than ten studies, it cannot tell a pattern from chance", "Remove it.")
_SOME = TableNeed(f"3 to {limits.SHEET} studies", lambda table: FEWEST_FOR_A_LINE <= _pooled(table) <= limits.SHEET,
                  f"it needs 3 to {limits.SHEET} studies that can be pooled", "Remove it.")
METHODS = group(
    Method("between_subgroups", "check", "the test between subgroups", between_subgroups, ("borenstein2013",),
           (_has("divisions", "subgroups"),)),
    Method("moderators", "follow-up", "meta-regression", moderators, ("knapp2003",),
           (_has("moderators", "moderators"),)),
    Method("leave_one_out", "follow-up", "the leave-one-out analysis", leave_one_out, (), (_SOME,)),
    Method("egger", "check", "Egger's test", egger, ("egger1997", "sterne2011"), (_TEN,)),
    needs=(STUDIES,), takes=Pooling, adjusted=True,
)
# fmt: on
