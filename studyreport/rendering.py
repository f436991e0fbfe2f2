"""A study's files in any format: its JSON result, or its report."""

from functools import cached_property

from studyreport.document.blocks import Document
from studyreport.document.prose import load_wording
from studyreport.planner.analysis import StudyAnalysis
from studyreport.render.files import document_files
from studyreport.render.options import Options


class Rendering:
    def __init__(self, analysis: StudyAnalysis, options: Options) -> None:
        self.analysis = analysis
        self.options = options
        self.wording = load_wording(options.templates)

    @cached_property
    def document(self) -> Document:
        from studyreport.report.composing import write_brief_report, write_report

        if self.options.detail == "brief":
            return write_brief_report(self.analysis, self.wording)
        return write_report(self.analysis, self.wording, worked=self.options.detail == "worked")

    def files(self, format: str, stem: str = "") -> dict[str, str | bytes]:
        """Each file's name, from `stem`, and its content. The main one is last, so that it is written last."""
        if format == "json":
            from studyreport.report.result import to_json

            return {f"{stem}.json": to_json(self.analysis, self.wording)}
        return document_files(self.document, format, self.options, stem)
