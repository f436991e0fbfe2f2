"""A funnel plot: each study's estimate against its standard error, with the most precise at the top."""

import math

from studyreport.document.charts import Funnel
from studyreport.render.figures.canvas import Canvas
from studyreport.render.figures.scales import Scale, padded

_TOP = 28
_BASE = 258


def draw_funnel(canvas: Canvas, chart: Funnel) -> None:
    deepest = 1.05 * max(error for _, error in chart.points)
    down = Scale(0, deepest, _TOP, _BASE)
    ticks = down.ticks(5)
    left = max(canvas.font.width(label) for _, label in ticks) + 10
    right = canvas.width - 16
    feet = chart.centre - chart.reach * deepest, chart.centre + chart.reach * deepest
    low, high = padded([*feet, *(estimate for estimate, _ in chart.points)])
    along = Scale(low, high, left, right)
    apex = along(chart.centre), _TOP
    canvas.path("area", [(along(feet[0]), _BASE), apex, (along(feet[1]), _BASE)])
    canvas.side_axis(ticks, left, right, chart.heading)
    canvas.line("null", *apex, apex[0], _BASE)
    for estimate, error in chart.points:
        canvas.dot("point", along(estimate), down(error), 3)
    labelled = Scale(math.exp(low), math.exp(high), left, right, logarithmic=True) if chart.logarithmic else along
    canvas.axis(left, right, _BASE, labelled.ticks(5 if canvas.is_narrow else 8), chart.axis)
