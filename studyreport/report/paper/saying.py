"""Paragraphs whose sentences are about different tables, each said in its own table's labels."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Literal

from studyreport.document.blocks import Paragraph
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, spans
from studyreport.planner.statement import Statement
from studyreport.report.paper.lines import Analysis

MARKS = ("†", "‡", "§", "¶")
"""Of a table's footnotes."""


def said(writer: Writer, analysis: Analysis, messages: Sequence[Message]) -> str:
    """As markup."""
    return " ".join(filter(None, map(writer.prose.about(analysis.table).markup, messages)))


def under_title(writer: Writer, analysis: Analysis, messages: Sequence[Message]) -> str:
    return said(writer, analysis, [Message("paper.titles", titles=[analysis.table.title]), *messages])


def write_paragraph(writer: Writer, parts: Iterable[str], role: Literal["body", "lead"] = "body") -> None:
    if markup := " ".join(filter(None, parts)):
        writer.blocks.append(Paragraph(spans(markup), role))


def gathered(
    writer: Writer,
    tables: Sequence[Analysis],
    pick: Callable[[Statement], Iterable[Message]],
    but: Collection[str] = (),
    among: Sequence[Analysis] = (),
) -> list[str]:
    """Each finding once, as markup, with the names of its tables unless it holds of them all, or of all `among`."""
    users: dict[str, list[str]] = {}
    for each in tables:
        for message in pick(each.statement):
            markup = said(writer, each, [message])
            if markup and (each is not tables[0] or markup not in but):
                users.setdefault(markup, []).append(each.table.title)
    whole = [[each.table.title for each in some] for some in (tables, among)]
    key = "paper.titles" if writer.worked else "paper.as_to"
    return [
        markup if titles in whole else f"{writer.prose.markup(key, titles=titles)} {markup}"
        for markup, titles in users.items()
    ]
