"""Reads a table in any of its forms, and returns its counts in the listed order of the two variables' levels."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from studyreport.errors import quote, suggest
from studyreport.labels import folded, is_total
from studyreport.study import denominators
from studyreport.study.meanings import Groups, Layout
from studyreport.study.model import Counts, picked
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, children, describe
from studyreport.study.pasted import read_pasted
from studyreport.study.subtotals import may_name_a_sum, run_summed_by
from studyreport.study.values import read_count
from studyreport.study.variables import Declared, distinct_labels

_TOTAL = "total"
_LONGER_NAME = "A level that is called Total or All needs a longer name, such as Total gastrectomy."

Value = int | Fraction
ReadCell = Callable[[Node, Faults], Value | None]


@dataclass(frozen=True)
class Grid:
    """`first` is the variable in the rows. Both variables now have levels."""

    first: Declared
    second: Declared
    cells: tuple[tuple[Node, ...], ...]
    values: Mapping[Node, Value | None]

    def transposed(self) -> "Grid":
        return Grid(self.second, self.first, tuple(zip(*self.cells, strict=True)), self.values)

    def counts(self, rows: Sequence[int], columns: Sequence[int], scale: int = 1) -> Counts:
        """The values of these rows and columns, times a scale that makes them whole."""
        cells = picked(self.cells, rows, columns)
        return tuple(tuple(int(scale * (self.values[cell] or 0)) for cell in row) for row in cells)


def read_grid(
    node: Node,
    first: Declared,
    second: Declared,
    faults: Faults,
    flipped: bool | None,
    read_cell: ReadCell = read_count,
    doubts: Collection[str] = (),
    groups: Groups = "exposure",
) -> Grid | None:
    """`flipped` says whether `second` was typed in the rows; if None, the levels that are stated decide.

    `doubts` are words that, in the corner of a pasted table, suggest the other orientation than the one that would be
    assumed.
    """
    corner = ""
    if isinstance(node, Scalar) and "\n" in node.text.strip():
        pasted = read_pasted(node, first.likely_labels | second.likely_labels, faults)
        if pasted is None:
            return None
        node, corner = pasted
    before = len(faults)
    has_groups = first is not second and read_cell is read_count
    is_turned = False
    node = denominators.with_sizes_from_labels(node) if has_groups else node
    rows = children(node)
    if not any(isinstance(row, Items | Entries) or (has_groups and denominators.is_part_of_whole(row)) for row in rows):
        mend = "Give a list of rows, as in [[84, 2916], [87, 4913]], or paste a table after a |."
        faults.add(node, f"a table needs rows of numbers, but this is {describe(node)} without any", mend)
        return None
    if has_groups:
        node = denominators.with_totals_named(node, (first, second), faults)
        counted = (second,) if groups == "exposure" else (second, first)
        if denominators.runs_across(node, counted) and (turned := denominators.turned(node)):
            node = turned
            is_turned = True
            corner = ""
            flipped = None if flipped is None else not flipped
    lean = first.meanings.lean(Layout(*_labels(node), first, second, groups, is_turned)) if flipped is None else 0
    if corner and not lean and corner in map(folded, doubts):
        mend = (
            f"If that is what the rows are, add 'rows: {corner}'. If it heads the columns, name the other under 'rows'."
        )
        faults.add(node, f"the corner says {quote(corner)}, so the table could be either way round", mend)
        return None
    is_told = flipped is not None or bool(lean)
    flipped = flipped or lean > 0
    down, across = (second, first) if flipped else (first, second)
    if has_groups:
        rows, across = denominators.with_listed_labels(children(node), across)
        if parts := list(filter(None, map(denominators.part_and_whole, rows))):
            _check_groups(node, across, faults, groups, is_told, is_named=all(part.label for part in parts))
        if len(faults) > before or (completed := denominators.completed(rows, across, faults)) is None:
            return None
        rows, across = completed
        node = denominators.with_rows(node, rows)
    grid = _read(node, down, across, faults, read_cell)
    return grid.transposed() if grid and flipped else grid


def _check_groups(node: Node, counted: Declared, faults: Faults, groups: Groups, is_told: bool, is_named: bool) -> None:
    """A bare 27/295 is the events of a group, or the exposed among cases or controls. Nothing else is assumed."""
    if groups != "exposure" and not is_told:
        mend = "Add 'rows: outcome' or 'rows: exposure', or list the levels of each variable."
        faults.add(node, "the rows could be the levels of either variable", mend)
    elif counted.role == "exposure" and groups != "outcome" and not is_named:
        mend = f"Name it in each row, as in {{{(counted.levels or ('Positive',))[0]}: 27/295}}"
        faults.add(node, f"the rows do not say which level of {quote(counted.name)} they count", mend)


def _labels(table: Node) -> tuple[frozenset[str], frozenset[str]]:
    """Those down its side and those across its top, folded."""
    down = frozenset(map(folded, table.keys if isinstance(table, Entries) else ()))
    across = frozenset(folded(key) for row in children(table) if isinstance(row, Entries) for key in row.keys)
    return down - {_TOTAL}, across


def _read(node: Node, down: Declared, across: Declared, faults: Faults, read_cell: ReadCell) -> Grid | None:
    before = len(faults)
    rows = children(node)
    values = {cell: read_cell(cell, faults) for row in rows for cell in children(row)}
    labelled = next((row for row in rows if isinstance(row, Entries)), rows[0])
    with_rows = with_levels(down, node, faults)
    # A table of pairs has the same variable on both sides.
    with_columns = with_rows if across is down else with_levels(across, labelled, faults)
    if with_rows is None or with_columns is None:
        return None
    if _is_transposed(node, with_rows, with_columns):
        message = f"the table has {len(rows)} rows, but {quote(down.name)} has {len(with_rows.levels or ())} levels"
        faults.add(node, message, f"If the rows are the levels of {quote(across.name)}, add 'rows: {across.role}'.")
        return None
    by_row = by_level(node, with_rows, "table", "rows", faults) or {}
    # Rows are read even where their labels are wrong, so that their own faults are found in the same run.
    cells = {row: by_level(row, with_columns, "row", "counts", faults) or {} for row in rows}
    table = {label: cells[row] for label, row in by_row.items()}
    _check_totals(table, values, faults)
    kept = (row for label, row in table.items() if label != _TOTAL)
    body = tuple(tuple(cell for column, cell in row.items() if column != _TOTAL) for row in kept)
    return Grid(with_rows, with_columns, body, values) if len(faults) == before else None


def with_levels(variable: Declared, node: Node, faults: Faults) -> Declared | None:
    """The variable with its own levels or, if it lists none, with the node's labels."""
    levels = variable.levels
    if levels is None and isinstance(node, Entries):
        levels = distinct_labels(list(node.keys.values()), faults)
    elif levels is None:
        message = f"the counts have no labels for {quote(variable.name)}, and it lists no levels"
        mend = f"List them in the order of the counts: {variable.role}: {{name: ..., levels: [Yes, No]}}"
        faults.add(variable.node, message, mend)
    if levels is not None and sum(not is_total(level) for level in levels) < 2:
        mend = _LONGER_NAME if any(map(is_total, levels)) else "Add the other level, even if all 0."
        faults.add(node, f"{quote(variable.name)} needs at least two levels", mend)
        return None
    return None if levels is None else variable.with_levels(levels)


