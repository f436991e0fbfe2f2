"""What the strata show: effect modification, else confounding; a reversal; and strata that carry nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.stratification import (
    confounding,
    homogeneity_method,
    pooled_measure,
    reversal,
    strata_differ,
)
from studyreport.designs.common.tables import shared_lack
from studyreport.designs.independent.data import Stratified, Subjects
from studyreport.designs.independent.findings import common_outcome, findings_of
from studyreport.methods.cmh import mantel_fleiss
from studyreport.methods.confounding import MATERIAL, Adjustment, change_in_estimate
from studyreport.methods.estimands import ODDS_RATIO, RISK_RATIO, Estimand
from studyreport.methods.inputs import Crosstab
from studyreport.methods.mantel_haenszel import plain_estimate, pooled_estimate
from studyreport.methods.method import Method
from studyreport.methods.results import sign
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.running import finding, shared_findings
from studyreport.study.model import Level

_MOST = Fraction(2, 3)
"""Where more than this share have the event, its risk ratio has little room to move."""


def crude_of(analysis: TableAnalysis[Stratified]) -> TableAnalysis[Subjects]:
    """The part of the analysis that ignores the strata."""
    plan = analysis.plan.crude
    adjusts = analysis.data.adjusts
    assert plan
    # With adjustment, the E-value was worked for the pooled estimate.
    results = {name: analysis.results[name] for name in plan.choices if not (adjusts and name == "e_value")}
    crude = TableAnalysis(
        plan, results, contrasts=() if adjusts else analysis.contrasts, whole=analysis.whole, stated=analysis.stated
    )
    return replace(crude, findings=tuple(findings_of(crude)))


def findings_of_strata(analysis: TableAnalysis[Stratified]) -> Sequence[Finding]:
    crude = crude_of(analysis)
    if not analysis.data.varies:
        return crude.findings
    found = list(_of_strata(analysis))
    if not analysis.data.adjusts:
        return [*found, *crude.findings, *(Finding(c) for c in analysis.plan.cautions if c not in crude.plan.cautions)]
    modified = any("effect_modification" in each.codes for each in found)
    return [*found, *filter(None, [crude.finding("empty_level")]), *_of_pooling(analysis, modified)]


def is_balanced(table: Stratified) -> bool:
    """Whether each stratum is the same share of both groups, to within a point. It then cannot confound."""
    first, second = table.row_totals
    gaps = (abs(part.row_totals[0] / first - part.row_totals[1] / second) for part in table.strata)
    return not table.design.by_outcome and sum(gaps) / 2 < 0.01


def _direction(table: Crosstab) -> int:
    (a, b), (c, d) = table.counts
    return sign(a * d - b * c)


def _ratios(table: Stratified, scale: Estimand) -> Adjustment:
    return Adjustment(plain_estimate(table, scale), pooled_estimate(table, scale))


def _of_other_outcome(table: Stratified) -> Adjustment | None:
    """The risk ratios of not having the event, where most had it."""
    if table.column_totals[0] <= _MOST * table.total:
        return None
    return _ratios(table.with_layers([tuple(row[::-1] for row in layer) for layer in table.layers]), RISK_RATIO)


def _masked(analysis: TableAnalysis[Stratified]) -> Iterator[Finding]:
    """Survival of 95% against 97% hides the confounding that deaths of 5% against 3% show."""
    table = analysis.data
    own = analysis.estimate("change_in_estimate").estimate
    if own is None or own > MATERIAL or is_balanced(table) or not (ratios := _of_other_outcome(table)):
        return
    if ((change := change_in_estimate(ratios, Level())).estimate or 0) > MATERIAL:
        facts = {"level": table.outcome.levels[1], "ratios": ratios, "change": change}
        yield finding("masked_confounding", not analysis.table.design.randomised, **facts)


def _has_weight(stratum: Crosstab, pooled: Method) -> bool:
    """Without events, a stratum bounds a difference, but adds nothing to a ratio of risks."""
    return all(stratum.row_totals) and (pooled.scale != "ratio" or stratum.column_totals[0] > 0)


def _of_strata(analysis: TableAnalysis[Stratified]) -> Iterator[Finding]:
    table = analysis.data
    pooled = pooled_measure(analysis.table)
    if left_out := [stratum for stratum in table.strata if not stratum.varies]:
        risks = table.is_two_by_two and pooled.estimand != ODDS_RATIO and any(_has_weight(s, pooled) for s in left_out)
        labels = [stratum.label for stratum in left_out]
        why = shared_lack(left_out)
        size = len(table.strata)
        yield finding("uninformative_strata", labels=labels, strata=size, risks=risks, lack="margin", why=why)
    if checks := [(part, method) for part in (analysis, *analysis.contrasts) if (method := homogeneity_method(part))]:
        part, method = min(checks, key=lambda check: check[0].test(check[1].id).p or 1)
        # Where each level gets a test, the level of significance is shared among them.
        if part.test(method.id).rejects(analysis.table.alpha / len(checks)):
            yield strata_differ(analysis, part, method, pooled.quantity_in(table.design))
    if table.is_two_by_two:
        scale = ODDS_RATIO if table.design.by_outcome or pooled.estimand == ODDS_RATIO else RISK_RATIO
        ratios = filter(None, [_ratios(table, scale), _of_other_outcome(table) if scale == RISK_RATIO else None])
        yield from reversal(_direction(table), list(map(_direction, table.informative)), table.adjusts, *ratios)


def _of_pooling(analysis: TableAnalysis[Stratified], modified: bool) -> Iterator[Finding]:
    table = analysis.data
    lead = analysis.plan.lead_method
    test = analysis.plan.primary("test")
    if lead:
        yield from () if modified else confounding(analysis, lead, is_balanced(table))
        yield from _masked(analysis) if lead.estimand == RISK_RATIO and not modified else ()
        if table.informative and (room := mantel_fleiss(table)) < 5:
            yield finding("small_expected", margin=room, pooled=True, exact=analysis.is_exact, differ=modified)
        if zeros := sum(row.count(0) for stratum in table.informative for row in stratum.counts):
            is_at_edge = not analysis.estimate(lead.id).has_interval
            yield finding("zero_cell", is_at_edge, zeros=zeros, ratios=True, everyone=False)
        if lead.estimand == ODDS_RATIO:
            yield from common_outcome(analysis, lead)
    yield from shared_findings(analysis, is_comparable=not modified and bool(test and test.adjusted))
