"""What a figure shows, with nothing yet said about its size or its shapes."""

from typing import NamedTuple

from studyreport.methods.results import Possibility


class Bar(NamedTuple):
    label: str
    shares: tuple[float, ...]
    texts: tuple[str, ...]


class Bars(NamedTuple):
    """A bar for each group: one share, or with a `legend` the shares that make up the whole."""

    bars: tuple[Bar, ...]
    axis: str
    legend: tuple[str, ...] = ()


class Curve(NamedTuple):
    """A chi-square density or, without `df`, the normal one."""

    df: int | None
    observed: float
    critical: tuple[float | None, float | None]
    """The rejection region lies below the first and above the second."""
    observed_text: str
    critical_texts: tuple[str, str]
    axis: str


class Outcomes(NamedTuple):
    outcomes: tuple[Possibility, ...]
    observed_text: str
    axis: str


class Interval(NamedTuple):
    label: str
    text: str
    estimate: float | None
    lower: float | None
    upper: float | None
    stressed: bool = False
    pooled: bool = False
    last: bool = False
    """A summary row, which is drawn however many rows are left out."""
    size: float = 1
    """The area of its square, against the usual one."""


class Forest(NamedTuple):
    intervals: tuple[Interval, ...]
    null: float | None
    logarithmic: bool
    axis: str
    heading: str


class Diagram(NamedTuple):
    """A causal diagram of three variables. `role` is the third one's."""

    exposure: str
    outcome: str
    third: str
    role: str


Chart = Bars | Curve | Outcomes | Forest | Diagram
