"""Lays a chart out as shapes, for a given width. templates/figure.svg.j2 gives the shapes their colours."""

from studyreport.document.charts import Bars, Chart, Curve, Diagram, Flow, Forest, Plot
from studyreport.render.figures.bars import draw_bars
from studyreport.render.figures.canvas import Canvas
from studyreport.render.figures.diagram import draw_diagram
from studyreport.render.figures.distribution import draw_curve, draw_outcomes
from studyreport.render.figures.flow import draw_flow
from studyreport.render.figures.forest import draw_forest
from studyreport.render.figures.lettering import OURS, READERS
from studyreport.render.figures.plot import draw_plot


def draw(chart: Chart, width: int, has_our_font: bool = False) -> Canvas:
    canvas = Canvas(width, OURS if has_our_font else READERS)
    if isinstance(chart, Bars):
        draw_bars(canvas, chart)
    elif isinstance(chart, Forest):
        draw_forest(canvas, chart)
    elif isinstance(chart, Diagram):
        draw_diagram(canvas, chart)
    elif isinstance(chart, Flow):
        draw_flow(canvas, chart)
    elif isinstance(chart, Plot):
        draw_plot(canvas, chart)
    elif isinstance(chart, Curve):
        draw_curve(canvas, chart)
    else:
        draw_outcomes(canvas, chart)
    return canvas
