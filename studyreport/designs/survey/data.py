"""A sample with weights, clusters or strata: one group, or several, and an event or a number."""

from dataclasses import dataclass, field, replace
from typing import Self

from studyreport.designs.common.numeric import Numeric, is_number, keys_in
from studyreport.designs.common.one_group import ONE_GROUP
from studyreport.language.wording import Message
from studyreport.methods.needs import INDEPENDENT
from studyreport.methods.survey import SAMPLES, Survey
from studyreport.study.contents import data_key
from studyreport.study.design import Design
from studyreport.study.model import Counts, Data, Variable
from studyreport.study.sampled import KEYS
from studyreport.study.settings import Settings

FORM = SAMPLES.scope
_OWN_NUMBERS = {"counts", "strata", "values", "means", "times"}


def adopted(settings: Settings, design: Design) -> Design | None:
    """Any other table with these keys keeps its own reading, which refuses them."""
    if not any(data_key(settings, key) for key in KEYS) or _OWN_NUMBERS & settings.own.keys.keys():
        return None
    is_timed = "time" in keys_in(settings, "outcome") or data_key(settings, "time")
    has_groups = INDEPENDENT.scope in design.scopes and not design.by_outcome and not is_number(settings, "exposure")
    if is_timed or not (has_groups or design.id == ONE_GROUP):
        return None
    design = replace(design, scopes=(SAMPLES.scope,), has_conventions=False, form=FORM)
    return replace(design, frequency="mean") if is_number(settings, "outcome") else design


@dataclass(frozen=True, kw_only=True)
class Surveyed(Survey, Data):
    kind = "survey"
    has_plain_counts = False
    outcome: Variable | Numeric
    is_mutual: bool = False
    """Whether the exposure is one of a list that are adjusted for one another."""
    whole: "Surveyed | None" = field(default=None, repr=False)
    """Beside a list of exposures, everyone whose outcome is known."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        outcome = self.outcome.variable if isinstance(self.outcome, Numeric) else self.outcome
        return self.groups.keeping(self.shown), outcome

    @property
    def total(self) -> int:
        return sum(each.size for each in self.sums)

    @property
    def layers(self) -> tuple[Counts, ...]:
        return () if self.units else (tuple((each.events, each.size - each.events) for each in self.sums),)

    def in_full(self) -> dict[str, object]:
        return {"sampled": self.sampled.digest}

    @property
    def title(self) -> str:
        return super().title if len(self.shown) > 1 else self.outcome.name

    @property
    def rests_on_event(self) -> bool:
        return True

    @property
    def has_ordered_run(self) -> bool:
        """There is no design-based test for trend."""
        return False

    def keeping(self, shown: tuple[int, ...]) -> Self:
        return replace(self, shown=shown)

    def everyone(self) -> Data | None:
        return self.whole

    def phrases(self) -> dict[str, object]:
        scheme = self.sampled.scheme
        own = self.outcome.as_outcome() if isinstance(self.outcome, Numeric) else {}
        sizes = {"clusters": sum(scheme.clusters), "strata": len(scheme.clusters), "df": scheme.df}
        extent = "groups" if len(self.shown) > 1 else "one"
        parts = [Message("survey.part", key=key) for key, column in zip(KEYS, scheme, strict=False) if column]
        design = {"scheme": scheme, "scheme_parts": parts, "is_weighted": bool(scheme.weight)}
        return own | sizes | design | {"extent": extent}

    def numbers(self) -> dict[str, object]:
        """The counts are not weighted."""
        sums = zip(self.sides[0].levels, self.sums, strict=True)
        weighted = [{"label": label, "n": own.size, "weight": own.weight, "mean": own.mean} for label, own in sums]
        return {"counts": self.layers[0] if self.layers else [], "weighted": weighted}

    def described(self) -> dict[str, object]:
        scheme = self.sampled.scheme
        columns = {key: name or None for key, name in zip(KEYS, scheme, strict=False)}
        sizes = {"clusters": sum(scheme.clusters) if scheme.cluster else None, "strata": len(scheme.clusters)}
        unit = {"unit": self.outcome.unit or None} if isinstance(self.outcome, Numeric) else {}
        return {"sampling": columns | sizes | {"df": scheme.df}, **unit}
