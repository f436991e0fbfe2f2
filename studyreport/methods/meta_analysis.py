"""Pooling studies: random effects by DerSimonian-Laird and by REML, Peto's odds ratio, and the test of a mean."""

from dataclasses import replace
from functools import partial
from itertools import accumulate

from studyreport.language.wording import Message
from studyreport.methods import cmh, estimands
from studyreport.methods.estimands import (
    EFFECTS,
    HAZARD_RATIO,
    HEDGES_G,
    MEAN_DIFFERENCE,
    ODDS_RATIO,
    RISK_DIFFERENCE,
    Estimand,
)
from studyreport.methods.inference import difference_interval, normal_test, t_quantile, t_test, z_for_interval
from studyreport.methods.inputs import Strata
from studyreport.methods.inverse_variance import (
    SYMBOLS,
    Effects,
    q_statistic,
    ratio_from_log,
    weighted_mean,
    woolf_test,
)
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed, scope
from studyreport.methods.pooling import Poolable, Pooling, as_read, closed, null_of, style_of_mean
from studyreport.methods.random_model import Model
from studyreport.methods.results import Average, Estimate, Test
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, Series, larger, sqrt
from studyreport.working.numbers import PROPORTION, STATISTIC, Number
from studyreport.working.steps import Row, Step, Working, term


def _spare_weight(work: Working, found: Effects, weight: Quantity) -> Expression:
    """W − W₂/W. Where one study has nearly all the weight that cancels in floats, so it is summed over pairs."""
    spare = weight - work.step("Squared weights", "W_2", Series(w**2 for w in found.weights)) / weight
    if isinstance(spare.value, float):
        each = [float(w.value) for w in found.weights]
        spare.value = 2 * sum(w * before for w, before in zip(each[1:], accumulate(each), strict=False)) / sum(each)
    return spare


def _moments(work: Working, found: Effects) -> tuple[Quantity, Quantity]:
    """τ² of DerSimonian and Laird (1986), and I² of Higgins and Thompson (2002)."""
    mean, weight = weighted_mean(work, found)
    q = q_statistic(work, found, mean, "Q")
    df = Quantity("k", len(found.y)) - 1
    spare = _spare_weight(work, found, weight)
    excess = q - df if q.value >= df.value else larger(0, q - df)
    tau2 = work.step("Variance between studies", "τ^2", excess / spare)
    if not excess.value:
        return tau2, work.found("Share beyond chance", "I^2", "", 0)
    return tau2, work.step("Share beyond chance", "I^2", excess / q, PROPORTION)


def floats_of(found: Effects) -> tuple[list[float], list[float]]:
    return [float(y.value) for y in found.y], [float(v.value) for v in found.v]


def _likelihood(work: Working, found: Effects) -> tuple[Quantity, Quantity]:
    how = "the value that maximises the restricted likelihood"
    tau2 = work.solved("Variance between studies", "τ^2", how, Model(*floats_of(found)).variance(True) or 0)
    weight = work.step("Total weight", "W", Series(found.weights))
    spare = _spare_weight(work, found, weight)
    df = Quantity("k", len(found.y)) - 1
    typical = work.step("Typical variance within", "s^2", df / spare)
    return tau2, work.step("Share beyond chance", "I^2", tau2 / (tau2 + typical), PROPORTION)


def _prediction(
    work: Working, level: Level, table: Poolable, scale: Estimand, result: Average, tau2: Quantity, size: int
) -> dict[str, Number]:
    """With k − 2 degrees of freedom, as in Higgins, Thompson and Spiegelhalter (2009)."""
    if size < 3:
        return {}
    t = t_quantile(work, size - 2, level.alpha)
    reach = work.step("Reach of a prediction", "h", t * sqrt(tau2 + result.error**2))
    ends = result.mean - reach, result.mean + reach
    if scale == RISK_DIFFERENCE:
        limits = difference_interval(Working(), result.mean, *ends)
        sides = zip(limits.items, ("lower", "upper"), strict=True)
        steps = [replace(step, label=f"Prediction, {side}") for step, side in sides if isinstance(step, Step)]
    else:
        named = zip(("lower", "upper"), ends, strict=True)
        steps = [term(f"Prediction, {side}", "", *as_read(table, scale, end)) for side, end in named]
    work.items += steps
    return {"prediction_lower": float(steps[0].result.value), "prediction_upper": float(steps[1].result.value)}


