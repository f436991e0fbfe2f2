"""Text and formulas as Typst code. Every character of a text goes into a string, so none is read as markup.

The functions `fit`, `mono` and `tall` are the template's.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from studyreport.document.blocks import Bullets, Cell, Formula, Line
from studyreport.document.widths import has_long_word
from studyreport.language.wording import Span, Text
from studyreport.render.bidi import anchored
from studyreport.render.lines import broken, rows_of
from studyreport.working.layout import Piece, Row, is_tall, width
from studyreport.working.symbols import ACCENTS

ROOM = 60
"""For a line of working, in digits."""
_ESCAPED = re.compile(r'[\\"\x00-\x1f\x7f-\x9f\u2028\u2029]')
_UNPRINTABLE = re.compile(r"[\ud800-\udfff\ufffe\uffff]")
_FUNCTIONS = {"i": "emph", "b": "strong", "sub": "sub", "sup": "super", "code": "mono"}
_RELATIONS = "=<>≤≥≠|≈"
_LONGEST_WORD = 40
_LONGEST_IN_CELL = 12
_PIECE = 4


class Code(str):
    """Goes into the template as it is. Any other text becomes a string."""


def _string(text: str) -> str:
    escaped = _ESCAPED.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", _UNPRINTABLE.sub("", text))
    return f'"{escaped}"'


def value(given: object) -> str:
    """What the template prints for `{{ given }}`."""
    if isinstance(given, Code):
        return given
    if isinstance(given, bool | int | float):
        return str(round(given, 4) if isinstance(given, float) else given).lower()
    if isinstance(given, list | tuple):
        return f"({''.join(f'{value(item)},' for item in given)})"
    return "none" if given is None else _string(str(given))


def _breakable(words: str, longest: int) -> str:
    """An empty box lets a line end inside a long word, and adds no character to the text."""
    if len(words) <= longest:
        return _string(words)
    parts = re.split(rf"(\S{{{longest + 1},}})", words)
    for index in range(1, len(parts), 2):
        pieces = (parts[index][start : start + _PIECE] for start in range(0, len(parts[index]), _PIECE))
        parts[index] = ";box();".join(map(_string, pieces))
    parts[::2] = map(_string, parts[::2])
    return parts[0] if len(parts) == 1 else f"{{{';'.join(parts)}}}"


def _span(span: Span, longest: int) -> str:
    if span.note:
        code = f"footnote({text(span.note)})"
    elif "math" in span.styles:
        code = f"${_row(span.row)}$"
    else:
        code = _breakable(re.sub(r"[ \t\r\n]+", " ", span.text), longest)
    for style, function in _FUNCTIONS.items():
        code = f"{function}({code})" if style in span.styles else code
    return f"link({_string(span.link)},{code})" if span.link else code


@lru_cache(maxsize=4096)
def text(spans: Text, longest: int = _LONGEST_WORD) -> Code:
    parts = []
    spans = spans and (spans[0]._replace(text=anchored(spans[0].text)), *spans[1:])
    for is_whole, run in groupby(spans, key=lambda span: "nobr" in span.styles):
        joined = ";".join(_span(span, longest) for span in run)
        parts.append(f"box({{{joined}}})" if is_whole else joined)
    return Code(f"{{{';'.join(parts)}}}" if parts else "none")


def cell(given: Cell) -> Code:
    if not isinstance(given.content, Formula):
        return text(given.content, _LONGEST_IN_CELL if has_long_word(given) else _LONGEST_WORD)
    row = given.content.row
    return Code(_string(row[0].text)) if len(row) == 1 and row[0].kind == "number" else formula(row)


def formula(row: Row) -> Code:
    return Code(f"tall($display({_row(row)})$)" if is_tall(row) else f"box(${_row(row)}$)")


def item(entry: tuple[Text, Sequence[Bullets]]) -> Code:
    """An item of a list, with the lists within it."""
    words, inner = entry
    lists = []
    for each in inner:
        opening = f"enum(start:{each.start}," if each.role == "numbered" else "list("
        lists.append(f"{opening}..{value(list(map(item, each.entries)))})")
    return Code(f"{{{';'.join([text(words), *lists])}}}") if inner else text(words)


def rows(line: Line) -> list[Code]:
    """What stands to the right of a line's name, a row each."""
    found = []
    for forms in rows_of(line, ROOM):
        relation, form, is_result = forms[-1]
        lead = "".join(f"{_operator(sign)}{_row(earlier)}" for sign, earlier, _ in forms[:-1])
        if is_result:
            remark = f'", "{_row(line.remark)}' if line.remark else ""
            found.append(f"$display({lead}{_operator(relation)}#strong(${_row(form)}$);{remark})$")
            continue
        for index, part in enumerate(broken(form, ROOM)):
            code = f"$display({'quad' if index else lead + _operator(relation)}#[];{_row(part, ROOM - 6)})$"
            found.append(f"fit({code})" if width(part) > ROOM - 10 else code)
    return list(map(Code, found))


def _operator(sign: str) -> str:
    return f'class("{"relation" if sign in _RELATIONS else "binary"}",{_string(sign)})'


def _row(row: Row, room: int = 1000) -> str:
    """No space is written between the parts, since Typst would keep one beside a string."""
    parts: list[str] = []
    for piece in row:
        if piece.kind in ("sub", "sup"):
            side = "br" if piece.kind == "sub" else "tr"
            parts.append(f"attach({parts.pop() if parts else _string('')},{side}:{_row(piece.parts[0])})")
        else:
            parts.append(_piece(piece, room))
    return "".join(parts) or '""'


def _stacked(row: Row, room: int) -> str:
    """A sum that is too wide for a line, within a root, a fraction or brackets."""
    if width(row) <= room or len(parts := broken(row, room)) == 1:
        return _row(row, room)
    lines = ",".join(f"display(#[];{_row(part, room)})" for part in parts)
    return f"vec(delim:#none,align:#left,{lines})"


@lru_cache(maxsize=8192)
def _piece(piece: Piece, room: int) -> str:
    parts = [_stacked(part, room) for part in piece.parts]
    match piece.kind:
        case "variable" if piece.text[0].isascii():
            return f"#emph({_string(piece.text)});"
        case "variable" if piece.text[-1] in ACCENTS:
            # The font places an accent over a Latin letter, but not over a Greek one.
            return f"#math.accent({_string(piece.text[:-1])},{_string(piece.text[-1])});"
        case "operator":
            return _operator(piece.text)
        case "fraction":
            top, bottom = (f"display({part})" for part in parts) if any(map(is_tall, piece.parts)) else parts
            return f"frac({top},{bottom})"
        case "choose":
            return f"binom({parts[0]},{parts[1]})"
        case "root":
            return f"sqrt({parts[0]})"
        case "fence":
            return f"lr(({parts[0]}))" if piece.text == "()" else f"abs({parts[0]})"
    return _string(piece.text)
