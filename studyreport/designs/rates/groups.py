"""Reads the events and the person-time of groups that are to be compared."""

from collections.abc import Iterable, Sequence

from studyreport.designs.common.timed.clock import read_clock
from studyreport.designs.common.timed.headings import Headings
from studyreport.designs.common.timed.rows import timed_rows
from studyreport.designs.common.timed.typed import Group, Timed, read_layers
from studyreport.designs.rates.data import PersonTime
from studyreport.study.contents import Contents, variable
from studyreport.study.design import Design
from studyreport.study.model import Table
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings


def _table(settings: Settings, design: Design, timed: Timed) -> Table[PersonTime] | None:
    if (clock := read_clock(settings)) is None:
        return None

    def summed_up(label: str, parts: Iterable[Sequence[Group]], strata: tuple[PersonTime, ...] = ()) -> PersonTime:
        events, time = zip(*(map(sum, zip(*level, strict=True)) for level in zip(*parts, strict=True)), strict=True)
        return PersonTime(
            timed.exposure,
            events,
            time,
            label,
            timed.by,
            per=clock.per,
            strata=strata,
            event=timed.event,
            unit=clock.unit,
        )

    strata = tuple(summed_up(label, [groups]) for label, groups in timed.layers.items() if label)
    table = summed_up("", timed.layers.values(), strata)
    if table.strata and table.shape[0] > 2:
        mend = "Make a table for each level and the reference."
        settings.faults.add(settings.key("exposure"), "person-time in strata takes an exposure of two levels", mend)
        return None
    if not table.total:
        where = settings.get("counts") or settings.get("strata") or settings.own
        settings.faults.add(where, "no group has an event, so the rates cannot be compared", "Check the numbers.")
    return Table(design, table) if table.total else None


def read_rates(settings: Settings, design: Design) -> Contents | None:
    exposure = variable(settings, "exposure")
    outcome = variable(settings, "outcome")
    timed = read_layers(settings, exposure, Headings(outcome)) if exposure and outcome else None
    table = _table(settings, design, timed) if timed else None
    return Contents(table) if table else None


def person_time_rows(settings: Settings, design: Design) -> Tabulation | None:
    exposure = variable(settings, "exposure")
    rows = timed_rows(_table, settings, design, exposure)
    if rows:
        rows.kind = "rates"
    return rows if exposure else None
