"""Table 1: the characteristics of each group."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.naming import as_answers, quoted
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.baseline import baseline_test
from studyreport.methods.describing import Figures, summary_of
from studyreport.methods.method import Method
from studyreport.report.paper.saying import MARKS
from studyreport.study.manuscript import TableOne
from studyreport.study.model import Table
from studyreport.study.participants import Described, Description
from studyreport.study.whole import Study
from studyreport.working.numbers import Style, exact, to_places

_AS_RECORDED = Style(digits=7)
_SMD = Style(digits=0, decimals=2, trim=False)


def _tests(study: Study) -> list[Method]:
    table = study.described
    variables = table.description.variables if table.description and study.manuscript.table_one.p else ()
    found = (baseline_test(variable, table.design) for variable in variables)
    return list(dict.fromkeys(each[0] for each in found if each))


def description_methods(study: Study) -> list[Message]:
    if (description := study.described.description) is None:
        return []
    kinds = dict.fromkeys(variable.summary for variable in description.variables)
    ways = [Message("characteristics.way", kind=kind) for kind in ("mean", "median", "category") if kind in kinds]
    tests = [Message("paper.test", method=method, exceptions=()) for method in _tests(study)]
    facts = {"several": len(description.groups) > 2, "smd": study.manuscript.table_one.smd}
    return [Message("characteristics.methods", ways=ways, tests=tests, **facts)]


def _places(variable: Described, figures: Sequence[Figures]) -> int:
    """Enough for two digits of the spread; for quartiles, no more than they have."""
    spread = min((each.sd for each in figures if each.sd), default=1)
    places = 0 if spread >= 100 else max(1, 1 - math.floor(math.log10(spread)))
    if variable.summary == "mean":
        return places
    values = [exact(float(f"{value:.12g}")) for each in figures for value in each[2:] if value is not None]
    return next((fewer for fewer in range(places) if all(round(value, fewer) == value for value in values)), places)


def _figure_cell(variable: Described, figures: Figures, places: int) -> Cell:
    def shown(value: float | None) -> str:
        if value is None:
            return NO_VALUE
        return amounts.shown(to_places(exact(value), places) + 0) if abs(value) < 1e15 else amounts.number(value)

    if figures.mean is None:
        return cell(NO_VALUE)
    if variable.summary == "mean":
        return cell(Markup("{} ({})").format(shown(figures.mean), shown(figures.sd)))
    return cell(Markup("{} ({})").format(shown(figures.median), amounts.between(shown(figures.q1), shown(figures.q3))))


def _smd(value: float | None) -> str:
    if value is None:
        return NO_VALUE
    return amounts.number(value, _SMD) if value else "0.00"


def _share_cell(part: int, share: Fraction | None) -> Cell:
    return cell(NO_VALUE if share is None else Markup("{} ({})").format(amounts.count(part), amounts.percent(share)))


def _range_cell(values: Sequence[tuple[float, int]]) -> Cell:
    if not values:
        return cell(NO_VALUE)
    return cell(amounts.between(*(amounts.number(values[end][0], _AS_RECORDED) for end in (0, -1))))


class _TableOne:
    def __init__(self, writer: Writer, description: Description, table: Table[Any], wanted: TableOne) -> None:
        self.writer = writer
        self.description = description
        self.table = table
        self.wanted = wanted
        self.sizes = [*description.sizes, sum(description.sizes)] if wanted.total else list(description.sizes)
        self.tests: list[Method] = []
        self.blanks = [cell("") for is_wanted in (wanted.smd, wanted.p) if is_wanted]

    def _comparison(self, variable: Described) -> list[Cell]:
        cells = [cell(_smd(summary_of(variable).smd))] if self.wanted.smd else []
        if not self.wanted.p:
            return cells
        if (found := baseline_test(variable, self.table.design)) is None:
            return [*cells, cell(NO_VALUE)]
        method, p = found
        if method not in self.tests:
            self.tests.append(method)
        return [*cells, cell(amounts.p_number(p, self.table.alpha) + MARKS[self.tests.index(method)])]

    def _under(self, stub: Cell, cells: Iterable[Cell]) -> list[Cell]:
        return [stub._replace(is_inner=True), *cells, *self.blanks]

    def rows(self, variable: Described) -> list[list[Cell]]:
        writer = self.writer
        shown = variable.with_total if self.wanted.total else variable
        figures, counts, shares, _ = summary_of(shown)
        title = writer.words("characteristics.title", name=variable.name, unit=variable.unit, kind=variable.summary)
        places = _places(variable, figures)
        values = [_figure_cell(variable, each, places) for each in figures] or [cell("") for _ in self.sizes]
        rows = [[title, *values, *self._comparison(variable)]]
        if figures and self.wanted.range:
            rows.append(self._under(writer.words("characteristics.range"), map(_range_cell, shown.values)))
        for label, line, own in zip(as_answers(variable.levels), counts, shares, strict=True):
            rows.append(self._under(cell(label), map(_share_cell, line, own)))
        if any(variable.missing):
            rows.append(
                self._under(writer.label("attack_missing"), (cell(amounts.count(size)) for size in shown.missing))
            )
        return rows

    def head(self, is_of_cases: bool) -> list[list[Cell]]:
        writer = self.writer
        groups = self.description.groups
        labels = list(map(writer.prose.plain, ("flow.cases", "flow.controls")) if is_of_cases else as_answers(groups))
        sizes = zip([*labels, writer.prose.plain("labels.total")], self.sizes, strict=False)
        names = [writer.words("characteristics.characteristic")]
        names += [writer.words("characteristics.group", label=label, size=size) for label, size in sizes]
        names += [writer.words("characteristics.smd")] if self.wanted.smd else []
        names += [writer.label("p")] if self.wanted.p else []
        if is_of_cases:
            return [names]
        after = (cell("") for _ in names[1 + len(groups) :])
        return [[cell(""), cell(self.description.by, span=len(groups)), *after], names]


def _largest_gap(variables: Sequence[Described]) -> dict[str, object]:
    gaps = [(smd, variable.name) for variable in variables if (smd := summary_of(variable).smd) is not None]
    smd, name = max(gaps, key=lambda gap: gap[0], default=(None, ""))
    return {"largest": _smd(smd), "name": quoted(name), "has_gap": len(gaps) > 1}


def write_description(writer: Writer, description: Description, table: Table[Any], wanted: TableOne) -> None:
    variables = description.variables
    groups = len(description.groups)
    size = sum(description.sizes)
    is_of_cases = table.design.by_outcome and groups == 2
    facts = {
        "by": quoted(description.by),
        "cases": is_of_cases,
        "several": groups > 2,
        "size": size,
        "is_all": bool(table.accounting and table.accounting.analysed == size),
    }
    gap = _largest_gap(variables if wanted.smd else ())
    writer.say(Message("characteristics.text", number=writer.next_table, **facts, **gap))
    made = _TableOne(writer, description, table, wanted)
    body = [row for variable in variables for row in made.rows(variable)]
    kinds = {variable.summary for variable in variables}
    note = Message(
        "characteristics.note",
        is_weighted=any(variable.weights for variable in variables),
        means="mean" in kinds,
        medians="median" in kinds,
        any_missing=any(any(variable.missing) for variable in variables),
        smd=wanted.smd,
        tests=[
            Message("characteristics.test", mark=mark, method=each)
            for mark, each in zip(MARKS, made.tests, strict=False)
        ],
        **facts,
    )
    writer.cite(*made.tests, *(["yang2012"] if wanted.smd else []))
    with writer.naming("table.characteristics"):
        caption = Message("characteristics.caption", **facts)
        writer.table(caption, made.head(is_of_cases), body, "l".ljust(len(body[0]), "r"), note=note)
