"""The conclusion of a meta-analysis."""

from dataclasses import replace
from typing import cast

from studyreport.designs.common.estimates import stated
from studyreport.designs.common.verdict import verdict
from studyreport.designs.meta.planning import Studies, is_random, q_test, random_method
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.wording import Message


def meaning(analysis: TableAnalysis[Studies], method: Method) -> Message:
    size = len(analysis.data.informative)
    return stated(analysis, method, "meta.pooled", size=size, random=is_random(method), several=size > 1)


def prediction(analysis: TableAnalysis[Studies]) -> Estimate | None:
    """The random-effects estimate, with its prediction interval for limits."""
    result = analysis.estimate(random_method(analysis.table).id)
    lower, upper = (result.extras.get(f"prediction_{side}") for side in ("lower", "upper"))
    is_known = isinstance(lower, int | float) and isinstance(upper, int | float)
    return replace(result, lower=cast(float, lower), upper=cast(float, upper)) if is_known else None


def spread(analysis: TableAnalysis[Studies]) -> list[Message]:
    """How far the studies differ, and what that means for a new one."""
    extras, test = (analysis.results[random_method(analysis.table).id].extras, analysis.test(q_test(analysis.table).id))
    if "i2" not in extras:
        return []
    predicted = prediction(analysis)
    said = Message("meta.spread", test=test, differ=bool(analysis.finding("heterogeneity")), **extras)
    return [said, *([Message("meta.prediction", result=predicted)] if predicted else [])]


def conclusion(analysis: TableAnalysis[Studies]) -> list[Message]:
    if not analysis.data.informative:
        return [Message("meta.nothing")]
    measure = METHODS[str(analysis.plan.lead)]
    sentences = [meaning(analysis, measure)]
    if doubt := analysis.said("narrow_interval"):
        # The test rests on the same standard error, so no verdict is given.
        sentences += [*doubt, *analysis.said("test_interval_disagree")]
    elif analysis.estimate(measure.id).estimate is not None or not analysis.is_exact:
        sentences += verdict(analysis)
    return [*sentences, *spread(analysis), Message("meta.cause")]


def afterword(analysis: TableAnalysis[Studies]) -> list[Message]:
    further = analysis.plan.further("measure")
    others = [method for method in further if analysis.estimate(method.id).estimate is not None]
    return [*(meaning(analysis, method) for method in others), Message("meta.limits")]
