"""Whether ordered levels show a trend, and the words for it."""

import operator
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from studyreport.designs.common.tables import TwoWay
from studyreport.document.naming import group
from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test
from studyreport.methods.method import Method
from studyreport.methods.results import Test, sign
from studyreport.methods.trend import scores_of
from studyreport.methods.turning import Layer, Sums, turns_back
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Course
from studyreport.study.model import Data, Variable
from studyreport.working.expression import Quantity
from studyreport.working.numbers import Number
from studyreport.working.steps import Working


def trend_runs_along(data: Data) -> str:
    if min(data.shape) > 2:
        return "both"
    return "outcome" if data.shape[0] == 2 and data.sides[1].ordered else "exposure"


def upwards(variable: Variable) -> list[int]:
    """The indexes of the levels, from the low end of the scale."""
    if variable.scores is None and len(variable.levels) != 2:
        return list(range(len(variable.levels)))
    order = sorted(range(len(variable.levels)), key=scores_of(variable).__getitem__)
    return order[::-1] if variable.runs_down else order


def profile(table: TwoWay) -> list[Number | None]:
    """For each level along the trend, the mean score of the other variable."""
    return [total / Fraction(size) if size else None for size, total, _ in sums_of(table)]


def sums_of(table: TwoWay) -> list[Sums]:
    """For each level along the trend, those of the other variable's scores."""
    by_column = trend_runs_along(table) == "outcome"
    lines = zip(*table.counts, strict=True) if by_column else table.counts
    scores = scores_of(table.exposure if by_column else table.outcome)
    powers = [[score**power for score in scores] for power in (0, 1, 2)]
    return [Sums(*(sum(map(operator.mul, line, each)) for each in powers)) for line in lines]


def _departure(overall: Test, slope: Test, alpha: float) -> Test | None:
    if overall.statistic is None or slope.statistic is None or (overall.df or 0) < 2:
        return None
    rest = Quantity("χ^2", max(0, overall.statistic - slope.statistic))
    return chi_square_test(Working(), rest, int(overall.df or 0) - 1, alpha)


def course_of(
    analysis: TableAnalysis[Data], trend: Method, values: Sequence[Number | None], layers: Sequence[Layer], overall: str
) -> Course | None:
    """`values` has a figure for each level. `overall` is the χ² test that the trend's statistic is a part of."""
    slope = analysis.test(trend.id)
    alpha = analysis.table.alpha
    if slope.p is None:
        return None
    side = analysis.data.sides[trend_runs_along(analysis.data) == "outcome"]
    known = {index: value for index in upwards(side) if (value := values[index]) is not None}
    run = list(known.values())
    steps = {sign(after - before) for before, after in pairwise(run) if after != before}
    departure = _departure(analysis.test(overall), slope, alpha)
    departs = bool(departure and departure.rejects(alpha))
    direction = -slope.direction if side.runs_down else slope.direction
    if steps <= {direction}:
        is_uneven = departs and "departure_from_trend" in analysis.results
        return Course(trend, "uneven" if is_uneven else "steady", departure)
    ends_agree = sign(run[-1] - run[0]) == direction
    has_slope = slope.rejects(alpha)
    if not departs and (ends_agree or not has_slope):
        return Course(trend, "ragged", departure)
    rising = {index: direction * float(value) for index, value in known.items()}
    levels_off = has_slope and ends_agree and not turns_back(rising, layers, alpha)
    return Course(trend, "ragged and uneven" if levels_off else "bent", departure)


def leading_test(analysis: TableAnalysis[Data], course: Course | None) -> Method | None:
    """The trend, unless the levels differ in a way that it misses, or the study names another test."""
    overall = analysis.plan.primary("test")
    if course is None or analysis.table.wishes.test:
        return overall
    slope = analysis.test(course.trend.id)
    is_missed = analysis.rejects and not slope.rejects(analysis.table.alpha) and not slope.is_one_sided
    return overall if (analysis.rejects and course.shape == "bent") or is_missed else course.trend


def trend_facts(data: Data, test: Test) -> dict[str, object]:
    """The ends of each scale; and the way that the data go, and that a one-sided test looks, from the low end."""
    exposure, outcome = ([side.levels[index] for index in upwards(side)] for side in data.sides)
    turn = (-1) ** sum(side.runs_down for side in data.sides)
    rises = turn * test.direction > 0
    seeks_rise = test.alternative == "greater"
    return {
        "along": trend_runs_along(data),
        "test": test,
        "low": exposure[0],
        "high": exposure[-1],
        "low_group": group(data.sides[0], exposure[0]),
        "high_group": group(data.sides[0], exposure[-1]),
        "exposure_ends": (exposure[0], exposure[-1]),
        "outcome_ends": (outcome[0], outcome[-1]),
        "rises": rises,
        "towards": outcome[-1] if rises else outcome[0],
        "seeks_rise": seeks_rise,
        "sought": outcome[-1] if seeks_rise else outcome[0],
    }


def trend_sentence(analysis: TableAnalysis[Data], course: Course, adjusted: bool, names_event: bool = False) -> Message:
    test = analysis.test(course.trend.id)
    alpha = analysis.table.alpha
    facts = trend_facts(analysis.data, test)
    facts |= {"rejects": test.rejects(alpha), "adjusted": adjusted, "names_event": names_event}
    if course.shape == "bent":
        departs = course.departure if course.departure and course.departure.rejects(alpha) else None
        return Message("conclusion.bent", departure=departs, **facts)
    return Message("conclusion.trend", shape=course.shape, **facts)


def trend_in_words(
    analysis: TableAnalysis[Data], method_id: str, code: str = "conclusion.further_trend"
) -> list[Message]:
    """Of a further test of a trend in the groups' means or hazards, if it was made."""
    if method_id not in analysis.results or (test := analysis.test(method_id)).p is None:
        return []
    exposure = analysis.data.sides[0]
    low, *_, high = (exposure.levels[index] for index in upwards(exposure))
    rises = (test.direction > 0) != exposure.runs_down
    rejects = test.rejects(analysis.table.alpha)
    return [Message(code, test=test, rejects=rejects, rises=rises, low=low, high=high)]
