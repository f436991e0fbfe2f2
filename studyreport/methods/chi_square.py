"""Large-sample tests of association in one table."""

from collections.abc import Callable

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test, normal_test
from studyreport.methods.inputs import Cells, Crosstab, cell_labels
from studyreport.methods.results import Estimate, Listing, Test
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, larger, ln, sqrt
from studyreport.working.numbers import EXPECTED, PLAIN, PROPORTION, STATISTIC, Style
from studyreport.working.steps import Step, Terms, Working, term

_V = Style(digits=3, trim=False, apart=(1,))


def _heading(table: Crosstab) -> str:
    return f"{table.exposure.name}, {table.outcome.name}"


def _observed_and_expected(table: Crosstab) -> list[tuple[Quantity, Step, Quantity, Quantity]]:
    """For each cell: O, the step that gives E, and the totals of its row and its column."""
    n = Quantity("n", table.total)
    rows = [Quantity("R", total) for total in table.row_totals]
    columns = [Quantity("C", total) for total in table.column_totals]
    return [
        (Quantity("O", count), term("Expected count", "E", row * column / n, EXPECTED), row, column)
        for row, counts in zip(rows, table.counts, strict=True)
        for column, count in zip(columns, counts, strict=True)
    ]


def expected_terms(table: Crosstab) -> Terms:
    """The expected counts alone, for a test that does not itself use them."""
    rows = [(observed, expected) for observed, expected, _, _ in _observed_and_expected(table.occupied)]
    labels = cell_labels(table.occupied.exposure, table.occupied.outcome)
    return Working().tabulate("expected", _heading(table), labels, rows, spelled=True)


def _cell_by_cell(work: Working, table: Crosstab, part: Callable[[Quantity, Quantity], Expression]) -> Terms:
    rows = [
        (observed, expected, term("Contribution", "", part(observed, expected.result)))
        for observed, expected, _, _ in _observed_and_expected(table)
    ]
    return work.tabulate("cells", _heading(table), cell_labels(table.exposure, table.outcome), rows, spelled=True)


def _degrees_of_freedom(work: Working, table: Crosstab) -> int:
    rows = Quantity("rows", table.shape[0])
    columns = Quantity("columns", table.shape[1])
    return int(work.step("Degrees of freedom", "df", (rows - 1) * (columns - 1)).value)


def _shortcut(cells: Cells, gap: Expression) -> Expression:
    return cells.n * gap**2 / (cells.n1 * cells.n0 * cells.m1 * cells.m0)


def pearson_statistic(work: Working, cells: Cells) -> Quantity:
    """Pearson's χ² as one line, for the methods that build on it."""
    return work.step("Pearson's statistic", "χ^2", _shortcut(cells, cells.a * cells.d - cells.b * cells.c), STATISTIC)


def pearson(table: Crosstab, level: Level) -> Test:
    """Pearson's (1900) test, uncorrected."""
    work = Working()
    terms = _cell_by_cell(work, table.occupied, lambda o, e: (o - e) ** 2 / e)
    statistic = work.step("Test statistic", "χ^2", terms.total(2), STATISTIC)
    if table.is_two_by_two:
        cells = table.cells
        work.step("By the 2×2 shortcut", "χ^2", _shortcut(cells, cells.a * cells.d - cells.b * cells.c), STATISTIC)
    return chi_square_test(work, statistic, _degrees_of_freedom(work, table.occupied), level.alpha)


def corrected(difference: Expression, correction: Expression | float) -> Expression:
    """|difference| − correction, but never past zero."""
    shrunk = abs(difference) - correction
    return shrunk if shrunk.value >= 0 else larger(0, shrunk)


def yates(table: Crosstab, level: Level) -> Test:
    """Pearson's test with the continuity correction of Yates (1934)."""
    work = Working()
    cells = table.cells
    terms = _cell_by_cell(work, table, lambda o, e: corrected(o - e, 0.5) ** 2 / e)
    statistic = work.step("Test statistic", "χ^2", terms.total(2), STATISTIC)
    gap = corrected(cells.a * cells.d - cells.b * cells.c, cells.n / 2)
    work.step("By the 2×2 shortcut", "χ^2", _shortcut(cells, gap), STATISTIC)
    return chi_square_test(work, statistic, _degrees_of_freedom(work, table), level.alpha)


def mantel_haenszel(table: Crosstab, level: Level) -> Test:
    """The (n − 1) form of Pearson's test, from Mantel and Haenszel (1959)."""
    work = Working()
    n = Quantity("n", table.total)
    uncorrected = pearson_statistic(work, table.cells)
    statistic = work.step("Test statistic", "χ^2_{MH}", (n - 1) / n * uncorrected, STATISTIC)
    return chi_square_test(work, statistic, 1, level.alpha)


