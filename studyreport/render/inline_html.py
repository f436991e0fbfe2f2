"""Text and formulas as HTML. Formulas are spans that the stylesheet sets, since WeasyPrint cannot print MathML."""

from functools import lru_cache

from markupsafe import Markup, escape

from studyreport.language.wording import Span, Text
from studyreport.render.bidi import anchored
from studyreport.working.layout import Piece, Row, is_tall, width

_WIDEST_KEPT_WHOLE = 45
"""In digits. Within brackets that hold no more, a printed formula is not broken."""
_ELEMENTS = {**{tag: f"<{tag}>{{}}</{tag}>" for tag in ("i", "sub", "sup", "code")}, "b": "<strong>{}</strong>"}


def text_html(text: Text) -> Markup:
    parts = []
    kept_together = False
    for span in text:
        if ("nobr" in span.styles) != kept_together:
            kept_together = not kept_together
            parts.append('<span class="nobr">' if kept_together else "</span>")
        if span.note:
            html = _footnote(span)
        elif "math" in span.styles:
            html = _formula(span)
        else:
            html = str(escape(span.text if parts else anchored(span.text)))
        for style, element in _ELEMENTS.items():
            html = element.format(html) if style in span.styles else html
        parts.append(f'<a href="{escape(span.link)}">{html}</a>' if span.link else html)
    return Markup("".join(parts) + "</span>" * kept_together)


def _footnote(span: Span) -> str:
    """A screen shows the notes at the end, and a PDF takes each from beside its mark."""
    mark = f'<sup><a href="#note-{span.text}" id="noted-{span.text}" role="doc-noteref">{span.text}</a></sup>'
    return f'{mark}<span class="footnote"><sup>{span.text}</sup> {text_html(span.note)}</span>'


def _formula(span: Span) -> str:
    if not span.formula:
        return _row(span.row)
    return f'<span class="math" role="math" aria-label="{escape(span.text)}">{_row(span.row)}</span>'


def formula_html(row: Row) -> Markup:
    return Markup(_row(row))


def _row(row: Row, tight: bool = False) -> str:
    return "".join(_piece(piece, tight) for piece in row)


@lru_cache(maxsize=2048)
def _piece(piece: Piece, tight: bool) -> str:
    text = escape(piece.text)
    parts = [_row(part, tight or piece.kind in ("sub", "sup")) for part in piece.parts]
    match piece.kind:
        case "variable" if piece.text[0].isascii():  # Greek stays upright: the PDF's serif has no italic of it.
            return f"<i>{text}</i>"
        case "operator":
            # A line may break before an operator, never after it.
            return str(text) if tight else f" {text}\u00a0"
        case "sub" | "sup":
            return f"<{piece.kind}>{parts[0]}</{piece.kind}>"
        case "fraction":
            return f'<span class="frac"><span class="num">{parts[0]}</span><span class="den">{parts[1]}</span></span>'
        case "root":
            classes = "root tall" if is_tall(piece.parts[0]) else "root"
            return f'<span class="{classes}"><span>{parts[0]}</span></span>'
        case "choose":
            return f'<span class="fence round choose"><span>{parts[0]}</span><span>{parts[1]}</span></span>'
        case "fence" if is_tall(piece.parts[0]):
            return f'<span class="fence {"round" if piece.text == "()" else "bars"}">{parts[0]}</span>'
        case "fence" if width(piece.parts[0]) <= _WIDEST_KEPT_WHOLE:
            return f'<span class="whole">{text[0]}{parts[0]}{text[1]}</span>'
        case "fence":
            return f"{text[0]}{parts[0]}{text[1]}"
    return str(text)