def _is_transposed(node: Node, down: Declared, across: Declared) -> bool:
    size = len(down.levels or ())
    fits_crosswise = len(children(node)) == len(across.levels or ()) != size
    return isinstance(node, Items) and fits_crosswise and all(len(children(row)) == size for row in node.items)


def _key(label: str) -> str:
    return _TOTAL if is_total(label) else folded(label)


def by_level(node: Node, variable: Declared, whole: str, parts: str, faults: Faults) -> dict[str, Node] | None:
    """The node's children by folded label, in the order of the levels. Labels match by name, lists by position."""
    levels = variable.levels or ()
    if not isinstance(node, Entries):
        items = children(node)
        if len(items) == len(levels):
            return dict(zip(map(_key, levels), items, strict=True))
        found = f"has {len(items)} {parts.removesuffix('s') if len(items) == 1 else parts}"
        message = f"this {whole} {found if isinstance(node, Items) else 'is not a list'}"
        message += f", but {quote(variable.name)} has {len(levels)} levels"
        faults.add(node, message, _length_mend(items, levels, parts))
        return None
    if distinct_labels(list(node.keys.values()), faults) is None:
        return None
    if len(totals := [key for label, key in node.keys.items() if is_total(label)]) > 1:
        message = f"a total is given twice, as {quote(totals[0].text)} and as {quote(totals[1].text)}"
        faults.add(totals[1], message, "Remove one. If one is a level, give it a longer name.")
        return None
    given = {_key(label): value for label, value in node.values.items()}
    wanted = {_key(level): level for level in levels if not is_total(level)}
    missing = [level for key, level in wanted.items() if key not in given]
    strangers = [key for label, key in node.keys.items() if _key(label) not in (*wanted, _TOTAL)]
    for key in strangers:
        mend = suggest(key.text, wanted.values(), "levels")
        value = node.values[key.text]
        if re.match(r"(cases?|controls?|before|after)\b", folded(key.text)):
            mend += (
                "\nA table of pairs counts pairs, with the same levels on both sides; 'rows' says whose are the rows."
            )
        if key.text.isdigit() and isinstance(value, Scalar) and value.is_empty:
            mend = "A comma separates items in YAML, so write 1234 for 1,234."
        faults.add(key, f"{quote(key.text)} is not a level of {quote(variable.name)}", mend)
    if missing and not strangers:
        message = f"this {whole} has nothing for {', '.join(map(quote, missing))}"
        faults.add(node, message, "Add it, with 0 where there was nobody.")
    if missing or strangers:
        return None
    return {key: given[key] for key in (*wanted, _TOTAL) if key in given}


