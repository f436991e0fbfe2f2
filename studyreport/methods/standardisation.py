"""Rates that are standardised to one population: directly, by its weights; or indirectly, by its rates."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.inference import interval, log_interval, written
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed, scope
from studyreport.methods.odds_ratio import ratio_step
from studyreport.methods.rates import time_named
from studyreport.methods.results import Estimate
from studyreport.methods.single_group import RATE_STYLE, count_limits, per_unit
from studyreport.study.model import Level, Stratifier
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import EXPECTED, PROPORTION, RATIO
from studyreport.working.steps import Row, Working, term


class Standard(NamedTuple):
    sizes: tuple[Fraction, ...]
    """For each stratum: its people, its time, or its share."""
    events: tuple[Fraction, ...] | None = None
    name: str = ""
    """Of one that is built in."""
    source: str = ""
    ages: str = ""
    """The ages that the strata cover, if that is not all of a built-in standard's."""
    has_weights: bool = True
    """False where it is known only by its rates."""
    from_birth: str = ""
    """The label of a wide first band with no lower end, which subjects may well not fill."""

    @property
    def weights(self) -> list[Fraction]:
        whole = sum(self.sizes)
        return [size / whole for size in self.sizes]


class Population(NamedTuple):
    events: tuple[int, ...]
    """Empty where only their total is known."""
    time: tuple[Fraction, ...]
    observed: int | None = None
    """That total."""

    @property
    def total(self) -> int:
        return sum(self.events) if self.observed is None else self.observed

    @property
    def crude(self) -> Fraction:
        return self.total / sum(self.time, Fraction(0))

    @property
    def rates(self) -> list[Fraction]:
        return [events / time for events, time in zip(self.events, self.time, strict=True)]


@dataclass(frozen=True)
class Populations:
    groups: tuple[Population, ...]
    stratifier: Stratifier
    labels: tuple[str, ...]
    """Of the strata."""
    standard: Standard
    base: int
    """The amount of time that rates are shown for."""

    @property
    def has_events_by_stratum(self) -> bool:
        return self.groups[0].observed is None

    @property
    def is_direct(self) -> bool:
        """Whether it can be standardised directly."""
        return self.standard.has_weights and self.has_events_by_stratum


class _Direct(NamedTuple):
    rate: Quantity
    variance: Quantity
    heaviest: Fraction
    """The most that one more event could add to the rate."""


def _direct(work: Working, table: Populations, population: Population) -> _Direct:
    k = Quantity("k", table.base)
    rows: list[Row] = []
    for count, span, share in zip(population.events, population.time, table.standard.weights, strict=True):
        events = Quantity("O_i", count)
        time = time_named("T_i", span)
        weight = Quantity("w_i", share, PROPORTION)
        rate = term("Rate", "r_i", k * events / time)
        part = term("Weighted rate", "", weight * rate.result)
        rows.append([events, time, rate, weight, part, term("Variance", "v_i", (k * weight / time) ** 2 * events)])
    example = next((at for at, count in enumerate(population.events) if count), 0)
    terms = work.tabulate("direct", table.stratifier.name, table.labels, rows, example=example)
    total = work.step("Standardised rate", "R", terms.total(4), RATE_STYLE)
    heaviest = max(table.base * w / time for w, time in zip(table.standard.weights, population.time, strict=True))
    return _Direct(total, work.step("Its variance", "V", terms.total(5)), heaviest)


def standardised_rate(table: Populations, level: Level) -> Estimate:
    """Fay and Feuer's (1997) limits, which are the exact Poisson ones when the weights are the group's own."""
    from scipy.special import gammainccinv, gammaincinv

    work = Working()
    half = level.alpha / 2
    rate, variance, heaviest = _direct(work, table, table.groups[0])
    m = work.found("Most that one event adds", "m", "max(k × w_i/T_i)", heaviest)
    if rate.value:
        df = work.step("Degrees of freedom, lower", "f_L", 2 * rate**2 / variance)
        value = 2 * float(gammaincinv(float(df.value) / 2, half))
        low = work.found("Chi-square quantile", "q_L", f"χ^2_{{{written(1 - half)}}}(f_L)", value)
        lower = work.step("Lower limit", "L", rate * low / df, RATE_STYLE)
    else:
        lower = work.found("Lower limit", "L", "", 0)
    df = work.step("Degrees of freedom, upper", "f_U", 2 * (rate + m) ** 2 / (variance + m**2))
    value = 2 * float(gammainccinv(float(df.value) / 2, half))
    high = work.found("Chi-square quantile", "q_U", f"χ^2_{{{written(half)}}}(f_U)", value)
    upper = work.step("Upper limit", "U", (rate + m) * high / df, RATE_STYLE)
    return per_unit(interval(work, rate, lower, upper, null=None), table.base)


