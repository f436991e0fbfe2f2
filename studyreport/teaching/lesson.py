"""What a draw must have in common with the study that it is drawn from.

Which draws are accepted is part of what a seed means. The conditions here are frozen: a finding that a later release
adds must not be added to `_FINDINGS`, and a method that it plans belongs in `_LATER_METHODS`.
"""

from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Choice
from studyreport.study.model import Data

EDGE = 1.5
"""A p-value within this factor of alpha is on the edge of significance."""

_FINDINGS = frozenset(
    {"small_expected", "zero_cell", "empty_level", "no_variation", "few_discordant", "test_interval_disagree"}
    | {"common_outcome", "confounding", "effect_modification", "simpson_reversal", "uninformative_strata"}
    | {"selection_bias", "heterogeneity", "worse_than_chance", "dominant_level"}
    | {"far_value", "no_variance", "no_events", "past_follow_up", "low_power"}
)
_BY_THE_WAY = frozenset({"test_interval_disagree"})
"""In format 2, a draw may lose these, since no problem is set to teach them."""
_LATER_METHODS = frozenset({"departure_from_trend", "gamma", "risk_difference.newcombe"})


def _is_frozen(choice: Choice) -> bool:
    return choice.role != "cross-check" and not (choice.role == "further" and choice.method.id in _LATER_METHODS)


def _planned_tests(analysis: TableAnalysis[Data]) -> list[str]:
    choices = analysis.plan.worked("test", "check")
    return [choice.method.id for choice in choices if choice.role in ("test", "further") and _is_frozen(choice)]


def lesson_of(analysis: TableAnalysis[Data]) -> dict[str, object]:
    """Each key completes "changed ..."."""
    tests = [analysis.test(name) for name in _planned_tests(analysis)]
    alpha = analysis.table.alpha
    parts = analysis.strata if analysis.finding("effect_modification") else ()
    return {
        "the planned method": [
            (choice.method.id, choice.role) for choice in analysis.plan.choices.values() if _is_frozen(choice)
        ],
        "the decision": [test.rejects(alpha) for test in tests],
        "the direction": [
            *(part.lead.direction for part in (analysis, *parts) if part.lead),
            *(test.direction if test.rejects(alpha) else 0 for test in tests),
        ],
        "the findings": {code for finding in analysis.findings for code in finding.codes} & _FINDINGS,
    }


def departure(analysis: TableAnalysis[Data], lesson: dict[str, object], draw_format: int) -> str | None:
    for what, found in lesson_of(analysis).items():
        wanted = lesson[what]
        if what == "the direction" and isinstance(wanted, list) and isinstance(found, list):
            # An estimate exactly at the null value has no direction to keep.
            found = [new * abs(old) for old, new in zip(wanted, found, strict=False)]
        if draw_format > 1 and isinstance(found, set) and isinstance(wanted, set):
            found |= wanted & _BY_THE_WAY
        if found != wanted:
            codes = (
                f" ({', '.join(sorted(found ^ wanted))})" if isinstance(found, set) and isinstance(wanted, set) else ""
            )
            return f"changed {what}{codes}"
    alpha = analysis.table.alpha
    tests = map(analysis.test, _planned_tests(analysis))
    if any(alpha / EDGE < (test.p or 1) / test.share < alpha * EDGE for test in tests):
        return "fell on the edge of significance"
    return None
