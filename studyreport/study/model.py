"""One table of a study, in canonical form. Nothing here remembers how it was typed."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Generic, Literal, NamedTuple, Self, TypeVar, cast

from studyreport.study.accounting import Accounting
from studyreport.study.design import Design
from studyreport.study.participants import Covariates, Description, Matching, Onsets, Subgroups
from studyreport.working.numbers import Number, Style

Counts = tuple[tuple[int, ...], ...]
Alternative = Literal["two-sided", "greater", "less"]
Role = Literal["exposure", "outcome"]
FOCUS_KEYS: dict[Role, str] = {"exposure": "reference", "outcome": "event"}

T = TypeVar("T")


def picked(cells: Sequence[Sequence[T]], rows: Sequence[int], columns: Sequence[int]) -> tuple[tuple[T, ...], ...]:
    return tuple(tuple(cells[row][column] for column in columns) for row in rows)


def summed(tables: Iterable[Counts]) -> Counts:
    return tuple(tuple(map(sum, zip(*rows, strict=True))) for rows in zip(*tables, strict=True))


@dataclass(frozen=True)
class Variable:
    name: str
    levels: tuple[str, ...]
    """Of two levels, the exposed or the event comes first."""
    focus: int = 0
    """The index of an exposure's reference level, or of an outcome's event."""
    scores: tuple[int | float, ...] | None = None
    """One for each level, if the levels are ordered."""
    favourable: bool | None = None
    """Whether the event is a good thing, if the study says."""
    chosen_by: Literal["name", "wording", "hint", "order", "position"] = field(
        default="name", repr=False, compare=False
    )
    """What picked `focus`: the study's key; a yes and a no; nothing but the order. Format 1 gives all five."""
    former: str | None = field(default=None, repr=False, compare=False)
    """The level that stands for `focus` while a problem set's versions are drawn, if that is another."""
    has_own_levels: bool = field(default=True, repr=False, compare=False)
    """False where they are ours, such as Case and Control, and not the author's."""
    runs_down: bool = False
    """Whether its default scores fall as the scale rises."""
    is_rescored: bool = False
    """Whether they would have, but were reversed, so that a one-sided question is about more of it."""
    phrases: tuple[tuple[str, str], ...] = ()
    """The author's own words for some of its levels."""
    bands: tuple[tuple[str, str], ...] = field(default=(), repr=False, compare=False)
    """If a number was cut to make it, each level with the values that it stands for."""

    @property
    def ordered(self) -> bool:
        return self.scores is not None

    def turned(self) -> tuple["Variable", tuple[int, ...]]:
        """With `former` for its focus, and the new order of its levels. Turning it again gives it back."""
        order = tuple(range(len(self.levels)))
        if self.former not in self.levels:
            return self, order
        other = replace(self, focus=self.levels.index(self.former), former=self.levels[self.focus])
        order = order[::-1] if len(order) == 2 else order
        return other.keeping(order), order

    def keeping(self, indexes: tuple[int, ...]) -> "Variable":
        """These levels only, in this order."""
        levels = tuple(self.levels[at] for at in indexes)
        scores = self.scores and tuple(self.scores[at] for at in indexes)
        return replace(
            self, levels=levels, scores=scores, focus=indexes.index(self.focus) if self.focus in indexes else 0
        )


EVERYONE = Variable("Sample", ("All",))
"""What stands for the exposure where there is one group."""


@dataclass(frozen=True)
class Stratifier:
    name: str = "Stratum"
    role: str = "confounder"


class Level(NamedTuple):
    alpha: float = 0.05
    alternative: Alternative = "two-sided"

    @property
    def mirrored(self) -> "Level":
        sides: dict[Alternative, Alternative] = {"greater": "less", "less": "greater"}
        return Level(self.alpha, sides.get(self.alternative, self.alternative))


class Wishes(NamedTuple):
    """How the study asks for a table to be analysed."""

    test: str | None = None
    measure: str | None = None
    methods: tuple[str, ...] = ()
    modern: bool = False
    rare_outcome: bool = False
    min_expected: int = 5
    """The expected count that a large-sample test is taken to need."""
    contrasts: bool = True
    """Whether each level of a larger table is set against the reference. It is not where none is named."""
    conditional: bool = False
    """Whether the crude ratios of matched sets come from one conditional model."""


class Guess(NamedTuple):
    """What format 1 took for a key that the study left out."""

    key: str
    text: str
    """What is compared with what, for the terminal. It is empty where format 2 would not have asked."""
    is_doubtful: bool = False
    """Whether only the order of the levels, or a hint, decided."""
    is_low_end: bool = False
    """Whether a reference has nothing but its place on a scale to mark it."""


class Margin(NamedTuple):
    """How much worse the exposed may do, and still be non-inferior."""

    scale: str
    """The family of the measure: risk_difference, risk_ratio, mean_difference or hazard_ratio."""
    boundary: float
    """The value of that measure at which they would be just too much worse."""
    is_by_hand: bool = False
    """Whether it is judged by an interval that a student can work, in place of one that is found by a search."""


