"""The author's sections of a report."""

from functools import partial
from typing import TYPE_CHECKING

from studyreport.document.blocks import Heading
from studyreport.document.writer import Writer
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.live import named_in_study

if TYPE_CHECKING:
    from studyreport.report.passages import Markdown

_ALL = slice(None)


def has_passage(analysis: StudyAnalysis, name: str) -> bool:
    return bool(dict(analysis.study.passages).get(name, "").strip())


def _markdown(writer: Writer, analysis: StudyAnalysis, name: str) -> "Markdown":
    """A footnote may be defined in any section, as at the end of a file."""
    from studyreport.report.passages import Markdown

    study = analysis.study
    syntax = study.writing.syntax
    fill = partial(named_in_study, writer.prose, analysis)
    texts = (Markdown(source, fill, syntax) for _, source in study.passages if "[^" in source)
    notes = {label: note for text in texts for label, note in text.footnotes().items()}
    pictures = {address: each for (owner, address), each in study.writing.pictures.items() if owner == name}
    return Markdown(dict(study.passages)[name], fill, syntax, pictures, notes)


def subsections_of(writer: Writer, analysis: StudyAnalysis, name: str) -> list[str]:
    return _markdown(writer, analysis, name).titles() if has_passage(analysis, name) else []


def write_passage(writer: Writer, analysis: StudyAnalysis, name: str, headed: bool = True, part: slice = _ALL) -> None:
    """`part` counts the text before the first heading, and then each subsection."""
    if has_passage(analysis, name):
        if headed:
            writer.heading(1, f"headings.{name}")
        _markdown(writer, analysis, name).write(writer, part=part)


def write_declarations(writer: Writer, analysis: StudyAnalysis) -> None:
    """Their own headings, such as Funding, are sections. The references have a heading already."""
    if not has_passage(analysis, "declarations"):
        return
    text = _markdown(writer, analysis, "declarations")
    if not text.opens_with_a_heading():
        writer.heading(1, "headings.declarations", numbered=False)
        text.write(writer)
        return
    for at, title in enumerate(text.titles(), 1):
        text.write(writer, top=1, part=slice(at, at + 1))
        is_of_references = title.casefold() == writer.prose.plain("headings.references").casefold()
        if is_of_references and isinstance(writer.blocks[-1], Heading):
            writer.blocks.pop()
