"""One question's answer in one version, with the ranges to accept and the slips that can be told from it."""

import math
from collections.abc import Sequence
from dataclasses import replace

from studyreport.language.wording import Message
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data
from studyreport.teaching.answer import Answer, Value, WrongAnswer
from studyreport.teaching.model import Question
from studyreport.teaching.precision import TINY_P, at_precision, finer_precision, fitted, slip_range
from studyreport.teaching.questions import numeric
from studyreport.teaching.questions.answers import TOPICS
from studyreport.teaching.questions.asks import OF_A_TEST
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.catalogue import figures_of
from studyreport.teaching.questions.formulas import names_in_formula
from studyreport.teaching.questions.live import name_meant, objection_to
from studyreport.teaching.questions.naming import names_for
from studyreport.teaching.questions.own import own_answer
from studyreport.teaching.questions.scene import Scene

_MAY_CHANGE_NOTHING = ("rounded_down", "one_unit", "wald", "pairing_ignored", "clusters_ignored", "without_correction")
"""There may be nothing to round or to multiply by; and some slips change an interval, but never its estimate."""
_HARMLESS = ("z_for_large_t", "other_log_rank", "wrong_df")
"""Many courses allow these, and a table's next row may hardly differ. So it does no harm if they earn the marks."""
_OF_ANY_TABLE = ("expected_counts", "probability", "table_probability", "decision", "conditions", "strata")


def _as_written(number: float, value: Value, question: Question) -> float:
    if value.places is not None and question.precision:
        return at_precision(number, question.precision)
    return float(f"{number:.3g}")


def _is_accepted(slip: WrongAnswer, values: Sequence[Value], question: Question) -> bool:
    pairs = zip(values, slip.numbers, strict=True)
    return all(value.holds(number) or value.holds(_as_written(number, value, question)) for value, number in pairs)


def _is_no_slip(slip: WrongAnswer, values: Sequence[Value]) -> bool:
    """A tiny p-value need only be called tiny, and no correction changes the degrees of freedom."""
    if slip.cause in _HARMLESS or all(value.form == "p" and value.number < TINY_P for value in values):
        return True
    is_the_same = all(map(math.isclose, slip.numbers, (value.number for value in values)))
    return is_the_same and (values[0].form == "count" or slip.cause in _MAY_CHANGE_NOTHING)


def _ignores_the_order(analysis: TableAnalysis[Data], question: Question) -> bool:
    """Whether it is about a planned test that is not the trend on which the conclusion rests."""
    planned = analysis.plan.primary("test")
    is_of_the_test = question.topic in OF_A_TEST or question.name in numeric.UNNAMED
    return is_of_the_test and bool(analysis.statement.course and planned and not planned.order)


def answer_to(scene: Scene, question: Question) -> Answer:
    """Of the usual slips, only those outside the accepted range are kept: the rest cannot be told from the answer."""
    prose, analysis, *_ = scene
    if analysis is None or question.topic == "own":
        answer = own_answer(scene, question)
    else:
        answer = TOPICS[question.topic](prose, analysis, question)
        if _ignores_the_order(analysis, question):
            answer = replace(answer, question=Message("questions.without_order", question=answer.question))
    if not answer.values:
        return replace(answer, slips=())
    if question.precision is None and question.tolerance is None and (finer := finer_precision(answer.values)):
        answer = replace(answer, precision=finer)
        question = question._replace(precision=finer)
    values = tuple(fitted(value, question) for value in answer.values)
    slips = []
    accepted = []
    for slip in (slip for slip in answer.slips if all(map(math.isfinite, slip.numbers))):
        if not _is_accepted(slip, values, question):
            pairs = zip(values, slip.numbers, strict=True)
            slips.append(slip._replace(ranges=tuple(slip_range(*pair, question) for pair in pairs)))
        elif not _is_no_slip(slip, values):
            accepted.append(slip.cause)
    names = names_for(analysis.table if analysis else None, question, answer)
    return replace(answer, values=values, slips=tuple(slips), accepted_slips=tuple(accepted), names=names)


def answer_for(scene: Scene, question: Question, true: Answer) -> Answer | None:
    """For another table than the problem's own, if that can be asked the same. `true` is the problem's answer."""
    assert scene.analysis
    plan = scene.analysis.plan
    if question.topic == "own":
        names = [name for name in names_in_formula(question.formula or "0") if name not in scene.drawn]
        is_known = bool(question.formula) and not any(objection_to(plan, name_meant(plan, name)) for name in names)
    else:
        known = names_of(plan) if question.topic == "result" else figures_of(plan)
        is_known = question.topic in ("result", "figure") and question.name.removesuffix(".interval") in known
    if not (is_known or question.topic in _OF_ANY_TABLE):
        return None
    answer = answer_to(scene, question)
    return answer if len(answer.values) == len(true.values) else None
