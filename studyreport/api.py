"""The public functions."""

import html
import warnings
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Literal, get_args, overload

from studyreport.designs.registry import analyse_study
from studyreport.language.templating import check_folder
from studyreport.language.wording import notices
from studyreport.planner.analysis import StudyAnalysis
from studyreport.render.formats import OF_REPORTS
from studyreport.render.options import Detail, Engine, Options, Paper
from studyreport.report.study_file import is_problem_set, parse, read_study
from studyreport.study.whole import Study

__all__ = ["Analysis", "Study", "analyze", "load", "render"]

AnyPath = str | PathLike[str]


class Analysis:
    """The results for a study. In a notebook it shows itself as its report."""

    def __init__(self, analysis: StudyAnalysis) -> None:
        self._analysis = analysis

    def to_dict(self) -> dict[str, Any]:
        """The JSON result, as Python values."""
        from studyreport.document.prose import load_wording
        from studyreport.report.result import result_of

        return result_of(self._analysis, load_wording(None))

    def __repr__(self) -> str:
        return f"<Analysis of {self._analysis.study.title!r}>"

    def _repr_html_(self) -> str:
        # A frame keeps the report's styles and the notebook's apart.
        page = html.escape(render(self, "html"))
        style = "width: 100%; height: 44rem; border: 0; resize: vertical"
        return f'<iframe title="Study report" sandbox style="{style}" srcdoc="{page}"></iframe>'


def load(source: AnyPath | Mapping[str, Any], *, data: object = None) -> Study:
    """Reads and checks a study, from a YAML file or from a mapping with the same keys.

    `data` is a data frame (pandas, Polars, Spark or any that Narwhals knows) to count in place of a data file.
    Raises `StudyError`, which lists everything that is wrong.
    """
    root, faults = parse(source if isinstance(source, Mapping) else Path(source))
    if is_problem_set(root):
        faults.stop(root, "this is a problem set, not a study", "Build it with the command: studyreport build FILE")
    study = read_study(root, faults, Path() if isinstance(source, Mapping) else Path(source).parent, data)
    if study is None:
        raise faults.error()
    return study


def analyze(study: Study) -> Analysis:
    """Chooses the methods that each table supports, and works them out."""
    if not isinstance(study, Study):
        raise TypeError(f"analyze() takes what load() returns, not a {type(study).__name__}")
    return Analysis(analyse_study(study))


@overload
def render(
    analysis: Analysis,
    format: Literal["html", "json", "md", "tex"] = ...,
    *,
    detail: Detail = ...,
    templates: AnyPath | None = ...,
    paper: Paper = ...,
    pdf_engine: Engine | None = ...,
    word_template: AnyPath | None = ...,
) -> str: ...
@overload
def render(
    analysis: Analysis,
    format: Literal["pdf", "docx"],
    *,
    detail: Detail = ...,
    templates: AnyPath | None = ...,
    paper: Paper = ...,
    pdf_engine: Engine | None = ...,
    word_template: AnyPath | None = ...,
) -> bytes: ...
@overload
def render(
    analysis: Analysis,
    format: str,
    *,
    detail: Detail = ...,
    templates: AnyPath | None = ...,
    paper: Paper = ...,
    pdf_engine: Engine | None = ...,
    word_template: AnyPath | None = ...,
) -> str | bytes: ...
def render(
    analysis: Analysis,
    format: str = "html",
    *,
    detail: Detail = "worked",
    templates: AnyPath | None = None,
    paper: Paper = "a4",
    pdf_engine: Engine | None = None,
    word_template: AnyPath | None = None,
) -> str | bytes:
    """The report: bytes for PDF and Word, and text for the rest.

    Raises `StudyError` for a faulty template. Warns if Typst stands in for WeasyPrint, or no font has a character.
    """
    from studyreport.rendering import Rendering

    if not isinstance(analysis, Analysis):
        raise TypeError(f"render() takes what analyze() returns, not a {type(analysis).__name__}")
    chosen = (format, detail, paper, "typst" if pdf_engine is None else pdf_engine)
    for value, choices in zip(chosen, (OF_REPORTS, *map(get_args, (Detail, Paper, Engine))), strict=True):
        if value not in choices:
            raise ValueError(f"{value!r} is not one of {', '.join(choices)}")
    folder = None if templates is None else Path(templates)
    if folder:
        check_folder(folder)
        for notice in notices(folder):
            warnings.warn(notice, stacklevel=2)
    word = None if word_template is None else Path(word_template)
    options = Options(detail, folder, paper, pdf_engine=pdf_engine, word_template=word)
    return Rendering(analysis._analysis, options).files(format)[f".{format}"]
