"""A study that is being planned: what it assumes, as it is read from `planned`, `assume` and the rest."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.methods.sample_size import Comparison, Survey
from studyreport.study.contents import Contents
from studyreport.study.design import Design
from studyreport.study.model import EVERYONE, Data, Table, Variable
from studyreport.study.nodes import Entries, Node, describe
from studyreport.study.settings import Settings
from studyreport.study.values import fraction_in, read_count
from studyreport.study.variables import is_true, name_of, text_of

PLANNED = {
    "trial": "randomised trial",
    "cohort": "cohort study",
    "cross-sectional": "cross-sectional study",
    "case-control": "case-control study",
    "single-group": "single-group study",
}
SYNONYMS = {"rct": "trial", "survey": "single-group", "prevalence-survey": "single-group", "one-group": "single-group"}
_SMALLEST = Fraction(1, 10**6)
"""Of a proportion, and of the gap between two."""
_MOST_RATIO = 1000


def _from_odds(p: Fraction, ratio: Fraction) -> Fraction:
    return p * ratio / (1 - p + p * ratio)


_EFFECTS: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "exposed_risk": lambda _, value: value,
    "case_exposure": lambda _, value: value,
    "risk_ratio": lambda p, ratio: p * ratio,
    "risk_difference": lambda p, gap: p + gap,
    "relative_reduction": lambda p, share: p * (1 - share),
    "odds_ratio": _from_odds,
}
_OF_RISKS = ("reference_risk", "exposed_risk", "risk_ratio", "risk_difference", "relative_reduction", "odds_ratio")
_KEYS = {
    "case-control": ("control_exposure", "odds_ratio", "case_exposure"),
    "single-group": ("proportion", "half_width"),
}
"""The first of each is the baseline. Any other design takes those of risks."""
_KNOWN = {*_OF_RISKS, *(key.replace("risk", "prevalence") for key in _OF_RISKS), *sum(_KEYS.values(), ())}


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
            **named,
        }

    def numbers(self) -> dict[str, object]:
        return {"counts": []}

    def described(self) -> dict[str, object]:
        return {"planned": self.design, "assumed": vars(self.assumed)}


class _Reader:
    def __init__(self, settings: Settings, planned: str, assume: Entries) -> None:
        self.settings = settings
        self.faults = settings.faults
        self.planned = planned
        self.assume = assume
        self.keys = _KEYS.get(planned, _OF_RISKS)
        self.given: dict[str, Node] = {}
        for written, key in assume.keys.items():
            name = written.replace("prevalence", "risk") if planned == "cross-sectional" else written
            if name in self.keys and name not in self.given:
                self.given[name] = assume.values[written]
            elif written in _KNOWN:  # The schema reports any other.
                message = f"a planned {PLANNED[planned]} does not take {quote(written)}"
                if name in self.given:
                    message += " as well"
                self.faults.add(key, message, f"It takes: {', '.join(self.keys)}.")

    def number(
        self, node: Node | None, what: str, low: Fraction | int, high: Fraction | int, mend: str
    ) -> Fraction | None:
        """`what` is a clause that gives the range."""
        value = fraction_in(text_of(node).replace(" %", "%")) if node else None
        if node and (value is None or not low <= value <= high):
            self.faults.add(node, f"{what}, so it cannot be {describe(node)}", mend)
            return None
        return value

    def share(self, node: Node | None, what: str = "a proportion") -> Fraction | None:
        return self.number(node, f"{what} lies between 0 and 1", _SMALLEST, 1 - _SMALLEST, "Write it as 0.2 or 20%.")

    def needed(self, key: str) -> Node | None:
        if key not in self.given and len(self.given) == len(self.assume.keys):
            self.faults.add(
                self.assume, f"'assume' needs {quote(key)}", f"Add it, as in {key}: {5 if key == 'half_width' else 20}%"
            )
        return self.given.get(key)

    def dropout(self) -> Fraction:
        node = self.settings.get("dropout")
        return self.number(node, "dropout is from 0 to 0.9", 0, Fraction(9, 10), "Write it as 0.1 or 10%.") or Fraction(
            0
        )

    def survey(self) -> Survey | None:
        for key in ("power", "n", "ratio"):
            self.settings.refuse(
                key, f"one group is planned for its precision, so it takes no {quote(key)}", "Remove it."
            )
        proportion = self.share(self.needed("proportion"))
        dropout = self.dropout()
        mend = "For an interval of ±5 percentage points, write 0.05 or 5%."
        width = self.number(
            self.needed("half_width"), "a half-width lies between 0 and 0.5", _SMALLEST, Fraction(1, 2), mend
        )
        return Survey(proportion, width, dropout) if proportion and width else None

    def exposed(self, reference: Fraction | None) -> Fraction | None:
        effects = [key for key in self.given if key in _EFFECTS]
        if len(effects) != 1:
            where = self.given[effects[1]] if effects else self.assume
            if len(self.given) == len(self.assume.keys):
                mend = f"Give just one of: {', '.join(self.keys[1:])}."
                self.faults.add(where, f"the effect is given {'twice' if effects else 'nowhere'}", mend)
            return None
        (key,) = effects
        node = self.given[effects[0]]
        if key.endswith("ratio"):
            value = self.number(node, "a ratio is a number above 0", _SMALLEST, 10**6, "Write it as 2 or 0.5.")
        elif key in ("risk_difference", "relative_reduction"):
            value = self.number(node, f"{quote(key)} lies between −1 and 1", -1, 1, "Write it as 0.05 or 5%.")
        else:
            value = self.share(node)
        if value is None or reference is None:
            return None
        exposed = _EFFECTS[key](reference, value)
        side = folded(self.settings.text("alternative"))
        if not _SMALLEST <= exposed <= 1 - _SMALLEST:
            message = f"this makes the exposed group's proportion {float(exposed):.4g}, which must lie between 0 and 1"
            self.faults.add(node, message, f"Make the effect smaller, or change {quote(self.keys[0])}.")
        elif abs(exposed - reference) < _SMALLEST:
            self.faults.add(
                node, "this assumes no effect, which no study can detect", "Give the smallest effect that matters."
            )
        elif side == ("less" if exposed > reference else "greater"):
            message = f"'alternative: {side}' looks only the other way from the effect that is assumed"
            self.faults.add(self.settings.key("alternative"), message, "Turn one of them round.")
        return exposed

    def comparison(self) -> Comparison | None:
        settings = self.settings
        reference = self.share(self.needed(self.keys[0]))
        exposed = self.exposed(reference)
        dropout = self.dropout()
        mend = "Write the reference subjects for each exposed one, or the controls for each case, as one number."
        mend += " For two controls to a case, write 2; for two treated to a control, write 1/2."
        what = f"'ratio' is one number from 1/{_MOST_RATIO} to {_MOST_RATIO}"
        ratio = self.number(settings.get("ratio"), what, Fraction(1, _MOST_RATIO), _MOST_RATIO, mend) or Fraction(1)
        # A table's own choice of the two stands over a default.
        asked = [key for key in ("power", "n") if key in settings.own.keys] or [
            k for k in ("power", "n") if k in settings
        ]
        if len(asked) != 1:
            mend = "Give power: 0.8 to find the size, or n: 150 to find the power."
            message = "a plan takes 'power' or 'n', not both" if asked else "'power' or 'n' is missing"
            self.faults.add(settings.key("n") if asked else settings.own, message, mend)
            return None
        node = settings.get(asked[0])
        power = None
        size = None
        if asked == ["power"]:
            power = self.number(
                node, "power is from 0.5 to 0.9999", Fraction(1, 2), Fraction(9999, 10000), "Write it as 0.8 or 80%."
            )
        elif node and (size := read_count(node, self.faults)) == 0:
            self.faults.add(node, "'n' cannot be 0", "Give the number of exposed subjects, or of cases.")
        is_whole = exposed and reference and (power or size)
        return (
            Comparison(exposed, reference, ratio, dropout, power, size) if is_whole and exposed and reference else None
        )


def _happened(phrases: Node | None) -> str:
    """A plan has no levels to tell apart, so the outcome's first phrase is that of its event."""
    return text_of(next(iter(phrases.values.values()), None)) if isinstance(phrases, Entries) else ""


