"""Reads age bands from their labels."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from studyreport.labels import folded

_UNITS = re.compile(r"\b(ages?d?|years?|yrs?|old)\b|(?<=\d) ?(years?|yrs?|y)\b|^(age|y)_?(?=\d|lt|ge)")
_BAND = re.compile(
    r"(?P<low>\d{1,3})( ?([-–—−_]|to) ?(?P<short>under |<)?(?P<high>\d{1,3})"
    r"|(?P<open> ?\+| ?plus| ?[-–]| (and|or|&) (over|older|above|more|up)))?"
    r"|(?P<below><|lt|under|below|less than|(?P<up_to>≤|<=|up to)) ?(?P<top>\d{1,3})"
    r"|(≥|>=|ge|(?P<over>>|over|above)) ?(?P<bottom>\d{1,3})"
)


class Band(NamedTuple):
    start: int
    end: float
    """The first year after it."""
    label: str
    is_a_year: bool = False
    """Whether its label is one bare age."""
    is_a_start: bool = False
    """Whether its label is one age and a dash, as in 5-."""


def band_of(label: str) -> Band | None:
    """Over 64 and, as people write it, over 65 both start at 65."""
    if (found := _BAND.fullmatch(" ".join(_UNITS.sub(" ", folded(label)).split()))) is None:
        return None
    if found["top"]:
        return Band(0, int(found["top"]) + bool(found["up_to"]), label)
    if found["bottom"]:
        start = int(found["bottom"])
        return Band(start + bool(found["over"] and start % 5 == 4), math.inf, label)
    start = int(found["low"])
    if found["open"]:
        return Band(start, math.inf, label, is_a_start=found["open"].strip() in "-–")
    end = int(found["high"] or start) + (not found["short"])
    return Band(start, end, label, is_a_year=not found["high"])


def by_age(labels: Sequence[str]) -> list[str] | None:
    """From the youngest; None unless all are ages."""
    bands = list(filter(None, map(band_of, labels)))
    return [band.label for band in sorted(bands)] if len(bands) == len(labels) else None


def in_a_run(bands: Sequence[Band]) -> list[Band]:
    """From the youngest. Of 40-50 and 50-60, the first ends before 50; and then so does the last end before 60."""
    bands = sorted(bands)
    if _are_first_years(bands):
        last = bands[-1]._replace(end=math.inf) if bands[-1].is_a_year else bands[-1]
        return [*(first._replace(end=second.start) for first, second in pairwise(bands)), last]
    if all(first.end == second.start + 1 for first, second in pairwise(bands) if first.start or len(bands) == 2):
        return [band._replace(end=band.end - 1) if band.end % 5 == 1 and band.end > 1 else band for band in bands]
    return bands


def _are_first_years(bands: Sequence[Band]) -> bool:
    """As 0, 1, 5, 10 and so on are. Single years, and bands that are numbered, go up by one."""
    has_gaps = any(second.start - first.start > 1 for first, second in pairwise(bands))
    is_yearly = any(second.start - first.start == 1 and first.start for first, second in pairwise(bands))
    return has_gaps and not is_yearly and all(band.is_a_year or band.is_a_start for band in bands[:-1])
