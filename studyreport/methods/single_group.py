"""One group's proportion or rate, and tests of the proportion against a stated value."""

import math
from bisect import bisect_left
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.estimands import PROPORTION as OF_A_PROPORTION
from studyreport.methods.estimands import Estimand
from studyreport.methods.hypergeometric import TIE
from studyreport.methods.inference import exact_test, interval, normal_test, written, z_for_interval
from studyreport.methods.mcnemar import binomial_at_least, binomial_at_most
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed, scope
from studyreport.methods.proportions import wilson_formulas
from studyreport.methods.rates import poisson_limits, time_named
from studyreport.methods.results import Estimate, Possibility, Test, sign
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, larger, smaller, sqrt
from studyreport.working.numbers import PROPORTION, SMALLEST_P, STATISTIC, Style
from studyreport.working.steps import Working

RATE_STYLE = Style(digits=3, trim=False)
_MOST_BARS = 60


class Share(NamedTuple):
    events: int
    size: int
    against: Fraction | None = None

    @property
    def expected(self) -> list[Fraction]:
        return [self.size * self.against, self.size * (1 - self.against)] if self.against else []

    @property
    def suits_wald(self) -> bool:
        return min(self.events, self.size - self.events) >= 10


class Incidence(NamedTuple):
    events: int
    time: Fraction
    base: int
    """The amount of time that the rate is shown for."""


def _opening(share: Share) -> tuple[Working, Quantity, Quantity, Quantity]:
    work = Working()
    x = Quantity("x", share.events)
    n = Quantity("n", share.size)
    return work, x, n, work.step("Proportion", "p̂", x / n, PROPORTION)


def _limits(work: Working, p: Quantity, lower: Expression, upper: Expression) -> Estimate:
    low = work.step("Lower limit", "L", larger(0, lower) if lower.value < 0 else lower, PROPORTION)
    high = work.step("Upper limit", "U", smaller(1, upper) if upper.value > 1 else upper, PROPORTION)
    return interval(work, p, low, high, null=None)


def wilson(share: Share, level: Level) -> Estimate:
    work, x, n, p = _opening(share)
    return _limits(work, p, *wilson_formulas(x, n, z_for_interval(work, level.alpha)))


def wald(share: Share, level: Level) -> Estimate:
    work, _, n, p = _opening(share)
    if p.value in (0, 1):
        return Estimate(estimate=p.value, style=PROPORTION, items=tuple(work.items), reason=Message("single.no_spread"))
    error = work.standard_error("SE", sqrt(p * (1 - p) / n))
    z = z_for_interval(work, level.alpha)
    return _limits(work, p, p - z * error, p + z * error)


def agresti_coull(share: Share, level: Level) -> Estimate:
    work, x, n, p = _opening(share)
    z = z_for_interval(work, level.alpha)
    size = work.step("Adjusted size", "m", n + z**2)
    centre = work.step("Adjusted proportion", "c", (x + z**2 / 2) / size, PROPORTION)
    error = work.standard_error("SE", sqrt(centre * (1 - centre) / size))
    return _limits(work, p, centre - z * error, centre + z * error)


def clopper_pearson(share: Share, level: Level) -> Estimate:
    from scipy.special import betainccinv, betaincinv

    work, _, _, p = _opening(share)
    x, n, _ = share
    half = level.alpha / 2
    work.define("The count", "X", f"binomial with {n} trials and probability π")
    at_least, at_most = (f"the π at which P(X {side} {x}) = {written(half)}" for side in "≥≤")
    low = float(betaincinv(x, n - x + 1, half)) if x else 0
    high = float(betainccinv(x + 1, n - x, half)) if x < n else 1
    lower = work.solved("Lower limit", "L", at_least if x else "", low, PROPORTION)
    return interval(work, p, lower, work.solved("Upper limit", "U", at_most if x < n else "", high, PROPORTION), None)


def z_test(share: Share, level: Level) -> Test:
    """The standard error is that of the stated value, so the two-sided test agrees with Wilson's interval."""
    assert share.against
    work, _, n, p = _opening(share)
    stated = Quantity("π_0", share.against, PROPORTION)
    error = work.standard_error("SE_0", sqrt(stated * (1 - stated) / n))
    z = work.step("Test statistic", "z", (p - stated) / error, STATISTIC)
    return replace(normal_test(work, z, level), direction=sign(z.value))


def _log_chance(count: int, size: int, share: Fraction) -> float:
    ways = math.lgamma(size + 1) - math.lgamma(count + 1) - math.lgamma(size - count + 1)
    return ways + count * math.log(share) + (size - count) * math.log(1 - share)


