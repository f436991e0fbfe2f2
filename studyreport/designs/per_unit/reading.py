"""Reads a number as the exposure: typed beside another number, or from rows."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from studyreport.designs.common import numeric
from studyreport.designs.common.numeric import Numeric, are_workable, is_number, keys_in, read_numeric
from studyreport.designs.per_unit.data import PerUnit, numbers_of, samples_of
from studyreport.errors import Objection, quote
from studyreport.labels import folded
from studyreport.methods.registry import members
from studyreport.methods.samples import sample_of
from studyreport.study.contents import Contents, variable
from studyreport.study.design import Design
from studyreport.study.model import Data, Table, Variable
from studyreport.study.nodes import Entries, Node, describe
from studyreport.study.participants import Covariates, Kind, Term
from studyreport.study.rows.tabulation import Built, Counted, Observation, Record, Tabulation, keys_of
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared

_FEWEST = 3
Subject = tuple[float, float, int]
"""An exposure, an outcome, and how many have both."""


def _step(settings: Settings) -> float:
    node = keys_in(settings, "exposure").get("per")
    value = numeric.read_number(node, settings.faults, "'per'") if node else None
    if node and value is not None and not 1e-12 <= value <= 1e12:
        settings.faults.add(node, f"'per' cannot be {describe(node)}", "Write a number above 0, such as 10.")
    return float(value or 1)


def _kind(design: Design) -> Kind:
    if design.outcome_is == "number":
        return "means"
    return "odds" if design.by_outcome else "risks"


def _table(
    settings: Settings, design: Design, exposure: Numeric, outcome: Numeric | Variable, each: Iterable[Subject]
) -> Table[PerUnit] | None:
    faults = settings.faults
    before = len(faults)
    node = settings.key("exposure")
    subjects = Counter[tuple[float, float]]()
    for x, y, size in each:
        subjects[x, y] += size
    samples = samples_of(subjects, isinstance(outcome, Numeric))
    if subjects.total() < _FEWEST:
        faults.add(
            node, f"there are {subjects.total()} subject(s), and at least {_FEWEST} are needed", "Check the data."
        )
    elif len({x for x, _ in subjects}) == 1:
        faults.add(node, f"{quote(exposure.name)} has the same value for everyone", "Nothing can be related to it.")
    elif isinstance(outcome, Numeric):
        are_workable(samples[:1], exposure.name, node, faults)
        are_workable(samples[1:], outcome.name, settings.key("outcome"), faults)
    else:
        are_workable([sample_of((x, size) for (x, _), size in subjects.items())], exposure.name, node, faults)
    data = PerUnit(
        rows=Covariates(_kind(design), (Term(exposure.name),), numbers_of(subjects)),
        per=_step(settings),
        outcome_unit=outcome.unit if isinstance(outcome, Numeric) else "",
        exposure=exposure,
        outcome=outcome,
        samples=samples,
    )
    return Table(design, data) if len(faults) == before else None


def _typed_lists(settings: Settings, node: Node, names: tuple[str, str]) -> list[list[float]] | None:
    given = {folded(key): value for key, value in node.values.items()} if isinstance(node, Entries) else {}
    if sorted(given) != sorted(map(folded, names)):
        mend = f"Write values: {{{names[0]}: [1, 2, 3], {names[1]}: [4.1, 5.0, 6.2]}}"
        settings.faults.add(node, "a list is needed for each of the two variables, under its name", mend)
        return None
    lists = [numeric.read_values(given[folded(name)], settings.faults) for name in names]
    xs, ys = lists
    if xs is None or ys is None:
        return None
    if len(xs) != len(ys):
        message = f"{quote(names[0])} has {len(xs)} values, but {quote(names[1])} has {len(ys)}"
        settings.faults.add(node, message, "List the same subjects in the same order.")
        return None
    return [xs, ys]


def read_typed(settings: Settings, design: Design) -> Contents | None:
    if design.outcome_is != "number":
        mend = "Name a file with a row for each subject, as in data: subjects.csv"
        settings.faults.add(settings.key("exposure"), "a number as the exposure of an event needs 'data'", mend)
        return None
    exposure = read_numeric(settings, "exposure")
    outcome = read_numeric(settings, "outcome")
    node = settings.require("values", "Add a list for each variable, under its name, or name a file under 'data'.")
    if not (exposure and outcome and node and (lists := _typed_lists(settings, node, (exposure.name, outcome.name)))):
        return None
    table = _table(settings, design, exposure, outcome, ((x, y, 1) for x, y in zip(*lists, strict=True)))
    return Contents(table) if table else None


class _Rows(Tabulation):
    def __init__(self, settings: Settings, design: Design, exposure: Numeric, outcome: Numeric | Declared) -> None:
        super().__init__(settings, design)
        self.exposure = exposure
        self.outcome = outcome
        self.kind = _kind(design)
        self.measures = [numeric.measure_of(settings, "exposure", exposure)]
        if isinstance(outcome, Numeric):
            self.measures = [*self.measures, numeric.measure_of(settings, "outcome", outcome)]
        else:
            self.category(outcome.name, outcome.node).could_be_measured = not design.by_outcome
        self.compared = [*self.measures, *self.columns]

    def objection_to(self, key: str, table: Table[Any]) -> Objection:
        if key == "subgroups":
            return (
                "'subgroups' compares two groups, and the exposure is a number",
                "Make a table for each, with 'where'.",
            )
        asked = (method for name in ("test", "measure") for method in members(folded(self.settings.text(name)))[:1])
        if any(method.is_of_ranks for method in asked):
            return f"{quote(key)} adjusts a line, not a correlation of ranks", "Move that to 'methods'."
        return super().objection_to(key, table)

    def _observer(self, outcome: Variable) -> Callable[[Record], Observation]:
        if isinstance(self.outcome, Numeric):
            return lambda record: Observation(*record.values[:2])
        event = keys_of(outcome)[outcome.focus]
        return lambda record: Observation(record.values[0], record.labels[0] == event)

    def observer(self, data: Data) -> Callable[[Record], Observation]:
        return self._observer(data.sides[1])

    def _event(self, declared: Declared) -> Variable | None:
        found = self.settled(declared, self.categories[0][1])
        if found and len(found.levels) > 2:
            message = f"beside a number as the exposure, {quote(found.name)} needs two levels, not {len(found.levels)}"
            mend = "Merge them into two with 'levels', as label: [values]. If it is a number too, add 'type: number'."
            self.faults.add(declared.node, message, mend)
            return None
        return found

    def build(self, counted: Counted) -> Built | None:
        if self.compared[0].index == self.compared[1].index:
            self.faults.add(self.compared[1].node, "the exposure and the outcome are the same column", "Change one.")
            return None
        outcome = self.outcome if isinstance(self.outcome, Numeric) else self._event(self.outcome)
        if outcome is None:
            return None
        observe = self._observer(outcome.variable if isinstance(outcome, Numeric) else outcome)
        subjects = ((*observe(record)[:2], record.size) for record in counted.records)
        table = _table(self.settings, self.design, self.exposure, outcome, subjects)
        return Built(table) if table else None


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    exposure = read_numeric(settings, "exposure")
    if design.by_outcome and is_number(settings, "outcome"):
        mend = "Its outcome tells the cases from the controls. For two numbers, use 'design: cross-sectional'."
        settings.faults.add(settings.key("outcome"), f"the outcome of a {design.name} is no number", mend)
        return None
    outcome = read_numeric(settings, "outcome") if design.outcome_is == "number" else variable(settings, "outcome")
    return _Rows(settings, design, exposure, outcome) if exposure and outcome else None
