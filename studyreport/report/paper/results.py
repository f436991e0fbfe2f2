"""The text, the table and the figure of a paper's main results."""

from collections.abc import Iterator, Sequence

from studyreport.designs.common.divided_plot import pointing_to_figure, write_divided_plot
from studyreport.designs.common.estimates import interval_of, write_forest
from studyreport.designs.registry import shape_of
from studyreport.document.charts import Interval
from studyreport.document.naming import is_yes, quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.report.paper import text
from studyreport.report.paper.lines import Analysis, columns_of, in_one_model, is_screening
from studyreport.report.paper.results_table import write_results_table
from studyreport.report.paper.saying import said, under_title, write_paragraph

_MOST_EXPOSURES_TOLD = 6


def write_outcomes(writer: Writer, tables: Sequence[Analysis], afterword: Sequence[Message]) -> None:
    """The first table is the result, and `afterword` has its further figures."""
    first, *secondary = tables
    result = text.result_of(first)
    told = {said(writer, first, [message]) for message in result}
    more = [text.in_brief(message) for message in afterword if said(writer, first, [message]) not in told]
    writer.say(Message("paper.see", number=writer.next_table, several=bool(secondary)), *result, *more)
    if secondary:
        opening = said(writer, first, [Message("paper.secondary", several=len(secondary) > 1)])
        write_paragraph(
            writer, [opening, *(said(writer, each, text.result_of(each, opens=False)) for each in secondary)]
        )
    write_results_table(writer, tables)
    with writer.naming("figure.results", "table.times"):
        shape_of(first.table).in_paper.write_figure(writer, first)
    _write_strata(writer, first)


def _write_strata(writer: Writer, analysis: Analysis) -> None:
    found = analysis.statement
    is_of_strata = found.adjustment and not found.adjustment.modelled
    if not (analysis.strata and is_of_strata) or analysis.contrasts or found.interactions:
        return
    if scale := found.contrasts[0].scale:
        with pointing_to_figure(writer, "paper.see_strata"), writer.naming("figure.strata"):
            write_divided_plot(writer, analysis, [analysis], scale, shape_of(analysis.table).by_level)


def write_exposures(writer: Writer, tables: Sequence[Analysis]) -> None:
    opening = Message("paper.see_exposures", number=writer.next_table, figure=writer.next_figure)
    if is_screening(tables):
        write_paragraph(writer, [said(writer, tables[0], [opening]), *_screened(writer, tables)])
    else:
        writer.say(opening)
        for each in tables:
            write_paragraph(writer, [under_title(writer, each, text.result_of(each))])
    write_results_table(writer, tables)
    with writer.naming("figure.results"):
        _write_plot(writer, tables)


def _screened(writer: Writer, tables: Sequence[Analysis]) -> Iterator[str]:
    """Of a long list of exposures, only those that are significant."""
    modelled = in_one_model(tables)
    if modelled and len(modelled) < len(tables):
        yield said(writer, tables[0], [text.overall(tables, is_crude=True)])
        names = [quoted(each.table.title) for each in modelled]
        yield said(writer, tables[0], [Message("paper.model_held", names=names, rows=modelled[0].table.accounting)])
        tables = modelled
    told = [each for each in tables if len(tables) <= _MOST_EXPOSURES_TOLD or each.statement.is_significant]
    for each in told:
        yield said(writer, each, text.exposure_of(each))
    if len(told) < len(tables):
        yield said(writer, tables[0], [Message("paper.others", size=len(tables) - len(told), told=bool(told))])


def _plotted(writer: Writer, tables: Sequence[Analysis]) -> Iterator[tuple[Method, Interval]]:
    """Of one model, just its exposures. Otherwise a row without an adjusted estimate keeps its crude one."""
    columns = columns_of(tables)
    for analysis in in_one_model(tables) or tables:
        step = analysis.statement.portrayal and analysis.statement.portrayal.step
        exposure = analysis.data.sides[0]
        is_shared = len(exposure.levels) == 2 and all(each.data.sides[0] == exposure for each in tables)
        for contrast in analysis.statement.contrasts:
            known = [(column, found) for column in columns if (found := column.of(contrast)) and found.has_value]
            if not known:
                continue
            column, found = known[-1]
            name = writer.prose.about(analysis.table).plain(
                "paper.against",
                title=analysis.table.title,
                label=contrast.label,
                reference=exposure.levels[exposure.focus],
                is_yes=is_shared or is_yes(exposure, contrast.label),
                step=step,
                crude=column != columns[-1],
            )
            yield found.method, interval_of(writer.prose, name, *found)


def _write_plot(writer: Writer, tables: Sequence[Analysis]) -> None:
    if not (plotted := list(_plotted(writer, tables))):
        return
    method = plotted[-1][0]
    null = int(method.scale == "ratio")
    quantity = method.quantity_in(tables[0].table.design)
    is_adjusted = columns_of(tables)[-1].is_adjusted
    line = None if is_adjusted else _shared_margin(writer, tables)
    axis = Message("measures.quantity_axis", quantity=quantity, null=null)
    caption = Message(
        "paper.forest",
        quantity=quantity,
        adjusted=is_adjusted,
        margin=bool(line),
        is_part=0 < len(in_one_model(tables)) < len(tables),
    )
    write_forest(writer, [row for _, row in plotted], null, axis, caption, margin=line)


def _shared_margin(writer: Writer, tables: Sequence[Analysis]) -> tuple[float, str] | None:
    boundaries = [each.statement.boundary for each in tables]
    first = boundaries[0]
    if first is None or not all(each and each.position == first.position for each in boundaries):
        return None
    return first.position, writer.prose.plain(first.label)
