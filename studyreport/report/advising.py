"""What is said to a paper's author. It goes to the terminal, and never into the manuscript."""

from collections.abc import Iterator

from studyreport.document.prose import Prose, Voice
from studyreport.language.wording import Message
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.own_text import has_passage
from studyreport.report.parts import remarks_on_rows
from studyreport.study.text.passages import OF_THE_ABSTRACT
from studyreport.study.whole import UNTITLED


def _withheld(prose: Prose, analysis: StudyAnalysis) -> Iterator[str]:
    """The remarks that a paper shortens or leaves out. The terminal gives every caution in any case."""
    for part in analysis.tables:
        own = prose.about(part.table)
        for_readers = Prose(prose.wording, part.table, Voice(advises=False))
        rows = part.table.accounting
        for message in (*(found.message for found in part.statement.remarks), *(remarks_on_rows(rows) if rows else ())):
            if (whole := own.plain(message)) != for_readers.plain(message):
                yield whole


def _of_a_paper(analysis: StudyAnalysis) -> Iterator[Message]:
    study = analysis.study
    first = study.tables[0]
    accounts = [table.accounting for table in study.tables if table.accounting]
    if names := list(dict.fromkeys(name for rows in accounts for name in rows.unnamed)):
        yield Message(
            "advice.unnamed", names=names, has_rules=any(rows.conditions or rows.definitions for rows in accounts)
        )
    if first.design.outcome_is == "time" and not first.data.phrases().get("time_unit"):
        yield Message("advice.time_unit")
    if study.manuscript.table_one.p and study.described.design.randomised:
        yield Message("advice.baseline_tests")
    if (onsets := study.described.onsets) and onsets.others:
        yield Message("advice.onsets_of_others", size=onsets.others)
    if study.manuscript.has_title_page:
        lacking = [name for name in OF_THE_ABSTRACT if not has_passage(analysis, f"abstract.{name}")]
        if lacking:
            yield Message("advice.abstract", parts=lacking)
        if study.title in (UNTITLED, first.data.title):
            yield Message("advice.title")


def advice_on(prose: Prose, analysis: StudyAnalysis, worked: bool) -> tuple[str, ...]:
    messages = [Message("advice.unread", why=why) for why in analysis.study.writing.unread]
    if worked:
        return tuple(map(prose.plain, messages))
    own = map(prose.plain, [*messages, *_of_a_paper(analysis)])
    return tuple(dict.fromkeys([*_withheld(prose, analysis), *own]))
