"""The Markdown that an author may write, as a tree. HTML stays text."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from pathlib import PureWindowsPath
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

from studyreport.labels import slug
from studyreport.study.text.passages import PLACEHOLDER

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.tree import SyntaxTreeNode

MARK = "\ue000"
"""Around a number, it stands in for a placeholder while the Markdown is parsed."""
_CITED = re.compile(r"(?:(?P<prefix>[^@]*?)\s+)?@(?P<key>\w(?:[\w:.#$%&+?~/'-]*\w)?)(?P<suffix>[^@]*)")
_IN_BRACKETS = re.compile(r"\[([^\[\]]*@[^\[\]]*)\](?![(])")
_ATTRIBUTES = re.compile(r"\s*\{\s*(?:#(?P<name>[\w:-]+))?\s*(?:width=\"?(?P<width>[1-9]\d?|100)%\"?)?\s*\}")
_SCRIPT = re.compile(r"([~^])([+−-]?[^\W_]+[+−-]?)\1(?!\d)")
"""Stricter than Pandoc's, which would take the 3-10 of 10^3-10^5 for a power."""
CAPTION = re.compile(r"Table:|: ")


class Syntax(NamedTuple):
    """What is read beyond CommonMark and tables."""

    formulas: bool = False
    footnotes: bool = False
    citations: bool = False


class Cited(NamedTuple):
    key: str
    prefix: str = ""
    suffix: str = ""


class Attributes(NamedTuple):
    """What may follow an image or a table's caption, as in {#map width=60%}."""

    name: str = ""
    width: float | None = None


class Heading(NamedTuple):
    level: int
    text: str
    start: int
    end: int
    """Lines, from 0."""


def cited_in(text: str) -> list[Cited]:
    """Of what stands between the brackets of [see @a, p. 3; @b]. Empty unless each part has a key."""
    parts = [_CITED.fullmatch(" ".join(part.split())) for part in text.split(";")]
    found = [Cited(part["key"], part["prefix"] or "", part["suffix"]) for part in parts if part]
    return found if len(found) == len(parts) else []


def _citation(state: "StateInline", silent: bool) -> bool:
    found = _IN_BRACKETS.match(state.src, state.pos, state.posMax)
    if not (found and re.search(r"(^|[\s;])@\w", found[1])):
        return False
    if not silent:
        state.push("citation", "", 0).content = found[1]
    state.pos = found.end()
    return True


def _script(state: "StateInline", silent: bool) -> bool:
    if not (found := _SCRIPT.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        state.push("sup" if found[1] == "^" else "sub", "", 0).content = found[2]
    state.pos = found.end()
    return True


@cache
def _parser(syntax: Syntax) -> "MarkdownIt":
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    if syntax.formulas:
        from mdit_py_plugins.dollarmath import dollarmath_plugin

        # So that prices, as in $5 to $10, stay text.
        dollarmath_plugin(parser, allow_labels=False, allow_space=False, allow_digits=False, double_inline=True)
        parser.inline.ruler.after("emphasis", "script", _script)
    if syntax.footnotes:
        from mdit_py_plugins.footnote import footnote_plugin

        footnote_plugin(parser, inline=False, move_to_end=False, always_match_refs=True)
    if syntax.citations:
        parser.inline.ruler.before("link", "citation", _citation)
    return parser


@lru_cache(maxsize=256)
def tree(source: str, syntax: Syntax, inline: bool = False) -> list["SyntaxTreeNode"]:
    from markdown_it.tree import SyntaxTreeNode

    parser = _parser(syntax)
    return SyntaxTreeNode(parser.parseInline(source) if inline else parser.parse(source)).children


def marked(source: str, number: Callable[[str, str], int]) -> str:
    """With a mark for each placeholder. `number` is given its name and the text before it."""

    def mark(found: re.Match[str]) -> str:
        if found["name"] is None:
            return found[0]
        before = found.string[max(0, found.start() - 20) : found.start()]
        return f"{MARK}{number(found['name'].strip(), before)}{MARK}"

    return PLACEHOLDER.sub(mark, source.replace(MARK, ""))


def figure_name(address: str, given: str) -> str:
    """Unless it is given one, that of its file."""
    return f"figure.{slug(given or PureWindowsPath(unquote(address)).stem)}"


def headings_in(source: str) -> list[Heading]:
    nodes = (node for node in tree(source, Syntax()) if node.type == "heading")
    return [Heading(int(node.tag[1]), node.children[0].content, *node.map or (0, 0)) for node in nodes]


def attributes_opening(text: str) -> tuple[Attributes, str]:
    """And the rest of the text."""
    found = _ATTRIBUTES.match(text)
    if not (found and (found["name"] or found["width"])):
        return Attributes(), text
    name = (found["name"] or "").rpartition(":")[2]
    return Attributes(name, int(found["width"]) / 100 if found["width"] else None), text[found.end() :]


def _caption_in(node: "SyntaxTreeNode") -> tuple[str, str] | None:
    text = node.children[0].content if node.type == "paragraph" else ""
    if not (opening := CAPTION.match(text)):
        return None
    words, brace, rest = text[opening.end() :].rpartition("{")
    attributes, left = attributes_opening(brace + rest)
    return (words.strip(), attributes.name) if attributes.name and not left else (words + brace + rest, "")


def with_captions(nodes: Sequence["SyntaxTreeNode"]) -> Iterator[tuple["SyntaxTreeNode", str, str]]:
    """Each block; a table with the Markdown and the name of a line "Table: ..." just before it, or else after it."""
    captions: dict[int, int] = {}
    for at in (at for at, node in enumerate(nodes) if node.type == "table"):
        beside = (near for near in (at - 1, at + 1) if 0 <= near < len(nodes) and near not in captions.values())
        if (near := next((near for near in beside if _caption_in(nodes[near])), None)) is not None:
            captions[at] = near
    for at, node in enumerate(nodes):
        if at not in captions.values():
            caption = _caption_in(nodes[captions[at]]) if at in captions else None
            yield node, *(caption or ("", ""))
