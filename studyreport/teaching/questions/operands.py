"""What the names in a formula stand for."""

import re
from typing import cast

from studyreport.document.prose import Prose
from studyreport.labels import folded
from studyreport.language.wording import Message
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data
from studyreport.teaching.answer import Answer, Form, Value
from studyreport.teaching.model import Question
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.catalogue import figure_named
from studyreport.teaching.questions.counts import Count, count_named
from studyreport.teaching.questions.formulas import Named, expression_of
from studyreport.teaching.questions.functions import Calculation
from studyreport.teaching.questions.live import name_meant
from studyreport.teaching.questions.numeric import result_answer
from studyreport.teaching.questions.scene import Scene, drawn_name
from studyreport.working.expression import Expression, Quantity
from studyreport.working.numbers import AS_GIVEN, PLAIN, Style

UNASKED = Message("questions.conclusion")
_GREEK = {"mu": "μ", "sigma": "σ", "lambda": "λ", "alpha": "α", "beta": "β", "pi": "π", "rho": "ρ", "delta": "δ"}


def answer_named(prose: Prose, analysis: TableAnalysis[Data], name: str) -> Answer:
    """The answer that a name would have if it were asked for."""
    if figure := figure_named(analysis.plan, name):
        return figure.answer(prose, "estimate")
    found = names_of(analysis.plan).get(folded(name))
    if found and found.method:
        return result_answer(prose, analysis, Question("", "own", folded(name)))
    count = Count(found.value(analysis) or 0) if found else count_named(analysis.table, name)
    assert count
    number = count.number
    form = "number" if count.number % 1 else "count"
    if count.whole is not None:
        form = "percent"
    return Answer(UNASKED, (), (Value("", number, (number, number), cast(Form, form), is_worked=False),))


def _symbol(name: str) -> str:
    words = " ".join(re.findall(r"[^\W_]+", name.removesuffix(".estimate")))
    if parts := re.fullmatch(r"([^\W\d]+) ?(\d?)", words):
        return _GREEK.get(parts[1], parts[1]) + (f"_{parts[2]}" if parts[2] else "")
    return words


def _style_of(value: Value) -> Style:
    if value.places is not None:
        return Style(digits=4, decimals=value.places, whole=15, source="measured")
    return PLAIN if value.is_worked or value.form == "percent" else AS_GIVEN


def operands_in(scene: Scene, work: Calculation) -> Named:
    """The working of each result, and of each value that the sheet does not show, goes into `work`."""
    worked: dict[str, Expression] = {}

    def own(name: str) -> Expression:
        value = scene.drawn[name]
        assert value.number is not None
        if not value.formula:
            return Quantity(_symbol(name), value.number, AS_GIVEN)
        if name not in worked:
            # Its formula may name a result that a later value of the author's has since taken the name of.
            earlier = list(scene.drawn)[: list(scene.drawn).index(name)]
            expression = expression_of(value.formula, lambda each: own(each) if each in earlier else result(each), work)
            assert expression
            worked[name] = work.step("On the way", _symbol(name), expression)
        return worked[name]

    def result(written: str) -> Expression:
        assert scene.analysis
        name = name_meant(scene.analysis.plan, written)
        answer = answer_named(scene.prose, scene.analysis, name)
        (value,) = answer.values
        work.items += [item for item in answer.items if item not in work.items]
        number = int(value.number) if value.form == "count" else value.number
        quantity = Quantity(_symbol(name), number, _style_of(value))
        # The amount that a rate is quoted for may differ between versions.
        return quantity if value.per == 1 else quantity / value.per

    return lambda written: own(drawn_name(written)) if drawn_name(written) in scene.drawn else result(written)
