"""A statement's groups as a paper counts them: subjects, cases and controls, or events in person-time."""

from fractions import Fraction
from typing import Any

from markupsafe import Markup

from studyreport.designs.common.levels import out_of
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.prose import Prose
from studyreport.document.writer import cell
from studyreport.language.wording import Message
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Group


def count_headings(analysis: TableAnalysis[Any]) -> tuple[str, ...]:
    """The sentence that heads each of a group's `count_cells`."""
    design = analysis.table.design
    if portrayal := analysis.statement.portrayal:
        return portrayal.headings
    if design.by_outcome:
        return "paper.cases", "paper.controls"
    if design.frequency == "rate":
        return "paper.time", "paper.rate_heading"
    return ("paper.events",)


def count_cells(prose: Prose, analysis: TableAnalysis[Any], group: Group) -> list[Cell]:
    table = analysis.table
    if portrayal := analysis.statement.portrayal:
        return [Cell(prose.about(table).text(message)) for message in portrayal.cells[group.label]]
    if table.design.by_outcome:
        both = zip((group.events, int(group.rest)), outcome_sizes(analysis), strict=True)
        return [with_share(amounts.count(part), part, whole) for part, whole in both]
    text = out_of(table, group.events, group.rest)
    if table.design.frequency == "rate":
        return [cell(text), cell(amounts.number(table.data.base * group.events / group.rest, "slip"))]
    return [with_share(text, group.events, group.events + int(group.rest))]


def with_share(text: str, part: int, whole: int) -> Cell:
    return cell(Markup("{} ({})").format(text, amounts.percent(Fraction(part, whole))) if whole else text)


def outcome_sizes(analysis: TableAnalysis[Any]) -> tuple[int, ...]:
    """How many had the event and how many did not, where the data tell."""
    groups = analysis.statement.groups
    if not groups or analysis.statement.portrayal or analysis.table.design.frequency == "rate":
        return ()
    return sum(group.events for group in groups), int(sum(group.rest for group in groups))


def follow_up(analysis: TableAnalysis[Any]) -> list[Message]:
    """The person-time, or the matched sets."""
    table = analysis.table
    rows = table.accounting
    if portrayal := analysis.statement.portrayal:
        return list(portrayal.follow_up)
    if rows and table.design.frequency == "rate":
        time = sum(span for _, _, span in analysis.statement.groups)
        mean = Fraction(time) / rows.analysed if rows.counts_subjects else None
        return [Message("flow.time", time=amounts.time(time), mean=mean)]
    if table.data.kind == "sets":
        sizes = {sum(map(sum, counts)) for counts in table.data.layers}
        facts = {"least": min(sizes), "most": max(sizes), "alike": len(sizes) == 1}
        return [Message("flow.sets", size=len(table.data.layers), is_sets=True, **facts)]
    if table.design.by_outcome and table.design.unit == "pairs":
        return [Message("flow.sets", size=table.data.total, is_sets=False, least=2, most=2, alike=True)]
    return []
