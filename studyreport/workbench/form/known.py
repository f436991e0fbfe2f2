"""What reading a draft has shown, beyond its own values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from studyreport.teaching.questions.offers import Offer
from studyreport.workbench.columns import Contents
from studyreport.workbench.form.values import Address


@dataclass
class Known:
    levels: dict[Address, tuple[str, ...]] = field(default_factory=dict)
    """Of each exposure and outcome, as the reader found them."""
    counted: set[str] = field(default_factory=set)
    """The roles for which a bare 27/295 was read, so that their `reference` or `event` says what the 27 are."""
    contents: Contents | None = None
    data_files: Sequence[str] = ()
    """Their paths from the study."""
    conclusion: str = ""
    offers: Mapping[int, Sequence[Offer]] = field(default_factory=dict)
    """By the number of a problem in its set."""
