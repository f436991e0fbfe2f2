"""Tables: how wide their columns are, which way up their page is, and where a page may break them."""

from collections.abc import Sequence
from typing import NamedTuple

from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Emu, Pt
from docx.table import Table, _Cell

from studyreport.document.blocks import Cell, Formula, Tabular
from studyreport.document.splitting import is_blank, with_whole_brackets
from studyreport.document.widths import column_widths
from studyreport.language.wording import Span, plain_text, verbatim
from studyreport.render.lines import column_shares
from studyreport.render.word import omml
from studyreport.render.word.pages import Pages
from studyreport.render.word.styles import Look
from studyreport.render.word.text import Typist

_STYLES = ("Table Text", "Wide Table Text")
_SHORTEST_LABELS = 15
"""In digits. Labels that had less would stand a word to a line."""
_POINTS_FOR_A_ROW = 22
"""With room for some to wrap."""
_SHARE_KEPT_WHOLE = {True: 0.85, False: 0.45}
"""Of a page. A manuscript may leave a gap to keep a table whole; a worked report has too many tables for that."""


class Setting(NamedTuple):
    table: Tabular
    style: str
    is_turned: bool
    room: float
    """In digits."""


def _needed(table: Tabular) -> float:
    least = column_widths(table)
    labels = min(_SHORTEST_LABELS, column_widths(table, wrapped=False)[0])
    return sum(least) + max(0, labels - least[0])


def setting_of(table: Tabular, pages: Pages, look: Look, may_turn: bool) -> Setting:
    """Upright if it can be, in smaller type if need be. Only on a turned page may an estimate leave its interval."""
    ways = [
        Setting(
            table._replace(wraps=False),
            style,
            is_turned,
            (pages.turned if is_turned else pages.upright) / Pt(look.digit * size),
        )
        for is_turned in (False, True)[: 1 + may_turn]
        for style, size in zip(_STYLES, look.table_sizes, strict=True)
    ]
    fitting = (way for way in ways if _needed(way.table) <= way.room)
    return next(fitting, ways[-1]._replace(table=table._replace(wraps=True)))


def fits(setting: Setting) -> bool:
    return sum(column_widths(setting.table)) <= setting.room


def grid(file: Document, rows: int, shares: Sequence[float], style: str, width: int) -> Table:
    table: Table = file.add_table(rows, len(shares), style)
    table.autofit = False
    for column, share in zip(table.columns, shares, strict=True):
        column.width = Emu(int(width * share))
    for row in table.rows:
        row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        for place, share in zip(row.cells, shares, strict=True):
            place.width = Emu(int(width * share))
    return table


def _fill(typist: Typist, place: _Cell, cell: Cell, bold: bool) -> None:
    paragraph = place.paragraphs[0]
    if not isinstance(cell.content, Formula):
        has_detail = plain_text(cell.detail).strip()
        typist.fill(paragraph, (*cell.content, Span(" "), *cell.detail) if has_detail else cell.content, bold)
    elif len(cell.content.row) == 1 and cell.content.row[0].kind == "number":
        typist.fill(paragraph, verbatim(cell.content.row[0].text), bold)
    else:
        paragraph._p.append(parse_xml(omml.equation(cell.content.row)))


def _rule_under(place: _Cell) -> None:
    """Only the first row can be ruled by a style, and a head may have two."""
    rule = f'<w:tcBorders {nsdecls("w")}><w:bottom w:val="single" w:sz="4" w:space="0" w:color="auto"/></w:tcBorders>'
    place._tc.get_or_add_tcPr().append(parse_xml(rule))


def _rows_that_stay(table: Tabular, most: float) -> list[bool]:
    """For each row, whether it stays on the page of what follows it."""
    rows = [*table.head, *table.body, *table.foot]
    stays = [len(rows) <= most or index <= len(table.head) or index >= len(rows) - 2 for index in range(len(rows))]
    # A variable's levels stay with its name.
    for index, row in enumerate(rows[1:]):
        stays[index] = stays[index] or (row[0].is_inner and not rows[index][0].is_inner)
    stays[-1] = bool(table.note)
    return stays


def write_table(typist: Typist, pages: Pages, setting: Setting, is_manuscript: bool) -> None:
    table = with_whole_brackets(setting.table)
    rows = [*table.head, *table.body, *table.foot]
    heads = len(table.head)
    made = grid(typist.document, len(rows), column_shares(setting.table, setting.room), "Report Table", pages.width)
    height = pages.upright if setting.is_turned else pages.height
    stays = _rows_that_stay(table, _SHARE_KEPT_WHOLE[is_manuscript] * height / Pt(_POINTS_FOR_A_ROW))
    for index, (row, cells) in enumerate(zip(made.rows, rows, strict=True)):
        if index < heads:
            row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
        places = row.cells
        column = 0
        for cell in cells:
            place = places[column].merge(places[column + cell.span - 1]) if cell.span > 1 else places[column]
            paragraph = typist.styled(place.paragraphs[0], setting.style)
            paragraph.paragraph_format.keep_with_next = stays[index] or None
            follows_figures = column > 0 and table.align[column - 1 : column + 1] == "rl"
            if cell.is_inner or follows_figures:
                paragraph.paragraph_format.left_indent = Pt(9)
            if cell.span > 1 or table.align[column] != "l":
                paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER if cell.span > 1 else WD_ALIGN_PARAGRAPH.RIGHT
            if index == heads - 1 or (index < heads and not is_blank(cell)):
                _rule_under(place)
            _fill(typist, place, cell, bold=index < heads or index - heads in table.stressed)
            column += cell.span
