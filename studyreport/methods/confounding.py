"""How far one estimate lies from another, as a share of it."""

import math
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.results import Estimate
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity
from studyreport.working.numbers import RATIO, Number, Style
from studyreport.working.steps import Working

MATERIAL = Fraction(1, 10)
"""An estimate that moves by more than this share of itself has been changed, by selection or by confounding."""


def relative_change(work: Working, before: tuple[str, Number | None], after: tuple[str, Number | None]) -> Estimate:
    """|before − after| / before. From or to 0 or ∞, any change at all is without bound."""
    style = Style(digits=3, apart=(0.1,))
    if before[1] is None or after[1] is None:
        return Estimate(style=style, reason=Message("undefined.no_change"))
    first = Quantity(before[0], before[1], RATIO)
    second = Quantity(after[0], after[1], RATIO)
    if first.value in (0, math.inf) or second.value == math.inf:
        change = work.found("Relative change", "Δ", "", 0 if first.value == second.value else math.inf)
    else:
        base: Expression = first if first.value > 0 else abs(first)
        change = work.step("Relative change", "Δ", abs(first - second) / base, style)
    return Estimate(estimate=change.value, style=style, items=tuple(work.items))


class Adjustment(NamedTuple):
    crude: Number | None
    adjusted: Number | None


def change_in_estimate(estimates: Adjustment, _: Level) -> Estimate:
    """How far pooling moves the main measure from its crude value."""
    return relative_change(Working(), ("crude", estimates.crude), ("adjusted", estimates.adjusted))
