"""Draws new measurements like a study's own. As with counts, a seed fixes each step, and the arithmetic is exact."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import TypeVar

from studyreport.designs.common.sampling import Stream
from studyreport.methods.samples import Sample, sample_of
from studyreport.working.numbers import Number, exact, places_of

T = TypeVar("T")
BLUR = Fraction(2, 5)
"""Of an SD: how far a value that is drawn strays from the one that it copies."""
_TRIES = 8


def as_typed(value: Number) -> Fraction:
    return Fraction(exact(value))


def places_in(values: Iterable[Number]) -> int:
    """The decimals that they were recorded to; or, of values that were computed, those of five digits."""
    numbers = [exact(value).normalize() for value in values if value]
    places = max(map(places_of, numbers), default=0)
    return max(0, min(places, 4 - max((number.adjusted() for number in numbers), default=0)))


def shared_out(sizes: Sequence[int], total: int) -> list[int]:
    """Groups keep their shares of a new total, and at least two subjects each."""
    ends = [(2 * end * total + sum(sizes)) // (2 * sum(sizes)) for end in accumulate(sizes, initial=0)]
    return [max(2, end - start) for start, end in pairwise(ends)]


def picked_from(subjects: Sequence[tuple[T, int]], size: int, stream: Stream) -> list[T]:
    """With replacement. Each comes with how many are like it."""
    ends = list(accumulate(count for _, count in subjects))
    return [subjects[bisect_right(ends, stream.between(0, ends[-1] - 1))][0] for _ in range(size)]


def blurred(value: Number, spread: Number, places: int, ends: Sequence[float], stream: Stream) -> float:
    """It stays between the ends, so that no value is impossible."""
    for _ in range(_TRIES):
        moved = float(round(as_typed(value) + as_typed(spread) * stream.normal(), places))
        if ends[0] <= moved <= ends[-1]:
            return moved
    return float(round(as_typed(value), places))


def summary_of(size: int, mean: Number, sd: Number, places: int) -> Sample:
    return Sample(size, round(as_typed(mean), places), round(as_typed(sd), places) ** 2)


def _summary_like(sample: Sample, size: int, stream: Stream) -> Sample:
    """It has at least the decimals that it takes to show a third of a standard error."""
    error = exact(sample.variance / size).sqrt()
    places = max(places_in([sample.mean, sample.sd]), -(error / 3).adjusted() if error else 0)
    mean = sample.mean + Fraction(error) * stream.normal()
    sd = as_typed(sample.sd)
    return summary_of(size, mean, max(sd / 2, sd + Fraction(7, 10) * Fraction(error) * stream.normal()), places)


def sample_like(sample: Sample, size: int, stream: Stream, places: int | None = None) -> Sample:
    if not sample.values:
        return _summary_like(sample, size, stream)
    assert sample.ends
    places = places_in(value for value, _ in sample.values) if places is None else places
    spread = BLUR * as_typed(sample.sd)
    copies = picked_from(sample.values, size, stream)
    return sample_of((blurred(value, spread, places, sample.ends, stream), 1) for value in copies)


def wobbled(value: Fraction, stream: Stream, digits: int = 2) -> Fraction:
    """An assumption, moved by up to a quarter of itself and rounded."""
    moved = value * stream.between(75, 125) / 100
    return round(moved, digits - 1 - exact(moved).adjusted()) if moved else moved


def in_any_order(items: Iterable[T]) -> list[T]:
    """The same items always come in the same order, which says nothing of their ranks."""
    listed = list(items)
    stream = Stream(listed)
    return sorted(listed, key=lambda _: stream.between(0, 2**32))
