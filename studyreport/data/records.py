"""Splits lines of text into rows."""

import csv
import re
from collections.abc import Iterable, Iterator

from studyreport.data.row import Row
from studyreport.data.source import DataError
from studyreport.data.tidying.quotes import holds_rows

LONGEST_ROW = 2_000_000
"""As long as DuckDB allows."""

_STRAY = (
    'Write out a ditto mark, and remove a stray quote or write it twice inside quotes: "6"" nail".\n'
    "If it is one comment, remove its line breaks."
)


def rows_of(lines: Iterable[str], delimiter: str, number: int = 1, line: int = 1, strict: bool = True) -> Iterator[Row]:
    """`number` and `line` are those of the first row. Unless `strict`, a misplaced quote is let be."""
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_ROW))
    # Columns that are padded to line up have spaces after the closing quote.
    padding = re.compile(f'" +(?={re.escape(delimiter)}|$)')
    unpadded = (padding.sub('"', text) if '" ' in text else text for text in lines)
    reader = csv.reader(unpadded, delimiter=delimiter, skipinitialspace=True, strict=strict)
    first = line
    try:
        for index, cells in enumerate(reader, number):
            after = first + reader.line_num
            if after > line + 1 and strict and holds_rows(cells, delimiter):
                message = f"the quotes in lines {line} and {after - 1} make one value of what look like whole rows"
                raise DataError(message, _STRAY)
            yield Row(index, line, cells)
            line = after
    except csv.Error:
        if strict:
            mend = 'Close the quote. Inside a quoted value, write a quote twice: "6"" nail".'
            raise DataError(f"a quote is misplaced or left open, in the row at line {line}", mend) from None
