"""Puts a study's report together: worked in full, or as the methods and results of a paper."""

from studyreport.designs.common.plan_section import methods_used
from studyreport.designs.registry import conclusion_of, shape_of
from studyreport.document.amounts import in_style
from studyreport.document.blocks import Bullets, Document, Heading, Paragraph
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Wording, plain_text, verbatim
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis, strongest
from studyreport.report.overview import write_overview
from studyreport.report.paper import title_of, write_paper
from studyreport.report.paper.abstract import write_abstract
from studyreport.report.paper.characteristics import description_methods
from studyreport.report.paper.lines import has_primary, reads_as_one
from studyreport.report.paper.participants import write_participants
from studyreport.report.parts import (
    remarks_on,
    write_accounting,
    write_all_results,
    write_answer,
    write_closing,
    write_conclusion,
    write_e_value,
    write_passage,
    write_summary,
)
from studyreport.study.model import Data
from studyreport.study.whole import UNTITLED, House, Study
from studyreport.version import __version__

_HASH_DIGITS = 12
_MOST_EXPOSURES_WORKED = 3


def write_report(analysis: StudyAnalysis, wording: Wording, worked: bool) -> Document:
    study = analysis.study
    prose = Prose(wording)
    writer = Writer(prose, worked)
    if brief := _in_brief(analysis):
        writer.beside = [Message("plan.paper_each", methods=methods_used(brief))]
    is_paper = not worked and reads_as_one(analysis)
    with in_style(None if worked else _house_style(study)):
        if worked:
            _write_worked(writer, analysis)
        elif is_paper:
            write_paper(writer, analysis)
        else:
            _write_table_by_table(writer, analysis)
        write_passage(writer, analysis, "discussion")
    if writer.citations:
        writer.heading(1, "headings.references", numbered=False)
        references = sorted((prose.text(f"references.{key}") for key in writer.citations), key=plain_text)
        writer.blocks.append(Bullets(tuple(references), "references"))
    contents = tuple(block for block in writer.blocks if isinstance(block, Heading) and block.level == 1)
    is_untitled = study.title in (UNTITLED, study.tables[0].data.title)
    return Document(
        title=title_of(writer, analysis) if is_paper and is_untitled else study.title,
        subtitle=prose.text(
            "labels.subtitle", designs=list(dict.fromkeys(table.design.name for table in study.tables))
        ),
        byline=" · ".join(filter(None, [", ".join(study.authors), study.date])),
        blocks=tuple(writer.blocks),
        contents=contents if worked and (len(study.tables) > 1 or len(contents) > 5) else (),
        contents_title=prose.text("headings.contents"),
        colophon=prose.text("labels.colophon", version=__version__, digest=study.digest[:_HASH_DIGITS]),
        index_title=prose.text("labels.index"),
    )


def _house_style(study: Study) -> House | None:
    """A study from rows is set as a journal would set it, unless it says how."""
    is_from_rows = all(table.accounting for table in study.tables)
    return study.style or (House() if is_from_rows else None)


def _in_brief(analysis: StudyAnalysis) -> list[TableAnalysis[Data]]:
    """Of a long list of exposures, all but the strongest."""
    many = tuple(part for part in analysis.tables if part.table.is_one_of_many and shape_of(part.table).write_brief)
    return [part for part in many if part is not strongest(many)] if len(many) > _MOST_EXPOSURES_WORKED else []


def _write_main_result(writer: Writer, analysis: StudyAnalysis) -> None:
    """Tables that merely share a file have none."""
    tables = analysis.tables
    with writer.about(tables[0].table):
        if len(tables) > 1 and reads_as_one(analysis):
            write_abstract(writer, tables)
        elif has_primary(tables):
            write_summary(writer, tables[0])


def _write_worked(writer: Writer, analysis: StudyAnalysis) -> None:
    several = len(analysis.tables) > 1
    brief = set(map(id, _in_brief(analysis)))
    writer.heading(1, "headings.overview" if several else "headings.summary")
    _write_main_result(writer, analysis)
    if several:
        write_overview(writer, analysis)
        if brief:
            writer.say("data.attack_brief")
    for name in ("background", "methods", "results"):
        write_passage(writer, analysis, name)
    if analysis.study.tables[0].description:
        writer.heading(1, "paper.participants")
        write_participants(writer, analysis)
    for part in analysis.tables:
        if several:
            writer.heading(1, verbatim(part.table.title))
        with writer.about(part.table, deeper=several):
            if id(part) in brief and (write_brief := shape_of(part.table).write_brief):
                write_conclusion(writer, part)
                write_accounting(writer, part.table)
                write_brief(writer, part.data)
            else:
                _write_table(writer, part, with_summary=several)


def _write_table(writer: Writer, analysis: TableAnalysis[Data], with_summary: bool) -> None:
    if with_summary:
        writer.heading(1, "headings.summary")
        write_summary(writer, analysis)
    writer.heading(1, "headings.data")
    write_accounting(writer, analysis.table)
    writer.leads = analysis.statement.leads
    shape_of(analysis.table).write_sections(writer, analysis)
    write_e_value(writer, analysis)
    writer.heading(1, "headings.conclusion")
    write_answer(writer, analysis)
    write_closing(writer, analysis)


def _write_table_by_table(writer: Writer, analysis: StudyAnalysis) -> None:
    """Without the working, for tables that do not make one paper's table of results."""
    several = len(analysis.tables) > 1
    brief = set(map(id, _in_brief(analysis)))
    if has_primary(analysis.tables):
        writer.heading(1, "headings.summary")
        _write_main_result(writer, analysis)
    write_passage(writer, analysis, "background")
    writer.heading(1, "headings.methods")
    write_passage(writer, analysis, "methods", headed=False)
    methods_end = len(writer.blocks)
    writer.heading(1, "headings.results")
    write_passage(writer, analysis, "results", headed=False)
    if (first := analysis.study.tables[0]).description:
        write_participants(writer, analysis)
        writer.methods_paragraphs.append(writer.sentences(*description_methods(first)))
    if several:
        write_overview(writer, analysis)
    for part in (part for part in analysis.tables if id(part) not in brief):
        if several:
            writer.heading(2, verbatim(part.table.title))
        with writer.about(part.table):
            _write_results(writer, part, with_cautions=several)
    for part in (part for part in analysis.tables if id(part) in brief):
        with writer.about(part.table):
            if notes := [*remarks_on(part), *(found.message for found in part.statement.cautions)]:
                writer.say(Message("data.overview_finding", title=part.table.title), *notes, role="note")
    # Each shape of data gives its methods paragraph in passing, while its results are written.
    paragraphs = [text for text in dict.fromkeys(writer.methods_paragraphs) if text]
    software = writer.sentences(Message("plan.paper_software", version=__version__))
    writer.blocks[methods_end:methods_end] = map(Paragraph, paragraphs or [software])


def _write_results(writer: Writer, analysis: TableAnalysis[Data], with_cautions: bool) -> None:
    if with_cautions and analysis.table.question:
        writer.say(Message("data.question", question=analysis.table.question))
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
