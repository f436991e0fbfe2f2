"""A p-value that is given as the levels of a printed table between which it lies."""

import math
from typing import Literal

from studyreport.teaching.answer import Range, Value
from studyreport.teaching.precision import TINY_P

USUAL_LEVELS = (0.001, 0.01, 0.05, 0.1)
"""Every table has these, so a bracket with one of them inside it says less than the table did."""
_SMALL_LEVELS = (0.0001, 0.0005, 0.002, 0.0025, 0.005, 0.02, 0.025, 0.04)
_LARGE_LEVELS = (0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 0.95, 0.975, 0.98, 0.99, 0.995, 0.999, 1)
LEVELS = (*USUAL_LEVELS, *_SMALL_LEVELS, *_LARGE_LEVELS)


def _is_level(end: float) -> bool:
    return math.isinf(end) or any(math.isclose(end, level) for level in LEVELS)


def judged(bracket: Range, value: Value) -> Literal["right", "wrong", "loose", "edge", "unreadable"]:
    """It is on the edge if it is false, but rounding along the way could have made it true."""
    above, below = bracket
    low, high = value.accepted
    if value.form != "p" or above >= below:
        return "unreadable"
    if above <= 0 and below <= TINY_P:
        if low > 0:
            return "wrong"
        return "right" if below == TINY_P or value.number <= below else "edge"
    if not above <= value.number <= below:
        return "wrong" if low >= below or high <= above else "edge"
    is_narrow = not any(above < level < below for level in USUAL_LEVELS)
    return "right" if is_narrow and _is_level(above) and _is_level(below) else "loose"
