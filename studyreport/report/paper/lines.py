"""The tables' statements as the lines and columns of a paper's one table of results."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from studyreport.methods.estimands import RISK_DIFFERENCE, Estimand
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Contrast, Group, Measured, Tested

Analysis = TableAnalysis[Any]
Users = dict[Method, list[str]]
"""Methods from the commonest, each with the titles of the tables that use it."""


class Line(NamedTuple):
    group: Group
    contrast: Contrast | None
    """The reference has none."""


class Column(NamedTuple):
    estimand: Estimand
    is_adjusted: bool

    def of(self, contrast: Contrast) -> Measured | None:
        return (contrast.adjusted if self.is_adjusted else contrast.crude).get(self.estimand)


def lines_of(analysis: Analysis) -> list[Line]:
    """Empty if its data do not come down to one event and an estimate for each level."""
    found = analysis.statement
    if found.portrayal and found.portrayal.step:
        return [Line(Group(contrast.label, 0, 0), contrast) for contrast in found.contrasts]
    contrasts = {contrast.label: contrast for contrast in found.contrasts}
    if len(contrasts) != len(found.groups) - 1:
        return []
    return [Line(group, contrasts.get(group.label)) for group in found.groups]


def has_primary(tables: Sequence[Analysis]) -> bool:
    """Whether the first table is the result, and any others are its secondary outcomes."""
    return all(analysis.table.rank == "secondary" for analysis in tables[1:])


def is_screening(tables: Sequence[Analysis]) -> bool:
    """Whether they come from a list of exposures, of which none was put first."""
    is_listed = all(each.table.is_one_of_many and not each.statement.boundary for each in tables)
    return is_listed and not has_primary(tables)


def has_one_outcome(tables: Sequence[Analysis]) -> bool:
    return len({each.data.sides[1] for each in tables}) == 1


def in_one_model(tables: Sequence[Analysis]) -> list[Analysis]:
    """The exposures that are adjusted for one another, if no other table is adjusted in another way."""
    models = [(each, found) for each in tables if (found := each.statement.adjustment)]
    variables = {frozenset([each.data.sides[0].name, *found.names]) for each, found in models}
    is_one = len(variables) == 1 and all(found.is_mutual for _, found in models) and has_one_outcome(tables)
    return [each for each, _ in models] if is_one else []


def any_adjusted(tables: Sequence[Analysis]) -> bool:
    return any(each.statement.adjustment for each in tables)


def scales_of(tables: Sequence[Analysis]) -> set[Estimand]:
    return {contrast.scale for each in tables for contrast in each.statement.contrasts if contrast.scale}


def columns_of(tables: Sequence[Analysis]) -> list[Column]:
    """The main measure, crude and adjusted; and of one exposure, the difference that it makes."""
    (scale,) = scales_of(tables)
    adjusts = any(each.statement.has_adjusted_estimates for each in tables)
    columns = [Column(scale, is_adjusted=False)]
    if adjusts:
        columns.append(Column(scale, is_adjusted=True))
    absolute = Column(RISK_DIFFERENCE, adjusts)
    if has_primary(tables) and scale != RISK_DIFFERENCE and any(map(absolute.of, tables[0].statement.contrasts)):
        columns.append(absolute)
    return columns


def _by_use(uses: Iterable[tuple[Method, str]]) -> Users:
    users: Users = {}
    for method, title in dict.fromkeys(uses):
        users.setdefault(method, []).append(title)
    return dict(sorted(users.items(), key=lambda entry: -len(entry[1])))


def _uses_in(tables: Sequence[Analysis], column: Column) -> Iterator[tuple[Method, str]]:
    for each in tables:
        for found in map(column.of, each.statement.contrasts):
            if found and found.has_value:
                yield found.method, each.table.title


def methods_in(tables: Sequence[Analysis], column: Column) -> Users:
    return _by_use(_uses_in(tables, column))


def _planned_test(analysis: Analysis) -> Tested | None:
    """Not a trend that leads the table's own conclusion, since a crude p must be the same in a model and out of it."""
    found = analysis.statement
    method = analysis.plan.primary("test") if found.course and not found.adjustment else found.tested_by
    result = analysis.test(method.id) if method and method != found.tested_by else found.evidence
    return Tested(method, result) if method and result and result.p is not None else None


def test_of(analysis: Analysis, is_adjusted: bool | None) -> Tested | None:
    """The one for a column of crude p-values or of adjusted ones; or, where there is one column, the main test."""
    found = analysis.statement
    if is_adjusted is False:
        return found.crude_test if found.has_adjusted_estimates else _planned_test(analysis)
    if is_adjusted and not found.has_adjusted_estimates:
        return None
    return Tested(found.tested_by, found.evidence) if found.tested_by and found.evidence else None


def p_columns(tables: Sequence[Analysis]) -> tuple[bool | None, ...]:
    """For each, whether it is adjusted. A test at a margin is always crude, and stands alone."""
    has_both = any(each.statement.has_adjusted_estimates for each in tables)
    return (False, True) if has_both and not any(each.statement.boundary for each in tables) else (None,)


def tests_in(tables: Sequence[Analysis], is_adjusted: bool | None = None) -> Users:
    return _by_use((found.method, each.table.title) for each in tables if (found := test_of(each, is_adjusted)))
