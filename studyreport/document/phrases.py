"""The words that every sentence about a table may use."""

from types import SimpleNamespace

from studyreport.document.naming import event, group, in_group, occasion, phrase, quoted
from studyreport.study.model import Data, Table, Variable
from studyreport.working.numbers import exact


def _percentage(share: float, complement: bool = False) -> str:
    value = 1 - exact(share) if complement else exact(share)
    return f"{(100 * value).normalize():f}%"


class Phrases:
    """The words that every sentence about a table may use, as `t`. Its data may add to them, or change them."""

    third = "stratum"
    role = "confounder"
    stratum = "stratum"
    extent = "table"
    one_time = "unit of time"
    parts = 0
    adjusts = False
    unit = ""
    """Of an outcome that is a number."""
    is_per_unit = False
    cases = "the cases"
    controls = "the controls"

    def __init__(self, table: Table[Data]) -> None:
        exposure, outcome = table.data.sides
        self._name_the_groups(exposure)
        self._name_the_event(outcome)
        self._describe(table)
        vars(self).update(_FOR_OWN_SENTENCES)
        vars(self).update(table.data.phrases())

    def _name_the_groups(self, exposure: Variable) -> None:
        first = exposure.levels[0]
        reference = exposure.levels[exposure.focus]
        self.exposure = quoted(exposure.name)
        self.exposed = group(exposure, first)
        self.reference = group(exposure, reference)
        self.in_exposed = in_group(exposure, first)
        self.in_reference = in_group(exposure, reference)
        self.exposed_is_group = not phrase(exposure, first)
        self.groups_are_phrased = all(phrase(exposure, level) for level in exposure.levels)
        self.first_values = dict(exposure.bands).get(first, "")
        self.first = quoted(first)
        self.second = quoted(reference)
        self.at_first = occasion(exposure, first)
        self.at_second = occasion(exposure, reference)

    def _name_the_event(self, outcome: Variable) -> None:
        self.name = outcome.name
        self.label = outcome.levels[outcome.focus]
        self.outcome = quoted(outcome.name)
        self.event = event(outcome)
        self.phrase = phrase(outcome, self.label)
        self.form = "phrase" if self.phrase else "level"
        self.is_good = bool(outcome.favourable)

    def _describe(self, table: Table[Data]) -> None:
        design = table.design
        self.design = SimpleNamespace(
            **vars(design),
            terms=design.terms,
            randomised=design.randomised,
            is_trial=design.is_trial,
            layout=table.data.kind,
        )
        self.risk = "chance" if self.is_good and design.frequency == "risk" else design.frequency
        self.outcome_is = design.outcome_is
        self.by_outcome = design.by_outcome
        self.paired = design.is_paired
        self.total = table.data.total
        self.rows, self.columns = table.data.shape
        self.several_groups = self.rows > 2
        self.has_scale = table.data.has_ordered_run
        self.least = table.min_expected
        self.alpha, self.alternative = table.level
        self.half_alpha = table.alpha / 2
        self.test_level = table.test_level
        self.level = _percentage(table.alpha)
        self.confidence = _percentage(table.alpha, complement=True)

    def level_near(self, p: float) -> float:
        """The level that a p-value must be seen to fall on one side of. A study with a margin has two."""
        return min((self.alpha, self.test_level), key=lambda level: abs(level - p))


_FOR_OWN_SENTENCES = {"was": "was", "one_event": "", "other_label": "", "hides_label": False}
"""No built-in sentence uses these, but a user's copy of a released one may."""


def table_facts(table: Table[Data]) -> SimpleNamespace:
    """What a user's own sentences know as `table`."""
    data = table.data
    exposure, outcome = data.sides
    facts = {"layout": data.kind, "shape": data.shape, "total": data.total, "strata": list(data.parts())}
    sides = {"exposure": exposure, "outcome": outcome, "times": data.times or None}
    return SimpleNamespace(**vars(table), **table.level._asdict(), **facts, **sides)
