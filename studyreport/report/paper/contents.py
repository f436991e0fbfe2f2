"""Whether a study's tables make one paper, and which of them are its rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from studyreport.designs.registry import shape_of
from studyreport.language.wording import Message
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.paper.lines import Analysis, has_one_outcome, has_primary, lines_of, scales_of
from studyreport.study.model import EVERYONE
from studyreport.study.whole import Study


class Paper(NamedTuple):
    analysis: StudyAnalysis
    tables: tuple[Analysis, ...]
    """Those that compare groups, which share the table of results."""
    of_everyone: tuple[Analysis, ...]
    """The author's tables of a single group, such as a prevalence."""

    @property
    def study(self) -> Study:
        return self.analysis.study

    @property
    def first(self) -> Analysis:
        return self.tables[0]

    @property
    def is_one(self) -> bool:
        return has_primary(self.tables)

    @property
    def afterword(self) -> list[Message]:
        """The further figures of the one result."""
        shape = shape_of(self.first.table)
        return (shape.in_paper.afterword or shape.afterword)(self.first) if self.is_one else []


def paper_of(analysis: StudyAnalysis) -> Paper | None:
    """None unless the tables come from one file, and those that compare can share a table of results."""
    of_everyone = tuple(part for part in analysis.tables if part.data.sides[0] == EVERYONE)
    tables = tuple(part for part in analysis.tables if part.data.sides[0] != EVERYONE)
    accounts = [rows for part in (*tables, *of_everyone) if (rows := part.table.accounting)]
    if not tables or len(accounts) < len(analysis.tables) or len({rows.source for rows in accounts}) > 1:
        return None
    # The flow and Table 1 are the first table's, so it must hold everyone in the others.
    if not all({*accounts[0].conditions} <= {*rows.conditions} for rows in accounts):
        return None
    return Paper(analysis, _distinct(tables), of_everyone) if _share_a_table(tables) else None


def _share_a_table(tables: Sequence[Analysis]) -> bool:
    if not all(map(lines_of, tables)):
        return False
    if has_primary(tables) and not tables[0].statement.groups:
        return False
    # One plot cannot hold differences in several units.
    if tables[0].table.design.outcome_is == "number" and not (has_primary(tables) or has_one_outcome(tables)):
        return False
    designs = ((part.table.design, part.table.alpha) for part in tables)
    settings = {(design.id, design.frequency, design.assignment, alpha) for design, alpha in designs}
    return len(settings) == len(scales_of(tables)) == 1


def _adjusts(part: Analysis, crude: Analysis) -> bool:
    """Whether it is the same table, adjusted. Its row then holds all that the crude one's would."""
    is_same = all(getattr(part.table, name) == getattr(crude.table, name) for name in ("title", "level", "wishes"))
    is_over = bool(part.statement.has_adjusted_estimates and not crude.statement.adjustment)
    return is_same and is_over and part.data == crude.data and not (crude.table.margin or crude.table.subgroups)


def _distinct(tables: Sequence[Analysis]) -> tuple[Analysis, ...]:
    """A table that is there both crude and adjusted gets one row. Any others that share a title are told apart."""
    merged = [next((part for part in tables if _adjusts(part, each)), each) for each in tables]
    rows = list({id(part): part for part in merged}.values())
    titles = Counter(part.table.title for part in rows)
    seen = Counter[str]()
    for index, part in enumerate(rows):
        title = part.table.title
        if titles[title] > 1:
            seen[title] += 1
            table = replace(part.table, title=f"{title} (analysis {seen[title]})")
            rows[index] = replace(part, plan=replace(part.plan, table=table))
    return tuple(rows)
