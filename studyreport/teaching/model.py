"""A problem set as it is written, and as it is dealt out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Literal, NamedTuple

from studyreport.errors import Problem
from studyreport.methods.method import Method
from studyreport.study.model import Data, Table
from studyreport.teaching.questions.scene import Dialect, Drawn

Levels = tuple[tuple[int, int], ...]
"""Each is an axis of a table, and the place of a level on it."""


class Precision(NamedTuple):
    kind: Literal["decimals", "significant"]
    digits: int


class Event(NamedTuple):
    """What a probability is of."""

    levels: Levels = ()
    given: Levels = ()
    is_either: bool = False
    """Whether one of `levels` is enough. Otherwise there must be one from each axis that they are on."""


class Question(NamedTuple):
    ask: str
    """As the set names it; empty for the instructor's own question."""
    topic: str
    """What kind of question it is: a key of `answers.TOPICS`."""
    name: str = ""
    """The result or the figure that it is about."""
    points: Fraction = Fraction(1)
    wording: str = ""
    answer: str = ""
    tolerance: float | None = None
    """The instructor's own, in place of the one that allows for rounding."""
    lines: int | None = None
    precision: Precision | None = None
    """Its own, or else its problem's or the set's."""
    formula: str = ""
    choices: tuple[str, ...] = ()
    ticks: tuple[str, ...] = ()
    """The right choices, where all that apply are to be ticked."""
    is_of_words: bool = False
    """Whether its answer is a word that was drawn."""
    explanation: str = ""
    event: Event = Event()
    is_blind: bool = False
    """Whether it must do without the number, or the name of the test, that another part asks for."""
    blame: Problem = Problem("")


class Run(NamedTuple):
    """Evenly spaced numbers, of which one is drawn."""

    first: Decimal
    step: Decimal
    size: int
    is_percent: bool = False


class Derived(NamedTuple):
    formula: str
    decimals: int | None = None
    is_shown: bool = False
    """Whether the sheet prints it."""


Draw = Run | Derived | tuple[Drawn, ...]


class Variables(NamedTuple):
    """The author's own values, in their order, and what they must meet."""

    draws: Mapping[str, Draw] = {}
    conditions: tuple[str, ...] = ()
    blame: Problem = Problem("")


@dataclass(frozen=True)
class Exercise:
    table: Table[Data] | None
    """None where every question is the instructor's own."""
    title: str
    prompt: str
    questions: tuple[Question, ...]
    blame: Problem
    """Where a failure to vary it is reported."""
    prompt_blame: Problem
    methods: frozenset[Method] = frozenset()
    """Those that its questions and its texts need."""
    totals: tuple[int, int] | None = None
    """The range of the total, if its counts vary."""
    within: float | None = None
    """How far a version's estimates may be from the study's, as a share of them."""
    is_story: bool = False
    practice: bool | None = None
    """What the set says of its place on the practice page."""
    variables: Variables = field(default_factory=Variables)
    shows_data: bool = True
    """False where its parts need only a fitted model's table."""

    @property
    def varies(self) -> bool:
        return bool(self.totals or self.variables.draws)


class Student(NamedTuple):
    id: str
    name: str = ""
    redraw: str = ""
    """Changes this student's numbers and nobody else's."""
    aliases: tuple[str, ...] = ()
    """The roster's other ids for this student, by which a response may be known."""
    columns: tuple[tuple[str, str], ...] = ()
    """Their line of the roster, by its headings."""

    @property
    def called(self) -> str:
        return self.name or self.id


@dataclass(frozen=True)
class ProblemSet:
    title: str
    instructions: str
    seed: str
    students: tuple[Student, ...]
    is_numbered: bool
    problems: tuple[Exercise, ...]
    files: tuple[Path, ...]
    precision: Precision | None
    follow_through: Fraction
    """The share of its points that a part earns if it follows from the student's own wrong answer."""
    practice_versions: int
    guesses: tuple[tuple[str, str], ...] = ()
    """What format 1 guessed in its studies, each with the study's path from the set, unless it is inline."""
    draw_format: int = 1
    """The format whose rules decide which draws are kept."""
    format: int = 1
    dialect: Dialect = field(default_factory=Dialect)
