"""The worked report: each table's summary, data, plan, working and conclusion."""

from studyreport.designs.registry import shape_of
from studyreport.document.writer import Writer
from studyreport.language.wording import verbatim
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.overview import write_overview
from studyreport.report.own_text import write_passage
from studyreport.report.paper.epidemic import write_epidemic_curve
from studyreport.report.parts import (
    write_accounting,
    write_answer,
    write_closing,
    write_conclusion,
    write_e_value,
    write_summary,
)
from studyreport.report.several import in_brief, write_main_result, write_participants_of
from studyreport.study.model import Data


def write_worked(writer: Writer, analysis: StudyAnalysis) -> None:
    several = len(analysis.tables) > 1
    brief = set(map(id, in_brief(analysis)))
    writer.heading(1, "headings.overview" if several else "headings.summary")
    write_main_result(writer, analysis)
    if several:
        write_overview(writer, analysis)
        if brief:
            writer.say("data.attack_brief")
    for name in ("background", "methods", "results"):
        write_passage(writer, analysis, name)
    if analysis.study.described.description or analysis.study.manuscript.not_enrolled:
        writer.heading(1, "paper.participants")
        write_participants_of(writer, analysis)
    write_epidemic_curve(writer, analysis.study, level=1)
    for part in analysis.tables:
        if several:
            writer.heading(1, verbatim(part.table.title))
        with writer.about(part.table, deeper=several):
            if id(part) in brief and (write_brief := shape_of(part.table).write_brief):
                write_conclusion(writer, part)
                write_accounting(writer, part.table)
                write_brief(writer, part.data)
            else:
                _write_table(writer, part, with_summary=several)


def _write_table(writer: Writer, analysis: TableAnalysis[Data], with_summary: bool) -> None:
    if with_summary:
        writer.heading(1, "headings.summary")
        write_summary(writer, analysis)
    writer.heading(1, "headings.data")
    write_accounting(writer, analysis.table)
    writer.leads = analysis.statement.leads
    shape_of(analysis.table).write_sections(writer, analysis)
    write_e_value(writer, analysis)
    writer.heading(1, "headings.conclusion")
    write_answer(writer, analysis)
    write_closing(writer, analysis)
