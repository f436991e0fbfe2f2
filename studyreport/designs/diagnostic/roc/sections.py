"""The sections of a ROC curve."""

from studyreport.designs import diagnostic
from studyreport.designs.common.estimates import estimate_cell, write_estimate
from studyreport.designs.common.figures_of_samples import write_figures
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.diagnostic.roc.data import Scored
from studyreport.designs.diagnostic.roc.telling import AREA, Analysis, at_threshold, meaning, of_the_best
from studyreport.document import amounts
from studyreport.document.charts import Point, Roc
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.registry import METHODS
from studyreport.methods.roc import Scores
from studyreport.methods.samples import units_for
from studyreport.working.numbers import AS_GIVEN

_GRID = 400
"""A curve keeps one point in each cell of a grid with this many to a side."""
_SHARES = ("sensitivity", "specificity")


def _points(scores: Scores) -> tuple[Point, ...]:
    ill, well = scores.sizes
    cells = {(_GRID * each.well // well, _GRID * each.ill // ill): each for each in scores.curve()}
    return (0, 0), *((100 * each.well / well, 100 * each.ill / ill) for each in cells.values())


def _write_curve(writer: Writer, data: Scored) -> None:
    prose = writer.prose
    curves = [(data.marker.number.name, _points(data.scores))]
    if data.first and data.both and all(data.both.first.sizes):
        curves.append((data.first.number.name, _points(data.both.first)))
    mark = None
    if data.cut:
        (a, b), (c, d) = data.cut.counts
        mark = 100 * b / (b + d), 100 * a / (a + c)
    axes = prose.plain("roc.axis"), prose.plain("roc.heading")
    caption = Message("roc.figure", has_first=len(curves) > 1, has_mark=bool(mark))
    with writer.naming("figure.roc"):
        writer.figure(Roc(tuple(curves), mark, *axes), caption, prose.plain(caption))


def _write_values(writer: Writer, data: Scored) -> None:
    samples = data.samples
    units = units_for("", samples)
    rows = [(label, sample, units) for label, sample in zip(data.outcome.levels, samples, strict=True)]
    write_figures(writer, data.outcome.name, rows, Message("roc.values", title=data.marker.number.title))


def _write_thresholds(writer: Writer, analysis: Analysis) -> None:
    entries = analysis.itemised("thresholds").entries
    body = [
        [
            cell(amounts.number(entry["threshold"], AS_GIVEN)),
            *(estimate_cell(writer, METHODS[name], entry[name]) for name in _SHARES),
            writer.words("roc.youden", index=entry["youden"]),
        ]
        for entry in entries
    ]
    unit = analysis.data.marker.number.unit
    head = [writer.words(f"roc.head_{name}", unit=unit) for name in ("threshold", *_SHARES, "youden")]
    best = [place for place, entry in enumerate(entries) if entry["is_best"]]
    writer.cite(METHODS["thresholds"], METHODS["sensitivity"])
    writer.heading(1, "roc.thresholds_heading")
    writer.table("roc.thresholds", [head], body, "lrrr", note="roc.thresholds_note", stressed=best)
    writer.say(*of_the_best(analysis))


def _write_comparison(writer: Writer, analysis: Analysis) -> None:
    method = METHODS["auc_difference"]
    writer.heading(1, "roc.comparison_heading")
    writer.say("roc.comparison_working", role="introduction")
    write_estimate(writer, method, analysis.estimate(method.id), [meaning(analysis, method)])
    if (test := analysis.test("delong")).p:
        write_test(writer, METHODS["delong"], test, analysis.table.alpha, hypotheses("roc.{}_hypothesis"))


def write_sections(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    part = at_threshold(analysis)
    writer.say("data.diagnostic", "roc.comparison")
    _write_values(writer, data)
    _write_curve(writer, data)
    if part:
        diagnostic.write_table(writer, part)
    facts = {"compares": bool(data.both), "tabulates": "thresholds" in analysis.results}
    paper = Message("roc.paper", has_interval=analysis.estimate(AREA.id).has_interval, **facts)
    write_plan(writer, analysis, [paper, *([diagnostic.methods_paragraph(part)] if part else [])])
    writer.heading(1, "roc.area_heading")
    writer.say("roc.area_working", role="introduction")
    write_estimate(writer, AREA, analysis.estimate(AREA.id), [meaning(analysis, AREA)])
    if data.both:
        _write_comparison(writer, analysis)
    if "thresholds" in analysis.results:
        _write_thresholds(writer, analysis)
    if part:
        diagnostic.write_accuracy(writer, part)
