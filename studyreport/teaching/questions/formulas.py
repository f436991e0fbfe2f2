"""The arithmetic of an instructor's own question. It is parsed and never run: only these signs and functions exist."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from studyreport.errors import nearest, quote
from studyreport.teaching.questions.functions import AREAS, FUNCTIONS, Area, Calculation, Signature
from studyreport.teaching.questions.refusal import Refusal
from studyreport.working.expression import Constant, Expression
from studyreport.working.numbers import Number

LONGEST = 500
_LARGEST_POWER = 1000
_LARGEST = 1e300
_SIGNS: dict[type, Callable[[Expression, Expression], Expression]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_RELATIONS: dict[type, Callable[[float, float], bool]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_SPELLINGS = str.maketrans({"^": "**", "×": "*", "−": "-", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="})
_RENAMED = {r"\blower\.tail\b": "lower_tail", r"\blambda(?= ?=[^=])": "lambda_", r"\blambda\b": "'lambda'"}
"""Python's parser cannot read R's names as they are."""
_MEND = f"Use numbers, names, + - * / ^, brackets, and {', '.join(FUNCTIONS)}. Put a name with spaces in quotes."
_AS_A_CONDITION = "Compare with < <= > >= == or !=, and join with 'and' or 'or', as in: cut > mu and sd < 20"
Named = Callable[[str], Expression]


@lru_cache(maxsize=256)
def _tree(formula: str) -> ast.expr:
    text = re.sub(r"\{\{([^{}'\\]*)\}\}", r"'\1'", " ".join(formula.split()))
    pieces = re.split("""('[^']*'|"[^"]*")""", text)
    for at in range(0, len(pieces), 2):
        pieces[at] = pieces[at].translate(_SPELLINGS)
        for pattern, name in _RENAMED.items():
            pieces[at] = re.sub(pattern, name, pieces[at])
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


class _Arguments(NamedTuple):
    signature: Signature
    operands: list[ast.expr]
    is_lower: bool


def _signature(name: str) -> Signature:
    if name in FUNCTIONS:
        return FUNCTIONS[name]
    if name == "log":
        raise Refusal("'log' could be to either base", "Write ln or log10.")
    guess = nearest(name, FUNCTIONS)
    raise Refusal(f"a formula cannot hold {quote(name)}", f"Did you mean {quote(guess)}?" if guess else _MEND)


def _arguments(name: str, call: ast.Call) -> _Arguments:
    signature = _signature(name)
    wanted = signature.arguments
    named = {(each.arg or "").removesuffix("_"): each.value for each in call.keywords}
    tail = ast.unparse(named.pop("lower_tail")).lower() if signature.has_tails and "lower_tail" in named else "true"
    given = dict(zip([each for each in wanted if each not in named], call.args, strict=False)) | named
    whole = {key: ast.Constant(value) for key, value in signature.defaults.items()} | given
    if whole.keys() != set(wanted) or len(call.args) + len(named) > len(given):
        raise Refusal(f"a formula cannot hold {quote(ast.unparse(call))}", f"Write {name}({', '.join(wanted)}).")
    if tail not in ("true", "false"):
        raise Refusal("'lower.tail' is TRUE or FALSE", "Write lower.tail = FALSE for the area above.")
    return _Arguments(signature, [whole[key] for key in wanted], tail == "true")


def _operands(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool) and abs(number) < _LARGEST:
            return []
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _SIGNS:
            return [left, right]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return [operand]
        case ast.Call(func=ast.Name(id=name)):
            return _arguments(name, node).operands
        case ast.Tuple():
            raise Refusal("a formula cannot hold this comma", "Write 10000 for 10,000, and 0.5 for 0,5.")
    raise Refusal(f"a formula cannot hold {quote(ast.unparse(node))}", _MEND)


def _names(node: ast.expr) -> Iterator[str]:
    if name := _name(node):
        yield name
    else:
        yield from (name for operand in _operands(node) for name in _names(operand))


def names_in_formula(formula: str) -> list[str]:
    """Raises `Refusal` if it holds anything but arithmetic."""
    return list(_names(_tree(formula)))


def _function_of(node: ast.expr) -> str:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""


