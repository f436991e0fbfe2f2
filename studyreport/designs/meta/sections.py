"""The sections of a meta-analysis."""

from dataclasses import replace
from itertools import filterfalse

from studyreport.designs.common import estimates
from studyreport.designs.common.counts import comparison_words
from studyreport.designs.common.plan_section import paper_measures, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_test, write_tests
from studyreport.designs.meta.concluding import meaning, prediction, spread
from studyreport.designs.meta.planning import (
    FEW_STUDIES,
    Studies,
    is_random,
    is_too_narrow,
    pooled_studies,
    q_test,
    random_method,
)
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.calculations import MOST_ROWS, cut_note
from studyreport.document.charts import Interval
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import scale_of
from studyreport.planner.analysis import TableAnalysis
from studyreport.working.steps import Item, Step, Terms


def write_given(writer: Writer, table: Studies, captioned: bool = False) -> None:
    """A row for each study, and no total."""
    head = [
        [cell(""), *(cell(level, span=2) for level in table.exposure.levels)],
        [cell(table.stratifier.name), *[writer.label("events"), writer.label("total")] * 2],
    ]
    strata = table.strata[: MOST_ROWS if captioned else None]
    body = [
        [cell(study.label), *(cell(amounts.count(n)) for row in study.counts for n in (row[0], sum(row)))]
        for study in strata
    ]
    note = cut_note(len(strata), len(table.strata))
    writer.table("meta.caption" if captioned else "", head, body, "lrrrr", note=note)


def _write_forest(writer: Writer, analysis: TableAnalysis[Studies]) -> None:
    table = analysis.data
    prose = writer.prose
    random = random_method(analysis.table)
    weights = analysis.results[random.id].extras.get("weights")
    rows: list[Interval] = []
    shares = weights if isinstance(weights, list) else [0] * len(table.strata)
    for part, share in zip(analysis.strata, shares, strict=True):
        row = estimates.interval_of(prose, part.table.title, random, part.lead)
        text = f"{row.text} · {unmarked(amounts.percent(share))}" if share else row.text
        rows.append(row._replace(text=text, size=2 * share / max(shares) if share else 1))
    for choice in analysis.plan.worked("measure"):
        if choice.role != "requested":
            method = choice.method
            is_lead = choice.method == analysis.statement.measure
            label = prose.plain("meta.row", method=method)
            rows.append(estimates.interval_of(prose, label, method, analysis.estimate(method.id), is_lead, pooled=True))
    if predicted := prediction(analysis):
        row = estimates.interval_of(prose, prose.plain("meta.prediction_row"), random, predicted, last=True)
        rows.append(row._replace(estimate=None, text=prose.plain("labels.limits", result=predicted, unit=random.unit)))
    null = analysis.estimate(random.id).null
    own = list(dict.fromkeys(found for part in analysis.strata if (found := part.plan.primary("measure"))))
    writer.cite(*own)
    axis = Message("measures.quantity_axis", quantity=random.quantity_in(table.design), null=null)
    caption = Message("meta.forest", weighted=bool(weights), methods=own)
    estimates.write_forest(
        writer, rows, null, axis, caption, "meta.forest_heading" if weights else "labels.estimate_heading"
    )


def framing(analysis: TableAnalysis[Studies], method: Method) -> Framing:
    size = len(pooled_studies(analysis.table))
    is_mean = bool(method.builds_on) and is_random(analysis.plan.lead_method)
    stated = hypotheses("meta.{}_hypothesis", alternative=analysis.test(method.id).alternative, mean=is_mean)
    return Framing(stated, Message("meta.conditions", size=size, few=size < FEW_STUDIES), size >= FEW_STUDIES)


def _was_worked_for_q(item: Item) -> bool:
    if isinstance(item, Terms):
        return item.caption != "random_weights"
    return isinstance(item, Step) and item.result.name in ("W", "Y", "M", "Q")


def write_sections(writer: Writer, analysis: TableAnalysis[Studies]) -> None:
    table = analysis.data
    plan = analysis.plan
    found = analysis.statement
    writer.say("data.meta-analysis", comparison_words(table))
    write_given(writer, table, captioned=True)
    _write_forest(writer, analysis)
    planned = plan.unasked("measure")
    planned = [method for method in planned if analysis.estimate(method.id).estimate is not None]
    facts = {"padded": bool(analysis.finding("zero_cell")), "left_out": bool(analysis.finding("uninformative_strata"))}
    facts["several"] = len(pooled_studies(analysis.table)) > 1
    paper = Message(
        "meta.paper",
        test=found.test and analysis.test(found.test.id),
        method=found.test,
        narrow=bool(found.set_aside),
        **facts,
    )
    write_plan(writer, analysis, [paper_measures(planned), paper])
    writer.heading(1, "meta.agreement_heading")
    writer.say(*(["meta.notation"] if writer.worked else []))
    for method in plan.methods("check"):
        stated = hypotheses("meta.{}_homogeneity", quantity=method.quantity_in(table.design))
        write_test(writer, method, analysis.test(method.id), analysis.table.alpha, hypotheses=stated)
        if method == q_test(analysis.table) and analysis.test(method.id).p:
            writer.say("meta.q_is_cochrans")
    writer.heading(1, Message("headings.pooled", several=True))
    for method in plan.methods("measure"):
        result = analysis.estimate(method.id)
        is_usual = method == random_method(analysis.table)
        writer.heading(2, Message("headings.method", method=method))
        if is_usual and writer.worked and result.items:
            writer.say("meta.random_working", role="introduction")
            result = replace(result, items=tuple(filterfalse(_was_worked_for_q, result.items)))
        doubt = [Message("meta.too_narrow")] if is_too_narrow(analysis, analysis.estimate(method.id)) else []
        estimates.write_estimate(
            writer, method, result, [meaning(analysis, method), *doubt, *(spread(analysis) if is_usual else ())]
        )
    tests = [
        method
        for method in dict.fromkeys([found.test, *plan.methods("test")])
        if method and method not in found.set_aside
    ]
    writer.heading(1, Message("headings.tests", several=len(tests) > 1))
    writer.say(*(["meta.other_test"] if found.set_aside else []))
    write_tests(writer, analysis, tests, framing, "strata.outcomes_axis")
    estimates.write_cross_check(writer, analysis, estimates.of_estimand(scale_of(analysis.table), adjusted=True))
