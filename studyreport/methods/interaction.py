"""Woolf's test of interaction: whether the subgroups share one value of the main measure."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.for_strata import METHODS
from studyreport.methods.inverse_variance import Effects, woolf_test
from studyreport.methods.method import Method
from studyreport.methods.rates import RATE_RATIO, Groups, RatesInStrata
from studyreport.methods.results import Estimate, Symmetric, Test
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, ln
from studyreport.working.numbers import Style
from studyreport.working.steps import Row, Working, term


def of_rates(table: RatesInStrata, level: Level) -> Test:
    """A subgroup with no events in one group has 0.5 added to both."""
    parts = table.with_events
    if len(parts) < 2:
        return Test(reason=Message("undefined.one_stratum"))
    rows: list[Row] = []
    ys: list[Quantity] = []
    vs: list[Quantity] = []
    ws: list[Quantity] = []
    for part in parts:
        k = Groups(part)
        added = 0 if all(part.events) else Fraction(1, 2)
        a, c = (Quantity(count.name, count.value + added, Style(digits=15)) for count in (k.a, k.c))
        y = term("Estimate", "y_i", ln(a * k.t0 / (c * k.t1)))
        v = term("Its variance", "v_i", 1 / a + 1 / c)
        w = term("Weight", "w_i", 1 / v.result)
        rows.append([a, k.t1, c, k.t0, y, v, w, term("Weighted estimate", "", w.result * y.result)])
        ys.append(y.result)
        vs.append(v.result)
        ws.append(w.result)
    work = Working()
    terms = work.tabulate("effects_rate_ratio", table.stratifier.name, [part.label for part in parts], rows)
    padded = [part.label for part in parts if not all(part.events)]
    found = Effects(terms, ys, vs, ws, (Message("notes.padded", labels=padded),) if padded else ())
    return woolf_test(work, found, level)


class Estimated(NamedTuple):
    """Each subgroup's own estimate, by its label."""

    name: str
    estimates: dict[str, Estimate]


def of_estimates(parts: Estimated, level: Level) -> Test:
    """A subgroup whose estimate has no standard error is left out."""
    usable = {label: each for label, each in parts.estimates.items() if isinstance(each, Symmetric)}
    if len(usable) < 2:
        return Test(reason=Message("undefined.one_stratum"))
    rows: list[Row] = []
    ys: list[Quantity] = []
    vs: list[Quantity] = []
    ws: list[Quantity] = []
    for each in usable.values():
        y = Quantity("y_i", each.mean.value)
        error = Quantity("SE", each.error.value)
        v = term("Its variance", "v_i", error**2)
        w = term("Weight", "w_i", 1 / v.result)
        rows.append([y, error, v, w, term("Weighted estimate", "", w.result * y)])
        ys.append(y)
        vs.append(v.result)
        ws.append(w.result)
    work = Working()
    terms = work.tabulate("estimates", parts.name, list(usable), rows)
    return woolf_test(work, Effects(terms, ys, vs, ws, ()), level)


def interaction_of(estimand: Estimand) -> Method:
    """A subgroup's test is no part of its table's plan, so those that strata lack need no place in the registry."""
    tests = {method.estimand: method for method in METHODS if method.family == "woolf_homogeneity"}
    if estimand in tests:
        return tests[estimand]
    usual = next(iter(tests.values()))
    own = replace(
        usual, id=f"woolf_homogeneity.{estimand.id}", wording=f"Woolf's test of the {estimand.name}s", estimand=estimand
    )
    if estimand == RATE_RATIO:
        return replace(own, function=of_rates, takes=RatesInStrata)
    return replace(own, function=of_estimates, takes=Estimated)
