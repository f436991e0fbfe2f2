"""Reads `times`: each group's list, with a + after a censored time, as textbooks print it."""

import re
from dataclasses import replace

from studyreport.designs.common.numeric import items_in, keys_in, read_groups, read_number
from studyreport.designs.common.one_group import ONE_GROUP, refuse_exposure
from studyreport.designs.survival.clock import Clock, read_clock
from studyreport.designs.survival.data import followed
from studyreport.errors import quote
from studyreport.methods.followed import Cohort, Ending, cohort_of
from studyreport.study.contents import Contents, settled, variable
from studyreport.study.design import Design
from studyreport.study.model import EVERYONE, Table, Variable
from studyreport.study.nodes import Faults, Node, describe
from studyreport.study.settings import Settings
from studyreport.study.variables import text_of

_EXAMPLE = "{Drug: [6, 6+, 7, 9+], Placebo: [1, 2, 2, 5]}"


def _cohort(node: Node, clock: Clock, faults: Faults) -> Cohort:
    subjects = []
    for item in items_in(node, faults):
        text = text_of(item)
        if mark := re.fullmatch(r"[+>(] ?([\d.]+)\)?|([\d.]+) ?[*†cC]", text):
            mend = f"If it is censored, write {mark[1] or mark[2]}+. If not, write the number alone."
            faults.add(item, f"{describe(item)} has a mark that is not understood", mend)
            continue
        time = read_number(item, faults, "a time", text.removesuffix("+").strip()) or 0
        if time < 0:
            faults.add(item, f"a time cannot be negative: {describe(item)}", "Count it from the start of follow-up.")
        subjects.append((float(time) / clock.divisor, Ending.CENSORED if text.endswith("+") else Ending.EVENT, 1))
    return cohort_of(subjects)


def _event(settings: Settings) -> Variable | None:
    """A time without a + ends in the event, so the outcome needs no levels."""
    for key in ("time", "competing"):
        if node := keys_in(settings, "outcome").get(key):
            settings.faults.add(node, f"{quote(key)} needs 'data'", "Remove it, or name a data file.")
    if (declared := variable(settings, "outcome")) is None:
        return None
    if not declared.levels:
        label = declared.stated_focus or declared.name
        declared = replace(declared, levels=(label,), implied=None if declared.focus else label)
    (found,) = settled(settings, declared)
    return found[0].keeping((found[0].focus,)) if found else None


def read_typed(settings: Settings, design: Design) -> Contents | None:
    faults = settings.faults
    before = len(faults)
    event = _event(settings)
    clock = read_clock(settings)
    node = settings.require("times", f"Add them, as in times: {_EXAMPLE}, or name a file under 'data'.")
    if event is None or clock is None or node is None:
        return None
    groups: tuple[Variable, list[Node]] | None = EVERYONE, [node]
    if design.id == ONE_GROUP:
        refuse_exposure(settings)
    else:
        groups = read_groups(settings, node, _EXAMPLE)
    if groups is None:
        return None
    cohorts = [_cohort(each, clock, faults) for each in groups[1]]
    data = followed(settings, groups[0], event, cohorts, clock, node) if len(faults) == before else None
    return Contents(Table(design, data)) if data else None
