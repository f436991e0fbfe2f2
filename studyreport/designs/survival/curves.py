"""The figure of the curves, and the table of their heights."""

from typing import TYPE_CHECKING

from studyreport.designs.survival.concluding import curve_of, groups_of
from studyreport.designs.survival.planning import Analysis
from studyreport.document import amounts
from studyreport.document.charts import StepCurve, StepCurves
from studyreport.document.naming import tag
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.tails import normal_quantile
from studyreport.working.numbers import AS_GIVEN, round_step

if TYPE_CHECKING:
    from studyreport.methods.design_matrix import Floats

_MOST_CURVES = 5
_MOST_BANDS = 3
_MOST_FIGURES = 4
_PLACES = 400
"""Along the axis. Of the steps that fall in one, the last is drawn."""
_PLACES_OF_MARKS = 150
_MOST_MARKED = 2_000


def _ticks(end: float, unit: str) -> tuple[float, ...]:
    step = round_step(end, 7)
    if unit == "months" and end > 18:
        step = 6 if end <= 42 else 12 * round_step(max(end / 12, 7), 7)
    return tuple(float(f"{index * step:.12g}") for index in range(int(end / step + 1e-9) + 1))


def _thinned(times: "Floats", rows: "Floats", end: float, places: int) -> list[int]:
    """Of the rows that are marked, the last in each place."""
    found = {int(times[row] / end * places): int(row) for row in rows.nonzero()[0]}
    return list(found.values())


def _curve(
    part: Analysis, label: str, ticks: tuple[float, ...], end: float, has_band: bool, has_marks: bool
) -> StepCurve:
    import numpy as np

    table = part.data.cohorts[0].table
    rises = bool(part.data.competing)
    heights = 100 * table.curve(rises)[0]
    start = 0.0 if rises else 100.0
    rows = sorted({*_thinned(table.times, table.events, end, _PLACES), len(table.times) - 1})
    limits = table.band(rises, normal_quantile(part.table.alpha / 2))
    lower, upper = (np.where(np.isnan(limit), heights, 100 * limit) for limit in limits)
    band = tuple((float(table.times[row]), float(lower[row]), float(upper[row])) for row in rows)
    marked = _thinned(table.times, table.censored, end, _PLACES_OF_MARKS) if has_marks else []
    return StepCurve(
        label,
        steps=((0.0, start), *((float(table.times[row]), float(heights[row])) for row in rows)),
        band=band if has_band else (),
        marks=tuple((float(table.times[row]), float(heights[row])) for row in marked),
        at_risk=tuple(amounts.count(int(count)) for count in table.at_risk_at(np.array(ticks))),
    )


def _top(curves: tuple[StepCurve, ...]) -> float:
    """Of curves that rise from 0."""
    highest = max(point[-1] for curve in curves for point in (*curve.steps, *curve.band)) or 1
    step = round_step(highest, 4)
    return min(100, (highest // step + 1) * step)


def _label(analysis: Analysis, part: Analysis) -> str:
    return tag(analysis.data.exposure, part.data.exposure.levels[0])


def write_curves(writer: Writer, analysis: Analysis) -> None:
    """Many groups take several figures."""
    data = analysis.data
    prose = writer.prose
    parts = [part for _, part in groups_of(analysis)]
    end = max(float(cohort.table.times[-1]) for cohort in data.cohorts) or 1
    ticks = _ticks(end, data.time_unit)
    facts = {"has_band": len(parts) <= _MOST_BANDS, "has_marks": data.total <= _MOST_MARKED}
    axes = [prose.plain(key) for key in ("survival.axis", "survival.side", "survival.at_risk")]
    for start in range(0, min(len(parts), _MOST_CURVES * _MOST_FIGURES), _MOST_CURVES):
        some = parts[start : start + _MOST_CURVES]
        curves = tuple(_curve(part, _label(analysis, part), ticks, end, **facts) for part in some)
        chart = StepCurves(curves, ticks, end, _top(curves) if data.competing else 100, *axes)
        is_marked = any(curve.marks for curve in curves)
        caption = Message(
            "survival.figure",
            several=len(parts) > 1,
            part=(start + 1, start + len(some)) if len(parts) > len(some) else None,
            groups=len(parts),
            has_band=facts["has_band"],
            has_marks=is_marked,
        )
        writer.figure(chart, caption, prose.plain(caption))


def write_heights(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    if not data.at:
        return
    groups = groups_of(analysis)
    head = [writer.words(key) for key in ("survival.axis", "survival.at_risk", "survival.height_heading")]
    body = []
    for _, part in groups:
        for index, (time, result) in enumerate(zip(data.at, curve_of(part).estimates, strict=True)):
            at_risk = result.extras["at_risk"]
            assert isinstance(at_risk, int)
            row = [cell(amounts.number(time, AS_GIVEN)), cell(amounts.count(at_risk))]
            row.append(writer.words("survival.height_cell", result=result))
            body.append([cell("" if index else part.data.exposure.levels[0]), *row] if analysis.groups else row)
    head = [cell(data.exposure.name), *head] if analysis.groups else head
    note = "" if data.clock.at else "survival.our_time"
    writer.table("survival.heights_caption", [head], body, "l" + "r" * (len(head) - 1), note=note)
