"""One table of all the outcomes or all the exposures, with its footnotes."""

from collections.abc import Sequence

from markupsafe import Markup

from studyreport.designs.common.estimates import estimate_markup
from studyreport.designs.common.group_counts import count_cells, count_headings
from studyreport.designs.common.stratification import by_stratum
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer, cell
from studyreport.labels import answers_of
from studyreport.language.wording import Message
from studyreport.planner.statement import Statement
from studyreport.report.paper.lines import (
    Analysis,
    Column,
    Line,
    any_adjusted,
    columns_of,
    has_primary,
    lines_of,
    methods_in,
    tests_in,
)

_MARKS = ("†", "‡", "§", "¶")


def _adjustment_of(found: Statement) -> Message | None:
    if found.adjustment is None:
        return None
    names = list(map(quoted, found.adjustment.names))
    if found.adjustment.modelled:
        return Message("paper.covariates", names=names)
    return Message("paper.strata", third=names[0])


def shared_adjustment(tables: Sequence[Analysis]) -> Message | None:
    """What all the tables are adjusted for, if that can be said once."""
    held = [each.statement.adjustment for each in tables]
    if mutual := _for_one_another(tables):
        return mutual
    is_shared = len({found and (found.names, bool(found.modelled)) for found in held}) == 1
    return _adjustment_of(tables[0].statement) if is_shared else None


def _for_one_another(tables: Sequence[Analysis]) -> Message | None:
    models = [found for each in tables if (found := each.statement.adjustment) and found.is_mutual]
    exposures = [each.data.sides[0].name for each in tables]
    if len(models) < len(tables) or len(set(exposures)) == 1:
        return None
    if len({frozenset([name, *model.names]) for name, model in zip(exposures, models, strict=True)}) > 1:
        return None
    return Message("paper.one_another", names=[quoted(name) for name in models[0].names if name not in exposures])


def _is_across(tables: Sequence[Analysis]) -> bool:
    """Whether the two groups are columns, and each outcome or yes/no exposure takes one row."""
    has_two = all(len(each.statement.groups) == 2 for each in tables)
    has_one_count = len(count_headings(tables[0])) == 1
    are_answers = all(answers_of(each.data.sides[0].levels) == [True, False] for each in tables)
    return has_two and has_one_count and (has_primary(tables) or are_answers) and not any_adjusted(tables)


def _test_facts(found: Statement) -> dict[str, object]:
    return {
        "method": found.tested_by,
        "test": found.evidence,
        "margin": found.boundary and found.boundary.amount,
        "modelled": bool(found.adjustment and found.tested_by in found.adjustment.modelled),
    }


