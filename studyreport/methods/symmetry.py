"""Tests for a k×k table of pairs."""

from itertools import combinations

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test
from studyreport.methods.inputs import Square
from studyreport.methods.quadratic import quadratic_test
from studyreport.methods.results import Test
from studyreport.study.model import Level
from studyreport.working.expression import Quantity
from studyreport.working.numbers import STATISTIC
from studyreport.working.steps import Row, Working, term

_NO_DISCORDANT = Test(reason=Message("undefined.no_discordant"))


def stuart_maxwell(table: Square, level: Level) -> Test:
    """Whether the two members have the same distribution (Stuart 1955; Maxwell 1970)."""
    import numpy as np

    if not table.discordant:
        return _NO_DISCORDANT
    counts = np.array(table.counts, dtype=float)
    exchanged = counts + counts.T
    np.fill_diagonal(exchanged, 0)
    totals = [(Quantity("R", r), Quantity("C", c)) for r, c in zip(table.row_totals, table.column_totals, strict=True)]
    covariance = np.diag(exchanged.sum(axis=1)) - exchanged
    return quadratic_test("margins", table.variable.levels, totals, covariance, Level(level.alpha))


def bowker(table: Square, level: Level) -> Test:
    """Bowker's (1948) test of symmetry. Two levels that no pair mixes add nothing, and no degree of freedom."""
    work = Working()
    levels = table.variable.levels
    labels = []
    rows: list[Row] = []
    for i, j in combinations(range(len(levels)), 2):
        b = Quantity("b", table.counts[i][j])
        c = Quantity("c", table.counts[j][i])
        if b.value + c.value:
            labels.append(f"{levels[i]}, {levels[j]}")
            rows.append([b, c, term("Contribution", "", (b - c) ** 2 / (b + c))])
    if not rows:
        return _NO_DISCORDANT
    total = work.tabulate("symmetry", "Levels", labels, rows, spelled=True).total(2)
    statistic = work.step("Test statistic", "χ^2", total, STATISTIC)
    work.found("Degrees of freedom", "df", "the number of terms", len(rows))
    return chi_square_test(work, statistic, len(rows), level.alpha)
