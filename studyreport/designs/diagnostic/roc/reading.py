"""Reads a test whose result is a number: typed for each level of the outcome, or from rows."""

from collections.abc import Sequence
from dataclasses import replace

from studyreport.designs.common import numeric
from studyreport.designs.common.numeric import is_number, keys_in, read_numeric
from studyreport.designs.diagnostic import Diagnosis, read_prevalence
from studyreport.designs.diagnostic.roc.data import Marker, Scored
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.methods.accuracy import ACCURACY
from studyreport.methods.roc import Both, Scores
from studyreport.study.contents import Contents, settled, variable
from studyreport.study.design import Design
from studyreport.study.model import Table, Variable
from studyreport.study.nodes import Entries
from studyreport.study.rows.tabulation import Built, Counted, Tabulation, keys_of
from studyreport.study.rows.traits import Trait
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared, text_of

FORM = "a number as the test"
Subject = tuple[float, bool, int]
"""A value, whether they had the condition, and how many they are."""


def adopted(settings: Settings, design: Design) -> Design | None:
    is_scored = is_number(settings, "exposure") or "values" in settings
    return replace(design, form=FORM) if ACCURACY.scope in design.scopes and is_scored else None


def _marker(settings: Settings) -> Marker | None:
    faults = settings.faults
    before = len(faults)
    number = read_numeric(settings, "exposure")
    keys = keys_in(settings, "exposure")
    if number is None:
        return None
    if "positive" not in keys:
        message = f"do high or low values of {quote(number.name)} point to the condition?"
        mend = f"Say which, as in exposure: {{name: {number.name}, positive: high}}"
        faults.add(settings.get("exposure") or settings.own, message, mend)
    threshold = numeric.read_number(keys["threshold"], faults, "a threshold") if "threshold" in keys else None
    is_high = folded(text_of(keys.get("positive"))) == "high"
    return Marker(number, is_high, None if threshold is None else float(threshold)) if len(faults) == before else None


def _cut(settings: Settings, design: Design, marker: Marker, outcome: Variable, scores: Scores) -> Diagnosis | None:
    if marker.threshold is None:
        mend = "Add one to the exposure, as in threshold: 126"
        settings.refuse("prevalence", "predictive values need a threshold", mend)
        return None
    positive, negative = marker.counts(scores)
    if not (any(positive) and any(negative)):
        low, high = sorted((scores.steps[0].value, scores.steps[-1].value))
        message = f"this threshold gives everyone the same result, as the values run from {low:g} to {high:g}"
        settings.faults.add(keys_in(settings, "exposure")["threshold"], message, "Check it, and its unit.")
    return Diagnosis((positive, negative), marker.results(), outcome, design, prevalence=read_prevalence(settings))


def _scored(
    settings: Settings, design: Design, marker: Marker, outcome: Variable, subjects: Sequence[Subject]
) -> Scored | None:
    faults = settings.faults
    before = len(faults)
    scores = Scores.of(subjects, marker.is_high)
    if len(outcome.levels) != 2:
        message = f"a ROC curve needs two levels of {quote(outcome.name)}, not {len(outcome.levels)}"
        faults.add(settings.key("outcome"), message, "Merge them into two with 'levels', as label: [values]")
    elif not all(scores.sizes):
        message = f"nobody with a value is at the level {quote(outcome.levels[scores.sizes.index(0)])}"
        faults.add(settings.key("outcome"), message, "A ROC curve needs subjects with the condition and without it.")
    elif len(scores.steps) < 2:
        message = f"{quote(marker.number.name)} has the same value for everyone"
        faults.add(settings.key("exposure"), message, "Check its column.")
    cut = _cut(settings, design, marker, outcome, scores) if len(faults) == before else None
    return Scored(marker=marker, outcome=outcome, scores=scores, cut=cut) if len(faults) == before else None


def read_typed(settings: Settings, design: Design) -> Contents | None:
    faults = settings.faults
    before = len(faults)
    mend = "Give the values for each level of the outcome, as in values: {Yes: [7.1, 9.4], No: [4.8, 6.0]}"
    marker = _marker(settings)
    declared = variable(settings, "outcome")
    node = settings.require("values", f"{mend}\nOr name a file under 'data'.")
    if not (marker and declared and node):
        return None
    given = {folded(label): values for label, values in node.values.items()} if isinstance(node, Entries) else {}
    levels = declared.levels or tuple(node.keys if isinstance(node, Entries) else ())
    if len(given) != 2 or given.keys() != set(map(folded, levels)):
        faults.add(node, f"a list is needed for each of the two levels of {quote(declared.name)}", mend)
        return None
    (found,) = settled(settings, declared.with_levels(levels))
    lists = [numeric.read_values(given[key], faults) for key in keys_of(found[0])] if found else []
    if found is None or len(faults) > before:
        return None
    subjects = [(value, not place, 1) for place, values in enumerate(lists) for value in values or ()]
    data = _scored(settings, design, marker, found[0], subjects)
    return Contents(Table(design, data)) if data else None


class _Rows(Tabulation):
    def __init__(self, settings: Settings, design: Design, marker: Marker, outcome: Declared) -> None:
        super().__init__(settings, design)
        self.marker = marker
        self.outcome = outcome
        self.measures = [numeric.measure_of(settings, "exposure", marker.number)]
        self.truth = self.category(outcome.name, outcome.node)
        self.compared = [*self.measures, self.truth]
        head = settings.first_exposure()
        self.first = _marker(head) if head and is_number(head, "exposure") else None
        if head and self.first and (node := head.get("exposure")):
            self.optional = [Trait(node, self.faults, "number")]

    def _both(self, counted: Counted, event: str, first: Marker) -> Both:
        records = (each for each in counted.records if each.values[1] is not None)
        subjects = sorted((each.values[0], each.values[1], each.labels[0] == event, each.size) for each in records)
        own = Scores.of(((x, is_ill, size) for x, _, is_ill, size in subjects), self.marker.is_high)
        other = Scores.of(((y, is_ill, size) for _, y, is_ill, size in subjects), first.is_high)
        return Both(own, other, tuple(subjects))

    def build(self, counted: Counted) -> Built | None:
        if self.measures[0].index == self.truth.index:
            self.faults.add(self.truth.node, "the exposure and the outcome are the same column", "Change one.")
            return None
        if (outcome := self.settled(self.outcome, self.truth)) is None:
            return None
        event = keys_of(outcome)[outcome.focus]
        subjects = [(record.values[0], record.labels[0] == event, record.size) for record in counted.records]
        data = _scored(self.settings, self.design, self.marker, outcome, subjects)
        if data and self.first:
            data = replace(data, first=self.first, both=self._both(counted, event, self.first))
        return Built(Table(self.design, data)) if data else None


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    marker = _marker(settings)
    outcome = variable(settings, "outcome")
    return _Rows(settings, design, marker, outcome) if marker and outcome else None
