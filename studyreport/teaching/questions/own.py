"""The instructor's own questions: a text, a number, a live result, a formula or a choice."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from studyreport.data.raw import number_of
from studyreport.document import amounts
from studyreport.document.charts import Shaded
from studyreport.document.prose import Prose
from studyreport.labels import folded
from studyreport.language.wording import Message, plain_text
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.model import Data
from studyreport.study.text.passages import PLACEHOLDER
from studyreport.study.values import fraction_in
from studyreport.teaching.answer import Answer, Choices, Form, Option, Value
from studyreport.teaching.model import Question
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.catalogue import figure_named
from studyreport.teaching.questions.formulas import expression_of
from studyreport.teaching.questions.functions import Area, Calculation
from studyreport.teaching.questions.live import in_a_line
from studyreport.teaching.questions.measured import steps_to_three_digits
from studyreport.teaching.questions.numeric import estimate_answer
from studyreport.teaching.questions.operands import UNASKED, answer_named, operands_in
from studyreport.teaching.questions.scene import Scene
from studyreport.working.expression import Quantity
from studyreport.working.numbers import PLAIN, PROPORTION
from studyreport.working.steps import Step

TRUTHS = ("true", "false")
_MOST_CURVES = 2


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
    if question.choices or question.is_of_words or not name or plan is None:
        return not question.choices and _typed(question.answer) is not None
    found = names_of(plan).get(name)
    if found is None or found.method is None or figure_named(plan, name):
        return name not in ("conclusion", "alpha")
    return bool(found.part) or question.tolerance is not None


def _live(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    """It is marked as it is printed: a difference or a fraction as a percentage."""
    name = only_name(question.answer)
    answer = answer_named(prose, analysis, name)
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
    if figure := figure_named(plan, name):
        return figure.is_one_number
    return folded(name).rpartition(".")[2] not in ("interval", "conclusion")


def _curves(prose: Prose, areas: list[Area]) -> Iterator[tuple[Shaded, Message]]:
    for start, end, share in list(dict.fromkeys(areas))[-_MOST_CURVES:]:
        low, high = (amounts.number(z, "statistic") if math.isfinite(z) else "" for z in (start, end))
        texts = (
            prose.plain("answers.z", value=low) if low else "",
            prose.plain("answers.z", value=high) if high else "",
        )
        caption = Message("answers.shaded", low=low, high=high, share=amounts.number(share, PROPORTION))
        yield Shaded((start, end), texts, prose.plain("answers.z_axis")), caption


def _by_formula(scene: Scene, question: Question) -> Answer:
    """After the working of each result that it names."""
    prose = scene.prose
    work = Calculation()
    if (expression := expression_of(question.formula, operands_in(scene, work), work)) is None:
        return Answer(UNASKED, prose.text("labels.not_estimable"))
    last = work.items[-1] if work.items else None
    is_found = isinstance(last, Step) and isinstance(expression, Quantity) and last.result.value == expression.value
    if not is_found:
        work.step("Answer", "", expression)
    value = expression.value
    style = expression.style if isinstance(expression, Quantity) and expression.style.source == "measured" else PLAIN
    result = Estimate(estimate=value, style=style, items=tuple(work.items))
    answer = estimate_answer(prose, UNASKED, result, "count" if isinstance(value, int) else "number")
    values = tuple(_on_own_scale(each, question) for each in answer.values)
    return replace(
        answer,
        values=values,
        items=tuple(steps_to_three_digits(result.items)),
        figures=tuple(_curves(prose, work.areas)),
    )


def _by_choice(scene: Scene, question: Question) -> Answer:
    rights = {plain_text(in_a_line(scene, right)) for right in question.ticks or [question.answer]}
    # In some versions, two live results may print alike.
    texts = {plain_text(text): text for text in (in_a_line(scene, choice) for choice in question.choices)}
    options = tuple(Option(words, words in rights, shown=text) for words, text in texts.items())
    choices = Choices(options, is_listed=True, takes_several=bool(question.ticks))
    return Answer(UNASKED, choices.short, choices=choices, lines=1)


def own_answer(scene: Scene, question: Question) -> Answer:
    analysis = scene.analysis
    if question.formula:
        return _by_formula(scene, question)
    if question.choices:
        return _by_choice(scene, question)
    text = in_a_line(scene, question.answer)
    if not is_numeric(analysis.plan if analysis else None, question):
        return Answer(UNASKED, text)
    if analysis and only_name(question.answer):
        return replace(_live(scene.prose, analysis, question), short=text)
    return Answer(UNASKED, text, tuple(_on_own_scale(each, question) for each in [_typed(question.answer)] if each))
