"""Draws new counts as the design would have drawn them.

A seed must give the same numbers in every later release, on every machine. So the stream is SHA-256 in counter mode,
the arithmetic is only + − × ÷, and nothing here may be reordered or replaced by a library.
"""

import hashlib
import math
from bisect import bisect_right
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from typing import TypeVar

from studyreport.designs.common.tables import CountsTable, TwoWay
from studyreport.study.model import Counts


class Stream:
    def __init__(self, *key: object) -> None:
        self._key = ascii(key).encode()
        self._used = 0

    def _bytes(self) -> bytes:
        self._used += 1
        return hashlib.sha256(self._key + b"%d" % self._used).digest()

    def _bits(self) -> int:
        return int.from_bytes(self._bytes()[:8])

    def normal(self) -> Fraction:
        """Nearly so: the sum of twelve uniform numbers, less 6."""
        return Fraction(2 * sum(self._bytes()[:12]) - 12 * 255, 2 * 256)

    def between(self, low: int, high: int) -> int:
        return low + self._bits() % (high - low + 1)

    def binomial(self, size: int, part: int, whole: int) -> int:
        """By inversion, over all the counts within ten standard deviations of the mean."""
        if part in (0, whole) or not size:
            return size if part else 0
        mean = size * part // whole
        reach = 20 + 10 * math.isqrt(size * part * (whole - part) // whole**2)
        odds = part / (whole - part)
        above = [1.0]
        below = [1.0]
        for count in range(mean, min(size, mean + reach)):
            above.append(above[-1] * odds * (size - count) / (count + 1))
        for count in range(mean, max(0, mean - reach), -1):
            below.append(below[-1] / odds * count / (size - count + 1))
        running = list(accumulate([*below[:0:-1], *above]))
        return mean - len(below) + 1 + bisect_right(running[:-1], (self._bits() >> 11) / 2**53 * running[-1])

    def multinomial(self, size: int, weights: Sequence[int]) -> list[int]:
        counts = []
        whole = sum(weights)
        for weight in weights:
            counts.append(self.binomial(size, weight, whole))
            size = size - counts[-1]
            whole = whole - weight
        return counts


Sampled = TypeVar("Sampled", bound=CountsTable)


def drawn(layers: Sequence[Counts], total: int, stream: Stream) -> list[Counts]:
    """With only the total fixed. The table's own proportions stand for the population."""
    flat = iter(stream.multinomial(total, [count for counts in layers for row in counts for count in row]))
    return [tuple(tuple(next(flat) for _ in row) for row in counts) for counts in layers]


def redrawn(data: Sampled, total: int, stream: Stream) -> Sampled:
    return data.with_layers(drawn(data.layers, total, stream))


def _transposed(counts: Counts) -> Counts:
    return tuple(zip(*counts, strict=True))


Grouped = TypeVar("Grouped", bound=TwoWay)


def redrawn_by_design(data: Grouped, total: int, stream: Stream) -> Grouped:
    """Fixed totals keep their shares of the total."""
    if data.design.fixes == "total":
        return redrawn(data, total, stream)

    def groups(rows: Counts) -> Counts:
        sizes = ((2 * sum(row) * total + data.total) // (2 * data.total) for row in rows)
        return tuple(tuple(stream.multinomial(size, row)) for size, row in zip(sizes, rows, strict=True))

    by_outcome = data.design.by_outcome
    return data.with_layers([_transposed(groups(_transposed(c))) if by_outcome else groups(c) for c in data.layers])
