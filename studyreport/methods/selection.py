"""How selecting subjects unevenly from a table changes its odds ratio (Berkson 1946)."""

import math
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.inputs import Crosstab
from studyreport.methods.mantel_haenszel import plain_estimate
from studyreport.methods.results import Estimate
from studyreport.study.model import Level
from studyreport.working.expression import Quantity
from studyreport.working.numbers import PROPORTION, RATIO
from studyreport.working.steps import Working


class Selection(NamedTuple):
    source: Crosstab
    selected: Crosstab


def selection_factor(tables: Selection, _: Level) -> Estimate:
    """The odds ratio of the four shares selected, by which the source's odds ratio is multiplied."""
    work = Working()
    own = tables.selected.cells
    before, after = (plain_estimate(table, ODDS_RATIO) for table in tables)
    if before in (None, 0, math.inf) or after in (None, math.inf):
        return Estimate(null=1, reason=Message("undefined.no_selection_factor"))
    wholes = [Quantity(name, count) for name, count in zip("ABCD", sum(tables.source.counts, ()), strict=True)]
    cells = zip((own.a, own.b, own.c, own.d), wholes, strict=True)
    a, b, c, d = (
        work.step(f"Share selected, cell {part.name}", f"s_{part.name}", part / whole, PROPORTION)
        for part, whole in cells
    )
    factor = work.step("Selection factor", "f", a * d / (b * c), RATIO)
    source = work.step("Odds ratio of the source", "OR_0", wholes[0] * wholes[3] / (wholes[1] * wholes[2]), RATIO)
    work.step("Odds ratio after selection", "OR", source * factor, RATIO)
    return Estimate(estimate=factor.value, null=1, items=tuple(work.items))
