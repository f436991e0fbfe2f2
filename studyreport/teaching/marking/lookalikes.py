"""Finds answers that are right for another sheet than the student's own."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from studyreport.teaching.marking.judging import Verdict
from studyreport.teaching.sheets import Sheet

_FEWEST_NUMBERS = 2
"""In a class of any size, one wrong number is right for somebody."""
_LEAST_SHARE = 0.75
"""Of the student's numbers, that must be right for the other sheet."""


class Lookalike(NamedTuple):
    sheet: Sheet
    parts: tuple[str, ...]
    """Those that are right for it, and not for the student's own."""


class _Given(NamedTuple):
    part: str
    place: int
    number: float
    is_right: bool


class Lookalikes:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self.sheets = sheets
        self.ranges: dict[tuple[str, int], np.ndarray] = {}
        for index, sheet in enumerate(sheets):
            for name, part in sheet.parts.items():
                for place, value in enumerate(part.answer.values):
                    if (name, place) not in self.ranges:
                        self.ranges[name, place] = np.full((2, len(sheets)), np.nan)
                    self.ranges[name, place][:, index] = value.accepted

    def _fitting(self, given: Sequence[_Given]) -> Lookalike | None:
        missed = np.array([not one.is_right for one in given])
        if missed.sum() < _FEWEST_NUMBERS:
            return None
        ranges = np.array([self.ranges[one.part, one.place] for one in given])
        numbers = np.array([[one.number] for one in given])
        fits = (ranges[:, 0] <= numbers) & (numbers <= ranges[:, 1])
        best = int(fits.sum(axis=0).argmax())
        gained = fits[:, best] & missed
        is_better = fits[:, best].sum() - (~missed).sum() >= _FEWEST_NUMBERS
        if not is_better or fits[:, best].mean() < _LEAST_SHARE:
            return None
        parts = (one.part for one, is_gained in zip(given, gained, strict=True) if is_gained)
        return Lookalike(self.sheets[best], tuple(dict.fromkeys(parts)))

    def find(self, own: Sheet, verdicts: Mapping[str, Verdict]) -> Lookalike | None:
        """Over the whole sheet, or else in any one problem."""
        given = []
        for name, part in own.parts.items():
            for place, (value, number) in enumerate(zip(part.answer.values, verdicts[name].numbers, strict=False)):
                if not np.isnan(number):
                    given.append(_Given(name, place, number, value.holds(number)))
        problems = [list(some) for _, some in groupby(given, key=lambda one: one.part[:-1])]
        return next(filter(None, map(self._fitting, [given, *problems])), None)
