"""The forms that an answer in numbers may take. Each is matched whole, or not at all.

The patterns are over kinds of token: n an amount, q the name of what was asked for, o and r other names, l a label,
c "CI", t "to", b "between", v "or" and "so", and signs for themselves.
"""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from studyreport.teaching.answer import Answer
from studyreport.teaching.marking.tokens import NUMBER, Token, kinds_of
from studyreport.teaching.marking.vocabulary import LABEL, RIVAL

_NAME = r"(?:q+(?:\(n(?:,o=n)?\)(?==))?=*)"
_LIMITS = "b?n[t,-]n"
_ASIDE = rf"(?:[or](?:\(n\))?=?[<>]?n|no|c=?\(?{_LIMITS})"
_BRACKET = r"[<>]n|n<q<n|n>q>n|bn[,t]n|n[t-]n|>n,q?<n|<n,q?>n"
_RESTATED = r"n(?:(?:=|,?v)n|\([v=]?n\))*"
ONE = re.compile(
    rf"(?:(?:{_ASIDE}[,()]*)+(?=q|n[<>])|=?)(?P<name>{_NAME})?(?:(?P<amounts>{_RESTATED})(?:q|\(q\))?|(?P<bracket>{_BRACKET}))"
    rf"(?:,?\((?P<limits>{_LIMITS})\))?(?:[,()]*{_ASIDE})*[,)]*"
)
INTERVAL = re.compile(r"[qc=]*\(?b?n(?:[t,-]?|±|<q<)n\)?c?")
AFTER_ITS_ESTIMATE = re.compile(rf"[q=]*n,?(?:\((?:c[=,]?)?{_LIMITS}\)|c=?{_LIMITS}|c=?\({_LIMITS}\))")
LABELS_FIRST = re.compile(r"(?P<labels>l(?:,?l)*)(?P<amounts>n(?:,*n)*),*")
LABELS_LAST = re.compile(r"(?P<amounts>n(?:,*n)*)-?(?P<labels>l(?:,?l)*),*")
UNLABELLED = re.compile("(n,*)+")
SAID_TWICE = re.compile(r"n=+n|n\(n\)")
BETWEEN_LIMITS = re.compile("(?<=n)[t-](?=[nl])")
IDLE_IN_A_LIST = "qc=()"
TOTALS_WITHIN = {"rel_tol": 0.01, "abs_tol": 0.11}
"""Of a total of numbers that were rounded."""


class One(NamedTuple):
    amounts: Sequence[Token] = ()
    """The answer, and each time that it is said again, as in "0.25 (25%)"."""
    bracket: tuple[Token | None, Token | None] | None = None
    """What it is said to lie above, and below."""


class Several(NamedTuple):
    amounts: Sequence[Token]
    """In the order of the answer's own numbers."""
    is_labelled: bool = False


def _of_kind(tokens: Sequence[Token], found: re.Match[str], group: str, kind: str = NUMBER) -> list[Token]:
    return [token for token in tokens[found.start(group) : found.end(group)] if token.kind == kind]


def _bracket(kinds: str, ends: Sequence[Token]) -> tuple[Token | None, Token | None]:
    if len(ends) == 1:
        return (None, ends[0]) if kinds.startswith("<") else (ends[0], None)
    is_descending = kinds.startswith(("n>", "<"))
    if "<" not in kinds and ">" not in kinds:
        is_descending = ends[0].number > ends[1].number
    return (ends[1], ends[0]) if is_descending else (ends[0], ends[1])


def one_number(tokens: Sequence[Token]) -> One | None:
    """It may have its name, and beside it its interval and other quantities by their names."""
    kinds = kinds_of(tokens)
    found = ONE.fullmatch(kinds)
    if not found or (RIVAL in kinds and not found["name"]):
        return None
    if found["bracket"]:
        return None if found["limits"] else One(bracket=_bracket(found["bracket"], _of_kind(tokens, found, "bracket")))
    amounts = _of_kind(tokens, found, "amounts")
    if found["limits"]:
        # Two numbers without a name are its interval only if they lie on either side of it.
        low, high = _of_kind(tokens, found, "limits")
        if not low.number <= amounts[0].number <= high.number:
            return None
    return One(amounts)


