"""The sections of a sample with weights, clusters or strata."""

from studyreport.designs.common import estimates
from studyreport.designs.common.contrasts import level_of
from studyreport.designs.common.plan_section import paper_measures, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.survey.planning import Analysis, own_measure
from studyreport.designs.survey.telling import design_effects, facts_of, meaning
from studyreport.document import amounts
from studyreport.document.calculations import write_working
from studyreport.document.naming import tag
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS


def _write_groups(writer: Writer, analysis: Analysis) -> None:
    method = own_measure(analysis.data)
    exposure = analysis.data.sides[0]
    has_clusters = bool(analysis.data.sampled.scheme.cluster)
    body = []
    for part in analysis.groups or (analysis,):
        clusters = [cell(amounts.count(part.data.sums[0].clusters))] if has_clusters else []
        effect = part.estimate("design_effect")
        figures = [writer.words("survey.counts", **facts_of(part)), estimates.estimate_cell(writer, method, part.lead)]
        shown = cell(amounts.NO_VALUE if effect.estimate is None else amounts.estimate(effect))
        body.append([cell(level_of(part)), *clusters, *figures, shown])
    names = [*(["clusters"] if has_clusters else []), "counts", "interval", "effect"]
    head = [cell(exposure.name), *(writer.words(f"survey.{name}_heading") for name in names)]
    writer.cite(method, METHODS["design_effect"])
    writer.table("survey.caption", [head], body, "l".ljust(len(head), "r"), note="survey.note")
    rows = [
        estimates.interval_of(writer.prose, tag(exposure, level_of(part)), method, part.lead)
        for part in analysis.groups
    ]
    estimates.write_forest(writer, rows, None, "survey.axis", "survey.plot")


def _write_contrasts(writer: Writer, analysis: Analysis) -> None:
    methods = analysis.contrasts[0].plan.methods("measure")
    for is_adjusted in dict.fromkeys(method.adjusted for method in methods):
        own = [method for method in methods if method.adjusted == is_adjusted]
        head = [cell(analysis.data.groups.name), *(writer.words("survey.column", method=method) for method in own)]
        body = [
            [
                cell(level_of(part)),
                *(estimates.estimate_cell(writer, method, part.estimate(method.id)) for method in own),
            ]
            for part in analysis.contrasts
        ]
        writer.cite(*own)
        writer.table(Message("survey.contrasts", is_adjusted=is_adjusted), [head], body, "l".ljust(len(head), "r"))
    first = analysis.leading.contrasts[0]
    if writer.worked and (lead := first.plan.lead_method):
        with writer.about(first.table):
            writer.say("survey.first_contrast", role="introduction")
            estimates.write_estimate(writer, lead, first.estimate(lead.id), [meaning(first, lead)])


def framing(analysis: Analysis, method: Method) -> Framing:
    facts = {"alternative": analysis.test(method.id).alternative, "is_adjusted": method.adjusted}
    key = "survey.{}_adjusted" if method.adjusted else "survey.{}_hypothesis"
    return Framing(hypotheses(key, **facts), Message("survey.conditions"))


def _write_design_effects(writer: Writer, analysis: Analysis) -> None:
    if said := design_effects(analysis):
        writer.heading(1, "survey.effects_heading")
    for message in said:
        writer.cite(METHODS[message.code])
        write_working(writer, analysis.results[message.code].items)
        writer.say(message)


def write_sections(writer: Writer, analysis: Analysis) -> None:
    plan = analysis.plan
    found = analysis.statement
    tests = plan.methods("test")
    writer.say("survey.about", "survey.scheme")
    _write_groups(writer, analysis)
    measures = (analysis.contrasts[0] if analysis.contrasts else analysis).plan.unasked("measure")
    paragraph = [paper_measures([each for each in measures if found.is_adjusted or not each.adjusted])]
    if found.is_adjusted and found.adjustment:
        paragraph.append(Message("survey.paper_adjusted", names=found.adjustment.names))
    if found.tested_by:
        paragraph.append(Message("survey.paper_test", method=found.tested_by, test=found.evidence))
    write_plan(writer, analysis, paragraph)
    if measures:
        writer.heading(1, "headings.measures")
        writer.say("survey.notation", *(["survey.of_models"] if found.adjustment else []))
    if analysis.contrasts:
        _write_contrasts(writer, analysis)
    estimates.write_measures(writer, analysis, plan.methods("measure"), meaning)
    if tests:
        writer.heading(1, Message("headings.tests", several=len(tests) > 1))
        write_tests(writer, analysis, tests, framing)
    _write_design_effects(writer, analysis)
