"""The sections for a number in independent groups."""

from studyreport.designs.common import estimates
from studyreport.designs.common.contrasts import write_each_contrast, write_requested_contrasts
from studyreport.designs.common.divided_plot import pointing_to_figure
from studyreport.designs.common.figures_of_samples import write_figures, write_values
from studyreport.designs.common.levels import listed_order
from studyreport.designs.common.plan_section import contrast_methods, paper_measures, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.strips import write_strips
from studyreport.designs.means.concluding import Analysis, meaning
from studyreport.designs.means.planning import POOLED
from studyreport.document.calculations import write_working
from studyreport.document.naming import heading_tag, tag
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method


def write_figure(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    groups = []
    for row in listed_order(data.exposure):
        (centre,) = (analysis.groups[row].estimate(name) for name in analysis.groups[row].results)
        groups.append((tag(data.exposure, data.exposure.levels[row]), data.samples[row], centre))
    write_strips(writer, groups, data.outcome.title, Message("means.by_group"))


def write_in_paper(writer: Writer, analysis: Analysis) -> None:
    with pointing_to_figure(writer, "means.see_figure"):
        write_figure(writer, analysis)


def framing(analysis: Analysis, method: Method) -> Framing:
    test = analysis.test(method.id)
    topic = "ranks" if method.is_of_ranks else "means"
    stated = hypotheses(f"means.{{}}_{'trend' if method.order else topic}", alternative=test.alternative)
    fewest = min(sample.size for sample in analysis.data.samples)
    is_pooled = method.id in POOLED
    return Framing(stated, Message("means.conditions", method=method, test=test, fewest=fewest, pooled=is_pooled))


def _write_each_group(writer: Writer, analysis: Analysis) -> None:
    """Two groups are both worked; of more, the first."""
    parts = analysis.groups
    (method,) = parts[0].plan.methods("measure")
    writer.cite(method)
    writer.heading(1, "means.each_group")
    if len(parts) > 2:
        writer.say("means.first_only", role="introduction")
    for index, part in enumerate(parts):
        result = part.estimate(method.id)
        said = Message("means.own", result=result, method=method)
        with writer.about(part.table):
            if index and len(parts) > 2:
                writer.say(said)
            else:
                label = heading_tag(analysis.data.exposure, part.table.title)
                writer.heading(2, Message("means.group_heading", label=label))
                estimates.write_estimate(writer, method, result, [said])


def _paragraph(analysis: Analysis) -> list[Message]:
    plan = analysis.plan
    main = plan.primary("test")
    assert main
    measures = [choice.method for choice in plan.worked("measure") if choice.role == "measure"]
    return [
        Message("means.paper_test", method=main, test=analysis.test(main.id)),
        Message("means.paper_further", methods=[other for other in plan.unasked("test") if other != main]),
        paper_measures(measures),
        *(Message("means.paper_contrasts", method=method) for method in contrast_methods(plan)),
    ]


def write_sections(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    plan = analysis.plan
    named = [(data.exposure.levels[row], data.samples[row]) for row in listed_order(data.exposure)]
    writer.say("means.design", Message("means.comparison", has_reference=plan.lead or plan.contrasts))
    write_figures(writer, data.exposure.name, [(*each, data.units) for each in named])
    if not analysis.table.accounting:
        write_values(writer, named)
    write_figure(writer, analysis)
    write_plan(writer, analysis, _paragraph(analysis))
    _write_each_group(writer, analysis)
    tests = plan.methods("test")
    writer.heading(1, Message("headings.tests", several=len(tests) > 1))
    writer.say("means.notation", role="introduction")
    write_tests(writer, analysis, tests, framing)
    if measures := plan.methods("measure"):
        writer.heading(1, "headings.measures")
        estimates.write_measures(writer, analysis, measures, meaning)
    write_each_contrast(writer, analysis)
    write_requested_contrasts(writer, analysis)
    for method in plan.methods("follow-up"):
        result = analysis.results[method.id]
        writer.cite(method)
        writer.heading(1, Message("headings.method", method=method))
        writer.say(result.reason or "means.pairs_of_groups", role="body" if result.reason else "introduction")
        write_working(writer, result.items)
    order = ["welch", "student", "mann_whitney", "welch_anova", "anova", "kruskal_wallis", "mean_difference"]
    estimates.write_cross_check(writer, analysis, order)
