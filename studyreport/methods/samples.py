"""The input of the methods for a number as the outcome: each group's size, mean and variance, and its values."""

import hashlib
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from studyreport.data.spread import Spread, spread_of
from studyreport.methods.describing import Figures, figures_of
from studyreport.study.model import Variable
from studyreport.working.numbers import AS_GIVEN, Style, exact, to_places

Values = tuple[tuple[float, int], ...]
"""Each value with its number of subjects, from the lowest."""
BY_HAND = 60
"""The most values that anyone would work through without a program."""
_STEADY_DIGITS = 9


@dataclass(frozen=True)
class Sample:
    size: int
    mean: Fraction
    variance: Fraction
    """With n − 1 for its divisor. It is 0 for fewer than two values."""
    ends: tuple[float, float] | None = None
    """The lowest and the highest. Typed means have none."""
    values: Values = field(default=(), repr=False)
    """There are none of typed means, or of a very long file."""
    digest: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "digest", hashlib.sha256(repr(self.values).encode()).hexdigest())

    @property
    def sd(self) -> float:
        """Through decimals, so that a typed 4.57 comes back as 4.57."""
        return float(exact(self.variance).sqrt())

    @property
    def is_typed(self) -> bool:
        return self.ends is None

    @cached_property
    def figures(self) -> Figures:
        """Its median and quartiles, if it has its values. Halfway between 4.41 and 4.69 is 4.55, and no more."""
        return Figures(*(value and float(f"{value:.15g}") for value in figures_of(self.values)))


def sample_of(values: Iterable[tuple[float, int]]) -> Sample:
    counts = Counter[float]()
    for value, size in values:
        counts[value + 0.0] += size
    if not counts:
        return Sample(0, Fraction(0), Fraction(0))
    spread = spread_of(counts.items())
    variance = spread.departures / max(spread.size - 1, 1)
    return Sample(spread.size, spread.mean, variance, (spread.lowest, spread.highest), tuple(sorted(counts.items())))


def summarised_sample(spread: Spread) -> Sample:
    """Threads add in no fixed order, so the last digits of what an engine found are not kept."""
    variance = spread.departures / max(spread.size - 1, 1)
    mean = spread.mean
    if variance:
        places = _STEADY_DIGITS - exact(math.sqrt(variance)).adjusted()
        mean = Fraction(to_places(exact(mean), places))
        variance = Fraction(f"{float(variance):.{_STEADY_DIGITS}e}")
    return Sample(spread.size, mean, variance, (spread.lowest, spread.highest))


class Units(NamedTuple):
    """How a number is shown."""

    name: str = ""
    decimals: int = 0

    @property
    def style(self) -> Style:
        return Style(digits=1, decimals=self.decimals, whole=15, trim=False, source="measured")

    def style_of(self, sample: Sample) -> Style:
        """For its mean and SD, which stay as they were typed."""
        return AS_GIVEN if sample.is_typed else self.style

    @property
    def trimmed(self) -> Style:
        """For a value of the data, or one between two of them, which needs no zeros after it."""
        return Style(digits=1, decimals=self.decimals + 1, whole=15, source="measured")


def decimals_for(spread: float, error: float) -> int:
    """Enough for three digits of twice the SD, and for two of twice the standard error."""
    if not spread:
        return 2
    return max(0, 2 - math.floor(math.log10(2 * spread)), 1 - math.floor(math.log10(2 * error)))


def units_for(name: str, samples: Iterable[Sample]) -> Units:
    widest = max(samples, key=lambda sample: sample.variance)
    return Units(name, decimals_for(widest.sd, widest.sd / math.sqrt(max(widest.size, 1))))


class OneSample(NamedTuple):
    sample: Sample
    units: Units
    against: Fraction | None = None
    symbol: str = "x"
    """It is d for the differences within pairs."""


@dataclass(frozen=True, kw_only=True)
class Samples:
    """Independent groups. Of two, the reference is last."""

    exposure: Variable
    samples: tuple[Sample, ...]
    units: Units
    everyone: tuple[Sample, ...] = field(default=(), repr=False)
    """All the groups of the table that these two were taken from."""

    @property
    def pooled_variance(self) -> Fraction:
        samples = self.everyone or self.samples
        return sum(((each.size - 1) * each.variance for each in samples), Fraction(0)) / self.pooled_df

    @property
    def pooled_df(self) -> int:
        return sum(each.size - 1 for each in self.everyone or self.samples)
