"""Weighted estimates with their variances by Taylor linearisation, for clusters drawn with replacement."""

from array import array
from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from studyreport.methods.design_matrix import Floats, Matrix, one_sided_level
from studyreport.study.participants import Covariates, Term
from studyreport.study.sampled import Sampled, Total

Link = Literal["logit", "log", "identity"]
_NOISE = 1e-20
"""A variance that is this small beside the sum of its squares is what rounding has left of 0."""
_MOST_ITERATIONS = 50
_CONVERGED = 1e-11
_RUNAWAY = 25


class Estimates(NamedTuple):
    values: Floats
    covariance: Floats


class GroupSums(NamedTuple):
    size: int
    clusters: int
    events: int
    weight: float
    mean: float
    scatter: float
    """The weighted mean of the squares about that mean."""


class Rows:
    def __init__(self, sampled: Sampled) -> None:
        self.sampled = sampled
        table = np.frombuffer(sampled.numbers).reshape(-1, len(Total._fields) + len(sampled.covariates))
        self.strata, self.clusters, self.groups = table[:, :3].T.astype(int)
        self.y, self.sizes, self.w, self.squares = table[:, 3:7].T
        self.covariates = table[:, 7:]

    def covariance(self, influence: Floats) -> Floats:
        """`influence` has a row for each total: what one unit of its weight adds to each estimate."""
        scheme = self.sampled.scheme
        counts = np.array(scheme.clusters, dtype=float)
        growth = counts / (counts - 1)
        weighted = influence * self.w[:, None]
        by_stratum = _sums(self.strata, weighted, len(counts))
        if scheme.cluster:
            _, first, places = np.unique(self.clusters, return_index=True, return_inverse=True)
            totals = _sums(places, weighted, len(first))
            products = totals.T @ (totals * growth[self.strata[first], None])
        else:
            products = influence.T @ (influence * (self.squares * growth[self.strata])[:, None])
        found: Floats = products - by_stratum.T @ (by_stratum * (growth / counts)[:, None])
        is_noise = np.diag(found) <= np.maximum(_NOISE * (weighted**2).sum(axis=0), 1e-13 * np.diag(products))
        found[is_noise] = found[:, is_noise] = 0
        return found

    @property
    def clusters_met(self) -> int:
        """Those with someone who is analysed."""
        return len(set(self.clusters))

    def sums_of(self, group: int) -> GroupSums:
        own = self.groups == group
        w, y, sizes = self.w[own], self.y[own], self.sizes[own]
        weight = w.sum()
        mean = y[0] + w @ (y - y[0]) / weight if weight else 0
        if weight and len(set(y[w > 0])) == 1:
            mean = y[w > 0][0]
        counted = own & (self.w > 0)
        clusters = len(set(self.clusters[counted])) if self.sampled.scheme.cluster else self.sizes[counted].sum()
        scatter = w @ (y - mean) ** 2 / weight if weight else 0
        return GroupSums(int(sizes.sum()), int(clusters), int(sizes @ (y == 1)), *map(float, (weight, mean, scatter)))

    @cached_property
    def by_group(self) -> list[GroupSums]:
        return list(map(self.sums_of, range(self.groups.max() + 1)))

    @cached_property
    def means(self) -> Estimates:
        means, weights = np.array([(each.mean, each.weight) for each in self.by_group]).T
        is_in = self.groups[:, None] == np.arange(len(means))
        return Estimates(means, self.covariance(is_in * (self.y[:, None] - means) / weights))

    def rao_scott(self) -> tuple[float, float, float]:
        """Pearson's statistic of the weighted shares, the trace of the design effects, and that of their squares."""
        size, groups = self.sizes.sum(), len(self.by_group)
        is_in = (2 * self.groups + self.y.astype(int))[:, None] == np.arange(2 * groups)
        shares = self.w @ is_in / self.w.sum()
        variance = self.covariance((is_in - shares) / self.w.sum())
        table = shares.reshape(groups, 2)
        expected = np.outer(table.sum(axis=1), table.sum(axis=0))
        contrasts = np.kron(np.eye(groups)[:, 1:] - 1 / groups, [[1], [-1]])
        scaled = contrasts * np.divide(1, shares, out=np.zeros_like(shares), where=shares > 0)[:, None]
        effects = np.linalg.solve(contrasts.T @ scaled / size, scaled.T @ variance @ scaled)
        pearson = size * ((table - expected) ** 2 / expected).sum()
        return float(pearson), float(np.trace(effects)), float(np.trace(effects @ effects))

    def mean_squares(self) -> tuple[float, float, float] | None:
        """Between the clusters of a group, and within them; and the size that stands for all. Nothing is weighted."""
        _, first, places = np.unique(self.clusters, return_index=True, return_inverse=True)
        groups = self.groups[first]
        sizes = np.bincount(places, self.sizes)
        between_df, within_df = len(sizes) - len(self.by_group), sizes.sum() - len(sizes)
        if (groups[places] != self.groups).any() or min(between_df, within_df) < 1:
            return None
        means = np.bincount(places, self.sizes * self.y) / sizes
        totals = np.bincount(groups, sizes)
        between = sizes @ (means - (np.bincount(groups, sizes * means) / totals)[groups]) ** 2
        within = self.sizes @ (self.y - means[places]) ** 2
        typical = (sizes.sum() - (np.bincount(groups, sizes**2) / totals).sum()) / between_df
        return float(between / between_df), float(within / within_df), float(typical)


