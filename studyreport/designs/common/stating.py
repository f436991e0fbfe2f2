"""Makes a table's statement. Nothing else decides what is significant, or what may be claimed."""

from collections.abc import Sequence
from typing import Any

from studyreport.methods.method import Method
from studyreport.methods.results import Test
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Claim, Comparison, Group, Headline, Statement, Verdict
from studyreport.study.design import Assignment
from studyreport.working.numbers import Number

_CLAIMS: dict[Assignment, Claim] = {
    "observed": "association",
    "random": "cause",
    "unstated": "cause if randomised",
    "not random": "not randomised",
}


def statement_of(analysis: TableAnalysis[Any], headline: Headline, levels: Sequence[tuple[int, Number]]) -> Statement:
    """`levels` has each exposure level's events, and its other subjects or its person-time."""
    effect = _effect(analysis, headline)
    tested_by = _deciding_test(analysis, headline)
    evidence = analysis.test(tested_by.id) if tested_by else None
    labels = analysis.data.sides[0].levels
    return Statement(
        **vars(headline),
        comparison=_comparison(analysis, effect),
        groups=tuple(Group(label, *counts) for label, counts in zip(labels, levels, strict=False)),
        effect=effect,
        estimate=analysis.estimate(effect.id) if effect else None,
        tested_by=tested_by,
        evidence=evidence,
        verdict=_verdict(evidence, analysis.table.alpha),
        claim=_CLAIMS[analysis.table.design.assignment],
        cautions=tuple(found for found in analysis.findings if found.is_caution),
        remarks=tuple(found for found in analysis.findings if found.is_remark),
    )


def _effect(analysis: TableAnalysis[Any], headline: Headline) -> Method | None:
    for method in (headline.measure, analysis.plan.lead_method):
        if method and method.scale != "other":
            return method
    return None


def _deciding_test(analysis: TableAnalysis[Any], headline: Headline) -> Method | None:
    method = analysis.plan.primary("test") if headline.is_by_stratum else headline.test
    return method if method and analysis.test(method.id).p is not None else None


def _verdict(evidence: Test | None, alpha: float) -> Verdict:
    if evidence is None:
        return "untested"
    return "significant" if evidence.rejects(alpha) else "not significant"


def _comparison(analysis: TableAnalysis[Any], effect: Method | None) -> Comparison | None:
    """There is none where no estimate sets one level against another."""
    exposure = analysis.data.sides[0]
    if len(exposure.levels) < 2 or not (analysis.contrasts or (effect and len(exposure.levels) == 2)):
        return None
    reference = exposure.levels[exposure.focus]
    return Comparison(exposure, tuple(level for level in exposure.levels if level != reference), reference)
