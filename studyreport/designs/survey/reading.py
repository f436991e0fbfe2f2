"""Reads a sample with weights, clusters or strata from its rows."""

import math
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from studyreport.designs.common import numeric
from studyreport.designs.common.numeric import Numeric, read_numeric
from studyreport.designs.common.one_group import ONE_GROUP
from studyreport.designs.survey.data import Surveyed
from studyreport.errors import Objection, quote
from studyreport.methods.estimands import EFFECTS, MEAN_DIFFERENCE, RISK_RATIO, Estimand
from studyreport.methods.registry import members
from studyreport.methods.samples import Units, decimals_for
from studyreport.study import limits
from studyreport.study.contents import variable
from studyreport.study.design import Design
from studyreport.study.model import EVERYONE, Data, Table, Variable
from studyreport.study.participants import Term
from studyreport.study.rows.tabulation import Built, Counted, Drawn, Observation, Part, Tabulation, keys_of
from studyreport.study.sampled import Sampled
from studyreport.study.settings import Settings
from studyreport.study.variables import Declared

Pattern = tuple[float, ...]
"""The group, the outcome and the covariates."""


@dataclass(frozen=True)
class _Unweighed(Data):
    """The variables, until the totals by cluster are known."""

    kind = "survey"
    total = 0
    exposure: Variable
    outcome: Variable

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.outcome


def _sampled(drawn: Drawn, patterns: Iterable[tuple[Part, Pattern]], covariates: tuple[Term, ...]) -> Sampled:
    """In a fixed order, since a source gives its groups in any."""
    strata = {name: index for index, name in enumerate(drawn.strata)}
    alike = defaultdict[tuple[str, str, Pattern], list[Part]](list)
    for part, pattern in patterns:
        alike[part.stratum, part.cluster, pattern].append(part)
    clusters = {place: index for index, place in enumerate(sorted({key[:2] for key in alike}))}
    numbers = array("d")
    for (stratum, cluster, pattern), parts in sorted(alike.items()):
        sums = (math.fsum(column) for column in list(zip(*parts, strict=True))[-3:])
        numbers.extend(
            (strata[stratum], clusters[stratum, cluster] if cluster else 0, *pattern[:2], *sums, *pattern[2:])
        )
    return Sampled(drawn.scheme, covariates, numbers)


