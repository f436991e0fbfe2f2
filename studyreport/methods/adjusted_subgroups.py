"""Subgroups within an adjusted model: one coefficient of the exposure for each, and the test that they are alike."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from studyreport.language.wording import Message
from studyreport.methods.coefficients import joint_test
from studyreport.methods.estimands import RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.regression import FINISHES, estimate_in, fit_for, standardised_among
from studyreport.methods.results import Estimate, Test
from studyreport.study.model import Level, Table
from studyreport.study.participants import Covariates

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit


def _sound_fit(rows: Covariates, measure: Method) -> "Fit":
    fit = fit_for(rows, measure.estimand)
    assert not isinstance(fit, Message)
    return fit


def _estimate(rows: Covariates, measure: Method, table: Table[Any], level: Level) -> Estimate:
    assert measure.estimand
    fit = _sound_fit(rows, measure)
    labels = rows.terms[0].levels
    index = labels.index(table.title, 1) if table.title in labels[1:] else None
    if index is None or (place := fit.matrix.place_of_level(index)) is None:
        return Estimate(null=int(measure.scale == "ratio"), reason=Message("undefined.not_in_model"))
    is_standardised = measure.estimand == RISK_DIFFERENCE
    finish = partial(standardised_among, index) if is_standardised else FINISHES[measure.estimand]
    return replace(estimate_in(fit, place, finish, measure.estimand, table), extras={})


def in_a_subgroup(rows: Covariates, measure: Method) -> Method:
    """The main measure, for the subgroup that its table is titled by. The model must have a fit."""
    return replace(measure, function=partial(_estimate, rows, measure))


def _interaction(rows: Covariates, measure: Method, table: Table[Any], level: Level) -> Test:
    import numpy as np

    fit = _sound_fit(rows, measure)
    places = fit.matrix.places_of(0)
    if len(places) < 2:
        return Test(reason=Message("undefined.one_stratum"))
    if measure.estimand == RISK_DIFFERENCE:
        subgroups = [fit.matrix.coefficients[place - 1].level or 0 for place in places]
        ends = [(fit.standardised(each, each), fit.standardised(0, each)) for each in subgroups]
        values = np.array([first[0] - second[0] for first, second in ends])
        gradients = np.array([first[1] - second[1] for first, second in ends])
    else:
        gradients = np.eye(len(fit.beta))[places] / fit.matrix.scales[np.array(places) - 1, None]
        values = gradients @ fit.beta
    slopes = np.diff(gradients, axis=0)
    return joint_test(fit, "d", np.diff(values), slopes @ fit.covariance @ slopes.T, level.alpha)


def adjusted_interaction(rows: Covariates, measure: Method) -> Method:
    """Like Woolf's, it is no part of its table's plan, and so needs no place in the registry."""
    function = partial(_interaction, rows, measure)
    name = "the test of interaction in the model"
    found = Method("adjusted_interaction", "check", name, function, ("wald1943",), estimand=measure.estimand)
    return replace(found, takes=Table, adjusted=True)
