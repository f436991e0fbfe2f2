"""ROC curves in a square, with the diagonal of a test that tells nothing."""

from studyreport.document.charts import Roc
from studyreport.render.figures.canvas import LINE_HEIGHT, Canvas
from studyreport.render.figures.scales import Scale

_SIDE = 300
_KEY = 26


def draw_roc(canvas: Canvas, chart: Roc) -> None:
    side = min(_SIDE, canvas.width - 48)
    left = max(32, (canvas.width - side) / 2)
    legend = chart.curves if len(chart.curves) > 1 else ()
    for index, (label, _) in enumerate(legend):
        y = 8 + LINE_HEIGHT * index
        canvas.line(f"series{index}", left, y, left + _KEY, y)
        canvas.text("label", left + _KEY + 6, y, canvas.font.wrapped(label, side - _KEY, 1)[0])
    start = 8 + (LINE_HEIGHT + 3) * len(legend)
    up = Scale(0, 100, start + 20 + side, start + 20)
    along = Scale(0, 100, left, left + side)
    canvas.side_axis(up.ticks(5), left, along.right, chart.heading, start, left - 32)
    canvas.line("null", along(0), up(0), along(100), up(100))
    for index, (_, points) in enumerate(chart.curves):
        canvas.path(f"series{index}", [(along(x), up(y)) for x, y in points], closed=False)
    if chart.mark:
        canvas.box("point", along(chart.mark[0]) - 4, up(chart.mark[1]) - 4, 8, 8)
    canvas.axis(left, along.right, up(0), along.ticks(5), chart.axis)
