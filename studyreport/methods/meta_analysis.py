"""Pooling studies: random effects by DerSimonian-Laird and by REML, Peto's odds ratio, and the test of a mean."""

import math
from dataclasses import replace
from functools import partial
from itertools import accumulate

from studyreport.language.wording import Message
from studyreport.methods import cmh
from studyreport.methods.estimands import EFFECTS, ODDS_RATIO, RISK_DIFFERENCE, Estimand
from studyreport.methods.inference import difference_interval, normal_test, solve, t_quantile, t_test, z_for_interval
from studyreport.methods.inputs import Strata
from studyreport.methods.inverse_variance import SYMBOLS, Effects, effects, q_statistic, ratio_from_log, weighted_mean
from studyreport.methods.method import Method, group
from studyreport.methods.needs import scope
from studyreport.methods.results import Average, Estimate, Test
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, Series, exp, larger, sqrt
from studyreport.working.numbers import DIFFERENCE, PLAIN, PROPORTION, RATIO, STATISTIC, Number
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


def _restricted_maximum(found: Effects) -> float:
    """The likelihood can have several peaks, so each one on a fine grid is climbed, and the highest is taken."""
    import numpy as np

    y, v = (np.array([float(each.value) for each in column]) for column in (found.y, found.v))

    def fit(tau2: float) -> tuple[float, float]:
        """The restricted log-likelihood, and its slope, both doubled."""
        w = 1 / (v + tau2)
        squares = (y - w @ y / w.sum()) ** 2
        height = np.log(w).sum() - math.log(w.sum()) - w @ squares
        return float(height), float(w**2 @ squares - w.sum() + w @ w / w.sum())

    grid = [0.0, *np.geomspace(v.min() * 1e-4, 10 * (np.ptp(y) ** 2 + v.max()), 200).tolist()]
    slopes = [fit(point)[1] for point in grid]
    brackets = [grid[at : at + 2] for at in range(len(grid) - 1) if slopes[at] > 0 >= slopes[at + 1]]
    return max([0.0, *(solve(lambda x: -fit(x)[1], *ends) for ends in brackets)], key=lambda x: fit(x)[0])


def _likelihood(work: Working, found: Effects) -> tuple[Quantity, Quantity]:
    how = "the value that maximises the restricted likelihood"
    tau2 = work.solved("Variance between studies", "τ^2", how, _restricted_maximum(found) or 0)
    weight = work.step("Total weight", "W", Series(found.weights))
    spare = _spare_weight(work, found, weight)
    df = Quantity("k", len(found.y)) - 1
    typical = work.step("Typical variance within", "s^2", df / spare)
    return tau2, work.step("Share beyond chance", "I^2", tau2 / (tau2 + typical), PROPORTION)


def _closed(work: Working, scale: Estimand, mean: Quantity, error: Quantity, quantile: Quantity) -> Average:
    if scale != RISK_DIFFERENCE:
        return ratio_from_log(work, SYMBOLS[scale], mean, error, quantile)
    limits = difference_interval(work, mean, mean - quantile * error, mean + quantile * error)
    return Average(**vars(limits), mean=mean, error=error)


def _prediction(
    work: Working, level: Level, scale: Estimand, result: Average, tau2: Quantity, size: int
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
        steps = [
            term(f"Prediction, {side}", "", exp(end), RATIO) for side, end in zip(("lower", "upper"), ends, strict=True)
        ]
    work.items += steps
    return {"prediction_lower": float(steps[0].result.value), "prediction_upper": float(steps[1].result.value)}


def random_effects(scale: Estimand, by_likelihood: bool, table: Strata, level: Level) -> Estimate:
    """REML comes with the standard error and the t limits of Knapp and Hartung (2003)."""
    work = Working()
    null = int(scale != RISK_DIFFERENCE)
    found = effects(work, table, scale)
    if found is None or (size := len(found.y)) < 2:
        return Estimate(null=null, reason=Message("meta.one_study"))
    tau2, i2 = (_likelihood if by_likelihood else _moments)(work, found)
    weights = [term("Weight", "u_i", 1 / (v + tau2)) for v in found.v]
    studies = zip(found.y, found.v, weights, strict=True)
    rows: list[Row] = [[y, v, u, term("Weighted estimate", "", u.result * y)] for y, v, u in studies]
    terms = work.tabulate("random_weights", found.terms.heading, found.terms.labels, rows)
    weight = work.step("Total weight", "W_R", terms.total(2))
    weighted = work.step("Weighted sum", "Y_R", terms.total(3))
    mean = work.step("Random-effects mean", "M_R", weighted / weight, PLAIN if null else DIFFERENCE)
    shares = dict(zip(terms.labels, (u.result.value / weight.value for u in weights), strict=True))
    extras = {"tau2": tau2.value, "i2": float(i2.value), "weights": [shares.get(s.label, 0) for s in table.strata]}
    if not by_likelihood:
        error = work.standard_error("SE", 1 / sqrt(weight))
        result = _closed(work, scale, mean, error, z_for_interval(work, level.alpha))
    elif len({y.value for y in found.y}) == 1:
        value = work.step("Pooled ratio", SYMBOLS[scale], exp(mean), RATIO) if null else mean
        reason = Message("meta.identical")
        items = tuple(work.items)
        return Estimate(estimate=value.value, null=null, style=value.style, items=items, extras=extras, reason=reason)
    else:
        spread = Series(u.result * (y - mean) ** 2 for u, y in zip(weights, found.y, strict=True))
        scatter = work.step("Weighted scatter", "G", spread)
        error = work.step("Hartung-Knapp standard error", "SE", sqrt(scatter / ((Quantity("k", size) - 1) * weight)))
        result = replace(_closed(work, scale, mean, error, t_quantile(work, size - 1, level.alpha)), df=size - 1)
    predicted = _prediction(work, level, scale, result, tau2, size)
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


def pooled_effect(_: Strata, level: Level, lead: Estimate) -> Test:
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
STUDIES = scope("meta-analyses")
# fmt: off
METHODS = group(
    Method("pooled_effect", "test", "the test of the pooled estimate", pooled_effect, (), directional=True,
           is_standardised=True, builds_on=("lead",)),
    *(Method(f"random_{scale.id}.{key}", "measure", f"random-effects {scale.name}",
             partial(random_effects, scale, key == "reml"), citations, (), variant, estimand=scale,
             weights="random-effects")
      for scale in EFFECTS.values() for key, (variant, citations) in _VARIANTS.items()),
    Method("peto_odds_ratio", "measure", "Peto odds ratio", peto, ("yusuf1985",), (), "one-step interval",
           estimand=ODDS_RATIO, weights="Peto"),
    needs=(STUDIES,), takes=Strata, adjusted=True,
)
# fmt: on
