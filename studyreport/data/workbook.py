"""Excel and OpenDocument workbooks."""

import zipfile
import zlib
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, PasswordError

from studyreport.data.codes import CODES
from studyreport.data.extent import Extent, read_extent
from studyreport.data.figures import LARGEST_FRACTION, as_percent
from studyreport.data.notation import Notation
from studyreport.data.raw import label_of, number_of, raw_of
from studyreport.data.row import Row
from studyreport.data.sheet_xml import Cell, Unreported, is_opendocument, unreported
from studyreport.data.source import DataError, FileOptions, InMemory, Query, Source, Tally
from studyreport.data.tidying.header import MOST_ROWS_ABOVE, find_header, loosely
from studyreport.data.tidying.header_rows import with_subheadings
from studyreport.data.tidying.likeness import SAMPLE
from studyreport.data.tidying.merged import Grid, Merge, fill_down, filled_across
from studyreport.data.tidying.surroundings import Surroundings
from studyreport.errors import quote, suggest
from studyreport.labels import folded

MOST_BYTES = 500_000_000
"""Unpacked. A workbook is held in memory whole."""


class Sheet(Source):
    def __init__(self, sheet: CalamineSheet, more: Unreported, wanted: Collection[str], extent: Extent) -> None:
        self.sheet = sheet.name
        self.wanted = wanted
        self.extent = extent
        self.more = more
        grid = [list(map(_text_of, cells)) for cells in sheet.to_python(skip_empty_area=False)]
        _restore_errors(grid, more.errors)
        _show_mixed_percentages(grid, more.percentages)
        merges = more.merges
        fill_down(grid, merges)
        self.grid = filled_across(grid, merges)
        self.rows = list(extent.rows(Row(number, number, cells) for number, cells in enumerate(grid, 1)))
        self.header, _ = find_header(self.rows[:SAMPLE], wanted, extent)
        names = self._names(merges) if self.rows else []
        self.columns = with_subheadings(names, self.rows[self.header + 1 : self.header + 4])
        self.matches = len(set(map(loosely, wanted)).intersection(map(loosely, self.columns)))
        self.size = max(0, len(self.rows) - self.header - 1) * sum(map(bool, self.columns))

    def notation(self, column: int) -> Notation:
        place = self.extent.left + column
        body = [row for row in self.rows[self.header + 1 :] if number_of(row.cells[column], False) is not None]
        shown = sum((row.number - 1, place) in self.more.percentages for row in body)
        return Notation(is_percent=2 * shown > len(body), days=self.more.days)

    def _cells(self, row: Row) -> Sequence[str]:
        return self.grid[row.number - 1][self.extent.left : self.extent.right]

    def _names(self, merges: Sequence[Merge]) -> list[str]:
        """A header goes down as far as its merged cells do. A name merged across heads one column, or a group."""
        first = self.header
        joined = {index + 1 for merge in merges for index in merge.rows[1:]}
        while self.header + 1 < len(self.rows) and self.rows[self.header + 1].number in joined:
            self.header += 1
        levels = [row.cells for row in self.rows[first : self.header + 1]]
        names = [label_of(next(filter(None, reversed(cells)), "")) for cells in zip(*levels, strict=True)]
        while first and self.rows[first].number in joined:
            first -= 1
        groups = self._cells(self.rows[first])
        times = Counter(names)
        # Before and After may each stand over a column called pain.
        names = [
            f"{label_of(group)} {name}" if name and times[name] > 1 and label_of(group) not in ("", name) else name
            for group, name in zip(groups, names, strict=True)
        ]
        del self.rows[first : self.header]
        self.header = first
        return names

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        start = self.rows[: MOST_ROWS_ABOVE + SAMPLE]
        surroundings = Surroundings(self.columns, start, self.header, self.wanted, self.extent)
        body = [row for row in self.rows if row.number >= surroundings.start]
        self.passed_over = surroundings.passed_over(lambda: body)
        return InMemory(self.columns, [row.cells for row in self.counted_rows()]).count(queries)

    def counted_rows(self) -> Iterator[Row]:
        lines = {row.line for row in self.passed_over}
        body = self.rows[self.header + 1 :]
        return (Row(row.number, row.line, self._cells(row)) for row in body if row.line not in lines)