def _interval(tokens: Sequence[Token]) -> Several | None:
    kinds = kinds_of(tokens)
    if AFTER_ITS_ESTIMATE.fullmatch(kinds):
        estimate, low, high = (token for token in tokens if token.kind == NUMBER)
        is_on_one_scale = estimate.phrasings == high.phrasings
        return Several([low, high]) if is_on_one_scale and low.number < estimate.number < high.number else None
    if not INTERVAL.fullmatch(kinds):
        return None
    first, second = (token for token in tokens if token.kind == NUMBER)
    if "±" not in kinds:
        return Several([first, second])
    # In "7.5 ± 6.7%", the sign is meant for both. In "0.075 ± 6.7%", it may not be.
    is_on_one_scale = first.is_percent == second.is_percent or (second.is_percent and abs(first.number) > 1)
    ends = (first.number - second.number, first.number + second.number)
    unit = second if second.is_percent or second.base else first
    return Several([unit._replace(number=end, as_typed=end) for end in ends]) if is_on_one_scale else None


def _adds_up(amounts: Sequence[Token], is_exact: bool) -> bool:
    found = sum(each.number for each in amounts[:-1])
    total = amounts[-1].number
    return found == total if is_exact else math.isclose(found, total, **TOTALS_WITHIN)


def _without_totals(amounts: Sequence[Token], answer: Answer) -> Sequence[Token]:
    """A table may be typed with a total after each row, and a row of totals at its foot. Each must add up."""
    size = len(answer.values)
    columns = answer.columns
    if not columns or len(amounts) not in (size + size // columns, size + size // columns + columns + 1):
        return amounts
    rows = [amounts[start : start + columns + 1] for start in range(0, len(amounts), columns + 1)]
    has_foot = len(rows) > size // columns
    lines = [*rows, *zip(*rows, strict=True)] if has_foot else rows
    is_exact = all(value.form == "count" for value in answer.values)
    if not all(_adds_up(line, is_exact) for line in lines):
        return amounts
    return [amount for row in rows[: size // columns] for amount in row[:-1]]


def _places(said: Sequence[str], facets: Sequence[Sequence[str]]) -> list[int]:
    """The numbers that these labels fit. A label that both a row and a column have is first taken for the row's."""
    in_order = [at for at, own in enumerate(facets) if tuple(own[: len(said)]) == tuple(said)]
    return in_order or [at for at, own in enumerate(facets) if all(said.count(one) <= own.count(one) for one in said)]


def _labelled(tokens: Sequence[Token], facets: Sequence[Sequence[str]]) -> Several | None:
    """A row's label holds until the next: "Ate: Ill 86, Well 44"."""
    kinds = kinds_of(tokens)
    pattern = LABELS_FIRST if kinds.startswith(LABEL) else LABELS_LAST
    groups = list(pattern.finditer(kinds))
    if "".join(found[0] for found in groups) != kinds:
        return None
    placed: dict[int, Token] = {}
    before: list[str] = []
    for found in groups:
        said = [facet for token in _of_kind(tokens, found, "labels", LABEL) for facet in token.facets]
        amounts = _of_kind(tokens, found, "amounts")
        if len(_places(said, facets)) > len(amounts):
            said = [*before[: -len(said)], *said]
        places = _places(said, facets)
        if len(places) != len(amounts) or placed.keys() & set(places):
            return None
        placed |= zip(places, amounts, strict=True)
        before = said
    return Several([placed[at] for at in sorted(placed)], True) if len(placed) == len(facets) else None


def has_limits(facets: Sequence[Sequence[str]]) -> bool:
    return any("lower limit" in own for own in facets)


def several_numbers(tokens: Sequence[Token], facets: Sequence[Sequence[str]], answer: Answer) -> Several | None:
    """`facets` has the labels of each number that is wanted. Either all of them are labelled, or none."""
    kinds = kinds_of(tokens)
    if answer.is_interval and LABEL not in kinds:
        return _interval(tokens)
    if SAID_TWICE.search(kinds):
        return None
    if has_limits(facets):
        kinds = BETWEEN_LIMITS.sub(",", kinds)
    kept = [token._replace(kind=kind) for token, kind in zip(tokens, kinds, strict=True) if kind not in IDLE_IN_A_LIST]
    if LABEL in kinds:
        return _labelled(kept, facets)
    if not UNLABELLED.fullmatch(kinds_of(kept)):
        return None
    amounts = _without_totals([token for token in kept if token.kind == NUMBER], answer)
    return Several(amounts) if len(amounts) == len(facets) else None
