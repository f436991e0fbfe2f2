"""The parts of a table's report that are the same for every layout."""

from studyreport.analysis.model import TableAnalysis
from studyreport.document import amounts
from studyreport.document.blocks import Cell, KeyFigure, KeyFigures
from studyreport.document.calculations import write_working
from studyreport.document.estimates import key_figure
from studyreport.document.writer import Writer, cell
from studyreport.labels import tidy
from studyreport.layouts import layout_of
from studyreport.methods.registry import METHODS
from studyreport.report.names import Name, names_in
from studyreport.study.model import Accounting, Table
from studyreport.wording import Message, spans, verbatim

_MOST_CHARACTERS_QUOTED = 40


def conclusion_of(analysis: TableAnalysis) -> list[Message]:
    return layout_of(analysis.table).conclusion(analysis)


def write_summary(writer: Writer, analysis: TableAnalysis) -> None:
    table, prose, conclusion = analysis.table, writer.prose, conclusion_of(analysis)
    if table.question:
        writer.say(Message("data.question", question=table.question))
    writer.say(*conclusion, role="lead")
    measure, method = layout_of(table).headline(analysis)
    measures = [measure, *layout_of(table).companions(analysis)] if measure else []
    figures = [key_figure(prose, each, analysis.estimate(each.id)) for each in measures]
    if method and (test := analysis.test(method.id)).p:
        name = prose.text("labels.test_name", method=method, test=test)
        figures.append(KeyFigure(prose.text("labels.p_value"), spans(amounts.p_number(test.p, table.alpha)), name))
    if table.design.unit:
        size = verbatim(amounts.count(table.total))
        figures.append(KeyFigure(prose.text("labels.size", table=table), size, prose.text("labels.shape", table=table)))
    if figures:
        writer.blocks.append(KeyFigures(tuple(figures)))
    write_cautions(writer, analysis)


def write_cautions(writer: Writer, analysis: TableAnalysis) -> None:
    said = conclusion_of(analysis)
    cautions = [found.message for found in analysis.findings if found.is_caution and found.message not in said]
    writer.bullets(cautions, "cautions", Message("labels.cautions", several=len(cautions) > 1))


def write_accounting(writer: Writer, table: Table) -> None:
    if (rows := table.accounting) is None:
        return
    if rows.analysed == rows.read and not rows.conditions:
        writer.say(Message("data.flow_whole", rows=rows), *_remarks(rows))
        return
    steps = [(writer.label("flow_read"), rows.read)]
    steps += [(writer.label("flow_filtered", conditions=rows.conditions), rows.filtered)] if rows.conditions else []
    steps += [(writer.label("flow_missing", name=name), size) for name, size in rows.missing]
    steps += [(writer.label("flow_excluded"), rows.excluded)]
    steps += [(writer.label("flow_unmatched"), rows.unmatched)] if rows.unmatched else []
    head, foot = (
        [writer.label("flow_step"), writer.label("records")],
        [writer.label("flow_analysed"), cell(amounts.count(rows.analysed))],
    )
    body = [[label, cell(amounts.count(size))] for label, size in steps]
    writer.table(
        Message("data.flow", rows=rows), [head], body, "lr", foot=[foot], note=Message("data.flow_note", rows=rows)
    )
    if remarks := _remarks(rows):
        writer.say(*remarks)


def _remarks(rows: Accounting) -> list[Message]:
    """On the rows that the account of the records cannot hold."""
    passed = [
        Message(f"data.passed_over_{row.kind}", line=row.line, text=_opening(row.text)) for row in rows.passed_over
    ]
    remarks = [Message("data.passed_over", rows=passed, size=len(passed))] if passed else []
    return remarks + ([Message("data.flow_uncounted", rows=rows)] if rows.uncounted else [])


def _opening(text: str) -> str:
    line = tidy(text)
    return line if len(line) <= _MOST_CHARACTERS_QUOTED else f"{line[:_MOST_CHARACTERS_QUOTED].rstrip()}…"


def write_closing(writer: Writer, analysis: TableAnalysis) -> None:
    afterword = layout_of(analysis.table).afterword(analysis)
    writer.say(*afterword)
    if any(message.key == "measures.e_value" for message in afterword):
        writer.cite(METHODS["e_value"])
        write_working(writer, analysis.results["e_value"].items)
        writer.say(*analysis.results["e_value"].notes, role="note")


def write_all_results(writer: Writer, analysis: TableAnalysis) -> None:
    """Where the working is left out, this is where each method's result stands."""
    from studyreport.report.passages import result_text

    named, table = names_in(analysis.plan), analysis.table
    choices = [choice for choice in analysis.plan.worked("measure", "test", "check") if choice.method.id in named]
    if len(choices) > 2:
        body = [
            [
                writer.label("result_name", choice=choice),
                Cell(result_text(writer.prose, analysis, Name(choice.method, ""))),
            ]
            for choice in sorted(choices, key=lambda choice: choice.method.kind != "measure")
        ]
        writer.table(
            Message("data.estimates", table=table), [[writer.label("method"), writer.label("result")]], body, "ll"
        )
