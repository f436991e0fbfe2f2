"""Rates from events and person-time: each with exact limits, their ratio and difference, and their tests."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.inference import (
    chi_square_test,
    directed_test,
    exact_test,
    interval,
    log_interval,
    written,
    z_for_interval,
)
from studyreport.methods.mcnemar import binomial_at_least, exact_odds
from studyreport.methods.method import Method, group
from studyreport.methods.needs import SEVERAL_EXPOSURES, TWO_GROUPS, TableNeed, scope
from studyreport.methods.odds_ratio import ratio_step, without_limits
from studyreport.methods.results import Estimate, Listing, Test, sign
from studyreport.study.model import Level, Stratifier, Variable
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import EXPECTED, PLAIN, PROPORTION, RATIO, SMALLEST_P, STATISTIC, Style
from studyreport.working.steps import Row, Step, Working, term

TIME = Style(digits=12)
_DIFFERENCE = Style(digits=3, trim=False)
_NO_EVENTS = Message("rates.no_events")
_MOST_MULTIPLICATIONS = 200_000_000


def time_named(name: str, time: Fraction) -> Quantity:
    return Quantity(name, int(time) if time.denominator == 1 else time, TIME)


@dataclass(frozen=True)
class Rates:
    """Each group's events and person-time, over all of any strata."""

    exposure: Variable
    events: tuple[int, ...]
    time: tuple[Fraction, ...]
    label: str = ""
    """Its name, if it is a stratum."""
    stratifier: Stratifier = field(default_factory=Stratifier)
    strata: tuple["Rates", ...] = ()
    per: int | None = field(default=None, kw_only=True)
    """The amount of time that the study wants its rates shown for."""

    @property
    def total(self) -> int:
        return sum(self.events)

    @property
    def rates(self) -> list[Fraction]:
        return [events / time for events, time in zip(self.events, self.time, strict=True)]

    @property
    def with_events(self) -> list["Rates"]:
        """The strata that have events, or the table itself."""
        return [part for part in self.strata or [self] if part.total]

    @property
    def expected(self) -> list[Fraction]:
        """The events in each group, if the rates within each stratum are equal."""
        shares = [[part.total * time / sum(part.time) for time in part.time] for part in self.with_events]
        return shares[0] if len(shares) == 1 else [Fraction(math.fsum(each)) for each in zip(*shares, strict=True)]


class RatesInStrata(Rates):
    """A method that takes these is given the strata even where the main analysis does not adjust for them."""


class Groups:
    """`a` events in the time `t1` of the exposed, `c` in the time `t0` of the reference; `m` in `t` in all."""

    def __init__(self, table: Rates) -> None:
        a, c = table.events
        t1, t0 = table.time
        self.a = Quantity("a", a)
        self.c = Quantity("c", c)
        self.m = Quantity("m", a + c)
        self.t1 = time_named("T_1", t1)
        self.t0 = time_named("T_0", t0)
        self.t = time_named("T", t1 + t0)

    def rates(self, work: Working) -> tuple[Quantity, Quantity]:
        exposed = work.step("Rate, exposed", "r_1", self.a / self.t1)
        return exposed, work.step("Rate, reference", "r_0", self.c / self.t0)


def poisson_limits(count: int, alpha: float) -> tuple[float, float]:
    """Garwood's (1936) limits for the mean of a Poisson count."""
    from scipy.special import gammainccinv, gammaincinv

    return float(gammaincinv(count, alpha / 2)) if count else 0, float(gammainccinv(count + 1, alpha / 2))


def rates(table: Rates, level: Level) -> Listing:
    work = Working()
    half = level.alpha / 2
    rows: list[Row] = []
    levels = []
    for label, count, span in zip(table.exposure.levels, table.events, table.time, strict=True):
        events = Quantity("O", count)
        time = time_named("T", span)
        low, high = map(Quantity, ("μ_L", "μ_U"), poisson_limits(count, level.alpha))
        amounts = zip(("Rate", "Lower limit", "Upper limit"), "rLU", (events, low, high), strict=True)
        steps = [term(what, name, amount / time) for what, name, amount in amounts]
        rows.append([events, time, low, high, *steps])
        values = zip(("estimate", "lower", "upper"), (step.result.value for step in steps), strict=True)
        levels.append({"label": label, **dict(values)})
    work.define("Lower limit of the count", "μ_L", f"the Poisson mean at which P(X ≥ O) = {written(half)}")
    work.define("Upper limit of the count", "μ_U", f"the Poisson mean at which P(X ≤ O) = {written(half)}")
    work.tabulate("rates", table.exposure.name, table.exposure.levels, rows)
    return Listing(items=tuple(work.items), extras={"levels": levels})


