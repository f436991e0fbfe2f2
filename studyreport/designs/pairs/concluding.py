"""What stands for a table of pairs, and its conclusion."""

from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.shape import primary_methods
from studyreport.designs.common.square import lean_of
from studyreport.designs.common.trends import upwards
from studyreport.designs.common.verdict import cause, comparative_answer, verdict, verdict_facts
from studyreport.designs.pairs.planning import Pairs
from studyreport.document.naming import group, phrase
from studyreport.language.wording import Message
from studyreport.methods.estimands import PAIRED_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.results import sign
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline

Analysis = TableAnalysis[Pairs]


def _at_level(pairs: Pairs, index: int) -> dict[str, object]:
    """How many of the first members, and of the second, are at one level."""
    level = pairs.variable.levels[index]
    first = pairs.row_totals[index]
    second = pairs.column_totals[index]
    return {
        "pairs": pairs.total,
        "level": level,
        "group": group(pairs.variable, level),
        "happened": phrase(pairs.variable, level),
        "first_count": first,
        "second_count": second,
        "first": Fraction(first, pairs.total),
        "second": Fraction(second, pairs.total),
        "way": sign(first - second),
        "alike": first == second,
    }


def _at_largest_gap(pairs: Pairs) -> dict[str, object]:
    gaps = [abs(first - second) for first, second in zip(pairs.row_totals, pairs.column_totals, strict=True)]
    return _at_level(pairs, gaps.index(max(gaps)))


def facts_of(analysis: Analysis) -> dict[str, object]:
    pairs = analysis.data
    return _at_level(pairs, 0) | {
        "b": pairs.counts[0][1],
        "c": pairs.counts[1][0],
        "discordant": pairs.discordant,
        "concordant": pairs.total - pairs.discordant,
        "rare": analysis.table.wishes.rare_outcome and pairs.design.by_outcome,
    }


def meaning(analysis: Analysis, method: Method) -> Message:
    return stated(analysis, method, f"pairs.{method.family}", **facts_of(analysis))


def headline(analysis: Analysis) -> Headline:
    """The change in the proportion leads a paired study, unless it names its measure."""
    found = replace(primary_methods(analysis), span=span_of(analysis))
    change = analysis.plan.first_of("paired_difference")
    return replace(found, measure=change) if change and not analysis.table.wishes.measure else found


def needs(plan: Plan[Pairs]) -> list[Method]:
    return plan.further("measure")


def _of_two_levels(analysis: Analysis) -> list[Message]:
    facts = facts_of(analysis)
    if not analysis.data.design.by_outcome:
        return [Message("pairs.shares", **facts)]
    said = [Message("pairs.compared", **facts), Message("pairs.exposed", **facts)]
    return [*said, Message("pairs.shares", **facts)] if analysis.data.discordant else said


def _of_more_levels(pairs: Pairs) -> list[Message]:
    facts = _at_largest_gap(pairs)
    said = [Message("pairs.compared", **facts)]
    if pairs.discordant and (lean := lean_of(pairs)).level is None:
        top = pairs.variable.levels[upwards(pairs.variable)[-1]]
        said.append(Message("pairs.lean", lean=lean, pairs=pairs.total, top=top))
    return [*said, Message("pairs.largest_gap", **facts)]


def conclusion(analysis: Analysis) -> list[Message]:
    pairs = analysis.data
    sentences = _of_two_levels(analysis) if pairs.is_two_by_two else _of_more_levels(pairs)
    if not pairs.discordant:
        return [*sentences, Message("pairs.no_discordant", pairs=pairs.total)]
    if measure := analysis.statement.measure:
        sentences.append(meaning(analysis, measure))
    sentences += named_contrasts(analysis)
    claim = cause(analysis, "pairs.cause" if pairs.design.is_paired else "conclusion.cause")
    return [*sentences, *verdict(analysis), *contrasts_at_odds(analysis), *claim]


def answer(analysis: Analysis) -> list[Message]:
    pairs = analysis.data
    found = analysis.statement
    if not pairs.discordant:
        return [Message("pairs.answer_of_none")]
    if found.effect and found.effect.estimand == PAIRED_DIFFERENCE:
        return [Message("pairs.answer", **verdict_facts(analysis))]
    if found.effect or found.evidence is None:
        return comparative_answer(analysis)
    facts = {"test": found.evidence, "rejects": found.is_significant}
    return [Message("pairs.answer_of_levels", **facts, **_at_largest_gap(pairs))]


def afterword(analysis: Analysis) -> list[Message]:
    if not analysis.data.discordant:
        return []
    others = [method for method in analysis.plan.unasked("measure") if method != analysis.statement.measure]
    return [meaning(analysis, method) for method in others]
