"""What a page needs to stack a table that its screen is too narrow for. Widths are in digits."""

import math
import re
from typing import NamedTuple

from studyreport.document.blocks import Cell, Formula, Tabular
from studyreport.document.splitting import is_blank
from studyreport.document.widths import narrowest_widths
from studyreport.language.wording import plain_text
from studyreport.working.layout import Piece, Row, notation

_SMALLEST_SCREEN = 32
_WIDEST_TILE = 13
_FEWEST_TILES = 5
_ONE_SYMBOL = re.compile(r"\w[₀-₉ᵢⱼₖ]*|P\([^()]*\)")
_SCRIPTS = {
    "sub": dict(zip("0123456789ijk+−", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ₊₋", strict=True)),
    "sup": dict(zip("0123456789−*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻*", strict=True)),
}


class Label(NamedTuple):
    """A column's heading as plain text, which is all that a stylesheet can repeat beside a cell."""

    text: str
    is_symbol: bool


class Stacking(NamedTuple):
    needs: float
    """With less room than this, the table is stacked."""
    labels: tuple[Label, ...]
    tile: int
    """The width of a cell, where a row has many short ones that can stand side by side. Else 0."""
    has_topic: bool
    """Whether one heading stands over all the columns, or all but a total. It is then shown once, above the rows."""


def stacking_of(table: Tabular) -> Stacking | None:
    """None for a table that fits every screen."""
    widths = narrowest_widths(table)
    if sum(widths) <= _SMALLEST_SCREEN or not table.head:
        return None
    has_topic = _has_topic(table)
    head = table.head[1:] if has_topic else table.head
    rows = [[cell for cell in row for _ in range(cell.span)] for row in head]
    labels = tuple(_label(headings) for headings in zip(*rows, strict=True))
    tile = max([*widths[1:], *(len(label.text) for label in labels[1:])], default=0)
    has_tiles = len(widths[1:]) >= _FEWEST_TILES and tile <= _WIDEST_TILE
    return Stacking(round(sum(widths), 1), labels, math.ceil(tile) if has_tiles else 0, has_topic)


def _has_topic(table: Tabular) -> bool:
    spanners = [cell for row in table.head[:-1] for cell in row if not is_blank(cell)]
    figures = len(table.align.lstrip("l"))
    return len(spanners) == 1 and spanners[0].span >= figures - 1


def _label(headings: tuple[Cell, ...]) -> Label:
    """From the headings that stand over one column, the uppermost first."""
    texts = list(filter(None, map(_heading, headings)))
    content = headings[-1].content
    is_symbol = isinstance(content, Formula) or all(span.styles & {"i", "math"} for span in content)
    return Label(": ".join(texts), is_symbol and len(texts) == 1)


def _heading(cell: Cell) -> str:
    if isinstance(cell.content, Formula):
        return _on_a_line(cell.content.row)
    parts = (_on_a_line(notation(span.text)) if "math" in span.styles else plain_text((span,)) for span in cell.content)
    return f"{''.join(parts)} {plain_text(cell.detail)}".strip()


def _on_a_line(row: Row) -> str:
    return "".join(map(_piece, row))


def _piece(piece: Piece) -> str:
    parts = list(map(_on_a_line, piece.parts))
    match piece.kind:
        case "operator":
            return f" {piece.text} "
        case "sub" | "sup" if set(parts[0]) <= set(_SCRIPTS[piece.kind]):
            return parts[0].translate(str.maketrans(_SCRIPTS[piece.kind]))
        case "sub":
            return f"_{parts[0]}"
        case "sup":
            return f"^({parts[0]})"
        case "fraction":
            is_sum = any(each.kind == "operator" for each in piece.parts[0])
            above = f"({parts[0]})" if is_sum else parts[0]
            below = parts[1] if _ONE_SYMBOL.fullmatch(parts[1]) else f"({parts[1]})"
            return f"{above}/{below}"
        case "root":
            return f"√({parts[0]})"
        case "choose":
            return f"C({parts[0]}, {parts[1]})"
        case "fence":
            return f"{piece.text[0]}{parts[0]}{piece.text[1]}"
    return piece.text
