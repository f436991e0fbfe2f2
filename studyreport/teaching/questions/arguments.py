"""The classroom's arguments, in a version's own numbers."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from studyreport.document import amounts
from studyreport.document.prose import Prose
from studyreport.language.wording import Message
from studyreport.methods import course
from studyreport.methods.inputs import Crosstab
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.model import Data, Table
from studyreport.teaching.answer import Answer, Choices, Option
from studyreport.teaching.model import Question
from studyreport.teaching.questions.figures import Figure, group_named, rows_by_name, withheld_figure
from studyreport.teaching.questions.numeric import estimate_answer, together

_REASONS = ("confounder", "mediator", "collider", "larger")


def _both_ways(table: Table[Any], data: Crosstab, prose: Prose, _: str) -> Answer:
    asked = Message("questions.both_ways", what="questions.both_ratios")
    if not all(map(all, data.counts)):
        return Answer(asked, prose.text("labels.not_estimable"))
    ratios = zip(("exposure", "disease"), course.odds_ratios(data.cells), strict=True)
    each = {prose.plain(f"answers.{kind}_odds_ratio"): estimate_answer(prose, asked, found) for kind, found in ratios}
    (a, b), (c, d) = data.counts
    why = Message("answers.both_ways", a=a, b=b, c=c, d=d, ratio=Fraction(a * d, b * c))
    items = tuple(item for answer in each.values() for item in answer.items)
    return replace(together(prose, asked, each), items=items, explanation=(why,), lines=7)


def _converted(counts: tuple[int, int], words: tuple[Message, Message], to_odds: bool, prose: Prose, _: str) -> Answer:
    """`words` name the share, and its odds."""
    share, odds = words
    asked = Message("questions.converted", what=odds if to_odds else share, source=share if to_odds else odds)
    if not all(counts):
        return Answer(asked, prose.text("labels.not_estimable"))
    first, second = counts
    if to_odds:
        slips = [("share_for_odds", Estimate(estimate=Fraction(first, first + second)))]
        return estimate_answer(prose, asked, course.odds_from_share(*counts), slips=slips)
    slips = [("odds_for_share", Estimate(estimate=Fraction(first, second)))]
    return estimate_answer(prose, asked, course.share_from_odds(*counts), "share", slips)


def of_odds(plan: Plan[Any]) -> dict[str, Figure]:
    table = plan.table
    data = table.offers(Crosstab)
    if data is None or data.shape[1] != 2 or withheld_figure(plan, "exposure"):
        return {}
    groups: dict[str, tuple[tuple[int, int], tuple[Message, Message]]] = {}
    for name, row in () if table.design.by_outcome else rows_by_name(data.exposure).items():
        first, second = data.column_totals if row is None else data.counts[row]
        who = group_named(data.exposure, row)
        groups[name] = (
            (first, second),
            (Message("questions.figure_risk", who=who), Message("questions.figure_odds", who=who)),
        )
    found = {}
    if data.is_two_by_two:
        both_ways = partial(_both_ways, table, data)
        found["odds_ratio.both_ways"] = Figure(both_ways, "odds_ratio", has_interval=False, is_one_number=False)
        for column, name in enumerate(("cases", "controls")):
            share, odds = (
                Message(f"questions.figure_{kind}_among", is_cases=not column) for kind in ("exposure", "odds")
            )
            groups[name] = (data.counts[0][column], data.counts[1][column]), (share, odds)
    for name, (counts, words) in groups.items():
        found[f"odds_from_probability.{name}"] = Figure(partial(_converted, counts, words, True), "odds", False)
        found[f"probability_from_odds.{name}"] = Figure(partial(_converted, counts, words, False), "risk", False)
    return found


def estimate_to_report(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    """The options hold the two estimates, unless another part asks for one."""
    role = analysis.data.phrases()["role"]
    crude = analysis.by_crude_plans().lead
    pooled = next(method for method in analysis.plan.methods("measure") if method.adjusted)
    adjusted = analysis.estimate(pooled.id)
    asked = Message("questions.estimate_to_report", role=role)
    if crude is None or crude.estimate is None or adjusted.estimate is None:
        return Answer(asked, prose.text(f"strata.{role}"))
    numbers = {"crude": amounts.estimate(crude, pooled.unit), "adjusted": amounts.estimate(adjusted, pooled.unit)}
    facts = {**numbers, "method": pooled, "role": role}
    options = []
    for key in _REASONS:
        text = prose.plain(f"misreadings.report_{key}", is_blind=question.is_blind, **facts)
        why = "" if key == role else prose.plain(f"misreadings.why_report_{key}")
        options.append(Option(text, key == role, why=why))
    choices = Choices(tuple(options), is_listed=True)
    explanation = Message("answers.both_estimates", **facts), Message(f"answers.because_{role}", **facts)
    return Answer(asked, choices.short, choices=choices, explanation=explanation, lines=1)
