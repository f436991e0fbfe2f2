"""Answers that are a method's numbers."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import get_args

from markupsafe import Markup

from studyreport.designs.common.contrasts import level_of
from studyreport.designs.common.shape import ALSO_RIGHT, Slips
from studyreport.designs.registry import plan_of, shape_of
from studyreport.document import amounts
from studyreport.document.prose import Prose
from studyreport.language.wording import Message, plain_text
from studyreport.methods.estimands import FRACTION, NUMBER_NEEDED
from studyreport.methods.method import Method
from studyreport.methods.results import AtTimes, Estimate, Result, Test
from studyreport.methods.tabled import as_tabled, critical_at, family_of, row_of
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.running import run_plan
from studyreport.study.model import Data, Table
from studyreport.teaching.answer import Answer, Form, Names, Range, Value, WrongAnswer
from studyreport.teaching.model import Question
from studyreport.teaching.questions.asking import RANK_SUMS, asking, changes_sign, is_per_time
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.key_steps import for_a_sheet, for_degrees, headed, needed, scaled_up, up_to
from studyreport.teaching.questions.measured import places_of, steps_to_three_digits, to_three_digits, with_a_table
from studyreport.teaching.questions.naming import quantity_of
from studyreport.teaching.tolerance import Drift
from studyreport.working.expression import Quantity
from studyreport.working.numbers import PROPORTION, Number
from studyreport.working.steps import Role, Step

_LIMITS = ("interval", "lower", "upper")
UNNAMED = ("statistic", "df", "p")
STEPS: tuple[str, ...] = tuple(filter(None, get_args(Role)))
"""The steps of a method that can be asked for by themselves."""
_OF_AN_ERROR = ("sd_for_se", "pairing_ignored", "clusters_ignored")
"""The slips that are made in a standard error."""
_OF_A_TABLE = ("z_for_t", "z_for_large_t", "wrong_df")
"""Those that are made in looking up a critical value."""
_SHARES: tuple[Role, ...] = ("observed_agreement", "chance_agreement")


def _parts(result: Result, part: str) -> tuple[str, ...]:
    if part == "interval":
        return "lower", "upper"
    if part == "df" and isinstance(result, Test) and result.df2:
        return "df", "df2"
    if part or isinstance(result, Estimate):
        return (part or "estimate",)
    has_statistic = isinstance(result, Test) and result.statistic is not None
    return ("statistic" if has_statistic else "p",)


def _numbers(result: Result, parts: Sequence[str]) -> list[Number] | None:
    numbers = [getattr(result, part, None) for part in parts]
    shown = result.as_shown if isinstance(result, Estimate) else lambda value: value
    return None if None in numbers else [shown(number) for number in numbers if number is not None]


def _of_degrees(number: float) -> tuple[Form, Range]:
    """Welch's are no whole number, and books round them either way."""
    return ("number", (math.floor(number), math.ceil(number))) if number % 1 else ("count", (number, number))


