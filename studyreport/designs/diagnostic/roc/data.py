"""A test whose result is a number, against the truth."""

import hashlib
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from studyreport.designs.common.numeric import Numeric
from studyreport.designs.diagnostic import Diagnosis
from studyreport.document.amounts import after_number
from studyreport.methods.roc import Both, Scores
from studyreport.methods.samples import Sample, sample_of
from studyreport.study.model import Counts, Data, Table, Variable


class Marker(NamedTuple):
    """The test, as the study describes it."""

    number: Numeric
    is_high: bool
    """Whether higher values point to the condition."""
    threshold: float | None

    def is_positive(self, value: float) -> bool:
        """A value at the threshold is."""
        assert self.threshold is not None
        return value >= self.threshold if self.is_high else value <= self.threshold

    def counts(self, scores: Scores) -> Counts:
        """The positive, and then the negative."""
        positive = Scores(tuple(step for step in scores.steps if self.is_positive(step.value))).sizes
        return positive, tuple(everyone - some for everyone, some in zip(scores.sizes, positive, strict=True))

    def results(self) -> Variable:
        """Positive, and negative."""
        at = f"{self.threshold:.15g}{after_number(self.number.unit)}".replace("-", "−", (self.threshold or 0) < 0)
        levels = (f"{at} or more", f"Under {at}") if self.is_high else (f"{at} or less", f"Over {at}")
        return Variable(self.number.name, levels, focus=1, bands=tuple(zip(levels, levels, strict=True)))


@dataclass(frozen=True, kw_only=True)
class Scored(Data):
    kind = "roc"
    names_groups = False
    rests_on_event = True
    marker: Marker
    outcome: Variable
    scores: Scores = field(repr=False)
    cut: Diagnosis | None
    """The table at the author's threshold."""
    first: Marker | None = None
    """Of a list of tests, the one that this is compared with."""
    both: Both | None = field(default=None, repr=False)
    digest: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "digest", hashlib.sha256(repr((self.scores, self.both)).encode()).hexdigest())

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.cut.sides if self.cut else (self.marker.number.variable, self.outcome)

    @property
    def total(self) -> int:
        return sum(self.scores.sizes)

    @property
    def layers(self) -> tuple[Counts, ...]:
        return self.cut.layers if self.cut else ((self.scores.sizes,),)

    @property
    def samples(self) -> tuple[Sample, Sample]:
        """The values of those with the condition, and of those without it."""
        steps = self.scores.steps
        ill = sample_of((step.value, step.ill) for step in steps if step.ill)
        return ill, sample_of((step.value, step.well) for step in steps if step.well)

    def in_full(self) -> dict[str, object]:
        return {"scores": list(map(tuple, self.scores.steps))}

    def input_for(self, kind: type, table: Table[Any]) -> object:
        own = {Scores: self.scores, Both: self.both}
        return own[kind] if kind in own else self.cut and self.cut.input_for(kind, table)

    def phrases(self) -> dict[str, object]:
        first = self.first and self.first.number.in_words
        own = {"marker": self.marker.number.in_words, "is_high": self.marker.is_high, "first_marker": first}
        return own | {"extent": "both"}

    def described(self) -> dict[str, object]:
        marker = self.marker
        own = {"positive": "high" if marker.is_high else "low", "threshold": marker.threshold}
        compared = {"compared_with": self.first.number.name} if self.first else {}
        cut = self.cut.described() if self.cut else {}
        return {**own, "exposure_unit": marker.number.unit or None, **compared, **cut}
