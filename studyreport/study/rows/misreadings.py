"""Signs that a file was not read as its author meant: a repeated header, a level taken as missing, rows of totals."""

from collections.abc import Sequence

from studyreport.data.raw import raw_of
from studyreport.data.row import Row
from studyreport.data.source import Source, Tally
from studyreport.data.tidying.header import loosely
from studyreport.errors import quote
from studyreport.study.rows.columns import Column
from studyreport.study.rows.filters import Condition
from studyreport.study.rows.tabulation import Tabulation


def repeats_header(columns: Sequence[Column], tally: Tally) -> bool:
    groups = {group[: len(columns)] for group in +tally.rows}
    rows = (zip(columns, group, strict=True) for group in groups)
    return len(columns) > 1 and any(all(loosely(c.label(raw)) == loosely(c.name) for c, raw in r) for r in rows)


def missing_hint(tabulation: Tabulation, tally: Tally) -> str:
    """NA may be Namibia, and so be the level that a variable lacks."""
    for index, (_, column) in enumerate(tabulation.categories):
        lost = {column.label(group[index]) for group in tally.rows if column.is_missing(group[index])} - {""}
        if lost and len(column.levels()) < 2:
            fact = f"{quote(min(lost))} in {quote(column.name)} was read as missing"
            return f"\n{fact}. If it is a value, list it under 'levels'."
    return ""


def kept_rows(source: Source, columns: Sequence[Column], conditions: Sequence[Condition]) -> list[Row]:
    """Those among which totals are sought."""

    def is_kept(row: Row) -> bool:
        if any(column.index >= len(row.cells) for column in columns):
            return False
        raw = {column: raw_of(row.cells[column.index]) for column in columns}
        is_set_aside = any(column.spellings(raw[column]) & column.missing for column in columns)
        return not is_set_aside and all(condition.holds(raw[condition], 0) for condition in conditions)

    return list(filter(is_kept, source.counted_rows()))


def objection_to_sums(file: str, row: Row, place: int, name: str) -> tuple[str, str]:
    """`place` and `name` are of the column that tells the totals from the other rows."""
    value = row.cells[place].strip()
    which = f"the rows with {quote(value) if value else 'a blank'} in {quote(name)}"
    message = f"{quote(file)}: {which} add up the others, as row {row.number} does: {quote(row.text)}"
    mend = (
        f'If they are totals, remove them, or filter them out with where: {{{name}: {{not: "{value}"}}}}\n'
        "If they are subjects, give 'data' a 'range' from the header to the table's last row."
    )
    return message, mend
