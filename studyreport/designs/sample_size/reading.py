"""Reads `planned`, `assume` and the other keys of a study that is being planned."""

import re
from fractions import Fraction
from typing import Any

from studyreport.designs.common.numeric import Numeric, keys_in, read_number, read_numeric
from studyreport.designs.sample_size.data import EFFECTS, PLANNED, SYNONYMS, Planned, PlannedMeans
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.methods.sample_size import FEWEST_CLUSTERS, Comparison, Means, Survey
from studyreport.methods.size_for_means import FEWEST
from studyreport.study.contents import Contents
from studyreport.study.design import Design
from studyreport.study.model import Table
from studyreport.study.nodes import Entries, Node, describe
from studyreport.study.settings import Settings
from studyreport.study.values import fraction_in, read_count
from studyreport.study.variables import is_true, name_of, text_of

_SMALLEST = Fraction(1, 10**6)
"""Of a proportion, and of the gap between two."""
_MOST_RATIO = 1000
_LEAST_EFFECT = Fraction(1, 10**4)
_OF_MEANS = ("mean_difference", "sd")
_OF_ANY = ("design_effect", "cluster_size", "icc", "population", "margin")
"""Each is read, or refused, by itself."""


_OF_RISKS = ("reference_risk", "exposed_risk", "risk_ratio", "risk_difference", "relative_reduction", "odds_ratio")
_KEYS = {
    "case-control": ("control_exposure", "odds_ratio", "case_exposure"),
    "single-group": ("proportion", "half_width"),
}
"""The first of each is the baseline. Any other design takes those of risks."""
_KNOWN = {*_OF_RISKS, *(key.replace("risk", "prevalence") for key in _OF_RISKS), *sum(_KEYS.values(), ()), *_OF_MEANS}


