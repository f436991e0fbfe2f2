"""A table's results as the lines of a paper: for each exposure level, its counts and its estimates."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from studyreport.designs.additions.adjustment import has_fit
from studyreport.designs.common.contrasts import level_of
from studyreport.designs.registry import shape_of
from studyreport.methods.estimands import RISK_DIFFERENCE, Estimand
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.working.numbers import Number

Analysis = TableAnalysis[Any]


class Line(NamedTuple):
    label: str
    events: int
    rest: Number
    """The other subjects, or the person-time."""
    part: Analysis | None
    """Where its estimates are. The reference has none."""


class Column(NamedTuple):
    estimand: Estimand
    is_adjusted: bool


def lines_of(analysis: Analysis) -> list[Line]:
    """Empty if its data do not come down to one event and an estimate for each level."""
    exposure, levels = analysis.data.sides[0], shape_of(analysis.table).by_level(analysis.data)
    parts = {level_of(part): part for part in analysis.contrasts or [analysis]}
    if not levels or len(parts) != len(levels) - 1:
        return []
    return [Line(label, *level, parts.get(label)) for label, level in zip(exposure.levels, levels, strict=True)]


def is_adjusted(analysis: Analysis) -> bool:
    return bool(
        analysis.table.covariates or (analysis.data.kind != "sets" and getattr(analysis.data, "adjusts", False))
    )


def has_adjusted_estimates(analysis: Analysis) -> bool:
    return has_fit(analysis.table) if analysis.table.covariates else is_adjusted(analysis)


def method_in(part: Analysis, column: Column) -> Method | None:
    """Where nothing is adjusted for, a method that keeps to matched sets is the crude one."""
    found = [method for method in part.plan.methods("measure") if method.estimand == column.estimand]
    lead = part.plan.crude.lead_method if part.table.covariates and part.plan.crude else part.plan.lead_method
    crude = [method for method in found if not method.adjusted or (method == lead and part.data.kind == "sets")]
    adjusted = [method for method in found if method not in crude and is_adjusted(part)]
    return next(iter(adjusted if column.is_adjusted else crude), None)


def scales_of(tables: Sequence[Analysis]) -> set[Estimand | None]:
    parts = (line.part for analysis in tables for line in lines_of(analysis) if line.part)
    return {part.plan.lead_method.estimand for part in parts if part.plan.lead_method}


def has_primary(tables: Sequence[Analysis]) -> bool:
    """Whether the first table is the result, and any others are its secondary outcomes."""
    return all(analysis.table.rank == "secondary" for analysis in tables[1:])


def columns_of(tables: Sequence[Analysis]) -> list[Column]:
    """The main measure, crude and adjusted; and of one exposure, the difference that it makes."""
    (scale,) = scales_of(tables)
    adjusts = any(map(has_adjusted_estimates, tables))
    assert scale
    columns = [Column(scale, False), *[Column(scale, True)] * adjusts]
    parts = [line.part for line in lines_of(tables[0]) if line.part]
    absolute = Column(RISK_DIFFERENCE, adjusts)
    is_wanted = has_primary(tables) and scale != RISK_DIFFERENCE and any(method_in(part, absolute) for part in parts)
    return columns + [absolute] * is_wanted


def methods_in(tables: Sequence[Analysis], column: Column) -> dict[Method, list[str]]:
    """The intervals in one column, from the commonest, each with the titles of the tables that use it."""
    users: dict[Method, list[str]] = {}
    for analysis in tables:
        for part in (line.part for line in lines_of(analysis) if line.part):
            if (method := method_in(part, column)) and part.estimate(method.id).estimate is not None:
                users[method] = list(dict.fromkeys([*users.get(method, ()), analysis.table.title]))
    return dict(sorted(users.items(), key=lambda entry: -len(entry[1])))


def test_of(analysis: Analysis) -> Method | None:
    """Where the strata differ, the test of the pooled figure."""
    found = analysis.statement.test
    method = found if found and found.kind == "test" else analysis.plan.primary("test")
    return method if method and analysis.test(method.id).p is not None else None


def tests_in(tables: Sequence[Analysis]) -> dict[Method, list[str]]:
    users: dict[Method, list[str]] = {}
    for analysis in tables:
        if method := test_of(analysis):
            users.setdefault(method, []).append(analysis.table.title)
    return dict(sorted(users.items(), key=lambda entry: -len(entry[1])))


def is_screening(tables: Sequence[Analysis]) -> bool:
    """Whether they come from a list of exposures, of which none was put first."""
    return not has_primary(tables) and all(each.table.is_one_of_many and not each.table.margin for each in tables)
