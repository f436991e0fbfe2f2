"""Fits a regression model, or says why it gives no estimate."""

import math
import warnings
from collections.abc import Iterator
from contextlib import suppress
from typing import Literal, NamedTuple

import numpy as np

from studyreport.language.wording import Message
from studyreport.methods import fragility
from studyreport.methods.certain_levels import Certain, without_certain
from studyreport.methods.design_matrix import Floats, Matrix, one_sided_level
from studyreport.methods.likelihood import Likelihood, climbed
from studyreport.methods.partial_likelihood import PartialLikelihood
from studyreport.study.participants import Covariates

Model = Literal["logistic", "poisson", "conditional", "linear", "cox"]
_STEADY_DIGITS = 9
_MOST_ITERATIONS = 60
_RUNAWAY = 25
"""A standard error or a linear predictor this large, on the scaled columns, calls for the exact check."""
_NO_RESIDUAL = 1e-20
"""Of the outcome's variance."""


class Fit(NamedTuple):
    """On the matrix's scaled columns. The intercept of a conditional model, or of Cox's, is 0."""

    matrix: Matrix
    beta: Floats
    covariance: Floats
    origin: float = 0
    unit: float = 1
    """A linear model is fitted to the outcome less `origin`, in units of this size."""
    df: int | None = None
    """Its residual degrees of freedom."""
    certain: Certain | None = None
    """Those who are not in its matrix, because a covariate's level fixes their outcome."""
    digits: int = _STEADY_DIGITS
    """Those that each coefficient keeps. A worksheet's model has just what it prints."""

    @property
    def is_in_full(self) -> bool:
        return self.digits == _STEADY_DIGITS

    def combination(self, weights: Floats) -> tuple[float, float]:
        """A weighted sum of the coefficients, and its standard error."""
        return float(weights @ self.beta), math.sqrt(max(float(weights @ self.covariance @ weights), 0))

    def intercept(self) -> tuple[float, float]:
        """For the variables as they were recorded."""
        return self.combination(np.r_[1, -self.matrix.centres / self.matrix.scales])

    def error(self, place: int) -> float:
        return math.sqrt(max(self.covariance[place, place], 0))

    def poisson_events(self) -> Floats:
        """Of a Poisson fit: those that it expects of each pattern."""
        events: Floats = self.matrix.sizes * np.exp(self.matrix.x @ self.beta)
        return events

    def comparisons(self) -> list[fragility.Comparison]:
        """Person-time counts no subjects, so rates are weighted by their events."""
        is_timed = self.matrix.rows.kind == "rates"
        return fragility.comparisons(self.matrix, self.poisson_events() if is_timed else self.matrix.sizes)

    def standardised(self, level: int, subgroup: int = 0) -> tuple[float, Floats]:
        """Of a logistic fit: the mean risk if everyone had this level of the exposure, and its gradient."""
        from scipy.special import expit

        matrix = self.matrix
        x = matrix.x.copy()
        for place in matrix.places_of(0):
            is_on = matrix.coefficients[place - 1].level == level
            x[:, place] = (is_on - matrix.centres[place - 1]) / matrix.scales[place - 1]
        risks = expit(x @ self.beta)
        sizes = matrix.sizes * (matrix.sets == subgroup)
        sets, events, counts = self.certain.patterns[:, :3].T if self.certain else np.zeros((3, 0))
        others = counts * (sets == subgroup)
        total = sizes.sum() + others.sum()
        return float(sizes @ risks + others @ events) / total, (sizes * risks * (1 - risks)) @ x / total


def fit_of(rows: Covariates, model: Model) -> Fit | Message:
    """The message is a finding, which names the variable at fault."""
    if model not in rows.fits:
        if "matrix" not in rows.fits:
            rows.fits["matrix"] = Matrix(rows)
        fit = _checked(rows.fits["matrix"], model, len(rows.terms) > 1)
        is_separated = isinstance(fit, Message) and fit.code == "separation"
        rows.fits[model] = (is_separated and _of_the_rest(rows, model)) or fit
    found: Fit | Message = rows.fits[model]
    return found


def _of_the_rest(rows: Covariates, model: Model) -> Fit | None:
    if (found := without_certain(rows, model in ("logistic", "conditional"))) is None:
        return None
    fit = _checked(Matrix(found[0]), model, is_adjusted=True)
    return None if isinstance(fit, Message) else fit._replace(certain=found[1])


