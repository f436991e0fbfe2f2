"""Whether a wrong answer follows rightly from the student's own earlier ones."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from studyreport.designs.common.tables import CountsTable
from studyreport.designs.registry import analyse_briefly
from studyreport.methods.results import Test
from studyreport.study import limits
from studyreport.teaching.answer import Answer, Option, Value
from studyreport.teaching.marking.judging import Verdict
from studyreport.teaching.precision import fitted
from studyreport.teaching.questions.answering import answer_for
from studyreport.teaching.questions.by_hand import for_the_key
from studyreport.teaching.solved import Part, Solved
from studyreport.teaching.tolerance import Drift

Earlier = Sequence[tuple[Part, Verdict]]


def _own_numbers(earlier: Earlier) -> Iterator[tuple[float, float]]:
    """Each true value that the student got wrong, and what they have for it."""
    for part, verdict in earlier:
        for value, number in zip(part.answer.values, verdict.numbers, strict=False):
            if value.form != "count" and math.isfinite(number) and not value.holds(number):
                yield from ((value.number, number), (value.number / value.per, number / value.per))


def _with_their_df(test: Test | None, earlier: Earlier) -> Test | None:
    """The test on the degrees of freedom that the student gave for it, if those are others."""
    if test is None or test.distribution not in ("chi-square", "t"):
        return None
    for part, verdict in reversed(earlier):
        if part.answer.names.quantity == ("df",) and [value.number for value in part.answer.values] == [test.df]:
            df = verdict.numbers[0] if verdict.numbers else 0
            if 1 <= df <= limits.COUNT and df % 1 == 0 and df != test.df:
                return replace(test, df=int(df))
    return None


def _redone(part: Part, answer: Answer, own: Sequence[tuple[float, float]]) -> Answer:
    """The same steps, with the student's numbers in place of the true ones."""
    drift = Drift(answer.items, own)
    values: list[Value] = []
    for value in answer.values:
        low, high = drift.p_span(answer.test) if answer.test else drift.span(value.number, value.per)
        is_fit = math.isfinite(low + high) and value.form != "count"
        moved = value._replace(number=(low + high) / 2, accepted=(low, high))
        values.append(fitted(moved, part.question) if is_fit else value)
    return replace(answer, values=tuple(values), slips=())


def _decided(solved: Solved, answer: Answer, own: Sequence[tuple[float, float]]) -> Iterator[Answer]:
    """Another decision or bracket, if the student's own p-value, statistic or degrees of freedom lead to it."""
    test = answer.test
    choices = answer.choices
    assert test and choices and solved.analysis
    level = solved.analysis.table.test_level
    ps = [given for true, given in own if true == test.p]
    ps = ps or list(Drift(test.items, own).p_span(test))

    def fits(option: Option, p: float) -> bool:
        return option.bracket[0] < p <= option.bracket[1] if option.bracket else option.rejects == (p <= level)

    for theirs in (one for one in choices.options if not one.is_right and any(fits(one, p) for p in ps)):
        options = tuple(option._replace(is_right=option is theirs, is_close=False) for option in choices.options)
        yield replace(answer, choices=choices._replace(options=options))


def _of_their_table(solved: Solved, part: Part, earlier: Earlier) -> Iterator[Answer]:
    """The answer for the table that the student built, if that is a table and can be asked the same."""
    built = [verdict.numbers for one, verdict in earlier if one.question.topic == "table" and verdict.share < 1]
    if not (built and built[-1] and solved.analysis and isinstance(data := solved.analysis.data, CountsTable)):
        return
    if not all(0 <= number <= limits.COUNT and number % 1 == 0 for number in built[-1]):
        return
    cells = map(int, built[-1])
    theirs = data.with_layers([tuple(tuple(next(cells) for _ in row) for row in layer) for layer in data.layers])
    if not (theirs.varies and all(theirs.row_totals) and all(theirs.column_totals)):
        return
    methods = solved.problem.methods
    analysis = for_the_key(analyse_briefly(solved.analysis.table.of(theirs), methods), methods)
    if part.question.topic != "own" and (
        answer := answer_for(solved.scene.about(analysis), part.question, part.answer)
    ):
        yield answer


def _reworked(solved: Solved, part: Part, answer: Answer, own: Sequence[tuple[float, float]]) -> Iterator[Answer]:
    if answer.values:
        yield _redone(part, answer, own)
    elif answer.test and answer.choices:
        yield from _decided(solved, answer, own)


def answers_that_follow(solved: Solved, part: Part, earlier: Earlier) -> Iterator[Answer]:
    """What the part comes to, given the mistakes in these earlier parts."""
    own = list(_own_numbers(earlier))
    if own:
        yield from _reworked(solved, part, part.answer, own)
    if test := _with_their_df(part.answer.test, earlier):
        yield from _reworked(solved, part, replace(part.answer, test=test), own)
    yield from _of_their_table(solved, part, earlier)
