"""What a plan comes to, in words."""

import math
from collections.abc import Iterator
from typing import Any

from studyreport.designs.sample_size.data import Planned
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.results import Estimate
from studyreport.methods.sample_size import Assumed, Survey
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.running import finding
from studyreport.planner.statement import Figure, Headline
from studyreport.working.numbers import rounded_up

Analysis = TableAnalysis[Planned]
_FEW_CLUSTERS = 30


def facts_of(data: Planned) -> dict[str, Any]:
    """The assumptions, with the effect in each of its forms."""
    if isinstance(plan := data.assumed, Survey):
        return dict(vars(plan))
    p1, p0 = plan.exposed, plan.reference
    forms = {"risk_ratio": p1 / p0, "odds_ratio": p1 * (1 - p0) / (p0 * (1 - p1)), "risk_difference": p1 - p0}
    by_odds = data.design == "case-control" or data.effect == "odds_ratio"
    return vars(plan) | forms | {"relative_reduction": 1 - p1 / p0, "by_odds": by_odds, "is_even": plan.ratio == 1}


def sizes_of(result: Estimate) -> list[int]:
    sizes = result.extras["sizes"]
    assert isinstance(sizes, list)
    return sizes


def sampling_facts(plan: Assumed, result: Estimate) -> dict[str, Any]:
    """Whatever kind of plan it is."""
    absent = {name: getattr(plan, name, None) for name in ("population", "ratio")}
    clusters: Any = result.extras.get("clusters")
    recruits = rounded_up((plan.cluster_size or 0) / (1 - plan.dropout))
    return absent | {
        "clusters": clusters,
        "recruits": recruits,
        "in_whole_clusters": recruits * sum(clusters or ()),
        "is_simple": plan.design_effect == 1,
        "is_past": sizes_of(result)[0] > (absent["population"] or math.inf),
    }


def of_the_sampling(plan: Assumed, result: Estimate) -> Iterator[Finding]:
    facts = sampling_facts(plan, result)
    clusters = facts["clusters"]
    if plan.cluster_size and not clusters:
        clusters = [rounded_up(size * (1 - plan.dropout) / plan.cluster_size) for size in sizes_of(result)]
    if clusters and sum(clusters) < _FEW_CLUSTERS:
        yield Finding(Message("size.few_clusters", size=sum(clusters)))
    if facts["is_past"]:
        yield Finding(Message("size.past_population"))


def _facts(analysis: Analysis, method: Method | None = None) -> dict[str, Any]:
    data = analysis.data
    method = method or analysis.plan.methods("measure")[0]
    result = analysis.estimate(method.id)
    sizes = sizes_of(result)
    kept = 1 - data.assumed.dropout
    found = {"first": sizes[0], "second": sizes[-1], "total": sum(sizes), "remain": round(kept * sum(sizes))}
    kind = "power" if data.asks_power else "size"
    if isinstance(data.assumed, Survey):
        kind = "survey"
    is_sure = kind == "power" and (result.estimate or 0) > 0.999
    return (
        facts_of(data)
        | found
        | sampling_facts(data.assumed, result)
        | {"kind": kind, "method": method, "result": result, "is_sure": is_sure}
    )


def findings(analysis: Analysis) -> Iterator[Finding]:
    plan = analysis.data.assumed
    facts = _facts(analysis)
    shares = [plan.proportion] if isinstance(plan, Survey) else [plan.exposed, plan.reference]
    both = zip(sizes_of(facts["result"]), shares, strict=True)
    if (smallest := min(size * (1 - plan.dropout) * min(p, 1 - p) for size, p in both)) < 5:
        yield finding("small_plan", smallest=smallest, survey=isinstance(plan, Survey))
    yield from of_the_sampling(plan, facts["result"])
    if analysis.data.asks_power and facts["result"].estimate < 0.8:
        yield finding("low_power", is_caution=False)


def meaning(analysis: Analysis, method: Method) -> Message:
    return Message("size.outcome", **_facts(analysis, method))


def conclusion(analysis: Analysis) -> list[Message]:
    facts = _facts(analysis)
    said = [Message("size.conclusion", **facts), Message("size.dropout", **facts)]
    if facts["is_past"]:
        said.append(Message("size.past_population"))
    return [*said, *analysis.said("low_power")]


def answer(analysis: Analysis) -> list[Message]:
    facts = _facts(analysis)
    if facts["is_past"]:
        return conclusion(analysis)
    clusters = [Message("size.of_clusters", **facts), Message("size.whole_clusters", **facts)]
    advice = Message("size.recommendation", is_low=bool(analysis.finding("low_power")), **facts)
    return [advice, *(clusters if facts["clusters"] else ())]


def protocol(analysis: Analysis) -> list[Message]:
    facts = _facts(analysis)
    if facts["is_past"]:
        return conclusion(analysis)
    return [Message("size.protocol", **facts), Message("size.dropout", **facts)]


def afterword(analysis: Analysis) -> list[Message]:
    others = analysis.plan.methods("measure")[1:]
    parts = [Message("size.by", **_facts(analysis, method)) for method in others]
    return [Message("size.spread", parts=parts)] if others else []


def limits(analysis: Analysis) -> list[Message]:
    return [Message("size.limits", **_facts(analysis, analysis.plan.methods("measure")[0]))]


def headline(analysis: Analysis) -> Headline:
    facts = _facts(analysis)
    names = {"survey": ["total"], "size": ["total", "first", "second"], "power": ["power", "total"]}[facts["kind"]]
    parts = ("label", "value", "detail")
    return Headline(
        None,
        None,
        figures=[Figure(*(Message(f"size.key_{part}", name=name, **facts) for part in parts)) for name in names],
    )