def _without_limits(work: Working, table: Poolable, scale: Estimand, mean: Quantity) -> Estimate:
    label = "Pooled ratio" if scale.scale == "ratio" else "Pooled proportion"
    is_as_pooled = scale.scale == "difference"
    value = mean if is_as_pooled else work.step(label, SYMBOLS.get(scale, "p"), *as_read(table, scale, mean))
    units = table.units_of(scale)
    found = Estimate(estimate=value.value, null=null_of(scale), style=value.style, items=tuple(work.items))
    return replace(found, measured_in=units.name if units else None)


def fixed_effect(scale: Estimand, table: Poolable, level: Level) -> Estimate:
    work = Working()
    found = table.effects(work, scale)
    assert found
    mean, weight = weighted_mean(work, found, style_of_mean(table, scale))
    error = work.standard_error("SE", 1 / sqrt(weight))
    return closed(work, table, scale, mean, error, z_for_interval(work, level.alpha)).noting(*found.notes)


def cochran_q(pooling: Pooling, level: Level) -> Test:
    work = Working()
    found = pooling.studies.effects(work, pooling.scale)
    assert found
    return woolf_test(work, found, level, "Q")


def random_effects(scale: Estimand, by_likelihood: bool, table: Poolable, level: Level) -> Estimate:
    """REML comes with the standard error and the t limits of Knapp and Hartung (2003)."""
    work = Working()
    null = null_of(scale)
    found = table.effects(work, scale)
    if found is None or (size := len(found.y)) < 2:
        return Estimate(null=null, reason=Message("meta.one_study"))
    tau2, i2 = (_likelihood if by_likelihood else _moments)(work, found)
    weights = [term("Weight", "u_i", 1 / (v + tau2)) for v in found.v]
    studies = zip(found.y, found.v, weights, strict=True)
    rows: list[Row] = [[y, v, u, term("Weighted estimate", "", u.result * y)] for y, v, u in studies]
    terms = work.tabulate("random_weights", found.terms.heading, found.terms.labels, rows)
    weight = work.step("Total weight", "W_R", terms.total(2))
    weighted = work.step("Weighted sum", "Y_R", terms.total(3))
    mean = work.step("Random-effects mean", "M_R", weighted / weight, style_of_mean(table, scale))
    shares = dict(zip(terms.labels, (u.result.value / weight.value for u in weights), strict=True))
    extras = {"tau2": tau2.value, "i2": float(i2.value), "weights": [shares.get(label, 0) for label in table.labels]}
    if not by_likelihood:
        error = work.standard_error("SE", 1 / sqrt(weight))
        result = closed(work, table, scale, mean, error, z_for_interval(work, level.alpha))
    elif len({y.value for y in found.y}) == 1:
        alone = _without_limits(work, table, scale, mean)
        return replace(alone, extras=extras, reason=Message("meta.identical"))
    else:
        spread = Series(u.result * (y - mean) ** 2 for u, y in zip(weights, found.y, strict=True))
        scatter = work.step("Weighted scatter", "G", spread)
        error = work.step("Hartung-Knapp standard error", "SE", sqrt(scatter / ((Quantity("k", size) - 1) * weight)))
        result = replace(closed(work, table, scale, mean, error, t_quantile(work, size - 1, level.alpha)), df=size - 1)
    predicted = _prediction(work, level, table, scale, result, tau2, size)
    return replace(result, items=tuple(work.items), notes=found.notes, extras={**extras, **predicted})


