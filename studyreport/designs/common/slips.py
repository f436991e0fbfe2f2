"""The usual wrong ways to an answer: another method, worked with the same numbers."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from studyreport.designs.common.shape import Slips
from studyreport.designs.common.tables import CountsTable
from studyreport.methods.inference import normal_test, t_test
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate, Symmetric, Test
from studyreport.methods.tails import normal_quantile, t_critical
from studyreport.study.model import Level, Table
from studyreport.working.expression import Quantity
from studyreport.working.steps import Step, Working

_NEARLY_NORMAL = 30
"""The degrees of freedom from which many courses allow z for t."""
_DEGREES_MATTER = 12
"""With more, one too many hardly shows in an answer."""
Instead = Mapping[str, Mapping[str, str]]
"""A method or a family → each cause, and the method that the student used instead."""
OF_TWO_GROUPS: Instead = {
    "pearson": {"with_yates": "yates"},
    "yates": {"without_yates": "pearson"},
    "fisher": {"approximation": "pearson"},
    "risk_difference.corrected": {"without_correction": "risk_difference.wald"},
    "risk_ratio": {"odds_for_risk": "odds_ratio.woolf"},
    "odds_ratio": {"risk_for_odds": "risk_ratio.log"},
    "cmh": {"with_correction": "cmh_corrected", "crude": "pearson"},
    "cmh_corrected": {"without_correction": "cmh", "crude": "yates"},
    "mh_risk_ratio": {"crude": "risk_ratio.log", "odds_for_risk": "mh_odds_ratio.rbg"},
    "mh_odds_ratio": {"crude": "odds_ratio.woolf"},
    "mh_risk_difference": {"crude": "risk_difference.wald"},
}


def slips_by(instead: Instead, table: Table[Any], method: Method) -> Slips:
    others = instead.get(method.id, instead.get(method.family, {}))
    return [(cause, METHODS[other].run(table)) for cause, other in others.items()]


def two_by_two_slips(table: Table[CountsTable], method: Method, instead: Instead = OF_TWO_GROUPS) -> Slips:
    return slips_by(instead, table, method) if table.data.is_two_by_two and table.data.varies else ()


def _with_quantile(found: Symmetric, quantile: float, error: Quantity) -> Estimate:
    centre = float(found.mean.value)
    reach = quantile * float(error.value)
    step = Step("", error, "", role="standard_error")
    return Estimate(lower=centre - reach, upper=centre + reach, items=(step,))


def _interval_slips(found: Symmetric, df: float, alpha: float, spread: float | None) -> Slips:
    yield _normal_for(df), _with_quantile(found, normal_quantile(alpha / 2), found.error)
    if spread:
        yield "sd_for_se", _with_quantile(found, t_critical(alpha / 2, df), Quantity("SE", spread))
    if df < _DEGREES_MATTER and not df % 1:
        yield "wrong_df", _with_quantile(found, t_critical(alpha / 2, df + 1), found.error)


def _normal_for(df: float) -> str:
    return "z_for_t" if df < _NEARLY_NORMAL else "z_for_large_t"


def _test_slips(test: Test, df: float, level: Level, spread: float | None) -> Slips:
    t = Quantity("t", test.statistic or 0)
    normal = normal_test(Working(), t, level)
    yield _normal_for(df), Test(p=normal.p, critical=normal.critical)
    errors = (item.result.value for item in test.items if isinstance(item, Step) and item.role == "standard_error")
    if spread and (error := next(errors, None)):
        yield "sd_for_se", replace(t_test(Working(), t * (float(error) / spread), df, level), df=None, critical=None)
    if not df % 1:
        other = t_test(Working(), t, df + 1, level) if df < _DEGREES_MATTER else Test()
        yield "wrong_df", Test(p=other.p, critical=other.critical, df=df + 1)


def slips_with_t(table: Table[Any], method: Method, spread: float | None = None) -> Slips:
    """Of any result that rests on Student's t. `spread` is the SD that may be taken for its standard error."""
    result = method.run(table)
    if isinstance(result, Symmetric) and result.df and not method.is_simultaneous:
        return _interval_slips(result, result.df, table.alpha, spread)
    if isinstance(result, Test) and result.distribution == "t" and result.df:
        return _test_slips(result, result.df, Level(table.alpha, result.alternative), spread)
    return ()
