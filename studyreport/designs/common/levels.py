"""The counts behind each group's share or rate: in a sentence that names both variables, and in a cell."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from studyreport.designs.common.trends import upwards
from studyreport.document import amounts
from studyreport.document.naming import group, in_group, level_name, outcome_group, phrase, quoted
from studyreport.language.wording import Message
from studyreport.methods.inputs import Crosstab
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Table, Variable
from studyreport.working.numbers import Number

ByLevel = Sequence[tuple[int, Number]]
MOST_NAMED = 5


class _Part(NamedTuple):
    value: Fraction
    row: int


def groups_in_words(analysis: TableAnalysis[Any], opens: bool = True) -> Message | None:
    """The risks, the rates or the shares exposed, without a closing stop.

    Unless it `opens` a text, it leaves out what the groups are compared by.
    """
    table = analysis.table
    groups = analysis.statement.groups
    if portrayal := analysis.statement.portrayal:
        return Message(portrayal.sentence.key, **portrayal.sentence.facts, opens=opens)
    if not groups:
        return None
    exposure, outcome = table.data.sides
    if table.design.frequency == "rate":
        return _rates(table, [(each.events, each.rest) for each in groups], opens)
    counts = Crosstab(tuple((each.events, int(each.rest)) for each in groups), exposure, outcome, table.design)
    if not table.design.by_outcome:
        return percentages(counts, opens=opens)
    compared = [row for row in listed_order(exposure) if row != exposure.focus]
    return shares_exposed(counts, compared[-1], opens) if all(counts.column_totals) else None


def listed_order(exposure: Variable) -> list[int]:
    """A scale is told from its low end."""
    is_scale = exposure.ordered and len(exposure.levels) > 2
    return upwards(exposure) if is_scale else list(range(len(exposure.levels)))


def _named(parts: list[_Part]) -> list[_Part]:
    """Of many groups, the lowest and the highest."""
    return [min(parts), max(parts)] if len(parts) > MOST_NAMED else parts


def event_facts(outcome: Variable, column: int) -> dict[str, object]:
    """One level of the outcome: by its name, and in the author's words if there are any."""
    label = outcome.levels[column]
    return {"event": quoted(level_name(outcome, label)), "happened": phrase(outcome, label)}


def percentages(table: Crosstab, column: int = 0, opens: bool = True) -> Message:
    """The share of each row that is in one column."""
    filled = [row for row in listed_order(table.exposure) if table.row_totals[row]]
    parts = [_Part(Fraction(table.counts[row][column], table.row_totals[row]), row) for row in filled]
    named = _named(parts)
    rivals = [part.value for part in named] if len(named) == 2 else []
    shares = []
    for value, row in named:
        label = table.exposure.levels[row]
        share = Message(
            "conclusion.share",
            value=value,
            rivals=rivals,
            part=table.counts[row][column],
            whole=table.row_totals[row],
            where=in_group(table.exposure, label),
        )
        shares.append(share)
    return Message(
        "conclusion.percentages",
        within=shares,
        head=shares[0].facts,
        others=shares[1:],
        ranges=len(named) < len(parts),
        opens=opens,
        **event_facts(table.outcome, column),
    )


def shares_exposed(table: Crosstab, row: int, opens: bool = True) -> Message:
    """Where subjects were sampled by their outcome, the share of each column that is in one row."""
    label = table.exposure.levels[row]
    facts = {"group": group(table.exposure, label), "opens": opens}
    if table.shape[1] == 2:
        a, b = table.counts[row]
        cases, controls = table.column_totals
        counts = {"a": a, "b": b, "cases": cases, "controls": controls}
        shares = {"first": Fraction(a, cases), "second": Fraction(b, controls)}
        return Message("conclusion.exposed", **counts, **shares, **facts, **event_facts(table.outcome, 0))
    parts = []
    for level, part, whole in zip(table.outcome.levels, table.counts[row], table.column_totals, strict=True):
        if whole:
            sampled = outcome_group(table.outcome, level)
            parts.append(
                Message("conclusion.made_up", share=Fraction(part, whole), part=part, whole=whole, group=sampled)
            )
    return Message("conclusion.sampled", parts=parts, **facts)


def _rates(table: Table[Any], levels: ByLevel, opens: bool) -> Message:
    exposure, outcome = table.data.sides
    parts = [_Part(levels[row][0] / Fraction(levels[row][1]), row) for row in listed_order(exposure)]
    named = _named(parts)
    rates = []
    for value, row in named:
        events, time = levels[row]
        facts = {"events": events, "time": time, "where": in_group(exposure, exposure.levels[row])}
        rates.append(Message("conclusion.rate", value=table.data.base * value, **facts))
    ranges = len(named) < len(parts)
    return Message("conclusion.rates", rates=rates, ranges=ranges, opens=opens, **event_facts(outcome, 0))


def out_of(table: Table[Any], events: int, rest: Number) -> str:
    """Events over subjects, or over person-time; cases over controls. Where the outcome is a number, subjects."""
    if table.design.outcome_is == "number":
        return amounts.count(int(rest))
    if table.design.frequency == "rate":
        return f"{amounts.count(events)}/{amounts.unmarked(amounts.time(rest))}"
    whole = int(rest) if table.design.by_outcome else int(rest) + events
    return f"{amounts.count(events)}/{amounts.count(whole)}"
