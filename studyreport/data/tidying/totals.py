"""Knows a row of totals by its label and its looks, or else by adding up the rows above it."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence

from studyreport.data.raw import number_of
from studyreport.data.row import Row, Rows
from studyreport.data.tidying.header import loosely
from studyreport.data.tidying.likeness import SAMPLE, is_figure, is_void, is_words, likenesses
from studyreport.data.tidying.sums import Sums, shows
from studyreport.data.tidying.total_words import STEMS, Label, group_in, names_a_mean, names_a_sum, total_label

_STEM = re.compile("|".join(STEMS))
_NO_LABEL = (-1, "")

Cells = Sequence[str]
Labelled = tuple[int, str]
"""A label's column and its text."""


class Totals:
    """`doubt` is given a row that may be a total, what it may be, and any mend but the usual one."""

    def __init__(
        self, names: Cells, sample: Sequence[Row], wanted: Collection[str], doubt: Callable[[Row, str, str], None]
    ) -> None:
        self.doubt = doubt
        self.is_small = len(sample) < SAMPLE
        self.used = set(map(loosely, wanted))
        plain = [row.cells for row in sample if len(row.filled) > 1 and not total_label(_lead(row.cells))]
        self.columns = likenesses(names, plain or [row.cells for row in sample])
        # Ids stand at the left. Further right, a column without repeats is a date or a remark.
        self.id = next((place for place, column in enumerate(self.columns[:2]) if column.is_id), None)
        self.first = next((place for place, column in enumerate(self.columns) if column.is_usually_filled), 0)
        complete = [row.cells for row in sample if not self._lacks(row.cells)]
        self.values = Counter(
            (p, cell.strip()) for cells in complete for p, cell in enumerate(cells) if total_label(cell)
        )
        """Labels that stand in complete rows, as Total does beside Partial in a column of operations."""
        self.common = {label for label, times in self.values.items() if times >= 5 and self._is_usual(label, complete)}

    def _is_usual(self, label: Labelled, rows: Iterable[Cells]) -> bool:
        """Whether the rows with this label have numbers like those of the others."""
        own = Sums()
        others = Sums()
        for cells in rows:
            (own if label in enumerate(map(str.strip, cells)) else others).add(cells)
        pairs = ((sum_, others[place]) for place, sum_ in own.items() if place != self.id)
        return not any(sum_.greatest > rest.greatest and sum_.mean >= 1.5 * rest.mean for sum_, rest in pairs)

    def _lacks(self, cells: Cells, but: int | None = None) -> bool:
        """Whether a column is blank where subjects have a value, or has a figure where they have a word."""
        return any(
            column.is_usually_filled and (is_void(cell) or (is_figure(cell) and not column.patterns["0"]))
            for place, (column, cell) in enumerate(zip(self.columns, [*cells, *[""] * len(self.columns)], strict=False))
            if place != but
        )

    def _has_id(self, cells: Cells) -> bool:
        return self.id is not None and self.id < len(cells) and not is_void(cells[self.id])

    def _is_nameless(self, cells: Cells) -> bool:
        """Whether it has only figures, and nothing where a subject starts."""
        return not "".join(cells[: self.first + 1]).strip() and not any(map(is_words, cells))

    def _figures(self, cells: Cells) -> dict[int, str]:
        return {place: cell for place, cell in enumerate(cells) if place != self.id and is_figure(cell)}

    def _label(self, cells: Cells) -> Labelled | None:
        """The label that may make the row a total."""
        for place, cell in enumerate(map(str.strip, cells[: len(self.columns)])):
            # N, Max and the like are labels only at the head of a row.
            is_label = total_label(cell) and (cell == _lead(cells) or names_a_sum(cell) or names_a_mean(cell))
            if is_label and (place, cell) not in self.common:
                return place, cell
        # Without ids, such rows are common among subjects, and a large file would be added up for nothing.
        return _NO_LABEL if (self.id is not None or self.is_small) and self._is_nameless(cells) else None

    def may_be_one(self, cells: Cells) -> bool:
        """For a row above the foot."""
        return bool(_STEM.search(" ".join(cells).lower()) or not cells[0].strip()) and self._label(cells) is not None

    def among(self, candidates: Sequence[Row], rows: Rows) -> list[Row]:
        totals: list[Row] = []
        unsure: dict[int, Labelled] = {}
        for row in candidates:
            if (label := self._label(row.cells)) is None:
                continue
            if label != _NO_LABEL and self._is_plain(row.cells, *label):
                totals.append(row)
            elif self._figures(row.cells):
                unsure[row.line] = label
        totals += self._borne_out(unsure, {row.line for row in totals}, rows) if unsure else []
        # Under a total come its kin: SD, Min, Max.
        numbers = {row.number for row in totals}
        for row in candidates:
            is_next = row.number - 1 in numbers and row.number not in numbers
            if is_next and total_label(_lead(row.cells)) is Label.STATISTIC and sum(map(is_words, row.cells)) == 1:
                label = self._label(row.cells)
                if label and self.values[label] < 2 and label[0] != self.id:
                    numbers.add(row.number)
                    totals.append(row)
        return totals

    def _is_plain(self, cells: Cells, place: int, cell: str) -> bool:
        """Whether its looks alone prove it."""
        column = self.columns[place]
        label = total_label(cell)
        if len(self.columns) == 1 or (place != self.id and self._has_id(cells)):
            return False
        if label is Label.TOTAL and not column.values and self._figures(cells) and self._lacks(cells, place):
            return True  # A column of notes that only the totals fill.
        is_for_id = column.is_coded and place == self.id and not column.could_hold(cell)
        to_the_right = list(zip(self.columns, cells, strict=False))[place + 1 :]
        if any(is_words(text) and other.has_held(text) and not total_label(text) for other, text in to_the_right):
            return is_for_id and label is Label.TOTAL
        has_figures = bool(self._figures(cells))
        if is_for_id or (not column.values and cell == _lead(cells) and has_figures and self._lacks(cells)):
            return has_figures or label is not Label.PHRASE
        is_named = label is Label.TOTAL or (label is Label.PHRASE and column.has_held(group_in(cell)))
        is_telling = has_figures or self.id is not None
        return is_named and is_telling and (place, cell) not in self.values and self._lacks(cells, place)

    def _borne_out(self, unsure: dict[int, Labelled], totals: Collection[int], rows: Rows) -> list[Row]:
        """Those rows that sum up others. Of the rows that share a label, all are totals or none is."""
        overall = Sums()
        recent = Sums()
        sharing = defaultdict[Labelled, list[Row]](list)
        proofs = Counter[Labelled]()
        slight = 0
        for row in rows():
            if label := unsure.get(row.line):
                sharing[label].append(row)
                if any(self._sums_up(row.cells, *label, sums) for sums in (overall, recent)):
                    proofs[label] += 1
                elif label == _NO_LABEL and self._agrees(row.cells, recent):
                    slight += 1
            if label or row.line in totals:
                recent = Sums()
            else:
                overall.add(row.cells)
                recent.add(row.cells)
        found = []
        for (place, text), alike in sharing.items():
            proved = proofs[place, text]
            fitting = proved + (0 if text else slight)
            # Only ids can show that a row which proves nothing is no subject.
            if (proved if self.id is None else fitting) == len(alike) and proved > (not text):
                found += alike
            elif not text and fitting > max(1, len(alike) / 2) and (proved > 1 or self.id is not None):
                self.doubt(alike[0], "a subtotal", "If it is a subtotal, remove it and the others.")
            # In a column that it uses, the study meets the label and deals with it.
            elif loosely(name := self.columns[place].name) not in self.used and self._are_outsize(alike, text, overall):
                mend = f"If it is a total, remove it, or filter it out with where: {{{name}: {{not: {text}}}}}"
                self.doubt(alike[0], "a total", mend)
        return found

    def _agrees(self, cells: Cells, sums: Sums) -> bool:
        """The sum of a small group is often 0 or 1, which proves nothing, but is not wrong."""
        return all(sums[p].size and shows(cell, sums[p].total) for p, cell in self._figures(cells).items())

    def _sums_up(self, cells: Cells, place: int, label: str, sums: Sums) -> bool:
        figures = [(sums[p], cell) for p, cell in self._figures(cells).items() if sums[p].size]
        if any(is_words(cell) and not total_label(cell) for cell in cells[place + 1 :]):
            return False
        if not all(shows(cell, sum_.total) or shows(cell, sum_.mean) for sum_, cell in figures):
            return False
        if names_a_mean(label):
            return any(sum_.is_mean(cell) for sum_, cell in figures)
        is_subject = place != self.id and self._has_id(cells) and not self._lacks(cells)
        return (names_a_sum(label) or not label) and not is_subject and any(s.is_total(cell) for s, cell in figures)

    def _are_outsize(self, rows: Sequence[Row], label: str, others: Sums) -> bool:
        """Whether they add up to all the others, as where a table of counts repeats its groups under Total."""
        own = Sums()
        for row in rows:
            own.add(row.cells)
        is_lone = len(rows) == 1 and total_label(label) is Label.TOTAL and sum(map(is_words, rows[0].cells)) == 1
        return names_a_sum(label) and any(
            (others[place].nonzero > 1 and shows(repr(sum_.total), others[place].total))
            or (is_lone and sum_.greatest > 2 * others[place].greatest > 0)
            for place, sum_ in own.items()
            if place != self.id and sum_.greatest > others[place].greatest
        )

    def is_bare_sum(self, row: Row, before: Sequence[Row], rows: Rows, passed: Collection[int]) -> bool:
        """Whether the last row, though it has no label, sums up the others."""
        cells = {place: cell for place, cell in row.filled.items() if not is_void(cell)}
        is_nameless = self.first not in cells
        if not cells or any(map(is_words, cells.values())) or not (is_nameless or self._could_add_up(cells, before)):
            return False
        sums = Sums()
        for other in rows():
            if other.line < row.line and other.line not in passed:
                sums.add(other.cells)
        addends = [sums[place].nonzero for place, cell in cells.items() if sums[place].is_total(cell)]
        is_sum = bool(addends) and all(shows(cell, sums[place].total) for place, cell in cells.items())
        # With few numbers to add, a subject may match by chance.
        signs = (len(addends) > 1) + (sum(addends) >= 10)
        if is_sum and (is_nameless or signs == 2):
            return True
        is_mean = all(sums[place].is_mean(cell) for place, cell in cells.items())
        if (is_sum and signs) or (is_nameless and (is_mean or max(addends, default=0) > 2)):
            self.doubt(row, "a total", "")
        return False

    def _could_add_up(self, cells: dict[int, str], before: Sequence[Row]) -> bool:
        """Spares most files another reading: a sum is no less than that of the last rows, and is not the next id."""
        nearby = Sums()
        for row in before:
            nearby.add(row.cells)
        numbers = {place: number_of(cell, False) for place, cell in cells.items()}
        return not (
            any(n is not None and n < nearby[p].total - 0.5 and nearby[p].least >= 0 for p, n in numbers.items())
            or (self.first == self.id and numbers[self.first] == nearby[self.first].greatest + 1)
            or not any(nearby[place].nonzero > 1 for place in cells)
        )


def _lead(cells: Cells) -> str:
    return next((cell.strip() for cell in cells if cell.strip()), "")
