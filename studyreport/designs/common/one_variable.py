"""The counts of one variable's levels: as they are typed, and in a sentence."""

from typing import NamedTuple

from studyreport.designs.common.levels import event_facts
from studyreport.language.wording import Message
from studyreport.methods.results import Estimate
from studyreport.study import denominators
from studyreport.study.contents import has_subjects, settled, variable
from studyreport.study.grid import by_level, check_total, with_levels
from studyreport.study.model import Variable
from studyreport.study.nodes import Items, Scalar, children
from studyreport.study.pasted import read_pasted_row
from studyreport.study.settings import Settings
from studyreport.study.values import read_count
from studyreport.study.variables import Declared


class Tallied(NamedTuple):
    variable: Variable
    counts: tuple[int, ...]
    order: tuple[int, ...]
    """The listed position of each level."""


def read_one_variable(settings: Settings, mend: str) -> tuple[Declared | None, Tallied | None]:
    """The variable as it is listed, if that much can be read; and its counts. `mend` is for when they are missing."""
    faults = settings.faults
    before = len(settings.faults)
    outcome = variable(settings, "outcome")
    node = settings.require("counts", mend)
    if isinstance(node, Scalar) and not denominators.is_part_of_whole(node):
        node = read_pasted_row(node, faults)
    if node and len(rows := children(node)) == 1 and not isinstance(rows[0], Scalar):
        node = rows[0]
    if node and outcome:
        rows = children(denominators.with_totals_named(Items(node.place, [node]), [outcome], faults))
        if (completed := denominators.completed(*denominators.with_listed_labels(rows, outcome), faults)) is None:
            return None, None
        (node,), outcome = completed
    values = {cell: read_count(cell, faults) for cell in children(node)} if node else {}
    outcome = with_levels(outcome, node, faults) if outcome and node else None
    if outcome is None or node is None:
        return None, None
    cells = by_level(node, outcome, "table", "counts", faults) or {}
    if total := cells.pop("total", None):
        check_total(total, list(cells.values()), values, faults)
    (columns,) = settled(settings, outcome)
    if len(faults) > before or columns is None:
        return outcome, None
    listed = [values[cell] or 0 for cell in cells.values()]
    counts = tuple(listed[at] for at in columns[1])
    return outcome, Tallied(columns[0], counts, columns[1]) if has_subjects((counts,), node, settings) else None


def share_of(outcome: Variable, events: int, result: Estimate) -> Message:
    return Message("single.share", events=events, result=result, **event_facts(outcome, outcome.focus))
