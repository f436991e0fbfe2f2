"""Every output format. A writer is named here, and loaded when it is first needed."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple


class Format(NamedTuple):
    document: str = ""
    """Writes a document, be it a report, a worksheet or a key: (document, options) → content."""
    result: str = ""
    """Writes a study's results without a document: (analysis, wording) → content."""
    answers: str = ""
    """Writes a whole problem set: (set, sheets, options) → a file's content, or a list of several files'."""
    ending: str = ""
    """What follows the set's name in that file's."""
    has_figure_files: bool = False
    """Whether `document` also takes a folder's name, and returns the files to put in it."""


FORMATS = {
    "html": Format("html:to_html"),
    "pdf": Format("pdf:document_pdf"),
    "json": Format(result="result:to_json", answers="worksheets.grading:to_json", ending=".json"),
    "md": Format("markdown:to_markdown", has_figure_files=True),
    "docx": Format("word:to_word"),
    "tex": Format("latex:to_latex"),
    "moodle": Format(answers="worksheets.moodle:to_moodle", ending="-moodle.xml"),
    "qti": Format(answers="worksheets.qti:to_qti", ending="-qti.zip"),
    "practice": Format(answers="worksheets.practice:to_practice", ending="-practice.html"),
    "csv": Format(answers="worksheets.grading:to_csv", ending="-answers.csv"),
    "responses": Format(answers="worksheets.grading:to_blank_responses", ending="-responses.csv"),
    "handout": Format(answers="worksheets.grading:to_handout", ending="-handout.json"),
}
GRIDS = ("csv", "responses", "handout")
"""Every problem set gets them, unasked."""
OF_REPORTS = tuple(name for name, format in FORMATS.items() if format.document or format.result)
EXPORTS = tuple(name for name in FORMATS if name not in (*OF_REPORTS, *GRIDS))


def writer(name: str) -> Callable[..., Any]:
    module, _, function = name.partition(":")
    found: Callable[..., Any] = getattr(import_module(f"studyreport.render.{module}"), function)
    return found
