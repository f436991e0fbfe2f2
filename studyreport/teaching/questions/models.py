"""A fitted model, which a sheet gives as its table of coefficients."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from studyreport.designs.common.sampling import Stream
from studyreport.document import amounts
from studyreport.document.naming import quoted
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer, cell
from studyreport.labels import slug
from studyreport.language.wording import Message
from studyreport.methods import course
from studyreport.methods.coefficients import Coefficient, coefficients_of
from studyreport.methods.estimands import ODDS_RATIO, RISK_RATIO, Estimand
from studyreport.methods.per_unit import Points, leading_ratio
from studyreport.methods.regression import fit_for, leading, main_fit, measures_for, model_for
from studyreport.methods.results import Estimate
from studyreport.planner.plan import Plan
from studyreport.study.model import Data, Table
from studyreport.study.participants import Covariates
from studyreport.teaching.answer import Answer
from studyreport.teaching.questions.figures import Figure
from studyreport.teaching.questions.measured import with_a_table
from studyreport.teaching.questions.numeric import estimate_answer
from studyreport.working.numbers import AS_GIVEN

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit

_DIGITS = 4
_MEANINGS = {"ratio": "term_ratio", "coefficient": "term_coefficient"}
_KINDS = ("coefficient", "standard_error", "ratio", "wald", "p")


class Model(NamedTuple):
    rows: Covariates
    estimand: Estimand
    fit: "Fit"

    @property
    def terms(self) -> list[Coefficient]:
        return list(coefficients_of(self.fit))


def rows_of(table: Table[Any]) -> Covariates | None:
    """Those of a table that can be analysed only by fitting a model."""
    points = table.offers(Points)
    return table.covariates or (points.rows if points and table.design.outcome_is == "event" else None)


def model_of(table: Table[Any]) -> Model | None:
    """The one that leads, if it could be fitted."""
    if (rows := rows_of(table)) is None:
        return None
    estimand = leading(table).estimand if table.covariates else leading_ratio(table)
    assert estimand
    fit = main_fit(table) if table.covariates else fit_for(rows, estimand)
    return None if isinstance(fit, Message) else Model(rows, estimand, fit)


def _moved(fit: "Fit", stream: Stream) -> "Fit":
    """Each coefficient by up to a fifth, and each standard error by up to a tenth. The first is the intercept."""
    import numpy as np

    sizes = np.array([stream.between(800, 1200) for _ in fit.beta]) / 1000
    errors = np.array([stream.between(900, 1100) for _ in fit.beta]) / 1000
    return fit._replace(beta=fit.beta * sizes, covariance=fit.covariance * np.outer(errors, errors))


def as_printed(table: Table[Data], stream: Stream | None = None) -> Table[Data]:
    """With each of its models cut to the digits that a sheet shows. A stream gives them new coefficients."""
    if (rows := rows_of(table)) is None:
        return table
    estimands = [each.estimand for each in measures_for(table)] if table.covariates else [ODDS_RATIO, RISK_RATIO]
    fits: dict[str, object] = {}
    for estimand in estimands:
        fit = fit_for(rows, estimand)
        if not isinstance(fit, Message):
            fit = (_moved(fit, stream) if stream else fit)._replace(digits=_DIGITS)
        fits.setdefault(model_for(rows, estimand), fit)
    printed = replace(rows, fits=fits)
    if table.covariates:
        return replace(table, covariates=printed)
    data: Any = table.data
    return table.of(replace(data, rows=printed))


def write_model(writer: Writer, model: Model) -> None:
    head = [writer.words(f"questions.model_{name}") for name in ("term", "coefficient", "error")]
    body = [
        [cell(term.label), *(cell(amounts.number(value, AS_GIVEN)) for value in (term.value, term.error))]
        for term in model.terms
    ]
    caption = Message("questions.model", model=model_for(model.rows, model.estimand), kind=model.rows.kind)
    writer.table(caption, [head], body, "lrr", note=Message("questions.model_df", df=model.fit.df))


def _answer(table: Table[Any], model: Model, term: Coefficient, kind: str, prose: Prose, part: str) -> Answer:
    ratio = model.estimand.name.format(**table.design.terms)
    what = Message(
        f"questions.term_{kind}",
        term=quoted(term.label),
        variable=quoted(term.variable),
        is_level=bool(term.level),
        ratio=ratio,
        of=ratio.removesuffix(" ratio"),
        df=model.fit.df,
    )
    asked = Message(
        "questions.figure",
        what=what,
        is_interval=part == "interval",
        variant="t interval" if model.fit.df else "Wald interval",
        is_rate=False,
    )
    if kind in ("wald", "p"):
        test = course.wald_of_term(term, model.fit.df, table.alpha)
        return estimate_answer(prose, asked, test, part="statistic" if kind == "wald" else "p")
    if kind == "ratio":
        result = course.ratio_of_term(term, table.alpha)
        on_log = course.interval_of_term(term, None, table.alpha)
        slips = [("not_exponentiated", replace(on_log, lower=None)), ("log_scale", replace(on_log, estimate=None))]
        return estimate_answer(prose, asked, result, slips=slips, part=part)
    if part == "interval":
        found = course.interval_of_term(term, model.fit.df, table.alpha)
        return with_a_table(estimate_answer(prose, asked, found, part=part), found, table.alpha)
    given = Estimate(estimate=term.value if kind == "coefficient" else term.error, style=AS_GIVEN)
    answer = estimate_answer(prose, asked, given)
    return replace(answer, values=tuple(value._replace(is_worked=False) for value in answer.values))


def of_terms(plan: Plan[Any]) -> dict[str, Figure]:
    """`ratio.age`, `coefficient.race_black`. A variable with one coefficient needs no level."""
    if (model := model_of(plan.table)) is None:
        return {}
    terms = model.terms
    variables = [term.variable for term in terms]
    found: dict[str, Figure] = {}
    for term in terms:
        names = [f"{term.variable} {term.level}", *([term.variable] if variables.count(term.variable) == 1 else [])]
        has_ratio = model.estimand.scale == "ratio" and not term.is_intercept
        for kind in (kind for kind in _KINDS if has_ratio or kind != "ratio"):
            answer = partial(_answer, plan.table, model, term, kind)
            quantity = {"ratio": model.estimand.id, "wald": "t" if model.fit.df else "z"}.get(kind, kind)
            meaning = (
                _MEANINGS[kind] if kind == ("ratio" if has_ratio else "coefficient") and not term.is_intercept else ""
            )
            figure = Figure(
                answer, quantity, has_interval=kind in ("ratio", "coefficient"), meaning=meaning, is_modelled=True
            )
            found |= {f"{kind}.{slug(name)}": figure for name in names}
    return found
