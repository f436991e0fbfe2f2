"""Matched and paired rows: a row for each member, tied by `match`; or a row for each pair, with two columns."""

from collections import Counter
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from studyreport.data.raw import Raw
from studyreport.data.source import MOST_GROUPS
from studyreport.designs.common.shape import Reading
from studyreport.designs.common.square import Matched, pair_variables, read_square
from studyreport.designs.common.tables import Layered
from studyreport.errors import Objection, quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.accounting import Slip
from studyreport.study.contents import data_key, variable
from studyreport.study.design import Design
from studyreport.study.grid import by_level
from studyreport.study.model import Data, Stratifier, Table, Variable
from studyreport.study.nodes import Entries, Items, Node, Scalar, children
from studyreport.study.rows.columns import Column
from studyreport.study.rows.tabulation import Built, Counted, Labels, Observation, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, settle, text_of


class Kinds(NamedTuple):
    """What a design makes of pairs and, if it takes them, of larger sets."""

    pairs: type[Matched]
    sets: Callable[[Layered], Table[Any]] | None = None


def _pairs_table(
    kinds: Kinds, design: Design, members: Variable, shared: Variable, pairs: Counter[Labels]
) -> Table[Any]:
    counts = tuple(tuple(pairs[row, column] for column in keys_of(shared)) for row in keys_of(shared))
    return Table(design, kinds.pairs(counts, shared, members, design))


class TwoColumns(Tabulation):
    def __init__(
        self, kinds: Kinds, settings: Settings, design: Design, members: Declared, shared: Declared, names: list[Node]
    ) -> None:
        super().__init__(settings, design)
        self.kinds = kinds
        self.members = members
        self.shared = shared
        titles = [f"{shared.name}: {level}" for level in members.levels or ()]
        columns = zip(titles, names, strict=True)
        first, second = (self.category(t, shared.node, column=(text_of(n), n)) for t, n in columns)
        # Both columns record one variable, so they find its levels together.
        second.spellings_seen = first.spellings_seen
        self.column = first
        self.second = second
        self.refuse_keys(members, ("column", "cut"), "each member of a pair has a column of its own")

    def meet(self, values: Mapping[Column, set[Raw]]) -> None:
        for category in (self.column, self.second):
            category.codes = category.codes or self.column.codes or self.second.codes
            category.meet(values[self.column] | values[self.second])

    def slips(self) -> list[Slip]:
        return [*self.column.slips(self.shared.name), *self.second.slips(self.shared.name)]

    def build(self, counted: Counted) -> Built | None:
        if self.column.index == self.second.index:
            self.faults.add(self.second.node, "both members of a pair have the same column", "Change one.")
            return None
        firsts, seconds = ({labels[side] for labels in +counted.subjects} for side in (0, 1))
        if not firsts & seconds and not self.column.has_order:
            message = f"the columns {quote(self.column.name)} and {quote(self.second.name)} have no value in common"
            mend = "Name two columns that record the same thing. If these do, list its values under 'levels'."
            self.faults.add(self.second.node, message, mend)
            return None
        members = settle(self.members, self.faults)
        shared = self.settled(self.shared, self.column, self.design.compares)
        if members is None or shared is None:
            return None
        pairs = Counter(
            {tuple(labels[index] for index in members[1]): size for labels, size in counted.subjects.items()}
        )
        return Built(_pairs_table(self.kinds, self.design, members[0], shared, pairs))


