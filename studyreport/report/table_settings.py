"""Gives a table that has been read its settings, and checks what it asks for against its plan."""

from collections.abc import Mapping
from dataclasses import replace

from studyreport.designs.common.two_way import is_of_a_test
from studyreport.designs.dispatch import (
    design_of,
    reading_of,
)
from studyreport.designs.registry import DESIGNS, plan_of
from studyreport.labels import folded
from studyreport.planner.requests import asks_for_contrasts, directed_sides, unmet, vet, vet_one_sided
from studyreport.study.contents import Contents, TableAsRead
from studyreport.study.doubts import doubt_hint
from studyreport.study.margin import read_margin
from studyreport.study.model import Alternative, Data, Level, Table, Wishes
from studyreport.study.participants import Matching
from studyreport.study.rows.slips import slip_hint
from studyreport.study.settings import Settings
from studyreport.study.values import read_alpha
from studyreport.study.variables import is_true, text_of

_ALTERNATIVES: dict[str, Alternative] = {"greater": "greater", "less": "less"}


def with_settings(settings: Settings, contents: Contents | None, name: str, is_one_of_several: bool) -> TableAsRead:
    settings.require("design", f"Add it, as one of: {', '.join(design.id for design in DESIGNS)}.")
    alpha = read_alpha(node, settings.faults) if (node := settings.get("alpha")) else 0.05
    if contents is None:
        return TableAsRead(settings, None)
    table = contents.table
    given_id = settings.text("id") if is_one_of_several else ""
    title = settings.text("title") or given_id[:1].upper() + given_id[1:] or table.data.title
    methods = tuple(map(text_of, settings.listed("methods")))
    modern = folded(settings.text("conventions")) == "modern"
    rare = is_true(settings.get("rare_outcome"))
    wishes = Wishes(settings.text("test") or None, settings.text("measure") or None, methods, modern, rare)
    wishes = wishes._replace(min_expected=int(float(settings.text("min_expected") or 5)))
    wishes = wishes._replace(conditional=_fits_matched_sets(settings, table))
    level = Level(alpha or 0.05, _ALTERNATIVES.get(folded(settings.text("alternative")), "two-sided"))
    table = replace(table, id=name, title=title, question=settings.text("question"), level=level, wishes=wishes)
    if settings.varied:
        names = [
            side.name
            for key, side in zip(("exposure", "outcome"), table.data.sides, strict=True)
            if key in settings.varied
        ]
        table = replace(table, title=" and ".join(names), is_one_of_many="exposure" in settings.varied)
    if "outcome" in settings.varied:
        table = replace(table, rank="primary" if settings.is_primary else "secondary")
    table = replace(table, margin=read_margin(settings, table))
    return TableAsRead(settings, _oriented(settings, table), contents.cells)


def _fits_matched_sets(settings: Settings, table: Table[Data]) -> bool:
    if not (table.accounting and table.offers(Matching)):
        message = "'matched_ratio' is for matched sets from 'data', other than pairs with two levels of exposure"
        settings.refuse("matched_ratio", message, "Remove it.")
        return False
    if stated := folded(settings.text("matched_ratio")):
        return stated == "conditional"
    return settings.meanings.fits_matched_sets()


def _has_contrasts(table: Table[Data]) -> bool:
    """Its requests are not yet vetted, so the plan is made without them."""
    if len(table.data.sides[0].levels) <= 2 or len(table.data.sides[1].levels) > 2:
        return False
    plan = plan_of(table.bare.wishing(test=None, measure=None, methods=()))
    return bool(plan.contrasts or table.covariates)


def _oriented(settings: Settings, table: Table[Data]) -> Table[Data]:
    """Asks for each reference and event that a result depends on. A larger table can do without its contrasts."""
    meanings = settings.meanings
    has_contrasts = bool(meanings.unstated) and _has_contrasts(table)
    has_no_reference = meanings.is_open("exposure") and not meanings.compares_unasked
    if has_contrasts and has_no_reference and not asks_for_contrasts(table):
        table = table.wishing(contrasts=False)
        has_contrasts = _has_contrasts(table)
    meanings.needed |= directed_sides(table, has_contrasts)
    return meanings.concluded(table, is_of_a_test(table.design), settings.faults)


def vetted(entry: TableAsRead, by_id: Mapping[str, TableAsRead]) -> Table[Data] | None:
    """The table, unless it asks for something that it cannot have."""
    settings = entry.settings
    faults = settings.faults
    design = design_of(settings)
    if design is None:
        return None
    table = reading_of(design).link(entry, by_id)
    is_rare = is_true(settings.get("rare_outcome"))
    asked = [node for key in ("test", "measure", "methods") for node in settings.listed(key)]
    before = len(faults)
    rows = table.accounting if table else None
    opening = doubt_hint(rows.doubts if rows else ())
    hint = slip_hint(rows.slips if rows else ())
    for node in asked:
        if objection := vet(text_of(node), table.design if table else design, is_rare, table):
            faults.add(node, objection[0], opening + objection[1] + hint)
    # Only a table whose requests are all possible can be planned.
    if table and len(faults) == before and (asked or table.level.alternative != "two-sided"):
        plan = plan_of(table)
        for node in asked:
            if objection := unmet(text_of(node), plan):
                faults.add(node, objection[0], opening + objection[1] + hint)
        if table.level.alternative != "two-sided" and (objection := vet_one_sided(plan)):
            settings.refuse("alternative", *objection)
    return table if len(faults) == before else None
