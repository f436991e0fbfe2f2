"""A causal diagram: exposure and outcome side by side, and the third variable above them."""

import math

from studyreport.document.charts import Diagram
from studyreport.render.figures.canvas import Canvas

_BOX_HEIGHT = 38
Point = tuple[float, float]


def draw_diagram(canvas: Canvas, chart: Diagram) -> None:
    middle = canvas.width / 2
    half = 70 if canvas.is_narrow else 80
    reach = min(middle - half - 2, 150)
    top = 2 + _BOX_HEIGHT / 2
    bottom = 104
    left = middle - reach
    right = middle + reach
    third = (middle, top)
    for (x, y), name in (((left, bottom), chart.exposure), ((right, bottom), chart.outcome), (third, chart.third)):
        canvas.box("node", x - half, y - _BOX_HEIGHT / 2, 2 * half, _BOX_HEIGHT)
        role = "strong" if (x, y) == third else "label"
        canvas.lines(role, x, y, canvas.font.wrapped(name, 2 * half - 8, 2, role), "middle")
    draw_arrow(canvas, (left + half + 4, bottom), (right - half - 4, bottom))
    canvas.text("strong", middle, bottom - 12, "?", "middle")
    above = top + _BOX_HEIGHT / 2 + 4
    below = bottom - _BOX_HEIGHT / 2 - 4
    to_exposure = ((middle - 30, above), (left + 20, below))
    to_outcome = ((middle + 30, above), (right - 20, below))
    draw_arrow(canvas, *to_exposure[:: 1 if chart.role == "confounder" else -1])
    draw_arrow(canvas, *to_outcome[:: -1 if chart.role == "collider" else 1])
    canvas.height = round(bottom + _BOX_HEIGHT / 2 + 4)


def draw_arrow(canvas: Canvas, start: Point, end: Point) -> None:
    length = math.dist(start, end)
    dx = (end[0] - start[0]) / length
    dy = (end[1] - start[1]) / length
    x = end[0] - 9 * dx
    y = end[1] - 9 * dy
    canvas.line("interval", *start, x, y)
    canvas.path("point", [end, (x - 4 * dy, y + 4 * dx), (x + 4 * dy, y - 4 * dx)])