def likelihood_ratio(table: Crosstab, level: Level) -> Test:
    """G² (Wilks 1935). An empty cell adds nothing, since x ln x tends to 0."""
    work = Working()
    table = table.occupied
    cells = zip(cell_labels(table.exposure, table.outcome), _observed_and_expected(table), strict=True)
    filled = [(label, observed, expected) for label, (observed, expected, _, _) in cells if observed.value]
    rows = [(o, e, term("Contribution", "", o * ln(o / e.result))) for _, o, e in filled]
    terms = work.tabulate("filled_cells", _heading(table), [label for label, _, _ in filled], rows, spelled=True)
    statistic = work.step("Test statistic", "G^2", 2 * terms.total(2), STATISTIC)
    return chi_square_test(work, statistic, _degrees_of_freedom(work, table), level.alpha)


def z_proportions(table: Crosstab, level: Level) -> Test:
    """The pooled z test. In a case-control study the proportions are those exposed among cases and controls."""
    work = Working()
    cells = table.cells
    if cells.by_outcome:
        first = work.step("Exposed among cases", "p_1", cells.a / cells.m1, PROPORTION)
        second = work.step("Exposed among controls", "p_0", cells.b / cells.m0, PROPORTION)
        together = cells.n1
        sizes = 1 / cells.m1 + 1 / cells.m0
    else:
        first, second = cells.risks(work)
        together = cells.m1
        sizes = 1 / cells.n1 + 1 / cells.n0
    pooled = work.step("Pooled proportion", "p_c", together / cells.n, PROPORTION)
    error = work.step("Standard error if H₀ holds", "SE", sqrt(pooled * (1 - pooled) * sizes))
    z = work.step("Test statistic", "z", (first - second) / error, STATISTIC)
    return normal_test(work, z, level)


def hypergeometric_variance(cells: Cells) -> Expression:
    return cells.n1 * cells.n0 * cells.m1 * cells.m0 / (cells.n**2 * (cells.n - 1))


def z_exposed_events(table: Crosstab, level: Level) -> Test:
    """The count of exposed events against its hypergeometric mean and variance."""
    work = Working()
    cells = table.cells
    expected = work.step("Expected value of a", "E", cells.n1 * cells.m1 / cells.n, EXPECTED)
    variance = work.step("Its variance", "V", hypergeometric_variance(cells))
    z = work.step("Test statistic", "z", (cells.a - expected) / sqrt(variance), STATISTIC)
    return normal_test(work, z, level)


def cramers_v(table: Crosstab, level: Level) -> Estimate:
    """Cramér's (1946) V, from the uncorrected statistic."""
    work = Working()
    n = Quantity("n", table.total)
    if table.is_two_by_two:
        statistic = pearson_statistic(work, table.cells)
    else:
        terms = _cell_by_cell(Working(), table.occupied, lambda o, e: (o - e) ** 2 / e)
        statistic = work.step("Pearson's statistic", "χ^2", terms.total(2), STATISTIC)
    k = work.found("The shorter side", "k", "min(rows, columns)", min(table.occupied.shape), PLAIN)
    v = work.step("Cramér's V", "V", sqrt(statistic / (n * (k - 1))), _V)
    return Estimate(estimate=v.value, style=_V, items=tuple(work.items))


def adjusted_residuals(table: Crosstab, level: Level) -> Listing:
    """Haberman's (1973) residuals, each standard normal where there is no association."""
    work, table, n = Working(), table.occupied, Quantity("n", table.total)
    rows = []
    for observed, expected, row, column in _observed_and_expected(table):
        spread = sqrt(expected.result * (1 - row / n) * (1 - column / n))
        residual = term("Adjusted residual", "r", (observed - expected.result) / spread, STATISTIC)
        rows.append((observed, expected.result, residual))
    work.tabulate("residuals", _heading(table), cell_labels(table.exposure, table.outcome), rows)
    names = [(row, column) for row in table.exposure.levels for column in table.outcome.levels]
    found = zip(names, rows, strict=True)
    cells = [
        {"exposure": row, "outcome": column, "residual": residual.result.value}
        for (row, column), (_, _, residual) in found
    ]
    large = sum(abs(float(r.result.value)) > 2 for *_, r in rows)
    summary = Message("tests.adjusted_residuals", cells=cells, large=large)
    return Listing(items=tuple(work.items), extras={"cells": cells}, summary=summary)
