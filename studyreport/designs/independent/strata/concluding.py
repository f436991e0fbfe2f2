"""The conclusion of a stratified table."""

import math

from studyreport.designs.common import stratification
from studyreport.designs.common.contrasts import named_contrasts
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.verdict import cause, e_value, verdict
from studyreport.designs.independent import concluding as one_table
from studyreport.designs.independent.data import Stratified
from studyreport.designs.independent.strata.findings import crude_of, is_balanced
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.mantel_haenszel import plain_estimate
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, scale_of
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.wording import Message


def needs(plan: Plan[Stratified]) -> list[Method]:
    return [METHODS["change_in_estimate"], *one_table.needs(plan)]


def conclusion(analysis: TableAnalysis[Stratified]) -> list[Message]:
    table, plan = analysis.data, analysis.plan
    if not (table.varies and table.adjusts):
        return [*one_table.conclusion(crude_of(analysis)), *([Message("strata.crude_stands")] if table.varies else [])]
    if not table.informative:
        return [Message("strata.nothing_within")]
    if differences := stratification.by_stratum(analysis):
        return [*differences, Message("strata.not_pooled")]
    if table.is_two_by_two:
        opening, trend = _adjusted(analysis), None
    else:
        opening = [Message("strata.compared_within", strata=len(table.strata)), *named_contrasts(analysis, most=4)]
        # Between two groups, the test of mean scores is a test of trend too.
        orders = ("trend", "scores") if table.shape[0] == 2 else ("trend",)
        trend = next((method for method in plan.unasked("test") if method.adjusted and method.order in orders), None)
    test = plan.primary("test")
    assert test
    opening += [Message("strata.ignoring")] if not test.adjusted and analysis.test(test.id).p else []
    return [*opening, *verdict(analysis, *cause(analysis), trend=trend, adjusted=test.adjusted)]


def _adjusted(analysis: TableAnalysis[Stratified]) -> list[Message]:
    table, method = analysis.table, stratification.pooled_measure(analysis.table)
    rare = method.estimand == ODDS_RATIO and table.wishes.rare_outcome and one_table.odds_read_as_risk(table)
    crude, change = plain_estimate(table.data, scale_of(table)), analysis.estimate("change_in_estimate").estimate
    sentences = [stratification.adjusted_meaning(analysis, method, rare)]
    if change is not None and (change or crude not in (0, math.inf)):
        sentences.append(stratification.against_crude(analysis, crude, method.is_in_points, is_balanced(table.data)))
    return sentences


def afterword(analysis: TableAnalysis[Stratified]) -> list[Message]:
    table = analysis.data
    if not table.adjusts:
        return [*stratification.by_stratum(analysis), *one_table.afterword(crude_of(analysis))]
    if table.design.randomised or not table.varies:
        return design_limits(analysis)
    unchecked = [Message("strata.unchecked")] if table.shape[1] > 2 else []
    return [*([] if stratification.is_modified(analysis) else e_value(analysis)), Message("strata.limits"), *unchecked]
