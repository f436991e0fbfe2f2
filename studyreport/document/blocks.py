"""The parts of a document. Every output format is made from these alone."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from studyreport.document.charts import Chart
from studyreport.language.wording import Span, Text
from studyreport.study.manuscript import Layout
from studyreport.study.text.pictures import Picture as Picture
from studyreport.working.layout import Row


class Heading(NamedTuple):
    level: int
    """1 for a section of the document."""
    text: Text
    anchor: str
    number: str = ""


class Paragraph(NamedTuple):
    text: Text
    role: Literal[
        "body",
        "lead",
        "note",
        "quotation",
        "introduction",
        "code",
        "answer",
        "formula",
        "authors",
        "affiliation",
        "front",
    ] = "body"
    """An introduction stays on the same page as what follows it. The last three are for a title page."""


class Bullets(NamedTuple):
    items: tuple[Text, ...]
    role: Literal["plain", "cautions", "hypotheses", "references", "numbered", "options"] = "plain"
    """Options carry their own letters."""
    title: Text = ()
    start: int = 1
    inner: tuple[tuple["Bullets", ...], ...] = ()
    """For each item the lists within it, if any has one."""

    @property
    def entries(self) -> list[tuple[Text, tuple["Bullets", ...]]]:
        return list(zip(self.items, self.inner or [() for _ in self.items], strict=True))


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
    wraps: bool = False
    """Whether, to keep it in one piece, an estimate may stand above its interval."""
    whole: "Tabular | None" = None
    """Of one of several parts, the table that they make. A page that is turned may hold it."""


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


class Image(NamedTuple):
    """A figure of the author's."""

    picture: Picture
    caption: Text
    description: str
    share: float | None = None
    """Of the width of the text, if the author gives it."""

    def inches(self, room: float, tallest: float = 7.5) -> float:
        """Its width on a page."""
        wanted = self.share * room if self.share else min(room, self.picture.width)
        return min(wanted, tallest * self.picture.width / self.picture.height)


class PageBreak(NamedTuple):
    """What follows starts a new page."""

    to_front: bool = False
    """Whether that must be the front of a sheet that is printed on both sides."""


class WritingSpace(NamedTuple):
    lines: int


class Together(NamedTuple):
    """What stands between two of these is kept on one page, if it fits on one."""

    opens: bool


Block = (
    PageBreak
    | WritingSpace
    | Together
    | Heading
    | Paragraph
    | Bullets
    | KeyFigures
    | Tabular
    | Calculation
    | Figure
    | Image
)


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
    is_manuscript: bool = False
    """Whether it is a paper, which Word sets plainly, as journals ask."""
    has_title_page: bool = False
    """Whether its first blocks name the authors, in place of the byline."""
    layout: Layout = field(default_factory=Layout)
    footnotes: tuple[Span, ...] = ()
    advice: tuple[str, ...] = ()
    """For its author. No format prints it."""

    @property
    def shown_byline(self) -> str:
        return "" if self.has_title_page else self.byline
