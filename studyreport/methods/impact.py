"""Measures of impact: the number needed to treat, and attributable and prevented fractions."""

import math
from dataclasses import replace

from studyreport.language.wording import Message
from studyreport.methods.inference import interval, z_for_interval
from studyreport.methods.inputs import Cells, Crosstab
from studyreport.methods.results import Estimate
from studyreport.study.model import Level
from studyreport.working.expression import Expression, Quantity, exp, ln, sqrt
from studyreport.working.numbers import DIFFERENCE, PROPORTION, RATIO, Number, Style
from studyreport.working.steps import Working

_PEOPLE = Style(digits=3)


def number_needed(table: Crosstab, _: Level, difference: Estimate) -> Estimate:
    """1/|RD|. Where the interval of the difference holds 0, this one runs through infinity (Altman 1998)."""
    work = Working()

    def inverse(label: str, name: str, of: str, value: Number) -> Number:
        if not value:
            return work.found(label, name, "", math.inf).value
        return work.step(label, name, 1 / abs(Quantity(of, value, DIFFERENCE)), _PEOPLE).value

    estimate = inverse("Number needed to treat", "NNT", "RD", difference.estimate or 0)
    rises = difference.direction > 0
    kind = "benefit" if rises == bool(table.outcome.favourable) else "harm"
    result = Estimate(estimate=estimate, style=_PEOPLE, reason=difference.reason, extras={"kind": kind})
    if difference.lower is not None and difference.upper is not None:
        limits = [("L_{RD}", difference.lower), ("U_{RD}", difference.upper)]
        far, near = reversed(limits) if rises else limits
        lower = inverse("From the farther limit", "L", *far)
        if difference.excludes_null:
            result = replace(result, lower=lower, upper=inverse("From the nearer limit", "U", *near))
        else:
            opposite = inverse("From the limit past 0", "L_{opposite}", *near)
            result = replace(result, lower=lower, upper=math.inf, extras={"kind": kind, "opposite_lower": opposite})
    return replace(result, items=tuple(work.items), is_told_whole=True)


def fraction_from(work: Working, ratio: Quantity, limits: tuple[Quantity, Quantity] | None, suffix: str) -> Estimate:
    """1 − 1/ratio, the share of events attributable; or, of a ratio under 1, 1 − ratio, the share prevented."""
    prevented = ratio.value < 1

    def step(label: str, name: str, value: Quantity) -> Quantity:
        if value.value == math.inf or not (value.value or prevented):
            return work.found(label, name, "", 1 if value.value and not prevented else -math.inf, DIFFERENCE)
        return work.step(label, name, 1 - value if prevented else (value - 1) / value, DIFFERENCE)

    kind = "prevented" if prevented else "attributable"
    fraction = step(f"{kind.capitalize()} fraction", f"{kind[0].upper()}F_{suffix}", ratio)
    if limits is None:
        result = Estimate(estimate=fraction.value, null=0, style=DIFFERENCE, items=tuple(work.items))
    else:
        first, second = reversed(limits) if prevented else limits
        result = interval(work, fraction, step("Lower limit", "L", first), step("Upper limit", "U", second), null=0)
    return replace(result, extras={"kind": kind})


def exposed_fraction(cells: Cells, _: Level, ratio: Estimate) -> Estimate:
    """From the risk ratio and its limits; in a case-control study of a rare outcome, from the odds ratio."""
    if ratio.estimate is None:
        return Estimate(reason=ratio.reason)
    of_risks = "PR" if cells.frequency == "prevalence" else "RR"
    name = "OR" if cells.by_outcome else of_risks
    limits = None
    if ratio.lower is not None and ratio.upper is not None:
        limits = Quantity(f"L_{{{name}}}", ratio.lower, RATIO), Quantity(f"U_{{{name}}}", ratio.upper, RATIO)
    return replace(fraction_from(Working(), Quantity(name, ratio.estimate, RATIO), limits, "e"), reason=ratio.reason)


def population_fraction(cells: Cells, level: Level) -> Estimate:
    """Levin's (1953) fraction, with delta-method limits for ln(overall risk / reference risk)."""
    work = Working()
    a, b, c, d = cells.a, cells.b, cells.c, cells.d
    if not c.value or (cells.by_outcome and not d.value):
        return Estimate(reason=Message("undefined.zero_cell"))
    variance: Expression
    if cells.by_outcome:
        top = work.step("Unexposed among controls", "u_0", d / cells.m0, PROPORTION)
        bottom = work.step("Unexposed among cases", "u_1", c / cells.m1, PROPORTION)
    else:
        noun = cells.frequency.capitalize()
        top = work.step(f"{noun}, everyone", "p_c", cells.m1 / cells.n, PROPORTION)
        bottom = work.step(f"{noun}, reference", "p_0", c / cells.n0, PROPORTION)
    ratio = work.step("Overall against reference", "Q", top / bottom, Style(digits=4, apart=(1,)))
    if cells.by_outcome:
        variance = a / (c * cells.m1) + b / (d * cells.m0)
    else:
        variance = (b + (1 - 1 / ratio) * (a + d)) / (cells.n * c)
    error = work.standard_error("SE(ln Q)", sqrt(variance))
    z = z_for_interval(work, level.alpha)
    lower = work.step("Its lower limit", "L_Q", exp(ln(ratio) - z * error), ratio.style)
    upper = work.step("Its upper limit", "U_Q", exp(ln(ratio) + z * error), ratio.style)
    return fraction_from(work, ratio, (lower, upper), "p")
