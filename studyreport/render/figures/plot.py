"""A line over two axes, with dashed guides to one of its points."""

from studyreport.document.charts import Plot
from studyreport.render.figures.canvas import Canvas
from studyreport.render.figures.scales import Scale

_TOP = 28
_BASE = 208


def draw_plot(canvas: Canvas, chart: Plot) -> None:
    up = Scale(0, chart.top, _BASE, _TOP)
    ticks = up.ticks(5)
    left = max(canvas.font.width(label) for _, label in ticks) + 10
    along = Scale(0, chart.points[-1][0], left, canvas.width - 16)
    canvas.side_axis(ticks, left, along.right, chart.heading)
    x = along(chart.mark[0])
    y = up(chart.mark[1])
    canvas.line("null", left, y, x, y)
    canvas.line("null", x, y, x, _BASE)
    canvas.path("trace", [(along(at), up(value)) for at, value in chart.points if value <= chart.top], closed=False)
    canvas.box("point", x - 4, y - 4, 8, 8)
    # The label keeps to the side that the line moves away from.
    is_below = chart.points[-1][1] > chart.points[0][1] and y < _BASE - 30
    canvas.text("strong", x + 9, y + (13 if is_below else -13), chart.mark_text)
    canvas.axis(left, along.right, _BASE, along.ticks(5 if canvas.is_narrow else 8), chart.axis)
