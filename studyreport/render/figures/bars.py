"""Horizontal bars: one share of each group, or all its shares stacked."""

import math

from studyreport.document.charts import Bar, Bars
from studyreport.render.figures.canvas import LINE_HEIGHT, Canvas
from studyreport.render.figures.scales import Scale
from studyreport.working.numbers import round_step

_THICKNESS = 20
_SHADES = 8


def shade_of(index: int, levels: int, lightest: int = _SHADES - 1) -> int:
    """From dark to light, so that the order survives grey-scale."""
    return round(index * max(lightest, min(levels, _SHADES) - 1) / (levels - 1)) if levels > 1 else 1


def draw_bars(canvas: Canvas, chart: Bars) -> None:
    room = min(0.32 * canvas.width, max(canvas.font.width(bar.label) for bar in chart.bars))
    left = room + 10
    y = draw_legend(canvas, chart.legend, 0 if canvas.is_narrow else left) if chart.legend else 4.0
    if chart.legend:
        scale = Scale(0, 100, left, canvas.width - 14)
    else:
        highest = 100 * max(bar.shares[0] for bar in chart.bars) or 100
        step = round_step(highest, 5)
        after = max(canvas.font.width(bar.texts[0]) for bar in chart.bars) + 8
        scale = Scale(0, min(100, step * math.ceil(highest / step)), left, canvas.width - after)
    for bar in chart.bars:
        lines = canvas.font.wrapped(bar.label, room)
        height = max(_THICKNESS + 8, len(lines) * LINE_HEIGHT + 4)
        middle = y + height / 2
        canvas.lines("label", room, middle, lines, "end")
        if chart.legend:
            _stack(canvas, bar, scale, middle)
        else:
            end = scale(100 * bar.shares[0])
            canvas.box("bar", left, middle - _THICKNESS / 2, end - left, _THICKNESS)
            canvas.text("label", end + 6, middle, bar.texts[0])
        y += height
    canvas.axis(scale.left, scale.right, y + 2, scale.ticks(5), chart.axis)


def _stack(canvas: Canvas, bar: Bar, scale: Scale, middle: float) -> None:
    so_far = 0.0
    for index, (share, text) in enumerate(zip(bar.shares, bar.texts, strict=True)):
        start = scale(100 * so_far)
        end = scale(100 * (so_far + share))
        shade = shade_of(index, len(bar.shares))
        if share:
            canvas.box(f"shade{shade}", start, middle - _THICKNESS / 2, end - start, _THICKNESS)
        if canvas.font.width(text) + 2 < end - start:
            canvas.text("on-dark" if shade < _SHADES / 2 else "label", (start + end) / 2, middle, text, "middle")
        so_far += share


def draw_legend(canvas: Canvas, levels: tuple[str, ...], left: float, lightest: int = _SHADES - 1) -> float:
    x = left
    y = 10.0
    for index, level in enumerate(levels):
        label = canvas.font.wrapped(level, canvas.width - left - 20, 1)[0]
        if x > left and x + 16 + canvas.font.width(label) > canvas.width:
            x = left
            y = y + LINE_HEIGHT + 3
        canvas.box(f"shade{shade_of(index, len(levels), lightest)}", x, y - 6, 12, 12)
        canvas.text("label", x + 16, y, label)
        x += 30 + canvas.font.width(label)
    return y + 12
