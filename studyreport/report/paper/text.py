"""What a paper says of its results, in the summary and under "Results"."""

from collections.abc import Sequence

from studyreport.designs.additions.adjustment import leading_plan
from studyreport.designs.additions.margin import decided
from studyreport.designs.common.contrasts import contrasts_at_odds, level_of, named_contrasts
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.stratification import by_stratum, is_modified
from studyreport.designs.common.verdict import verdict
from studyreport.designs.registry import conclusion_of
from studyreport.document.naming import quoted
from studyreport.labels import answers_of
from studyreport.language.wording import Message
from studyreport.methods.estimands import RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.report.paper.lines import Analysis, Column, has_adjusted_estimates, is_adjusted, method_in, test_of


def p_of(analysis: Analysis) -> float | None:
    return analysis.test(method.id).p if (method := test_of(analysis)) else None


def is_significant(analysis: Analysis) -> bool:
    return bool((method := test_of(analysis)) and analysis.test(method.id).rejects(analysis.table.alpha))


def _shown(analysis: Analysis) -> Analysis:
    """Where a model has no fit, its contrasts are the crude ones."""
    if (plan := leading_plan(analysis)) is analysis.plan:
        return analysis
    crude = tuple(TableAnalysis(leading_plan(part), part.results) for part in analysis.contrasts)
    return TableAnalysis(plan, analysis.results, contrasts=crude, stated=analysis.stated)


def _estimate_facts(analysis: Analysis, method: Method) -> dict[str, object]:
    return {"method": method, "result": analysis.estimate(method.id), "kind": _kind(analysis, method)}


def _kind(analysis: Analysis, method: Method) -> str:
    """Beside a model that gives no estimate, a method that keeps to matched sets is the crude one."""
    if not is_adjusted(analysis):
        return ""
    return "adjusted" if method.adjusted and has_adjusted_estimates(analysis) else "crude"


def _test_facts(analysis: Analysis) -> dict[str, object]:
    method = test_of(analysis)
    test = analysis.test(method.id) if method else None
    return {"p": test and test.p, "one_sided": bool(test and test.is_one_sided), "trend": bool(method and method.order)}


def result_of(analysis: Analysis) -> list[Message]:
    """One outcome: each group's figure, then the estimate and p."""
    found, figures = analysis.statement, groups_in_words(analysis)
    opening = [Message("conclusion.groups", risks=figures)] if figures else []
    if is_modified(analysis):
        return [*opening, *by_stratum(analysis)]
    if analysis.contrasts:
        shown = _shown(analysis)
        if shown is not analysis:
            opening.insert(0, Message("adjusted.failed"))
        decision = verdict(shown)
        return [*opening, *named_contrasts(shown, most=4), *decision, *contrasts_at_odds(shown)]
    lead = found.measure if found.measure and found.measure.scale != "other" else _shown(analysis).plan.lead_method
    if lead is None or figures is None or analysis.estimate(lead.id).estimate is None:
        return conclusion_of(analysis)
    facts = _estimate_facts(analysis, lead) | ({"p": None} if analysis.table.margin else _test_facts(analysis))
    said = [Message("paper.result", figures=figures, **facts), *analysis.said("test_interval_disagree")]
    crude = method_in(analysis, Column(lead.estimand, False)) if facts["kind"] == "adjusted" and lead.estimand else None
    if crude and analysis.estimate(crude.id).estimate is not None:
        before = Message(
            "paper.result", figures=figures, p=None, **_estimate_facts(analysis, crude) | {"kind": "crude"}
        )
        said[:1] = [before, Message("paper.after", **facts)]
    return said + (decided(analysis) if analysis.table.margin else [])


def in_brief(message: Message) -> Message:
    """A risk difference needs no long sentence just after the risks themselves."""
    method = message.facts.get("method")
    is_difference = isinstance(method, Method) and method.estimand == RISK_DIFFERENCE
    return Message("paper.absolute", **message.facts) if is_difference else message


def exposure_of(analysis: Analysis) -> list[Message]:
    """One of several exposures, in a form that needs no grammar of its name."""
    shown, exposure, name = _shown(analysis), analysis.data.sides[0], quoted(analysis.table.title)
    if is_modified(analysis):
        return by_stratum(analysis)
    parts = [part for part in shown.contrasts or [shown] if part.lead and part.lead.estimate is not None]
    if not parts or (lead := parts[0].plan.lead_method) is None:
        return [Message("paper.nothing", name=name)]
    estimates = [Message("paper.level", label=level_of(part), result=part.lead, unit=lead.unit) for part in parts]
    facts = _estimate_facts(parts[0], lead) | _test_facts(analysis) | {"name": name, "estimates": estimates}
    facts["kind"] = _kind(analysis, lead)
    reference = exposure.levels[exposure.focus]
    facts["is_yes"] = answers_of(exposure.levels) == [True, False]
    said = Message(
        "paper.exposure",
        reference=reference,
        label=level_of(parts[0]),
        many=bool(analysis.contrasts),
        **facts,
    )
    return [said, *analysis.said("test_interval_disagree")]


def overall(tables: Sequence[Analysis]) -> Message:
    """Which of several tables show an association."""
    found = [quoted(analysis.table.title) for analysis in tables if is_significant(analysis)]
    is_one_outcome = len({analysis.data.sides[1] for analysis in tables}) == 1
    is_of_exposures = is_one_outcome and all(analysis.table.is_one_of_many for analysis in tables)
    is_all_adjusted = all((method := test_of(each)) and method.adjusted and is_adjusted(each) for each in tables)
    facts = {"size": len(tables), "is_all": len(found) == len(tables), "adjusted": is_all_adjusted}
    return Message("paper.overall", found=found, exposures=is_of_exposures, **facts)
