"""A paper's limitations: what its design cannot show, and the cautions of its tables, as prose."""

from collections.abc import Iterator, Sequence

from studyreport.designs.registry import shape_of
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.planner.statement import Contrast, Statement
from studyreport.report.own_text import has_passage
from studyreport.report.paper import text
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.lines import columns_of, in_one_model
from studyreport.report.paper.saying import gathered, said, write_paragraph

_TOLD_ELSEWHERE = ("subgroups_differ", "test_interval_disagree", "unmatched_excluded")


def _told_once(several: bool) -> tuple[str, ...]:
    """Each table of a list would have these with figures of its own, and the flow has counted those left out."""
    return ("common_outcome", "missing_excluded") if several else ("missing_excluded",)


def _as_shown(message: Message, found: Statement, has_second_model: bool) -> Message | None:
    """As far as it bears on what the paper shows."""
    facts = message.facts
    # The table of results names an exact test, and needs no excuse for it.
    if message.code in ("small_expected", "few_discordant") and facts.get("exact"):
        return Message("notes.rough_check", **facts) if facts.get("differ") else None
    if facts.get("is_main") is False and not has_second_model:
        return None
    if message.code == "zero_cell" and "where" not in facts and all(map(_is_finite, found.contrasts)):
        return Message("notes.everyone") if facts.get("everyone") else None
    return message


def _is_finite(contrast: Contrast) -> bool:
    shown = [each for each in (contrast.main, contrast.scale and contrast.crude.get(contrast.scale)) if each]
    return bool(shown) and all(each.has_value and not each.result.is_at_edge for each in shown)


def write_limitations(writer: Writer, paper: Paper, sensitivity: Sequence[Message]) -> None:
    tables = (*paper.tables, *paper.of_everyone)
    told_once = _told_once(several=len(tables) > 1)
    has_second_model = sum(column.is_adjusted for column in columns_of(paper.tables)) > 1

    def untold(found: Statement) -> Iterator[Message]:
        for each in (*found.cautions, *found.remarks):
            is_in_results = each.qualifies and (paper.is_one or found.is_significant)
            is_told = is_in_results or each.message.code in (*_TOLD_ELSEWHERE, *told_once)
            if not is_told and (message := _as_shown(each.message, found, has_second_model)):
                yield message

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
    once = [Message(f"paper.{code}") for code in told_once if code in codes]
    write_paragraph(writer, [said(writer, paper.first, once), *gathered(writer, tables, untold, among=modelled)])
