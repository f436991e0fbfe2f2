"""The sections for one table of independent subjects."""

from collections.abc import Sequence

from studyreport.designs.common import estimates
from studyreport.designs.common.contrasts import level_of, write_requested_contrasts
from studyreport.designs.common.counts import comparison_words, write_bars, write_conditional, write_counts, write_joint
from studyreport.designs.common.plan_section import contrast_methods, paper_measures, paper_test, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, large_sample, write_test, write_tests
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.common.trends import trend_facts
from studyreport.designs.independent.concluding import meaning
from studyreport.designs.independent.data import Subjects
from studyreport.designs.independent.planning import USUAL_TESTS
from studyreport.designs.independent.selection import write_selection
from studyreport.document.calculations import write_terms, write_working
from studyreport.document.naming import tag
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.chi_square import expected_terms
from studyreport.methods.estimands import NUMBER_NEEDED
from studyreport.methods.method import Method
from studyreport.methods.probability import joint_of, worked_cell
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Listing
from studyreport.planner.analysis import TableAnalysis
from studyreport.working.steps import Terms

_MOST_CONTRASTS_WORKED = 5


def write_sections(writer: Writer, analysis: TableAnalysis[Subjects]) -> None:
    table = analysis.data
    writer.say(f"data.{table.design.id}", comparison_words(table))
    write_counts(writer, table)
    write_bars(writer, table)
    if table.design.fixes == "total":
        _write_distributions(writer, table)
    write_plan(writer, analysis, paper_paragraph(analysis))
    write_analysis(writer, analysis)


def _write_distributions(writer: Writer, table: TwoWay) -> None:
    writer.heading(2, "headings.distributions")
    if writer.worked:
        i, j = next((i, j) for i, counts in enumerate(table.counts) for j, count in enumerate(counts) if count)
        row, column = (tag(side, side.levels[index]) for side, index in zip(table.sides, (i, j), strict=True))
        writer.say(Message("data.distributions_example", row=row, column=column), role="introduction")
        write_working(writer, worked_cell(table, i, j))
    write_joint(writer, joint_of(table))
    write_conditional(writer, joint_of(table))


def write_analysis(writer: Writer, analysis: TableAnalysis[Subjects]) -> None:
    plan = analysis.plan
    if not plan.choices:
        return
    if not analysis.data.varies:
        writer.heading(1, "headings.measures")
        write_notation(writer, analysis.data)
        write_own_measures(writer, analysis, plan.methods("measure"))
        return
    writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
    write_notation(writer, analysis.data)
    items = analysis.primary_test.items if analysis.primary_test else ()
    shows_expected = any(isinstance(item, Terms) and item.caption.endswith("cells") for item in items)
    expected = None if shows_expected else expected_terms(analysis.data)
    write_tests(writer, analysis, plan.methods("test"), framing, "tests.outcomes_axis", expected)
    for check in plan.methods("check"):
        write_test(writer, check, analysis.test(check.id), analysis.table.alpha, hypotheses("tests.{}_departure"))
    write_follow_ups(writer, analysis)
    writer.heading(1, "headings.measures")
    if analysis.contrasts:
        _write_contrasts(writer, analysis)
    write_own_measures(writer, analysis, plan.methods("measure"))
    estimates.write_measures_forest(writer, analysis)
    write_selection(writer, analysis)
    family = [plan.lead_method.family] if plan.lead_method else []
    usual = [*USUAL_TESTS, "z_proportions", "z_exposed_events", "fisher", "fisher_midp", *family]
    estimates.write_cross_check(writer, analysis, usual)


def write_notation(writer: Writer, table: TwoWay) -> None:
    if writer.worked and table.is_two_by_two:
        writer.say(Message("data.notation", c=table.cells, rows=table.exposure.levels, columns=table.outcome.levels))


def paper_paragraph(analysis: TableAnalysis[Subjects]) -> list[Words]:
    plan = analysis.plan
    method = analysis.statement.test
    if method is None:
        return [paper_measures(plan.unasked("measure"))] if plan.choices else []
    further = [
        other for other in plan.unasked("test", "check", "follow-up") if other not in (method, METHODS["e_value"])
    ]
    return [
        paper_test(analysis, sparse=bool(analysis.finding("small_expected")), method=method),
        Message("plan.paper_further", methods=further),
        paper_measures(plan.unasked("measure")),
        Message("plan.paper_contrasts", methods=contrast_methods(plan)),
    ]


