"""SPSS, Stata and SAS files, with their value labels and their codes for missing values."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from studyreport.confinement import is_in_reach
from studyreport.data.dates import DayCount, Unit
from studyreport.data.floats import from_single, from_truncated, from_widened
from studyreport.data.notation import Notation
from studyreport.data.raw import USER_MISSING, label_of, raw_of
from studyreport.data.source import DataError, FileOptions, Query, Source, Tally, count_rows
from studyreport.errors import quote
from studyreport.labels import tidy
from studyreport.progress import progress

_READERS = {".sav": "sav", ".zsav": "sav", ".por": "por", ".dta": "dta", ".sas7bdat": "sas7bdat", ".xpt": "xport"}
_ROWS_AT_ONCE = 500_000
_ICONV_NAMES = {
    "utf-8-sig": "utf-8",
    "mac-roman": "macintosh",
    "mac-latin2": "mac-centraleurope",
    "euc_kr": "euc-kr",
    "euc_jp": "euc-jp",
    "iso2022_jp": "iso-2022-jp",
    "big5hkscs": "big5-hkscs",
}
_ORIGIN = date(1960, 1, 1)
"""Of dates in Stata and SAS."""
_DATE_FORMATS: dict[str, Unit] = {
    "%-?t?d": "day",
    "%-?t[cC]": "millisecond",
    "%-?tw": "week",
    "%-?tm": "month",
    "%-?tq": "quarter",
    "%-?th": "half",
    "%-?ty": "year",
    "DATETIME|DATEAMPM|NLDATM|[EB]8601D[NTZ]|IS8601D[NTZ]": "second",
    "DATE|DDMMYY|MMDDYY|YYMM|YYQ|MMYY|MONYY|WORDDAT|WEEKDAT|NLDATE|EURDFDD|JULIAN|[EB]8601DA|IS8601DA": "day",
}
"""How Stata's and SAS's formats start. pyreadstat converts the dates of only a few of them."""


def open_statistical(path: Path, options: FileOptions) -> Source:
    try:
        import pyreadstat  # noqa: F401
    except ImportError:
        mend = "Install studyreport with its 'stats' extra, or run: pip install pyreadstat"
        raise DataError("SPSS, Stata and SAS files need the package pyreadstat", mend) from None
    return _Statistical(path, options)


def _iconv_name(encoding: str) -> str:
    """pyreadstat decodes with iconv, which knows ISO8859-1 but not latin-1."""
    try:
        name = codecs.lookup(encoding).name
    except LookupError:
        return encoding
    return _ICONV_NAMES.get(name, name)


class _Statistical(Source):
    def __init__(self, path: Path, options: FileOptions) -> None:
        self.path = path
        self.kind = _READERS[path.suffix.lower()]
        self.encoding = options.encoding
        if self.encoding and self.kind == "por":
            raise DataError("a portable file carries its own character set", "Remove 'encoding'.", "encoding")
        self.about = about = self._read(self.kind, path, metadataonly=True)[1]
        self.columns = about.column_names
        self.size = about.number_rows
        labels = about.variable_value_labels
        # SAS keeps its labels in a catalogue beside the data.
        catalogues = (path.with_suffix(".sas7bcat"), path.with_name("formats.sas7bcat"))
        usable = (each for each in catalogues if is_in_reach(each) and each.is_file())
        if self.kind == "sas7bdat" and (catalogue := next(usable, None)):
            formats = self._read("sas7bcat", catalogue)[1].value_labels
            labels = {name: formats[key] for name, key in about.variable_to_label.items() if key in formats}
        self.value_labels = {
            self.columns.index(name): {
                label_of(raw_of(code)): tidy(codes[key])
                for key, code in zip(codes, self._cells(name, codes), strict=True)
                if codes[key].strip()
            }
            for name, codes in labels.items()
        }

    def notation(self, column: int) -> Notation:
        shown = self.about.original_variable_types.get(self.columns[column]) or ""
        units = (unit for start, unit in _DATE_FORMATS.items() if re.match(start, shown))
        unit = None if self.kind in ("sav", "por") else next(units, None)
        return Notation(days=DayCount(_ORIGIN, unit)) if unit else Notation()

    def _read(self, kind: str, path: Path, **more: Any) -> Any:
        import pyreadstat

        more |= {"encoding": _iconv_name(self.encoding)} if self.encoding else {}
        more |= {"user_missing": True} if kind in ("sav", "dta", "sas7bdat") else {}
        try:
            return getattr(pyreadstat, f"read_{kind}")(str(path), output_format="dict", **more)
        except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, UnicodeError) as error:
            if self.encoding:
                mend = "Check the file, and its encoding: the usual ones are utf-8, latin-1 and cp1252."
                raise DataError(f"it cannot be read as {quote(self.encoding)}: {error}", mend, "encoding") from None
            raise DataError(f"it cannot be read: {error}", "Check the file, or name its 'encoding'.") from None

    def _as_typed(self, name: str) -> Callable[[float], float]:
        width = self.about.variable_storage_width[name]
        if self.kind in ("sas7bdat", "xport") and 1 < width < 8:
            return partial(from_truncated, width=width, is_ibm=self.kind == "xport")
        return from_single if self.about.readstat_variable_types[name] == "float" else from_widened

    def _cells(self, name: str, values: Iterable[Any]) -> Iterator[object]:
        """A column's values as they were typed, with a mark on those that the file declares to be missing."""
        as_typed = self._as_typed(name)
        is_text = self.about.readstat_variable_types[name] == "string"
        ranges = [(each["lo"], each["hi"]) for each in self.about.missing_ranges.get(name, ())]
        for value in values:
            cell = as_typed(float(value)) if isinstance(value, float) else value
            if isinstance(value, str) and not is_text:
                # Stata and SAS have .a to .z, which arrive as their letters.
                yield f"{USER_MISSING}.{value}"
            elif ranges and any(isinstance(value, type(low)) and low <= value <= high for low, high in ranges):
                yield f"{USER_MISSING}{cell}"
            else:
                yield cell

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        needed = {key.column for query in queries for key in query.keys}
        return count_rows(self._rows(sorted(needed)), queries, decimal_comma=False)

    def _rows(self, needed: list[int]) -> Iterator[list[object]]:
        names = [self.columns[index] for index in needed]
        offset = 0
        row: list[object] = [None] * len(self.columns)
        with progress(f"Reading {self.path.name}") as update:
            while self.size is None or offset < self.size:
                data, _ = self._read(self.kind, self.path, usecols=names, row_offset=offset, row_limit=_ROWS_AT_ONCE)
                for values in zip(*(self._cells(name, data[name]) for name in names), strict=True):
                    for index, value in zip(needed, values, strict=True):
                        row[index] = value
                    yield row
                if len(data[names[0]]) < _ROWS_AT_ONCE:
                    return
                offset += _ROWS_AT_ONCE
                update(offset / (self.size or 2 * offset))
