"""A histogram of counts, whose columns touch and may be stacked."""

import math

from studyreport.document.charts import Columns
from studyreport.render.figures.bars import draw_legend, shade_of
from studyreport.render.figures.canvas import Canvas
from studyreport.render.figures.scales import Scale
from studyreport.working.numbers import round_step

_HEIGHT = 190
_LIGHTEST = 5
"""The top of a column has only its shade to set it off from the page."""


def draw_columns(canvas: Canvas, chart: Columns) -> None:
    most = max(map(sum, chart.counts))
    step = max(1, round(round_step(most, 6)))
    highest = step * math.ceil(most / step)
    left = canvas.font.width(f"{highest:,}") + 10
    right = canvas.width - 8
    start = draw_legend(canvas, chart.legend, left, _LIGHTEST) if chart.legend else 0
    top = start + 26
    height = Scale(0, highest, top + _HEIGHT, top)
    ticks = [(height(size), f"{size:,}") for size in range(0, highest + 1, step)]
    canvas.side_axis(ticks, left, right, chart.heading, start + 8)
    pitch = (right - left) / len(chart.counts)
    for index, counts in enumerate(chart.counts):
        below = 0
        for level, size in enumerate(counts):
            if size:
                upper = height(below + size)
                role = f"shade{shade_of(level, len(counts), _LIGHTEST)}" if pitch > 3 or chart.legend else "bar"
                canvas.box(role, left + index * pitch, upper, pitch, height(below) - upper)
            below += size
    every = math.ceil((max(map(canvas.font.width, chart.labels)) + 8) / pitch)
    labels = [(left + (index + 0.5) * pitch, label) for index, label in enumerate(chart.labels)]
    canvas.axis(left, right, top + _HEIGHT, labels[min(1, every - 1) :: every], chart.axis)
