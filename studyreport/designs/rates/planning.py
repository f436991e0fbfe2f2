"""The plan and the findings for person-time."""

from collections.abc import Iterator
from dataclasses import replace

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.common.significance import small_expected
from studyreport.designs.common.stratification import confounding, reversal, strata_differ
from studyreport.designs.rates.data import PersonTime
from studyreport.language.wording import Message
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.registry import METHODS, members
from studyreport.methods.results import sign
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.study.model import Stratifier, Table
from studyreport.study.participants import Subgroups

POOLED = METHODS["mh_rate_ratio"]


def _own_ratio(rates: PersonTime) -> Method:
    is_enough = all(rates.events) and supports_chi_square(rates.expected)
    return METHODS["rate_ratio.log" if is_enough else "rate_ratio.exact"]


def _crude_measure(table: Table[PersonTime]) -> Method:
    """The one that the study asks for, if it is crude."""
    asked = members(table.wishes.measure or "")
    return asked[0] if len(asked) == 1 and asked != [POOLED] else _own_ratio(table.data.crude)


def _plan_part(table: Table[PersonTime]) -> Plan[PersonTime]:
    """A stratum, or a level against the reference."""
    draft = Draft(table)
    lead = _crude_measure(table).id
    draft.add(lead, "measure")
    draft.add_requested(lambda method: method.kind == "measure")
    return draft.finish(lead)


def divide(table: Table[PersonTime], by: Subgroups) -> tuple[PersonTime, list[Plan[PersonTime]]]:
    """A subgroup in which one group has no time has no rates to compare."""
    parts = [
        replace(table.data.crude, events=(a, c), time=(t1, t0), label=label)
        for label, ((a, t1), (c, t0)) in zip(by.levels, by.cells, strict=True)
        if t1 and t0
    ]
    plans = [_plan_part(table.wishing(measure=None).of(part, part.label)) for part in parts]
    return replace(table.data, stratifier=Stratifier(by.name), strata=tuple(parts)), plans


def _choose_test(draft: Draft[PersonTime]) -> None:
    is_enough = supports_chi_square(expected := draft.data.as_tested.expected, draft.table.min_expected)
    default = "rate_score" if is_enough or draft.data.shape[0] > 2 else "rate_exact"
    reason = Message(f"rates.why_{default}", smallest=min(expected), enough=is_enough, within=draft.data.adjusts)
    if not (test := draft.choose_test(default, reason)).exact and METHODS[default].exact:
        draft.warn_of("sparse_test", test.id, default)


def _add_measures(draft: Draft[PersonTime]) -> str:
    ratio = _own_ratio(draft.data.crude)
    asked = _crude_measure(draft.table)
    reason = Message("rates.why_ratio", exact=ratio.exact)
    is_ratio = asked.estimand == ratio.estimand
    if draft.data.adjusts:
        draft.add(POOLED.id, "measure", Message("rates.why_pooled"))
        draft.add((asked if is_ratio else ratio).id, "crude", Message("rates.why_crude"))
        if not is_ratio:
            draft.add(asked.id, "crude", Message("plan.requested_crude"))
            draft.warn_of("ignores_strata", asked.id)
        return POOLED.id
    draft.add(asked.id, "measure", reason if asked == ratio else Message("plan.overruled_measure", instead=ratio))
    if not is_ratio:
        draft.add(ratio.id, "further", reason)
    elif ratio.exact and not asked.exact:
        draft.warn_of("sparse_interval", asked.id, ratio.id)
    draft.add("rate_difference.wald", "further", Message("rates.why_difference"))
    if draft.data.strata:
        draft.add(POOLED.id, "further", Message("rates.why_for_comparison"))
        if draft.wishes.measure == POOLED.id:
            draft.warn_of("adjusts", POOLED.id)
    return asked.id


def plan_rates(table: Table[PersonTime]) -> Plan[PersonTime]:
    draft = Draft(table)
    data = table.data
    draft.withhold("no_denominators", "risk_ratio", "odds_ratio")
    _choose_test(draft)
    if data.shape[0] > 2:
        draft.add_allowed([METHODS["rate_trend"]], "further", Message("rates.why_rate_trend"))
        draft.add("rates", "further", Message("rates.why_rates"))
        draft.cross_check("rate_score")
        if not table.wishes.contrasts:
            return draft.finish()
        pairs = (table.of(data.keeping(rows)) for rows in against_reference(data.exposure))
        return draft.finish(contrasts=tuple(map(_plan_part, pairs)))
    lead = _add_measures(draft)
    draft.add("rates", "further", Message("rates.why_rates"))
    if data.strata:
        draft.add("rate_homogeneity", "further", Message("rates.why_homogeneity"))
        draft.add("change_in_estimate", "further", Message("rates.why_change"))
    draft.add_requested()
    draft.cross_check("rate_score", "rate_exact", "rate_ratio")
    plain = table.wishing(measure=None, methods=())
    return replace(draft.finish(lead), strata=tuple(_plan_part(plain.of(part, part.label)) for part in data.strata))


def findings_of_rates(analysis: TableAnalysis[PersonTime]) -> Iterator[Finding]:
    data = analysis.data
    differ = False
    if data.strata:
        if empty := [part.label for part in data.strata if not part.total]:
            yield finding("uninformative_strata", labels=empty, strata=len(data.strata), risks=False, lack="events")
        method = METHODS["rate_homogeneity"]
        if differ := analysis.test(method.id).rejects(analysis.table.alpha):
            yield strata_differ(analysis, analysis, method, RATE_RATIO.name)
        elif data.adjusts:
            yield from confounding(analysis, POOLED)
        crude, *within = (sign(part.rates[0] - part.rates[1]) for part in (data, *data.with_events))
        yield from reversal(crude, within, data.adjusts, data.ratios)
    if not supports_chi_square(expected := data.as_tested.expected, analysis.table.min_expected):
        yield small_expected(analysis, expected)
    if zeros := data.events.count(0):
        yield finding("zero_cell", zeros=zeros, ratios=True, everyone=False)
    yield from shared_findings(analysis, is_comparable=not (differ and data.adjusts))
