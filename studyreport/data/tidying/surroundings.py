"""Tells the notes and totals of a table from its subjects, for text files and workbooks alike.

A row is passed over only on two or more signs. On one, the file is refused. On none, the row is a subject.
"""

import math
import re
from collections import Counter, deque
from collections.abc import Collection, Sequence
from itertools import takewhile

from studyreport.data.extent import Extent
from studyreport.data.row import Row, Rows
from studyreport.data.source import DataError, PassedOver
from studyreport.data.tidying.header import loosely
from studyreport.data.tidying.header_rows import Heading, heading_in, is_like_a_subject, is_marked_as_header
from studyreport.data.tidying.likeness import SAMPLE, Likeness, is_figure, is_void, is_words, likenesses
from studyreport.data.tidying.total_words import total_label
from studyreport.data.tidying.totals import Totals
from studyreport.errors import quote

FOOT = 100
"""The rows at the bottom among which notes are looked for."""

_MARK = re.compile(
    r"(notes?|sources?|footnotes?|key|legend|abbreviations?|n\.?b\.?|quelle|anmerkung(en)?|hinweis|stand|fuente|fonte"
    r"|notas?|remarques?|total|exported|updated|注|备注) ?[:：]|(notes|footnotes|legend|abbreviations)$"
    r"|([*†‡§©¹²³]+|#+ |//|\(?[a-z\d]\) |\[\d+\]) ?[^\W\d].* \w|[*†‡©#]+ ?[^\W\d]{3}\w*( |$)|[\w/.]+ ?= ?\w"
    r"|\(?\d+ (rows?|records?)\b|end of (report|file|data|table)|[-=_]{4,}$",
    re.IGNORECASE,
)
_SENTENCE = re.compile(r"[.!]$|: |\b(19|20)\d\d\b")
_RULE = re.compile(r"[-=_]{3,}")
_FEW = 10


def _edge(names: Sequence[str], rows: Sequence[Row], wanted: Collection[str]) -> int:
    """Where the table ends. What stands beyond an empty column is no part of it, unless the study uses it."""
    filled = {place for row in rows for place in row.filled}
    used = set(map(loosely, wanted))
    named = [place for place, name in enumerate(names) if name.strip()]
    last = max((place for place in named if loosely(names[place]) in used), default=named[-1])
    return next((place for place in range(last + 1, named[-1]) if place not in filled), len(names))


