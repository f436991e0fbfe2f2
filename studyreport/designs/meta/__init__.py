"""A meta-analysis: 2×2 tables from several studies, or a reviewer's sheet of them."""

from dataclasses import replace
from functools import partial
from math import gcd, prod
from typing import Any

from studyreport.designs.common.sampling import redrawn_by_design
from studyreport.designs.common.shape import DataShape, Keys, Reading, Teaching
from studyreport.designs.common.slips import OF_TWO_GROUPS, two_by_two_slips
from studyreport.designs.common.tables import Layered, TwoWay, recast
from studyreport.designs.common.two_way import is_two_by_two, read_two_way, two_way_reading
from studyreport.designs.meta import sheet
from studyreport.designs.meta.concluding import afterword, answer, conclusion, headline, meaning, needed
from studyreport.designs.meta.data import Sheet, SheetOfTables, Studies
from studyreport.designs.meta.keys import KEYS
from studyreport.designs.meta.planning import findings_of_studies, plan_studies
from studyreport.designs.meta.redrawing import redrawn_sheet
from studyreport.designs.meta.sections import framing, write_given, write_sections, write_sheet
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.language.wording import Message
from studyreport.methods import needs
from studyreport.methods.meta_analysis import STUDIES
from studyreport.study.contents import Contents
from studyreport.study.design import Design
from studyreport.study.grid import check_subtotal
from studyreport.study.model import Stratifier, Table
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings
from studyreport.study.subtotals import may_name_a_sum

_SCOPES = (needs.STRATIFIABLE.scope, needs.POOLABLE.scope, STUDIES.scope)
_ABOUT = "I gathered the results of several studies."
_DESIGN = Design("meta-analysis", "meta-analysis", ("systematic review",), "exposure", _SCOPES, about=_ABOUT)
_ROWS_OF_STUDIES = (
    " A data file needs a row for each subject or each cell, with its study, its group and its outcome."
    " For a row for each study, name its columns under data: {studies: ...}"
)
_NEEDS_A_SHEET = "'moderators' needs a sheet with a row for each study"
_GIVE_A_SHEET = (
    "Name its columns, as in data: {file: sheet.csv, studies: {label: study, events: [e1, e0], n: [n1, n0]}}"
)
_BEYOND_CHANCE = 100_000
_RATIOS = ("risk_ratio", "odds_ratio")
_INSTEAD = {**OF_TWO_GROUPS, **{f"random_{name}": {"common_effect": f"logit_{name}"} for name in _RATIOS}}


def _has_subtotals(table: Layered, settings: Settings) -> bool:
    """Whatever they are called. Large and unround counts do not add up by chance, nor as an invented example's do."""
    before = len(settings.faults)
    lines = {study.label: sum(study.counts, ()) for study in table.strata}
    for label, line in lines.items() if "strata" in settings and len(lines) > 2 else ():
        if may_name_a_sum(label):
            if sheet.POOLED.fullmatch(folded(label)) and not before:
                mend = "If it is their total, call it Total, so that it is checked. Otherwise remove it."
                settings.faults.add(settings.key("strata"), f"{quote(label)} is not a study", mend)
        elif prod(count + 1 for count in line) > _BEYOND_CHANCE and gcd(*line) % 5:
            check_subtotal(lines, label, settings.key("strata"), settings.faults)
    return len(settings.faults) > before


def _as_studies(table: TwoWay, settings: Settings) -> Studies | None:
    is_sound = is_two_by_two(table, settings, _ROWS_OF_STUDIES if "data" in settings else "")
    if not isinstance(table, Layered):
        mend = "Give a table for each under 'strata'; with 'data', name their column with 'stratify_by'."
        settings.faults.add(settings.key("design"), "a meta-analysis needs two or more studies", mend)
    elif not table.adjusts:
        settings.faults.add(settings.key("stratify_by"), "the studies of a meta-analysis take no 'role'", "Remove it.")
    elif is_sound and not _has_subtotals(table, settings):
        return recast(Studies, table, stratifier=table.stratifier if "stratify_by" in settings else Stratifier("Study"))
    return None


def _read(settings: Settings, design: Design) -> Contents | None:
    settings.refuse("moderators", _NEEDS_A_SHEET, _GIVE_A_SHEET)
    mend = "Give a table for each study, as in strata: {Trial A: [[4, 119], [11, 128]], ...}"
    return read_two_way(_as_studies, settings, design) if settings.require("strata", mend) else None


def _read_rows(settings: Settings, design: Design) -> Tabulation | None:
    if sheet.is_sheet(settings):
        return sheet.read_sheet(settings, design)
    settings.refuse("moderators", _NEEDS_A_SHEET, _GIVE_A_SHEET)
    return _OF_TABLES.rows(settings, design) if _OF_TABLES.rows else None


def _as_set(table: Table[Any]) -> Table[Any]:
    """Subgroups and moderators are no part of a problem."""
    return table.of(table.data.of_studies(range(len(table.data.labels))))


_OF_TABLES = two_way_reading(_as_studies, "strata", "stratify_by", "moderators")
_ASKS = ("strata", "measure", "interval", "interpretation", "decision", "conclusion")
SHAPE = DataShape[Any](
    holds=Studies,
    designs=(_DESIGN,),
    reading=_OF_TABLES._replace(typed=_read, rows=_read_rows, columns=("studies",)),
    keys=KEYS,
    plan=plan_studies,
    findings=findings_of_studies,
    conclusion=conclusion,
    answer=answer,
    needs=needed,
    afterword=afterword,
    limits=lambda _: [Message("meta.limits")],
    headline=headline,
    write_sections=write_sections,
    teaching=Teaching(
        write_given,
        lambda _: _ASKS,
        redrawn_by_design,
        framing,
        meaning,
        slips=partial(two_by_two_slips, instead=_INSTEAD),
        with_strata=Studies.with_layers,
        as_set=_as_set,
    ),
)
READING = Reading(
    ("strata", "exposure", "moderators"),
    _read,
    sheet.read_sheet,
    columns=("studies",),
    form=sheet.FORM,
    adopts=sheet.adopted,
    variable_keys=("outcome.type", "outcome.unit", "outcome.phrase"),
)
_OF_A_SHEET = replace(SHAPE, designs=(), reading=None, keys=Keys())
_OF_REPORTS = Teaching[Sheet](
    write_sheet,
    lambda plan: _ASKS[1:] if plan.data.form == "published" else _ASKS,
    redrawn_sheet,
    framing,
    meaning,
    has_own_size=lambda _: False,
    as_set=_as_set,
    listed=lambda sheet: len(sheet.studies),
)
OF_SHEETS = (
    replace(_OF_A_SHEET, holds=SheetOfTables),
    replace(_OF_A_SHEET, holds=Sheet, reading=READING, teaching=_OF_REPORTS),
)
