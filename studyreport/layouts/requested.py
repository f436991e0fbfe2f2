"""Measures that a study asks for, where they are worked for each level against the reference."""

from studyreport.analysis.model import TableAnalysis
from studyreport.document.calculations import MOST_ROWS
from studyreport.document.estimates import estimate_cell, unit_of, write_estimate
from studyreport.document.writer import Writer, cell
from studyreport.methods.method import Method
from studyreport.methods.needs import STRATA
from studyreport.wording import Message


def write_requested_contrasts(writer: Writer, analysis: TableAnalysis, works_first: bool = True) -> None:
    asked: dict[Method, list[TableAnalysis]] = {}
    for part in analysis.contrasts:
        for choice in part.plan.worked("measure"):
            if choice.role == "requested":
                asked.setdefault(choice.method, []).append(part)
    for method, parts in asked.items():
        writer.cite(method)
        writer.heading(2, Message("headings.method", method=method))
        body = [
            [cell(part.table.exposure.levels[0]), estimate_cell(writer, method, part.estimate(method.id))]
            for part in parts[:MOST_ROWS]
        ]
        head = [[cell(analysis.table.exposure.name), writer.label("estimate_heading", unit=unit_of(method))]]
        is_crude = bool(analysis.strata) and STRATA not in method.needs
        caption = Message("measures.requested", method=method, result=parts[0].estimate(method.id), crude=is_crude)
        writer.table(caption, head, body, "lr")
        if writer.worked and works_first:
            with writer.about(parts[0].table):
                writer.say("measures.first_contrast_only", role="introduction")
                write_estimate(writer, method, parts[0].estimate(method.id), ())
