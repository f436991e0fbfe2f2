"""What a method needs of a design and of a table, and what a user who asks for it anyway is told."""

from collections.abc import Callable
from itertools import permutations
from typing import NamedTuple

from studyreport.study.design import Design
from studyreport.study.model import Data, Table


class DesignNeed(NamedTuple):
    """Can be judged before the counts are read, from the design and `rare_outcome`."""

    scope: str
    holds: Callable[[Design, bool], bool]
    objection: str
    mend: str


class TableNeed(NamedTuple):
    scope: str
    holds: Callable[[Table[Data]], bool]
    objection: str
    mend: str


Need = DesignNeed | TableNeed


def scope(name: str) -> DesignNeed:
    """A group of methods. A design lists the groups that suit it."""
    objection = f"it is for {name}, not for a {{design}}"
    mend = "Run 'studyreport methods' for others."
    return DesignNeed(name, lambda design, _: name in design.scopes, objection, mend)


UNPAIRED = DesignNeed(
    "",
    lambda design, _: design.unit != "pairs",
    "it takes the subjects as independent, but in a {design} they come in pairs",
    "Ask for a paired method, such as mcnemar or matched_odds_ratio.",
)
INDEPENDENT = scope("independent subjects")
STRATIFIABLE = scope("independent subjects, matched sets or studies")
POOLABLE = scope("independent subjects or studies")
ADJUSTABLE = scope("independent subjects or person-time")
OBSERVATIONAL = scope("observational")._replace(
    objection="it is for an observed comparison of risks or odds in one study, not for a {design}", mend="Remove it."
)
PAIRS = scope("pairs")
RISKS = DesignNeed(
    "not case-control",
    lambda design, _: not design.by_outcome,
    "a {design} fixes how many cases and controls there are, so it cannot estimate risks",
    "Ask for an odds ratio. If the outcome is rare, add 'rare_outcome: true' to read it as a risk ratio.",
)
RISK_RATIO_OR_RARE = DesignNeed(
    "case-control only with rare_outcome",
    lambda design, rare: not design.by_outcome or rare,
    "it needs a risk ratio, which a {design} gives only for a rare outcome",
    "Add 'rare_outcome: true' if that is so; otherwise remove it.",
)
TRIAL = DesignNeed(
    "trial",
    lambda design, _: design.is_trial,
    "it counts the effect of a treatment, which a {design} does not show",
    "Ask for risk_difference or odds_ratio.",
)
POPULATION = DesignNeed(
    "not trial",
    lambda design, _: not design.is_trial,
    "the investigator chose how many were treated, so a trial does not show a population's exposure",
    "Ask for attributable_fraction.exposed.",
)

_MERGE = "Remove it, or merge levels."
TWO_BY_TWO = TableNeed(
    "2×2", lambda table: table.data.shape == (2, 2), "it is for 2×2 tables, and this one is {shape}", _MERGE
)
TWO_GROUPS = TableNeed(
    "two groups",
    lambda table: table.data.shape[0] == 2 and table.data.shape[1] <= 2,
    "it is for two groups and one event, and this table is {shape}",
    _MERGE,
)
STRATA = TableNeed(
    "strata", lambda table: len(table.data.layers) > 1, "it needs strata", "Give 'strata' in place of 'counts'."
)
ORDERED_OUTCOME = TableNeed(
    "outcome ordered or with two levels",
    lambda table: table.data.sides[1].ordered or table.data.shape[1] == 2,
    "it needs an ordered outcome",
    "Add 'ordered: true' to the outcome if its levels have an order.",
)
TWO_OUTCOMES = TableNeed(
    "two outcome levels",
    lambda table: table.data.shape[1] == 2,
    "it needs an outcome with two levels, and this table is {shape}",
    _MERGE,
)
SEVERAL_EXPOSURES = TableNeed(
    "three or more exposure levels",
    lambda table: table.data.shape[0] > 2,
    "the exposure has only one pair of levels",
    "Remove it.",
)
ORDERED_PROPORTIONS = TableNeed(
    "one variable ordered, the other with two levels",
    lambda table: any(one.ordered and len(other.levels) == 2 for one, other in permutations(table.data.sides)),
    "it needs one ordered variable and one with two levels",
    "Add 'ordered: true' to the variable whose levels have an order.",
)
SOME_ORDER = TableNeed(
    "",
    lambda table: any(variable.ordered for variable in table.data.sides),
    "neither variable is ordered",
    "Add 'ordered: true'.",
)
BOTH_ORDERED = TableNeed(
    "each variable ordered or with two levels",
    lambda table: all(variable.ordered or len(variable.levels) == 2 for variable in table.data.sides),
    "it needs both variables to be ordered",
    "Add 'ordered: true' to each variable whose levels have an order.",
)

ORDERED_RUN = TableNeed(
    "three or more ordered levels",
    lambda table: table.data.has_ordered_run,
    "it needs three or more ordered levels",
    "Add 'ordered: true' to the variable whose levels have an order.",
)

NUMBERS = scope("a number as the outcome")
TIMES = scope("a time to an event")
PER_UNIT = scope("a number as the exposure")
SOME_GROUPS = TableNeed(
    "two or more groups",
    lambda table: table.data.shape[0] > 1 and not table.design.is_paired,
    "it compares independent groups",
    "Remove it.",
)
JUST_TWO_GROUPS = TableNeed(
    "two groups",
    lambda table: table.data.shape[0] == 2 and not table.design.is_paired,
    "it compares two independent groups",
    "Remove it, or keep two groups.",
)


def follows_groups(design: Design) -> bool:
    """Whether it is a cohort or a trial, whatever its outcome."""
    return INDEPENDENT.scope in design.scopes and design.fixes == "exposure"
