"""Maps values to positions, and picks round numbers for an axis."""

import math
from collections.abc import Collection
from typing import NamedTuple

from studyreport.working.numbers import round_step

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Scale(NamedTuple):
    low: float
    high: float
    left: float
    right: float
    logarithmic: bool = False

    def __call__(self, value: float) -> float:
        """A value beyond either end is placed at that end."""
        values = (min(max(value, self.low), self.high), self.low, self.high)
        at, low, high = map(math.log, values) if self.logarithmic else values
        return self.left + (self.right - self.left) * (at - low) / (high - low)

    def ticks(self, most: int = 6) -> list[tuple[float, str]]:
        wide = self.logarithmic and self.high / self.low > 6
        values = _log_ticks(self.low, self.high, most) if wide else _linear_ticks(self.low, self.high, most)
        # The null value comes first, so that its label is never the one left out.
        values.sort(key=lambda value: value != (1 if self.logarithmic else 0))
        label = _label if len(set(map(_label, values))) == len(values) else label_in_full
        return [(self(value), label(value)) for value in values if self.low <= value <= self.high]


def padded(values: Collection[float], share: float = 0.05) -> tuple[float, float]:
    """The ends of an axis that holds these values with a little room."""
    low = min(values)
    high = max(values)
    room = share * (high - low) or max(abs(low) / 10, 1)
    return low - room, high + room


def _linear_ticks(low: float, high: float, most: int) -> list[float]:
    step = round_step(high - low, most)
    return [float(f"{index * step:.15g}") for index in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _log_ticks(low: float, high: float, most: int) -> list[float]:
    first = math.floor(math.log10(low))
    last = math.ceil(math.log10(high))
    decades = math.log10(high / low)
    if 3 * decades <= most + 1:
        return [float(f"{digit}e{power}") for power in range(first, last + 1) for digit in (1, 2, 5)]
    return [float(f"1e{power}") for power in range(first, last + 1) if power % math.ceil(decades / most) == 0]


def _label(value: float) -> str:
    if value and not 1e-4 <= abs(value) < 1e6:
        digits, power = f"{value:.3e}".split("e")
        factor = digits.rstrip("0").rstrip(".")
        return f"{'' if factor == '1' else factor + '×'}10{str(int(power)).translate(_RAISED)}".replace("-", "−")
    return label_in_full(value)


def label_in_full(value: float) -> str:
    return f"{value + 0.0:.15g}".replace("-", "−")
