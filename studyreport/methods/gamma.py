"""Goodman and Kruskal's gamma: how often two subjects are in the same order on both variables."""

from collections.abc import Sequence
from dataclasses import replace

from studyreport.language.wording import Message
from studyreport.methods.inference import difference_interval, z_for_interval
from studyreport.methods.inputs import Crosstab, cell_labels
from studyreport.methods.results import Estimate
from studyreport.methods.trend import scores_of
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import DIFFERENCE, Number
from studyreport.working.steps import Row, Working, term


def _balance(line: Sequence[int], scores: Sequence[Number]) -> list[tuple[int, int]]:
    """For each place in a line, the counts that score lower and those that score higher."""
    return [
        (
            sum(n for n, s in zip(line, scores, strict=True) if s < own),
            sum(n for n, s in zip(line, scores, strict=True) if s > own),
        )
        for own in scores
    ]


def gamma(table: Crosstab, level: Level) -> Estimate:
    """With the standard error of Goodman and Kruskal (1963). It is positive where the exposed score higher."""
    work = Working()
    sides = (table.exposure, table.outcome)
    # A scale that is listed from Severe down to Mild is higher at Severe.
    xs, ys = ([-score if side.runs_down else score for score in scores_of(side)] for side in sides)
    across = [_balance(row, ys) for row in table.counts]
    left, right = ([_balance([row[j][side] for row in across], xs) for j in range(len(ys))] for side in (0, 1))
    cells = [
        (
            Quantity("O", count),
            Quantity("A", left[j][i][0] + right[j][i][1]),
            Quantity("B", left[j][i][1] + right[j][i][0]),
        )
        for i, row in enumerate(table.counts)
        for j, count in enumerate(row)
    ]
    labels = cell_labels(table.exposure, table.outcome)
    rows: list[Row] = [[o, a, b, term("Alike", "", o * a), term("Opposite", "", o * b)] for o, a, b in cells]
    terms = work.tabulate("gamma", "Cell", labels, rows)
    p = work.step("In the same order", "P", terms.total(3))
    q = work.step("In opposite orders", "Q", terms.total(4))
    if not p.value + q.value:
        return Estimate(reason=Message("undefined.same_score"))
    value = work.step("Gamma", "γ", (p - q) / (p + q), DIFFERENCE)
    rows = [[o, a, b, term("Variance term", "", o * (q * a - p * b) ** 2)] for o, a, b in cells]
    spread = work.step("Sum", "G", work.tabulate("gamma_variance", "Cell", labels, rows).total(3))
    if not spread.value:
        return Estimate(
            estimate=value.value, style=DIFFERENCE, items=tuple(work.items), reason=Message("agreement.no_spread")
        )
    error = work.standard_error("SE", 4 * sqrt(spread) / (p + q) ** 2)
    z = z_for_interval(work, level.alpha)
    return replace(difference_interval(work, value, value - z * error, value + z * error), null=None)
