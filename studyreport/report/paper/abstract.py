"""A structured abstract. Its background and its conclusions are the author's, and its methods and results ours."""

from collections.abc import Iterable

from studyreport.designs.common.group_counts import follow_up
from studyreport.document.blocks import Paragraph
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Span
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.own_text import has_passage, write_passage
from studyreport.report.paper import text
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.lines import Analysis
from studyreport.report.paper.methods import in_brief
from studyreport.report.paper.saying import said, write_paragraph
from studyreport.report.paper.summary import of_everyone, of_several, size_of
from studyreport.study.model import EVERYONE

_MOST_SECONDARY = 2


def _write_own(writer: Writer, analysis: StudyAnalysis, name: str) -> bool:
    """Its label runs into its first paragraph. It says whether the author has written that part."""
    if not has_passage(analysis, f"abstract.{name}"):
        return False
    start = len(writer.blocks)
    write_passage(writer, analysis, f"abstract.{name}", headed=False)
    label = writer.prose.text(f"front.{name}")
    if start < len(writer.blocks) and isinstance(first := writer.blocks[start], Paragraph):
        writer.blocks[start] = first._replace(text=(*label, Span(" "), *first.text))
    else:
        writer.blocks.insert(start, Paragraph(label, "introduction"))
    return True


def write_structured(
    writer: Writer, analysis: StudyAnalysis, methods: Iterable[str], results: Iterable[str], conclusions: str
) -> None:
    """Our parts are markup. `conclusions` serve where the author gives none."""
    markup = writer.prose.markup
    writer.heading(1, "front.abstract", numbered=False)
    opened = [_write_own(writer, analysis, name) for name in ("background", "objective")]
    if not any(opened) and (question := analysis.study.tables[0].question):
        writer.say(Message("data.question", question=question))
    has_own = _write_own(writer, analysis, "methods")
    write_paragraph(writer, ["" if has_own else markup("front.methods"), *methods])
    write_paragraph(writer, [markup("front.results"), *results])
    if not _write_own(writer, analysis, "conclusions") and conclusions:
        write_paragraph(writer, [markup("front.conclusions"), conclusions])


def _of_outcomes(writer: Writer, paper: Paper) -> list[str]:
    first, *secondary = paper.tables
    told = secondary if len(secondary) <= _MOST_SECONDARY else []
    return [
        said(writer, first, text.result_of(first, opens=False)),
        *(said(writer, each, text.result_of(each, opens=False)) for each in told),
    ]


def write_abstract(writer: Writer, paper: Paper) -> None:
    first = paper.first
    results = [said(writer, first, [size_of(paper, "paper.analysed")]), *of_everyone(writer, paper)]
    conclusions = ""
    if paper.is_one:
        results += [said(writer, first, follow_up(first)), *_of_outcomes(writer, paper)]
        conclusions = said(writer, first, text.concluded(first))
    else:
        results += of_several(writer, paper.tables)
        if not has_passage(paper.analysis, "abstract.conclusions"):
            results.append(said(writer, first, text.caveats(paper.tables)))
    with writer.about(first.table):
        write_structured(writer, paper.analysis, [said(writer, first, in_brief(paper))], results, conclusions)


def design_in_brief(part: Analysis) -> Message:
    """For a study that is told table by table."""
    found = part.statement
    exposure = part.data.sides[0]
    has_exposure = exposure != EVERYONE and part.table.design.compares
    return Message("front.design", has_exposure=has_exposure, measure=found.measure, tested=found.tested_by)
