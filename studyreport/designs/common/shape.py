"""What a shape of data provides."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from types import MappingProxyType
from typing import Any, Generic, NamedTuple

from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.stating import statement_of
from studyreport.designs.common.verdict import comparative_answer
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.method import Method
from studyreport.methods.results import Result
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.running import shared_findings
from studyreport.planner.statement import Headline, Portrayal
from studyreport.study.contents import Contents, TableAsRead
from studyreport.study.design import Design
from studyreport.study.model import Counts, Data, E, Table
from studyreport.study.participants import Subgroups
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings
from studyreport.working.numbers import Number
from studyreport.working.steps import Item, Terms

Schema = dict[str, Any]
Slips = Iterable[tuple[str, Result]]
"""Each usual mistake, by its name in the wording, with the result that it leads to."""
ALSO_RIGHT = "also_right"
"""In place of a mistake's name, it marks another way that courses teach, whose result is accepted too."""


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
    column_mends: Mapping[str, str] = MappingProxyType({})
    """The same, of a key under `data`."""
    form: str = ""
    """Of a reading that a study does not name by its design, what calls for it. It follows the word "with"."""
    adopts: Callable[[Settings, Design], Design | None] = lambda *_: None
    """The design as this reading has it, if the table calls for this reading."""
    other_tables: tuple[str, ...] = ()
    """Of its keys, any that can hold its numbers in place of the first."""
    variable_keys: tuple[str, ...] = ()
    """Of the keys that only some variables take, those that it reads, as in outcome.unit."""
    needs_format_two: bool = False


class Framing(NamedTuple):
    """What is said of a test before it is worked."""

    hypotheses: Sequence[Message]
    conditions: Message
    is_met: bool | None = None
    """Whether the counts are large enough for a large-sample test, if a rule says."""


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
    redraw: Callable[[E, int, Stream], E]
    """New data with about this total."""
    framing: Callable[[TableAnalysis[E], Method], Framing] | None = None
    meaning: Callable[[TableAnalysis[E], Method], Message] | None = None
    """What a measure says about this table."""
    expected: Callable[[E], tuple[Terms, int]] | None = None
    """The expected counts, and how many stand in a row."""
    slips: Callable[[Table[E], Method], Slips] = lambda *_: ()
    asking: Callable[[E, Method], Message | None] = lambda *_: None
    """The question for an estimate, where "Calculate the ..." would leave it open which number is wanted."""
    with_strata: Callable[[E, Sequence[Counts]], E] | None = None
    """The same data with other counts in its strata, if one stratum can be drawn again by itself."""
    has_own_size: Callable[[E], bool] = lambda _: True
    topic: str = ""
    """What the sentences that set a problem and explain its design are named for, if not for the design."""
    as_set: Callable[[Table[E]], Table[E]] = lambda table: table
    """With just the numbers that a sheet can print, and the methods that can be worked from them by hand."""
    listed: Callable[[E], int] = lambda _: 0
    """How many numbers the sheet lists one by one."""
    premises: Callable[[Table[E]], list[Message]] = lambda _: []
    """What the student must be told beside the data, whoever wrote the prompt."""
    groundwork: Callable[[Table[E], Method], Sequence[Item]] = lambda *_: ()
    """The steps from the sheet's data to where a method's own working starts."""


@dataclass(frozen=True)
class InPaper(Generic[E]):
    """What a design, a margin or subgroups add to a paper, beyond the statement."""

    methods: Callable[[TableAnalysis[E]], list[Message]] = lambda _: []
    """How the main test was made, where its name does not say."""
    decision: Callable[[TableAnalysis[E]], list[Message]] = lambda _: []
    """What follows the estimate, where a p-value alone would be misread."""
    caveat: Callable[[TableAnalysis[E]], list[Message]] = lambda _: []
    """What the design lets that decision mean."""
    afterword: Callable[[TableAnalysis[E]], list[Message]] | None = None
    """In place of the shape's own, where some of that belongs under "Subgroups"."""
    write_figure: Callable[[Writer, TableAnalysis[E]], None] = lambda *_: None
    """It follows the table of results."""
    write_subgroups: Callable[[Writer, TableAnalysis[E]], None] = lambda *_: None


@dataclass(frozen=True, kw_only=True, eq=False)
class DataShape(Generic[E]):
    holds: type[E]
    designs: tuple[Design, ...] = ()
    reading: Reading | None = None
    """Without one, its tables come from the reading of another shape in its folder."""
    keys: Keys = field(default_factory=Keys)
    plan: Callable[[Table[E]], Plan[E]]
    findings: Callable[[TableAnalysis[E]], Iterable[Finding]] = shared_findings
    headline: Callable[[TableAnalysis[E]], Headline] = primary_methods
    """Only `stated` calls this. The functions that follow read the statement."""
    conclusion: Callable[[TableAnalysis[E]], list[Message]]
    """The summary: both variables, the counts, the direction, the size and the verdict."""
    needs: Callable[[Plan[E]], Iterable[Method]] = Plan.further
    """The results that its findings and its conclusion read, beside the main ones and the planned tests."""
    answer: Callable[[TableAnalysis[E]], list[Message]] = comparative_answer
    """What opens the closing section: the direction, the main estimate and the strength of the evidence."""
    afterword: Callable[[TableAnalysis[E]], list[Message]] = lambda _: []
    """The figures that the closing section adds, such as the absolute difference."""
    limits: Callable[[TableAnalysis[E]], list[Message]] = design_limits
    """What the analysis does not allow for."""
    assumptions: Callable[[TableAnalysis[E]], list[Message]] = lambda _: []
    """What follows those limits, whatever model or margin leads."""
    write_sections: Callable[[Writer, TableAnalysis[E]], None]
    """Everything from the text under "Study and data" to the last section before "Conclusion"."""
    write_brief: Callable[[Writer, E], None] | None = None
    """What stands for the sections of one of many exposures."""
    write_overview: Callable[[Writer, Sequence[TableAnalysis[E]]], bool] = lambda *_: False
    """Of a study whose tables all have this shape; False if the usual one is to be written."""
    by_level: Callable[[E], Sequence[tuple[int, Number]]] = lambda _: ()
    """Each exposure level's events, and its other subjects or else its person-time."""
    portrayal: Callable[[TableAnalysis[E]], Portrayal | None] = lambda _: None
    """Only `stated` calls this."""
    effect: Estimand | None = None
    """What its subgroups are compared on, where the study has no choice of that."""
    divide: Callable[[Table[E], Subgroups], tuple[Data, list[Plan[Any]]]] | None = None
    """Its data with the subgroups for strata, and the plan of each one's measures."""
    crude: Callable[[TableAnalysis[E]], TableAnalysis[Any] | None] = lambda _: None
    """Of a shape that adds to another, what that one finds and states alone. Only `stated` calls this."""
    in_paper: InPaper[E] = field(default_factory=InPaper)
    teaching: Teaching[E]

    def stated(self, analysis: TableAnalysis[E]) -> TableAnalysis[E]:
        """An analysis that has its findings, with its statement too."""
        if crude := self.crude(analysis):
            analysis = replace(analysis, crude=crude)
        levels = self.by_level(analysis.data)
        statement = statement_of(analysis, self.headline(analysis), levels, self.portrayal(analysis))
        return replace(analysis, stated=statement)
