"""Marks in the author's text that other tools would read, and that are printed here as they were typed."""

import re
from collections.abc import Container, Iterator
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_MARKS = {
    "html": r"<!--|</(?:su[bp]|[biu]|em|strong)>|<br */?>",
    "tex": r"\\[a-z]+\{",
    "braces": r"\{\{|\}\}",
    "footnote": r"\^\[",
    "struck": r"~~",
}
_KEY = re.compile(r"(?<![\w.])@(\w(?:[\w:.-]*\w)?)")
_IMAGE = re.compile(r"!\[[^\]]*\]\(([^()\n]+)\)")
_CELL_WALL = re.compile(r"(?<!\\)\|")


class Stray(NamedTuple):
    kind: str
    written: str


def strays_in(text: str, keys: Container[str]) -> Iterator[Stray]:
    """Of plain text, outside code and formulas. `keys` are the bibliography's."""
    for kind, pattern in _MARKS.items():
        if found := re.search(pattern, text):
            yield Stray(kind, found[0])
    yield from (Stray("key", found[0]) for found in _KEY.finditer(text) if found[1] in keys)


def heads_typed_references(heading: "SyntaxTreeNode") -> bool:
    following = heading.next_sibling
    has_text = following is not None and following.type not in ("heading", "footnote_reference")
    return has_text and heading.children[0].content.casefold() == "references"


def unread_images(text: str) -> list[str]:
    """The addresses, which Markdown takes for none if they hold a space."""
    return [address for address in _IMAGE.findall(text) if " " in address.strip()]


def overfull_rows(table: "SyntaxTreeNode", source: str) -> Iterator[str]:
    """Markdown drops the cells that lie beyond a table's last heading."""
    head, *body = (row for part in table.children for row in part.children)
    lines = source.split("\n")
    for line in (lines[row.map[0]].strip("> ") for row in body if row.map):
        if any(cell.strip() for cell in _CELL_WALL.split(line.removeprefix("|"))[len(head.children) :]):
            yield line
