"""The author's Markdown as blocks, with live results put in by name."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from studyreport.designs.registry import conclusion_of
from studyreport.document.blocks import Bullets, Cell, Paragraph, Tabular
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.labels import folded
from studyreport.language.wording import Span, Text, plain_text
from studyreport.methods.results import Test
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.names import Name, all_names_in, names_in, split_name
from studyreport.study.model import Data
from studyreport.study.passages import PLACEHOLDER

# A private-use character stands in for each placeholder while the Markdown is parsed.
_MARK = "\ue000"
_ANNOUNCES_P = re.compile(r"(\bp[*_]?([- ]value)?[*_]*( (of|was|is))?|=)\s*$", re.IGNORECASE)
_STYLES = {"strong": "b", "em": "i"}
Fill = Callable[[str, str], Text]
"""Takes a name and the text before it."""


def result_text(prose: Prose, analysis: TableAnalysis[Data], name: Name, before: str = "") -> Text:
    """After "p =" or "a p-value of", p is the bare number; elsewhere it brings its own "p =" along."""
    analysis = name.within(analysis)
    name = name._replace(path=())
    prose = prose.about(analysis.table)
    if name.part == "conclusion":
        return prose.sentences(conclusion_of(analysis))
    if name.method is None:
        value = name.value(analysis)
        return prose.text(
            "labels.not_estimable" if value is None else f"live.{name.part}", value=value, style=name.style
        )
    result = name.result_in(analysis)
    bare = bool(_ANNOUNCES_P.search(before))
    if name.value(analysis) is None and (name.part != "interval" or not getattr(result, "has_interval", False)):
        return prose.text("labels.not_estimable")
    key = name.part or ("test" if isinstance(result, Test) else "measure")
    return prose.text(f"live.{key}", result=result, method=name.method, unit=name.method.unit, bare=bare)


def study_filler(prose: Prose, analysis: StudyAnalysis) -> Fill:
    def fill(name: str, before: str) -> Text:
        index, rest = split_name(analysis.study.tables, name)
        part = analysis.tables[index or 0]
        return result_text(prose, part, all_names_in(part.plan)[rest], before)

    return fill


def table_filler(prose: Prose, analysis: TableAnalysis[Data]) -> Fill:
    return lambda name, before: result_text(prose, analysis, names_in(analysis.plan)[folded(name)], before)


def write_markdown(writer: Writer, source: str, fill: Fill) -> None:
    nodes, passage = _parsed(source, fill)
    passage.blocks(writer, nodes)


def inline_markdown(source: str, fill: Fill) -> Text:
    """All on one line. A leading 1. or - is then text, not a list."""
    nodes, passage = _parsed(" ".join(source.split()), fill, inline=True)
    return tuple(passage.inline(nodes[0].token.children or [])) if nodes and nodes[0].token else ()


@lru_cache(maxsize=256)
def _tree(source: str, inline: bool) -> list[SyntaxTreeNode]:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return SyntaxTreeNode(parser.parseInline(source) if inline else parser.parse(source)).children


def _parsed(source: str, fill: Fill, inline: bool = False) -> tuple[list[SyntaxTreeNode], "_Passage"]:
    values: list[Text] = []

    def marked(match: re.Match[str]) -> str:
        if match["name"] is None:
            return match[0]
        values.append(fill(match["name"].strip(), match.string[max(0, match.start() - 20) : match.start()]))
        return f"{_MARK}{len(values) - 1}{_MARK}"

    return _tree(PLACEHOLDER.sub(marked, source.replace(_MARK, "")), inline), _Passage(values)


class _Passage:
    def __init__(self, values: Sequence[Text]) -> None:
        self.values = values

    def blocks(self, writer: Writer, nodes: Sequence[SyntaxTreeNode], quoted: bool = False) -> None:
        blocks = writer.blocks
        for node in nodes:
            if node.type == "paragraph":
                blocks.append(Paragraph(self.text(node), "quotation" if quoted else "body"))
            elif node.type == "heading":
                writer.heading(2 if node.tag in ("h1", "h2") else 3, self.text(node), numbered=False)
            elif node.type in ("bullet_list", "ordered_list"):
                listed = Bullets(tuple(self.items(node)), start=int(node.attrs.get("start", 1)))
                blocks.append(listed._replace(role="numbered") if node.type == "ordered_list" else listed)
            elif node.type in ("fence", "code_block"):
                blocks.append(Paragraph((Span(plain_text(tuple(self.spans(node.content.rstrip("\n"))))),), "code"))
            elif node.type == "table":
                rows = (row for part in node.children for row in part.children)
                head, *body = (tuple(Cell(self.text(cell)) for cell in row.children) for row in rows)
                styles = (str(cell.attrs.get("style")) for cell in node.children[0].children[0].children)
                align = "".join("r" if style.endswith("right") else "l" for style in styles)
                blocks.append(Tabular((), (head,), tuple(body), align))
            else:
                self.blocks(writer, node.children, quoted=True)

    def items(self, node: SyntaxTreeNode) -> Iterator[Text]:
        """A list inside a list is run into its item, since a report's lists have one level."""
        for item in node.children:
            kinds = ("paragraph", "heading", "fence", "code_block", "td", "th")
            leaves = (leaf for leaf in item.walk() if leaf.type in kinds)
            texts = [
                self.text(leaf) if leaf.children else tuple(self.spans(" ".join(leaf.content.split())))
                for leaf in leaves
            ]
            yield tuple(span for index, text in enumerate(texts) for span in ((Span(" – "),) if index else ()) + text)

    def text(self, node: SyntaxTreeNode) -> Text:
        token = node.children[0].token if node.children else None
        return tuple(self.inline(token.children or []) if token else ())

    def inline(self, tokens: Sequence[Token]) -> Iterator[Span]:
        styles = frozenset[str]()
        link = ""
        pending = ""
        for token in tokens:
            if token.tag in _STYLES:
                styles = styles | {_STYLES[token.tag]} if token.nesting > 0 else styles - {_STYLES[token.tag]}
            elif token.tag == "a":
                address = str(token.attrs.get("href", ""))
                link = address if re.match(r"https?://|mailto:", address) else ""
                yield from self.spans(f" ({pending})" if token.nesting < 0 and pending else "")
                pending = "" if link else address
            elif token.type in ("softbreak", "hardbreak"):
                yield Span(" ", styles, link)
            else:
                # An image gives its description: a report fetches nothing.
                yield from self.spans(token.content, styles | {"code"} if token.type == "code_inline" else styles, link)

    def spans(self, text: str, styles: frozenset[str] = frozenset(), link: str = "") -> Iterator[Span]:
        for index, part in enumerate(re.split(rf"{_MARK}(\d+){_MARK}", text)):
            if index % 2 and int(part) < len(self.values):
                yield from (Span(span.text, span.styles | styles, link) for span in self.values[int(part)])
            elif part:
                yield Span(part, styles, link)
