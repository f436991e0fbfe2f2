"""`margin`: how much worse the exposed may do, and still be non-inferior."""

from typing import Any

from studyreport.errors import Objection, quote
from studyreport.study.model import Margin, Table
from studyreport.study.nodes import Entries
from studyreport.study.settings import Settings
from studyreport.study.values import number_in
from studyreport.study.variables import text_of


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
    if scale == "risk_ratio":
        if 1e-6 <= value < 1 if favourable else 1 < value <= 1e6:
            return Margin("risk_ratio", value)
        mend = "Write one below 1, such as 0.9." if favourable else "Write one above 1, such as 1.5."
        faults.add(written, f"a risk ratio of {quote(text)} is no margin for {event}", mend)
    elif 1e-9 <= abs(value) < 1 and (favourable or value > 0):
        return Margin("risk_difference", -abs(value) if favourable else value)
    else:
        faults.add(written, f"a risk difference of {quote(text)} is no margin", "For ten points, write 0.1 or 10%.")
    return None


def _objection(table: Table[Any], node: Entries) -> Objection:
    design = table.design
    data = table.data
    if len(node.values) > 1:
        return "'margin' takes one measure", "Keep 'risk_difference' or 'risk_ratio'."
    if design.frequency != "risk" or design.by_outcome or data.kind != "independent" or data.shape != (2, 2):
        mend = (
            "It is for a trial or a cohort of two groups, with an outcome of two levels and no strata or person-time."
        )
        return "this table cannot take a 'margin'", mend
    if not all(map(sum, data.layers[0])):
        return "a group has nobody in it, so there is nothing to hold against 'margin'", "Check the counts."
    if data.sides[1].favourable is None:
        return "'margin' needs to know which way is worse", "Add 'favourable: true' or 'false' to the outcome."
    if table.level.alternative != "two-sided":
        return "'margin' makes its own one-sided test, at half of alpha", "Remove 'alternative'."
    if table.wishes.test not in (None, "non_inferiority"):
        return "with 'margin', the main test is that of non-inferiority", "Move the other from 'test' to 'methods'."
    if table.wishes.measure not in (None, scale := next(iter(node.values)), f"{scale}.score"):
        return "with 'margin', the main measure is the margin's own", "Move the other from 'measure' to 'methods'."
    return None
