"""A number's values themselves: dots or boxes for each group, a line for each pair, and a scatter."""

from collections import Counter
from collections.abc import Sequence

from studyreport.document.charts import PairedLines, Scatter, Strip, Strips
from studyreport.render.figures.canvas import LINE_HEIGHT, Canvas
from studyreport.render.figures.scales import Scale, padded

_RADIUS = 3
_MOST_STACK = 56
_BOX = 22
_TOP = 28
_BASE = 248
_MOST_LARGE_DOTS = 300


def _draw_dots(canvas: Canvas, places: Sequence[float], top: float) -> float:
    """Dots that would touch are stacked, and a tall stack is pressed together. It gives their height."""
    columns = [round(x / (2 * _RADIUS)) for x in places]
    sizes = Counter(columns)
    tallest = max(sizes.values())
    pitch = min(2 * _RADIUS + 0.5, _MOST_STACK / tallest)
    height = pitch * (tallest - 1) + 2 * _RADIUS
    drawn = Counter[int]()
    for x, column in zip(places, columns, strict=True):
        canvas.dot("dot", x, top + height - _RADIUS - pitch * drawn[column], _RADIUS)
        drawn[column] += 1
    return height


def _draw_box(canvas: Canvas, places: Sequence[float], top: float) -> float:
    lowest, first, median, third, highest = places
    middle = top + _BOX / 2
    canvas.line("thread", lowest, middle, highest, middle)
    for end in (lowest, highest):
        canvas.line("thread", end, middle - 4, end, middle + 4)
    canvas.box("box", first, top, third - first, _BOX)
    canvas.line("curve", median, top, median, top + _BOX)
    return _BOX


def _draw_strip(canvas: Canvas, strip: Strip, scale: Scale, top: float) -> float:
    """It gives its bottom."""
    y = top
    if strip.dots:
        y += _draw_dots(canvas, [scale(value) for value in strip.dots], y) + 4
    elif strip.box:
        y += _draw_box(canvas, [scale(value) for value in strip.box], y) + 4
    if strip.centre is None:
        return y
    if strip.limits:
        canvas.line("interval", scale(strip.limits[0]), y + 5, scale(strip.limits[1]), y + 5)
    canvas.box("point", scale(strip.centre) - 3.5, y + 1.5, 7, 7)
    return y + 10


def draw_strips(canvas: Canvas, chart: Strips) -> None:
    """On a narrow canvas each label stands above its strip."""
    font = canvas.font
    held = [value for each in chart.strips for value in (*each.dots, *each.box, each.centre, *(each.limits or ()))]
    widest = min(0.28 * canvas.width, max(font.width(each.label) for each in chart.strips) + 1)
    left = 14 if canvas.is_narrow else widest + 16
    scale = Scale(*padded([value for value in (*held, chart.null) if value is not None]), left, canvas.width - 14)
    y = 0.0
    for index, strip in enumerate(chart.strips):
        if index:
            canvas.line("grid", 0, y, scale.right, y)
        lines = font.wrapped(strip.label, canvas.width if canvas.is_narrow else widest)
        text_height = LINE_HEIGHT * len(lines)
        if canvas.is_narrow:
            canvas.lines("label", 0, y + 4 + text_height / 2, lines)
            y = _draw_strip(canvas, strip, scale, y + text_height + 8) + 8
        else:
            bottom = max(_draw_strip(canvas, strip, scale, y + 10), y + text_height + 2) + 8
            canvas.lines("label", 0, (y + bottom) / 2, lines)
            y = bottom
    if chart.null is not None:
        canvas.line("null", scale(chart.null), 0, scale(chart.null), y)
    canvas.axis(scale.left, scale.right, y, scale.ticks(5 if canvas.is_narrow else 8), chart.axis)


def _upright(canvas: Canvas, values: Sequence[float], heading: str, right: float) -> tuple[Scale, float]:
    """A vertical axis for these values, and where the plot starts beside it."""
    up = Scale(*padded(values), _BASE, _TOP)
    ticks = up.ticks(6)
    left = max(canvas.font.width(label) for _, label in ticks) + 10
    canvas.side_axis(ticks, left, right, heading)
    return up, left


def draw_paired_lines(canvas: Canvas, chart: PairedLines) -> None:
    right = canvas.width - 16
    up, left = _upright(canvas, [value for pair in chart.pairs for value in pair], chart.heading, right)
    first, second = (left + share * (right - left) for share in (0.25, 0.75))
    for before, after in chart.pairs:
        canvas.line("thread", first, up(before), second, up(after))
        canvas.dot("dot", first, up(before), _RADIUS)
        canvas.dot("dot", second, up(after), _RADIUS)
    ends = [(first, up(chart.centres[0])), (second, up(chart.centres[1]))]
    canvas.path("trace", ends, closed=False)
    canvas.line("axis", left, _BASE, right, _BASE)
    labels = [canvas.font.wrapped(label, second - first - 8) for label in chart.labels]
    for (x, y), lines in zip(ends, labels, strict=True):
        canvas.box("point", x - 4, y - 4, 8, 8)
        canvas.lines("label", x, _BASE + 6 + LINE_HEIGHT * len(lines) / 2, lines, "middle")
    canvas.height = _BASE + 10 + LINE_HEIGHT * max(map(len, labels))


def draw_scatter(canvas: Canvas, chart: Scatter) -> None:
    right = canvas.width - 16
    up, left = _upright(canvas, [y for _, y in (*chart.points, *chart.line)], chart.heading, right)
    along = Scale(*padded([x for x, _ in chart.points]), left, right)
    radius = _RADIUS if len(chart.points) <= _MOST_LARGE_DOTS else 2
    for x, y in chart.points:
        canvas.dot("dot", along(x), up(y), radius)
    canvas.path("trace", [(along(x), up(y)) for x, y in chart.line], closed=False)
    canvas.axis(left, right, _BASE, along.ticks(5 if canvas.is_narrow else 8), chart.axis)
