"""Independent subjects: their designs, and their data with and without strata."""

from dataclasses import dataclass, replace
from typing import Any, Self

from studyreport.designs.common.tables import Layered, TwoWay, recast
from studyreport.methods.needs import ADJUSTABLE, INDEPENDENT, OBSERVATIONAL, POOLABLE, STRATIFIABLE
from studyreport.methods.probability import joint_of
from studyreport.methods.selection import Selection
from studyreport.study.design import Design
from studyreport.study.model import Table
from studyreport.study.settings import Settings

_SCOPES = tuple(need.scope for need in (INDEPENDENT, STRATIFIABLE, POOLABLE, ADJUSTABLE))
_OBSERVED = (*_SCOPES, OBSERVATIONAL.scope)
RANDOMISED = (
    "rct",
    *(f"{word} {kind}" for kind in ("trial", "controlled trial") for word in ("randomised", "randomized")),
)
"""The names of a trial that say how its groups were formed."""
_TRIALS = ("clinical trial", *RANDOMISED, "experiment")
_SURVEYS = ("survey", "prevalence")
_COHORTS = ("prospective cohort", "retrospective cohort", "follow-up")
DESIGNS = (
    Design(
        "cohort",
        "cohort study",
        _COHORTS,
        "exposure",
        _OBSERVED,
        about="We took people with and without an exposure, and found what happened to them.",
    ),
    Design(
        "trial", "randomised trial", _TRIALS, "exposure", _SCOPES, "random", about="We decided who got which treatment."
    ),
    Design(
        "case-control",
        "case-control study",
        ("unmatched case-control", "case-referent"),
        "outcome",
        _OBSERVED,
        about="We chose people with and without the outcome, and looked back at their exposure.",
    ),
    Design(
        "cross-sectional",
        "cross-sectional study",
        _SURVEYS,
        "total",
        _OBSERVED,
        frequency="prevalence",
        about="We took one sample, and recorded the exposure and the outcome at one time.",
    ),
)


@dataclass(frozen=True)
class Subjects(TwoWay):
    source: "Table[Subjects] | None" = None
    """The table that this one is a selected part of."""

    def input_for(self, kind: type, table: Table[Any]) -> object:
        return (
            self.source and Selection(self.source.data, self) if kind is Selection else super().input_for(kind, table)
        )

    def turned(self) -> Self:
        if self.source is None:
            return super().turned()
        source = replace(self.source.data, exposure=self.exposure, outcome=self.outcome, source=None)
        return replace(super().turned(), source=self.source.of(source.turned()))

    def described(self) -> dict[str, object]:
        source = {"selected_from": self.source.id} if self.source else {}
        return {**source, **({"distributions": joint_of(self).shares} if self.design.fixes == "total" else {})}


class Stratified(Layered):
    kind = "strata"

    @property
    def crude(self) -> Subjects:
        return Subjects(self.counts, self.exposure, self.outcome, self.design)


def as_subjects(table: TwoWay, _: Settings) -> Subjects | Stratified:
    return recast(Stratified, table) if isinstance(table, Layered) else recast(Subjects, table)
