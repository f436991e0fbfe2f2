"""A joint distribution that is given, not sampled, so that nothing is tested or estimated."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.counts import write_conditional, write_grid, write_joint, write_shares
from studyreport.designs.common.levels import event_facts
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import DataShape, Keys, Reading, Teaching, key
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.calculations import write_working
from studyreport.document.naming import level_name, phrase, tag
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.probability import DISTRIBUTION, Joint, probabilities
from studyreport.methods.results import sign
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.study.contents import Contents, outcome_in_rows, settled, variable
from studyreport.study.design import Design, of_one_sample
from studyreport.study.grid import read_grid, written
from studyreport.study.model import Data, Table, Variable, picked
from studyreport.study.settings import Settings
from studyreport.study.values import read_probability
from studyreport.working.numbers import Style

_SYNONYMS = ("joint distribution", "probability distribution")
_ABOUT = "There are no subjects, only a table of probabilities."
_DESIGN = replace(
    of_one_sample("distribution", "probability distribution", _SYNONYMS, DISTRIBUTION.scope, _ABOUT), unit=""
)


class Distribution(Joint, Data):
    kind = "distribution"
    is_sampled = False

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.rows, self.columns

    @property
    def total(self) -> int:
        """The size of the smallest table of counts in these proportions."""
        return math.lcm(*(share.denominator for row in self.cells for share in row))

    @property
    def given(self) -> Sequence[Sequence[Fraction]]:
        return self.cells

    def numbers(self) -> dict[str, object]:
        return {"counts": []}

    def in_full(self) -> dict[str, object]:
        return {"cells": [str(share) for row in self.cells for share in row]}

    def described(self) -> dict[str, object]:
        return {"distributions": self.shares}


def _read(settings: Settings, design: Design) -> Contents | None:
    exposure = variable(settings, "exposure")
    outcome = variable(settings, "outcome")
    node = settings.require("probabilities", "Add the joint distribution, as in [[0.1, 0.3], [0.2, 0.4]]")
    if node is None or exposure is None or outcome is None:
        return None
    flipped = outcome_in_rows(settings, exposure, outcome)
    grid = read_grid(node, exposure, outcome, settings.faults, flipped, read_cell=read_probability)
    rows, columns = settled(settings, *((grid.first, grid.second) if grid else (exposure, outcome)))
    if grid is None or rows is None or columns is None:
        return None
    values = [Fraction(grid.values[cell] or 0) for row in grid.cells for cell in row]
    if abs(float(sum(values)) - 1) > 1e-9:
        mend = "A joint distribution adds up to 1 over the whole table. For thirds and the like, write 1/3."
        settings.faults.add(node, f"the probabilities add up to {written(sum(values))}, not 1", mend)
        return None
    places = picked(grid.cells, rows[1], columns[1])
    whole = sum(values)
    cells = tuple(tuple(Fraction(grid.values[place] or 0) / whole for place in row) for row in places)
    return Contents(Table(design, Distribution(rows[0], columns[0], cells)))


def _plan(table: Table[Distribution]) -> Plan[Distribution]:
    draft = Draft(table)
    draft.add("independence", "further", Message("plan.independence"))
    draft.withhold("not_a_sample", "pearson", "fisher")
    return draft.finish()


def _facts(analysis: TableAnalysis[Distribution]) -> dict[str, object]:
    """Of the cell that is furthest from independence."""
    table = analysis.data
    extras = analysis.results["independence"].extras
    gap = extras["widest_gap"]
    assert isinstance(gap, dict)
    row = gap["exposure"]
    column = gap["outcome"]
    words = {"group": phrase(table.rows, row), "happened": phrase(table.columns, column)}
    return {
        "independent": extras["independent"],
        "gap": gap,
        "way": sign(gap["joint"] - gap["product"]),
        "row": level_name(table.rows, row),
        "column": level_name(table.columns, column),
        "is_prose": all(words.values()),
        **words,
    }


def _write_sections(writer: Writer, analysis: TableAnalysis[Distribution]) -> None:
    table = analysis.data
    writer.say("distribution.design")
    write_joint(writer, table)
    rows = [(tag(table.rows, level), row) for level, row in zip(table.rows.levels, table.cells, strict=True)]
    level = table.columns.levels[0] if table.shape[1] == 2 else None
    caption = Message("distribution.bars", level=level, **event_facts(table.columns, 0))
    write_shares(writer, rows, table.columns, caption, "distribution.bars_axis")
    write_plan(writer, analysis, [])
    writer.heading(1, "headings.probabilities")
    if writer.worked:
        writer.say("distribution.notation")
    write_working(writer, probabilities(table))
    write_conditional(writer, table)
    writer.heading(1, "headings.independence")
    writer.say("methods.independence")
    write_working(writer, analysis.results["independence"].items)


def _write_given(writer: Writer, table: Distribution) -> None:
    def entry(row: int | None, column: int | None) -> Cell:
        return cell(amounts.number(table.cells[row or 0][column or 0], Style(digits=6)))

    write_grid(writer, "", table.sides, entry, totals=(False, False))


def _shares_like(shares: Sequence[Fraction], least: int, stream: Stream) -> list[Fraction]:
    """In `least` equal parts, or in tenths of those if many are small. Only what was 0 is 0."""
    parts = least
    while parts * min(filter(None, shares)) < 1:
        parts *= 10
    whole = math.lcm(*(share.denominator for share in shares))
    counts = stream.multinomial(parts - sum(map(bool, shares)), [int(share * whole) for share in shares])
    return [Fraction(count + bool(share), parts) for count, share in zip(counts, shares, strict=True)]


def _is_product(cells: Sequence[Sequence[Fraction]]) -> bool:
    columns = list(map(sum, zip(*cells, strict=True)))
    return all(share == sum(row) * column for row in cells for share, column in zip(row, columns, strict=True))


def _redrawn(table: Distribution, total: int, stream: Stream) -> Distribution:
    """Independent variables stay so, and so do dependent ones."""
    if _is_product(table.cells):
        margins = (
            [sum(line, Fraction(0)) for line in lines] for lines in (table.cells, zip(*table.cells, strict=True))
        )
        rows, columns = (_shares_like(margin, 20, stream) for margin in margins)
        return replace(table, cells=tuple(tuple(row * column for column in columns) for row in rows))
    shares = iter(_shares_like([share for row in table.cells for share in row], 100, stream))
    cells = tuple(tuple(next(shares) for _ in row) for row in table.cells)
    return _redrawn(table, total, stream) if _is_product(cells) else replace(table, cells=cells)


_GIVEN = "Distribution: the joint probabilities, in any form of a table. They add up to 1."
_RESULTS = {
    "independent": key("boolean", "Whether a distribution's two variables are independent."),
    "widest_gap": key("object", "The cell whose 'joint' probability is furthest from the 'product' of its margins."),
}
SHAPE = DataShape[Distribution](
    holds=Distribution,
    designs=(_DESIGN,),
    reading=Reading(("probabilities", "exposure", "rows"), _read, None),
    keys=Keys({"probabilities": key(["array", "object", "string"], _GIVEN)}, method_result=_RESULTS),
    plan=_plan,
    conclusion=lambda analysis: [Message("distribution.conclusion", **_facts(analysis))],
    answer=lambda analysis: [Message("distribution.answer", **_facts(analysis))],
    limits=lambda _: [Message("distribution.limits")],
    write_sections=_write_sections,
    teaching=Teaching(_write_given, lambda _: ("independence", "conclusion"), _redrawn, has_own_size=lambda _: False),
)
