"""Joint, marginal and conditional probabilities, of a distribution or of a sample; and the product rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from studyreport.methods.inputs import Crosstab, cell_labels
from studyreport.methods.method import Method
from studyreport.methods.needs import scope
from studyreport.methods.results import Listing
from studyreport.study.model import Level, Variable
from studyreport.working.expression import Quantity, Series
from studyreport.working.numbers import PROPORTION
from studyreport.working.steps import Item, Row, Working, term

_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Joint:
    rows: Variable
    columns: Variable
    cells: tuple[tuple[Fraction, ...], ...]

    @property
    def shares(self) -> dict[str, Any]:
        """Under their JSON keys, each with the first variable in rows. One within an empty level is None."""
        rows = list(map(sum, self.cells))
        columns = list(map(sum, zip(*self.cells, strict=True)))
        return {
            "joint": self.cells,
            "exposure": rows,
            "outcome": columns,
            "outcome_given_exposure": [_given(row, [sum(row)] * len(row)) for row in self.cells],
            "exposure_given_outcome": [_given(row, columns) for row in self.cells],
        }


def _given(cells: Sequence[Fraction], totals: Sequence[Fraction | int]) -> list[Fraction | None]:
    return [cell / total if total else None for cell, total in zip(cells, totals, strict=True)]


def joint_of(table: Crosstab) -> Joint:
    return Joint(table.exposure, table.outcome, tuple(tuple(Fraction(n, table.total) for n in r) for r in table.counts))


def worked_cell(table: Crosstab, i: int, j: int) -> tuple[Item, ...]:
    """The working of each kind of proportion, for one cell of a sample."""
    work = Working()
    n = Quantity("n", table.total)
    count = Quantity("O", table.counts[i][j])
    row = Quantity("R", table.row_totals[i])
    column = Quantity("C", table.column_totals[j])
    work.step("Joint", "P(A and B)", count / n, PROPORTION)
    work.step("Marginal, row", "P(A)", row / n, PROPORTION)
    work.step("Marginal, column", "P(B)", column / n, PROPORTION)
    work.step("Conditional on the row", "P(B | A)", count / row, PROPORTION)
    work.step("Conditional on the column", "P(A | B)", count / column, PROPORTION)
    return tuple(work.items)


def _joint(table: Joint) -> list[list[Quantity]]:
    return [[Quantity("P(A and B)", cell, PROPORTION) for cell in row] for row in table.cells]


def probabilities(table: Joint) -> tuple[Item, ...]:
    """Every marginal probability as a sum, and every conditional one as a ratio."""
    work = Working()
    joint = _joint(table)
    rows = [term("Marginal", "P(A)", Series(row), PROPORTION) for row in joint]
    columns = [term("Marginal", "P(B)", Series(column), PROPORTION) for column in zip(*joint, strict=True)]
    for caption, variable, sums in (("row_sums", table.rows, rows), ("column_sums", table.columns, columns)):
        work.tabulate(caption, variable.name, variable.levels, [[step] for step in sums], spelled=True)
    labels = []
    conditional: list[Row] = []
    cells = (
        (cell, row.result, column.result)
        for line, row in zip(joint, rows, strict=True)
        for cell, column in zip(line, columns, strict=True)
    )
    for label, (cell, row, column) in zip(cell_labels(table.rows, table.columns), cells, strict=True):
        if row.value and column.value:
            labels.append(label)
            given = (("P(B | A)", row), ("P(A | B)", column))
            conditional.append([term("Conditional", name, cell / margin, PROPORTION) for name, margin in given])
    work.tabulate("conditional", "A, B", labels, conditional, spelled=True)
    return tuple(work.items)


def independence(table: Joint, _: Level) -> Listing:
    """The variables are independent if each joint probability is the product of its marginal ones."""
    work = Working()
    shares = table.shares
    rows: list[Row] = []
    gaps = []
    for level, line, row_total in zip(table.rows.levels, _joint(table), shares["exposure"], strict=True):
        for other, cell, column_total in zip(table.columns.levels, line, shares["outcome"], strict=True):
            first = Quantity("P(A)", row_total, PROPORTION)
            product = term("Product", "", first * Quantity("P(B)", column_total), PROPORTION)
            rows.append([cell, product])
            values = {"exposure": level, "outcome": other, "joint": cell.value, "product": product.result.value}
            gaps.append((abs(float(cell.value - product.result.value)), values))
    work.tabulate("independence", "A, B", cell_labels(table.rows, table.columns), rows, spelled=True)
    gap, widest = max(gaps, key=lambda entry: entry[0])
    return Listing(items=tuple(work.items), extras={"independent": gap <= _TOLERANCE, "widest_gap": widest})


DISTRIBUTION = scope("probability distributions")
METHODS = (Method("independence", "follow-up", "the product rule", independence, (), (DISTRIBUTION,), takes=Joint),)
