"""Estimates that are adjusted for covariates by a model, and the test of the exposure in it."""

from array import array
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, get_args

from studyreport.language.wording import Message
from studyreport.methods.coefficients import (
    NO_FIT,
    coefficient,
    difference_from,
    exposure_test,
    proportionality,
    ratio_from,
    show_model,
    steady,
)
from studyreport.methods.estimands import (
    HAZARD_RATIO,
    MEAN_DIFFERENCE,
    ODDS_RATIO,
    RISK_DIFFERENCE,
    RISK_RATIO,
    SLOPE,
    Estimand,
)
from studyreport.methods.method import Method, group
from studyreport.methods.needs import ORDERED_RUN, TableNeed
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.results import Estimate, Test
from studyreport.methods.risk_difference import wald_interval
from studyreport.methods.samples import Units
from studyreport.methods.trend import scores_of
from studyreport.study.model import Level, Table
from studyreport.study.participants import Covariates, Kind, Pattern, Term
from studyreport.working.numbers import DIFFERENCE, PROPORTION
from studyreport.working.steps import Working

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit, Model

Finish = Callable[[Working, "Fit", int, Table[Any]], Estimate]
"""Makes an estimate of the coefficient at a place."""
_MODELS: dict[Kind, "Model"] = {"sets": "conditional", "means": "linear", "hazards": "cox"}
_MODELLED = {RATE_RATIO: "ln λ", RISK_RATIO: "ln p", HAZARD_RATIO: "ln h(t)", MEAN_DIFFERENCE: "μ", SLOPE: "μ"}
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
    if rows.kind in _MODELS:
        return _MODELS[rows.kind]
    return "poisson" if estimand in (RISK_RATIO, RATE_RATIO) else "logistic"


def fit_for(rows: Covariates, estimand: Estimand | None) -> "Fit | Message":
    from studyreport.methods.fitting import fit_of

    return fit_of(rows, model_for(rows, estimand))


def fitted(table: Table[Any], estimand: Estimand | None) -> "Fit | Message":
    """Rows that are too thin for the main model give no other estimate either."""
    rows = covariates_of(table)
    main = fit_for(rows, leading(table).estimand)
    if isinstance(main, Message) and main.code in ("collinearity", "fragile_model"):
        return main
    return fit_for(rows, estimand)


def main_fit(table: Table[Any]) -> "Fit | Message":
    return fitted(table, leading(table).estimand)


def estimate_in(fit: "Fit", place: int, finish: Finish, estimand: Estimand, table: Table[Any]) -> Estimate:
    """With the whole model before it."""
    work = Working()
    extras = show_model(work, fit, _MODELLED.get(estimand, "logit p"))
    return replace(finish(work, fit, place, table), extras=extras)


def _adjusted(finish: Finish, estimand: Estimand, table: Table[Any], level: Level) -> Estimate:
    """Unless the exposure is a number, `table` compares two of the model's levels, the reference last."""
    exposure = covariates_of(table).terms[0]
    null = int(estimand.scale == "ratio")
    if isinstance(fit := fitted(table, estimand), Message):
        return Estimate(null=null, reason=NO_FIT)
    if not exposure.levels:
        return estimate_in(fit, 1, finish, estimand, table)
    place = fit.matrix.place_of_level(exposure.levels.index(table.data.sides[0].levels[0]))
    if not place or fit.matrix.references[0] != exposure.reference:
        return Estimate(null=null, reason=Message("undefined.empty_group"))
    return estimate_in(fit, place, finish, estimand, table)


def ratio(label: str, symbol: str, work: Working, fit: "Fit", place: int, table: Table[Any]) -> Estimate:
    return ratio_from(work, label, symbol, *coefficient(work, fit, place, table.data.step), table.alpha)


def _in_units(work: Working, fit: "Fit", place: int, table: Table[Any]) -> Estimate:
    units = table.offers(Units)
    assert units
    return difference_from(work, fit, *coefficient(work, fit, place, table.data.step), units, table.alpha)


def standardised_among(subgroup: int, work: Working, fit: "Fit", place: int, table: Table[Any]) -> Estimate:
    """Marginal standardisation, with the delta method's standard error. A model without subgroups has only 0."""
    first, rise = fit.standardised(fit.matrix.coefficients[place - 1].level or 0, subgroup)
    second, fall = fit.standardised(fit.matrix.rows.terms[0].reference, subgroup)
    p1 = work.supplied("Mean fitted, all exposed", "p_1", "", steady(first), PROPORTION)
    p0 = work.supplied("Mean fitted, all reference", "p_0", "", steady(second), PROPORTION)
    difference = work.step("Adjusted difference", "RD", p1 - p0, DIFFERENCE)
    error = work.supplied("Standard error", "SE", "", steady(fit.combination(rise - fall)[1]), role="standard_error")
    return wald_interval(work, difference, error, table.alpha).noting(Message("notes.standardised"))


def _in_the_main_model(test: Callable[["Fit", Level], Test], table: Table[Any], level: Level) -> Test:
    fit = main_fit(table)
    return Test(reason=NO_FIT) if isinstance(fit, Message) else test(fit, level)


