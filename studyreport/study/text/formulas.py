"""An author's TeX as the rows that our own formulas are set from, so that every format shows it and none obeys it."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from studyreport.errors import quote
from studyreport.study import limits
from studyreport.study.text.files import Unusable
from studyreport.study.text.markup import MARK
from studyreport.working.layout import Piece, Row
from studyreport.working.symbols import ACCENTS, can_be_set

_OPERATORS = "=+−×<>≤≥≠±≈∼·→∈|∝÷∩∪"
_SAME = str.maketrans(
    {"∑": "Σ", "∏": "Π", "-": "−", "∣": "|", "⋅": "·", "~": "∼", "⩽": "≤", "⩾": "≥", "∗": "*", "∘": "°"}
)
_OVER = {"^": "\u0302", "¯": "\u0304", "―": "\u0304", "~": "\u0303"}
_SCRIPTS = {
    "msub": ("sub",),
    "msup": ("sup",),
    "msubsup": ("sub", "sup"),
    "munder": ("sub",),
    "mover": ("sup",),
    "munderover": ("sub", "sup"),
}
_THIN_SPACE = "\u2009"
_WHAT_WORKS = (
    r"Formulas take letters, Greek, ^ and _, \frac, \sqrt, \sum, \binom, \hat, \bar, \text and the usual signs."
    "\nFor a dollar sign, write \\$."
)


def _refusal(what: str) -> Unusable:
    return Unusable(f"this formula cannot be set: {what}", _WHAT_WORKS)


@lru_cache(maxsize=256)
def read_formula(tex: str) -> Row:
    from latex2mathml.converter import convert_to_element

    if len(tex) > limits.FORMULA_LENGTH:
        raise _refusal(f"it is over the limit of {limits.FORMULA_LENGTH:,} characters")
    signs = re.sub(r"\\.", "", tex)
    if signs.count("{") != signs.count("}"):
        raise _refusal("its braces do not match")
    if found := re.search(r"\\(\\|begin|def|(re)?newcommand|href)(?![a-z])", tex):
        raise _refusal(f"it has {found[0]}")
    # A bare % would be taken for the start of a comment.
    tex = re.sub(rf"{MARK}\d+{MARK}", lambda mark: rf"\text{{{mark[0]}}}", re.sub(r"(?<!\\)%", r"\\%", tex))
    tex = re.sub(r"\d+(\{,\}\d{3})+", lambda number: rf"\text{{{number[0].replace('{,}', ',')}}}", tex)
    try:
        root = convert_to_element(tex)
    except Exception:  # The library has a dozen kinds, with no common base.
        raise _refusal("it is not complete") from None
    try:
        row = _row(list(root))
    except (ValueError, RecursionError):
        raise _refusal("it is not complete") from None
    if not row:
        raise _refusal("it is empty")
    return row


def _text(element: Element) -> str:
    text = unescape(element.text or "")
    text = re.sub(r"\\([%&#_{}])", r"\1", text).replace("\u00a0", " ")
    if command := re.search(r"\\[A-Za-z]+", text):
        raise _refusal(f"{command[0]} is not known")
    # Bold and script letters become plain ones, but ² stays a square.
    text = "".join(unicodedata.normalize("NFKC", char) if char.isalpha() else char for char in text)
    text = text if element.tag == "mtext" else text.translate(_SAME)
    if odd := next((char for char in text if char != MARK and not can_be_set(char)), None):
        raise _refusal(f"it has the sign {quote(odd)}")
    return text


def _row(elements: Sequence[Element]) -> Row:
    if len(elements) > 2 and elements[0].get("fence") and elements[-1].get("fence"):
        fences = _text(elements[0]) + _text(elements[-1])
        if fences in ("()", "||"):
            return (Piece("fence", fences, (_row(elements[1:-1]),)),)
    pieces: list[Piece] = []
    for element in _without_brackets_of_binomials(elements):
        own = _pieces(element)
        if own and pieces and _is_a_function(pieces) and own[0].kind in ("variable", "number"):
            pieces.append(Piece("word", _THIN_SPACE))
        is_sign = not pieces or pieces[-1].kind == "operator" or pieces[-1].text[:1] in ("(", "[", ",")
        pieces += (
            [own[0]._replace(kind="word"), *own[1:]] if own and is_sign and own[0].text in ("−", "+", "±") else own
        )
    return tuple(pieces)


def _is_a_function(before: Sequence[Piece]) -> bool:
    last = next((piece for piece in reversed(before) if piece.kind not in ("sub", "sup")), before[0])
    return last.kind == "word" and (last.text == "Σ" or (len(last.text) > 1 and last.text.isalpha()))


def _is_binomial(element: Element) -> bool:
    return element.tag == "mfrac" and element.get("linethickness") == "0"


def _without_brackets_of_binomials(elements: Sequence[Element]) -> list[Element]:
    beside = {near for at, each in enumerate(elements) if _is_binomial(each) for near in (at - 1, at + 1)}
    return [each for at, each in enumerate(elements) if at not in beside or each.tag != "mo"]


def _atom(element: Element) -> Row:
    text = _text(element)
    if element.tag == "mn":
        return (Piece("number", text),)
    if element.tag != "mtext" and len(text) == 1 and text in _OPERATORS:
        return (Piece("word" if text == "|" and element.text != "&#x02223;" else "operator", text),)
    is_variable = element.tag == "mi" and len(text) == 1 and text.isalpha() and element.get("mathvariant") != "normal"
    return (Piece("variable" if is_variable else "word", ", " if text == "," else text),) if text else ()


def _pieces(element: Element) -> Row:
    tag = element.tag
    if tag in ("mi", "mn", "mo", "mtext"):
        return _atom(element)
    if tag == "mspace":
        return () if element.get("width", "").startswith("neg") else (Piece("word", " "),)
    if tag in ("mrow", "mstyle", "mpadded"):
        return _row(list(element))
    if tag == "msqrt":
        return (Piece("root", parts=(_row(list(element)),)),)
    if tag == "mfrac":
        top, bottom = map(_pieces, element)
        return (Piece("choose" if _is_binomial(element) else "fraction", parts=(top, bottom)),)
    if tag in _SCRIPTS:
        return _scripted(element)
    raise _refusal("it has an array, a root other than the square root, or a box")


def _scripted(element: Element) -> Row:
    base, *scripts = element
    row = _pieces(base)
    if element.tag == "mover" and (accent := _OVER.get(unescape(scripts[0].text or ""))):
        if len(row) != 1 or row[0].kind != "variable" or accent not in ACCENTS:
            raise _refusal("an accent stands over one letter")
        return (row[0]._replace(text=row[0].text + accent),)
    if element.tag == "msup" and (raised := _pieces(scripts[0])) and raised[0].text in ("°", "′"):
        return *row, *raised
    kinds = _SCRIPTS[element.tag]
    parts = zip(kinds, map(_pieces, scripts), strict=True)
    return *row, *(Piece("sub" if kind == "sub" else "sup", parts=(part,)) for kind, part in parts)
