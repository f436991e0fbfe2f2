"""The brief report, for a first-year student: the data, a figure, the main measure and test, and the conclusion."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, takewhile
from typing import TypeVar

from studyreport.designs.common.estimates import write_estimate
from studyreport.designs.common.significance import write_test
from studyreport.designs.registry import shape_of
from studyreport.document.blocks import Block, Bullets, Figure, Heading, Tabular
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, verbatim
from studyreport.methods.method import Method
from studyreport.methods.results import Estimate, Result
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.parts import write_conclusion
from studyreport.report.several import in_brief
from studyreport.study.model import Data
from studyreport.working.steps import Item, Step, Terms

R = TypeVar("R", bound=Result)
_MOST_ROWS = 8
_MOST_FURTHER = 7
_FEW = 2
"""Beside more further measures than this, even the main one is worked without its limits."""


def _in_full(writer: Writer, analysis: TableAnalysis[Data]) -> list[Block]:
    """The worked report's sections, from which this one takes its tables, its figure and its hypotheses."""
    whole = Writer(writer.prose, worked=True, sheet=writer.sheet)
    whole.leads = analysis.statement.leads
    shape_of(analysis.table).write_sections(whole, analysis)
    return whole.blocks


def _write_data(writer: Writer, analysis: TableAnalysis[Data], whole: Sequence[Block]) -> None:
    """Where a test follows, one table will do. Otherwise it takes all that stand before the first section."""
    opening = takewhile(lambda block: not isinstance(block, Heading), whole)
    tables = [block for block in opening if isinstance(block, Tabular)]
    if analysis.statement.test:
        tables = [table for table in tables if (table.whole or table) is (tables[0].whole or tables[0])]
    writer.heading(1, "headings.data")
    if question := analysis.table.question:
        writer.say(Message("data.question", question=question))
    writer.blocks += [*tables, *[block for block in whole if isinstance(block, Figure)][:1]]


def _short(result: R) -> R:
    """With only the first of its tables that is short, and the arithmetic within that."""
    tables = [item for item in result.items if isinstance(item, Terms) and len(item.rows) <= _MOST_ROWS]

    def kept() -> Iterator[Item]:
        for item in result.items:
            if not isinstance(item, Terms):
                yield item
            elif tables and item is tables[0]:
                yield replace(item, spelled=True)

    return replace(result, items=tuple(kept()))


def _without_limits(result: Estimate) -> Estimate:
    values = (result.estimate, result.as_shown(result.estimate or 0))
    ends = (at for at, item in enumerate(result.items, 1) if isinstance(item, Step) and item.result.value in values)
    return replace(result, items=result.items[: next(ends, len(result.items))], notes=())


def _hypotheses(writer: Writer, method: Method, whole: Sequence[Block]) -> list[Block]:
    title = writer.prose.text("headings.method", method=method)
    rest = list(dropwhile(lambda block: not (isinstance(block, Heading) and block.text == title), whole))
    return [block for block in rest[1:2] if isinstance(block, Bullets) and block.role == "hypotheses"]


def _write_measures(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    """Without a test, there is room for the estimates that it rests on or stands beside."""
    found = analysis.statement
    main = [(analysis, found.measure)] if found.measure else []
    parts = [] if found.test else [part for part in analysis.groups if part.data is not analysis.data]
    groups = [(part, method) for part in parts if (method := part.plan.primary("measure"))]
    others = [(analysis, each) for each in analysis.plan.unasked("measure") if each != found.measure and not found.test]
    for part, method in (*groups[:2], *main, *others[:_MOST_FURTHER]):
        result = _short(part.estimate(method.id))
        is_main = part is analysis and method == found.measure and len(others) <= _FEW
        label = "" if part is analysis else part.data.sides[0].levels[0]
        with writer.about(part.table):
            writer.heading(2, Message("headings.briefly", method=method, is_main=is_main, label=label))
            write_estimate(writer, method, result if is_main else _without_limits(result), ())


def _write_table(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    found = analysis.statement
    whole = _in_full(writer, analysis)
    _write_data(writer, analysis, whole)
    if found.measure or found.test:
        writer.heading(1, "headings.working")
        _write_measures(writer, analysis)
    if test := found.test:
        start = len(writer.blocks) + 1
        write_test(writer, test, _short(analysis.test(test.id)), analysis.table.alpha)
        writer.blocks[start:start] = _hypotheses(writer, test, whole)
    writer.heading(1, "headings.conclusion")
    write_conclusion(writer, analysis)
    writer.say(*shape_of(analysis.table).limits(analysis))


def write_brief(writer: Writer, analysis: StudyAnalysis) -> None:
    several = len(analysis.tables) > 1
    minor = set(map(id, in_brief(analysis)))
    for part in analysis.tables:
        if several:
            writer.heading(1, verbatim(part.table.title))
        with writer.about(part.table, deeper=several):
            (write_conclusion if id(part) in minor else _write_table)(writer, part)
