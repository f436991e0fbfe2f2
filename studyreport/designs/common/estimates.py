"""A measure's section, its forest plot, and the cross-check of other conventions."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from markupsafe import Markup

from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE, unmarked
from studyreport.document.blocks import Cell, KeyFigure
from studyreport.document.calculations import write_working
from studyreport.document.charts import Forest, Interval
from studyreport.document.filters import capitalised
from studyreport.document.prose import Prose
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message, spans
from studyreport.methods.estimands import Estimand
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, members
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import E

_MOST_INTERVALS_IN_A_PLOT = 30


def estimate_markup(prose: Prose, method: Method, result: Estimate | None) -> Markup:
    """`1.61 (1.20 to 2.16)`, for a table or a plot."""
    if result is None or result.estimate is None:
        return prose.markup("labels.not_estimable")
    return prose.markup("labels.estimate", result=result, unit=method.unit)


def estimate_cell(writer: Writer, method: Method, result: Estimate | None) -> Cell:
    return cell(estimate_markup(writer.prose, method, result))


def key_figure(prose: Prose, method: Method, result: Estimate, label: Words = "") -> KeyFigure:
    title = prose.text(label or Message("labels.measure", method=method, result=result))
    if result.estimate is None:
        return KeyFigure(title, spans(NO_VALUE), prose.text("labels.not_estimable"))
    unit = method.unit
    limits = prose.text("labels.interval", result=result, unit=unit)
    return KeyFigure(title, spans(amounts.estimate(result, unit)), limits)


def write_estimate(writer: Writer, method: Method, result: Estimate, meaning: Sequence[Words]) -> None:
    writer.cite(method)
    write_working(writer, result.items)
    if writer.worked:
        writer.say(*result.notes, role="note")
    writer.say(*(meaning if result.estimate is not None else ()), *filter(None, [result.reason]))


def write_measures(
    writer: Writer,
    analysis: TableAnalysis[E],
    methods: Iterable[Method],
    meaning: Callable[[TableAnalysis[E], Method], Message],
) -> None:
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        write_estimate(writer, method, analysis.estimate(method.id), [meaning(analysis, method)])


def stated(analysis: TableAnalysis[Any], method: Method, key: str, /, **facts: object) -> Message:
    """A sentence about an estimate, or the reason why there is none."""
    result = analysis.estimate(method.id)
    reason = result.reason if result.estimate is None else None
    return reason or Message(key, method=method, result=result, **facts)


def of_estimand(estimand: Estimand, adjusted: bool) -> list[str]:
    return [m.id for m in METHODS.values() if m.kind == "measure" and (m.estimand, m.adjusted) == (estimand, adjusted)]


def interval_of(
    prose: Prose,
    label: str,
    method: Method,
    result: Estimate | None,
    stressed: bool = False,
    pooled: bool = False,
    last: bool = False,
) -> Interval:
    per = result.per if result else 1
    scale = 100 if method.unit else per
    values = (result.estimate, result.lower, result.upper) if result else (None, None, None)
    estimate, lower, upper = (None if value is None else scale * float(value) for value in values)
    text = unmarked(estimate_markup(prose, method, result))
    return Interval(label, text, estimate, lower, upper, stressed, pooled, last or pooled)


def write_forest(
    writer: Writer,
    intervals: Sequence[Interval],
    null: int | None,
    axis: Words,
    caption: Words,
    heading: Words = "labels.estimate_heading",
    columns: tuple[str, ...] = (),
    margin: tuple[float, str] | None = None,
    pages: int = 1,
) -> None:
    """Of a list too long for its `pages`, the plot keeps the first rows and the summary ones; the caption says so."""
    if all(interval.lower is None for interval in intervals):
        return
    prose = writer.prose
    kept = [row for index, row in enumerate(intervals) if index < pages * _MOST_INTERVALS_IN_A_PLOT or row.last]
    chart = Forest(tuple(kept), null, null == 1, prose.plain(axis), prose.plain(heading), columns, margin)
    arrows = any(row.upper == float("inf") or (null == 1 and row.lower == 0) for row in kept)
    facts = {"caption": prose.markup(caption), "null": null, "left_out": len(intervals) - len(kept), "arrows": arrows}
    facts["dashed"] = null is not None
    parts = _in_parts(kept) if pages > 1 else [kept]
    first = writer.next_figure
    for place, part in enumerate(parts):
        rows = "; ".join(filter(None, (": ".join(filter(None, [row.label, row.text])) for row in part)))
        words = Message("measures.forest_continued", first=first) if place else Message("measures.forest", **facts)
        own = chart._replace(intervals=tuple(part), whole=chart.intervals) if parts[1:] else chart
        writer.figure(own, words, prose.plain("measures.forest_description", rows=rows))


def _in_parts(rows: Sequence[Interval]) -> list[list[Interval]]:
    """Of much the same length. None ends on a heading, or starts with a summary of what went before."""
    size = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_INTERVALS_IN_A_PLOT))
    parts: list[list[Interval]] = [[]]
    for row in rows:
        if len(parts[-1]) >= size - row.is_heading and not (row.last or parts[-1][-1].is_heading):
            parts.append([])
        parts[-1].append(row)
    return parts


def write_measures_forest(writer: Writer, analysis: TableAnalysis[Any]) -> None:
    """The worked measures that share the leading one's scale; a lone one stands beside its other intervals."""
    plan = analysis.plan
    lead = analysis.lead
    if lead is None:
        return
    measures = [choice for choice in plan.choices.values() if choice.method.kind == "measure"]
    alike = [c for c in measures if analysis.estimate(c.method.id).null == lead.null and c.method.unit != "%"]
    worked = [choice for choice in alike if choice.role != "cross-check"]
    shown = [choice.method for choice in (worked if len(worked) > 1 else alike)]
    several = len({method.family for method in shown}) < len(shown)
    intervals = []
    prose = writer.prose
    for method in shown:
        label = prose.plain("headings.method", method=method) if several else method.name_in(plan.table.design)
        result = analysis.estimate(method.id)
        intervals.append(interval_of(prose, capitalised(label), method, result, method.id == plan.lead))
    write_forest(writer, intervals, lead.null, Message("measures.axis", null=lead.null), "measures.forest_measures")


