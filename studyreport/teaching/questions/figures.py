"""Figures that a course asks for and that are no method's result: one group's risk, a vaccine's effectiveness."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from studyreport.designs.common.shape import Slips
from studyreport.document.naming import group, tag
from studyreport.document.prose import Prose
from studyreport.labels import slug
from studyreport.language.wording import Message
from studyreport.methods import course, single_group
from studyreport.methods.inputs import Crosstab
from studyreport.methods.method import Method
from studyreport.methods.rates import Rates, RatesInStrata, time_named
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.methods.single_group import RATE_STYLE, Incidence, Share
from studyreport.methods.standardisation import Populations
from studyreport.planner.plan import Plan
from studyreport.study.model import Table, Variable
from studyreport.teaching.answer import Answer
from studyreport.teaching.questions.asking import asking
from studyreport.teaching.questions.numeric import as_a_rate, estimate_answer, together
from studyreport.working.expression import Quantity
from studyreport.working.numbers import RATIO


class Figure(NamedTuple):
    answer: Callable[[Prose, str], Answer]
    """Takes the part that is asked for: "estimate" or "interval"."""
    quantity: str
    """What a student may call its numbers."""
    has_interval: bool = True
    meaning: str = ""
    """What the sentence that interprets it is named for. Only a figure that is one number has one."""
    is_of_exposure: bool = False
    is_one_number: bool = True
    comes_first: bool = False
    """Whether its name stands for it even where a method's result has that name too."""
    is_modelled: bool = False
    """Whether it is read from a fitted model's table."""


_Names = tuple[str, str, str, str]
"""A step's label and symbol, and the symbols of what it divides."""
_SYMBOLS = {"odds_ratio": "OR", "rate_ratio": "IRR"}
_REDUCTIONS = {
    "vaccine_effectiveness": ("Effectiveness", "VE"),
    "relative_risk_reduction": ("Relative reduction", "RRR"),
}
"""Each one's label and symbol in the working."""
_NEEDS_RISKS = ("no_risks", "no_denominators", "not_added_up")
_WITHHELD_BY = {
    **dict.fromkeys(("risk", "odds", "absolute_risk_reduction"), _NEEDS_RISKS),
    "exposure": ("not_added_up",),
}
"""The plan's reasons for withholding a method that rule out a figure too."""


def rows_by_name(exposure: Variable) -> dict[str, int | None]:
    """Each name of a group, and its row; None for everyone."""
    named: dict[str, int | None] = {slug(label): index for index, label in enumerate(exposure.levels)}
    return (
        named | {"reference": exposure.focus, "overall": None} | ({"exposed": 0} if len(exposure.levels) == 2 else {})
    )


def _role(exposure: Variable, row: int | None) -> tuple[str, str]:
    """A group as a step's label calls it, and its subscript."""
    if row is None or len(exposure.levels) > 2:
        return "everyone" if row is None else exposure.levels[row], ""
    return ("reference", "_0") if row else ("exposed", "_1")


def _asked(kind: str, part: str, who: str, variant: str = "") -> Message:
    what = Message(f"questions.figure_{kind}", who=who)
    return Message(
        "questions.figure", what=what, is_interval=part == "interval", variant=variant, is_rate=kind == "rate"
    )


def group_named(exposure: Variable, row: int | None) -> str:
    return "" if row is None else group(exposure, exposure.levels[row])


def _share(
    table: Table[Any],
    asked: Message,
    step: _Names,
    counts: tuple[int, int],
    prose: Prose,
    part: str,
    slips: Slips = (),
) -> Answer:
    x, others = counts
    size = sum(counts)
    if part == "interval" and size:
        wrong = [("wald", single_group.wald(Share(x, size), table.level))]
        return estimate_answer(prose, asked, single_group.wilson(Share(x, size), table.level), "share", wrong, part)
    odds = [("odds_for_share", Estimate(estimate=Fraction(x, others)))] if others else []
    result = course.quotient(*step[:2], Quantity(step[2], x), Quantity(step[3], size))
    return estimate_answer(prose, asked, result, "share", [*slips, *odds])


def _odds(asked: Message, step: _Names, counts: tuple[int, int], prose: Prose) -> Answer:
    result = course.quotient(*step[:2], Quantity(step[2], counts[0]), Quantity(step[3], counts[1]), RATIO)
    slips = [("share_for_odds", Estimate(estimate=Fraction(counts[0], sum(counts) or 1)))]
    return estimate_answer(prose, asked, result, slips=slips)


