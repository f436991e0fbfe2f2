"""The flow of participants: a column of boxes, with those who leave set to its right, ending in the groups."""

from studyreport.document.charts import Flow, Stage
from studyreport.render.figures.canvas import LINE_HEIGHT, Canvas
from studyreport.render.figures.diagram import draw_arrow

_GAP = 20
_BETWEEN_ARMS = 10


def _lines(canvas: Canvas, stage: Stage, width: float) -> list[tuple[str, str]]:
    roles = ("label" if index else "strong" for index in range(len(stage.lines)))
    pairs = zip(roles, stage.lines, strict=True)
    return [(role, line) for role, text in pairs for line in canvas.font.wrapped(text, width - 10, 6, role)]


def _height(canvas: Canvas, stage: Stage, width: float) -> float:
    return LINE_HEIGHT * len(_lines(canvas, stage, width)) + 14


def _box(canvas: Canvas, stage: Stage, middle: float, top: float, width: float, height: float) -> None:
    canvas.box("aside" if stage.is_aside else "node", middle - width / 2, top, width, height)
    lines = _lines(canvas, stage, width)
    for index, (role, line) in enumerate(lines):
        canvas.text(role, middle, top + height / 2 + LINE_HEIGHT * (index - (len(lines) - 1) / 2), line, "middle")


def draw_flow(canvas: Canvas, chart: Flow) -> None:
    has_asides = any(stage.is_aside for stage in chart.stages)
    width = min(220, canvas.width - 4)
    axis = width / 2 + 2 if canvas.is_narrow and has_asides else canvas.width / 2
    aside_width = min(280, canvas.width - axis - 30)
    y = 2.0
    last = None
    for stage in chart.stages:
        own = aside_width if stage.is_aside else width
        height = _height(canvas, stage, own)
        if stage.is_aside:
            _box(canvas, stage, axis + 28 + own / 2, y - _GAP / 2, own, height)
            draw_arrow(canvas, (axis, y + (height - _GAP) / 2), (axis + 28, y + (height - _GAP) / 2))
            y += height + _GAP / 2
            continue
        if last is not None:
            draw_arrow(canvas, (axis, last), (axis, y))
        _box(canvas, stage, axis, y, own, height)
        last = y + height
        y = y + height + _GAP
    if chart.arms and last is not None:
        canvas.line("interval", axis, last, axis, y - 6)
        y = _draw_arms(canvas, chart, axis, y - 6)
    canvas.height = round(y - _GAP + 4)


def _draw_arms(canvas: Canvas, chart: Flow, axis: float, y: float) -> float:
    pitch = min(280, (canvas.width - 8 + _BETWEEN_ARMS) / len(chart.arms))
    width = min(260, pitch - _BETWEEN_ARMS)
    middles = [canvas.width / 2 + pitch * (index - (len(chart.arms) - 1) / 2) for index in range(len(chart.arms))]
    canvas.line("interval", min(axis, middles[0]), y, max(axis, middles[-1]), y)
    for stages in zip(*chart.arms, strict=True):
        height = max(_height(canvas, stage, width) for stage in stages)
        for middle, stage in zip(middles, stages, strict=True):
            draw_arrow(canvas, (middle, y), (middle, y + _GAP))
            _box(canvas, stage, middle, y + _GAP, width, height)
        y += _GAP + height
    return y + _GAP
