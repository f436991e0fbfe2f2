"""What each shape of data says about its rows: which columns it needs, and how their counts become its table."""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from studyreport.data.raw import Raw, number_of
from studyreport.data.source import Source
from studyreport.data.spread import Spread
from studyreport.errors import Objection, quote
from studyreport.labels import folded, is_total
from studyreport.study import limits
from studyreport.study.accounting import Slip
from studyreport.study.design import Design
from studyreport.study.model import FOCUS_KEYS, Data, Table, Variable
from studyreport.study.nodes import Entries, Node
from studyreport.study.participants import Kind
from studyreport.study.rows.categories import Category, column_name, total_mend
from studyreport.study.rows.columns import Column
from studyreport.study.rows.measures import Measure
from studyreport.study.rows.spellings import BLANK
from studyreport.study.rows.traits import Trait
from studyreport.study.sampled import Scheme
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, is_true, settle, text_of

Labels = tuple[str, ...]
"""A folded level for each of a tabulation's categories."""


_TESTS_WITH_A_MODEL = ("", "adjusted_wald", "adjusted_t", "adjusted_f", "non_inferiority")


class Record(NamedTuple):
    """Complete rows that are alike in all that the table reads."""

    labels: Labels
    size: int
    time: Decimal
    """Their person-time, if the table has any."""
    values: tuple[Any, ...]
    """Of each measure, then each covariate, then each variable of the subgroups. A level's value is its index."""
    spread: Spread | None
    """Of the measure that is summarised, if one is."""


class Counted(NamedTuple):
    subjects: Counter[Labels]
    amounts: defaultdict[Labels, Decimal]
    records: list[Record]
    """There are none unless the table has measures, covariates or subgroups."""


class Part(NamedTuple):
    """Eligible rows of one cluster that are alike in all that the table reads."""

    stratum: str
    cluster: str
    levels: tuple[str | None, ...]
    values: tuple[float | None, ...]
    """As a record's labels and values, with None for any that is missing."""
    size: int
    weight: float
    squares: float


class Drawn(NamedTuple):
    """A sample with weights, clusters or strata."""

    scheme: Scheme
    strata: tuple[str, ...]
    parts: list[Part]


class Built(NamedTuple):
    table: Table[Any]
    unmatched: int = 0
    """Rows whose set lacks one of its members."""


class Observation(NamedTuple):
    """What a model needs to know of a subject."""

    exposure: float
    """The index of the level, or the number."""
    events: float
    """Or the outcome, if that is a number."""
    matched_set: float = 0
    """Or the time, in a model of hazards."""


