"""Reads a table of subjects, whole or in strata: as it is typed, or from a row for each subject or cell."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from studyreport.data.tidying.header import loosely
from studyreport.designs.common.shape import Reading
from studyreport.designs.common.tables import Layered, TwoWay
from studyreport.errors import quote
from studyreport.labels import folded, is_total
from studyreport.methods.accuracy import ACCURACY
from studyreport.methods.needs import INDEPENDENT
from studyreport.study import limits
from studyreport.study.contents import (
    Contents,
    check_cells,
    has_subjects,
    outcome_in_rows,
    refuse_keys_of_data,
    settled,
    variable,
)
from studyreport.study.denominators import stated_size
from studyreport.study.design import Design
from studyreport.study.grid import Grid, check_hidden_totals, read_grid
from studyreport.study.meanings import Groups
from studyreport.study.model import Counts, Data, Stratifier, Table, Variable, picked, summed
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, children, describe
from studyreport.study.pasted import read_pasted
from studyreport.study.pasted_studies import refuse_other_columns
from studyreport.study.rows.categories import column_name
from studyreport.study.rows.tabulation import Built, Counted, Labels, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, distinct_labels, joined, stratifier_of, text_of

Finish = Callable[[TwoWay, Settings], Data | None]
"""Checks a table, which may be `Layered`, and makes a design's own data of it."""


def is_of_a_test(design: Design) -> bool:
    """Whether its exposure is the result of a diagnostic test."""
    return ACCURACY.scope in design.scopes


def _groups_of(design: Design) -> Groups:
    """Subjects may have been chosen by a test's result, or by their true state."""
    if is_of_a_test(design):
        return "either"
    return "outcome" if design.by_outcome else "exposure"


def read_two_way(finish: Finish, settings: Settings, design: Design) -> Contents | None:
    faults = settings.faults
    before = len(faults)
    exposure = variable(settings, "exposure")
    outcome = variable(settings, "outcome")
    nodes = table_nodes(settings)
    if exposure is None or outcome is None:
        for node in nodes.values():
            check_cells(node, settings)
        return None
    flipped = outcome_in_rows(settings, exposure, outcome)
    grids: dict[str, Grid] = {}
    for label, node in nodes.items():
        # The first table fixes any levels that were not listed, and the others must then match them.
        doubts = () if "rows" in settings else [outcome.name]
        if grid := read_grid(node, exposure, outcome, faults, flipped, doubts=doubts, groups=_groups_of(design)):
            grids[label] = grid
            exposure = grid.first
            outcome = grid.second
    rows, columns = settled(settings, exposure, outcome)
    if len(faults) > before or not grids or rows is None or columns is None:
        return None
    tables = {label: grid.counts(rows[1], columns[1]) for label, grid in grids.items()}
    strata = {label: counts for label, counts in tables.items() if label and not is_total(label)}
    table = TwoWay(summed(strata.values()) or tables[""], rows[0], columns[0], design)
    for label in filter(is_total, tables):
        if tables[label] != table.counts:
            message = f"the strata add up to {list(map(list, table.counts))}, not {list(map(list, tables[label]))}"
            faults.add(nodes[label], message, "Correct the count or the total that was mistyped.")
    _check_labels(table, strata, next(iter(nodes.values())), faults)
    if not has_subjects(table.counts, next(iter(nodes.values())), settings):
        return None
    if strata:
        table = Layered.of(table.sides, design, read_stratifier(settings, tables), strata)
    data = finish(table, settings)
    places = () if strata else picked(grids[""].cells, rows[1], columns[1])
    return Contents(Table(design, data), places) if data else None


def _check_labels(table: TwoWay, strata: Mapping[str, Counts], node: Node, faults: Faults) -> None:
    """Holds the numbers against what the labels say of them."""
    check_hidden_totals({label: sum(counts, ()) for label, counts in strata.items()}, node, faults)
    for side, lines in ((table.exposure, table.counts), (table.outcome, tuple(zip(*table.counts, strict=True)))):
        check_hidden_totals(dict(zip(side.levels, lines, strict=True)), node, faults)
        for level, line in zip(side.levels, lines, strict=True):
            if stated_size(level) not in (None, sum(line)):
                mend = "Correct them. Each subject is counted once, so give one outcome in each table."
                faults.add(node, f"the counts of {quote(level)} add up to {sum(line):,}", mend)


def table_nodes(settings: Settings) -> dict[str, Node]:
    """Each stratum's table by its label, or the only table under an empty label."""
    own = settings.own.keys
    faults = settings.faults
    if "counts" in own and "strata" in own:
        faults.add(own["counts"], "a table takes 'counts' or 'strata', not both", "Remove it: the strata are added up.")
    if "strata" in own and "counts" not in own:
        settings.refuse("counts", "every table has 'strata', so 'counts' is not read", "Remove one or the other.")
    if "strata" not in own and ("counts" in own or "strata" not in settings):
        settings.refuse("strata", "every table has 'counts', so 'strata' is not read", "Remove one or the other.")
        settings.refuse("stratify_by", "'stratify_by' needs 'strata'", "Give a table for each stratum under 'strata'.")
        node = settings.require("counts", "Add the table, as in counts: [[84, 2916], [87, 4913]]")
        return {"": node} if node else {}
    node = settings.get("strata")
    if isinstance(node, Scalar) and "\n" in node.text.strip():
        if (pasted := read_pasted(node, (), faults)) is None:
            return {}
        node = pasted[0]
        if refuse_other_columns(children(node)[0], faults):
            return {}
    if not isinstance(node, Entries) or sum(not is_total(label) for label in node.keys) < 2:
        found = describe(node) if node else "nothing"
        if isinstance(node, Entries):
            found = "fewer than two strata"
        mend = "Give two or more, each as label: table, as in Boys: [[20, 100], [15, 150]]"
        faults.add(node or settings.key("strata"), f"{quote('strata')} cannot hold {found}", mend)
        return {}
    labels = distinct_labels(list(node.keys.values()), faults, limits.STRATA)
    return dict(zip(labels, node.values.values(), strict=True)) if labels else {}


