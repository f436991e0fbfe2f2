"""What a sample with weights, clusters or strata comes to, in words."""

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.levels import MOST_NAMED, groups_in_words, listed_order
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.verdict import cause, comparative_answer, verdict
from studyreport.designs.survey.planning import Analysis, is_adjusted, own_measure
from studyreport.document.naming import in_group, quoted
from studyreport.language.wording import Message
from studyreport.methods.estimands import RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.survey import MODELLED
from studyreport.planner.statement import AdjustedFor, Headline, Portrayal


def facts_of(part: Analysis) -> dict[str, object]:
    """Of one group."""
    (sums,) = part.data.sums
    return {"result": part.lead, "unit": own_measure(part.data).unit, "size": sums.size, "events": sums.events}


def portrayal(analysis: Analysis) -> Portrayal | None:
    if not analysis.groups:
        return None
    exposure = analysis.data.sides[0]
    rows = listed_order(exposure)
    if ranges := len(rows) > MOST_NAMED:
        rows.sort(key=lambda row: analysis.data.sums[row].mean)
        rows = [rows[0], rows[-1]]
    facts = list(map(facts_of, analysis.groups))
    parts = [Message("survey.in_group", where=in_group(exposure, exposure.levels[row]), **facts[row]) for row in rows]
    cells = [[Message("survey.counts", **each), Message("survey.figure", **each)] for each in facts]
    return Portrayal(
        Message("survey.groups", parts=parts, ranges=ranges),
        headings=("survey.counts_heading", "survey.figure_heading"),
        cells=dict(zip(exposure.levels, cells, strict=True)),
        follow_up=[Message("survey.scheme")],
    )


def headline(analysis: Analysis) -> Headline:
    data = analysis.data
    terms = data.sampled.covariates
    if not terms:
        return Headline(analysis.plan.lead_method, analysis.plan.primary("test"), span=span_of(analysis))
    linear = tuple(term.name for term in terms if not term.levels)
    is_made = is_adjusted(data)
    adjustment = AdjustedFor(tuple(term.name for term in terms), MODELLED, is_made, linear, data.is_mutual)
    leading = analysis if is_made else analysis.by_crude_plans()
    return Headline(
        leading.plan.lead_method,
        leading.plan.primary("test"),
        span=span_of(leading),
        gloss=None if is_made else Message("adjusted.only_crude"),
        is_adjusted=is_made,
        adjustment=adjustment,
        falls_back=not is_made,
    )


def meaning(analysis: Analysis, method: Method) -> Message:
    if len(analysis.data.shown) == 1:
        return Message("survey.alone", **facts_of(analysis))
    names = [quoted(term.name) for term in analysis.data.sampled.covariates]
    return stated(analysis, method, "survey.compared", names=names)


def design_effects(analysis: Analysis) -> list[Message]:
    said = []
    for name in ("design_effect", "icc"):
        if name in analysis.results and (result := analysis.estimate(name)).estimate is not None:
            said.append(Message(f"survey.{name}", result=result))
    return said


def conclusion(analysis: Analysis) -> list[Message]:
    found = analysis.statement
    if not analysis.groups:
        return [meaning(analysis, own_measure(analysis.data)), Message("survey.scheme")]
    shown = analysis.leading
    said = [Message("adjusted.failed")] if found.falls_back else []
    said.append(Message("conclusion.groups", risks=groups_in_words(analysis)))
    if found.effect:
        said += [meaning(analysis, found.effect), *verdict(shown)]
    else:
        said += [*verdict(shown), *named_contrasts(shown, most=4), *contrasts_at_odds(shown)]
    return [*said, Message("survey.allowed"), *cause(analysis)]


def answer(analysis: Analysis) -> list[Message]:
    return comparative_answer(analysis.leading) if analysis.groups else conclusion(analysis)[:1]


def afterword(analysis: Analysis) -> list[Message]:
    found = analysis.statement
    further = (method for method in analysis.plan.further("measure") if method.estimand == RISK_DIFFERENCE)
    absolute = [
        each for each in further if each.adjusted == found.is_adjusted and analysis.estimate(each.id).has_interval
    ]
    return [*(meaning(analysis, method) for method in absolute), *design_effects(analysis)]


def limits(analysis: Analysis) -> list[Message]:
    if not analysis.groups:
        return []
    return [Message("adjusted.limits")] if analysis.statement.is_adjusted else design_limits(analysis)
