"""What the worked report and the one without working share, where a study may have several tables."""

from studyreport.designs.registry import shape_of
from studyreport.document.writer import Writer
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis, strongest
from studyreport.report.paper.contents import paper_of
from studyreport.report.paper.lines import has_primary
from studyreport.report.paper.participants import write_participants
from studyreport.report.paper.summary import write_summary_of_all
from studyreport.report.parts import (
    write_summary,
)
from studyreport.study.model import Data

_MOST_EXPOSURES_WORKED = 3


def in_brief(analysis: StudyAnalysis) -> list[TableAnalysis[Data]]:
    """Of a long list of exposures, all but the strongest."""
    many = tuple(part for part in analysis.tables if part.table.is_one_of_many and shape_of(part.table).write_brief)
    return [part for part in many if part is not strongest(many)] if len(many) > _MOST_EXPOSURES_WORKED else []


def write_main_result(writer: Writer, analysis: StudyAnalysis) -> None:
    """Tables that merely share a file have none."""
    tables = analysis.tables
    with writer.about(tables[0].table):
        if len(tables) > 1 and (paper := paper_of(analysis)):
            write_summary_of_all(writer, paper)
        elif has_primary(tables):
            write_summary(writer, tables[0])


def write_participants_of(writer: Writer, analysis: StudyAnalysis) -> None:
    """From the table that is described on, since one of everyone may stand before it."""
    start = [part.table.id for part in analysis.tables].index(analysis.study.described.id)
    paper = paper_of(analysis)
    write_participants(writer, analysis.study, paper.tables if paper else analysis.tables[start:])
