"""What Calamine does not report of a workbook: which cells hold errors, and the merged cells of OpenDocument."""

import re
from collections import defaultdict
from itertools import product
from typing import NamedTuple
from xml.etree.ElementTree import fromstring, iterparse
from zipfile import ZipFile

from studyreport.data.extent import column_number
from studyreport.data.merged import Merge

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ERROR = re.compile(rb'<(?:\w+:)?c (?=[^>]*\bt="e")[^>]*\br="([A-Z]+)(\d+)"')


class Unreported(NamedTuple):
    merges: list[Merge]
    errors: list[tuple[int, int]]
    """Rows and columns, from 0."""


def unreported(archive: ZipFile | None) -> defaultdict[str, Unreported]:
    """By the sheet's name."""
    sheets = defaultdict[str, Unreported](lambda: Unreported([], []))
    if archive and "content.xml" in archive.namelist():
        _read_opendocument(archive, sheets)
    elif archive and {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= set(archive.namelist()):
        _read_excel(archive, sheets)
    return sheets


def _read_excel(archive: ZipFile, sheets: dict[str, Unreported]) -> None:
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        part = target[1:] if target.startswith("/") else f"xl/{target}"
        if part in archive.namelist() and b't="e"' in (xml := archive.read(part)):
            cells = [(int(row) - 1, column_number(letters.decode()) - 1) for letters, row in _ERROR.findall(xml)]
            sheets[sheet.get("name", "")].errors.extend(cells)


def _read_opendocument(archive: ZipFile, sheets: dict[str, Unreported]) -> None:
    name, top = "", 0
    with archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if event == "start" and element.tag == f"{_TABLE}table":
                name, top = element.get(f"{_TABLE}name", ""), 0
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                left, bottom = 0, top + int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for cell in element:
                    counts = ("rows-spanned", "columns-spanned", "columns-repeated")
                    height, width, repeats = (int(cell.get(f"{_TABLE}number-{count}", 1)) for count in counts)
                    if height * width > 1:
                        sheets[name].merges.append(Merge(range(top, top + height), range(left, left + width)))
                    if cell.get(_VALUE_TYPE) == "error":
                        sheets[name].errors.extend(product(range(top, bottom), range(left, left + repeats)))
                    left += repeats
                top = bottom
                element.clear()
