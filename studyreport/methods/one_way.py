"""One variable: its proportions, and whether they fit the expected ones."""

import math
from dataclasses import dataclass
from fractions import Fraction

from studyreport.methods.fisher import simulated_test
from studyreport.methods.hypergeometric import TIE
from studyreport.methods.inference import chi_square_test, directed_test, exact_test, z_for_interval
from studyreport.methods.mcnemar import binomial_at_least, binomial_at_most
from studyreport.methods.method import Method, group
from studyreport.methods.needs import scope
from studyreport.methods.proportions import wilson_formulas
from studyreport.methods.results import Listing, Test
from studyreport.study.model import Level, Variable
from studyreport.working.expression import Quantity
from studyreport.working.numbers import EXPECTED, PROPORTION, SMALLEST_P, STATISTIC
from studyreport.working.steps import Row, Working, term

MOST_SAMPLES = 2_000_000
"""Possible samples that the exact test sums; past it, it simulates."""


@dataclass(frozen=True)
class Frequencies:
    variable: Variable
    observed: tuple[int, ...]
    expected: tuple[Fraction, ...]
    """Each level's probability under the null hypothesis."""

    @property
    def total(self) -> int:
        return sum(self.observed)


def goodness_of_fit(table: Frequencies, level: Level) -> Test:
    """Pearson's (1900) test against probabilities that were fixed in advance."""
    work = Working()
    n = Quantity("n", table.total)
    rows: list[Row] = []
    for count, share in zip(table.observed, table.expected, strict=True):
        observed = Quantity("O", count)
        expected = term("Expected count", "E", n * Quantity("π", share), EXPECTED)
        rows.append([observed, expected, term("Contribution", "", (observed - expected.result) ** 2 / expected.result)])
    terms = work.tabulate("fit", table.variable.name, table.variable.levels, rows, spelled=True)
    statistic = work.step("Test statistic", "χ^2", terms.total(2), STATISTIC)
    df = int(work.step("Degrees of freedom", "df", Quantity("levels", len(rows)) - 1).value)
    if df > 1:
        return chi_square_test(work, statistic, df, level.alpha)
    excess = table.observed[0] - table.total * table.expected[0]
    return directed_test(work, statistic, excess, level)


def exact_fit(table: Frequencies, level: Level) -> Test:
    """The multinomial test: it sums the samples that are no more probable. For two levels, the binomial test."""
    import numpy as np
    from scipy.special import gammaln

    from studyreport.methods.freeman_halton import MOST_DRAWS, SEED

    work = Working()
    n = table.total
    first = table.observed[0]
    if len(table.expected) == 2 and level.alternative != "two-sided":
        sign, tail = ("≥", binomial_at_least) if level.alternative == "greater" else ("≤", binomial_at_most)
        area = tail(first, n, float(table.expected[0]))
        return exact_test(work, (f"P(X {sign} {first})", area), level)
    shares, counts = zip(*sorted(zip(map(float, table.expected), table.observed, strict=True)), strict=True)
    logs = np.log(shares)
    own = float((np.array(counts) * logs - gammaln(np.array(counts) + 1.0)).sum())
    bound = own + max(TIE, -1e-15 * own)
    constant = math.lgamma(n + 1)
    work.define("Probability of a sample", "P", "n! × Π π^O / Π O!")
    chance = min(1.0, max(math.exp(min(0, own + constant)), SMALLEST_P))
    work.found("The observed sample", "P_0", "", chance, PROPORTION)
    if math.comb(n + len(shares) - 1, len(shares) - 1) > MOST_SAMPLES:
        draws = MOST_DRAWS if len(shares) <= 50 else MOST_DRAWS // 2
        samples = np.random.RandomState(SEED).multinomial(n, shares, draws)
        hits = int(((samples * logs - gammaln(samples + 1.0)).sum(axis=1) <= bound).sum())
        return simulated_test(work, hits, draws, level.alpha)
    left = np.array([n])
    levels = np.zeros(1)
    for log in logs[:-1]:
        parent = np.repeat(np.arange(len(left)), left + 1)
        count = np.arange(len(parent)) - (np.cumsum(left + 1) - left - 1)[parent]
        left = left[parent] - count
        levels = levels[parent] + count * log - gammaln(count + 1.0)
    levels += left * logs[-1] - gammaln(left + 1.0)
    p = 1.0 if levels.max() <= bound else float(np.exp(levels[levels <= bound] + constant).sum())
    return exact_test(work, ("Σ P over all samples with P ≤ P_0", p), Level(level.alpha))


def proportions(table: Frequencies, level: Level) -> Listing:
    """Each level's share, with the limits of Wilson (1927)."""
    work = Working()
    n = Quantity("n", table.total)
    z = z_for_interval(work, level.alpha)
    rows: list[Row] = []
    shares = []
    for label, observed in zip(table.variable.levels, table.observed, strict=True):
        count = Quantity("O", observed)
        limits = wilson_formulas(count, n, z)
        formulas = zip(("Proportion", "Lower limit", "Upper limit"), "pLU", (count / n, *limits), strict=True)
        steps = [term(*each, PROPORTION) for each in formulas]
        rows.append([count, *steps])
        values = zip(("estimate", "lower", "upper"), (step.result.value for step in steps), strict=True)
        shares.append({"label": label, **dict(values)})
    inner = next((index for index, count in enumerate(table.observed) if 0 < count < table.total), 0)
    work.tabulate("proportions", table.variable.name, table.variable.levels, rows, example=inner)
    return Listing(items=tuple(work.items), extras={"levels": shares})


ONE_WAY = scope("one-way tables")
# fmt: off
METHODS = group(
    Method("goodness_of_fit", "test", "the chi-square goodness-of-fit test", goodness_of_fit,
           ("pearson1900", "cochran1954"), directional=True),
    Method("goodness_of_fit_exact", "test", "the exact multinomial test", exact_fit, ("cochran1954",),
           directional=True, exact=True, form_of="goodness_of_fit"),
    Method("proportions", "follow-up", "proportions with Wilson intervals", proportions, ("wilson1927",)),
    needs=(ONE_WAY,), takes=Frequencies,
)
# fmt: on
