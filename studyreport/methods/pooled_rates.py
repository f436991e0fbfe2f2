"""Person-time in strata: the Mantel-Haenszel rate ratio, and whether the strata agree."""

import math

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test, log_interval, solve_ratio
from studyreport.methods.inverse_variance import strata_less_one
from studyreport.methods.mantel_haenszel import pooled_ratio, with_limits
from studyreport.methods.method import Method, group
from studyreport.methods.needs import STRATA
from studyreport.methods.rates import PERSON_TIME, RATE_RATIO, Groups, RatesInStrata
from studyreport.methods.results import Estimate, Test
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import EXPECTED, STATISTIC
from studyreport.working.steps import Row, Working, term


def mantel_haenszel(table: RatesInStrata, level: Level) -> Estimate:
    """With the variance of Greenland and Robins (1985)."""
    work = Working()
    parts = table.with_events
    labels = [part.label for part in parts]
    groups = list(map(Groups, parts))

    def row(k: Groups) -> Row:
        products = term("Numerator", "R_i", k.a * k.t0 / k.t), term("Denominator", "S_i", k.c * k.t1 / k.t)
        return [k.a, k.t1, k.c, k.t0, *products]

    def limits(ratio: Quantity, r: Quantity, s: Quantity) -> Estimate:
        rows: list[Row] = [[k.m, k.t, term("Variance term", "F_i", k.m * k.t1 * k.t0 / k.t**2)] for k in groups]
        f = work.step("Sum", "F", work.tabulate("variance", table.stratifier.name, labels, rows).total(2))
        return log_interval(work, ratio, work.standard_error("SE", sqrt(f / (r * s))), level.alpha)

    terms = work.tabulate("mh_risk_ratio", table.stratifier.name, labels, list(map(row, groups)))
    return with_limits(work, pooled_ratio(work, terms, "IRR_{MH}", 4), limits)


def homogeneity(table: RatesInStrata, level: Level) -> Test:
    """Pearson's statistic against the events fitted by one maximum-likelihood ratio. Zeros need no correction."""
    work = Working()
    parts = table.with_events
    if len(parts) < 2 or not all(table.events):
        return Test(reason=Message("undefined.one_stratum" if len(parts) < 2 else "undefined.no_common_ratio"))
    facts = [(*part.events, float(part.time[0] / part.time[1])) for part in parts]

    def excess(logarithm: float) -> float:
        ratio = math.exp(logarithm)
        return math.fsum((c * ratio * times - a) / (1 + ratio * times) for a, c, times in facts)

    # Where the strata agree exactly, a root found by search would leave rounding error for a statistic.
    own = {p.events[0] * p.time[1] / (p.events[1] * p.time[0]) if p.events[1] else 0 for p in parts}
    common = own.pop() if len(own) == 1 and 0 not in own else solve_ratio(excess)
    ratio = work.solved("Common ratio", "ψ", "the ratio at which the fitted A add up to the observed a", common)

    def row(k: Groups) -> Row:
        exposed = term("Fitted, exposed", "A", k.m * ratio * k.t1 / (ratio * k.t1 + k.t0), EXPECTED)
        reference = term("Fitted, reference", "C", k.m * k.t0 / (ratio * k.t1 + k.t0), EXPECTED)
        fit_a = exposed.result
        fit_c = reference.result
        gaps = (k.a - fit_a) ** 2 / fit_a + (k.c - fit_c) ** 2 / fit_c
        return [k.a, k.c, exposed, reference, term("Contribution", "G_i", gaps)]

    rows = [row(Groups(part)) for part in parts]
    terms = work.tabulate("rate_fit", table.stratifier.name, [part.label for part in parts], rows)
    statistic = work.step("Test statistic", "χ^2", terms.total(4), STATISTIC)
    return chi_square_test(work, statistic, strata_less_one(work, len(parts)), level.alpha)


# fmt: off
METHODS = group(
    Method("mh_rate_ratio", "measure", "Mantel-Haenszel rate ratio", mantel_haenszel, ("greenland1985",), (),
           "Greenland-Robins interval", weights="Mantel-Haenszel"),
    Method("rate_homogeneity", "check", "the homogeneity test of the rate ratios", homogeneity, ("breslow1987",)),
    needs=(PERSON_TIME, STRATA), takes=RatesInStrata, estimand=RATE_RATIO, adjusted=True,
)
# fmt: on
