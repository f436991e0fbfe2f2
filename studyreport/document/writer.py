"""Collects a document's blocks, and numbers its sections, tables and figures."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Literal

from markupsafe import Markup

from studyreport.document.blocks import Block, Bullets, Cell, Figure, Heading, Image, Paragraph, Tabular
from studyreport.document.charts import Chart
from studyreport.document.prose import Prose
from studyreport.document.splitting import parts_of
from studyreport.language.wording import Message, Span, Text, spans, verbatim
from studyreport.methods.method import Method
from studyreport.study.model import Table
from studyreport.study.text.pictures import Picture

Words = Message | str
"""A message, or the key of one that needs no facts."""


def cell(content: str, detail: str = "", span: int = 1) -> Cell:
    """Markup is ours and is read as such; any other string is set as it is."""
    return Cell(_text(content), _text(detail) if detail else (), span)


def _text(content: str) -> Text:
    return spans(content) if isinstance(content, Markup) else verbatim(content)


class Writer:
    def __init__(self, prose: Prose, worked: bool, sheet: str = "") -> None:
        """`sheet` names one of several sheets in a file. A sheet numbers nothing, and its anchors carry its name."""
        self.sheet = sheet
        self.prose = prose
        self.worked = worked
        self.blocks: list[Block] = []
        self.citations: dict[str, None] = {}
        self.depth = 0
        """How many levels of heading stand above a table's sections."""
        self._sections = [0, 0, 0, 0]
        self._tables = self._figures = 0
        self.results_only = False
        """While set, only tables and figures of results are kept: the rest belongs to the worked report."""
        self.methods_paragraphs: list[Text] = []
        self.beside: Sequence[Words] = ()
        """What a methods paragraph must add about tables that have no sections of their own."""
        self.leads: dict[str, Method | None] = {}
        """The `test` and the `measure` of the table's main result, where its plan alone does not settle them."""
        self.is_paper = False
        """A paper's headings have no numbers, and its tables are kept in one piece where they can be."""
        self.places: dict[str, int] = {}
        """The number of each table and figure that has a name."""
        self._names: list[str] = []

    @contextmanager
    def naming(self, *names: str) -> Iterator[None]:
        """Gives a name such as table.results to the first table, or figure, that is written within."""
        self._names = list(names)
        yield
        self._names = []

    def _place(self, kind: str, number: int) -> None:
        for name in self._names:
            if name.startswith(kind) and not name.endswith("."):
                self.places.setdefault(name, number)

    @contextmanager
    def about(self, table: Table[Any], deeper: bool = False) -> Iterator[None]:
        """Writes in this table's own labels; if `deeper`, with every heading one level down."""
        before = self.prose, self.depth
        self.prose = self.prose.about(table)
        self.depth = self.depth + deeper
        yield
        self.prose, self.depth = before

    def heading(self, level: int, words: Words | Text, numbered: bool = True) -> None:
        if self.results_only:
            return
        level = min(4, level + self.depth)
        self._sections[level - 1 :] = [self._sections[level - 1] + 1] + [0] * (4 - level)
        path = [str(number) for number in self._sections[:level]]
        text = words if isinstance(words, tuple) else self.prose.text(words)
        number = ".".join(path) if numbered and level <= 2 and not (self.sheet or self.is_paper) else ""
        self.blocks.append(Heading(level, text, "-".join([self.sheet or "section", *path]), number))

    def say(
        self, *words: Words, role: Literal["body", "lead", "note", "quotation", "introduction", "answer"] = "body"
    ) -> None:
        """One paragraph of these sentences."""
        if not self.results_only and (text := self.sentences(*words)):
            self.blocks.append(Paragraph(text, role))

    def sentences(self, *words: Words) -> Text:
        return self.prose.sentences(Message(item) if isinstance(item, str) else item for item in words)

    def bullets(
        self,
        items: Iterable[Words],
        role: Literal["plain", "cautions", "hypotheses", "references"] = "plain",
        title: Words = "",
    ) -> None:
        if not self.results_only and (texts := tuple(filter(None, map(self.prose.text, items)))):
            self.blocks.append(Bullets(texts, role, self.prose.text(title) if title else ()))

    def label(self, key: str, /, **facts: object) -> Cell:
        return self.words(f"labels.{key}", **facts)

    def words(self, key: str, /, **facts: object) -> Cell:
        return Cell(self.prose.text(key, **facts))

    def table(
        self,
        caption: Words,
        head: Sequence[Sequence[Cell]],
        body: Iterable[Sequence[Cell]],
        align: str,
        *,
        foot: Iterable[Sequence[Cell]] = (),
        note: Words = "",
        stressed: Iterable[int] = (),
    ) -> None:
        """A table that is too wide for the page is set in parts, with the note under the last."""
        rows = tuple(map(tuple, head)), tuple(map(tuple, body))
        if caption:
            self._tables += 1
            self._place("table", self._tables)
        title = self._caption("labels.table", self._tables, caption)
        under = self.prose.text(note) if note else ()
        whole = Tabular(title, *rows, align, tuple(map(tuple, foot)), under, frozenset(stressed))
        words = Message("labels.continued", caption=self.prose.markup(caption)) if caption else ""
        self._add_parts(whole, parts_of(whole, self.is_paper), self._caption("labels.table", self._tables, words))

    def _add_parts(self, whole: Tabular, parts: Sequence[Tabular], continued: Text) -> None:
        *earlier, last = parts
        for index, part in enumerate([*(each._replace(note=()) for each in earlier), last]):
            captioned = part._replace(caption=continued) if index else part
            self.blocks.append(captioned._replace(whole=whole) if earlier else captioned)

    def own_table(self, caption: Text, head: Sequence[Cell], body: Iterable[Sequence[Cell]], align: str) -> None:
        """One of the author's. With a caption, it is numbered among ours."""
        continued: Text = ()
        if caption and not self.sheet:
            self._tables += 1
            self._place("table", self._tables)
            caption = self._numbered("labels.table", self._tables, caption)
            continued = self._caption("labels.table", self._tables, "labels.own_continued")
        whole = Tabular(caption, (tuple(head),), tuple(map(tuple, body)), align)
        self._add_parts(whole, parts_of(whole, labels=1), continued)

    def image(self, picture: Picture, caption: Text, description: str, share: float | None) -> None:
        self._figures += 1
        self._place("figure", self._figures)
        caption = caption if self.sheet else self._numbered("labels.figure", self._figures, caption)
        self.blocks.append(Image(picture, caption, description, share))

    def _numbered(self, key: str, number: int, caption: Text) -> Text:
        return *self.prose.text(key, number=number, caption=""), Span(" "), *caption

    def figure(self, chart: Chart, caption: Words, description: str) -> None:
        self._figures += 1
        self._place("figure", self._figures)
        text = self._caption("labels.figure", self._figures, caption)
        self.blocks.append(Figure(chart, text, description))

    @property
    def next_table(self) -> int:
        return self._tables + 1

    @property
    def next_figure(self) -> int:
        return self._figures + 1

    def _caption(self, key: str, number: int, caption: Words) -> Text:
        if self.sheet or not caption:
            return self.prose.text(caption) if caption else ()
        return self.prose.text(key, number=number, caption=self.prose.markup(caption))

    def cite(self, *sources: Method | str) -> None:
        for source in sources:
            self.citations.update(dict.fromkeys([source] if isinstance(source, str) else source.citations))
