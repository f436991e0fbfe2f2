"""Counts as papers print them, `27/295` or events beside the group's size, rewritten as those with and without."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from studyreport.errors import quote
from studyreport.labels import as_yaml, folded, is_total, tidy
from studyreport.study.model import FOCUS_KEYS
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, children
from studyreport.study.sizes import is_an_event, just_says_events, reading_of
from studyreport.study.values import PART_OF_WHOLE, number_in, read_count
from studyreport.study.variables import Declared, settle, text_of

_FORM_IN_A_HEADING = re.compile(
    r"[ ,—]*\(?\b((n|no\.?|events?|cases)? ?/ ?(n|total( no\.?)?)\)?( ?\(%\))?|(n|no\.?) ?\(%\))$", re.IGNORECASE
)
_SIZE_IN_A_LABEL = re.compile(r"(?P<name>.*?)[ ,]*\(?\bn ?= ?(?P<size>\d[\d, ]*?)\)?", re.IGNORECASE)
_WITH_A_PERCENTAGE = re.compile(r"(?P<count>\d[\d, ]*?) ?(?P<percent>\([\d.,·]+ ?%?\))")
_OF_PERCENTAGES = re.compile(r"\D*(%|\bper ?cent(age)?\b|\battack rate\b)\D*", re.IGNORECASE)
_LIST_THEM = "If it is, call it Total. If it is a level, list the levels under 'levels'."


def is_part_of_whole(node: Node) -> bool:
    return bool(PART_OF_WHOLE.fullmatch(text_of(node)))


def stated_size(label: str) -> int | None:
    """The 295 of `Drug (n = 295)`."""
    match = _SIZE_IN_A_LABEL.fullmatch(label)
    return int(size) if match and (size := number_in(match["size"])) is not None else None


def _over(count: Node, size: object) -> Scalar:
    """`27 (9.2%)` of 295 is `27/295 (9.2%)`."""
    match = _WITH_A_PERCENTAGE.fullmatch(text_of(count))
    return Scalar(count.place, f"{match['count']}/{size} {match['percent']}" if match else f"{text_of(count)}/{size}")


def with_sizes_from_labels(table: Node) -> Node:
    """Where each group has one count and its label says `(n = 295)`, the count is a part of that."""
    rows = children(table)
    if len(rows) == 1:
        return with_rows(table, [with_sizes_from_labels(rows[0])]) if isinstance(rows[0], Entries) else table
    if not isinstance(table, Entries) or any(len(children(row)) > 1 or is_part_of_whole(row) for row in rows):
        return table
    pairs: list[tuple[Scalar, Node]] = []
    for key, row in zip(table.keys.values(), rows, strict=True):
        if not (match := _SIZE_IN_A_LABEL.fullmatch(tidy(key.text))):
            return table
        count = (children(row) or [row])[0]
        cell = count if is_part_of_whole(count) else _over(count, match["size"])
        pairs.append((Scalar(key.place, match["name"]), with_rows(row, [cell]) if children(row) else cell))
    return _labelled(table, pairs)


def _labelled(like: Node, pairs: Sequence[tuple[Scalar, Node]]) -> Entries:
    entries = Entries(like.place)
    for key, value in pairs:
        entries.put(key, value)
    return entries


def _size_among(rows: Sequence[Entries], variables: Sequence[Declared], faults: Faults, is_row: bool) -> str | None:
    """The label, shared by these lines of a table, that stands for the group's size without saying Total."""
    cells = {label: [row.values[label] for row in rows if label in row.values] for label in rows[0].keys}
    leaves = {label: [leaf for cell in line for leaf in children(cell) or [cell]] for label, line in cells.items()}
    lines = {k: [number_in(text_of(leaf).partition("(")[0]) or Decimal(0) for leaf in own] for k, own in leaves.items()}
    for label, key in rows[0].keys.items():
        reading = reading_of(label, lines, variables, is_row)
        if reading == "doubtful":
            faults.add(key, f"{quote(label)} could be the number of subjects rather than a level", _LIST_THEM)
        if reading != "level":
            return label
    return None


