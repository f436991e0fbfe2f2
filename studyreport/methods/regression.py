"""Estimates that are adjusted for covariates by a model, and the Wald test of the exposure."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO, RISK_DIFFERENCE, RISK_RATIO, Estimand
from studyreport.methods.inference import chi_square_test, directed_test, interval, z_for_interval
from studyreport.methods.method import Method, group
from studyreport.methods.needs import TableNeed
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.results import Estimate, Result, Test
from studyreport.methods.risk_difference import wald_interval
from studyreport.study.model import Level, Table
from studyreport.study.participants import Covariates, Kind
from studyreport.working.expression import Quantity, exp
from studyreport.working.numbers import DIFFERENCE, PROPORTION, RATIO, STATISTIC
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit, Model

_NO_FIT = Message("undefined.no_fit")
_SMALLEST_UNIT = 1e-290
"""For a number that varies by less, the coefficient of a whole unit could overflow."""
_WITHOUT_A_MODEL = {
    "matched_odds_ratio": ODDS_RATIO,
    "mh_odds_ratio": ODDS_RATIO,
    "mh_risk_ratio": RISK_RATIO,
    "mh_risk_difference": RISK_DIFFERENCE,
    "mh_rate_ratio": RATE_RATIO,
}
"""Measures for pairs and strata. To ask for one is to ask for the model that estimates the same."""


def covariates_of(table: Table[Any]) -> Covariates:
    assert table.covariates
    return table.covariates


def model_for(rows: Covariates, estimand: Estimand | None) -> "Model":
    if rows.kind == "sets":
        return "conditional"
    return "poisson" if estimand in (RISK_RATIO, RATE_RATIO) else "logistic"


def fitted(table: Table[Any], estimand: Estimand | None) -> "Fit | Message":
    """Rows that are too thin for the main model give no other estimate either."""
    from studyreport.methods.fitting import fit_of

    rows = covariates_of(table)
    main = fit_of(rows, model_for(rows, leading(table).estimand))
    if isinstance(main, Message) and main.code in ("collinearity", "fragile_model"):
        return main
    return fit_of(rows, model_for(rows, estimand))


def main_fit(table: Table[Any]) -> "Fit | Message":
    return fitted(table, leading(table).estimand)


def _steady(value: Any, scale: float = 1) -> float:
    """The value over the scale. Nine digits keep the last bits of one machine's linear algebra out of the report."""
    return float(f"{value / scale:.9g}") if abs(value) > 1e-11 else 0.0


def _slope(fit: "Fit", place: int, unit: float = 1) -> tuple[float, float]:
    """A coefficient and its standard error, for so much of the variable as it was recorded."""
    scale = fit.matrix.scales[place - 1] / unit
    return _steady(fit.beta[place], scale), _steady(fit.error(place), scale)


def _coefficients(fit: "Fit") -> Iterator[tuple[str, float, float]]:
    matrix = fit.matrix
    if matrix.rows.kind != "sets":
        value, error = fit.intercept()
        yield "Intercept", _steady(value), _steady(error)
    for place, (index, level) in enumerate(matrix.coefficients, 1):
        term = matrix.rows.terms[index]
        reference = matrix.references[index]
        if level is not None and reference is not None:
            yield f"{term.name}: {term.levels[level]} against {term.levels[reference]}", *_slope(fit, place)
        elif matrix.scales[place - 1] < _SMALLEST_UNIT:
            yield f"{term.name}, per {_SMALLEST_UNIT:g} units", *_slope(fit, place, _SMALLEST_UNIT)
        else:
            yield f"{term.name}, per unit", *_slope(fit, place)


def _show_model(work: Working, fit: "Fit", estimand: Estimand) -> list[dict[str, object]]:
    left = {RATE_RATIO: "ln λ", RISK_RATIO: "ln p"}.get(estimand, "logit p")
    work.define("Model", left, f"{'α_s' if fit.matrix.rows.kind == 'sets' else 'β_0'} + Σ β_j x_j")
    found = list(_coefficients(fit))
    cells = [[Quantity("β", value), Quantity("SE", error)] for _, value, error in found]
    work.tabulate("coefficients", "Term", [label for label, *_ in found], cells)
    return [{"term": label, "estimate": value, "standard_error": error} for label, value, error in found]


def _adjusted(
    finish: Callable[[Working, "Fit", int, Level], Estimate], estimand: Estimand, table: Table[Any], level: Level
) -> Estimate:
    """`table` compares two of the model's levels, the reference last."""
    rows = covariates_of(table)
    null = int(estimand.scale == "ratio")
    if isinstance(fit := fitted(table, estimand), Message):
        return Estimate(null=null, reason=_NO_FIT)
    exposed = rows.terms[0].levels.index(table.data.sides[0].levels[0])
    if not fit.matrix.place_of_level(exposed) or fit.matrix.references[0] != rows.terms[0].reference:
        return Estimate(null=null, reason=Message("undefined.empty_group"))
    work = Working()
    coefficients = _show_model(work, fit, estimand)
    return replace(finish(work, fit, exposed, level), extras={"coefficients": coefficients})