def _sums(places: NDArray[np.int_], values: Floats, size: int) -> Floats:
    return np.column_stack([np.bincount(places, column, size) for column in values.T])


def wald(found: Estimates) -> float | None:
    """The quadratic form, unless the covariance has no inverse."""
    errors = np.sqrt(np.diag(found.covariance))
    if not errors.all() or np.linalg.cond(found.covariance / np.outer(errors, errors)) > 1e10:
        return None
    return float(found.values @ np.linalg.solve(found.covariance, found.values))


def against(means: Estimates, reference: int) -> Estimates:
    """Each other group's mean less the reference's."""
    contrasts = np.delete(np.eye(len(means.values)), reference, axis=0)
    contrasts[:, reference] = -1
    return Estimates(contrasts @ means.values, contrasts @ means.covariance @ contrasts.T)


class Unfitted(Exception):
    """`terms` are to blame."""

    def __init__(self, why: str, terms: Sequence[str] = ()) -> None:
        self.why = why
        self.terms = terms


def _mean_of(link: Link, predictor: Floats) -> tuple[Floats, Floats]:
    """And its slope."""
    if link == "identity":
        return predictor, np.ones_like(predictor)
    mean = np.exp(predictor) if link == "log" else 1 / (1 + np.exp(-predictor))
    return mean, mean if link == "log" else mean * (1 - mean)


