"""A study that is being planned: what it assumes."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from studyreport.designs.common.numeric import Numeric
from studyreport.methods.sample_size import Comparison, Means, Survey
from studyreport.study.model import EVERYONE, Data, Table, Variable

PLANNED = {
    "trial": "randomised trial",
    "cohort": "cohort study",
    "cross-sectional": "cross-sectional study",
    "case-control": "case-control study",
    "single-group": "single-group study",
    "paired": "paired study",
}
SYNONYMS = {"rct": "trial", "survey": "single-group", "prevalence-survey": "single-group", "one-group": "single-group"}


def _stated(assumed: Comparison | Means | Survey) -> dict[str, object]:
    return {name: str(value) for name, value in sorted(vars(assumed).items()) if value}


def _from_odds(p: Fraction, ratio: Fraction) -> Fraction:
    return p * ratio / (1 - p + p * ratio)


EFFECTS: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "exposed_risk": lambda _, value: value,
    "case_exposure": lambda _, value: value,
    "risk_ratio": lambda p, ratio: p * ratio,
    "risk_difference": lambda p, gap: p + gap,
    "relative_reduction": lambda p, share: p * (1 - share),
    "odds_ratio": _from_odds,
}
"""From the reference's proportion and each form of an effect, the exposed group's."""


@dataclass(frozen=True)
class Planned(Data):
    kind = "sample_size"
    total = 0

    design: str
    assumed: Comparison | Survey
    effect: str = ""
    """The key that gave it."""
    names: tuple[str, str] = ("", "")
    """Of the exposure and the outcome, if they are given."""
    happened: str = ""
    """The author's phrase for the outcome."""
    is_favourable: bool = False

    @property
    def sides(self) -> tuple[Variable, Variable]:
        exposure = self.names[0] or "Exposure"
        outcome = self.names[1] or "Outcome"
        groups = Variable(exposure, ("Exposed", "Reference"), 1) if isinstance(self.assumed, Comparison) else EVERYONE
        phrases = ((outcome, self.happened),) if self.happened else ()
        return groups, Variable(outcome, (outcome,), phrases=phrases)

    @property
    def names_groups(self) -> bool:
        return False

    @property
    def asks_power(self) -> bool:
        return isinstance(self.assumed, Comparison) and self.assumed.power is None

    @property
    def title(self) -> str:
        return f"{'Power of' if self.asks_power else 'Sample size for'} a {PLANNED[self.design]}"

    def input_for(self, kind: type, table: Table[Any]) -> object:
        return self.assumed if isinstance(self.assumed, kind) else None

    def phrases(self) -> dict[str, object]:
        risk = {"cross-sectional": "prevalence", "case-control": "exposure"}.get(self.design, "risk")
        named = {"has_exposure": bool(self.names[0]), "has_outcome": bool(self.names[1])}
        return {
            "planned": self.design,
            "study": PLANNED[self.design],
            "risk": risk,
            "is_good": self.is_favourable,
            "margin": isinstance(self.assumed, Comparison) and self.assumed.margin,
            **named,
        }

    def numbers(self) -> dict[str, object]:
        return {"counts": []}

    def in_full(self) -> dict[str, object]:
        return _stated(self.assumed)

    def described(self) -> dict[str, object]:
        return {"planned": self.design, "assumed": vars(self.assumed)}


@dataclass(frozen=True)
class PlannedMeans(Data):
    kind = "sample_size"
    total = 0

    design: str
    assumed: Means
    exposure: str
    outcome: Numeric
    """Its name is empty if the study gives none."""
    is_by_hand: bool = False
    """Whether the normal formulas are to be used, since the non-central t needs a program."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        groups = Variable(self.exposure or "Exposure", ("Exposed", "Reference"), 1) if self.assumed.ratio else EVERYONE
        return groups, self.outcome._replace(name=self.outcome.name or "Outcome").variable

    @property
    def title(self) -> str:
        return f"{'Sample size for' if self.assumed.power else 'Power of'} a {PLANNED[self.design]}"

    def input_for(self, kind: type, table: Table[Any]) -> object:
        return self.assumed if kind is Means else None

    def phrases(self) -> dict[str, object]:
        named = {"has_exposure": bool(self.exposure), "has_outcome": bool(self.outcome.name)}
        study = {"planned": self.design, "study": PLANNED[self.design], "plans_means": True}
        return self.outcome.as_outcome() | named | study | {"margin": self.assumed.margin}

    def numbers(self) -> dict[str, object]:
        return {"counts": []}

    def in_full(self) -> dict[str, object]:
        return _stated(self.assumed)

    def described(self) -> dict[str, object]:
        return {"planned": self.design, "assumed": vars(self.assumed)}
