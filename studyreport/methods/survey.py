"""The methods for a sample with weights, clusters or strata, on the design's degrees of freedom."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from studyreport.language.wording import Message
from studyreport.methods import estimands
from studyreport.methods.estimands import MEAN, MEAN_DIFFERENCE, ODDS_RATIO, RISK_DIFFERENCE, RISK_RATIO, Estimand
from studyreport.methods.inference import difference_interval, f_test, interval, t_interval, t_quantile, t_test
from studyreport.methods.method import Method, group
from studyreport.methods.needs import SOME_GROUPS, TableNeed, scope
from studyreport.methods.results import Estimate, Test
from studyreport.methods.samples import Units
from studyreport.study.model import Level, Variable
from studyreport.study.participants import Term
from studyreport.study.sampled import Sampled
from studyreport.working.expression import Expression, Quantity, exp, ln, sqrt
from studyreport.working.numbers import DEGREES, DIFFERENCE, PROPORTION, RATIO, STATISTIC, Style
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.linearisation import Estimates, GroupSums, Link, Model, Rows, Unfitted

_WEIGHT = Style(digits=6, whole=15)
_SYMBOLS = {RISK_RATIO: "RR", ODDS_RATIO: "OR", RISK_DIFFERENCE: "RD", MEAN_DIFFERENCE: "D"}
_LINKS: dict[Estimand, "Link"] = {RISK_RATIO: "log", MEAN_DIFFERENCE: "identity"}
_NO_VARIANCE = Message("survey.no_variance")


@dataclass(frozen=True, kw_only=True)
class Survey:
    sampled: Sampled
    groups: Variable
    """All of the table's."""
    shown: tuple[int, ...]
    """The groups that this analysis is of. Of two, the reference is last."""
    units: Units | None
    """Of an outcome that is a number."""
    leads: Estimand
    cache: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """A table shares it with its contrasts."""

    @cached_property
    def rows(self) -> "Rows":
        from studyreport.methods.linearisation import Rows

        found: Rows = self.cache.get("rows") or self.cache.setdefault("rows", Rows(self.sampled))
        return found

    @property
    def sums(self) -> list["GroupSums"]:
        return [self.rows.by_group[each] for each in self.shown]

    @property
    def df(self) -> int:
        return self.sampled.scheme.df

    def model(self, scale: Estimand) -> "Model | Unfitted":
        from studyreport.methods.linearisation import Model, Unfitted

        link = _LINKS.get(scale, "logit")
        if link not in self.cache:
            try:
                self.cache[link] = Model(self.rows, Term(self.groups.name, self.groups.levels, self.groups.focus), link)
            except Unfitted as failure:
                self.cache[link] = failure
        found: Model | Unfitted = self.cache[link]
        return found

    def adjusted(self, scale: Estimand) -> "Estimates | None":
        model = self.model(scale)
        if isinstance(model, Exception):
            return None
        return model.standardised if scale == RISK_DIFFERENCE else model.effects


def _mean(work: Working, data: Survey, place: int, mark: str = "") -> Quantity:
    sums = data.sums[place]
    total = Quantity(f"Y{mark}", sums.mean * sums.weight, _WEIGHT)
    ratio = total / Quantity(f"W{mark}", sums.weight, _WEIGHT)
    ratio.value = sums.mean
    label = "Weighted" if data.sampled.scheme.weight else "Observed"
    if data.units:
        return work.step(f"{label} mean", f"m{mark}", ratio, data.units.style)
    return work.step(f"{label} proportion", f"p{mark}", ratio, PROPORTION)


def _variance(work: Working, data: Survey, first: int, second: int, name: str) -> Quantity:
    value = float(data.rows.means.covariance[data.shown[first], data.shown[second]])
    return work.supplied("Variance" if first == second else "Covariance", name, "", value)


def _without_limits(work: Working, data: Survey, value: Quantity, null: int | None) -> Estimate:
    found = Estimate(estimate=value.value, null=null, style=value.style, items=tuple(work.items), reason=_NO_VARIANCE)
    return _in_units(found, data)


def _in_units(found: Estimate, data: Survey) -> Estimate:
    return replace(found, measured_in=data.units.name) if data.units else found


def of_one_group(data: Survey, level: Level) -> Estimate:
    """A proportion's limits are found on the logit scale."""
    work = Working()
    mean = _mean(work, data, 0)
    if not (variance := _variance(work, data, 0, 0, "V")).value:
        return _without_limits(work, data, mean, None)
    if data.units:
        error = work.standard_error("SE", sqrt(variance))
        return _in_units(replace(t_interval(work, mean, error, data.df, level.alpha), null=None), data)
    logit = work.step("Log odds", "y", ln(mean / (1 - mean)))
    error = work.standard_error("SE", sqrt(variance) / (mean * (1 - mean)))
    t = t_quantile(work, data.df, level.alpha)
    lower = work.step("Lower limit", "L", 1 / (1 + exp(t * error - logit)), PROPORTION)
    upper = work.step("Upper limit", "U", 1 / (1 + exp(-1 * t * error - logit)), PROPORTION)
    return interval(work, mean, lower, upper, null=None)