class MatchedBy(Tabulation):
    def __init__(
        self, kinds: Kinds, settings: Settings, design: Design, members: Declared, shared: Declared, match: Node
    ) -> None:
        super().__init__(settings, design)
        self.kinds = kinds
        self.match = self.identifier(match, MOST_GROUPS)
        self.sides = [(declared, self.category(declared.name, declared.node)) for declared in (members, shared)]
        self.compared = [category for _, category in self.sides][:: -1 if design.by_outcome else 1]
        self.kind = "sets" if design.by_outcome else None
        self.sets: dict[str, int] = {}
        """A number for each set that is whole."""
        self.largest = 0

    def is_analysed(self, labels: Labels) -> bool:
        return labels[0] in self.sets

    def observe(self, labels: Labels, data: Data) -> Observation:
        return super().observe((labels[2], labels[1]), data)._replace(matched_set=self.sets[labels[0]])

    def objection_to(self, key: str, table: Table[Any]) -> Objection:
        if key == "subgroups":
            return "matched sets cannot be divided into 'subgroups'", "Make a table for each, with 'where'."
        if self.largest > limits.SET_SIZE:
            message = f"a set has {self.largest:,} members, which is over a model's limit of {limits.SET_SIZE}"
            return message, "For sets so large, use 'design: case-control', and adjust for what they were matched on."
        return super().objection_to(key, table)

    def slips(self) -> list[Slip]:
        """The ids of sets are alike by nature."""
        return [slip for declared, category in self.sides for slip in category.slips(declared.name)]

    def build(self, counted: Counted) -> Built | None:
        if self.sides[0][1].index == self.sides[1][1].index:
            self.faults.add(self.sides[1][1].node, "the exposure and the outcome are the same column", "Change one.")
            return None
        members, shared = (self.settled(*side, asks=self.design.compares) for side in self.sides)
        if members is None or shared is None:
            return None
        if len(members.levels) != 2:
            message = f"{quote(members.name)} must tell two members apart, but has {len(members.levels)} levels"
            mend = "Keep two of them with 'where', or merge them with 'levels'."
            self.faults.add(self.sides[0][1].node, message, mend)
            return None
        sets: dict[str, tuple[Counter[str], Counter[str]]] = {}
        for (name, member, level), size in (+counted.subjects).items():
            sets.setdefault(name, (Counter(), Counter()))[member != folded(members.levels[0])][level] += size
        whole = {name: sides for name, sides in sets.items() if all(sides)}
        unmatched = sum(side.total() for name, sides in sets.items() if name not in whole for side in sides)
        self.sets = {name: number for number, name in enumerate(sorted(whole))}
        self.largest = max((first.total() + second.total() for first, second in whole.values()), default=0)
        if not whole:
            message = f"no value of {quote(self.match.name)} has both {' and '.join(map(quote, members.levels))}"
            self.faults.add(self.match.node, message, "'match' is the column that the members of a set share.")
            return None
        larger = sorted(name for name, sides in whole.items() if sides[0].total() + sides[1].total() > 2)
        if not larger:
            pairs = Counter[tuple[str, ...]]((min(first), min(second)) for first, second in whole.values())
            return Built(_pairs_table(self.kinds, self.design, members, shared, pairs), unmatched)
        if not (self.kinds.sets and self.design.by_outcome) or len(whole) > limits.STRATA:
            message = f"{len(larger):,} value(s) of {quote(self.match.name)}, such as {quote(larger[0])}, "
            message += "have more than two rows"
            mend = "Only a matched case-control study takes larger sets "
            mend += f"({limits.STRATA:,} at most)."
            self.faults.add(self.match.node, message, f"{mend} Remove any repeated rows.")
            return None
        found = ((label, whole[folded(label)]) for label in self.match.levels() if folded(label) in whole)
        layers = {label: tuple((one[key], other[key]) for key in keys_of(shared)) for label, (one, other) in found}
        table = Layered.of((shared, members), self.design, Stratifier(self.match.name), layers)
        return Built(self.kinds.sets(table), unmatched)


def matched_rows(kinds: Kinds, settings: Settings, design: Design) -> Tabulation | None:
    if match := data_key(settings, "match"):
        exposure = variable(settings, "exposure")
        outcome = variable(settings, "outcome")
        if exposure is None or outcome is None:
            return None
        sides = (outcome, exposure) if design.by_outcome else (exposure, outcome)
        return MatchedBy(kinds, settings, design, *sides, match)
    if not names_columns(settings, design) or (variables := pair_variables(settings, design)) is None:
        return None
    names = member_columns(settings, design, variables[0])
    return TwoColumns(kinds, settings, design, *variables, names) if names else None


def _written(settings: Settings, design: Design) -> tuple[Node | None, Node | None]:
    """The shared variable's `column`, and the members' `levels`."""
    shared = settings.get("exposure" if design.by_outcome else "outcome")
    members = settings.get("outcome" if design.by_outcome else "exposure")
    columns = shared.values.get("column") if isinstance(shared, Entries) else None
    return columns, members.values.get("levels") if isinstance(members, Entries) else None


def names_columns(settings: Settings, design: Design) -> bool:
    """Of a file without `match`: whether the study says which two columns are a pair."""
    columns, listed = _written(settings, design)
    if not isinstance(columns, Items | Entries) and listed is None:
        mend = "With a row for each member, name the column that ties them: data: {file: ..., match: id}\n"
        mend += "With a row for each pair, give the variable two columns: column: [first, second]"
        settings.faults.add(settings.get("data") or settings.own, "nothing says which rows are a pair", mend)
        return False
    return True


def member_columns(settings: Settings, design: Design, members: Declared) -> list[Node]:
    """The name of each member's column, or none if they cannot be told."""
    columns, listed = _written(settings, design)
    if isinstance(columns, Items | Entries):
        names = list((by_level(columns, members, "list", "columns", settings.faults) or {}).values())
        if isinstance(listed, Entries):
            settings.faults.add(listed, "'column' already names each member's column", "List the two labels alone.")
    elif columns:
        mend = "With a row for each pair, give both: column: [first, second]\n"
        mend += "With a row for each member, name the column that ties them: data: {file: ..., match: id}"
        settings.faults.add(columns, "one column cannot hold both members of a pair", mend)
        return []
    else:
        # Failing that, the two members' labels, or the values given for them, are the columns' names.
        names = children(listed) if listed else []
    usable = len(names) == 2 and all(isinstance(name, Scalar) for name in names)
    if names and not usable:
        settings.faults.add(names[0], "each member of a pair needs one column", "As in column: [before, after]")
    return names if usable else []


def square_reading(pairs: type[Matched], sets: Callable[[Layered], Table[Any]] | None = None) -> Reading:
    typed = partial(read_square, pairs)
    rows = partial(matched_rows, Kinds(pairs, sets))
    return Reading(("pairs", "exposure", "rows"), typed, rows, ("match",))
