"""The page: its size, its numbers, the numbers of its lines, and turning it for a wide table."""

from copy import deepcopy

from docx.document import Document
from docx.enum.section import WD_ORIENT, WD_SECTION
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm

from studyreport.document import blocks
from studyreport.render.options import Paper

_SIZES = {"a4": (210, 297), "letter": (215.9, 279.4)}
_AFTER_LINE_NUMBERS = ("w:pgNumType", "w:cols", "w:formProt", "w:vAlign", "w:noEndnote", "w:titlePg", "w:textDirection")
_LAST = (*_AFTER_LINE_NUMBERS, "w:bidi", "w:rtlGutter", "w:docGrid", "w:printerSettings")


class Pages:
    def __init__(self, file: Document, document: blocks.Document, paper: Paper, is_templated: bool) -> None:
        self.file = file
        self.is_turned = False
        section = file.sections[-1]
        page = section._sectPr
        if not (is_templated and section.page_width and section.page_height):
            section.page_width, section.page_height = map(Mm, _SIZES[paper])
        margin = Mm(25 if document.is_manuscript else 22)
        for side in ("left_margin", "right_margin", "top_margin", "bottom_margin"):
            if not is_templated or getattr(section, side) is None:
                setattr(section, side, margin)
        if not is_templated or page.find(qn("w:footerReference")) is page.find(qn("w:headerReference")) is None:
            footer = section.footer.paragraphs[0]
            footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
            number = f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
            footer._p.append(parse_xml(number))
        if document.footnotes:
            letters = parse_xml(f'<w:footnotePr {nsdecls("w")}><w:numFmt w:val="lowerLetter"/></w:footnotePr>')
            page.insert_element_before(letters, "w:endnotePr", "w:type", "w:pgSz")
        if document.layout.has_line_numbers and page.find(qn("w:lnNumType")) is None:
            numbers = parse_xml(f'<w:lnNumType {nsdecls("w")} w:countBy="1" w:restart="continuous"/>')
            page.insert_element_before(numbers, *_LAST)
        sides = (section.left_margin or 0) + (section.right_margin or 0)
        self.upright = (section.page_width or 0) - sides
        self.turned = (section.page_height or 0) - sides
        """The width of the text, on an upright page and on one that is turned."""
        self.height = (section.page_height or 0) - abs(section.top_margin or 0) - abs(section.bottom_margin or 0)

    @property
    def width(self) -> int:
        return self.turned if self.is_turned else self.upright

    def turn(self, is_turned: bool) -> bool:
        """Whether that took a new page. The last paragraph ends the section, so that no empty one is needed."""
        if is_turned == self.is_turned:
            return False
        self.is_turned = is_turned
        section = self.file.sections[-1]
        page = section._sectPr
        page.getprevious().set_sectPr(deepcopy(page))
        for once in (*page.findall(qn("w:titlePg")), *page.findall(qn("w:pgNumType"))):
            page.remove(once)
        section.start_type = WD_SECTION.NEW_PAGE
        section.page_width, section.page_height = section.page_height, section.page_width
        section.orientation = WD_ORIENT.LANDSCAPE if is_turned else WD_ORIENT.PORTRAIT
        return True