def _coefficient(work: Working, fit: "Fit", place: int) -> tuple[Quantity, Quantity]:
    beta, error = _slope(fit, place)
    return work.found("The exposure's coefficient", "β", "", beta), work.found("Its standard error", "SE", "", error)


def _ratio(symbol: str, work: Working, fit: "Fit", exposed: int, level: Level) -> Estimate:
    beta, error = _coefficient(work, fit, fit.matrix.place_of_level(exposed) or 0)
    ratio = work.step("Adjusted ratio", symbol, exp(beta), RATIO)
    z = z_for_interval(work, level.alpha)
    lower = work.step("Lower limit", "L", exp(beta - z * error), RATIO)
    upper = work.step("Upper limit", "U", exp(beta + z * error), RATIO)
    return interval(work, ratio, lower, upper, null=1)


def _difference(work: Working, fit: "Fit", exposed: int, level: Level) -> Estimate:
    """Marginal standardisation, with the delta method's standard error."""
    first, rise = fit.standardised(exposed)
    second, fall = fit.standardised(fit.matrix.rows.terms[0].reference)
    p1 = work.found("Mean fitted, all exposed", "p_1", "", _steady(first), PROPORTION)
    p0 = work.found("Mean fitted, all reference", "p_0", "", _steady(second), PROPORTION)
    difference = work.step("Adjusted difference", "RD", p1 - p0, DIFFERENCE)
    error = work.found("Standard error", "SE", "", _steady(fit.combination(rise - fall)[1]), role="standard_error")
    return wald_interval(work, difference, error, level.alpha).noting(Message("notes.standardised"))


def wald(table: Table[Any], level: Level) -> Result:
    """That all the exposure's coefficients are 0, in the model of the main measure."""
    if isinstance(fit := main_fit(table), Message):
        return Test(reason=_NO_FIT)
    work = Working()
    places = fit.matrix.places_of(0)
    if len(covariates_of(table).terms[0].levels) == 2:
        beta, error = _coefficient(work, fit, places[0])
        statistic = work.step("Test statistic", "χ^2", (beta / error) ** 2, STATISTIC)
        return directed_test(work, statistic, beta.value, level)
    import numpy as np

    value = fit.beta[places] @ np.linalg.solve(fit.covariance[np.ix_(places, places)], fit.beta[places])
    statistic = work.found("Test statistic", "χ^2", "β^T V^{−1} β", _steady(value), STATISTIC)
    return chi_square_test(work, statistic, len(places), level.alpha)


def _rows_for(*kinds: Kind) -> TableNeed:
    def holds(table: Table[Any]) -> bool:
        return bool(table.covariates and table.covariates.kind in kinds)

    objection = "it needs covariates under 'adjust_for', and a design that estimates it"
    return TableNeed("adjust_for", holds, objection, "Add 'data' and 'adjust_for', or remove it.")


def _measure(
    id: str, estimand: Estimand, finish: Callable[..., Estimate], variant: str, source: str, *kinds: Kind
) -> Method:
    function = partial(_adjusted, finish, estimand)
    name = f"adjusted {estimand.name}"
    return Method(id, "measure", name, function, (source,), (_rows_for(*kinds),), variant, estimand=estimand)


# fmt: off
METHODS = group(
    Method("adjusted_wald", "test", "the Wald test", wald, ("wald1943",),
           (_rows_for("risks", "odds", "sets", "rates"),), directional=True),
    _measure("adjusted_risk_ratio.robust", RISK_RATIO, partial(_ratio, "RR"),
             "Poisson regression with robust standard errors", "zou2004", "risks"),
    _measure("adjusted_odds_ratio.wald", ODDS_RATIO, partial(_ratio, "OR"), "logistic regression", "cox1958",
             "risks", "odds"),
    _measure("adjusted_risk_difference.standardised", RISK_DIFFERENCE, _difference,
             "standardised from logistic regression", "greenland2004", "risks"),
    _measure("adjusted_odds_ratio.conditional", ODDS_RATIO, partial(_ratio, "OR"), "conditional logistic regression",
             "breslow1980", "sets"),
    _measure("adjusted_rate_ratio.wald", RATE_RATIO, partial(_ratio, "IRR"), "Poisson regression", "breslow1987",
             "rates"),
    takes=Table, adjusted=True,
)
# fmt: on
WALD = METHODS[0]


def measures_for(table: Table[Any]) -> list[Method]:
    return [method for method in METHODS[1:] if not method.obstacle(table)]


def leading(table: Table[Any]) -> Method:
    """The design's first, unless the study asks for another, by its own name or by the crude one's."""
    methods = measures_for(table)
    family = (table.wishes.measure or "").partition(".")[0]
    if family in _WITHOUT_A_MODEL:
        family = _WITHOUT_A_MODEL[family].id
    return next((method for method in methods if family in method.families), methods[0])