def _with_limits(
    work: Working, data: Survey, scale: Estimand, value: Quantity, variance: Expression, level: Level
) -> Estimate:
    """`variance` is of the logarithm of a ratio."""
    null = int(scale.scale == "ratio")
    if variance.value <= 0:
        return _without_limits(work, data, value, null)
    error = work.standard_error("SE", sqrt(variance))
    if scale == MEAN_DIFFERENCE:
        return _in_units(t_interval(work, value, error, data.df, level.alpha), data)
    t = t_quantile(work, data.df, level.alpha)
    if scale == RISK_DIFFERENCE:
        return difference_interval(work, value, value - t * error, value + t * error)
    lower = work.step("Lower limit", "L", exp(ln(value) - t * error), RATIO)
    upper = work.step("Upper limit", "U", exp(ln(value) + t * error), RATIO)
    return interval(work, value, lower, upper, null)


def _style(data: Survey, scale: Estimand) -> Style:
    if data.units:
        return data.units.style
    return RATIO if scale.scale == "ratio" else DIFFERENCE


def compared(scale: Estimand, data: Survey, level: Level) -> Estimate:
    work = Working()
    first, second = _mean(work, data, 0, "_1"), _mean(work, data, 1, "_0")
    formula = first - second
    if scale.scale == "ratio":
        top, bottom = (first, second) if scale == RISK_RATIO else (first * (1 - second), second * (1 - first))
        if not (top.value and bottom.value):
            edge = None if top.value == bottom.value else math.inf if top.value else 0
            return Estimate(estimate=edge, null=1, items=tuple(work.items), reason=Message("survey.empty_cell"))
        formula = top / bottom
    label = "Ratio" if scale.scale == "ratio" else "Difference"
    value = work.step(label, _SYMBOLS[scale], formula, _style(data, scale))
    v1, v0, both = (_variance(work, data, *each) for each in ((0, 0, "V_1"), (1, 1, "V_0"), (0, 1, "C")))
    variance = v1 + v0 - 2 * both
    if scale.scale == "ratio":
        a, b = (first, second) if scale == RISK_RATIO else (first * (1 - first), second * (1 - second))
        variance = v1 / a**2 + v0 / b**2 - 2 * both / (a * b)
    if variance.value < 1e-12 * (v1.value + v0.value):
        variance.value = 0
    return _with_limits(work, data, scale, value, variance, level)


def adjusted(scale: Estimand, data: Survey, level: Level) -> Estimate:
    if (found := data.adjusted(scale)) is None:
        return Estimate(null=int(scale.scale == "ratio"), reason=Message("survey.no_fit"))
    work = Working()
    place = data.shown[0] - (data.shown[0] > data.groups.focus)
    coefficient = float(found.values[place])
    if scale.scale == "ratio":
        value = work.step("Ratio", _SYMBOLS[scale], exp(work.supplied("Coefficient", "β", "", coefficient)), RATIO)
    else:
        value = work.supplied("Difference", _SYMBOLS[scale], "", coefficient, _style(data, scale))
    variance = work.supplied("Variance", "V", "", float(found.covariance[place, place]))
    return _with_limits(work, data, scale, value, variance, level)


def rao_scott(data: Survey, level: Level) -> Test:
    """With the second-order correction, as an F."""
    if {each.mean for each in data.sums} in ({0}, {1}):
        return Test(reason=Message("survey.one_outcome"))
    if sum(each.mean in (0, 1) for each in data.sums) > 1 or not data.rows.means.covariance.any():
        return Test(reason=_NO_VARIANCE)
    work = Working()
    statistic, trace, squares = data.rows.rao_scott()
    pearson = work.supplied("Pearson's statistic, weighted", "X^2", "", statistic, STATISTIC)
    total = work.supplied("Sum of the design effects", "T", "", trace)
    if total.value < 1e-9:
        return Test(reason=_NO_VARIANCE)
    df: float = 1
    if len(data.shown) > 2:
        spread = work.supplied("Sum of their squares", "S", "", squares)
        df = float(work.step("Degrees of freedom", "df", total**2 / spread, DEGREES).value)
    return f_test(work, work.step("Test statistic", "F", pearson / total, STATISTIC), df, df * data.df, level.alpha)


def _wald(found: "Estimates | None", data: Survey, level: Level) -> Test:
    from studyreport.methods.linearisation import wald

    if found is None or (form := wald(found)) is None or len(found.values) > data.df:
        return Test(reason=_NO_VARIANCE if found else Message("survey.no_fit"))
    work = Working()
    if len(found.values) == 1:
        beta = work.supplied("Contrast", "β", "", float(found.values[0]))
        error = work.supplied("Its standard error", "SE", "", math.sqrt(found.covariance[0, 0]))
        return t_test(work, beta / error, data.df, level)
    statistic = work.supplied("Wald's statistic", "X^2", "", form, STATISTIC) / Quantity("df", len(found.values))
    return f_test(work, work.step("Test statistic", "F", statistic, STATISTIC), len(found.values), data.df, level.alpha)