def read_planned(settings: Settings, design: Design) -> Contents | None:
    before = len(settings.faults)
    node = settings.require("planned", f"Add it, as one of: {', '.join(PLANNED)}.")
    assume = settings.require("assume", "Add what is expected, as in assume: {reference_risk: 20%, risk_ratio: 0.5}")
    squeezed = re.sub("[^a-z]", "", folded(text_of(node)))
    planned = next((SYNONYMS.get(n, n) for n in (*PLANNED, *SYNONYMS) if n.replace("-", "") == squeezed), None)
    if planned == "cross-sectional" and isinstance(assume, Entries) and "half_width" in assume.keys:
        planned = "single-group"  # A survey of one prevalence.
    if planned is None or not isinstance(assume, Entries):
        return None
    reader = _Reader(settings, planned, assume)
    assumed = reader.survey() if planned == "single-group" else reader.comparison()
    if assumed is None or len(settings.faults) > before:
        return None
    effect = next((key for key in reader.given if key in _EFFECTS), "")
    names = name_of(settings.get("exposure")), name_of(settings.get("outcome"))
    outcome = settings.get("outcome")
    keys = outcome.values if isinstance(outcome, Entries) else {}
    data = Planned(planned, assumed, effect, names, _happened(keys.get("phrases")), is_true(keys.get("favourable")))
    return Contents(Table(design, data))
