"""The figures that describe numbers: a sample's mean, spread and quartiles, and those of a line."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from studyreport.document import amounts
from studyreport.document.naming import group, tag
from studyreport.document.prose import Prose
from studyreport.labels import slug
from studyreport.language.wording import Message
from studyreport.methods import small_samples
from studyreport.methods.per_unit import Points, intercept, share_explained
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.methods.samples import OneSample, Sample, Samples
from studyreport.planner.plan import Plan
from studyreport.study.model import Table, Variable
from studyreport.teaching.answer import Answer, Form
from studyreport.teaching.questions.figures import Figure
from studyreport.teaching.questions.numeric import estimate_answer, together
from studyreport.working.expression import Quantity
from studyreport.working.numbers import AS_GIVEN
from studyreport.working.steps import Item, quantities_of, steps_of

_OF_ANY_SAMPLE = ("n", "mean", "sd", "variance", "cv")
_OF_VALUES = ("median", "q1", "q3", "iqr", "range")
_GIVEN = ("n", "mean", "sd")
"""A typed summary has these as they are."""
_FORMS: dict[str, Form] = {"n": "count", "cv": "share", "r_squared": "share"}
_OF_QUARTILES = ("q1", "q3", "iqr")
_OF_AN_ANALYSIS = {"ss_between": "SS_B", "ss_within": "SS_W", "ms_between": "MS_B", "ms_within": "MS_W"}
"""Each one's symbol in the working."""


def _asked(kind: str, who: str = "", is_of_changes: bool = False) -> Message:
    what = Message("questions.figure_of_sample", name=f"questions.name_{kind}", who=who, is_of_changes=is_of_changes)
    return Message("questions.figure", what=what, is_interval=False, variant="", is_rate=False)


def _by_any_rule(answer: Answer, kind: str, sample: Sample) -> Answer:
    """Books and programs place a quartile in different ways, and each is right."""
    numbers = [float(each) for each in small_samples.by_other_rules(kind, sample)]
    (value,) = answer.values
    span = min(*numbers, value.accepted[0]), max(*numbers, value.accepted[1])
    return replace(
        answer, values=(value._replace(accepted=span),), explanation=(*answer.explanation, Message("answers.quartiles"))
    )


def _of_sample(kind: str, one: OneSample, who: str, prose: Prose, _: str) -> Answer:
    result = small_samples.FIGURES[kind](one)
    asked = _asked(kind, who, one.symbol == "d")
    slips = small_samples.slips_of(kind, one)
    answer = replace(estimate_answer(prose, asked, result, _FORMS.get(kind, "number"), slips), items=result.items)
    if kind in _OF_VALUES:
        values = tuple(value._replace(places=one.units.decimals) for value in answer.values)
        ordered = [amounts.number(value, AS_GIVEN) for value in small_samples.in_order(one.sample)]
        answer = replace(answer, values=values, explanation=(Message("answers.in_order", who=who, values=ordered),))
    if one.sample.is_typed and kind in _GIVEN:
        return replace(answer, values=tuple(value._replace(is_worked=False) for value in answer.values))
    return _by_any_rule(answer, kind, one.sample) if kind in _OF_QUARTILES else answer


def _kinds(sample: Sample) -> tuple[str, ...]:
    return _OF_ANY_SAMPLE + (_OF_VALUES if sample.values else ())


def _figure(answer: Callable[[Prose, str], Answer], kind: str, is_one_number: bool = True) -> Figure:
    return Figure(answer, kind, has_interval=False, comes_first=True, is_one_number=is_one_number)


def _of_each(kind: str, exposure: Variable, each: list[Callable[..., Answer]], prose: Prose, part: str) -> Answer:
    answers = {tag(exposure, label): one(prose, part) for label, one in zip(exposure.levels, each, strict=True)}
    whole = together(prose, _asked(kind, prose.plain("questions.every_group")), answers)
    return replace(
        whole,
        explanation=tuple({prose.plain(said): said for one in answers.values() for said in one.explanation}.values()),
    )


def _by_group(groups: Samples) -> dict[str, Figure]:
    exposure = groups.exposure
    found: dict[str, Figure] = {}
    for kind in _kinds(groups.samples[0]):
        each: list[Callable[..., Answer]] = [
            partial(_of_sample, kind, OneSample(sample, groups.units), group(exposure, label))
            for label, sample in zip(exposure.levels, groups.samples, strict=True)
        ]
        rows = {slug(label): row for row, label in enumerate(exposure.levels)} | {"reference": exposure.focus}
        rows |= {"exposed": 0} if len(each) == 2 else {}
        found |= {f"{kind}.{name}": _figure(each[row], kind) for name, row in rows.items()}
        if kind != "n":
            found[kind] = _figure(partial(_of_each, kind, exposure, each), kind, is_one_number=False)
    return found


def _worked_out(kind: str, result: Callable[[], Estimate], prose: Prose, _: str) -> Answer:
    what = Message(f"questions.name_{kind}")
    asked = Message("questions.figure", what=what, is_interval=False, variant="", is_rate=False)
    return estimate_answer(prose, asked, result(), _FORMS.get(kind, "number"))


def _end(items: Sequence[Item], wanted: Quantity) -> int:
    """The place after the first item that gives it."""
    gives = ((step.result.value for step in steps_of([item], most_rows=1000)) for item in items)
    return next(at for at, values in enumerate(gives, 1) if wanted.value in values)


def _step_named(table: Table[Any], method: str, symbol: str) -> Estimate:
    items = METHODS[method].run(table).items
    found = next((each for each in quantities_of(items) if each.name == symbol), None)
    return Estimate(estimate=found.value, style=found.style, items=items[: _end(items, found)]) if found else Estimate()


def of_numbers(plan: Plan[Any]) -> dict[str, Figure]:
    table = plan.table
    found: dict[str, Figure] = {}
    results: dict[str, Callable[[], Estimate]] = {}
    if one := table.offers(OneSample):
        kinds = (kind for kind in _kinds(one.sample) if kind != "n")
        found = {kind: _figure(partial(_of_sample, kind, one, ""), kind) for kind in kinds}
    elif groups := table.offers(Samples):
        found = _by_group(groups)
        results = {kind: partial(_step_named, table, "anova", symbol) for kind, symbol in _OF_AN_ANALYSIS.items()}
        if len(groups.samples) == 2:
            results["pooled_sd"] = partial(_step_named, table, "student", "s_p")
    elif (points := table.offers(Points)) and table.design.outcome_is == "number":
        results = {"intercept": partial(intercept, points), "r_squared": partial(share_explained, points)}
    return found | {kind: _figure(partial(_worked_out, kind, result), kind) for kind, result in results.items()}