def _checked(matrix: Matrix, model: Model, is_adjusted: bool) -> Fit | Message:
    if fault := _nothing_to_fit(matrix, model):
        return fault
    if not is_adjusted:
        return _finite_fit(matrix, model)
    # Thin overlap often causes separation, and is the better account of it. For rates it needs the fit.
    # A linear model's t interval is exact however thin the overlap is.
    by_subjects = [] if matrix.rows.kind in ("rates", "means") else fragility.comparisons(matrix, matrix.sizes)
    if fault := next(filter(None, map(fragility.thin_overlap, by_subjects)), None):
        return fault
    fit = _finite_fit(matrix, model)
    if isinstance(fit, Message):
        return fit
    return next(filter(None, _weaknesses(fit, model)), fit)


def _nothing_to_fit(matrix: Matrix, model: Model) -> Message | None:
    """The outcome or a variable is the same for everyone, or one variable follows from others."""
    terms = matrix.rows.terms
    everyone = matrix.rows.kind not in ("rates", "hazards") and bool(matrix.events.all())
    if model == "linear" and matrix.sizes.sum() <= matrix.x.shape[1]:
        return Message("findings.no_residual", is_exact=False, size=int(matrix.sizes.sum()), terms=matrix.x.shape[1])
    if model != "linear" and (everyone or not matrix.events.any()):
        return Message("adjusted.separation", everyone=everyone)
    if not (tied := matrix.collinear()):
        return None
    name, *others = (terms[term].name for term in tied)
    facts = {"name": name, "others": others, "in_sets": model == "conditional", "is_exposure": 0 in tied}
    if tied == [0]:
        return Message("adjusted.collinearity", why="one_group", **facts)
    return Message("findings.collinearity", **facts)


def _weaknesses(fit: Fit, model: Model) -> Iterator[Message | None]:
    matrix = fit.matrix
    comparisons = fit.comparisons()
    if matrix.rows.kind == "rates":
        by_time = fragility.at_one_rate(matrix)
        yield from map(fragility.thin_overlap, comparisons)
        # One subject can have many events, but has little time.
        yield from (fragility.thin_overlap(each, is_of_time=True) for each in by_time)
        yield from map(fragility.lone_event, comparisons, by_time)
    elif model != "linear":
        yield from map(fragility.small_group, comparisons)
        yield from map(fragility.chance_event, comparisons)
    for comparison in () if model == "linear" else comparisons:
        # A number's unit is arbitrary, so its ratio is judged for one SD.
        scale = matrix.scales[comparison.place - 1] if matrix.rows.terms[0].levels else 1
        yield fragility.too_wide(comparison, fit.error(comparison.place) / scale)
    if model == "poisson" and matrix.rows.kind != "rates":
        yield fragility.too_narrow(matrix, fit.poisson_events(), fit.covariance)
    for term in range(1, len(matrix.rows.terms)):
        if (values := fragility.far_values(matrix, term)) and _hangs_on(fit, model, term, values):
            name = matrix.rows.terms[term].name
            yield Message("findings.fragile_model", why="far", name=name, values=[f"{value:.15g}" for value in values])


def _hangs_on(fit: Fit, model: Model, term: int, values: list[float]) -> bool:
    """Whether, without those who have these values, an estimate of the exposure moves by over its standard error."""
    matrix = fit.matrix
    left_out = np.isin(matrix.values[:, term], values)
    if model == "conditional":
        left_out = np.isin(matrix.sets, matrix.sets[left_out])
    if left_out.all():
        return False
    rest = Matrix(matrix.rows, ~left_out)
    places = matrix.places_of(0)
    if rest.places_of(0) != places or _nothing_to_fit(rest, model):
        return False
    if isinstance(other := _finite_fit(rest, model), Message):
        return False
    factor = fit.unit / other.unit
    rescaled = {at: factor * fit.beta[at] * rest.scales[at - 1] / matrix.scales[at - 1] for at in places}
    return any(abs(beta - other.beta[place]) > other.error(place) for place, beta in rescaled.items())


def inflation_in(fit: Fit) -> Message | None:
    """Of a fit that stands, though its covariates come close to the exposure."""
    return next((each.overlap("inflated") for each in fit.comparisons() if fragility.is_inflated(each)), None)


