"""A test statistic's distribution under the null hypothesis: a curve with its rejection region, or exact bars."""

import math
from collections.abc import Callable
from functools import lru_cache, partial

from studyreport.document.charts import Curve, Density, Outcomes, Shaded
from studyreport.render.figures.canvas import Anchor, Canvas
from studyreport.render.figures.scales import Scale

_BASE = 132
_PEAK = 40
_POINTS = 120
_FARTHEST = 6
_SYMMETRIC = ("normal", "t")


def _height(density: Density) -> Callable[[float], float]:
    """Up to a constant factor, which the figure has no use for."""
    family, df, df2 = density
    if family == "normal":
        return lambda x: math.exp(-x * x / 2)
    if family == "t":
        return lambda x: math.exp(-(df + 1) / 2 * math.log1p(x * x / df))
    half = df / 2
    if family == "F":
        return lambda x: math.exp(
            (half - 1) * math.log(max(x, 1e-9)) - (df + df2) / 2 * math.log1p(df * (x - 1) / (df + df2))
        )
    return lambda x: math.exp((half - 1) * math.log(max(x, 1e-9) / df) - (x - df) / 2)


def _peak(density: Density) -> float:
    """On one degree of freedom a chi-square or an F has none, so its curve is cut off there."""
    family, df, df2 = density
    if family in _SYMMETRIC:
        return 0
    if df == 1:
        return 0.45
    return (df - 2) / df * df2 / (df2 + 2) if family == "F" else df - 2


def _extent(chart: Curve) -> tuple[float, float]:
    """Wide enough for the rejection region, and for the observed value unless that would flatten the curve."""
    bound = max(abs(value) for value in chart.critical if value is not None)
    family, df, _ = chart.density
    if family in _SYMMETRIC:
        reach = max(3.6, bound + 0.8, min(abs(chart.observed) + 0.4, 6))
        return -reach, reach
    centre = 1 if family == "F" else df
    deviation = centre * math.sqrt(2 / df)
    high = max(bound + 2.2 * deviation, min(chart.observed + 0.5 * deviation, bound + 6 * deviation))
    return max(0, centre - 4 * deviation), high


@lru_cache(maxsize=64)
def _curve(density: Density, scale: Scale, start: float, end: float) -> tuple[tuple[float, float], ...]:
    height = _height(density)
    top = height(_peak(density))
    xs = (start + (end - start) * index / _POINTS for index in range(_POINTS + 1))
    return tuple((scale(x), _BASE - (_BASE - _PEAK) * min(1, height(x) / top)) for x in xs)


def draw_curve(canvas: Canvas, chart: Curve) -> None:
    low, high = _extent(chart)
    scale = Scale(low, high, 14, canvas.width - 14)
    curve = partial(_curve, chart.density, scale)
    canvas.path("area", [(scale.left, _BASE), *curve(low, high), (scale.right, _BASE)])
    for side, (bound, text) in enumerate(zip(chart.critical, chart.critical_texts, strict=True)):
        if bound is not None:
            start, end = (bound, high) if side else (low, bound)
            canvas.box("region", scale(start), _PEAK, scale(end) - scale(start), _BASE - _PEAK)
            canvas.path("tail", [(scale(start), _BASE), *curve(start, end), (scale(end), _BASE)])
            canvas.line("null", scale(bound), _PEAK, scale(bound), _BASE)
            # The label keeps to the side of its line that the observed value's line does not cross.
            gap = scale(chart.observed) - scale(bound)
            anchor: Anchor = "end" if gap > 0 else "start"
            if abs(gap) > canvas.font.width(text) / 2 + 4:
                anchor = "middle"
            shift = {"middle": 0, "end": -3, "start": 3}[anchor]
            canvas.text("tick", scale(bound) + shift, _PEAK - 9, text, anchor)
    is_cut = chart.density.df == 1 and chart.density.family not in _SYMMETRIC
    canvas.path("curve", curve(_peak(chart.density) if is_cut else low, high), closed=False)
    _mark_observed(canvas, chart, scale)
    canvas.axis(scale.left, scale.right, _BASE, scale.ticks(6 if canvas.is_narrow else 9), chart.axis)


def draw_shaded(canvas: Canvas, chart: Shaded) -> None:
    reach = max(3.6, *(min(abs(end), _FARTHEST) + 0.6 for end in chart.ends if math.isfinite(end)))
    scale = Scale(-reach, reach, 14, canvas.width - 14)
    curve = partial(_curve, Density("normal", 0, 0), scale)
    start, end = (max(-reach, min(reach, each)) for each in chart.ends)
    canvas.path("area", [(scale.left, _BASE), *curve(-reach, reach), (scale.right, _BASE)])
    canvas.path("tail", [(scale(start), _BASE), *curve(start, end), (scale(end), _BASE)])
    canvas.path("curve", curve(-reach, reach), closed=False)
    anchors: tuple[Anchor, Anchor] = ("end", "start") if all(chart.texts) else ("middle", "middle")
    for value, text, anchor in zip((start, end), chart.texts, anchors, strict=True):
        if text:
            canvas.line("null", scale(value), _PEAK - 14, scale(value), _BASE)
            canvas.text("strong", scale(value), _PEAK - 24, text, anchor)
    canvas.axis(scale.left, scale.right, _BASE, scale.ticks(6 if canvas.is_narrow else 9), chart.axis)


def _mark_observed(canvas: Canvas, chart: Curve, scale: Scale) -> None:
    x = scale(chart.observed)
    if scale.low <= chart.observed <= scale.high:
        canvas.line("interval", x, 18, x, _BASE)
        canvas.text("strong", x, 8, chart.observed_text, "middle")
        return
    outward = 1 if chart.observed > scale.high else -1
    canvas.line("interval", x - 26 * outward, 8, x - 6 * outward, 8)
    canvas.path("point", [(x, 8), (x - 8 * outward, 4), (x - 8 * outward, 12)])
    canvas.text("strong", x - 32 * outward, 8, chart.observed_text, "end" if outward > 0 else "start")


def draw_outcomes(canvas: Canvas, chart: Outcomes) -> None:
    outcomes = chart.outcomes
    pitch = min(56, (canvas.width - 28) / len(outcomes))
    left = (canvas.width - pitch * len(outcomes)) / 2
    top = max(outcome.probability for outcome in outcomes)
    ticks = []
    for index, outcome in enumerate(outcomes):
        x = left + pitch * (index + 0.5)
        # The least probable counts keep a sliver, so that it can be seen whether they count.
        height = max(1.5, (_BASE - _PEAK + 14) * outcome.probability / top)
        canvas.box("tail" if outcome.counted else "uncounted", x - 0.4 * pitch, _BASE - height, 0.8 * pitch, height)
        if outcome.observed:
            canvas.line("interval", x, 18, x, _BASE - height - 3)
            canvas.text("strong", x, 8, chart.observed_text, "middle")
        ticks.append((x, str(outcome.value)))
    canvas.axis(left, left + pitch * len(outcomes), _BASE, ticks, chart.axis)
