"""The conclusion of a meta-analysis."""

from dataclasses import replace

from studyreport.designs.common.estimates import stated
from studyreport.designs.common.shape import primary_methods
from studyreport.designs.common.verdict import verdict
from studyreport.designs.meta.data import Review, is_random, random_method
from studyreport.designs.meta.exploring import explored, interactions
from studyreport.designs.meta.planning import common_method, is_too_narrow, pooled_studies, q_test
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline

_VAST = 10_000
"""A prediction interval whose limits are further apart than this factor is not worth quoting."""


def _basis(analysis: TableAnalysis[Review], method: Method) -> dict[str, object]:
    size = len(pooled_studies(analysis.table))
    is_partial = size < len(analysis.data.labels)
    return {"size": size, "random": is_random(method), "several": size > 1, "is_partial": is_partial}


def meaning(analysis: TableAnalysis[Review], method: Method) -> Message:
    return stated(analysis, method, "meta.pooled", **_basis(analysis, method))


def prediction(analysis: TableAnalysis[Review]) -> Estimate | None:
    """The random-effects estimate, with its prediction interval for limits."""
    result = analysis.estimate(random_method(analysis.table).id)
    lower = result.extras.get("prediction_lower")
    upper = result.extras.get("prediction_upper")
    if isinstance(lower, int | float) and isinstance(upper, int | float) and not is_too_narrow(analysis, result):
        return replace(result, lower=lower, upper=upper)
    return None


def spread(analysis: TableAnalysis[Review]) -> list[Message]:
    """How far the studies differ, and what that means for a new one."""
    extras = analysis.results[random_method(analysis.table).id].extras
    if "i2" not in extras:
        return []
    test = analysis.test(q_test(analysis.table).id)
    said = [Message("meta.spread", test=test, differ=bool(analysis.finding("heterogeneity")), **extras)]
    if predicted := prediction(analysis):
        is_vast = predicted.null == 1 and (predicted.upper or 0) > _VAST * (predicted.lower or 0)
        said.append(
            Message(
                "meta.no_forecast" if is_vast else "meta.prediction",
                result=predicted,
                method=random_method(analysis.table),
                is_aside=not is_random(analysis.statement.measure),
            )
        )
    return said


def needed(plan: Plan[Review]) -> list[Method]:
    return [*plan.further(), METHODS["cmh"]]


def headline(analysis: TableAnalysis[Review]) -> Headline:
    """Nothing rests on Hartung-Knapp limits that are narrower than the common-effect ones."""
    pooled = pooled_studies(analysis.table)
    found = replace(primary_methods(analysis), interactions=interactions(analysis))
    if len(pooled) < len(analysis.data.labels):
        found = replace(found, pooled=len(pooled), subjects=sum(analysis.data.sizes_of(pooled)))
    if not analysis.finding("narrow_interval"):
        return found
    other = METHODS["cmh"] if "cmh" in analysis.results else None
    test = found.test if found.test and not found.test.builds_on else other
    aside = [method for method in (found.measure, found.test) if method and method != test]
    return replace(found, measure=common_method(analysis.table), test=test, set_aside=aside)


def conclusion(analysis: TableAnalysis[Review]) -> list[Message]:
    found = analysis.statement
    data = analysis.data
    studies = pooled_studies(analysis.table) or range(len(data.labels))
    sizes = dict(zip(("exposed", "reference"), data.sizes_of(studies), strict=False))
    opening = Message("meta.studies", size=len(studies), **sizes)
    if found.measure is None or not pooled_studies(analysis.table):
        return [opening, Message("meta.nothing")]
    sentences = [opening, meaning(analysis, found.measure)]
    if found.test and (analysis.estimate(found.measure.id).estimate is not None or not analysis.is_exact):
        sentences += verdict(analysis)
    cause = [Message("meta.cause")] if analysis.table.design.compares else []
    return [*sentences, *analysis.said("narrow_interval"), *spread(analysis), *cause]


def answer(analysis: TableAnalysis[Review]) -> list[Message]:
    found = analysis.statement
    if found.measure is None or not pooled_studies(analysis.table):
        return [Message("meta.nothing")]
    said = [meaning(analysis, found.measure)]
    if found.effect:
        said = [stated(analysis, found.effect, "meta.answer", **_basis(analysis, found.effect), **_evidence(analysis))]
    extras = analysis.results[random_method(analysis.table).id].extras
    if analysis.finding("heterogeneity") and "i2" in extras:
        said.append(Message("meta.varies", **extras))
    return said


def _evidence(analysis: TableAnalysis[Review]) -> dict[str, object]:
    found = analysis.statement
    facts = {"lead": found.effect, "estimate": found.estimate, "test": found.evidence}
    return facts | {"verdict": found.verdict, "adjusted": False}


def afterword(analysis: TableAnalysis[Review]) -> list[Message]:
    """Where the studies disagree, a report must not close on an estimate that assumes they agree."""
    said = []
    for method in () if analysis.finding("heterogeneity") else analysis.plan.further("measure"):
        result = analysis.estimate(method.id)
        if method != analysis.statement.measure and result.estimate is not None and not is_too_narrow(analysis, result):
            said.append(meaning(analysis, method))
    return [*said, *explored(analysis)]
