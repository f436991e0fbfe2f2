"""Between which levels of a printed table a p-value lies."""

import math
from dataclasses import replace

from studyreport.designs.common.lookup import bracket_words, critical_text, write_rows
from studyreport.document import amounts
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods import tabled
from studyreport.methods.results import Test
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data
from studyreport.teaching.answer import Answer, Choices, Option
from studyreport.teaching.model import Question
from studyreport.teaching.questions.numeric import result_answer
from studyreport.teaching.tolerance import Drift

_ROWS = 5


def write_excerpt(writer: Writer, test: Test, alpha: float) -> None:
    """The rows come in fives, so that the place of the right one says nothing."""
    first = (int(tabled.row_of(tabled.as_tabled(test))) - 1) // _ROWS * _ROWS + 1
    note = "questions.row_below" if tabled.row_of(test) % 1 else ""
    write_rows(writer, test, alpha, range(first, first + _ROWS), note)


def _why(test: Test, bracket: tuple[float, float]) -> Message:
    beyond, short_of = (critical_text(test, end) if math.isfinite(end) else "" for end in bracket[::-1])
    facts = {"test": test, "size": amounts.statistic_number(test).removeprefix("−"), "row": tabled.row_of(test)}
    return Message("answers.bracket", beyond=beyond, short_of=short_of, bracket=bracket_words(bracket), **facts)


def bracket_answer(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    exact = result_answer(prose, analysis, question)
    asked = Message("questions.bracket", **exact.question.facts)
    if not (exact.test and exact.test.p and tabled.family_of(exact.test)):
        return Answer(asked, exact.short)
    test = tabled.as_tabled(exact.test)
    levels = tabled.levels_of(test, analysis.table.alpha)
    right = tabled.bracket_of(tabled.p_at(test, float(amounts.referred(test))), levels)
    near = {tabled.bracket_of(p, levels) for p in (*Drift(test.items).p_span(test), exact.test.p)}
    options = [
        Option(prose.plain(bracket_words(each)), each == right, bracket=each, is_close=each in near - {right})
        for each in tabled.brackets_of(levels)
    ]
    choices = Choices(tuple(options))
    answer = Answer(asked, prose.text(bracket_words(right)), choices=choices, test=test, looks_up=exact.test)
    return replace(answer, items=test.items[:-2], explanation=(_why(test, right),))
