"""What standardised rates say, and why they differ from the crude ones."""

import math
import operator
from collections.abc import Iterator
from fractions import Fraction

from studyreport.designs.common.contrasts import GroupValue, level_of, named_contrasts, range_of, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.standardisation.data import Standardised
from studyreport.document.naming import group
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import sign
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.running import finding
from studyreport.planner.statement import Figure, Headline

CRUDE = METHODS["rate.exact"]
DIRECT = METHODS["standardised_rate"]
SMR = METHODS["smr"]
RATIO = METHODS["standardised_rate_ratio"]
_FEW_EVENTS = 20
"""Below it, the US National Center for Health Statistics long marked a rate as unreliable."""
_MOST_NAMED = 4
_SLIGHT = 0.05

Analysis = TableAnalysis[Standardised]


def _name(analysis: Analysis, part: Analysis) -> str:
    return group(analysis.data.exposure, level_of(part)) if analysis.data.is_comparison else ""


def findings(analysis: Analysis) -> Iterator[Finding]:
    data = analysis.data
    yield from map(Finding, data.cautions)
    if few := [_name(analysis, part) for part in analysis.groups if part.data.total < _FEW_EVENTS]:
        yield finding("unstable_rate", groups=few if data.is_comparison else [], fewest=_FEW_EVENTS)
    if data.clock.unit == "people" and any(each.crude > 1 for each in data.groups):
        yield finding("more_events_than_people")
    if data.standard.events and data.is_comparison:
        yield finding("smrs_not_comparable", is_caution=False)


def _events(analysis: Analysis, method: Method) -> dict[str, object]:
    return {"observed": analysis.data.total, "expected": analysis.results[method.id].extras.get("expected_events")}


def meaning(analysis: Analysis, method: Method) -> Message:
    return stated(analysis, method, f"standard.{method.family}", **_events(analysis, method))


def _named(analysis: Analysis, method: Method) -> list[Analysis]:
    """Of many groups, the lowest and the highest."""
    if len(analysis.groups) <= _MOST_NAMED:
        return list(analysis.groups)
    ranked = sorted(analysis.groups, key=lambda part: part.estimate(method.id).estimate or 0)
    return [ranked[0], ranked[-1]]


def _of_each(analysis: Analysis, method: Method) -> Message:
    parts = [
        Message("standard.part", group=_name(analysis, part), result=part.estimate(method.id), **_events(part, method))
        for part in _named(analysis, method)
    ]
    return Message("conclusion.estimates", parts=parts, ranges=len(parts) < len(analysis.groups))


def _counts(analysis: Analysis) -> Message:
    parts = []
    for part in _named(analysis, DIRECT):
        time = sum(part.data.groups[0].time)
        parts.append(Message("standard.count", group=_name(analysis, part), events=part.data.total, time=time))
    return Message("standard.counts", parts=parts)


def _shares(data: Standardised) -> list[list[Fraction]]:
    """Each group's time by stratum, as shares. A lone group is set against the standard."""
    own = [[time / sum(each.time) for time in each.time] for each in data.groups]
    return own if data.is_comparison else [*own, data.standard.weights]


def why_they_differ(analysis: Analysis) -> list[Message]:
    """Of one group's two rates, or of two groups' two ratios. The mix is blamed only if it makes half the gap."""
    data = analysis.data
    method = RATIO if analysis.data.is_comparison else DIRECT
    adjusted = analysis.estimate(method.id).estimate
    rates = data.pooled_rates
    if not all(each.crude for each in data.groups) or not adjusted:
        return []
    crude = data.groups[0].crude / (data.groups[1].crude if data.is_comparison else 1)
    first, second = _shares(data)
    mixed, other = (sum(map(operator.mul, shares, rates)) for shares in (first, second))
    gap = math.log(crude / adjusted)
    worst = rates.index(max(rates))
    way = sign(crude - adjusted)
    cause = "slight"
    if abs(gap) >= _SLIGHT:
        cause = "mix" if math.log(mixed / other) / gap >= 0.5 else "weights"
    facts = {"label": data.labels[worst], "first": first[worst], "second": second[worst], "is_higher": way > 0}
    facts |= {"shows": sign(first[worst] - second[worst]) == way, "cause": cause, "compares": data.is_comparison}
    shown = crude if data.is_comparison else data.base * crude
    turns = data.is_comparison and sign(crude - 1) * sign(adjusted - 1) < 0 and cause != "slight"
    return [Message("standard.crude", crude=shown, turns=turns, **facts), Message("standard.why", **facts)]


