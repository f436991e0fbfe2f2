"""CSV and its kin, gzipped or not. Large, regular files go to DuckDB; the rest are read here."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path

from studyreport.data.extent import Extent, read_extent
from studyreport.data.notation import Notation, TextNotation
from studyreport.data.records import rows_of
from studyreport.data.row import Row
from studyreport.data.source import DataError, FileOptions, Query, Source, Tally, count_rows
from studyreport.data.textfile import TextFile
from studyreport.data.tidying.header import MOST_ROWS_ABOVE, find_header
from studyreport.data.tidying.header_rows import with_subheadings
from studyreport.data.tidying.likeness import SAMPLE
from studyreport.data.tidying.surroundings import Surroundings
from studyreport.errors import quote
from studyreport.progress import progress

LARGE = 300_000
"""Bytes from which DuckDB repays the time that it takes to import."""

_DELIMITERS = (",", ";", "\t", "|")
_NAMED_DELIMITERS = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " ", "pipe": "|"}


class Delimited(Source):
    def __init__(self, path: Path, options: FileOptions, wanted: Collection[str]) -> None:
        self.path = path
        self.wanted = wanted
        self.extent = read_extent(options.range)
        self.file = TextFile(path, options.encoding)
        candidates = [_delimiter(options.delimiter)] if options.delimiter else _DELIMITERS
        fits = [_Fit(self.file, delimiter, wanted, self.extent) for delimiter in candidates]
        self.fit = max(fits, key=lambda fit: fit.score)
        if options.range and not self.fit.body:
            raise DataError(f"it has no table in {quote(options.range)}", "Start the range at the header.", "range")
        if not self.fit.rows:
            raise DataError("it is empty", "It needs a header line, then a line for each subject.")
        self.columns = self.fit.names
        self.delimiter = self.fit.delimiter
        self.decimal_comma = options.decimal == "," if options.decimal else self.delimiter == ";"
        self.notations = TextNotation([row.cells for row in self.fit.body], self.delimiter, options.decimal)

    def notation(self, column: int) -> Notation:
        return self.notations.of(column)

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        surroundings = Surroundings(self.columns, self.fit.rows, self.fit.header, self.wanted, self.extent)
        first = surroundings.sample[0] if surroundings.sample else None
        if first and self._suits_duckdb():
            from studyreport.data.bulk import Bulk

            bulk = Bulk(self.file, self.delimiter, surroundings, first, lambda: self._rows(first))
            if counted := bulk.count(queries, self.decimal_comma):
                tallies, self.passed_over = counted
                return tallies
        self.passed_over = surroundings.passed_over(lambda: self._rows(first))
        lines = {row.line for row in self.passed_over}
        subjects = (self._checked(row) for row in self._rows(first) if row.line not in lines)
        return count_rows(subjects, queries, self.decimal_comma)

    def counted_rows(self) -> Iterator[Row]:
        lines = {row.line for row in self.passed_over}
        return (row for row in self._rows(next(iter(self.fit.body), None)) if row.line not in lines)

    def _suits_duckdb(self) -> bool:
        """It cannot cut a range out, nor take a run of spaces for one delimiter."""
        is_cut = self.extent.bottom or self.extent.left or self.extent.right
        is_large = self.path.stat().st_size * (8 if self.file.gzipped else 1) >= LARGE
        return is_large and not is_cut and self.delimiter != " "

    def records(self) -> Iterator[tuple[int, Sequence[str]]]:
        """Each row under the header that is not blank, with its line."""
        return ((row.line, self._checked(row)) for row in self._rows(next(iter(self.fit.body), None)))

    def _rows(self, first: Row | None) -> Iterator[Row]:
        if first is None:
            return
        size = max(1, self.path.stat().st_size)
        with self.file.opened() as (text, file), progress(f"Reading {self.path.name}") as update:
            lines = islice(text, first.line - 1, None)
            for row in self.extent.rows(rows_of(lines, self.delimiter, first.number, first.line)):
                if not row.number % 20_000:
                    update(file.tell() / size)
                yield row

    def _checked(self, row: Row) -> Sequence[str]:
        width = len(self.columns)
        cells = row.cells
        if len(cells) == width or not "".join([*self.columns[len(cells) :], *cells[width:]]).strip():
            return cells
        message = (
            f"line {row.line} has {len(cells)} value(s) but the header has {width}: {quote(self.delimiter.join(cells))}"
        )
        if len(cells) > width:
            mend = f"Put quotes around any value that holds {self.delimiter!r}, a decimal comma too."
        else:
            mend = "If it is a note or a total, remove it or give a 'range'. Otherwise add its missing separators."
        raise DataError(message, mend)


class _Fit:
    """How the start of a file reads with one delimiter."""

    def __init__(self, file: TextFile, delimiter: str, wanted: Collection[str], extent: Extent) -> None:
        with file.opened() as (text, _):
            rows = extent.rows(rows_of(text, delimiter, strict=False))
            self.delimiter = delimiter
            self.rows = list(islice(rows, MOST_ROWS_ABOVE + SAMPLE))
        self.header, matches = find_header(self.rows[:SAMPLE], wanted, extent)
        self.names = list(self.rows[self.header].cells) if self.rows else []
        self.body = self.rows[self.header + 1 :]
        self.names = with_subheadings(self.names, self.body)
        whole = [row.cells for row in self.body if len(row.cells) >= len(self.names)]
        if (
            len(whole) > max(1, len(self.body) // 2)
            and all(len(cells) == len(self.names) + 1 for cells in whole)
            and len({cells[0] for cells in whole}) == len(whole)
            and any(cells[-1] for cells in whole)
        ):
            self.names = ["", *self.names]  # R's write.table gives row names no heading.
        regular = sum(len(row.cells) == len(self.names) for row in self.body)
        self.score = (matches, len(self.names) > 1, regular, len(self.names))


def _delimiter(stated: str) -> str:
    delimiter = _NAMED_DELIMITERS.get(stated.casefold(), stated)
    if len(delimiter) != 1 or delimiter in '"\r\n':
        raise DataError(f"{quote(stated)} is not a delimiter", "Write one character in quotes, or 'tab'.", "delimiter")
    return delimiter
