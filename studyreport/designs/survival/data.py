"""A time to an event, in one group or in several."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from studyreport.designs.common.in_subgroups import Divisible
from studyreport.designs.common.numeric import keys_in
from studyreport.designs.common.one_group import ONE_GROUP
from studyreport.designs.survival.clock import Clock
from studyreport.document.amounts import after_number
from studyreport.errors import quote
from studyreport.methods.followed import Cohort, Ending, Followed
from studyreport.methods.needs import TIMES, follows_groups
from studyreport.study import limits
from studyreport.study.design import Design
from studyreport.study.model import Variable
from studyreport.study.nodes import Node
from studyreport.study.settings import Settings
from studyreport.working.numbers import round_step

FORM = TIMES.scope
_STILL_FOLLOWED = 0.1


def is_timed(settings: Settings) -> bool:
    return "time" in keys_in(settings, "outcome") or "times" in settings


def adopted(settings: Settings, design: Design) -> Design | None:
    if not (is_timed(settings) and (follows_groups(design) or design.id == ONE_GROUP)):
        return None
    timed = replace(design, scopes=(TIMES.scope,), has_conventions=False, form=FORM)
    return replace(
        timed, frequency="cause-specific hazard" if "competing" in keys_in(settings, "outcome") else "hazard"
    )


@dataclass(frozen=True, kw_only=True)
class TimeToEvent(Followed, Divisible):
    kind = "survival"
    margin_scale = "hazard_ratio"
    event: Variable
    """The outcome, with only the level that is counted."""
    clock: Clock
    censored: tuple[str, ...] = ()
    """The levels of the outcome that are neither the event nor a competing one."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.event

    @property
    def total(self) -> int:
        return sum(cohort.size for cohort in self.cohorts)

    @property
    def title(self) -> str:
        return super().title if len(self.cohorts) > 1 else self.event.name

    @property
    def rests_on_event(self) -> bool:
        return True

    @property
    def landmarks(self) -> Sequence[float]:
        return self.at

    def keeping(self, rows: tuple[int, ...]) -> Self:
        cohorts = tuple(self.cohorts[row] for row in rows)
        return replace(self, exposure=self.exposure.keeping(rows), cohorts=cohorts, whole=self)

    def phrases(self) -> dict[str, object]:
        return super().phrases() | {
            "extent": "groups" if len(self.cohorts) > 1 else "one",
            "time_unit": self.time_unit,
            "in_time": after_number(self.time_unit),
            "competing": self.competing,
        }

    def numbers(self) -> dict[str, object]:
        endings = (Ending.EVENT, Ending.CENSORED, *([Ending.COMPETING] if self.competing else []))
        return {"counts": [[cohort.endings[ending] for ending in endings] for cohort in self.cohorts]}

    def in_full(self) -> dict[str, object]:
        return {"times": [cohort.numbers.tolist() for cohort in self.cohorts]}

    def described(self) -> dict[str, object]:
        unit = {"time_unit": self.time_unit} if self.time_unit else {}
        return {**unit, "at": self.at, "competing": self.competing}


def _round_time(cohorts: Sequence[Cohort]) -> tuple[float, ...]:
    """A round time at which every group still has a tenth of its subjects at risk."""
    tables = [cohort.table for cohort in cohorts]
    reach = min(float(table.times[table.at_risk >= _STILL_FOLLOWED * table.at_risk[0]][-1]) for table in tables)
    if not reach:
        return ()
    step = round_step(reach, 5)
    return (float(f"{reach // step * step:.12g}"),)


def followed(
    settings: Settings, exposure: Variable, event: Variable, cohorts: Sequence[Cohort], clock: Clock, node: Node
) -> TimeToEvent | None:
    faults = settings.faults
    before = len(faults)
    for label, cohort in zip(exposure.levels, cohorts, strict=True):
        if cohort.size < 2:
            who = f"the group {quote(label)}" if len(cohorts) > 1 else "the group"
            message = f"{who} has {'only one subject' if cohort.size else 'nobody'}, and at least two are needed"
            faults.add(node, message, "Merge the group with another, or leave it out.")
    if sum(cohort.size for cohort in cohorts) > limits.FOLLOWED_SUBJECTS:
        message = f"there are over {limits.FOLLOWED_SUBJECTS:,} subjects, which is the limit for a time to an event"
        faults.add(node, message, "Check the counts, or analyse the events in person-time.")
    if len(faults) > before:
        return None
    at = clock.at or _round_time(cohorts)
    return TimeToEvent(exposure=exposure, cohorts=tuple(cohorts), at=at, time_unit=clock.unit, event=event, clock=clock)
