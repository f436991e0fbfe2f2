"""The rows of each layout."""

from collections.abc import Callable

from studyreport.study.designs import Design
from studyreport.study.nodes import Entries, Items, Scalar
from studyreport.study.rows.columns import BLANK
from studyreport.study.rows.matching import matched_shape
from studyreport.study.rows.person_time import person_time_shape
from studyreport.study.rows.shape import Shape
from studyreport.study.rows.subjects import data_key, one_way_shape, subjects_shape
from studyreport.study.settings import Settings

_SHAPES: dict[str, Callable[[Settings, Design], Shape | None]] = {
    "independent": subjects_shape,
    "pairs": matched_shape,
    "one_way": one_way_shape,
    "rates": person_time_shape,
    "meta": subjects_shape,
    "diagnostic": subjects_shape,
    "agreement": matched_shape,
}


def shape_for(settings: Settings, design: Design) -> Shape | None:
    before = len(settings.faults)
    if design.layout not in _SHAPES:
        where = settings.key("data") if "data" in settings else settings.own
        settings.faults.add(where, f"a {design.name} is not counted from rows", "Use 'design: cross-sectional'.")
        return None
    _refuse_unused(settings, design)
    _name_blanks(settings)
    shape = _SHAPES[design.layout](settings, design)
    return shape if len(settings.faults) == before else None


def _refuse_unused(settings: Settings, design: Design) -> None:
    for key in ("time", "events") if design.layout != "rates" else ():
        if node := data_key(settings, key):
            mend = "Person-time takes 'design: cohort' or 'trial', and data: {file: ..., time: COLUMN}"
            settings.faults.add(node, f"this {design.name} has no person-time", mend)
    if (match := data_key(settings, "match")) and _SHAPES[design.layout] is not matched_shape:
        mend = "Remove it, or use 'design: matched-case-control' or 'paired'."
        settings.faults.add(match, f"a {design.name} has no matched sets", mend)


def _name_blanks(settings: Settings) -> None:
    """A blank in a plain list of levels is a level of its own, which the report must call something."""
    written = map(settings.get, ("exposure", "outcome", "stratify_by"))
    for node in (node for each in written for node in (each.items if isinstance(each, Items) else [each])):
        levels = node.values.get("levels") if isinstance(node, Entries) and "cut" not in node.keys else None
        for level in levels.items if isinstance(levels, Items) else ():
            if isinstance(level, Scalar) and (not level.text.strip() or (level.is_empty and level.text == "~")):
                level.text = BLANK