def ratio_log(table: Rates, level: Level) -> Estimate:
    work = Working()
    k = Groups(table)
    if not table.total:
        return Estimate(null=1, reason=_NO_EVENTS)
    ratio = ratio_step(work, "Rate ratio", "IRR", *k.rates(work))
    if not all(table.events):
        return without_limits(work, ratio, "no_events")
    return log_interval(work, ratio, work.standard_error("SE", sqrt(1 / k.a + 1 / k.c)), level.alpha)


def ratio_exact(table: Rates, level: Level) -> Estimate:
    """Given the total, the odds that an event is an exposed one are the rate ratio times the ratio of the times."""
    work = Working()
    k = Groups(table)
    a, c = table.events
    if not table.total:
        return Estimate(null=1, reason=_NO_EVENTS)
    ratio = ratio_step(work, "Rate ratio", "IRR", *k.rates(work))
    low, high = exact_odds(work, a, c, level.alpha, of=", as odds", names=("ω_L", "ω_U"))
    lower = work.step("Lower limit", "L", low * k.t0 / k.t1, RATIO)
    upper = (
        work.step("Upper limit", "U", high * k.t0 / k.t1, RATIO) if c else work.found("Upper limit", "U", "", math.inf)
    )
    return interval(work, ratio, lower, upper, null=1)


def difference(table: Rates, level: Level) -> Estimate:
    work = Working()
    k = Groups(table)
    if not table.total:
        return Estimate(null=0, reason=_NO_EVENTS)
    exposed, reference = k.rates(work)
    gap = work.step("Rate difference", "D", exposed - reference, _DIFFERENCE)
    error = work.standard_error("SE", sqrt(k.a / k.t1**2 + k.c / k.t0**2))
    z = z_for_interval(work, level.alpha)
    lower = work.step("Lower limit", "L", gap - z * error, _DIFFERENCE)
    found = interval(work, gap, lower, work.step("Upper limit", "U", gap + z * error, _DIFFERENCE), null=0)
    return replace(found, per=table.per or 1)


def _score_of_many(table: Rates, level: Level) -> Test:
    work = Working()
    total = Quantity("m", table.total)
    whole = time_named("T", sum(table.time, Fraction(0)))
    rows: list[Row] = []
    for count, span in zip(table.events, table.time, strict=True):
        observed = Quantity("O", count)
        time = time_named("T_i", span)
        expected = term("Expected events", "E", total * time / whole, EXPECTED)
        part = term("Contribution", "", (observed - expected.result) ** 2 / expected.result)
        rows.append([observed, time, expected, part])
    terms = work.tabulate("rate_groups", table.exposure.name, table.exposure.levels, rows)
    statistic = work.step("Test statistic", "χ^2", terms.total(3), STATISTIC)
    df = work.step("Degrees of freedom", "df", Quantity("groups", len(rows)) - 1)
    return chi_square_test(work, statistic, int(df.value), level.alpha)


def trend(table: Rates, level: Level) -> Test:
    """The score test of a log-linear slope over the exposure's scores."""
    work = Working()
    total = Quantity("m", table.total)
    whole = time_named("T", sum(table.time, Fraction(0)))
    rows: list[Row] = []
    for score, count, span in zip(table.exposure.scores or (), table.events, table.time, strict=True):
        x = Quantity("x", score if isinstance(score, int) else Fraction(str(score)), TIME)
        observed = Quantity("O", count)
        step = term("Expected events", "E", total * time_named("T_i", span) / whole, EXPECTED)
        products = x * (observed - step.result), x * step.result, x**2 * step.result
        rows.append([x, observed, step, *(term("Term", "", product) for product in products)])
    terms = work.tabulate("rate_trend", table.exposure.name, table.exposure.levels, rows)
    excess = work.step("Weighted excess", "U", terms.total(3))
    first = work.step("Sum", "F", terms.total(4))
    second = work.step("Sum", "G", terms.total(5))
    variance = work.step("Its variance", "V", second - first**2 / total)
    statistic = work.step("Test statistic", "χ^2", excess**2 / variance, STATISTIC)
    return directed_test(work, statistic, excess.value, level)


def score_test(table: Rates, level: Level) -> Test:
    """The exposed events against their binomial mean and variance, summed over any strata."""
    if len(table.events) > 2:
        return _score_of_many(table, level)
    if not (parts := table.with_events):
        return Test(reason=_NO_EVENTS)
    work = Working()
    suffix = "_i" if table.strata else ""
    rows: list[tuple[Quantity, Quantity, Step, Step]] = []
    for k in map(Groups, parts):
        mean = term("Expected value of a", f"E{suffix}", k.m * k.t1 / k.t, EXPECTED)
        rows.append((k.a, k.m, mean, term("Its variance", f"V{suffix}", k.m * k.t1 * k.t0 / k.t**2)))
    if table.strata:
        terms = work.tabulate("rate_score", table.stratifier.name, [part.label for part in parts], rows)
        observed = work.step("Observed", "O", terms.total(0))
        expected = work.step("Expected", "E", terms.total(2), EXPECTED)
        variance = work.step("Variance", "V", terms.total(3), PLAIN)
    else:
        work.items += rows[0][2:]
        observed = rows[0][0]
        expected = rows[0][2].result
        variance = rows[0][3].result
    statistic = work.step("Test statistic", "χ^2", (observed - expected) ** 2 / variance, STATISTIC)
    return directed_test(work, statistic, observed.value - expected.value, level)


