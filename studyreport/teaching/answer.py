"""An answer: short, as numbers or a choice that can be marked, and worked."""

from dataclasses import dataclass
from typing import NamedTuple

from studyreport.wording import Message, Text, verbatim
from studyreport.working.steps import Item


class Value(NamedTuple):
    label: str
    """Empty where it is the answer's only number."""
    number: float
    tolerance: float
    is_p: bool = False

    @property
    def digits(self) -> int:
        """Significant digits enough to write the number, or an end of its range, without moving the range."""
        return 6 if self.tolerance >= abs(self.number) / 2000 else 15

    @property
    def accepted(self) -> tuple[float, float]:
        low, high = self.number - self.tolerance, self.number + self.tolerance
        return (max(0, low), min(1, high)) if self.is_p else (low, high)


class WrongAnswer(NamedTuple):
    cause: str
    numbers: tuple[float, ...]
    """One for each of the answer's values."""


class Choices(NamedTuple):
    texts: tuple[str, ...]
    right: int

    @property
    def short(self) -> Text:
        return verbatim(self.texts[self.right])


@dataclass(frozen=True)
class Answer:
    question: Message
    short: Text
    values: tuple[Value, ...] = ()
    columns: int = 0
    """Where the values are a table, the length of its rows."""
    slips: tuple[WrongAnswer, ...] = ()
    options: Choices | None = None
    items: tuple[Item, ...] = ()
    explanation: tuple[Message, ...] = ()
    lines: int = 3
