"""Choice questions on what a p-value, an interval or a measure means. The wrong options are the known misreadings."""

import math
from typing import cast

from markupsafe import Markup

from studyreport.document import amounts
from studyreport.document.prose import Prose
from studyreport.language.wording import Message
from studyreport.methods.estimands import LIKELIHOOD_RATIO, NUMBER_NEEDED, ODDS_RATIO, RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data, Table
from studyreport.teaching.answer import Answer, Choices, Option
from studyreport.teaching.model import Question
from studyreport.teaching.questions.by_hand import names_of
from studyreport.working.numbers import Number

_ACCURACY = ("sensitivity", "specificity", "ppv", "npv")
_OF_A_P_VALUE = ("right", "null_true", "real", "chance", "exactly")
_OF_AN_INTERVAL = ("right", "probable", "subjects", "repeats", "certain")
_SYMBOLS: dict[str, object] = {"x": Markup("<i>x</i>"), "low": Markup("<i>L</i>"), "high": Markup("<i>U</i>")}
"""They stand for numbers that another part asks for."""
Options = tuple[str, tuple[str, ...], dict[str, object]]
"""The kind of question, its options with the right one first, and their facts."""


def has_options(table: Table[Data], method: Method) -> bool:
    """Whether the meaning of this measure's estimate can be asked as a choice."""
    compares = table.data.shape[0] == 2 and not table.design.is_paired and method.estimand is not None
    compares = compares and table.design.outcome_is == "event"
    is_effect = method.scale == "ratio" or method.estimand in (RISK_DIFFERENCE, NUMBER_NEEDED)
    return method.id in _ACCURACY or (compares and is_effect and method.estimand != LIKELIHOOD_RATIO)


def _of_a_ratio(table: Table[Data], method: Method, result: Estimate, is_blind: bool) -> Options:
    """An option is left out where these numbers happen to make it true, or nearly so."""
    ratio = float(result.estimate or 0)
    is_odds = method.estimand == ODDS_RATIO
    is_wrong = {
        "as_risk": is_odds and table.design.by_outcome and not table.wishes.rare_outcome,
        "swapped": abs(ratio - 1) > 0.02,
        "points": True,
        "level": True,
        "percent": abs(ratio - 0.5) > 0.03 and not is_blind,
    }
    wrong = [key for key, holds in is_wrong.items() if holds]
    facts = {"is_odds": is_odds, "hundredfold": amounts.number(100 * ratio, "slip"), "is_above": ratio > 1}
    return "ratio", ("right", *wrong[:4]), facts


def _of_accuracy(table: Table[Data], method: Method, result: Estimate) -> Options:
    """Here too, an option is left out if it happens to be true."""

    def differs(share: Number | None) -> bool:
        return share is None or abs(float(share - (result.estimate or 0))) > 0.001

    shares = {name: cast(Estimate, METHODS[name].run(table)).estimate for name in _ACCURACY}
    shares["missed"] = 1 - (shares["sensitivity"] or 0)
    wrong = [name for name, share in shares.items() if name != method.id and differs(share)]
    wrong.append("certain")
    return "accuracy", (method.id, *wrong[:3]), {}


def _of_a_measure(table: Table[Data], method: Method, result: Estimate, is_blind: bool) -> Options:
    if method.id in _ACCURACY:
        return _of_accuracy(table, method, result)
    if method.estimand == NUMBER_NEEDED:
        more = (result.extras["kind"] == "benefit") == bool(table.data.sides[1].favourable)
        return "nnt", ("right", "swapped", "level", "divided"), {"more": more}
    if method.estimand == RISK_DIFFERENCE and not result.estimate:
        return "difference", ("same", "proved", "nobody"), {}
    if method.estimand == RISK_DIFFERENCE:
        return "difference", ("right", "swapped", "relative", "level"), {"is_above": result.is_above}
    return _of_a_ratio(table, method, result, is_blind)


def _options(analysis: TableAnalysis[Data], method: Method, kind: str, is_blind: bool) -> Options | None:
    result = analysis.results[method.id]
    if not isinstance(result, Estimate):
        return ("p", _OF_A_P_VALUE, {}) if analysis.test(method.id).p else None
    if kind == "interval":
        return ("interval", _OF_AN_INTERVAL, {}) if result.has_interval else None
    if result.estimate in (None, math.inf) or (not result.estimate and method.scale == "ratio"):
        return None
    return _of_a_measure(analysis.table, method, result, is_blind)


def _numbers(analysis: TableAnalysis[Data], method: Method, kind: str) -> dict[str, object]:
    """As the options give them."""
    result = analysis.results[method.id]
    if not isinstance(result, Estimate):
        return {"x": amounts.p_number(analysis.test(method.id).p or 1, analysis.table.alpha)}
    if kind == "interval":
        low, high = amounts.limits(result, method.unit)
        return {"low": low, "high": high + " percentage points" if method.is_in_points else high}
    if method.estimand == NUMBER_NEEDED:
        return {"x": amounts.people(result.estimate or 0)}
    return {"x": amounts.estimate(result, method.unit).replace("−", "")}


def meaning_choice(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    method, part, *_ = names_of(analysis.plan)[question.name]
    assert method
    kind = "p"
    if method.kind == "measure":
        kind = "interval" if part == "interval" else "measure"
    found = _options(analysis, method, kind, question.is_blind)
    if found is None:
        result = analysis.results[method.id]
        is_at_edge = isinstance(result, Estimate) and result.is_at_edge
        why = result.reason or ("misreadings.at_an_edge" if is_at_edge else "labels.not_estimable")
        return Answer(Message("misreadings.in_words", method=method), prose.text(why))
    topic, keys, facts = found
    shown = _SYMBOLS if question.is_blind else _numbers(analysis, method, kind)
    options = []
    for key in keys:
        text = prose.plain(f"misreadings.{topic}_{key}", method=method, **facts, **shown)
        why = "" if key == keys[0] else prose.plain(f"misreadings.why_{topic}_{key}", method=method)
        options.append(Option(text, key == keys[0], why=why))
    choices = Choices(tuple(options), is_listed=True)
    asked = Message(f"misreadings.ask_{kind}", method=method, is_blind=question.is_blind, named=question.name != "p")
    return Answer(asked, choices.short, choices=choices, lines=1)
