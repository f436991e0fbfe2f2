"""Who was studied: the flow of participants, and Table 1."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from studyreport.designs.registry import shape_of
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.charts import Flow, Stage
from studyreport.document.naming import group, quoted
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.describing import Figures, summary_of
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.paper.lines import has_primary, is_screening
from studyreport.report.parts import remarks_on_rows
from studyreport.study.model import Accounting, Table, Variable
from studyreport.study.participants import Arm, Described, Description
from studyreport.working.numbers import Style, exact, to_places

_MOST_ARMS = 4
_SMD = Style(digits=0, decimals=2, trim=False)


def write_participants(writer: Writer, analysis: StudyAnalysis) -> None:
    table = analysis.study.tables[0]
    assert table.accounting
    with writer.about(table):
        _write_flow(writer, analysis, table.accounting)
        if table.description:
            _write_description(writer, table.description, table)


def _write_flow(writer: Writer, analysis: StudyAnalysis, rows: Accounting) -> None:
    table, is_one = analysis.study.tables[0], not is_screening(analysis.tables)
    by, arms = table.data.sides[table.design.by_outcome], rows.arms if is_one else ()
    lost = [each.accounting.eligible - each.accounting.analysed for each in analysis.study.tables if each.accounting]
    is_same = is_one or len(set(lost)) == 1
    words = _flow_words(
        table, arms if rows.counts_subjects else (), is_same, lost, writer.next_figure * rows.counts_subjects
    )
    is_first_of_several = is_one and not has_primary(analysis.tables)
    words += [*_follow_up(table)] * is_one + _other_tables(analysis, rows) * is_first_of_several
    writer.say(*words, *remarks_on_rows(rows))
    if not rows.counts_subjects:
        return

    def stage(key: str, size: int, *more: str, is_aside: bool = False, **facts: object) -> Stage:
        title = writer.prose.plain(f"flow.{key}", **facts)
        return Stage((title, writer.prose.plain("flow.size", size=size), *more), is_aside)

    stages = [stage("read", rows.read)]
    for condition, size in zip(rows.conditions, rows.failing, strict=True):
        stages.append(stage("failing", size, is_aside=True, condition=condition))
    # Of a list of exposures, Table 1 is by the outcome, and so has everyone whose outcome is known.
    known = table.description.sizes if table.description and table.description.by != by.name and not is_same else ()
    placed = sum(arm.eligible for arm in arms) if arms else rows.analysed if is_same else sum(known) or rows.eligible
    if placed < rows.eligible:
        stages.append(stage("unplaced", rows.eligible - placed, is_aside=True, arms=arms, unmatched=rows.unmatched))
    if len(stages) > 1:
        stages.append(stage("included", placed, analysed=is_same and not arms))
    columns: list[tuple[Stage, ...]] = []
    for arm in arms:
        left = writer.prose.plain("flow.left_out", size=arm.eligible - arm.analysed, unmatched=rows.unmatched)
        first = stage("arm", arm.eligible, label=_arm_label(writer, by, arm.label, table))
        columns.append(
            (first, stage("analysed", arm.analysed, left, several=table.rank == "primary" and len(analysis.tables) > 1))
        )
    levels, outcome = shape_of(table).by_level(table.data), table.data.sides[1]
    if not is_one and (is_same or known) and levels and len(outcome.levels) == 2 and table.design.frequency != "rate":
        sizes = zip(outcome.levels, known or map(sum, zip(*levels, strict=True)), strict=True)
        columns = [(stage("arm", int(size), label=_arm_label(writer, outcome, label, table)),) for label, size in sizes]
    if len(columns) > _MOST_ARMS:
        each = [f"{arm.label}: {amounts.count(arm.analysed)}" for arm in arms]
        stages, columns = [*stages, stage("analysed", rows.analysed, *each, several=False)], []
    spoken = "; ".join(", ".join(box.lines) for box in (*stages, *(box for column in columns for box in column)))
    caption = Message("flow.caption", title=table.title if is_first_of_several else "")
    writer.figure(Flow(tuple(stages), tuple(columns)), caption, writer.prose.plain("flow.description", boxes=spoken))


def _follow_up(table: Table[Any]) -> Iterator[Message]:
    """The person-time, or the matched sets."""
    rows, data = table.accounting, table.data
    if rows and table.design.frequency == "rate":
        time = sum(span for _, span in shape_of(table).by_level(data))
        mean = Fraction(time) / rows.analysed if rows.counts_subjects else None
        yield Message("flow.time", time=amounts.time(time), mean=mean)
    elif table.design.by_outcome and (data.kind == "sets" or table.design.unit == "pairs"):
        is_sets = data.kind == "sets"
        sizes = {sum(map(sum, counts)) for counts in data.layers} if is_sets else {2}
        size = len(data.layers) if is_sets else data.total
        yield Message("flow.sets", size=size, is_sets=is_sets, least=min(sizes), most=max(sizes), alike=len(sizes) == 1)


def _other_tables(analysis: StudyAnalysis, rows: Accounting) -> list[Message]:
    first, *others = analysis.study.tables
    said = []
    for table, own in ((table, table.accounting) for table in others if table.accounting):
        conditions = [condition for condition in own.conditions if condition not in rows.conditions]
        if conditions or own.analysed != rows.analysed:
            said.append(Message("flow.other", title=table.title, rows=own, conditions=conditions))
    return [Message("flow.first", title=first.title), *said] if said else []


def _arm_label(writer: Writer, variable: Variable, label: str, table: Table[Any]) -> str:
    if table.design.by_outcome and len(variable.levels) == 2:
        return writer.prose.plain(("flow.cases", "flow.controls")[variable.levels.index(label)])
    return f"{variable.name}: {label}"


def _flow_words(
    table: Table[Any], arms: Sequence[Arm], is_same: bool, lost: Sequence[int], figure: int
) -> list[Message]:
    rows, by_outcome = table.accounting, table.design.by_outcome
    assert rows
    by = table.data.sides[by_outcome]
    gaps = [Message("flow.gap", name=quoted(name), size=size) for name, size in rows.missing if size]
    is_whole = not rows.filtered and not any(lost[: 1 if is_same else None])
    said = [Message("flow.opening", rows=rows, is_whole=is_whole, figure=figure)]
    if not is_same:
        return [*said, Message("flow.varies", least=min(lost), most=max(lost))]
    overlaps = sum(size for _, size in rows.missing) > rows.excluded
    said += [Message("flow.missing", rows=rows, gaps=gaps, overlaps=overlaps)] * bool(rows.excluded)
    said += [Message("findings.unmatched_excluded", rows=rows)] * bool(rows.unmatched)
    sides = ("cases", "controls") if by_outcome and len(arms) == 2 else ("first", *["other"] * len(arms))
    groups = [
        Message("flow.group", size=arm.analysed, group=group(by, arm.label), side=side)
        for arm, side in zip(arms, sides, strict=False)
    ]
    return said + [Message("flow.groups", rows=rows, groups=groups, is_whole=is_whole)] * (bool(arms) or not is_whole)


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
    return NO_VALUE if value is None else amounts.number(value, _SMD) if value else "0.00"


def _rows_of(writer: Writer, variable: Described, sizes: Sequence[int]) -> list[list[Cell]]:
    figures, counts, smd = summary_of(variable)
    title = writer.words("characteristics.title", name=variable.name, kind=variable.summary)
    places = _places(variable, figures)
    values = [_figure_cell(variable, each, places) for each in figures] or [cell("")] * len(sizes)
    rows, known = [[title, *values, cell(_smd(smd))]], [n - gap for n, gap in zip(sizes, variable.missing, strict=True)]
    for label, line in zip(variable.levels, counts, strict=True):
        shares = [
            Markup("{} ({})").format(amounts.count(n), amounts.percent(Fraction(n, whole))) if whole else NO_VALUE
            for n, whole in zip(line, known, strict=True)
        ]
        stub = cell(label)._replace(is_inner=True)
        rows.append([stub, *map(cell, shares), cell("")])
    if any(variable.missing):
        stub = writer.label("attack_missing")._replace(is_inner=True)
        rows.append([stub, *(cell(amounts.count(size)) for size in variable.missing), cell("")])
    return rows


def _write_description(writer: Writer, description: Description, table: Table[Any]) -> None:
    by, variables = Variable(description.by, description.groups), description.variables
    gaps = [(smd, variable.name) for variable in variables if (smd := summary_of(variable).smd) is not None]
    smd, name = max(gaps, key=lambda gap: gap[0], default=(None, ""))
    is_of_cases = table.design.by_outcome and len(by.levels) == 2
    labels = [_arm_label(writer, by, label, table) if is_of_cases else label for label in by.levels]
    facts = {"by": quoted(by.name), "cases": is_of_cases, "several": len(labels) > 2}
    facts["size"] = sum(description.sizes)
    facts["is_all"] = bool(table.accounting and table.accounting.analysed == facts["size"])
    largest = {"largest": _smd(smd), "name": quoted(name), "has_gap": smd is not None and len(gaps) > 1}
    writer.say(Message("characteristics.text", number=writer.next_table, **facts, **largest))
    groups = zip(labels, description.sizes, strict=True)
    columns = [writer.words("characteristics.group", label=label, size=size) for label, size in groups]
    head = [] if is_of_cases else [[cell(""), cell(by.name, span=len(columns)), cell("")]]
    head.append([writer.words("characteristics.characteristic"), *columns, writer.words("characteristics.smd")])
    body = [row for variable in variables for row in _rows_of(writer, variable, description.sizes)]
    kinds = {f"{kind}s": any(each.summary == kind for each in variables) for kind in ("mean", "median")}
    note = Message(
        "characteristics.note", **facts, **kinds, any_missing=any(any(variable.missing) for variable in variables)
    )
    writer.cite("yang2012")
    writer.table(Message("characteristics.caption", **facts), head, body, "l" + "r" * (len(columns) + 1), note=note)
