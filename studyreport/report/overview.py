"""What opens a file with several tables: one line for each, and a forest plot of those that share a measure."""

from studyreport.designs.common.estimates import interval_of, write_forest
from studyreport.designs.common.significance import p_cell
from studyreport.designs.registry import shape_of
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message, sentence_names
from studyreport.methods.method import Method
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.paper.contents import paper_of
from studyreport.report.paper.results_table import write_results_table
from studyreport.study.model import Data


def write_overview(writer: Writer, analysis: StudyAnalysis) -> None:
    paper = paper_of(analysis)
    shapes = [shape_of(table) for table in analysis.study.tables]
    if any(shape is not shapes[0] for shape in shapes) or not shapes[0].write_overview(writer, analysis.tables):
        if paper and not paper.of_everyone:
            write_results_table(writer, paper.tables)
        else:
            _write_table(writer, analysis)
    # A paper has already opened with the cautions of all its tables.
    if not paper:
        of_the_file = ("similar_levels", *sentence_names("doubts"))
        said = (message for part in analysis.tables for code in of_the_file for message in part.said(code))
        writer.bullets({writer.prose.plain(message): message for message in said}.values(), "cautions")
    _write_forests(writer, analysis)


def _main_result(prose: Prose, analysis: TableAnalysis[Data]) -> list[Cell]:
    """The name of what stands for a table, and its value."""
    found = analysis.statement
    if found.measure:
        result = analysis.estimate(found.measure.id)
        name = prose.text("labels.measure", method=found.measure, result=result)
        return [Cell(name), Cell(prose.text("labels.overview_estimate", result=result, unit=found.measure.unit))]
    if found.span:
        return [Cell(prose.text("labels.span_title", **found.span.facts)), Cell(prose.text(found.span))]
    if found.figures:
        return [Cell(prose.text(found.figures[0].label)), Cell(prose.text(found.figures[0].value))]
    if found.is_by_stratum:
        return [Cell(prose.text("labels.differs_by_stratum")), cell(NO_VALUE)]
    return [cell(NO_VALUE), cell(NO_VALUE)]


def _write_table(writer: Writer, analysis: StudyAnalysis) -> None:
    body = []
    tests: dict[Method, list[str]] = {}
    for part in analysis.tables:
        table = part.table
        found = part.statement
        size = cell(amounts.count(table.data.total) if table.design.unit else NO_VALUE)
        p = p_cell(writer, None if found.is_by_stratum else found.evidence, table.test_level)
        body.append([cell(table.title), size, *_main_result(writer.prose.about(table), part), p])
        if found.tested_by and not found.is_by_stratum:
            tests.setdefault(found.tested_by, []).append(table.title)
    head = [writer.label(key) for key in ("overview_table", "overview_size", "overview_measure", "overview_value", "p")]
    used = [Message("plan.used_for", method=method, titles=titles) for method, titles in tests.items()]
    with writer.about(analysis.tables[0].table):
        writer.table("data.overview", [head], body, "lrlrr", note=Message("data.overview_note", used=used))
    for part in analysis.tables:
        if bias := part.finding("selection_bias"):
            with writer.about(part.table):
                writer.say(Message("data.overview_finding", title=part.table.title), bias.message)


def _row_label(writer: Writer, analysis: TableAnalysis[Data]) -> str:
    return writer.prose.about(analysis.table).plain("data.overview_row", title=analysis.table.title)


def _write_forests(writer: Writer, analysis: StudyAnalysis) -> None:
    sharing: dict[tuple[str, float], list[tuple[TableAnalysis[Data], Method]]] = {}
    for part in analysis.tables:
        measure = part.statement.measure
        is_plotted = measure and (measure.scale == "ratio" or measure.is_in_points)
        if measure and is_plotted and part.estimate(measure.id).null is not None:
            sharing.setdefault((measure.quantity_in(part.table.design), part.table.alpha), []).append((part, measure))
    for (quantity, _), members in sharing.items():
        if len(members) > 1:
            first, measure = members[0]
            with writer.about(first.table):
                rows = [
                    interval_of(writer.prose, _row_label(writer, part), m, part.estimate(m.id)) for part, m in members
                ]
                null = first.estimate(measure.id).null
                axis = Message("measures.quantity_axis", quantity=quantity, null=null)
                write_forest(writer, rows, null, axis, Message("data.overview_forest", quantity=quantity))
