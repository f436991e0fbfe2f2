"""Lays a chart out as shapes, for a given width. templates/figure.svg.j2 gives the shapes their colours."""

from collections.abc import Callable
from typing import Any

from studyreport.document import charts
from studyreport.render.figures.bars import draw_bars
from studyreport.render.figures.canvas import Canvas
from studyreport.render.figures.columns import draw_columns
from studyreport.render.figures.diagram import draw_diagram
from studyreport.render.figures.distribution import draw_curve, draw_outcomes, draw_shaded
from studyreport.render.figures.flow import draw_flow
from studyreport.render.figures.forest import draw_forest
from studyreport.render.figures.funnel import draw_funnel
from studyreport.render.figures.lettering import OURS, READERS
from studyreport.render.figures.plot import draw_plot
from studyreport.render.figures.roc import draw_roc
from studyreport.render.figures.step_curves import draw_step_curves
from studyreport.render.figures.values import draw_paired_lines, draw_scatter, draw_strips

_DRAWERS: dict[type, Callable[[Canvas, Any], None]] = {
    charts.Bars: draw_bars,
    charts.Columns: draw_columns,
    charts.Curve: draw_curve,
    charts.Diagram: draw_diagram,
    charts.Flow: draw_flow,
    charts.Forest: draw_forest,
    charts.Funnel: draw_funnel,
    charts.Outcomes: draw_outcomes,
    charts.PairedLines: draw_paired_lines,
    charts.Plot: draw_plot,
    charts.Roc: draw_roc,
    charts.Scatter: draw_scatter,
    charts.Shaded: draw_shaded,
    charts.StepCurves: draw_step_curves,
    charts.Strips: draw_strips,
}


def draw(chart: charts.Chart, width: int, has_our_font: bool = False) -> Canvas:
    canvas = Canvas(width, OURS if has_our_font else READERS)
    _DRAWERS[type(chart)](canvas, chart)
    return canvas
