"""A study from a data file as one paper: an abstract, one methods section, and results in a few tables and figures."""

from collections.abc import Sequence

from studyreport.designs.common.verdict import e_value
from studyreport.designs.registry import shape_of
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.report.own_text import has_passage, subsections_of, write_passage
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.epidemic import write_epidemic_curve
from studyreport.report.paper.limitations import write_limitations
from studyreport.report.paper.lines import Analysis, has_one_outcome
from studyreport.report.paper.methods import write_methods
from studyreport.report.paper.participants import write_participants
from studyreport.report.paper.requested import requested, write_requested
from studyreport.report.paper.results import write_exposures, write_outcomes
from studyreport.report.paper.saying import write_paragraph
from studyreport.report.paper.summary import of_everyone


def title_of(writer: Writer, paper: Paper) -> str:
    """For a study of several tables that gives itself none."""
    kind = "other"
    if paper.is_one:
        kind = "one"
    elif has_one_outcome(paper.tables) and paper.first.table.is_one_of_many:
        kind = "exposures"
    return writer.prose.about(paper.first.table).plain("paper.title", kind=kind, title=paper.study.title)


def write_paper(writer: Writer, paper: Paper) -> None:
    """From its background to its limitations."""
    analysis, tables, _ = paper
    first = paper.first
    sensitivity = e_value(first) if paper.is_one else []
    with writer.about(first.table):
        write_passage(writer, analysis, "background")
        writer.heading(1, "headings.methods")
        write_passage(writer, analysis, "methods", headed=False)
        if has_passage(analysis, "methods"):
            writer.heading(2, "paper.statistics")
        further = _further_methods(paper)
        writer.cite(*further)
        if sensitivity:
            writer.cite(METHODS["e_value"])
        write_methods(writer, paper, further, bool(sensitivity))
        writer.heading(1, "headings.results")
        write_passage(writer, analysis, "results", headed=False, part=slice(1))
        writer.heading(2, "paper.participants")
        write_participants(writer, paper.study, tables)
        write_epidemic_curve(writer, paper.study)
        writer.heading(2, Message("paper.main", several=len(tables) > 1, is_one=paper.is_one))
        write_paragraph(writer, of_everyone(writer, paper))
        if paper.is_one:
            write_outcomes(writer, tables, paper.afterword)
        else:
            write_exposures(writer, tables)
        write_requested(writer, paper)
        _write_subgroups(writer, tables)
        write_passage(writer, analysis, "results", headed=False, part=slice(1, None))
        _write_discussion(writer, paper, sensitivity)


def _write_discussion(writer: Writer, paper: Paper, sensitivity: Sequence[Message]) -> None:
    """Our limitations end the author's own. If there are none, they are a part by themselves, before any conclusion."""
    analysis = paper.analysis
    titles = [title.casefold() for title in subsections_of(writer, analysis, "discussion")]
    own = next((at for at, title in enumerate(titles, 1) if "limitation" in title), None)
    closing = next((at for at, title in enumerate(titles, 1) if "conclusion" in title), len(titles) + 1)
    split = own + 1 if own else closing
    write_passage(writer, analysis, "discussion", part=slice(split))
    if not own:
        writer.heading(2 if has_passage(analysis, "discussion") else 1, "paper.limits_heading")
    write_limitations(writer, paper, sensitivity)
    write_passage(writer, analysis, "discussion", headed=False, part=slice(split, None))


def _further_methods(paper: Paper) -> list[Method]:
    """Those that stand in the text, or in the table of further results."""
    told = (message.facts.get("method") for message in paper.afterword)
    measures = [method for method in told if isinstance(method, Method) and method.kind == "measure"]
    everyone = (part.statement for part in (*paper.of_everyone, *filter(None, [paper.analysis.overall])))
    measures += [method for found in everyone for method in (found.measure, found.tested_by) if method]
    return measures + [name.method for each in paper.tables for name in requested(paper, each) if name.method]


def _write_subgroups(writer: Writer, tables: Sequence[Analysis]) -> None:
    for each in tables:
        if each.statement.interactions:
            with writer.about(each.table), writer.naming("figure.subgroups"):
                writer.heading(2, "subgroups.heading")
                shape_of(each.table).in_paper.write_subgroups(writer, each)
