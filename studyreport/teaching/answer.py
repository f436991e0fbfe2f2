"""An answer: short, as numbers or a choice that can be marked, and worked."""

from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import Literal, NamedTuple

from studyreport.document.charts import Shaded
from studyreport.language.wording import Message, Span, Text, verbatim
from studyreport.methods.results import Test
from studyreport.teaching.model import Precision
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
    places: int | None = None
    """The decimals that it needs, if it is on a measured scale and three digits would be too few."""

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
    shown: Text = ()
    """With the instructor's emphasis and formulas."""
    bracket: Range | None = None
    """The levels between which it puts a p-value."""
    is_close: bool = False
    """Whether it is wrong, but rounding on the way could lead to it."""

    @property
    def words(self) -> Text:
        return self.shown or verbatim(self.text)


class Choices(NamedTuple):
    options: tuple[Option, ...]
    is_listed: bool = False
    """Whether a worksheet prints them. An export always does."""
    alpha: float | None = None
    """The level of the test, if they are its decisions."""
    takes_several: bool = False
    """Whether all that apply are to be ticked."""

    @property
    def rights(self) -> tuple[int, ...]:
        return tuple(index for index, option in enumerate(self.options) if option.is_right)

    @property
    def right(self) -> int:
        return self.rights[0]

    @property
    def short(self) -> Text:
        first, *rest = (self.options[index].words for index in self.rights)
        return (*first, *(span for words in rest for span in (Span("; "), *words)))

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
    unit: str = ""
    """Of a measured quantity."""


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
    looks_up: Test | None = None
    """The one whose rows of a printed table the sheet must have."""
    opening: tuple[Item, ...] = ()
    """The steps from a story's percentages to its table."""
    is_untold: bool = False
    """Whether it needs counts that its story does not give."""
    figures: tuple[tuple[Shaded, Message], ...] = ()
    """Each with its caption."""
    precision: Precision | None = None
    """What it must be given to, if the question does not say and three digits would be too few."""
    unit: Message | None = None
    """What `question` says of the scale, for an instructor's wording that may not."""
    names: Names = field(default_factory=Names)
    lacks: tuple[str, ...] = ()
    """The groups or the strata for which it has no number."""
    accepted_slips: tuple[str, ...] = ()
    """The causes of those whose numbers are marked right."""
