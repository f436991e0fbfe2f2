"""Prints a formula as plain text: in symbols, or as arithmetic that a program can redo."""

import re
from functools import lru_cache

from studyreport.working.expression import Expression, Operation, Quantity, Series
from studyreport.working.numbers import exact, plain
from studyreport.working.substitution import Operands

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = frozenset("−+/^")
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


@lru_cache(maxsize=1024)
def notation_text(notation: str) -> str:
    """`p_1` as `p1`, `OR_{MH}` as `OR_MH`."""
    return re.sub(r"_(?=\d)", "", notation.replace("{", "").replace("}", ""))


def formula_text(expression: Expression, operands: Operands | None = None) -> str:
    return _text(expression, operands)[0]


def _text(expression: Expression, operands: Operands | None) -> tuple[str, int]:
    """The text, and how tightly it holds together."""

    def part(operand: Expression, at_least: int) -> str:
        text, binding = _text(operand, operands)
        return text if binding >= at_least else f"({text})"

    if isinstance(expression, Quantity) and operands is None:
        name = notation_text(expression.name)
        return name, _ATOM if _SIGNS.isdisjoint(name) else _SUM
    if not isinstance(expression, Operation):
        shown = operands[expression] if operands and isinstance(expression, Quantity) else exact(expression.value)
        return plain(shown), _SUM if shown < 0 else _ATOM
    if isinstance(expression, Series) and operands is None:
        return f"sum({part(expression.general, _SUM)})", _ATOM
    symbol = expression.operator
    first, *rest = expression.operands
    if symbol not in _BINDING:
        return f"{symbol}({', '.join(part(operand, _SUM) for operand in expression.operands)})", _ATOM
    if symbol == "^":
        return f"{part(first, _ATOM)}^{part(rest[0], _ATOM)}", _POWER
    binding = _BINDING[symbol]
    return f" {symbol} ".join([part(first, binding), *(part(operand, binding + 1) for operand in rest)]), binding
