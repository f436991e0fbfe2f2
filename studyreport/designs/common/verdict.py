"""What a test decides, and what the design lets that mean. Every conclusion's verdict is put together here."""

from typing import Any, cast

from studyreport.methods.method import Method
from studyreport.methods.results import Test
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data, Table
from studyreport.wording import Message


def verdict(
    analysis: TableAnalysis[Data], *closing: Message, trend: Method | None = None, adjusted: bool = False
) -> list[Message]:
    """The main test, then any test for `trend`, any disagreement with the interval, and `closing`."""
    plan, design, test = analysis.plan, analysis.table.design, analysis.primary_test
    if test is None or test.p is None:
        return [test.reason] if test and test.reason else []
    sentences, lead = [], plan.lead_method
    if (method := plan.primary("test")) != trend:
        result = analysis.lead if lead and (lead.scale == "ratio" or lead.is_in_points) else None
        facts = {
            "result": result,
            "difference": design.is_paired or bool(design.randomised and lead),
            "adjusted": adjusted,
        }
        key = "conclusion.significant" if analysis.rejects else "conclusion.not_significant"
        sentences.append(Message(key, method=method, test=test, lead=lead, **facts))
    if trend and (slope := analysis.test(trend.id)).p:
        sentences.append(_trend(analysis.table, slope))
    return [*sentences, *analysis.said("test_interval_disagree"), *closing]


def trend_runs_along(data: Data) -> str:
    return "both" if min(data.shape) > 2 else "outcome" if data.shape[0] == 2 and data.sides[1].ordered else "exposure"


def _trend(table: Table[Data], test: Test) -> Message:
    ranked = (sorted(zip(side.scores or (1, 0), side.levels, strict=False)) for side in table.data.sides)
    exposure, outcome = ((levels[0][1], levels[-1][1]) for levels in ranked)
    rises, along = test.direction > 0, trend_runs_along(table.data)
    ends = {"low": exposure[0], "high": exposure[1], "exposure_ends": exposure, "outcome_ends": outcome}
    facts = {"rejects": test.rejects(table.alpha), "rises": rises, "towards": outcome[rises], "along": along}
    return Message("conclusion.trend", test=test, **facts, **ends)


def cause(analysis: TableAnalysis[Any]) -> list[Message]:
    """What the design lets the result mean; and of an observed association, how much confounding it would take."""
    found = [Message("conclusion.e_value", **message.facts) for message in e_value(analysis) if analysis.rejects]
    return [Message("conclusion.cause", rejects=analysis.rejects), *found]


def e_value(analysis: TableAnalysis[Any]) -> list[Message]:
    if "e_value" not in analysis.results or (result := analysis.estimate("e_value")).estimate in (None, 1):
        return []
    span = {None: "none", 1: "includes"}.get(cast(Any, result.extras["limit"]), "excludes")
    return [Message("measures.e_value", result=result, span=span)]