def _of_group(table: Table[Any], data: Crosstab, kind: str, row: int | None, prose: Prose, part: str) -> Answer:
    first, second = data.column_totals if row is None else data.counts[row]
    role, index = _role(data.exposure, row)
    asked = _asked(kind, part, group_named(data.exposure, row), "Wilson interval")
    with_event, without, size = {"_1": ("a", "b", "n_1"), "_0": ("c", "d", "n_0")}.get(index, ("x", "y", "n"))
    if kind == "odds":
        return _odds(asked, (f"Odds, {role}", f"o{index}", with_event, without), (first, second), prose)
    across = Estimate(estimate=Fraction(first, data.column_totals[0] or 1))
    step = f"{table.design.frequency.capitalize()}, {role}", f"p{index}", with_event, size
    slips = [] if row is None else [("rows_for_columns", across)]
    return _share(table, asked, step, (first, second), prose, part, slips)


def _among(table: Table[Any], data: Crosstab, kind: str, column: int, prose: Prose, part: str) -> Answer:
    """The exposed, among those with the event or those without."""
    counts = (data.counts[0][column], data.counts[1][column])
    role = "controls" if column else "cases"
    what = Message(f"questions.figure_{kind}_among", is_cases=not column)
    asked = Message(
        "questions.figure", what=what, is_interval=part == "interval", variant="Wilson interval", is_rate=False
    )
    if kind == "odds":
        return _odds(asked, (f"Odds of exposure, {role}", f"o_{1 - column}", "ab"[column], "cd"[column]), counts, prose)
    across = [("rows_for_columns", Estimate(estimate=Fraction(counts[0], data.row_totals[0] or 1)))]
    return _share(
        table,
        asked,
        (f"Exposed among {role}", f"e_{1 - column}", "ab"[column], f"m_{1 - column}"),
        counts,
        prose,
        part,
        across,
    )


def _rate(table: Table[Any], data: Rates, row: int | None, prose: Prose, part: str) -> Answer:
    events, time = (data.total, sum(data.time, Fraction(0))) if row is None else (data.events[row], data.time[row])
    base = int(table.data.phrases()["base"])
    role, index = _role(data.exposure, row)
    if part == "interval":
        result = single_group.rate(Incidence(events, time, base), table.level)
    else:
        top = Quantity("k", base) * Quantity("O", events)
        result = course.quotient(f"Rate per {base:,}, {role}", f"R{index}", top, time_named("T", time), RATE_STYLE)
        result = replace(result, estimate=events / time, per=base)
    asked = _asked("rate", part, group_named(data.exposure, row), "exact Poisson interval")
    answer = estimate_answer(prose, asked, result, slips=[("one_unit", Estimate(estimate=events / time))], part=part)
    return as_a_rate(answer, table)


def _stratum_rates(table: Table[Any], data: Populations, prose: Prose, _: str) -> Answer:
    asked = Message("questions.stratum_rates")
    each = {}
    levels = table.data.sides[0].levels
    for level, population in zip(levels, data.groups, strict=True):
        for label, events, time in zip(data.labels, population.events, population.time, strict=True):
            top = Quantity("k", data.base) * Quantity("O_i", events)
            result = replace(
                course.quotient("Rate", "r_i", top, time_named("T_i", time), RATE_STYLE),
                estimate=events / time,
                per=data.base,
            )
            each[f"{level}, {label}" if len(levels) > 1 else label] = estimate_answer(prose, asked, result)
    return as_a_rate(together(prose, asked, each), table)


def _each(kind: str, exposure: Variable, one: Callable[..., Answer], prose: Prose, part: str) -> Answer:
    each = {tag(exposure, label): one(row, prose, part) for row, label in enumerate(exposure.levels)}
    variant = "exact Poisson interval" if kind == "rate" else "Wilson interval"
    return together(prose, _asked(kind, part, prose.plain("questions.every_group"), variant), each)


def _by_group(kind: str, exposure: Variable, one: Callable[..., Answer]) -> dict[str, Figure]:
    has_interval = kind != "odds"
    rows = rows_by_name(exposure).items()
    found = {f"{kind}.{name}": Figure(partial(one, row), kind, has_interval, meaning=kind) for name, row in rows}
    return found | {kind: Figure(partial(_each, kind, exposure, one), kind, has_interval, is_one_number=False)}


def _reduction(table: Table[Any], ratio: Method, name: str, prose: Prose, part: str) -> Answer:
    found = ratio.run(table)
    assert isinstance(found, Estimate) and ratio.estimand
    label, symbol = _REDUCTIONS[name]
    if part == "estimate":
        steps = estimate_answer(prose, Message(""), found).items
        found = replace(found, items=steps, lower=None, upper=None)
    result = course.relative_reduction(label, symbol, _SYMBOLS.get(ratio.estimand.id, "RR"), found)
    what = Message(f"questions.figure_{name}", method=ratio, names_ratio=ratio.adjusted or table.design.by_outcome)
    facts = {"is_interval": part == "interval", "variant": ratio.variant, "is_rate": False}
    slips = [("ratio_for_reduction", found)]
    slips += [("groups_swapped", Estimate(estimate=1 - 1 / found.estimate))] if found.estimate else []
    return estimate_answer(prose, Message("questions.figure", what=what, **facts), result, "share", slips, part)


