"""A test whose result is a number: the area under its ROC curve, by DeLong and others (1988), and its thresholds."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.accuracy import ACCURACY, proportion
from studyreport.methods.estimands import Estimand
from studyreport.methods.inference import interval, normal_test, z_for_interval
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed
from studyreport.methods.results import Estimate, Itemised, Symmetric, Test
from studyreport.methods.samples import BY_HAND
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, larger, smaller, sqrt
from studyreport.working.numbers import STATISTIC, Style
from studyreport.working.steps import Working

_AREA = Style(digits=0, decimals=3, trim=False, apart=(1, 0.5))
_GAP = Style(digits=2, decimals=3, trim=False)
_IN_FULL = Style(digits=15)
_MOST_THRESHOLDS = 12


class Step(NamedTuple):
    """Those who have one value; or, of a curve, those who are positive with it as the threshold."""

    value: float
    ill: int
    well: int


class Scores(NamedTuple):
    steps: tuple[Step, ...]
    """From the most positive value to the least."""

    @classmethod
    def of(cls, subjects: Iterable[tuple[float, bool, int]], is_high: bool) -> "Scores":
        """Each has a value, whether they had the condition, and their number."""
        sizes = Counter[tuple[float, bool]]()
        for value, is_ill, size in subjects:
            sizes[value + 0.0, is_ill] += size
        values = sorted({value for value, _ in sizes}, reverse=is_high)
        return cls(tuple(Step(value, sizes[value, True], sizes[value, False]) for value in values))

    @property
    def sizes(self) -> tuple[int, int]:
        return sum(step.ill for step in self.steps), sum(step.well for step in self.steps)

    def curve(self) -> list[Step]:
        return list(accumulate(self.steps, lambda a, b: Step(b.value, a.ill + b.ill, a.well + b.well)))

    def placements(self) -> dict[float, tuple[int, int]]:
        """By value, and doubled: the well whom it outranks, and the ill who outrank it. A tie counts a half."""
        _, well = self.sizes
        both = zip(self.steps, self.curve(), strict=True)
        return {own.value: (2 * (well - upto.well) + own.well, 2 * upto.ill - own.ill) for own, upto in both}


class Both(NamedTuple):
    """Those who had this test and the first."""

    own: Scores
    first: Scores
    subjects: tuple[tuple[float, float, bool, int], ...]
    """The two values, whether they had the condition, and their number."""


Placed = Sequence[tuple[int, int]]
"""Doubled placements, or their differences, each with its number of subjects."""


def _variance(placed: Placed, others: int) -> Fraction:
    size = sum(count for _, count in placed)
    total = sum(value * count for value, count in placed)
    squares = sum(value**2 * count for value, count in placed)
    return Fraction(size * squares - total**2, size * (size - 1) * (2 * others) ** 2)


def _error(work: Working, ill: Placed, well: Placed, m: Quantity, n: Quantity) -> Quantity | Message:
    if min(m.value, n.value) < 2:
        return Message("roc.one_subject")
    first = work.supplied("Variance among the m", "S_1", "", _variance(ill, int(n.value)))
    second = work.supplied("Variance among the n", "S_0", "", _variance(well, int(m.value)))
    if not first.value + second.value:
        return Message("roc.no_spread")
    return work.standard_error("SE", sqrt(first / m + second / n))


def _sizes(scores: Scores) -> tuple[Quantity, Quantity]:
    ill, well = scores.sizes
    return Quantity("m", ill), Quantity("n", well)


def _pairs_in_order(scores: Scores) -> Fraction:
    places = scores.placements()
    return Fraction(sum(places[step.value][0] * step.ill for step in scores.steps), 2)


def auc(scores: Scores, level: Level) -> Estimate:
    work = Working()
    m, n = _sizes(scores)
    record = work.found if sum(scores.sizes) <= BY_HAND else work.supplied
    pairs = record("Pairs in the right order", "U", "", _pairs_in_order(scores), _IN_FULL)
    area = work.step("Area", "A", pairs / (m * n), _AREA)
    places = scores.placements()
    ill = [(places[step.value][0], step.ill) for step in scores.steps]
    well = [(places[step.value][1], step.well) for step in scores.steps]
    if isinstance(error := _error(work, ill, well, m, n), Message):
        return Estimate(estimate=area.value, style=_AREA, items=tuple(work.items), reason=error)
    z = z_for_interval(work, level.alpha)
    low, high = area - z * error, area + z * error
    lower = work.step("Lower limit", "L", larger(0, low) if low.value < 0 else low, _AREA)
    upper = work.step("Upper limit", "H", smaller(1, high) if high.value > 1 else high, _AREA)
    return interval(work, area, lower, upper, null=None)


def auc_difference(both: Both, level: Level) -> Estimate:
    work = Working()
    m, n = _sizes(both.own)
    if not (m.value and n.value):
        return Estimate(null=0, reason=Message("roc.nobody_had_both"))
    own = work.found("Area of this test", "A_2", "", _pairs_in_order(both.own) / (m.value * n.value), _AREA)
    first = work.found("Area of the first", "A_1", "", _pairs_in_order(both.first) / (m.value * n.value), _AREA)
    gap = work.step("Difference", "D", own - first, _GAP)
    ours, theirs = both.own.placements(), both.first.placements()
    ill = [(ours[x][0] - theirs[y][0], size) for x, y, is_ill, size in both.subjects if is_ill]
    well = [(ours[x][1] - theirs[y][1], size) for x, y, is_ill, size in both.subjects if not is_ill]
    extras = {"areas": [float(own.value), float(first.value)], "n": m.value + n.value}
    if isinstance(error := _error(work, ill, well, m, n), Message):
        alone = Estimate(estimate=gap.value, null=0, style=_GAP, items=tuple(work.items), reason=error)
        return replace(alone, extras=extras, measured_in="")
    z = z_for_interval(work, level.alpha)
    low, high = gap - z * error, gap + z * error
    lower = work.step("Lower limit", "L", larger(-1, low) if low.value < -1 else low, _GAP)
    upper = work.step("Upper limit", "H", smaller(1, high) if high.value > 1 else high, _GAP)
    found = replace(interval(work, gap, lower, upper, null=0), extras=extras, measured_in="")
    return Symmetric(**vars(found), mean=gap, error=error)


def delong(_: Both, level: Level, gap: Estimate) -> Test:
    if not isinstance(gap, Symmetric):
        return Test(reason=gap.reason)
    work = Working()
    z = work.step("Test statistic", "z", gap.mean / gap.error, STATISTIC)
    return replace(normal_test(work, z, Level(level.alpha)), direction=gap.direction)


def thresholds(scores: Scores, level: Level) -> Itemised:
    """Spread evenly along the curve. The least positive value is none, since it makes everyone positive."""
    ill, well = scores.sizes
    curve = scores.curve()[:-1]
    best = max(curve, key=lambda point: point.ill * well - point.well * ill)
    marks = {_MOST_THRESHOLDS * (point.ill * well + point.well * ill) // (2 * ill * well): point for point in curve}
    spread = [point for mark, point in marks.items() if mark]
    chosen = curve if len(curve) <= _MOST_THRESHOLDS else sorted({*spread, best}, key=lambda point: point[1:])
    entries = []
    for point in chosen:
        cells = Cells(((point.ill, point.well), (ill - point.ill, well - point.well)))
        shares = {name: replace(proportion(name, cells, level), items=()) for name in ("sensitivity", "specificity")}
        youden = Fraction(point.ill, ill) - Fraction(point.well, well)
        entries.append({"threshold": point.value, **shares, "youden": youden, "is_best": point == best and youden > 0})
    return Itemised(entries=tuple(entries))


# fmt: off
_A_NUMBER = TableNeed("a number as the test", lambda table: table.offers(Scores) is not None,
                      "it needs a test whose result is a number", "Add 'positive: high' or 'low' to the exposure.")
_A_SECOND = TableNeed("a second such test", lambda table: table.offers(Both) is not None,
                      "it compares a test with the first of a list", "List two tests under 'exposure', and remove it.")
_AREA_UNDER = Estimand("auc", "area under the ROC curve", "other")
METHODS = group(
    Method("auc", "measure", _AREA_UNDER.name, auc, ("hanley1982", "delong1988"), (_A_NUMBER,), "DeLong interval",
           takes=Scores, estimand=_AREA_UNDER),
    Method("auc_difference", "measure", "difference in areas", auc_difference, ("delong1988",), (_A_SECOND,),
           "DeLong interval", takes=Both),
    Method("delong", "test", "DeLong's test", delong, ("delong1988",), (_A_SECOND,), takes=Both, is_standardised=True,
           builds_on=("auc_difference",)),
    Method("thresholds", "follow-up", "the table of thresholds", thresholds, ("youden1950",), (_A_NUMBER,),
           takes=Scores),
    needs=(ACCURACY,),
)
# fmt: on
