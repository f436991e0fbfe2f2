"""The exact p-value of an r×c table (Freeman and Halton 1951), or a seeded simulation where that is too much work.

With the totals fixed, a table's probability falls as its cost, the sum of ln(count!) over its cells, rises. Tables
are built a column at a time. Partial tables with the same remaining row totals and the same cost are merged, and
those that cannot end cheaper than the observed table are counted whole, as in the network algorithm of Mehta and
Patel. Totals are sorted first, so the result does not depend on the order of rows or columns.
"""

import math

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaln, logsumexp

from studyreport.methods.hypergeometric import TIE
from studyreport.study.model import Counts

MOST_WORK = 40_000_000
"""Cells filled in partial tables before the exact sum is given up."""
MOST_DRAWS = 100_000
SEED = 19510601

_MOST_HELD = 6_000_000
_MOST_SIMULATED_CELLS = 5_000_000
_WORK_OF_A_NODE = 3000

Integers = NDArray[np.int64]
Floats = NDArray[np.float64]


class _TooMuchWork(Exception):
    pass


def _cost(counts: Integers) -> Floats:
    costs: Floats = gammaln(counts + 1.0)
    return costs


def _totals(counts: Counts) -> tuple[Integers, Integers]:
    """The shorter margin first."""
    sides = sorted((sorted(map(sum, counts)), sorted(map(sum, zip(*counts, strict=True)))), key=lambda m: (len(m), m))
    return np.array(sides[0], dtype=np.int64), np.array(sides[1], dtype=np.int64)


def _own_cost(counts: Counts) -> float:
    return math.fsum(_cost(np.array(counts, dtype=np.int64)).ravel())


def _threshold(counts: Counts) -> float:
    """Tables that cost at least this are counted. The margin for ties widens where floats cannot hold it."""
    own = _own_cost(counts)
    return own - max(math.log1p(TIE), 4e-16 * own)


def _ln_constant(rows: Integers, columns: Integers) -> float:
    return math.fsum([*_cost(rows), *_cost(columns), -math.lgamma(int(rows.sum()) + 1)])


def probability(counts: Counts) -> float:
    return min(1.0, math.exp(_ln_constant(*_totals(counts)) - _own_cost(counts)))


def exact_p(counts: Counts) -> float | None:
    try:
        return _Network(counts).p_value()
    except _TooMuchWork:
        return None


