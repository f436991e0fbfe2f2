"""How a report is to be rendered."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Detail = Literal["worked", "summary", "brief"]
Paper = Literal["a4", "letter"]
Engine = Literal["weasyprint", "typst"]


@dataclass(frozen=True)
class Options:
    detail: Detail = "worked"
    templates: Path | None = None
    paper: Paper = "a4"
    split: bool = False
    """Whether each version of a problem set gets files of its own."""
    pdf_engine: Engine | None = None
    """None for the default, which depends on what is built."""
    double_sided: bool = False
    """Whether each version of a problem set starts on the front of a sheet."""
    index: str = ""
    """For a page of a site, the address of the site's index."""
    word_template: Path | None = None
