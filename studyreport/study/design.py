"""What a design says of how a table was sampled."""

from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Design:
    id: str
    name: str
    synonyms: tuple[str, ...] = field(repr=False)
    fixes: Literal["exposure", "outcome", "total"]
    """The totals that the investigator chose, which therefore say nothing about the population."""
    scopes: tuple[str, ...] = field(repr=False)
    """The groups of methods that suit it."""
    randomised: bool = False
    frequency: Literal["risk", "prevalence", "proportion", "rate"] = "risk"
    """What a share with the event is called."""
    unit: str = "subjects"
    """What its counts count."""
    compares: bool = True
    """Whether its result has a direction, which then depends on the reference and the event."""
    has_conventions: bool = True
    """Whether `conventions: modern` changes its plan."""

    @property
    def is_paired(self) -> bool:
        """Whether it compares two occasions, not two groups."""
        return self.unit == "pairs" and not self.by_outcome

    @property
    def by_outcome(self) -> bool:
        return self.fixes == "outcome"


def of_one_sample(id: str, name: str, synonyms: tuple[str, ...], scope: str) -> Design:
    """A design that describes one sample, with methods of its own."""
    return Design(id, name, synonyms, "total", (scope,), frequency="proportion", has_conventions=False)
