"""The conclusion for person-time."""

from studyreport.designs.common.contrasts import GroupValue, named_contrasts, range_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.plan_section import contrast_methods
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.stratification import against_crude, by_stratum, is_modified
from studyreport.designs.common.verdict import cause, verdict
from studyreport.designs.rates.data import PersonTime
from studyreport.designs.rates.planning import POOLED
from studyreport.document.phrases import group
from studyreport.methods.method import Method
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.wording import Message

_CRUDE = METHODS["rate_ratio.log"]


def needs(plan: Plan[PersonTime]) -> list[Method]:
    return [*plan.further(), _CRUDE] if plan.lead else []


def meaning(analysis: TableAnalysis[PersonTime], method: Method) -> Message:
    if method.scale == "ratio":
        key = "strata.adjusted" if method.adjusted else "measures.risk_ratio"
        return stated(analysis, method, key, scale=RATE_RATIO.id, rare=False)
    data, result = analysis.data, analysis.estimate(method.id)
    scaled = {part: data.base * (getattr(result, part) or 0) for part in ("estimate", "lower", "upper")}
    return stated(analysis, method, "rates.difference", scaled=scaled, base=data.base, per=data.per)


def _crude(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    data, lead = analysis.data, analysis.plan.lead_method
    groups = zip(data.rates, data.exposure.levels, strict=True)
    rates = [GroupValue(data.base * rate, group(data.exposure, level)) for rate, level in groups]
    if lead is None:
        are_ratios = all(method.scale == "ratio" for method in contrast_methods(analysis.plan))
        return [range_of("rates.range", rates, per=data.per), *(named_contrasts(analysis) if are_ratios else ())]
    ratio = analysis.lead if lead.scale == "ratio" and all(data.events) else None
    both = Message("rates.both", rates=rates, exposed=rates[0], reference=rates[1], per=data.per, ratio=ratio)
    return [both] if ratio else [both, meaning(analysis, lead)]


def conclusion(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    data = analysis.data
    if is_modified(analysis):
        return [*by_stratum(analysis), Message("strata.not_pooled")]
    if data.adjusts:
        sentences, crude = [meaning(analysis, POOLED)], analysis.estimate(_CRUDE.id)
        sentences += (
            [against_crude(analysis, crude.estimate, points=False, balanced=False)] if crude.has_interval else []
        )
    else:
        sentences = [*_crude(analysis), *([Message("strata.crude_stands")] if data.strata else [])]
    trend = next((method for method in analysis.plan.methods("test") if method.order), None)
    return [*sentences, *verdict(analysis, *cause(analysis), trend=trend, adjusted=data.adjusts)]


def afterword(analysis: TableAnalysis[PersonTime]) -> list[Message]:
    further = analysis.plan.further("measure")
    absolute = [meaning(analysis, method) for method in further if method.scale == "difference"]
    adjusts = analysis.data.adjusts
    limits = [Message("strata.limits")] if adjusts and not analysis.table.design.randomised else design_limits(analysis)
    return [*absolute, *limits, Message("rates.limits", stratified=adjusts)]
