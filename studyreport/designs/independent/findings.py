"""What a careful reader should be told of one table of independent subjects."""

from collections.abc import Iterator
from fractions import Fraction

from studyreport.designs.common.significance import small_expected
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.independent.data import Subjects
from studyreport.designs.independent.selection import selection_findings
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.running import finding, shared_findings

COMMON = Fraction(1, 10)
"""Above this risk in either group, the odds ratio is a poor stand-in for the risk ratio."""


def findings_of(analysis: TableAnalysis[Subjects]) -> Iterator[Finding]:
    table = analysis.data
    occupied = analysis.data.occupied
    if not table.varies:
        side = min(occupied.sides, key=lambda variable: len(variable.levels))
        yield finding("no_variation", name=side.name, level=side.levels[0], total=table.total)
        return
    if occupied is not table:
        kept = zip(table.sides, occupied.sides, strict=True)
        empty = [f"{whole.name}: {level}" for whole, left in kept for level in whole.levels if level not in left.levels]
        yield finding("empty_level", levels=empty)
    if not supports_chi_square(occupied.expected, analysis.table.min_expected):
        yield small_expected(analysis, occupied.expected)
    if zeros := sum(row.count(0) for row in occupied.counts):
        # Without a two-level outcome no ratio is estimated, so an empty cell harms nothing.
        ratios = table.shape[1] == 2
        everyone = 0 in (row[1] for row in table.counts) and _is_narrower_than_score(analysis)
        yield finding("zero_cell", ratios, zeros=zeros, ratios=ratios, everyone=everyone)
    if caution := next((caution for part in analysis.contrasts for caution in part.plan.cautions), None):
        yield Finding(caution)
    if table.shape[1] == 2:
        yield from common_outcome(analysis, (analysis.contrasts or (analysis,))[0].plan.lead_method)
    yield from selection_findings(analysis)
    yield from shared_findings(analysis)


def common_outcome(analysis: TableAnalysis[TwoWay], lead: Method | None) -> Iterator[Finding]:
    table = analysis.data
    risks = {Fraction(row[0], sum(row)) for counts in (table.counts, *table.layers) for row in counts if any(row)}
    # Against a risk of 0, the two ratios are both 0 or both ∞.
    if not table.design.by_outcome and max(risks) > COMMON and len(risks - {0}) > 1:
        is_caution = bool(lead and lead.estimand == ODDS_RATIO) or analysis.table.wishes.rare_outcome
        yield finding("common_outcome", is_caution, highest=max(risks))


def _is_narrower_than_score(analysis: TableAnalysis[Subjects]) -> bool:
    if analysis.plan.lead_method != METHODS["risk_ratio.log"] or analysis.lead is None:
        return False
    log = analysis.lead
    score = METHODS["risk_ratio.score"].run(analysis.table)
    assert isinstance(score, Estimate)
    return (log.upper or 0) * (score.lower or 0) < (score.upper or 0) * (log.lower or 0)
