"""A site's index: each study's design, estimate, p and cautions, linked to its files."""

from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import quote

from studyreport.build.outcome import Caution, Outcome, Record, Summary, cautions_in, is_part_of_a_page
from studyreport.build.sources import SourceFile
from studyreport.render.formats import FIGURES
from studyreport.render.options import Options

INDEX = "index.html"


class Entry(NamedTuple):
    name: str
    title: str
    summaries: tuple[Summary, ...]
    links: tuple[tuple[str, str], ...]
    """Each one's label and address."""
    status: str
    """Empty, or what is wrong."""

    @property
    def cautions(self) -> list[Caution]:
        return cautions_in(self.summaries)


def address_from(source: SourceFile) -> str:
    """Of the index, from the folder that holds this source's reports."""
    return "../" * len(source.stem.parent.parts) + INDEX


def link_in(format: str, record: Record, options: Options) -> str:
    """Only a report's page links back to the index, so nothing else is built again when it joins or leaves a site."""
    return options.index if format == "html" and not record.is_problem_set else ""


def entry_of(source: SourceFile, outcome: Outcome, link_keys: bool) -> Entry:
    record = outcome.record
    name = source.stem.as_posix()
    links = []
    if not outcome.formats:
        return Entry(name, name, (), (), "Not built" if outcome.problems else "")
    files = (file for format in outcome.formats if format != FIGURES for file in record.made[format].files)
    for file in (file for file in files if not is_part_of_a_page(file)):
        rest = file.removeprefix(name)
        # Of a problem set's files, all but these give away the worksheets' answers, or are for the grader.
        if link_keys or not record.is_problem_set or rest.startswith(("-worksheet", "-practice")):
            what = PurePosixPath(f"_{rest}").stem.lstrip("_-")
            suffix = PurePosixPath(file).suffix
            links.append((f"{what} {suffix[1:].upper()}".strip(), quote(file, errors="replace")))
    return Entry(name, record.title, record.summaries, tuple(links), "A claim fails" if record.claims else "")


def index_page(entries: Sequence[Entry], options: Options) -> str:
    from studyreport.render.html import page_from

    return page_from("index.html.j2", options, entries=entries)