class _Builder(NamedTuple):
    named: Named
    work: Calculation

    def call(self, node: ast.Call, is_turned: bool = False) -> Expression:
        signature, operands, is_lower = _arguments(_function_of(node), node)
        tail = [is_lower != is_turned] if signature.has_tails else []
        return signature.build(self.work, *map(self.built, operands), *tail)

    def between(self, node: ast.BinOp) -> Expression:
        """Two areas on the same side make one, which is what is drawn."""
        found = self.built(node.left) - self.built(node.right)
        first, second = self.work.areas[-2:]
        ends = sorted(filter(math.isfinite, (*first[:2], *second[:2])))
        if found.value > 0 and math.isinf(first.start) == math.isinf(second.start):
            self.work.areas[-2:] = [Area(ends[0], ends[1], float(found.value))]
        return found

    def unchecked(self, node: ast.expr) -> Expression:
        match node:
            case ast.BinOp(left=ast.Constant(value=1), op=ast.Sub(), right=ast.Call() as call) if (
                _function_of(call) in AREAS
            ):
                return self.call(call, is_turned=True)
            case ast.BinOp(op=ast.Sub()) if _function_of(node.left) == _function_of(node.right) == "pnorm":
                return self.between(node)
            case ast.BinOp(op=sign):
                left, right = map(self.built, _operands(node))
                if isinstance(sign, ast.Pow) and abs(float(right.value)) > _LARGEST_POWER:
                    raise OverflowError
                return _SIGNS[type(sign)](left, right)
            case ast.UnaryOp(operand=ast.Constant(value=int() | float() as number)):
                return Constant(-number)
            case ast.UnaryOp(operand=operand):
                return -1 * self.built(operand)
            case ast.Call():
                return self.call(node)
        return Constant(ast.literal_eval(node))

    def built(self, node: ast.expr) -> Expression:
        if name := _name(node):
            return self.named(name)
        found = self.unchecked(node)
        if not isinstance(found.value, int | float | Fraction) or not abs(float(found.value)) < _LARGEST:
            raise OverflowError
        return found


def _value(node: ast.expr, named: Named, work: Calculation) -> Expression | None:
    try:
        found = _Builder(named, work).built(node)
    except (ArithmeticError, TypeError, ValueError):
        return None
    return found if math.isfinite(found.value) else None


def expression_of(formula: str, named: Named, work: Calculation) -> Expression | None:
    """None where these numbers give it no value, as when it divides by 0. What it looks up goes into `work`."""
    return _value(_tree(formula), named, work)


def _sides(node: ast.expr) -> list[ast.expr]:
    """The formulas that a condition compares."""
    match node:
        case ast.BoolOp(values=parts):
            return [side for part in parts for side in _sides(part)]
        case ast.Compare(left=left, ops=relations, comparators=rest) if set(map(type, relations)) <= _RELATIONS.keys():
            return [left, *rest]
    raise Refusal(f"{quote(ast.unparse(node))} is not a condition", _AS_A_CONDITION)


def names_in_condition(condition: str) -> list[str]:
    """Raises `Refusal` unless it compares formulas."""
    try:
        tree = _tree(condition)
    except Refusal:
        raise Refusal("this condition cannot be read", _AS_A_CONDITION) from None
    return [name for side in _sides(tree) for name in _names(side)]


def _steady(value: Number) -> float:
    """So that the last bits of a root or a logarithm decide nothing."""
    return float(f"{float(value):.12g}")


def _holds(node: ast.expr, named: Named) -> bool:
    if isinstance(node, ast.BoolOp):
        enough = all if isinstance(node.op, ast.And) else any
        return enough(_holds(part, named) for part in node.values)
    assert isinstance(node, ast.Compare)
    sides = [_value(side, named, Calculation()) for side in _sides(node)]
    values = [_steady(side.value) for side in sides if side]
    compared = zip(node.ops, pairwise(values), strict=False)
    return len(values) == len(sides) and all(_RELATIONS[type(relation)](*pair) for relation, pair in compared)


def holds(condition: str, named: Named) -> bool:
    """A comparison with a formula that has no value does not."""
    return _holds(_tree(condition), named)
