"""Makes YAML text hold other values, by changing only what differs. Every comment is kept."""

import re
from collections.abc import Iterator
from typing import Any

from studyreport.build.yaml_edits import Editor, Written
from studyreport.errors import Problem, StudyError
from studyreport.study import compose
from studyreport.study.nodes import Entries, Faults, Items, Node
from studyreport.study.source import Edit

Plain = Any
"""A dict, a list or a str. A number is the text that it is written as."""
_MOST_EDITED_SINGLY = 24
"""The text is parsed again after each edit, so a collection with more changes than this is written anew."""
_MOST_EDITS = 2000
_ANCHOR = re.compile(r"(&\S+\s+)?")


def plain(node: Node) -> Plain:
    if isinstance(node, Entries):
        return {key: plain(value) for key, value in node.values.items()}
    return [plain(item) for item in node.items] if isinstance(node, Items) else node.text


def rewritten(text: str, values: dict[str, Plain]) -> str:
    """Raises `StudyError` if the text cannot be made to hold exactly these, as where an alias would change too."""
    seen: set[str] = set()
    while text not in seen and len(seen) < _MOST_EDITS:
        seen.add(text)
        faults = Faults("", text)
        root = compose.from_yaml(faults)
        if faults or not isinstance(root, Entries):
            break
        if (old := plain(root)) == values:
            return text
        editor = Editor(faults.lines, root, "utf-8")
        if (edit := _Rewriter(editor).first_edit(editor.written(root), old, values)) is None:
            break
        text = text[: edit.start] + edit.text + text[edit.end :]
    raise StudyError([Problem("the form cannot make this change without making others", "Make it in the text.")])


def _is_block(written: Written) -> bool:
    return bool(written.children) and not written.event.flow_style


def _scalars(written: Written) -> Iterator[Written]:
    if hasattr(written.event, "value"):
        yield written
    for child in written.children:
        yield from _scalars(child)


def _changes(old: Plain, new: Plain) -> int:
    pairs = zip(*(each.items() if isinstance(each, dict) else each for each in (old, new)), strict=False)
    changed = sum(first != second for first, second in pairs) if len(old) == len(new) else 0
    return changed + abs(len(old) - len(new))


