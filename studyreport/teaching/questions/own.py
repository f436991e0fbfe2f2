"""The instructor's own questions: a text, a number, a live result or a choice."""

import re
from dataclasses import replace
from typing import cast

from studyreport.data.raw import number_of
from studyreport.document.prose import Prose
from studyreport.labels import folded
from studyreport.language.wording import Message, plain_text
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.report.passages import inline_markdown
from studyreport.study.model import Data
from studyreport.study.text.passages import PLACEHOLDER
from studyreport.study.values import fraction_in
from studyreport.teaching.answer import Answer, Choices, Form, Option, Value
from studyreport.teaching.model import Question
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.counts import Count, count_named
from studyreport.teaching.questions.figures import figures_of
from studyreport.teaching.questions.formulas import expression_of
from studyreport.teaching.questions.live import filler, name_meant
from studyreport.teaching.questions.numeric import estimate_answer, result_answer
from studyreport.working.expression import Expression, Quantity
from studyreport.working.numbers import PLAIN
from studyreport.working.steps import Working

TRUTHS = ("true", "false")
_UNASKED = Message("questions.conclusion")


def only_name(answer: str) -> str:
    """The name that is the whole of an answer, if one is."""
    match = PLACEHOLDER.fullmatch(answer.strip())
    return (match["name"] or "").strip() if match else ""


def _typed(answer: str) -> Value | None:
    """`12`, `0.25`, `25%` or `1/4`."""
    text = answer.strip().replace("−", "-")
    is_percent = text.endswith("%")
    number = number_of(text.removesuffix("%"), False)
    if number is None and re.fullmatch(r"\d{1,3}(,\d{3})+|\d+ ?/ ?\d+", text):
        number = None if (found := fraction_in(text)) is None else float(found)
    if number is None:
        return None
    form: Form = "count" if re.fullmatch(r"-?[\d,]+", text) and number % 1 == 0 else "number"
    if is_percent:
        form = "percent"
    return Value("", number, (number, number), form, is_worked=False)


def _on_own_scale(value: Value, question: Question) -> Value:
    wording = folded(question.wording)
    bases = [int(re.sub(r"\D", "", found)) for found in re.findall(r"\bper ([1-9]\d{0,8}(?:[, ]\d{3}){0,3})", wording)]
    if re.search(r"per ?cent|(?<![\d}])(?<![\d}] )%", wording):
        bases.append(100)
    return value._replace(is_own=True, bases=tuple(bases))


def is_numeric(plan: Plan[Data] | None, question: Question) -> bool:
    """Whether its answer is marked as numbers. A whole result, printed with its interval, is so only if asked."""
    name = folded(only_name(question.answer))
    if question.formula:
        return True
    if question.choices or not name or plan is None:
        return not question.choices and _typed(question.answer) is not None
    found = names_of(plan).get(name)
    if found is None or found.method is None:
        return name not in ("conclusion", "alpha")
    return bool(found.part) or question.tolerance is not None


def _named(prose: Prose, analysis: TableAnalysis[Data], question: Question, name: str) -> Answer:
    """The answer that a name would have if it were asked for."""
    found = names_of(analysis.plan).get(folded(name))
    if figure := figures_of(analysis.plan).get(folded(name)) if found is None else None:
        return figure.answer(prose, "estimate")
    if found and found.method:
        return result_answer(prose, analysis, question._replace(name=folded(name)))
    count = Count(found.value(analysis) or 0) if found else count_named(analysis.table, name)
    assert count
    number = count.number
    form = "number" if count.number % 1 else "count"
    if count.whole is not None:
        form = "percent"
    return Answer(_UNASKED, (), (Value("", number, (number, number), cast(Form, form), is_worked=False),))


def _live(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    """It is marked as it is printed: a difference or a fraction as a percentage."""
    name = only_name(question.answer)
    answer = _named(prose, analysis, question, name)
    found = names_of(analysis.plan).get(folded(name))
    if not (found and found.method and found.method.unit):
        return answer
    values = tuple(
        Value(v.label, 100 * v.number, (100 * v.accepted[0], 100 * v.accepted[1]), "percent", 100)
        for v in answer.values
    )
    slips = tuple(slip._replace(numbers=tuple(100 * number for number in slip.numbers)) for slip in answer.slips)
    return replace(answer, values=values, slips=slips)


def is_one_number(plan: Plan[Data], name: str) -> bool:
    return folded(name).rpartition(".")[2] not in ("interval", "conclusion") and (
        folded(name) in names_of(plan) or folded(name) not in ("risk", "odds", "rate", "stratum_rates")
    )


def _by_formula(prose: Prose, analysis: TableAnalysis[Data] | None, question: Question) -> Answer:
    """After the working of each result that it names."""
    work = Working()

    def named(written: str) -> Expression:
        assert analysis
        name = name_meant(analysis.plan, written)
        answer = _named(prose, analysis, question, name)
        (value,) = answer.values
        work.items += [item for item in answer.items if item not in work.items]
        symbol = " ".join(re.findall(r"[^\W_]+", name.removesuffix(".estimate")))
        symbol = re.sub(r"^([mnt])([01])$", r"\1_\2", symbol)
        quantity = Quantity(symbol, int(value.number) if value.form == "count" else value.number)
        # The amount that a rate is quoted for may differ between versions.
        return quantity if value.per == 1 else quantity / value.per

    if (expression := expression_of(question.formula, named)) is None:
        return Answer(_UNASKED, prose.text("labels.not_estimable"))
    value = work.step("Answer", "", expression).value
    result = Estimate(estimate=value, style=PLAIN, items=tuple(work.items))
    answer = estimate_answer(prose, _UNASKED, result, "count" if isinstance(value, int) else "number")
    return replace(answer, values=tuple(_on_own_scale(each, question) for each in answer.values))


def own_answer(prose: Prose, analysis: TableAnalysis[Data] | None, question: Question) -> Answer:
    if question.formula:
        return _by_formula(prose, analysis, question)
    fill = filler(prose, analysis)
    text = inline_markdown(question.answer, fill)
    if question.choices:
        # In some versions, two live results may print alike.
        texts = dict.fromkeys(plain_text(inline_markdown(choice, fill)) for choice in question.choices)
        choices = Choices(tuple(Option(each, each == plain_text(text)) for each in texts), is_listed=True)
        return Answer(_UNASKED, text, choices=choices, lines=1)
    if not is_numeric(analysis.plan if analysis else None, question):
        return Answer(_UNASKED, text)
    if analysis and only_name(question.answer):
        return replace(_live(prose, analysis, question), short=text)
    return Answer(_UNASKED, text, tuple(_on_own_scale(each, question) for each in [_typed(question.answer)] if each))
