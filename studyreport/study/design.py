"""What a design says of how a table was sampled."""

from dataclasses import dataclass, field, replace
from typing import Literal

Assignment = Literal["observed", "random", "unstated", "not random"]
"""How subjects came to be in their groups. All but the first are trials, by what the study says of `randomised`."""
Frequency = Literal["risk", "prevalence", "proportion", "rate", "mean", "median", "hazard", "cause-specific hazard"]
_TRIAL_NAMES = {"random": "randomised trial", "unstated": "trial", "not random": "non-randomised trial"}


@dataclass(frozen=True)
class Design:
    id: str
    name: str = field(compare=False)
    synonyms: tuple[str, ...] = field(repr=False)
    fixes: Literal["exposure", "outcome", "total"]
    """The totals that the investigator chose, which therefore say nothing about the population."""
    scopes: tuple[str, ...] = field(repr=False)
    """The groups of methods that suit it."""
    assignment: Assignment = field(default="observed", compare=False)
    frequency: Frequency = "risk"
    """What the figure for one group is called."""
    unit: str = "subjects"
    """What its counts count."""
    compares: bool = True
    """Whether its result has a direction, which then depends on the reference and the event."""
    has_conventions: bool = True
    """Whether `conventions: modern` changes its plan."""
    form: str = field(default="", repr=False)
    """The reading that has adopted it, where its variables call for another than its own."""
    about: str = field(default="", repr=False, compare=False)
    """How its subjects were chosen, in words for someone who does not know it by name."""

    @property
    def outcome_is(self) -> Literal["event", "number", "time"]:
        if self.frequency in ("mean", "median"):
            return "number"
        return "time" if self.frequency in ("hazard", "cause-specific hazard") else "event"

    @property
    def terms(self) -> dict[str, str]:
        """The words that it puts into the name of a measure."""
        return {
            "risk": "prevalence" if self.frequency == "prevalence" else "risk",
            "hazard": self.frequency if self.outcome_is == "time" else "hazard",
        }

    @property
    def in_full(self) -> str:
        """Its name, with what has called for another reading than its own."""
        return self.name if self.form in self.name else f"{self.name} with {self.form}"

    @property
    def is_trial(self) -> bool:
        return self.assignment != "observed"

    @property
    def randomised(self) -> bool:
        """Only a trial that is said to be. Nothing else supports a plain claim of cause."""
        return self.assignment == "random"

    def assigned(self, assignment: Assignment) -> "Design":
        """This trial, as the study says that its groups were formed."""
        name = self.name.replace(_TRIAL_NAMES[self.assignment], _TRIAL_NAMES[assignment])
        return replace(self, assignment=assignment, name=name)

    @property
    def is_paired(self) -> bool:
        """Whether it compares two occasions, not two groups."""
        return self.unit == "pairs" and not self.by_outcome

    @property
    def by_outcome(self) -> bool:
        return self.fixes == "outcome"


def of_one_sample(id: str, name: str, synonyms: tuple[str, ...], scope: str, about: str) -> Design:
    """A design that describes one sample, with methods of its own."""
    return Design(id, name, synonyms, "total", (scope,), frequency="proportion", has_conventions=False, about=about)
