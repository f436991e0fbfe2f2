"""A paper's limitations: what its design cannot show, and the cautions of its tables, as prose."""

from collections.abc import Iterator, Sequence

from studyreport.designs.registry import shape_of
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.planner.statement import Statement
from studyreport.report.own_text import has_passage
from studyreport.report.paper import text
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.lines import in_one_model
from studyreport.report.paper.saying import gathered, said, write_paragraph

_TOLD_ELSEWHERE = ("subgroups_differ", "test_interval_disagree", "unmatched_excluded")
_TOLD_ONCE = ("common_outcome", "missing_excluded")
"""Each table of a list would have these, with figures of its own."""


def _is_told(message: Message, several: bool) -> bool:
    """The table of results names an exact test, and needs no excuse for it."""
    is_answered = message.code in ("small_expected", "few_discordant") and bool(message.facts.get("exact"))
    return is_answered or message.code in _TOLD_ELSEWHERE or (several and message.code in _TOLD_ONCE)


def write_limitations(writer: Writer, paper: Paper, sensitivity: Sequence[Message]) -> None:
    tables = (*paper.tables, *paper.of_everyone)
    several = len(tables) > 1

    def untold(found: Statement) -> Iterator[Message]:
        for each in (*found.cautions, *found.remarks):
            if not (each.qualifies and (paper.is_one or found.is_significant)) and not _is_told(each.message, several):
                yield each.message

    modelled = in_one_model(paper.tables)
    lead = modelled[0] if modelled else paper.first
    shape = shape_of(lead.table)
    has_own_conclusions = has_passage(paper.analysis, "abstract.conclusions")
    caveats = text.caveats(paper.tables) if has_own_conclusions else []
    numbers = [each for each in paper.tables if not each.statement.groups]
    grouped = (each for each in paper.tables if each.statement.groups)
    assumptions = {message.key: message for each in grouped for message in shape_of(each.table).assumptions(each)}
    if numbers:
        assumptions[""] = Message("paper.linear_limit", names=[quoted(each.table.title) for each in numbers])
    write_paragraph(writer, [said(writer, lead, [*caveats, *shape.limits(lead), *assumptions.values(), *sensitivity])])
    codes = {found.code for each in tables for found in each.statement.cautions}
    once = [Message(f"paper.{code}") for code in _TOLD_ONCE if several and code in codes]
    write_paragraph(writer, [said(writer, paper.first, once), *gathered(writer, tables, untold, among=modelled)])
