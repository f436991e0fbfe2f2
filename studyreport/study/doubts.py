"""What a data file leaves in doubt. The rows are analysed as they stand, under a caution that says how to settle it."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

Kind = Literal[
    "possible_codes",
    "coded_amount",
    "blank_flag",
    "several_answers",
    "bound_as_missing",
    "thousands_points",
    "percent_scale",
    "swapped_dates",
    "repeated_time",
    "dominant_row",
]
"""The code of its finding."""


class Held(NamedTuple):
    """A value of a column, and how many records have it."""

    text: str
    size: int = 0


class Doubt(NamedTuple):
    kind: Kind
    column: str
    values: tuple[Held, ...]
    setting: str
    """What the study would say to read the values the other way, as YAML."""
    denial: str = ""
    """What it would say to keep the present reading."""

    @property
    def hint(self) -> str:
        """A line to open the mend of an error that it may have caused."""
        values = ", ".join(f"'{value.text}'" for value in self.values)
        return f"In '{self.column}', {_SUSPICIONS[self.kind].format(values)}. If so, write {self.setting}\n"


_SUSPICIONS: dict[Kind, str] = {
    "possible_codes": "{} may mean 'not known'",
    "coded_amount": "{} may be a code for an amount",
    "blank_flag": "a blank beside {} may mean no",
    "several_answers": "a cell such as {} may hold several answers",
    "bound_as_missing": "{} is listed as missing, but may be a result",
    "thousands_points": "the separator in {} may part thousands",
    "percent_scale": "{} may be meant on another scale, since 12.5% is often kept as 0.125",
    "swapped_dates": "a spreadsheet may have swapped the day and the month of {}",
    "dominant_row": "{} may be a slip or a code",
    "repeated_time": "{} may be one population's, repeated on several rows",
}


def doubt_hint(doubts: Iterable[Doubt]) -> str:
    return "".join(doubt.hint for doubt in doubts)
