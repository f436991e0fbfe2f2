"""What stands for the counts of one variable, and its conclusion."""

from dataclasses import replace
from typing import Any

from studyreport.designs.common.levels import event_facts
from studyreport.designs.common.one_variable import share_of
from studyreport.designs.common.shape import primary_methods
from studyreport.designs.one_way.data import Sample
from studyreport.language.wording import Message
from studyreport.methods.results import Estimate, sign
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Figure, Headline
from studyreport.working.numbers import PROPORTION

Analysis = TableAnalysis[Sample]
_MOST_LEVELS_NAMED = 7


def shares_of(analysis: Analysis) -> list[Estimate]:
    levels = analysis.results["proportions"].extras["levels"]
    assert isinstance(levels, list)
    return [
        Estimate(estimate=row["estimate"], lower=row["lower"], upper=row["upper"], style=PROPORTION) for row in levels
    ]


def _of_level(analysis: Analysis, index: int) -> dict[str, Any]:
    table = analysis.data
    count = table.observed[index]
    return {
        "level": table.variable.levels[index],
        "size": count,
        "events": count,
        "total": table.total,
        "result": shares_of(analysis)[index],
        "expected": table.expected[index],
        "way": sign(count - table.expected_counts[index]),
        **event_facts(table.variable, index),
    }


def _commonest(table: Sample) -> list[int]:
    """Of two levels, only the event."""
    if len(table.observed) == 2:
        return [0]
    return sorted(range(len(table.observed)), key=lambda index: -table.observed[index])[:_MOST_LEVELS_NAMED]


def _furthest(table: Sample) -> int:
    """From its expected count. Of two levels, which are equally far, the event."""
    gaps = [abs(count - expected) for count, expected in zip(table.observed, table.expected_counts, strict=True)]
    return gaps.index(max(gaps))


def headline(analysis: Analysis) -> Headline:
    if analysis.data.is_stated:
        return primary_methods(analysis)
    facts = _of_level(analysis, _commonest(analysis.data)[0])
    words = (Message(key, unit="%", **facts) for key in ("one_way.figure", "live.estimate", "labels.interval"))
    return replace(primary_methods(analysis), figures=[Figure(*words)])


def _counts(analysis: Analysis) -> Message:
    table = analysis.data
    levels = len(table.observed)
    if table.is_stated:
        facts = _of_level(analysis, _furthest(table))
        return Message("one_way.share", several=levels > 2 and bool(facts["way"]), **facts)
    if levels == 2:
        return share_of(table.variable, table.observed[0], shares_of(analysis)[0])
    named = [_of_level(analysis, index) for index in _commonest(table)]
    is_prose = all(facts["happened"] for facts in named)
    parts = [Message("one_way.part", is_prose=is_prose, **facts) for facts in named]
    return Message("one_way.shares", parts=parts, is_prose=is_prose, is_cut=levels > _MOST_LEVELS_NAMED)


def _decided(analysis: Analysis) -> dict[str, object]:
    found = analysis.statement
    facts = {"method": found.tested_by, "test": found.evidence, "rejects": found.is_significant}
    return facts | {"is_stated": analysis.data.is_stated}


def _at_odds(analysis: Analysis) -> list[Message]:
    """Only of two levels does one interval answer the test's question."""
    found = analysis.statement
    share = shares_of(analysis)[0]
    if len(analysis.data.observed) > 2 or share.holds(analysis.data.expected[0]) != found.is_significant:
        return []
    why = "one_sided" if found.evidence and found.evidence.is_one_sided else "methods"
    return [Message("one_way.at_odds", rejects=found.is_significant, why=why)]


def conclusion(analysis: Analysis) -> list[Message]:
    key = "one_way.verdict" if analysis.data.is_stated else "one_way.against_equal"
    return [_counts(analysis), Message(key, **_decided(analysis)), *_at_odds(analysis)]


def answer(analysis: Analysis) -> list[Message]:
    return [Message("one_way.answer", **_of_level(analysis, _furthest(analysis.data)), **_decided(analysis))]
