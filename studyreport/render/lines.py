"""Fits working and tables to the width of a page. Widths are in digits."""

from studyreport.document.blocks import Line, Tabular
from studyreport.document.widths import PAGE, column_widths
from studyreport.working.layout import Row, width

Form = tuple[str, Row, bool]
"""A relation, what follows it, and whether that is the result."""


def rows_of(line: Line, room: int = 62) -> list[list[Form]]:
    """The forms on one row if they fit in this many digits' width, else on a row each; the last two may share one."""
    last = len(line.forms) - 1
    forms = [
        (line.relation if index == last else "=", form, line.has_result and index == last)
        for index, form in enumerate(line.forms)
    ]
    for start in (0, last - 1) if line.has_result and last > 1 and not line.remark else (0,):
        if sum(width(form) + 2 for form in line.forms[start:]) <= room:
            return [*([form] for form in forms[:start]), forms[start:]]
    return [[form] for form in forms]


def broken(row: Row, room: int) -> list[Row]:
    """For formats that do not wrap a formula: its parts, each but the first starting with + or −."""
    starts = [index for index, piece in enumerate(row) if index and piece.kind == "operator" and piece.text in "+−"]
    parts = []
    start = 0
    for here, following in zip(starts, [*starts[1:], len(row)], strict=False):
        if width(row[start:following]) > room:
            parts.append(row[start:here])
            start = here
    return [*parts, row[start:]]


def column_shares(table: Tabular, room: float = PAGE) -> list[float]:
    """Each column's share of the page. Numbers and words keep their width, and what would wrap shares the rest.

    Headings wrap before the rows do.
    """
    widths = column_widths(table, wrapped=False)
    if sum(widths) > room:
        least = column_widths(table)
        of_the_rows = list(map(max, least, column_widths(table._replace(head=()), wrapped=False)))
        least, most = (of_the_rows, widths) if sum(of_the_rows) < room else (least, of_the_rows)
        wants = [max(0, wanted - own) ** 0.6 for wanted, own in zip(most, least, strict=True)]
        spare = max(0, room - sum(least)) / (sum(wants) or 1)
        widths = [own + spare * want for own, want in zip(least, wants, strict=True)]
    return [own / sum(widths) for own in widths]
