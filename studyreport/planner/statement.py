"""What was found in a table. It is decided once, and the summary, paper, terminal, index and key only word it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from types import MappingProxyType
from typing import Literal, NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.method import Method
from studyreport.methods.results import Estimate, Test
from studyreport.study.model import Variable
from studyreport.working.numbers import Number

Verdict = Literal["significant", "not significant", "untested"]
Claim = Literal["association", "cause", "cause if randomised", "not randomised"]
"""The most that the design lets a significant result mean."""
Standing = Literal["past", "worse", "same", "better"]
"""Where an interval lies: wholly beyond the margin, or else on which side of no difference, if on either."""


@dataclass(frozen=True)
class Finding:
    message: Message
    is_caution: bool = True
    """A caution stands in the summary; any other finding only where it applies."""
    formerly: str = ""
    """The code that it had in the first release, which claims and seeds still know it by."""
    is_remark: bool = False
    """Whether it is no caution, and yet belongs beside the result."""
    qualifies: bool = False
    """Whether the main result would be misread without it, so that every conclusion must say it."""

    @property
    def code(self) -> str:
        return self.message.code

    @property
    def codes(self) -> set[str]:
        return {self.code, self.formerly} - {""}


class Course(NamedTuple):
    """How a table's figures run over its ordered levels."""

    trend: Method
    shape: Literal["steady", "uneven", "ragged", "ragged and uneven", "bent"]
    """Uneven figures move one way, but not in a line. Ragged ones turn by no more than chance; bent ones by more."""
    departure: Test | None = None


class Figure(NamedTuple):
    """A key figure that is no one method's estimate."""

    label: Message
    value: Message
    detail: Message


class Group(NamedTuple):
    """One level of the exposure, with its counts."""

    label: str
    events: int
    rest: Number
    """Its other subjects, or else its person-time."""


class Portrayal(NamedTuple):
    """How a design tells of groups that a count of events does not describe."""

    sentence: Message
    """It has no closing stop, and is also given `opens`."""
    headings: tuple[str, ...] = ()
    cells: Mapping[str, Sequence[Message]] = MappingProxyType({})
    """By each group's label, what stands under those headings in a paper's table."""
    follow_up: Sequence[Message] = ()
    more: Sequence[Message] = ()
    """Further figures of the groups, which stand whatever model or margin leads."""
    step: Message | None = None
    """Of an exposure that is a number, what its one row of a paper's table is for."""


class Comparison(NamedTuple):
    """Which levels of the exposure are set against which."""

    exposure: Variable
    compared: tuple[str, ...]
    reference: str


class Measured(NamedTuple):
    method: Method
    result: Estimate

    @property
    def has_value(self) -> bool:
        return self.result.estimate is not None


class Tested(NamedTuple):
    method: Method
    result: Test


class Contrast(NamedTuple):
    """One level of the exposure against the reference."""

    label: str
    scale: Estimand | None
    """What the plan's leading measure estimates."""
    main: Measured | None
    """The estimate to quote."""
    crude: Mapping[Estimand, Measured]
    """Matching is a part of the design, so an estimate that keeps to matched sets is a crude one."""
    adjusted: Mapping[Estimand, Measured]

    @property
    def is_adjusted(self) -> bool:
        """Whether the estimate to quote is."""
        return bool(self.main and self.main.method in (each.method for each in self.adjusted.values()))


class AdjustedFor(NamedTuple):
    """What the study asks to have held fixed: the variable of its strata, or the covariates of a model."""

    names: tuple[str, ...]
    modelled: tuple[Method, ...] = ()
    """The methods that rest on the model, if there is one."""
    is_made: bool = True
    """False where the model gives no estimate."""
    linear: tuple[str, ...] = ()
    """The covariates that enter the model as numbers."""
    is_mutual: bool = False
    """Whether the exposure is one of a list that are adjusted for one another."""
    is_by_statsmodels: bool = False


class Boundary(NamedTuple):
    """A margin of non-inferiority. A test against it is significant where it shows non-inferiority."""

    position: float
    """As a ratio, or in percentage points."""
    amount: Message
    label: Message
    """For the line that marks it in a plot."""
    standing: Standing | None


class Interaction(NamedTuple):
    """Whether the main measure differs between the subgroups of one variable."""

    name: str
    method: Method
    test: Test
    verdict: Verdict
    missing: int
    """How many are in none of its subgroups."""


@dataclass(frozen=True)
class Headline:
    """What a design picks from its results to stand for the table."""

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
    subjects: int | None = None
    """How many subjects it rests on, if not all."""
    is_adjusted: bool = False
    """Whether the main test allows for strata or covariates that the study names."""
    is_by_stratum: bool = False
    """Whether the strata differ so much that they are the result. `test` is then the check that shows it."""
    adjustment: AdjustedFor | None = None
    falls_back: bool = False
    """Whether the crude analysis takes the place of a model that gives no estimate."""
    boundary: Boundary | None = None
    """What the main test is against, if not no difference."""
    interactions: tuple[Interaction, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Statement(Headline):
    """A headline, with all that follows from it."""

    comparison: Comparison | None
    groups: tuple[Group, ...]
    """In the order of the exposure's levels. There are none unless the data come down to one event."""
    portrayal: Portrayal | None
    contrasts: tuple[Contrast, ...]
    """One for each group but the reference; or none, if the groups are not compared one by one."""
    effect: Method | None
    """The ratio or the difference that gives the direction: the measure, unless that is one like Cramér's V."""
    estimate: Estimate | None
    """The result of `effect`."""
    tested_by: Method | None
    """The test that the verdict rests on. Where the strata are the result, it is that of the pooled figure."""
    evidence: Test | None
    """The result of `tested_by`."""
    crude_test: Tested | None
    """Beside an adjusted test, the one that ignores what it adjusts for."""
    verdict: Verdict
    claim: Claim
    cautions: tuple[Finding, ...]
    remarks: tuple[Finding, ...]

    @property
    def headline(self) -> Headline:
        return Headline(**{each.name: getattr(self, each.name) for each in fields(Headline)})

    @property
    def qualifications(self) -> list[Message]:
        return [found.message for found in self.cautions if found.qualifies]

    @property
    def direction(self) -> int:
        """1 if the compared group has more of the event than the reference, −1 if less, and else 0."""
        return self.estimate.direction if self.estimate else 0

    @property
    def has_adjusted_estimates(self) -> bool:
        return bool(self.adjustment and self.adjustment.is_made)

    @property
    def p(self) -> float | None:
        return self.evidence.p if self.evidence else None

    @property
    def is_significant(self) -> bool:
        return self.verdict == "significant"

    @property
    def leads(self) -> dict[str, Method | None]:
        """By kind, the methods that take the planned ones' places."""
        leads = {}
        if self.measure or self.span:
            leads["measure"] = self.measure
        if self.test and self.test.kind == "test":
            leads["test"] = self.test
        return leads
