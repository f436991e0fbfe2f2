"""One table of all the outcomes or all the exposures, with its footnotes."""

from collections.abc import Sequence

from markupsafe import Markup

from studyreport.designs.common.estimates import estimate_markup
from studyreport.designs.common.group_counts import count_cells, count_headings
from studyreport.designs.common.stratification import by_stratum
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.naming import as_answers, quoted
from studyreport.document.writer import Writer, cell
from studyreport.labels import answers_of
from studyreport.language.wording import Message
from studyreport.planner.statement import Statement, Tested
from studyreport.report.paper.lines import (
    Analysis,
    Column,
    Line,
    any_adjusted,
    columns_of,
    has_primary,
    in_one_model,
    lines_of,
    methods_in,
    p_columns,
    test_of,
    tests_in,
)
from studyreport.report.paper.saying import MARKS

_KINDS = {None: "", False: "crude", True: "adjusted"}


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
    modelled = in_one_model(tables)
    if not modelled or (found := modelled[0].statement.adjustment) is None:
        return None
    exposures = [each.data.sides[0].name for each in modelled]
    if len(modelled) == len(tables) > 1:
        return Message("paper.one_another", names=[quoted(name) for name in found.names if name not in exposures])
    names = dict.fromkeys([*exposures, *found.names])
    return Message("paper.in_the_model", names=list(map(quoted, names)))


def _is_across(tables: Sequence[Analysis]) -> bool:
    """Whether the two groups are columns, and each outcome or yes/no exposure takes one row."""
    has_two = all(len(each.statement.groups) == 2 for each in tables)
    has_one_count = len(count_headings(tables[0])) == 1
    are_answers = all(answers_of(each.data.sides[0].levels) == [True, False] for each in tables)
    return has_two and has_one_count and (has_primary(tables) or are_answers) and not any_adjusted(tables)


def _test_facts(analysis: Analysis, tested: Tested, kind: bool | None = None) -> dict[str, object]:
    found = analysis.statement
    return {
        "method": tested.method,
        "test": tested.result,
        "margin": found.boundary and found.boundary.amount,
        "kind": _KINDS[kind],
        "modelled": bool(not kind and found.adjustment and tested.method in found.adjustment.modelled),
    }


def _usual_test(tables: Sequence[Analysis], is_adjusted: bool | None) -> tuple[Analysis, Tested] | None:
    """The first use of a column's commonest test."""
    commonest = next(iter(tests_in(tables, is_adjusted)), None)
    uses = ((each, test_of(each, is_adjusted)) for each in tables)
    return next(((each, tested) for each, tested in uses if tested and tested.method == commonest), None)


