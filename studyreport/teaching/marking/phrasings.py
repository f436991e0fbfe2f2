"""The ways to phrase an amount that suit each quantity. 1:4 is not a probability, and a statistic has no per cent."""

import re
from typing import Literal

from studyreport.teaching.answer import Names, Value
from studyreport.teaching.marking.vocabulary import RATIOS, quantities

Phrasing = Literal["percent", "per", "per_one", "out_of", "odds", "heads"]
"""As in 25%, 25 per 100, 25 per year, 1 in 4, 1:3 and 25 cases. A bare number and a fraction suit everything."""

_OF_A_WHOLE: frozenset[Phrasing] = frozenset({"percent", "per", "per_one", "out_of"})
_RATES = frozenset({"rate", "standardised_rate", "rate_difference"})
_OF_A_CHANCE = re.compile(r"\b(probabilit|chance|proportion|risk(?! ratio))")


def _of_own_number(names: Names, value: Value) -> frozenset[Phrasing]:
    """Only its wording and its size say what it is."""
    asked = quantities(names)
    found: set[Phrasing] = {"heads", "per_one"}
    if ("odds" in asked or RATIOS & asked) and not _OF_A_CHANCE.search(names.wording):
        found.add("odds")
    may_be_a_share = value.form != "count" and abs(value.number) <= 1 and "odds" not in asked
    return frozenset(found | _OF_A_WHOLE if value.bases or may_be_a_share else found)


def phrasings_of(names: Names, value: Value) -> frozenset[Phrasing]:
    asked = set(names.quantity)
    if value.form in ("share", "percent", "p"):
        return _OF_A_WHOLE
    if "own" in asked:
        return _of_own_number(names, value)
    if value.time_unit or value.per > 1 or _RATES & asked:
        return frozenset({"per", "per_one", "out_of"})
    if asked & {"odds", "likelihood_ratio"}:
        return frozenset({"odds"})
    if RATIOS & asked:
        return frozenset({"odds", "percent"})
    is_of_heads = value.form in ("count", "people") or asked & {"expected_counts", "expected_events"}
    return frozenset({"heads"} if is_of_heads and "df" not in asked else ())
