"""A table's own numbers: by name in a story, and as the answer to "build the table"."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from studyreport.document.prose import Prose
from studyreport.labels import folded, slug
from studyreport.language.wording import Message
from studyreport.methods.rates import TIME
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import EVERYONE, Data, Table, Variable
from studyreport.teaching.answer import Answer, Value
from studyreport.teaching.model import Question
from studyreport.working.numbers import Number, exact, rounded, to_places

Place = tuple[int | None, int | None]
"""A row and a column; None stands for all of them."""

_LETTERS: dict[str, Place] = {"a": (0, 0), "b": (0, 1), "c": (1, 0), "d": (1, 1)}
_LETTERS |= {"n1": (0, None), "n0": (1, None), "m1": (None, 0), "m0": (None, 1)}
_OF_PERSON_TIME: dict[str, Place] = {"a": (0, 0), "t1": (0, 1), "c": (1, 0), "t0": (1, 1)}
_SIGNS = {r"\+": "plus", r"[-−](?!\w)|(?<!\w)[-−]": "minus", "[<≤]": "under", "[>≥]": "over"}
_PERCENTAGE = re.compile(r"(?P<name>.+?)(_(?P<of>row|column|total))?_percent")


class Grid(NamedTuple):
    rows: Variable
    columns: Variable
    cells: tuple[tuple[Number, ...], ...]
    is_timed: bool = False
    """Whether its columns are events and time, which do not add up."""

    def at(self, place: Place) -> Number:
        rows = self.cells if place[0] is None else [self.cells[place[0]]]
        return sum(sum(row) if place[1] is None else row[place[1]] for row in rows)


def grid_of(data: Data) -> Grid | None:
    if not (data.given and data.has_plain_counts):
        return None
    rows, columns = data.axes
    if data.times:
        cells = tuple((row[0], time) for row, time in zip(data.given, data.times, strict=True))
        return Grid(rows, Variable(columns.name, ("Events", "Time")), cells, is_timed=True)
    return Grid(rows, columns, tuple(map(tuple, data.given)))


def grids_of(data: Data) -> list[tuple[str, Grid]]:
    """Each stratum's, or the only one."""
    found = ((label, grid_of(part)) for label, part in list(data.parts()) or [("", data)])
    return [(label, grid) for label, grid in found if grid]


def name_key(text: str) -> str:
    """What two ways of writing a name share. Signs are spelled out, since they may be all that a label has."""
    for sign, word in _SIGNS.items():
        text = re.sub(sign, f" {word} ", folded(text))
    return slug(text)


def spellings(grid: Grid, axis: int) -> Iterator[tuple[int, str]]:
    """Each level by its label alone, and after its variable's name or role."""
    variable, role = (grid.rows, "exposure") if axis == 0 else (grid.columns, "outcome")
    for index, label in enumerate(variable.levels):
        yield from ((index, name_key(f"{prefix} {label}")) for prefix in ("", variable.name, role))


def _places(grid: Grid) -> dict[str, Place]:
    """A label that both variables have names no total. In a cell's name, it is the row's if it comes first."""
    rows, columns = (list(dict.fromkeys(spellings(grid, axis))) for axis in (0, 1))
    totals: list[tuple[str, Place]] = [(name, (None, j)) for j, name in columns]
    if not grid.is_timed:
        totals += [(name, (i, None)) for i, name in rows]
    times = Counter(name for name, _ in totals)
    places: dict[str, Place] = {f"{second}_{first}": (i, j) for (i, first), (j, second) in product(rows, columns)}
    places |= {f"{first}_{second}": (i, j) for (i, first), (j, second) in product(rows, columns)}
    places |= {name: place for name, place in totals if times[name] == 1}
    places["n"] = (None, 0) if grid.is_timed else (None, None)
    if len(grid.columns.levels) == 2 and len(grid.cells) <= 2:
        letters = (_OF_PERSON_TIME if grid.is_timed else _LETTERS).items()
        places |= {name: place for name, place in letters if (place[0] or 0) < len(grid.cells)}
    return places


class Count(NamedTuple):
    value: Number
    whole: Number | None = None
    """What it is to be given as a percentage of."""
    stratum: str = ""
    places: tuple[Place, ...] = ()
    """Where it stands in the table, and where `whole` does."""

    @property
    def number(self) -> float:
        return float(self.value if self.whole is None else 100 * self.value / (self.whole or 1))

    @property
    def text(self) -> str:
        """A percentage has the digits that it takes to get the count back."""
        if self.whole is None:
            return f"{rounded(self.value, TIME):,f}"
        slack = 0.4 if isinstance(self.value, int) else 1e-6
        forms = (to_places(exact(self.number), places) for places in range(1, 14))
        shown = next(form for form in forms if abs(float(form) * float(self.whole) / 100 - float(self.value)) <= slack)
        return f"{shown:f}".removesuffix(".0") + "%"


def _in_grid(grid: Grid, key: str, by_outcome: bool) -> Count | None:
    places = _places(grid)
    asked = _PERCENTAGE.fullmatch(key)
    if key in places:
        return Count(grid.at(places[key]), places=(places[key],))
    if grid.is_timed or not asked or asked["name"] not in places:
        return None
    row, column = place = places[asked["name"]]
    usual = "column" if by_outcome else "row"
    of = asked["of"] or ("total" if None in place else usual)
    whole = (row if of == "row" else None, column if of == "column" else None)
    return Count(grid.at(place), grid.at(whole), places=(place, whole))


def count_named(table: Table[Data], name: str) -> Count | None:
    """`a`, `Smoker.CHD`, `Smoker`, `a.percent`; or one of those after a stratum's label."""
    for key in dict.fromkeys((name_key(name), re.sub("^counts?_", "", name_key(name)))):
        parts = ((f"{name_key(label)}_", part) for label, part in table.data.parts())
        for prefix, part in (("", table.data), *parts):
            rest = f"{key}_".removeprefix(prefix).removesuffix("_") or "n"
            grid = grid_of(part) if f"{key}_".startswith(prefix) else None
            if grid and (found := _in_grid(grid, rest, table.design.by_outcome)):
                return found._replace(stratum=prefix)
    return None


def count_names(data: Data) -> list[str]:
    """Some, for a hint."""
    if (grid := grid_of(data)) is None:
        return []
    letters = [name for name in _places(grid) if name in _LETTERS | _OF_PERSON_TIME]
    return [*letters, *(f"{row}.{column}" for row in grid.rows.levels[:3] for column in grid.columns.levels[:3])]


def table_answer(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    values: list[Value] = []
    rows = []
    grids = grids_of(analysis.data)
    for stratum, grid in grids:
        for level, cells in zip(grid.rows.levels, grid.cells, strict=True):
            start = list(filter(None, [stratum, level if grid.rows != EVERYONE else ""]))
            for column, count in zip(grid.columns.levels, map(float, cells), strict=True):
                values.append(Value(", ".join([*start, column]), count, (count, count), "count", is_worked=False))
            rows.append(": ".join(filter(None, [", ".join(start), " | ".join(Count(count).text for count in cells)])))
    short = prose.text("answers.strata", parts=rows)
    return Answer(Message("questions.table"), short, tuple(values), len(grids[0][1].columns.levels), lines=1)
