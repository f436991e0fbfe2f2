"""`margin`: how much worse the exposed may do, and still be non-inferior."""

from typing import Any

from studyreport.errors import Objection, first_few, quote
from studyreport.study import limits
from studyreport.study.model import Margin, Table
from studyreport.study.nodes import Entries
from studyreport.study.settings import Settings
from studyreport.study.values import number_in
from studyreport.study.variables import text_of

_OF_RISKS = ("risk_difference", "risk_ratio")
INTERVALS = {
    "risk_difference": "risk_difference.score",
    "risk_ratio": "risk_ratio.score",
    "mean_difference": "mean_difference.welch",
    "hazard_ratio": "hazard_ratio.cox",
}
"""For each scale, the interval that agrees with the test at a margin."""


def read_margin(settings: Settings, table: Table[Any]) -> Margin | None:
    """Of a list of outcomes, it is for the primary one."""
    node = settings.get("margin")
    faults = settings.faults
    if not isinstance(node, Entries) or not settings.is_primary:
        return None
    if objection := _objection(table, node):
        faults.add(settings.key("margin"), *objection)
        return None
    scale, written = next(iter(node.values.items()))
    favourable = table.data.sides[1].favourable
    text = text_of(written)
    event = "a favourable event" if favourable else "an unwanted event"
    number = number_in(text.removesuffix("%").strip())
    value = float(number.scaleb(-2) if text.endswith("%") else number) if number is not None else 0
    what = f"a {scale.replace('_', ' ')} of {quote(text)}"
    if scale == "mean_difference":
        if 0 < abs(value) <= limits.MEASURE and (favourable or value > 0) and not text.endswith("%"):
            return Margin(scale, -abs(value) if favourable else value)
        mend = "Write how much worse the mean may be, in the outcome's unit, as a number alone."
        faults.add(written, f"{what} is no margin", mend)
    elif scale != "risk_difference":
        if 1e-6 <= value < 1 if favourable else 1 < value <= 1e6:
            return Margin(scale, value)
        mend = "Write one below 1, such as 0.9." if favourable else "Write one above 1, such as 1.5."
        faults.add(written, f"{what} is no margin for {event}", mend)
    elif 1e-9 <= abs(value) < 1 and (favourable or value > 0):
        return Margin("risk_difference", -abs(value) if favourable else value)
    else:
        faults.add(written, f"{what} is no margin", "For ten points, write 0.1 or 10%.")
    return None


def _of_its_own_scale(table: Table[Any], scale: str) -> Objection:
    """Of means, or of hazards."""
    own = table.data.margin_scale
    if table.data.shape[0] != 2 or table.design.frequency == "median":
        return "this table cannot take a 'margin'", "It is for two independent groups, and not for 'summary: median'."
    if scale != own:
        return f"this table has no {scale.replace('_', ' ')}", f"Write margin: {{{own}: ...}}"
    return None


def _of_risks(table: Table[Any], scale: str) -> Objection:
    design = table.design
    data = table.data
    if data.kind == "sample_size":
        return (
            "a plan has its margin among its assumptions",
            "Write it as in assume: {reference_risk: 85%, margin: 10%}",
        )
    if design.frequency != "risk" or design.by_outcome or data.kind != "independent" or data.shape != (2, 2):
        mend = (
            "It is for a trial or a cohort of two independent groups, without strata or person-time.\n"
            "The outcome must have two levels, or be a number or a time to an event."
        )
        return "this table cannot take a 'margin'", mend
    if not all(map(sum, data.layers[0])):
        return "a group has nobody in it, so there is nothing to hold against 'margin'", "Check the counts."
    if scale not in _OF_RISKS:
        return f"this table has no {scale.replace('_', ' ')}", "Use 'risk_difference' or 'risk_ratio'."
    return None


def _objection(table: Table[Any], node: Entries) -> Objection:
    if len(node.values) > 1:
        return "'margin' takes one measure", f"Keep one of {first_few(list(node.values), len(node.values))}."
    (scale,) = node.values
    if objection := (_of_its_own_scale if table.data.margin_scale else _of_risks)(table, scale):
        return objection
    if table.data.sides[1].favourable is None:
        mend = "Add 'favourable: true' or 'false' to the outcome."
        if table.design.outcome_is == "number":
            mend = "Add 'favourable: true' to the outcome if a higher value is better, or else 'favourable: false'."
        return "'margin' needs to know which way is worse", mend
    if table.level.alternative != "two-sided":
        return "'margin' makes its own one-sided test, at half of alpha", "Remove 'alternative'."
    if table.wishes.test not in (None, "non_inferiority"):
        return "with 'margin', the main test is that of non-inferiority", "Move the other from 'test' to 'methods'."
    if table.wishes.measure not in (None, scale, INTERVALS[scale]):
        return "with 'margin', the main measure is the margin's own", "Move the other from 'measure' to 'methods'."
    return None
