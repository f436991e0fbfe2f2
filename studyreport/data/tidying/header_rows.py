"""Tells the further rows of a header, such as units or the wording of each question, from the first subjects."""

import re
from collections.abc import Sequence
from enum import Enum

from studyreport.data.codes import means_no_answer
from studyreport.data.row import Row
from studyreport.data.tidying.likeness import Likeness, is_void, is_words

_UNIT = re.compile(r"[(\[].*[)\]]|[-=_]{3,}")
_IMPORT_ID = re.compile(r"\{\W*ImportId\W*:")
"""Qualtrics gives every column one, in the last row of its header."""


class Heading(Enum):
    PLAINLY = "a part of the header"
    PERHAPS = "that, or a subject"
    NO = "a subject"


def _has_import_ids(row: Row) -> bool:
    return all(map(_IMPORT_ID.match, row.filled.values()))


def _has_subheadings(row: Row) -> bool:
    """SurveyMonkey writes Response under each question, and the name of each box under a question that has several."""
    return 0 not in row.filled and any(cell in ("Response", "Open-Ended Response") for cell in row.filled.values())


def with_subheadings(names: Sequence[str], below: Sequence[Row]) -> list[str]:
    """A box's column has no other name."""
    boxes = below[0].filled if below and _is_subheading(below) else {}
    return [name if name.strip() else boxes.get(place, name) for place, name in enumerate(names)]


def _is_subheading(rows: Sequence[Row]) -> bool:
    return len(rows) > 1 and all(0 in row.filled for row in rows[1:3]) and _has_subheadings(rows[0])


def is_marked_as_header(rows: Sequence[Row]) -> bool:
    """Whether a survey tool shows the first of these rows to be a part of its header."""
    return any(map(_has_import_ids, rows[:2])) or _is_subheading(rows)


def is_like_a_subject(row: Row, columns: Sequence[Likeness]) -> bool:
    pairs = zip(columns, map(str.strip, row.cells), strict=False)
    return any(column.could_hold(cell) for column, cell in pairs if not column.is_explained_by(cell))


def heading_in(row: Row, columns: Sequence[Likeness]) -> Heading:
    """Of a row that is not like a subject. `columns` show the rows under it."""
    found = _of_units(row, columns), _of_wording(row, columns)
    return next(verdict for verdict in Heading if verdict in found)


def _of_units(row: Row, columns: Sequence[Likeness]) -> Heading:
    """Units, keys such as M/F, and rules."""
    cells = row.filled
    pairs = list(zip(columns, map(str.strip, row.cells), strict=False))
    keys = {cell for column, cell in pairs if column.is_explained_by(cell)}
    over_numbers = {cell for column, cell in pairs if column.is_numeric and is_words(cell)}
    signs = [cell in keys or cell in over_numbers or bool(_UNIT.fullmatch(cell)) for _, cell in pairs if cell]
    is_wide = len(columns) > 1
    is_alone = is_wide and 0 not in cells and set(cells.values()) <= {*over_numbers, "-"}
    if is_wide and all(_UNIT.fullmatch(cell) for cell in cells.values()):
        return Heading.PLAINLY
    if (keys and len(signs) > 1 and all(signs)) or (is_alone and columns[0].is_id):
        return Heading.PLAINLY
    if (keys and (all(signs) or sum(signs) > 1)) or len(over_numbers) > 1 or (is_alone and over_numbers):
        return Heading.PERHAPS
    return Heading.NO


def _of_wording(row: Row, columns: Sequence[Likeness]) -> Heading:
    """The questions under their names, or Response under each question, as survey tools export them."""
    pairs = [(column, cell.strip()) for column, cell in zip(columns, row.cells, strict=False) if not is_void(cell)]
    odd = [(column, cell) for column, cell in pairs if _is_odd(column, cell) and not means_no_answer(cell)]
    headings = sum(_reads_as_heading(column, cell) for column, cell in pairs)
    lacks_id = columns[0].is_id and 0 not in row.filled
    if odd and headings + lacks_id > 1:
        return Heading.PLAINLY
    is_repeated = len({cell for _, cell in odd}) < len(odd)
    if len(odd) > 1 and lacks_id and is_repeated:
        return Heading.PLAINLY
    is_all_odd = len(odd) == len(pairs) > 1 and min(column.rows for column in columns) >= 20
    return Heading.PERHAPS if (odd and (headings or lacks_id)) or is_all_odd else Heading.NO


def _is_odd(column: Likeness, cell: str) -> bool:
    return column.is_at_odds_with(cell) or (column.is_coded and not column.could_hold(cell))


def _reads_as_heading(column: Likeness, cell: str) -> bool:
    is_its_name = _squeezed(cell) == _squeezed(column.name) != ""
    is_wordy = len(cell.split()) > 2 * column.most_words + 1
    return is_its_name or cell.endswith("?") or (is_wordy and _is_odd(column, cell))


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())
