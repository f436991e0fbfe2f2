"""A diagnostic test whose result is a number."""

from studyreport.designs.common.shape import DataShape, Keys, Reading, key
from studyreport.designs.diagnostic.roc import telling
from studyreport.designs.diagnostic.roc.data import Scored
from studyreport.designs.diagnostic.roc.reading import FORM, adopted, read_rows, read_typed
from studyreport.designs.diagnostic.roc.sections import write_sections
from studyreport.designs.diagnostic.roc.teaching import TEACHING
from studyreport.language.wording import Message

READING = Reading(
    ("values", "exposure", "prevalence"),
    read_typed,
    read_rows,
    mends={"stratify_by": "Make a table for each group, with 'where'.", "exposure.per": "Remove it."},
    form=FORM,
    adopts=adopted,
    variable_keys=tuple(f"exposure.{name}" for name in ("type", "unit", "phrase", "positive", "threshold")),
    needs_format_two=True,
)
SHAPE = DataShape[Scored](
    holds=Scored,
    reading=READING,
    keys=Keys(
        table_result={
            "positive": key("string", "Which values of a test point to the condition.", enum=["high", "low"]),
            "threshold": key(["number", "null"], "The value from which that test is positive."),
            "compared_with": key("string", "The first of a list of such tests."),
            "thresholds": key(
                "array",
                "Each has its threshold, sensitivity, specificity, youden and is_best.",
                items={"type": "object"},
            ),
        },
        method_result={
            "areas": key("array", "Of two tests, this one's area and the first's.", items={"type": "number"})
        },
    ),
    plan=telling.plan,
    findings=telling.findings,
    headline=telling.headline,
    conclusion=telling.conclusion,
    answer=telling.answer,
    afterword=telling.afterword,
    limits=lambda _: [Message("diagnostic.limits")],
    write_sections=write_sections,
    teaching=TEACHING,
)
