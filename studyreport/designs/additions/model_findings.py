"""The cautions about a table's models: why one gives no estimate, and what weakens one that does."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from studyreport.designs.common.levels import ByLevel
from studyreport.document.naming import quoted
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.regression import covariates_of, fitted, leading, main_fit, measures_for, model_for
from studyreport.planner.analysis import Finding
from studyreport.planner.running import finding, remark
from studyreport.study.model import Table

if TYPE_CHECKING:
    from studyreport.methods.certain_levels import Certain
    from studyreport.methods.fitting import Fit

EVENTS_PER_COEFFICIENT = 10
SUBJECTS_PER_COEFFICIENT = 5
"""In a linear model."""
_MOST_NAMED = 5


def model_findings(table: Table[Any], levels: ByLevel) -> Iterator[Finding]:
    from studyreport.methods.fitting import inflation_in

    lead = leading(table)
    if isinstance(fit := main_fit(table), Message):
        yield _failure(table, lead, fit)
        return
    for method in measures_for(table):
        if isinstance(fault := fitted(table, method.estimand), Message):
            yield _failure(table, method, fault)
            break
    fits = [fitted(table, method.estimand) for method in (lead, *measures_for(table))]
    if certain := next((each.certain for each in fits if not isinstance(each, Message) and each.certain), None):
        yield _certain_levels(certain, is_main=bool(fit.certain))
    if inflated := inflation_in(fit):
        yield Finding(inflated)
    yield from _few_events(fit, levels)


def _certain_levels(certain: "Certain", is_main: bool) -> Finding:
    named = [Message("adjusted.certain_level", **level._asdict()) for level in certain.levels[:_MOST_NAMED]]
    more = len(certain.levels) - len(named)
    return remark("certain_level", levels=named, more=more, is_main=is_main)


def _failure(table: Table[Any], method: Method, fault: Message) -> Finding:
    rows = covariates_of(table)
    missing = dict(table.accounting.missing) if table.accounting else {}
    facts = {
        "is_main": method == leading(table),
        "is_poisson": model_for(rows, method.estimand) == "poisson",
        "covariates": rows.names,
        "lacking": [name for name in rows.names if missing.get(name)],
    }
    return Finding(Message(fault.key, **fault.facts, **facts))


def _few_events(fit: "Fit", levels: ByLevel) -> Iterator[Finding]:
    """The rarer of the two outcomes is what limits a model."""
    rows = fit.matrix.rows
    sizes = [len(fit.matrix.places_of(at)) for at in range(len(rows.terms))]
    subjects = int(fit.matrix.sizes.sum())
    if rows.kind == "means":
        if subjects < SUBJECTS_PER_COEFFICIENT * sum(sizes):
            yield finding("few_subjects", subjects=subjects, coefficients=sum(sizes))
        return
    events = sum(level[0] for level in levels) if levels else int(fit.matrix.events @ fit.matrix.sizes)
    others = int(sum(level[1] for level in levels)) if levels else subjects - events
    fewest = events if rows.kind in ("rates", "hazards") else min(events, others)
    if fewest < EVENTS_PER_COEFFICIENT * sum(sizes):
        most = max(sizes)
        names = [quoted(term.name) for term in rows.terms]
        widest = rows.terms[sizes.index(most)].name
        facts = {"name": widest, "most": most, "is_wide": most > 1, "names": names, "of_events": fewest == events}
        yield finding("few_events", True, events=fewest, coefficients=sum(sizes), **facts)
