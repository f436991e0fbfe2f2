"""Puts a study's report together: worked in full, or as the methods and results of a paper."""

from studyreport.designs.common.plan_section import methods_used
from studyreport.designs.registry import conclusion_of, shape_of
from studyreport.document.amounts import in_style
from studyreport.document.blocks import Document, Heading, Paragraph
from studyreport.document.prose import Prose, Voice
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Wording, verbatim
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis, strongest
from studyreport.report.advising import advice_on
from studyreport.report.finishing import letter_footnotes, move_floats, settle_places, write_references
from studyreport.report.front import title_page, words_in
from studyreport.report.overview import write_overview
from studyreport.report.own_text import write_declarations, write_passage
from studyreport.report.paper import title_of, write_paper
from studyreport.report.paper.abstract import design_in_brief, write_abstract, write_structured
from studyreport.report.paper.characteristics import description_methods
from studyreport.report.paper.contents import Paper, paper_of
from studyreport.report.paper.epidemic import epidemic_methods, write_epidemic_curve
from studyreport.report.paper.lines import has_primary
from studyreport.report.paper.participants import write_participants
from studyreport.report.paper.saying import said, under_title
from studyreport.report.paper.summary import write_summary_of_all
from studyreport.report.parts import (
    remarks_on,
    write_accounting,
    write_all_results,
    write_answer,
    write_closing,
    write_conclusion,
    write_e_value,
    write_summary,
)
from studyreport.study.manuscript import Layout
from studyreport.study.model import Data
from studyreport.study.whole import UNTITLED, House, Study
from studyreport.version import __version__

_HASH_DIGITS = 12
_MOST_EXPOSURES_WORKED = 3
_MOST_IN_AN_ABSTRACT = 4


def write_report(analysis: StudyAnalysis, wording: Wording, worked: bool) -> Document:
    study = analysis.study
    paper = None if worked else paper_of(analysis)
    has_title_page = not worked and study.manuscript.has_title_page
    is_manuscript = bool(paper) or has_title_page
    writing = study.writing
    cites = is_manuscript or bool(writing.style) or (writing.syntax.citations and writing.cites)
    prose = Prose(wording, voice=Voice(advises=worked, cites=cites))
    writer = Writer(prose, worked)
    writer.is_paper = is_manuscript
    if brief := _in_brief(analysis):
        writer.beside = [Message("plan.paper_each", methods=methods_used(brief))]
    with in_style(None if worked else _house_style(study)):
        abstract = _write_sections(writer, analysis, paper)
        body = len(writer.blocks)
        write_declarations(writer, analysis)
    settle_places(writer, study, is_paper=bool(paper))
    words = words_in(writer.blocks[1:abstract]), words_in(writer.blocks[abstract:body])
    write_references(writer, study)
    footnotes = letter_footnotes(writer, study)
    layout = Layout() if worked else study.manuscript.layout
    if has_title_page:
        writer.blocks[:0] = title_page(writer, study, *words)
    if layout.has_floats_last:
        move_floats(writer)
    contents = tuple(block for block in writer.blocks if isinstance(block, Heading) and block.level == 1)
    is_untitled = study.title in (UNTITLED, study.tables[0].data.title)
    designs = dict.fromkeys(part.table.design.name for part in (paper.tables if paper else analysis.tables))
    return Document(
        title=title_of(writer, paper) if paper and is_untitled else study.title,
        subtitle=prose.text("labels.subtitle", designs=list(designs)),
        byline=" · ".join(filter(None, [", ".join(study.authors), study.date])),
        blocks=tuple(writer.blocks),
        contents=contents if worked and (len(study.tables) > 1 or len(contents) > 5) else (),
        contents_title=prose.text("headings.contents"),
        colophon=()
        if is_manuscript
        else prose.text("labels.colophon", version=__version__, digest=study.digest[:_HASH_DIGITS]),
        index_title=prose.text("labels.index"),
        is_manuscript=is_manuscript,
        has_title_page=has_title_page,
        layout=layout,
        footnotes=footnotes,
        advice=advice_on(Prose(wording), analysis, worked),
    )


def _write_sections(writer: Writer, analysis: StudyAnalysis, paper: Paper | None) -> int:
    """Up to the end of the discussion. It gives the number of blocks that the abstract takes."""
    if paper:
        write_abstract(writer, paper)
        abstract = len(writer.blocks)
        write_paper(writer, paper)
        return abstract
    abstract = 0
    if writer.worked:
        _write_worked(writer, analysis)
    else:
        _write_opening(writer, analysis)
        abstract = len(writer.blocks)
        _write_table_by_table(writer, analysis)
    write_passage(writer, analysis, "discussion")
    return abstract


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
        if len(tables) > 1 and (paper := paper_of(analysis)):
            write_summary_of_all(writer, paper)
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
    if analysis.study.described.description or analysis.study.manuscript.not_enrolled:
        writer.heading(1, "paper.participants")
        _write_participants(writer, analysis)
    write_epidemic_curve(writer, analysis.study, level=1)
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


def _write_participants(writer: Writer, analysis: StudyAnalysis) -> None:
    """From the table that is described on, since one of everyone may stand before it."""
    start = [part.table.id for part in analysis.tables].index(analysis.study.described.id)
    paper = paper_of(analysis)
    write_participants(writer, analysis.study, paper.tables if paper else analysis.tables[start:])


def _write_opening(writer: Writer, analysis: StudyAnalysis) -> None:
    """A manuscript has a structured abstract, and its cautions stand with its results."""
    tables = analysis.tables
    if not _has_abstract(analysis):
        if has_primary(tables):
            writer.heading(1, "headings.summary")
            _write_main_result(writer, analysis)
        return
    told = tables[:1] if has_primary(tables) else tables[:_MOST_IN_AN_ABSTRACT]
    results = [(said if len(told) == 1 else under_title)(writer, part, conclusion_of(part)) for part in told]
    if len(told) < len(tables):
        results.append(writer.prose.markup("front.more", size=len(tables) - len(told)))
    write_structured(writer, analysis, [said(writer, part, [design_in_brief(part)]) for part in told[:1]], results, "")


def _has_abstract(analysis: StudyAnalysis) -> bool:
    study = analysis.study
    return study.manuscript.has_title_page or any(name.startswith("abstract") for name, _ in study.passages)


def _write_table_by_table(writer: Writer, analysis: StudyAnalysis) -> None:
    """Without the working, for tables that do not make one paper's table of results."""
    several = len(analysis.tables) > 1
    brief = set(map(id, _in_brief(analysis)))
    write_passage(writer, analysis, "background")
    writer.heading(1, "headings.methods")
    write_passage(writer, analysis, "methods", headed=False)
    methods_end = len(writer.blocks)
    writer.heading(1, "headings.results")
    write_passage(writer, analysis, "results", headed=False)
    study = analysis.study
    if study.described.description or study.manuscript.not_enrolled:
        _write_participants(writer, analysis)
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
            _write_results(writer, part, with_cautions=several or _has_abstract(analysis))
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
