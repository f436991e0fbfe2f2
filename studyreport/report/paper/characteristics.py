"""Table 1: the characteristics of each group."""

import math
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from studyreport.designs.common.group_counts import with_share
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.naming import as_answers, quoted
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.describing import Figures, summary_of
from studyreport.study.model import Table
from studyreport.study.participants import Described, Description
from studyreport.working.numbers import Style, exact, to_places

_SMD = Style(digits=0, decimals=2, trim=False)


def description_methods(table: Table[Any]) -> list[Message]:
    if table.description is None:
        return []
    kinds = dict.fromkeys(variable.summary for variable in table.description.variables)
    ways = [Message("characteristics.way", kind=kind) for kind in ("mean", "median", "category") if kind in kinds]
    return [Message("characteristics.methods", ways=ways, several=len(table.description.groups) > 2)]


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


def _share_cell(part: int, whole: int) -> Cell:
    return with_share(amounts.count(part), part, whole) if whole else cell(NO_VALUE)


def _rows_of(writer: Writer, variable: Described, sizes: Sequence[int]) -> list[list[Cell]]:
    figures, counts, smd = summary_of(variable)
    title = writer.words("characteristics.title", name=variable.name, kind=variable.summary)
    places = _places(variable, figures)
    values = [_figure_cell(variable, each, places) for each in figures] or [cell("")] * len(sizes)
    rows = [[title, *values, cell(_smd(smd))]]
    known = [size - gap for size, gap in zip(sizes, variable.missing, strict=True)]
    for label, line in zip(as_answers(variable.levels), counts, strict=True):
        rows.append([cell(label)._replace(is_inner=True), *map(_share_cell, line, known), cell("")])
    if any(variable.missing):
        stub = writer.label("attack_missing")._replace(is_inner=True)
        rows.append([stub, *(cell(amounts.count(size)) for size in variable.missing), cell("")])
    return rows


def _largest_gap(variables: Sequence[Described]) -> dict[str, object]:
    gaps = [(smd, variable.name) for variable in variables if (smd := summary_of(variable).smd) is not None]
    smd, name = max(gaps, key=lambda gap: gap[0], default=(None, ""))
    return {"largest": _smd(smd), "name": quoted(name), "has_gap": len(gaps) > 1}


def _head(writer: Writer, description: Description, is_of_cases: bool) -> list[list[Cell]]:
    labels = map(writer.prose.plain, ("flow.cases", "flow.controls")) if is_of_cases else description.groups
    groups = zip(labels, description.sizes, strict=True)
    columns = [writer.words("characteristics.group", label=label, size=size) for label, size in groups]
    names = [writer.words("characteristics.characteristic"), *columns, writer.words("characteristics.smd")]
    if is_of_cases:
        return [names]
    return [[cell(""), cell(description.by, span=len(columns)), cell("")], names]


def write_description(writer: Writer, description: Description, table: Table[Any]) -> None:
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
    writer.say(Message("characteristics.text", number=writer.next_table, **facts, **_largest_gap(variables)))
    kinds = {variable.summary for variable in variables}
    note = Message(
        "characteristics.note",
        means="mean" in kinds,
        medians="median" in kinds,
        any_missing=any(any(variable.missing) for variable in variables),
        **facts,
    )
    head = _head(writer, description, is_of_cases)
    body = [row for variable in variables for row in _rows_of(writer, variable, description.sizes)]
    writer.cite("yang2012")
    writer.table(Message("characteristics.caption", **facts), head, body, "l" + "r" * (groups + 1), note=note)
