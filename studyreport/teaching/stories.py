"""A story that is told in percentages: how a student gets from them to a table."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import count, product
from typing import NamedTuple

from studyreport.designs.common.tables import CountsTable
from studyreport.study.model import Counts, Data, Table
from studyreport.study.text.passages import names_in_braces
from studyreport.teaching.model import Exercise
from studyreport.teaching.questions.counts import Count, Grid, Place, grids_of, name_key
from studyreport.teaching.questions.functions import NEAREST
from studyreport.teaching.questions.live import told_count
from studyreport.working.expression import Expression, Quantity
from studyreport.working.numbers import AS_GIVEN
from studyreport.working.steps import Item, Working

_SYMBOLS: dict[Place, str] = {(0, 0): "a", (0, 1): "b", (1, 0): "c", (1, 1): "d", (None, None): "n"}
_SYMBOLS |= {(0, None): "n_1", (1, None): "n_0", (None, 0): "m_1", (None, 1): "m_0"}
_POWERS = range(2, 11)
"""Of ten, for the size of a group that is only supposed."""


class Filled(NamedTuple):
    """A table, as the story leads to it."""

    layers: tuple[Counts, ...]
    items: tuple[Item, ...]
    is_supposed: bool
    """Whether the story leaves some size open, so that a round one was taken."""
    is_exact: bool
    """Whether no count had to be rounded."""


class _Filling:
    def __init__(self, grid: Grid, stratum: str, told: Sequence[Count], factor: int, sizes: Iterator[int]) -> None:
        self.grid = grid
        self.stratum = stratum
        self.sizes = sizes
        self.work = Working()
        self.is_supposed = False
        self.is_exact = True
        self.shares = [each for each in told if each.whole is not None]
        counts = {each.places[0]: factor * int(each.value) for each in told if each.whole is None}
        self.known = {place: Quantity(self.symbol(place), size) for place, size in counts.items()}
        self.rows = [*range(len(grid.cells)), None]
        self.columns = [*range(len(grid.columns.levels)), None]

    def symbol(self, place: Place) -> str:
        if len(self.grid.cells) == len(self.grid.columns.levels) == 2:
            return _SYMBOLS[place]
        return "n_{" + "".join("+" if at is None else str(at + 1) for at in place) + "}"

    def label(self, place: Place) -> str:
        sides = zip((self.grid.rows, self.grid.columns), place, strict=True)
        levels = [side.levels[at] for side, at in sides if at is not None and len(side.levels) > 1]
        return ", ".join(filter(None, [self.stratum, *levels])) or "Everyone"

    def put(self, place: Place, formula: Expression) -> None:
        is_whole = formula.value % 1 == 0
        self.is_exact &= is_whole
        found = self.work.step(self.label(place), self.symbol(place), formula if is_whole else NEAREST(formula))
        self.known[place] = Quantity(found.name, int(found.value))

    def by_a_share(self) -> bool:
        for each in self.shares:
            part, whole = each.places
            share = Quantity("share", Fraction(each.text.removesuffix("%")) / 100, AS_GIVEN)
            if whole in self.known and part not in self.known:
                self.put(part, share * self.known[whole])
                return True
            if part in self.known and whole not in self.known and share.value:
                self.put(whole, self.known[part] / share)
                return True
        return False

    def by_a_line(self, is_total: bool) -> bool:
        """Each row and each column adds up to its last place."""
        lines = [[(row, column) for column in self.columns] for row in self.rows]
        for line in (*lines, *map(list, zip(*lines, strict=True))):
            missing = [place for place in line if place not in self.known]
            if len(missing) == 1 and (missing[0] == line[-1]) == is_total:
                first, *others = (self.known[place] for place in (line[-1], *line[:-1]) if place in self.known)
                rest = sum(others[1:], others[0]) if others else None
                self.put(missing[0], first if rest is None else first + rest if is_total else first - rest)
                return True
        return False

    def by_supposing(self) -> bool:
        wholes = [each.places[1] for each in self.shares if each.places[1] not in self.known]
        if not wholes:
            return False
        place = max(wholes, key=lambda whole: whole.count(None))
        label = f"{self.label(place)}: suppose"
        self.known[place] = self.work.found(label, self.symbol(place), "", next(self.sizes))
        self.is_supposed = True
        return True

    def counts(self) -> Counts | None:
        cells = list(product(self.rows[:-1], self.columns[:-1]))
        while not self.known.keys() >= set(cells):
            if not (self.by_a_share() or self.by_a_line(False) or self.by_a_line(True) or self.by_supposing()):
                return None
        found = tuple(
            tuple(int(self.known[row, column].value) for column in self.columns[:-1]) for row in self.rows[:-1]
        )
        return found if min(map(min, found)) >= 0 else None


def _told(problem: Exercise, table: Table[Data]) -> list[Count]:
    texts = " ".join([problem.prompt, *(question.wording for question in problem.questions)])
    names = (name for name in names_in_braces(texts) if name not in problem.variables.draws)
    return list(filter(None, (told_count(table, name) for name in names)))


class Story:
    def __init__(self, table: Table[Data], told: Sequence[Count]) -> None:
        self.table = table
        self.told = told

    def filled(self, factor: int = 1, power: int = 2, growth: int = 0) -> Filled | None:
        """Told counts are taken `factor` times. Each supposed size is `growth` × 10^power over the last."""
        sizes = count((1 + growth) * 10**power, growth * 10**power)
        fillings = []
        for label, grid in grids_of(self.table.data):
            own = [each for each in self.told if each.stratum == (f"{name_key(label)}_" if label else "")]
            fillings.append(_Filling(grid, label, own, factor, sizes))
        layers = tuple(filter(None, (each.counts() for each in fillings)))
        if len(layers) < len(fillings):
            return None
        items = tuple(item for each in fillings for item in each.work.items)
        return Filled(
            layers, items, any(each.is_supposed for each in fillings), all(each.is_exact for each in fillings)
        )

    def for_the_key(self) -> Filled | None:
        """With the smallest round sizes that make every count whole."""
        first = self.filled()
        if first is None or not first.is_supposed:
            return first
        tried = filter(None, (self.filled(power=power) for power in _POWERS))
        return next((each for each in tried if each.is_exact), None) or self.filled(power=6)

    def magnified(self) -> list[Table[Data]]:
        """Two tables that have just the story's percentages, and different sizes."""
        found = self.filled(10**4, 8), self.filled(3 * 10**4, 8, growth=1)
        return [self.table_of(each) for each in found if each]

    def table_of(self, filled: Filled) -> Table[Data]:
        assert isinstance(self.table.data, CountsTable)
        return self.table.of(self.table.data.with_layers(filled.layers))


def story_of(problem: Exercise, table: Table[Data]) -> Story | None:
    """None unless the sheet hides a table of counts, and gives some of it in percentages."""
    if not (problem.is_story and isinstance(table.data, CountsTable)) or table.data.times:
        return None
    told = _told(problem, table)
    return Story(table, told) if any(each.whole is not None for each in told) else None
