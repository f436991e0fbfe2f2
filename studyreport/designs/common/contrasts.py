"""Each level of an exposure against its reference: in a sentence, and as the study asks for them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from studyreport.designs.common.estimates import estimate_cell, interval_of, write_estimate, write_forest
from studyreport.document.calculations import MOST_ROWS
from studyreport.document.naming import group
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
    exposure = analysis.data.sides[0]
    design = analysis.table.design
    clause, named = estimates_of(((group(exposure, level_of(part)), part) for part in analysis.contrasts), most)
    if not named:
        return []
    is_mixed = len({entry.method.wording for entry in named}) > 1
    name = named[0].method.quantity_in(design) if is_mixed else named[0].method.name_in(design)
    return [Message("conclusion.contrasts", name=name, estimates=clause, entries=named, **clause.facts)]


def write_each_contrast(writer: Writer, analysis: TableAnalysis[Data]) -> None:
    """Each level against the reference, by each planned measure: a table, the first one worked, and a plot."""
    parts = analysis.contrasts
    if not parts or (lead := parts[0].plan.lead_method) is None:
        return
    methods = parts[0].plan.unasked("measure")
    writer.cite(*methods)
    writer.heading(1, "headings.contrasts")
    head = [cell(analysis.data.sides[0].name), *(writer.label("contrast_heading", method=each) for each in methods)]
    body = [
        [cell(level_of(part)), *(estimate_cell(writer, method, part.estimate(method.id)) for method in methods)]
        for part in parts
    ]
    note = Message("measures.each_contrast_note", method=lead)
    writer.table("measures.contrasts", [head], body, "l" + "r" * len(methods), note=note)
    with writer.about(parts[0].table):
        for method in methods if writer.worked else ():
            writer.heading(2, Message("headings.method", method=method))
            writer.say("measures.first_contrast_only", role="introduction")
            write_estimate(writer, method, parts[0].estimate(method.id), ())
    rows = [interval_of(writer.prose, level_of(part), lead, part.lead) for part in parts]
    null = int(lead.scale == "ratio")
    write_forest(writer, rows, null, Message("measures.named_axis", method=lead, null=null), "measures.contrasts")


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


def span_of(analysis: TableAnalysis[Data], shares: Mapping[str, Number] | None = None) -> Message | None:
    """The lowest and the highest of the groups' shares, if they are given by label; else of the contrasts."""
    estimated = {level_of(part): part for part in analysis.contrasts if part.lead and part.lead.estimate is not None}
    results = {label: part.lead for label, part in estimated.items() if part.lead}
    values = shares or {label: result.estimate or 0 for label, result in results.items()}
    if not values:
        return None
    labels = min(values, key=values.__getitem__), max(values, key=values.__getitem__)
    return Message(
        "labels.span",
        ends=[(shares or results)[label] for label in labels],
        labels=labels,
        method=None if shares else next(iter(estimated.values())).plan.lead_method,
        are_alike=values[labels[0]] == values[labels[1]],
    )


def contrasts_at_odds(analysis: TableAnalysis[Data]) -> list[Message]:
    """Whether some level's interval excludes no difference while the main test does not reject, or the reverse."""
    found = analysis.statement
    results = [part.lead for part in analysis.contrasts if part.lead and part.lead.has_interval]
    if not results or found.evidence is None or found.is_by_stratum:
        return []
    if found.is_significant == any(result.excludes_null for result in results):
        return []
    facts = {"rejects": found.is_significant, "null": results[0].null, "against": found.evidence.looks_away}
    method = analysis.contrasts[0].plan.lead_method
    return [Message("conclusion.contrasts_at_odds", simultaneous=method and method.is_simultaneous, **facts)]