def peto(table: Strata, level: Level) -> Estimate:
    """Yusuf and others (1985). It needs no correction for a zero, but suits only a ratio near 1 and like groups."""
    work = Working()
    if (sums := cmh.observed_and_expected(work, table)) is None:
        return Estimate(null=1, reason=Message("undefined.no_information"))
    observed, expected, variance = sums
    mean = work.step("Log odds ratio", "M", (observed - expected) / variance)
    error = work.standard_error("SE", 1 / sqrt(variance))
    return ratio_from_log(work, "OR", mean, error, z_for_interval(work, level.alpha))


def pooled_effect(_: Poolable, level: Level, lead: Estimate) -> Test:
    """The main estimate over its own standard error."""
    if not isinstance(lead, Average):
        return Test(reason=lead.reason or Message("meta.has_own_test"))
    work = Working()
    ratio = lead.mean / lead.error
    if lead.df:
        test = t_test(work, ratio, lead.df, level, keeps_sign=False)
    else:
        test = normal_test(work, work.step("Test statistic", "z", ratio, STATISTIC), level)
    return replace(test, direction=lead.direction)


_VARIANTS = {
    "dl": ("DerSimonian-Laird", ("dersimonian1986", "higgins2002", "higgins2009")),
    "reml": ("REML with Hartung-Knapp interval", ("viechtbauer2005", "knapp2003", "higgins2002", "higgins2009")),
}
_OWN_SOURCES = {HEDGES_G: ("hedges1981",)}
STUDIES = scope("meta-analyses")
SCALES = (*EFFECTS.values(), HAZARD_RATIO, MEAN_DIFFERENCE, HEDGES_G, estimands.PROPORTION)


def _gives(scale: Estimand) -> TableNeed:
    return TableNeed(
        "",
        lambda table: isinstance(table.data, Poolable) and scale in table.data.scales,
        "these studies do not give what it pools",
        "Remove it, or name other columns under 'studies'.",
    )


# fmt: off
_OF_TABLES = TableNeed("", lambda table: isinstance(table.data, Strata), "it needs each study's counts", "Remove it.")
_OF_ESTIMATES = TableNeed("a sheet without 2×2 tables", lambda table: not isinstance(table.data, Strata),
                          "these studies are 2×2 tables",
                          "Ask for mh_risk_ratio, logit_odds_ratio or the like, or woolf_homogeneity.")
_COMPARES = TableNeed("", lambda table: table.data.shape[0] > 1, "each study has one group", "Remove it.")
METHODS = group(
    Method("pooled_effect", "test", "the test of the pooled estimate", pooled_effect, (), (_COMPARES,),
           directional=True, is_standardised=True, builds_on=("lead",)),
    *(Method(f"random_{scale.id}.{key}", "measure", f"random-effects {scale.name}",
             partial(random_effects, scale, key == "reml"), (*citations, *_OWN_SOURCES.get(scale, ())),
             (_gives(scale),), variant, takes=Poolable, estimand=scale, weights="random-effects")
      for scale in SCALES for key, (variant, citations) in _VARIANTS.items()),
    Method("peto_odds_ratio", "measure", "Peto odds ratio", peto, ("yusuf1985",), (_OF_TABLES,), "one-step interval",
           takes=Strata, estimand=ODDS_RATIO, weights="Peto"),
    *(Method(f"fixed_{scale.id}", "measure", f"fixed-effect {scale.name}", partial(fixed_effect, scale),
             ("cochran1954b",), (_OF_ESTIMATES, _gives(scale)), "inverse variance", takes=Poolable, estimand=scale,
             weights="inverse-variance")
      for scale in SCALES if scale != RISK_DIFFERENCE),
    Method("cochran_q", "check", "Cochran's Q test", cochran_q, ("cochran1954b",), (_OF_ESTIMATES,), takes=Pooling),
    needs=(STUDIES,), adjusted=True,
)
# fmt: on