class _Table:
    def __init__(self, writer: Writer, tables: Sequence[Analysis]) -> None:
        self.writer = writer
        self.tables = tables
        self.first = tables[0]
        self.columns = columns_of(tables)
        self.is_across = _is_across(tables)
        self.adjustment = shared_adjustment(tables)
        commonest = next(iter(tests_in(tables)), None)
        self.usual = next(each.statement for each in tables if each.statement.tested_by == commonest)
        """The first statement that rests on the commonest test."""
        self.footnotes: dict[str, str] = {}

    def mark(self, analysis: Analysis, *messages: Message) -> str:
        """Footnotes that say the same share a mark."""
        if not messages:
            return ""
        text = Markup(" ").join(map(self.writer.prose.about(analysis.table).markup, messages))
        rounds, place = divmod(len(self.footnotes), len(_MARKS))
        return self.footnotes.setdefault(text, _MARKS[place] * (rounds + 1))

    def title(self, analysis: Analysis) -> str:
        table = analysis.table
        found = analysis.statement
        notes = []
        if found.adjustment and not found.adjustment.is_made:
            notes.append(Message("adjusted.failed"))
        elif found.adjustment and self.adjustment is None:
            notes.append(Message("paper.adjusted_note", adjustment=_adjustment_of(found)))
        assert table.accounting and self.first.table.accounting
        if table.accounting.conditions != self.first.table.accounting.conditions:
            notes.append(Message("paper.among", conditions=table.accounting.conditions))
        if found.adjustment and analysis.strata:
            notes += by_stratum(analysis)
        name = table.title if len(self.tables) > 1 else table.data.sides[self.is_across].name
        return name + self.mark(analysis, *notes)

    def estimate(self, analysis: Analysis, line: Line, column: Column) -> Cell:
        if column.is_adjusted and not analysis.statement.adjustment:
            return cell(NO_VALUE)
        if line.contrast is None:
            return self.writer.words("paper.reference")
        if (found := column.of(line.contrast)) is None:
            return self.writer.label("not_estimable")
        return cell(estimate_markup(self.writer.prose, *found))

    def estimates(self, analysis: Analysis, line: Line) -> list[Cell]:
        return [self.estimate(analysis, line, column) for column in self.columns]

    def p(self, analysis: Analysis) -> Cell:
        found = analysis.statement
        if found.evidence is None or self.usual.evidence is None:
            return cell(NO_VALUE)
        is_same_test = found.tested_by == self.usual.tested_by
        is_same_side = found.evidence.alternative == self.usual.evidence.alternative
        notes = [] if is_same_test and is_same_side else [Message("paper.other_test", **_test_facts(found))]
        return cell(amounts.p_number(found.p or 1, analysis.table.test_level) + self.mark(analysis, *notes))

    def rows(self, analysis: Analysis) -> list[list[Cell]]:
        return [self.row_across(analysis)] if self.is_across else self.rows_down(analysis)

    def row_across(self, analysis: Analysis) -> list[Cell]:
        lines = lines_of(analysis)
        counts = [each for line in lines for each in count_cells(self.writer.prose, analysis, line.group)]
        return [cell(self.title(analysis)), *counts, *self.estimates(analysis, lines[0]), self.p(analysis)]

    def rows_down(self, analysis: Analysis) -> list[list[Cell]]:
        """The reference stands first, unless the levels have an order."""
        lines = lines_of(analysis)
        if not (analysis.data.sides[0].ordered and len(lines) > 2):
            lines.sort(key=lambda line: line.contrast is not None)
        title = self.writer.label("strong", text=self.title(analysis))
        rows = []
        for line in lines:
            label = cell(line.group.label)._replace(is_inner=True)
            rows.append(
                [
                    label,
                    *count_cells(self.writer.prose, analysis, line.group),
                    *self.estimates(analysis, line),
                    cell(""),
                ]
            )
        blanks = [cell("")] * (len(rows[0]) - 2)
        return [[title, *blanks, self.p(analysis)], *rows]

    def head(self) -> list[list[Cell]]:
        results = [*map(self.heading, self.columns), self.writer.label("p")]
        if self.is_across:
            return self.head_across(results)
        is_of_outcomes = len(self.tables) > 1 and has_primary(self.tables)
        stub = "paper.outcome" if is_of_outcomes else "labels.attack_exposure"
        return [[*map(self.writer.words, (stub, *count_headings(self.first))), *results]]

    def heading(self, column: Column) -> Cell:
        name = column.estimand.name.format(**self.first.table.design.terms)
        return self.writer.words("paper.column", column=column, name=name, several=any_adjusted(self.tables))

    def head_across(self, results: list[Cell]) -> list[list[Cell]]:
        writer = self.writer
        exposure = self.first.data.sides[0]
        if has_primary(self.tables):
            over = writer.words("paper.events_by", name=exposure.name)
            under = [writer.words("paper.outcome"), *map(cell, exposure.levels)]
        else:
            over = writer.words("paper.events")
            under = [writer.label(f"attack_{key}") for key in ("exposure", "exposed", "unexposed")]
        return [[cell(""), over._replace(span=2), *(cell("") for _ in results)], [*under, *results]]

    def note(self) -> Message:
        test = Message("paper.usual_test", others=len(tests_in(self.tables)) > 1, **_test_facts(self.usual))
        return Message(
            "paper.note",
            adjustment=self.adjustment if any(column.is_adjusted for column in self.columns) else None,
            test=test if self.usual.tested_by else None,
            points=any(column.estimand.unit for column in self.columns),
            is_mutual=any(each.finding("mutual_adjustment") for each in self.tables),
            is_overall=any(each.contrasts for each in self.tables),
            footnotes=[Markup("{} {}").format(mark, text) for text, mark in self.footnotes.items()],
        )


def write_results_table(writer: Writer, tables: Sequence[Analysis]) -> None:
    with writer.about(tables[0].table):
        table = _Table(writer, tables)
        body = [row for each in tables for row in table.rows(each)]
        writer.cite(*tests_in(tables), *(method for column in table.columns for method in methods_in(tables, column)))
        exposures = {each.data.sides[0].name for each in tables}
        outcomes = {each.data.sides[1].name for each in tables}
        caption = Message("paper.caption", outcomes=len(outcomes) > 1, exposures=len(exposures) > 1)
        writer.table(caption, table.head(), body, "l" + "r" * (len(body[0]) - 1), note=table.note())
