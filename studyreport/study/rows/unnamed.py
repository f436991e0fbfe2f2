"""The columns that a report calls by the file's own heading, where that is a code and not a name."""

from collections.abc import Iterable

from studyreport.study.rows.columns import Column

_LONGEST_INITIALS = 3


def _is_a_code(title: str) -> bool:
    """By its form alone: Age and BMI can stand in a paper, but not age, Birth_wt or SMOKE."""
    is_shouted = title.isupper() and len(title) > _LONGEST_INITIALS
    return title[:1].islower() or is_shouted or "_" in title or "." in title.rstrip(".").replace(". ", "")


def unnamed_among(titled: Iterable[tuple[str, Column]], others: Iterable[str]) -> tuple[str, ...]:
    """`titled` has each column with what the report calls it, and `others` the headings of more."""
    headings = (title for title, column in titled if title == column.name and not column.is_named)
    return tuple(dict.fromkeys(filter(_is_a_code, [*headings, *others])))
