"""The tables' statements as the lines and columns of a paper's one table of results."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from studyreport.methods.estimands import RISK_DIFFERENCE, Estimand
from studyreport.methods.method import Method
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.planner.statement import Contrast, Group, Measured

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
    contrasts = {contrast.label: contrast for contrast in found.contrasts}
    if len(contrasts) != len(found.groups) - 1:
        return []
    return [Line(group, contrasts.get(group.label)) for group in found.groups]


def reads_as_one(analysis: StudyAnalysis) -> bool:
    """Whether the tables come from one file, and can share a table of results."""
    tables = analysis.study.tables
    accounts = [table.accounting for table in tables if table.accounting]
    if len(accounts) < len(tables) or not all(map(lines_of, analysis.tables)):
        return False
    # The flow and Table 1 are the first table's, so it must hold everyone in the others.
    if not all({*accounts[0].conditions} <= {*rows.conditions} for rows in accounts):
        return False
    # One plot cannot hold differences in several units.
    if tables[0].design.outcome_is == "number" and not (
        has_primary(analysis.tables) or has_one_outcome(analysis.tables)
    ):
        return False
    settings = {(table.design.id, table.design.frequency, table.design.assignment, table.alpha) for table in tables}
    sources = {rows.source for rows in accounts}
    return len(settings) == len(sources) == len(_scales_of(analysis.tables)) == 1


def has_primary(tables: Sequence[Analysis]) -> bool:
    """Whether the first table is the result, and any others are its secondary outcomes."""
    return all(analysis.table.rank == "secondary" for analysis in tables[1:])


def is_screening(tables: Sequence[Analysis]) -> bool:
    """Whether they come from a list of exposures, of which none was put first."""
    is_listed = all(each.table.is_one_of_many and not each.statement.boundary for each in tables)
    return is_listed and not has_primary(tables)


def has_one_outcome(tables: Sequence[Analysis]) -> bool:
    return len({each.data.sides[1] for each in tables}) == 1


def any_adjusted(tables: Sequence[Analysis]) -> bool:
    return any(each.statement.adjustment for each in tables)


def _scales_of(tables: Sequence[Analysis]) -> set[Estimand]:
    return {contrast.scale for each in tables for contrast in each.statement.contrasts if contrast.scale}


def columns_of(tables: Sequence[Analysis]) -> list[Column]:
    """The main measure, crude and adjusted; and of one exposure, the difference that it makes."""
    (scale,) = _scales_of(tables)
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


def tests_in(tables: Sequence[Analysis]) -> Users:
    return _by_use((each.statement.tested_by, each.table.title) for each in tables if each.statement.tested_by)