def crude_wald(data: Survey, level: Level) -> Test:
    from studyreport.methods.linearisation import against

    return _wald(against(data.rows.means, data.groups.focus), data, level)


def adjusted_wald(data: Survey, level: Level) -> Test:
    return _wald(data.adjusted(data.leads), data, level)


def design_effect(data: Survey, _: Level) -> Estimate:
    """Of one group's figure; or of the difference between two, against simple random samples of the same sizes."""
    places = list(data.shown)
    covariance = data.rows.means.covariance[places][:, places]
    variance = covariance[0, 0] if len(places) == 1 else covariance.trace() - 2 * covariance[0, 1]
    simple = sum(each.scatter / (each.size - 1) for each in data.sums)
    if not simple or variance <= 0:
        return Estimate(reason=_NO_VARIANCE)
    work = Working()
    own = work.supplied("Variance under the design", "V", "", float(variance))
    effect = work.step(
        "Design effect", "DEFF", own / work.supplied("In a simple random sample", "V_s", "", simple), RATIO
    )
    return Estimate(estimate=effect.value, items=tuple(work.items))


def icc(data: Survey, _: Level) -> Estimate:
    """By the analysis of variance within the groups, as in Donner and Klar (2000). It can be negative."""
    squares = data.rows.mean_squares()
    if squares is None or not any(squares[:2]):
        return Estimate(reason=Message("survey.no_icc"))
    work = Working()
    labels = ("Mean square between clusters", "MSB"), ("Mean square within", "MSW"), ("Typical size", "m")
    between, within, size = (work.supplied(*named, "", value) for named, value in zip(labels, squares, strict=True))
    value = work.step("Intraclass correlation", "ρ", (between - within) / (between + (size - 1) * within), DIFFERENCE)
    return Estimate(estimate=value.value, style=value.style, items=tuple(work.items))


def _need(name: str, holds: Any, objection: str) -> TableNeed:
    return TableNeed(name, lambda table: bool((data := table.offers(Survey)) and holds(data)), objection, "Remove it.")


SAMPLES = scope("weights or clusters")
_EVENT = _need("", lambda data: not data.units, "it is for an event, and this outcome is a number")
_NUMBER = _need("", lambda data: data.units, "it is for an outcome that is a number")
_COVARIATES = _need("adjust_for", lambda data: data.sampled.covariates, "it needs 'adjust_for'")
_CLUSTERS = _need("clusters", lambda data: data.sampled.scheme.cluster, "it needs 'cluster'")
_MODELS = {
    RISK_RATIO: "design-based Poisson regression",
    ODDS_RATIO: "design-based logistic regression",
    RISK_DIFFERENCE: "standardised from design-based logistic regression",
    MEAN_DIFFERENCE: "design-based linear regression",
}
_SOURCE = ("korn1999",)


def _for(scale: Estimand) -> tuple[TableNeed, ...]:
    return SOME_GROUPS, _NUMBER if scale == MEAN_DIFFERENCE else _EVENT


# fmt: off
MODELLED = group(
    *(Method(f"adjusted_{scale.id}.survey", "measure", f"adjusted {scale.name}", partial(adjusted, scale),
             ("binder1983",), _for(scale), variant, estimand=scale) for scale, variant in _MODELS.items()),
    Method("adjusted_wald.survey", "test", "the design-based Wald test of the model", adjusted_wald, ("binder1983",),
           directional=True, is_standardised=True),
    needs=(SAMPLES, _COVARIATES), takes=Survey, adjusted=True,
)
METHODS = (*MODELLED, *group(
    Method("proportion.survey", "measure", "proportion", of_one_group, _SOURCE, (_EVENT,),
           "design-based logit interval", estimand=estimands.PROPORTION),
    Method("mean.survey", "measure", "mean", of_one_group, _SOURCE, (_NUMBER,), "design-based interval", estimand=MEAN),
    *(Method(f"{scale.id}.survey", "measure", scale.name, partial(compared, scale), _SOURCE, _for(scale),
             "design-based interval", estimand=scale) for scale in _MODELS),
    Method("rao_scott", "test", "the Rao-Scott test", rao_scott, ("rao1984",), (SOME_GROUPS, _EVENT)),
    Method("survey_wald", "test", "the design-based Wald test", crude_wald, _SOURCE, (SOME_GROUPS,), directional=True,
           is_standardised=True),
    Method("design_effect", "follow-up", "the design effect", design_effect, ("kish1965",), is_one_number=True),
    Method("icc", "follow-up", "the intraclass correlation", icc, ("donner2000",), (_CLUSTERS,), is_one_number=True),
    needs=(SAMPLES,), takes=Survey,
))
# fmt: on
