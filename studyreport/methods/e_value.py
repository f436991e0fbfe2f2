"""The E-value of VanderWeele and Ding (2017): how strong a confounder it would take to explain a ratio away."""

import math
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.results import Estimate
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, sqrt
from studyreport.working.numbers import RATIO, Number
from studyreport.working.steps import Working

RARE = Fraction(15, 100)
"""Under this risk the authors let an odds ratio stand for the risk ratio; above it, its square root does."""


class Ratio(NamedTuple):
    is_of_common_odds: bool
    """Whether it is an odds ratio, of an outcome that is not known to be rare."""


def e_value(kind: Ratio, _: Level, ratio: Estimate) -> Estimate:
    if ratio.estimate is None or ratio.estimate in (0, math.inf):
        return Estimate(reason=Message("undefined.no_e_value"))
    work = Working()
    takes_root = kind.is_of_common_odds

    def of(label: str, name: str, value: Number) -> Number:
        away: Expression = Quantity(name, value, RATIO)
        away = away if value >= 1 else 1 / away
        r = work.step(f"{label}, away from 1", "R", sqrt(away) if takes_root else away, RATIO)
        return work.step("Its E-value", "E", r + sqrt(r * (r - 1)), RATIO).value

    estimate = of("The estimate", "ratio", ratio.estimate)
    limit = None
    if ratio.lower is not None and ratio.upper is not None:
        nearer = ("L", ratio.lower) if ratio.lower > 1 else ("U", ratio.upper)
        limit = of("The nearer limit", *nearer) if ratio.excludes_null else 1
    notes = (Message("notes.e_value_root"),) if takes_root else ()
    return Estimate(
        estimate=estimate,
        items=tuple(work.items),
        notes=notes,
        extras={"limit": limit},
        reason=ratio.reason if limit is None else None,
    )
