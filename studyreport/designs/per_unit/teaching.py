"""A number as the exposure, in a problem set. Of an event, the sheet gives the fitted model."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from studyreport.designs.common.given_values import write_columns
from studyreport.designs.common.numeric import Numeric
from studyreport.designs.common.resampling import BLUR, as_typed, blurred, picked_from, places_in
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import ALSO_RIGHT, Slips, Teaching
from studyreport.designs.common.slips import slips_with_t
from studyreport.designs.per_unit.data import PerUnit, numbers_of, samples_of
from studyreport.designs.per_unit.sections import framing
from studyreport.designs.per_unit.telling import SPEARMAN, meaning
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.per_unit import intercept, spearman_by_differences
from studyreport.methods.results import Estimate
from studyreport.methods.samples import BY_HAND
from studyreport.planner.plan import Plan
from studyreport.study.model import Table
from studyreport.study.participants import Covariates
from studyreport.working.numbers import Style
from studyreport.working.steps import Item

Point = tuple[float, float]
_FEWEST = 4


def _points(data: PerUnit) -> list[tuple[Point, int]]:
    return [((x, y), int(size)) for x, y, size in zip(*data.columns, strict=True)]


def _write_given(writer: Writer, data: PerUnit) -> None:
    """Of many points, the parts that need the sums of squares are given those."""
    if not isinstance(data.outcome, Numeric):
        writer.say(Message("questions.events", events=data.samples[0].size))
    elif 2 * data.total <= BY_HAND:
        subjects = [point for point, size in _points(data) for _ in range(size)]
        write_columns(writer, "", [data.exposure.title, data.outcome.title], subjects)
    else:
        writer.say(Message("questions.centres", x=data.sums.x, y=data.sums.y, style=Style(digits=6)))


def _asks(plan: Plan[PerUnit]) -> tuple[str, ...]:
    more = ("intercept", "correlation") if plan.data.is_line else ()
    return "measure", *more, "interval", "interpretation", "statistic", "decision"


def _moved(data: PerUnit, point: Point, places: Sequence[int], stream: Stream) -> Point:
    """Along the line, and then off it by a part of the scatter."""
    sums = data.sums
    across, up = (list(sample.ends or ()) for sample in data.samples)
    x = blurred(point[0], BLUR * as_typed(data.samples[0].sd), places[0], across, stream)
    y = min(max(point[1] + sums.xy / sums.xx * (x - point[0]), up[0]), up[1])
    return x, blurred(y, BLUR * as_typed(math.sqrt(sums.residual / sums.size)), places[1], up, stream)


def _redrawn(data: PerUnit, total: int, stream: Stream) -> PerUnit:
    if not data.is_line:
        return data
    points = picked_from(_points(data), max(total, _FEWEST), stream)
    if 2 * total <= BY_HAND:
        places = [places_in(column) for column in data.columns[:2]]
        points = [_moved(data, point, places, stream) for point in points]
    if len({x for x, _ in points}) == 1:
        return _redrawn(data, total, stream)
    subjects = Counter(points)
    rows = Covariates(data.rows.kind, data.rows.terms, numbers_of(subjects))
    return replace(data, rows=rows, samples=samples_of(subjects, is_line=True))


def _slips(table: Table[PerUnit], method: Method) -> Slips:
    if method.id == SPEARMAN:
        return [(ALSO_RIGHT, Estimate(estimate=spearman_by_differences(table.data)))]
    return slips_with_t(table, method)


def _groundwork(table: Table[PerUnit], method: Method) -> Sequence[Item]:
    return intercept(table.data).items if method.id == "slope_t" else ()


TEACHING = Teaching[PerUnit](
    _write_given, _asks, _redrawn, framing, meaning, slips=_slips, topic="per_unit", groundwork=_groundwork
)
