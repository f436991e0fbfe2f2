"""Reads the populations, typed or from rows, and their standard."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from studyreport.designs.common.timed.clock import read_clock
from studyreport.designs.common.timed.headings import Headings, is_population
from studyreport.designs.common.timed.rows import timed_rows
from studyreport.designs.common.timed.typed import Timed, read_layers
from studyreport.designs.standardisation.ages import band_of, by_age, in_a_run
from studyreport.designs.standardisation.built_in import built_in, standards
from studyreport.designs.standardisation.data import Standardised
from studyreport.designs.standardisation.layouts import read_observed, unnested, with_no_events
from studyreport.designs.standardisation.own_standard import own_standard
from studyreport.labels import folded, is_total
from studyreport.language.wording import Message
from studyreport.methods.standardisation import Population, Standard
from studyreport.study.contents import Contents, data_key, variable
from studyreport.study.design import Design
from studyreport.study.model import Stratifier, Table
from studyreport.study.nodes import Entries, Items, Node, Scalar, children
from studyreport.study.pasted import read_pasted, read_pasted_row
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings
from studyreport.study.values import PART_OF_WHOLE
from studyreport.study.variables import Declared, text_of

_USUAL_BASE = 100_000
_USUAL_LAST_BAND = 85
"""From this age, a last band is open as a rule."""


def _standard(settings: Settings, timed: Timed, labels: Sequence[str], per: int | None) -> Standard | None:
    mend = f"Name one ({', '.join(standards())}), or give each stratum its weight, or its events and time."
    node = settings.require("standard", mend)
    faults = settings.faults
    if isinstance(node, Scalar) and "\n" in node.text.strip():
        pasted = read_pasted(node, (), faults.afresh())
        node = pasted[0] if pasted else read_pasted_row(node, faults)
    if isinstance(node, Scalar):
        return built_in(node, labels, faults)
    if node is None:
        return None
    named = variable(settings, "outcome")
    focus = named.focus if named else None
    outcome = Declared("outcome", timed.event.name, node, focus=focus, meanings=settings.meanings)
    headings = Headings(outcome, takes_population=True)
    return own_standard(node, Declared("exposure", timed.by.name, node, tuple(labels)), headings, per, faults)


def _has_populations(settings: Settings) -> bool:
    def labels(node: Node) -> list[str]:
        if isinstance(node, Scalar):
            return node.text.split()
        own = list(node.keys) if isinstance(node, Entries) else []
        return own + [label for child in children(node) for label in labels(child)]

    node = data_key(settings, "time") or settings.get("strata")
    return bool(node and any(map(is_population, labels(node))))


def _has_order(settings: Settings) -> bool:
    """Whether the study gives the strata an order, by typing or listing them. Rows have none."""
    stratifiers = settings.listed("stratify_by")
    is_listed = all(isinstance(node, Entries) and {"levels", "cut"} & node.keys.keys() for node in stratifiers)
    return "strata" in settings or is_listed


def _cautions(labels: Sequence[str], standard: Standard, is_by_place: bool) -> Iterator[Message]:
    if is_by_place and by_age(labels) is None:
        yield Message("doubts.standard_order", labels=labels)
    if standard.name:
        last = in_a_run(list(filter(None, map(band_of, labels))))[-1]
        if last.is_a_year and last.end == math.inf and last.start < _USUAL_LAST_BAND:
            yield Message("doubts.last_band", label=last.label, age=last.start)


def _from_totals(
    settings: Settings, groups: Sequence[Population], timed: Timed, standard: Standard
) -> tuple[Population, ...]:
    node = settings.get("observed")
    if node and not standard.events:
        mend = "Give each stratum of 'standard' its rate, as in Young: 2 per 1000"
        settings.faults.add(node, "a total of events can be set only against a standard's rates", mend)
        return ()
    totals = read_observed(settings, node, timed.exposure) if node else None
    return tuple(Population((), each.time, total) for each, total in zip(groups, totals or (), strict=False))


def _table(settings: Settings, design: Design, timed: Timed) -> Table[Standardised] | None:
    faults = settings.faults
    labels = [label for label in timed.layers if not is_total(label)]
    is_by_place = isinstance(settings.get("standard"), Items) and not _has_order(settings)
    if is_by_place:
        labels = by_age(labels) or labels
    clock = read_clock(settings, "people" if _has_populations(settings) else "units of person-time")
    if timed.by.role != "confounder":
        mend = "Remove 'role', or use 'design: cohort'."
        faults.add(
            settings.key("stratify_by"),
            f"standardising adjusts for the strata, so they cannot be a {timed.by.role}",
            mend,
        )
        return None
    if (standard := _standard(settings, timed, labels, clock.per if clock else None)) is None or clock is None:
        return None
    is_direct = standard.has_weights and "observed" not in settings
    is_unfit = folded(settings.text("measure")).startswith(("smr", "rate") if is_direct else "rate")
    if len(timed.exposure.levels) > 1 and is_unfit:
        message = "several populations are compared by their standardised rates, so this cannot lead"
        faults.add(settings.key("measure"), message, "Remove 'measure'. Each population's own is still reported.")
        return None
    by = Stratifier("Age") if standard.name and timed.by == Stratifier() else timed.by
    by_group = zip(*(timed.layers[label] for label in labels), strict=True)
    groups = tuple(
        Population(tuple(events for events, _ in cells), tuple(time for _, time in cells)) for cells in by_group
    )
    finest = min(_USUAL_BASE, clock.base(rate for each in groups for rate in each.rates))
    if "observed" in settings and not (groups := _from_totals(settings, groups, timed, standard)):
        return None
    base = max(finest, clock.base(each.crude or 3 / sum(each.time, Fraction(0)) for each in groups))
    cautions = tuple(_cautions(labels, standard, is_by_place))
    return Table(
        design, Standardised(groups, by, tuple(labels), standard, base, timed.exposure, timed.event, clock, cautions)
    )


def _exposure(settings: Settings) -> Declared | None:
    return variable(settings, "exposure") if "exposure" in settings else None


def read_typed(settings: Settings, design: Design) -> Contents | None:
    before = len(settings.faults)
    exposure = _exposure(settings)
    outcome = variable(settings, "outcome")
    strata = settings.require("strata", "Give each age band, as in 0-44: {events: 18, time: 21000}")
    if len(settings.faults) > before or outcome is None or strata is None:
        return None
    if isinstance(strata, Scalar) and exposure:
        mend = "Give each stratum a line, as in 0-44: {North: 18/21000, South: 52/64000}, or paste one such table."
        if (pasted := read_pasted(strata, (), settings.faults.afresh())) and not any(
            PART_OF_WHOLE.fullmatch(text_of(cell)) for cell in children(children(pasted[0])[0])
        ):
            settings.faults.add(strata, "each population needs one column, of events over time", mend)
            return None
    headings = Headings(outcome, takes_population=True)
    as_typed = settings = unnested(settings, headings)
    if "observed" in settings:
        settings = with_no_events(settings, headings)
    if len(settings.faults) > before:
        return None
    first = next(iter(children(settings.get("strata") or strata)), None)
    if exposure is None and isinstance(first, Entries) and not any(map(headings.is_time, first.keys)):
        is_of_groups = all(children(cell) or PART_OF_WHOLE.fullmatch(text_of(cell)) for cell in children(first))
        if is_of_groups and len(first.keys) > 1:
            name = Scalar(strata.place, "Population")
            exposure = Declared("exposure", name.text, name, meanings=settings.meanings)
    timed = read_layers(settings, exposure, headings)
    table = _table(as_typed, design, timed) if timed else None
    return Contents(table) if table else None


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    settings.refuse("observed", "'observed' is for typed strata", "Type each stratum's time under 'strata'.")
    if settings.require("stratify_by", "Name the column of the age bands, as in stratify_by: age") is None:
        return None
    return timed_rows(_table, settings.without(["observed"]), design, _exposure(settings))
