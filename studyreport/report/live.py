"""The words for a result that the author's text names."""

import re

from studyreport.designs.registry import conclusion_of
from studyreport.document.prose import Prose
from studyreport.labels import folded
from studyreport.language.wording import PLACE, Span, Text
from studyreport.methods.results import Test
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.names import Name, all_names_in, of_everyone, split_name
from studyreport.study.model import Data

_ANNOUNCES_P = re.compile(r"(\bp[*_]?([- ]value)?[*_]*( (of|was|is))?|=)\s*$", re.IGNORECASE)


def result_text(prose: Prose, analysis: TableAnalysis[Data], name: Name, before: str = "") -> Text:
    """After "p =" or "a p-value of", p is the bare number; elsewhere it brings its own "p =" along."""
    analysis = name.within(analysis)
    name = name._replace(path=())
    prose = prose.about(analysis.table)
    if name.part == "conclusion":
        return prose.sentences(conclusion_of(analysis))
    if name.method is None:
        value = name.value(analysis)
        return prose.text(
            "labels.not_estimable" if value is None else f"live.{name.part}", value=value, style=name.style
        )
    result = name.result_in(analysis)
    bare = bool(_ANNOUNCES_P.search(before))
    if name.value(analysis) is None and (name.part != "interval" or not getattr(result, "has_interval", False)):
        return prose.text("labels.not_estimable")
    key = name.part or ("test" if isinstance(result, Test) else "measure")
    return prose.text(f"live.{key}", result=result, method=name.method, unit=name.method.unit, bare=bare)


def _looked_up(analysis: StudyAnalysis, name: str) -> tuple[TableAnalysis[Data], Name]:
    tables = analysis.study.tables
    if analysis.overall and (rest := of_everyone(tables, name)):
        part = analysis.overall
    else:
        index, rest = split_name(tables, name)
        part = analysis.tables[index or 0]
    return part, all_names_in(part.plan)[rest]


def named_in_study(prose: Prose, analysis: StudyAnalysis, name: str, before: str) -> Text:
    if folded(name) in analysis.study.writing.mentions:
        return (Span(folded(name), frozenset([PLACE])),)
    return result_text(prose, *_looked_up(analysis, name), before)


def is_crude(analysis: StudyAnalysis, name: str) -> bool:
    if folded(name) in analysis.study.writing.mentions:
        return False
    part, found = _looked_up(analysis, name)
    return found.is_crude_in(part)
