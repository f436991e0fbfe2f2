"""A test against the truth: `a` and `b` are true and false positives, `c` and `d` false and true negatives."""

import math
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from studyreport.language.wording import Message
from studyreport.methods import estimands
from studyreport.methods.inference import interval, log_interval, z_for_interval
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed, scope
from studyreport.methods.odds_ratio import ratio_step, without_limits
from studyreport.methods.proportions import wilson_formulas
from studyreport.methods.results import Estimate
from studyreport.methods.risk_ratio import koopman
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import PROPORTION, RATIO, Style
from studyreport.working.steps import Working

# Each proportion's label and symbol, the cell that it counts, and the cell that makes up its whole.
_SHARES = {
    "sensitivity": ("Sensitivity", "Se", "a", "c"),
    "specificity": ("Specificity", "Sp", "d", "b"),
    "ppv": ("Positive predictive value", "PPV", "a", "b"),
    "npv": ("Negative predictive value", "NPV", "d", "c"),
}
_ONE_SIDE_ONLY = Message("diagnostic.one_side_only")


def proportion(name: str, cells: Cells, level: Level) -> Estimate:
    work = Working()
    label, symbol, right, wrong = _SHARES[name]
    count = getattr(cells, right)
    rest = getattr(cells, wrong)
    if not count.value + rest.value:
        return Estimate(style=PROPORTION, reason=Message("diagnostic.nobody", name=name))
    size = work.step("Its denominator", "N", count + rest)
    share = work.step(label, symbol, count / size, PROPORTION)
    low, high = wilson_formulas(count, size, z_for_interval(work, level.alpha))
    lower = work.step("Lower limit", "L", low, PROPORTION)
    upper = work.step("Upper limit", "U", high, PROPORTION)
    return interval(work, share, lower, upper, null=None)


def _accuracies(work: Working, k: Cells) -> tuple[Quantity, Quantity]:
    sensitivity = work.step("Sensitivity", "Se", k.a / (k.a + k.c), PROPORTION)
    return sensitivity, work.step("Specificity", "Sp", k.d / (k.b + k.d), PROPORTION)


def _lacking(k: Cells, is_positive: bool) -> Message | None:
    if not (k.n1 if is_positive else k.n0).value:
        return Message("diagnostic.nobody", name="ppv" if is_positive else "npv")
    return None if k.m1.value and k.m0.value else _ONE_SIDE_ONLY


def likelihood_ratio(is_positive: bool, k: Cells, level: Level) -> Estimate:
    """With the log interval of Simel, Samsa and Matchar (1991)."""
    work = Working()
    if reason := _lacking(k, is_positive):
        return Estimate(null=1, reason=reason)
    se, sp = _accuracies(work, k)
    ratio = ratio_step(work, "Likelihood ratio", "LR", *((se, 1 - sp) if is_positive else (1 - se, sp)))
    ill, well = (k.a, k.b) if is_positive else (k.c, k.d)
    if not (ill.value and well.value):
        return without_limits(work, ratio, "zero_cell")
    variance = 1 / ill - 1 / (k.a + k.c) + 1 / well - 1 / (k.b + k.d)
    if not variance.value:
        return without_limits(work, ratio, "no_spread")
    return log_interval(work, ratio, work.standard_error("SE", sqrt(variance)), level.alpha)


class AtPrevalence(NamedTuple):
    cells: Cells
    prevalence: Fraction


def bayes(is_positive: bool, test: AtPrevalence, level: Level) -> Estimate:
    """The limits carry over those of the likelihood ratio, and take the prevalence as known."""
    work = Working()
    k = test.cells
    prior = Quantity("P", test.prevalence, Style(digits=6, apart=(1,)))
    if reason := _lacking(k, is_positive):
        return Estimate(style=PROPORTION, reason=reason)
    se, sp = _accuracies(work, k)
    side, symbol = ("positive", "PPV") if is_positive else ("negative", "NPV")
    right = work.step(f"True {side}s", "T", se * prior if is_positive else sp * (1 - prior))
    wrong = work.step(f"False {side}s", "F", (1 - sp) * (1 - prior) if is_positive else (1 - se) * prior)
    value = work.step("Predictive value", symbol, right / (right + wrong), PROPORTION)
    ratio = likelihood_ratio(is_positive, k, level)
    if by_score := not ratio.has_interval:
        # A likelihood ratio is the risk ratio of a result, between those with and without the condition.
        results = tuple(column if is_positive else column[::-1] for column in zip(*k.counts, strict=True))
        ratio = koopman(Cells(results), level)
    assert ratio.lower is not None and ratio.upper is not None
    odds = work.step("Prior odds", "O", prior / (1 - prior))

    def limit(label: str, name: str, end: Quantity) -> Quantity:
        if end.value == math.inf:
            return work.found(label, name, "", int(is_positive))
        share = odds * end / (1 + odds * end) if is_positive else 1 / (1 + odds * end)
        return work.step(label, name, share, PROPORTION)

    ends = Quantity("LR_L", ratio.lower, RATIO), Quantity("LR_U", ratio.upper, RATIO)
    lower = limit("Lower limit", "L", ends[not is_positive])
    upper = limit("Upper limit", "U", ends[is_positive])
    return interval(work, value, lower, upper, null=None).noting(Message("diagnostic.bayes_limits", score=by_score))


ACCURACY = scope("diagnostic tests")
_SIDES = (("positive", True), ("negative", False))
# fmt: off
_STATED = TableNeed("prevalence", lambda table: table.input_for(AtPrevalence) is not None,
                    "it needs a stated prevalence", "Add one, as in prevalence: 2%")
_CUT = TableNeed("", lambda table: table.data.shape == (2, 2), "it needs a threshold",
                 "Add one to the exposure, as in threshold: 126")
METHODS = group(
    *(Method(name, "measure", label.lower(), partial(proportion, name), ("wilson1927",), (_CUT,),
             "Wilson interval", takes=Cells, estimand=estimands.PROPORTION) for name, (label, *_) in _SHARES.items()),
    *(Method(f"lr_{side}", "measure", f"{side} likelihood ratio", partial(likelihood_ratio, flag), ("simel1991",),
             (_CUT,), "log interval", takes=Cells, estimand=estimands.LIKELIHOOD_RATIO) for side, flag in _SIDES),
    *(Method(f"{side[0]}pv.bayes", "measure", f"{side} predictive value at the stated prevalence", partial(bayes, flag),
             ("simel1991",), (_STATED,), "Bayes' rule", takes=AtPrevalence, estimand=estimands.PROPORTION)
      for side, flag in _SIDES),
    needs=(ACCURACY,),
)
# fmt: on
