"""The sections for one table of independent subjects."""

from collections.abc import Sequence

from studyreport.analysis.model import TableAnalysis
from studyreport.document.calculations import write_terms
from studyreport.document.counts import write_bars, write_counts, write_distributions
from studyreport.document.estimates import (
    estimate_cell,
    interval_of,
    unit_of,
    write_cross_check,
    write_estimate,
    write_forest,
    write_measures_forest,
)
from studyreport.document.planning import write_plan
from studyreport.document.significance import Framing, write_tests
from studyreport.document.writer import Words, Writer, cell
from studyreport.layouts.independent.concluding import ORDERED_TESTS, meaning, trend_facts
from studyreport.layouts.independent.planning import sparseness
from studyreport.layouts.independent.selection import write_selection
from studyreport.layouts.requested import write_requested_contrasts
from studyreport.methods.cells import Cells, expected_counts, supports_chi_square
from studyreport.methods.chi_square import expected_terms
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Listing
from studyreport.study.model import Table
from studyreport.wording import Message
from studyreport.working.steps import Terms

_MOST_CONTRASTS_WORKED = 5
_USUAL_TESTS = ("pearson", "yates", "mh_chi_square", "likelihood_ratio", "z_proportions", "z_exposed_events")


def write_sections(writer: Writer, analysis: TableAnalysis) -> None:
    write_data(writer, analysis)
    write_plan(writer, analysis.plan, paper_paragraph(analysis))
    write_analysis(writer, analysis)


def write_data(writer: Writer, analysis: TableAnalysis) -> None:
    table = analysis.table
    writer.say(f"data.{table.design.id}", comparison_words(table))
    write_counts(writer, table)
    write_bars(writer, table)
    if analysis.distributions:
        write_distributions(writer, table, analysis.distributions)


def write_analysis(writer: Writer, analysis: TableAnalysis) -> None:
    table, plan = analysis.table, analysis.plan
    if not plan.choices:
        return
    writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
    write_notation(writer, table)
    _write_tests(writer, analysis)
    write_follow_ups(writer, analysis)
    writer.heading(1, "headings.measures")
    if analysis.contrasts:
        _write_contrasts(writer, analysis)
    write_measures(writer, analysis, [choice.method for choice in plan.worked("measure")])
    write_measures_forest(writer, analysis)
    if table.source:
        write_selection(writer, analysis)
    family = [method.id for method in METHODS.values() if plan.lead and method.family == METHODS[plan.lead].family]
    write_cross_check(writer, analysis, [*_USUAL_TESTS, "fisher", "fisher_midp", *family])


def comparison_words(table: Table) -> Message:
    label = table.outcome.levels[table.outcome.focus]
    return Message("data.comparison", rows=table.shape[0], columns=table.shape[1], label=label)


def write_notation(writer: Writer, table: Table) -> None:
    if writer.worked and table.is_two_by_two:
        writer.say(Message("data.notation", c=Cells(table), rows=table.exposure.levels, columns=table.outcome.levels))


def paper_paragraph(analysis: TableAnalysis) -> list[Words]:
    plan, method, test = analysis.plan, analysis.plan.primary("test"), analysis.primary_test
    if method is None or test is None:
        return []
    planned = [
        choice.method
        for choice in plan.worked("test", "measure", "follow-up")
        if choice.role != "requested" and choice.method.id != "e_value"
    ]
    leads = [part.choices[part.lead].method for part in plan.contrasts if part.lead]
    return [
        Message("plan.paper_test", method=method, test=test, sparse=bool(analysis.finding("small_expected"))),
        Message(
            "plan.paper_further", methods=[other for other in planned if other.kind != "measure" and other != method]
        ),
        Message("plan.paper_measures", methods=[other for other in planned if other.kind == "measure"]),
        Message("plan.paper_contrasts", methods=list(dict.fromkeys(leads))),
    ]


def framing(analysis: TableAnalysis, method: Method) -> Framing:
    table, test = analysis.table, analysis.test(method.id)
    topic = "two" if table.is_two_by_two else "trend" if method.id in ORDERED_TESTS else "many"
    facts = {"alternative": test.alternative, **trend_facts(table)}
    large = supports_chi_square(expected_counts(table.occupied))
    conditions = Message("tests.conditions", exact=test.critical is None, large=large, **sparseness(table))
    return Framing([Message(f"tests.{side}_{topic}", **facts) for side in ("null", "alternative")], conditions, large)


