"""One group's life table, and the curves that come from it."""

from array import array
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from studyreport.methods.design_matrix import Floats
from studyreport.methods.followed import Ending

_ROUNDING = 1e-9


@dataclass(frozen=True)
class LifeTable:
    """A row for each different time. Whoever is censored at a time is still at risk of that time's events."""

    times: Floats
    at_risk: Floats
    censored: Floats
    events: Floats
    competing: Floats

    def row_at(self, time: float) -> int:
        """The last row at or before a time; −1 before the first."""
        return int(np.searchsorted(self.times, time, "right")) - 1

    def at_risk_at(self, times: Floats | float) -> Floats:
        found: Floats = np.r_[self.at_risk, 0][np.searchsorted(self.times, times, "left")]
        return found

    def reaches(self, time: float) -> bool:
        """Past the last follow-up, a curve is known only if nobody is left who could have the event."""
        return len(self.times) > 0 and bool(time <= self.times[-1] or not self.censored[-1])

    @cached_property
    def survival(self) -> Floats:
        """Kaplan and Meier's share who have had neither the event nor a competing one."""
        return np.cumprod(1 - (self.events + self.competing) / self.at_risk, dtype=float)

    @property
    def before(self) -> Floats:
        """That share just before each time."""
        return np.concatenate([[1], self.survival[:-1]])

    @cached_property
    def greenwood_terms(self) -> Floats:
        """0 where nobody is left, since the curve then has no variance."""
        ended = self.events + self.competing
        left = self.at_risk - ended
        return np.where(left > 0, ended / (self.at_risk * np.maximum(left, 1)), 0)

    @cached_property
    def greenwood(self) -> Floats:
        return np.cumsum(self.greenwood_terms)

    @cached_property
    def incidence(self) -> Floats:
        """Aalen and Johansen's share who have had the event."""
        return np.minimum(np.cumsum(self.before * self.events / self.at_risk), 1)

    @cached_property
    def incidence_variance(self) -> Floats:
        """By the delta method. Each sum of (F(t) − F)² is multiplied out, so that one pass gives every t."""
        share = self.incidence
        terms = self.greenwood_terms
        own = self.before**2 * self.events * (self.at_risk - self.events) / self.at_risk**3
        shared = self.before * self.events / self.at_risk**2
        squares = share**2 * np.cumsum(terms) - 2 * share * np.cumsum(share * terms) + np.cumsum(share**2 * terms)
        products = share * np.cumsum(shared) - np.cumsum(share * shared)
        return np.maximum(squares + np.cumsum(own) - 2 * products, 0)

    def curve(self, of_incidence: bool) -> tuple[Floats, Floats]:
        """The share, and its standard error."""
        if of_incidence:
            return self.incidence, np.sqrt(self.incidence_variance)
        return self.survival, self.survival * np.sqrt(self.greenwood)

    def band(self, of_incidence: bool, z: float) -> tuple[Floats, Floats]:
        """Log-log limits. They are NaN where the share is 0 or 1."""
        share, error = self.curve(of_incidence)
        inside = np.where((share > 0) & (share < 1 - _ROUNDING), share, np.nan)
        reach = z * error / (inside * np.abs(np.log(inside)))
        with np.errstate(over="ignore"):
            return inside ** np.exp(reach), inside ** np.exp(-reach)

    def halfway(self, curve: Floats) -> float | None:
        """When a curve first falls to a half; if it rests there, the middle of that stretch."""
        (rows,) = np.nonzero(curve < 0.5 + _ROUNDING)
        if not len(rows):
            return None
        (below,) = np.nonzero(curve < 0.5 - _ROUNDING)
        return float(self.times[rows[0]] + self.times[(below if len(below) else rows)[0]]) / 2

    def restricted_mean(self, horizon: float) -> tuple[float, float]:
        """The area under the curve up to a time, and its variance."""
        rows = self.row_at(horizon) + 1
        areas = np.diff(np.r_[0, self.times[:rows], horizon]) * np.r_[1, self.survival[:rows]]
        after = np.cumsum(areas[::-1])[::-1]
        return float(after[0]), float(np.sum(after[1:] ** 2 * self.greenwood_terms[:rows]))

    @property
    def follow_up(self) -> float | None:
        """The median, by the Kaplan-Meier curve that takes censoring for the event."""
        return self.halfway(np.cumprod(1 - self.censored / self.at_risk, dtype=float))


def life_table(*groups: "array[float]") -> LifeTable:
    """Of the `numbers` of one cohort, or of several together."""
    times, endings, sizes = np.concatenate([np.array(each, float) for each in groups]).reshape(-1, 3).T
    different, rows = np.unique(times, return_inverse=True)
    censored, events, competing = (np.bincount(rows, sizes * (endings == each)).astype(float) for each in Ending)
    at_risk = np.cumsum((censored + events + competing)[::-1])[::-1]
    return LifeTable(different, at_risk, censored, events, competing)
