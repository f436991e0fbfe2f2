"""Whether the data can carry a model's estimate: what the covariates leave of the exposure, and who holds that."""

import math
from typing import NamedTuple

import numpy as np

from studyreport.language.wording import Message
from studyreport.methods.design_matrix import Floats, Matrix

_COLLINEAR = "adjusted.collinearity"
_FRAGILE = "findings.fragile_model"
_FEW = 3
"""An estimate is fragile if this many subjects, sets or events hold most of the information on it."""
_MOST_FAR = 10
_APART = 4
"""Several values are far if each is twice as far from the mean as any other."""
_MOST_INFLATION = 100
_HIGH_INFLATION = 10
_BLAMED_INFLATION = 2
_MOST_SWAY = 1.5
"""In robust standard errors."""
_WIDE = math.log(10) / (2 * 1.96)
_BOUNDLESS = math.log(100_000) / (2 * 1.96)
"""The standard errors at which the 95% limits of a ratio lie that many times apart."""


class Comparison(NamedTuple):
    """One level of the exposure against the reference, as weighted least squares sees it."""

    matrix: Matrix
    place: int
    weights: Floats
    products: Floats
    """Of the columns with one another, summed with those weights."""

    @property
    def covariates(self) -> list[int]:
        return list(range(1, len(self.matrix.rows.terms)))

    def remainder(self, covariates: list[int]) -> Floats:
        """The mix of columns that is its own, less what these covariates and the other levels foretell of it."""
        places = (place for term in (0, *covariates) for place in self.matrix.places_of(term))
        others = [0, *(place for place in places if place != self.place)]
        mix = np.zeros(len(self.products))
        mix[self.place] = 1
        among_others = self.products[np.ix_(others, others)]
        mix[others] = -np.linalg.lstsq(among_others, self.products[others, self.place], None)[0]
        return mix

    def information(self, covariates: list[int]) -> float:
        mix = self.remainder(covariates)
        return max(float(mix @ self.products @ mix), 1e-300)

    def inflation(self, covariates: list[int]) -> float:
        """How many times these covariates multiply its variance."""
        return self.information([]) / self.information(covariates)

    def carriers(self, covariates: list[int]) -> int:
        """The fewest subjects, matched sets or expected events that hold over half of its information."""
        each = (self.matrix.compared @ self.remainder(covariates)) ** 2
        sizes = self.weights
        if self.matrix.rows.kind == "sets":
            each = np.bincount(self.matrix.sets, each * sizes).astype(float)
            sizes = np.ones(len(each))
        order = np.argsort(-each)
        held = np.r_[0, np.cumsum((each * sizes)[order])]
        counted = np.r_[0, np.cumsum(sizes[order])]
        return int(np.interp(held[-1] / 2, held, counted) + 1e-6) + 1

    def culprits(self) -> list[str]:
        """The covariates without which most of the inflation would go."""
        needed = self.covariates
        enough = self.inflation(needed) ** 0.75
        for term in reversed(self.covariates):
            rest = [other for other in needed if other != term]
            if rest and self.inflation(rest) >= enough:
                needed = rest
        return [self.matrix.rows.terms[term].name for term in needed]

    def finding(self, key: str, why: str, **facts: object) -> Message:
        rows = self.matrix.rows
        exposure = rows.terms[0]
        index = self.matrix.coefficients[self.place - 1].level or 0
        named = {"exposure": exposure.name, "level": exposure.levels[index] if len(exposure.levels) > 2 else None}
        return Message(key, why=why, kind=rows.kind, names=self.culprits(), **named, **facts)

    def overlap(self, why: str) -> Message:
        percent = math.floor(100 - 100 / self.inflation(self.covariates))
        return self.finding(_COLLINEAR, why, percent=min(percent, 99))


def comparisons(matrix: Matrix, weights: Floats) -> list[Comparison]:
    products = (matrix.compared.T * weights) @ matrix.compared
    return [Comparison(matrix, place, weights, products) for place in matrix.places_of(0)]


def at_one_rate(matrix: Matrix) -> list[Comparison]:
    """Of person-time: weighted by the events that it would give at the overall rate."""
    return comparisons(matrix, matrix.sizes * matrix.events.sum() / matrix.sizes.sum())


def thin_overlap(comparison: Comparison, is_of_time: bool = False) -> Message | None:
    """The covariates leave next to nothing of the exposure, or leave it to a very few."""
    inflation = comparison.inflation(comparison.covariates)
    carriers = comparison.carriers(comparison.covariates)
    if carriers <= _FEW and inflation >= _BLAMED_INFLATION and comparison.carriers([]) > 2 * carriers:
        return comparison.finding(_COLLINEAR, "few", carriers=carriers, is_of_time=is_of_time)
    return comparison.overlap("nearly") if inflation >= _MOST_INFLATION else None