def _as_total(row: Node, label: str | None) -> Node:
    if not isinstance(row, Entries) or label is None:
        return row
    keys = (Scalar(key.place, "Total") if key.text == label else key for key in row.keys.values())
    return _labelled(row, list(zip(keys, row.values.values(), strict=True)))


def with_rows(table: Node, rows: Sequence[Node]) -> Node:
    if isinstance(table, Entries):
        return _labelled(table, list(zip(table.keys.values(), rows, strict=True)))
    return Items(table.place, list(rows))


def with_totals_named(table: Node, variables: Sequence[Declared], faults: Faults) -> Node:
    """The table with Total as the label of any row or column of group sizes."""
    if isinstance(table, Entries) and len(set(map(_labels_of, children(table)))) == 1:
        table = _as_total(table, _size_among([table], variables, faults, is_row=True))
    rows = [row for row in children(table) if isinstance(row, Entries)]
    listed = {folded(level) for variable in variables for level in variable.levels or ()}
    for key in rows[0].keys.values() if rows else ():
        if _OF_PERCENTAGES.fullmatch(_FORM_IN_A_HEADING.sub("", key.text)) and folded(key.text) not in listed:
            mend = "Leave it out: percentages are worked out from the counts. If it is a level, list it under 'levels'."
            faults.add(key, f"the column {quote(key.text)} holds percentages, not counts", mend)
    label = _size_among(rows, variables, faults, is_row=False) if rows else None
    return with_rows(table, [_as_total(row, label) for row in children(table)])


def _labels_of(row: Node) -> frozenset[str] | int:
    return frozenset(row.keys) if isinstance(row, Entries) else len(children(row))


def runs_across(table: Node, counted: Sequence[Declared]) -> bool:
    """Whether the groups are the columns: one row of `27/295`, or a row of what may be `counted` over one of totals."""
    rows = children(table)
    labels = sorted(table.keys, key=is_total) if isinstance(table, Entries) else []
    if len(labels) == 2 and is_total(labels[1]):
        heading = _FORM_IN_A_HEADING.sub("", labels[0])
        return any(is_an_event(heading, v) or folded(heading) in map(folded, v.levels or ()) for v in counted)
    return len(rows) == 1 and all(map(is_part_of_whole, children(rows[0])))


def turned(table: Node) -> Node | None:
    """The table with its columns as rows; None if it is ragged."""
    rows = children(table)
    if len(set(map(_labels_of, rows))) > 1 or len(children(first := rows[0])) < 2:
        return None
    if isinstance(first, Entries):
        columns = [[row.values[label] for row in rows if isinstance(row, Entries)] for label in first.keys]
    else:
        columns = [list(column) for column in zip(*map(children, rows), strict=True)]
    return with_rows(first, [with_rows(table, column) for column in columns])


def with_listed_labels(rows: Sequence[Node], variable: Declared) -> tuple[list[Node], Declared]:
    """Under `levels: [Ill, At risk]`, the levels are the headings of a list such as `[43, 54]`."""
    levels = variable.levels or ()
    keys = [Scalar(variable.node.place, level) for level in levels]
    fitting = [
        _labelled(row, list(zip(keys, row.items, strict=True))) if isinstance(row, Items) else row
        for row in rows
        if len(children(row)) == len(levels) > 1
    ]
    named = [row for row in fitting if isinstance(row, Entries)]
    if len(named) != len(rows):
        return list(rows), variable
    size = next(filter(is_total, levels), None) or _size_among(named, [variable], Faults(""), is_row=False)
    listed = tuple(level for level in levels if level != size)
    if size is None or (is_total(size) and len(listed) > 1):
        return list(rows), variable
    return [_as_total(row, size) for row in named], variable.with_levels(listed if len(listed) > 1 else None)


class _Part(NamedTuple):
    label: Scalar | None
    """What is counted, if the row says."""
    part: Node
    whole: Node
    percent: str | None = None