class Data(ABC):
    """The variables and the numbers of one table. Each shape of data has its own kind, under `designs`."""

    kind: ClassVar[str]
    """What a user's own sentences know it as."""
    is_sampled: ClassVar[bool] = True
    """False where its numbers are probabilities that were given."""
    has_plain_counts: ClassVar[bool] = True
    """False where they are not weighted as the analysis is, so that no question can rest on them."""
    margin_scale: ClassVar[str] = ""
    """The one measure that its margin can be on, if that is not a measure of risks."""

    @property
    @abstractmethod
    def sides(self) -> tuple[Variable, Variable]:
        """The variables that a study file and the JSON result call the exposure and the outcome."""

    @property
    def axes(self) -> tuple[Variable, Variable]:
        """What the rows and the columns of `layers` are."""
        return self.sides

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.sides[0].levels), len(self.sides[1].levels)

    @property
    @abstractmethod
    def total(self) -> int: ...

    @property
    def layers(self) -> tuple[Counts, ...]:
        """The counts that were sampled: once, or for each stratum. Data that a problem set can vary must give them."""
        return ()

    @property
    def given(self) -> Sequence[Sequence[Number]]:
        """Its numbers as a worksheet has them, with any strata added up."""
        return summed(self.layers) if self.layers else ()

    @property
    def times(self) -> Sequence[Number]:
        """Each row's person-time, if its counts are events."""
        return ()

    @property
    def step(self) -> float:
        """Of an exposure that is a number, how many of its units an estimate is for."""
        return 1

    @property
    def landmarks(self) -> Sequence[float]:
        """The times at which a curve is read."""
        return ()

    @property
    def size(self) -> int:
        """The number of its cells."""
        return self.shape[0] * self.shape[1] * (len(self.layers) or 1)

    @property
    def title(self) -> str:
        return " and ".join(variable.name for variable in self.sides)

    @property
    def names_groups(self) -> bool:
        """Whether a question about a measure must say which group is set against which."""
        return self.shape[0] > 1

    @property
    def rests_on_event(self) -> bool:
        """Whether it matters which level of the outcome is counted, even to a two-sided question."""
        return self.shape[0] > 1

    @property
    def has_ordered_run(self) -> bool:
        """Whether an order adds anything, which it does not to two levels."""
        return any(variable.ordered and len(variable.levels) > 2 for variable in self.sides)

    def turned(self) -> Self:
        """Its numbers, with each variable turned."""
        return self

    def everyone(self) -> "Data | None":
        """Beside a list of exposures, all its subjects as one group, where their counts would not do."""
        return None

    def input_for(self, kind: type, table: "Table[Any]") -> object:
        """What a method that takes this `kind` of input is given."""
        return self if isinstance(self, kind) else None

    def phrases(self) -> dict[str, object]:
        """Words of its own, for sentences to use."""
        return {}

    def numbers(self) -> dict[str, object]:
        """As the JSON result gives them, for a stratum or a contrast too."""
        numbers: dict[str, object] = {"counts": summed(self.layers)}
        if self.times:
            numbers["time"] = self.times
        return numbers

    def in_full(self) -> dict[str, object]:
        """What tells it from another version in a problem set, if its counts do not."""
        return {}

    def parts(self) -> Iterable[tuple[str, "Data"]]:
        """Its strata, each with its label."""
        return ()

    def named_figures(self) -> dict[str, tuple[Number, Style]]:
        """Those that a live name or a claim may use, though no method gives them."""
        return {}

    def described(self) -> dict[str, object]:
        """Its other keys in the JSON result."""
        return {}


D = TypeVar("D", bound=Data, covariant=True)
E = TypeVar("E", bound=Data)


@dataclass(frozen=True)
class Table(Generic[D]):
    """One table of a study."""

    design: Design
    data: D
    id: str = ""
    title: str = ""
    question: str = ""
    level: Level = field(default_factory=Level)
    wishes: Wishes = field(default_factory=Wishes)
    accounting: Accounting | None = None
    is_one_of_many: bool = False
    """Whether it comes from a list of exposures."""
    rank: Literal["", "primary", "secondary"] = ""
    """Its place, if it comes from a list of outcomes."""
    description: Description | None = None
    onsets: Onsets | None = None
    covariates: Covariates | None = None
    not_adjusted: tuple[Stratifier, ...] = ()
    """The mediators and colliders that `adjust_for` lists."""
    subgroups: tuple[Subgroups, ...] = ()
    margin: Margin | None = None
    matching: Matching | None = field(default=None, repr=False, compare=False)
    """Of one level against the reference, the matched sets of the whole table."""
    guesses: tuple[Guess, ...] = field(default=(), repr=False, compare=False)
    """There are none in format 2."""

    def guessed(self, key: str) -> Guess | None:
        return next((guess for guess in self.guesses if guess.key == key), None)

    @property
    def alpha(self) -> float:
        return self.level.alpha

    @property
    def min_expected(self) -> int:
        return self.wishes.min_expected

    @property
    def test_level(self) -> float:
        """What the main p-value is held against. Against a margin it is one-sided, to agree with the interval."""
        return self.alpha / 2 if self.margin else self.alpha

    @property
    def bare(self) -> "Table[D]":
        """The table alone, without what its rows or a margin add to it."""
        return replace(self, description=None, onsets=None, covariates=None, not_adjusted=(), subgroups=(), margin=None)

    def input_for(self, kind: type) -> object:
        return self if kind is Table else self.data.input_for(kind, self)

    def offers(self, kind: type[T]) -> T | None:
        """The same, for a kind of input that is its own type."""
        found = self.input_for(kind)
        return found if isinstance(found, kind) else None

    def wishing(self, **changes: Any) -> "Table[D]":
        return replace(self, wishes=self.wishes._replace(**changes))

    def of(self, data: E, title: str = "") -> "Table[E]":
        """The same settings for other numbers, such as a stratum's."""
        return replace(cast("Table[E]", self), data=data, title=title or self.title)
