"""The crude odds ratios of matched sets, from the conditional likelihood of all the exposure's levels together.

statsmodels would take each set in turn. Here sets that are alike are counted once, so their number costs nothing.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from typing import TYPE_CHECKING, Any

from studyreport.language.wording import Message
from studyreport.methods.coefficients import ratio_from, steady
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.method import Method
from studyreport.methods.needs import TableNeed
from studyreport.methods.results import Estimate
from studyreport.study import limits
from studyreport.study.model import Level, Table
from studyreport.study.participants import Matching
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.design_matrix import Floats

_MOST_ITERATIONS = 200
_SETTLED = 1e-11


def is_estimable(matching: Matching) -> bool:
    """The ratios are finite only if chains of cases against their own controls lead from each level to all others."""
    if any(sum(cases) + sum(controls) > limits.SET_SIZE for (cases, controls), _ in matching.sets):
        return False
    levels = range(len(matching.levels))
    links = {
        (case, control)
        for (cases, controls), _ in matching.sets
        for case in levels
        if cases[case]
        for control in levels
        if controls[control]
    }
    return _reach(links) == _reach({(control, case) for case, control in links}) == set(levels)


def _reach(links: set[tuple[int, int]]) -> set[int]:
    reached = {0}
    while further := {end for start, end in links if start in reached} - reached:
        reached |= further
    return reached


def _ways(odds: Sequence[float], chosen: int) -> float:
    """The sum, over every choice of so many members, of the product of their odds."""
    if chosen < 0:
        return 0
    sums = [1.0] + [0.0] * chosen
    for own in odds:
        for size in range(chosen, 0, -1):
            sums[size] += own * sums[size - 1]
    return sums[chosen]


def _slopes(matching: Matching, beta: "Floats") -> tuple["Floats", "Floats"]:
    """The score and the information: the cases at each level less those expected, and their covariance."""
    import numpy as np

    score = np.zeros(len(beta))
    information = np.zeros((len(beta), len(beta)))
    for (cases, controls), times in matching.sets:
        sizes = np.add(cases, controls)
        present = np.flatnonzero(sizes)
        odds = np.exp(beta - beta[present].max())
        whole = _ways(np.repeat(odds, sizes).tolist(), sum(cases))
        moments = []
        for picked in (*((level,) for level in present), *product(present, repeat=2)):
            rest = sizes.copy()
            weight = 1.0
            for level in picked:
                weight *= rest[level] * odds[level]
                rest[level] = max(rest[level] - 1, 0)
            moments.append(weight * _ways(np.repeat(odds, rest).tolist(), sum(cases) - len(picked)) / whole)
        expected = np.array(moments[: len(present)])
        pairs = np.reshape(moments[len(present) :], (len(present), len(present)))
        score[present] += times * (np.take(cases, present) - expected)
        information[np.ix_(present, present)] += times * (pairs + np.diag(expected) - np.outer(expected, expected))
    return score, information


@lru_cache(maxsize=16)
def _fit(matching: Matching) -> dict[str, tuple[float, float]] | None:
    """By Newton's method: each level's coefficient and its standard error."""
    import numpy as np

    free = [level for level in range(len(matching.levels)) if level != matching.reference]
    beta = np.zeros(len(matching.levels))
    for _ in range(_MOST_ITERATIONS):
        score, information = _slopes(matching, beta)
        covariance = np.linalg.inv(information[np.ix_(free, free)])
        step = covariance @ score[free]
        # A long step could pass the peak, and land where the likelihood is flat.
        beta[free] += step / max(1, np.abs(step).max())
        if np.abs(step).max() < _SETTLED:
            errors = map(math.sqrt, covariance.diagonal())
            return {matching.levels[level]: (beta[level], error) for level, error in zip(free, errors, strict=True)}
    return None


def matching_of(table: Table[Any]) -> Matching | None:
    return table.matching or table.offers(Matching)


def odds_ratio(table: Table[Any], level: Level) -> Estimate:
    """Breslow and Day (1980), section 7.2. `table` compares two of the levels, the reference last."""
    matching = matching_of(table)
    if not (matching and is_estimable(matching) and (fit := _fit(matching))):
        return Estimate(null=1, reason=Message("undefined.no_conditional_fit"))
    value, spread = fit[table.data.sides[0].levels[0]]
    work = Working()
    beta = work.found("Fitted coefficient", "β", "", steady(value))
    error = work.found("Standard error", "SE", "", steady(spread), role="standard_error")
    return ratio_from(work, "Odds ratio", "OR", beta, error, level.alpha)


def _is_wanted(table: Table[Any]) -> bool:
    return table.wishes.conditional and matching_of(table) is not None


_SETS = TableNeed(
    "matched sets",
    _is_wanted,
    "it needs matched sets from 'data', other than pairs with two levels of exposure, and 'matched_ratio: conditional'",
    "For such pairs, matched_odds_ratio is the same estimate.",
)
CONDITIONAL = Method(
    "odds_ratio.conditional",
    "measure",
    "odds ratio",
    odds_ratio,
    ("breslow1980",),
    (_SETS,),
    "conditional logistic regression",
    takes=Table,
    estimand=ODDS_RATIO,
)


def leads(table: Table[Any]) -> bool:
    """Where some ratio would be infinite, Mantel and Haenszel's still gives the others."""
    matching = matching_of(table)
    is_asked = table.wishes.measure in (None, CONDITIONAL.family, CONDITIONAL.id)
    return bool(is_asked and table.wishes.conditional and matching and is_estimable(matching))
