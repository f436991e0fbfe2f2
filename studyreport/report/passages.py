"""The author's Markdown as blocks. What it cites is left as marks, which `finishing` settles."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from studyreport.document.blocks import Bullets, Cell, Paragraph
from studyreport.document.writer import Writer
from studyreport.labels import slug
from studyreport.language.wording import CITATION, Span, Text, plain_text
from studyreport.study.text.formulas import read_formula
from studyreport.study.text.markup import (
    MARK,
    Attributes,
    Syntax,
    attributes_opening,
    figure_name,
    marked,
    tree,
    with_captions,
)
from studyreport.study.text.pictures import Picture
from studyreport.working.layout import Row, row_text

_STYLES = {"strong": "b", "em": "i"}
_LISTS = ("bullet_list", "ordered_list")
_DEEPEST_LIST = 4
"""LaTeX has no more levels."""
Fill = Callable[[str, str], Text]
"""Takes a name and the text before it."""


@dataclass
class Markdown:
    """One text, with what it may draw on."""

    source: str
    fill: Fill
    syntax: Syntax = field(default_factory=Syntax)
    pictures: Mapping[str, Picture] = field(default_factory=dict)
    notes: Mapping[str, Text] = field(default_factory=dict)
    _values: list[Text] = field(default_factory=list)

    def nodes(self, inline: bool = False) -> list[SyntaxTreeNode]:
        def number(name: str, before: str) -> int:
            self._values.append(self.fill(name, before))
            return len(self._values) - 1

        self._values.clear()
        return tree(marked(self.source, number), self.syntax, inline)

    def footnotes(self) -> dict[str, Text]:
        """Those that it defines."""
        nodes = (node for top in self.nodes() for node in top.walk() if node.type == "footnote_reference")
        return {str(node.meta["label"]): self._run_together(node.children, " ") for node in nodes}

    def _sections(self) -> list[list[SyntaxTreeNode]]:
        """What stands before the first of its highest headings, and then each of those with its text."""
        nodes = self.nodes()
        highest = min((node.tag for node in nodes if node.type == "heading"), default="h1")
        sections: list[list[SyntaxTreeNode]] = [[]]
        for node in nodes:
            if node.tag == highest:
                sections.append([])
            sections[-1].append(node)
        return sections

    def opens_with_a_heading(self) -> bool:
        return not self._sections()[0]

    def titles(self) -> list[str]:
        return [plain_text(self._text(heading)) for heading, *_ in self._sections()[1:]]

    def write(self, writer: Writer, top: int = 2, part: slice | None = None) -> None:
        """Its highest headings have the level `top`."""
        sections = self._sections()
        highest = int(sections[1][0].tag[1]) if sections[1:] else 1
        for section in sections[part] if part else sections:
            self._blocks(writer, section, top - highest)

    def _blocks(self, writer: Writer, nodes: Sequence[SyntaxTreeNode], shift: int, quoted: bool = False) -> None:
        blocks = writer.blocks
        for node, caption, name in with_captions(nodes):
            if node.type == "paragraph":
                self._paragraph(writer, _tokens(node), quoted)
            elif node.type == "heading":
                writer.heading(min(3, max(1, int(node.tag[1]) + shift)), self._text(node), numbered=False)
            elif node.type in _LISTS:
                blocks.append(self._list(node))
            elif node.type in ("fence", "code_block"):
                blocks.append(Paragraph((Span(plain_text(tuple(self._spans(node.content.rstrip("\n"))))),), "code"))
            elif node.type == "math_block":
                blocks.append(Paragraph((self._formula(node.content),), "formula"))
            elif node.type == "table":
                self._table(writer, node, caption, name)
            elif node.type != "footnote_reference":
                self._blocks(writer, node.children, shift, quoted=True)

    def _paragraph(self, writer: Writer, tokens: Sequence[Token], quoted: bool) -> None:
        """Its images follow it, as figures."""
        words: list[Token] = []
        images = []
        for before, token in zip([None, *tokens], tokens, strict=False):
            if self._picture(token):
                images.append((token, Attributes()))
            elif before and self._picture(before) and token.type == "text":
                attributes, rest = attributes_opening(token.content)
                images[-1] = before, attributes
                words.append(token.copy(content=rest))
            else:
                words.append(token)
        text = tuple(self._inline(words))
        if plain_text(text).strip() or not images:
            writer.blocks.append(Paragraph(text, "quotation" if quoted else "body"))
        for token, attributes in images:
            address = str(token.attrs["src"])
            caption = tuple(self._inline(token.children or []))
            description = str(token.attrs.get("title", "")) or re.sub(r" +(?=[.,;]|$)", "", plain_text(caption))
            with writer.naming(figure_name(address, attributes.name)):
                writer.image(self.pictures[address], caption, description, attributes.width)

    def _picture(self, token: Token) -> Picture | None:
        return self.pictures.get(str(token.attrs["src"])) if token.type == "image" and token.content else None

    def _table(self, writer: Writer, node: SyntaxTreeNode, caption: str, name: str) -> None:
        rows = (row for part in node.children for row in part.children)
        head, *body = (tuple(Cell(self._text(cell)) for cell in row.children) for row in rows)
        styles = (str(cell.attrs.get("style")) for cell in node.children[0].children[0].children)
        align = "".join("r" if style.endswith("right") else "l" for style in styles)
        parsed = tree(caption.strip(), self.syntax, inline=True) if caption.strip() else []
        words = tuple(self._inline(parsed[0].token.children or [])) if parsed and parsed[0].token else ()
        with writer.naming(f"table.{slug(name)}"):
            writer.own_table(words, head, body, align)

    def _list(self, node: SyntaxTreeNode, depth: int = 1) -> Bullets:
        items = []
        inner = []
        for item in node.children:
            lists = [child for child in item.children if child.type in _LISTS and depth < _DEEPEST_LIST]
            items.append(self._run_together([child for child in item.children if child not in lists], " – "))
            inner.append(tuple(self._list(each, depth + 1) for each in lists))
        start = int(node.attrs.get("start", 1))
        listed = Bullets(tuple(items), start=start, inner=tuple(inner) if any(inner) else ())
        return listed._replace(role="numbered") if node.type == "ordered_list" else listed

    def _run_together(self, nodes: Sequence[SyntaxTreeNode], between: str) -> Text:
        """An item of a list, or a footnote, is one paragraph."""
        texts = []
        for leaf in (leaf for node in nodes for leaf in node.walk()):
            if leaf.type in ("paragraph", "heading", "td", "th"):
                texts.append(self._text(leaf))
            elif leaf.type in ("fence", "code_block"):
                texts.append(tuple(self._spans(" ".join(leaf.content.split()))))
            elif leaf.type == "math_block":
                texts.append((self._formula(leaf.content),))
        joined: Text = ()
        for text in texts:
            gap = " " if plain_text(joined).endswith((".", "?", "!", ":")) else between
            joined = (*joined, Span(gap), *text) if joined else text
        return joined

    def _text(self, node: SyntaxTreeNode) -> Text:
        return tuple(self._inline(_tokens(node)))

    def in_a_line(self) -> Text:
        nodes = self.nodes(inline=True)
        return tuple(self._inline(nodes[0].token.children or [])) if nodes and nodes[0].token else ()

    def _inline(self, tokens: Sequence[Token]) -> Iterator[Span]:
        styles = frozenset[str]()
        link = ""
        pending = ""
        for token in tokens:
            if token.tag in _STYLES:
                styles = styles | {_STYLES[token.tag]} if token.nesting > 0 else styles - {_STYLES[token.tag]}
            elif token.tag == "a":
                address = str(token.attrs.get("href", ""))
                link = address if re.match(r"https?://|mailto:", address) else ""
                yield from self._spans(f" ({pending})" if token.nesting < 0 and pending else "")
                pending = "" if link else address
            elif token.type in ("softbreak", "hardbreak"):
                yield Span(" ", styles, link)
            elif token.type.startswith("math_"):
                yield self._formula(token.content)
            elif token.type == "footnote_ref":
                yield Span("", note=self.notes.get(str(token.meta["label"])) or (Span(" "),))
            elif token.type in ("sub", "sup"):
                yield from self._spans(token.content, styles | {token.type}, link)
            elif token.type == "citation":
                yield Span(plain_text(tuple(self._spans(token.content))), frozenset([CITATION]))
            else:
                # An image that is no figure gives its description.
                yield from self._spans(
                    token.content, styles | {"code"} if token.type == "code_inline" else styles, link
                )

    def _formula(self, tex: str) -> Span:
        row = self._filled(read_formula(tex.strip()))
        return Span(row_text(row), frozenset(["math"]), formula=row)

    def _filled(self, row: Row) -> Row:
        return tuple(
            piece._replace(text=plain_text(tuple(self._spans(piece.text))), parts=tuple(map(self._filled, piece.parts)))
            for piece in row
        )

    def _spans(self, text: str, styles: frozenset[str] = frozenset(), link: str = "") -> Iterator[Span]:
        for index, part in enumerate(re.split(rf"{MARK}(\d+){MARK}", text)):
            if index % 2 and int(part) < len(self._values):
                yield from (Span(span.text, span.styles | styles, link) for span in self._values[int(part)])
            elif part:
                yield Span(part, styles, link)


def _tokens(node: SyntaxTreeNode) -> Sequence[Token]:
    token = node.children[0].token if node.children else None
    return token.children or [] if token else []
