"""Finds a table's design and the reading that it takes, and refuses the keys of other designs."""

import re

from studyreport.designs import independent, means, meta, per_unit, rates, single_group, survey, survival
from studyreport.designs.common.numeric import SPECIAL_KEYS, special_keys
from studyreport.designs.common.shape import Reading
from studyreport.designs.common.timed.headings import has_no_time, has_person_time
from studyreport.designs.diagnostic import roc
from studyreport.designs.independent.data import RANDOMISED
from studyreport.designs.rates.data import with_person_time
from studyreport.designs.registry import DESIGNS, SHAPES, find_design
from studyreport.errors import quote
from studyreport.methods.needs import follows_groups
from studyreport.study.contents import Contents, check_cells, data_key
from studyreport.study.design import Assignment, Design
from studyreport.study.rows import name_blanks
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.sampled import KEYS as KEYS_OF_SAMPLING
from studyreport.study.settings import Settings
from studyreport.study.variables import is_true

_ALL_READINGS = [shape.reading for shape in SHAPES if shape.reading]
TABLE_KEYS = tuple(dict.fromkeys(key for each in _ALL_READINGS for key in (each.keys[0], *each.other_tables)))
"""Those that hold a table's own numbers."""
OWN_KEYS = frozenset(key for each in _ALL_READINGS for key in each.keys)
"""Those that only some designs take."""
_PAIRS_NOT_SUBJECTS = (
    "The table must count pairs, not subjects: rows are one member's level, and columns the other's.\n"
    "Each member's totals alone lose the pairing. Give that square table under 'pairs'."
)


_READINGS = {design: shape.reading for shape in SHAPES for design in shape.designs if shape.reading}
_BY_FORM = {
    each.form: each
    for each in (
        survey.READING,
        roc.READING,
        meta.READING,
        survival.READING,
        per_unit.READING,
        means.READING,
        rates.READING,
    )
}
"""The readings that a study does not name by its design. The first that adopts a table has it."""
_TIMED = "Person-time takes 'design: cohort', 'trial' or 'single-group', and data: {file: ..., time: COLUMN}"
_SAMPLED = (
    "They are for an event or a number, in a single group, a cohort, a trial or a cross-sectional study.\n"
    "Without this key, the subjects would be taken for a simple random sample."
)
_NEEDS_COLUMN = {
    **dict.fromkeys(("time", "events"), ("this {} has no person-time", _TIMED)),
    **dict.fromkeys(KEYS_OF_SAMPLING, ("a {} cannot yet allow for weights, clusters or sampling strata", _SAMPLED)),
    "studies": ("a {} has no sheet of studies", "Remove it, or use 'design: meta-analysis'."),
    "match": ("a {} has no matched sets", "Remove it, or use 'design: matched-case-control' or 'paired'."),
}


def reading_of(design: Design) -> Reading:
    return _BY_FORM[design.form] if design.form else _READINGS[design]


def design_of(settings: Settings) -> Design | None:
    design = find_design(settings.text("design"))
    if design is None:
        return None
    if design.is_trial:
        design = design.assigned(_assignment(settings))
    return next(filter(None, (reading.adopts(settings, design) for reading in _BY_FORM.values())), design)


def sharing_keys(tables: list[Settings]) -> list[Settings]:
    """The tables of a list of outcomes. The keys of a time to an event are for those that are one."""
    are_timed = list(map(survival.is_timed, tables))
    if not any(are_timed):
        return tables
    return [
        each if is_timed or data_key(each, "time") else each.without(survival.KEYS_OF_TIME)
        for each, is_timed in zip(tables, are_timed, strict=True)
    ]


def _suits_its_reading(settings: Settings, design: Design) -> bool:
    """Whether its format, and the keys of its variables, are those that the reading takes."""
    reading = reading_of(design)
    before = len(settings.faults)
    if reading.needs_format_two and settings.meanings.format < 2:
        mend = "Add 'format: 2' at the top of the file. For one that has other tables, run: studyreport upgrade FILE"
        settings.faults.add(settings.key("design"), f"a {design.in_full} needs format 2", mend)
    for role, name, node in special_keys(settings):
        if f"{role}.{name}" not in reading.variable_keys:
            message = f"the {role} of a {design.in_full} takes no {quote(name)}"
            settings.faults.add(node, message, reading.mends.get(f"{role}.{name}") or SPECIAL_KEYS[role][name])
    return len(settings.faults) == before


