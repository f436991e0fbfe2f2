"""The words of a question about a method's result. Where courses differ, they say which form is meant."""

from studyreport.designs.registry import shape_of
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.per_unit import CORRELATION
from studyreport.methods.rates import RATE_DIFFERENCE
from studyreport.methods.results import Result, Test
from studyreport.study.model import Data, Table

_NEED_THEIR_VARIANT = ("hazard_ratio.observed_expected", "hazard_ratio.cox", "correlation.pearson")
_FORMS_OF_A_TEST = {
    "z_proportions": "one_proportion",
    "log_rank": "variance",
    "log_rank_simple": "sum",
    "student": "pooled",
    "welch": "unpooled",
}
"""Courses differ on these, so a question says which is meant."""
RANK_SUMS = ("mann_whitney", "signed_rank")
"""Their statistics are exact, whether or not the p-value is."""
_CORRECTED = {"mcnemar_corrected": "with", "yates": "with", "cmh_corrected": "with"}
_CORRECTED |= dict.fromkeys(("mcnemar", "pearson", "cmh"), "without")


def asking(part: str, table: Table[Data], method: Method, result: Result | None = None, named: bool = True) -> Message:
    """The question for one part of a method's result. Without a result, the design withholds the method."""
    if method.id == "change_in_estimate" and result:
        return Message("questions.change")
    if part == "statistic" and method.id in RANK_SUMS:
        return Message("questions.rank_sum", method=method)
    time = result.extras.get("time") if result and method.is_at_times else None
    if part == "estimate" and (own := shape_of(table).teaching.asking(table.data, method)):
        return own
    can_adjust = len(table.data.layers) > 1 and (method.scale != "other" or method.is_rate)
    can_adjust = can_adjust or (bool(table.covariates) and method.kind == "measure")
    is_crude = can_adjust and not method.adjusted and result is not None
    with_variant = part == "estimate" and (method.weights == "random-effects" or bool(method.order))
    with_variant = with_variant or (part == "estimate" and method.id in _NEED_THEIR_VARIANT)
    facts = {"method": method, "result": result, "has_article": method.kind == "measure" and bool(method.estimand)}
    is_stepped = method.kind == "measure" and method.estimand != CORRELATION
    measure = Message("questions.measure", crude=is_crude, with_variant=with_variant, is_stepped=is_stepped, **facts)
    if time is not None:
        measure = Message("questions.at_a_time", method=method, time=time)
    against = Message(
        "questions.against", method=method, compares=bool(method.variant) and table.data.names_groups and time is None
    )
    one_sided = method.directional and table.level.alternative != "two-sided"
    correction = _CORRECTED.get(method.id, "") if not named and max(table.data.shape) == 2 else ""
    scale = {"per_time": is_per_time(method), "one_sided": one_sided, "correction": correction}
    is_signed = result is not None and changes_sign(table, result)
    scale |= {"order": Message("questions.against", compares=is_signed), "form": _FORMS_OF_A_TEST.get(method.id, "")}
    return Message(f"questions.{part}", method=method, named=named, measure=measure, against=against, **scale)


def changes_sign(table: Table[Data], result: Result) -> bool:
    """Whether its statistic changes sign when the two groups change places."""
    is_standardised = isinstance(result, Test) and (
        result.symbol == "t" or (result.z is not None and result.z == result.statistic)
    )
    return is_standardised and table.data.shape[0] == 2 and table.data.names_groups and not table.margin


def is_per_time(method: Method) -> bool:
    return method.kind == "measure" and method.estimand == RATE_DIFFERENCE
