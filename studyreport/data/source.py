"""What every source of rows provides, and the grouping of rows that are read in Python."""

import re
from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from studyreport.data.figures import EITHER_WAY
from studyreport.data.notation import Notation
from studyreport.data.raw import Raw, number_of, raw_of
from studyreport.data.row import Row
from studyreport.data.spread import Spread, spread_of

MOST_GROUPS = 500_000
"""In one query. It is thus also the limit on the patterns of a model's covariates."""
SKETCH_STEPS = ((1e1, 1e-2), (1e3, 1.0), (1e5, 1e2), (1e7, 1e4), (1e9, 1e6))
"""In a sketch, the numbers under each size are grouped in steps of this width. Larger ones make one group."""
SKETCHED_EXACTLY = 1e3
"""Whole numbers under this size stay as they are."""
LARGEST = 1e100
"""Of a number that is worked with. The square of a much larger one would overflow."""
_MOST_PENDING = 500


class DataError(Exception):
    """`about` is the key of `data` that the message belongs at."""

    def __init__(self, message: str, mend: str, about: str = "file") -> None:
        super().__init__(message)
        self.message = message
        self.mend = mend
        self.about = about


class TooManyGroups(Exception):
    def __init__(self, query: "Query", sample: Iterable[tuple[Raw, ...]]) -> None:
        rows = list(sample)
        distinct = [{row[index] for row in rows} for index in range(len(query.keys))]
        widest = max(range(len(distinct)), key=lambda index: len(distinct[index]))
        self.query = query
        self.column = query.keys[widest].column
        self.examples = sorted(map(str, distinct[widest]))[:4]


DECIMAL_MARKS = {"point": ".", "comma": ","}
"""By the words of a study's `decimal`."""


class FileOptions(NamedTuple):
    sheet: str = ""
    encoding: str = ""
    delimiter: str = ""
    range: str = ""
    """Where the table stands, header included, as a spreadsheet writes it: B4:F200."""
    decimal: str = ""
    """The decimal mark, if the study states it."""


class PassedOver(NamedTuple):
    """A row of a file that is no subject."""

    line: int
    """As an editor or a spreadsheet numbers it."""
    kind: Literal["note", "total"]
    text: str