def _is_called_randomised(settings: Settings) -> bool:
    letters = re.sub("[^a-z]", "", settings.text("design").casefold()).removesuffix("study")
    return letters in (name.replace(" ", "") for name in RANDOMISED)


def _assignment(settings: Settings) -> Assignment:
    if node := settings.get("randomised"):
        return "random" if is_true(node) else "not random"
    return "random" if _is_called_randomised(settings) else settings.meanings.assignment()


def vet_assignment(settings: Settings, design: Design) -> None:
    if not design.is_trial:
        mend = "Remove it. If the investigators assigned the groups, use 'design: trial'."
        if design.unit == "pairs":
            mend = "Remove it. A report of pairs makes no claim of cause, however they were assigned."
        settings.refuse("randomised", f"a {design.name} does not take 'randomised'", mend)
    elif not design.randomised and _is_called_randomised(settings):
        message = f"'randomised' is false, but the design {quote(settings.text('design'))} says that it was"
        settings.faults.add(settings.key("randomised"), message, "Remove it, or write 'design: trial'.")


def read_contents(settings: Settings, design: Design | None) -> Contents | None:
    if design is None:
        # The table can still be checked, if its form says which reader it is for.
        if has_person_time(settings):
            rates.READING.typed(settings, with_person_time(DESIGNS[0]))
        elif "counts" in settings and "exposure" in settings:
            reading_of(DESIGNS[0]).typed(settings, DESIGNS[0])
        else:
            check_cells(settings.get("pairs"), settings)
        return None
    if not _suits_its_reading(settings, design):
        return None
    if design in independent.SHAPE.designs and has_person_time(settings):
        message = f"a {design.name} follows nobody over time, so it has no person-time"
        settings.faults.add(settings.key("design"), message, "Use 'design: cohort', or give counts of subjects.")
        return None
    contents = reading_of(design).typed(settings, design) if has_own_keys(settings, design) else None
    could_be_timed = follows_groups(design) or design in single_group.SHAPE.designs
    if contents and could_be_timed and not has_no_time(settings, contents.table.data.sides[1]):
        return None
    return contents


def has_own_keys(settings: Settings, design: Design, from_rows: bool = False) -> bool:
    """Refuses the keys of other designs. False if the table itself is under one of them."""
    own_keys = reading_of(design).keys
    foreign = {key for key in OWN_KEYS if key not in own_keys and key in settings}
    has_table = from_rows or any(key in settings for key in own_keys if key in TABLE_KEYS)
    for key in sorted(foreign):
        users = [other.id for other in DESIGNS if key in reading_of(other).keys]
        forms = [form for form, reading in _BY_FORM.items() if key in reading.keys]
        if forms and "cohort" not in users:
            users.append(f"cohort or trial with {' or with '.join(reversed(forms))}")
        mend = f"It is for these designs: {', '.join(users)}. This one takes {quote(own_keys[0])}."
        mend = "Remove it. The one variable goes under 'outcome'." if key in ("exposure", "rows") else mend
        mend = reading_of(design).mends.get(key, mend)
        message = f"a {design.in_full} does not take {quote(key)}"
        if key in TABLE_KEYS and not has_table:
            is_unpaired = key == "counts" and design.unit == "pairs"
            settings.faults.add(settings.key(key), message, _PAIRS_NOT_SUBJECTS if is_unpaired else mend)
            return False
        settings.refuse(key, message, mend)
    if from_rows:
        settings.refuse("rows", "'rows' is for a table that is typed, not counted from 'data'", "Remove it.")
    else:
        settings.refuse("data", "every table has its own numbers, so 'data' is not read", "Remove one or the other.")
    return True


def tabulation_for(settings: Settings, design: Design) -> Tabulation | None:
    before = len(settings.faults)
    reading = reading_of(design)
    if not _suits_its_reading(settings, design):
        return None
    if reading.rows is None:
        where = settings.key("data") if "data" in settings else settings.own
        settings.faults.add(where, f"a {design.name} is not counted from rows", "Use 'design: cross-sectional'.")
        return None
    sampling = [key for key in KEYS_OF_SAMPLING if data_key(settings, key)]
    for key, (message, mend) in _NEEDS_COLUMN.items():
        if key not in (*reading.columns, *sampling[1:]) and (node := data_key(settings, key)):
            settings.faults.add(node, message.format(design.in_full), reading.column_mends.get(key, mend))
    name_blanks(settings)
    tabulation = reading.rows(settings, design)
    return tabulation if len(settings.faults) == before else None