def _absolute_reduction(data: Crosstab, prose: Prose, _: str) -> Answer:
    result = course.absolute_reduction(data.cells) if all(data.row_totals) else Estimate()
    slips = [("groups_swapped", Estimate(estimate=-(result.estimate or 0)))]
    return estimate_answer(prose, _asked("absolute_reduction", "estimate", ""), result, "share", slips)


def _fraction(table: Table[Any], data: Rates, ratio: Method | None, prose: Prose, part: str) -> Answer:
    """Among the exposed, from `ratio`; without it, in the population."""
    found = ratio.run(table) if ratio else None
    if isinstance(found, Estimate) and part == "estimate":
        found = replace(found, items=estimate_answer(prose, Message(""), found).items, lower=None, upper=None)
    result = course.exposed_fraction(found) if isinstance(found, Estimate) else course.population_fraction(data)
    method = METHODS["attributable_fraction.exposed" if ratio else "attributable_fraction.population"]
    return estimate_answer(prose, asking(part, table, method, result), result, "share", part=part)


def _ratio_of(plan: Plan[Any]) -> Method | None:
    """The ratio that a reduction, or a fraction, is worked from."""
    design = plan.table.design
    if not (plan.lead and plan.data.given):
        return None
    if plan.data.names_groups and not design.is_paired:
        ratios = (each for each in (plan.lead_method, *plan.methods("measure")) if each and each.scale == "ratio")
        if ratio := next(ratios, None):
            return ratio
    return plan.lead_method if design.by_outcome else None


def _of_subjects(table: Table[Any], data: Crosstab) -> dict[str, Figure]:
    found: dict[str, Figure] = {}
    if not table.design.by_outcome:
        for kind in ("risk", "odds"):
            found |= _by_group(kind, data.exposure, partial(_of_group, table, data, kind))
    if not data.is_two_by_two:
        return found
    for kind in ("exposure", "odds"):
        for column, who in enumerate(("cases", "controls")):
            among = partial(_among, table, data, kind, column)
            found[f"{kind}.{who}"] = Figure(among, kind, kind != "odds", meaning=kind, is_of_exposure=True)
    if not table.design.by_outcome:
        name = "absolute_risk_reduction"
        found[name] = Figure(partial(_absolute_reduction, data), name, has_interval=False, meaning=name)
    return found


def _of_rates(table: Table[Any], data: RatesInStrata, ratio: Method | None) -> dict[str, Figure]:
    found = _by_group("rate", data.exposure, partial(_rate, table, data))
    if ratio is None:
        return found
    name = "attributable_fraction"
    found[name] = found[f"{name}.exposed"] = Figure(partial(_fraction, table, data, ratio), name)
    if not (data.strata or table.design.is_trial):
        found[f"{name}.population"] = Figure(partial(_fraction, table, data, None), name, has_interval=False)
    return found


def of_counts(plan: Plan[Any]) -> dict[str, Figure]:
    """Those that this table has, by name."""
    table = plan.table
    found: dict[str, Figure] = {}
    if ratio := _ratio_of(plan):
        for name in _REDUCTIONS:
            found[name] = Figure(partial(_reduction, table, ratio, name), name, meaning="relative_risk_reduction")
    subjects = table.offers(Crosstab)
    if subjects and subjects.shape[1] == 2 and not withheld_figure(plan, "exposure"):
        found |= _of_subjects(table, subjects)
    if (populations := table.offers(Populations)) and populations.has_events_by_stratum:
        found["stratum_rates"] = Figure(
            partial(_stratum_rates, table, populations), "rate", has_interval=False, is_one_number=False
        )
    if rates := table.offers(RatesInStrata):
        found |= _of_rates(table, rates, ratio)
    return found


def withheld_figure(plan: Plan[Any], name: str) -> Message | None:
    """Why the design cannot give a figure of this name, if that is so."""
    wanted = _WITHHELD_BY.get(name.partition(".")[0], ())
    return next((reason for reason in plan.withheld.values() if reason.code in wanted), None)


def withheld_question(plan: Plan[Any], name: str) -> Message:
    kind, _, who = name.partition(".")
    exposure = plan.data.sides[0]
    if kind == "absolute_risk_reduction":
        return _asked("absolute_reduction", "estimate", "")
    who = group_named(exposure, rows_by_name(exposure).get(who)) if who else "each group"
    return _asked("odds" if kind == "odds" else "withheld_risk", "estimate", who)
