"""Puts a study's report together: worked in full or in brief, or as the methods and results of a paper."""

from collections.abc import Iterable

from studyreport.designs.common.plan_section import methods_used
from studyreport.document.amounts import in_style
from studyreport.document.blocks import Document, Heading
from studyreport.document.prose import Prose, Voice
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Text, Wording, plain_text
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.advising import advice_on
from studyreport.report.brief import write_brief
from studyreport.report.finishing import letter_footnotes, move_floats, settle_places, write_references
from studyreport.report.front import title_page, words_in
from studyreport.report.own_text import write_declarations, write_passage
from studyreport.report.paper import title_of, write_paper
from studyreport.report.paper.abstract import write_abstract
from studyreport.report.paper.contents import Paper, paper_of
from studyreport.report.several import in_brief
from studyreport.report.table_by_table import write_opening, write_table_by_table
from studyreport.report.worked import write_worked
from studyreport.study.manuscript import Layout
from studyreport.study.model import Data
from studyreport.study.whole import UNTITLED, House, Study
from studyreport.version import __version__

_HASH_DIGITS = 12


def _subtitle(prose: Prose, tables: Iterable[TableAnalysis[Data]]) -> Text:
    return prose.text("labels.subtitle", designs=list(dict.fromkeys(part.table.design.name for part in tables)))


def _byline(study: Study) -> str:
    return " · ".join(filter(None, [", ".join(study.authors), study.date]))


def _colophon(prose: Prose, study: Study) -> Text:
    return prose.text("labels.colophon", version=__version__, digest=study.digest[:_HASH_DIGITS])


def write_brief_report(analysis: StudyAnalysis, wording: Wording) -> Document:
    """It numbers nothing, and has no references and none of the author's own sections."""
    study = analysis.study
    prose = Prose(wording)
    writer = Writer(prose, worked=True, sheet="section")
    write_brief(writer, analysis)
    opening = study.title, _subtitle(prose, analysis.tables), _byline(study)
    return Document(
        *opening, tuple(writer.blocks), (), (), _colophon(prose, study), index_title=prose.text("labels.index")
    )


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
    if brief := in_brief(analysis):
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
    subtitle = _subtitle(prose, paper.tables if paper else analysis.tables)
    is_in_title = is_manuscript and plain_text(subtitle).casefold() in study.title.casefold()
    return Document(
        title=title_of(writer, paper) if paper and is_untitled else study.title,
        subtitle=() if is_in_title else subtitle,
        byline=_byline(study),
        blocks=tuple(writer.blocks),
        contents=contents if worked and (len(study.tables) > 1 or len(contents) > 5) else (),
        contents_title=prose.text("headings.contents"),
        colophon=() if is_manuscript else _colophon(prose, study),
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
        write_worked(writer, analysis)
    else:
        write_opening(writer, analysis)
        abstract = len(writer.blocks)
        write_table_by_table(writer, analysis)
    write_passage(writer, analysis, "discussion")
    return abstract


def _house_style(study: Study) -> House | None:
    """A study from rows is set as a journal would set it, unless it says how."""
    is_from_rows = all(table.accounting for table in study.tables)
    return study.style or (House() if is_from_rows else None)
