"""Whether a draw's estimates are near the study's own, for `vary: {within: ...}`."""

import math
from typing import cast

from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data
from studyreport.teaching.questions.by_hand import CROSS_PRODUCT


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
