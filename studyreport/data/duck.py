"""Groups large files with DuckDB. Columns go by position, so only the path, quoted, enters the SQL."""

import glob
import os
import tempfile
import threading
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any

import duckdb

from studyreport.data.figures import EITHER_WAY
from studyreport.data.raw import Raw, raw_of
from studyreport.data.source import (
    LARGEST,
    MOST_GROUPS,
    SKETCH_STEPS,
    SKETCHED_EXACTLY,
    DataError,
    Key,
    Query,
    Source,
    Tally,
    TooManyGroups,
    new_tally,
)
from studyreport.data.spread import Spread, spread_about
from studyreport.progress import Cancelled, progress

_BLANKS = " \t\r\n\x1a\u00a0\u3000"
_SPREAD = ("count(s{0})", "favg(s{0} - {1})", "var_pop(s{0} - {1})", "min(s{0})", "max(s{0})")
"""Of a column, and its anchor."""


@contextmanager
def _connection() -> Iterator[duckdb.DuckDBPyConnection]:
    with tempfile.TemporaryDirectory(prefix="studyreport-") as spill:
        settings: dict[str, Any] = {
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "preserve_insertion_order": False,
            "memory_limit": "256MB",
            "threads": min(4, os.cpu_count() or 1),
            "temp_directory": spill,
        }
        with duckdb.connect(config=settings) as connection:
            connection.execute("SET enable_progress_bar = true; SET enable_progress_bar_print = false")
            yield connection


def _literal(text: str) -> str:
    """Bound parameters would make DuckDB import pandas and NumPy, which takes longer than most files do."""
    return "'" + text.replace("'", "''") + "'"


def _file(path: Path) -> str:
    return _literal(glob.escape(str(path.resolve())))


def _fetch(connection: duckdb.DuckDBPyConnection, sql: str, name: str) -> Iterator[tuple[Any, ...]]:
    done = threading.Event()
    with progress(f"Reading {name}") as update:

        def watch() -> None:
            try:
                while not done.wait(0.2):
                    update(max(0.0, connection.query_progress()) / 100)
            except Cancelled:
                connection.interrupt()

        watcher = threading.Thread(target=watch, daemon=True)
        watcher.start()
        try:
            connection.execute(sql)
        except duckdb.InterruptException:
            raise Cancelled from None
        finally:
            done.set()
            watcher.join()
        update(1)
    while rows := connection.fetchmany(10_000):
        yield from rows


def _band(key: Key, number: str) -> str:
    return " + ".join(f"({number} {sign} '{point!r}'::DOUBLE)::INT" for point in key.points for sign in (">", ">="))


def _sketch(key: Key, number: str) -> str:
    points = ", ".join(f"'{point!r}'::DOUBLE" for point in key.points)
    is_whole = f"{number} = floor({number}) AND abs({number}) < {SKETCHED_EXACTLY}"
    steps = (
        f"WHEN abs({number}) < {size} THEN (floor({number} / {step}) + 0.5) * {step}" for size, step in SKETCH_STEPS
    )
    exact = f"WHEN {is_whole} THEN {number} WHEN {number} IN ({points}) THEN {number}"
    return f"CASE {exact} {' '.join(steps)} ELSE sign({number}) * {SKETCH_STEPS[-1][0]} END"


def _group(key: Key, number: str) -> str:
    if key.is_exact:
        return number
    return _sketch(key, number) if key.is_sketch else _band(key, number)


