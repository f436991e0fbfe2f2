"""A paper's summary: what the study found, and the cautions of all its tables."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

from studyreport.designs.registry import conclusion_of
from studyreport.document.blocks import Bullets, Paragraph
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Text, spans
from studyreport.planner.analysis import strongest
from studyreport.planner.statement import Finding, Statement
from studyreport.report.paper import text
from studyreport.report.paper.lines import Analysis, has_primary, is_screening
from studyreport.report.paper.saying import said, under_title, write_paragraph
from studyreport.report.parts import write_key_figures

_MOST_TOLD = 4


def write_abstract(writer: Writer, tables: Sequence[Analysis]) -> None:
    first = tables[0]
    is_one = has_primary(tables)
    if question := first.table.question:
        writer.say(Message("data.question", question=question))
    if is_one:
        lead = [said(writer, first, [message]) for message in conclusion_of(first)]
    else:
        lead = [*_of_several(writer, tables), said(writer, first, text.caveats(tables))]
    write_paragraph(writer, [said(writer, first, [_size(tables)]), *lead], "lead")
    for note in _gathered(writer, tables, lambda found: found.remarks, but=lead):
        writer.blocks.append(Paragraph(note, "note"))
    if is_one and writer.worked:
        write_key_figures(writer, first)
    if cautions := _gathered(writer, tables, lambda found: found.cautions, but=lead):
        title = writer.prose.text("labels.cautions", several=len(cautions) > 1)
        writer.blocks.append(Bullets(cautions, "cautions", title))


def _size(tables: Sequence[Analysis]) -> Message:
    sizes = {each.table.accounting.analysed for each in tables if each.table.accounting}
    varies = len(sizes) > 1 and not has_primary(tables)
    return Message("paper.size", rows=tables[0].table.accounting, varies=varies, most=max(sizes))


def _of_several(writer: Writer, tables: Sequence[Analysis]) -> Iterator[str]:
    """Tables that the author wrote out are told in that order. Only of a list of exposures does the strongest lead."""
    if not is_screening(tables):
        for each in tables[:_MOST_TOLD]:
            yield under_title(writer, each, text.result_of(each))
        if len(tables) > _MOST_TOLD:
            yield said(writer, tables[0], [Message("paper.more", size=len(tables) - _MOST_TOLD)])
        return
    yield said(writer, tables[0], [text.overall(tables)])
    if significant := [each for each in tables if each.statement.is_significant]:
        best = strongest(significant)
        if len(significant) > 1:
            yield said(writer, best, [Message("paper.strongest", title=quoted(best.table.title))])
        yield said(writer, best, text.result_of(best))


def _gathered(
    writer: Writer, tables: Sequence[Analysis], pick: Callable[[Statement], Iterable[Finding]], but: Collection[str]
) -> tuple[Text, ...]:
    """Each finding once, with the names of its tables unless it holds of them all."""
    users: dict[str, list[str]] = {}
    for each in tables:
        for finding in pick(each.statement):
            markup = said(writer, each, [finding.message])
            if each is not tables[0] or markup not in but:
                users.setdefault(markup, []).append(each.table.title)
    gathered = []
    for markup, titles in users.items():
        heading = "" if len(titles) == len(tables) else f"{writer.prose.markup('paper.titles', titles=titles)} "
        gathered.append(spans(heading + markup))
    return tuple(gathered)
