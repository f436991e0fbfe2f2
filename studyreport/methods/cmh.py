"""The Cochran-Mantel-Haenszel tests: for 2×2 strata, exactly, and generalised to r×c strata."""

import math
from fractions import Fraction
from itertools import product

from studyreport.language.wording import Message
from studyreport.methods.chi_square import corrected, hypergeometric_variance
from studyreport.methods.hypergeometric import TIE, Hypergeometric
from studyreport.methods.inference import directed_test, exact_test
from studyreport.methods.inputs import Cells, Strata
from studyreport.methods.quadratic import quadratic_test
from studyreport.methods.results import Possibility, Test
from studyreport.methods.strata import tabulate
from studyreport.methods.trend import scores_of
from studyreport.study.model import Level, Variable
from studyreport.working.expression import Quantity
from studyreport.working.numbers import EXPECTED, PROPORTION, SMALLEST_P, STATISTIC, Number
from studyreport.working.steps import Row, Working, term

MOST_WORK = 200_000_000
"""Multiplications in building the exact distribution."""
MOST_DIFFERENCES = 400

_NO_INFORMATION = Test(reason=Message("undefined.no_information"))
_MOST_OUTCOMES_DRAWN = 40


def mantel_fleiss(table: Strata) -> float:
    """How far the expected sum of cell a lies from the nearer end of its range. Five or more supports χ²."""
    laws = [Hypergeometric(stratum.counts) for stratum in table.informative]
    means = [Fraction(law.n1 * law.m1, law.n1 + law.n0) for law in laws]
    below = math.fsum(mean - law.lowest for law, mean in zip(laws, means, strict=True))
    above = math.fsum(law.highest - mean for law, mean in zip(laws, means, strict=True))
    return round(min(below, above), 10)


def observed_and_expected(work: Working, table: Strata) -> tuple[Quantity, Quantity, Quantity] | None:
    """The exposed events over all the strata, with their mean and variance given the totals."""

    def row(k: Cells) -> Row:
        expected = term("Expected value of a", "E_i", k.n1 * k.m1 / k.n, EXPECTED)
        return [k.a, k.n1, k.m1, k.n, expected, term("Its variance", "V_i", hypergeometric_variance(k))]

    if not (strata := table.informative):
        return None
    terms = tabulate(work, "cmh", table, strata, row)
    observed = work.step("Observed", "O", terms.total(0))
    expected = work.step("Expected", "E", terms.total(4), EXPECTED)
    return observed, expected, work.step("Variance", "V", terms.total(5))


def cmh_statistic(work: Working, table: Strata, with_correction: bool = False) -> tuple[Quantity, Number] | None:
    """The statistic, and the excess of exposed events that gives it its direction."""
    if (sums := observed_and_expected(work, table)) is None:
        return None
    observed, expected, variance = sums
    gap = corrected(observed - expected, 0.5) if with_correction else observed - expected
    return work.step("Test statistic", "χ^2", gap**2 / variance, STATISTIC), observed.value - expected.value


def _large_sample(table: Strata, level: Level, with_correction: bool) -> Test:
    work = Working()
    found = cmh_statistic(work, table, with_correction)
    return directed_test(work, *found, level) if found else _NO_INFORMATION


def uncorrected(table: Strata, level: Level) -> Test:
    return _large_sample(table, level, with_correction=False)


def with_correction(table: Strata, level: Level) -> Test:
    return _large_sample(table, level, with_correction=True)