def read_stratifier(settings: Settings, labels: Iterable[str]) -> Stratifier:
    """`labels` are those of the strata."""
    faults = settings.faults
    node = settings.get("stratify_by")
    nodes = settings.listed("stratify_by")
    stratifiers = list(map(stratifier_of, nodes))
    known = {folded(label): label for label in labels}
    if node and len({each.role for each in stratifiers}) > 1:
        faults.add(node, "these variables have different roles", "Make a table for each role.")
    for each in nodes:
        refuse_keys_of_data(settings, each)
    if isinstance(node, Entries) and isinstance(levels := node.values.get("levels"), Items) and "" not in known:
        listed = {folded(text_of(item)): text_of(item) for item in levels.items}
        for odd in sorted(key for key in known.keys() ^ listed.keys() if not is_total(key)):
            lack = "is not among these levels" if odd in known else "has no table under 'strata'"
            faults.add(levels, f"the stratum {quote((known | listed)[odd])} {lack}", "Give both the same labels.")
    return joined(stratifiers)


def is_two_by_two(table: TwoWay, settings: Settings, hint: str = "") -> bool:
    for key, side in zip(("exposure", "outcome"), table.sides, strict=True):
        if len(side.levels) != 2:
            message = f"in a {table.design.name}, {quote(side.name)} must have two levels, not {len(side.levels)}"
            settings.faults.add(settings.key(key), message, f"Merge them into two.{hint}")
    return table.is_two_by_two


class SubjectRows(Tabulation):
    most_outcomes = limits.LEVELS

    def __init__(self, settings: Settings, design: Design, exposure: Declared | None, outcome: Declared) -> None:
        super().__init__(settings, design)
        limited = ((exposure, limits.LEVELS), (outcome, self.most_outcomes))
        self.sides = [(side, self.category(side.name, side.node, most)) for side, most in limited if side]
        node = settings.get("stratify_by")
        nodes = settings.listed("stratify_by")
        if "exposure" in settings.varied:
            # Of a list of exposures, the one that makes the strata is not stratified by itself.
            nodes = [each for each in nodes if loosely(column_name(each)[0]) != loosely(self.sides[0][1].name)]
        self.stratifiers = list(map(stratifier_of, nodes))
        named = zip(self.stratifiers, nodes, strict=True)
        self.layers = [self.category(each.name, n, limits.STRATA) for each, n in named]
        self.compared = [category for _, category in self.sides if exposure]
        self.roles = [(layer, each.role) for layer, each in zip(self.layers, self.stratifiers, strict=True)]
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
        found = {labels[len(self.sides) :] for labels in +counted.subjects}
        ranked = sorted(([rank[key] for rank, key in zip(ranks, keys, strict=True)], keys) for keys in found)
        if self.layers and not 1 < len(ranked) <= limits.STRATA:
            size = f"{quote(self.stratifier.name)} makes {len(ranked):,} strata"
            message = f"{size}, and from 2 to {limits.STRATA:,} are needed"
            mend = "Change 'stratify_by', or group its values with 'cut' or 'levels'."
            self.faults.add(self.layers[0].node, message, mend)
            return None
        return [(", ".join(label for _, label in levels), keys) for levels, keys in ranked]

    @property
    def stratifier(self) -> Stratifier:
        return joined(self.stratifiers)


class TwoWayRows(SubjectRows):
    def __init__(self, finish: Finish, settings: Settings, design: Design, *sides: Declared) -> None:
        super().__init__(settings, design, *sides)
        self.finish = finish
        if INDEPENDENT.scope in design.scopes:
            self.kind = "odds" if design.by_outcome else "risks"
            for declared, category in self.sides:
                category.could_be_measured = declared.role == "exposure" or not design.by_outcome

    def build(self, counted: Counted) -> Built | None:
        variables = self.variables()
        strata = self.strata(counted)
        if variables is None or strata is None:
            return None
        rows, columns = map(keys_of, variables)
        layers = {
            label: tuple(tuple(counted.subjects[row, column, *layer] for column in columns) for row in rows)
            for label, layer in strata
        }
        table = Layered.of(variables, self.design, self.stratifier, layers)
        data = self.finish(table if self.layers else table.strata[0], self.settings)
        return Built(Table(self.design, data)) if data else None


def two_way_reading(finish: Finish, *keys: str) -> Reading:
    def rows(settings: Settings, design: Design) -> Tabulation | None:
        exposure = variable(settings, "exposure")
        outcome = variable(settings, "outcome")
        return TwoWayRows(finish, settings, design, exposure, outcome) if exposure and outcome else None

    return Reading((*keys, "exposure", "rows"), partial(read_two_way, finish), rows)
