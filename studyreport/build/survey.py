"""What each column of a data file holds, as far as a starter may know it."""

from collections import Counter
from typing import NamedTuple

from studyreport.build.discretion import MOST_LEVELS, is_contact, names_people, showable, words_of
from studyreport.data.raw import Raw, number_of
from studyreport.data.source import DataError, Key, Query, Source, Tally, TooManyGroups
from studyreport.labels import folded, tidy
from studyreport.study.nodes import Faults, Scalar
from studyreport.study.rows.categories import Category, natural_order
from studyreport.study.rows.coded import coded_values
from studyreport.study.rows.slips import slips_among

COUNT_NAMES = ("n", "count", "counts", "freq", "frequency")
EVENT_NAMES = ("events", "deaths", "cases")
_MOST_COLUMNS = 60
_MOST_ROWS_EACH = 100
"""An id with more rows than this is a hospital's, say, not a person's."""


class Found(NamedTuple):
    name: str
    levels: list[str]
    """Empty unless the column is plainly a category."""
    is_whole: bool = True
    """Whether `levels` has all its values."""
    is_numeric: bool = False
    has_zero: bool = False


class Values(NamedTuple):
    sizes: Counter[str]
    """The rows that have each level, as a build would find them."""
    numbers: list[float | None]
    codes: set[str]
    """The levels that may mean "not known", folded."""
    words: set[str]
    """Those with no digit in them, folded."""


def distinct(labels: list[str]) -> list[str]:
    """In order, each in the first of its spellings."""
    return sorted({folded(label): label for label in reversed(labels)}.values(), key=natural_order)


def tallies_of(source: Source, indexes: list[int]) -> dict[int, Tally]:
    """One pass, unless a column of ids has to be set aside."""
    try:
        tallies = source.count([Query((Key(index),)) for index in indexes]) if indexes else []
    except TooManyGroups as crowd:
        return tallies_of(source, [index for index in indexes if index != crowd.column])
    return dict(zip(indexes, tallies, strict=True))


def values_of(source: Source, index: int, tally: Tally) -> Values:
    nowhere = Scalar("", "")
    column = Category("", nowhere, nowhere, Faults(""))
    column.attach(source, index)
    known: dict[Raw, int] = {raw: rows for (raw,), rows in (+tally.rows).items() if not column.is_missing(raw)}
    column.meet(known)
    for raw, rows in known.items():
        column.level(raw, rows)
    codes = {folded(column.label(raw)) for raw in coded_values(column)}
    words = {folded(label) for label in column.found() if not any(map(str.isdecimal, label))}
    return Values(column.found(), list(map(column.numerals.number, known)), codes, words)


def _lacks_header(columns: list[tuple[str, Counter[str], list[float | None]]]) -> bool:
    """Whether each category has its own name among its values, and each column of numbers a number for a name."""
    held = {name for name, sizes, _ in columns if folded(name) in map(folded, sizes)}
    few = {name for name, sizes, _ in columns if len(sizes) <= MOST_LEVELS and 2 * len(sizes) <= sizes.total()}
    numeric = [number_of(name, True) is not None for name, _, numbers in columns if numbers and None not in numbers]
    # A header that is repeated is among the values of every column.
    return len(few) > 1 and few <= held and all(numeric) and (bool(numeric) or len(held) < len(columns))


def survey(source: Source) -> list[Found]:
    names = list(map(tidy, source.columns))
    if any(map(is_contact, names)):
        raise DataError("its first row holds a person's details, not the names of columns", "Add a header row.")
    indexes = [index for index, name in enumerate(names) if name and names.count(name) == 1][:_MOST_COLUMNS]
    tallies = tallies_of(source, indexes)
    values = {index: values_of(source, index, tally) for index, tally in tallies.items()}
    if _lacks_header([(names[index], column.sizes, column.numbers) for index, column in values.items()]):
        raise DataError("its first row holds values, not the names of columns", "Add a header row.")
    rows = max(((+tally.rows).total() for tally in tallies.values()), default=0)
    # Where each has several rows, their names or ids say how many people there are.
    named = [len(sizes) for index, (sizes, *_) in values.items() if names_people(names[index]) and len(sizes) > 2]
    people = max(*named, rows // _MOST_ROWS_EACH) if named else rows
    counts = [
        numbers for index, (_, numbers, *_) in values.items() if words_of(names[index]) in COUNT_NAMES + EVENT_NAMES
    ]
    subjects = max((int(sum(filter(None, numbers))) for numbers in counts if not named), default=0)
    found = {index: Found(names[index], []) for index in indexes}
    for index, (sizes, numbers, codes, _) in values.items():
        shown = set[str]()
        if len(sizes) <= MOST_LEVELS:
            # A row that stands for many subjects is nobody's own.
            shown = showable(names[index], sizes + sizes if subjects > rows else sizes, max(people, subjects))
            # Listing a slip or a code would accept it as a level, and silence the caution.
            shown -= {slip.label for slip in slips_among("", sizes)}
            shown = {label for label in shown if folded(label) not in codes}
        is_numeric = bool(numbers) and None not in numbers
        has_zero = 0 in numbers
        found[index] = Found(names[index], distinct(list(shown)), len(shown) == len(sizes), is_numeric, has_zero)
    return list(found.values())
