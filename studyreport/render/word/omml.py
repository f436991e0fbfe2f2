"""Formulas as Office Math, which Word can edit."""

from xml.sax.saxutils import escape

from studyreport.working.layout import Piece, Row
from studyreport.working.symbols import ACCENTS

_MACRON = "\u0304"
_OVERLINE = "\u0305"
"""Word's own bar."""
NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)


def equation(row: Row) -> str:
    return f"<m:oMath {NAMESPACES}>{_row(row)}</m:oMath>"


def display(row: Row, side: str = "left") -> str:
    """On a line of its own, with fractions at full size."""
    place = f'<m:oMathParaPr><m:jc m:val="{side}"/></m:oMathParaPr>'
    return f"<m:oMathPara {NAMESPACES}>{place}{equation(row)}</m:oMathPara>"


def _tag(name: str, content: str) -> str:
    return f"<m:{name}>{content}</m:{name}>"


def _row(row: Row) -> str:
    parts: list[str] = []
    for index, piece in enumerate(row):
        if piece.kind in ("sub", "sup"):
            if index and row[index - 1].kind in ("sub", "sup"):
                continue
            scripts = {each.kind: _row(each.parts[0]) for each in row[index : index + 2] if each.kind in ("sub", "sup")}
            name = "s" + "".join(kind.capitalize() for kind in sorted(scripts))
            base = _tag("e", parts.pop() if parts else "")
            parts.append(_tag(name, base + "".join(_tag(kind, scripts[kind]) for kind in sorted(scripts))))
        elif piece.kind == "word" and index and row[index - 1].kind == "word":
            parts[-1] = parts[-1].replace("</m:t>", f"{escape(piece.text)}</m:t>")
        else:
            parts.append(_piece(piece))
    return "".join(parts)


def _run(text: str, properties: str = "") -> str:
    return _tag("r", f'{properties and _tag("rPr", properties)}<m:t xml:space="preserve">{escape(text)}</m:t>')


def _fenced(content: str, left: str = "(", right: str = ")") -> str:
    return _tag("d", _tag("dPr", f'<m:begChr m:val="{left}"/><m:endChr m:val="{right}"/>') + _tag("e", content))


def _piece(piece: Piece) -> str:
    parts = [_row(part) for part in piece.parts]
    match piece.kind:
        case "fraction":
            return _tag("f", _tag("num", parts[0]) + _tag("den", parts[1]))
        case "choose":
            no_bar = _tag("fPr", '<m:type m:val="noBar"/>')
            return _fenced(_tag("f", no_bar + _tag("num", parts[0]) + _tag("den", parts[1])))
        case "root":
            return _tag("rad", _tag("radPr", '<m:degHide m:val="1"/>') + "<m:deg/>" + _tag("e", parts[0]))
        case "fence":
            return _fenced(parts[0], *piece.text)
        case "variable" if piece.text[-1] in ACCENTS:
            accent = _tag("accPr", f'<m:chr m:val="{piece.text[-1].replace(_MACRON, _OVERLINE)}"/>')
            return _tag("acc", accent + _tag("e", _run(piece.text[:-1])))
        case "word":
            return _run(piece.text, "<m:nor/>")
    return _run(piece.text.replace("\u00a0", "").replace("|", "∣"))
