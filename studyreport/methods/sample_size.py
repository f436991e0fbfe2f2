"""How large a study must be, and the power of one of a given size. All rest on the normal approximation."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from studyreport.methods.estimands import Estimand
from studyreport.methods.inference import written, z_for_interval
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed, scope
from studyreport.methods.results import Estimate
from studyreport.methods.tails import normal_quantile, normal_tail
from studyreport.study.model import Level, Table
from studyreport.working.expression import Expression, Quantity, sqrt
from studyreport.working.numbers import AS_GIVEN, PROPORTION, QUANTILE, STATISTIC, Style, rounded_up
from studyreport.working.steps import Working

SIZE = Style(digits=4, decimals=1, whole=12)


FEWEST_CLUSTERS = 2
"""In a group. One alone shows nothing of how clusters vary."""


@dataclass(frozen=True, kw_only=True)
class Sampling:
    """How far a plan is from a simple random sample."""

    design_effect: Fraction = Fraction(1)
    cluster_size: Fraction | None = None
    icc: Fraction | None = None
    """With `cluster_size`, it gives the design effect."""

    def inflation(self, work: Working) -> Quantity | None:
        if self.cluster_size is not None and self.icc is not None:
            size, icc = Quantity("c", self.cluster_size, AS_GIVEN), Quantity("ρ", self.icc, AS_GIVEN)
            return work.step("Design effect", "DEFF", 1 + (size - 1) * icc)
        return Quantity("DEFF", self.design_effect, AS_GIVEN) if self.design_effect != 1 else None


@dataclass(frozen=True)
class Comparison(Sampling):
    """Two proportions that a study is to tell apart. It has either `power` or `size`."""

    exposed: Fraction
    reference: Fraction
    ratio: Fraction = Fraction(1)
    """Reference subjects for each exposed one."""
    dropout: Fraction = Fraction(0)
    power: Fraction | None = None
    size: int | None = None
    """The exposed subjects who are recruited."""
    margin: Fraction | None = None
    """Of non-inferiority: the difference at which the exposed would be just too much worse."""

    @property
    def room(self) -> Fraction:
        """How far the assumed difference lies from that of the null hypothesis."""
        return self.exposed - self.reference - (self.margin or 0)


@dataclass(frozen=True)
class Means(Sampling):
    """The same of a difference in means."""

    mean_difference: Fraction
    sd: Fraction
    ratio: Fraction | None = Fraction(1)
    """None for one group, or for the differences within pairs."""
    dropout: Fraction = Fraction(0)
    power: Fraction | None = None
    size: int | None = None
    margin: Fraction | None = None

    @property
    def room(self) -> Fraction:
        return self.mean_difference - (self.margin or 0)

    def remaining(self, size: int) -> Fraction:
        """In the smaller group, after dropout and the design effect, if so many are recruited to the first."""
        return size * (1 - self.dropout) * min(1, self.ratio or 1) / self.design_effect


@dataclass(frozen=True)
class Survey(Sampling):
    proportion: Fraction
    half_width: Fraction
    dropout: Fraction = Fraction(0)
    population: int | None = None


Assumed = Comparison | Means | Survey


class _Terms:
    """What every formula for two groups starts from."""

    def __init__(self, plan: Comparison, level: Level) -> None:
        self.work = work = Working()
        self.p1 = Quantity("p_1", plan.exposed, PROPORTION)
        self.p0 = Quantity("p_0", plan.reference, PROPORTION)
        self.r = r = Quantity("r", int(plan.ratio) if plan.ratio.denominator == 1 else plan.ratio)
        self.mean: Quantity | None = None
        if plan.margin:
            room = abs(self.p1 - self.p0 - Quantity("δ", plan.margin, PROPORTION))
            self.gap = work.step("Distance from the margin", "Δ", room, PROPORTION)
        else:
            self.gap = work.step("Difference to detect", "Δ", abs(self.p1 - self.p0), PROPORTION)
            self.mean = work.step("Overall proportion", "p̄", (self.p1 + r * self.p0) / (1 + r), PROPORTION)
        tail = level.alpha / 2 if level.alternative == "two-sided" else level.alpha
        self.z = work.found("Quantile for alpha", "z_α", f"z_{{{written(tail)}}}", normal_quantile(tail), QUANTILE)

    def of_power(self, power: Fraction | None) -> Quantity:
        assert power
        how = f"z_{{{written(1 - power)}}}"
        value = normal_quantile(float(1 - power))
        return self.work.found("Quantile for the power", "z_β", how, value, QUANTILE)

    def spreads(self) -> tuple[Quantity, Quantity]:
        """At a margin, one serves for both."""
        p1 = self.p1
        p0 = self.p0
        r = self.r
        mean = self.mean
        assumed = sqrt(p1 * (1 - p1) + p0 * (1 - p0) / r)
        if mean is None:
            return (spread := self.work.step("Spread", "s", assumed)), spread
        null = self.work.step("Spread with no effect", "s_0", sqrt((1 + 1 / r) * mean * (1 - mean)))
        return null, self.work.step("Spread with the effect", "s_1", assumed)

    def fleiss(self, power: Fraction | None) -> Expression:
        z = self.of_power(power)
        null, spread = self.spreads()
        return ((self.z * null + z * spread) / self.gap) ** 2


def sized(work: Working, formula: Expression, plan: Assumed, ratio: Quantity | None = None) -> Estimate:
    """`formula` may be a size that was solved for."""
    size = analysed = formula if isinstance(formula, Quantity) else work.step("Size", "n", formula, SIZE)
    work.keep_apart(size, math.floor(size.value))
    if effect := plan.inflation(work):
        size = analysed = work.step("With the design effect", "n_D", effect * size, SIZE)
        work.keep_apart(size, math.floor(size.value))
    if plan.dropout:
        size = work.step("With dropout", "N", analysed / (1 - Quantity("d", plan.dropout, PROPORTION)), SIZE)
        work.keep_apart(size, math.floor(size.value))
    first = work.found("Rounded up", "n_1", "", rounded_up(size.value))
    sizes = [rounded_up(size.value)]
    if ratio:
        sizes.append(rounded_up(Fraction(ratio.value) * sizes[0]))
        if ratio.value * sizes[0] == sizes[1]:
            work.step("The other group", "n_0", ratio * first)
        else:
            work.step("The other group", "", ratio * first, SIZE)
            work.found("Rounded up", "n_0", "", sizes[1])
    extras: dict[str, object] = {"sizes": sizes, "before_dropout": analysed.value}
    if plan.cluster_size:
        shares = [Fraction(1), *([Fraction(ratio.value)] if ratio else [])]
        needed = (rounded_up(share * analysed.value / plan.cluster_size) for share in shares)
        extras["clusters"] = [max(each, FEWEST_CLUSTERS) for each in needed]
    return Estimate(estimate=size.value, is_of_people=True, items=tuple(work.items), extras=extras)


def fleiss(plan: Comparison, level: Level) -> Estimate:
    terms = _Terms(plan, level)
    return sized(terms.work, terms.fleiss(plan.power), plan, terms.r)


def fleiss_corrected(plan: Comparison, level: Level) -> Estimate:
    terms = _Terms(plan, level)
    m = terms.work.step("Uncorrected size", "m", terms.fleiss(plan.power), SIZE)
    r = terms.r
    return sized(terms.work, m / 4 * (1 + sqrt(1 + 2 * (r + 1) / (m * r * terms.gap))) ** 2, plan, r)


def kelsey(plan: Comparison, level: Level) -> Estimate:
    terms = _Terms(plan, level)
    z = terms.of_power(plan.power)
    mean = terms.mean
    assert mean
    r = terms.r
    return sized(terms.work, (terms.z + z) ** 2 * mean * (1 - mean) * (r + 1) / (r * terms.gap**2), plan, r)


def blackwelder(plan: Comparison, level: Level) -> Estimate:
    terms = _Terms(plan, level)
    z = terms.of_power(plan.power)
    return sized(terms.work, ((terms.z + z) * terms.spreads()[1] / terms.gap) ** 2, plan, terms.r)


def effective(work: Working, plan: Comparison | Means, size: Quantity) -> Quantity:
    """The size of a simple random sample that would do as well."""
    effect = plan.inflation(work)
    return work.step("Effective size", "n_E", size / effect, SIZE) if effect else size


def power(plan: Comparison, level: Level) -> Estimate:
    """Fleiss's formula, solved for the power. A significant result in the wrong direction does not count."""
    terms = _Terms(plan, level)
    size = Quantity("n", plan.size or 0)
    work = terms.work
    null, spread = terms.spreads()
    if plan.dropout:
        size = work.step("After dropout", "n", Quantity("N", size.value) * (1 - Quantity("d", plan.dropout)), SIZE)
    size = effective(work, plan, size)
    z = work.step("Quantile for the power", "z_β", (terms.gap * sqrt(size) - terms.z * null) / spread, STATISTIC)
    found = work.found("Power", "1 − β", "P(Z ≤ z_β)", min(normal_tail(-float(z.value)), 1 - 1e-12), PROPORTION)
    sizes = [plan.size, rounded_up(plan.ratio * (plan.size or 0))]
    return Estimate(estimate=found.value, style=PROPORTION, items=tuple(work.items), extras={"sizes": sizes})


