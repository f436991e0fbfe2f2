"""The conclusion for person-time."""

from studyreport.designs.common.contrasts import GroupValue, contrasts_at_odds, named_contrasts, range_of, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.plan_section import contrast_methods
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.stratification import (
    against_crude,
    around_the_strata,
    by_stratum,
    is_modified,
    stratified_headline,
)
from studyreport.designs.common.trends import course_of, leading_test
from studyreport.designs.common.verdict import cause, verdict
from studyreport.designs.rates.data import PersonTime
from studyreport.designs.rates.planning import POOLED
from studyreport.document.naming import group
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline

_CRUDE = METHODS["rate_ratio.log"]


def needs(plan: Plan[PersonTime]) -> list[Method]:
    return [*plan.further(), _CRUDE] if plan.lead else [METHODS["rate_score"]]


def meaning(analysis: TableAnalysis[PersonTime], method: Method) -> Message:
    if method.scale == "ratio":
        key = "strata.adjusted" if method.adjusted else "measures.risk_ratio"
        return stated(analysis, method, key, scale=RATE_RATIO.id, rare=False)
    data, result = analysis.data, analysis.estimate(method.id)
    scaled = {part: data.base * (getattr(result, part) or 0) for part in ("estimate", "lower", "upper")}
    return stated(analysis, method, "rates.difference", scaled=scaled, base=data.base, per=data.phrases()["per"])


def _crude(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    data, lead = analysis.data, analysis.plan.lead_method
    groups = zip(data.rates, data.exposure.levels, strict=True)
    rates = [GroupValue(data.base * rate, group(data.exposure, level)) for rate, level in groups]
    if lead is None:
        are_ratios = all(method.scale == "ratio" for method in contrast_methods(analysis.plan))
        return [
            range_of("rates.range", rates, per=data.phrases()["per"]),
            *(named_contrasts(analysis) if are_ratios else ()),
        ]
    ratio = analysis.lead if lead.scale == "ratio" and all(data.events) else None
    both = Message(
        "rates.both", rates=rates, exposed=rates[0], reference=rates[1], per=data.phrases()["per"], ratio=ratio
    )
    return [both] if ratio else [both, meaning(analysis, lead)]


def headline(analysis: TableAnalysis[PersonTime]) -> Headline:
    if analysis.plan.lead:
        return stratified_headline(analysis)
    trend = next((method for method in analysis.plan.methods("test") if method.order), None)
    course = course_of(analysis, trend, analysis.data.rates, "rate_score") if trend else None
    are_ratios = all(method.scale == "ratio" for method in contrast_methods(analysis.plan))
    return Headline(None, leading_test(analysis, course), span=span_of(analysis) if are_ratios else None, course=course)


def conclusion(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    data = analysis.data
    if not data.adjusts:
        turns = [each.message for each in analysis.findings if each.code == "simpson_reversal" and each.is_caution]
        stands = [Message("strata.crude_stands"), *turns] if data.strata else []
        return [*_crude(analysis), *verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis), *stands]
    sentences, crude = [meaning(analysis, POOLED)], analysis.estimate(_CRUDE.id)
    if is_modified(analysis):
        return around_the_strata(analysis, sentences, [])
    sentences += [against_crude(analysis, crude.estimate, points=False, balanced=False)] if crude.has_interval else []
    return around_the_strata(analysis, sentences, [*verdict(analysis), *cause(analysis)])


def afterword(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    further = analysis.plan.further("measure")
    absolute = [meaning(analysis, method) for method in further if method.scale == "difference"]
    return absolute if analysis.data.adjusts else [*absolute, *by_stratum(analysis)]


def limits(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    adjusts = analysis.data.adjusts
    general = (
        [Message("strata.limits")] if adjusts and not analysis.table.design.randomised else design_limits(analysis)
    )
    return [*general, Message("rates.limits", stratified=adjusts)]
