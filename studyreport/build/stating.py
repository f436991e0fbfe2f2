"""Decides where in a file each key goes that format 1 supplied. Tables may share a variable and need different keys."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from studyreport.build.yaml_edits import Editor, Value
from studyreport.errors import quote
from studyreport.study.model import FOCUS_KEYS
from studyreport.study.nodes import Entries, Items, Node, Scalar
from studyreport.study.settings import Settings
from studyreport.study.variables import name_of

Keys = dict[str, Value]
_BESIDE = ("outcome", "exposure", "design", "title", "id")
"""A table's new key follows the first of these that it has."""


class Addition(NamedTuple):
    """A key that one table needs."""

    root: Entries
    """The study."""
    settings: Settings
    owner: str | Node | None
    """Exposure or outcome; or a covariate; or None for the table itself."""
    key: str
    value: Value


@dataclass
class _Use:
    """A table's `exposure`, `outcome` or `adjust_for`, wherever that is written."""

    root: Entries
    table: Entries
    key: str
    wanted: dict[Node, Keys] = field(default_factory=dict)
    """For each of its variables."""

    @property
    def holder(self) -> Entries:
        return self.table if self.key in self.table.keys else self.root


def _uses(tables: Sequence[tuple[Entries, Settings]]) -> dict[tuple[Entries, str], _Use]:
    uses: dict[tuple[Entries, str], _Use] = {}
    for root, settings in tables:
        for key in (*FOCUS_KEYS, "adjust_for"):
            for node in settings.listed(key):
                use = uses.setdefault((settings.own, key), _Use(root, settings.own, key))
                use.wanted.setdefault(node, {})
    return uses


def _is_home(editor: Editor, use: _Use, node: Node) -> bool:
    """Whether the variable is written out under this use's own key, and not reached by an alias or a merge."""
    found = editor.written(use.holder).pair(use.key)
    return found is not None and editor.written(node) in (found[1], *found[1].children)


def _agreed(wishes: Sequence[Keys]) -> Keys | None:
    return wishes[0] if wishes and all(keys == wishes[0] for keys in wishes) else None


def _in_place(editor: Editor, uses: Sequence[_Use]) -> dict[Node, Keys]:
    """The keys for each variable where it is written: those that the tables which read it there agree on."""
    by_node: dict[Node, list[_Use]] = {}
    for use in uses:
        for node in use.wanted:
            by_node.setdefault(node, []).append(use)
    found = {}
    for node, users in by_node.items():
        at_home = [use.wanted[node] for use in users if _is_home(editor, use, node)]
        found[node] = _agreed([use.wanted[node] for use in users]) or _agreed(at_home) or {}
    return found


def _with(node: Node, keys: Keys) -> Value:
    if not keys:
        return node
    own: Mapping[str, Value] = node.values if isinstance(node, Entries) else {"name": node}
    return {**own, **keys}


def _write_variables(editor: Editor, uses: Sequence[_Use]) -> None:
    """A table that needs other keys than it would read gets a copy of its own."""
    in_place = _in_place(editor, uses)
    for node, keys in in_place.items():
        if isinstance(node, Entries):
            for key, value in keys.items():
                editor.put(node, key, value)
        elif isinstance(node, Scalar) and keys:
            editor.widen(node, keys)

    def is_served(use: _Use, node: Node) -> bool:
        # An alias of a bare name is still only the name.
        is_name_only = isinstance(node, Scalar) and bool(editor.written(node).event.anchor)
        read = {} if is_name_only and not _is_home(editor, use, node) else in_place[node]
        return read == use.wanted[node]

    for use in uses:
        if not all(is_served(use, node) for node in use.wanted):
            copies = [_with(node, keys) for node, keys in use.wanted.items()]
            is_list = isinstance(use.holder.values[use.key], Items)
            editor.put(use.table, use.key, copies if is_list else copies[0], _BESIDE)


def write_in(editor: Editor, tables: Sequence[tuple[Entries, Settings]], additions: Sequence[Addition]) -> None:
    """`tables` are all of the file's, each with its study."""
    uses = _uses(tables)
    of_tables: dict[tuple[Entries, str], Value] = {}
    left_out: dict[tuple[Entries, str], Keys] = {}
    for root, settings, owner, key, value in additions:
        if owner is None:
            # It stands beside the design, which may be a default for several tables.
            is_inherited = key == "randomised" and "design" not in settings.own.keys
            of_tables[root if is_inherited else settings.own, key] = value
        elif not isinstance(owner, str):
            uses[settings.own, "adjust_for"].wanted[owner][key] = value
        elif node := settings.get(owner):
            uses[settings.own, owner].wanted[node][key] = value
        else:
            name = _name(settings, owner)
            left_out.setdefault((settings.own, owner), {"name": name})[key] = value
    _write_variables(editor, list(uses.values()))
    for (table, key), value in (of_tables | left_out).items():
        if key not in table.keys:
            editor.put(table, key, value, ("design",) if key == "randomised" else _BESIDE)


def _name(settings: Settings, owner: str | Node) -> str:
    if not isinstance(owner, str):
        return name_of(owner)
    unstated = (found for role, found in settings.meanings.unstated.items() if role == owner)
    return next((found.variable.name for found in unstated), name_of(settings.get(owner)))


def described(editor: Editor, additions: Sequence[Addition]) -> Iterator[str]:
    for _, settings, owner, key, value in additions:
        if owner is not None:
            why = ", so that any problem set that uses it keeps its versions" if key == "drawn_as" else ""
            yield f"{key}: {editor.flow(value)} to {quote(_name(settings, owner))}{why}"
        elif key not in settings.own.keys:
            yield f"{key}: {editor.flow(value)}"
