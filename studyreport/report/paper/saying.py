"""Paragraphs whose sentences are about different tables, each said in its own table's labels."""

from collections.abc import Iterable, Sequence
from typing import Literal

from studyreport.document.blocks import Paragraph
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, spans
from studyreport.report.paper.lines import Analysis


def said(writer: Writer, analysis: Analysis, messages: Sequence[Message]) -> str:
    """As markup."""
    return " ".join(filter(None, map(writer.prose.about(analysis.table).markup, messages)))


def under_title(writer: Writer, analysis: Analysis, messages: Sequence[Message]) -> str:
    return said(writer, analysis, [Message("paper.titles", titles=[analysis.table.title]), *messages])


def write_paragraph(writer: Writer, parts: Iterable[str], role: Literal["body", "lead"] = "body") -> None:
    if markup := " ".join(filter(None, parts)):
        writer.blocks.append(Paragraph(spans(markup), role))
