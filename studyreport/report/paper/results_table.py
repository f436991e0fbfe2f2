"""One table of all the outcomes or all the exposures, with its footnotes."""

from collections.abc import Sequence
from fractions import Fraction

from markupsafe import Markup

from studyreport.designs.additions.adjustment import has_fit
from studyreport.designs.additions.margin import margin_facts
from studyreport.designs.common.estimates import estimate_markup
from studyreport.designs.common.levels import out_of
from studyreport.designs.common.stratification import by_stratum
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer, cell
from studyreport.labels import answers_of
from studyreport.language.wording import Message
from studyreport.methods.regression import WALD
from studyreport.report.paper.lines import (
    Analysis,
    Column,
    Line,
    columns_of,
    has_primary,
    is_adjusted,
    lines_of,
    method_in,
    methods_in,
    test_of,
    tests_in,
)

_MARKS = ("†", "‡", "§", "¶")


def adjustment_of(analysis: Analysis) -> Message | None:
    table = analysis.table
    if table.covariates:
        return Message("paper.covariates", names=list(map(quoted, table.covariates.names)))
    return Message("paper.strata", third=analysis.data.phrases()["third"]) if is_adjusted(analysis) else None


def shared_adjustment(tables: Sequence[Analysis]) -> Message | None:
    """What all the tables are adjusted for, if that can be said once."""
    models = [analysis.table.covariates for analysis in tables if analysis.table.covariates]
    if len(models) == len(tables) and all(model.is_mutual for model in models):
        exposures = [model.terms[0].name for model in models]
        everyone = {frozenset(term.name for term in model.terms) for model in models}
        if len(everyone) == 1 and len(set(exposures)) > 1:
            others = [quoted(name) for name in models[0].names if name not in exposures]
            return Message("paper.one_another", names=others)
    found = list(map(adjustment_of, tables))
    return found[0] if len({repr(each and each.facts) for each in found}) == 1 else None


