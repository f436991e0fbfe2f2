"""A sample's own figures, each worked as a first course does it."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction

from studyreport.methods.results import Estimate
from studyreport.methods.samples import OneSample, Sample
from studyreport.methods.t_tests import described, moments_of
from studyreport.working.expression import Quantity
from studyreport.working.numbers import AS_GIVEN, PLAIN, PROPORTION, Number, exact
from studyreport.working.steps import Working

_QUARTERS = {"q1": 1, "median": 2, "q3": 3}
_STEPS = {"q1": ("Lower quartile", "Q_1"), "median": ("Median", "M"), "q3": ("Upper quartile", "Q_3")}


def _found(work: Working, result: Quantity, one: OneSample, is_in_units: bool = True) -> Estimate:
    unit = one.units.name if is_in_units else None
    return Estimate(estimate=result.value, style=result.style, items=tuple(work.items), measured_in=unit)


def in_order(sample: Sample) -> list[Fraction]:
    return [Fraction(exact(value)) for value, size in sample.values for _ in range(size)]


def _size(one: OneSample) -> Estimate:
    return Estimate(estimate=one.sample.size, style=PLAIN)


def _mean(one: OneSample) -> Estimate:
    work = Working()
    mean = described(work, one).mean
    del work.items[1:]
    return _found(work, mean, one)


def _sd(one: OneSample) -> Estimate:
    work = Working()
    return _found(work, described(work, one).sd, one)


def _variance(one: OneSample) -> Estimate:
    work = Working()
    sd = described(work, one).sd
    return _found(work, work.step("Variance", "s^2", sd**2), one, is_in_units=False)


def _cv(one: OneSample) -> Estimate:
    work = Working()
    _, mean, sd = described(work, one)
    if mean.value <= 0:
        return Estimate()
    return _found(work, work.step("Coefficient of variation", "CV", sd / mean, PROPORTION), one, is_in_units=False)


def _ranked(ordered: Sequence[Fraction], rank: int) -> Quantity:
    return Quantity(f"x_{{({rank})}}", ordered[rank - 1], AS_GIVEN)


def _quantile(work: Working, kind: str, one: OneSample) -> Quantity:
    """Where the share falls between two values, their mean; else the next value up."""
    ordered = in_order(one.sample)
    place = Fraction(len(ordered) * _QUARTERS[kind], 4)
    value = _ranked(ordered, math.ceil(place))
    formula = (value + _ranked(ordered, int(place) + 1)) / 2 if place.denominator == 1 else value
    return work.step(*_STEPS[kind], formula, one.units.trimmed)


def _of_rank(kind: str) -> Callable[[OneSample], Estimate]:
    def figure(one: OneSample) -> Estimate:
        work = Working()
        return _found(work, _quantile(work, kind, one), one)

    return figure


def _iqr(one: OneSample) -> Estimate:
    work = Working()
    lower, upper = (_quantile(work, kind, one) for kind in ("q1", "q3"))
    return _found(work, work.step("Interquartile range", "IQR", upper - lower, one.units.trimmed), one)


def _range(one: OneSample) -> Estimate:
    work = Working()
    ordered = in_order(one.sample)
    formula = _ranked(ordered, len(ordered)) - _ranked(ordered, 1)
    return _found(work, work.step("Range", "R", formula, one.units.trimmed), one)


FIGURES: dict[str, Callable[[OneSample], Estimate]] = {
    "n": _size,
    "mean": _mean,
    "sd": _sd,
    "variance": _variance,
    "cv": _cv,
    **{kind: _of_rank(kind) for kind in _QUARTERS},
    "iqr": _iqr,
    "range": _range,
}


def _at_rank(ordered: Sequence[Fraction], rank: Fraction) -> Fraction:
    """Between two values, in proportion."""
    rank = min(max(rank, Fraction(1)), Fraction(len(ordered)))
    below, above = ordered[math.floor(rank) - 1], ordered[math.ceil(rank) - 1]
    return below + (rank % 1) * (above - below)


def by_other_rules(kind: str, sample: Sample) -> list[Fraction]:
    """Hyndman and Fan's sixth and seventh; and the median of each half, without the middle value and with it."""
    ordered = in_order(sample)
    n = len(ordered)
    ranks = Fraction(n + 1, 4), Fraction(n + 3, 4), Fraction(n // 2 + 1, 2), Fraction((n + 1) // 2 + 1, 2)
    pairs = [(_at_rank(ordered, rank), _at_rank(ordered, n + 1 - rank)) for rank in ranks]
    return [{"q1": lower, "q3": upper, "iqr": upper - lower}[kind] for lower, upper in pairs]


def slips_of(kind: str, one: OneSample) -> list[tuple[str, Estimate]]:
    """What is usually given in its place."""
    sample = one.sample
    n, _, sd = (each.value for each in moments_of(sample, one.units))
    wrong: dict[str, Number] = {}
    if kind == "sd" and not sample.is_typed:
        wrong = {"n_for_df": sd * math.sqrt((n - 1) / n), "variance_for_sd": sample.variance}
    elif kind == "variance":
        wrong = {"sd_for_variance": sd} | ({} if sample.is_typed else {"n_for_df": sample.variance * (n - 1) / n})
    return [(cause, Estimate(estimate=value)) for cause, value in wrong.items()]
