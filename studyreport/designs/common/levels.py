"""Each exposure level's events, as any design with one event has them: in a sentence, and in a cell."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from studyreport.designs.common.counts import percentages
from studyreport.designs.common.trends import upwards
from studyreport.document import amounts
from studyreport.document.groups import group
from studyreport.language.wording import Message
from studyreport.methods.inputs import Crosstab
from studyreport.study.model import Table
from studyreport.working.numbers import Number

ByLevel = Sequence[tuple[int, Number]]
_MOST_RATES = 5


def figures_of(table: Table[Any], levels: ByLevel) -> Message | None:
    """A clause with the risks, the rates or the shares exposed; none where it would be too long."""
    exposure, outcome = table.data.sides
    order = upwards(exposure) if exposure.ordered and len(levels) > 2 else range(len(levels))
    if table.design.frequency == "rate":
        base = table.data.base
        rates = [
            Message(
                "paper.rate", value=base * levels[at][0] / levels[at][1], group=group(exposure, exposure.levels[at])
            )
            for at in order
        ]
        return Message("paper.rates", rates=rates) if len(rates) <= _MOST_RATES else None
    counts = Crosstab(tuple((events, int(rest)) for events, rest in levels), exposure, outcome, table.design)
    if not table.design.by_outcome:
        return percentages(counts, order)
    if len(levels) > 2 or not all(counts.column_totals):
        return None
    (a, b), (cases, controls) = counts.counts[0], counts.column_totals
    shares = {"first": Fraction(a, cases), "second": Fraction(b, controls)}
    return Message("paper.exposed", a=a, b=b, cases=cases, controls=controls, **shares)


def out_of(table: Table[Any], events: int, rest: Number) -> str:
    """Events over subjects, or over person-time; cases over controls."""
    if table.design.frequency == "rate":
        return f"{amounts.count(events)}/{amounts.unmarked(amounts.time(rest))}"
    return f"{amounts.count(events)}/{amounts.count(int(rest) + (0 if table.design.by_outcome else events))}"
