"""The parts of a document. Every output format is made from these alone."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from studyreport.document.charts import Chart
from studyreport.language.wording import Text
from studyreport.working.layout import Row


class Heading(NamedTuple):
    level: int
    """1 for a section of the document."""
    text: Text
    anchor: str
    number: str = ""


class Paragraph(NamedTuple):
    text: Text
    role: Literal["body", "lead", "note", "quotation", "introduction", "code", "answer"] = "body"
    """An introduction stays on the same page as what follows it."""


class Bullets(NamedTuple):
    items: tuple[Text, ...]
    role: Literal["plain", "cautions", "hypotheses", "references", "numbered", "options"] = "plain"
    """Options carry their own letters."""
    title: Text = ()
    start: int = 1


class KeyFigure(NamedTuple):
    label: Text
    value: Text
    detail: Text


class KeyFigures(NamedTuple):
    figures: tuple[KeyFigure, ...]


class Formula(NamedTuple):
    row: Row
    spoken: str
    """The same as plain text."""


class Cell(NamedTuple):
    content: Text | Formula
    detail: Text = ()
    """Set smaller: a percentage beside its count, or a formula under its name."""
    span: int = 1
    is_inner: bool = False
    """Whether it is set in, as a level is under its variable."""


class Tabular(NamedTuple):
    """The first cell of each row of `body` and `foot` is that row's header."""

    caption: Text
    head: tuple[tuple[Cell, ...], ...]
    body: tuple[tuple[Cell, ...], ...]
    align: str
    """A letter for each column: l for text, r for numbers, c for arithmetic."""
    foot: tuple[tuple[Cell, ...], ...] = ()
    note: Text = ()
    stressed: frozenset[int] = frozenset()
    """Rows of the body."""


class Line(NamedTuple):
    """`name` = each of `forms` in turn; the last form is the result, unless the line is a definition."""

    label: str
    name: Row
    forms: tuple[Row, ...]
    spoken: str
    has_result: bool = True
    relation: str = "="
    """What stands before the last form."""
    remark: Row = ()
    """What follows the result: the equation that it solves."""


class Calculation(NamedTuple):
    lines: tuple[Line, ...]


class Figure(NamedTuple):
    chart: Chart
    caption: Text
    description: str


class PageBreak(NamedTuple):
    """What follows starts a new page."""

    to_front: bool = False
    """Whether that must be the front of a sheet that is printed on both sides."""


class WritingSpace(NamedTuple):
    lines: int


Block = PageBreak | WritingSpace | Heading | Paragraph | Bullets | KeyFigures | Tabular | Calculation | Figure


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: Text
    byline: str
    blocks: tuple[Block, ...]
    contents: tuple[Heading, ...]
    """Empty for a short document."""
    contents_title: Text
    colophon: Text
    has_masthead: bool = True
    """False where each sheet of the document carries its own heading."""
    index_title: Text = ()
    """The words of its link to the index of a site. A sheet that is handed out has none."""
