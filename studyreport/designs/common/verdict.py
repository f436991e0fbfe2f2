"""A statement's verdict in words: the test, any interval that is at odds with it, and what may be claimed."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, cast

from studyreport.designs.common.contrasts import named_contrasts
from studyreport.designs.common.trends import trend_sentence
from studyreport.language.wording import Message
from studyreport.methods.estimands import GAMMA
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Course, Statement


def verdict(analysis: TableAnalysis[Any]) -> list[Message]:
    """The main test, any other beside it, and any interval that is at odds with it."""
    found = analysis.statement
    if found.verdict == "untested":
        return _untested(analysis)
    sentences = _of_a_trend(analysis, found.course) if found.course else [significance(analysis)]
    is_another = found.measure != analysis.plan.lead_method
    if found.measure and is_another and (found.measure.scale != "other" or found.course):
        sentences += at_odds(analysis, [found.measure])
    elif not found.set_aside:
        sentences += analysis.said("test_interval_disagree")
    return sentences


def size_of(analysis: TableAnalysis[Any], counts: Message | None, rare: bool = False) -> Message:
    """The counts, and then which group had more of the event and by how much."""
    found = analysis.statement
    assert found.effect and found.effect.estimand
    key = f"conclusion.{found.effect.estimand.id}"
    return Message(key, risks=counts, method=found.effect, result=found.estimate, rare=rare)


def cause(analysis: TableAnalysis[Any], key: str = "conclusion.cause") -> list[Message]:
    """What the design lets the verdict mean."""
    found = analysis.statement
    return [] if found.verdict == "untested" else [Message(key, claim=found.claim, rejects=found.is_significant)]


def _untested(analysis: TableAnalysis[Any]) -> list[Message]:
    method = analysis.statement.test
    reason = analysis.test(method.id).reason if method else None
    return [reason] if reason else []


def _of_a_trend(analysis: TableAnalysis[Any], course: Course) -> list[Message]:
    """The trend, and the test that ignores the order. The one that leads comes first."""
    trend = trend_sentence(analysis, course, analysis.statement.is_adjusted)
    overall = analysis.plan.primary("test")
    if overall is None or overall == course.trend or not analysis.test(overall.id).p:
        return [trend]
    leads = analysis.statement.test == overall
    agrees = analysis.rejects == analysis.test(course.trend.id).rejects(analysis.table.alpha)
    beside = Message(
        "conclusion.overall",
        method=overall,
        test=analysis.test(overall.id),
        rejects=analysis.rejects,
        agrees=agrees and not leads and course.shape != "bent",
    )
    return [beside, trend] if leads else [trend, beside]


def significance(analysis: TableAnalysis[Any]) -> Message:
    key = "conclusion.significant" if analysis.statement.is_significant else "conclusion.not_significant"
    return Message(key, **verdict_facts(analysis))


def verdict_facts(analysis: TableAnalysis[Any]) -> dict[str, object]:
    found = analysis.statement
    design = analysis.table.design
    is_quotable = found.effect and (
        found.effect.scale == "ratio" or found.effect.is_in_points or design.outcome_is == "number"
    )
    compares_curves_or_means = design.outcome_is != "event" and bool(found.groups)
    return {
        "method": found.tested_by,
        "test": found.evidence,
        "verdict": found.verdict,
        "lead": found.effect,
        "estimate": found.estimate,
        "result": found.estimate if is_quotable else None,
        "difference": design.is_paired or design.is_trial or compares_curves_or_means,
        "adjusted": found.is_adjusted,
    }


def comparative_answer(analysis: TableAnalysis[Any]) -> list[Message]:
    """The direction, the main estimate and the strength of the evidence, for a design that compares groups."""
    found = analysis.statement
    if found.effect and found.estimate and found.estimate.estimate is not None:
        return [Message("conclusion.answer", **verdict_facts(analysis))]
    if found.verdict == "untested":
        return _untested(analysis)
    return [of_the_whole_table(analysis), *named_contrasts(analysis, most=4)]


def of_the_whole_table(analysis: TableAnalysis[Any]) -> Message:
    found = analysis.statement
    if found.course and found.test == found.course.trend:
        return trend_sentence(analysis, found.course, found.is_adjusted, names_event=True)
    if analysis.table.design.is_paired or (found.evidence and found.evidence.is_one_sided):
        return significance(analysis)
    return Message("conclusion.associated", **verdict_facts(analysis))


def at_odds(analysis: TableAnalysis[Any], methods: Iterable[Method]) -> list[Message]:
    """A sentence for each of these measures whose interval falls on the other side from the main test."""
    found = analysis.statement
    main = found.tested_by
    if main is None or found.evidence is None or main != found.test or main.kind != "test" or analysis.table.margin:
        return []
    sentences = []
    for method in methods:
        is_alike = (method.adjusted, method.is_of_ranks) == (main.adjusted, main.is_of_ranks)
        if not is_alike or (method.scale == "other" and method.estimand != GAMMA):
            continue
        result = replace(analysis.estimate(method.id), null=int(method.scale == "ratio"))
        if result.has_interval and result.excludes_null != found.is_significant:
            said = Message(
                "findings.test_interval_disagree",
                method=method,
                significant=found.is_significant,
                null=result.null,
                why=_why_at_odds(found, method),
                one_sided=found.evidence.is_one_sided,
                unsaid=result if main.builds_on else None,
            )
            sentences.append(said)
    return sentences


def further_at_odds(analysis: TableAnalysis[Any]) -> list[Message]:
    """The same, of the measures that the summary left out. That a one-sided test can disagree is said only once."""
    if analysis.table.level.alternative != "two-sided" and analysis.finding("test_interval_disagree"):
        return []
    told = (analysis.statement.measure, analysis.plan.lead_method)
    choices = [choice for choice in analysis.plan.worked("measure") if choice.role != "crude"]
    return at_odds(analysis, [choice.method for choice in choices if choice.method not in told])


def _why_at_odds(found: Statement, measure: Method) -> str:
    assert found.evidence and found.tested_by
    if found.evidence.looks_away:
        return "against"
    if found.evidence.is_one_sided:
        return "one_sided"
    if measure.estimand == GAMMA and not found.tested_by.order:
        return "order"
    return "models" if found.tested_by.builds_on or found.set_aside else "methods"


def e_value(analysis: TableAnalysis[Any]) -> list[Message]:
    """It has no place where the strata, not one ratio, are the result."""
    if "e_value" not in analysis.results or analysis.statement.is_by_stratum:
        return []
    result = analysis.estimate("e_value")
    if result.estimate in (None, 1):
        return []
    span = {None: "none", 1: "includes"}.get(cast(Any, result.extras["limit"]), "excludes")
    return [Message("measures.e_value", result=result, span=span)]