def _length_mend(items: list[Node], levels: tuple[str, ...], parts: str) -> str:
    texts = [item.text for item in items if isinstance(item, Scalar)]
    mend = f"Give {len(levels)} {parts} in brackets, in this order: {', '.join(levels)}."
    if len(texts) > len(levels) and all(text.isdecimal() and len(text) < 20 for text in texts):
        if sum(map(int, texts[:-1])) == int(texts[-1]):
            return f"{mend}\nThe last number looks like a total: leave it out, or add Total to the levels."
        if any(len(text) == 3 for text in texts[1:]):
            return f"{mend}\nA comma separates items, so YAML reads 1,234 as two numbers: write 1234."
    return mend


def _check_totals(table: dict[str, dict[str, Node]], values: Mapping[Node, Value | None], faults: Faults) -> None:
    body = [row for label, row in table.items() if label != _TOTAL]
    for label, row in table.items():
        if label != _TOTAL and _TOTAL in row:
            check_total(row[_TOTAL], [cell for key, cell in row.items() if key != _TOTAL], values, faults)
    if all(body):
        for column, total in table.get(_TOTAL, {}).items():
            cells = [cell for row in body for key, cell in row.items() if key != _TOTAL and column in (key, _TOTAL)]
            check_total(total, cells, values, faults)


def check_hidden_totals(lines: Mapping[str, Sequence[Value]], where: Node, faults: Faults) -> None:
    """Objects to a row or a stratum with a name such as Pooled, if it is also the sum of two or more others."""
    parts = {label: line for label, line in lines.items() if not is_total(label)}
    for label in filter(may_name_a_sum, parts):
        others = [line for other, line in parts.items() if other != label]
        is_sum = len(others) > 1 and any(parts[label]) and [*map(sum, zip(*others, strict=True))] == [*parts[label]]
        if is_sum:
            mend = "If it is their total, call it Total. If not, give it a name that starts with another word."
            faults.add(where, f"{quote(label)} is the sum of the others", mend)
        else:
            check_subtotal(parts, label, where, faults)


def check_subtotal(lines: Mapping[str, Sequence[Value]], label: str, where: Node, faults: Faults) -> None:
    labels = list(lines)
    if run := run_summed_by(list(lines.values()), labels.index(label)):
        message = f"{quote(label)} is the sum of those from {quote(labels[run[0]])} to {quote(labels[run[-1]])}"
        faults.add(where, message, "A subtotal would count them twice, so remove it.")


def written(value: Value) -> str:
    return str(value) if isinstance(value, int) else f"{float(value):.10g}"


def check_total(total: Node, cells: list[Node], values: Mapping[Node, Value | None], faults: Faults) -> None:
    counts = [count for cell in cells if (count := values[cell]) is not None]
    if len(counts) == len(cells) and values[total] not in (None, sum(counts)):
        working = f"{' + '.join(map(written, counts))} = " if len(counts) <= 8 else ""
        given = written(values[total] or 0)
        message = f"the total is given as {given}, but the cells add up to {working}{written(sum(counts))}"
        faults.add(total, message, f"Correct the count or the total that was mistyped.\n{_LONGER_NAME}")