def small_group(comparison: Comparison) -> Message | None:
    """Whatever the covariates, one side of it has next to nobody."""
    carriers = comparison.carriers(comparison.covariates)
    return comparison.finding(_FRAGILE, "few", carriers=carriers, is_of_time=False) if carriers < _FEW else None


def lone_event(by_events: Comparison, by_time: Comparison) -> Message | None:
    """The same of rates. One event in ample person-time is a finding in itself, so the time must be short too."""
    is_lone = all(each.carriers(each.covariates) == 1 for each in (by_events, by_time))
    return small_group(by_events) if is_lone else None


def chance_event(comparison: Comparison) -> Message | None:
    """A level's only event, where under half of one was due. Wald's test makes far too much of that."""
    matrix = comparison.matrix
    if matrix.rows.kind == "sets" or not matrix.rows.terms[0].levels:
        return None
    events = matrix.events * matrix.sizes
    share = events.sum() / matrix.sizes.sum()
    for level in (matrix.coefficients[comparison.place - 1].level, matrix.references[0]):
        members = matrix.values[:, 0] == level
        if events[members].sum() == 1 and share * matrix.sizes[members].sum() < 0.5:
            return comparison.finding(_FRAGILE, "few", carriers=1, is_of_time=False)
    return None


def is_inflated(comparison: Comparison) -> bool:
    return comparison.inflation(comparison.covariates) >= _HIGH_INFLATION


def too_wide(comparison: Comparison, error: float) -> Message | None:
    """`error` is the standard error of the log ratio."""
    if error > _WIDE and is_inflated(comparison):
        return comparison.overlap("nearly")
    return Message(_FRAGILE, why="wide") if error > _BOUNDLESS else None


def too_narrow(matrix: Matrix, fitted: Floats, covariance: Floats) -> Message | None:
    """A robust error is made of residuals, so it takes no account of subjects whom the model fits exactly.

    It is too small if one subject's other outcome would move the estimate by far more. `fitted` are events.
    """
    from scipy.linalg import eigh

    places = matrix.places_of(0)
    inverse = np.linalg.pinv((matrix.x.T * fitted) @ matrix.x, hermitian=True)[:, places]
    robust = covariance[np.ix_(places, places)]

    def is_swayed(contrast: Floats) -> bool:
        moves = matrix.x @ (inverse @ contrast)
        weightiest = np.argmax(moves**2 * fitted / matrix.sizes)
        return bool(moves[weightiest] ** 2 > _MOST_SWAY**2 * (contrast @ robust @ contrast))

    for comparison, contrast in zip(comparisons(matrix, fitted), np.eye(len(places)), strict=True):
        if is_swayed(contrast):
            is_blamed = comparison.inflation(comparison.covariates) >= _BLAMED_INFLATION
            return comparison.finding(_COLLINEAR if is_blamed else _FRAGILE, "exact")
    # The test of all the levels also compares them with one another.
    narrowest = eigh(robust, inverse[places])[1][:, 0]
    if is_swayed(narrowest):
        return Message(_FRAGILE, why="exact", exposure=matrix.rows.terms[0].name, level=None)
    return None


def far_values(matrix: Matrix, term: int) -> list[float]:
    """Of a number: the farthest values, if a very few have them and they make over half of its variance."""
    if matrix.rows.terms[term].levels:
        return []
    sizes = np.ones(len(matrix.x)) if matrix.rows.kind == "rates" else matrix.sizes
    column = matrix.x[:, matrix.places_of(term)[0]]
    squares = (column - np.average(column, weights=sizes)) ** 2
    most = min(_MOST_FAR, max(_FEW, sizes.sum() / 50))
    found: list[float] = []
    holders = np.zeros(len(column), bool)
    while sizes[holders].sum() < most and not holders.all():
        found.append(float(matrix.values[np.argmax(np.where(holders, -1, squares)), term]))
        holders = np.isin(matrix.values[:, term], found)
        # In a small study, any three values may make half of the variance.
        is_apart = len(found) == 1 or squares[holders].min() > _APART * squares[~holders].max(initial=0)
        if is_apart and 2 * (sizes * squares)[holders].sum() > sizes @ squares and sizes[holders].sum() <= most:
            return sorted(found)
    return []