def part_and_whole(row: Node) -> _Part | None:
    label = None
    cells = children(row) or [row]
    if isinstance(row, Entries):
        keys = sorted(row.keys.values(), key=lambda key: is_total(key.text))
        label = keys[0] if keys else None
        cells = [row.values[key.text] for key in keys]
        if label and len(keys) == 2 and is_total(keys[1].text):
            if not _WITH_A_PERCENTAGE.fullmatch(text_of(cells[0])):
                return _Part(label, cells[0], cells[1])
            cells = [_over(cells[0], text_of(cells[1]))]
    if len(cells) == 1 and (match := PART_OF_WHOLE.fullmatch(text_of(cells[0]))):
        return _Part(label, Scalar(at := cells[0].place, match["part"]), Scalar(at, match["whole"]), match["percent"])
    return None


def completed(rows: Sequence[Node], variable: Declared, faults: Faults) -> tuple[list[Node], Declared] | None:
    """Each row that gives a part of a whole, with the rest as a count of its own; and the variable with its levels."""
    before = len(faults)
    done: list[Node] = []
    for row in rows:
        if found := part_and_whole(row):
            label, part, whole, _ = found
            heading = tidy(_FORM_IN_A_HEADING.sub("", label.text)) if label else ""
            if label and ("/" in heading or folded(heading) in ("partial", "subtotal")):
                mend = "Give each level a column of its own. A level cannot be called just Total."
                faults.add(label, f"under {quote(label.text)}, these may be two levels, not a part and its whole", mend)
                return None
            if not variable.levels:
                named = None if just_says_events(heading, variable) else heading
                variable = variable.meanings.with_both_levels(variable, named)
            levels = _counted_first(variable, heading, label or row, faults)
            rest = _rest(found, faults)
            if levels is None:
                return None
            cells = (part, Scalar(whole.place, str(rest)))
            row = _labelled(row, [(Scalar(row.place, level), cell) for level, cell in zip(levels, cells, strict=True)])
        done.append(row)
    return (done, variable) if len(faults) == before else None


def _counted_first(variable: Declared, heading: str, where: Node, faults: Faults) -> tuple[str, ...] | None:
    levels = variable.without_total().levels or ()
    if len(levels) != 2:
        message = f"a part of a whole gives two counts, but {quote(variable.name)} has {len(levels)} levels"
        faults.add(where, message, "Give a count for each level.")
    elif folded(heading) in map(folded, levels):
        return levels if folded(heading) == folded(levels[0]) else levels[::-1]
    elif not just_says_events(heading, variable):
        message = f"{quote(heading)} is not a level of {quote(variable.name)}"
        faults.add(where, message, f"Name the one that is counted: {levels[0]} or {levels[1]}.")
    elif found := settle(variable, faults):
        if variable.meanings.tells_what_is_counted(variable, found[0]):
            return found[0].levels
        key = FOCUS_KEYS[variable.role]
        message = f"does this count {quote(levels[0])} or {quote(levels[1])}?"
        mend = f"Set '{key}' under '{variable.role}', or name the level in each row."
        if variable.focus:
            mend = f"Name the level in each row, as in {{{as_yaml(levels[0])}: 27/295}}."
        faults.add(where, message, mend)
    return None


def _rest(found: _Part, faults: Faults) -> int:
    _, part, whole, percent = found
    count = read_count(part, faults)
    size = read_count(whole, faults)
    if count is None or size is None:
        return 0
    stated = Decimal(re.sub("[,·]", ".", percent)) if percent else None
    if count > size:
        mend = "Give those with the event, and the size of their group. If both are levels, list them under 'levels'."
        faults.add(part, f"{count:,} cannot be a part of a group of {size:,}", mend)
    elif stated is not None and size:
        share = Decimal(100 * count) / size
        unit = Decimal(1).scaleb(int(stated.as_tuple().exponent))
        if abs(share - stated) >= unit:
            message = f"{count:,} of {size:,} is {share.quantize(unit)}%, not {stated}%"
            faults.add(part, message, "Correct the number that was mistyped.")
    return max(0, size - count)
