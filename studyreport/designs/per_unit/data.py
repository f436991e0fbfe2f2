"""A number as the exposure, of a number or of an event."""

from array import array
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from studyreport.designs.common.numeric import Numeric, is_number
from studyreport.document.amounts import after_number
from studyreport.methods.needs import INDEPENDENT, PER_UNIT
from studyreport.methods.per_unit import Points
from studyreport.methods.samples import Sample, Units, sample_of
from studyreport.study.design import Design
from studyreport.study.model import Data, Table, Variable
from studyreport.study.settings import Settings

FORM = PER_UNIT.scope


def adopted(settings: Settings, design: Design) -> Design | None:
    if INDEPENDENT.scope not in design.scopes or not is_number(settings, "exposure"):
        return None
    design = replace(design, scopes=(PER_UNIT.scope,), has_conventions=False, form=FORM)
    is_line = (is_number(settings, "outcome") or "values" in settings) and not design.by_outcome
    return replace(design, frequency="mean") if is_line else design


def samples_of(subjects: Counter[tuple[float, float]], is_line: bool) -> tuple[Sample, ...]:
    """Subjects are counted by their exposure and their outcome."""
    if is_line:
        return tuple(sample_of((pair[side], size) for pair, size in subjects.items()) for side in (0, 1))
    return tuple(sample_of((x, size) for (x, y), size in subjects.items() if y == event) for event in (1, 0))


def numbers_of(subjects: Counter[tuple[float, float]]) -> "array[float]":
    """As the rows of a model."""
    return array("d", [value for (x, y), size in sorted(subjects.items()) for value in (0, y, size, x)])


@dataclass(frozen=True, kw_only=True)
class PerUnit(Points, Data):
    kind = "per_unit"
    exposure: Numeric
    outcome: Numeric | Variable
    samples: tuple[Sample, ...]
    """The exposure's and the outcome's; or of an event, the exposure at each of the outcome's levels."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure.variable, self.outcome.variable if isinstance(self.outcome, Numeric) else self.outcome

    @property
    def is_line(self) -> bool:
        return isinstance(self.outcome, Numeric)

    @property
    def total(self) -> int:
        return self.samples[0].size if self.is_line else sum(sample.size for sample in self.samples)

    @property
    def step(self) -> float:
        return self.per

    @property
    def rests_on_event(self) -> bool:
        return True

    def input_for(self, kind: type, table: Table[Any]) -> object:
        return self.slope_units if kind is Units else super().input_for(kind, table)

    def phrases(self) -> dict[str, object]:
        own = self.outcome.as_outcome() if isinstance(self.outcome, Numeric) else {}
        exposure: dict[str, object] = {
            "exposure": self.exposure.in_words,
            "in_exposure_unit": after_number(self.exposure.unit),
        }
        is_of_the_calendar = self.exposure.unit in ("years", "months", "weeks", "days", "hours", "minutes")
        one = self.exposure.unit.removesuffix("s") if is_of_the_calendar and self.per == 1 else self.exposure.unit
        exposure["in_step_unit"] = after_number(one)
        exposure["unit_has_figure"] = self.exposure.unit[:1].isdigit()
        return own | exposure | {"is_per_unit": True, "step": self.per, "is_one_step": self.per == 1, "extent": "both"}

    def numbers(self) -> dict[str, object]:
        return {"counts": [] if self.is_line else [[sample.size for sample in self.samples]]}

    def in_full(self) -> dict[str, object]:
        return {"points": self.rows.numbers.tolist()} if self.is_line else {}

    def described(self) -> dict[str, object]:
        unit = {"unit": self.outcome.unit or None} if isinstance(self.outcome, Numeric) else {}
        return {"per": self.per, "exposure_unit": self.exposure.unit or None, **unit}
