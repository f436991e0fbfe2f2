"""Formulas as TeX, for LaTeX and for Markdown.

None of < > * | is used, because Markdown would take them for its own.
"""

import re
from itertools import groupby

from studyreport.document.blocks import Line
from studyreport.render.lines import broken, rows_of
from studyreport.working.layout import Piece, Row
from studyreport.working.symbols import ACCENTS, ONLY_IN_FORMULAS, symbol

_ROOM = 50
_LETTERS = "A-Za-zÀ-ÖØ-öø-ž"


def _symbols(text: str) -> str:
    return "".join(ONLY_IN_FORMULAS.get(char, char) if (found := symbol(char)) is None else found for char in text)


def tex_of(row: Row) -> str:
    parts = []
    for is_word, run in groupby(row, key=lambda piece: piece.kind == "word"):
        pieces = list(run)
        parts += [_words("".join(piece.text for piece in pieces))] if is_word else list(map(_piece, pieces))
    # A space after the underscore keeps Markdown from reading it as emphasis.
    return re.sub(r"(?<=[^\w])_(?=\{)", "_ ", "".join(parts)).strip()


def _words(text: str) -> str:
    def set_upright(words: str) -> str:
        return f"\\mathrm{{{words}}}" if words.isascii() and " " not in words else f"\\text{{{words}}}"

    parts = re.split(rf"( ?[{_LETTERS}][{_LETTERS} ,]*| )", text)
    return "".join(set_upright(part) if index % 2 else _symbols(part) for index, part in enumerate(parts))


def _piece(piece: Piece) -> str:
    parts = [tex_of(part) for part in piece.parts]
    match piece.kind:
        case "variable" if piece.text[-1] in ACCENTS:
            return f"\\{ACCENTS[piece.text[-1]]}{{{_symbols(piece.text[:-1])}}}"
        case "operator":
            return f" {_symbols(piece.text).strip()} "
        case "sub" | "sup":
            return f"{'_' if piece.kind == 'sub' else '^'}{{{parts[0]}}}"
        case "fraction" | "choose":
            return f"\\{'frac' if piece.kind == 'fraction' else 'binom'}{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return f"\\sqrt{{{parts[0]}}}"
        case "fence":
            left, right = ("(", ")") if piece.text == "()" else ("\\vert ", "\\vert ")
            return f"\\left{left}{parts[0]}\\right{right}"
    return _symbols(piece.text)


def aligned_rows(line: Line) -> list[str]:
    """What stands to the right of the line's name: a row each, to be aligned at its start."""
    rows = []
    for forms in rows_of(line, _ROOM):
        if len(forms) > 1:
            rows.append(" ".join(f"{_symbols(relation)} {tex_of(form)}" for relation, form, _ in forms))
        else:
            first, *rest = map(tex_of, broken(forms[0][1], _ROOM))
            rows += [f"{_symbols(forms[0][0])} {first}", *(f"\\quad {{}}{part}" for part in rest)]
    if line.remark:
        rows[-1] += f"\\text{{, }}{tex_of(line.remark)}"
    return rows