class Surroundings:
    """`rows` are the first that are not blank, and `header` is the index of the header among them."""

    def __init__(
        self, names: Sequence[str], rows: Sequence[Row], header: int, wanted: Collection[str], extent: Extent
    ) -> None:
        self.names = names
        self.header = rows[header]
        self.extent = extent
        edge = _edge(names, rows[header:], wanted)
        self.width = max(place for place, name in enumerate(names[:edge]) if name.strip()) + 1
        first = header + 1
        while not extent.is_stated and first < len(rows) - 1 and self._continues_header(rows[first], rows[first + 1 :]):
            first += 1
        self.start = rows[first - 1].number + 1
        self.sample = rows[first : first + SAMPLE]
        """The number of the row from which there may be subjects."""
        notes = (*rows[:header], *rows[header + 1 : first])
        self.above = [PassedOver(row.line, "note", row.text) for row in notes if not row.text.startswith("sep=")]
        self.totals = Totals(names[:edge], self.sample, wanted, self._doubt)

    def passed_over(self, rows: Rows) -> list[PassedOver]:
        labelled = []
        foot = deque[Row](maxlen=FOOT)
        for row in rows():
            if len(foot) == FOOT and self.is_suspect(foot[0].cells):
                labelled.append(foot[0])
            foot.append(row)
        return self.judge(labelled, list(foot), rows)

    def is_suspect(self, cells: Sequence[str]) -> bool:
        """Whether a row above the foot must be judged."""
        return self.totals.may_be_one(cells) or (not cells[-1] and self._is_heading(cells))

    def _is_heading(self, cells: Sequence[str]) -> bool:
        """Whether it has only words, such as Ward A, where the subjects have a number or a code."""
        place = self.totals.id
        if place is None or self.extent.is_stated or self.width == 1 or "".join(cells[1:]).strip():
            return False
        column = self.totals.columns[0]
        lead = cells[0].strip()
        is_new = is_words(lead) and not column.could_hold(lead) and (" " in lead or not any(map(str.isdigit, lead)))
        return is_new and (column.is_coded if place == 0 else not column.is_id)

    def judge(self, labelled: Sequence[Row], foot: Sequence[Row], rows: Rows) -> list[PassedOver]:
        """`labelled` are the rows above the foot that are suspect. `rows` is read only if sums must be checked."""
        totals = self.totals.among([*labelled, *foot], rows)
        notes = [] if self.extent.is_stated else self._notes(foot, totals)
        found = {row.line: PassedOver(row.line, "total", row.text) for row in totals}
        found |= {row.line: PassedOver(row.line, "note", row.text) for row in notes}
        for row in (row for row in (*labelled, *foot) if row.line not in found and self._is_heading(row.cells)):
            self._doubt(row, "a heading", "If it is a heading, remove it, or give the groups a column of their own.")
        rest = [row for row in foot if row.line not in found]
        while len(rest) > 2 and self.totals.is_bare_sum(last := rest.pop(), rest, rows, found):
            found[last.line] = PassedOver(last.line, "total", last.text)
        return sorted([*self.above, *found.values()])

    def is_all_subjects(self, foot: Sequence[Row]) -> bool:
        """Whether that is plain without reading any other row."""
        asked = []

        def rows() -> list[Row]:
            asked.append(True)
            return []

        try:
            return not self.judge([], foot, rows) and not asked
        except DataError:
            return False

    def _doubt(self, row: Row, kind: str, mend: str = "") -> None:
        """A range with a last row vouches for the rows in it."""
        if self.extent.bottom is None:
            top = self.header.number
            mend = mend or f"If it is {kind}, remove it, or end the table above it: range: '{top}:{row.number - 1}'"
            raise DataError(
                f"row {row.number} could be {kind} or a subject: {quote(row.text)}",
                f"{mend}\nIf it is a subject, give 'data' a 'range' from row {top} to the table's last row.",
            )

    def _continues_header(self, row: Row, below: Sequence[Row]) -> bool:
        """Whether a row right under the header is a note, a rule, the units or a further header."""
        if is_marked_as_header([row, *below[:2]]):
            return True
        # The next row may be a header too, and repeat this one.
        subjects = below[1:SAMPLE] if len(below) > _FEW and self._repeats_a_name(below[0]) else below[:SAMPLE]
        columns = likenesses(self.names, (other.cells for other in subjects))
        if is_like_a_subject(row, columns[: self.width]):
            return False
        verdict = heading_in(row, columns[: self.width])
        if len(row.filled) == 1 and _MARK.match(row.text) and verdict is not Heading.PLAINLY:
            return self._signs_of_note(row, columns, is_apart=False) > 1
        if verdict is Heading.PERHAPS:
            self._doubt(row, "a second header", "If it is a second header or a row of units, remove it.")
        return verdict is Heading.PLAINLY

    def _repeats_a_name(self, row: Row) -> bool:
        return any(loosely(cell) == loosely(name) != "" for cell, name in zip(row.cells, self.names, strict=False))

    def _notes(self, foot: Sequence[Row], totals: Collection[Row]) -> list[Row]:
        """The notes after the last subject."""
        lines = {row.line for row in totals}
        above = [row for row in self.sample if foot and row.line < foot[0].line]
        columns = likenesses(self.names, (row.cells for row in above))
        gaps = 0
        unlike: list[tuple[Row, int]] = []
        ruled_off = self._ruled_off(foot)
        is_apart = False
        times = Counter(row.text for row in foot)
        for before, row in zip([None, *foot], foot, strict=False):
            is_apart = is_apart or row.line in lines or bool(before and row.number > before.number + 1)
            if row.line in lines:
                continue
            # Blank rows mean nothing in a table that has them between its subjects.
            is_set_off = (is_apart and gaps < 2) or any(signs > 1 for _, signs in unlike)
            signs = self._signs_of_note(row, columns, is_set_off)
            if row.line >= ruled_off:
                signs = 2
            # A row that comes twice takes one sign more.
            if signs > (times[row.text] > 1):
                unlike.append((row, signs))
                continue
            for note in (note for note, signs in unlike if signs > 1):
                self._doubt(note, "a note")
            if gaps + is_apart == 1 and self._is_of_another_table(row, columns):
                self._doubt(unlike[0][0] if unlike else row, "part of another table")
            for subject in (*(subject for subject, _ in unlike), row):
                for column, cell in zip(columns, subject.cells, strict=False):
                    column.add(cell)
            unlike = []
            gaps = gaps + is_apart
            is_apart = False
        for row in (row for row, signs in unlike if signs == 1):
            self._doubt(row, "a note")
        return [row for row, _ in unlike]

    def _ruled_off(self, foot: Sequence[Row]) -> float:
        """The line of a rule that has only single cells under it, as a query's settings have."""
        single = list(takewhile(lambda row: list(row.filled) == [0], reversed(foot))) if self.width > 1 else []
        return min((row.line for row in single[1:] if _RULE.fullmatch(row.text)), default=math.inf)

    def _is_of_another_table(self, row: Row, columns: Sequence[Likeness]) -> bool:
        pairs = list(zip(columns, row.cells, strict=False))[: self.width]
        place = self.totals.id
        if place is not None and place < len(pairs) and columns[place].could_hold(row.cells[place]):
            return False
        odd = sum(column.is_at_odds_with(cell) for column, cell in pairs)
        return odd > 1 and odd >= sum(column.could_hold(cell) for column, cell in pairs)

    def _signs_of_note(self, row: Row, columns: Sequence[Likeness], is_apart: bool) -> int:
        cells = {place: cell for place, cell in row.filled.items() if not is_void(cell) or _MARK.match(cell)}
        if not cells or not columns[0].rows:
            return 0
        place, lead = next(iter(cells.items()))
        if place >= self.width or not (columns[place].name or columns[place].values):
            return 2 * (place >= self.width or len(cells) == 1)  # Beside the table.
        column = columns[place]
        words = len(lead.split())
        is_marked = bool(_MARK.match(lead)) and not any(map(_MARK.match, column.values))
        if column.could_hold(lead) and not is_marked:
            return 0
        if any(
            other.has_held(cell) and is_words(cell) and not total_label(cell)
            for other, cell in zip(columns, row.cells, strict=False)
        ):
            return int(is_marked)
        is_prose = words > max(3, 2 * column.most_words) or (words == 1 and not lead.isascii() and len(lead) > 25)
        is_short = len(row.cells) < self.width
        signs = 2 * is_marked + is_apart + is_short + is_prose + (is_prose and bool(_SENTENCE.search(lead)))
        if column.is_id and column.is_coded:
            signs += (words > 1 or not any(map(str.isdigit, lead))) + (words > 2 and words > column.most_words)
        elif column.is_numeric:
            signs += words > 2
        elif self.totals.id is not None and place > self.totals.id:
            signs += words > max(1, column.most_words)
        if len(cells) > max(1, self.width // 2) and not is_short and not is_marked:
            # As full as a subject, so it takes one sign more.
            return max(0, signs - 1) if any(map(is_figure, cells.values())) or not is_apart else signs // 2 * 2
        # In a single column, a blank row is a missing value and any word may follow it.
        return 0 if self.width == 1 and signs == is_apart and words <= max(1, column.most_words) else signs
