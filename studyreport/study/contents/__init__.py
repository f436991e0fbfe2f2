"""Reads a table's variables and numbers, and settles their orientation: a module for each shape of data."""

from collections.abc import Callable

from studyreport.errors import quote
from studyreport.study.contents.common import Contents, check_cells
from studyreport.study.contents.distribution import read_distribution
from studyreport.study.contents.independent import read_independent
from studyreport.study.contents.one_way import read_one_way
from studyreport.study.contents.pairs import read_pairs
from studyreport.study.contents.rates import read_rates
from studyreport.study.contents.two_by_two import read_meta_analysis, read_two_by_two
from studyreport.study.designs import DESIGNS, Design, find_design, with_person_time
from studyreport.study.settings import Settings
from studyreport.study.time_headings import has_person_time

# Each layout's reader, and the keys that only some layouts take.
_READERS: dict[str, tuple[Callable[[Settings, Design], Contents | None], tuple[str, ...]]] = {
    "independent": (read_independent, ("counts", "strata", "stratify_by", "selected_from", "exposure", "rows")),
    "pairs": (read_pairs, ("pairs", "exposure", "rows")),
    "one_way": (read_one_way, ("counts", "expected")),
    "distribution": (read_distribution, ("probabilities", "exposure", "rows")),
    "rates": (read_rates, ("counts", "strata", "stratify_by", "time_unit", "exposure", "rows")),
    "meta": (read_meta_analysis, ("strata", "stratify_by", "exposure", "rows")),
    "diagnostic": (read_two_by_two, ("counts", "prevalence", "exposure", "rows")),
    "agreement": (read_pairs, ("pairs", "exposure", "rows")),
}
_TABLES = ("counts", "pairs", "strata", "probabilities")
_PAIRS_NOT_SUBJECTS = (
    "The table must count pairs, not subjects: rows are one member's level, and columns the other's.\n"
    "Each member's totals alone lose the pairing. Give that square table under 'pairs'."
)


def design_of(settings: Settings) -> Design | None:
    design = find_design(settings.text("design"))
    is_followed = design and design.layout == "independent" and design.fixes == "exposure"
    return with_person_time(design) if design and is_followed and has_person_time(settings) else design


def read_contents(settings: Settings, design: Design | None) -> Contents | None:
    if design is None:
        # The table can still be checked, if its form says which reader it is for.
        if has_person_time(settings):
            read_rates(settings, with_person_time(DESIGNS[0]))
        elif "counts" in settings and "exposure" in settings:
            read_independent(settings, DESIGNS[0])
        else:
            check_cells(settings.get("pairs"), settings)
        return None
    if design.layout == "independent" and has_person_time(settings):
        message = f"a {design.name} follows nobody over time, so it has no person-time"
        settings.faults.add(settings.key("design"), message, "Use 'design: cohort', or give counts of subjects.")
        return None
    return _READERS[design.layout][0](settings, design) if has_own_keys(settings, design) else None


def has_own_keys(settings: Settings, design: Design, from_rows: bool = False) -> bool:
    """Refuses the keys of other designs. False if the table itself is under one of them."""
    own_keys = _READERS[design.layout][1]
    foreign = {key for _, keys in _READERS.values() for key in keys if key not in own_keys and key in settings}
    has_table = from_rows or any(key in settings for key in own_keys if key in _TABLES)
    for key in sorted(foreign):
        users = ", ".join(other.id for other in DESIGNS if key in _READERS[other.layout][1]) or "cohort, trial"
        mend = f"It is for these designs: {users}. This one takes {quote(own_keys[0])}."
        mend = "Remove it. The one variable goes under 'outcome'." if key in ("exposure", "rows") else mend
        message = f"a {design.name} does not take {quote(key)}"
        if key in _TABLES and not has_table:
            is_unpaired = key == "counts" and design.layout == "pairs"
            settings.faults.add(settings.key(key), message, _PAIRS_NOT_SUBJECTS if is_unpaired else mend)
            return False
        settings.refuse(key, message, mend)
    if from_rows:
        settings.refuse("rows", "'rows' is for a table that is typed, not counted from 'data'", "Remove it.")
    else:
        settings.refuse("data", "every table has its own numbers, so 'data' is not read", "Remove one or the other.")
    return True
