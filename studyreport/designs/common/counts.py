"""The table of counts with the percentages that the design can estimate, and its figure."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from markupsafe import Markup

from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE, unmarked
from studyreport.document.blocks import Cell
from studyreport.document.charts import Bar, Bars
from studyreport.document.naming import tag
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.inputs import Crosstab, Totalled
from studyreport.methods.probability import Joint
from studyreport.study.model import Variable
from studyreport.working.numbers import PROPORTION, Number

_MOST_BARS = 30
_MOST_SHADES = 8


def write_grid(
    writer: Writer,
    caption: Words,
    variables: tuple[Variable, Variable],
    entry: Callable[[int | None, int | None], Cell],
    *,
    totals: tuple[bool, bool] = (True, True),
    note: Words = "",
) -> None:
    """A two-way table. `entry` takes a row and a column, with None for a total."""
    down, across = variables
    has_total_column, has_total_row = totals
    total = [None] if has_total_column else []
    columns = [*range(len(across.levels)), *total]
    head = [
        [cell(""), cell(across.name, span=len(across.levels)), *(cell("") for _ in total)],
        [cell(down.name), *map(cell, across.levels), *(writer.label("total") for _ in total)],
    ]
    body = [[cell(level), *(entry(row, column) for column in columns)] for row, level in enumerate(down.levels)]
    foot = [[writer.label("total"), *(entry(None, column) for column in columns)]] if has_total_row else []
    writer.table(caption, head, body, "l" + "r" * len(columns), foot=foot, note=note)


def count_at(table: Totalled, row: int | None, column: int | None) -> int:
    if row is None:
        return table.total if column is None else table.column_totals[column]
    return table.row_totals[row] if column is None else table.counts[row][column]


def share_cell(count: int, base: int) -> Cell:
    """Where there is no percentage, a blank keeps the count in line with those above it."""
    share = Markup("({})").format(amounts.percent(Fraction(count, base))) if base else "\u00a0"
    return cell(amounts.count(count), share)


def write_counts(writer: Writer, table: Crosstab, caption: Words = "data.counts") -> None:
    by_outcome = table.design.by_outcome

    def entry(row: int | None, column: int | None) -> Cell:
        # A total that pools groups of chosen sizes estimates nothing, so it gets no percentage.
        if column is None:
            return cell(amounts.count(count_at(table, row, None)))
        base = count_at(table, None, column) if by_outcome else count_at(table, row, None)
        return share_cell(count_at(table, row, column), 0 if row is None else base)

    write_grid(writer, caption, (table.exposure, table.outcome), entry, note="data.percentages")


def write_bare_counts(writer: Writer, table: Totalled, sides: tuple[Variable, Variable], caption: Words = "") -> None:
    """Counts and totals only."""
    write_grid(writer, caption, sides, lambda row, column: cell(amounts.count(count_at(table, row, column))))


def write_bars(writer: Writer, table: Crosstab) -> None:
    """Each group that the design sampled, by the variable that was left free."""
    by_outcome = table.design.by_outcome
    groups, free = (table.outcome, table.exposure) if by_outcome else (table.exposure, table.outcome)
    rows = tuple(zip(*table.counts, strict=True)) if by_outcome else table.counts
    binary = len(free.levels) == 2
    bars = [(tag(groups, label), counts) for label, counts in zip(groups.levels, rows, strict=True)]
    axis = Message("data.bars_axis", binary=binary, of_risks=binary and not by_outcome)
    write_shares(writer, bars, free, Message("data.bars", binary=binary), axis)


def write_shares(
    writer: Writer, rows: Sequence[tuple[str, Sequence[Number]]], free: Variable, caption: Words, axis: Words
) -> None:
    """A bar for each row that has subjects: the share of the first level, or of every level if there are more."""
    rows = [(label, counts) for label, counts in rows if any(counts)]
    if len(rows) > _MOST_BARS or len(free.levels) > _MOST_SHADES:
        return
    legend = free.levels if len(free.levels) > 2 else ()
    shares = [[Fraction(count) / Fraction(sum(counts)) for count in counts[: len(legend) or 1]] for _, counts in rows]
    rivals = [share[0] for share in shares] if len(rows) == 2 and not legend else []
    bars = tuple(
        Bar(label, tuple(map(float, parts)), tuple(unmarked(amounts.percent(part, *rivals)) for part in parts))
        for (label, _), parts in zip(rows, shares, strict=True)
    )
    spoken = (
        f"{bar.label}: " + ", ".join(f"{level} {text}" for level, text in zip(free.levels, bar.texts, strict=False))
        for bar in bars
    )
    description = writer.prose.plain("data.bars_description", bars="; ".join(spoken))
    writer.figure(Bars(bars, writer.prose.plain(axis), legend), caption, description)


def _proportion(value: Number | None) -> Cell:
    return cell(NO_VALUE if value is None else amounts.number(value, PROPORTION))


def write_joint(writer: Writer, table: Joint) -> None:
    shares = table.shares

    def joint(row: int | None, column: int | None) -> Cell:
        if row is None:
            return _proportion(1 if column is None else shares["outcome"][column])
        return _proportion(shares["exposure"][row] if column is None else table.cells[row][column])

    write_grid(writer, "data.joint", (table.rows, table.columns), joint)


def write_conditional(writer: Writer, table: Joint) -> None:
    shares = table.shares

    def given_row(row: int | None, column: int | None) -> Cell:
        values = shares["outcome_given_exposure"][row or 0]
        if column is None:
            return _proportion(None if values[0] is None else 1)
        return _proportion(values[column])

    def given_column(row: int | None, column: int | None) -> Cell:
        values = [line[column or 0] for line in shares["exposure_given_outcome"]]
        if row is None:
            return _proportion(None if values[0] is None else 1)
        return _proportion(values[row])

    write_grid(writer, "data.given_exposure", (table.rows, table.columns), given_row, totals=(True, False))
    write_grid(writer, "data.given_outcome", (table.rows, table.columns), given_column, totals=(False, True))


def comparison_words(table: Crosstab) -> Message:
    rows, columns = table.shape
    label = table.outcome.levels[table.outcome.focus]
    return Message("data.comparison", rows=rows, columns=columns, label=label, has_event=columns < 3, many=rows > 2)
