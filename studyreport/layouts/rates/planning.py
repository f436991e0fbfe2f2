"""The plan and the findings for person-time."""

from collections.abc import Iterator
from dataclasses import replace

from studyreport.analysis.model import Finding, TableAnalysis
from studyreport.analysis.running import finding, run_plan, shared_findings
from studyreport.methods.cells import sparseness_of, supports_chi_square
from studyreport.methods.confounding import MATERIAL
from studyreport.methods.rates import expected_events, rates_of, with_events
from studyreport.methods.registry import METHODS
from studyreport.methods.strata import adjusts
from studyreport.planner.plan import Draft, Plan
from studyreport.study.model import Table
from studyreport.wording import Message

_CRUDE_TESTS = ("rate_score", "rate_exact")


def crude_of(table: Table) -> Table:
    return replace(table, strata=(), times=(table.time,))


def as_tested(table: Table) -> Table:
    return table if adjusts(table) else crude_of(table)


def has_enough_events(table: Table) -> bool:
    return supports_chi_square(expected_events(table))


def _own_ratio(table: Table) -> str:
    return "rate_ratio.log" if all(table.row_totals) and has_enough_events(table) else "rate_ratio.exact"


def _asked_measure(table: Table) -> str:
    families = {"rate_ratio": _own_ratio(table), "rate_difference": "rate_difference.wald"}
    return families.get(table.measure or "rate_ratio") or str(table.measure)


def _plan_part(table: Table) -> Plan:
    """A stratum, or a level against the reference."""
    draft, lead = Draft(table), _own_ratio(table) if table.measure == "mh_rate_ratio" else _asked_measure(table)
    draft.add(lead, "measure")
    draft.add_allowed((method for method in draft.requested() if method.kind == "measure"), "requested")
    return draft.finish(lead)


def _choose_test(draft: Draft) -> None:
    table = draft.table
    judged = as_tested(table)
    is_enough = has_enough_events(judged)
    default = "rate_score" if is_enough or table.shape[0] > 2 else "rate_exact"
    reason = Message(
        f"rates.why_{default}", smallest=min(expected_events(judged)), enough=is_enough, within=adjusts(table)
    )
    if draft.choose_test(default, reason).id == "rate_score" != default:
        draft.caution("unwise_choice", why="sparse_test", method=METHODS["rate_score"], better=METHODS[default])


def _add_measures(draft: Draft) -> str:
    table, ratio = draft.table, _own_ratio(crude_of(draft.table))
    asked = ratio if table.measure == "mh_rate_ratio" else _asked_measure(crude_of(table))
    reason = Message("rates.why_ratio", exact=ratio.endswith("exact"))
    if adjusts(table):
        draft.add("mh_rate_ratio", "measure", Message("rates.why_pooled"))
        draft.add(asked if asked.startswith("rate_ratio") else ratio, "crude", Message("rates.why_crude"))
        if not asked.startswith("rate_ratio"):
            draft.add(asked, "crude", Message("plan.requested_crude"))
            draft.caution("unwise_choice", why="ignores_strata", method=METHODS[asked])
        return "mh_rate_ratio"
    draft.add(asked, "measure", reason if asked == ratio else Message("plan.overruled_measure", instead=METHODS[ratio]))
    if asked == "rate_ratio.log" != ratio:
        draft.caution("unwise_choice", why="sparse_interval", method=METHODS[asked], better=METHODS[ratio])
    if not asked.startswith("rate_ratio"):
        draft.add(ratio, "further", reason)
    draft.add("rate_difference.wald", "further", Message("rates.why_difference"))
    if table.strata:
        draft.add("mh_rate_ratio", "further", Message("rates.why_for_comparison"))
        if table.measure == "mh_rate_ratio":
            draft.caution("unwise_choice", why="adjusts", method=METHODS["mh_rate_ratio"])
    return asked


def plan_rates(table: Table) -> Plan:
    draft = Draft(table)
    draft.withhold("no_denominators", "risk_ratio", "odds_ratio")
    _choose_test(draft)
    if table.shape[0] > 2:
        draft.add_allowed([METHODS["rate_trend"]], "further", Message("rates.why_rate_trend"))
        draft.add("rates", "further", Message("rates.why_rates"))
        others = (row for row in range(table.shape[0]) if row != table.exposure.focus)
        return draft.finish(contrasts=tuple(_plan_part(table.keeping((row, table.exposure.focus))) for row in others))
    lead = _add_measures(draft)
    draft.add("rates", "further", Message("rates.why_rates"))
    if table.strata:
        draft.add("rate_homogeneity", "further", Message("rates.why_homogeneity"))
        draft.add("change_in_estimate", "further", Message("rates.why_change"))
    draft.add_requested()
    draft.cross_check(*_CRUDE_TESTS, "rate_ratio")
    strata = tuple(_plan_part(replace(part, measure=None, methods=())) for part in table.stratum_tables)
    return replace(draft.finish(lead), strata=strata, is_compact=True)


def analyse_rates(plan: Plan) -> TableAnalysis:
    analysis, table = run_plan(plan), plan.table
    if table.strata and not adjusts(table):
        # Over a mediator or a collider, the tests ignore the strata as the estimate does.
        tests = {name: METHODS[name].function(crude_of(table)) for name in _CRUDE_TESTS if name in plan.choices}
        analysis = replace(analysis, results={**analysis.results, **tests})
    findings = list(_of_strata(analysis)) if table.strata else []
    if not has_enough_events(judged := as_tested(table)):
        is_exact = bool(analysis.primary_test and analysis.primary_test.critical is None)
        findings.append(finding("small_expected", exact=is_exact, **sparseness_of(expected_events(judged))))
    if zeros := table.row_totals.count(0):
        findings.append(finding("zero_cell", zeros=zeros, ratios=True, everyone=False))
    is_modified = adjusts(table) and any(found.code == "effect_modification" for found in findings)
    findings += (f for f in shared_findings(analysis) if not (is_modified and f.code == "test_interval_disagree"))
    return replace(analysis, findings=tuple(findings))


def _direction(table: Table) -> int:
    exposed, reference = rates_of(table)
    return int(exposed > reference) - int(exposed < reference)


def _of_strata(analysis: TableAnalysis) -> Iterator[Finding]:
    table, useful = analysis.table, with_events(analysis.table)
    if empty := [part.title for part in table.stratum_tables if not part.total]:
        yield finding("uninformative_strata", labels=empty, strata=len(table.strata), risks=False)
    test, change = analysis.test("rate_homogeneity"), analysis.estimate("change_in_estimate").estimate
    if test.rejects(table.alpha):
        yield finding("effect_modification", method=METHODS["rate_homogeneity"], test=test, quantity="rate ratio")
    elif adjusts(table) and change is not None and change > MATERIAL:
        yield finding("confounding", change=change, quantity="rate ratio", balanced=False)
    if len(useful) > 1 and (crude := _direction(table)) and all(_direction(part) == -crude for part in useful):
        yield finding("simpson_reversal", rises=crude > 0, adjusts=adjusts(table))
