"""A blank Word document with its styles. All formatting lives here, so a co-author can restyle it."""

from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import ParagraphStyle

from studyreport.document import blocks
from studyreport.render.word.template import from_template

_ACCENT = RGBColor(0x1D, 0x4F, 0x7C)
_MUTED = RGBColor(0x56, 0x5F, 0x69)
_INK = RGBColor(0x1C, 0x21, 0x27)
_BLACK = RGBColor(0, 0, 0)
_BORDER = 'w:val="single" w:sz="{}" w:space="{}" w:color="{}"'
_MANUSCRIPT_FONT = "Times New Roman"


class _Style(NamedTuple):
    size: float
    size_in_manuscript: float
    colour: RGBColor
    before: float
    after: float


_PARAGRAPHS = {
    "Normal": _Style(11, 12, _INK, 0, 7),
    "Title": _Style(22, 18, _INK, 0, 6),
    "Subtitle": _Style(11, 12, _MUTED, 0, 10),
    "Author": _Style(11, 12, _INK, 14, 10),
    "Affiliation": _Style(9.5, 11, _INK, 0, 3),
    "Front Matter": _Style(11, 12, _INK, 12, 0),
    "Heading 1": _Style(14, 14, _ACCENT, 16, 6),
    "Heading 2": _Style(11.5, 12, _INK, 12, 4),
    "Heading 3": _Style(10.5, 12, _MUTED, 10, 3),
    "Heading 4": _Style(10, 12, _MUTED, 8, 3),
    "Caption": _Style(9.5, 11, _MUTED, 8, 4),
    "Table Text": _Style(9.5, 10, _INK, 1.5, 1.5),
    "Wide Table Text": _Style(8, 9, _INK, 1.5, 1.5),
    "Note": _Style(9, 9, _MUTED, 3, 7),
    "Footnote Text": _Style(9, 10, _INK, 0, 2),
    "Step Label": _Style(8.5, 9, _MUTED, 2, 2),
    "Equation": _Style(10, 12, _INK, 2, 2),
    "Bibliography": _Style(9.5, 12, _INK, 0, 3),
    "Source Code": _Style(9, 10, _INK, 0, 7),
    "Answer": _Style(11, 12, _INK, 4, 7),
    "Figure": _Style(11, 12, _INK, 6, 0),
    "Quote": _Style(11, 12, _INK, 0, 7),
    "List Bullet": _Style(11, 12, _INK, 0, 7),
    "List Number": _Style(11, 12, _INK, 0, 7),
}
_RUNNING_TEXT = ("Normal", "Quote", "List Bullet", "List Number", "Bibliography")


class Look(NamedTuple):
    table_sizes: tuple[float, float]
    """Of the text of a table, and of a wide one."""
    digit: float
    """The width to allow for one, in ems."""


def blank_document(document: blocks.Document, template: Path | None) -> tuple[Document, Look]:
    """A template keeps every style that it has, and is given those that it lacks."""
    file = from_template(template) if template else docx.Document()
    about = file.core_properties
    about.title = document.title[:255]
    about.author = document.byline[:255]
    about.comments = ""
    about.last_modified_by = ""
    about.created = about.modified = datetime(2000, 1, 1)
    is_plain = document.is_manuscript or template is not None
    styles = _paragraph_styles(file, is_plain, keeps_own=template is not None)
    for name in _RUNNING_TEXT if document.layout.is_double_spaced else ():
        styles[name].paragraph_format.line_spacing = 2
    _add_table_styles(file)
    if template is None:
        _update_settings(file)
    usual, wide = (styles[name].font.size or Pt(10) for name in ("Table Text", "Wide Table Text"))
    # Times is narrow. A template's font is not known, and a report's may be missing and fall back on DejaVu.
    digit = 0.52 if is_plain else 0.615
    return file, Look((usual.pt, wide.pt), 0.58 if template else digit)


