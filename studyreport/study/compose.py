"""Builds located nodes from YAML text or from Python values, refusing what is past the limits as it goes."""

from collections.abc import Iterator, Mapping

import yaml

from studyreport.errors import quote
from studyreport.study import limits, syntax
from studyreport.study.nodes import Entries, Faults, Items, Node, Place, Scalar

PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map"))}
_QUOTE_IT = "If it is a label, put it in quotes."


def from_yaml(faults: Faults) -> Node:
    """Parses the text that `faults` was made with."""
    try:
        return _Composer(faults).document(yaml.parse(syntax.with_block_indents(faults.lines), PARSER))
    except yaml.MarkedYAMLError as error:
        syntax.explain(error, faults)


def from_python(value: object, faults: Faults) -> Node:
    return _Composer(faults).python(value, "", 0)


def _place(event: yaml.Event) -> Place:
    return (event.start_mark.line + 1, event.start_mark.column + 1) if event.start_mark else (1, 1)


class _Composer:
    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.size = 0
        self.deepest = 0
        self.anchors: dict[str | None, tuple[Node, int, int]] = {}

    def grow(self, place: Place, depth: int, size: int = 1) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING:
            message = f"values are nested more than {limits.NESTING} deep"
            self.faults.stop(place, message, "A study needs six levels at most: check the brackets.")
        if self.size > limits.VALUES:
            message = f"the study holds more than {limits.VALUES:,} values, with aliases written out"
            self.faults.stop(place, message, "Split it into several studies.")

    def document(self, events: Iterator[yaml.Event]) -> Node:
        root = None
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, events, 0)
                if isinstance(node, Scalar) and node.is_empty:
                    continue
                if root:
                    mend = "Remove the '---' line above it. To put several tables in a file, list them under 'tables'."
                    self.faults.stop(node, "a second YAML document starts here", mend)
                root = node
        return root or self.faults.stop((1, 1), "the file is empty", "Start from: studyreport new cohort")

    def node(self, event: yaml.Event, events: Iterator[yaml.Event], depth: int) -> Node:
        place = _place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self.faults.stop(place, f"*{event.anchor} refers to no complete &{event.anchor} above it", _QUOTE_IT)
            aliased, size, height = self.anchors[event.anchor]
            self.grow(place, depth + height, size)
            return aliased
        tag = getattr(event, "tag", None)
        if tag not in _HARMLESS_TAGS:
            self.faults.stop(place, "YAML tags (text that starts with !) are not used in a study", _QUOTE_IT)
        size_before = self.size
        deepest_before = self.deepest
        self.deepest = depth
        self.grow(place, depth)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(place, event.value, quoted=bool(event.style or str(tag).endswith(":str")))
        else:
            children = []
            while not isinstance(child := next(events), yaml.CollectionEndEvent):
                children.append(self.node(child, events, depth + 1))
            is_list = isinstance(event, yaml.SequenceStartEvent)
            node = Items(place, children) if is_list else self.entries(place, children)
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = (node, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def entries(self, place: Place, children: list[Node]) -> Entries:
        entries = Entries(place)
        merged: list[Node] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                self.faults.add(key, "text in brackets or braces cannot be a key", _QUOTE_IT)
            elif key.text == "<<" and not key.quoted:
                merged += value.items if isinstance(value, Items) else [value]
            elif key.text in entries.keys:
                first = entries.keys[key.text].place
                where = f" (first on line {first[0]})" if isinstance(first, tuple) else ""
                self.faults.add(key, f"{quote(key.text)} is given twice{where}", "Keep one of them, or rename one.")
            else:
                entries.put(key, value)
        for source in merged:
            if not isinstance(source, Entries):
                self.faults.stop(source, "<< can only merge keys and values", "Point it at an anchor on a set of keys.")
            for name in source.keys:
                if name not in entries.keys:
                    entries.put(source.keys[name], source.values[name])
        return entries

    def python(self, value: object, path: str, depth: int) -> Node:
        self.grow(path, depth)
        if hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, Mapping):
            children = []
            for key, item in value.items():
                inner = f"{path}.{key}" if path else str(key)
                children += [Scalar(inner, str(key), quoted=True), self.python(item, inner, depth + 1)]
            return self.entries(path, children)
        if isinstance(value, list | tuple):
            return Items(path, [self.python(item, f"{path}[{index}]", depth + 1) for index, item in enumerate(value)])
        if isinstance(value, int) and value.bit_length() > 1000:
            self.faults.stop(path, "this number is too large", f"A count is at most {limits.COUNT:,}.")
        return Scalar(path, "" if value is None else str(value), quoted=isinstance(value, str))