def _scored(table: Table[Any]) -> Covariates:
    """The model's rows, with each level of the exposure replaced by its score."""
    rows = covariates_of(table)
    scores = list(map(float, scores_of(table.data.sides[0])))
    numbers = array("d", rows.numbers)
    column = slice(len(Pattern._fields), None, len(Pattern._fields) + len(rows.terms))
    numbers[column] = array("d", [scores[int(level)] for level in numbers[column]])
    return Covariates(rows.kind, (Term(rows.terms[0].name), *rows.terms[1:]), numbers)


def _trend(table: Table[Any], level: Level) -> Test:
    if isinstance(main_fit(table), Message):
        return Test(reason=NO_FIT)
    fit = fit_for(_scored(table), leading(table).estimand)
    if isinstance(fit, Message):
        return Test(reason=Message("undefined.no_trend_fit"))
    return exposure_test(fit, Level(level.alpha))


def _rows_for(*kinds: Kind, levels: Callable[[int], bool] = lambda _: True) -> tuple[TableNeed]:
    """`levels` is given how many the exposure has, which is 0 for a number."""

    def holds(table: Table[Any]) -> bool:
        rows = table.covariates
        return rows is not None and rows.kind in kinds and levels(len(rows.terms[0].levels))

    objection = "it needs covariates under 'adjust_for', and a design that estimates it"
    return (TableNeed("adjust_for", holds, objection, "Add 'data' and 'adjust_for', or remove it."),)


_SYMBOLS = {RISK_RATIO: "RR", ODDS_RATIO: "OR", RATE_RATIO: "IRR", HAZARD_RATIO: "HR"}
FINISHES: dict[Estimand, Finish] = {
    **{estimand: partial(ratio, "Adjusted ratio", symbol) for estimand, symbol in _SYMBOLS.items()},
    RISK_DIFFERENCE: partial(standardised_among, 0),
    MEAN_DIFFERENCE: _in_units,
    SLOPE: _in_units,
}


def _measure(id: str, estimand: Estimand, variant: str, source: str, *kinds: Kind, per_unit: bool = False) -> Method:
    function = partial(_adjusted, FINISHES[estimand], estimand)
    needs = _rows_for(*kinds, levels=lambda size: (size == 0) == per_unit)
    return Method(id, "measure", f"adjusted {estimand.name}", function, (source,), needs, variant, estimand=estimand)


_TEST = partial(_in_the_main_model, exposure_test)
ROBUST = "Poisson regression with robust standard errors"

# fmt: off
METHODS = group(
    Method("adjusted_wald", "test", "the Wald test", _TEST, ("wald1943",),
           _rows_for("risks", "odds", "sets", "rates", "hazards"), directional=True),
    Method("adjusted_t", "test", "the t test of the coefficient", _TEST, ("fisher1925",),
           _rows_for("means", levels=lambda size: size <= 2), directional=True, is_standardised=True),
    Method("adjusted_f", "test", "the F test of the coefficients", _TEST, ("fisher1925",),
           _rows_for("means", levels=lambda size: size > 2)),
    Method("adjusted_trend", "test", "the adjusted test for trend", _trend, ("wald1943",),
           (*_rows_for(*get_args(Kind), levels=lambda size: size > 2), ORDERED_RUN), order="scores"),
    _measure("adjusted_risk_ratio.robust", RISK_RATIO, ROBUST, "zou2004", "risks"),
    _measure("adjusted_odds_ratio.wald", ODDS_RATIO, "logistic regression", "cox1958", "risks", "odds"),
    _measure("adjusted_risk_difference.standardised", RISK_DIFFERENCE,
             "standardised from logistic regression", "greenland2004", "risks"),
    _measure("adjusted_odds_ratio.conditional", ODDS_RATIO, "conditional logistic regression", "breslow1980",
             "sets"),
    _measure("adjusted_rate_ratio.wald", RATE_RATIO, "Poisson regression", "breslow1987", "rates"),
    _measure("adjusted_mean_difference", MEAN_DIFFERENCE, "linear regression", "fisher1925", "means"),
    _measure("adjusted_hazard_ratio.cox", HAZARD_RATIO, "Cox regression", "cox1972", "hazards"),
    _measure("adjusted_slope", SLOPE, "linear regression", "fisher1925", "means", per_unit=True),
    _measure("adjusted_risk_ratio.per_unit", RISK_RATIO, ROBUST, "zou2004", "risks", per_unit=True),
    _measure("adjusted_odds_ratio.per_unit", ODDS_RATIO, "logistic regression", "cox1958", "risks", "odds",
             per_unit=True),
    Method("adjusted_proportional_hazards", "check", "the test of proportional hazards in the adjusted model",
           partial(_in_the_main_model, proportionality), ("grambsch1994",), _rows_for("hazards")),
    takes=Table, adjusted=True,
)
# fmt: on


def allowed(table: Table[Any], kind: str) -> list[Method]:
    return [method for method in METHODS if method.kind == kind and not method.obstacle(table)]


def measures_for(table: Table[Any]) -> list[Method]:
    return allowed(table, "measure")


def leading(table: Table[Any]) -> Method:
    """The design's first, unless the study asks for another, by its own name or by the crude one's."""
    methods = measures_for(table)
    family = (table.wishes.measure or "").partition(".")[0]
    if family in _WITHOUT_A_MODEL:
        family = _WITHOUT_A_MODEL[family].id
    return next((method for method in methods if family in method.families), methods[0])
