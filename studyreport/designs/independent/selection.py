"""A table that was selected from another: its tie to the source, and Berkson's bias."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from studyreport.designs.common.counts import count_at, write_grid
from studyreport.designs.independent.data import Subjects
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.calculations import write_working
from studyreport.document.charts import Diagram
from studyreport.document.writer import Writer, cell
from studyreport.errors import quote, suggest
from studyreport.labels import folded
from studyreport.language.wording import Message
from studyreport.methods.confounding import MATERIAL, relative_change
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.mantel_haenszel import plain_estimate
from studyreport.methods.registry import METHODS, scale_of
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.study.contents import TableAsRead
from studyreport.study.model import Table, Variable
from studyreport.working.steps import Working


def _shift(analysis: TableAnalysis[Subjects]) -> dict[str, object] | None:
    table = analysis.data
    scale = scale_of(analysis.table)
    lead = analysis.plan.lead_method
    if table.source is None or lead is None:
        return None
    before = plain_estimate(table.source.data, scale)
    after = plain_estimate(table, scale)
    if (change := relative_change(Working(), ("source", before), ("selected", after)).estimate) is None:
        return None
    facts = {"before": before, "after": after, "change": change, "material": change > MATERIAL}
    about = {"source": table.source.title, "quantity": lead.quantity_in(table.design), "points": lead.is_in_points}
    return {**facts, **about, "conditional": analysis.estimate(lead.id).estimate != after}


def selection_findings(analysis: TableAnalysis[Subjects]) -> Iterator[Finding]:
    if (shift := _shift(analysis)) and shift["material"]:
        yield Finding(Message("findings.selection_bias", **shift))


def write_selection(writer: Writer, analysis: TableAnalysis[Subjects]) -> None:
    table = analysis.data
    source = analysis.data.source
    if source is None:
        return

    def entry(row: int | None, column: int | None) -> Cell:
        part = count_at(table, row, column)
        whole = count_at(source.data, row, column)
        share = Markup("({})").format(amounts.percent(Fraction(part, whole))) if whole else "\u00a0"
        return cell(writer.prose.markup("selection.part", part=part, whole=whole), share)

    writer.heading(1, "headings.selection")
    writer.say(Message("selection.introduction", source=source.title))
    write_grid(writer, Message("selection.shares", source=source.title), (table.exposure, table.outcome), entry)
    if "selection_factor" in analysis.results:
        factor = analysis.estimate("selection_factor")
        writer.cite(METHODS["selection_factor"])
        if writer.worked and not factor.reason:
            writer.say("methods.selection_factor", role="introduction")
        write_working(writer, factor.items)
        odds = {"before": plain_estimate(source.data, ODDS_RATIO), "after": plain_estimate(table, ODDS_RATIO)}
        writer.say(factor.reason or Message("selection.factor", result=factor, **odds))
    if shift := _shift(analysis):
        writer.say(Message("selection.verdict", **shift))
        if shift["material"]:
            chart = Diagram(table.exposure.name, table.outcome.name, writer.prose.plain("labels.selected"), "collider")
            writer.figure(chart, "selection.diagram", writer.prose.plain("selection.diagram"))


def with_source(entry: TableAsRead, by_id: Mapping[str, TableAsRead]) -> Table[Any] | None:
    settings, table, cells = entry
    node = settings.get("selected_from")
    name = settings.text("selected_from")
    faults = settings.faults
    if node is None or table is None:
        return table
    found = by_id.get(folded(name))
    if "selected_from" not in settings.own.keys and (found is entry or not isinstance(table.data, Subjects)):
        settings.refuse("selected_from", "no table can be a selected part of this one", "Remove it.")
        return table
    if found is None or found is entry:
        others = [key for key, other in by_id.items() if other is not entry]
        mend = suggest(name, others, "other ids") if others else "List both tables under 'tables', each with an id."
        faults.add(node, f"no other table has the id {quote(name)}", mend)
        return None
    if (source := found.table) is None:
        return None
    own = table.data
    whole = source.data
    rows, columns = map(_positions, own.sides, whole.sides)
    if not (isinstance(own, Subjects) and isinstance(whole, Subjects)) or rows is None or columns is None:
        message = f"this table cannot be a part of {quote(name)}"
        faults.add(node, message, "Both need the same levels, and 'counts' without strata.")
        return None
    source = source.of(whole.keeping(rows, columns))
    cells = cells or ((node,) * own.shape[1],) * own.shape[0]
    for places, counts, totals in zip(cells, own.counts, source.data.counts, strict=True):
        for place, count, total in zip(places, counts, totals, strict=True):
            if count > total:
                message = f"{count} subjects cannot be selected from the {total} in the same cell of {quote(name)}"
                faults.add(place, message, "Correct the count, or put 'selected_from' on the smaller table.")
    return table.of(replace(own, source=source))


def _positions(own: Variable, other: Variable) -> tuple[int, ...] | None:
    """Where each of a variable's levels stands in the other's."""
    wanted = list(map(folded, own.levels))
    known = list(map(folded, other.levels))
    return tuple(map(known.index, wanted)) if sorted(wanted) == sorted(known) else None
