"""The brief report, for a first-year student: the data, a figure, the main measure and test, and the conclusion."""

from studyreport.designs.common.estimates import write_estimate
from studyreport.designs.common.significance import write_test
from studyreport.designs.registry import shape_of
from studyreport.document.blocks import Figure, Tabular
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, verbatim
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.parts import write_conclusion
from studyreport.study.model import Data


def _write_data(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    """The worked report's first table, with any parts that it is set in, and its first figure."""
    whole = Writer(writer.prose, worked=True, sheet=writer.sheet)
    whole.leads = analysis.statement.leads
    shape_of(analysis.table).write_sections(whole, analysis)
    tables = [block for block in whole.blocks if isinstance(block, Tabular)]
    writer.heading(1, "headings.data")
    if question := analysis.table.question:
        writer.say(Message("data.question", question=question))
    writer.blocks += (
        table for table in tables if table is tables[0] or (table.whole and table.whole is tables[0].whole)
    )
    writer.blocks += [block for block in whole.blocks if isinstance(block, Figure)][:1]


def _write_main_methods(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    found = analysis.statement
    teaching = shape_of(analysis.table).teaching
    measures = [found.measure, *found.companions] if found.measure else []
    if measures or found.test:
        writer.heading(1, "headings.working")
    for method in measures:
        writer.heading(2, Message("headings.method", method=method))
        write_estimate(writer, method, analysis.estimate(method.id), ())
    if test := found.test:
        stated = teaching.framing(analysis, test).hypotheses if teaching.framing else ()
        write_test(writer, test, analysis.test(test.id), analysis.table.alpha, stated)


def write_brief(writer: Writer, analysis: StudyAnalysis) -> None:
    several = len(analysis.tables) > 1
    for part in analysis.tables:
        if several:
            writer.heading(1, verbatim(part.table.title))
        with writer.about(part.table, deeper=several):
            _write_data(writer, part)
            _write_main_methods(writer, part)
            writer.heading(1, "headings.conclusion")
            write_conclusion(writer, part)
            writer.say(*shape_of(part.table).limits(part))