def _ages(analysis: Analysis) -> Iterator[Message]:
    standard = analysis.data.standard
    if standard.ages:
        yield Message("standard.ages", ages=standard.ages)
    if standard.from_birth:
        yield Message("standard.from_birth", label=standard.from_birth)


def _of_one_group(analysis: Analysis) -> Iterator[Message]:
    methods = analysis.plan.methods("measure")
    if methods[0] != SMR:
        yield _counts(analysis)
    for method in methods:
        if method.adjusted or method == methods[0]:
            yield meaning(analysis, method)
        if method == DIRECT:
            yield from _ages(analysis)
            yield from why_they_differ(analysis)


def conclusion(analysis: Analysis) -> list[Message]:
    data = analysis.data
    if not data.is_comparison:
        return list(_of_one_group(analysis))
    opening = Message("standard.compared")
    if not data.is_direct:
        smrs = Message("standard.smrs", estimates=_of_each(analysis, SMR))
        return [opening, smrs, *analysis.said("smrs_not_comparable")]
    rates = Message("standard.rates", estimates=_of_each(analysis, DIRECT))
    said = [opening, _counts(analysis), rates, *_ages(analysis)]
    if analysis.contrasts:
        both = zip(data.groups, analysis.groups, strict=True)
        crude = [GroupValue(data.base * each.crude, _name(analysis, part)) for each, part in both]
        return [*said, *named_contrasts(analysis), range_of("standard.crude_range", crude)]
    return [*said, meaning(analysis, RATIO), *why_they_differ(analysis)]


def _of_several_groups(analysis: Analysis) -> list[Message]:
    """Those whose interval excludes the reference's rate, or the standard's."""
    is_direct = bool(analysis.contrasts)
    method = RATIO if is_direct else SMR
    results = [(_name(analysis, part), part.estimate(method.id)) for part in analysis.contrasts or analysis.groups]
    higher = [name for name, result in results if result.excludes_null and result.direction > 0]
    lower = [name for name, result in results if result.excludes_null and result.direction < 0]
    sizes = named_contrasts(analysis) if is_direct else [Message("standard.smrs", estimates=_of_each(analysis, SMR))]
    return [Message("standard.answer_groups", higher=higher, lower=lower, direct=is_direct), *sizes]


def answer(analysis: Analysis) -> list[Message]:
    method = analysis.statement.measure
    if method is None:
        return _of_several_groups(analysis)
    key = {SMR: "standard.answer_smr", RATIO: "standard.answer_ratio"}.get(method, "standard.answer_rate")
    return [stated(analysis, method, key)]


def afterword(analysis: Analysis) -> list[Message]:
    warning = analysis.said("smrs_not_comparable")
    if not (warning and analysis.data.is_direct):
        return []
    return [Message("standard.smrs", estimates=_of_each(analysis, SMR)), *warning]


def limits(analysis: Analysis) -> list[Message]:
    data = analysis.data
    return [Message("standard.limits", compares=data.is_comparison, direct=data.is_direct)]


def headline(analysis: Analysis) -> Headline:
    lead = analysis.plan.primary("measure")
    others = [method for method in analysis.plan.methods("measure") if method != lead and method.adjusted]
    parts = analysis.groups[:_MOST_NAMED] if lead is None and not analysis.contrasts else ()
    keys = ("standard.figure_label", "live.estimate", "labels.interval")
    figures = [
        Figure(*(Message(key, level=level_of(part), result=part.estimate(SMR.id), unit="") for key in keys))
        for part in parts
    ]
    return Headline(lead, None, others, span=span_of(analysis), figures=figures)
