"""A number as the exposure: a straight line to another number, or a ratio for an event."""

from studyreport.designs.common.shape import DataShape, Keys, Reading, key
from studyreport.designs.per_unit import telling
from studyreport.designs.per_unit.data import FORM, PerUnit, adopted
from studyreport.designs.per_unit.reading import read_rows, read_typed
from studyreport.designs.per_unit.sections import write_sections
from studyreport.designs.per_unit.teaching import TEACHING

_HELD_FIXED = "With 'data', use 'adjust_for' to hold a variable fixed."
_IN_GROUPS = "Person-time compares groups. Make them with 'cut', as in cut: [40, 60], and remove 'type' and 'per'."
READING = Reading(
    ("values", "exposure"),
    read_typed,
    read_rows,
    mends={
        "strata": _HELD_FIXED,
        "stratify_by": _HELD_FIXED,
        "per": "It goes under 'exposure', as in exposure: {name: Age, type: number, per: 10}",
        "outcome.summary": "A line is fitted to means. For ranks, write measure: correlation.spearman",
    },
    column_mends={"time": _IN_GROUPS, "events": _IN_GROUPS},
    form=FORM,
    adopts=adopted,
    variable_keys=(
        *(f"exposure.{name}" for name in ("type", "unit", "per", "phrase")),
        *(f"outcome.{name}" for name in ("type", "unit", "phrase")),
    ),
    needs_format_two=True,
)

SHAPE = DataShape[PerUnit](
    holds=PerUnit,
    reading=READING,
    keys=Keys(
        table_result={
            "per": key("number", "Of an exposure that is a number, how many of its units each estimate is for."),
            "exposure_unit": key(["string", "null"], "That exposure's unit."),
        },
        method_result={"intercept": key("number", "Where the line of a slope meets an exposure of 0.")},
    ),
    plan=telling.plan,
    findings=telling.findings,
    headline=telling.headline,
    conclusion=telling.conclusion,
    afterword=telling.afterword,
    assumptions=telling.assumptions,
    write_sections=write_sections,
    portrayal=telling.portrayal,
    teaching=TEACHING,
)