class _Table:
    def __init__(self, writer: Writer, tables: Sequence[Analysis]) -> None:
        self.writer = writer
        self.tables = tables
        self.first = tables[0]
        self.columns = columns_of(tables)
        self.is_across = _is_across(tables)
        self.adjustment = shared_adjustment(tables)
        self.usual = {kind: _usual_test(tables, kind) for kind in p_columns(tables)}
        self.footnotes: dict[str, str] = {}

    def mark(self, analysis: Analysis, *messages: Message) -> str:
        """Footnotes that say the same share a mark."""
        if not messages:
            return ""
        text = Markup(" ").join(map(self.writer.prose.about(analysis.table).markup, messages))
        rounds, place = divmod(len(self.footnotes), len(MARKS))
        return self.footnotes.setdefault(text, MARKS[place] * (rounds + 1))

    def title(self, analysis: Analysis, step: str = "") -> str:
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
        if "adjusted_trend" in analysis.results and (trend := analysis.test("adjusted_trend")).p is not None:
            notes.append(Message("paper.trend_note", p=trend.p))
        if found.adjustment and analysis.strata:
            notes += by_stratum(analysis)
        name = table.title if len(self.tables) > 1 else table.data.sides[self.is_across].name
        return ", ".join(filter(None, [name, step])) + self.mark(analysis, *notes)

    def estimate(self, analysis: Analysis, line: Line, column: Column) -> Cell:
        if column.is_adjusted and not analysis.statement.adjustment:
            return cell(NO_VALUE)
        if line.contrast is None:
            return self.writer.words("paper.reference")
        if (found := column.of(line.contrast)) is None:
            return self.writer.label("not_estimable")
        return cell(estimate_markup(self.writer.prose, *found))

    def results(self, estimates: list[Cell], ps: list[Cell]) -> list[Cell]:
        """Each p-value follows the estimate that it goes with."""
        if len(ps) == 1:
            return [*estimates, *ps]
        crude, adjusted, *others = estimates
        return [crude, ps[0], adjusted, ps[1], *others]

    def estimates(self, analysis: Analysis, line: Line) -> list[Cell]:
        return [self.estimate(analysis, line, column) for column in self.columns]

    def p(self, analysis: Analysis, is_adjusted: bool | None) -> Cell:
        tested = test_of(analysis, is_adjusted)
        if tested is None or (usual := self.usual[is_adjusted]) is None:
            return cell(NO_VALUE)
        is_same = (tested.method, tested.result.alternative) == (usual[1].method, usual[1].result.alternative)
        notes = [] if is_same else [Message("paper.other_test", **_test_facts(analysis, tested))]
        return cell(amounts.p_number(tested.result.p or 1, analysis.table.test_level) + self.mark(analysis, *notes))

    def ps(self, analysis: Analysis) -> list[Cell]:
        return [self.p(analysis, kind) for kind in self.usual]

    def rows(self, analysis: Analysis) -> list[list[Cell]]:
        portrayal = analysis.statement.portrayal
        if portrayal and portrayal.step:
            step = self.writer.prose.about(analysis.table).plain(portrayal.step)
            return [self.row_across(analysis, self.writer.label("strong", text=self.title(analysis, step)))]
        return [self.row_across(analysis, cell(self.title(analysis)))] if self.is_across else self.rows_down(analysis)

    def row_across(self, analysis: Analysis, title: Cell) -> list[Cell]:
        lines = lines_of(analysis)
        counts = [each for line in lines for each in count_cells(self.writer.prose, analysis, line.group)]
        return [title, *counts, *self.results(self.estimates(analysis, lines[0]), self.ps(analysis))]

    def rows_down(self, analysis: Analysis) -> list[list[Cell]]:
        """The reference stands first, unless the levels have an order."""
        exposure = analysis.data.sides[0]
        lines = lines_of(analysis)
        if not (exposure.ordered and len(lines) > 2):
            lines.sort(key=lambda line: line.contrast is not None)
        labels = exposure.levels if has_primary(self.tables) else as_answers(exposure.levels)
        title = self.writer.label("strong", text=self.title(analysis))
        ps = self.ps(analysis)
        rows = []
        for line in lines:
            label = cell(labels[exposure.levels.index(line.group.label)])._replace(is_inner=True)
            counts = count_cells(self.writer.prose, analysis, line.group)
            rows.append([label, *counts, *self.results(self.estimates(analysis, line), [cell("") for _ in ps])])
        results = self.results([cell("") for _ in self.columns], ps)
        return [[title, *(cell("") for _ in rows[0][1 + len(results) :]), *results], *rows]

    def head(self) -> list[list[Cell]]:
        results = self.results(list(map(self.heading, self.columns)), [self.writer.label("p") for _ in self.usual])
        if self.is_across:
            return self.head_across(results)
        is_of_outcomes = len(self.tables) > 1 and has_primary(self.tables)
        stub = "paper.group" if self.first.table.design.is_trial else "labels.attack_exposure"
        stub = "paper.outcome" if is_of_outcomes else stub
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
        tests = [
            Message(
                "paper.usual_test",
                others=len(tests_in(self.tables, kind)) > 1,
                **_test_facts(*usual, kind),
            )
            for kind, usual in self.usual.items()
            if usual
        ]
        return Message(
            "paper.note",
            adjustment=self.adjustment if any(column.is_adjusted for column in self.columns) else None,
            test=Message("paper.tests_used", tests=tests) if tests else None,
            has_gaps=bool(self.adjustment) and not all(each.statement.adjustment for each in self.tables),
            points=any(column.estimand.unit for column in self.columns),
            is_mutual=any(each.finding("mutual_adjustment") for each in self.tables),
            is_overall=any(each.contrasts for each in self.tables),
            footnotes=[Markup("{} {}").format(mark, text) for text, mark in self.footnotes.items()],
        )


def write_results_table(writer: Writer, tables: Sequence[Analysis]) -> None:
    with writer.about(tables[0].table), writer.naming("table.results"):
        table = _Table(writer, tables)
        body = [row for each in tables for row in table.rows(each)]
        writer.cite(*(method for kind in table.usual for method in tests_in(tables, kind)))
        writer.cite(*(method for column in table.columns for method in methods_in(tables, column)))
        exposures = {each.data.sides[0].name for each in tables}
        outcomes = {each.data.sides[1].name for each in tables}
        caption = Message("paper.caption", outcomes=len(outcomes) > 1, exposures=len(exposures) > 1)
        writer.table(caption, table.head(), body, "l" + "r" * (len(body[0]) - 1), note=table.note())