def _tails(parts: Sequence[Rates], side: int, mean: float) -> tuple[float, float] | None:
    """The chances that a group has at most, and at least, its events: a sum of binomial counts."""
    count = sum(part.events[side] for part in parts)
    total = sum(part.total for part in parts)
    shares = [(float(p.time[side] / sum(p.time)), float(p.time[1 - side] / sum(p.time))) for p in parts]
    if len(parts) == 1:
        return binomial_at_least(total - count, total, shares[0][1]), binomial_at_least(count, total, shares[0][0])
    import numpy as np

    size = min(total, int(max(count, mean) + 12 * math.sqrt(mean) + 60)) + 1
    if size * sum(min(size, part.total + 1) for part in parts) > _MOST_MULTIPLICATIONS:
        return None
    chances = np.ones(1)
    for part, (share, rest) in zip(parts, shares, strict=True):
        x = np.arange(min(part.total, size - 1), dtype=float)
        steps = np.log((part.total - x) / (x + 1) * share / rest)
        none = part.total * (math.log1p(-share) if share < 0.5 else math.log(rest))
        chances = np.convolve(chances, np.exp(none + np.concatenate(([0.0], np.cumsum(steps)))))[:size]
    return float(chances[: count + 1].sum()), float(chances[count:].sum())


def exact(table: Rates, level: Level) -> Test:
    """Two-sided, twice the smaller tail, which agrees with the exact interval."""
    if not (parts := table.with_events):
        return Test(reason=_NO_EVENTS)
    work = Working()
    means = table.expected
    a = table.events[0]
    rarer = int(means[1] < means[0])
    if (tails := _tails(parts, rarer, float(means[rarer]))) is None:
        return Test(reason=Message("undefined.too_large_for_exact_test"))
    if table.strata:
        work.define("Exposed events", "X", "the sum of a binomial count for each stratum")
    else:
        k = Groups(table)
        work.step("Exposed share of the time", "π", k.t1 / k.t, PROPORTION)
        work.define("Exposed events", "X", f"binomial with {table.total} trials and probability π")
    below, above = tails[::-1] if rarer else tails
    is_upper = level.alternative == "greater" or (level.alternative == "two-sided" and above < below)
    area = max(above if is_upper else below, SMALLEST_P)
    label = "The smaller tail" if level.alternative == "two-sided" else "The tail"
    tail = work.found(label, f"P(X {'≥' if is_upper else '≤'} {a})", "", min(area, 1.0), PROPORTION)
    formula = 2 * tail if level.alternative == "two-sided" else tail
    source = ("", 0.0) if area == SMALLEST_P else formula
    test = exact_test(work, source, level)
    return replace(test, direction=sign(a - means[0]))


_ORDERED = TableNeed(
    "ordered", lambda table: table.data.sides[0].ordered, "it needs an ordered exposure", "Add 'ordered: true'."
)

PERSON_TIME = scope("person-time")
RATE_RATIO = Estimand("rate_ratio", "rate ratio", "ratio")
RATE_DIFFERENCE = Estimand("rate_difference", "rate difference", "difference")
_BOOK = ("breslow1987",)

# fmt: off
METHODS = group(
    Method("rate_score", "test", "the score test for rates", score_test, _BOOK, directional=True),
    Method("rate_exact", "test", "the exact test for rates", exact, _BOOK, (TWO_GROUPS,), directional=True, exact=True),
    Method("rate_trend", "test", "the test for a trend in rates", trend, _BOOK, (SEVERAL_EXPOSURES, _ORDERED),
           directional=True, order="trend"),
    Method("rates", "follow-up", "rates with exact limits", rates, ("garwood1936",)),
    Method("rate_ratio.log", "measure", "rate ratio", ratio_log, _BOOK, (), "log interval", estimand=RATE_RATIO),
    Method("rate_ratio.exact", "measure", "rate ratio", ratio_exact, _BOOK, (), "exact interval", estimand=RATE_RATIO,
           exact=True),
    Method("rate_difference.wald", "measure", "rate difference", difference, _BOOK, (), "Wald interval",
           estimand=RATE_DIFFERENCE),
    needs=(PERSON_TIME,), takes=Rates,
)
# fmt: on
