"""Data frames of any library that Narwhals knows. The grouping runs in the frame's own engine."""

from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

import narwhals as nw

from studyreport.data.floats import from_single, from_widened
from studyreport.data.raw import Raw, number_of, raw_of
from studyreport.data.source import (
    LARGEST,
    MOST_GROUPS,
    SKETCH_STEPS,
    SKETCHED_EXACTLY,
    Key,
    Query,
    Source,
    Tally,
    TooManyGroups,
    new_tally,
)
from studyreport.data.spread import spread_about


def _sketch(key: Key, number: nw.Expr) -> nw.Expr:
    largest = SKETCH_STEPS[-1][0]
    sketch = number.clip(-largest, largest)
    for size, step in reversed(SKETCH_STEPS):
        middle = ((number / step - 0.5).round() + 0.5) * step
        sketch = nw.when(number.abs() < size).then(middle).otherwise(sketch)
    is_whole = (number == number.round()) & (number.abs() < SKETCHED_EXACTLY)
    return nw.when(is_whole | number.is_in(list(key.points))).then(number).otherwise(sketch)


class Frame(Source):
    def __init__(self, native: Any) -> None:
        try:
            self.frame = nw.from_native(native).lazy()
        except (TypeError, AttributeError):
            raise TypeError(f"data must be a data frame, not a {type(native).__name__}") from None
        schema = self.frame.collect_schema()
        self.columns = [str(name) for name in schema.names()]
        self.types = schema.dtypes()

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        return [self._count(query) for query in queries]

    def _is_banded(self, key: Key) -> bool:
        return bool(key.points) and self.types[key.column].is_numeric()

    def _number(self, index: int) -> nw.Expr:
        """By way of its text, a four-byte 5.7 stays 5.7."""
        column = nw.nth(index)
        return (column.cast(nw.String) if self.types[index] == nw.Float32 else column).cast(nw.Float64)

    def _grouped(self, key: Key) -> nw.Expr:
        if not self._is_banded(key):
            return nw.nth(key.column)
        number = self._number(key.column)
        if key.is_sketch or key.is_exact:
            group = _sketch(key, number) if key.is_sketch else number
            return nw.when(~number.is_null() & number.is_finite()).then(group)
        band = nw.sum_horizontal(*((test).cast(nw.Int32) for p in key.points for test in (number > p, number >= p)))
        return nw.when(~number.is_null() & number.is_finite()).then(band).otherwise(-1)

    def _raw(self, key: Key, value: Any) -> Raw:
        if self._is_banded(key) and (key.is_sketch or key.is_exact):
            return None if raw_of(value) is None else float(value)
        if self._is_banded(key):
            return None if raw_of(value) is None or value < 0 else key.stand_in(int(value))
        if isinstance(value, float) and self.types[key.column] != nw.Float64:
            # A categorical column does not say how wide its floats are.
            value = from_single(value) if self.types[key.column] == nw.Float32 else from_widened(value)
        return raw_of(value)

    def _spreading(self, column: int) -> tuple[float, list[nw.Expr], list[nw.Expr]]:
        """A number that is like the column's others; what to select; and what to work out for each group."""
        number = self._number(column)
        usable = nw.when(number.abs() <= LARGEST).then(number)
        middle = self.frame.select(usable.alias("x")).select(nw.col("x").median()).collect().item()
        anchor = number_of(raw_of(middle), False) or 0.0
        selected: list[nw.Expr] = [usable.alias("x"), (usable - anchor).alias("offset")]
        x = nw.col("x")
        offset = nw.col("offset")
        parts = [x.count(), offset.mean(), offset.var(ddof=0), x.min(), x.max()]
        return anchor, selected, [part.alias(f"s{index}") for index, part in enumerate(parts)]

    def _count(self, query: Query) -> Tally:
        names = [f"k{index}" for index in range(len(query.keys))]
        selected = [self._grouped(key).alias(name) for key, name in zip(query.keys, names, strict=True)]
        totals = [nw.len().alias("rows")]
        anchor = None
        if query.spread is not None and self.types[query.spread].is_numeric():
            anchor, numbers, spreads = self._spreading(query.spread)
            selected += numbers
            totals += spreads
        is_summed = query.total is not None and self.types[query.total].is_numeric()
        if is_summed and query.total is not None:
            selected.append(self._number(query.total).alias("amount"))
            totals.append(nw.col("amount").sum().alias("total"))
        groups = self.frame.select(*selected).group_by(*names, drop_null_keys=False).agg(*totals)
        if query.repeats:
            times = groups.drop_nulls("k0").with_columns(times=nw.col("rows").sum().over("k0"))
            groups = times.filter(nw.col("times") > 1).drop("times")
        tally = new_tally()
        readers = [lru_cache(None, typed=True)(partial(self._raw, key)) for key in query.keys]
        found = groups.head(MOST_GROUPS + 1).collect()
        for row in found.iter_rows():
            group = tuple([read(value) for read, value in zip(readers, row, strict=False)])
            rows = int(row[len(names)])
            amount = number_of(raw_of(row[-1]), False) if is_summed else None
            spread = None
            if anchor is not None and (size := int(row[len(names) + 1])):
                offset, variance, lowest, highest = (float(value or 0) for value in row[len(names) + 2 :][:4])
                spread = spread_about(anchor, size, offset, variance, (lowest, highest))
            # Engines add in different orders, so the last digits of a sum are not kept.
            tally.add(group, rows, Decimal(f"{amount:.13g}") if amount else None, spread)
        if len(found) > MOST_GROUPS:
            raise TooManyGroups(query, tally.rows)
        return tally
