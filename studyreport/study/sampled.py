"""What is kept of a weighted or a clustered sample: its totals by cluster and pattern."""

import hashlib
from array import array
from dataclasses import dataclass, field
from typing import NamedTuple

from studyreport.study.participants import Term

KEYS = ("weight", "cluster", "sampling_strata")
"""Under `data`."""


class Scheme(NamedTuple):
    """How the whole sample was drawn, whichever part of it is analysed."""

    weight: str
    cluster: str
    strata: str
    """The columns. Each is empty if the study names none."""
    clusters: tuple[int, ...]
    """In each stratum. Without a column of them, each subject is one."""

    @property
    def df(self) -> int:
        return sum(self.clusters) - len(self.clusters)


class Total(NamedTuple):
    """The subjects of one cluster who are alike in all that is analysed. Its covariates follow these fields."""

    stratum: float
    cluster: float
    """Numbered through all the strata. It is 0 where there are no clusters."""
    group: float
    outcome: float
    size: float
    weight: float
    squares: float
    """Of the weights. It is needed only where each subject is a cluster."""


@dataclass(frozen=True)
class Sampled:
    scheme: Scheme
    covariates: tuple[Term, ...]
    numbers: "array[float]" = field(repr=False)
    """A row for each `Total`."""
    digest: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "digest", hashlib.sha256(self.numbers).hexdigest())
