"""An answer: short, as numbers or a choice that can be marked, and worked."""

from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import Literal, NamedTuple

from studyreport.language.wording import Message, Text, verbatim
from studyreport.methods.results import Test
from studyreport.working.steps import Item

Range = tuple[float, float]
Form = Literal["number", "share", "percent", "p", "people", "count"]
"""A number of people may be rounded up. A count is not rounded at all."""


class Value(NamedTuple):
    label: str
    """Empty where it is the answer's only number."""
    number: float
    accepted: Range
    """At first, as far as rounding its steps can carry it. `precision.fitted` makes that the range to accept."""
    form: Form = "number"
    per: int = 1
    """How many times its value in the working it is, as a rate per 1,000 is."""
    is_worked: bool = True
    """False where there are no steps to round."""
    is_own: bool = False
    """Whether only the instructor's wording says what scale it is on."""
    bases: tuple[int, ...] = ()
    """The amounts that such wording names: 1,000 for "per 1,000", and 100 for a percentage."""
    time_unit: str = ""
    """Of a rate."""

    @property
    def tolerance(self) -> float:
        """The distance to the farther end of its range."""
        low, high = self.accepted
        return float(f"{max(self.number - low, high - self.number):.14g}") if low < high else 0

    @property
    def digits(self) -> int:
        """Significant digits enough to write the number, or an end of its range, without moving the range."""
        return 6 if self.tolerance >= abs(self.number) / 2000 else 15

    def holds(self, number: float) -> bool:
        low, high = self.accepted
        return number == low or low - abs(low) * 1e-12 <= number <= high + abs(high) * 1e-12


class WrongAnswer(NamedTuple):
    cause: str
    numbers: tuple[float, ...]
    """One for each of the answer's values."""
    ranges: tuple[Range, ...] = ()
    """What a student who made this slip would write."""


class Option(NamedTuple):
    text: str
    is_right: bool = False
    aliases: tuple[str, ...] = ()
    """Other words for it, where the student is shown no options."""
    why: str = ""
    """What is wrong with it."""
    rejects: bool = False
    """Whether it is the decision to reject the null hypothesis."""


class Choices(NamedTuple):
    options: tuple[Option, ...]
    is_listed: bool = False
    """Whether a worksheet prints them. An export always does."""
    alpha: float | None = None
    """The level of the test, if they are its decisions."""

    @property
    def right(self) -> int:
        return next(index for index, option in enumerate(self.options) if option.is_right)

    @property
    def short(self) -> Text:
        return verbatim(self.options[self.right].text)

    @property
    def lettered(self) -> list[tuple[str, Option]]:
        return list(zip(ascii_uppercase, self.options, strict=False))


class Names(NamedTuple):
    """What a student may write beside the numbers, besides their labels."""

    quantity: tuple[str, ...] = ()
    """What is asked for, each as an id such as risk_ratio, or in words."""
    context: tuple[str, ...] = ()
    """The outcome and the group that it is of."""
    labels: tuple[tuple[str, str], ...] = ()
    """Each other name for a label, such as "exposed", and that label."""
    wording: str = ""
    """The instructor's own."""


@dataclass(frozen=True)
class Answer:
    question: Message
    short: Text
    values: tuple[Value, ...] = ()
    columns: int = 0
    """Where the values are a table, the length of its rows."""
    slips: tuple[WrongAnswer, ...] = ()
    choices: Choices | None = None
    items: tuple[Item, ...] = ()
    explanation: tuple[Message, ...] = ()
    lines: int = 3
    is_interval: bool = False
    test: Test | None = None
    """The one whose p-value or decision it is."""
    justify: str = ""
    """The sentence that asks for a reason, where there is room to write one."""
    unit: Message | None = None
    """What `question` says of the scale, for an instructor's wording that may not."""
    names: Names = field(default_factory=Names)
    accepted_slips: tuple[str, ...] = ()
    """The causes of those whose numbers are marked right."""
