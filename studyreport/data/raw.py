"""A cell's value, whatever kind of source it came from."""

import datetime
import math
import re
from decimal import Decimal
from functools import lru_cache

from studyreport.labels import tidy

Raw = str | float | None
"""A cell's text; a number that stands for a band of numbers; or None for an empty cell."""

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", re.ASCII)
_WITH_COMMA = re.compile(r"[-+]?\d+,\d+", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}", re.ASCII)
_NOT_KNOWN = re.compile(
    r"""
    na | n/a | nan | \.
    | \#[¡¿]?[^\W\d_][\w/.\ -]*[!?]          # a spreadsheet's errors, in any language: #DIV/0!, #¿NOMBRE?
    | \#[^\W\d_][/.][^\W\d_]\.?(\ .*)?       # its "not available" has no closing mark: #N/A, #N/D, #Н/Д
    | \#(na|nv|nd|nb|yok|brak|hiányzik|puuttuu|není_k_dispozici|nedostupný|getting_data|error|fehler|fmt|div/0|\#\#+)
    | (err|error|erreur|errore|erro|fehler|fout|ошибка)\ ?:\ ?5\d\d  # LibreOffice
    """,
    re.VERBOSE,
)

USER_MISSING = "\ufdd0"
"""Stands before a code that its file declares to be missing, which keeps the code out of bands and sums.

It is a noncharacter, so no text holds it.
"""


def means_not_known(spelling: str) -> bool:
    """Whether a folded value is missing in any file."""
    return not spelling or bool(_NOT_KNOWN.fullmatch(spelling))


def is_user_missing(raw: Raw) -> bool:
    return isinstance(raw, str) and raw.startswith(USER_MISSING)


def raw_of(cell: object) -> str | None:
    if isinstance(cell, str):
        return cell if cell.strip() else None
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    text = None if cell is None else str(cell)
    return None if text in ("nan", "NaN", "NaT", "<NA>") else text


@lru_cache(maxsize=4096)
def number_of(raw: Raw, decimal_comma: bool) -> float | None:
    """None for text, and for 1,250 where it could be either of two numbers."""
    if not isinstance(raw, str):
        return raw
    text = raw.strip().replace("−", "-")
    if _WITH_COMMA.fullmatch(text) and (decimal_comma or not _MAYBE_THOUSANDS.fullmatch(text)):
        text = text.replace(",", ".")
    return number if _NUMBER.fullmatch(text) and math.isfinite(number := float(text)) else None


@lru_cache(maxsize=4096)
def label_of(raw: Raw, decimal_comma: bool = False) -> str:
    """One spelling for each number, so that 1, 1.0 and 1,0 are one level. A code such as 010 is left as it is."""
    if raw is None:
        return ""
    text = tidy(raw.removeprefix(USER_MISSING)) if isinstance(raw, str) else repr(raw)
    if number_of(text, decimal_comma) is None or re.match(r"0\d", text) or len(text) > 25:
        return text
    return f"{Decimal(text.replace('−', '-').replace(',', '.')).normalize() + 0:f}"
