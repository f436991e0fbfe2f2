"""A Word document with named styles, real tables and editable equations."""

import io
import zipfile

from docx.enum.section import WD_SECTION
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.shared import Emu, Inches, Pt
from docx.text.paragraph import Paragraph as WordParagraph

from studyreport.document import blocks
from studyreport.language.wording import Span, Text, verbatim
from studyreport.render.archive import zipped
from studyreport.render.html import to_svg
from studyreport.render.lines import broken, rows_of
from studyreport.render.options import Options
from studyreport.render.pictures import in_pixels, to_png
from studyreport.render.word import omml
from studyreport.render.word.lists import Lists
from studyreport.render.word.pages import Pages
from studyreport.render.word.styles import blank_document
from studyreport.render.word.tables import fits, grid, setting_of, write_table
from studyreport.render.word.text import Typist
from studyreport.working.layout import Piece, Row

_STYLES = {"note": "Note", "quotation": "Quote", "code": "Source Code", "answer": "Answer"}
_STYLES |= {"authors": "Author", "affiliation": "Affiliation", "front": "Front Matter"}
_LIST_STYLES = {"references": "Bibliography", "hypotheses": "Normal", "options": "Normal", "numbered": "List Number"}
_ROOM = 58
_TALLEST_FIGURE = 0.85
"""Of the page, which must hold its caption too."""