def estimate_answer(
    prose: Prose, asked: Message, result: Result, form: Form = "number", slips: Slips = (), part: str = "estimate"
) -> Answer:
    """One part of a result, or its interval."""
    parts = _parts(result, part)
    kind = "interval" if part == "interval" else parts[0]
    per = result.per if isinstance(result, Estimate) else 1
    if (numbers := _numbers(result, parts)) is None:
        return Answer(asked, prose.text(result.reason or "labels.not_estimable"), items=result.items)
    drift = Drift(result.items)
    values = []
    test = result if isinstance(result, Test) and kind == "p" else None
    for name, number in zip(parts, numbers, strict=True):
        span = drift.p_span(test) if test else drift.span(per * getattr(result, name), per)
        own: Form = "p" if test else form
        if kind == "df":
            own, span = _of_degrees(float(number))
        label = prose.plain(f"answers.{name}_label") if len(parts) > 1 else ""
        values.append(Value(label, float(number), span, own, per, places=places_of(result)))
    wrong = [(cause, _numbers(other, parts)) for cause, other in slips]
    others = [found for cause, found in wrong if found and cause == ALSO_RIGHT]
    for at, value in enumerate(values):
        ends = [*value.accepted, *(float(other[at]) for other in others)]
        values[at] = value._replace(accepted=(min(ends), max(ends)))
    is_whole = kind in ("interval", "p") or (isinstance(result, Estimate) and result.is_of_people)
    last = [numbers[0], getattr(result, parts[0])]
    items = result.items if is_whole or len(parts) > 1 else up_to(result.items, last, last=kind != "estimate")
    items = needed(items) if kind == "estimate" and not is_whole else items
    items += scaled_up(items, result, parts) if isinstance(result, Estimate) and per > 1 else ()
    return Answer(
        asked,
        prose.text(f"answers.{kind}", result=to_three_digits(result)),
        tuple(values),
        slips=tuple(
            WrongAnswer(cause, tuple(map(float, found))) for cause, found in wrong if found and cause != ALSO_RIGHT
        ),
        items=for_degrees(items, numbers) if kind == "df" else tuple(steps_to_three_digits(items)),
        explanation=(
            *(result.notes if kind in ("interval", "p") else ()),
            *([Message("answers.other_ways")] if others else []),
        ),
        lines={"df": 2, "p": 3, "estimate": 4}.get(kind, 7),
        is_interval=kind == "interval",
        test=test,
        names=Names(unit=(result.measured_in or "") if isinstance(result, Estimate) else ""),
    )


def _at_its_time(result: Result, landmark: int | None) -> Result:
    """Of a curve, the life table and then its height at one time."""
    if not isinstance(result, AtTimes):
        return result
    found = result.estimates[landmark or 0]
    return replace(found, items=result.items + found.items, style=PROPORTION)


def _with_basis(analysis: TableAnalysis[Data], method: Method, part: str) -> Result:
    """After the working of the result that it builds on, which the student must do and may round too."""
    plan = analysis.plan
    result = analysis.results[method.id]
    if first := shape_of(plan.table).teaching.groundwork(plan.table, method):
        return replace(result, items=(*first, *result.items))
    bases = (plan.lead_method if family == "lead" else plan.first_of(family) for family in method.builds_on)
    if (basis := next(filter(None, bases), None)) is None or not isinstance(
        found := analysis.results[basis.id], Estimate
    ):
        return result
    needs_limits = part not in ("", "estimate") or isinstance(result, Test)
    return replace(result, items=(found.items if needs_limits else up_to(found.items, [found.estimate])) + result.items)


