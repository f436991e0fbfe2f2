"""An entry of the registry: what a method is, and what it needs."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal

from studyreport.methods.estimands import Estimand
from studyreport.methods.needs import SOME_GROUPS, TWO_OUTCOMES, DesignNeed, Need, TableNeed
from studyreport.methods.results import Estimate, Result
from studyreport.study.design import Design
from studyreport.study.model import Table

Kind = Literal["test", "measure", "check", "follow-up"]
"""A check tests an assumption, such as homogeneity. A follow-up is anything else that is not the main result."""
KINDS: tuple[Kind, ...] = ("test", "measure", "check", "follow-up")
_USUAL_TERMS = {"risk": "risk", "hazard": "hazard"}


@dataclass(frozen=True, eq=False)
class Method:
    id: str
    """`family.variant`, or the family alone."""
    kind: Kind
    wording: str
    """Its name inside a sentence, with {risk}, {hazard} and {attributable} for the words that a table can change."""
    function: Callable[..., Result]
    """It is given its input and a `Level`."""
    citations: tuple[str, ...]
    """Keys of wording/references.yaml."""
    needs: tuple[Need, ...] = ()
    variant: str = ""
    """What tells this method from the others of its family."""
    _: KW_ONLY
    takes: type = object
    estimand: Estimand | None = None
    """What a measure estimates, or what a check compares."""
    exact: bool = False
    """Whether a test sums probabilities, and so has no statistic."""
    is_standardised: bool = False
    """Whether a test's statistic is a z or a t, and not a chi-square."""
    adjusted: bool = False
    """Whether it compares subjects only within their strata."""
    weights: Literal["", "Mantel-Haenszel", "inverse-variance", "random-effects", "Peto"] = ""
    """How a pooled estimate weights the strata."""
    test_based: bool = False
    directional: bool = False
    """Whether a test follows `alternative`."""
    order: Literal["", "scores", "trend"] = ""
    """Whether it uses the levels' scores, and whether it then tests a trend in any table."""
    form_of: str = ""
    """The test that this one is another form of."""
    builds_on: tuple[str, ...] = ()
    """Families, or "lead". The function is also given the planned result of the first that the plan has."""
    is_one_number: bool = False
    """Whether a follow-up gives a single value, which a text can name."""
    is_at_times: bool = False
    """Whether a follow-up gives an estimate at each of the table's landmarks."""
    is_simultaneous: bool = False
    """Whether its intervals hold their level for all of a table's pairs of groups together."""
    is_of_ranks: bool = False
    """Whether it needs each value, and not just the means and the variances."""

    @property
    def family(self) -> str:
        return self.id.partition(".")[0]

    @property
    def families(self) -> tuple[str, ...]:
        """Its own; and of a measure, the plain one that estimates the same, as odds_ratio does for a matched one."""
        is_effect = self.kind == "measure" and self.scale != "other"
        return (self.family, self.estimand.id) if is_effect and self.estimand else (self.family,)

    @property
    def name(self) -> str:
        return self.name_in(None)

    def name_in(self, design: Design | None, kind: object = "attributable") -> str:
        return self.wording.format(**(design.terms if design else _USUAL_TERMS), attributable=kind)

    @property
    def scale(self) -> str:
        return self.estimand.scale if self.estimand else "other"

    @property
    def unit(self) -> str:
        return self.estimand.unit if self.estimand and (self.kind == "measure" or self.is_at_times) else ""

    @property
    def is_rate(self) -> bool:
        return bool(self.estimand and self.estimand.is_rate)

    @property
    def is_in_points(self) -> bool:
        return self.unit == "points"

    @property
    def is_qualified(self) -> bool:
        """Whether its name says more than what it estimates, as "conditional odds ratio" does."""
        return self.estimand is None or self.wording != self.estimand.name

    def quantity_in(self, design: Design) -> str:
        """What a ratio or a difference is of; any other method's own name."""
        words = self.estimand.name if self.estimand and self.scale != "other" else self.wording
        return words.format(**design.terms, attributable="attributable")

    @property
    def title(self) -> str:
        return ", ".join(filter(None, [self.name.removeprefix("the "), self.variant]))

    @property
    def scope(self) -> str:
        return "; ".join(need.scope for need in self.needs if need.scope)

    def design_obstacle(self, design: Design, rare_outcome: bool) -> Need | None:
        """The first need that this design does not meet."""
        return next((n for n in self.needs if isinstance(n, DesignNeed) and not n.holds(design, rare_outcome)), None)

    def obstacle(self, table: Table[Any]) -> Need | None:
        unmet = (need for need in self.needs if isinstance(need, TableNeed) and not need.holds(table))
        return self.design_obstacle(table.design, table.wishes.rare_outcome) or next(unmet, None)

    @property
    def compares_two_levels(self) -> bool:
        """Whether, in a table with more exposure levels, it is worked for each level against the reference."""
        return self.kind == "measure" and (TWO_OUTCOMES in self.needs or SOME_GROUPS in self.needs)

    def run(self, table: Table[Any], *basis: Result) -> Result:
        result = self.function(table.input_for(self.takes), table.level, *basis)
        if table.margin and table.margin.scale == self.family and isinstance(result, Estimate):
            return replace(result, boundary=table.margin.boundary)
        return result


def group(*methods: Method, needs: tuple[Need, ...] = (), **shared: Any) -> tuple[Method, ...]:
    """The methods, with what they all have in common."""
    return tuple(replace(method, needs=(*needs, *method.needs), **shared) for method in methods)