def precision(plan: Survey, level: Level) -> Estimate:
    work = Working()
    p = Quantity("p", plan.proportion, PROPORTION)
    h = Quantity("h", plan.half_width, PROPORTION)
    size = z_for_interval(work, level.alpha) ** 2 * p * (1 - p) / h**2
    if plan.population:
        large = work.step("In a large population", "m", size, SIZE)
        size = large / (1 + (large - 1) / Quantity("P", plan.population))
    return sized(work, size, plan)


def with_size(plan: Comparison, size: int) -> Comparison:
    return replace(plan, size=size, power=None)


PLANNING = scope("a study that is being planned")._replace(
    objection="it is for planning; power worked out from a finished study only restates its p-value",
    mend="Read the confidence interval. To plan a study, use 'design: sample-size'.",
)


def having(field: str, key: str, *kinds: type) -> TableNeed:
    def holds(table: Table[Any]) -> bool:
        return any(getattr(table.input_for(kind), field, None) is not None for kind in kinds)

    return TableNeed(key, holds, f"it needs {key!r}", "Remove it.")


SIZE_OF = Estimand("sample_size", "sample size", "other")
_MARGIN = having("margin", "margin", Comparison)
_NO_MARGIN = TableNeed("", lambda table: not _MARGIN.holds(table), "it is not for a margin", "Remove it.")

# fmt: off
METHODS = group(
    *(Method(f"sample_size.{function.__name__}", "measure", "sample size", function, (source,),
             (having("power", "power", Comparison), need), variant, takes=Comparison, estimand=SIZE_OF,
             directional=True)
      for function, source, variant, need in (
          (fleiss, "fleiss2003", "Fleiss's formula", _NO_MARGIN),
          (fleiss_corrected, "fleiss1980", "Fleiss's formula with a continuity correction", _NO_MARGIN),
          (kelsey, "kelsey1996", "Kelsey's formula", _NO_MARGIN),
          (blackwelder, "blackwelder1982", "Blackwelder's formula", _MARGIN))),
    Method("sample_size.precision", "measure", "sample size", precision, ("lwanga1991",),
           (having("half_width", "half_width", Survey),), "the formula for precision", takes=Survey,
           estimand=SIZE_OF),
    Method("power", "measure", "power", power, ("fleiss2003",), (having("size", "n", Comparison, Means),),
           takes=Comparison, estimand=Estimand("power", "power", "other", "%"), directional=True),
    needs=(PLANNING,),
)
# fmt: on
