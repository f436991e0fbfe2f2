"""What each column of a data file holds, for its owner to see."""

from collections import Counter
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from studyreport.build.survey import tallies_of, values_of
from studyreport.data import open_file
from studyreport.data.raw import Raw, label_of, number_of
from studyreport.data.remembered import stamp_of
from studyreport.data.source import FileOptions, Source, Tally
from studyreport.data.tidying.header import loosely
from studyreport.labels import folded, tidy
from studyreport.progress import progress
from studyreport.study.rows.categories import natural_order

MOST_COLUMNS = 200
MOST_VALUES = 30
_MOST_NUMBERS_AS_LEVELS = 10
_MOST_LOOKED_AT = 20_000
"""A column with more values than this is not searched for codes, which would take seconds."""


class Value(NamedTuple):
    label: str
    rows: int
    spellings: frozenset[str]
    """Folded: its label, and any code that it has in the file."""


class Column(NamedTuple):
    name: str
    values: tuple[Value, ...] = ()
    """Empty if there are too many to list."""
    different: int | None = None
    """None if there are too many to count."""
    blanks: int = 0
    span: tuple[str, str] | None = None
    """The lowest and the highest, if it holds numbers, with a few words among them at most."""
    codes: tuple[str, ...] = ()
    """The values that may mean "not known"."""

    @property
    def is_measured(self) -> bool:
        """Whether it is more likely a measurement than a set of codes."""
        return bool(self.span) and (self.different or 0) > _MOST_NUMBERS_AS_LEVELS


class Contents(NamedTuple):
    columns: tuple[Column, ...] = ()
    rows: int = 0
    sheets: tuple[str, ...] = ()
    sheet: str = ""
    more: int = 0
    """How many columns are past the limit."""

    def column(self, name: str) -> Column | None:
        """As a study finds it."""
        for same in (str, loosely):
            for column in self.columns:
                if same(column.name) == same(name):
                    return column
        return None


def _crowded(name: str, groups: Counter[tuple[Raw, ...]], decimal_comma: bool) -> Column:
    filled = [raw for (raw,) in groups if raw not in (None, "")]
    numbers = [number for raw in filled if (number := number_of(raw, decimal_comma)) is not None]
    span = (label_of(min(numbers)), label_of(max(numbers))) if 2 * len(numbers) > len(filled) else None
    return Column(name, (), len(filled), groups[None,] + groups["",], span)


def _column(source: Source, index: int, tally: Tally | None) -> Column:
    name = tidy(source.columns[index])
    if tally is None:
        return Column(name)
    groups = +tally.rows
    if len(groups) > _MOST_LOOKED_AT:
        return _crowded(name, groups, source.decimal_comma)
    sizes, numbers, suspects, words = values_of(source, index, tally)
    codes = {folded(label): folded(code) for code, label in source.value_labels.get(index, {}).items()}
    labels = sorted(sizes, key=lambda label: natural_order(codes.get(folded(label)) or label))
    spelt = ((label, {folded(label), codes.get(folded(label), folded(label))}) for label in labels)
    values = tuple(Value(label, sizes[label], frozenset(names)) for label, names in spelt)
    known = [number for number in numbers if number is not None]
    has_stray_words = len(known) > max(_MOST_NUMBERS_AS_LEVELS, 3 * (len(numbers) - len(known)))
    is_numeric = bool(known) and (len(known) == len(numbers) or has_stray_words)
    span = (label_of(min(known)), label_of(max(known))) if is_numeric else None
    suspects |= words if is_numeric else set()
    return Column(
        name=name,
        values=values if len(values) <= MOST_VALUES else (),
        different=len(values),
        blanks=groups.total() - sizes.total(),
        span=span,
        codes=tuple(label for label in labels if folded(label) in suspects),
    )


@lru_cache(4)
def _contents(path: Path, options: FileOptions, _stamp: tuple[int, ...]) -> Contents:
    source = open_file(path, options)
    named = [index for index, name in enumerate(source.columns) if tidy(name)]
    tallies = tallies_of(source, named[:MOST_COLUMNS])
    columns = []
    with progress(f"Looking over the columns of {path.name}") as update:
        for index in named[:MOST_COLUMNS]:
            columns.append(_column(source, index, tallies.get(index)))
            update(len(columns) / len(named))
    rows = max(((+tally.rows).total() for tally in tallies.values()), default=0)
    return Contents(tuple(columns), rows, tuple(source.sheets), source.sheet, len(named) - len(columns))


def contents_of(path: Path, options: FileOptions) -> Contents:
    """Raises `DataError`. A file is read again only if it has changed."""
    return _contents(path, options, stamp_of(path))