class Model:
    """A weighted generalised linear model, with the sandwich of Binder (1983). Levels are against the reference."""

    def __init__(self, rows: Rows, exposure: Term, link: Link) -> None:
        self.rows = rows
        self.link = link
        terms: tuple[Term, ...] = (exposure, *rows.sampled.covariates)
        values = np.column_stack([rows.groups, rows.covariates])
        self.kept = self._informative(terms, values)
        # A covariate that has only one level left has done its work.
        spent = (np.ptp(values[self.kept], axis=0) == 0) & (np.ptp(values[rows.w > 0], axis=0) > 0)
        used = [0, *(index for index in range(1, len(terms)) if not spent[index])]
        terms = tuple(terms[index] for index in used)
        table = np.column_stack([np.zeros(len(rows.y)), rows.y, rows.w, values[:, used]])[self.kept]
        self.matrix = matrix = Matrix(Covariates("risks", terms, array("d", table.tobytes())))
        self.places = matrix.places_of(0)
        if len(self.places) < len(exposure.levels) - 1 or (link != "identity" and self._is_separated(terms[:1])):
            raise Unfitted("separation", [exposure.name])
        if blamed := matrix.collinear():
            raise Unfitted("collinearity", [terms[term].name for term in blamed])
        self.beta = self._solved()
        mean, slope = _mean_of(link, matrix.x @ self.beta)
        information = matrix.x.T @ (matrix.x * (matrix.sizes * slope)[:, None])
        self.influence = np.zeros((len(rows.y), len(self.beta)))
        self.influence[self.kept] = np.linalg.solve(information, (matrix.x * (matrix.events - mean)[:, None]).T).T

    def _informative(self, terms: Sequence[Term], values: Floats) -> NDArray[np.bool_]:
        """A covariate's level that fixes the outcome says nothing of the exposure."""
        y = self.rows.y
        kept: NDArray[np.bool_] = self.rows.w > 0
        while self.link != "identity" and kept.any():
            if (certain := one_sided_level(terms, values[kept], y[kept], self.link == "logit", first=1)) is None:
                break
            kept &= values[:, certain[0]] != certain[1]
        if not kept.any():
            raise Unfitted("separation", [term.name for term in terms[1:]])
        return kept

    def _is_separated(self, terms: Sequence[Term]) -> bool:
        return one_sided_level(terms, self.matrix.values, self.matrix.events, self.link == "logit") is not None

    def _solved(self) -> Floats:
        """By Newton's method, in steps short enough that the mean cannot overflow."""
        x, y, w = self.matrix.x, self.matrix.events, self.matrix.sizes / self.matrix.sizes.sum()
        beta = np.zeros(x.shape[1])
        for _ in range(_MOST_ITERATIONS):
            mean, slope = _mean_of(self.link, x @ beta)
            step = np.linalg.lstsq(x.T @ (x * (w * slope)[:, None]), x.T @ (w * (y - mean)))[0]
            reach = np.abs(x @ step).max()
            beta += step if self.link == "identity" else step / max(1, reach / 3)
            if self.link == "identity" or reach < _CONVERGED:
                return beta
            if np.abs(x @ beta).max() > _RUNAWAY and (blamed := self.matrix.separating(self.link == "logit")):
                raise Unfitted("separation", [self.matrix.rows.terms[term].name for term in blamed])
        raise Unfitted("no_convergence")

    @property
    def coefficients(self) -> int:
        return len(self.beta) - 1

    @cached_property
    def effects(self) -> Estimates:
        scales = self.matrix.scales[np.array(self.places) - 1]
        return Estimates(self.beta[self.places] / scales, self.rows.covariance(self.influence[:, self.places] / scales))

    def _as_if(self, level: int | None) -> tuple[Floats, Floats]:
        """Each row's risk with this level of the exposure, and the gradient of their weighted sum."""
        matrix = self.matrix
        x = matrix.x.copy()
        for place in self.places:
            x[:, place] = ((matrix.coefficients[place - 1].level == level) - matrix.centres[place - 1]) / matrix.scales[
                place - 1
            ]
        mean, slope = _mean_of(self.link, x @ self.beta)
        return mean, x.T @ (matrix.sizes * slope)

    @cached_property
    def standardised(self) -> Estimates:
        """Differences in risk, whose variance allows for the covariates too being a sample (Graubard and Korn 1999)."""
        weight = self.rows.w.sum()
        risks, gradient = self._as_if(None)
        gaps = np.zeros((len(self.rows.y), len(self.places)))
        through_model = np.zeros_like(gaps)
        for index, place in enumerate(self.places):
            own, own_gradient = self._as_if(self.matrix.coefficients[place - 1].level)
            gaps[self.kept, index] = own - risks
            through_model[:, index] = self.influence @ (own_gradient - gradient)
        values = self.rows.w @ gaps / weight
        return Estimates(values, self.rows.covariance((gaps - values + through_model) / weight))
