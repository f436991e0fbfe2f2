"""Numbers as people save them: with a unit, a sign for money or per cent, separators of thousands, or as a bound."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from studyreport.data.raw import number_of
from studyreport.labels import tidy

EITHER_WAY = r"[-+]?[1-9]\d{0,2}[.,]\d{3}"
"""1.250 and 1,250, which are a little over one or over a thousand."""

LARGEST_FRACTION = 2
"""A share of a predicted value can be over 1."""

_EITHER_WAY = re.compile(EITHER_WAY)
_PLAIN = re.compile(rf"(?!{EITHER_WAY}$)-?\d{{1,20}}(\.\d+)?", re.ASCII)
"""Nearly every number is of this form, which needs no more reading."""
_FIGURE = re.compile(
    r"(?P<relation>[<>]=?|)\ ?(?P<sign>[-+]?)"
    r"(?P<money>(?:[A-Z]{0,2}\$|[€£¥₹₩₽₦₱]|USD|EUR|GBP|CHF|CAD|AUD|INR|Rs\.?|kr\.?)?)\ ?"
    r"(?P<digits>[-+]?\.?\d(?:[\d.,' ]*\d)?\.?(?:[eE][-+]?\d{1,3})?)"
    r"(?P<plus>\+?)\ ?"
    r"(?P<unit>(?:(?:[%‰°€$£¥₹₽]|/?[^\W\d_])(?:[^\s,;()]|\ (?=[^\W\d_]))*)?)"
)
_PLAIN_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'", "≤": "<=", "≥": ">="})
_LONGEST_UNIT = 20
_GROUPED = r"[-+]?[1-9]\d{{0,2}}(?:{0}\d\d)*(?:{0}\d{{3}})+(?:{1}\d+)?"
"""Takes the separator of thousands, and the decimal mark. India groups the higher digits in twos."""
_BY_COMMAS = re.compile(_GROUPED.format(",", r"\."))
_BY_POINTS = re.compile(r"[-+]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?")
_BY_GAPS = re.compile(_GROUPED.format("[ ']", "[.,]"))


class Figure(NamedTuple):
    digits: str
    """With its sign and its separators."""
    unit: str = ""
    """Before or after the digits, in lower case and singular."""
    relation: str = ""
    """<, <=, > or >=, if it is only a bound."""

    @property
    def is_either_way(self) -> bool:
        return bool(_EITHER_WAY.fullmatch(self.digits))

    @property
    def mark(self) -> str:
        """The decimal mark that it shows to be in use, if it can be read in one way only."""
        if _PLAIN.fullmatch(self.digits):
            return "." if "." in self.digits else ""
        if self.is_either_way:
            return "." if self.unit in ("$", "£", "rs", "₹") and "," in self.digits else ""
        if _BY_COMMAS.fullmatch(self.digits):
            return "."
        if _BY_POINTS.fullmatch(self.digits):
            return ","
        return next((mark for mark in ".," if mark in self.digits), "")

    def number(self, mark: str) -> float | None:
        """`mark` is the decimal mark of its column, if that is known. Without one, 1.250 is a decimal."""
        digits = self.digits
        if _PLAIN.fullmatch(digits):
            return float(digits)
        mark = (mark or self.mark) if self.is_either_way else (self.mark or mark)
        if _BY_GAPS.fullmatch(digits):
            digits = re.sub("[ ']", "", digits)
        elif mark == "." and _BY_COMMAS.fullmatch(digits):
            digits = digits.replace(",", "")
        elif mark == "," and _BY_POINTS.fullmatch(digits):
            digits = digits.replace(".", "")
        return number_of(digits, mark == ",")

    def ends(self, limit: float) -> tuple[float, float]:
        """The least and the greatest that a bound at this limit allows. What is below a positive one is not below 0."""
        if self.relation.startswith(">"):
            return (limit if self.relation == ">=" else math.nextafter(limit, math.inf)), math.inf
        greatest = limit if self.relation == "<=" else math.nextafter(limit, -math.inf)
        return (math.ulp(0) if limit > 0 else -math.inf), greatest


@lru_cache(maxsize=4096)
def figure_of(text: str) -> Figure | None:
    if _PLAIN.fullmatch(text):
        return Figure(text)
    found = _FIGURE.fullmatch(tidy(text).translate(_PLAIN_SIGNS))
    # With a year in it, it is a date such as 05JUN2024.
    if found is None or len(found["unit"]) > _LONGEST_UNIT or re.search(r"\d{4}", found["unit"]):
        return None
    unit = re.sub(r"(?<=\w\w)s$", "", (found["money"] + found["unit"]).casefold().removesuffix("."))
    figure = Figure(found["sign"] + found["digits"], unit, ">=" if found["plus"] else found["relation"])
    return None if figure.number(".") is None else figure


def as_percent(fraction: float) -> float:
    """Rounded, so that 0.29 is 29 and not just under it."""
    return round(100 * fraction, 10)


def only_mark(marks: set[str]) -> str:
    """Empty unless they agree on one."""
    return min(marks) if len(marks) == 1 else ""


def marks_shown(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these cells show to be in use."""
    figures = filter(None, map(figure_of, texts))
    return {figure.mark for figure in figures} - {""}
