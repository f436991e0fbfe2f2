"""One row of a reviewer's sheet, as the numbers of a study."""

import math
from collections.abc import Mapping, Sequence

from studyreport.methods.estimands import Estimand
from studyreport.methods.study_effects import Means, OneGroup, Published
from studyreport.study import limits
from studyreport.study.model import Counts
from studyreport.working.numbers import exact

Values = Mapping[str, Sequence[float]]
"""By each key of `studies`, a value for each group. The reference is the second."""
_MOST_LEAN = 0.1
"""How far an estimate may lie from the middle of its limits, as a share of their width, beyond any rounding."""
_LARGEST_RATIO = 1e9


class Unsound(Exception):
    def __init__(self, key: str, message: str, mend: str = "Correct the row.") -> None:
        self.key = key
        self.message = message
        self.mend = mend


def _text(value: float) -> str:
    return f"{value:.12g}"


def _counts(values: Values, key: str, least: int) -> list[int]:
    for value in values[key]:
        if value != int(value) or not least <= value <= limits.COUNT:
            raise Unsound(
                key, f"'{key}' is {_text(value)}, and must be a whole number from {least} to {limits.COUNT:,}"
            )
    return list(map(int, values[key]))


def _events(values: Values) -> list[tuple[int, int]]:
    pairs = list(zip(_counts(values, "events", 0), _counts(values, "n", 1), strict=True))
    for events, size in pairs:
        if events > size:
            mend = "Correct the row, or check that 'events' and 'n' name the right columns."
            raise Unsound("events", f"there are {events:,} events among {size:,} subjects", mend)
    return pairs


def table_in(values: Values) -> Counts:
    return tuple((events, size - events) for events, size in _events(values))


def share_in(values: Values) -> OneGroup:
    return OneGroup(*_events(values)[0])


def _within_limits(values: Values, key: str) -> None:
    if any(abs(value) > limits.MEASURE for value in values[key]):
        raise Unsound(key, f"'{key}' is past the limit of {limits.MEASURE:g}", "Give it in another unit.")


def means_in(values: Values) -> Means:
    first, second = _counts(values, "n", 2)
    for key in ("mean", "sd"):
        _within_limits(values, key)
    sds = values["sd"]
    if min(sds) < 0 or max(sds) < 1 / limits.MEASURE:
        raise Unsound("sd", f"an SD is {_text(min(sds))}, so the study has no standard error")
    return Means((first, second), (values["mean"][0], values["mean"][1]), (sds[0], sds[1]))


def published_in(values: Values, scale: Estimand) -> Published:
    found = Published(*(values[key][0] for key in Published._fields))
    estimate, lower, upper = map(_text, found)
    for key in Published._fields:
        _within_limits(values, key)
    if not found.lower <= found.estimate <= found.upper or found.upper - found.lower < 1 / limits.MEASURE:
        raise Unsound(
            "estimate", f"the limits {lower} and {upper} do not lie on either side of the estimate {estimate}"
        )
    if scale.scale == "ratio" and found.lower <= 0:
        mend = "Give the ratio itself, not its logarithm, and a limit that was rounded to 0 with more decimals."
        raise Unsound("lower", f"the lower limit of a ratio cannot be {lower}", mend)
    if scale.scale == "ratio" and not 1 / _LARGEST_RATIO <= found.lower < found.upper <= _LARGEST_RATIO:
        raise Unsound("upper", f"the limits {lower} and {upper} are too far from 1 to be pooled")
    return found


def is_lopsided(study: Published, scale: Estimand) -> bool:
    """On the scale that is pooled, where a slip in one figure or an exact interval shows."""
    rounding = 0.5 * 10 ** min(int(exact(value).normalize().as_tuple().exponent) for value in study)
    rounding = min(rounding, 0.5)
    if scale.scale == "ratio":
        rounding = rounding / study.estimate + (rounding / study.lower + rounding / study.upper) / 2
    centre, lower, upper = map(math.log, study) if scale.scale == "ratio" else study
    allowed = _MOST_LEAN * (upper - lower) + (rounding if scale.scale == "ratio" else 2 * rounding)
    return bool(abs(centre - (lower + upper) / 2) > allowed)
