"""The conclusion of a stratified table."""

import math
from collections import defaultdict

from studyreport.designs.common import stratification
from studyreport.designs.common.contrasts import contrasts_at_odds, level_of, named_contrasts, span_of
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.common.trends import course_of, leading_test, profile, sums_of, trend_runs_along
from studyreport.designs.common.verdict import cause, verdict
from studyreport.designs.independent import concluding as one_table
from studyreport.designs.independent.data import Stratified
from studyreport.designs.independent.strata.findings import crude_of, is_balanced
from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.mantel_haenszel import plain_estimate
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, scale_of
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline
from studyreport.working.numbers import Number


def needs(plan: Plan[Stratified]) -> list[Method]:
    return [METHODS["change_in_estimate"], METHODS["cmh_general"], *one_table.needs(plan)]


def headline(analysis: TableAnalysis[Stratified]) -> Headline:
    table = analysis.data
    plan = analysis.plan
    if not (table.varies and table.adjusts):
        return one_table.headline(crude_of(analysis))
    if table.is_two_by_two or stratification.is_modified(analysis):
        return stratification.stratified_headline(analysis)
    # Between two groups, the test of mean scores is a test of trend too.
    orders = ("trend", "scores") if table.shape[0] == 2 else ("trend",)
    trend = next((method for method in plan.unasked("test") if method.adjusted and method.order in orders), None)
    layers = [sums_of(stratum) for stratum in table.informative if trend and isinstance(stratum, TwoWay)]
    course = course_of(analysis, trend, _profile(analysis), layers, "cmh_general") if trend else None
    test = leading_test(analysis, course)
    return Headline(None, test, span=span_of(analysis), course=course, is_adjusted=bool(test and test.adjusted))


def _profile(analysis: TableAnalysis[Stratified]) -> list[Number | None]:
    """Adjusted: each level's pooled estimate, else how far each level's scores lie from what its strata would give."""
    table = analysis.data
    if analysis.contrasts:
        found = {level_of(part): part.lead.estimate for part in analysis.contrasts if part.lead}
        return [found.get(level, int(scale_of(analysis.table).scale == "ratio")) for level in table.exposure.levels]
    by_column = trend_runs_along(table) == "outcome"
    sums = defaultdict[int, list[float]](lambda: [0, 0])
    for stratum in table.informative:
        assert isinstance(stratum, TwoWay)
        sizes = stratum.column_totals if by_column else stratum.row_totals
        means = [float(m or 0) for m in profile(stratum)]
        overall = sum(size * mean for size, mean in zip(sizes, means, strict=True)) / stratum.total
        for index, (size, mean) in enumerate(zip(sizes, means, strict=True)):
            sums[index] = [sums[index][0] + size * (mean - overall), sums[index][1] + size]
    return [sums[index][0] / sums[index][1] if sums[index][1] else None for index in range(table.shape[by_column])]


def conclusion(analysis: TableAnalysis[Stratified]) -> list[Message]:
    table = analysis.data
    if not table.varies:
        return one_table.conclusion(crude_of(analysis))
    if not table.adjusts:
        return [*one_table.conclusion(crude_of(analysis)), *stratification.crude_stands(analysis)]
    counts = Message("strata.crude_shares", risks=one_table.counts_in_words(crude_of(analysis)))
    if not table.informative:
        return [counts, Message("strata.nothing_within")]
    rest = [*verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis)]
    if analysis.statement.verdict != "untested" and not analysis.statement.is_adjusted:
        rest.insert(0, Message("strata.ignoring"))
    if table.is_two_by_two:
        pooled = _adjusted(analysis)
    else:
        pooled = [Message("strata.compared_within", strata=len(table.strata)), *named_contrasts(analysis, most=4)]
    return [counts, *stratification.around_the_strata(analysis, pooled, rest)]


def answer(analysis: TableAnalysis[Stratified]) -> list[Message]:
    if not analysis.data.varies:
        return one_table.without_variation(crude_of(analysis))
    if analysis.data.adjusts and not analysis.data.informative:
        return [Message("strata.nothing_within")]
    return stratification.answer_in_strata(analysis)


def _adjusted(analysis: TableAnalysis[Stratified]) -> list[Message]:
    table = analysis.table
    method = stratification.pooled_measure(analysis.table)
    rare = method.estimand == ODDS_RATIO and table.wishes.rare_outcome and one_table.odds_read_as_risk(table)
    crude = plain_estimate(table.data, scale_of(table))
    change = analysis.estimate("change_in_estimate").estimate
    sentences = [stratification.adjusted_meaning(analysis, method, rare)]
    if change is not None and (change or crude not in (0, math.inf)) and not stratification.is_modified(analysis):
        sentences.append(stratification.against_crude(analysis, crude, method.is_in_points, is_balanced(table.data)))
    return sentences


def afterword(analysis: TableAnalysis[Stratified]) -> list[Message]:
    if analysis.data.adjusts:
        return []
    return [*stratification.by_stratum(analysis), *one_table.afterword(crude_of(analysis))]


def limits(analysis: TableAnalysis[Stratified]) -> list[Message]:
    table = analysis.data
    if table.design.is_trial or not (table.adjusts and table.varies):
        return design_limits(analysis)
    unchecked = [Message("strata.unchecked")] if table.shape[1] > 2 else []
    return [Message("strata.limits"), *unchecked]
