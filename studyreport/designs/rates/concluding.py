"""The conclusion for person-time."""

from studyreport.designs.common.contrasts import (
    contrasts_at_odds,
    estimates_of,
    level_of,
    named_contrasts,
    span_of,
)
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.plan_section import contrast_methods
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.stratification import (
    against_crude,
    answer_in_strata,
    around_the_strata,
    by_stratum,
    crude_stands,
    stratified_headline,
)
from studyreport.designs.common.trends import course_of, leading_test
from studyreport.designs.common.verdict import cause, of_the_whole_table, size_of, verdict, verdict_facts
from studyreport.designs.rates.data import PersonTime
from studyreport.designs.rates.planning import POOLED
from studyreport.document.naming import group
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.methods.turning import Sums
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline
from studyreport.working.numbers import Number

_CRUDE = METHODS["rate_ratio.log"]
_MOST_NAMED = 3


def needs(plan: Plan[PersonTime]) -> list[Method]:
    return [*plan.further(), _CRUDE] if plan.lead else [METHODS["rate_score"]]


def _scaled(data: PersonTime, result: Estimate) -> dict[str, Number]:
    """A difference, for the amount of time that the rates are shown for."""
    return {part: data.base * (getattr(result, part) or 0) for part in ("estimate", "lower", "upper")}


def meaning(analysis: TableAnalysis[PersonTime], method: Method) -> Message:
    if method.scale == "ratio":
        key = "strata.adjusted" if method.adjusted else "measures.risk_ratio"
        return stated(analysis, method, key, scale=RATE_RATIO.id, rare=False)
    data = analysis.data
    scaled = _scaled(data, analysis.estimate(method.id))
    return stated(analysis, method, "rates.difference", scaled=scaled, base=data.base, per=data.phrases()["per"])


def _are_ratios(analysis: TableAnalysis[PersonTime]) -> bool:
    return all(method.scale == "ratio" for method in contrast_methods(analysis.plan))


def _contrasts(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    if _are_ratios(analysis):
        return named_contrasts(analysis)
    data = analysis.data
    named = ((group(data.exposure, level_of(part)), part) for part in analysis.contrasts)
    clause, found = estimates_of(named, _MOST_NAMED)
    parts = [Message("rates.contrast", group=each.group, scaled=_scaled(data, each.result)) for each in found]
    estimates = Message(clause.key, **clause.facts | {"parts": parts})
    return [Message("rates.contrasts", estimates=estimates)] if parts else []


def _crude(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    rates = groups_in_words(analysis)
    counts = Message("conclusion.groups", risks=rates)
    lead = analysis.statement.effect
    if lead is None:
        return [counts, *_contrasts(analysis)]
    if not any(analysis.data.events):
        return [counts]
    return [size_of(analysis, rates)] if lead.scale == "ratio" else [counts, meaning(analysis, lead)]


def headline(analysis: TableAnalysis[PersonTime]) -> Headline:
    if analysis.plan.lead:
        return stratified_headline(analysis)
    trend = next((method for method in analysis.plan.methods("test") if method.order), None)
    sums = list(map(Sums, analysis.data.time, analysis.data.events))
    course = course_of(analysis, trend, analysis.data.rates, [sums], "rate_score") if trend else None
    span = span_of(analysis) if _are_ratios(analysis) else None
    return Headline(None, leading_test(analysis, course), span=span, course=course)


def conclusion(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    data = analysis.data
    if not data.adjusts:
        stands = crude_stands(analysis) if data.strata else []
        return [*_crude(analysis), *verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis), *stands]
    counts = Message("strata.crude_shares", risks=groups_in_words(analysis))
    pooled = [meaning(analysis, POOLED)]
    crude = analysis.estimate(_CRUDE.id)
    if crude.has_interval and not analysis.statement.is_by_stratum:
        pooled.append(against_crude(analysis, crude.estimate, points=False, balanced=False))
    return [counts, *around_the_strata(analysis, pooled, [*verdict(analysis), *cause(analysis)])]


def answer(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    found = analysis.statement
    if not any(analysis.data.events):
        return [Message("rates.no_events")]
    if found.is_by_stratum or (found.effect and found.effect.scale == "ratio"):
        return answer_in_strata(analysis)
    if found.estimate:
        return [Message("rates.answer", scaled=_scaled(analysis.data, found.estimate), **verdict_facts(analysis))]
    return [of_the_whole_table(analysis), *_contrasts(analysis)]


def afterword(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    further = analysis.plan.further("measure")
    absolute = [meaning(analysis, method) for method in further if method.scale == "difference"]
    return absolute if analysis.data.adjusts else [*absolute, *by_stratum(analysis)]


def limits(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    adjusts = analysis.data.adjusts
    is_observed = adjusts and not analysis.table.design.is_trial
    general = [Message("strata.limits")] if is_observed else design_limits(analysis)
    return [*general, Message("rates.limits", stratified=adjusts)]
