"""A study's files in any format."""

from functools import cached_property

from studyreport.document.blocks import Document
from studyreport.document.prose import load_wording
from studyreport.planner.analysis import StudyAnalysis
from studyreport.render.formats import FORMATS, writer
from studyreport.render.options import Options
from studyreport.report.composing import write_report


class Rendering:
    def __init__(self, analysis: StudyAnalysis, options: Options) -> None:
        self.analysis, self.options = analysis, options
        self.wording = load_wording(options.templates)

    @cached_property
    def document(self) -> Document:
        return write_report(self.analysis, self.wording, worked=self.options.detail == "worked")

    def files(self, format: str, stem: str = "") -> dict[str, str | bytes]:
        """Each file's name, from `stem`, and its content. The main one is last, so that it is written last."""
        if direct := FORMATS[format].result:
            return {f"{stem}.{format}": writer(direct)(self.analysis, self.wording)}
        return document_files(self.document, format, self.options, stem)


def document_files(document: Document, format: str, options: Options, stem: str) -> dict[str, str | bytes]:
    """Figures that are files go in a folder beside the document. With no stem, they are written into it as data."""
    write = writer(FORMATS[format].document)
    if not FORMATS[format].has_figure_files:
        return {f"{stem}.{format}": write(document, options)}
    content, figures = write(document, options, stem and f"{stem}_files")
    return {**figures, f"{stem}.{format}": content}
