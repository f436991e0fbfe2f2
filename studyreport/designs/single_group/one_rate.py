"""One group's rate."""

import math
from dataclasses import replace

from studyreport.designs.common.estimates import interval_of, write_estimate, write_forest
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import DataShape, Slips, Teaching
from studyreport.designs.common.timed.clock import rounded_time
from studyreport.designs.single_group.data import Rate
from studyreport.document import amounts
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.rates import TIME
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.methods.tails import normal_quantile
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.study.model import Table
from studyreport.working.numbers import rounded

_RATE = METHODS["rate.exact"]


def _plan(table: Table[Rate]) -> Plan[Rate]:
    draft = Draft(table)
    draft.add(_RATE.id, "measure", Message("rates.why_rates"))
    return draft.finish()


def _time(data: Rate) -> str:
    return f"{rounded(data.time, TIME):,f}"


def _meaning(analysis: TableAnalysis[Rate], method: Method = _RATE) -> Message:
    data = analysis.data
    facts = {"events": data.events, "time": _time(data), "rough": 3 * data.base / data.time}
    return Message("single_rate.rate", result=analysis.estimate(method.id), **facts)


def _write_given(writer: Writer, data: Rate, caption: str = "") -> None:
    head = [writer.words("paper.outcome"), writer.label("events"), writer.label("time", unit=data.clock.unit)]
    writer.table(caption, [head], [[cell(data.title), cell(amounts.count(data.events)), cell(_time(data))]], "lrr")


def _write_sections(writer: Writer, analysis: TableAnalysis[Rate]) -> None:
    result = analysis.estimate(_RATE.id)
    writer.say("single_rate.design")
    _write_given(writer, analysis.data, "single_rate.caption")
    write_plan(writer, analysis, ["single_rate.paper"])
    writer.heading(1, "single_rate.heading")
    write_estimate(writer, _RATE, result, [_meaning(analysis)])
    row = interval_of(writer.prose, analysis.data.title, _RATE, result)
    write_forest(writer, [row], None, Message("rates.axis", per=analysis.data.phrases()["per"]), "single_rate.figure")


def _slips(table: Table[Rate], _: Method) -> Slips:
    data = table.data
    reach = normal_quantile(table.alpha / 2) * math.sqrt(data.events)
    lower, upper = ((data.events + side * reach) / data.time for side in (-1, 1))
    yield "one_unit", Estimate(estimate=data.events / data.time)
    yield "normal", Estimate(lower=lower, upper=upper, per=data.base)


def _redraw(data: Rate, total: int, stream: Stream) -> Rate:
    """The time keeps in step with the events, give or take a fifth, so the rate varies too."""
    time = data.time * max(total, 1) / max(data.events, 1) * stream.between(800, 1250) / 1000
    return replace(data, events=total, time=rounded_time(time), clock=data.clock._replace(per=data.base))


SHAPE = DataShape[Rate](
    holds=Rate,
    plan=_plan,
    conclusion=lambda analysis: [_meaning(analysis)],
    answer=lambda analysis: [Message("single_rate.answer", result=analysis.estimate(_RATE.id))],
    limits=lambda _: [Message("single_rate.limits")],
    write_sections=_write_sections,
    teaching=Teaching(
        _write_given,
        lambda _: ("measure", "interval", "interpretation"),
        _redraw,
        meaning=_meaning,
        slips=_slips,
        topic="single_rate",
    ),
)
