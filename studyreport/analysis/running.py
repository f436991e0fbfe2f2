"""Runs the methods of a plan, and makes the findings that every design shares."""

from collections.abc import Iterator
from fractions import Fraction

from studyreport.analysis.model import Finding, TableAnalysis
from studyreport.methods.results import Result
from studyreport.planner.plan import Plan
from studyreport.study.model import Table
from studyreport.wording import Message

_MOST_SLIPS = 5


def run_methods(plan: Plan) -> dict[str, Result]:
    """The results in the plan's order, though a method that builds on another is run after it."""
    results: dict[str, Result] = {}
    for method in sorted(
        (choice.method for choice in plan.choices.values()), key=lambda method: bool(method.builds_on)
    ):
        bases = (
            plan.lead if family == "lead" else (first := plan.first_of(family)) and first.id
            for family in method.builds_on
        )
        basis = next((str(found) for found in bases if found), None)
        results[method.id] = method.function(plan.table, results[basis]) if basis else method.function(plan.table)
    return {method_id: results[method_id] for method_id in plan.choices}


def run_plan(plan: Plan) -> TableAnalysis:
    """The results of a plan and of its parts, with no findings yet."""
    results = run_methods(plan)
    contrasts, strata = tuple(map(run_plan, plan.contrasts)), tuple(map(run_plan, plan.strata))
    return TableAnalysis(plan, results, contrasts=contrasts, strata=strata)


def finding(code: str, /, **facts: object) -> Finding:
    return Finding(Message(f"findings.{code}", **facts))


def shared_findings(analysis: TableAnalysis) -> Iterator[Finding]:
    yield from map(Finding, analysis.plan.cautions)
    test, estimate = analysis.primary_test, analysis.lead
    if test and test.p is not None and estimate and estimate.has_interval:
        significant = test.rejects(analysis.table.alpha)
        if significant != estimate.excludes_null:
            one_sided = test.alternative != "two-sided"
            yield finding("test_interval_disagree", significant=significant, null=estimate.null, one_sided=one_sided)


def input_findings(table: Table) -> Iterator[Finding]:
    """What the reader should know about how the table came to be as it is."""
    if table.design.compares and table.design.unit:
        for key, variable in (("reference", table.exposure), ("event", table.outcome)):
            if variable.is_doubtful and table.shape[0] > 1:
                yield finding("assumed_direction", key=key, name=variable.name, level=variable.levels[variable.focus])
    if rows := table.accounting:
        if rows.slips:
            yield finding("similar_levels", slips=rows.slips[:_MOST_SLIPS], more=len(rows.slips[_MOST_SLIPS:]))
        if rows.excluded:
            yield finding("missing_excluded", rows=rows, share=Fraction(rows.excluded, rows.read - rows.filtered))
        if rows.unmatched:
            yield finding("unmatched_excluded", rows=rows)
