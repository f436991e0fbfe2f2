"""What opens a file with several tables: one line for each, and a forest plot of those that share a measure."""

from studyreport.analysis.model import StudyAnalysis, TableAnalysis
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.counts import NO_VALUE
from studyreport.document.estimates import interval_of, unit_of, write_forest
from studyreport.document.writer import Writer, cell
from studyreport.layouts import layout_of
from studyreport.methods.method import Method
from studyreport.report.attack import is_attack_table, write_attack_table
from studyreport.wording import Message


def write_overview(writer: Writer, analysis: StudyAnalysis) -> None:
    if is_attack_table(analysis):
        write_attack_table(writer, analysis)
    else:
        _write_table(writer, analysis)
    slips = (found.message for part in analysis.tables if (found := part.finding("similar_levels")))
    writer.bullets({writer.prose.plain(message): message for message in slips}.values(), "cautions")
    _write_forests(writer, analysis)


def _write_table(writer: Writer, analysis: StudyAnalysis) -> None:
    body = []
    for part in analysis.tables:
        table, prose = part.table, writer.prose.about(part.table)
        measure, method = layout_of(table).headline(part)
        name, estimate = cell(NO_VALUE), cell(NO_VALUE)
        if measure:
            result = part.estimate(measure.id)
            name = Cell(prose.text("labels.measure", method=measure, result=result))
            estimate = Cell(prose.text("labels.overview_estimate", result=result, unit=unit_of(measure)))
        elif part.finding("effect_modification"):
            name = Cell(prose.text("labels.differs_by_stratum"))
        p = part.test(method.id).p if method else None
        p_cell = cell(amounts.p_number(p, table.alpha) if p and method and method.kind == "test" else NO_VALUE)
        size = cell(amounts.count(table.total) if table.design.unit else NO_VALUE)
        body.append([cell(table.title), size, name, estimate, p_cell])
    head = [writer.label(key) for key in ("overview_table", "overview_size", "overview_measure", "overview_value", "p")]
    writer.table("data.overview", [head], body, "lrlrr", note="data.overview_note")
    for part in analysis.tables:
        if bias := part.finding("selection_bias"):
            with writer.about(part.table):
                writer.say(Message("data.overview_finding", title=part.table.title), bias.message)


def _write_forests(writer: Writer, analysis: StudyAnalysis) -> None:
    sharing: dict[tuple[str, float], list[tuple[TableAnalysis, Method]]] = {}
    for part in analysis.tables:
        measure = layout_of(part.table).headline(part).measure
        if (
            measure
            and part.estimate(measure.id).null is not None
            and unit_of(measure) != "%"
            and measure.family != "rate_difference"
        ):
            sharing.setdefault((measure.quantity_in(part.table.design), part.table.alpha), []).append((part, measure))
    for (quantity, _), members in sharing.items():
        if len(members) > 1:
            first, measure = members[0]
            with writer.about(first.table):
                rows = [interval_of(writer.prose, part.table.title, m, part.estimate(m.id)) for part, m in members]
                null = first.estimate(measure.id).null
                axis = Message("measures.quantity_axis", quantity=quantity, null=null)
                write_forest(writer, rows, null, axis, Message("data.overview_forest", quantity=quantity))
