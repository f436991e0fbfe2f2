"""A forest plot. On a narrow canvas, each row's label and numbers stand above its interval."""

import math

from studyreport.document.charts import Forest, Interval
from studyreport.render.figures.canvas import LINE_HEIGHT, Canvas
from studyreport.render.figures.scales import Scale

_INDENT = 12
_BESIDE_COLUMNS = 0.22
"""The share of the width that labels may take."""
_LEAST_ROOM = 180
_CROWDED = 0.8


def _extent(chart: Forest) -> tuple[float, float]:
    rows = chart.whole or chart.intervals
    values = [value for row in rows for value in (row.estimate, row.lower, row.upper) if value is not None]
    there, back = (math.log, math.exp) if chart.logarithmic else (float, float)
    finite = [
        there(value)
        for value in (*values, chart.null, chart.margin and chart.margin[0])
        if value is not None and _is_on_axis(value, chart)
    ]
    low = min(finite)
    high = max(finite)
    span = max(high - low, 1e-9) if high > low else 1
    # An interval without an end needs room to be seen running on.
    near = 0.08 * span
    far = max(0.4 * span, 1.7 if chart.logarithmic else 0)
    below = far if any(value < 1 and not _is_on_axis(value, chart) for value in values) else near
    above = far if any(value > 1 and not _is_on_axis(value, chart) for value in values) else near
    return back(low - below), back(high + above)


def _is_on_axis(value: float, chart: Forest) -> bool:
    return 1e-30 < value < 1e30 if chart.logarithmic else math.isfinite(value)


def _role(row: Interval) -> str:
    return "strong" if row.stressed or row.is_heading else "label"


def _text_widths(canvas: Canvas, chart: Forest) -> tuple[float, float]:
    """Of the longest label, and of the longest estimate."""
    rows = [row for row in chart.whole or chart.intervals if not row.is_note]
    font = canvas.font
    longest = max(font.width(chart.heading), *(font.width(row.text, _role(row)) for row in rows))
    return max(font.width(row.label, _role(row)) + _INDENT * row.is_inner for row in rows), longest


def _make_room(canvas: Canvas, chart: Forest) -> None:
    widest, longest = _text_widths(canvas, chart)
    ends = _draw_column_heads(Canvas(canvas.width, canvas.font), chart, min(_BESIDE_COLUMNS * canvas.width, widest))
    if ends and canvas.width - ends[-1] - longest < _LEAST_ROOM:
        canvas.zoom = _CROWDED
        canvas.width = round(canvas.width / _CROWDED)


def _draw_note(canvas: Canvas, row: Interval, y: float) -> float:
    """It gives its bottom."""
    indent = _INDENT * row.is_inner
    lines = canvas.font.wrapped(row.label, canvas.width - indent, role="tick")
    canvas.lines("tick", indent, y + LINE_HEIGHT * len(lines) / 2, lines)
    return y + LINE_HEIGHT * len(lines) + 4


