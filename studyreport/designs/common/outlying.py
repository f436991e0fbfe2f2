"""The cautions about values that a mean describes badly. They never change the method."""

import math
from collections.abc import Iterator, Sequence

from studyreport.language.wording import Message
from studyreport.methods.samples import Sample
from studyreport.methods.tails import t_tail
from studyreport.planner.analysis import Finding
from studyreport.planner.running import finding
from studyreport.working.numbers import AS_GIVEN

Placed = Sequence[tuple[Message, Sample]]
"""Each sample, with words that say where it is, such as "in the “A” group"."""
_FEWEST = 5
_FAR = 4
"""In SDs of the other values."""
_RARE = 0.002
"""How often a normal sample of that size may have so far a value."""
_WEIGHTY = 0.1
"""Its share of the sum of squares."""
_STRONG_SKEW = 1.5
_SMALL = 100


def far_value(sample: Sample) -> float | None:
    """The lowest or the highest value, if it lies far from the rest and weighs in the variance."""
    n = sample.size
    # Beside just one other value, nothing says how far is far.
    if sample.ends is None or n < _FEWEST or not sample.variance or len(sample.values) == 2:
        return None
    value = max(sample.ends, key=lambda end: abs(end - sample.mean))
    squares = (n - 1) * float(sample.variance)
    own = float(value - sample.mean) ** 2 * n / (n - 1)
    if own < _WEIGHTY * squares:
        return None
    t = math.sqrt(own / max(squares - own, 1e-300) * (n - 2))
    return value if t >= _FAR and 2 * n * t_tail(t, n - 2) < _RARE else None


def skewness(sample: Sample) -> float:
    """With the usual correction for a small sample."""
    n = sample.size
    centre = float(sample.mean)
    cubes = math.fsum(size * ((value - centre) / sample.sd) ** 3 for value, size in sample.values)
    return cubes * n / ((n - 1) * (n - 2))


def is_skewed(sample: Sample) -> bool:
    """Strongly, and in a group too small for the mean to be near normal: under Cochran's 25 times the square."""
    if not (sample.values and sample.variance and _FEWEST <= sample.size < _SMALL):
        return False
    skew = skewness(sample)
    return abs(skew) >= _STRONG_SKEW and sample.size < 25 * skew**2


def far_values(samples: Placed, has_ranks: bool = True) -> Iterator[Finding]:
    if found := [(where, value) for where, sample in samples if (value := far_value(sample)) is not None]:
        each = [Message("notes.far", value=value, style=AS_GIVEN, where=where) for where, value in found]
        yield finding("far_value", each=each, has_ranks=has_ranks)


def unlike_normal(samples: Placed) -> Iterator[Finding]:
    if flat := [where for where, sample in samples if not sample.variance]:
        yield finding("no_variance", places=flat, everywhere=len(flat) == len(samples))
    yield from far_values(samples)
    if skewed := [where for where, sample in samples if is_skewed(sample) and far_value(sample) is None]:
        yield finding("skewed", places=skewed)
