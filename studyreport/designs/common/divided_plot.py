"""A forest plot of two groups within each stratum or subgroup, with their counts."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from studyreport.designs.common.estimates import interval_of, write_forest
from studyreport.designs.common.levels import ByLevel, out_of
from studyreport.document.blocks import Paragraph
from studyreport.document.charts import Interval
from studyreport.document.naming import as_answers
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.planner.analysis import TableAnalysis


@contextmanager
def pointing_to_figure(writer: Writer, key: str, *more: Message) -> Iterator[None]:
    """Puts a paragraph before what is written within. It opens with the figure's number, if one is drawn."""
    start = len(writer.blocks)
    number = writer.next_figure
    yield
    pointer = [Message(key, number=number)] if writer.next_figure > number else []
    if text := writer.sentences(*pointer, *more):
        writer.blocks.insert(start, Paragraph(text))


def write_divided_plot(
    writer: Writer,
    analysis: TableAnalysis[Any],
    parts: Sequence[TableAnalysis[Any]],
    scale: Estimand,
    by_level: Callable[[Any], ByLevel],
) -> None:
    """`parts` are divided by one variable each. For a table's own strata, the one part is the table."""
    (contrast,) = analysis.statement.contrasts
    if (crude := contrast.crude.get(scale)) is None:
        return
    prose = writer.prose
    adjustment = analysis.statement.adjustment
    is_modelled = bool(adjustment and adjustment.modelled)
    pooled = None if is_modelled else contrast.adjusted.get(scale)

    def counts(data: Any) -> tuple[str, ...]:
        return tuple(out_of(analysis.table, *level) for level in by_level(data))

    is_each_adjusted = any(each.plan.lead_method == analysis.plan.lead_method for each in parts[0].strata[:1])
    shown = contrast.main if is_modelled and is_each_adjusted and contrast.is_adjusted and contrast.main else crude
    is_crude = shown is crude
    rows = []
    for part in parts:
        rows.append(_heading(prose, part))
        for label, each in zip(as_answers([each.table.title for each in part.strata]), part.strata, strict=True):
            row = interval_of(prose, label, each.plan.lead_method or crude.method, each.lead)
            rows.append(row._replace(columns=counts(each.data), is_inner=True))
    label = prose.plain("subgroups.overall", is_adjusted=bool(adjustment) and is_crude)
    overall = interval_of(prose, label, *shown, stressed=not (adjustment and is_crude), pooled=not pooled, last=True)
    rows.append(overall._replace(columns=counts(analysis.data)))
    if pooled:
        rows.append(interval_of(prose, prose.plain("labels.adjusted"), *pooled, stressed=True, pooled=True))
    null = crude.result.null
    facts = {"method": shown.method, "is_adjusted": is_modelled and is_crude, "of_strata": parts[0] is analysis}
    write_forest(
        writer,
        rows,
        null,
        Message("measures.quantity_axis", quantity=crude.method.quantity_in(analysis.table.design), null=null),
        Message("subgroups.figure" if is_crude else "subgroups.adjusted_figure", **facts),
        Message("labels.quantity_heading", **facts),
        analysis.data.sides[0].levels,
    )


def _heading(prose: Prose, part: TableAnalysis[Any]) -> Interval:
    """The variable's name, and the test of whether its levels agree."""
    p = next((part.test(method.id).p for method in part.plan.unasked("check") if method.adjusted), None)
    text = prose.plain("subgroups.p", p=p) if p else ""
    return Interval(part.data.stratifier.name, text, None, None, None, is_heading=True)
