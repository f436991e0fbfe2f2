"""The sections of a standardisation."""

from studyreport.designs.common.contrasts import level_of
from studyreport.designs.common.estimates import estimate_cell, interval_of, write_estimate, write_forest
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.standardisation.concluding import CRUDE, DIRECT, RATIO, SMR, Analysis, meaning, why_they_differ
from studyreport.designs.standardisation.data import Standardised
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.calculations import MOST_ROWS, cut_note
from studyreport.document.naming import group
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message, verbatim
from studyreport.methods.method import Method
from studyreport.methods.rates import TIME
from studyreport.working.numbers import Number, rounded

_MOST_WORKED = 6
"""Of more groups, the rest stand in the table of results."""


def _amount(value: Number) -> Cell:
    return cell(f"{rounded(value, TIME):,f}")


def _totals(data: Standardised) -> Message:
    names = (group(data.exposure, level) if data.is_comparison else "" for level in data.exposure.levels)
    parts = [
        Message("standard.total", group=name, events=each.total) for name, each in zip(names, data.groups, strict=True)
    ]
    return Message("standard.totals", parts=parts)


def write_given(writer: Writer, data: Standardised, is_report: bool = False) -> None:
    """A report adds the rates and the weights, which a worksheet leaves to the student."""
    body = []
    has_rates = is_report and data.has_events_by_stratum
    levels = [[cell(level)] if data.is_comparison else [] for level in data.exposure.levels]
    for at, label in enumerate(data.labels):
        for index, (level, each) in enumerate(zip(levels, data.groups, strict=True)):
            rate = [cell(amounts.number(data.base * each.rates[at], "slip"))] if has_rates else []
            events = map(_amount, each.events[at : at + 1])
            body.append([cell("" if index else label), *level, *events, _amount(each.time[at]), *rate])
    numbers = [writer.label("events"), writer.label("time", unit=data.clock.unit)]
    names = [data.stratifier.name, data.exposure.name] if data.is_comparison else [data.stratifier.name]
    head = [*map(cell, names), *(numbers if data.has_events_by_stratum else numbers[1:])]
    if has_rates:
        head.append(writer.label("rate", base=data.base))
    shown = body[: 2 * MOST_ROWS if is_report else None]
    align = "l" * len(names)
    note = cut_note(len(shown), len(body))
    writer.table("standard.caption" if is_report else "", [head], shown, align.ljust(len(head), "r"), note=note)
    if not data.has_events_by_stratum:
        writer.say(_totals(data))
    _write_standard(writer, data, numbers, is_report)


def _write_standard(writer: Writer, data: Standardised, numbers: list[Cell], is_report: bool) -> None:
    """`numbers` head events and time. A standard without weights gave rates, which nobody counted as such."""
    body = []
    standard = data.standard
    is_weighted = is_report and data.is_direct
    for at, label in enumerate(data.labels[: MOST_ROWS if is_report else None]):
        events = [_amount(standard.events[at])] if standard.events else []
        weight = [cell(amounts.number(standard.weights[at], "share"))] if is_weighted else []
        body.append([cell(label), *events, _amount(standard.sizes[at]), *weight])
    if not standard.has_weights:
        numbers = [writer.words("standard.given_rate"), writer.words("standard.given_base")]
    head = [cell(data.stratifier.name), *(numbers if standard.events else [writer.words("standard.size")])]
    if is_weighted:
        head.append(writer.words("standard.weight"))
    caption = Message("standard.standard_caption", merged=bool(standard.name))
    writer.table(caption, [head], body, "l".ljust(len(head), "r"), note=cut_note(len(body), len(data.labels)))


def _write_results(writer: Writer, analysis: Analysis, methods: list[Method]) -> None:
    prose = writer.prose
    data = analysis.data
    body = []
    rows = []
    for part in analysis.groups:
        label = level_of(part) if data.is_comparison else data.event.name
        body.append([cell(label), *(estimate_cell(writer, m, part.estimate(m.id)) for m in methods)])
        for method in (CRUDE, DIRECT) if DIRECT in methods else (SMR,):
            name = prose.plain("standard.row", label=label if data.is_comparison else "", adjusted=method.adjusted)
            rows.append(
                interval_of(
                    prose, label if method == SMR else name, method, part.estimate(method.id), stressed=method.adjusted
                )
            )
    stub = cell(data.exposure.name if data.is_comparison else "")
    head = [stub, *(writer.words("standard.column", method=method) for method in methods)]
    writer.cite(*methods)
    writer.table("standard.results", [head], body, "l".ljust(len(head), "r"))
    axis = Message("rates.axis", per=data.phrases()["per"]) if DIRECT in methods else "standard.smr_axis"
    write_forest(
        writer, rows, None if DIRECT in methods else 1, axis, Message("standard.figure", direct=DIRECT in methods)
    )


def _write_each(writer: Writer, analysis: Analysis, method: Method, parts: tuple[Analysis, ...]) -> None:
    writer.heading(1, f"standard.heading_{method.family}")
    writer.say(f"standard.about_{method.family}", role="introduction")
    for part in parts[:_MOST_WORKED]:
        with writer.about(part.table):
            if len(parts) > 1:
                writer.heading(2, verbatim(level_of(part)))
            write_estimate(writer, method, part.estimate(method.id), [meaning(part, method)])
    if len(parts) > _MOST_WORKED:
        writer.say(Message("standard.rest", shown=_MOST_WORKED), role="note")


def write_sections(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    is_direct = data.is_direct
    methods = [CRUDE, DIRECT] if is_direct else [CRUDE]
    if data.standard.events:
        methods.append(SMR)
    compares = data.is_comparison and is_direct
    writer.cite(*filter(None, [data.standard.source]))
    comparison = [Message("rates.comparison", many=bool(analysis.contrasts))] if compares else []
    writer.say("data.standardisation", *comparison)
    write_given(writer, data, is_report=True)
    facts = {"compares": compares, "direct": is_direct, "indirect": SMR in methods, "ages": data.standard.ages}
    write_plan(writer, analysis, [Message("standard.paper", **facts)])
    writer.heading(1, "standard.heading")
    _write_results(writer, analysis, methods)
    if is_direct:
        _write_each(writer, analysis, DIRECT, analysis.groups)
    if compares:
        _write_each(writer, analysis, RATIO, analysis.contrasts or (analysis,))
    if analysis.contrasts:
        body = [[cell(level_of(part)), estimate_cell(writer, RATIO, part.lead)] for part in analysis.contrasts]
        head = [cell(data.exposure.name), writer.label("quantity_heading", method=RATIO)]
        writer.table(Message("rates.parts", stratified=False), [head], body, "lr")
        for part in analysis.contrasts[:_MOST_WORKED]:
            with writer.about(part.table):
                said = why_they_differ(part)
                if said:
                    writer.say(Message("paper.titles", titles=[level_of(part)]), *said)
    if SMR in methods:
        _write_each(writer, analysis, SMR, analysis.groups)
        writer.say(*analysis.said("smrs_not_comparable"))
