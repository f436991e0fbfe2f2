"""A square table of pairs or of two ratings: its data, and its reading as it is typed."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from studyreport.designs.common.counts import count_at, write_bare_counts, write_grid
from studyreport.designs.common.tables import CountsTable
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.writer import Words, Writer, cell
from studyreport.errors import quote
from studyreport.methods.inputs import Square
from studyreport.methods.results import sign
from studyreport.methods.trend import scores_of
from studyreport.study.contents import Contents, check_cells, has_subjects, settled, stated_rows, variable
from studyreport.study.design import Design
from studyreport.study.grid import read_grid
from studyreport.study.model import Table, Variable, picked
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared


@dataclass(frozen=True)
class Matched(Square, CountsTable):
    """The case, or the occasion that is not the reference, is in the rows."""

    members: Variable
    """What tells the member in the rows from the one in the columns."""
    design: Design

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return (self.variable, self.members) if self.design.by_outcome else (self.members, self.variable)

    @property
    def names_groups(self) -> bool:
        return self.design.is_paired

    def turned(self) -> Self:
        variable, order = self.variable.turned()
        members, sides = self.members.turned()
        counts = tuple(zip(*self.counts, strict=True)) if sides[0] else self.counts
        return replace(self, counts=picked(counts, order, order), variable=variable, members=members)

    def keeping(self, levels: tuple[int, ...]) -> Self:
        """The pairs in which both members have one of these levels."""
        return replace(self, counts=picked(self.counts, levels, levels), variable=self.variable.keeping(levels))

    @property
    def axes(self) -> tuple[Variable, Variable]:
        """The shared variable, named for the member in the rows and for the one in the columns."""
        first, second = (replace(self.variable, name=f"{self.variable.name}: {one}") for one in self.members.levels)
        return first, second

    @property
    def totals_by_member(self) -> list[tuple[str, tuple[int, ...]]]:
        return list(zip(self.members.levels, (self.row_totals, self.column_totals), strict=True))


def write_given_pairs(writer: Writer, data: Matched) -> None:
    write_bare_counts(writer, data, data.axes)


def write_square(writer: Writer, data: Matched, caption: Words, note: Words, is_diagonal_bold: bool) -> None:
    def entry(row: int | None, column: int | None) -> Cell:
        count = amounts.count(count_at(data, row, column))
        is_bold = None not in (row, column) and (row == column) == is_diagonal_bold
        return cell(writer.prose.markup("labels.strong", text=count) if is_bold else count)

    write_grid(writer, caption, data.axes, entry, note=note)


def pair_variables(settings: Settings, design: Design) -> tuple[Declared, Declared] | None:
    """The variable that tells a pair's two members apart, and the one that is recorded for both."""
    exposure = variable(settings, "exposure")
    outcome = variable(settings, "outcome")
    if exposure is None or outcome is None:
        return None
    members, shared = (outcome, exposure) if design.by_outcome else (exposure, outcome)
    if members is outcome and not members.levels:
        members = replace(members, levels=("Case", "Control"), implied="Case")
    elif not design.compares and not members.levels:
        members = members.with_levels(("First rater", "Second rater"))
    if len(members.levels or ()) != 2:
        message = f"{quote(members.name)} must list the two members of a pair as its levels"
        example = "Before, After" if design.compares else "Ann, Bo"
        if design.by_outcome:
            example = "Case, Control"
        settings.faults.add(members.node, message, f"As in {members.role}: {{name: ..., levels: [{example}]}}")
        return None
    return members, shared


def read_square(kind: type[Matched], settings: Settings, design: Design) -> Contents | None:
    variables = pair_variables(settings, design)
    node = settings.require("pairs", "Add the square table that counts pairs, as in pairs: [[9, 37], [16, 82]]")
    if node is None or variables is None:
        check_cells(node, settings)
        return None
    (members,) = settled(settings, variables[0])
    if members is None:
        return None
    is_matched = design.by_outcome
    aliases = (("cases", "case"), ("controls", "control")) if is_matched else ((), ())
    names = [(level, *more) for level, more in zip(members[0].levels, aliases, strict=True)]
    flipped = stated_rows(settings, names[0], names[1])
    doubts: tuple[str, ...] = ()
    if flipped is None:
        # Unless `rows` says otherwise, they are the cases, or the occasion that is listed first.
        flipped = not is_matched and members[1] != (0, 1)
        doubts = names[not flipped]
    grid = read_grid(node, variables[1], variables[1], settings.faults, flipped=False, doubts=doubts)
    (shared,) = settled(settings, grid.first if grid else variables[1])
    if grid is None or shared is None:
        return None
    counts = (grid.transposed() if flipped else grid).counts(shared[1], shared[1])
    table = Table(design, kind(counts, shared[0], members[0], design))
    return Contents(table) if has_subjects(counts, node, settings) else None


class Lean(NamedTuple):
    """The pairs in which only the first member, and only the second, is at a level or is the higher."""

    first: int
    second: int
    level: int | None = None


def lean_of(data: Matched) -> Lean:
    """Along the scale, if there is one; else at the level whose totals differ most."""
    if data.variable.ordered and data.shape[0] > 2:
        scores = scores_of(data.variable)
        turn = -1 if data.variable.runs_down else 1
        cells = [
            (sign(x - y), count)
            for x, row in zip(scores, data.counts, strict=True)
            for y, count in zip(scores, row, strict=True)
        ]
        first, second = (sum(count for way, count in cells if way == side) for side in (turn, -turn))
        return Lean(first, second)
    at = max(range(data.shape[0]), key=lambda index: abs(data.row_totals[index] - data.column_totals[index]))
    return Lean(data.row_totals[at] - data.counts[at][at], data.column_totals[at] - data.counts[at][at], at)
