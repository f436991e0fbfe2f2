"""What Calamine does not report of a workbook: errors, percentages, its first day, and OpenDocument's merged cells."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from itertools import product
from xml.etree.ElementTree import fromstring, iterparse
from zipfile import ZipFile

from studyreport.data.dates import SPREADSHEET, DayCount
from studyreport.data.extent import column_number
from studyreport.data.tidying.merged import Merge

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_OFFICE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_BUILT_IN_PERCENTAGES = ("9", "10")
_FROM_1904 = SPREADSHEET._replace(origin=date(1904, 1, 1))

Cell = tuple[int, int]
"""A row and a column, from 0."""


@dataclass
class Unreported:
    merges: list[Merge] = field(default_factory=list)
    errors: list[Cell] = field(default_factory=list)
    percentages: set[Cell] = field(default_factory=set)
    days: DayCount = SPREADSHEET


def is_opendocument(archive: ZipFile | None) -> bool:
    return archive is not None and "content.xml" in archive.namelist()


def unreported(archive: ZipFile | None) -> defaultdict[str, Unreported]:
    """By the sheet's name."""
    sheets = defaultdict[str, Unreported](Unreported)
    if archive and is_opendocument(archive):
        _read_opendocument(archive, sheets)
    elif archive and {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= set(archive.namelist()):
        _read_excel(archive, sheets)
    return sheets


def _read_excel(archive: ZipFile, sheets: dict[str, Unreported]) -> None:
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    book = fromstring(archive.read("xl/workbook.xml"))
    is_from_1904 = any(each.get("date1904") in ("1", "true") for each in book.iterfind("{*}workbookPr"))
    styles = "|".join(_percent_styles(archive))
    for sheet in book.iterfind(".//{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        part = target[1:] if target.startswith("/") else f"xl/{target}"
        xml = archive.read(part) if part in archive.namelist() else b""
        found = sheets[sheet.get("name", "")]
        found.days = _FROM_1904 if is_from_1904 else SPREADSHEET
        if b't="e"' in xml:
            found.errors += _cells_with('t="e"', xml)
        if styles:
            found.percentages.update(_cells_with(f's="(?:{styles})"', xml))


def _cells_with(attribute: str, xml: bytes) -> list[Cell]:
    pattern = rf'<(?:\w+:)?c (?=[^>]*\b{attribute})[^>]*\br="([A-Z]+)(\d+)"'.encode()
    return [(int(row) - 1, column_number(letters.decode()) - 1) for letters, row in re.findall(pattern, xml)]


def _percent_styles(archive: ZipFile) -> list[str]:
    """Their numbers. A sign in quotes or after a backslash is only text, and does not multiply by 100."""
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = fromstring(archive.read("xl/styles.xml"))
    codes = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
    own = [name for name, code in codes.items() if "%" in re.sub(r'"[^"]*"|\\.', "", code)]
    formats = (style.get("numFmtId") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return [str(number) for number, name in enumerate(formats) if name in (*_BUILT_IN_PERCENTAGES, *own)]


def _read_opendocument(archive: ZipFile, sheets: dict[str, Unreported]) -> None:
    name = ""
    top = 0
    with archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if event == "start" and element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                top = 0
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                left = 0
                bottom = top + int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for cell in element:
                    counts = ("rows-spanned", "columns-spanned", "columns-repeated")
                    height, width, repeats = (int(cell.get(f"{_TABLE}number-{count}", 1)) for count in counts)
                    if height * width > 1:
                        sheets[name].merges.append(Merge(range(top, top + height), range(left, left + width)))
                    covered = range(top, bottom), range(left, left + repeats)
                    if cell.get(_VALUE_TYPE) == "error":
                        sheets[name].errors.extend(product(*covered))
                    elif cell.get(_OFFICE_TYPE) == "percentage":
                        sheets[name].percentages.update(product(*covered))
                    left += repeats
                top = bottom
                element.clear()
