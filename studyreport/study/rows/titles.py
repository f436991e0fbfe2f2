"""What a report calls the columns of a data file, and which of them it can call only by a code."""

from collections.abc import Iterable

from studyreport.data.tidying.header import loosely
from studyreport.study.accounting import Cut
from studyreport.study.nodes import Entries, Node
from studyreport.study.rows.categories import Category
from studyreport.study.rows.columns import Column
from studyreport.study.variables import text_of

Titled = tuple[str, Column]
"""A variable's column, with the name that the study gives it."""
_LONGEST_INITIALS = 3


def _is_a_code(title: str) -> bool:
    """By its form alone: Age and BMI can stand in a paper, but not age, Birth_wt or SMOKE."""
    is_shouted = title.isupper() and len(title) > _LONGEST_INITIALS
    return title[:1].islower() or is_shouted or "_" in title or "." in title.rstrip(".").replace(". ", "")


class Titles:
    """All of a study's tables share them, so that one condition reads the same in each."""

    def __init__(self, variables: Iterable[Titled], names: Iterable[Node | None]) -> None:
        """`names` has each table's own key of that name."""
        self._variables: dict[str, str] = {}
        self._of_variables = set[str]()
        for title, column in variables:
            self._of_variables.add(loosely(column.name))
            if column.is_named:
                self._variables.setdefault(loosely(column.name), title)
        given = (entry for node in names if isinstance(node, Entries) for entry in node.values.items())
        self._given = {loosely(column): text_of(name) for column, name in given}

    def of(self, column: str) -> str:
        """In a condition."""
        return self._given.get(loosely(column)) or self._variables.get(loosely(column), column)

    def codes_among(self, variables: Iterable[Titled], in_conditions: Iterable[str]) -> tuple[str, ...]:
        raw = [title for title, column in variables if title == column.name and not column.is_named]
        raw += [name for name in in_conditions if loosely(name) not in {*self._given, *self._of_variables}]
        return tuple(dict.fromkeys(filter(_is_a_code, raw)))


def cuts_among(variables: Iterable[Titled]) -> tuple[Cut, ...]:
    named = ((title, column) for title, column in variables if isinstance(column, Category) and column.listed)
    return tuple(dict.fromkeys(Cut(title, column.ranges) for title, column in named if column.bands))