class _Grouping:
    """One statement for all the queries, over a relation whose columns are c0, c1, ..."""

    def __init__(self, queries: Sequence[Query], decimal_comma: bool) -> None:
        self.queries = queries
        self.decimal_comma = decimal_comma
        self.keys = list(dict.fromkeys(key for query in queries for key in query.keys))
        self.totals = list(dict.fromkeys(query.total for query in queries if query.total is not None))
        self.anchors = dict.fromkeys((query.spread for query in queries if query.spread is not None), 0.0)
        """For each column whose spread is wanted, a number that is like the rest."""
        self.sets = list(dict.fromkeys(frozenset(query.keys) for query in queries))

    def _number(self, column: int) -> str:
        """Through text, which keeps a four-byte 5.7 as it was typed. DuckDB alone takes 1_2 or ,5 for a number."""
        text = f"c{column}::VARCHAR"
        if self.decimal_comma:
            text = f"CASE WHEN {text} LIKE ',%' OR {text} LIKE '%,' THEN NULL ELSE replace({text}, ',', '.') END"
        return f"CASE WHEN NOT contains(c{column}::VARCHAR, '_') THEN TRY_CAST({text} AS DOUBLE) END"

    def _usable(self, column: int) -> str:
        return f"CASE WHEN abs({self._number(column)}) <= {LARGEST} THEN {self._number(column)} END"

    def anchor_sql(self, column: int, relation: str) -> str:
        first = f"SELECT x FROM (SELECT {self._usable(column)} AS x FROM {relation}) WHERE x NOT NULL LIMIT 101"
        return f"SELECT coalesce(median(x), 0) FROM ({first})"

    def _selected(self, index: int, key: Key) -> str:
        """A key with points is two columns: the group of a number, or else the text. One of them is null."""
        text = f"c{key.column}::VARCHAR"
        if not key.points:
            return f"{text} AS k{index}"
        number = self._number(key.column)
        group = _group(key, number)
        is_number = f"isfinite({number})"
        if key.grouping:
            may_be_grouped = f"CASE WHEN contains({text}, '{key.grouping}') THEN trim({text}) ~ '{EITHER_WAY}' END"
            is_number += f" AND NOT coalesce({may_be_grouped}, false)"
        other = f"CASE WHEN NOT coalesce({is_number}, false) THEN {text} END"
        return f"CASE WHEN {is_number} THEN {group} END AS n{index}, {other} AS k{index}"

    def _rows(self, relation: str) -> str:
        selected = [self._selected(index, key) for index, key in enumerate(self.keys)]
        selected += [f"TRY_CAST({self._number(column)} AS DECIMAL(30, 9)) AS t{column}" for column in self.totals]
        selected += [f"{self._usable(column)} AS s{column}" for column in self.anchors]
        rows = f"SELECT {', '.join(selected)} FROM {relation}"
        if not self.queries[0].repeats:
            return rows
        repeated = f"SELECT trim(k0) FROM ({rows}) GROUP BY ALL HAVING count(*) > 1"
        return f"FROM ({rows}) WHERE trim(k0) != '' AND trim(k0) IN ({repeated})"

    def sql(self, relation: str) -> str:
        """Each row has the keys, the count, the totals and the spreads.

        It ends with a digit for each key: 1 if its set leaves that key out.
        """
        names = [f"n{at}, k{at}" if key.points else f"k{at}" for at, key in enumerate(self.keys)]
        keys = [name if key.points else f"NULL, {name}" for key, name in zip(self.keys, names, strict=True)]
        totals = [f"sum(t{column})" for column in self.totals]
        anchors = [(column, f"'{anchor!r}'::DOUBLE") for column, anchor in self.anchors.items()]
        spreads = [part.format(*anchor) for anchor in anchors for part in _SPREAD]
        marks = " || ".join(f"grouping(k{at})::VARCHAR" for at in range(len(self.keys)))
        outputs = [*keys, "count(*)", *totals, *spreads, marks]
        sets = ", ".join(f"({', '.join(sorted(names[self.keys.index(key)] for key in keys))})" for keys in self.sets)
        return f"SELECT {', '.join(outputs)} FROM ({self._rows(relation)}) GROUP BY GROUPING SETS ({sets})"

    def _raw(self, key: Key, group: float | None, text: str | None) -> Raw:
        if group is None:
            return raw_of(text)
        return float(group) if key.is_sketch or key.is_exact else key.stand_in(int(group))

    def _spread(self, column: int, values: Sequence[Any]) -> Spread | None:
        start = len(_SPREAD) * list(self.anchors).index(column)
        size, offset, variance, *ends = values[start : start + len(_SPREAD)]
        return spread_about(self.anchors[column], size, offset, variance, (ends[0], ends[1])) if size else None

    def tallies(self, rows: Iterable[tuple[Any, ...]]) -> list[Tally]:
        size = 2 * len(self.keys)
        after_totals = size + 1 + len(self.totals)
        tallies = [new_tally() for _ in self.queries]
        readers = [cache(partial(self._raw, key)) for key in self.keys]
        takers = defaultdict[str, list[tuple[Query, Tally, list[int]]]](list)
        for query, tally in zip(self.queries, tallies, strict=True):
            marks = "".join("0" if key in query.keys else "1" for key in self.keys)
            takers[marks].append((query, tally, list(map(self.keys.index, query.keys))))
        for row in rows:
            for query, tally, places in takers[row[-1]]:
                group = tuple([readers[place](row[2 * place], row[2 * place + 1]) for place in places])
                total = None if query.total is None else row[size + 1 + self.totals.index(query.total)]
                spread = None if query.spread is None else self._spread(query.spread, row[after_totals:])
                tally.add(group, row[size], total, spread)
                if len(tally.rows) > MOST_GROUPS:
                    raise TooManyGroups(query, tally.rows)
        return tallies


