"""Methods and results without the working, for tables that do not make one paper."""

from studyreport.designs.registry import conclusion_of, shape_of
from studyreport.document.blocks import Paragraph
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, verbatim
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.overview import write_overview
from studyreport.report.own_text import write_passage
from studyreport.report.paper.abstract import design_in_brief, write_structured
from studyreport.report.paper.characteristics import description_methods
from studyreport.report.paper.epidemic import epidemic_methods, write_epidemic_curve
from studyreport.report.paper.lines import has_primary
from studyreport.report.paper.saying import said, under_title
from studyreport.report.parts import (
    definitions_in,
    remarks_on,
    write_accounting,
    write_all_results,
    write_closing,
    write_conclusion,
    write_e_value,
)
from studyreport.report.several import in_brief, write_main_result, write_participants_of
from studyreport.study.model import Data
from studyreport.version import __version__

_MOST_IN_AN_ABSTRACT = 4


def write_opening(writer: Writer, analysis: StudyAnalysis) -> None:
    """A manuscript has a structured abstract, and its cautions stand with its results."""
    tables = analysis.tables
    if not _has_abstract(analysis):
        if has_primary(tables):
            writer.heading(1, "headings.summary")
            write_main_result(writer, analysis)
        return
    told = tables[:1] if has_primary(tables) else tables[:_MOST_IN_AN_ABSTRACT]
    results = [(said if len(told) == 1 else under_title)(writer, part, conclusion_of(part)) for part in told]
    if len(told) < len(tables):
        results.append(writer.prose.markup("front.more", size=len(tables) - len(told)))
    write_structured(writer, analysis, [said(writer, part, [design_in_brief(part)]) for part in told[:1]], results, "")


def _has_abstract(analysis: StudyAnalysis) -> bool:
    study = analysis.study
    return study.manuscript.has_title_page or any(name.startswith("abstract") for name, _ in study.passages)


def write_table_by_table(writer: Writer, analysis: StudyAnalysis) -> None:
    several = len(analysis.tables) > 1
    brief = set(map(id, in_brief(analysis)))
    write_passage(writer, analysis, "background")
    writer.heading(1, "headings.methods")
    write_passage(writer, analysis, "methods", headed=False)
    methods_end = len(writer.blocks)
    writer.heading(1, "headings.results")
    write_passage(writer, analysis, "results", headed=False)
    study = analysis.study
    has_flow = bool(study.described.description or study.manuscript.not_enrolled)
    if has_flow:
        write_participants_of(writer, analysis)
    write_epidemic_curve(writer, study)
    with writer.about(study.described):
        writer.methods_paragraphs.append(writer.sentences(*description_methods(study), *epidemic_methods(study)))
    if several:
        with writer.naming("table.results", "figure.results"):
            write_overview(writer, analysis)
    for part in (part for part in analysis.tables if id(part) not in brief):
        if several:
            writer.heading(2, verbatim(part.table.title))
        with writer.about(part.table), writer.naming("table.results", "figure.results"):
            is_in_flow = has_flow and writer.is_paper and not several
            _write_results(writer, part, several or _has_abstract(analysis), is_in_flow)
    for part in (part for part in analysis.tables if id(part) in brief):
        with writer.about(part.table):
            if notes := [*remarks_on(part), *(found.message for found in part.statement.cautions)]:
                writer.say(Message("data.overview_finding", title=part.table.title), *notes, role="note")
    # Each shape of data gives its methods paragraph in passing, while its results are written.
    paragraphs = [text for text in dict.fromkeys(writer.methods_paragraphs) if text]
    software = writer.sentences(Message("plan.paper_software", version=__version__))
    writer.blocks[methods_end:methods_end] = map(Paragraph, paragraphs or [software])


def _write_results(writer: Writer, analysis: TableAnalysis[Data], with_cautions: bool, is_in_flow: bool) -> None:
    if with_cautions and analysis.table.question:
        writer.say(Message("data.question", question=analysis.table.question))
    if is_in_flow and (rows := analysis.table.accounting):
        writer.say(*definitions_in(rows))
    else:
        write_accounting(writer, analysis.table)
    if with_cautions:
        write_conclusion(writer, analysis)
    else:
        writer.say(*conclusion_of(analysis))
    writer.results_only = True
    shape_of(analysis.table).write_sections(writer, analysis)
    writer.results_only = False
    write_all_results(writer, analysis)
    write_e_value(writer, analysis)
    write_closing(writer, analysis)
