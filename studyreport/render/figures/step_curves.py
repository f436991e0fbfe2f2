"""Survival curves as a journal prints them: steps, bands, marks of censoring, and the numbers at risk beneath."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from studyreport.document.charts import Point, StepCurves
from studyreport.render.figures.canvas import LINE_HEIGHT, Canvas
from studyreport.render.figures.scales import Scale, label_in_full

_HEIGHT = 230
_KEY = 24
"""The length of the piece of line that shows which curve a label is for."""


def _stairs(points: Sequence[Point], along: Scale, up: Scale) -> Iterator[Point]:
    for (time, height), (after, _) in pairwise([*points, points[-1]]):
        yield along(time), up(height)
        yield along(after), up(height)


def _draw_legend(canvas: Canvas, chart: StepCurves) -> float:
    """It gives its bottom."""
    x = 0.0
    y = 8.0
    for index, curve in enumerate(chart.curves):
        (label,) = canvas.font.wrapped(curve.label, canvas.width - _KEY - 8, 1)
        width = _KEY + 6 + canvas.font.width(label)
        if x and x + width > canvas.width:
            x = 0
            y += LINE_HEIGHT + 2
        canvas.line(f"series{index}", x, y, x + _KEY, y)
        canvas.text("label", x + _KEY + 6, y, label)
        x += width + 18
    return y + 14


def _draw_curves(canvas: Canvas, chart: StepCurves, along: Scale, up: Scale) -> None:
    for index, curve in enumerate(chart.curves):
        if curve.band:
            lower = _stairs([(time, low) for time, low, _ in curve.band], along, up)
            upper = _stairs([(time, high) for time, _, high in curve.band], along, up)
            canvas.path(f"band{index}", [*lower, *reversed(list(upper))])
    for index, curve in enumerate(chart.curves):
        canvas.path(f"series{index}", dict.fromkeys(_stairs(curve.steps, along, up)), closed=False)
        for time, height in curve.marks:
            canvas.line(f"mark{index}", along(time), up(height) - 4, along(time), up(height) + 4)


def _draw_numbers_at_risk(canvas: Canvas, chart: StepCurves, along: Scale, every: int, room: float) -> None:
    """A label that has no room beside its numbers stands above them."""
    y = canvas.height + 6
    canvas.text("strong", 0, y, chart.at_risk_title)
    for curve in chart.curves:
        y += LINE_HEIGHT + 1
        canvas.text("label", 0, y, canvas.font.wrapped(curve.label, canvas.width, 1)[0])
        if not room:
            y += LINE_HEIGHT
        for time, count in list(zip(chart.ticks, curve.at_risk, strict=True))[::every]:
            canvas.text("tick", along(time), y, count, "middle")
    canvas.height = round(y + 9)


def draw_step_curves(canvas: Canvas, chart: StepCurves) -> None:
    font = canvas.font
    texts = [*map(label_in_full, chart.ticks), *(count for curve in chart.curves for count in curve.at_risk)]
    column = max(map(font.width, texts)) + 8
    room = max(font.width(curve.label) for curve in chart.curves) + 4
    room = room if room < 0.25 * canvas.width else 0
    along = Scale(0, chart.end, max(34, room + column / 2), canvas.width - max(14, column / 2))
    top = _draw_legend(canvas, chart) if len(chart.curves) > 1 else 0
    up = Scale(0, chart.top, top + 28 + _HEIGHT, top + 28)
    canvas.side_axis(up.ticks(5), along.left, along.right, chart.heading, top + 8)
    _draw_curves(canvas, chart, along, up)
    gap = along(chart.ticks[1]) - along.left if len(chart.ticks) > 1 else column
    every = int(-(-column // gap))
    ticks = [(along(time), label_in_full(time)) for time in chart.ticks[::every]]
    canvas.axis(along.left, along.right, up.left, ticks, chart.axis)
    _draw_numbers_at_risk(canvas, chart, along, every, room)
