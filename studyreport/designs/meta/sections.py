"""The sections of a meta-analysis."""

from dataclasses import replace
from itertools import filterfalse

from studyreport.designs.common import estimates
from studyreport.designs.common.counts import comparison_words
from studyreport.designs.common.plan_section import paper_measures, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_test, write_tests
from studyreport.designs.meta.concluding import meaning, spread
from studyreport.designs.meta.data import Review, Sheet, Studies, is_random, random_method
from studyreport.designs.meta.exploring import exploring_methods, write_explored
from studyreport.designs.meta.forest import write_forest
from studyreport.designs.meta.planning import (
    FEW_STUDIES,
    common_method,
    is_too_narrow,
    pooled_studies,
    q_test,
    scale_in,
)
from studyreport.document import amounts
from studyreport.document.calculations import MOST_ROWS, cut_note
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.study_effects import Means
from studyreport.planner.analysis import TableAnalysis
from studyreport.working.numbers import AS_GIVEN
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


def write_sheet(writer: Writer, sheet: Sheet) -> None:
    """As it was given, with the reference group last."""
    names = list(type(sheet.studies[0][1])._fields)
    heads = [writer.words(f"review.head_{name}") for name in names]
    head = [[writer.words("review.study"), *heads]]
    if sheet.form == "means":
        head = [[cell(""), *(cell(level, span=len(names)) for level in sheet.exposure.levels)], [*head[0], *heads]]
    body = []
    for label, study in sheet.studies[:MOST_ROWS]:
        values = [each[group] for group in (0, 1) for each in study] if isinstance(study, Means) else study
        body.append([cell(label), *(cell(amounts.number(value, AS_GIVEN)) for value in values)])
    caption = Message("review.caption", method=sheet.common(sheet.scale))
    writer.table(caption, head, body, "l" + "r" * (len(body[0]) - 1), note=cut_note(len(body), len(sheet.studies)))


def _write_data(writer: Writer, data: Review) -> None:
    if isinstance(data, Studies):
        writer.say("data.meta-analysis", comparison_words(data))
        write_given(writer, data, captioned=True)
    elif isinstance(data, Sheet):
        writer.say("review.about")
        write_sheet(writer, data)


def framing(analysis: TableAnalysis[Review], method: Method) -> Framing:
    size = len(pooled_studies(analysis.table))
    is_mean = bool(method.builds_on) and is_random(analysis.plan.lead_method)
    stated = hypotheses("meta.{}_hypothesis", alternative=analysis.test(method.id).alternative, mean=is_mean)
    return Framing(stated, Message("meta.conditions", size=size, few=size < FEW_STUDIES), size >= FEW_STUDIES)


def _was_worked_for_q(item: Item) -> bool:
    if isinstance(item, Terms):
        return item.caption != "random_weights"
    return isinstance(item, Step) and item.result.name in ("W", "Y", "M", "Q")


def write_sections(writer: Writer, analysis: TableAnalysis[Review]) -> None:
    plan = analysis.plan
    found = analysis.statement
    _write_data(writer, analysis.data)
    write_forest(writer, analysis)
    planned = plan.unasked("measure")
    planned = [method for method in planned if analysis.estimate(method.id).estimate is not None]
    facts = {"padded": bool(analysis.finding("zero_cell")), "left_out": bool(analysis.finding("uninformative_strata"))}
    facts["several"] = len(pooled_studies(analysis.table)) > 1
    paper = Message(
        "meta.paper",
        test=found.test and analysis.test(found.test.id),
        method=found.test,
        is_tested=bool(found.evidence),
        narrow=bool(found.set_aside),
        **facts,
    )
    write_plan(writer, analysis, [paper_measures(planned), paper, exploring_methods(analysis)])
    writer.heading(1, "meta.agreement_heading")
    writer.say(*(["meta.notation"] if writer.worked else []))
    for method in (each for each in plan.methods("check") if each.id != "egger"):
        compared = method.estimand or scale_in(analysis.table)
        stated = hypotheses("meta.{}_homogeneity", quantity=compared.name.format(**analysis.table.design.terms))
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
        elif isinstance(analysis.data, Sheet) and method == common_method(analysis.table) and writer.worked:
            writer.say("review.fixed_working", role="introduction")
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
    if tests:
        writer.heading(1, Message("headings.tests", several=len(tests) > 1))
        writer.say(*(["meta.other_test"] if found.set_aside else []))
        write_tests(writer, analysis, tests, framing, "strata.outcomes_axis")
    write_explored(writer, analysis)
    estimates.write_cross_check(writer, analysis, estimates.of_estimand(scale_in(analysis.table), adjusted=True))
