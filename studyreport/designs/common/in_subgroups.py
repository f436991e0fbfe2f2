"""Subgroups of data whose main estimate has a standard error: a mean difference, or a hazard ratio."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from studyreport.document.naming import quoted
from studyreport.methods.interaction import Estimated
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.plan import Draft, Plan
from studyreport.study.model import Data, Stratifier, Table
from studyreport.study.participants import Subgroups

_HELD_FIXED = "With 'data', use 'adjust_for' to hold a variable fixed, or 'subgroups' to see each of its levels."
IN_PLACE_OF_STRATA = dict.fromkeys(("strata", "stratify_by"), _HELD_FIXED)
"""The `mends` of a shape that has subgroups and no strata."""


@dataclass(frozen=True, kw_only=True)
class Divisible(Data):
    stratifier: Stratifier = field(default_factory=Stratifier, repr=False)
    subgroups: tuple[Plan[Any], ...] = field(default=(), repr=False)
    """The plan of each, once the data have been divided."""

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is not Estimated:
            return super().input_for(kind, table)
        results = {plan.table.title: METHODS[str(plan.lead)].run(plan.table) for plan in self.subgroups}
        estimates = {label: result for label, result in results.items() if isinstance(result, Estimate)}
        return Estimated(self.stratifier.name, estimates)

    def phrases(self) -> dict[str, object]:
        return {"third": quoted(self.stratifier.name)} if self.subgroups else {}


def divided(
    lead: str, holding: Callable[[Any, Any], Data], table: Table[Any], by: Subgroups
) -> tuple[Data, list[Plan[Any]]]:
    """`holding` gives the table's data with one subgroup's cells for its groups."""
    plans = []
    for label, cells in zip(by.levels, by.cells, strict=True):
        draft = Draft(table.of(holding(table.data, cells), label))
        draft.add(lead, "measure")
        plans.append(draft.finish(lead))
    return replace(table.data, stratifier=Stratifier(by.name), subgroups=tuple(plans)), plans
