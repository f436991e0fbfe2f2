"""A row for each independent subject, or for each cell."""

from dataclasses import replace

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.contents.common import bare_table, variable
from studyreport.study.contents.one_way import EVERYONE, read_expected
from studyreport.study.contents.two_by_two import as_two_by_two
from studyreport.study.designs import Design
from studyreport.study.model import Counts, Stratifier, Stratum, Variable, summed
from studyreport.study.nodes import Entries, Items, Node
from studyreport.study.rows.shape import Built, Counted, Labels, Shape, keys_of
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, joined, stratifier_of


def data_key(settings: Settings, key: str) -> Node | None:
    data = settings.get("data")
    return data.values.get(key) if isinstance(data, Entries) else None


class Subjects(Shape):
    most_outcomes = limits.LEVELS

    def __init__(self, settings: Settings, design: Design, exposure: Declared, outcome: Declared) -> None:
        super().__init__(settings, design)
        self.sides = [
            (declared, self.category(declared.name, declared.node, most))
            for declared, most in ((exposure, limits.LEVELS), (outcome, self.most_outcomes))
        ]
        node = settings.get("stratify_by")
        nodes = node.items if isinstance(node, Items) else [node] if node else []
        self.stratifiers = list(map(stratifier_of, nodes))
        self.layers = [
            self.category(each.name, n, limits.STRATA) for each, n in zip(self.stratifiers, nodes, strict=True)
        ]
        if node and len({each.role for each in self.stratifiers}) > 1:
            self.faults.add(node, "these variables have different roles", "Make a table for each role.")

    def variables(self) -> tuple[Variable, Variable] | None:
        exposure, outcome = (self.settled(*side) for side in self.sides)
        if self.sides[0][1].index == self.sides[1][1].index:
            self.faults.add(self.sides[1][1].node, "the exposure and the outcome are the same column", "Change one.")
            return None
        return (exposure, outcome) if exposure and outcome else None

    def strata(self, counted: Counted) -> list[tuple[str, Labels]] | None:
        """Each combination that occurs, in the order of the levels: its label, and its folded levels."""
        ranks = [{folded(label): (rank, label) for rank, label in enumerate(layer.levels())} for layer in self.layers]
        found = {labels[2:] for labels in +counted.subjects}
        ranked = sorted(([rank[key] for rank, key in zip(ranks, keys, strict=True)], keys) for keys in found)
        if self.layers and not 1 < len(ranked) <= limits.STRATA:
            message = (
                f"{quote(self.stratifier.name)} makes {len(ranked):,} strata, "
                f"and from 2 to {limits.STRATA:,} are needed"
            )
            self.faults.add(
                self.layers[0].node, message, "Change 'stratify_by', or group its values with 'cut' or 'levels'."
            )
            return None
        return [(", ".join(label for _, label in levels), keys) for levels, keys in ranked]

    @property
    def stratifier(self) -> Stratifier:
        return joined(self.stratifiers)

    def build(self, counted: Counted) -> Built | None:
        variables, strata = self.variables(), self.strata(counted)
        if variables is None or strata is None:
            return None
        rows, columns = map(keys_of, variables)

        def counts(layer: Labels) -> Counts:
            return tuple(tuple(counted.subjects[row, column, *layer] for column in columns) for row in rows)

        tables = tuple(Stratum(label, counts(layer)) for label, layer in strata)
        table = bare_table(self.design, *variables, summed(counts for _, counts in tables))
        table = replace(table, strata=tables, stratifier=self.stratifier) if self.layers else table
        finished = table if self.design.layout == "independent" else as_two_by_two(table, self.settings)
        return Built(finished) if finished else None


def subjects_shape(settings: Settings, design: Design) -> Shape | None:
    exposure, outcome = variable(settings, "exposure"), variable(settings, "outcome")
    return Subjects(settings, design, exposure, outcome) if exposure and outcome else None


class OneWay(Shape):
    def __init__(self, settings: Settings, design: Design, outcome: Declared) -> None:
        super().__init__(settings, design)
        self.outcome, self.column = outcome, self.category(outcome.name, outcome.node)

    def build(self, counted: Counted) -> Built | None:
        ratios, levels = self.settings.get("expected"), self.column.levels()
        if ratios and not isinstance(ratios, Entries) and not self.column.has_order:
            mend = f"List the levels under 'outcome', or give each its ratio, as in expected: {{{levels[0]}: 9, ...}}"
            self.faults.add(ratios, "rows have no order, so a list of ratios cannot be matched to the levels", mend)
            return None
        outcome = self.settled(self.outcome, self.column, asks="alternative" in self.settings)
        expected = outcome and read_expected(self.settings, self.outcome.with_levels(levels))
        if not outcome or not expected:
            return None
        table = bare_table(self.design, EVERYONE, outcome, (tuple(counted.subjects[key,] for key in keys_of(outcome)),))
        return Built(replace(table, expected=tuple(expected[levels.index(level)] for level in outcome.levels)))


def one_way_shape(settings: Settings, design: Design) -> Shape | None:
    outcome = variable(settings, "outcome")
    return OneWay(settings, design, outcome) if outcome else None
