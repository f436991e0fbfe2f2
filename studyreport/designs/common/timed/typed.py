"""Person-time: each group's events and time, under `counts` or in each of the `strata`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from studyreport.designs.common.timed.headings import Headings
from studyreport.designs.common.two_way import read_stratifier, table_nodes
from studyreport.errors import quote, suggest
from studyreport.labels import folded, is_total
from studyreport.study import denominators, limits
from studyreport.study.contents import settled
from studyreport.study.grid import by_level, check_hidden_totals
from studyreport.study.model import EVERYONE, Stratifier, Variable
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, children, describe
from studyreport.study.pasted import read_pasted
from studyreport.study.settings import Settings
from studyreport.study.values import PART_OF_WHOLE, number_in, read_count
from studyreport.study.variables import Declared, distinct_labels, text_of

Group = tuple[int, Fraction]
"""Events, and person-time."""
_FORM = "Give each group as in Smoker: {events: 41, time: 28010}"


class Timed(NamedTuple):
    exposure: Variable
    event: Variable
    """The outcome, with only the level that is counted."""
    layers: Mapping[str, Sequence[Group]]
    """Each stratum's groups by its label, or the only groups under an empty label."""
    by: Stratifier


def _read_time(node: Node, faults: Faults) -> Fraction | None:
    value = number_in(text_of(node))
    if value is None:
        faults.add(node, f"person-time cannot be {describe(node)}", "Write a number, and its unit under 'time_unit'.")
    elif value <= 0:
        mend = "A rate divides by it. Leave out a group or a stratum that was never followed."
        faults.add(node, f"person-time must be above 0, not {describe(node)}", mend)
    elif not limits.SHORTEST_TIME <= value <= limits.LONGEST_TIME or len(text_of(node)) > 40:
        message = f"person-time must be from {limits.SHORTEST_TIME:g} to {limits.LONGEST_TIME:g}"
        faults.add(node, message, "Check the number, or choose another unit.")
    else:
        return Fraction(value)
    return None


def read_group(node: Node, headings: Headings, faults: Faults) -> Group | None:
    parts = children(node) or [node]
    if len(parts) == 1 and (match := PART_OF_WHOLE.fullmatch(text_of(parts[0]))):
        parts = [Scalar(parts[0].place, match[name]) for name in ("part", "whole")]
    elif isinstance(node, Entries) and (labels := headings.events_and_time(node)):
        parts = [node.values[label] for label in labels]
        headings.used.add(labels[0])
    elif isinstance(node, Entries):
        for key in (
            key for label, key in node.keys.items() if not headings.is_events(label) and not headings.is_time(label)
        ):
            mend = "In braces a comma separates items, so write 28010 for 28,010."
            if not key.text.replace(".", "").isdecimal():
                mend = suggest(key.text, ("events", "time"), "keys")
                mend += "\nIf it counts the events, call it Events, or in format 2 name it as the outcome's 'event'."
            faults.add(key, f"unknown key {quote(key.text)}", mend)
            return None
        parts = []
    if len(parts) != 2:
        faults.add(node, "a group needs its events and its time", _FORM)
        return None
    events = read_count(parts[0], faults)
    time = _read_time(parts[1], faults)
    return None if events is None or time is None else (events, time)


def _read_groups(
    node: Node, exposure: Declared, headings: Headings, faults: Faults
) -> tuple[Declared, list[Group] | None]:
    """The exposure, which the first table gives levels if it lists none; and a group for each level."""
    if isinstance(node, Scalar) and "\n" in node.text.strip():
        if (pasted := read_pasted(node, (), faults)) is None:
            return exposure, None
        node = pasted[0]
    if not isinstance(node, Entries | Items):
        faults.add(node, "person-time cannot be given as text", _FORM)
        return exposure, None
    if isinstance(node, Entries) and headings.events_and_time(node):
        node = denominators.turned(node) or node
    if exposure.levels is None and isinstance(node, Entries):
        exposure = replace(exposure, levels=distinct_labels(list(node.keys.values()), faults))
    if len(exposure.without_total().levels or ()) < 2:
        faults.add(node, f"{quote(exposure.name)} needs two or more levels, each with its label", _FORM)
        return exposure, None
    rows = by_level(node, exposure, "table", "rows", faults) or {}
    groups = {label: group for label, row in rows.items() if (group := read_group(row, headings, faults))}
    if not rows or len(groups) < len(rows):
        return exposure, None
    listed = [group for label, group in groups.items() if not is_total(label)]
    for label in filter(is_total, groups):
        _check_total(groups[label], listed, rows[label], faults)
    check_hidden_totals(groups, node, faults)
    return exposure, listed


def _check_total(total: Group, parts: Sequence[Group], node: Node, faults: Faults) -> None:
    """Times are often rounded one by one, so their total may be a thousandth out."""
    events = sum(events for events, _ in parts)
    time = sum(time for _, time in parts)
    if total[0] != events or abs(total[1] - time) > time / 1000:
        message = f"the total should be {events:,} events in a time of {float(time):,.10g}"
        faults.add(node, message, "Correct the number or the total that was mistyped.")


def _with_a_level(headings: Headings) -> Declared:
    """An outcome that lists none has its name for its one level. Its `event` can then only name a heading."""
    outcome = headings.outcome
    if outcome.levels:
        return outcome
    is_heading = any(map(outcome.is_focus, headings.used))
    return replace(outcome, levels=(outcome.name,), implied=outcome.name, focus=None if is_heading else outcome.focus)


def read_layers(settings: Settings, exposure: Declared | None, headings: Headings) -> Timed | None:
    """Without an exposure, each table is one group's."""
    faults = settings.faults
    before = len(faults)
    nodes = table_nodes(settings)
    layers: dict[str, list[Group]] = {}
    if exposure and folded(settings.text("rows")) not in ("", "exposure", folded(exposure.name)):
        settings.refuse("rows", "with person-time, the rows are the exposure", "Remove it.")
    for label, node in nodes.items():
        if exposure:
            exposure, groups = _read_groups(node, exposure, headings, faults)
            layers[label] = groups or []
        else:
            layers[label] = list(filter(None, [read_group(node, headings, faults)]))
    if len(faults) > before or not layers:
        return None
    rows = settled(settings, exposure)[0] if exposure else (EVERYONE, (0,))
    (event,) = settled(settings, _with_a_level(headings))
    if rows is None or event is None:
        return None
    parts = {label: groups for label, groups in layers.items() if not is_total(label)}
    for label in filter(is_total, layers):
        for total, *each in zip(layers[label], *parts.values(), strict=True):
            _check_total(total, each, nodes[label], faults)
    check_hidden_totals({label: sum(groups, ()) for label, groups in parts.items()}, settings.own, faults)
    ordered = {label: [groups[index] for index in rows[1]] for label, groups in parts.items()}
    return Timed(rows[0], event[0].keeping((event[0].focus,)), ordered, read_stratifier(settings, layers))
