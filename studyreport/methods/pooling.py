"""The input of the methods of a review, and the way from the scale that is pooled to the one that is read."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from studyreport.methods.estimands import PROPORTION, RISK_DIFFERENCE, Estimand
from studyreport.methods.inference import difference_interval, interval
from studyreport.methods.inverse_variance import SYMBOLS, Effects, ratio_from_log
from studyreport.methods.results import Average
from studyreport.methods.samples import Units
from studyreport.working import numbers
from studyreport.working.expression import Expression, Quantity, exp
from studyreport.working.steps import Working


class Division(NamedTuple):
    """A variable whose levels make subgroups of the studies."""

    name: str
    levels: tuple[str, ...]
    places: tuple[int | None, ...]
    """For each study, the index of its level."""

    def members(self, level: int | None) -> list[int]:
        return [study for study, place in enumerate(self.places) if place == level]


class Moderator(NamedTuple):
    name: str
    unit: str
    values: tuple[float | None, ...]
    """For each study."""


class Poolable(ABC):
    """Studies that each give an estimate and its variance."""

    divisions: tuple[Division, ...] = ()
    moderators: tuple[Moderator, ...] = ()

    @property
    @abstractmethod
    def labels(self) -> Sequence[str]: ...

    @property
    @abstractmethod
    def scales(self) -> Sequence[Estimand]:
        """Those on which they can be pooled."""

    @abstractmethod
    def effects(self, work: Working, scale: Estimand) -> Effects | None:
        """Of the studies that have one."""

    def units_of(self, scale: Estimand) -> Units | None:
        """Of a difference that is not of risks."""
        return None


class Pooling(NamedTuple):
    """Studies, with the random-effects model that their table uses."""

    studies: Poolable
    scale: Estimand
    by_likelihood: bool
    size: int
    """How many of them can be pooled."""


def null_of(scale: Estimand) -> int | None:
    return {"ratio": 1, "difference": 0}.get(scale.scale)


def style_of_mean(studies: Poolable, scale: Estimand) -> numbers.Style:
    if units := studies.units_of(scale):
        return units.style
    return numbers.DIFFERENCE if scale == RISK_DIFFERENCE else numbers.PLAIN


def as_read(studies: Poolable, scale: Estimand, value: Expression) -> tuple[Expression, numbers.Style]:
    """A ratio is pooled as its logarithm, and a proportion as its log odds."""
    if scale == PROPORTION:
        return 1 / (1 + exp(-1 * value)), numbers.PROPORTION
    return (exp(value), numbers.RATIO) if scale.scale == "ratio" else (value, style_of_mean(studies, scale))


def closed(
    work: Working, studies: Poolable, scale: Estimand, mean: Quantity, error: Quantity, quantile: Quantity
) -> Average:
    """The estimate and its limits."""
    if scale.scale == "ratio":
        return ratio_from_log(work, SYMBOLS[scale], mean, error, quantile)
    ends = mean - quantile * error, mean + quantile * error
    if scale == RISK_DIFFERENCE:
        return Average(**vars(difference_interval(work, mean, *ends)), mean=mean, error=error)
    value = work.step("Pooled proportion", "p", *as_read(studies, scale, mean)) if scale == PROPORTION else mean
    lower = work.step("Lower limit", "L", *as_read(studies, scale, ends[0]))
    upper = work.step("Upper limit", "U", *as_read(studies, scale, ends[1]))
    units = studies.units_of(scale)
    found = replace(interval(work, value, lower, upper, null_of(scale)), measured_in=units.name if units else None)
    return Average(**vars(found), mean=mean, error=error)
