"""A study from a data file as one paper: a summary, one methods section, and results in a few tables and figures."""

from collections.abc import Sequence

from studyreport.designs.common.verdict import e_value
from studyreport.designs.registry import shape_of
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.paper.abstract import write_abstract
from studyreport.report.paper.lines import Analysis, has_one_outcome, has_primary
from studyreport.report.paper.methods import write_methods
from studyreport.report.paper.participants import write_participants
from studyreport.report.paper.requested import requested, write_requested
from studyreport.report.paper.results import write_exposures, write_outcomes
from studyreport.report.parts import write_passage


def title_of(writer: Writer, analysis: StudyAnalysis) -> str:
    """For a study of several tables that gives itself none."""
    first = analysis.study.tables[0]
    kind = "other"
    if has_primary(analysis.tables):
        kind = "one"
    elif has_one_outcome(analysis.tables) and first.is_one_of_many:
        kind = "exposures"
    return writer.prose.about(first).plain("paper.title", kind=kind, title=analysis.study.title)


def write_paper(writer: Writer, analysis: StudyAnalysis) -> None:
    tables = analysis.tables
    first = tables[0]
    shape = shape_of(first.table)
    is_one = has_primary(tables)
    afterword = (shape.in_paper.afterword or shape.afterword)(first) if is_one else []
    sensitivity = e_value(first) if is_one else []
    with writer.about(first.table):
        writer.heading(1, "headings.summary")
        write_abstract(writer, tables)
        write_passage(writer, analysis, "background")
        writer.heading(1, "headings.methods")
        write_passage(writer, analysis, "methods", headed=False)
        further = _further_methods(tables, afterword)
        writer.cite(*further)
        if sensitivity:
            writer.cite(METHODS["e_value"])
        write_methods(writer, tables, further, bool(sensitivity))
        writer.heading(1, "headings.results")
        write_passage(writer, analysis, "results", headed=False)
        writer.heading(2, "paper.participants")
        write_participants(writer, analysis)
        writer.heading(2, Message("paper.main", several=len(tables) > 1, is_one=is_one))
        if is_one:
            write_outcomes(writer, tables, afterword)
        else:
            write_exposures(writer, tables)
        write_requested(writer, tables)
        _write_subgroups(writer, tables)
        writer.heading(2, "paper.limits_heading")
        writer.say(*shape.limits(first), *shape.assumptions(first), *sensitivity)


def _further_methods(tables: Sequence[Analysis], afterword: Sequence[Message]) -> list[Method]:
    """Those that stand in the text, or in the table of further results."""
    told = (message.facts.get("method") for message in afterword)
    measures = [method for method in told if isinstance(method, Method) and method.kind == "measure"]
    return measures + [name.method for each in tables for name in requested(each) if name.method]


def _write_subgroups(writer: Writer, tables: Sequence[Analysis]) -> None:
    for each in tables:
        if each.statement.interactions:
            with writer.about(each.table):
                writer.heading(2, "subgroups.heading")
                shape_of(each.table).in_paper.write_subgroups(writer, each)
