"""The sections for a number as the exposure."""

from studyreport.designs.common import estimates
from studyreport.designs.common.figures_of_samples import write_figures
from studyreport.designs.common.numeric import Numeric
from studyreport.designs.common.plan_section import paper_measures, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.strips import write_strips
from studyreport.designs.per_unit.data import PerUnit
from studyreport.designs.per_unit.telling import Analysis, meaning
from studyreport.document.charts import Point, Scatter
from studyreport.document.naming import tag
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.samples import units_for

_MOST_POINTS = 1_500
_GRID = 60
"""Of more points than that, one is drawn in each cell of a grid with this many to a side."""


def _points(data: PerUnit) -> tuple[tuple[Point, ...], bool]:
    """And whether they were thinned."""
    xs, ys, _ = data.columns
    if len(xs) <= _MOST_POINTS:
        return tuple(zip(xs, ys, strict=True)), False
    width = (max(xs) - min(xs)) / _GRID
    height = (max(ys) - min(ys)) / _GRID or 1
    return tuple({(x // width, y // height): (x, y) for x, y in zip(xs, ys, strict=True)}.values()), True


def _write_line(writer: Writer, data: PerUnit, outcome: Numeric) -> None:
    both = zip((data.exposure, outcome), data.samples, strict=True)
    rows = [(side.title, sample, units_for("", [sample])) for side, sample in both]
    write_figures(writer, "", rows, "per_unit.both_caption")
    sums = data.sums
    first, last = ((x, sums.y + sums.xy / sums.xx * (x - sums.x)) for x in data.samples[0].ends or ())
    points, is_thinned = _points(data)
    caption = Message("per_unit.scatter", is_thinned=is_thinned, overlaps=len(points) < data.total)
    chart = Scatter(points, (first, last), data.exposure.title, outcome.title)
    writer.figure(chart, caption, writer.prose.plain(caption))


def _write_by_outcome(writer: Writer, data: PerUnit) -> None:
    outcome = data.sides[1]
    units = units_for("", data.samples)
    named = [(label, sample) for label, sample in zip(outcome.levels, data.samples, strict=True) if sample.size]
    write_figures(writer, outcome.name, [(*each, units) for each in named], "per_unit.by_outcome_caption")
    strips = [(tag(outcome, label), sample, None) for label, sample in named]
    write_strips(writer, strips, data.exposure.title, Message("per_unit.by_outcome"))


def framing(analysis: Analysis, method: Method) -> Framing:
    key = "per_unit.{}_of_ranks" if method.is_of_ranks else "per_unit.{}_hypothesis"
    conditions = Message("per_unit.conditions_of_ranks" if method.is_of_ranks else "per_unit.conditions")
    return Framing(hypotheses(key, alternative=analysis.test(method.id).alternative), conditions)


def write_sections(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    plan = analysis.plan
    writer.say("per_unit.design", "per_unit.comparison")
    if isinstance(data.outcome, Numeric):
        _write_line(writer, data, data.outcome)
    else:
        _write_by_outcome(writer, data)
    tests = plan.methods("test")
    said = Message("per_unit.paper", method=tests[0], test=analysis.test(tests[0].id))
    write_plan(writer, analysis, [said, paper_measures(plan.unasked("measure"))])
    writer.heading(1, "headings.measures")
    writer.say("per_unit.notation")
    estimates.write_measures(writer, analysis, plan.methods("measure"), meaning)
    writer.heading(1, Message("headings.tests", several=len(tests) > 1))
    write_tests(writer, analysis, tests, framing)
    estimates.write_cross_check(writer, analysis, ["per_unit_wald", "per_unit_likelihood", "correlation"])