def smr(table: Populations, level: Level) -> Estimate:
    work = Working()
    rows: list[Row] = []
    standard = table.standard
    population = table.groups[0]
    counts = [[Quantity("O_i", count)] for count in population.events] or [[]] * len(table.labels)
    for count, span, events, size in zip(counts, population.time, standard.events or (), standard.sizes, strict=True):
        time = time_named("T_i", span)
        own = time_named("D_i", events)
        whole = time_named("N_i", size)
        rows.append([*count, time, own, whole, term("Expected", "E_i", time * own / whole, EXPECTED)])
    terms = work.tabulate(
        "indirect" if population.events else "indirect_from_total", table.stratifier.name, table.labels, rows
    )
    if population.events:
        observed = work.step("Observed events", "O", terms.total(0))
    else:
        observed = work.found("Observed events", "O", "", population.total)
    expected = work.step("Expected events", "E", terms.total(-1), EXPECTED, "expected_events")
    ratio = work.step("Their ratio", "SMR", observed / expected, RATIO)
    low, high = count_limits(work, int(observed.value), level.alpha)
    lower = work.step("Lower limit", "L", low / expected, RATIO)
    upper = work.step("Upper limit", "U", high / expected, RATIO)
    found = interval(work, ratio, lower, upper, null=1)
    return replace(found, extras={"observed_events": observed.value, "expected_events": expected.value})


def rate_ratio(table: Populations, level: Level) -> Estimate:
    work = Working()
    sides: list[tuple[Quantity, Quantity]] = []
    for population, index, name in zip(table.groups, "10", ("exposed", "reference"), strict=True):
        rate, variance, _ = _direct(Working(), table, population)
        own = work.found(f"Standardised rate, {name}", f"R_{index}", "", rate.value)
        sides.append((own, work.found("Its variance", f"V_{index}", "", variance.value)))
    (r1, v1), (r0, v0) = sides
    if not (r1.value or r0.value):
        return Estimate(null=1, reason=Message("rates.no_events"))
    ratio = ratio_step(work, "Standardised rate ratio", "SRR", r1, r0)
    if not (r1.value and r0.value):
        return Estimate(estimate=ratio.value, null=1, items=tuple(work.items), reason=Message("standard.no_limits"))
    return log_interval(work, ratio, work.standard_error("SE", sqrt(v1 / r1**2 + v0 / r0**2)), level.alpha)


STANDARDISED = scope("standardisation")
_HAS_RATES = TableNeed(
    "a standard with events",
    lambda table: isinstance(found := table.input_for(Populations), Populations) and bool(found.standard.events),
    "it needs the standard's own rates",
    "Give each stratum of 'standard' as {events: 900, time: 1000000}",
)
_HAS_WEIGHTS = TableNeed(
    "",
    lambda table: isinstance(found := table.input_for(Populations), Populations) and found.standard.has_weights,
    "it needs the standard's population, not just its rates",
    "Give each stratum of 'standard' as {events: 900, time: 1250000}",
)
_BY_STRATUM = TableNeed(
    "",
    lambda table: isinstance(found := table.input_for(Populations), Populations) and found.has_events_by_stratum,
    "it needs each stratum's events, not just their total",
    "Give each stratum its events, and remove 'observed'.",
)
_SEVERAL = TableNeed("two or more groups", lambda table: table.data.shape[0] > 1, "there is one group", "Remove it.")

# fmt: off
METHODS = group(
    Method("standardised_rate", "measure", "standardised rate", standardised_rate, ("fay1997",),
           (_HAS_WEIGHTS, _BY_STRATUM),
           "gamma interval", estimand=Estimand("standardised_rate", "standardised rate", "other", is_rate=True)),
    Method("smr", "measure", "SMR", smr, ("breslow1987",), (_HAS_RATES,), "exact Poisson interval",
           estimand=Estimand("smr", "SMR", "ratio"), exact=True),
    Method("standardised_rate_ratio", "measure", "standardised rate ratio", rate_ratio, ("breslow1987",),
           (_SEVERAL, _HAS_WEIGHTS, _BY_STRATUM), "log interval",
           estimand=Estimand("standardised_rate_ratio", "standardised rate ratio", "ratio")),
    needs=(STANDARDISED,), takes=Populations, adjusted=True,
)
# fmt: on
