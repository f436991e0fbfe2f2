"""Choice questions on what a p-value, an interval or a measure means. The wrong options are the known misreadings."""

import math
from typing import cast

from markupsafe import Markup

from studyreport.document import amounts
from studyreport.document.prose import Prose
from studyreport.language.wording import Message
from studyreport.methods.estimands import NUMBER_NEEDED, ODDS_RATIO, RISK_DIFFERENCE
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
Options = tuple[str, tuple[str, ...], dict[str, object]]
"""The kind of question, its options with the right one first, and their facts."""


def has_options(table: Table[Data], method: Method) -> bool:
    """Whether the meaning of this measure's estimate can be asked as a choice."""
    compares = table.data.shape[0] == 2 and not table.design.is_paired and method.estimand is not None
    is_effect = method.scale == "ratio" or method.estimand in (RISK_DIFFERENCE, NUMBER_NEEDED)
    return method.id in _ACCURACY or (compares and is_effect and not method.family.startswith("lr_"))


def _of_a_ratio(table: Table[Data], method: Method, result: Estimate, is_blind: bool) -> Options:
    """An option is left out where these numbers happen to make it true, or nearly so."""
    ratio, is_odds = float(result.estimate or 0), method.estimand == ODDS_RATIO
    wrong = (
        ["swapped"] * (abs(ratio - 1) > 0.02)
        + ["points", "level"]
        + ["percent"] * (abs(ratio - 0.5) > 0.03 and not is_blind)
    )
    if is_odds and table.design.by_outcome and not table.wishes.rare_outcome:
        wrong.insert(0, "as_risk")
    facts = {"is_odds": is_odds, "hundredfold": amounts.number(100 * ratio, "slip"), "is_above": ratio > 1}
    return "ratio", ("right", *wrong[:4]), facts


def _of_accuracy(table: Table[Data], method: Method, result: Estimate) -> Options:
    """Here too, an option is left out if it happens to be true."""

    def differs(share: Number | None) -> bool:
        return share is None or abs(float(share - (result.estimate or 0))) > 0.001

    shares = {name: cast(Estimate, METHODS[name].run(table)).estimate for name in _ACCURACY}
    shares["missed"] = 1 - (shares["sensitivity"] or 0)
    wrong = [name for name, share in shares.items() if name != method.id and differs(share)]
    return "accuracy", (method.id, *wrong[:3], *["certain"] * (len(wrong) < 3)), {}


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


def meaning_choice(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    method, part, *_ = names_of(analysis.plan)[question.name]
    assert method
    result, is_blind = analysis.results[method.id], question.is_blind
    kind = "p" if method.kind != "measure" else "interval" if part == "interval" else "measure"
    asked = Message(f"misreadings.ask_{kind}", method=method, is_blind=is_blind, named=question.name != "p")
    shown: dict[str, object] = {"x": Markup("<i>x</i>"), "low": Markup("<i>L</i>"), "high": Markup("<i>U</i>")}
    if not isinstance(result, Estimate):
        p = analysis.test(method.id).p
        found: Options | None = ("p", ("right", "null_true", "real", "chance", "exactly"), {}) if p else None
        shown |= {} if is_blind or not p else {"x": amounts.p_number(p, analysis.table.alpha)}
    elif kind == "interval":
        found = (
            ("interval", ("right", "probable", "subjects", "repeats", "certain"), {}) if result.has_interval else None
        )
        if found and not is_blind:
            unit = " percentage points" * method.is_in_points
            low, high = amounts.limits(result, method.unit)
            shown |= {"low": low, "high": high + unit}
    elif result.estimate is None or result.estimate == math.inf or (not result.estimate and method.scale == "ratio"):
        found = None
    else:
        found = _of_a_measure(analysis.table, method, result, is_blind)
        number = amounts.people(result.estimate) if method.estimand == NUMBER_NEEDED else None
        shown |= {} if is_blind else {"x": number or amounts.estimate(result, method.unit).replace("−", "")}
    if found is None:
        why = result.reason or (
            "misreadings.at_an_edge" if getattr(result, "is_at_edge", False) else "labels.not_estimable"
        )
        return Answer(Message("misreadings.in_words", method=method), prose.text(why))
    topic, keys, facts = found
    options = []
    for key in keys:
        text = prose.plain(f"misreadings.{topic}_{key}", method=method, **facts, **shown)
        why = "" if key == keys[0] else prose.plain(f"misreadings.why_{topic}_{key}", method=method)
        options.append(Option(text, key == keys[0], why=why))
    choices = Choices(tuple(options), is_listed=True)
    return Answer(asked, choices.short, choices=choices, lines=1)
