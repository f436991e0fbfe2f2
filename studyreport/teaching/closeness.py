"""Whether a draw's estimates are near the study's own, as `within` asks, and as every stratum's must be in format 2."""

import math
from typing import cast

from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data
from studyreport.teaching.questions.by_hand import CROSS_PRODUCT

_ROUGHLY = 1 / 3


def _is_near(old: Estimate, new: Estimate, within: float) -> bool:
    """A difference may be 0, or nearly, so its half-interval stands in for it where that is larger."""
    if old.estimate is None or new.estimate is None or not math.isfinite(old.estimate):
        return old.estimate == new.estimate
    size = abs(float(old.estimate))
    if old.null != 1 and old.lower is not None and old.upper is not None and old.lower <= 0 <= old.upper:
        size = max(size, float(old.upper - old.lower) / 2)
    return old.passes_infinity or abs(float(new.estimate - old.estimate)) <= within * size


def _estimates(analysis: TableAnalysis[Data]) -> dict[str, Estimate]:
    """By family, since a sparse stratum's method may change from draw to draw. An odds ratio is the key's, ad/bc."""
    found = {}
    for method in reversed(analysis.plan.methods("measure")):
        result = (
            CROSS_PRODUCT.run(analysis.table) if method.family == CROSS_PRODUCT.family else analysis.results[method.id]
        )
        found[method.family] = cast(Estimate, result)
    return found


def is_near(old: TableAnalysis[Data], new: TableAnalysis[Data], within: float) -> bool:
    """In every measure that the study has, and so in each stratum, level and group."""
    drawn = _estimates(new)
    families = ((old.strata, new.strata), (old.contrasts, new.contrasts), (old.groups, new.groups))
    parts = (pair for family in families for pair in zip(*family, strict=False))
    are_near = (_is_near(result, drawn.get(name, Estimate()), within) for name, result in _estimates(old).items())
    return all(are_near) and all(is_near(*pair, within) for pair in parts)


def keeps_its_place(old: TableAnalysis[Data], new: TableAnalysis[Data], holds_size: bool) -> bool:
    """Whether a stratum's estimate is on the side that it was, and if it `holds_size`, about as large."""
    drawn = _estimates(new)
    for name, result in _estimates(old).items():
        now = drawn.get(name, Estimate())
        if result.direction not in (0, now.direction) or (holds_size and not _is_near(result, now, _ROUGHLY)):
            return False
    return True
