"""Cohen's kappa, plain and weighted, with the standard error of Fleiss, Cohen and Everitt (1969)."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import product

from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.inference import difference_interval, z_for_interval
from studyreport.methods.inputs import Square
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed, scope
from studyreport.methods.results import Estimate
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import DIFFERENCE, EXPECTED, PROPORTION
from studyreport.working.steps import Row, Working, term

Weights = list[list[int | Fraction]]


def _weights(table: Square, power: int) -> Weights:
    """Full credit on the diagonal. Off it, none; or with a power, less as the two scores lie further apart."""
    levels = range(table.shape[0])
    if not power:
        return [[int(row == column) for column in levels] for row in levels]
    scores = [Fraction(str(score)) for score in table.variable.scores or levels]
    span = max(scores) - min(scores)
    return [[1 - (abs(first - second) / span) ** power for second in scores] for first in scores]


def _agreements(work: Working, table: Square, weights: Weights, is_weighted: bool) -> tuple[Quantity, Quantity]:
    n = Quantity("n", table.total)
    levels = table.variable.levels
    labels = []
    rows: list[Row] = []
    for i, j in product(range(len(levels)), repeat=2):
        if weights[i][j]:
            count = Quantity("O", table.counts[i][j])
            w = Quantity("w", weights[i][j])
            row = Quantity("R", table.row_totals[i])
            column = Quantity("C", table.column_totals[j])
            expected = term("Expected by chance", "E", row * column / n, EXPECTED)
            observed = term("Credit, observed", "", w * count)
            credits: Row = [w, observed, term("Credit, by chance", "", w * expected.result)]
            rows.append([count, expected, *credits] if is_weighted else [count, row, column, expected])
            labels.append(f"{levels[i]}, {levels[j]}" if is_weighted else levels[i])
    caption = "kappa_weighted" if is_weighted else "kappa"
    terms = work.tabulate(caption, table.variable.name, labels, rows, spelled=not is_weighted)
    seen = work.step("Agreements, observed", "A_o", terms.total(3 if is_weighted else 0))
    chance = work.step("Agreements, by chance", "A_e", terms.total(4 if is_weighted else 3))
    return (
        work.step("Observed agreement", "p_o", seen / n, PROPORTION, "observed_agreement"),
        work.step("Chance agreement", "p_e", chance / n, PROPORTION, "chance_agreement"),
    )


def _spread(work: Working, table: Square, weights: Weights, kappa: Quantity) -> Quantity:
    levels = table.variable.levels
    labels = []
    rows: list[Row] = []

    def mean_weights(totals: tuple[int, ...]) -> list[Fraction]:
        return [
            Fraction(sum(w * total for w, total in zip(line, totals, strict=True)), table.total) for line in weights
        ]

    across = mean_weights(table.column_totals)
    down = mean_weights(table.row_totals)
    for i, j in product(range(len(levels)), repeat=2):
        if table.counts[i][j]:
            count = Quantity("O", table.counts[i][j])
            w = Quantity("w", weights[i][j])
            u = Quantity("u", across[i])
            v = Quantity("v", down[j])
            rows.append([count, w, u, v, term("Variance term", "G_i", count * (w - (u + v) * (1 - kappa)) ** 2)])
            labels.append(f"{levels[i]}, {levels[j]}")
    return work.step("Sum", "G", work.tabulate("kappa_variance", table.variable.name, labels, rows).total(4))


def kappa(power: int, table: Square, level: Level) -> Estimate:
    work = Working()
    weights = _weights(table, power)
    n = Quantity("n", table.total)
    observed, chance = _agreements(work, table, weights, bool(power))
    known = Estimate(style=DIFFERENCE, extras={"observed": observed.value, "chance": chance.value})
    if chance.value >= 1:
        return replace(known, items=tuple(work.items), reason=Message("agreement.undefined"))
    value = work.step("Kappa", "κ", (observed - chance) / (1 - chance), DIFFERENCE)
    spread = _spread(work, table, weights, value)
    inside = spread / n - (value - chance * (1 - value)) ** 2
    # With floats, a variance that is truly 0 can be left as rounding error.
    if inside.value <= (1e-14 * spread.value / n.value if isinstance(inside.value, float) else 0):
        return replace(known, estimate=value.value, items=tuple(work.items), reason=Message("agreement.no_spread"))
    error = work.standard_error("SE", sqrt(inside / n) / (1 - chance))
    z = z_for_interval(work, level.alpha)
    limits = difference_interval(work, value, value - z * error, value + z * error)
    return replace(limits, null=None, extras=known.extras)


RATERS = scope("two raters")
# fmt: off
_ORDERED = TableNeed("ordered", lambda table: table.data.sides[1].ordered, "it needs ordered levels",
                     "Add 'ordered: true' to the outcome if its levels have an order.")
METHODS = group(
    Method("kappa", "measure", "kappa", partial(kappa, 0), ("cohen1960", "fleiss1969"), (), "unweighted"),
    *(Method(f"kappa.{name}", "measure", "weighted kappa", partial(kappa, power), ("cohen1968", "fleiss1969"),
             (_ORDERED,), f"{name} weights", order="scores") for power, name in enumerate(("linear", "quadratic"), 1)),
    needs=(RATERS,), takes=Square, estimand=Estimand("kappa", "kappa", "other"),
)
# fmt: on
