"""Finds a table's design and the reading that it takes, and refuses the keys of other designs."""

import re

from studyreport.designs import independent, rates, single_group
from studyreport.designs.common.shape import Reading
from studyreport.designs.common.timed.headings import has_no_time, has_person_time
from studyreport.designs.independent.data import RANDOMISED
from studyreport.designs.rates.data import with_person_time
from studyreport.designs.registry import DESIGNS, SHAPES, find_design
from studyreport.errors import quote
from studyreport.study.contents import Contents, check_cells, data_key
from studyreport.study.design import Assignment, Design
from studyreport.study.rows import name_blanks
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings
from studyreport.study.variables import is_true

TABLE_KEYS = tuple(dict.fromkeys(shape.reading.keys[0] for shape in SHAPES if shape.reading))
"""Those that hold a table's own numbers."""
_PAIRS_NOT_SUBJECTS = (
    "The table must count pairs, not subjects: rows are one member's level, and columns the other's.\n"
    "Each member's totals alone lose the pairing. Give that square table under 'pairs'."
)


_READINGS = {design: shape.reading for shape in SHAPES for design in shape.designs if shape.reading}
_TIMED = "Person-time takes 'design: cohort', 'trial' or 'single-group', and data: {file: ..., time: COLUMN}"
_NEEDS_COLUMN = {
    **dict.fromkeys(("time", "events"), ("this {} has no person-time", _TIMED)),
    "match": ("a {} has no matched sets", "Remove it, or use 'design: matched-case-control' or 'paired'."),
}


def reading_of(design: Design) -> Reading:
    """Person-time is the one design that a study file does not name."""
    return rates.READING if design.unit == "events" and design not in DESIGNS else _READINGS[design]


def design_of(settings: Settings) -> Design | None:
    design = find_design(settings.text("design"))
    if design is None:
        return None
    if design.is_trial:
        design = design.assigned(_assignment(settings))
    return with_person_time(design) if _follows_groups(design) and has_person_time(settings) else design


def _follows_groups(design: Design) -> bool:
    return design in independent.SHAPE.designs and design.fixes == "exposure"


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
    if design in independent.SHAPE.designs and has_person_time(settings):
        message = f"a {design.name} follows nobody over time, so it has no person-time"
        settings.faults.add(settings.key("design"), message, "Use 'design: cohort', or give counts of subjects.")
        return None
    contents = reading_of(design).typed(settings, design) if has_own_keys(settings, design) else None
    could_be_timed = _follows_groups(design) or design in single_group.SHAPE.designs
    if contents and could_be_timed and not has_no_time(settings, contents.table.data.sides[1]):
        return None
    return contents


def has_own_keys(settings: Settings, design: Design, from_rows: bool = False) -> bool:
    """Refuses the keys of other designs. False if the table itself is under one of them."""
    own_keys = reading_of(design).keys
    known = {key for shape in SHAPES if shape.reading for key in shape.reading.keys}
    foreign = {key for key in known if key not in own_keys and key in settings}
    has_table = from_rows or any(key in settings for key in own_keys if key in TABLE_KEYS)
    for key in sorted(foreign):
        users = [other.id for other in DESIGNS if key in reading_of(other).keys]
        if key in rates.READING.keys and "cohort" not in users:
            users.append("cohort or trial with person-time")
        mend = f"It is for these designs: {', '.join(users)}. This one takes {quote(own_keys[0])}."
        mend = "Remove it. The one variable goes under 'outcome'." if key in ("exposure", "rows") else mend
        mend = reading_of(design).mends.get(key, mend)
        message = f"a {design.name} does not take {quote(key)}"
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
    if reading.rows is None:
        where = settings.key("data") if "data" in settings else settings.own
        settings.faults.add(where, f"a {design.name} is not counted from rows", "Use 'design: cross-sectional'.")
        return None
    for key, (message, mend) in _NEEDS_COLUMN.items():
        if key not in reading.columns and (node := data_key(settings, key)):
            settings.faults.add(node, message.format(design.name), mend)
    name_blanks(settings)
    tabulation = reading.rows(settings, design)
    return tabulation if len(settings.faults) == before else None
