"""What a test decides, and what the design lets that mean. Every conclusion's verdict is put together here."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, cast

from studyreport.designs.common.shape import Headline
from studyreport.designs.common.trends import trend_sentence
from studyreport.language.wording import Message
from studyreport.methods.estimands import GAMMA
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data


def verdict(
    analysis: TableAnalysis[Data], headline: Headline, adjusted: bool = False, cause: str = "conclusion.cause"
) -> list[Message]:
    """The main test, any other beside it, any interval that is at odds with it, and the sentence `cause`."""
    method, course, plan = headline.test, headline.course, analysis.plan
    if method is None or (test := analysis.test(method.id)).p is None:
        return [test.reason] if method and test.reason else []
    rejects, overall = test.rejects(analysis.table.alpha), plan.primary("test")
    if course is None:
        sentences = [_significance(analysis, method, headline.measure, adjusted)]
    else:
        sentences = [trend_sentence(analysis, course, adjusted)]
        if overall and overall != course.trend and (beside := analysis.test(overall.id)).p:
            agrees = analysis.rejects == analysis.test(course.trend.id).rejects(analysis.table.alpha)
            leads = method == overall
            said = Message(
                "conclusion.overall",
                method=overall,
                test=beside,
                rejects=analysis.rejects,
                agrees=agrees and not leads and course.shape != "bent",
            )
            sentences.insert(0 if leads else 1, said)
    if headline.measure and headline.measure != plan.lead_method and (headline.measure.scale != "other" or course):
        sentences += at_odds(analysis, headline, [headline.measure])
    elif not headline.set_aside:
        sentences += analysis.said("test_interval_disagree")
    return [*sentences, *([Message(cause, rejects=rejects)] if cause else [])]


def _significance(analysis: TableAnalysis[Data], method: Method, measure: Method | None, adjusted: bool) -> Message:
    design, test = analysis.table.design, analysis.test(method.id)
    lead = measure if measure and measure.scale != "other" else analysis.plan.lead_method
    result = analysis.estimate(lead.id) if lead and (lead.scale == "ratio" or lead.is_in_points) else None
    facts = {"result": result, "difference": design.is_paired or design.randomised, "adjusted": adjusted}
    key = "conclusion.significant" if test.rejects(analysis.table.alpha) else "conclusion.not_significant"
    return Message(key, method=method, test=test, lead=lead, **facts)


def at_odds(analysis: TableAnalysis[Data], headline: Headline, methods: Iterable[Method]) -> list[Message]:
    """A sentence for each of these measures whose interval falls on the other side from the main test."""
    main, found = headline.test, []
    if main is None or main.kind != "test" or (test := analysis.test(main.id)).p is None or analysis.table.margin:
        return []
    rejects = test.rejects(analysis.table.alpha)
    for method in (m for m in methods if m.adjusted == main.adjusted and (m.scale != "other" or m.estimand == GAMMA)):
        result = replace(analysis.estimate(method.id), null=int(method.scale == "ratio"))
        if result.has_interval and result.excludes_null != rejects:
            why = "one_sided" if test.is_one_sided else "models" if main.builds_on or headline.set_aside else "methods"
            found.append(
                Message(
                    "findings.test_interval_disagree",
                    method=method,
                    significant=rejects,
                    null=result.null,
                    why="against" if test.looks_away else why,
                    one_sided=test.is_one_sided,
                    unsaid=result if main.builds_on else None,
                )
            )
    return found


def e_value(analysis: TableAnalysis[Any]) -> list[Message]:
    """It has no place where the strata, not one ratio, are the result."""
    if "e_value" not in analysis.results or (result := analysis.estimate("e_value")).estimate in (None, 1):
        return []
    if (found := analysis.finding("effect_modification")) and found.message.facts.get("leads"):
        return []
    span = {None: "none", 1: "includes"}.get(cast(Any, result.extras["limit"]), "excludes")
    return [Message("measures.e_value", result=result, span=span)]