def _middle_of_step(number: float) -> float:
    for size, step in SKETCH_STEPS:
        if abs(number) < size:
            return (number // step + 0.5) * step
    return SKETCH_STEPS[-1][0] * (1 if number > 0 else -1)


class Key(NamedTuple):
    """A column to group by, by its position.

    With `points`, numbers are grouped into the points themselves and the gaps between them, and each group comes
    back as one number inside it. Any comparison with a point then gives what it would have given for each row, and
    a column of a million distinct numbers still makes few groups.
    """

    column: int
    points: tuple[float, ...] = ()
    grouping: str = ""
    """With `points`: a number such as 1.250, with this separator, comes back as text."""
    is_sketch: bool = False
    """Whether the gaps are cut into fine steps, so that the groups show how the numbers are spread."""
    is_exact: bool = False
    """Whether each number comes back as itself. That spares the reading of its text."""

    def grouped(self, raw: Raw, decimal_comma: bool) -> Raw:
        number = number_of(raw, decimal_comma) if self.points else None
        if number is None or self._may_be_grouped(str(raw)):
            return raw
        if self.is_exact:
            return number
        return self._sketched(number) if self.is_sketch else self.stand_in(self.band(number))

    def stands_for_others(self, point: float) -> bool:
        """Whether a sketch also gives this number for the others of its step."""
        return _middle_of_step(point) == point

    def _may_be_grouped(self, text: str) -> bool:
        return bool(self.grouping and self.grouping in text and re.fullmatch(EITHER_WAY, text.strip()))

    def _sketched(self, number: float) -> float:
        if number in self.points or (number % 1 == 0 and abs(number) < SKETCHED_EXACTLY):
            return number
        return _middle_of_step(number)

    def band(self, number: float) -> int:
        return bisect_left(self.points, number) + bisect_right(self.points, number)

    def stand_in(self, band: int) -> float:
        points = self.points
        index = band // 2
        if band % 2:
            return points[index]
        if 0 < index < len(points):
            return (points[index - 1] + points[index]) / 2
        return points[-1] + abs(points[-1]) + 1 if index else points[0] - abs(points[0]) - 1


class Query(NamedTuple):
    keys: tuple[Key, ...]
    total: int | None = None
    """A column whose numbers are added up within each group. It is one of the keys too, and what comes back there as
    text may be left out of the total."""
    repeats: bool = False
    """Whether to give only the rows whose value of the first key, an id, is also in another row."""
    spread: int | None = None
    """Like `total`, a column whose spread is found within each group."""


class Tally(NamedTuple):
    rows: Counter[tuple[Raw, ...]]
    totals: dict[tuple[Raw, ...], Decimal]
    spreads: dict[tuple[Raw, ...], Spread]

    def add(
        self, group: tuple[Raw, ...], rows: int, total: Decimal | None = None, spread: Spread | None = None
    ) -> None:
        self.rows[group] += rows
        if spread:
            self.spreads[group] = self.spreads[group].joined(spread) if group in self.spreads else spread
        if total:
            self.totals[group] = self.totals.get(group, Decimal(0)) + total


def new_tally() -> Tally:
    return Tally(Counter(), {}, {})


class Source(ABC):
    columns: Sequence[str]
    decimal_comma = False
    """Whether 1,250 is known to be a decimal, as it is in a file with semicolons."""
    value_labels: Mapping[int, Mapping[str, str]] = {}
    """For a column's position: code → label."""
    passed_over: Sequence[PassedOver] = ()
    """The notes and totals around the table. It is complete once the rows have been counted."""
    derived: Collection[int] = ()
    """The positions of the columns that the study defines."""
    sheet = ""
    """The sheet that the rows come from, if the file is a workbook."""
    sheets: Sequence[str] = ()
    """Every sheet that holds a table."""

    @abstractmethod
    def count(self, queries: Sequence[Query]) -> list[Tally]:
        """A file is read once for all the queries. Wholly blank rows are not counted."""

    def notation(self, column: int) -> Notation:
        return Notation()

    def counted_rows(self) -> Iterable[Row]:
        """The rows that were counted, if the source is of a kind that people lay out by hand."""
        return ()


def count_rows(rows: Iterable[Sequence[object]], queries: Sequence[Query], decimal_comma: bool) -> list[Tally]:
    tallies = [new_tally() for _ in queries]
    waiting = [defaultdict[tuple[Raw, ...], Counter[float]](Counter) for _ in queries]
    for row in rows:
        for query, tally, pending in zip(queries, tallies, waiting, strict=True):
            amount = None if query.total is None else number_of(raw_of(row[query.total]), decimal_comma)
            group = tuple(key.grouped(raw_of(row[key.column]), decimal_comma) for key in query.keys)
            tally.add(group, 1, None if amount is None else Decimal(repr(amount)))
            if len(tally.rows) > MOST_GROUPS and not query.repeats:
                raise TooManyGroups(query, tally.rows)
            number = None if query.spread is None else number_of(raw_of(row[query.spread]), decimal_comma)
            if number is not None and abs(number) <= LARGEST:
                pending[group][number] += 1
                if len(pending[group]) > _MOST_PENDING:
                    tally.add(group, 0, spread=spread_of(pending.pop(group).items()))
    for tally, pending in zip(tallies, waiting, strict=True):
        for group, numbers in pending.items():
            tally.add(group, 0, spread=spread_of(numbers.items()))
    return [_repeated(tally) if query.repeats else tally for query, tally in zip(queries, tallies, strict=True)]


def _repeated(tally: Tally) -> Tally:
    times = Counter[str]()
    for group, rows in tally.rows.items():
        times[str(group[0]).strip()] += 0 if group[0] is None else rows
    repeated = Counter({group: rows for group, rows in tally.rows.items() if times[str(group[0]).strip()] > 1})
    return new_tally()._replace(rows=repeated)


class InMemory(Source):
    def __init__(self, columns: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
        self.columns = columns
        self.rows = rows

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        return count_rows(self.rows, queries, self.decimal_comma)