class _Rows(Tabulation):
    def __init__(
        self, settings: Settings, design: Design, exposure: Declared | None, outcome: Numeric | Declared
    ) -> None:
        super().__init__(settings, design)
        self.exposure = exposure
        self.outcome = outcome
        self.by = self.category(exposure.name, exposure.node) if exposure else None
        if isinstance(outcome, Numeric):
            self.measures = [numeric.measure_of(settings, "outcome", outcome)]
        else:
            self.category(outcome.name, outcome.node).could_be_measured = True
        if self.by:
            self.kind = "means" if self.measures else "risks"
            self.compared = [self.by, (self.measures or self.columns)[-1]]

    def objection_to(self, key: str, table: Table[Any]) -> Objection:
        if key == "subgroups":
            return "'subgroups' cannot yet allow for weights or clusters", "Make a table for each, with 'where'."
        if self.settings.text("test") not in ("", "adjusted_wald.survey"):
            return "with 'adjust_for', the main test is the model's", "Move the other from 'test' to 'methods'."
        return None

    def observer(self, data: Data) -> Any:
        """The covariates come from the totals by cluster, so only their terms are wanted of the records."""
        return lambda _: Observation(0, 0)

    def _event(self, declared: Declared) -> Variable | None:
        found = self.settled(declared, self.categories[-1][1])
        if found and len(found.levels) > 2:
            message = f"with weights or clusters, {quote(found.name)} needs two levels, not {len(found.levels)}"
            mend = "Merge them into two with 'levels', as label: [values]. If it is a number, add 'type: number'."
            self.faults.add(declared.node, message, mend)
            return None
        return found

    def build(self, counted: Counted) -> Built | None:
        if self.compared and self.compared[0].index == self.compared[1].index:
            self.faults.add(self.compared[1].node, "the exposure and the outcome are the same column", "Change one.")
            return None
        groups = self.settled(self.exposure, self.by) if self.exposure and self.by else EVERYONE
        outcome = self.outcome.variable if isinstance(self.outcome, Numeric) else self._event(self.outcome)
        return Built(Table(self.design, _Unweighed(groups, outcome))) if groups and outcome else None

    def _patterns(self, parts: Sequence[Part], groups: Variable, outcome: Variable) -> Iterable[tuple[Part, Pattern]]:
        places: dict[str | None, int] = {key: index for index, key in enumerate(keys_of(groups))}
        event = keys_of(outcome)[outcome.focus]
        for part in (part for part in parts if None not in part.levels and None not in part.values):
            own = () if self.measures else (part.levels[-1] == event,)
            yield part, (places[part.levels[0]] if self.by else 0, *own, *(value or 0 for value in part.values))

    def _leading(self) -> Estimand:
        asked = next((method.estimand for method in members(self.settings.text("measure"))), None)
        if self.measures:
            return MEAN_DIFFERENCE
        return asked if asked and asked.id in EFFECTS else RISK_RATIO

    def _everyone(self, data: Surveyed, drawn: Drawn, outcome: Variable) -> Surveyed | None:
        if self.measures or "exposure" not in self.settings.varied:
            return None
        event = keys_of(outcome)[outcome.focus]
        known = ((part, (0, part.levels[-1] == event)) for part in drawn.parts if part.levels[-1] is not None)
        return replace(data, sampled=_sampled(drawn, known, ()), groups=EVERYONE, shown=(0,), cache={})

    def _can_be_estimated(self, data: Surveyed) -> bool:
        unit = "cluster" if data.sampled.scheme.cluster else "subject"
        for index, label in enumerate(data.groups.levels):
            if (size := data.rows.sums_of(index).clusters) < 2:
                who = f"the group {quote(label)}" if self.by else "the sample that is left"
                message = f"{who} has {'only one' if size else 'no'} {unit} with any weight, so it has no variance"
                mend = (
                    "Merge it with another under 'levels', or leave it out with 'where'."
                    if self.by
                    else "Check 'where'."
                )
                self.faults.add(self.by.node if self.by else self.settings.key("outcome"), message, mend)
                return False
        if any(abs(each.mean) + each.scatter**0.5 > limits.MEASURE for each in data.sums):
            self.faults.add(self.settings.key("outcome"), f"its values are past {limits.MEASURE:g}", "Change its unit.")
            return False
        return True

    def with_sample(self, table: Table[Any], drawn: Drawn) -> Table[Any] | None:
        groups, outcome = table.data.sides
        terms = table.covariates.terms[1:] if table.covariates else ()
        data = Surveyed(
            sampled=_sampled(drawn, self._patterns(drawn.parts, groups, outcome), terms),
            groups=groups,
            shown=tuple(range(len(groups.levels))),
            units=None,
            leads=self._leading(),
            outcome=self.outcome if isinstance(self.outcome, Numeric) else outcome,
            is_mutual=bool(table.covariates and table.covariates.is_mutual),
        )
        if not self._can_be_estimated(data):
            return None
        if isinstance(self.outcome, Numeric):
            spread = max(each.scatter for each in data.sums) ** 0.5
            data = replace(data, units=Units(self.outcome.unit, decimals_for(spread, spread / data.total**0.5)))
        return replace(table, data=replace(data, whole=self._everyone(data, drawn, outcome)), covariates=None)


def read_rows(settings: Settings, design: Design) -> Tabulation | None:
    has_groups = design.id != ONE_GROUP
    if not has_groups:
        settings.refuse("exposure", f"a {design.name} has no exposure", "Remove it, or use 'design: cross-sectional'.")
    exposure = variable(settings, "exposure") if has_groups else None
    outcome = read_numeric(settings, "outcome") if design.outcome_is == "number" else variable(settings, "outcome")
    return _Rows(settings, design, exposure, outcome) if outcome and (exposure or not has_groups) else None
