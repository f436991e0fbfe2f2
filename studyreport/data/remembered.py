"""Keeps what has been counted in a file, so that a study can be read again without reading its rows again."""

from collections.abc import Collection, Iterable, Sequence
from contextvars import ContextVar
from pathlib import Path

from studyreport.data import open_file
from studyreport.data.notation import Notation
from studyreport.data.row import Row
from studyreport.data.source import FileOptions, Query, Source, Tally

_MOST_SOURCES = 4
_MOST_TALLIES = 200


def stamp_of(path: Path) -> tuple[int, ...]:
    """It changes when the file does."""
    try:
        found = path.stat()
    except OSError:
        return ()
    return found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns


class _Remembered(Source):
    def __init__(self, source: Source) -> None:
        self.source = source
        self.columns = source.columns
        self.decimal_comma = source.decimal_comma
        self.value_labels = source.value_labels
        self.sheet = source.sheet
        self.sheets = source.sheets
        self.tallies: dict[Query, Tally] = {}

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        if len(self.tallies) > _MOST_TALLIES:
            self.tallies = {query: tally for query, tally in self.tallies.items() if query in queries}
        if new := [query for query in queries if query not in self.tallies]:
            self.tallies.update(zip(new, self.source.count(new), strict=True))
        self.passed_over = self.source.passed_over
        known = (self.tallies[query] for query in queries)
        return [Tally(rows.copy(), totals.copy(), spreads.copy()) for rows, totals, spreads in known]

    def notation(self, column: int) -> Notation:
        return self.source.notation(column)

    def counted_rows(self) -> Iterable[Row]:
        return self.source.counted_rows()


Memory = dict[object, Source]
"""The latest to be used comes last."""

memory: ContextVar[Memory | None] = ContextVar("memory", default=None)
"""Set by the workbench."""


def open_remembered(path: Path, options: FileOptions, wanted: Collection[str]) -> Source:
    if (sources := memory.get()) is None:
        return open_file(path, options, wanted)
    key = (path, stamp_of(path), options, frozenset(wanted))
    sources[key] = sources.pop(key) if key in sources else _Remembered(open_file(path, options, wanted))
    if len(sources) > _MOST_SOURCES:
        del sources[next(iter(sources))]
    return sources[key]
