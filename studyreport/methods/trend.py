"""Tests that use the order of the levels."""

from fractions import Fraction
from itertools import permutations

from studyreport.language.wording import Message
from studyreport.methods.chi_square import pearson
from studyreport.methods.inference import chi_square_test, directed_test
from studyreport.methods.inputs import Crosstab
from studyreport.methods.results import Test
from studyreport.study.model import Level, Variable
from studyreport.working.expression import Quantity, Series, larger, sqrt
from studyreport.working.numbers import PROPORTION, STATISTIC, Number
from studyreport.working.steps import Row, Working, term

_SAME_SCORE = Test(reason=Message("undefined.same_score"))


def scores_of(variable: Variable) -> list[Number]:
    """Of two levels, the exposed or the event scores higher, so that a positive trend is a positive association."""
    if variable.scores is None or len(variable.levels) == 2:
        return [1, 0]
    return [score if isinstance(score, int) else Fraction(repr(score)) for score in variable.scores]


def cochran_armitage(table: Crosstab, level: Level) -> Test:
    """The test for a linear trend in proportions (Cochran 1954; Armitage 1955), along whichever side is ordered."""
    if table.shape[1] == 2 and table.exposure.ordered:
        variable = table.exposure
        sizes = table.row_totals
        firsts = tuple(row[0] for row in table.counts)
    else:
        variable = table.outcome
        sizes = table.column_totals
        firsts = table.counts[0]
    work = Working()
    rows: list[Row] = []
    for score, size, first in zip(scores_of(variable), sizes, firsts, strict=True):
        x = Quantity("x_i", score)
        n_i = Quantity("n_i", size)
        a_i = Quantity("a_i", first)
        products = (a_i * x, n_i * x, n_i * x**2)
        rows.append([x, a_i, n_i, *(term("Product", "", product) for product in products)])
    caption = "trend_rows" if variable is table.exposure else "trend_columns"
    terms = work.tabulate(caption, "Level", variable.levels, rows)
    n = Quantity("n", table.total)
    share = work.step("Overall proportion", "p_c", terms.total(1) / n, PROPORTION)
    observed = work.step("Scores of those counted", "A", terms.total(3))
    everyone = work.step("Scores of everyone", "B", terms.total(4))
    squares = work.step("Squared scores", "C", terms.total(5))
    excess = work.step("Excess over chance", "T", observed - share * everyone)
    variance = work.step("Its variance", "V", share * (1 - share) * (squares - everyone**2 / n))
    if variance.value <= 0:
        return _SAME_SCORE
    statistic = work.step("Test statistic", "χ^2", excess**2 / variance, STATISTIC)
    return directed_test(work, statistic, excess.value, level)


def linear_by_linear(table: Crosstab, level: Level) -> Test:
    """Mantel's (1963) test: (n − 1) times the squared correlation of the scores."""
    work = Working()
    n = Quantity("n", table.total)
    xs = [Quantity("x", score) for score in scores_of(table.exposure)]
    ys = [Quantity("y", score) for score in scores_of(table.outcome)]
    sums = []
    spreads = []
    for side, scores, totals, name in (("Row", xs, table.row_totals, "R"), ("Column", ys, table.column_totals, "C")):
        weighted = [(Quantity(name, total), score) for total, score in zip(totals, scores, strict=True)]
        letter = scores[0].name
        total = work.step(f"{side} scores, summed", f"T_{letter}", Series(size * score for size, score in weighted))
        squares = Series(size * score**2 for size, score in weighted)
        spreads.append(work.step("Their sum of squares", f"S_{{{letter}}}", squares - total**2 / n))
        sums.append(total)
    if min(spread.value for spread in spreads) <= 0:
        return _SAME_SCORE
    products = Series(
        Quantity("O", count) * x * y
        for x, row in zip(xs, table.counts, strict=True)
        for y, count in zip(ys, row, strict=True)
    )
    cross = work.step("Sum of products", "S_{xy}", products - sums[0] * sums[1] / n)
    r = work.step("Correlation", "r", cross / sqrt(spreads[0] * spreads[1]))
    statistic = work.step("Test statistic", "M^2", (n - 1) * r**2, STATISTIC)
    return directed_test(work, statistic, r.value, level)


def departure(table: Crosstab, level: Level) -> Test:
    """What is left of Pearson's statistic once the trend's is taken from it (Cochran 1954)."""
    table = table.occupied
    work = Working()
    two_sided = Level(level.alpha)
    has_proportions = any(
        one.ordered and len(other.levels) == 2 for one, other in permutations((table.exposure, table.outcome))
    )
    whole = pearson(table, two_sided)
    slope = (cochran_armitage if has_proportions else linear_by_linear)(table, two_sided)
    if whole.statistic is None or slope.statistic is None or not whole.df or whole.df < 2:
        return Test(reason=slope.reason or Message("undefined.two_points"))
    total = Quantity("χ^2_P", whole.statistic, STATISTIC)
    linear = Quantity("χ^2_T", slope.statistic, STATISTIC)
    rest = total - linear if total.value >= linear.value else larger(0, total - linear)
    statistic = work.step("Test statistic", "χ^2", rest, STATISTIC)
    df = work.step("Degrees of freedom", "df", Quantity("df_P", whole.df) - 1)
    return chi_square_test(work, statistic, int(df.value), level.alpha)
