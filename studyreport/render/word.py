"""A Word document with named styles, real tables and editable equations."""

import io
import zipfile
from collections.abc import Sequence

from docx.enum.section import WD_SECTION
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from docx.shared import Emu, Pt
from docx.table import Table, _Row
from docx.text.paragraph import Paragraph as WordParagraph

from studyreport.document import blocks
from studyreport.document.widths import print_scale
from studyreport.language.wording import Span, Text, plain_text, verbatim
from studyreport.render import omml
from studyreport.render.archive import zipped
from studyreport.render.html import to_svg
from studyreport.render.lines import broken, column_shares, rows_of
from studyreport.render.options import Options
from studyreport.render.pictures import to_png
from studyreport.render.word_styles import MARGIN, blank_document, new_numbering
from studyreport.working.layout import Piece, Row, notation

_STYLES = {"note": "Note", "quotation": "Quote", "code": "Source Code", "answer": "Answer"}
_LIST_STYLES = {"references": "Bibliography", "hypotheses": "Normal", "options": "Normal", "numbered": "List Number"}
_ROOM = 58


class _Word:
    def __init__(self, document: blocks.Document, options: Options) -> None:
        self.options = options
        self.file = blank_document(document.title, document.byline, options.paper)
        self.width = (self.file.sections[0].page_width or 0) - 2 * MARGIN
        self.starts_page = False
        # Looking a style up by name costs a search of them all, so each is looked up once.
        self.style_ids = {style.name: style.style_id for style in self.file.styles}

    def paragraph(self, text: Text, style: str = "Normal") -> WordParagraph:
        paragraph = self.styled(self.file.add_paragraph(), style)
        if self.starts_page:
            paragraph.paragraph_format.page_break_before = True
            self.starts_page = False
        self.fill(paragraph, text)
        return paragraph

    def styled(self, paragraph: WordParagraph, style: str) -> WordParagraph:
        paragraph._p.style = self.style_ids[style]
        return paragraph

    def fill(self, paragraph: WordParagraph, text: Text, bold: bool = False) -> None:
        for span in text:
            if "math" in span.styles:
                paragraph._p.append(parse_xml(omml.equation(notation(span.text))))
                continue
            words = span.text.replace(" ", "\u00a0") if "nobr" in span.styles else span.text
            run = paragraph.add_run(words.replace("\ufffe", "").replace("\uffff", ""))
            for style, attribute in (("i", "italic"), ("sub", "subscript"), ("sup", "superscript")):
                if style in span.styles:
                    setattr(run.font, attribute, True)
            if bold or "b" in span.styles:
                run.bold = True
            if "code" in span.styles:
                run.font.name = "Consolas"
            if span.link:
                link = OxmlElement("w:hyperlink")
                run.underline = True
                link.set(qn("r:id"), paragraph.part.relate_to(span.link, RELATIONSHIP_TYPE.HYPERLINK, is_external=True))
                link.append(run._r)
                paragraph._p.append(link)

    def grid(self, rows: int, shares: Sequence[float], style: str) -> Table:
        table: Table = self.file.add_table(rows, len(shares), style)
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Emu(int(self.width * share))
        for row in table.rows:
            row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
            for place, share in zip(row.cells, shares, strict=True):
                place.width = Emu(int(self.width * share))
        return table

    def row(self, row: _Row, cells: Sequence[blocks.Cell], align: str, style: str, bold: bool, stays: bool) -> None:
        places = row.cells
        column = 0
        for cell in cells:
            place = places[column].merge(places[column + cell.span - 1]) if cell.span > 1 else places[column]
            paragraph = self.styled(place.paragraphs[0], style)
            paragraph.paragraph_format.keep_with_next = stays or None
            if cell.is_inner:
                paragraph.paragraph_format.left_indent = Pt(9)
            if cell.span > 1 or align[column] != "l":
                paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER if cell.span > 1 else WD_ALIGN_PARAGRAPH.RIGHT
            if not isinstance(cell.content, blocks.Formula):
                has_detail = plain_text(cell.detail).strip()
                self.fill(paragraph, (*cell.content, Span(" "), *cell.detail) if has_detail else cell.content, bold)
            elif len(cell.content.row) == 1 and cell.content.row[0].kind == "number":
                self.fill(paragraph, verbatim(cell.content.row[0].text), bold)
            else:
                paragraph._p.append(parse_xml(omml.equation(cell.content.row)))
            column += cell.span

    def table(self, table: blocks.Tabular) -> None:
        if table.caption:
            self.paragraph(table.caption, "Caption").paragraph_format.keep_with_next = True
        rows = [*table.head, *table.body, *table.foot]
        heads = len(table.head)
        grid = self.grid(len(rows), column_shares(table), "Report Table")
        style = "Table Text" if print_scale(table) == 1 else "Wide Table Text"
        for index, (row, cells) in enumerate(zip(grid.rows, rows, strict=True)):
            if index < heads:
                row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
            stays = index < heads or index < len(rows) - 1 < 12
            self.row(row, cells, table.align, style, index < heads or index - heads in table.stressed, stays)
        self.paragraph(table.note, "Note")

    def calculation(self, calculation: blocks.Calculation) -> None:
        grid = self.grid(len(calculation.lines), (0.2, 0.8), "Working")
        for row, line in zip(grid.rows, calculation.lines, strict=True):
            label, place = row.cells
            self.fill(self.styled(label.paragraphs[0], "Step Label"), verbatim(line.label))
            for index, formula in enumerate(_equations(line)):
                paragraph = self.styled(place.add_paragraph() if index else place.paragraphs[0], "Equation")
                paragraph._p.append(parse_xml(omml.display(formula)))
        self.paragraph((), "Step Label")

    def figure(self, figure: blocks.Figure) -> None:
        png = to_png(to_svg(figure, self.options), zoom=3)
        picture = self.paragraph((), "Figure").add_run().add_picture(io.BytesIO(png), Emu(int(0.94 * self.width)))
        picture._inline.docPr.set("descr", figure.description)
        self.paragraph(figure.caption, "Caption")

    def block(self, block: blocks.Block) -> None:
        match block:
            case blocks.Heading():
                self.paragraph((*verbatim(block.number and f"{block.number}  "), *block.text), f"Heading {block.level}")
            case blocks.Paragraph():
                paragraph = self.paragraph(block.text, _STYLES.get(block.role, "Normal"))
                paragraph.paragraph_format.keep_with_next = block.role == "introduction" or None
            case blocks.Bullets():
                if block.title:
                    self.fill(self.paragraph(()), block.title, bold=True)
                numbering = new_numbering(self.file, block.start) if block.role == "numbered" else None
                for item in block.items:
                    paragraph = self.paragraph(item, _LIST_STYLES.get(block.role, "List Bullet"))
                    if numbering:
                        paragraph._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = numbering
            case blocks.KeyFigures():
                for label, value, detail in block.figures:
                    paragraph = self.paragraph((*label, Span(": ")), "List Bullet")
                    self.fill(paragraph, value, bold=True)
                    self.fill(paragraph, (Span(" ("), *detail, Span(")")))
            case blocks.Tabular():
                self.table(block)
            case blocks.Calculation():
                self.calculation(block)
            case blocks.Figure():
                self.figure(block)
            case blocks.WritingSpace():
                self.paragraph(()).paragraph_format.space_after = Pt(16 * block.lines)
            case blocks.PageBreak(to_front=True):
                self.file.add_section(WD_SECTION.ODD_PAGE)
            case _:
                self.starts_page = True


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
        word.paragraph(verbatim(document.title), "Title")
        word.paragraph((*document.subtitle, *verbatim(document.byline and f" · {document.byline}")), "Subtitle")
    for block in document.blocks:
        word.block(block)
    word.paragraph(document.colophon, "Note")
    word.file.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        return zipped({name: archive.read(name) for name in archive.namelist()})
