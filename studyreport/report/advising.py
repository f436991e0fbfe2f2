"""What is said to a paper's author. It goes to the terminal, and never into the manuscript."""

import re
from collections.abc import Iterator

from studyreport.document.prose import Prose, Voice
from studyreport.language.wording import Message
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.live import is_crude
from studyreport.report.own_text import has_passage
from studyreport.report.parts import remarks_on_rows
from studyreport.study.text.passages import names_in_braces
from studyreport.study.whole import UNTITLED

_SAYS_CRUDE = re.compile("crude|unadjusted", re.IGNORECASE)


def _withheld(prose: Prose, analysis: StudyAnalysis) -> Iterator[str]:
    """The remarks that a paper shortens or leaves out. The terminal gives every caution in any case."""
    for part in analysis.tables:
        own = prose.about(part.table)
        for_readers = Prose(prose.wording, part.table, Voice(advises=False))
        rows = part.table.accounting
        for message in (*(found.message for found in part.statement.remarks), *(remarks_on_rows(rows) if rows else ())):
            if (whole := own.plain(message)) != for_readers.plain(message):
                yield whole


def _coded(analysis: StudyAnalysis) -> list[str]:
    """The variables whose groups the text can call only 1 and 0. A list of exposures speaks of the exposed."""
    told = [part for part in analysis.tables if not part.table.is_one_of_many or part.statement.is_by_stratum]
    exposures = (part.data.sides[0] for part in told if part.table.accounting)
    return list(dict.fromkeys(each.name for each in exposures if {*each.levels} == {"0", "1"} and not each.phrases))


def _crude_names(analysis: StudyAnalysis) -> list[str]:
    """Those that the text gives without the word, beside a result that is adjusted."""
    crude = []
    for _, source in analysis.study.passages:
        for paragraph in (each for each in source.split("\n\n") if not _SAYS_CRUDE.search(each)):
            crude += [name for name in names_in_braces(paragraph) if is_crude(analysis, name)]
    return list(dict.fromkeys(crude))


def _of_a_paper(analysis: StudyAnalysis) -> Iterator[Message]:
    study = analysis.study
    first = study.tables[0]
    accounts = [table.accounting for table in study.tables if table.accounting]
    if names := list(dict.fromkeys(name for rows in accounts for name in rows.unnamed)):
        yield Message(
            "advice.unnamed", names=names, has_rules=any(rows.conditions or rows.definitions for rows in accounts)
        )
    if coded := _coded(analysis):
        yield Message("advice.coded", names=coded)
    if crude := _crude_names(analysis):
        yield Message("advice.crude_names", names=crude)
    if first.design.outcome_is == "time" and first.data.kind != "meta" and not first.data.phrases().get("time_unit"):
        yield Message("advice.time_unit")
    if study.manuscript.table_one.p and study.described.design.randomised:
        yield Message("advice.baseline_tests")
    if (onsets := study.described.onsets) and onsets.others:
        yield Message("advice.onsets_of_others", size=onsets.others)
    if study.manuscript.has_title_page:
        lacking = [name for name in ("background", "conclusions") if not has_passage(analysis, f"abstract.{name}")]
        if lacking:
            yield Message("advice.abstract", parts=lacking)
        if study.title in (UNTITLED, first.data.title):
            yield Message("advice.title")


def advice_on(prose: Prose, analysis: StudyAnalysis, worked: bool) -> tuple[str, ...]:
    messages = [Message("advice.unread", why=why) for why in analysis.study.writing.unread]
    messages += [Message("advice.stray", kind=kind, at=at) for kind, at in analysis.study.writing.strays.items()]
    if worked:
        return tuple(map(prose.plain, messages))
    own = map(prose.plain, [*messages, *_of_a_paper(analysis)])
    return tuple(dict.fromkeys([*_withheld(prose, analysis), *own]))
