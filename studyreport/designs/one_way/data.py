"""The counts of one variable and the ratios that they are expected to follow, typed or from rows."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Self

from studyreport.designs.common.one_variable import read_one_variable
from studyreport.methods.one_way import Frequencies
from studyreport.study.contents import Contents, variable
from studyreport.study.design import Design
from studyreport.study.grid import by_level, written
from studyreport.study.model import EVERYONE, Counts, Data, Table, Variable
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, describe
from studyreport.study.rows.tabulation import Built, Counted, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.values import fraction_in
from studyreport.study.variables import Declared


@dataclass(frozen=True)
class Sample(Frequencies, Data):
    kind = "one_way"

    is_stated: bool = True
    """Whether the study gives the expected proportions."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return EVERYONE, self.variable

    @property
    def layers(self) -> tuple[Counts, ...]:
        return ((self.observed,),)

    @property
    def title(self) -> str:
        return self.variable.name

    @property
    def expected_counts(self) -> list[Fraction]:
        return [self.total * share for share in self.expected]

    def turned(self) -> Self:
        variable, order = self.variable.turned()
        observed = tuple(self.observed[at] for at in order)
        expected = tuple(self.expected[at] for at in order)
        return replace(self, variable=variable, observed=observed, expected=expected)

    def phrases(self) -> dict[str, object]:
        return {"extent": "levels"}


def read_one_way(settings: Settings, design: Design) -> Contents | None:
    before = len(settings.faults)
    outcome, found = read_one_variable(settings, "Add a count for each level, as in counts: [315, 108, 101, 32]")
    expected = read_expected(settings, outcome) if outcome else []
    if len(settings.faults) > before or found is None:
        return None
    shares = tuple(expected[at] for at in found.order)
    return Contents(Table(design, Sample(found.variable, found.counts, shares, "expected" in settings)))


def read_expected(settings: Settings, outcome: Declared) -> list[Fraction]:
    """Each level's probability, in the listed order."""
    faults = settings.faults
    node = settings.get("expected")
    outcome = outcome.without_total()
    size = len(outcome.levels or ())
    if node is None:
        return [Fraction(1, size)] * size
    if isinstance(node, Scalar):
        node = Items(node.place, [Scalar(node.place, part) for part in re.split(r"[:,]", node.text)])
    cells = by_level(node, outcome, "list", "ratios", faults) or {}
    ratios = [ratio for key, cell in cells.items() if key != "total" and (ratio := _ratio(cell, faults))]
    if len(ratios) != size:
        return []
    # Probabilities that were rounded may miss 1 by a little; by more, one of them is a slip.
    if max(ratios) < 1 and abs(float(sum(ratios)) - 1) > size / 200:
        mend = "Make them add up to 1, or write them as whole-number ratios such as [9, 3, 3, 1]."
        faults.add(node, f"the expected probabilities add up to {written(sum(ratios))}", mend)
    return [ratio / sum(ratios) for ratio in ratios]


def _ratio(node: Node, faults: Faults) -> Fraction | None:
    value = None if isinstance(node, Items | Entries) else fraction_in(node.text)
    if value is None or value <= 0:
        faults.add(node, f"an expected ratio cannot be {describe(node)}", "Write a positive number: 9, 0.25 or 1/4.")
        return None
    return value


class SampleRows(Tabulation):
    def __init__(self, settings: Settings, design: Design, outcome: Declared) -> None:
        super().__init__(settings, design)
        self.outcome, self.column = outcome, self.category(outcome.name, outcome.node)

    def build(self, counted: Counted) -> Built | None:
        ratios = self.settings.get("expected")
        levels = self.column.levels()
        if ratios and not isinstance(ratios, Entries) and not self.column.has_order:
            mend = f"List the levels under 'outcome', or give each its ratio, as in expected: {{{levels[0]}: 9, ...}}"
            self.faults.add(ratios, "rows have no order, so a list of ratios cannot be matched to the levels", mend)
            return None
        outcome = self.settled(self.outcome, self.column, asks="alternative" in self.settings)
        expected = outcome and read_expected(self.settings, self.outcome.with_levels(levels))
        if not outcome or not expected:
            return None
        observed = tuple(counted.subjects[key,] for key in keys_of(outcome))
        shares = tuple(expected[levels.index(level)] for level in outcome.levels)
        return Built(Table(self.design, Sample(outcome, observed, shares, "expected" in self.settings)))


def one_way_rows(settings: Settings, design: Design) -> Tabulation | None:
    outcome = variable(settings, "outcome")
    return SampleRows(settings, design, outcome) if outcome else None
