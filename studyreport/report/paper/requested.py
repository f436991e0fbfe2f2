"""What `methods` and `measure` ask for beyond the table of results, as far as it is a number."""

from collections.abc import Iterator, Sequence

from studyreport.document.blocks import Cell
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import KINDS, Method
from studyreport.report.live import result_text
from studyreport.report.names import Name, names_in
from studyreport.report.paper.lines import Analysis


def _asked(part: Analysis) -> list[Method]:
    return [choice.method for choice in part.plan.worked(*KINDS) if choice.role == "requested"]


def requested(analysis: Analysis) -> Iterator[Name]:
    own = _asked(analysis)
    main = analysis.plan.primary("measure")
    if main and main.scale == "other" and analysis.table.wishes.measure in (main.id, main.family):
        own.append(main)
    yield from (Name(method, "") for method in own if method.id in names_in(analysis.plan))
    for at, part in enumerate(analysis.contrasts):
        path = (("contrasts", at),)
        yield from (Name(method, "", path) for method in _asked(part) if method.id in names_in(part.plan))


def _row(writer: Writer, analysis: Analysis, name: Name, is_titled: bool) -> list[Cell]:
    heads = [analysis.table.title] if is_titled else []
    if name.path:
        heads.append(name.within(analysis).data.sides[0].levels[0])
    method = writer.prose.about(analysis.table).text("paper.further", method=name.method, title=": ".join(heads))
    return [Cell(method), Cell(result_text(writer.prose, analysis, name))]


def write_requested(writer: Writer, tables: Sequence[Analysis]) -> None:
    if body := [_row(writer, each, name, len(tables) > 1) for each in tables for name in requested(each)]:
        writer.say(Message("paper.see_further", number=writer.next_table))
        with writer.naming("table.further"):
            writer.table("paper.further_caption", [[writer.label("method"), writer.label("result")]], body, "ll")
