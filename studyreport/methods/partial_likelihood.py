"""Cox's partial likelihood, with Efron's treatment of ties.

It is written here because statsmodels' takes no weights, loops over the times in Python, and does not give the
information at each time, which the test of proportional hazards needs.
"""

import numpy as np

from studyreport.methods.design_matrix import Floats, Matrix


class PartialLikelihood:
    """Its coefficients leave out the matrix's intercept."""

    def __init__(self, matrix: Matrix) -> None:
        self.x = matrix.x[:, 1:]
        self.sizes = matrix.sizes
        self.has_event = matrix.events
        self.places = np.unique(matrix.times, return_inverse=True)[1]
        """Each pattern's time, as an index."""
        self.events = self._by_time(self.sizes * self.has_event)
        tied = self.events.astype(int)
        self.event_places = np.repeat(np.arange(len(tied)), tied)
        earlier = np.arange(tied.sum()) - np.repeat(np.cumsum(tied) - tied, tied)
        self.gone = earlier / self.events[self.event_places]
        """For each event, the share of its time's events that Efron takes to have come before it."""

    def _by_time(self, values: Floats) -> Floats:
        if values.ndim == 1:
            return np.bincount(self.places, values).astype(float)
        return np.column_stack([self._by_time(column) for column in values.T])

    def _sums(self, values: Floats) -> tuple[Floats, Floats]:
        """At each time: over those at risk, and over those with the event."""
        at_risk = np.cumsum(self._by_time(values)[::-1], axis=0)[::-1]
        return at_risk, self._by_time((values.T * self.has_event).T)

    def _denominators(self, risks: Floats) -> Floats:
        at_risk, failing = self._sums(risks)
        return np.asarray(at_risk[self.event_places] - self.gone * failing[self.event_places])

    def height(self, beta: Floats) -> float:
        linear = self.x @ beta
        denominators = self._denominators(self.sizes * np.exp(linear))
        return float((self.sizes * self.has_event) @ linear - np.log(denominators).sum())

    def derivatives(self, beta: Floats, weights: Floats | None = None) -> tuple[Floats, Floats]:
        """The score and the information. Each time's part is multiplied by its weight, if any are given."""
        weights = np.ones(len(self.events)) if weights is None else weights
        risks = self.sizes * np.exp(self.x @ beta)
        inverse = 1 / self._denominators(risks)

        def summed(values: Floats) -> Floats:
            return weights * np.bincount(self.event_places, values, len(weights))

        # What each pattern was expected to give, over the times at which it was at risk.
        exposure = np.cumsum(summed(inverse))[self.places] - self.has_event * summed(self.gone * inverse)[self.places]
        expected = risks * exposure
        score = (self.sizes * self.has_event * weights[self.places] - expected) @ self.x
        at_risk, failing = self._sums(self.x * risks[:, None])
        mixed = (at_risk.T * summed(self.gone * inverse**2)) @ failing
        of_means = (at_risk.T * summed(inverse**2)) @ at_risk + (
            failing.T * summed((self.gone * inverse) ** 2)
        ) @ failing
        return score, (self.x.T * expected) @ self.x - of_means + mixed + mixed.T

    def slope(self, beta: Floats) -> Floats:
        return self.derivatives(beta)[0]

    def covariance(self, beta: Floats) -> Floats:
        return np.asarray(np.linalg.inv(self.derivatives(beta)[1]), float)

    def drift(self, beta: Floats, columns: list[int]) -> float | None:
        """Grambsch and Therneau's score test that these coefficients do not change with time.

        Time is on the scale of the Kaplan-Meier curve of everyone. None if the events leave nothing to test.
        """
        at_risk = self._sums(self.sizes)[0]
        clock = 1 - np.r_[1, np.cumprod(1 - self.events / at_risk)[:-1]]
        clock -= np.average(clock, weights=self.events)
        information = self.derivatives(beta)[1]
        score, mixed = self.derivatives(beta, clock)
        own = self.derivatives(beta, clock**2)[1]
        left = (own - mixed @ np.linalg.solve(information, mixed))[np.ix_(columns, columns)]
        if np.linalg.eigvalsh(left).min() <= 1e-10 * np.trace(information):
            return None
        return float(score[columns] @ np.linalg.solve(left, score[columns]))
