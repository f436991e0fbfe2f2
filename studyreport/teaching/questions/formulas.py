"""The arithmetic of an instructor's own question. It is parsed and never run: only these signs and functions exist."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache

from studyreport.errors import quote
from studyreport.teaching.questions.refusal import Refusal
from studyreport.working.expression import Constant, Expression, choose, exp, larger, ln, smaller, sqrt

LONGEST = 500
_LARGEST_POWER = 1000
_MOST_CHOSEN_FROM = 1000
_LARGEST = 1e300
_SIGNS: dict[type, Callable[[Expression, Expression], Expression]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS: dict[str, tuple[Callable[..., Expression], int]] = {
    "sqrt": (sqrt, 1),
    "ln": (ln, 1),
    "exp": (exp, 1),
    "abs": (abs, 1),
    "min": (smaller, 2),
    "max": (larger, 2),
    "C": (choose, 2),
}
_MEND = f"Use numbers, names, + - * / ^, brackets, and {', '.join(_FUNCTIONS)}. Put a name with spaces in quotes."


@lru_cache(maxsize=256)
def _tree(formula: str) -> ast.expr:
    text = re.sub(r"\{\{([^{}'\\]*)\}\}", r"'\1'", " ".join(formula.split()))
    pieces = re.split("""('[^']*'|"[^"]*")""", text)
    pieces[::2] = (piece.translate(str.maketrans({"^": "**", "×": "*", "−": "-", "÷": "/"})) for piece in pieces[::2])
    try:
        return ast.parse("".join(pieces), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Refusal("this formula cannot be read", _MEND) from None


def _name(node: ast.expr) -> str | None:
    match node:
        case ast.Name(id=name) | ast.Constant(value=str(name)):
            return name.strip()
        case ast.Attribute(value=stem, attr=part) if _name(stem):
            return f"{_name(stem)}.{part}"
    return None


def _operands(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool) and abs(number) < _LARGEST:
            return []
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _SIGNS:
            return [left, right]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return [operand]
        case ast.Call(func=ast.Name(id=name), args=given, keywords=[]) if name in _FUNCTIONS:
            if len(given) == _FUNCTIONS[name][1]:
                return given
        case ast.Tuple():
            raise Refusal("a formula cannot hold this comma", "Write 10000 for 10,000, and 0.5 for 0,5.")
    raise Refusal(f"a formula cannot hold {quote(ast.unparse(node))}", _MEND)


def names_in_formula(formula: str) -> list[str]:
    """Raises `Refusal` if it holds anything but arithmetic."""

    def names(node: ast.expr) -> Iterator[str]:
        if name := _name(node):
            yield name
        else:
            yield from (name for operand in _operands(node) for name in names(operand))

    return list(names(_tree(formula)))


def _whole(expression: Expression) -> Expression:
    value = expression.value
    if value != int(value) or not 0 <= value <= _MOST_CHOSEN_FROM:
        raise ValueError
    return expression if isinstance(value, int) else Constant(int(value))


def _built(node: ast.expr, named: Callable[[str], Expression]) -> Expression:
    if name := _name(node):
        return named(name)
    operands = [_built(operand, named) for operand in _operands(node)]
    match node:
        case ast.BinOp(op=ast.Pow()) if abs(float(operands[1].value)) > _LARGEST_POWER:
            raise OverflowError
        case ast.BinOp(op=sign):
            found = _SIGNS[type(sign)](*operands)
        case ast.UnaryOp(operand=ast.Constant(value=int() | float() as number)):
            found = Constant(-number)
        case ast.UnaryOp():
            found = -1 * operands[0]
        case ast.Call(func=ast.Name(id=function)):
            found = _FUNCTIONS[function][0](*(map(_whole, operands) if function == "C" else operands))
        case _:
            found = Constant(ast.literal_eval(node))
    if not isinstance(found.value, int | float | Fraction) or not abs(float(found.value)) < _LARGEST:
        raise OverflowError
    return found


def expression_of(formula: str, named: Callable[[str], Expression]) -> Expression | None:
    """None where these numbers give it no value, as when it divides by 0."""
    try:
        found = _built(_tree(formula), named)
    except (ArithmeticError, TypeError, ValueError):
        return None
    return found if math.isfinite(found.value) else None
