"""Answers that are numbers."""

from collections.abc import Sequence

from studyreport.analysis.model import TableAnalysis
from studyreport.document.prose import Prose
from studyreport.methods.cells import cell_labels
from studyreport.methods.chi_square import expected_terms
from studyreport.methods.one_way import goodness_of_fit
from studyreport.methods.results import Estimate, Result, Test
from studyreport.problems.answer import Answer, Slip, Value
from studyreport.problems.model import Question
from studyreport.problems.slips import slips
from studyreport.problems.tolerance import Drift
from studyreport.report.names import names_in
from studyreport.wording import Message
from studyreport.working.numbers import Number
from studyreport.working.steps import Item, Step, Terms


def _parts(result: Result, part: str) -> tuple[str, ...]:
    if part == "interval":
        return "lower", "upper"
    return (
        part
        or (
            "estimate"
            if isinstance(result, Estimate)
            else "p"
            if getattr(result, "statistic", None) is None
            else "statistic"
        ),
    )


def _numbers(result: Result, parts: Sequence[str]) -> list[Number] | None:
    numbers = [getattr(result, part, None) for part in parts]
    return None if None in numbers else [number for number in numbers if number is not None]


def _up_to(items: Sequence[Item], value: Number, last: bool = False) -> tuple[Item, ...]:
    """The working as far as the step that gives this value."""
    ends = [index for index, item in enumerate(items) if isinstance(item, Step) and item.result.value == value]
    return tuple(items[: ends[-1 if last else 0] + 1] if ends else items)


def result_answer(prose: Prose, analysis: TableAnalysis, question: Question) -> Answer:
    method, part = names_in(analysis.plan)[question.name]
    assert method
    result = analysis.results[method.id]
    parts = _parts(result, part)
    # A question about "the statistic" must not name the test, which may be the answer to another.
    facts = {"method": method, "named": question.name not in ("statistic", "df", "p"), "table": analysis.table}
    kind = "interval" if len(parts) > 1 else parts[0]
    asked = Message(f"questions.{kind}", **facts)
    if (numbers := _numbers(result, parts)) is None:
        return Answer(asked, prose.text(result.reason or "labels.not_estimable"), items=result.items)
    drift, is_p = Drift(result.items), parts == ("p",)
    values = tuple(
        Value(
            prose.plain(f"answers.{name}_label") if len(parts) > 1 else "",
            float(number),
            drift.p_tolerance(result) if is_p and isinstance(result, Test) else drift.tolerance(number),
            is_p,
        )
        for name, number in zip(parts, numbers, strict=True)
    )
    wrong = ((cause, _numbers(other, parts)) for cause, other in slips(analysis.table, method, result))
    items = result.items if kind in ("interval", "p") else _up_to(result.items, numbers[0], last=kind != "estimate")
    return Answer(
        asked,
        prose.text(f"answers.{kind}", result=result, method=method),
        values,
        slips=tuple(Slip(cause, tuple(map(float, found))) for cause, found in wrong if found),
        items=items[-1:] if kind == "df" else items,
        explanation=result.notes if kind in ("interval", "p") else (),
        lines={"df": 2, "p": 3, "estimate": 4}.get(kind, 7),
    )


def expected_counts(prose: Prose, analysis: TableAnalysis, _: Question) -> Answer:
    table = analysis.table
    terms = goodness_of_fit(table).items[0] if table.layout == "one_way" else expected_terms(table)
    assert isinstance(terms, Terms)
    terms = Terms(
        "expected" if terms.caption == "expected" else "expected_fit",
        terms.heading,
        terms.labels,
        tuple(row[:2] for row in terms.rows),
        spelled=True,
    )
    counts = [row[1].result.value for row in terms.rows if isinstance(row[1], Step)]
    labels, drift = table.outcome.levels if table.layout == "one_way" else cell_labels(table.occupied), Drift([terms])
    values = tuple(
        Value(label, float(n), max(0.051, drift.tolerance(n))) for label, n in zip(labels, counts, strict=True)
    )
    columns = len(labels) if table.layout == "one_way" else table.occupied.shape[1]
    short = prose.text(
        "answers.expected_counts", rows=[counts[at : at + columns] for at in range(0, len(counts), columns)]
    )
    return Answer(
        Message("questions.expected_counts"), short, values, columns, items=(terms,), lines=3 + min(6, len(counts) // 2)
    )


def critical_value(prose: Prose, analysis: TableAnalysis, _: Question) -> Answer:
    test = analysis.primary_test
    assert test
    if test.critical is None:
        return Answer(Message("questions.critical_value"), prose.text(test.reason or "labels.not_estimable"))
    value = Value("", test.critical, Drift(()).tolerance(test.critical))
    steps = [item for item in test.items if isinstance(item, Step) and item.result.value == test.critical]
    return Answer(
        Message("questions.critical_value"),
        prose.text("answers.critical_value", test=test),
        (value,),
        items=tuple(steps),
        lines=2,
    )


def stratum_estimates(prose: Prose, analysis: TableAnalysis, _: Question) -> Answer:
    parts = [(part.table.title, part.lead) for part in analysis.strata if part.lead and part.lead.estimate is not None]
    method = next(found for part in analysis.strata if (found := part.plan.primary("measure")))
    values, items = [], list[Item]()
    for label, result in parts:
        estimate = result.estimate or 0
        values.append(Value(label, float(estimate), Drift(result.items).tolerance(estimate)))
        steps = (step for step in _up_to(result.items, estimate) if isinstance(step, Step))
        items += [Step(f"{label}: {step.label.lower()}", step.result, step.source, step.solved) for step in steps]
    short = prose.text("answers.strata", entries=parts)
    return Answer(
        Message("questions.strata", method=method),
        short,
        tuple(values),
        items=tuple(items),
        lines=min(12, 2 + 2 * len(parts)),
    )
