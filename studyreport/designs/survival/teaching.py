"""A time to an event, in a problem set."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.given_values import aligned, write_lists
from studyreport.designs.common.levels import listed_order
from studyreport.designs.common.resampling import as_typed, blurred, picked_from, places_in, shared_out
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import Slips, Teaching
from studyreport.designs.common.slips import slips_by
from studyreport.designs.survival.concluding import MEDIAN, meaning
from studyreport.designs.survival.data import TimeToEvent
from studyreport.designs.survival.sections import framing
from studyreport.document import amounts
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.followed import Cohort, Ending, Followed, cohort_of
from studyreport.methods.log_rank import expected_terms, terms_by_time
from studyreport.methods.method import Method
from studyreport.methods.survival import curve_at_times
from studyreport.planner.plan import Plan
from studyreport.study.model import Table
from studyreport.working.steps import Item

Subject = tuple[float, int]
"""A time, and how it ended."""
BY_HAND = "hazard_ratio.observed_expected"
_MARKS = {Ending.EVENT: "", Ending.CENSORED: "+", Ending.COMPETING: "*"}
_BLUR = Fraction(3, 20)
"""Of a time."""
_INSTEAD = {"log_rank": {"other_log_rank": "log_rank_simple"}, "log_rank_simple": {"other_log_rank": "log_rank"}}


def _subjects(cohort: Cohort) -> list[tuple[Subject, int]]:
    columns = (cohort.numbers[start::3] for start in range(3))
    return [((time, int(ending)), int(size)) for time, ending, size in zip(*columns, strict=True)]


def _times(data: TimeToEvent) -> list[float]:
    return sorted(time for cohort in data.cohorts for time in cohort.numbers[::3])


def _changed(data: TimeToEvent, change: Callable[[float, int], Subject | None]) -> TimeToEvent:
    each = ([(change(*subject), size) for subject, size in _subjects(cohort)] for cohort in data.cohorts)
    cohorts = (cohort_of((*subject, size) for subject, size in own if subject) for own in each)
    return replace(data, cohorts=tuple(cohorts), whole=None)


def _as_set(table: Table[TimeToEvent]) -> Table[TimeToEvent]:
    """Times in another unit than they were recorded in are rounded. Only a program can fit Cox's model."""
    data = table.data
    places = min(places_in(_times(data)), 1 if data.clock.recorded_in else 9)
    table = table.of(_changed(data, lambda time, ending: (float(round(as_typed(time), places)), ending)))
    if len(data.cohorts) > 2:
        table = table.wishing(test=table.wishes.test or "log_rank_simple")
    return table.wishing(measure=table.wishes.measure or BY_HAND) if len(data.cohorts) > 1 else table


def _write_given(writer: Writer, data: TimeToEvent) -> None:
    """At a tie, an event comes before a censored time."""
    style = aligned(_times(data))
    lists = []
    for row in listed_order(data.exposure):
        subjects = sorted(_subjects(data.cohorts[row]), key=lambda each: (each[0][0], each[0][1] == Ending.CENSORED))
        times = [
            amounts.number(time, style) + _MARKS[Ending(ending)]
            for (time, ending), size in subjects
            for _ in range(size)
        ]
        lists.append((data.exposure.levels[row] if len(data.cohorts) > 1 else "", times))
    write_lists(writer, "questions.times", lists)


def _asks(plan: Plan[TimeToEvent]) -> tuple[str, ...]:
    curve = ("incidence",) if plan.data.competing else ("survival", MEDIAN)
    return *curve, "expected_counts", "statistic", "decision", *(("measure",) if plan.lead else ()), "conclusion"


def _redrawn(data: TimeToEvent, total: int, stream: Stream) -> TimeToEvent:
    """Whoever was followed to the end of the study still is."""
    times = _times(data)
    places = places_in(times)
    cohorts = []
    for cohort, size in zip(data.cohorts, shared_out([each.size for each in data.cohorts], total), strict=True):
        subjects = []
        for time, ending in picked_from(_subjects(cohort), size, stream):
            spread = 0 if (time, ending) == (times[-1], Ending.CENSORED) else _BLUR * as_typed(time)
            subjects.append((blurred(time, spread, places, times, stream), ending, 1))
        cohorts.append(cohort_of(subjects))
    return replace(data, cohorts=tuple(cohorts))


def _slips(table: Table[TimeToEvent], method: Method) -> Slips:
    data = table.data
    yield from slips_by(_INSTEAD, table, method)
    if method.takes is not Followed or not any(
        cohort.endings[Ending.CENSORED] for cohort in (data.whole or data).cohorts
    ):
        return
    dropped = _changed(data, lambda time, ending: None if ending == Ending.CENSORED else (time, ending))
    if all(cohort.size for cohort in dropped.cohorts):
        yield "censored_dropped", method.run(table.of(dropped))
    counted = _changed(data, lambda time, ending: (time, Ending.EVENT if ending == Ending.CENSORED else ending))
    yield "censored_as_events", method.run(table.of(counted))


def _groundwork(table: Table[TimeToEvent], method: Method) -> Sequence[Item]:
    if method.id == MEDIAN:
        return curve_at_times(table.data, table.level).items
    needs_expected = method.id in (BY_HAND, "log_rank_simple") and len(table.data.cohorts) == 2
    return terms_by_time(table.data) if needs_expected else ()


TEACHING = Teaching[TimeToEvent](
    _write_given,
    _asks,
    _redrawn,
    framing,
    meaning,
    expected=lambda data: (expected_terms(data), len(data.cohorts)),
    slips=_slips,
    asking=lambda _, method: Message("questions.median_time") if method.id == MEDIAN else None,
    topic="survival",
    as_set=_as_set,
    listed=lambda data: data.total,
    groundwork=_groundwork,
)
