"""What a shape of data provides."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, Generic, Literal, NamedTuple

from studyreport.designs.common.sampling import Stream
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.results import Result, Test
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.running import shared_findings
from studyreport.study.contents import Contents, TableAsRead
from studyreport.study.design import Design
from studyreport.study.model import Data, E, Table
from studyreport.study.participants import Subgroups
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings
from studyreport.working.numbers import Number
from studyreport.working.steps import Terms

Schema = dict[str, Any]
Slips = Iterable[tuple[str, Result]]
"""Each usual mistake, by its name in the wording, with the result that it leads to."""


def key(kind: str | list[str], description: str, **more: object) -> Schema:
    return {"description": description, "type": kind, **more}


def using(definition: str, description: str) -> Schema:
    """In draft 7 nothing may stand beside a $ref, so the description goes outside it."""
    return {"description": description, "allOf": [{"$ref": f"#/definitions/{definition}"}]}


def word(description: str, *choices: str) -> Schema:
    """One of these words, in any letter case. The enum is there for editors to complete from."""
    spelled = ("".join(f"[{c}{c.upper()}]" if c.isalpha() else "[-_ ]?" for c in choice) for choice in choices)
    return {
        "description": description,
        "anyOf": [{"enum": list(choices)}, {"type": "string", "pattern": f"^({'|'.join(spelled)})$"}],
        "errorMessage": f"Write one of: {', '.join(choices)}.",
    }


@dataclass(frozen=True)
class Keys:
    """Its own part of the JSON Schemas."""

    study: Schema = field(default_factory=dict)
    data_file: Schema = field(default_factory=dict)
    table_result: Schema = field(default_factory=dict)
    method_result: Schema = field(default_factory=dict)


class Reading(NamedTuple):
    keys: tuple[str, ...]
    """Of the keys that only some designs take, its own. The first holds its numbers."""
    typed: Callable[[Settings, Design], Contents | None]
    rows: Callable[[Settings, Design], Tabulation | None] | None
    columns: tuple[str, ...] = ()
    """The same, of the keys under `data`."""
    link: Callable[[TableAsRead, Mapping[str, TableAsRead]], Table[Any] | None] = lambda entry, _: entry.table
    """Ties a table to the others of its study, once all are read."""
    mends: Mapping[str, str] = MappingProxyType({})
    """What to tell of another design's key, where the usual words would not help."""


class Framing(NamedTuple):
    """What is said of a test before it is worked."""

    hypotheses: Sequence[Message]
    conditions: Message
    is_met: bool
    """Whether the counts are large enough for a large-sample test."""


class Course(NamedTuple):
    """How a table's figures run over its ordered levels."""

    trend: Method
    shape: Literal["steady", "uneven", "ragged", "bent"]
    """Uneven figures move one way, but not in a line. Ragged ones turn by no more than chance; bent ones by more."""
    departure: Test | None = None


class Figure(NamedTuple):
    """A key figure that is no one method's estimate."""

    label: Message
    value: Message
    detail: Message


class Headline(NamedTuple):
    """The one statement of what was found. The conclusion, key figures, terminal, index and paper are made from it."""

    measure: Method | None
    test: Method | None
    companions: Sequence[Method] = ()
    """Measures to show beside the first."""
    span: Message | None = None
    """Where no one measure stands for the table, the lowest and the highest of its groups' figures."""
    course: Course | None = None
    set_aside: Sequence[Method] = ()
    """Planned methods on which nothing may rest."""
    figures: Sequence[Figure] = ()
    """They follow the measures. Without a measure or a span, the first stands for the table."""
    gloss: Message | None = None
    """A few words for the terminal, where the bare figures could be misread."""
    pooled: int | None = None
    """How many of a meta-analysis's studies the measure rests on, if not all."""

    @property
    def leads(self) -> dict[str, Method | None]:
        """By kind, the methods that take the planned ones' places."""
        measure = {"measure": self.measure} if self.measure or self.span else {}
        return measure | ({"test": self.test} if self.test and self.test.kind == "test" else {})


def primary_methods(analysis: TableAnalysis[Any]) -> Headline:
    return Headline(analysis.plan.primary("measure"), analysis.plan.primary("test"))


def design_limits(analysis: TableAnalysis[Any]) -> list[Message]:
    return [Message(f"conclusion.limits_{analysis.table.design.id}")] if analysis.results else []


@dataclass(frozen=True)
class Teaching(Generic[E]):
    """What a problem set needs."""

    write_given: Callable[[Writer, E], None]
    """The data as a worksheet shows them, with nothing worked out."""
    asks: Callable[[Plan[E]], tuple[str, ...]]
    """The questions of a problem that lists none."""
    redraw: Callable[[E, int, Stream], E] | str
    """New counts with about this total; or why there can be none."""
    framing: Callable[[TableAnalysis[E], Method], Framing] | None = None
    meaning: Callable[[TableAnalysis[E], Method], Message] | None = None
    """What a measure says about this table."""
    expected: Callable[[E], tuple[Terms, int]] | None = None
    """The expected counts, and how many stand in a row."""
    slips: Callable[[Table[E], Method], Slips] = lambda *_: ()
    asking: Callable[[E, Method], Message | None] = lambda *_: None
    """The question for an estimate, where "Calculate the ..." would leave it open which number is wanted."""
    has_own_size: Callable[[E], bool] = lambda _: True
    topic: str = ""
    """What the sentences that set a problem and explain its design are named for, if not for the design."""


@dataclass(frozen=True, kw_only=True, eq=False)
class DataShape(Generic[E]):
    holds: type[E]
    designs: tuple[Design, ...] = ()
    reading: Reading | None = None
    """Without one, its tables come from the reading of another shape in its folder."""
    keys: Keys = field(default_factory=Keys)
    plan: Callable[[Table[E]], Plan[E]]
    findings: Callable[[TableAnalysis[E]], Iterable[Finding]] = shared_findings
    conclusion: Callable[[TableAnalysis[E]], list[Message]]
    needs: Callable[[Plan[E]], Iterable[Method]] = Plan.further
    """The results that its findings and its conclusion read, beside the main ones and the planned tests."""
    afterword: Callable[[TableAnalysis[E]], list[Message]] = design_limits
    """What the closing section adds to the conclusion."""
    headline: Callable[[TableAnalysis[E]], Headline] = primary_methods
    write_sections: Callable[[Writer, TableAnalysis[E]], None]
    """Everything from the text under "Study and data" to the last section before "Conclusion"."""
    write_brief: Callable[[Writer, E], None] | None = None
    """What stands for the sections of one of many exposures."""
    write_overview: Callable[[Writer, Sequence[TableAnalysis[E]]], bool] = lambda *_: False
    """Of a study whose tables all have this shape; False if the usual one is to be written."""
    by_level: Callable[[E], Sequence[tuple[int, Number]]] = lambda _: ()
    """For a paper's table, each exposure level's events, and its other subjects or else its person-time."""
    divide: Callable[[Table[E], Subgroups], tuple[Data, list[Plan[Any]]]] | None = None
    """Its data with the subgroups for strata, and the plan of each one's measures."""
    teaching: Teaching[E]