class _Network:
    def __init__(self, counts: Counts) -> None:
        self.rows, self.columns = _totals(counts)
        self.threshold = _threshold(counts)
        self.work = 0

    def spend(self, cells: float) -> None:
        self.work += int(cells)
        if self.work > MOST_WORK:
            raise _TooMuchWork

    def p_value(self) -> float:
        # One entry for each class of partial tables: remaining row totals, cost so far, ln(how many there are).
        left = self.rows[None, :]
        cost = np.zeros(1)
        ln_number = np.zeros(1)
        counted = [-np.inf]
        not_counted = False
        for index, total in enumerate(self.columns[:-2]):
            parent, column = self.fill(left, int(total))
            left = np.sort(left[parent] - column, axis=1)
            left, cost, ln_number = _merge(left, cost[parent] + _cost(column).sum(axis=1), ln_number[parent])
            later = self.columns[index + 1 :]
            settled = cost + _least_cost(left, later) >= self.threshold + TIE
            if settled.any():
                ln_ways = math.lgamma(int(later.sum()) + 1) - _cost(later).sum() - _cost(left[settled]).sum(axis=1)
                counted.append(logsumexp(ln_number[settled] - cost[settled] + ln_ways))
            left = left[~settled]
            cost = cost[~settled]
            ln_number = ln_number[~settled]
            if not len(left):
                return 1.0
        starts = np.flatnonzero(np.r_[True, (left[1:] != left[:-1]).any(axis=1)])
        total = int(self.columns[-2])
        widest = np.prod(np.minimum(left[starts, :-1], total) + 1.0, axis=1).sum()
        if widest > 8 * MOST_WORK:
            raise _TooMuchWork
        self.spend(len(starts) * _WORK_OF_A_NODE)
        for start, end in zip(starts, [*starts[1:], len(left)], strict=True):
            _, column = self.fill(left[start : start + 1], total)
            endings = np.sort((_cost(column) + _cost(left[start] - column)).sum(axis=1))
            ln_from = np.r_[np.logaddexp.accumulate(-endings[::-1])[::-1], -np.inf]
            first = np.searchsorted(endings, self.threshold - cost[start:end])
            not_counted = not_counted or bool(first.any())
            counted.append(np.logaddexp.reduce(ln_number[start:end] - cost[start:end] + ln_from[first]))
        if not not_counted:
            return 1.0
        return min(1.0, math.exp(logsumexp(counted) + _ln_constant(self.rows, self.columns)))

    def fill(self, left: Integers, total: int) -> tuple[Integers, Integers]:
        """Every column with this total that fits each row of `left`: the index of that row, and the column."""
        size = left.shape[1]
        parent = np.arange(len(left), dtype=np.int64)
        column = np.zeros((len(left), 0), dtype=np.int64)
        need = np.full(len(left), total, dtype=np.int64)
        for row in range(size - 1):
            least = np.maximum(0, need - left[:, row + 1 :].sum(axis=1)[parent])
            choices = np.minimum(need, left[parent, row]) - least + 1
            cells = float(choices.sum(dtype=float)) * size
            if cells > _MOST_HELD:
                raise _TooMuchWork
            self.spend(cells)
            source = np.repeat(np.arange(len(parent)), choices)
            count = least[source] + np.arange(len(source)) - (np.cumsum(choices) - choices)[source]
            parent = parent[source]
            need = need[source] - count
            column = np.column_stack([column[source], count])
        return parent, np.column_stack([column, need])


def _merge(left: Integers, cost: Floats, ln_number: Floats) -> tuple[Integers, Floats, Floats]:
    level = np.round(cost, 10)
    order = np.lexsort((level, *left.T))
    left = left[order]
    level = level[order]
    starts = np.flatnonzero(np.r_[True, (left[1:] != left[:-1]).any(axis=1) | (level[1:] != level[:-1])])
    return left[starts], cost[order][starts], np.logaddexp.reduceat(ln_number[order], starts)


def _least_cost(left: Integers, columns: Integers) -> Floats:
    """A lower bound on the cost of the remaining columns.

    For expected counts E, the sum of count × ln E is the same in every table with these totals, and each cell's
    ln(count!) − count × ln E is least at the whole part of E.
    """
    bound = np.zeros(len(left))
    for share in columns / columns.sum():
        expected = left * share
        whole = np.floor(expected)
        bound += (gammaln(whole + 1) + (expected - whole) * np.log(np.maximum(expected, 1e-300))).sum(axis=1)
    return bound


def simulate(counts: Counts) -> tuple[int, int]:
    """How many random tables with these totals were no more probable than the observed one, and of how many."""
    rows, columns = _totals(counts)
    draws = min(MOST_DRAWS, max(2000, _MOST_SIMULATED_CELLS // (len(rows) * len(columns))))
    # NumPy promises that this generator's stream never changes; its newer ones make no such promise.
    random = np.random.RandomState(SEED)
    left = np.tile(rows[:, None], draws)
    cost = np.zeros(draws)
    for total in columns[:-1]:
        need = np.full(draws, total, dtype=np.int64)
        others = left.sum(axis=0)
        for row in left[:-1]:
            others -= row
            count = np.zeros(draws, dtype=np.int64)
            if (open_ := need > 0).any():
                count[open_] = random.hypergeometric(row[open_], others[open_], need[open_])
            row -= count
            need -= count
            cost += _cost(count)
        left[-1] -= need
        cost += _cost(need)
    cost += _cost(left).sum(axis=0)
    return int((cost >= _threshold(counts)).sum()), draws
