"""The arithmetic that bears out a row of totals."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from studyreport.data.raw import number_of


@dataclass
class Sum:
    """Of one column, over some rows."""

    total: float = 0
    size: int = 0
    nonzero: int = 0
    greatest: float = float("-inf")
    least: float = float("inf")

    def add(self, number: float) -> None:
        self.total = self.total + number
        self.size = self.size + 1
        self.nonzero = self.nonzero + bool(number)
        self.greatest = max(self.greatest, number)
        self.least = min(self.least, number)

    @property
    def mean(self) -> float:
        return self.total / (self.size or 1)

    def is_total(self, cell: str) -> bool:
        """A sum of fewer than two numbers would only repeat a value."""
        return self.nonzero > 1 and shows(cell, self.total)

    def is_mean(self, cell: str) -> bool:
        """A subject's whole number is often the mean once rounded, so only one with decimals counts."""
        return self.least < self.greatest and bool(re.search(r"[.,]\d*[1-9]", cell)) and shows(cell, self.mean)


class Sums(defaultdict[int, Sum]):
    """By a column's position."""

    def __init__(self) -> None:
        super().__init__(Sum)

    def add(self, cells: Sequence[str]) -> None:
        for place, cell in enumerate(cells):
            if (number := number_of(cell, True)) is not None:
                self[place].add(number)


def shows(cell: str, value: float) -> bool:
    """Whether the cell is the value, to as many decimals as it has. A sum is often given thousands separators."""
    for text in (cell.strip(), re.sub(r"[,.'\s](?=\d{3}(\D|$))", "", cell.strip())):
        decimals = len(re.split(r"[.,]", text + ".")[1])
        number = number_of(text, True)
        if number is not None and abs(number - value) <= 0.5 * 10**-decimals + 1e-9 * abs(value):
            return True
    return False
