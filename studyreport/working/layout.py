"""Sets a formula in two dimensions. Brackets and multiplication signs are decided here, once, for every format."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from studyreport.working.expression import Call, Expression, Operation, Quantity, Series
from studyreport.working.numbers import exact, typeset
from studyreport.working.substitution import Operands

Kind = Literal["number", "variable", "word", "operator", "sub", "sup", "fraction", "root", "fence", "choose"]


class Piece(NamedTuple):
    """An atom with `text`, or a structure with `parts`. `sub` and `sup` attach to the piece before them."""

    kind: Kind
    text: str = ""
    parts: tuple["Row", ...] = ()


Row = tuple[Piece, ...]

_SIGNS = {"+": "+", "-": "−", "*": "×"}
_TOKEN = re.compile(
    r"(?P<script>[_^])(?:\{(?P<group>[^}]*)\}|(?P<single>.))"
    r"|\s(?P<operator>[=+−×<>≤≥≠|])\s"
    r"|(?P<number>\d[\d.]*)"
    r"|(?P<word>[A-Za-z]{2,})"
    r"|(?P<variable>[A-Za-zα-ω][\u0300-\u036f]?)"
    r"|(?P<other>.)"
)


@lru_cache(maxsize=1024)
def notation(text: str) -> Row:
    """Reads notation such as `SE(ln RR)` or `P(χ^2_1 ≥ 3.84)`: a lone letter is a variable, several are a word."""
    pieces = []
    for match in _TOKEN.finditer(text):
        if match["script"]:
            script = notation(match["group"] or match["single"] or "")
            pieces.append(Piece("sub" if match["script"] == "_" else "sup", parts=(script,)))
        elif match["operator"]:
            pieces.append(Piece("operator", match["operator"]))
        elif match["variable"]:
            pieces.append(Piece("variable", match[0]))
        else:
            pieces.append(Piece("number" if match["number"] else "word", match[0]))
    return tuple(pieces)


def number_notation(shown: Decimal) -> str:
    digits, power = typeset(shown)
    return f"{digits} × 10^{{{power}}}" if power else digits


def number(shown: Decimal) -> Row:
    digits, power = typeset(shown)
    if not power:
        return (Piece("number", digits),)
    return Piece("number", f"{digits}\u00a0×\u00a010"), Piece("sup", parts=((Piece("number", power),),))


def layout(expression: Expression, operands: Operands | None = None) -> Row:
    """The formula in symbols or, given operands, with the numbers put in."""
    if isinstance(expression, Quantity):
        return notation(expression.name) if operands is None else number(operands[expression])
    if not isinstance(expression, Operation):
        return number(exact(expression.value))
    if isinstance(expression, Series) and operands is None:
        return Piece("word", "Σ\u2009"), *_as_factor(layout(expression.general))
    rows = [layout(operand, operands) for operand in expression.operands]
    if isinstance(expression, Call):
        return _in_notation(expression.called.notation, rows)
    match expression.operator:
        case "+":
            return _joined([rows[0], *map(_after_sign, rows[1:])], Piece("operator", "+"))
        case "-":
            return *rows[0], Piece("operator", "−"), *_as_factor(rows[1])
        case "*":
            return _product(_as_factor(rows[0], leading=True), _as_factor(rows[1]), symbolic=operands is None)
        case "/":
            return (Piece("fraction", parts=tuple(map(_on_one_line, rows))),)
        case "^":
            return *_as_base(rows[0]), Piece("sup", parts=(_on_one_line(rows[1]),))
        case "sqrt":
            return (Piece("root", parts=tuple(rows)),)
        case "abs":
            return (Piece("fence", "||", tuple(rows)),)
        case "C":
            return (Piece("choose", parts=tuple(rows)),)
        case name:
            return Piece("word", name), *_bracketed(_joined(rows, Piece("word", ", ")))


def _in_notation(pattern: str, rows: list[Row]) -> Row:
    """An operand that nothing opens, as that of a factorial, may need brackets."""
    found: list[Piece] = []
    for at, text in enumerate(re.split(r"#(\d)", pattern)):
        if at % 2:
            found += rows[int(text)] if found else _as_base(rows[int(text)])
        else:
            found += notation(text)
    return tuple(found)


def row_text(row: Row) -> str:
    """On one line, for a reader that cannot set it."""
    return "".join(map(_piece_text, row))


def _piece_text(piece: Piece) -> str:
    parts = [row_text(part) if len(part) == 1 else f"({row_text(part)})" for part in piece.parts]
    match piece.kind:
        case "operator":
            return f" {piece.text} "
        case "sub" | "sup" | "root":
            return {"sub": "_", "sup": "^", "root": "√"}[piece.kind] + parts[0]
        case "fraction" | "choose":
            return ("/" if piece.kind == "fraction" else " choose ").join(parts)
        case "fence":
            return row_text(piece.parts[0]).join(piece.text)
    return piece.text


def is_tall(row: Row) -> bool:
    return any(
        piece.kind in ("fraction", "choose") or (piece.kind in ("root", "fence") and is_tall(piece.parts[0]))
        for piece in row
    )


def width(row: Row) -> float:
    """About how many digits wide the row is."""
    total = 0.0
    for kind, text, parts in row:
        inner = max(map(width, parts)) if parts else 0
        total += 0.7 * inner if kind in ("sub", "sup") else len(text) + inner
        total += 1.2 if kind in ("operator", "fraction", "root", "choose") else 0
    return total


def _joined(rows: list[Row], separator: Piece) -> Row:
    return (*rows[0], *(piece for row in rows[1:] for piece in (separator, *row)))


def _bracketed(row: Row) -> Row:
    return (Piece("fence", "()", (row,)),)


def _is_negative(row: Row) -> bool:
    return row[0].text.startswith("−")


def _after_sign(row: Row) -> Row:
    return _bracketed(row) if _is_negative(row) else row


def _as_factor(row: Row, leading: bool = False) -> Row:
    is_sum = any(piece.kind == "operator" and piece.text in "+−" for piece in row)
    # Without brackets, a Σ on the left would seem to take in the factor on its right.
    is_series = leading and row[0].text.startswith("Σ")
    return _bracketed(row) if is_sum or is_series or (_is_negative(row) and not leading) else row


def _as_base(row: Row) -> Row:
    is_atom = row[0].kind not in ("fraction", "root") and all(piece.kind == "sub" for piece in row[1:])
    return row if is_atom and not _is_negative(row) else _bracketed(row)


def _as_divisor(row: Row) -> Row:
    return row if all(piece.kind in ("sub", "sup") for piece in row[1:]) and not _is_negative(row) else _bracketed(row)


def _product(left: Row, right: Row, symbolic: bool) -> Row:
    """`ad` and `n(n − 1)` need no sign; numbers, words and fractions do."""
    last = next(piece for piece in reversed(left) if piece.kind not in ("sub", "sup"))
    follows_word = len(left) > 1 and left[0].kind == "word"
    if symbolic and not follows_word and last.kind in ("variable", "number", "fence") and _starts_bare(right):
        return *left, *right
    return *left, Piece("operator", _SIGNS["*"]), *right


def _starts_bare(row: Row) -> bool:
    return row[0].kind == "variable" or (row[0].kind == "fence" and row[0].text == "()")


def _on_one_line(row: Row) -> Row:
    """A fraction inside another, or in an exponent, is easier to read with a slash."""
    flat: list[Piece] = []
    for piece in row:
        if piece.kind == "fraction":
            top, bottom = piece.parts
            flat += [*_as_factor(top, leading=True), Piece("word", "/"), *_as_divisor(bottom)]
        else:
            flat.append(Piece(piece.kind, piece.text, tuple(map(_on_one_line, piece.parts))) if piece.parts else piece)
    return tuple(flat)