def draw_forest(canvas: Canvas, chart: Forest) -> None:
    _make_room(canvas, chart)
    narrow = canvas.is_narrow
    font = canvas.font
    widest, longest = _text_widths(canvas, chart)
    numbers = min(0.4 * canvas.width, longest)
    labels = min((_BESIDE_COLUMNS if chart.columns else 0.34) * canvas.width, widest + 1)
    ends = _draw_column_heads(canvas, chart, labels)
    if narrow:
        numbers = max(0.55 * canvas.width, canvas.width - max(widest, 0.35 * canvas.width) - 12)
    left, right = (14.0, canvas.width - 14.0) if narrow else (max([labels, *ends]) + 14, canvas.width - numbers - 14)
    scale = Scale(*_extent(chart), left, right, chart.logarithmic)
    if narrow and chart.columns:
        # Each row has its counts on one line, so their headings stand on one too.
        heads = font.wrapped(", ".join(chart.columns), canvas.width - font.width(chart.heading) - 12, 4)
        canvas.height = LINE_HEIGHT * len(heads) + 3
        canvas.lines("tick", 0, canvas.height - 10 - LINE_HEIGHT * (len(heads) - 1) / 2, heads)
    y = top = max(18.0, canvas.height)
    canvas.text("tick", canvas.width - 2, y - 10, chart.heading, "end")
    closing = [row for row in chart.intervals if row.is_note and not row.is_inner]
    for row in (row for row in chart.intervals if row not in closing):
        if row.is_note:
            y = _draw_note(canvas, row, y)
            continue
        role = _role(row)
        indent = _INDENT * row.is_inner
        values_role = "tick" if row.is_heading else role
        values = font.wrapped(row.text, numbers, role=values_role)
        room = canvas.width - 10 - max(font.width(line, values_role) for line in values) if narrow else labels
        # A heading has no counts, so it may run on under their columns.
        label = font.wrapped(row.label, (left - 8 if row.is_heading and not narrow else room) - indent, 4, role)
        if narrow and row.columns:
            label += font.wrapped(", ".join(row.columns), room - indent, role=role)
        text_height = LINE_HEIGHT * max(len(label), len(values))
        spacing = 22 if narrow else 9
        height = text_height + (6 if row.is_heading else spacing)
        text_middle = y + (2 + text_height / 2 if narrow else height / 2)
        canvas.lines(role, indent, text_middle, label)
        canvas.lines(values_role, canvas.width - 2, text_middle, values, "end")
        for end, text in zip(ends, row.columns, strict=False):
            canvas.text(role, end, text_middle, text, "end")
        start = y + text_height + 3 if narrow else y
        for line, value in (("null", chart.null), ("margin", chart.margin and chart.margin[0])):
            if value is not None:
                canvas.line(line, scale(value), start, scale(value), y + height)
        _draw_interval(canvas, row, scale, y + height - 10 if narrow else text_middle)
        y += height
    if chart.margin and not narrow:
        # Its label keeps clear of the heading of the numbers.
        furthest = canvas.width - font.width(chart.heading) - font.width(chart.margin[1]) / 2 - 10
        canvas.text("tick", min(scale(chart.margin[0]), furthest), top - 10, chart.margin[1], "middle")
    canvas.axis(left, right, y, scale.ticks(), chart.axis)
    for row in closing:
        canvas.height = round(_draw_note(canvas, row, canvas.height))


def _draw_column_heads(canvas: Canvas, chart: Forest, start: float) -> list[float]:
    """Gives the right edge of each column. A narrow canvas has none."""
    ends: list[float] = []
    heads = []
    for index, name in enumerate(() if canvas.is_narrow else chart.columns):
        rows = (row for row in chart.whole or chart.intervals if row.columns)
        counts = max(canvas.font.width(row.columns[index], _role(row)) for row in rows)
        width = max(counts, min(90, max(map(canvas.font.width, name.split() or [""]))))
        ends.append((ends[-1] if ends else start) + width + 10)
        heads.append(canvas.font.wrapped(name, width + 1))
    canvas.height = LINE_HEIGHT * max(map(len, heads), default=0) + 3
    for end, lines in zip(ends, heads, strict=True):
        canvas.lines("tick", end, canvas.height - 10 - LINE_HEIGHT * (len(lines) - 1) / 2, lines, "end")
    return ends


def _draw_interval(canvas: Canvas, row: Interval, scale: Scale, y: float) -> None:
    if row.lower is not None and row.upper is not None:
        start = scale(row.lower)
        end = scale(row.upper)
        if row.pooled and row.estimate is not None and scale.low <= row.lower and row.upper <= scale.high:
            middle = scale(row.estimate)
            canvas.path("point", [(start, y), (middle, y - 6), (end, y), (middle, y + 6)])
            return
        canvas.line("interval", start, y, end, y)
        for x, outward, is_open in ((start, -1, row.lower < scale.low), (end, 1, row.upper > scale.high)):
            if is_open:
                canvas.path("point", [(x + 2 * outward, y), (x - 7 * outward, y - 4), (x - 7 * outward, y + 4)])
    if row.estimate is not None and scale.low <= row.estimate <= scale.high:
        side = max(3, 8 * math.sqrt(row.size))
        canvas.box("point", scale(row.estimate) - side / 2, y - side / 2, side, side)
