"""Links a table to the one that it was selected from."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from studyreport.errors import quote, suggest
from studyreport.labels import folded
from studyreport.study.model import Table, Variable
from studyreport.study.nodes import Node
from studyreport.study.settings import Settings


class TableAsRead(NamedTuple):
    settings: Settings
    table: Table | None
    cells: tuple[tuple[Node, ...], ...] = ()


def with_source(entry: TableAsRead, by_id: Mapping[str, TableAsRead]) -> Table | None:
    settings, table, cells = entry
    node, name, faults = settings.get("selected_from"), settings.text("selected_from"), settings.faults
    if node is None or table is None:
        return table
    found = by_id.get(folded(name))
    if "selected_from" not in settings.own.keys and (found is entry or table.layout != "independent"):
        settings.refuse("selected_from", "no table can be a selected part of this one", "Remove it.")
        return table
    if found is None or found is entry:
        others = [key for key, other in by_id.items() if other is not entry]
        mend = suggest(name, others, "other ids") if others else "List both tables under 'tables', each with an id."
        faults.add(node, f"no other table has the id {quote(name)}", mend)
        return None
    if (source := found.table) is None:
        return None
    rows, columns = _positions(table.exposure, source.exposure), _positions(table.outcome, source.outcome)
    if {table.layout, source.layout} != {"independent"} or rows is None or columns is None:
        message = f"this table cannot be a part of {quote(name)}"
        faults.add(node, message, "Both need the same levels, and 'counts' without strata.")
        return None
    source = source.keeping(rows, columns)
    cells = cells or ((node,) * table.shape[1],) * table.shape[0]
    for places, counts, totals in zip(cells, table.counts, source.counts, strict=True):
        for place, count, total in zip(places, counts, totals, strict=True):
            if count > total:
                message = f"{count} subjects cannot be selected from the {total} in the same cell of {quote(name)}"
                faults.add(place, message, "Correct the count, or put 'selected_from' on the smaller table.")
    return replace(table, source=source)


def _positions(own: Variable, other: Variable) -> tuple[int, ...] | None:
    """Where each of a variable's levels stands in the other's."""
    wanted, known = list(map(folded, own.levels)), list(map(folded, other.levels))
    return tuple(map(known.index, wanted)) if sorted(wanted) == sorted(known) else None
