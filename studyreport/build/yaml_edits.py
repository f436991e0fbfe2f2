"""Adds keys to YAML text and replaces values in it, leaving every other character as it is."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

import yaml

from studyreport.labels import as_yaml
from studyreport.study import syntax
from studyreport.study.compose import PARSER
from studyreport.study.nodes import Entries, Items, Node, Place, Scalar
from studyreport.study.source import Edit

Value = str | bool | int | Node | Sequence["Value"] | Mapping[str, "Value"]
_PROPERTIES = re.compile(r"([&!]\S*\s+)*")
"""An anchor and a tag."""


@dataclass(eq=False)
class Written:
    """A value, by its offsets in the text."""

    event: Any
    start: int
    end: int
    children: list["Written"] = field(default_factory=list)

    @property
    def is_alias(self) -> bool:
        return isinstance(self.event, yaml.AliasEvent)

    def pair(self, key: str) -> tuple["Written", "Written"] | None:
        """A mapping's own key and its value. One that is merged in with << is not found."""
        pairs = zip(self.children[::2], self.children[1::2], strict=True)
        return next((pair for pair in pairs if getattr(pair[0].event, "value", None) == key), None)


class Editor:
    """`lines` are those that the nodes were composed from."""

    def __init__(self, lines: list[str], root: Entries, encoding: str) -> None:
        self._lines = lines
        self.text = "\n".join(lines)
        self._starts = [0, *accumulate(len(line) + 1 for line in lines)]
        self._encoding = encoding
        self._found: dict[tuple[Place, type], Written] = {}
        self._edits: list[tuple[int, Edit]] = []
        """Each with its indentation: of two lines that are added at one place, the deeper comes first."""
        self.has_aliases = False
        events = yaml.parse(syntax.with_block_indents(lines), PARSER)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                self._read(event, events)
        top = self.written(root)
        self._is_json = bool(top.event.flow_style) and all(key.event.style == '"' for key in top.children[::2])

    @property
    def edits(self) -> list[Edit]:
        return [edit for _, edit in sorted(self._edits, key=lambda each: (each[1].start, -each[0]))]

    def written(self, node: Node) -> Written:
        """Where it is written out, as opposed to any alias of it."""
        return self._found[node.place, type(node)]

    def _offset(self, mark: Any) -> int:
        if mark.line >= len(self._lines):
            return len(self.text)
        return int(self._starts[mark.line] + min(mark.column, len(self._lines[mark.line])))

    def _read(self, event: Any, events: Iterator[yaml.Event]) -> Written:
        found = Written(event, self._offset(event.start_mark), self._offset(event.end_mark))
        place = (event.start_mark.line + 1, event.start_mark.column + 1)
        self.has_aliases |= found.is_alias
        if isinstance(event, yaml.ScalarEvent):
            # A block of text ends with the blank lines after it.
            found.end = found.start + len(self.text[found.start : found.end].rstrip())
            self._found[place, Scalar] = found
        elif isinstance(event, yaml.CollectionStartEvent):
            while not isinstance(child := next(events), yaml.CollectionEndEvent):
                found.children.append(self._read(child, events))
            found.end = self._offset(child.end_mark) if event.flow_style else found.children[-1].end
            self._found[place, Items if isinstance(event, yaml.SequenceStartEvent) else Entries] = found
        return found

    def column(self, offset: int) -> int:
        return offset - self.text.rfind("\n", 0, offset) - 1

    def _label(self, text: str) -> str:
        try:
            text.encode(self._encoding)
        except UnicodeEncodeError:
            return '"' + text.encode("unicode_escape").decode().replace('"', '\\"') + '"'
        return json.dumps(text, ensure_ascii=False) if self._is_json else as_yaml(text)

    def flow(self, value: Value) -> str:
        """On one line."""
        if isinstance(value, bool | int):
            return json.dumps(value)
        if isinstance(value, str):
            return self._label(value)
        if isinstance(value, Scalar):
            if value.quoted:
                return json.dumps(value.text, ensure_ascii=False)
            is_text = isinstance(value.data(), str)
            return self._label(value.text) if is_text else value.text or '""'
        if isinstance(value, Items | Entries):
            return self.flow(value.items if isinstance(value, Items) else value.values)
        if isinstance(value, Mapping):
            return "{" + ", ".join(self._entry(key, item) for key, item in value.items()) + "}"
        return "[" + ", ".join(map(self.flow, value)) + "]"

    def _entry(self, key: str, value: Value) -> str:
        return f"{self._label(key)}: {self.flow(value)}"

    def separator(self, mapping: Written) -> str:
        """What stands between two of its entries."""
        first = mapping.children[0].start
        new_line = "\n" + " " * self.column(first)
        if not mapping.event.flow_style:
            return new_line
        is_spread = "\n" in self.text[mapping.start : first]
        return "," + new_line if is_spread else ", "

    def put_first(self, entries: Entries, key: str, value: Value) -> None:
        mapping = self.written(entries)
        if mapping.pair(key):
            return self.put(entries, key, value)
        start = mapping.children[0].start
        self._edits.append((0, Edit(start, start, self._entry(key, value) + self.separator(mapping))))
        return None

    def put(self, entries: Entries, key: str, value: Value, after: Sequence[str] = ()) -> None:
        """Replaces the key's value; or adds it, after the first of `after` that is there, or else last."""
        mapping = self.written(entries)
        if found := mapping.pair(key):
            start = found[1].start
            if getattr(found[1].event, "flow_style", None) is False:
                # A list in lines may stand no further in than its key, where a value on one line could not.
                start = self.text.index(":", found[0].end) + 1
            space = "" if start == found[1].start else " "
            self._edits.append((0, Edit(start, found[1].end, space + self.flow(value))))
        elif not mapping.children:
            is_first = not any(edit.start == mapping.end - 1 for _, edit in self._edits)
            text = self._entry(key, value) if is_first else ", " + self._entry(key, value)
            self._edits.append((0, Edit(mapping.end - 1, mapping.end - 1, text)))
        else:
            neighbours = (pair[1] for pair in map(mapping.pair, after) if pair)
            end = next(neighbours, mapping.children[-1]).end
            if not mapping.event.flow_style:
                end = (self.text + "\n").index("\n", end)
            text = self.separator(mapping) + self._entry(key, value)
            self._edits.append((self.column(mapping.children[0].start), Edit(end, end, text)))

    def widen(self, name: Scalar, keys: Mapping[str, Value]) -> None:
        """Makes `{name: Smoking, ...}` of `Smoking`. An anchor stays on the name."""
        found = self.written(name)
        properties = _PROPERTIES.match(self.text, found.start, found.end)
        assert properties
        entries = [f"{self._label('name')}: {properties[0]}{self.flow(name)}"]
        entries += (self._entry(key, value) for key, value in keys.items())
        self._edits.append((0, Edit(found.start, found.end, "{" + ", ".join(entries) + "}")))