class _Table:
    def __init__(self, writer: Writer, tables: Sequence[Analysis]) -> None:
        self.writer, self.tables, self.columns = writer, tables, columns_of(tables)
        self.design, self.first = tables[0].table.design, tables[0]
        self.usual_test, self.adjustment = next(iter(tests_in(tables)), None), shared_adjustment(tables)
        self.footnotes: dict[str, str] = {}

    def mark(self, analysis: Analysis, *messages: Message) -> str:
        """Footnotes that say the same share a mark."""
        if not messages:
            return ""
        text = Markup(" ").join(map(self.writer.prose.about(analysis.table).markup, messages))
        rounds, place = divmod(len(self.footnotes), len(_MARKS))
        return self.footnotes.setdefault(text, _MARKS[place] * (rounds + 1))

    def title(self, analysis: Analysis) -> str:
        table, notes = analysis.table, []
        name = table.title if len(self.tables) > 1 else table.data.sides[self.is_across].name
        if table.covariates and not has_fit(table):
            notes.append(Message("adjusted.failed"))
        elif self.adjustment is None and (own := adjustment_of(analysis)):
            notes.append(Message("paper.adjusted_note", adjustment=own))
        if (
            table.accounting
            and self.first.table.accounting
            and table.accounting.conditions != self.first.table.accounting.conditions
        ):
            notes.append(Message("paper.among", conditions=table.accounting.conditions))
        notes += by_stratum(analysis) if analysis.strata and is_adjusted(analysis) else []
        return name + self.mark(analysis, *notes)

    @property
    def is_across(self) -> bool:
        """Whether the two groups are columns, and each outcome or yes/no exposure takes one row."""
        has_two = all(len(lines_of(analysis)) == 2 for analysis in self.tables)
        is_plain = self.design.frequency != "rate" and not self.design.by_outcome
        has_shared_groups = has_primary(self.tables) or all(
            answers_of(t.data.sides[0].levels) == [True, False] for t in self.tables
        )
        return has_two and is_plain and has_shared_groups and not any(map(is_adjusted, self.tables))

    def counts(self, analysis: Analysis, line: Line) -> list[Cell]:
        if self.design.by_outcome:
            lines = lines_of(analysis)
            wholes = sum(each.events for each in lines), int(sum(each.rest for each in lines))
            return [
                _share(amounts.count(n), n, whole)
                for n, whole in zip((line.events, int(line.rest)), wholes, strict=True)
            ]
        text = out_of(analysis.table, line.events, line.rest)
        if self.design.frequency != "rate":
            return [_share(text, line.events, line.events + int(line.rest))]
        base = self.first.data.phrases()["base"]
        assert isinstance(base, int)
        return [cell(text), cell(amounts.number(base * line.events / line.rest, "slip"))]

    def estimate(self, analysis: Analysis, line: Line, column: Column) -> Cell:
        if column.is_adjusted and not is_adjusted(analysis):
            return cell(NO_VALUE)
        if line.part is None:
            return self.writer.words("paper.reference")
        if (method := method_in(line.part, column)) is None:
            return self.writer.label("not_estimable")
        return cell(estimate_markup(self.writer.prose, method, line.part.estimate(method.id)))

    def p(self, analysis: Analysis) -> Cell:
        if (method := test_of(analysis)) is None:
            return cell(NO_VALUE)
        test, table = analysis.test(method.id), analysis.table
        usual = next(each.test(method.id) for each in self.tables if test_of(each) == method)
        is_usual = method == self.usual_test and test.alternative == usual.alternative
        notes = [] if is_usual else [Message("paper.other_test", **_test_facts(analysis))]
        return cell(amounts.p_number(test.p or 1, table.test_level) + self.mark(analysis, *notes))

    def row_across(self, analysis: Analysis) -> list[list[Cell]]:
        lines, title = lines_of(analysis), cell(self.title(analysis))
        counts = [each for line in lines for each in self.counts(analysis, line)]
        return [[title, *counts, *(self.estimate(analysis, lines[0], c) for c in self.columns), self.p(analysis)]]

    def rows_down(self, analysis: Analysis) -> list[list[Cell]]:
        """The reference stands first, unless the levels have an order."""
        exposure, rows = analysis.data.sides[0], []
        title = self.writer.label("strong", text=self.title(analysis))
        for line in sorted(
            lines_of(analysis), key=lambda line: line.part is not None and not (exposure.ordered and analysis.contrasts)
        ):
            label = cell(line.label)._replace(is_inner=True)
            estimates = (self.estimate(analysis, line, column) for column in self.columns)
            rows.append([label, *self.counts(analysis, line), *estimates, cell("")])
        return [[title, *[cell("")] * (len(rows[0]) - 2), self.p(analysis)], *rows]

    def head(self) -> list[list[Cell]]:
        writer, exposure = self.writer, self.first.data.sides[0]
        several = any(map(is_adjusted, self.tables))
        last = [writer.words("paper.column", column=c, name=_name(c, self), several=several) for c in self.columns]
        last.append(writer.label("p"))
        if self.is_across:
            stub, groups = (
                writer.words("paper.outcome"),
                [cell(level) for level in exposure.levels],
            )
            over = writer.words("paper.events_by", name=exposure.name)
            if not has_primary(self.tables):
                stub, *groups = (writer.label(f"attack_{key}") for key in ("exposure", "exposed", "unexposed"))
                over = writer.words("paper.events")
            return [[cell(""), over._replace(span=2), *(cell("") for _ in last)], [stub, *groups, *last]]
        kind = "odds" if self.design.by_outcome else self.design.frequency
        keys = {"odds": ("cases", "controls"), "rate": ("time", "rate_heading")}.get(kind, ("events",))
        is_of_outcomes = len(self.tables) > 1 and has_primary(self.tables)
        stub = writer.words("paper.outcome" if is_of_outcomes else "labels.attack_exposure")
        return [[stub, *(writer.words(f"paper.{key}") for key in keys), *last]]

    def note(self) -> Message:
        usual = next((analysis for analysis in self.tables if test_of(analysis) == self.usual_test), self.first)
        facts = {
            "adjustment": self.adjustment if any(column.is_adjusted for column in self.columns) else None,
            "test": Message("paper.usual_test", **_test_facts(usual), others=len(tests_in(self.tables)) > 1)
            if self.usual_test
            else None,
            "points": any(column.estimand.unit for column in self.columns),
            "is_mutual": any(analysis.finding("mutual_adjustment") for analysis in self.tables),
            "is_overall": any(analysis.contrasts for analysis in self.tables),
            "footnotes": [Markup("{} {}").format(mark, text) for text, mark in self.footnotes.items()],
        }
        return Message("paper.note", **facts)


def _name(column: Column, table: _Table) -> str:
    return column.estimand.name.format(risk="prevalence" if table.design.frequency == "prevalence" else "risk")


def _test_facts(analysis: Analysis) -> dict[str, object]:
    method = test_of(analysis)
    assert method
    margin = margin_facts(analysis.table)["margin"] if analysis.table.margin else None
    return {"method": method, "test": analysis.test(method.id), "margin": margin, "modelled": method == WALD}


def _share(text: str, part: int, whole: int) -> Cell:
    return cell(Markup("{} ({})").format(text, amounts.percent(Fraction(part, whole))) if whole else text)


def write_results_table(writer: Writer, tables: Sequence[Analysis]) -> None:
    with writer.about(tables[0].table):
        table = _Table(writer, tables)
        body = [row for each in tables for row in (table.row_across if table.is_across else table.rows_down)(each)]
        writer.cite(*tests_in(tables), *(method for column in table.columns for method in methods_in(tables, column)))
        outcomes, exposures = ({each.data.sides[side].name for each in tables} for side in (1, 0))
        caption = Message("paper.caption", outcomes=len(outcomes) > 1, exposures=len(exposures) > 1)
        writer.table(caption, table.head(), body, "l" + "r" * (len(body[0]) - 1), note=table.note())
