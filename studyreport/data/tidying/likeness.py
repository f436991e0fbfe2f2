"""What the subjects of a table look like, so that a row can be told to be unlike them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise

from studyreport.data.raw import number_of

SAMPLE = 200
"""The rows at the top that show what a subject looks like."""

_PLACEHOLDER = re.compile(r"[-–—.?*x]*|n/?a|nan|null|#[a-z/0_]+[!?]?", re.IGNORECASE)
_FIGURE = re.compile(r"(n ?= ?)?[-−+(\[$€£]*\d[\d\s.,'%()\[\]/±€]*", re.IGNORECASE)
_ID = re.compile(r"(.*[\W_])?(id|nr|#)\.?|no\.?|patient|subject|participant|record|name|", re.IGNORECASE)


@lru_cache(maxsize=4096)
def is_void(cell: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(cell.strip()))


def is_figure(cell: str) -> bool:
    """A number, also as a summary prints it: 1,250 or 30 (15%)."""
    return number_of(cell, True) is not None or bool(_FIGURE.fullmatch(cell.strip()))


def is_words(cell: str) -> bool:
    return not is_void(cell) and not is_figure(cell)


@lru_cache(maxsize=4096)
def _pattern(cell: str) -> str:
    """P017 and Q9 have the same pattern. So have all figures."""
    return "0" if is_figure(cell) else re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "a", cell.strip()))


class Likeness:
    """The values that one column has held."""

    def __init__(self, name: str) -> None:
        self.name = name.strip()
        self.rows = 0
        self.most_words = 0
        self.values = Counter[str]()
        self.patterns = Counter[str]()

    def add(self, cell: str) -> None:
        self.rows += 1
        if not is_void(cell):
            self.values[cell.strip().casefold()] += 1
            self.patterns[_pattern(cell)] += 1
            self.most_words = max(self.most_words, len(cell.split()))

    @property
    def is_numeric(self) -> bool:
        return self.patterns["0"] > 0.8 * self.patterns.total()

    @property
    def is_coded(self) -> bool:
        """Whether its values have digits, as numbers, dates and P017 have."""
        return sum(size for pattern, size in self.patterns.items() if "0" in pattern) > 0.8 * self.patterns.total()

    @property
    def is_usually_filled(self) -> bool:
        return self.patterns.total() > 0.5 * self.rows

    @property
    def is_id(self) -> bool:
        """Whether it tells subjects apart. A measurement may have no value twice either, but does not count upwards."""
        if not self.is_usually_filled or _ID.fullmatch(self.name):
            return self.is_usually_filled
        if len(self.values) < max(5, self.rows):
            return False
        numbers = (number_of(value, True) or 0 for value in self.values)
        return not self.is_numeric or all(after == before + 1 for before, after in pairwise(numbers))

    def has_held(self, cell: str) -> bool:
        return cell.strip().casefold() in self.values

    def is_explained_by(self, cell: str) -> bool:
        """Whether the cell is a key to its values, as M/F, 0/1 and 1=yes are."""
        if is_void(cell) or any("/" in value or "=" in value for value in self.values):
            return False
        parts = cell.strip("()[] ").split("/")
        is_legend = bool(re.search(r"\w ?= ?\w|[^\W\d] ?/ ?[^\W\d]", cell))
        return is_legend or (len(parts) > 1 and all(map(self.has_held, parts)))

    def is_at_odds_with(self, cell: str) -> bool:
        """Whether the cell is a word among numbers, or is new among a few words that come again and again."""
        if self.is_numeric:
            return is_words(cell)
        return not is_void(cell) and not self.could_hold(cell) and 0 < 3 * len(self.values) <= self.values.total()

    def could_hold(self, cell: str) -> bool:
        pattern = _pattern(cell)
        return self.has_held(cell) or ("0" in pattern and pattern in self.patterns)


def likenesses(names: Sequence[str], rows: Iterable[Sequence[str]]) -> list[Likeness]:
    columns = list(map(Likeness, names))
    for cells in rows:
        for column, cell in zip(columns, cells, strict=False):
            column.add(cell)
    return columns