class Tabulation(ABC):
    kind: Kind | None = None
    """What a model of its rows would estimate, if there can be one."""
    compared: Sequence[Column] = ()
    """The exposure and the outcome, if each has a column."""
    measures: Sequence[Measure] = ()
    optional: Sequence[Trait] = ()
    """Further columns, whose values end a record's. A row that lacks one is kept."""
    own_keys: tuple[str, ...] = ()
    """Of the keys that need a `kind`, those that it reads by itself."""
    counts_subjects = True
    """False where a row is no subject."""
    roles: Sequence[tuple[Category, str]] = ()
    """The stratifiers."""
    amount: Column | None = None
    """A column of numbers that is added up within each cell."""
    tallied: Column | None = None
    """A column of the number of events, where a row is a group."""
    is_of_populations = False
    """Whether `amount` is named as a number of people."""

    def __init__(self, settings: Settings, design: Design) -> None:
        self.settings = settings
        self.design = design
        self.faults = settings.faults
        self.categories: list[tuple[str, Category]] = []
        self.identifiers: list[Category] = []

    def category(
        self, title: str, variable: Node, most: int = limits.LEVELS, column: tuple[str, Node] | None = None
    ) -> Category:
        category = Category(*(column or column_name(variable)), variable, self.faults, most)
        if not category.name:
            self.faults.add(variable, "this variable names no column", "Give it a 'name' or a 'column'.")
        self.categories.append((title, category))
        return category

    def identifier(self, key: Node, most: int) -> Category:
        """The column that tells each subject's pair or set. No report names it."""
        self.identifiers.append(self.category(text_of(key), key, most))
        return self.identifiers[-1]

    @property
    def named_columns(self) -> list[tuple[str, Column]]:
        """Each column, with what the report calls it."""
        return [*self.categories, *([(self.amount.name, self.amount)] if self.amount else [])]

    @property
    def columns(self) -> list[Column]:
        return [column for _, column in self.named_columns]

    @property
    def grouping(self) -> Category | None:
        """The variable whose groups the design sampled."""
        column = self.compared[self.design.by_outcome] if self.compared else None
        return column if isinstance(column, Category) else None

    @property
    def outcome_column(self) -> Category | None:
        """The one that tells who had the event, if one does."""
        if self.compared:
            return column if isinstance(column := self.compared[1], Category) else None
        return self.categories[0][1] if len(self.categories) == 1 else None

    def described_by(self, prefers_outcome: bool) -> Category | None:
        """The variable whose groups are the columns of Table 1."""
        categories = [column for column in self.compared if isinstance(column, Category)]
        if not categories:
            return None
        return categories[-1] if prefers_outcome and not self.amount else categories[0]

    @property
    def summarised(self) -> Measure | None:
        """The measure of which the analysis needs only means and variances, if there is one."""
        return None

    def meet(self, values: Mapping[Column, set[Raw]]) -> None:
        for column in (*self.columns, *self.measures):
            column.meet(values[column])

    def classify(self, raw: Mapping[Column, Raw], size: int) -> Labels | None:
        """None if any value is missing, or has no meaning."""
        levels = [category.level(raw[category], size) for _, category in self.categories]
        labels = tuple(level for level in levels if isinstance(level, str))
        return labels if len(labels) == len(levels) else None

    def slips(self) -> list[Slip]:
        return [slip for title, category in self.categories for slip in category.slips(title)]

    def refuse_keys(self, declared: Declared, keys: tuple[str, ...], reason: str) -> None:
        """Objects to the keys of a variable that this shape has no use for."""
        written = declared.node.keys if isinstance(declared.node, Entries) else {}
        for key in (key for key in keys if key in written):
            objection = f"{quote(declared.name)} takes no {quote(key)}, because {reason}"
            self.faults.add(written[key], objection, "Remove it.")

    def is_analysed(self, labels: Labels) -> bool:
        """Of complete rows, once the table is built."""
        return True

    def observe(self, labels: Labels, data: Data) -> Observation:
        exposure, outcome = data.sides
        return Observation(keys_of(exposure).index(labels[0]), int(labels[1] == keys_of(outcome)[outcome.focus]))

    def observer(self, data: Data) -> Callable[[Record], Observation]:
        observe = cache(lambda labels: self.observe(labels, data))
        return lambda record: observe(record.labels)

    def cell_of(self, observed: Iterable[tuple[Observation, Record]]) -> Any:
        """What one group has within a subgroup: its events, and its other subjects or else its person-time."""
        events = 0
        rest: Fraction | int = 0
        for seen, record in observed:
            own = record.size * int(seen.events)
            events += own
            rest += Fraction(record.time) if self.amount else record.size - own
        return events, rest

    def objection_to(self, key: str, table: Table[Any]) -> Objection:
        """Of `adjust_for` or `subgroups`."""
        exposure, outcome = table.data.sides
        if len(outcome.levels) > 2:
            message = (
                f"{quote(key)} needs an outcome of two levels, and {quote(outcome.name)} has {len(outcome.levels)}"
            )
            return message, "Merge them into two with 'levels', as label: [values]"
        if key == "subgroups" and len(exposure.levels) > 2:
            message = f"'subgroups' compares two groups, and {quote(exposure.name)} has {len(exposure.levels)}"
            return message, "Keep two of them with 'where', or merge them with 'levels'."
        if key == "adjust_for" and self.settings.text("test") not in _TESTS_WITH_A_MODEL:
            return "with 'adjust_for', the main test is the model's", "Move the other from 'test' to 'methods'."
        if key == "adjust_for" and any(role == "confounder" for _, role in self.roles):
            mend = "Move the variable of 'stratify_by' to 'adjust_for', and to 'subgroups' to see each of its levels."
            return "a table is adjusted by 'adjust_for' or by 'stratify_by', not by both", mend
        return None

    def with_sample(self, table: Table[Any], drawn: Drawn) -> Table[Any] | None:
        """Of a shape that takes weights and clusters, the table that it built, once they are counted."""
        return None

    def look_over(self, source: Source) -> None:
        """Before it is built, for a shape to which the order of the rows matters."""
        return

    @abstractmethod
    def build(self, counted: Counted) -> Built | None: ...

    def settled(self, declared: Declared, category: Category, asks: bool = True) -> Variable | None:
        """Rows have no order, so not even format 1 lets the order decide the direction of the comparison."""
        levels = category.levels()
        name = quote(declared.name)
        if len(levels) < 2:
            mend = "If the other level could occur but did not, list both under 'levels'."
            self.faults.add(category.node, f"{name} has only the value {quote(levels[0])}", mend)
            return None
        if totals := [level for level in levels if is_total(level) and folded(level) in category.spellings_seen]:
            mend = total_mend(category.name, totals[0])
            message = f"{quote(totals[0])} reads as a total, so it cannot be a level of {name}"
            self.faults.add(category.node, message, mend)
            return None
        is_numeric = all(number_of(level, False) is not None for level in levels)
        if declared.ordered and not (category.has_order or category.codes or is_numeric):
            mend = f"List its levels from lowest to highest under 'levels'. Its values are: {', '.join(levels)}"
            self.faults.add(category.node, f"{name} is ordered, but rows have no order", mend)
            return None
        stated = declared.get("ordered")
        ordered = declared.ordered or (is_true(stated) if stated else bool(category.bands))
        found = settle(replace(declared, levels=levels, ordered=ordered), self.faults)
        is_arbitrary = found and found[0].chosen_by == "position" and (not category.listed or levels[0] == BLANK)
        if asks and len(levels) == 2 and is_arbitrary:
            key = FOCUS_KEYS[declared.role]
            message = f"which of {quote(levels[0])} and {quote(levels[1])} is the {key}?"
            mend = f"Say which, as in {declared.role}: {{name: {declared.name}, {key}: {levels[1]}}}"
            if not declared.meanings.can_wait(self.faults.at(category.node, message, mend), self.faults):
                return None
        return replace(found[0], bands=category.ranges) if found else None


def keys_of(variable: Variable) -> list[str]:
    return list(map(folded, variable.levels))
