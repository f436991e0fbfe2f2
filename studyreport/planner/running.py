"""Runs the methods of a plan, and makes the findings that every design shares."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from studyreport.language.wording import Message
from studyreport.methods.results import Result
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.doubts import Doubt
from studyreport.study.model import D, Data, Table, Variable

_MOST_SLIPS = 5


def run_plan(plan: Plan[D]) -> TableAnalysis[D]:
    """The results of a plan and of its parts, with no findings yet. A method that builds on another runs after it."""
    results: dict[str, Result] = {}
    for method in sorted((choice.method for choice in plan.choices.values()), key=lambda each: bool(each.builds_on)):
        bases = (plan.lead_method if family == "lead" else plan.first_of(family) for family in method.builds_on)
        results[method.id] = method.run(plan.table, *[results[basis.id] for basis in bases if basis][:1])
    parts = plan.contrasts, plan.strata, plan.subgroups, plan.groups
    contrasts, strata, subgroups, groups = (tuple(map(run_plan, each)) for each in parts)
    return TableAnalysis(plan, {name: results[name] for name in plan.choices}, (), contrasts, strata, subgroups, groups)


def finding(code: str, /, is_caution: bool = True, **facts: object) -> Finding:
    return Finding(Message(f"findings.{code}", **facts), is_caution)


def remark(code: str, /, **facts: object) -> Finding:
    return replace(finding(code, False, **facts), is_remark=True)


def is_at_odds(analysis: TableAnalysis[Any]) -> bool:
    """Whether the primary test and the leading interval fall on different sides."""
    test = analysis.primary_test
    estimate = analysis.lead
    if not (test and test.p is not None and estimate and estimate.has_interval):
        return False
    return analysis.rejects != estimate.excludes_null


def shared_findings(
    analysis: TableAnalysis[Any], is_comparable: bool = True, why: str = "methods"
) -> Iterator[Finding]:
    """The plan's cautions; and, if the test and the interval are about the same thing, whether they disagree."""
    has_trend = any(method.order == "trend" for method in analysis.plan.further("test"))
    for caution in analysis.plan.cautions:
        # Where a trend is tested too, that answers the one-sided question.
        yield Finding(caution, is_caution=not (has_trend and caution.code == "no_direction"))
    test = analysis.primary_test
    estimate = analysis.lead
    if is_comparable and test and estimate and is_at_odds(analysis):
        if test.looks_away:
            why = "against"
        elif test.is_one_sided:
            why = "one_sided"
        elif (lead := analysis.plan.lead_method) and lead.is_of_ranks:
            why = "ranks"
        facts = {"one_sided": test.is_one_sided, "why": why}
        found = Message(
            "findings.test_interval_disagree",
            method=analysis.plan.lead_method,
            significant=analysis.rejects,
            null=estimate.null,
            unsaid=None,
            **facts,
        )
        yield Finding(found)


def reference_findings(analysis: TableAnalysis[Any]) -> Iterator[Finding]:
    """A scale's low end may be its most harmful level, as with kidney function or hours of sleep."""
    guess = analysis.table.guessed("reference")
    if guess and guess.is_low_end and any(part.lead and part.lead.direction < 0 for part in analysis.contrasts):
        yield remark("reference_at_low_end")


def _guess(key: str, variable: Variable) -> Message:
    """A scale that the labels do not tell is taken to rise from its first level, unless its scores say otherwise."""
    scores = variable.scores or ()
    is_low = variable.chosen_by == "order" and len(scores) > 2 and scores[variable.focus] == min(scores)
    return Message("notes.guess", key=key, name=variable.name, level=variable.levels[variable.focus], is_low=is_low)


def _doubt_findings(doubts: Sequence[Doubt]) -> Iterator[Finding]:
    """One for each kind. Its advice is for the first column, as an example."""
    for kind in dict.fromkeys(doubt.kind for doubt in doubts):
        alike = [doubt for doubt in doubts if doubt.kind == kind]
        each = [
            Message(f"notes.{kind}", doubt=doubt, values=[Message("notes.held", value=v) for v in doubt.values])
            for doubt in alike
        ]
        yield Finding(Message(f"doubts.{kind}", each=each, first=alike[0], several=len(alike) > 1))


def _doubtful_guesses(table: Table[Data]) -> Iterator[Finding]:
    """Those of format 1 that rest on no more than the order of the levels, or a hint."""
    groups, columns = (len(side.levels) for side in table.data.sides)
    matters = {"reference": groups == 2 or (groups > 2 and columns <= 2), "event": columns == 2}
    doubtful = {guess.key for guess in table.guesses if guess.is_doubtful}
    sides = zip(matters, table.data.sides, strict=True)
    guessed = {key: side for key, side in sides if matters[key] and key in doubtful}
    has_direction = table.data.rests_on_event or table.level.alternative != "two-sided"
    if guessed and table.design.compares and table.design.unit and has_direction:
        bases = {"hint" if side.chosen_by == "hint" else "order" for side in guessed.values()}
        yield remark(
            "direction_from_order",
            guesses=[_guess(key, side) for key, side in guessed.items()],
            keys=list(guessed),
            basis=bases.pop() if len(bases) == 1 else "both",
            on_test=table.data.sides[0].levels[0] if table.margin and "reference" in guessed else None,
        )


def input_findings(table: Table[Data]) -> Iterator[Finding]:
    """What the reader should know about how the table came to be as it is."""
    yield from _doubtful_guesses(table)
    if not table.wishes.contrasts:
        yield Finding(Message("unstated.no_reference", name=table.data.sides[0].name), is_caution=False, is_remark=True)
    if table.not_adjusted:
        each = [Message("notes.set_aside", name=one.name, role=one.role) for one in table.not_adjusted]
        yield remark("not_adjusted", each=each)
    if table.rank == "secondary" and table.design.frequency == "rate":
        yield finding("shared_time")
    if rows := table.accounting:
        if slips := rows.slips[:_MOST_SLIPS]:
            each = [Message("notes.slip", slip=slip) for slip in slips]
            yield finding("similar_levels", slips=slips, each=each, more=len(rows.slips) - len(slips))
        yield from _doubt_findings(rows.doubts)
        if rows.excluded:
            yield finding("missing_excluded", rows=rows, share=Fraction(rows.excluded, rows.eligible))
        if rows.unmatched:
            yield finding("unmatched_excluded", rows=rows)