def _finite_fit(matrix: Matrix, model: Model) -> Fit | Message:
    if model == "linear":
        return _least_squares(matrix)
    terms = matrix.rows.terms
    is_logistic = model in ("logistic", "conditional")
    if found := one_sided_level(terms, matrix.values, matrix.events, is_logistic):
        index, level, everyone = found
        term = terms[index]
        facts = {"names": [term.name], "level": term.levels[level], "everyone": everyone}
        return Message("findings.separation", model=model, is_exposure=index == 0, **facts)
    fit, has_converged = _fit(matrix, model)
    errors = np.sqrt(np.abs(fit.covariance.diagonal()))
    is_finite = bool(np.isfinite(errors).all() and np.isfinite(fit.beta).all())
    is_tame = is_finite and max(errors.max(), 2 * np.abs(matrix.x[:, 1:] @ fit.beta[1:]).max()) < _RUNAWAY
    if model == "cox":
        # Where the likelihood has no peak, the steps die away as the standard error grows without end.
        has_converged = has_converged and is_finite and errors.max() < _RUNAWAY
    elif not (has_converged and is_tame) and (apart := matrix.separating(is_logistic)):
        names = [terms[term].name for term in apart]
        return Message("findings.separation", model=model, is_exposure=0 in apart, names=names, level=None)
    if not (has_converged and is_finite):
        worst = matrix.coefficients[int(np.argmax(np.nan_to_num(errors[1:], nan=np.inf)))]
        return Message("findings.no_convergence", model=model, name=terms[worst.term].name)
    return fit


def _fit(matrix: Matrix, model: Model) -> tuple[Fit, bool]:
    # What statsmodels would warn of is checked here, and named in the report.
    with warnings.catch_warnings(record=True), np.errstate(all="ignore"):
        try:
            if model == "cox":
                return _cox(matrix)
            return _conditional(matrix) if model == "conditional" else _generalised(matrix, model)
        except (np.linalg.LinAlgError, ValueError):
            size = matrix.x.shape[1]
            return Fit(matrix, np.full(size, np.nan), np.full((size, size), np.nan)), False


def _generalised(matrix: Matrix, model: Model) -> tuple[Fit, bool]:
    from statsmodels.genmod import families
    from statsmodels.genmod.generalized_linear_model import GLM

    warnings.simplefilter("ignore")
    is_timed = matrix.rows.kind == "rates"
    family = families.Binomial() if model == "logistic" else families.Poisson()
    sizes = {"exposure" if is_timed else "freq_weights": matrix.sizes}
    likelihood = Likelihood(matrix, model == "logistic")
    start = likelihood.flat()
    with suppress(np.linalg.LinAlgError, ValueError):
        found = GLM(matrix.events, matrix.x, family, hasconst=True, **sizes).fit(
            maxiter=_MOST_ITERATIONS, tol=1e-9, tol_criterion="params", wls_method="qr"
        )
        if found.converged and likelihood.height(found.params) > likelihood.height(start):
            start = found.params
    beta, has_converged = climbed(likelihood, start, _MOST_ITERATIONS)
    is_robust = model == "poisson" and not is_timed
    return Fit(matrix, beta, likelihood.sandwich(beta) if is_robust else likelihood.covariance(beta)), has_converged


def _conditional(matrix: Matrix) -> tuple[Fit, bool]:
    from statsmodels.discrete.conditional_models import ConditionalLogit

    warnings.simplefilter("ignore")
    each = np.repeat(np.arange(len(matrix.x)), matrix.sizes.astype(int))
    model = ConditionalLogit(matrix.events[each], matrix.x[each, 1:], groups=matrix.sets[each])
    found = model.fit(method="newton", maxiter=_MOST_ITERATIONS // 3, disp=False)
    has_converged = np.abs(model.score(found.params)).max() < 1e-6 and (found.cov_params().diagonal() > 0).all()
    return Fit(matrix, np.r_[0, found.params], np.pad(found.cov_params(), ((1, 0), (1, 0)))), bool(has_converged)


def _cox(matrix: Matrix) -> tuple[Fit, bool]:
    likelihood = PartialLikelihood(matrix)
    beta, has_converged = climbed(likelihood, np.zeros(likelihood.x.shape[1]), _MOST_ITERATIONS)
    covariance = likelihood.covariance(beta)
    is_peak = has_converged and bool((covariance.diagonal() > 0).all())
    return Fit(matrix, np.r_[0, beta], np.pad(covariance, ((1, 0), (1, 0)))), is_peak


def _least_squares(matrix: Matrix) -> Fit | Message:
    origin = float(np.median(matrix.events))
    unit = float(np.ptp(matrix.events)) or 1
    roots = np.sqrt(matrix.sizes)
    y = roots * (matrix.events - origin) / unit
    x = roots[:, None] * matrix.x
    beta = np.asarray(np.linalg.lstsq(x, y, None)[0], float)
    squares = float(np.sum((y - x @ beta) ** 2))
    if squares <= _NO_RESIDUAL * matrix.sizes.sum():
        return Message("findings.no_residual", is_exact=True)
    df = int(matrix.sizes.sum()) - len(beta)
    return Fit(matrix, beta, squares / df * np.linalg.inv(x.T @ x), origin, unit, df)