class _Reader:
    def __init__(self, settings: Settings, planned: str, assume: Entries) -> None:
        self.settings = settings
        self.faults = settings.faults
        self.planned = planned
        self.assume = assume
        is_of_means = planned == "paired" or (
            planned != "case-control" and not assume.keys.keys().isdisjoint(_OF_MEANS)
        )
        self.keys = _OF_MEANS if is_of_means else _KEYS.get(planned, _OF_RISKS)
        self.given: dict[str, Node] = {}
        for written, key in assume.keys.items():
            name = written.replace("prevalence", "risk") if planned == "cross-sectional" else written
            if name in (*self.keys, *_OF_ANY) and name not in self.given:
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
            example = {"half_width": "5%", "mean_difference": "5", "sd": "12"}.get(key, "20%")
            self.faults.add(self.assume, f"'assume' needs {quote(key)}", f"Add it, as in {key}: {example}")
        return self.given.get(key)

    def dropout(self) -> Fraction:
        node = self.settings.get("dropout")
        share = self.number(node, "dropout is from 0 to 0.9", 0, Fraction(9, 10), "Write it as 0.1 or 10%.")
        return share or Fraction(0)

    def refuse(self, key: str, message: str, mend: str = "Remove it.") -> None:
        if key in self.given:
            self.faults.add(self.assume.keys[key], message, mend)

    def sampling(self) -> dict[str, Any]:
        """The fields of `Sampling`."""
        given = self.given
        effect = self.number(
            given.get("design_effect"), "a design effect is from 1 to 1,000", 1, 1000, "Write 2 or 1.5."
        )
        size = self.number(
            given.get("cluster_size"), "a cluster has 1 to 100,000 subjects", 1, 10**5, "Write its mean."
        )
        icc = self.number(given.get("icc"), "an ICC is from 0 to 1", 0, 1, "Write it as 0.02.")
        for key, other in (("cluster_size", "icc"), ("icc", "cluster_size")):
            if other not in given:
                self.refuse(key, f"{quote(key)} needs {quote(other)}", "Add it, or give 'design_effect' alone.")
        if "cluster_size" in given and "icc" in given:
            self.refuse("design_effect", "'cluster_size' and 'icc' already give the design effect")
        if size is not None and icc is not None:
            return {"design_effect": 1 + (size - 1) * icc, "cluster_size": size, "icc": icc}
        return {"design_effect": effect or Fraction(1)}

    def margin(self, size: Fraction | None) -> Fraction | None:
        """On the side that is worse."""
        settings = self.settings
        favourable = keys_in(settings, "outcome").get("favourable")
        if self.planned not in ("trial", "cohort"):
            self.refuse("margin", f"a {PLANNED[self.planned]} takes no margin of non-inferiority")
        elif favourable is None:
            mend = "Say whether the event, or a higher value, is good, as in outcome: {name: Cure, favourable: true}"
            self.refuse("margin", "'margin' needs to know which way is worse", mend)
        elif folded(settings.text("alternative")) in ("greater", "less"):
            self.refuse("margin", "'margin' makes its own one-sided test, at half of alpha", "Remove 'alternative'.")
        elif size is not None and size <= 0:
            self.refuse("margin", "a margin is above 0", "Write how much worse the treated may do.")
        elif size:
            return -size if is_true(favourable) else size
        return None

    def refuse_inferior(self, plan: Comparison | Means) -> None:
        if plan.margin and plan.room / plan.margin > -_LEAST_EFFECT:
            message = "the effect that is assumed is at the margin or past it, so no study can show non-inferiority"
            self.refuse("margin", message, "Check the effect, and 'favourable'.")

    def refuse_one_cluster(self, plan: Comparison | Means) -> None:
        if plan.size and plan.cluster_size:
            smallest = plan.size * min(plan.ratio or 1, 1) * (1 - plan.dropout)
            if smallest < FEWEST_CLUSTERS * plan.cluster_size:
                message = "'n' leaves a group with fewer than two clusters"
                self.faults.add(self.settings.key("n"), message, "Give 'n' in subjects, not in clusters.")

    def survey(self) -> Survey | None:
        self.refuse("margin", "one group is planned for its precision, so it takes no 'margin'")
        population = read_count(node, self.faults) if (node := self.given.get("population")) else None
        if population is not None and population < 2:
            self.refuse("population", "a population has at least 2 members", "Correct it.")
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
        sampling = self.sampling()
        return Survey(proportion, width, dropout, population, **sampling) if proportion and width else None

    def exposed(self, reference: Fraction | None) -> Fraction | None:
        effects = [key for key in self.given if key in EFFECTS]
        if not effects and "margin" in self.given:
            return reference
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
        exposed = EFFECTS[key](reference, value)
        if not _SMALLEST <= exposed <= 1 - _SMALLEST:
            message = f"this makes the exposed group's proportion {float(exposed):.4g}, which must lie between 0 and 1"
            self.faults.add(node, message, f"Make the effect smaller, or change {quote(self.keys[0])}.")
        elif abs(exposed - reference) < _SMALLEST and "margin" not in self.given:
            self.faults.add(
                node, "this assumes no effect, which no study can detect", "Give the smallest effect that matters."
            )
        else:
            self.refuse_other_side(exposed > reference)
        return exposed

    def ratio(self) -> Fraction:
        mend = "Write the reference subjects for each exposed one, or the controls for each case, as one number."
        mend += " For two controls to a case, write 2; for two treated to a control, write 1/2."
        what = f"'ratio' is one number from 1/{_MOST_RATIO} to {_MOST_RATIO}"
        return self.number(self.settings.get("ratio"), what, Fraction(1, _MOST_RATIO), _MOST_RATIO, mend) or Fraction(1)

    def power_or_size(self) -> tuple[Fraction | None, int | None]:
        """A table's own choice of the two stands over a default."""
        settings = self.settings
        own = [key for key in ("power", "n") if key in settings.own.keys]
        asked = own or [key for key in ("power", "n") if key in settings]
        if len(asked) != 1:
            mend = "Give power: 0.8 to find the size, or n: 150 to find the power."
            message = "a plan takes 'power' or 'n', not both" if asked else "'power' or 'n' is missing"
            self.faults.add(settings.key("n") if asked else settings.own, message, mend)
            return None, None
        node = settings.get(asked[0])
        if asked == ["power"]:
            what = "power is from 0.5 to 0.9999"
            return self.number(node, what, Fraction(1, 2), Fraction(9999, 10000), "Write it as 0.8 or 80%."), None
        size = read_count(node, self.faults) if node else None
        if node and size == 0:
            self.faults.add(node, "'n' cannot be 0", "Give the number of exposed subjects, or of cases.")
        return None, size

    def comparison(self) -> Comparison | None:
        reference = self.share(self.needed(self.keys[0]))
        exposed = self.exposed(reference)
        dropout = self.dropout()
        ratio = self.ratio()
        power, size = self.power_or_size()
        margin = self.margin(self.share(self.given.get("margin"), "a margin in risk"))
        sampling = self.sampling()
        if not (exposed and reference and (power or size)):
            return None
        plan = Comparison(exposed, reference, ratio, dropout, power, size, margin, **sampling)
        self.refuse_inferior(plan)
        self.refuse_one_cluster(plan)
        if margin and not 0 < reference + margin < 1:
            self.refuse("margin", "no risk can be worse than the reference's by this margin", "Make it smaller.")
        return plan

    def number_of(self, key: str) -> Fraction | None:
        value = read_number(node, self.faults, quote(key)) if (node := self.given.get(key)) else None
        return None if value is None else Fraction(value)

    def amount(self, key: str) -> Fraction | None:
        """In the outcome's own unit."""
        node = self.needed(key)
        value = read_number(node, self.faults, quote(key)) if node else None
        if node and value is not None and (value <= 0 if key == "sd" else not value):
            mend = "Give the smallest difference that matters, and an SD above 0."
            self.faults.add(node, f"{quote(key)} cannot be {describe(node)}", mend)
        return Fraction(value) if value else None

    def means(self) -> Means | None:
        margin = self.margin(self.number_of("margin"))
        gap = (
            (self.number_of("mean_difference") or Fraction(0))
            if "margin" in self.given
            else self.amount("mean_difference")
        )
        sampling = self.sampling()
        sd = self.amount("sd")
        has_groups = self.planned not in ("paired", "single-group")
        if not has_groups:
            self.settings.refuse("ratio", f"a {PLANNED[self.planned]} has no second group", "Remove 'ratio'.")
        ratio = self.ratio() if has_groups else None
        dropout = self.dropout()
        power, size = self.power_or_size()
        if gap is None or not ((gap or margin) and sd and sd > 0 and (power or size)):
            return None
        plan = Means(gap, sd, ratio, dropout, power, size, margin, **sampling)
        self.refuse_other_side(gap > 0)
        self.refuse_inferior(plan)
        self.refuse_one_cluster(plan)
        if plan.room and not _LEAST_EFFECT <= abs(plan.room) / sd <= 1 / _LEAST_EFFECT:
            message = f"the difference is {float(abs(plan.room) / sd):.3g} SDs, which is outside 0.0001 to 10,000"
            self.faults.add(self.assume, message, "Give the two in the same unit.")
        if size and plan.remaining(size) < FEWEST:
            message = f"a t test needs at least {FEWEST} subjects in each group"
            self.faults.add(self.settings.key("n"), message, "Give a larger 'n'.")
        return plan

    def refuse_other_side(self, is_rise: bool) -> None:
        if (side := folded(self.settings.text("alternative"))) == ("less" if is_rise else "greater"):
            message = f"'alternative: {side}' looks only the other way from the effect that is assumed"
            self.faults.add(self.settings.key("alternative"), message, "Turn one of them round.")


