"""What became of the rows that a table was counted from."""

from dataclasses import dataclass, field
from typing import NamedTuple

from studyreport.data.source import PassedOver
from studyreport.study.doubts import Doubt
from studyreport.study.participants import Arm


class Slip(NamedTuple):
    """A level of a variable that looks like a mistyping of a commoner one, and how many subjects have each."""

    name: str
    label: str
    size: int
    meant: str
    meant_size: int


class Cut(NamedTuple):
    """A number whose bands the author has named, so that the names do not show where it was cut."""

    name: str
    bands: tuple[tuple[str, str], ...]
    """Each one's label, and the values that it stands for."""


@dataclass(frozen=True)
class Accounting:
    """What became of a data file's rows. All but `rows` count subjects, which differs where a row has a `count`."""

    source: str
    rows: int
    read: int
    filtered: int
    conditions: tuple[str, ...]
    missing: tuple[tuple[str, int], ...]
    """For each variable, and each column of `where` or `count` that lacks any. A row can be missing in several."""
    excluded: int
    """Missing in any variable."""
    unmatched: int
    # The rest change no number, so they stay out of the study's digest.
    passed_over: tuple[PassedOver, ...] = field(default=(), repr=False)
    slips: tuple[Slip, ...] = field(default=(), repr=False)
    doubts: tuple[Doubt, ...] = field(default=(), repr=False)
    uncounted: int = field(default=0, repr=False)
    """Rows whose `count` is missing. Each is taken for one subject, and left out."""
    failing: tuple[int, ...] = field(default=(), repr=False)
    """For each of `conditions`, those who fail it and none before it."""
    definitions: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    """Each derived column's name, and its rule in words."""
    by: str = field(default="", repr=False)
    """The variable whose levels are the `arms`, if the design has groups."""
    arms: tuple[Arm, ...] = field(default=(), repr=False)
    in_other_groups: tuple[int, ...] = field(default=(), repr=False)
    """As `Arm.ineligible`, of those whose group is none of the arms."""
    outcomes: tuple[int, ...] = field(default=(), repr=False)
    """The eligible at each level of the outcome, whatever else they lack."""
    cuts: tuple[Cut, ...] = field(default=(), repr=False)
    unnamed: tuple[str, ...] = field(default=(), repr=False)
    """The columns that the report calls by a code."""
    counts_subjects: bool = field(default=True, repr=False)
    """False where a row may stand for any number of them."""

    @property
    def is_grouped(self) -> bool:
        return self.rows != self.read

    @property
    def eligible(self) -> int:
        return self.read - self.filtered

    @property
    def analysed(self) -> int:
        return self.eligible - self.excluded - self.unmatched
