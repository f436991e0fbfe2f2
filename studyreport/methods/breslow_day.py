"""The test of Breslow and Day (1980) that the strata share one odds ratio, and Tarone's (1985) correction."""

import math
from decimal import Context, Decimal, localcontext

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test
from studyreport.methods.inputs import Cells, Strata
from studyreport.methods.inverse_variance import strata_less_one
from studyreport.methods.mantel_haenszel import pooled_odds_ratio
from studyreport.methods.results import Test
from studyreport.methods.strata import tabulate
from studyreport.study.model import Level
from studyreport.working.expression import Quantity
from studyreport.working.numbers import EXPECTED, RATIO, STATISTIC, Number, exact
from studyreport.working.steps import Row, Step, Working, term


def _fitted(k: Cells, ratio: Number) -> list[float]:
    """The table with these totals and this odds ratio: (a + x)(d + x) = ratio × (b − x)(c − x).

    This form of the root holds at a ratio of exactly 1, and the extra digits keep a fitted cell near 0 positive.
    """
    with localcontext(Context(prec=70)):
        a, b, c, d = (Decimal(int(cell.value)) for cell in (k.a, k.b, k.c, k.d))
        psi = exact(ratio)
        linear = a + d + psi * (b + c)
        constant = a * d - psi * b * c
        x = -2 * constant / (linear + (linear**2 - 4 * (1 - psi) * constant).sqrt())
        return [float(cell) for cell in (a + x, b - x, c - x, d + x)]


def _test(table: Strata, level: Level, with_correction: bool) -> Test:
    work = Working()
    strata = table.informative
    pooled = pooled_odds_ratio(Working(), table)
    if pooled is None or len(strata) < 2:
        return Test(reason=Message("undefined.one_stratum"))
    if pooled[0].value in (0, math.inf):
        return Test(reason=Message("undefined.no_common_ratio"))
    ratio = work.found("Pooled odds ratio", "OR_{MH}", "", pooled[0].value, RATIO)

    def row(k: Cells) -> Row:
        a, b, c, d = (
            Quantity(name, value, EXPECTED) for name, value in zip("ABCD", _fitted(k, ratio.value), strict=True)
        )
        fitted = Step("Fitted value of a", a, "at which AD/(BC) = OR_{MH}, with the same margins", solved=True)
        variance = term("Its variance", "V", 1 / (1 / a + 1 / b + 1 / c + 1 / d))
        return [k.a, fitted, b, c, d, variance, term("Contribution", "", (k.a - a) ** 2 / variance.result)]

    terms = tabulate(work, "breslow_day", table, strata, row)
    statistic = work.step("Breslow-Day statistic", "χ^2_{BD}" if with_correction else "χ^2", terms.total(6), STATISTIC)
    if with_correction:
        excess = work.step("Observed less fitted", "T", terms.total(0) - terms.total(1))
        variance = work.step("Total variance", "W", terms.total(5))
        statistic = work.step("Corrected statistic", "χ^2", statistic - excess**2 / variance, STATISTIC)
    return chi_square_test(work, statistic, strata_less_one(work, len(strata)), level.alpha)


def uncorrected(table: Strata, level: Level) -> Test:
    return _test(table, level, with_correction=False)


def tarone(table: Strata, level: Level) -> Test:
    return _test(table, level, with_correction=True)