def framing(analysis: TableAnalysis[TwoWay], method: Method) -> Framing:
    table = analysis.data
    test = analysis.test(method.id)
    topic = "trend" if method.order else "many"
    if table.is_two_by_two:
        topic = "two"
    stated = hypotheses(f"tests.{{}}_{topic}", alternative=test.alternative, **trend_facts(table, test))
    return large_sample(stated, test, table.occupied.expected, analysis.table)


def write_follow_ups(writer: Writer, analysis: TableAnalysis[TwoWay], among: Sequence[Method] | None = None) -> None:
    for method in analysis.plan.methods("follow-up"):
        result = analysis.results.get(method.id)
        if not isinstance(result, Listing) or (among is not None and method not in among):
            continue
        writer.cite(method)
        writer.heading(2, Message("headings.method", method=method))
        if result.reason:
            writer.say(result.reason)
            continue
        writer.say(f"methods.{method.id}", *result.notes)
        for terms in result.items:
            assert isinstance(terms, Terms)
            write_terms(writer, terms)
        writer.say(*filter(None, [result.summary]))


def write_own_measures(writer: Writer, analysis: TableAnalysis[TwoWay], methods: Sequence[Method]) -> None:
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        words = [meaning(analysis, method)]
        words += analysis.said("common_outcome") if method == analysis.plan.first_of("odds_ratio") else []
        estimates.write_estimate(writer, method, analysis.estimate(method.id), words)


def _write_contrasts(writer: Writer, analysis: TableAnalysis[TwoWay]) -> None:
    table = analysis.data
    parts = [part for part in analysis.contrasts if part.plan.lead]
    writer.heading(2, "headings.contrasts")
    if not parts:
        writer.say("measures.no_contrasts")
        return
    planned = [choice.method for choice in parts[0].plan.worked("measure") if choice.role != "requested"]
    main = parts[0].plan.primary("measure")
    columns = [method for method in planned if method.estimand != NUMBER_NEEDED or method == main]
    body = []
    for part in analysis.contrasts:
        methods = [part.plan.first_of(column.family) for column in columns]
        own = zip(columns, methods, strict=True)
        entries = [estimates.estimate_cell(writer, c, part.estimate(m.id) if m else None) for c, m in own]
        body.append([cell(level_of(part)), *entries])
    head = [cell(table.exposure.name), *(writer.label("measure_heading", method=m, unit=m.unit) for m in columns)]
    used = [m for column in columns for part in parts if (m := part.plan.first_of(column.family))]
    writer.cite(*used)
    note = Message("measures.contrasts_note", methods=[method for method in dict.fromkeys(used) if method.variant])
    writer.table("measures.contrasts", [head], body, "l" + "r" * len(columns), note=note)
    lead = METHODS[str(parts[0].plan.lead)]
    labels = [level_of(part) for part in analysis.contrasts]
    levels = zip(labels, analysis.contrasts, strict=True)
    intervals = [estimates.interval_of(writer.prose, label, lead, part.lead) for label, part in levels]
    null = parts[0].estimate(lead.id).null
    estimates.write_forest(
        writer, intervals, null, Message("measures.named_axis", method=lead, null=null), "measures.contrasts"
    )
    if writer.worked:
        _work_contrasts(writer, parts)
    write_requested_contrasts(writer, analysis, works_first=False)


def _work_contrasts(writer: Writer, parts: Sequence[TableAnalysis[TwoWay]]) -> None:
    """The leading measure for each level, and the other measures for the first."""
    if len(parts) > _MOST_CONTRASTS_WORKED:
        writer.say("measures.first_contrast_only")
        parts = parts[:1]
    for part in parts:
        methods = part.plan.methods("measure")
        label = " against ".join(part.data.exposure.levels)
        work_part(writer, part, label, methods if part is parts[0] else methods[:1])


def work_part(writer: Writer, part: TableAnalysis[TwoWay], label: str, methods: Sequence[Method]) -> None:
    """Measures of a 2×2 table that is a contrast or a stratum."""
    with writer.about(part.table):
        for index, method in enumerate(methods):
            writer.heading(3, Message("headings.part", method=method, label=label))
            if not index:
                writer.say(Message("data.short_notation", c=part.data.cells), role="introduction")
            estimates.write_estimate(writer, method, part.estimate(method.id), [meaning(part, method)])