def result_answer(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    name = names_of(analysis.plan)[question.name]
    method, part, *_ = name
    assert method
    result = _at_its_time(_with_basis(analysis, method, part), name.landmark)
    result = replace(result, items=for_a_sheet(result.items))
    if isinstance(result, Estimate):
        result = replace(result, is_told_whole=False)
    kind = part if part == "interval" else _parts(result, part)[0]
    # A question about "the statistic" must not name the test, if that is the answer to another.
    asked = asking(kind, analysis.table, method, result, named=question.name not in UNNAMED or not question.is_blind)
    is_of_people = method.estimand == NUMBER_NEEDED or (isinstance(result, Estimate) and result.is_of_people)
    is_share = method.unit or method.id == "change_in_estimate"
    form: Form = "share" if is_share else "number"
    if is_of_people:
        form = "people"
    slips = ((cause, _at_its_time(other, name.landmark)) for cause, other in _slips(analysis.table, method, result))
    answer = estimate_answer(prose, asked, result, form, slips, part)
    answer = replace(answer, names=answer.names._replace(quantity=quantity_of(method, result, kind)))
    if kind in _LIMITS and not method.is_simultaneous:
        answer = with_a_table(answer, result, analysis.table.alpha)
    if kind == "statistic" and method.id in RANK_SUMS and answer.values:
        values = tuple(value._replace(form="count") for value in answer.values)
        return replace(answer, values=values, short=prose.text("answers.rank_sum", number=values[0].number), slips=())
    if method.estimand == NUMBER_NEEDED and kind == "estimate" and answer.values:
        answer = _in_people(prose, answer)
    return as_a_rate(answer, analysis.table, method.is_rate) if method.is_rate or is_per_time(method) else answer


def _in_people(prose: Prose, answer: Answer) -> Answer:
    number = answer.values[0].number
    if not number < 1e15 or (whole := amounts.people(number)) == plain_text(answer.short):
        return answer
    short = prose.text("answers.people", number=plain_text(answer.short), whole=whole)
    return replace(answer, short=short, slips=(*answer.slips, WrongAnswer("rounded_down", (float(int(number)),))))


def as_a_rate(answer: Answer, table: Table[Data], is_per_base: bool = True) -> Answer:
    unit = str(table.data.phrases().get("time_units", ""))
    values = tuple(value._replace(time_unit=unit) for value in answer.values)
    return replace(answer, values=values, unit=Message("questions.unit", is_rate=is_per_base))


def step_of(result: Result, topic: str) -> Quantity | None:
    steps = [item.result for item in result.items if isinstance(item, Step) and item.role == topic]
    return steps[-1] if steps else None


def step_answer(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    if (name := names_of(analysis.plan).get(question.name)) is None or name.method is None:
        return group_answers(prose, analysis, question, step_answer)
    result = _at_its_time(analysis.results[name.method.id], name.landmark)
    assert isinstance(result, Estimate)
    result = replace(result, items=for_a_sheet(result.items))
    step = step_of(result, question.topic)
    measure = asking("lower", analysis.table, name.method, result).facts["measure"]
    found = Estimate(estimate=step.value, style=step.style, items=result.items) if step else Estimate()
    asked = Message(f"questions.{question.topic}", measure=measure, method=name.method, on_log=result.null == 1)
    is_share = name.method.unit or question.topic in _SHARES
    others = shape_of(analysis.table).teaching.slips(analysis.table, name.method)
    steps = ((cause, step_of(other, question.topic)) for cause, other in others if cause in _OF_AN_ERROR)
    slips = [(cause, Estimate(estimate=other.value)) for cause, other in steps if other and step]
    answer = estimate_answer(prose, asked, found, "share" if is_share else "number", slips)
    return replace(answer, names=Names((question.topic,), unit=result.measured_in or ""))


def together(prose: Prose, asked: Message, each: Mapping[str, Answer]) -> Answer:
    """The same question, answered for each group or stratum."""
    first = next(iter(each.values()))
    values = [
        v._replace(label=", ".join(filter(None, [label, v.label]))) for label, a in each.items() for v in a.values
    ]
    by_cause = [{slip.cause: slip.numbers for slip in answer.slips} for answer in each.values()]
    causes = [cause for cause in by_cause[0] if all(cause in own for own in by_cause)]
    short = [
        Message("answers.stratum", label=label, text=plain_text(answer.short).removesuffix("."))
        for label, answer in each.items()
    ]
    return Answer(
        asked,
        prose.text("answers.strata", parts=short),
        tuple(values),
        slips=tuple(WrongAnswer(cause, sum((own[cause] for own in by_cause), ())) for cause in causes),
        items=tuple(headed(label, item) for label, answer in each.items() for item in answer.items),
        lines=min(14, 2 + (first.lines - 2) * len(each)),
        unit=first.unit,
        lacks=tuple(label for label, answer in each.items() if not answer.values),
        names=first.names,
    )


def group_answers(
    prose: Prose, analysis: TableAnalysis[Data], question: Question, one: Callable[..., Answer] = result_answer
) -> Answer:
    each = {level_of(part): one(prose.about(part.table), part, question) for part in analysis.groups}
    return together(prose, Message("questions.each_group", question=next(iter(each.values())).question), each)


def contrast_answers(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    """A measure, of each level against the reference."""
    plans = (plan for plan in plan_of(analysis.table).contrasts if question.name in names_of(plan))
    parts = [run_plan(plan.trimmed(list(filter(None, [names_of(plan)[question.name].method])))) for plan in plans]
    each = {level_of(part): result_answer(prose.about(part.table), part, question) for part in parts}
    method, piece, *_ = names_of(parts[0].plan)[question.name]
    assert method
    facts = {"method": method, "part": piece or "estimate", "per_time": is_per_time(method)}
    return together(prose, Message("questions.contrasts", **facts), each)


def stratum_estimates(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    parts = [part for part in analysis.strata if part.lead and part.lead.estimate is not None]
    method = next(found for part in analysis.strata if (found := part.plan.lead_method))
    asked = Message("questions.strata", method=method, per_time=is_per_time(method))
    each = {}
    for part in parts:
        assert part.lead and part.plan.lead_method
        slips = _slips(part.table, part.plan.lead_method, part.lead, of_design=False)
        each[part.table.title] = estimate_answer(prose, asked, part.lead, "share" if method.unit else "number", slips)
    if not each:
        return Answer(asked, prose.text("labels.not_estimable"))
    return replace(together(prose, asked, each), names=Names(quantity_of(method, Estimate(), "estimate")))


def expected_counts(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    expected = shape_of(analysis.table).teaching.expected
    assert expected
    terms, columns = expected(analysis.data)
    counts = [(row[1].result if isinstance(row[1], Step) else row[1]).value for row in terms.rows]
    drift = Drift([terms])
    values = []
    for label, count in zip(terms.labels, map(float, counts), strict=True):
        # Books give them to one decimal place, however small.
        ends = (*drift.span(count), round(count - 1e-9, 1), round(count + 1e-9, 1))
        values.append(Value(label, count, (min(ends), max(ends))))
    rows = [counts[at : at + columns] for at in range(0, len(counts), columns)]
    written = [Markup(", ").join(amounts.number(count, "expected") for count in row) for row in rows]
    short = prose.text("answers.expected_counts", rows=rows, counts=written)
    lines = 3 + min(6, len(counts) // 2)
    return Answer(Message("questions.expected_counts"), short, tuple(values), columns, items=(terms,), lines=lines)


def critical_value(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    test = analysis.primary_test
    assert test
    asked = Message("questions.critical_value", two_tails=test.has_two_tails)
    if test.critical is None:
        return Answer(asked, prose.text(test.reason or "labels.not_estimable"))
    ends = Drift(()).span(test.critical)
    if row_of(test) % 1:
        tabled = math.copysign(critical_at(as_tabled(test), analysis.table.alpha * test.share), test.critical)
        ends = min(ends[0], tabled), max(ends[1], tabled)
    value = Value("", test.critical, ends)
    steps = [item for item in test.items if isinstance(item, Step) and item.result.value == test.critical]
    method = analysis.plan.primary("test")
    assert method
    others = shape_of(analysis.table).teaching.slips(analysis.table, method)
    criticals = ((cause, other.critical) for cause, other in others if isinstance(other, Test) and cause in _OF_A_TABLE)
    slips = tuple(WrongAnswer(cause, (critical,)) for cause, critical in criticals if critical is not None)
    short = prose.text("answers.critical_value", test=test)
    looks_up = test if family_of(test) else None
    return Answer(asked, short, (value,), slips=slips, items=tuple(steps), lines=2, looks_up=looks_up)


def _slips(table: Table[Data], method: Method, result: Result, of_design: bool = True) -> Slips:
    """The mistakes that any ratio or difference invites, then those of the design."""
    if isinstance(result, Estimate) and result.estimate is not None and table.data.shape[0] > 1:
        values = [None if value is None else float(value) for value in (result.estimate, result.lower, result.upper)]
        if result.null == 1:
            estimate, upper, lower = (1 / value if value else None for value in values)
            yield "groups_swapped", replace(result, estimate=estimate, lower=lower, upper=upper)
            _, lower, upper = (math.log(value) if value else None for value in values)
            yield "log_scale", replace(result, estimate=None, lower=lower, upper=upper)
        elif result.null == 0 and method.estimand != FRACTION:
            estimate, upper, lower = (None if value is None else -value for value in values)
            yield "groups_swapped", replace(result, estimate=estimate, lower=lower, upper=upper)
    if isinstance(result, Test) and result.statistic and changes_sign(table, result):
        yield "groups_swapped", Test(statistic=-result.statistic)
    if of_design:
        yield from shape_of(table).teaching.slips(table, method)
