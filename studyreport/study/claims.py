"""`expect`: what the author says the results are. Here it is read; `report.claims` checks it."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal

from studyreport.labels import folded
from studyreport.study.nodes import Entries, Faults, Items, Node, children, describe
from studyreport.study.values import number_in
from studyreport.study.variables import text_of
from studyreport.study.whole import Claim

_COMPARISON = re.compile(r"(<=|>=|<|>|=|)\s*(.*)")
_NOT_NUMBERS = ("significant", "findings", "no_findings", "test", "measure")


def number_claimed(text: str) -> tuple[str, Decimal] | None:
    """The relation, and the number with the digits that were written."""
    match = _COMPARISON.fullmatch(text.replace("≤", "<=").replace("≥", ">="))
    relation, written = match.groups() if match else ("", "")
    if folded(written) in ("inf", ".inf", "∞"):
        return relation or "=", Decimal("Infinity")
    number = number_in(written.removesuffix("%"))
    if number is None or not -400 < number.adjusted() < 400:
        return None
    return relation or "=", number.scaleb(-2) if written.endswith("%") else number


def _flattened(name: str, key: Node, node: Node) -> Iterator[tuple[str, Node, Node]]:
    """`a: {b: 1}` is `a.b: 1`, and a pair of numbers is a lower and an upper limit."""
    if isinstance(node, Entries):
        for part, inner in node.keys.items():
            yield from _flattened(f"{name}.{folded(part)}".lstrip("."), inner, node.values[part])
    elif isinstance(node, Items) and len(node.items) == 2 and name.rpartition(".")[2] not in _NOT_NUMBERS:
        stem = re.sub(r"(^|\.)(interval|limits|ci)$", "", name)
        ends = zip(("lower", "upper"), node.items, strict=True)
        yield from ((f"{stem}.{end}".lstrip("."), key, item) for end, item in ends)
    else:
        yield name, key, node


def read_claims(
    node: Node | None,
    faults: Faults,
    objection: Callable[[str, str], tuple[str, str] | None],
    own: Callable[[str], str | None],
) -> list[Claim]:
    """`own` gives a claim's name within this table, or None if it is about another."""
    claims = []
    for written, key, value in _flattened("", node, node) if isinstance(node, Entries) else ():
        if (name := own(written)) is None:
            continue
        is_list = name.endswith("findings") and isinstance(value, Items)
        for item in (children(value) or [value]) if is_list else [value]:
            text = text_of(item)
            if name not in _NOT_NUMBERS and number_claimed(text) is None:
                mend = 'Write a number with the digits that you claim, or a bound in quotes, such as "< 0.05".'
                faults.add(item, f"a claim about '{name}' cannot be {describe(item)}", mend)
            elif found := objection(name, text):
                faults.add(item if name in _NOT_NUMBERS else key, *found)
            else:
                claims.append(Claim(name, text, faults.at(item, "", "")))
    return claims