def write_cross_check(writer: Writer, analysis: TableAnalysis[Any], order: Iterable[str]) -> None:
    """`order` lists the ids or families that may stand in it."""
    plan = analysis.plan
    alpha = analysis.table.alpha
    methods = [method for name in order for method in members(name) if method.id in plan.choices]
    tests = [(method, test) for method in methods if method.kind == "test" and (test := analysis.test(method.id)).p]
    measures = [method for method in methods if method.kind == "measure"]
    if writer.results_only or (len(tests) < 2 and len(measures) < 2):
        return
    writer.heading(1, "headings.cross_check")
    split = len({test.rejects(alpha) for _, test in tests if test.alternative == tests[0][1].alternative}) > 1
    writer.say(Message("tests.cross_check", split=split))
    writer.cite(*methods)
    if len(tests) > 1:
        body = []
        for method, test in tests:
            figures = cell(amounts.statistic(test) or NO_VALUE), cell(amounts.p_number(test.p or 1, alpha))
            body.append(
                [writer.label("test_name", method=method, test=test), *figures, writer.words(f"differs.{method.id}")]
            )
        head = [[writer.label(key) for key in ("test", "statistic", "p", "differs")]]
        chosen = [index for index, (method, _) in enumerate(tests) if method == plan.primary("test")]
        writer.table("tests.other_tests", head, body, "lrrl", stressed=chosen)
    if len(measures) > 1:
        body = []
        for method in measures:
            name = writer.words("headings.method", method=method)
            differs = writer.words(f"differs.{method.id}")
            body.append([name, estimate_cell(writer, method, analysis.estimate(method.id)), differs])
        heading = writer.label("estimate_heading", unit=measures[0].unit)
        head = [[writer.label("method"), heading, writer.label("differs")]]
        used = [method for method in (plan.lead_method, *plan.methods("measure")) if method in measures][:1]
        chosen = [index for index, method in enumerate(measures) if method in used]
        caption = Message("measures.other_intervals", quantity=measures[0].quantity_in(analysis.table.design))
        writer.table(caption, head, body, "lrl", stressed=chosen)
