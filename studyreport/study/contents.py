"""What the readers of every shape of data share."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.model import Counts, Role, Table, Variable
from studyreport.study.nodes import Entries, Items, Node, Scalar, children
from studyreport.study.settings import Settings
from studyreport.study.values import read_count
from studyreport.study.variables import Declared, declare, settle

Settled = tuple[Variable, tuple[int, ...]]


class Contents(NamedTuple):
    table: Table[Any]
    """With its design, variables and numbers; its other settings are still to come."""
    cells: tuple[tuple[Node, ...], ...] = ()
    """Where each of its counts was written."""
    files: tuple[Path, ...] = ()


def variable(settings: Settings, role: Role) -> Declared | None:
    node = settings.require(role, f"Name it and its levels, as in {role}: {{name: ..., levels: [Yes, No]}}")
    declared = declare(role, node, settings.meanings, settings.faults) if node else None
    return declared and replace(declared, is_one_sided=folded(settings.text("alternative")) in ("greater", "less"))


def settled(settings: Settings, *variables: Declared) -> list[Settled | None]:
    for declared in variables:
        refuse_keys_of_data(settings, declared.node)
    return [settle(declared, settings.faults) if declared.levels else None for declared in variables]


def refuse_keys_of_data(settings: Settings, variable: Node) -> None:
    if not isinstance(variable, Entries) or "data" in settings:
        return
    for key in ("column", "cut"):
        if key in variable.keys:
            settings.faults.add(variable.keys[key], f"{quote(key)} needs 'data'", "Remove it, or name a data file.")
    if isinstance(levels := variable.values.get("levels"), Entries):
        mend = "List the labels alone, as in levels: [Smoker, Non-smoker], and merge any counts yourself."
        settings.faults.add(levels, "levels that stand for other values need 'data'", mend)


def stated_rows(settings: Settings, first: tuple[str, ...], second: tuple[str, ...]) -> bool | None:
    """Whether `rows` gives one of the second names; None if it is absent. Earlier names take precedence."""
    node = settings.get("rows")
    rows = folded(settings.text("rows"))
    if node is None:
        return None
    for names in zip(map(folded, first), map(folded, second), strict=True):
        if rows in names:
            return rows == names[1]
    settings.faults.add(node, f"'rows' cannot be {quote(rows)}", f"Write 'rows: {first[0]}' or 'rows: {second[0]}'.")
    return None


def outcome_in_rows(settings: Settings, exposure: Declared, outcome: Declared) -> bool | None:
    return stated_rows(settings, (exposure.role, exposure.name), (outcome.role, outcome.name))


def has_subjects(counts: Counts, node: Node, settings: Settings) -> bool:
    if not any(map(any, counts)):
        settings.faults.add(node, "every count is 0, so there is nothing to analyse", "Fill in the numbers.")
    return any(map(any, counts))


def check_cells(node: Node | None, settings: Settings) -> None:
    """Without its variables a table cannot be laid out, but its counts can still be checked."""
    for row in children(node) if node else ():
        if isinstance(row, Items | Entries):
            for cell in children(row):
                if isinstance(cell, Scalar):
                    read_count(cell, settings.faults)


def data_key(settings: Settings, key: str) -> Node | None:
    data = settings.get("data")
    return data.values.get(key) if isinstance(data, Entries) else None


class TableAsRead(NamedTuple):
    settings: Settings
    table: Table[Any] | None
    cells: tuple[tuple[Node, ...], ...] = ()
