"""What `methods` and `measure` ask for beyond the table of results, as far as it is a number."""

from collections.abc import Iterator

from studyreport.document.blocks import Cell
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import KINDS, Method
from studyreport.report.live import result_text
from studyreport.report.names import Name, names_in
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.lines import Analysis, columns_of, methods_in, p_columns, tests_in


def _asked(part: Analysis) -> list[Method]:
    """A family stands for the one of its methods that the plan puts first."""
    names = part.table.wishes.methods
    if "all" in names:
        return [choice.method for choice in part.plan.worked(*KINDS) if choice.role == "requested"]
    known = names_in(part.plan)
    return list(dict.fromkeys(method for name in names if name in known and (method := known[name].method)))


def _shown(paper: Paper, analysis: Analysis) -> set[Method]:
    """In the table of results, or in the text before it."""
    columns = columns_of(paper.tables)
    shown = {method for column in columns for method in methods_in([analysis], column)}
    shown |= {method for kind in p_columns(paper.tables) for method in tests_in([analysis], kind)}
    told = (message.facts.get("method") for message in paper.afterword) if analysis is paper.first else ()
    return shown | {method for method in told if isinstance(method, Method)}


def requested(paper: Paper, analysis: Analysis) -> Iterator[Name]:
    shown = _shown(paper, analysis)
    return (name for name in _named(analysis) if name.method not in shown)


def _named(analysis: Analysis) -> Iterator[Name]:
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
    facts = {"method": name.method, "title": ": ".join(heads), "is_crude": name.is_crude_in(analysis)}
    method = writer.prose.about(analysis.table).text("paper.further", **facts)
    return [Cell(method), Cell(result_text(writer.prose, analysis, name))]


def write_requested(writer: Writer, paper: Paper) -> None:
    tables = paper.tables
    if body := [_row(writer, each, name, len(tables) > 1) for each in tables for name in requested(paper, each)]:
        writer.say(Message("paper.see_further", number=writer.next_table))
        with writer.naming("table.further"):
            writer.table("paper.further_caption", [[writer.label("method"), writer.label("result")]], body, "ll")
