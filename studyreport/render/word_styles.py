"""A blank Word document with the report's page and styles. All formatting lives here, so a co-author can restyle it."""

from datetime import datetime

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from studyreport.render.options import Paper

_PAGES = {"a4": (210, 297), "letter": (215.9, 279.4)}
MARGIN = Mm(22)
_ACCENT = RGBColor(0x1D, 0x4F, 0x7C)
_MUTED = RGBColor(0x56, 0x5F, 0x69)
_INK = RGBColor(0x1C, 0x21, 0x27)
_BORDER = 'w:val="single" w:sz="{}" w:space="{}" w:color="{}"'

# Name → points, colour, space before, space after.
_PARAGRAPHS = {
    "Normal": (11, _INK, 0, 7),
    "Title": (22, _INK, 0, 6),
    "Subtitle": (11, _MUTED, 0, 10),
    "Heading 1": (14, _ACCENT, 16, 6),
    "Heading 2": (11.5, _INK, 12, 4),
    "Heading 3": (10.5, _MUTED, 10, 3),
    "Heading 4": (10, _MUTED, 8, 3),
    "Caption": (9.5, _MUTED, 8, 4),
    "Table Text": (9.5, _INK, 1.5, 1.5),
    "Wide Table Text": (8, _INK, 1.5, 1.5),
    "Note": (9, _MUTED, 3, 7),
    "Step Label": (8.5, _MUTED, 2, 2),
    "Equation": (10, _INK, 2, 2),
    "Bibliography": (9.5, _INK, 0, 3),
    "Source Code": (9, _INK, 0, 7),
    "Answer": (11, _INK, 4, 7),
    "Figure": (11, _INK, 6, 0),
}


def blank_document(title: str, author: str, paper: Paper) -> Document:
    document = docx.Document()
    about = document.core_properties
    about.title = title[:255]
    about.author = author[:255]
    about.comments = ""
    about.last_modified_by = ""
    about.created = about.modified = datetime(2000, 1, 1)
    section = document.sections[0]
    section.page_width, section.page_height = map(Mm, _PAGES[paper])
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = MARGIN
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
    _add_styles(document)
    _update_settings(document)
    return document


def _update_settings(document: Document) -> None:
    """python-docx starts from a file of Word 2010, which opens in Compatibility Mode and whose zoom is not valid."""
    settings = document.settings.element
    for setting in settings.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    for zoom in settings.iter(qn("w:zoom")):
        zoom.attrib.clear()
        zoom.set(qn("w:percent"), "100")


def new_numbering(document: Document, start: int) -> int:
    """The id of a list that starts afresh. With the style alone, every list would carry on from the last."""
    numberings = document.part.numbering_part.element
    shared = numberings.num_having_numId(document.styles["List Number"].element.pPr.numPr.numId.val)
    own = numberings.add_num(shared.abstractNumId.val)
    own.add_lvlOverride(0).add_startOverride(start)
    return int(own.numId)


def _add_styles(document: Document) -> None:
    styles = document.styles
    for name, (size, colour, before, after) in _PARAGRAPHS.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        style = styles[name]
        style.font.size = Pt(size)
        style.font.color.rgb = colour
        style.paragraph_format.space_before = Pt(before)
        style.paragraph_format.space_after = Pt(after)
        style.paragraph_format.line_spacing = 1.08 if name == "Normal" else 1
    styles["Caption"].font.bold = styles["Subtitle"].font.italic = styles["Quote"].font.italic = False
    styles["Source Code"].font.name = "Consolas"
    styles["Quote"].paragraph_format.left_indent = styles["Bibliography"].paragraph_format.left_indent = Mm(7)
    styles["Bibliography"].paragraph_format.first_line_indent = Mm(-7)
    styles["Figure"].paragraph_format.keep_with_next = True
    box = "".join(f"<w:{side} {_BORDER.format(8, 4, _ACCENT)}/>" for side in ("top", "left", "bottom", "right"))
    styles["Answer"].element.get_or_add_pPr().insert(0, parse_xml(f"<w:pBdr {nsdecls('w')}>{box}</w:pBdr>"))
    rule = _BORDER.format(8, 0, _INK)
    # Word's own margins would leave a full table too little room, and it breaks a number that does not fit its cell.
    narrow = '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>'
    for name, sides, margins in (
        ("Report Table", f"<w:top {rule}/><w:bottom {rule}/>", narrow),
        ("Working", f"<w:left {_BORDER.format(12, 0, 'C9CFD6')}/>", ""),
    ):
        style = styles.add_style(name, WD_STYLE_TYPE.TABLE)
        style.base_style = styles["Normal Table"]
        xml = f"<w:tblPr {nsdecls('w')}><w:tblBorders>{sides}</w:tblBorders>{margins}</w:tblPr>"
        style.element.append(parse_xml(xml))
    under_head = f"<w:tcPr><w:tcBorders><w:bottom {_BORDER.format(4, 0, _INK)}/></w:tcBorders></w:tcPr>"
    xml = f'<w:tblStylePr {nsdecls("w")} w:type="firstRow">{under_head}</w:tblStylePr>'
    styles["Report Table"].element.append(parse_xml(xml))