def _count(relation: str, width: int, queries: Sequence[Query], decimal_comma: bool, name: str) -> list[Tally]:
    with _connection() as connection:

        def grouped(some: Sequence[Query]) -> list[Tally]:
            grouping = _Grouping(some, decimal_comma)
            for column in grouping.anchors:
                ((grouping.anchors[column],),) = _fetch(connection, grouping.anchor_sql(column, relation), name)
            return grouping.tallies(_fetch(connection, grouping.sql(relation), name)) if some else []

        plain = [query for query in queries if not query.repeats]
        tallies = grouped(plain)
        empties = [(None,) * len(query.keys) for query in plain]
        # Telling a blank row from one that is only missing takes every column, so it is done only if there are any.
        if all(empty in tally.rows for empty, tally in zip(empties, tallies, strict=True)):
            blank = " AND ".join(f"trim(coalesce(c{index}::VARCHAR, ''), '{_BLANKS}') = ''" for index in range(width))
            ((blanks,),) = _fetch(connection, f"SELECT count(*) FROM {relation} WHERE {blank}", name)
            for empty, tally in zip(empties, tallies, strict=True):
                tally.add(empty, -blanks)
        found = dict(zip(plain, tallies, strict=True))
        found |= {query: grouped([query])[0] for query in set(queries) - set(plain)}
    return [found[query] for query in queries]


def count_delimited(
    path: Path, skip: int, delimiter: str, width: int, queries: Sequence[Query], decimal_comma: bool, name: str
) -> list[Tally] | None:
    """None if the file is irregular in any way, and must be read row by row."""
    columns = ", ".join(f"'c{index}': 'VARCHAR'" for index in range(width))
    relation = (
        f"read_csv({_file(path)}, auto_detect = false, header = false, skip = {skip}, "
        f"delim = {_literal(delimiter)}, quote = '\"', escape = '\"', columns = {{{columns}}}, "
        "compression = 'none', hive_partitioning = false, buffer_size = 2100000)"
    )
    try:
        return _count(relation, width, queries, decimal_comma, name)
    except duckdb.Error:
        return None


class Parquet(Source):
    def __init__(self, path: Path) -> None:
        self.path = path
        self.reader = f"read_parquet({_file(path)}, hive_partitioning = false)"
        with self._explained(), _connection() as connection:
            self.columns = [row[0] for row in connection.execute(f"DESCRIBE FROM {self.reader}").fetchall()]

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except duckdb.Error:
            mend = "Check that the file is whole, or write it again."
            raise DataError("it cannot be read as Parquet", mend) from None

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        names = ", ".join(f"c{index}" for index in range(len(self.columns)))
        with self._explained():
            return _count(f"{self.reader} AS rows({names})", len(self.columns), queries, False, self.path.name)
