"""The words that every sentence about a table may use."""

from types import SimpleNamespace

from studyreport.document.events import event, is_good
from studyreport.document.grammar import (
    in_sentence,
    is_plural,
    words,
)
from studyreport.document.groups import group, occasion, says_little
from studyreport.labels import folded
from studyreport.study.model import Data, Table
from studyreport.working.numbers import exact


def _percentage(share: float, complement: bool = False) -> str:
    value = 1 - exact(share) if complement else exact(share)
    return f"{(100 * value).normalize():f}%"


class Phrases:
    """The words that every sentence about a table may use, as `t`. Its data may add to them, or change them."""

    third, role, stratum, extent, one_time, parts = "stratum", "confounder", "stratum", "table", "unit of time", 0
    adjusts = False

    def __init__(self, table: Table[Data]) -> None:
        (exposure, outcome), data, design = table.data.sides, table.data, table.design
        self.design = SimpleNamespace(
            **vars(design), randomised=design.randomised, is_trial=design.is_trial, layout=data.kind
        )
        self.exposure, self.outcome = in_sentence(exposure.name), in_sentence(outcome.name)
        self.exposed, self.reference = (group(exposure, exposure.levels[index]) for index in (0, exposure.focus))
        self.exposed_is_group = self.exposed.endswith((" group", " arm"))
        self.event, self.form = found = event(outcome)
        self.label, self.name = outcome.levels[outcome.focus], outcome.name
        self.was = "were" if is_plural(outcome.name) else "was"
        self.phrase = dict(outcome.phrases).get(self.label)
        self.one_event = (
            self.event if self.event.rpartition(" ")[2] in words("countable") and " and " not in self.event else ""
        )
        self.one_event = "survivor" if self.event == "survival" else self.one_event
        self.hides_label = outcome.levels[outcome.focus].lower() not in self.event.lower()
        self.is_good = is_good(outcome, found)
        self.risk = "chance" if self.is_good and design.frequency == "risk" else design.frequency
        self.by_outcome, self.paired = design.by_outcome, design.is_paired
        is_plain = (
            found.form != "level" or says_little(self.label) or folded(outcome.levels[-1]) in ("control", "controls")
        )
        self.cases = "the cases" if is_plain else group(outcome, outcome.levels[0])
        self.controls = "the controls" if is_plain else group(outcome, outcome.levels[-1])
        self.first, self.second = (f"“{level}”" for level in (exposure.levels[0], exposure.levels[exposure.focus]))
        self.at_first, self.at_second = (occasion(exposure, exposure.levels[index]) for index in (0, exposure.focus))
        self.total, (self.rows, self.columns), (self.alpha, self.alternative) = data.total, data.shape, table.level
        self.has_scale = any(side.ordered and len(side.levels) > 2 for side in data.sides)
        is_quoted = (found.form == "level" or self.event.endswith("”)")) and not says_little(outcome.levels[-1])
        self.other_label = outcome.levels[-1] if is_quoted else ""
        self.least = table.min_expected
        self.several_groups, self.test_level = self.rows > 2, table.test_level
        self.level, self.confidence = _percentage(table.alpha), _percentage(table.alpha, complement=True)
        vars(self).update(data.phrases())

    def level_near(self, p: float) -> float:
        """The level that a p-value must be seen to fall on one side of. A study with a margin has two."""
        return min((self.alpha, self.test_level), key=lambda level: abs(level - p))


def table_facts(table: Table[Data]) -> SimpleNamespace:
    """What a user's own sentences know as `table`."""
    data, (exposure, outcome) = table.data, table.data.sides
    facts = {"layout": data.kind, "shape": data.shape, "total": data.total, "strata": list(data.parts())}
    sides = {"exposure": exposure, "outcome": outcome, "times": data.numbers().get("time")}
    return SimpleNamespace(**vars(table), **table.level._asdict(), **facts, **sides)
