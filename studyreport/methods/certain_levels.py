"""The levels of a covariate at which nobody, or everybody, had the event.

Such a level's coefficient is infinite. At that limit its subjects are fitted exactly and say nothing of any other
coefficient, so the model of the rest gives the exposure's estimate.
"""

from array import array
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from studyreport.methods.design_matrix import Floats, one_sided_level
from studyreport.study.participants import Covariates, Pattern

_FIRST_TERM = len(Pattern._fields)


class CertainLevel(NamedTuple):
    name: str
    label: str
    everyone: bool
    """Whether everybody had the event, and not nobody."""


class Certain(NamedTuple):
    levels: tuple[CertainLevel, ...]
    patterns: Floats
    """Theirs, as in `Covariates.numbers`."""


def _in_telling_sets(table: Floats, kept: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """A matched set needs a case and a control."""
    sets, events = table[:, 0], table[:, 1] > 0
    return kept & np.isin(sets, sets[kept & events]) & np.isin(sets, sets[kept & ~events])


def without_certain(rows: Covariates, is_logistic: bool) -> tuple[Covariates, Certain] | None:
    """None if there is no such level, or nobody else. A covariate that is left with one level is dropped."""
    table = np.frombuffer(rows.numbers).reshape(-1, _FIRST_TERM + len(rows.terms))
    kept = np.ones(len(table), bool)
    levels = []
    while found := one_sided_level(rows.terms, table[kept, _FIRST_TERM:], table[kept, 1], is_logistic, first=1):
        index, level, everyone = found
        kept &= table[:, _FIRST_TERM + index] != level
        levels.append(CertainLevel(rows.terms[index].name, rows.terms[index].levels[level], everyone))
    if rows.kind == "sets":
        kept = _in_telling_sets(table, kept)
    if not (levels and kept.any()):
        return None
    rest = table[kept]
    varying = [
        at for at, term in enumerate(rows.terms) if not (at and term.levels) or np.ptp(rest[:, _FIRST_TERM + at])
    ]
    numbers = array("d", rest[:, [*range(_FIRST_TERM), *(_FIRST_TERM + at for at in varying)]].tobytes())
    terms = tuple(rows.terms[at] for at in varying)
    return replace(rows, terms=terms, numbers=numbers, fits={}), Certain(tuple(levels), table[~kept])
