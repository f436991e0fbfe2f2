"""Subgroups within an adjusted model: one coefficient of the exposure for each, and the test that they are alike."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from studyreport.language.wording import Message
from studyreport.methods.coefficients import steady
from studyreport.methods.estimands import RISK_DIFFERENCE
from studyreport.methods.inference import chi_square_test, f_test
from studyreport.methods.method import Method
from studyreport.methods.regression import FINISHES, estimate_in, model_for, standardised_among
from studyreport.methods.results import Estimate, Test
from studyreport.study.model import Level, Table
from studyreport.study.participants import Covariates
from studyreport.working.numbers import STATISTIC
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit


def subgroup_fit(rows: Covariates, measure: Method) -> "Fit | Message":
    from studyreport.methods.fitting import fit_of

    return fit_of(rows, model_for(rows, measure.estimand))


def _sound_fit(rows: Covariates, measure: Method) -> "Fit":
    fit = subgroup_fit(rows, measure)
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
    if measure.estimand == RISK_DIFFERENCE:
        subgroups = [fit.matrix.coefficients[place - 1].level or 0 for place in places]
        ends = [(fit.standardised(each, each), fit.standardised(0, each)) for each in subgroups]
        values = np.array([first[0] - second[0] for first, second in ends])
        gradients = np.array([first[1] - second[1] for first, second in ends])
    else:
        gradients = np.eye(len(fit.beta))[places] / fit.matrix.scales[np.array(places) - 1, None]
        values = gradients @ fit.beta
    if len(places) < 2:
        return Test(reason=Message("undefined.one_stratum"))
    gaps = np.diff(values)
    slopes = np.diff(gradients, axis=0)
    value = gaps @ np.linalg.solve(slopes @ fit.covariance @ slopes.T, gaps)
    work = Working()
    if fit.df:
        statistic = work.found("Test statistic", "F", "d^T V^{−1} d/df_1", steady(value, len(gaps)), STATISTIC)
        return f_test(work, statistic, len(gaps), fit.df, level.alpha)
    statistic = work.found("Test statistic", "χ^2", "d^T V^{−1} d", steady(value), STATISTIC)
    return chi_square_test(work, statistic, len(gaps), level.alpha)


def adjusted_interaction(rows: Covariates, measure: Method) -> Method:
    """Like Woolf's, it is no part of its table's plan, and so needs no place in the registry."""
    function = partial(_interaction, rows, measure)
    name = "the test of interaction in the model"
    found = Method("adjusted_interaction", "check", name, function, ("wald1943",), estimand=measure.estimand)
    return replace(found, takes=Table, adjusted=True)
