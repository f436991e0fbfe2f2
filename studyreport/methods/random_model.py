"""The random-effects model in plain floats, for what is solved for or is fitted many times."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from studyreport.methods.inference import solve


class Line(NamedTuple):
    """Fitted by weighted least squares. Its slope is 0 where there is no moderator."""

    mean: float
    slope: float
    weight: float
    spread: float
    """The weighted squares of the moderator about its mean."""
    scatter: float
    """The weighted squares of the residuals."""
    spare: float
    """The total weight, less what the fit uses up."""
    pull: float
    """The squares of the residuals, weighted twice."""


class Model:
    def __init__(self, y: Sequence[float], v: Sequence[float], x: Sequence[float] = ()) -> None:
        import numpy as np

        self.y, self.v, self.x = map(np.array, (y, v, x))
        self.df = len(y) - (2 if x else 1)

    def line(self, tau2: float) -> Line:
        w = 1 / (self.v + tau2)
        weight = w.sum()
        mean = w @ self.y / weight
        residuals = self.y - mean
        spare = weight - w @ w / weight
        slope = spread = 0.0
        if self.x.size:
            x = self.x - w @ self.x / weight
            spread = w @ x**2
            slope = w @ (x * residuals) / spread
            residuals = residuals - slope * x
            spare -= w**2 @ x**2 / spread
        return Line(*map(float, (mean, slope, weight, spread, w @ residuals**2, spare, w**2 @ residuals**2)))

    def variance(self, by_likelihood: bool) -> float:
        """Between the studies. The moment estimate is DerSimonian and Laird's, as Knapp and Hartung extend it."""
        if self.df < 1:
            return 0
        if by_likelihood:
            return self._restricted_maximum()
        line = self.line(0)
        return max(0, (line.scatter - self.df) / line.spare) if line.spare > 0 else 0

    def _height(self, tau2: float) -> float:
        """The restricted log-likelihood, doubled."""
        import numpy as np

        line = self.line(tau2)
        return float(-np.log(self.v + tau2).sum() - math.log(line.weight * (line.spread or 1)) - line.scatter)

    def _fall(self, tau2: float) -> float:
        """Its slope, with the sign turned."""
        line = self.line(tau2)
        return line.spare - line.pull

    def _restricted_maximum(self) -> float:
        """The likelihood can have several peaks, so each one on a fine grid is climbed, and the highest is taken."""
        import numpy as np

        grid = [0.0, *np.geomspace(self.v.min() * 1e-4, 10 * (np.ptp(self.y) ** 2 + self.v.max()), 200).tolist()]
        falls = list(map(self._fall, grid))
        brackets = [grid[at : at + 2] for at in range(len(grid) - 1) if falls[at] < 0 <= falls[at + 1]]
        return max([0.0, *(solve(self._fall, *ends) for ends in brackets)], key=self._height)
