"""A problem set as it is written, and as it is dealt out."""

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from studyreport.errors import Problem
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data, Table


class Question(NamedTuple):
    ask: str
    """As the set names it; empty for the instructor's own question."""
    topic: str
    """What kind of question it is: a key of `answers.TOPICS`."""
    name: str = ""
    """The result that it is about, as `report.names` knows it."""
    points: Fraction = Fraction(1)
    wording: str = ""
    answer: str = ""
    tolerance: float | None = None
    """The instructor's own, in place of the one that allows for rounding."""
    lines: int | None = None


@dataclass(frozen=True)
class Exercise:
    table: Table[Data]
    title: str
    prompt: str
    questions: tuple[Question, ...]
    methods: frozenset[Method]
    """Those that its questions and its texts need."""
    totals: tuple[int, int] | None
    """The range of the total, if its counts vary."""
    blame: Problem
    """Where a failure to vary it is reported."""


class Student(NamedTuple):
    id: str
    name: str = ""
    redraw: str = ""
    """Changes this student's numbers and nobody else's."""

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


class Version(NamedTuple):
    student: Student
    analyses: tuple[TableAnalysis[Data], ...]
    """One for each problem."""
