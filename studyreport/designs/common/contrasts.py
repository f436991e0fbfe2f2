"""Each level of an exposure against its reference: in a sentence, and as the study asks for them."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from studyreport.designs.common.estimates import estimate_cell, write_estimate
from studyreport.designs.common.shape import Headline
from studyreport.document import amounts
from studyreport.document.calculations import MOST_ROWS
from studyreport.document.groups import group
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data, Variable
from studyreport.working.numbers import Number


class GroupValue(NamedTuple):
    value: Number
    group: str


def against_reference(exposure: Variable) -> list[tuple[int, int]]:
    return [(row, exposure.focus) for row in range(len(exposure.levels)) if row != exposure.focus]


def level_of(part: TableAnalysis[Data]) -> str:
    return part.data.sides[0].levels[0]


def range_of(key: str, values: Sequence[GroupValue], **facts: object) -> Message:
    return Message(key, lowest=min(values), highest=max(values), alike=min(values).value == max(values).value, **facts)


class Named(NamedTuple):
    group: str
    method: Method
    result: Estimate


def estimates_of(parts: Iterable[tuple[str, TableAnalysis[Any]]], most: int) -> tuple[Message, list[Named]]:
    """A clause with each part's estimate, or with the lowest and the highest of many; and those that it names."""
    found = [Named(name, METHODS[p.plan.lead], p.lead) for name, p in parts if p.plan.lead and p.lead]
    found = [entry for entry in found if entry.result.estimate is not None]
    if ranges := len(found) > most:
        found = sorted(found, key=lambda entry: entry.result.estimate or 0)[:: len(found) - 1]
    said = [Message("conclusion.contrast", **entry._asdict()) for entry in found]
    return Message("conclusion.estimates", parts=said, ranges=ranges), found


def named_contrasts(analysis: TableAnalysis[Data], most: int = 3) -> list[Message]:
    exposure, design = analysis.data.sides[0], analysis.table.design
    clause, named = estimates_of(((group(exposure, level_of(part)), part) for part in analysis.contrasts), most)
    if not named:
        return []
    is_mixed = len({entry.method.wording for entry in named}) > 1
    name = named[0].method.quantity_in(design) if is_mixed else named[0].method.name_in(design)
    return [Message("conclusion.contrasts", name=name, estimates=clause, entries=named, **clause.facts)]


def write_requested_contrasts(writer: Writer, analysis: TableAnalysis[Data], works_first: bool = True) -> None:
    asked: dict[Method, list[TableAnalysis[Data]]] = {}
    for part in analysis.contrasts:
        for choice in part.plan.worked("measure"):
            if choice.role == "requested":
                asked.setdefault(choice.method, []).append(part)
    for method, parts in asked.items():
        writer.cite(method)
        writer.heading(2, Message("headings.method", method=method))
        body = [[cell(level_of(p)), estimate_cell(writer, method, p.estimate(method.id))] for p in parts[:MOST_ROWS]]
        head = [[cell(analysis.data.sides[0].name), writer.label("estimate_heading", unit=method.unit)]]
        is_crude = bool(analysis.strata) and not method.adjusted
        caption = Message("measures.requested", method=method, result=parts[0].estimate(method.id), crude=is_crude)
        writer.table(caption, head, body, "lr")
        if writer.worked and works_first:
            with writer.about(parts[0].table):
                writer.say("measures.first_contrast_only", role="introduction")
                write_estimate(writer, method, parts[0].estimate(method.id), ())


def span_of(analysis: TableAnalysis[Data], shares: Sequence[Number] = ()) -> Message | None:
    """The lowest and the highest of the groups' shares, if they are given; else of the contrasts."""
    if shares:
        return _span(amounts.percent(min(shares)), amounts.percent(max(shares)))
    found = [
        (part.lead, part.plan.lead_method)
        for part in analysis.contrasts
        if part.lead and part.lead.estimate is not None
    ]
    if not found or (method := found[0][1]) is None:
        return None
    ranked = sorted((result for result, _ in found), key=lambda result: result.estimate or 0)
    lowest, highest = (amounts.estimate(result, method.unit) for result in (ranked[0], ranked[-1]))
    return _span(lowest, highest, method)


def _span(lowest: str, highest: str, method: Method | None = None) -> Message:
    return Message("labels.span", lowest=lowest, highest=highest, method=method, are_alike=lowest == highest)


def contrasts_at_odds(analysis: TableAnalysis[Data], headline: Headline) -> list[Message]:
    """Whether some level's interval excludes no difference while the main test does not reject, or the reverse."""
    results = [part.lead for part in analysis.contrasts if part.lead and part.lead.has_interval]
    if not results or headline.test is None or (test := analysis.test(headline.test.id)).p is None:
        return []
    rejects = test.rejects(analysis.table.alpha)
    is_at_odds = rejects != any(result.excludes_null for result in results)
    said = Message("conclusion.contrasts_at_odds", rejects=rejects, null=results[0].null, against=test.looks_away)
    return [said] if is_at_odds else []
