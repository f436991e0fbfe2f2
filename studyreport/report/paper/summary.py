"""What a study of several tables found, in a paragraph; and the worked report's summary of it."""

from collections.abc import Iterator, Sequence

from studyreport.designs.common.levels import event_facts
from studyreport.designs.registry import conclusion_of
from studyreport.document.blocks import Bullets, Paragraph
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, spans
from studyreport.planner.analysis import strongest
from studyreport.report.paper import text
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.lines import Analysis, in_one_model, is_screening
from studyreport.report.paper.saying import gathered, said, under_title, write_paragraph
from studyreport.report.parts import write_key_figures

_MOST_TOLD = 4


def write_summary_of_all(writer: Writer, paper: Paper) -> None:
    tables = paper.tables
    first = paper.first
    if question := first.table.question:
        writer.say(Message("data.question", question=question))
    if paper.is_one:
        lead = [said(writer, first, [message]) for message in conclusion_of(first)]
    else:
        lead = [*of_several(writer, tables), said(writer, first, text.caveats(tables))]
    write_paragraph(writer, [said(writer, first, [size_of(paper)]), *of_everyone(writer, paper), *lead], "lead")
    everyone = (*tables, *paper.of_everyone)
    for note in gathered(writer, everyone, lambda found: (each.message for each in found.remarks), but=lead):
        writer.blocks.append(Paragraph(spans(note), "note"))
    if paper.is_one:
        write_key_figures(writer, first)
    if cautions := gathered(writer, everyone, lambda found: (each.message for each in found.cautions), but=lead):
        title = writer.prose.text("labels.cautions", several=len(cautions) > 1)
        writer.blocks.append(Bullets(tuple(map(spans, cautions)), "cautions", title))


def size_of(paper: Paper, key: str = "paper.size") -> Message:
    sizes = {each.table.accounting.analysed for each in paper.tables if each.table.accounting}
    varies = len(sizes) > 1 and not paper.is_one
    return Message(key, rows=paper.first.table.accounting, varies=varies, most=max(sizes))


def of_everyone(writer: Writer, paper: Paper) -> list[str]:
    """The prevalence or the overall risk, and any table of a single group."""
    parts = []
    for part in paper.of_everyone:
        own, shared = (each.table.accounting for each in (part, paper.first))
        assert own and shared
        among = [Message("paper.only_where", conditions=own.conditions)] if own.conditions != shared.conditions else []
        parts.append(said(writer, part, [*among, *conclusion_of(part)]))
    if (overall := paper.analysis.overall) and (method := overall.statement.measure):
        outcome = overall.data.sides[1]
        facts = {"events": overall.data.given[0][0], "size": overall.data.total, **event_facts(outcome, outcome.focus)}
        parts.append(said(writer, paper.first, [Message("paper.in_all", result=overall.estimate(method.id), **facts)]))
    return parts


def of_several(writer: Writer, tables: Sequence[Analysis]) -> Iterator[str]:
    """Tables that the author wrote out are told in that order. Only of a list of exposures does the strongest lead."""
    if not is_screening(tables):
        for each in tables[:_MOST_TOLD]:
            yield under_title(writer, each, text.result_of(each))
        if len(tables) > _MOST_TOLD:
            yield said(writer, tables[0], [Message("paper.more", size=len(tables) - _MOST_TOLD)])
        return
    modelled = in_one_model(tables)
    if modelled and len(modelled) < len(tables):
        yield said(writer, tables[0], [text.overall(tables, is_crude=True)])
    yield said(writer, tables[0], [text.overall(modelled or tables, is_part=0 < len(modelled) < len(tables))])
    significant = [each for each in modelled or tables if each.statement.is_significant]
    if modelled and len(significant) <= _MOST_TOLD:
        yield from (said(writer, each, text.exposure_of(each)) for each in significant)
    elif significant:
        best = strongest(significant)
        if len(significant) > 1:
            yield said(writer, best, [Message("paper.strongest", title=quoted(best.table.title))])
        yield said(writer, best, text.exposure_with_counts(best))
