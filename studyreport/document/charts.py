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


class Density(NamedTuple):
    family: str
    """normal, t, chi-square or F."""
    df: float
    df2: float


class Curve(NamedTuple):
    density: Density
    observed: float
    critical: tuple[float | None, float | None]
    """The rejection region lies below the first and above the second."""
    observed_text: str
    critical_texts: tuple[str, str]
    axis: str


class Shaded(NamedTuple):
    """The normal curve, with the area between two values shaded. Either may be infinite."""

    ends: tuple[float, float]
    texts: tuple[str, str]
    axis: str


class Outcomes(NamedTuple):
    outcomes: tuple[Possibility, ...]
    observed_text: str
    axis: str


class Plot(NamedTuple):
    """A line, with one of its points marked."""

    points: tuple[tuple[float, float], ...]
    mark: tuple[float, float]
    mark_text: str
    axis: str
    heading: str
    """What it has up its side, from 0 to `top`."""
    top: float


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
    columns: tuple[str, ...] = ()
    """What stands between its label and its line, such as each group's events."""
    is_heading: bool = False
    is_inner: bool = False
    """Whether it stands under a heading."""
    is_note: bool = False
    """Whether its label is a line of small text: across the plot if it is inner, and else under the axis."""


class Forest(NamedTuple):
    intervals: tuple[Interval, ...]
    null: float | None
    logarithmic: bool
    axis: str
    heading: str
    columns: tuple[str, ...] = ()
    margin: tuple[float, str] | None = None
    """Where its line stands, and its label."""
    whole: tuple[Interval, ...] = ()
    """Of one part of a long plot, the rows of all, so that the parts share their axis and their columns."""


class Funnel(NamedTuple):
    points: tuple[tuple[float, float], ...]
    """Each study's estimate, as a logarithm if the axis is `logarithmic`, and its standard error."""
    centre: float
    reach: float
    """The number of standard errors from the centre to each side."""
    logarithmic: bool
    axis: str
    heading: str


class Diagram(NamedTuple):
    """A causal diagram of three variables. `role` is the third one's."""

    exposure: str
    outcome: str
    third: str
    role: str


class Stage(NamedTuple):
    """A box of a flow diagram. Its first line is its title."""

    lines: tuple[str, ...]
    is_aside: bool = False
    """Whether it holds those who leave the flow."""


class Flow(NamedTuple):
    stages: tuple[Stage, ...]
    arms: tuple[tuple[Stage, ...], ...]
    """The flow ends in a column of boxes for each group."""


Point = tuple[float, float]


class Strip(NamedTuple):
    """One group's values, as dots or else as a box; and under them its mean or median, with an interval."""

    label: str
    dots: tuple[float, ...] = ()
    box: tuple[float, ...] = ()
    """The lowest value, the three quartiles and the highest."""
    centre: float | None = None
    limits: Point | None = None


class Strips(NamedTuple):
    strips: tuple[Strip, ...]
    axis: str
    null: float | None = None


class PairedLines(NamedTuple):
    labels: tuple[str, str]
    pairs: tuple[Point, ...]
    centres: Point
    heading: str


class Scatter(NamedTuple):
    points: tuple[Point, ...]
    line: tuple[Point, Point]
    axis: str
    heading: str


class Roc(NamedTuple):
    """Both axes are percentages."""

    curves: tuple[tuple[str, tuple[Point, ...]], ...]
    """Each with its label."""
    mark: Point | None
    axis: str
    heading: str


class StepCurve(NamedTuple):
    """Heights are percentages."""

    label: str
    steps: tuple[Point, ...]
    """Each height holds from its time to the next."""
    band: tuple[tuple[float, float, float], ...]
    """The same, of a lower and an upper limit."""
    marks: tuple[Point, ...]
    at_risk: tuple[str, ...]
    """At each tick."""


class StepCurves(NamedTuple):
    curves: tuple[StepCurve, ...]
    ticks: tuple[float, ...]
    end: float
    top: float
    axis: str
    heading: str
    at_risk_title: str


class Columns(NamedTuple):
    """A histogram of counts. Each column has one for each entry of `legend`, or just one."""

    counts: tuple[tuple[int, ...], ...]
    labels: tuple[str, ...]
    axis: str
    heading: str
    legend: tuple[str, ...] = ()


Chart = (
    Bars
    | Columns
    | Funnel
    | Curve
    | Shaded
    | Outcomes
    | Forest
    | Diagram
    | Flow
    | Plot
    | Roc
    | Strips
    | PairedLines
    | Scatter
    | StepCurves
)
