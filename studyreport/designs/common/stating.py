"""Makes a table's statement. Nothing else decides what is significant, or what may be claimed."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from studyreport.designs.common.tables import InStrata
from studyreport.methods.estimands import Estimand
from studyreport.methods.method import Method
from studyreport.methods.results import Test
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import (
    AdjustedFor,
    Claim,
    Comparison,
    Contrast,
    Group,
    Headline,
    Measured,
    Portrayal,
    Statement,
    Tested,
    Verdict,
)
from studyreport.study.design import Assignment
from studyreport.study.model import Data
from studyreport.working.numbers import Number

_CLAIMS: dict[Assignment, Claim] = {
    "observed": "association",
    "random": "cause",
    "unstated": "cause if randomised",
    "not random": "not randomised",
}


def statement_of(
    analysis: TableAnalysis[Any], headline: Headline, levels: Sequence[tuple[int, Number]], portrayal: Portrayal | None
) -> Statement:
    """`levels` has each exposure level's events, and its other subjects or its person-time."""
    headline = replace(headline, adjustment=headline.adjustment or _adjusted_for_strata(analysis.data))
    leading = analysis.by_crude_plans() if headline.falls_back else analysis
    effect = _effect(leading, headline)
    tested_by = _deciding_test(leading, headline)
    evidence = analysis.test(tested_by.id) if tested_by else None
    labels = analysis.data.sides[0].levels
    contrasts = _contrasts(analysis, leading, effect, headline.adjustment) if levels else ()
    if portrayal and portrayal.step:
        contrasts = (_contrast(analysis, effect, headline.adjustment),)
    return Statement(
        **vars(headline),
        comparison=_comparison(analysis, effect),
        groups=tuple(Group(label, *counts) for label, counts in zip(labels, levels, strict=False)),
        portrayal=portrayal,
        contrasts=contrasts,
        effect=effect,
        estimate=analysis.estimate(effect.id) if effect else None,
        tested_by=tested_by,
        evidence=evidence,
        crude_test=_crude_test(analysis) if headline.adjustment else None,
        verdict=verdict_of(evidence, analysis.table.alpha),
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


def _crude_test(analysis: TableAnalysis[Any]) -> Tested | None:
    method = analysis.plan.crude.primary("test") if analysis.plan.crude else None
    if method is None or method.id not in analysis.results or analysis.test(method.id).p is None:
        return None
    return Tested(method, analysis.test(method.id))


def verdict_of(evidence: Test | None, alpha: float) -> Verdict:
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


def _adjusted_for_strata(data: Data) -> AdjustedFor | None:
    """Matched sets and a meta-analysis's studies are strata too, but no variable that the study holds fixed."""
    if isinstance(data, InStrata) and data.adjusts and data.kind not in ("sets", "meta"):
        return AdjustedFor((data.stratifier.name,))
    return None


def _contrasts(
    analysis: TableAnalysis[Any], leading: TableAnalysis[Any], effect: Method | None, adjustment: AdjustedFor | None
) -> tuple[Contrast, ...]:
    if analysis.contrasts:
        both = zip(analysis.contrasts, leading.contrasts, strict=True)
        return tuple(_contrast(part, shown.plan.lead_method, adjustment) for part, shown in both)
    return (_contrast(analysis, effect, adjustment),) if analysis.data.shape[0] == 2 else ()


def _contrast(part: TableAnalysis[Any], main: Method | None, adjustment: AdjustedFor | None) -> Contrast:
    """Of several methods that estimate the same, it takes the plan's first."""
    matched = (part.plan.crude or part.plan).lead_method if part.data.kind == "sets" else None
    crude: dict[Estimand, Measured] = {}
    adjusted: dict[Estimand, Measured] = {}
    for method in part.plan.methods("measure"):
        is_crude = not method.adjusted or method == matched
        if method.estimand and (is_crude or adjustment):
            (crude if is_crude else adjusted).setdefault(method.estimand, Measured(method, part.estimate(method.id)))
    planned = part.plan.lead_method
    return Contrast(
        label=part.data.sides[0].levels[0],
        scale=planned.estimand if planned else None,
        main=Measured(main, part.estimate(main.id)) if main else None,
        crude=crude,
        adjusted=adjusted,
    )