def _tails(x: int, n: int, share: Fraction, alternative: str) -> tuple[int, int]:
    """The counts up to the first and from the second make p. Two-sided, they are those no likelier than x."""
    if alternative != "two-sided":
        return (-1, x) if alternative == "greater" else (x, n + 1)
    if x == n * share:
        return x, x + 1
    bound = _log_chance(x, n, share) + TIE
    is_low = x < n * share
    far = range(math.ceil(n * share), n + 1) if is_low else range(math.floor(n * share), -1, -1)
    steps = bisect_left(far, True, key=lambda count: _log_chance(count, n, share) <= bound)
    return (x, far.start + steps) if is_low else (far.start - steps, x)


def binomial(share: Share, level: Level) -> Test:
    work = Working()
    x, n, stated = share
    assert stated
    low, high = _tails(x, n, stated, level.alternative)
    work.define("The count", "X", f"binomial with {n} trials and probability π_0")
    tails = []
    if low >= 0:
        tails.append(("Lower tail", f"P(X ≤ {low})", binomial_at_most(low, n, float(stated))))
    if high <= n:
        tails.append(("Upper tail", f"P(X ≥ {high})", binomial_at_least(high, n, float(stated))))
    source: Expression | tuple[str, float] = " + ".join(name for _, name, _ in tails), sum(area for *_, area in tails)
    if len(tails) == 2 and min(area for *_, area in tails) > SMALLEST_P:
        below, above = (work.found(label, name, "", area, PROPORTION) for label, name, area in tails)
        source = below + above
    reach = 5 * math.sqrt(n * stated * (1 - stated)) + 2
    mean = float(n * stated)
    counts = range(max(0, min(x, int(mean - reach))), min(n, max(x, int(mean + reach))) + 1)
    bars = (Possibility(k, math.exp(_log_chance(k, n, stated)), not low < k < high, k == x) for k in counts)
    test = exact_test(work, source, level, tuple(bars) if len(counts) <= _MOST_BARS else ())
    return replace(test, direction=sign(x - n * stated))


def per_unit(found: Estimate, base: int) -> Estimate:
    """Of a rate that was worked for `base` units of time."""
    estimate, lower, upper = (Fraction(value or 0) / base for value in (found.estimate, found.lower, found.upper))
    return replace(found, estimate=estimate, lower=lower, upper=upper, per=base)


def count_limits(work: Working, count: int, alpha: float) -> tuple[Quantity, Quantity]:
    low, high = poisson_limits(count, alpha)
    at_least, at_most = (f"the Poisson mean at which P(X {side} {count}) = {written(alpha / 2)}" for side in "≥≤")
    lower = work.solved("Lower limit of the count", "μ_L", at_least if count else "", low)
    return lower, work.solved("Upper limit of the count", "μ_U", at_most, high)


def rate(found: Incidence, level: Level) -> Estimate:
    work = Working()
    events = Quantity("O", found.events)
    time = time_named("T", found.time)
    k = work.found("Time that the rate is for", "k", "", found.base)
    value = work.step("Rate", "r", k * events / time, RATE_STYLE)
    low, high = count_limits(work, found.events, level.alpha)
    lower = work.step("Lower limit", "L", k * low / time, RATE_STYLE)
    upper = work.step("Upper limit", "U", k * high / time, RATE_STYLE)
    return per_unit(interval(work, value, lower, upper, null=None), found.base)


ONE_PROPORTION = scope("one group's proportion")
ONE_RATE = scope("one group's rate")
_COUNTED = TableNeed(
    "", lambda table: bool(table.input_for(Share)), "person-time gives a rate, not a proportion", "Remove it."
)
_TIMED = TableNeed(
    "", lambda table: bool(table.input_for(Incidence)), "it needs person-time", "Give counts: {events: 12, time: 3400}"
)
_STATED = TableNeed(
    "against",
    lambda table: isinstance(share := table.input_for(Share), Share) and bool(share.against),
    "there is no value to test against",
    "Give one, as in against: 0.1",
)

# fmt: off
METHODS = (
    *group(
        Method("z_proportion", "test", "the z test of a proportion", z_test, ("fleiss2003",), (_STATED,),
               directional=True, is_standardised=True),
        Method("binomial", "test", "the exact binomial test", binomial, ("clopper1934",), (_STATED,), directional=True,
               exact=True, form_of="z_proportion"),
        *(Method(f"proportion.{name}", "measure", "proportion", function, (source,), (), f"{variant} interval",
                 estimand=OF_A_PROPORTION, exact=name == "exact")
          for name, function, source, variant in (
              ("wilson", wilson, "wilson1927", "Wilson"), ("wald", wald, "agresti1998", "Wald"),
              ("exact", clopper_pearson, "clopper1934", "Clopper-Pearson"),
              ("agresti_coull", agresti_coull, "agresti1998", "Agresti-Coull"))),
        needs=(ONE_PROPORTION, _COUNTED), takes=Share,
    ),
    Method("rate.exact", "measure", "rate", rate, ("garwood1936",), (ONE_RATE, _TIMED), "exact Poisson interval",
           takes=Incidence, estimand=Estimand("rate", "rate", "other", is_rate=True), exact=True),
)
# fmt: on
