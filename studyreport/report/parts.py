"""The parts of a table's report that are the same for every design."""

from studyreport.designs.common.estimates import key_figure
from studyreport.designs.common.verdict import e_value, further_at_odds
from studyreport.designs.registry import conclusion_of, shape_of
from studyreport.document import amounts
from studyreport.document.blocks import Cell, KeyFigure, KeyFigures
from studyreport.document.calculations import write_working
from studyreport.document.writer import Writer, cell
from studyreport.labels import tidy
from studyreport.language.wording import Message, spans, verbatim
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import TableAnalysis
from studyreport.report.live import result_text
from studyreport.report.names import Name, names_in
from studyreport.study.accounting import Accounting
from studyreport.study.model import Data, Table

_MOST_CHARACTERS_QUOTED = 40


def remarks_on(analysis: TableAnalysis[Data]) -> list[Message]:
    return [found.message for found in analysis.statement.remarks]


def write_summary(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    if question := analysis.table.question:
        writer.say(Message("data.question", question=question))
    conclusion = conclusion_of(analysis)
    writer.say(*conclusion, role="lead")
    writer.say(*remarks_on(analysis), role="note")
    write_key_figures(writer, analysis)
    _write_cautions(writer, analysis, conclusion)


def write_key_figures(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    table = analysis.table
    found = analysis.statement
    prose = writer.prose.about(table)
    measures = [found.measure, *found.companions] if found.measure else []
    figures = [key_figure(prose, each, analysis.estimate(each.id)) for each in measures]
    if found.span:
        name = prose.text("labels.span_name", **found.span.facts)
        detail = prose.text("labels.span_detail", **found.span.facts)
        figures.append(KeyFigure(name, prose.text(found.span), detail))
    figures += (KeyFigure(*map(prose.text, figure)) for figure in found.figures)
    if found.test and (test := analysis.test(found.test.id)).p:
        name = prose.text("labels.test_name", method=found.test, test=test)
        figures.append(KeyFigure(prose.text("labels.p_value"), spans(amounts.p_number(test.p, table.test_level)), name))
    if table.design.unit and table.data.total:
        size = verbatim(amounts.count(found.subjects or table.data.total))
        shape = prose.text("labels.partly_pooled" if found.pooled else "labels.shape", pooled=found.pooled)
        figures.append(KeyFigure(prose.text("labels.size"), size, shape))
    if figures:
        writer.blocks.append(KeyFigures(tuple(figures)))


def _write_cautions(writer: Writer, analysis: TableAnalysis[Data], conclusion: list[Message]) -> None:
    """One that the conclusion has just given in full is put briefly, so that the list is as long as the count."""
    said = set(map(writer.prose.plain, conclusion))
    cautions = []
    for message in (found.message for found in analysis.statement.cautions):
        is_said = writer.prose.plain(message) in said - {""}
        cautions.append(Message("conclusion.as_said", **message.facts | {"code": message.code}) if is_said else message)
    cautions = [message for message in cautions if writer.prose.markup(message)]
    if writer.is_paper:
        writer.say(*cautions)
    else:
        writer.bullets(cautions, "cautions", Message("labels.cautions", several=len(cautions) > 1))


def write_accounting(writer: Writer, table: Table[Data]) -> None:
    if (rows := table.accounting) is None:
        return
    if definitions := definitions_in(rows):
        writer.say(*definitions)
    if rows.analysed == rows.read and not rows.conditions:
        writer.say(Message("data.flow_whole", rows=rows), *remarks_on_rows(rows))
        return
    steps = [(writer.label("flow_read"), rows.read)]
    steps += [(writer.label("flow_filtered", conditions=rows.conditions), rows.filtered)] if rows.conditions else []
    steps += [(writer.label("flow_missing", name=name), size) for name, size in rows.missing]
    steps += [(writer.label("flow_excluded"), rows.excluded)]
    steps += [(writer.label("flow_unmatched"), rows.unmatched)] if rows.unmatched else []
    head = [writer.label("flow_step"), writer.label("records")]
    foot = [writer.label("flow_analysed"), cell(amounts.count(rows.analysed))]
    body = [[label, cell(amounts.count(size))] for label, size in steps]
    note = Message("data.flow_note", rows=rows)
    writer.table(Message("data.flow", rows=rows), [head], body, "lr", foot=[foot], note=note)
    if remarks := remarks_on_rows(rows):
        writer.say(*remarks)


def definitions_in(rows: Accounting) -> list[Message]:
    """How variables were made from the file's columns, where their labels do not show it."""
    said = [Message("paper.definition", name=name, rule=rule) for name, rule in rows.definitions]
    for name, bands in rows.cuts:
        each = [Message("paper.band", label=label, values=values) for label, values in bands]
        said.append(Message("paper.cut", name=name, bands=each))
    return said


def remarks_on_rows(rows: Accounting) -> list[Message]:
    """On the rows that the account of the records cannot hold."""
    passed = [
        Message(f"data.passed_over_{row.kind}", line=row.line, text=_opening(row.text)) for row in rows.passed_over
    ]
    remarks = [Message("data.passed_over", rows=passed, size=len(passed))] if passed else []
    return remarks + ([Message("data.flow_uncounted", rows=rows)] if rows.uncounted else [])


def _opening(text: str) -> str:
    line = tidy(text)
    most = _MOST_CHARACTERS_QUOTED
    return line if len(line) <= most else f"{line[: most + 1].rpartition(' ')[0].rstrip(',:;') or line[:most]}…"


def write_conclusion(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    """Of a table that has no summary of its own."""
    conclusion = conclusion_of(analysis)
    writer.say(*conclusion)
    writer.say(*remarks_on(analysis), role="note")
    _write_cautions(writer, analysis, conclusion)


def write_e_value(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    if sentences := e_value(analysis):
        writer.cite(METHODS["e_value"])
        if writer.worked:
            writer.heading(1, "headings.e_value")
            writer.say("methods.e_value", role="introduction")
        write_working(writer, analysis.results["e_value"].items)
        writer.say(*sentences, *analysis.results["e_value"].notes)


def write_answer(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    sentences = shape_of(analysis.table).answer(analysis)
    sentences += analysis.statement.qualifications
    if sentences and (cautions := [found for found in analysis.statement.cautions if not found.qualifies]):
        sentences.append(Message("conclusion.with_cautions", cautions=cautions))
    writer.say(*sentences)


def write_closing(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    """The figures that the summary left out, and the design's limits."""
    shape = shape_of(analysis.table)
    writer.say(*shape.afterword(analysis), *further_at_odds(analysis))
    writer.say(*shape.limits(analysis), *shape.assumptions(analysis))


def write_all_results(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    """Where the working is left out, this is where each method's result stands."""
    named = names_in(analysis.plan)
    found = analysis.statement
    choices = [choice for choice in analysis.plan.worked("measure", "test", "check") if choice.method.id in named]
    choices = [choice for choice in choices if choice.method.kind == "measure" or choice.method not in found.set_aside]
    if any(choice.method not in (found.measure, found.test) for choice in choices):
        body = []
        for choice in sorted(choices, key=lambda choice: choice.method.kind != "measure"):
            result = result_text(writer.prose, analysis, Name(choice.method, ""))
            is_harm = analysis.results[choice.method.id].extras.get("kind") == "harm"
            harms = is_harm and analysis.data.sides[1].favourable is not None
            body.append([writer.label("result_name", choice=choice, harms=harms), Cell(result)])
        writer.table("data.estimates", [[writer.label("method"), writer.label("result")]], body, "ll")
