"""Cells that hold several answers, as a form saves the boxes that were ticked."""

import re
from collections.abc import Collection

from studyreport.labels import folded

_SEPARATORS = (";", "|", " / ", ",")
"""A column uses one. Where it has two, the later stands within an answer."""


def answers_text(cell: str) -> str:
    """Folded, with a semicolon for each line break."""
    return folded(re.sub(r"[\r\n]+", ";", cell.strip()))


def separator_of(cells: Collection[str]) -> str:
    """Empty if there is none. A space counts only where no answer can have one in it."""
    texts = set(map(answers_text, cells))
    if found := next((mark for mark in _SEPARATORS if any(mark in _outside_brackets(text) for text in texts)), ""):
        return found
    words = {word for text in texts if " " in text for word in text.split()}
    are_names = all(cell == cell.lower() for cell in cells) and 2 * len(words & texts) > len(words)
    return " " if words and (words <= texts or are_names) else ""


def _outside_brackets(text: str) -> str:
    return re.sub(r"\(.*?\)", "", text)


def parts_of(cell: str, separator: str) -> list[str]:
    parts = answers_text(cell).split(separator) if separator else [answers_text(cell)]
    return [part.strip() for part in parts if part.strip()]


def has_answer(cell: str, answer: str, separator: str) -> bool:
    """An answer may itself hold the separator."""
    between = rf" ?{re.escape(separator.strip() or ' ')} ?" if separator else "(?!)"
    return bool(re.search(f"(^|{between}){re.escape(folded(answer))}($|{between})", answers_text(cell)))