def _update_settings(document: Document) -> None:
    """python-docx starts from a file of Word 2010, which opens in Compatibility Mode and whose zoom is not valid."""
    settings = document.settings.element
    for setting in settings.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    for zoom in settings.iter(qn("w:zoom")):
        zoom.attrib.clear()
        zoom.set(qn("w:percent"), "100")


def _paragraph_styles(file: Document, is_plain: bool, keeps_own: bool) -> dict[str, ParagraphStyle]:
    known = {(style.name or "").casefold(): style for style in file.styles if isinstance(style, ParagraphStyle)}
    styles: dict[str, ParagraphStyle] = {}
    for name, wanted in _PARAGRAPHS.items():
        style = known.get(name.casefold())
        is_new = style is None
        if style is None:
            style = file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            style.base_style = styles.get("Normal")
        styles[name] = style
        if is_new or not keeps_own:
            _format(style, name, wanted, is_plain)
        if is_plain and not keeps_own and name != "Source Code":
            _set_in_times(style)
    return styles


def _set_in_times(style: ParagraphStyle) -> None:
    """The blank file's theme would overrule a font's name, and gives the title a rule and spaced letters."""
    for name in ("w:rFonts", "w:pBdr"):
        for element in list(style.element.iter(qn(name))):
            element.getparent().remove(element)
    for spacing in style.element.findall(f"{qn('w:rPr')}/{qn('w:spacing')}"):
        spacing.getparent().remove(spacing)
    style.font.name = _MANUSCRIPT_FONT


def _format(style: ParagraphStyle, name: str, wanted: _Style, is_plain: bool) -> None:
    font = style.font
    spacing = style.paragraph_format
    if name == "Normal" or name not in _RUNNING_TEXT[:-1]:
        font.size = Pt(wanted.size_in_manuscript if is_plain else wanted.size)
        spacing.space_before = Pt(wanted.before)
        spacing.space_after = Pt(wanted.after)
        spacing.line_spacing = 1.08 if name == "Normal" else 1
    font.color.rgb = _BLACK if is_plain else wanted.colour
    if name not in _RUNNING_TEXT:
        spacing.first_line_indent = Pt(0)
        spacing.alignment = WD_ALIGN_PARAGRAPH.CENTER if name == "Figure" else WD_ALIGN_PARAGRAPH.LEFT
    if name.startswith("Heading"):
        font.bold = spacing.keep_with_next = True
        font.italic = is_plain and name > "Heading 2"
    match name:
        case "Title":
            font.bold = is_plain
        case "Caption" | "Subtitle":
            font.bold = font.italic = False
            spacing.keep_together = True
        case "Note":
            spacing.keep_together = True
        case "Source Code":
            font.name = "Consolas"
        case "Quote":
            font.italic = False
            spacing.left_indent = Mm(7)
        case "Bibliography":
            spacing.left_indent = Mm(7)
            spacing.first_line_indent = Mm(-7)
        case "Figure":
            spacing.keep_with_next = True
        case "Answer":
            box = "".join(f"<w:{side} {_BORDER.format(8, 4, _ACCENT)}/>" for side in ("top", "left", "bottom", "right"))
            style.element.get_or_add_pPr().insert(0, parse_xml(f"<w:pBdr {nsdecls('w')}>{box}</w:pBdr>"))


def _add_table_styles(file: Document) -> None:
    styles = file.styles
    rule = _BORDER.format(8, 0, _INK)
    # Word's own margins would leave a full table too little room, and it breaks a number that does not fit its cell.
    narrow = '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>'
    for name, sides, margins in (
        ("Report Table", f"<w:top {rule}/><w:bottom {rule}/>", narrow),
        ("Working", f"<w:left {_BORDER.format(12, 0, 'C9CFD6')}/>", ""),
    ):
        if name not in styles:
            style = styles.add_style(name, WD_STYLE_TYPE.TABLE)
            style.base_style = styles.default(WD_STYLE_TYPE.TABLE)
            xml = f"<w:tblPr {nsdecls('w')}><w:tblBorders>{sides}</w:tblBorders>{margins}</w:tblPr>"
            style.element.append(parse_xml(xml))