def _write_tests(writer: Writer, analysis: TableAnalysis) -> None:
    items = analysis.primary_test.items if analysis.primary_test else ()
    shows_expected = any(isinstance(item, Terms) and item.caption.endswith("cells") for item in items)
    expected = None if shows_expected else expected_terms(analysis.table)
    methods = [choice.method for choice in analysis.plan.worked("test")]
    write_tests(writer, analysis, methods, framing, "tests.outcomes_axis", expected)


def write_follow_ups(writer: Writer, analysis: TableAnalysis, among: Sequence[Method] | None = None) -> None:
    for choice in analysis.plan.worked("follow-up"):
        method, result = choice.method, analysis.results.get(choice.method.id)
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
        writer.say(Message(f"tests.{method.id}", **result.extras))


def write_measures(writer: Writer, analysis: TableAnalysis, methods: Sequence[Method]) -> None:
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        words = [meaning(analysis, method)]
        if method == analysis.plan.first_of("odds_ratio") and (common := analysis.finding("common_outcome")):
            words.append(common.message)
        write_estimate(writer, method, analysis.estimate(method.id), words)


def _write_contrasts(writer: Writer, analysis: TableAnalysis) -> None:
    table, parts = analysis.table, [part for part in analysis.contrasts if part.plan.lead]
    writer.heading(2, "headings.contrasts")
    if not parts:
        writer.say("measures.no_contrasts")
        return
    planned = [choice.method for choice in parts[0].plan.worked("measure") if choice.role != "requested"]
    columns = [method for method in planned if method.family != "nnt" or method == parts[0].plan.primary("measure")]
    body = []
    for part in analysis.contrasts:
        methods = [part.plan.first_of(column.family) for column in columns]
        entries = [
            estimate_cell(writer, c, part.estimate(m.id) if m else None) for c, m in zip(columns, methods, strict=True)
        ]
        body.append([cell(part.table.exposure.levels[0]), *entries])
    head = [cell(table.exposure.name), *(writer.label("measure_heading", method=m, unit=unit_of(m)) for m in columns)]
    used = [m for column in columns for part in parts if (m := part.plan.first_of(column.family))]
    writer.cite(*used)
    note = Message("measures.contrasts_note", methods=[method for method in dict.fromkeys(used) if method.variant])
    writer.table("measures.contrasts", [head], body, "l" + "r" * len(columns), note=note)
    lead = METHODS[str(parts[0].plan.lead)]
    labels = [part.table.exposure.levels[0] for part in analysis.contrasts]
    intervals = [
        interval_of(writer.prose, label, lead, part.lead)
        for label, part in zip(labels, analysis.contrasts, strict=True)
    ]
    null = parts[0].estimate(lead.id).null
    write_forest(writer, intervals, null, Message("measures.named_axis", method=lead, null=null), "measures.contrasts")
    if writer.worked:
        _work_contrasts(writer, parts)
    write_requested_contrasts(writer, analysis, works_first=False)


def _work_contrasts(writer: Writer, parts: Sequence[TableAnalysis]) -> None:
    """The leading measure for each level, and the other measures for the first."""
    if len(parts) > _MOST_CONTRASTS_WORKED:
        writer.say("measures.first_contrast_only")
        parts = parts[:1]
    for part in parts:
        methods = [choice.method for choice in part.plan.worked("measure")]
        label = " against ".join(part.table.exposure.levels)
        work_part(writer, part, label, methods if part is parts[0] else methods[:1])


def work_part(writer: Writer, part: TableAnalysis, label: str, methods: Sequence[Method]) -> None:
    """Measures of a 2×2 table that is a contrast or a stratum."""
    with writer.about(part.table):
        for index, method in enumerate(methods):
            writer.heading(3, Message("headings.part", method=method, label=label))
            if not index:
                writer.say(Message("data.short_notation", c=Cells(part.table)), role="introduction")
            write_estimate(writer, method, part.estimate(method.id), [meaning(part, method)])
