"""What a method returns. A value that does not exist is None, and `reason` then says why."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, Self

from studyreport.language.wording import Message
from studyreport.study.model import Alternative
from studyreport.working.expression import Quantity
from studyreport.working.numbers import RATIO, Number, Style, rounded_up
from studyreport.working.steps import Item


def sign(value: Number) -> int:
    return int(value > 0) - int(value < 0)


@dataclass(frozen=True, kw_only=True)
class Result:
    items: tuple[Item, ...] = ()
    reason: Message | None = None
    notes: tuple[Message, ...] = ()
    citations: tuple[str, ...] = ()
    """Sources that apply to this table only, beside the method's own."""
    extras: Mapping[str, object] = field(default_factory=dict)
    """Further values of this method, under their JSON keys."""

    def noting(self, *notes: Message) -> Self:
        return replace(self, notes=self.notes + notes)


class Possibility(NamedTuple):
    """One value that an exact test's count could take."""

    value: int
    probability: float
    counted: bool
    observed: bool


@dataclass(frozen=True, kw_only=True)
class Test(Result):
    p: float | None = None
    statistic: Number | None = None
    df: float | None = None
    df2: float | None = None
    """Of the denominator of an F."""
    distribution: Literal["chi-square", "normal", "t", "F", "exact", "simulated"] = "exact"
    symbol: str = ""
    alternative: Alternative = "two-sided"
    z: float | None = None
    """The signed statistic that was referred to the normal distribution, if one was."""
    direction: int = 0
    """Of a test on one degree of freedom, the side of the null hypothesis that the data are on."""
    critical: float | None = None
    outcomes: tuple[Possibility, ...] = ()
    share: float = 1
    """The part of alpha that it is held against: a half, where it tests at a margin."""

    @property
    def is_exact(self) -> bool:
        return self.critical is None

    @property
    def is_simulated(self) -> bool:
        return self.distribution == "simulated"

    @property
    def is_normal(self) -> bool:
        return self.z is not None

    @property
    def is_signed_root(self) -> bool:
        return self.is_normal and self.df is not None

    @property
    def is_one_sided(self) -> bool:
        return self.alternative != "two-sided"

    @property
    def looks_away(self) -> bool:
        """Whether it is one-sided, and the data lie on the other side."""
        return self.is_one_sided and (self.p or 0) > 0.5

    @property
    def is_signed(self) -> bool:
        """Whether the value that is held against the critical one can lie on either side of 0."""
        return self.is_normal or self.symbol == "t"

    @property
    def has_two_tails(self) -> bool:
        return self.is_signed and not self.is_one_sided

    def rejects(self, alpha: float) -> bool:
        return self.p is not None and self.p <= self.share * alpha


@dataclass(frozen=True, kw_only=True)
class Estimate(Result):
    estimate: Number | None = None
    lower: Number | None = None
    upper: Number | None = None
    null: int | None = None
    """The value that means no association."""
    style: Style = RATIO
    boundary: float | None = None
    """A margin, which its limits must be seen to fall on one side of."""
    per: int = 1
    """A rate is kept for one unit of time, and shown for this many."""
    is_of_people: bool = False
    """Whether it is shown rounded up."""
    is_told_whole: bool = False
    """Whether a sentence or a table rounds it up, though its working and a question about it keep the decimals."""
    measured_in: str | None = None
    """The author's unit, which may be empty. A proportion or a ratio has None."""

    def as_shown(self, value: Number) -> Number:
        """Its estimate or one of its limits, on the scale that a reader sees."""
        return rounded_up(value) if self.is_of_people else self.per * value

    @property
    def has_lower(self) -> bool:
        return self.lower is not None

    @property
    def has_interval(self) -> bool:
        return self.lower is not None and self.upper is not None

    def holds(self, value: Number) -> bool:
        """Whether it has an interval, and that takes in this value."""
        return self.lower is not None and self.upper is not None and self.lower <= value <= self.upper

    @property
    def excludes_null(self) -> bool:
        if self.lower is None or self.upper is None or self.null is None:
            return False
        return not self.lower <= self.null <= self.upper

    @property
    def direction(self) -> int:
        """1 above the null value, −1 below it, 0 at it or undefined."""
        if self.estimate is None or self.null is None:
            return 0
        return sign(self.estimate - self.null)

    @property
    def is_below(self) -> bool:
        """Below its null value; or without one, below 0."""
        return self.estimate is not None and self.estimate < (self.null or 0)

    @property
    def is_above(self) -> bool:
        return self.direction > 0

    @property
    def size(self) -> str:
        sizes: dict[Number | None, str] = {None: "missing", 0: "zero", 1: "one", math.inf: "infinite"}
        return sizes.get(self.estimate, "other")

    @property
    def is_at_edge(self) -> bool:
        return self.estimate in (0, math.inf)

    @property
    def span(self) -> str:
        """Where the interval stands to the null value."""
        if not self.has_interval:
            return "none"
        return "excludes" if self.excludes_null else "includes"

    @property
    def unit(self) -> str:
        return "points" if self.null == 0 and self.measured_in is None else ""

    @property
    def passes_infinity(self) -> bool:
        return "opposite_lower" in self.extras


@dataclass(frozen=True, kw_only=True)
class Symmetric(Estimate):
    """Its limits lie a number of standard errors on each side of `mean`, which is a ratio's logarithm."""

    mean: Quantity
    error: Quantity
    df: float | None = None
    """Of the t distribution, if its limits come from one."""


class Average(Symmetric):
    """A weighted mean of estimates."""


@dataclass(frozen=True, kw_only=True)
class Listing(Result):
    """A value for each cell, level or pair of levels. They are in `extras`."""

    summary: Message | None = None


@dataclass(frozen=True, kw_only=True)
class Itemised(Result):
    """The JSON result has its entries beside the table's results, under the method's id."""

    entries: tuple[Mapping[str, Any], ...] = ()
    """A value may be a result."""
    estimates: tuple[Estimate, ...] = ()
    """Where each entry is the figures of one, those."""


@dataclass(frozen=True, kw_only=True)
class AtTimes(Result):
    """A curve, read at each of a table's landmarks."""

    estimates: tuple[Estimate, ...] = ()
    """The `extras` of each have its `time`, and how many were `at_risk`."""
