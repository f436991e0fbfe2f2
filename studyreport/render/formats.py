"""The formats of a document. A writer is named here, and loaded when it is first needed."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple


class Format(NamedTuple):
    writer: str
    """Writes a document, be it a report, a worksheet or a key: (document, options) → content."""
    has_figure_files: bool = False
    """Whether the writer also takes a folder's name, and returns the files to put in it."""


FORMATS = {
    "html": Format("html:to_html"),
    "pdf": Format("pdf:document_pdf"),
    "md": Format("markdown:to_markdown", has_figure_files=True),
    "docx": Format("word:to_word"),
    "tex": Format("latex:to_latex", has_figure_files=True),
}
OF_REPORTS = ("html", "pdf", "json", "md", "docx", "tex")
"""What a study can be built as: a document, or its JSON result."""
FIGURES = "figures"
"""A study's figures alone, each in files of its own."""


def load_writer(package: str, name: str) -> Callable[..., Any]:
    """`name` is `module:function`, within the package."""
    module, _, function = name.partition(":")
    found: Callable[..., Any] = getattr(import_module(f"{package}.{module}"), function)
    return found