def open_workbook(path: Path, options: FileOptions, wanted: Collection[str]) -> Sheet:
    tables = [sheet for sheet in _read(path, options.sheet, wanted, read_extent(options.range)) if sheet.size]
    if not tables and options.range:
        raise DataError(f"it has no table in {quote(options.range)}", "Start the range at the header.", "range")
    if not tables:
        raise DataError("it has no rows under a header", "It needs a header row, then a row for each subject.")
    chosen = max(tables, key=lambda table: (table.matches, table.size))
    fitting = [table.sheet for table in tables if table.matches == len(set(map(loosely, wanted)))]
    if wanted and len(fitting) > 1:
        mend = f"Choose one, as in data: {{file: ..., sheet: {fitting[0]}}}"
        raise DataError(f"several sheets have these columns: {', '.join(map(quote, fitting))}", mend)
    chosen.sheets = [table.sheet for table in tables]
    return chosen


def _read(path: Path, sheet: str, wanted: Collection[str], extent: Extent) -> list[Sheet]:
    try:
        # The old Excel format is no archive.
        with zipfile.ZipFile(path) if zipfile.is_zipfile(path) else nullcontext() as archive:
            size = sum(entry.file_size for entry in archive.infolist()) if archive else path.stat().st_size
            if size > MOST_BYTES:
                message = f"it is over the limit of {MOST_BYTES:,} bytes for a workbook"
                raise DataError(message, "Save it as CSV or Parquet.")
            with CalamineWorkbook.from_path(str(path)) as book:
                more = unreported(archive)
                names = _chosen(book.sheet_names, sheet)
                return [Sheet(_loaded(book, name, more[name], archive), more[name], wanted, extent) for name in names]
    except PasswordError:
        raise DataError("it is protected by a password", "Save a copy without one.") from None
    except (CalamineError, ParseError, zipfile.BadZipFile, zlib.error):
        raise DataError("it cannot be read as a workbook", "If it is really CSV, give it the suffix .csv.") from None


def _loaded(book: CalamineWorkbook, name: str, more: Unreported, archive: zipfile.ZipFile | None) -> CalamineSheet:
    """Its merged cells are added to `more`, which has those of OpenDocument already."""
    has_merges = not is_opendocument(archive)
    sheet = book.get_sheet_by_name(name, load_merged_cells=has_merges)
    for (top, left), (bottom, right) in sheet.merged_cell_ranges if has_merges else ():
        more.merges.append(Merge(range(top, bottom + 1), range(left, right + 1)))
    return sheet


def _text_of(cell: object) -> str:
    """Every number comes as a float, but 400 was not typed as 400.0."""
    return str(cell).removesuffix(".0") if isinstance(cell, float) else raw_of(cell) or ""


def _restore_errors(grid: Grid, errors: Sequence[tuple[int, int]]) -> None:
    """Calamine gives them as blanks. A formula that was filled down beyond the table makes no subject."""
    cells = [(row, column) for row, column in errors if row < len(grid) and column < len(grid[row])]
    first = min((place for row in grid for place, cell in enumerate(row) if cell), default=0) if cells else 0
    for row, column in cells:
        if column == first or any(grid[row]):
            grid[row][column] = "#N/A"


def _show_mixed_percentages(grid: Grid, percentages: set[Cell]) -> None:
    """Beside a plain 7.4, a cell that shows 7.1% is read as it shows, not as 0.071."""
    for column in {column for _, column in percentages}:
        cells = ((index, number_of(row[column], False)) for index, row in enumerate(grid) if column < len(row))
        numbers = {index: number for index, number in cells if number is not None}
        shown = {index: number for index, number in numbers.items() if (index, column) in percentages}
        plain = [number for index, number in numbers.items() if index not in shown and number not in CODES]
        if shown and plain and max(plain) > max(LARGEST_FRACTION, *shown.values()):
            for index, number in shown.items():
                grid[index][column] = f"{label_of(as_percent(number))}%"


def _chosen(names: list[str], sheet: str) -> list[str]:
    """The sheet with that name, else that number; all of them if none is asked for."""
    if not sheet:
        return names
    if named := [name for name in names if folded(name) == folded(sheet)]:
        return named[:1]
    if sheet.isdecimal() and 1 <= int(sheet) <= len(names):
        return [names[int(sheet) - 1]]
    raise DataError(f"it has no sheet {quote(sheet)}", suggest(sheet, names, "sheets"), "sheet")