class _Word:
    def __init__(self, document: blocks.Document, options: Options) -> None:
        self.document = document
        self.options = options
        self.file, self.look = blank_document(document, options.word_template)
        self.pages = Pages(self.file, document, options.paper, options.word_template is not None)
        self.typist = Typist(self.file)
        self.lists = Lists(self.file)
        self.starts_page = False
        self.kept_from = 0
        self.whole: blocks.Tabular | None = None
        """The last table that was set whole, though other formats have it in parts."""

    def paragraph(self, text: Text, style: str = "Normal", is_turned: bool = False) -> WordParagraph:
        has_new_page = self.pages.turn(is_turned)
        paragraph = self.typist.styled(self.file.add_paragraph(), style)
        if self.starts_page and not has_new_page:
            paragraph.paragraph_format.page_break_before = True
        self.starts_page = False
        self.typist.fill(paragraph, text)
        return paragraph

    def table(self, table: blocks.Tabular) -> None:
        """A sheet that is handed out stays upright, and so does a table without a caption."""
        if table.whole and table.whole == self.whole:
            return
        may_turn = self.document.has_masthead and bool(table.caption)
        setting = setting_of(table.whole or table, self.pages, self.look, may_turn)
        if table.whole and not (may_turn and fits(setting)):
            setting = setting_of(table, self.pages, self.look, may_turn)
        else:
            self.whole = table.whole
        table = setting.table
        if table.caption:
            self.paragraph(table.caption, "Caption", setting.is_turned).paragraph_format.keep_with_next = True
        self.pages.turn(setting.is_turned)
        write_table(self.typist, self.pages, setting, self.document.is_manuscript)
        self.paragraph(table.note, "Note", setting.is_turned)

    def calculation(self, calculation: blocks.Calculation) -> None:
        typist = self.typist
        self.pages.turn(False)
        made = grid(self.file, len(calculation.lines), (0.2, 0.8), "Working", self.pages.width)
        for row, line in zip(made.rows, calculation.lines, strict=True):
            label, place = row.cells
            typist.fill(typist.styled(label.paragraphs[0], "Step Label"), verbatim(line.label))
            for index, formula in enumerate(_equations(line)):
                paragraph = typist.styled(place.add_paragraph() if index else place.paragraphs[0], "Equation")
                paragraph._p.append(parse_xml(omml.display(formula)))
        self.paragraph((), "Step Label")

    def picture(self, content: bytes, width: float, block: blocks.Figure | blocks.Image) -> None:
        picture = self.paragraph((), "Figure").add_run().add_picture(io.BytesIO(content), Emu(int(width)))
        scale = min(1, _TALLEST_FIGURE * self.pages.height / picture.height)
        picture.width, picture.height = Emu(int(scale * picture.width)), Emu(int(scale * picture.height))
        picture._inline.docPr.set("descr", block.description)
        caption = self.paragraph(block.caption, "Caption").paragraph_format
        caption.keep_with_next = False
        caption.space_after = Pt(12)

    def bullets(self, block: blocks.Bullets, depth: int = 0) -> None:
        if block.title:
            title = self.paragraph(())
            title.paragraph_format.keep_with_next = True
            self.typist.fill(title, block.title, bold=True)
        style = _LIST_STYLES.get(block.role, "List Bullet")
        numbering = self.lists.numbered(block.start, depth) if block.role == "numbered" else self.lists.bullets
        for item, inner in block.entries:
            paragraph = self.paragraph(item, style)
            if style.startswith("List"):
                place = paragraph._p.get_or_add_pPr().get_or_add_numPr()
                place.get_or_add_ilvl().val = depth
                place.get_or_add_numId().val = numbering
            for each in inner:
                self.bullets(each, depth + 1)

    def keep_together(self) -> None:
        """Each paragraph since `kept_from` stays with the next. Word breaks a run that is longer than a page."""
        paragraphs = [each for element in self.file.element.body[self.kept_from :] for each in element.iter(qn("w:p"))]
        for paragraph in paragraphs[:-1]:
            paragraph.get_or_add_pPr().keepNext_val = True

    def block(self, block: blocks.Block) -> None:
        match block:
            case blocks.Heading():
                self.paragraph((*verbatim(block.number and f"{block.number}  "), *block.text), f"Heading {block.level}")
            case blocks.Paragraph(role="formula"):
                self.paragraph((), "Equation")._p.append(parse_xml(omml.display(block.text[0].row, "center")))
            case blocks.Paragraph():
                paragraph = self.paragraph(block.text, _STYLES.get(block.role, "Normal"))
                paragraph.paragraph_format.keep_with_next = block.role == "introduction" or None
            case blocks.Bullets():
                self.bullets(block)
            case blocks.KeyFigures():
                self.bullets(blocks.Bullets(tuple(map(_key_figure, block.figures))))
            case blocks.Tabular():
                self.table(block)
            case blocks.Calculation():
                self.calculation(block)
            case blocks.Figure():
                self.picture(to_png(to_svg(block, self.options), zoom=3), 0.94 * self.pages.upright, block)
            case blocks.Image():
                self.picture(in_pixels(block.picture), Inches(block.inches(Emu(self.pages.upright).inches)), block)
            case blocks.WritingSpace():
                self.paragraph(()).paragraph_format.space_after = Pt(16 * block.lines)
            case blocks.Together(opens=True):
                self.kept_from = len(self.file.element.body) - 1
            case blocks.Together():
                self.keep_together()
            case blocks.PageBreak(to_front=True):
                self.file.add_section(WD_SECTION.ODD_PAGE)
            case _:
                self.starts_page = True


def _key_figure(figure: blocks.KeyFigure) -> Text:
    value = (span._replace(styles=span.styles | {"b"}) for span in figure.value)
    return *figure.label, Span(": "), *value, Span(" ("), *figure.detail, Span(")")


def _equations(line: blocks.Line) -> list[Row]:
    """Each starts with the line's name, since not every editor can show an equation that starts with =."""
    rows: list[Row] = []
    for forms in rows_of(line, _ROOM):
        whole = (*line.name, *(piece for relation, form, _ in forms for piece in (Piece("operator", relation), *form)))
        rows += broken(whole, _ROOM + 10)
    rows[-1] += (Piece("word", ", "), *line.remark) if line.remark else ()
    return rows


def to_word(document: blocks.Document, options: Options) -> bytes:
    word = _Word(document, options)
    if document.has_masthead:
        byline = document.shown_byline
        word.paragraph(verbatim(document.title), "Title")
        if document.subtitle or byline:
            between = " · " if document.subtitle and byline else ""
            word.paragraph((*document.subtitle, *verbatim(between + byline)), "Subtitle")
    for block in document.blocks:
        word.block(block)
    if not document.is_manuscript:
        word.paragraph(document.colophon, "Note", word.pages.is_turned)
    word.file.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        return zipped({name: archive.read(name) for name in archive.namelist()})
