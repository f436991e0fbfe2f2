"""How wide a table is, in digits of DejaVu Serif, the widest font that a report is likely to be set in.

Widths are estimated, not measured, so that a report is the same whatever fonts its machine has.
"""

import re
import unicodedata
from functools import cache, lru_cache

from studyreport.document.blocks import Cell, Formula, Tabular
from studyreport.language.wording import Text, plain_text
from studyreport.working.layout import width

PAGE = 80
"""Between the margins of A4, which is narrower than Letter."""
_SCREEN = 76
_LONGEST_WORD = 18
"""A word that is any wider may be broken, down to `_BROKEN_WORD`."""
_BROKEN_WORD = 12
_BREAK = re.compile(r" |(?<=\w-)(?=[A-Za-z])")
_PADDING = 1.75
_INDENT = 1.6
_NARROW_PADDING = 1
_BEFORE_BRACKET = re.compile(r" (?=\()")
_SHORTEST_LINE = 8
_FORMULA = 0.92
"""`width` counts a point or a comma as a whole digit."""
_BOLD = 1.1
_MOST_LINES_WHOLE = 9
_DETAIL = 0.88
_NARROWEST_DETAIL = 5.4
_CHARACTERS = {" \u00a0,.:;/-'ijl": 0.52, "()[]ftIJ": 0.62, "rs": 0.8, "%−<>×=+": 1.4, "mwMW—@жмфшщыю": 1.55}


@cache
def _character(character: str) -> float:
    if unicodedata.category(character) in ("Mn", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1.6
    usual = (1.25 if character.isupper() else 1) * (1 if character.isascii() else 1.1)
    return next((own for characters, own in _CHARACTERS.items() if character in characters), usual)


def _length(text: str) -> float:
    return sum(map(_character, text))


@lru_cache(maxsize=4096)
def _longest_word(text: Text) -> float:
    joined = (span._replace(text=span.text.replace(" ", "\u00a0")) if "nobr" in span.styles else span for span in text)
    return max(map(_length, _BREAK.split(plain_text(tuple(joined)))))


def has_long_word(cell: Cell) -> bool:
    """Only plain text is broken: a number or a formula in a sentence stays whole."""
    return not isinstance(cell.content, Formula) and any(
        _longest_word((span,)) > _LONGEST_WORD for span in cell.content if not span.styles
    )


def _cell(cell: Cell, wraps: bool) -> float:
    if isinstance(cell.content, Formula):
        return width(cell.content.row)
    if wraps:
        return _BROKEN_WORD if has_long_word(cell) else _longest_word(cell.content)
    detail = max(_NARROWEST_DETAIL, _DETAIL * _length(plain_text(cell.detail))) + _length(" ") if cell.detail else 0
    return _length(plain_text(cell.content)) + detail


def column_widths(table: Tabular, wrapped: bool = True) -> list[float]:
    """What each column needs with its headings and text wrapped at every word, or else with nothing wrapped."""
    widths = [0.0] * len(table.align)
    for index, row in enumerate((*table.head, *table.body, *table.foot), -len(table.head)):
        weight = _BOLD if index < 0 or index in table.stressed else 1
        for column, cell in enumerate(each for each in row for _ in range(each.span)):
            wraps = wrapped and (index < 0 or table.align[column] == "l")
            own = _squeezed(cell, is_text=False) if wrapped and table.wraps and not wraps else _cell(cell, wraps)
            widths[column] = max(widths[column], weight * own / cell.span + _INDENT * cell.is_inner)
    return [own + _PADDING for own in widths]


def _squeezed(cell: Cell, is_text: bool) -> float:
    """An estimate may stand above its interval, and a count above its percentage. Text keeps a few words to a line."""
    if isinstance(cell.content, Formula):
        return _FORMULA * width(cell.content.row)
    text = plain_text(cell.content)
    if is_text:
        return max(_cell(cell, wraps=True), min(_length(text), _SHORTEST_LINE))
    figures = max(map(_length, _BEFORE_BRACKET.split(text)))
    return max(figures, _DETAIL * _length(plain_text(cell.detail)))


def narrowest_widths(table: Tabular) -> list[float]:
    """What each column needs on a small screen, where cells have less padding and more of them wrap."""
    widths = [0.0] * len(table.align)
    for row in table.head:
        for column, cell in enumerate(each for each in row for _ in range(each.span)):
            widths[column] = max(widths[column], _BOLD * _cell(cell, wraps=True) / cell.span)
    for index, row in enumerate((*table.body, *table.foot)):
        weight = _BOLD if index in table.stressed else 1
        for column, cell in enumerate(row):
            own = weight * _squeezed(cell, is_text=table.align[column] == "l")
            widths[column] = max(widths[column], own + _INDENT * cell.is_inner)
    return [own + _NARROW_PADDING for own in widths]


def print_scale(table: Tabular) -> float:
    """Paper cannot scroll, so a table that is too wide for it is set smaller."""
    return min(1, round(PAGE / sum(column_widths(table)), 2))


def fills_page(table: Tabular) -> bool:
    """Whether it needs more than the column of text on a wide screen, which holds a little less than paper does."""
    return sum(column_widths(table)) > _SCREEN


def detail_widths(table: Tabular) -> list[float]:
    """For each column, the ems to keep for what is set smaller beside a figure, so that the figures line up."""
    columns = zip(*(*table.body, *table.foot), strict=False)
    longest = (max(_length(plain_text(cell.detail)) for cell in column) for column in columns)
    return [round(0.5 * length + 0.4, 1) if length else 0 for length in longest]


def is_long(table: Tabular) -> bool:
    """Whether it may run on to the next page. Kept whole, it could leave over a quarter of a page empty."""
    if len(table.body) < 3:
        return False
    wraps = max(1, sum(column_widths(table, wrapped=False)) / PAGE) if "r" not in table.align else 1
    return len(table.body) * wraps * (2.2 if "c" in table.align else 1) > _MOST_LINES_WHOLE
