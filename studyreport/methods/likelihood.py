"""The peak of a logistic or a Poisson likelihood, and the covariance there.

statsmodels clips a fitted mean that is next to 0. Beside a far value of a covariate, it can then miss the peak or
give wrong errors, so its result is checked and finished here.
"""

from typing import NamedTuple, Protocol

import numpy as np

from studyreport.methods.design_matrix import Floats, Matrix

_TOLERANCE = 1e-14
"""Of the square of a further step, in standard errors."""
_ROUNDING = 1e-12
_MOST_HALVINGS = 40


class Likelihood(NamedTuple):
    matrix: Matrix
    is_logistic: bool

    @property
    def events(self) -> Floats:
        """In each pattern."""
        matrix = self.matrix
        return matrix.events if matrix.rows.kind == "rates" else matrix.events * matrix.sizes

    def flat(self) -> Floats:
        """The best coefficients under which no variable matters."""
        events = self.events.sum()
        size = self.matrix.sizes.sum()
        beta = np.zeros(self.matrix.x.shape[1])
        beta[0] = np.log(events / (size - events if self.is_logistic else size))
        return beta

    def means(self, beta: Floats) -> Floats:
        """For one subject, or one unit of time."""
        from scipy.special import expit

        linear = self.matrix.x @ beta
        return np.asarray(expit(linear) if self.is_logistic else np.exp(linear))

    def height(self, beta: Floats) -> float:
        linear = self.matrix.x @ beta
        each = np.logaddexp(0, linear) if self.is_logistic else np.exp(linear)
        return float(self.events @ linear - self.matrix.sizes @ each)

    def _products(self, weights: Floats) -> Floats:
        return (self.matrix.x.T * (self.matrix.sizes * weights)) @ self.matrix.x

    def covariance(self, beta: Floats) -> Floats:
        """The inverse of the information."""
        means = self.means(beta)
        information = self._products(means * (1 - means) if self.is_logistic else means)
        return np.asarray(np.linalg.inv(information), float)

    def sandwich(self, beta: Floats) -> Floats:
        """The robust covariance (HC0), of patterns of subjects who share an outcome."""
        bread = self.covariance(beta)
        return bread @ self._products((self.matrix.events - self.means(beta)) ** 2) @ bread

    def slope(self, beta: Floats) -> Floats:
        return (self.events - self.matrix.sizes * self.means(beta)) @ self.matrix.x


class Hill(Protocol):
    def height(self, beta: Floats) -> float: ...

    def slope(self, beta: Floats) -> Floats: ...

    def covariance(self, beta: Floats) -> Floats: ...


def climbed(hill: Hill, beta: Floats, most_steps: int) -> tuple[Floats, bool]:
    """By Newton's steps, each halved until it does not descend; and whether they reached the peak."""
    for _ in range(most_steps):
        slope = hill.slope(beta)
        step = hill.covariance(beta) @ slope
        if abs(step @ slope) < _TOLERANCE:
            return beta, True
        height = hill.height(beta)
        floor = height - _ROUNDING * abs(height)
        trials = (beta + step / 2**halvings for halvings in range(_MOST_HALVINGS))
        beta = next((trial for trial in trials if hill.height(trial) >= floor), beta)
    return beta, False
