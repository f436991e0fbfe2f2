"""Whether figures over ordered levels turn back by more than chance."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from studyreport.methods.tails import chi_square_tail
from studyreport.working.numbers import Number


class Sums(NamedTuple):
    """Of one level in one stratum."""

    size: Number
    """Subjects, or person-time."""
    total: Number
    squares: Number | None = None
    """Of the subjects' scores. Events in person-time have none, as their variance is their mean."""


Layer = Sequence[Sums]


def _blocks(run: Mapping[int, float], layers: Sequence[Layer]) -> list[list[int]]:
    """Neighbours that fall are pooled, until the blocks' means only rise."""
    sizes = {level: sum(float(layer[level].size) for layer in layers) for level in run}

    def mean(block: list[int]) -> float:
        return sum(sizes[level] * run[level] for level in block) / sum(sizes[level] for level in block)

    blocks: list[list[int]] = []
    for level in (level for level in run if sizes[level]):
        blocks.append([level])
        while len(blocks) > 1 and mean(blocks[-2]) > mean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    return blocks


def _chi_square(block: list[int], layers: Sequence[Layer]) -> float:
    """That the block's levels are alike. Of one table of events, it is Pearson's."""
    excess = defaultdict[int, float](float)
    spread = defaultdict[int, float](float)
    for layer in layers:
        own = [layer[level] for level in block]
        if not (size := sum(each.size for each in own)):
            continue
        mean = float(sum(each.total for each in own) / size)
        variance = mean if own[0].squares is None else sum(each.squares or 0 for each in own) / size - mean**2
        for level, each in zip(block, own, strict=True):
            excess[level] += each.total - each.size * mean
            spread[level] += each.size * variance
    return sum(excess[level] ** 2 / spread[level] for level in block if spread[level] > 0)


def turns_back(run: Mapping[int, float], layers: Sequence[Layer], alpha: float) -> bool:
    """`run` has each level's figure, by its index, in the order in which they would rise."""
    blocks = _blocks(run, layers)
    df = sum(len(block) - 1 for block in blocks)
    return df > 0 and chi_square_tail(sum(_chi_square(block, layers) for block in blocks), df) <= alpha
