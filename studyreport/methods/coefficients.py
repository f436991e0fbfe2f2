"""From a fitted model to what a report shows: its table of coefficients, and the exposure's estimate and test."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.inference import (
    chi_square_test,
    directed_test,
    f_test,
    interval,
    t_interval,
    t_test,
    z_for_interval,
)
from studyreport.methods.results import Estimate, Symmetric, Test
from studyreport.methods.samples import Units
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, exp
from studyreport.working.numbers import AS_GIVEN, RATIO, STATISTIC
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.design_matrix import Floats
    from studyreport.methods.fitting import Fit

NO_FIT = Message("undefined.no_fit")
_SMALLEST_UNIT = 1e-290
"""For a number that varies by less, the coefficient of a whole unit could overflow."""
_BASELINES = {"sets": "α_s", "hazards": "ln h_0(t)"}
"""What takes the place of the intercept, and drops out of the fit."""


class Coefficient(NamedTuple):
    label: str
    value: float
    error: float
    variable: str = "intercept"
    level: str = ""
    is_intercept: bool = False

    @property
    def as_json(self) -> dict[str, object]:
        return {"term": self.label, "estimate": self.value, "standard_error": self.error}


def steady(value: Any, scale: float = 1, digits: int = 9) -> float:
    """The value over the scale. Nine digits keep the last bits of one machine's linear algebra out of the report."""
    return float(f"{value / scale:.{digits}g}") if abs(value) > 1e-11 else 0.0


def _slope(fit: "Fit", place: int, unit: float = 1) -> tuple[float, float]:
    """A coefficient and its standard error, for so much of the variable as it was recorded."""
    scale = fit.matrix.scales[place - 1] / unit / fit.unit
    return steady(fit.beta[place], scale, fit.digits), steady(fit.error(place), scale, fit.digits)


def _intercept(fit: "Fit") -> Coefficient:
    value, error = fit.intercept()
    whole = fit.origin + steady(value, 1 / fit.unit)
    shown = whole if fit.is_in_full else steady(whole, digits=fit.digits)
    return Coefficient("Intercept", shown, steady(error, 1 / fit.unit, fit.digits), is_intercept=True)


def coefficients_of(fit: "Fit") -> Iterator[Coefficient]:
    matrix = fit.matrix
    if matrix.rows.kind not in _BASELINES:
        yield _intercept(fit)
    for place, (index, level) in enumerate(matrix.coefficients, 1):
        term = matrix.rows.terms[index]
        reference = matrix.references[index]
        if level is not None and reference is not None:
            label = f"{term.name}: {term.levels[level]} against {term.levels[reference]}"
            yield Coefficient(label, *_slope(fit, place), term.name, term.levels[level])
        elif matrix.scales[place - 1] < _SMALLEST_UNIT:
            label = f"{term.name}, per {_SMALLEST_UNIT:g} units"
            yield Coefficient(label, *_slope(fit, place, _SMALLEST_UNIT), term.name)
        else:
            yield Coefficient(f"{term.name}, per unit", *_slope(fit, place), term.name)


def show_model(work: Working, fit: "Fit", left: str) -> dict[str, object]:
    """`left` is what the model gives. It returns the result's `extras`."""
    work.define("Model", left, f"{_BASELINES.get(fit.matrix.rows.kind, 'β_0')} + Σ β_j x_j")
    found = list(coefficients_of(fit))
    cells = [[Quantity("β", each.value), Quantity("SE", each.error)] for each in found]
    work.tabulate("coefficients", "Term", [each.label for each in found], cells)
    return {"coefficients": [each.as_json for each in found]}


def coefficient(work: Working, fit: "Fit", place: int, per: float = 1) -> tuple[Quantity, Quantity]:
    """The exposure's, with its standard error. That of a number is for `per` of its units."""
    value, spread = _slope(fit, place)
    beta = work.supplied("The exposure's coefficient", "β", "", value)
    error = work.supplied("Its standard error", "SE", "", spread)
    if per == 1:
        return beta, error
    k = Quantity("k", per, AS_GIVEN)
    return work.step("For k units", "β_k", k * beta), work.step("Its standard error", "SE_k", k * error)


def ratio_from(work: Working, label: str, symbol: str, beta: Quantity, error: Quantity, alpha: float) -> Estimate:
    ratio = work.step(label, symbol, exp(beta), RATIO)
    z = z_for_interval(work, alpha)
    lower = work.step("Lower limit", "L", exp(beta - z * error), RATIO)
    upper = work.step("Upper limit", "U", exp(beta + z * error), RATIO)
    return Symmetric(**vars(interval(work, ratio, lower, upper, null=1)), mean=beta, error=error)


def difference_from(work: Working, fit: "Fit", beta: Quantity, error: Quantity, units: Units, alpha: float) -> Estimate:
    """Of a linear model."""
    assert fit.df
    work.found("Residual degrees of freedom", "df", "", fit.df)
    found = t_interval(work, Quantity(beta.name, beta.value, units.style), error, fit.df, alpha)
    return replace(found, measured_in=units.name)


def joint_test(fit: "Fit", symbol: str, values: "Floats", covariance: "Floats", alpha: float) -> Test:
    """That all of `values` are 0: Wald's test; or in a linear model, F."""
    import numpy as np

    value = values @ np.linalg.solve(covariance, values)
    formula = f"{symbol}^T V^{{−1}} {symbol}"
    work = Working()
    if fit.df:
        statistic = work.supplied("Test statistic", "F", f"{formula}/df_1", steady(value, len(values)), STATISTIC)
        return f_test(work, statistic, len(values), fit.df, alpha)
    statistic = work.supplied("Test statistic", "χ^2", formula, steady(value), STATISTIC)
    return chi_square_test(work, statistic, len(values), alpha)


def exposure_test(fit: "Fit", level: Level) -> Test:
    """That all the exposure's coefficients are 0: Wald's test; or in a linear model, t or F."""
    work = Working()
    places = fit.matrix.places_of(0)
    if len(fit.matrix.rows.terms[0].levels) <= 2:
        beta, error = coefficient(work, fit, places[0])
        if fit.df:
            return t_test(work, beta / error, fit.df, level)
        statistic = work.step("Test statistic", "χ^2", (beta / error) ** 2, STATISTIC)
        return directed_test(work, statistic, beta.value, level)
    import numpy as np

    return joint_test(fit, "β", fit.beta[places], fit.covariance[np.ix_(places, places)], level.alpha)


def proportionality(fit: "Fit", level: Level) -> Test:
    """Of Cox's model: whether the exposure's hazard ratios are the same at all times."""
    from studyreport.methods.partial_likelihood import PartialLikelihood

    columns = [place - 1 for place in fit.matrix.places_of(0)]
    value = PartialLikelihood(fit.matrix).drift(fit.beta[1:], columns)
    if value is None:
        return Test(reason=Message("undefined.no_drift"))
    work = Working()
    statistic = work.supplied("Score statistic", "χ^2", "U^T I^{−1} U", steady(value), STATISTIC)
    return chi_square_test(work, statistic, len(columns), level.alpha)
