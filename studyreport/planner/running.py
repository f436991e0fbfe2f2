"""Runs the methods of a plan, and makes the findings that every design shares."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from studyreport.methods.results import Result
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.model import D, Data, Table
from studyreport.wording import Message

_MOST_SLIPS = 5


def run_plan(plan: Plan[D]) -> TableAnalysis[D]:
    """The results of a plan and of its parts, with no findings yet. A method that builds on another runs after it."""
    results: dict[str, Result] = {}
    for method in sorted((choice.method for choice in plan.choices.values()), key=lambda each: bool(each.builds_on)):
        bases = (plan.lead_method if family == "lead" else plan.first_of(family) for family in method.builds_on)
        results[method.id] = method.run(plan.table, *[results[basis.id] for basis in bases if basis][:1])
    contrasts, strata = (tuple(map(run_plan, parts)) for parts in (plan.contrasts, plan.strata))
    return TableAnalysis(plan, {name: results[name] for name in plan.choices}, (), contrasts, strata)


def finding(code: str, /, is_caution: bool = True, **facts: object) -> Finding:
    return Finding(Message(f"findings.{code}", **facts), is_caution)


def shared_findings(
    analysis: TableAnalysis[Any], is_comparable: bool = True, why: str = "methods"
) -> Iterator[Finding]:
    """The plan's cautions; and, if the test and the interval are about the same thing, whether they disagree."""
    yield from map(Finding, analysis.plan.cautions)
    test, estimate = analysis.primary_test, analysis.lead
    is_comparable = is_comparable and bool(test and test.p is not None and estimate and estimate.has_interval)
    if is_comparable and test and estimate and analysis.rejects != estimate.excludes_null:
        facts = {"one_sided": test.is_one_sided, "why": "one_sided" if test.is_one_sided else why}
        found = Message("findings.test_interval_disagree", significant=analysis.rejects, null=estimate.null, **facts)
        yield Finding(found)


def input_findings(table: Table[Data]) -> Iterator[Finding]:
    """What the reader should know about how the table came to be as it is."""
    if table.design.compares and table.design.unit:
        for key, variable in zip(("reference", "event"), table.data.sides, strict=True):
            if variable.is_doubtful and table.data.shape[0] > 1:
                yield finding("assumed_direction", key=key, name=variable.name, level=variable.levels[variable.focus])
    if rows := table.accounting:
        if slips := rows.slips[:_MOST_SLIPS]:
            each = [Message("notes.slip", slip=slip) for slip in slips]
            yield finding("similar_levels", slips=slips, each=each, more=len(rows.slips) - len(slips))
        if rows.excluded:
            yield finding("missing_excluded", rows=rows, share=Fraction(rows.excluded, rows.eligible))
        if rows.unmatched:
            yield finding("unmatched_excluded", rows=rows)