def exact(table: Strata, level: Level) -> Test:
    """Birch (1964): the sum of cell a over the strata, given each one's totals. Two-sided as Fisher's test is."""
    import numpy as np

    laws = [Hypergeometric(stratum.counts) for stratum in table.informative]
    if not laws:
        return _NO_INFORMATION
    first = 0
    chances = np.ones(1)
    spent = 0
    for law in laws:
        # Beyond this reach, no probability can be held in a float.
        reach = 300 + 40 * math.isqrt(min(law.cells(law.mode)) + 1)
        below = min(reach, law.mode - law.lowest)
        above = min(reach, law.highest - law.mode)
        if (spent := spent + (len(chances) + 100) * (below + above + 1)) > MOST_WORK:
            return Test(reason=Message("undefined.too_large_for_exact_test"))
        own = np.exp(np.r_[law.ln_ratios(law.mode, -1, below)[::-1], 0, law.ln_ratios(law.mode, 1, above)])
        chances = np.convolve(chances, own / own.sum())
        held = np.flatnonzero(chances > 1e-306)
        first = first + law.mode - below + int(held[0])
        chances = chances[held[0] : held[-1] + 1]
    work = Working()
    total = sum(law.observed for law in laws)
    values = first + np.arange(len(chances))
    own_chance = float(chances[values == total].sum())
    work.found("Sum of cell a", "s", "", total)
    work.found("Its probability", f"P(S = {total})", "", max(own_chance, SMALLEST_P), PROPORTION)
    counted, how = {"greater": (values >= total, f"P(S ≥ {total})"), "less": (values <= total, f"P(S ≤ {total})")}.get(
        level.alternative, (chances <= own_chance * (1 + TIE), "Σ P(S = x) over every x no more probable")
    )
    drawn = np.flatnonzero((chances > 1e-4) | (values == total))
    shown = range(drawn[0], drawn[-1] + 1) if own_chance and drawn[-1] - drawn[0] < _MOST_OUTCOMES_DRAWN else ()
    outcomes = tuple(
        Possibility(int(values[i]), float(chances[i]), bool(counted[i]), int(values[i]) == total) for i in shown
    )
    return exact_test(work, (how, float(chances[counted].sum())), level, outcomes)


def _contrasts(variable: Variable, scored: bool) -> list[tuple[str, list[float]]]:
    """The weights of each sum that is tested: the scores, or each level but the last, which the others fix."""
    if scored:
        return [("", [float(score) for score in scores_of(variable)])]
    size = len(variable.levels)
    return [(level, [float(i == j) for j in range(size)]) for i, level in enumerate(variable.levels[:-1])]


def _generalised(table: Strata, level: Level, caption: str, rows_scored: bool, columns_scored: bool) -> Test:
    """Landis, Heyman and Koch (1978)."""
    import numpy as np

    down = _contrasts(table.exposure, rows_scored)
    across = _contrasts(table.outcome, columns_scored)
    if not (strata := table.informative):
        return _NO_INFORMATION
    if len(down) * len(across) > MOST_DIFFERENCES:
        return Test(reason=Message("undefined.too_many_levels"))
    left, right = (np.array([weights for _, weights in side]) for side in (down, across))
    observed = expected = covariance = np.zeros(())
    for stratum in strata:
        counts = np.array(stratum.counts, dtype=float)
        n = stratum.total
        means = []
        spreads = []
        for weights, totals in ((left, counts.sum(axis=1)), (right, counts.sum(axis=0))):
            # Measured from one occupied level, weights that do not vary give a spread of exactly 0.
            shifted = weights - weights[:, [totals.argmax()]]
            centred = shifted - (shifted @ totals / n)[:, None]
            means.append(weights @ totals / n)
            spreads.append((centred * totals / n) @ centred.T)
        observed = observed + (left @ counts @ right.T).ravel()
        expected = expected + n * np.kron(*means)
        covariance = covariance + n * n / (n - 1) * np.kron(*spreads)
    labels = [", ".join(filter(None, (row, column))) for (row, _), (column, _) in product(down, across)]
    pairs = [
        (Quantity("O", int(o) if o.is_integer() else float(o)), Quantity("E", float(f"{e:.15g}"), EXPECTED))
        for o, e in zip(observed, expected, strict=True)
    ]
    return quadratic_test(caption, labels, pairs, covariance, level if rows_scored else Level(level.alpha))


def general(table: Strata, level: Level) -> Test:
    return _generalised(table, level, "cmh_general", rows_scored=False, columns_scored=False)


def row_means(table: Strata, level: Level) -> Test:
    return _generalised(table, level, "cmh_row_means", rows_scored=False, columns_scored=True)


def correlation(table: Strata, level: Level) -> Test:
    return _generalised(table, level, "cmh_correlation", rows_scored=True, columns_scored=True)
