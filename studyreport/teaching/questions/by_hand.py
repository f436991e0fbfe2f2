"""A problem's odds ratio is ad/bc. A report may prefer that, or an interval, in a form that nobody can work by hand."""

from collections.abc import Collection
from typing import Any

from studyreport.designs.registry import analyse_briefly
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.report.names import Name, names_in
from studyreport.study.model import Data, Table, summed

CROSS_PRODUCT = METHODS["odds_ratio.woolf"]
_CONDITIONAL = ("odds_ratio.exact", "odds_ratio.midp")


def _has_zero(table: Table[Any]) -> bool:
    return not all(map(all, summed(table.data.layers)))


def _by_hand(plan: Plan[Data], wanted: Collection[Method]) -> Table[Data]:
    """The table as its key is to analyse it, so that the conclusion quotes the number that the student found."""
    table = plan.table
    parts = (plan, plan.crude, *plan.strata, *plan.contrasts)
    named = METHODS.get(table.wishes.measure or "")
    if table.covariates or (named and named.family == CROSS_PRODUCT.family):
        return table
    # With an empty cell the two agree, and only the conditional one has limits.
    leads = any(part and part.lead in _CONDITIONAL and not _has_zero(part.table) for part in parts)
    if not leads and not any(name in plan.choices for name in _CONDITIONAL):
        return table
    kept = sorted(method.id for method in (CROSS_PRODUCT, *wanted) if method.family == CROSS_PRODUCT.family)
    measure = CROSS_PRODUCT.id if leads else table.wishes.measure
    return table.wishing(measure=measure, methods=(*table.wishes.methods, *kept))


def for_the_key(analysis: TableAnalysis[Data], wanted: Collection[Method]) -> TableAnalysis[Data]:
    table = _by_hand(analysis.plan, wanted)
    return analysis if table is analysis.table else analyse_briefly(table, {*wanted, CROSS_PRODUCT})


def names_of(plan: Plan[Data]) -> dict[str, Name]:
    """The results by name, with ad/bc wherever the name leaves it open."""
    names = names_in(plan)
    if CROSS_PRODUCT.id not in plan.choices or (plan.table.wishes.measure or "") in _CONDITIONAL:
        return names
    parts = ("", "estimate") if _has_zero(plan.table) else ("", "estimate", "lower", "upper", "interval")
    for name, found in names.items():
        is_open = found.method and found.method.id in _CONDITIONAL and not name.startswith(found.method.id)
        if is_open and found.part in parts:
            names[name] = found._replace(method=CROSS_PRODUCT)
    return names
