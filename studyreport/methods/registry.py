"""Every method, in the order in which a report presents them."""

from typing import Any

from studyreport.methods import (
    accuracy,
    between_studies,
    for_numbers,
    for_pairs,
    for_strata,
    for_subjects,
    for_times,
    kappa,
    meta_analysis,
    non_inferiority,
    one_way,
    per_unit,
    pooled_rates,
    probability,
    rates,
    regression,
    roc,
    sample_size,
    single_group,
    size_for_means,
    standardisation,
    survey,
)
from studyreport.methods.conditional import CONDITIONAL
from studyreport.methods.confounding import Adjustment, change_in_estimate
from studyreport.methods.e_value import Ratio, e_value
from studyreport.methods.estimands import EFFECTS, ODDS_RATIO, RISK_RATIO, Estimand
from studyreport.methods.method import Method
from studyreport.methods.needs import ADJUSTABLE, OBSERVATIONAL, STRATA, TWO_BY_TWO, TWO_GROUPS, TableNeed
from studyreport.study.design import Design
from studyreport.study.model import Table

# fmt: off
_RATIO_LEADS = TableNeed("a ratio leads", lambda table: table.input_for(Ratio) is not None,
                         "it needs a ratio as the main measure", "Remove it.")
_OF_OTHER_RESULTS = (
    Method("change_in_estimate", "follow-up", "the change in the estimate", change_in_estimate, ("maldonado1993",),
           (ADJUSTABLE, STRATA, TWO_GROUPS), takes=Adjustment, adjusted=True, is_one_number=True),
    Method("e_value", "follow-up", "the E-value", e_value, ("vanderweele2017",),
           (OBSERVATIONAL, TWO_BY_TWO, _RATIO_LEADS), takes=Ratio, builds_on=("lead",), is_one_number=True),
)
_ALL = (
    *for_subjects.METHODS, *for_pairs.METHODS, CONDITIONAL, *for_strata.METHODS, *_OF_OTHER_RESULTS,
    *one_way.METHODS, *probability.METHODS, *rates.METHODS, *pooled_rates.METHODS, *meta_analysis.METHODS,
    *between_studies.METHODS,
    *accuracy.METHODS, *kappa.METHODS, *regression.METHODS, *non_inferiority.METHODS, *single_group.METHODS,
    *standardisation.METHODS, *sample_size.METHODS, *size_for_means.METHODS, *for_numbers.METHODS, *per_unit.METHODS,
    *for_times.METHODS, *roc.METHODS, *survey.METHODS,
)
# fmt: on
METHODS = {method.id: method for method in _ALL}
_ONLY_POOLED = {"hedges_g": "random_hedges_g"}


def members(name: str) -> list[Method]:
    """The method with this id, or all of this family. A measure that is only pooled needs no "random_"."""
    family = _ONLY_POOLED.get(name, name)
    return [METHODS[name]] if name in METHODS else [method for method in _ALL if method.family == family]


def stands_for(name: str, design: Design) -> list[Method]:
    """Where studies are pooled, a crude measure's name also stands for its random-effects forms."""
    is_pooled = meta_analysis.STUDIES.scope in design.scopes
    return members(name) + (members(f"random_{name}") if is_pooled else [])


def names(kind: str | None = None) -> list[str]:
    """Ids and families."""
    own = (name for m in _ALL if kind in (None, m.kind) for name in (m.family, m.id))
    return list(dict.fromkeys([*own, *(_ONLY_POOLED if kind in (None, "measure") else ())]))


def asked_estimand(table: Table[Any]) -> Estimand | None:
    return members(table.wishes.measure)[0].estimand if table.wishes.measure else None


def scale_of(table: Table[Any]) -> Estimand:
    """Which of `EFFECTS` leads, whether the study names a crude or a pooled measure of it."""
    asked = asked_estimand(table)
    if asked and asked.id in EFFECTS:
        return asked
    return ODDS_RATIO if table.design.by_outcome else RISK_RATIO
