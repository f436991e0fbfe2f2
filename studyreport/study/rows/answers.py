"""Cells that hold several answers, as a form saves the boxes that were ticked."""

import re
from collections.abc import Collection

_BETWEEN = r"\s*[;,|]\s*"


def parts_of(cell: str) -> list[str]:
    return re.split(_BETWEEN, cell)


def are_spaced(cells: Collection[str]) -> bool:
    """Whether spaces part the answers: nothing else does, and some cell is made of words that also stand alone."""
    if any(len(parts_of(cell)) > 1 for cell in cells):
        return False
    return any(" " in cell and all(word in cells for word in cell.split()) for cell in cells)


def has_answer(cell: str, answer: str, is_spaced: bool) -> bool:
    """Both are folded. An answer may itself hold a comma."""
    between = " " if is_spaced else _BETWEEN
    return bool(re.search(f"(^|{between}){re.escape(answer)}($|{between})", cell))