class _Rewriter:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.text = editor.text

    def first_edit(self, written: Written, old: Plain, new: Plain, key: Written | None = None) -> Edit | None:
        """`key` is that of the value, if it stands in a mapping of lines."""
        is_alike = type(old) is type(new) and bool(written.children and new)
        if not is_alike or _changes(old, new) > _MOST_EDITED_SINGLY:
            return self._replacing(written, new, key)
        if isinstance(new, dict):
            return self._in_mapping(written, old, new)
        return self._in_list(written, old, new)

    def _in_mapping(self, mapping: Written, old: dict[str, Plain], new: dict[str, Plain]) -> Edit | None:
        for name, successor in zip(old, new, strict=False):
            if name not in new and successor not in old and (pair := mapping.pair(name)):
                return self._replacing(pair[0], successor)
        for name, value in new.items():
            if name in old and old[name] == value:
                continue
            if pair := mapping.pair(name):
                return self.first_edit(pair[1], old[name], value, pair[0] if _is_block(mapping) else None)
            return self._adding_key(mapping, name, new)
        pair = mapping.pair(next(name for name in old if name not in new))
        return pair and self._removing(mapping, *pair)

    def _adding_key(self, mapping: Written, name: str, new: dict[str, Plain]) -> Edit:
        earlier = reversed(list(new)[: list(new).index(name)])
        end = next((pair[1] for pair in map(mapping.pair, earlier) if pair), mapping.children[-1]).end
        value = f" {self.editor.flow(new[name])}"
        if _is_block(mapping):
            end = self._line_end(end)
            value = self._after_key(new[name], self.editor.column(mapping.children[0].start))
        return Edit(end, end, f"{self.editor.separator(mapping)}{self.editor.flow(name)}:{value}")

    def _in_list(self, items: Written, old: list[Plain], new: list[Plain]) -> Edit | None:
        pairs = enumerate(zip(old, new, strict=False))
        index = next((at for at, (was, now) in pairs if was != now), min(len(old), len(new)))
        if len(old) == len(new):
            return self.first_edit(items.children[index], old[index], new[index])
        if len(old) > len(new):
            return self._removing(items, items.children[index], items.children[index])
        item = self.editor.flow(new[index])
        between = ", "
        if _is_block(items):
            between = "\n" + " " * self.editor.column(self.text.rindex("-", 0, items.children[0].start)) + "- "
        if index == 0:
            return Edit(items.children[0].start, items.children[0].start, item + between)
        end = items.children[index - 1].end
        end = self._line_end(end) if _is_block(items) else end
        return Edit(end, end, between + item)

    def _removing(self, parent: Written, first: Written, last: Written) -> Edit:
        """An item, or a key and its value. It is never the only one."""
        following = parent.children[parent.children.index(last) + 1 :]
        preceding = parent.children[: parent.children.index(first)]
        if _is_block(parent) and preceding:
            start = first.start if first is not last else self.text.rindex("-", 0, first.start)
            span = self.text.rindex("\n", 0, start), self._line_end(last.end)
            indent = " " * self.editor.column(start)
            return Edit(*span, "".join(f"\n{indent}{comment}" for comment in self._comments(parent, *span)))
        if following:
            return self._keeping_comments(parent, Edit(first.start, following[0].start, ""))
        return self._keeping_comments(parent, Edit(preceding[-1].end, last.end, ""))

    def _replacing(self, written: Written, new: Plain, key: Written | None = None) -> Edit:
        anchor = "" if written.is_alias else next(_ANCHOR.finditer(self.text, written.start, written.end))[0]
        if key is None:
            space = " " if written.start == written.end else ""
            text = f"{space}{anchor}{self.editor.flow(new)}"
            return self._keeping_comments(written, Edit(written.start, written.end, text))
        start = self.text.index(":", key.end) + 1
        value = self._after_key(new, self.editor.column(key.start))
        # A comment that followed the old value would become a part of a block of text.
        end = self._line_end(written.end) if "\n" in value else written.end
        text = f" {anchor.strip()}".rstrip() + value
        return self._keeping_comments(written, Edit(start, end, text))

    def _after_key(self, value: Plain, column: int) -> str:
        """What follows the colon, in a mapping of lines."""
        line = "\n" + " " * (column + 2)
        if isinstance(value, dict) and value and not column:
            return "".join(f"{line}{self.editor.flow(key)}: {self.editor.flow(item)}" for key, item in value.items())
        if isinstance(value, str) and "\n" in value.strip() and value == value.rstrip() + "\n":
            header = " |2" if value[0].isspace() else " |"
            return header + "".join(line + each if each else "\n" for each in value.rstrip().split("\n"))
        return f" {self.editor.flow(value)}"

    def _line_end(self, offset: int) -> int:
        return (self.text + "\n").index("\n", offset)

    def _comments(self, written: Written, start: int, end: int) -> list[str]:
        """Those in this stretch of a value's text."""
        found = []
        for scalar in (each for each in _scalars(written) if start <= each.start < end):
            is_text_block = scalar.event.style in ("|", ">")
            stop = min(self._line_end(scalar.start), end) if is_text_block else scalar.start
            found += re.findall(r"#.*", self.text[start:stop])
            start = scalar.end
        return found + re.findall(r"#.*", self.text[start:end])

    def _keeping_comments(self, written: Written, edit: Edit) -> Edit:
        """Those that the edit would delete go above its line."""
        line = self.text.rfind("\n", 0, edit.start) + 1
        before = self.text[line : edit.start]
        indent = before[: len(before) - len(before.lstrip())]
        moved = "".join(f"{indent}{comment}\n" for comment in self._comments(written, edit.start, edit.end))
        return Edit(line, edit.end, moved + before + edit.text)