def _happened(phrases: Node | None) -> str:
    """A plan has no levels to tell apart, so the outcome's first phrase is that of its event."""
    return text_of(next(iter(phrases.values.values()), None)) if isinstance(phrases, Entries) else ""


def _of_means(settings: Settings, reader: _Reader) -> PlannedMeans | None:
    outcome = read_numeric(settings, "outcome") if "outcome" in settings else Numeric("")
    assumed = reader.means()
    if not (outcome and assumed):
        return None
    return PlannedMeans(reader.planned, assumed, name_of(settings.get("exposure")), outcome)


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
    if {"sd", "half_width"} <= assume.keys.keys():
        mend = "For a number, give the 'mean_difference' that a test is to detect, with 'sd' and 'power'."
        settings.faults.add(assume.keys["half_width"], "there is no size for the precision of a mean", mend)
        return None
    reader = _Reader(settings, planned, assume)
    if planned != "single-group" or reader.keys == _OF_MEANS:
        reader.refuse("population", "a finite population is for the precision of one proportion")
    if reader.keys == _OF_MEANS:
        data = _of_means(settings, reader)
        return Contents(Table(design, data)) if data and len(settings.faults) == before else None
    assumed = reader.survey() if planned == "single-group" else reader.comparison()
    if assumed is None or len(settings.faults) > before:
        return None
    effect = next((key for key in reader.given if key in EFFECTS), "")
    names = name_of(settings.get("exposure")), name_of(settings.get("outcome"))
    outcome = settings.get("outcome")
    keys = outcome.values if isinstance(outcome, Entries) else {}
    plan = Planned(planned, assumed, effect, names, _happened(keys.get("phrases")), is_true(keys.get("favourable")))
    return Contents(Table(design, plan))
