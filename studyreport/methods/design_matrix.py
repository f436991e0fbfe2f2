"""A model's columns, and the faults in them that would leave it without a finite, unique fit."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from studyreport.study.participants import Covariates, Pattern, Term

Floats = NDArray[np.float64]
_TOLERANCE = 1e-9


class Coefficient(NamedTuple):
    term: int
    level: int | None
    """None for a number."""


def _standardise(columns: Floats) -> tuple[Floats, Floats]:
    """In place; it returns their means and their spreads, which are infinite for a constant.

    They are first brought between 0 and 1, because the square of a very small number is lost.
    """
    lowest = columns.min(axis=0)
    ranges = np.ptp(columns, axis=0)
    varies = ranges > 0
    columns -= lowest
    columns /= np.where(varies, ranges, 1)
    means = columns.mean(axis=0)
    spreads = np.where(varies, columns.std(axis=0), np.inf)
    columns -= means
    columns /= spreads
    return lowest + means * ranges, spreads * np.where(varies, ranges, 1)


def one_sided_level(
    terms: Sequence[Term], values: Floats, events: Floats, is_logistic: bool, first: int = 0
) -> tuple[int, int, bool] | None:
    """A term from `first` on, and a level of it in which nobody, or else everybody, had the event; and which."""
    for index, term in enumerate(terms[first:], first):
        for level in np.unique(values[:, index]) if term.levels else ():
            theirs = events[values[:, index] == level]
            if not theirs.any() or (is_logistic and theirs.all()):
                return index, int(level), bool(theirs.any())
    return None


class Matrix:
    """Each column is centred and scaled, so that one tolerance serves years and micrograms alike."""

    def __init__(self, rows: Covariates, kept: NDArray[np.bool_] | None = None) -> None:
        """`kept` marks the patterns to use, if not all."""
        self.rows = rows
        table = np.frombuffer(rows.numbers).reshape(-1, len(Pattern._fields) + len(rows.terms))
        table = table if kept is None else table[kept]
        self.times = table[:, 0]
        self.sets = self.times.astype(int)
        self.events = table[:, 1]
        self.sizes = table[:, 2]
        self.values = table[:, 3:]
        self.coefficients: list[Coefficient] = []
        self.references: list[int | None] = []
        for index, term in enumerate(rows.terms):
            met = [int(level) for level in np.unique(self.values[:, index])] if term.levels else []
            reference = term.reference if term.reference in met else next(iter(met), None)
            self.references.append(reference)
            levels = [level for level in met if level != reference] if term.levels else [None]
            self.coefficients += [Coefficient(index, level) for level in levels]
        self.x = np.ones((len(table), 1 + len(self.coefficients)))
        for place, (index, level) in enumerate(self.coefficients, 1):
            self.x[:, place] = self.values[:, index] if level is None else self.values[:, index] == level
        self.centres, self.scales = _standardise(self.x[:, 1:])

    def places_of(self, term: int) -> list[int]:
        return [place for place, coefficient in enumerate(self.coefficients, 1) if coefficient.term == term]

    def place_of_level(self, level: int) -> int | None:
        """Of the exposure."""
        return next((place for place in self.places_of(0) if self.coefficients[place - 1].level == level), None)

    @cached_property
    def compared(self) -> Floats:
        """The columns; in matched sets, less each set's own means."""
        if self.rows.kind != "sets":
            return self.x
        sets = np.unique(self.sets, return_inverse=True)[1]
        sums = np.column_stack([np.bincount(sets, column * self.sizes) for column in self.x.T])
        return self.x - (sums / np.bincount(sets, self.sizes)[:, None])[sets]

    def within_sets(self) -> Floats:
        """Each case less each control of the same set. It is all that a conditional model sees."""
        starts = np.flatnonzero(np.diff(self.sets)) + 1
        parts = zip(np.split(self.x, starts), np.split(self.events > 0, starts), strict=True)
        return np.vstack([(x[case][:, None] - x[~case]).reshape(-1, x.shape[1]) for x, case in parts])

    def collinear(self) -> list[int]:
        """The first term that those before it determine, and then those. A constant one stands alone."""
        x = self.within_sets() if self.rows.kind == "sets" else self.x
        products = x.T @ x / len(x)
        kept: list[int] = []
        for term in range(len(self.rows.terms)):
            if not self.places_of(term):
                return [term]
            for place in self.places_of(term):
                weights = np.linalg.solve(products[np.ix_(kept, kept)], products[kept, place])
                if products[place, place] - weights @ products[kept, place] < _TOLERANCE:
                    others = (
                        self.coefficients[at - 1].term for at, w in zip(kept, weights, strict=True) if abs(w) > 1e-6
                    )
                    return list(dict.fromkeys([term, *others]))
                kept.append(place)
        return []

    def separating(self, is_logistic: bool) -> list[int]:
        """The terms along which the likelihood rises without end (Albert and Anderson 1984); none if it has a peak."""
        has_event = self.events > 0
        if self.rows.kind == "sets":
            signed = self.within_sets()
        else:
            signed = np.vstack([self.x[has_event], -self.x[~has_event] if is_logistic else -self.x])
        needed = list(range(len(self.rows.terms)))
        if not self._separates(signed, needed):
            return []
        for term in reversed(list(needed)):
            if self._separates(signed, rest := [other for other in needed if other != term]):
                needed = rest
        return needed

    def _separates(self, signed: Floats, terms: list[int]) -> bool:
        """Whether some weighting of these terms puts no subject on the wrong side, and some on the right one."""
        from scipy.optimize import linprog

        rows = np.unique(signed[:, [0, *(place for term in terms for place in self.places_of(term))]], axis=0)
        best = linprog(-rows.sum(axis=0), A_ub=-rows, b_ub=np.zeros(len(rows)), bounds=(-1, 1))
        return bool(terms and best.success and -best.fun > 1e-5)
