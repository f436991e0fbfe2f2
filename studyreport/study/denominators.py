"""Counts as papers print them, `27/295` or events beside the group's size, rewritten as those with and without."""

import re
from collections.abc import Sequence
from decimal import Decimal

from studyreport.errors import quote
from studyreport.labels import folded, is_total, tidy
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, children
from studyreport.study.sizes import just_says_events, reading_of
from studyreport.study.values import PART_OF_WHOLE, number_in, read_count
from studyreport.study.variables import Declared, settle, text_of

_OPPOSITES = {
    "yes": "No",
    "no": "Yes",
    "y": "N",
    "1": "0",
    "true": "False",
    "positive": "Negative",
    "negative": "Positive",
    "present": "Absent",
    "died": "Survived",
    "dead": "Alive",
}
_FORM_IN_A_HEADING = re.compile(r"[ ,]*\(?\b(n|no\.?|events?|cases)? ?/ ?(n|total( no\.?)?)\b\)?( ?\(%\))?$", re.I)
_LIST_THEM = "If it is, call it Total. If it is a level, list the levels under 'levels'."


def is_part_of_whole(node: Node) -> bool:
    return bool(PART_OF_WHOLE.fullmatch(text_of(node)))


def _labelled(like: Node, pairs: Sequence[tuple[Scalar, Node]]) -> Entries:
    entries = Entries(like.place)
    for key, value in pairs:
        entries.put(key, value)
    return entries


def _size_among(rows: Sequence[Entries], variables: Sequence[Declared], faults: Faults, is_row: bool) -> str | None:
    """The label, shared by these lines of a table, that stands for the group's size without saying Total."""
    cells = {label: [row.values[label] for row in rows if label in row.values] for label in rows[0].keys}
    lines = {
        label: [number_in(text_of(leaf)) or Decimal(0) for cell in line for leaf in children(cell) or [cell]]
        for label, line in cells.items()
    }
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
    label = _size_among(rows, variables, faults, is_row=False) if rows else None
    return with_rows(table, [_as_total(row, label) for row in children(table)])


def _labels_of(row: Node) -> frozenset[str] | int:
    return frozenset(row.keys) if isinstance(row, Entries) else len(children(row))


def by_group(table: Node) -> Node | None:
    """The table turned over, if its groups run across: one row of `27/295`, or one of events over one of totals."""
    rows, labels = children(table), list(table.keys) if isinstance(table, Entries) else []
    has_sizes = len(labels) == 2 and any(map(is_total, labels))
    if not (has_sizes or (len(rows) == 1 and all(map(is_part_of_whole, children(rows[0]))))):
        return None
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


def part_and_whole(row: Node) -> tuple[Scalar | None, Node, Node] | None:
    """What is counted, if the row says; how many; and of how many."""
    label, cells = None, children(row) or [row]
    if isinstance(row, Entries):
        keys = sorted(row.keys.values(), key=lambda key: is_total(key.text))
        label, cells = keys[0] if keys else None, [row.values[key.text] for key in keys]
        if label and len(keys) == 2 and is_total(keys[1].text):
            return label, cells[0], cells[1]
    if len(cells) == 1 and (match := PART_OF_WHOLE.fullmatch(text_of(cells[0]))):
        return label, Scalar(cells[0].place, match["part"]), Scalar(cells[0].place, match["whole"])
    return None


def completed(rows: Sequence[Node], variable: Declared, faults: Faults) -> tuple[list[Node], Declared] | None:
    """Each row that gives a part of a whole, with the rest as a count of its own; and the variable with its levels."""
    before, done = len(faults), list[Node]()
    for row in rows:
        if found := part_and_whole(row):
            label, part, whole = found
            heading = tidy(_FORM_IN_A_HEADING.sub("", label.text)) if label else ""
            variable = variable if variable.levels else _with_both_levels(variable, heading)
            levels, rest = _counted_first(variable, heading, label or row, faults), _rest(row, part, whole, faults)
            if levels is None:
                return None
            cells = (part, Scalar(whole.place, str(rest)))
            row = _labelled(row, [(Scalar(row.place, level), cell) for level, cell in zip(levels, cells, strict=True)])
        done.append(row)
    return (done, variable) if len(faults) == before else None


def _with_both_levels(variable: Declared, heading: str) -> Declared:
    """The table names one level, at most. The other is its opposite."""
    named = text_of(variable.focus)
    if just_says_events(heading, variable):
        heading = named if named and variable.role == "outcome" else variable.name
    word = folded(heading)
    if named and folded(named) != word and (variable.role == "exposure" or word.startswith(("no ", "not "))):
        return variable.with_levels((heading, named))
    if word.startswith(("no ", "not ")):
        rest = heading.partition(" ")[2]
        return variable.with_levels((heading, rest[:1].upper() + rest[1:]))
    lowered = heading[0].lower() + heading[1:] if heading[1:].islower() else heading
    negation = "Not" if re.search(r"(ed|\bill|\bsick|\bwell|\balive)$", word) else "No"
    return variable.with_levels((heading, _OPPOSITES.get(word, f"{negation} {lowered}")))


def _counted_first(variable: Declared, heading: str, where: Node, faults: Faults) -> tuple[str, ...] | None:
    levels = variable.without_total().levels or ()
    example = f"as in {{{levels[0]}: 27/295}}"
    if len(levels) != 2:
        message = f"a part of a whole gives two counts, but {quote(variable.name)} has {len(levels)} levels"
        faults.add(where, message, "Give a count for each level.")
    elif folded(heading) in map(folded, levels):
        return levels if folded(heading) == folded(levels[0]) else levels[::-1]
    elif not just_says_events(heading, variable):
        message = f"{quote(heading)} is not a level of {quote(variable.name)}"
        faults.add(where, message, f"Name the level that is counted, {example}")
    elif found := settle(variable, faults):
        if not found[0].is_doubtful:
            return found[0].levels
        key = "event" if variable.role == "outcome" else "reference"
        message = f"does this count {quote(levels[0])} or {quote(levels[1])}?"
        faults.add(where, message, f"Set '{key}' under '{variable.role}', or name the level, {example}")
    return None


def _rest(row: Node, part: Node, whole: Node, faults: Faults) -> int:
    count, size = read_count(part, faults), read_count(whole, faults)
    if count is None or size is None:
        return 0
    match = PART_OF_WHOLE.fullmatch(text_of((children(row) or [row])[0]))
    stated = Decimal(match["percent"].replace(",", ".")) if match and match["percent"] else None
    if count > size:
        mend = "Give those with the event, and the size of their group. If both are levels, list them under 'levels'."
        faults.add(part, f"{count:,} cannot be a part of a group of {size:,}", mend)
    elif stated is not None and size:
        share, unit = Decimal(100 * count) / size, Decimal(1).scaleb(int(stated.as_tuple().exponent))
        if abs(share - stated) >= unit:
            message = f"{count:,} of {size:,} is {share.quantize(unit)}%, not {stated}%"
            faults.add(part, message, "Correct the number that was mistyped.")
    return max(0, size - count)
