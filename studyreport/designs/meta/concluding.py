"""The conclusion of a meta-analysis."""

from dataclasses import replace
from typing import cast

from studyreport.designs.common.estimates import stated
from studyreport.designs.common.shape import primary_methods
from studyreport.designs.common.verdict import verdict
from studyreport.designs.meta.planning import (
    Studies,
    common_method,
    is_random,
    is_too_narrow,
    pooled_studies,
    q_test,
    random_method,
)
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, scale_of
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline

_VAST = 10_000
"""A prediction interval whose limits are further apart than this factor is not worth quoting."""


def meaning(analysis: TableAnalysis[Studies], method: Method) -> Message:
    size = len(pooled_studies(analysis.table))
    return stated(analysis, method, "meta.pooled", size=size, random=is_random(method), several=size > 1)


def prediction(analysis: TableAnalysis[Studies]) -> Estimate | None:
    """The random-effects estimate, with its prediction interval for limits."""
    result = analysis.estimate(random_method(analysis.table).id)
    lower, upper = (result.extras.get(f"prediction_{side}") for side in ("lower", "upper"))
    is_known = isinstance(lower, int | float) and isinstance(upper, int | float)
    return (
        replace(result, lower=cast(float, lower), upper=cast(float, upper))
        if is_known and not is_too_narrow(analysis, result)
        else None
    )


def spread(analysis: TableAnalysis[Studies]) -> list[Message]:
    """How far the studies differ, and what that means for a new one."""
    extras, test = (analysis.results[random_method(analysis.table).id].extras, analysis.test(q_test(analysis.table).id))
    if "i2" not in extras:
        return []
    predicted = prediction(analysis)
    said = Message("meta.spread", test=test, differ=bool(analysis.finding("heterogeneity")), **extras)
    is_vast = predicted and predicted.null == 1 and (predicted.upper or 0) > _VAST * (predicted.lower or 0)
    return [
        said,
        *([Message("meta.no_forecast" if is_vast else "meta.prediction", result=predicted)] if predicted else []),
    ]


def needed(plan: Plan[Studies]) -> list[Method]:
    return [*plan.further(), METHODS["cmh"]]


def headline(analysis: TableAnalysis[Studies]) -> Headline:
    """Nothing rests on Hartung-Knapp limits that are narrower than the common-effect ones."""
    size = len(pooled_studies(analysis.table))
    found = replace(primary_methods(analysis), pooled=size if size < len(analysis.data.strata) else None)
    if not analysis.finding("narrow_interval"):
        return found
    test = found.test if found.test and not found.test.builds_on else METHODS["cmh"]
    aside = [method for method in (found.measure, found.test) if method and method != test]
    return replace(found, measure=common_method(scale_of(analysis.table)), test=test, set_aside=aside)


def conclusion(analysis: TableAnalysis[Studies]) -> list[Message]:
    found = analysis.statement
    if found.measure is None or not pooled_studies(analysis.table):
        return [Message("meta.nothing")]
    sentences = [meaning(analysis, found.measure)]
    if analysis.estimate(found.measure.id).estimate is not None or not analysis.is_exact:
        sentences += verdict(analysis)
    return [*sentences, *analysis.said("narrow_interval"), *spread(analysis), Message("meta.cause")]


def afterword(analysis: TableAnalysis[Studies]) -> list[Message]:
    further = (method for method in analysis.plan.further("measure") if method != analysis.statement.measure)
    others = [
        m for m in further if (own := analysis.estimate(m.id)).estimate is not None and not is_too_narrow(analysis, own)
    ]
    # Where the studies disagree, a report must not close on an estimate that assumes they agree.
    others = [] if analysis.finding("heterogeneity") else others
    return [meaning(analysis, method) for method in others]
