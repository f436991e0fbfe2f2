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

CRUDE, DIRECT, SMR, RATIO = (
    METHODS[name] for name in ("rate.exact", "standardised_rate", "smr", "standardised_rate_ratio")
)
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
        yield finding("unstable_rate", groups=few * data.is_comparison, fewest=_FEW_EVENTS)
    if data.clock.unit == "people" and any(each.crude > 1 for each in data.groups):
        yield finding("more_events_than_people")
    if data.standard.events and data.is_comparison:
        yield finding("smrs_not_comparable", is_caution=False)


def meaning(analysis: Analysis, method: Method) -> Message:
    facts = {"observed": analysis.data.total, "expected": analysis.results[method.id].extras.get("expected_events")}
    return stated(analysis, method, f"standard.{method.family}", **facts)


def _of_each(analysis: Analysis, method: Method) -> Message:
    results = [(_name(analysis, part), part.estimate(method.id)) for part in analysis.groups]
    if is_range := len(results) > _MOST_NAMED:
        results = sorted(results, key=lambda entry: entry[1].estimate or 0)[:: len(results) - 1]
    parts = [Message("standard.part", group=name, result=result) for name, result in results]
    return Message("conclusion.estimates", parts=parts, ranges=is_range)


def _shares(data: Standardised) -> list[list[Fraction]]:
    """Each group's time by stratum, as shares. A lone group is set against the standard."""
    own = [[time / sum(each.time) for time in each.time] for each in data.groups]
    return own if data.is_comparison else [*own, data.standard.weights]


def why_they_differ(analysis: Analysis) -> list[Message]:
    """Of one group's two rates, or of two groups' two ratios. The mix is blamed only if it makes half the gap."""
    data, method = analysis.data, RATIO if analysis.data.is_comparison else DIRECT
    adjusted, rates = analysis.estimate(method.id).estimate, data.pooled_rates
    if not all(each.crude for each in data.groups) or not adjusted:
        return []
    crude = data.groups[0].crude / (data.groups[1].crude if data.is_comparison else 1)
    first, second = _shares(data)
    mixed, other = (sum(map(operator.mul, shares, rates)) for shares in (first, second))
    gap = math.log(crude / adjusted)
    worst, way = rates.index(max(rates)), sign(crude - adjusted)
    cause = "slight" if abs(gap) < _SLIGHT else "mix" if math.log(mixed / other) / gap >= 0.5 else "weights"
    facts = {"label": data.labels[worst], "first": first[worst], "second": second[worst], "is_higher": way > 0}
    facts |= {"shows": sign(first[worst] - second[worst]) == way, "cause": cause, "compares": data.is_comparison}
    shown = crude if data.is_comparison else data.base * crude
    turns = data.is_comparison and sign(crude - 1) * sign(adjusted - 1) < 0 and cause != "slight"
    return [Message("standard.crude", crude=shown, turns=turns, **facts), Message("standard.why", **facts)]


def conclusion(analysis: Analysis) -> list[Message]:
    data, standard = analysis.data, analysis.data.standard
    ages = [Message("standard.ages", ages=standard.ages)] * bool(standard.ages)
    ages += [Message("standard.from_birth", label=standard.from_birth)] * bool(standard.from_birth)
    if data.is_comparison and not standard.has_weights:
        return [Message("standard.smrs", estimates=_of_each(analysis, SMR)), *analysis.said("smrs_not_comparable")]
    if not data.is_comparison:
        methods = [method for method in analysis.plan.methods("measure") if method.adjusted]
        direct = [meaning(analysis, DIRECT), *ages, *why_they_differ(analysis)] if DIRECT in methods else []
        indirect = [meaning(analysis, SMR)] if SMR in methods else []
        first = [meaning(analysis, CRUDE)] * (analysis.plan.primary("measure") == CRUDE)
        return first + (indirect + direct if methods[0] == SMR else direct + indirect)
    said = [Message("standard.rates", estimates=_of_each(analysis, DIRECT)), *ages]
    if analysis.contrasts:
        both = zip(data.groups, analysis.groups, strict=True)
        crude = [GroupValue(data.base * each.crude, _name(analysis, part)) for each, part in both]
        return [*said, *named_contrasts(analysis), range_of("standard.crude_range", crude)]
    return [*said, meaning(analysis, RATIO), *why_they_differ(analysis)]


def afterword(analysis: Analysis) -> list[Message]:
    is_direct = analysis.data.standard.has_weights
    warning = analysis.said("smrs_not_comparable") * is_direct
    said = [Message("standard.smrs", estimates=_of_each(analysis, SMR))] if warning else []
    return [*said, *warning]


def limits(analysis: Analysis) -> list[Message]:
    data = analysis.data
    return [Message("standard.limits", compares=data.is_comparison, direct=data.standard.has_weights)]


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
