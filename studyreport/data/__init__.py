"""Row-level files and data frames, reduced to counts.

A source only groups and counts. What a value means (a level, a missing value, a row to filter out) is decided
afterwards, on the groups, so it is decided once for every kind of source.
"""

from collections.abc import Collection
from pathlib import Path

from studyreport.confinement import BRING_IT_IN, OUT_OF_REACH, is_in_reach
from studyreport.data.source import DataError, FileOptions, Source

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_STATISTICAL = (".sav", ".zsav", ".por", ".dta", ".sas7bdat", ".xpt")
_PARQUET = (".parquet", ".pq")
SUFFIXES = (".csv", ".tsv", ".txt", ".gz", *_PARQUET, *_WORKBOOKS, *_STATISTICAL)
"""Those by which a data file is known in a folder. A file with any other is read as text."""


def open_file(path: Path, options: FileOptions, wanted: Collection[str] = ()) -> Source:
    """`wanted` are column names; they help to find the header, the delimiter and the sheet."""
    if not is_in_reach(path):
        raise DataError(OUT_OF_REACH, BRING_IT_IN)
    if not path.is_file():
        raise DataError("there is no such file", "The path is relative to the study file.", about="file")
    suffix = path.suffix.lower()
    try:
        if suffix in _WORKBOOKS:
            _allow(options, "a workbook", "sheet", "range")
            from studyreport.data.workbook import open_workbook

            return open_workbook(path, options, wanted)
        if suffix in _STATISTICAL:
            _allow(options, f"a {suffix} file", *([] if suffix == ".por" else ["encoding"]))
            from studyreport.data.statistical import open_statistical

            return open_statistical(path, options)
        if suffix in _PARQUET:
            _allow(options, "a Parquet file")
            from studyreport.data.duck import Parquet

            return Parquet(path)
        _allow(options, "a text file", "encoding", "delimiter", "range")
        from studyreport.data.delimited import Delimited

        return Delimited(path, options, wanted)
    except OSError as error:
        raise DataError(f"it cannot be read: {error.strerror or error}", "Check the file.", about="file") from None


def _allow(options: FileOptions, kind: str, *allowed: str) -> None:
    for key, value in options._asdict().items():
        # Any file may hold numbers as text.
        if value and key not in (*allowed, "decimal"):
            raise DataError(f"'{key}' does not apply to {kind}", "Remove it, or check the file's name.", about=key)
