"""Plans a stratified table: the crude analysis, each stratum, homogeneity, and the pooled estimate with its test."""

from dataclasses import replace

from studyreport.layouts.independent.planning import default_test, plan_independent, plan_measures
from studyreport.methods.cells import expected_counts, supports_chi_square
from studyreport.methods.cmh import mantel_fleiss
from studyreport.methods.method import Method
from studyreport.methods.needs import STRATA
from studyreport.methods.registry import METHODS, members
from studyreport.methods.strata import SCALES, adjusts, scale_of
from studyreport.planner.plan import REQUESTED, Draft, Plan, Role, requested
from studyreport.study.model import Table
from studyreport.wording import Message

POOLED = {
    "risk_ratio": "mh_risk_ratio.greenland_robins",
    "risk_difference": "mh_risk_difference.sato",
    "odds_ratio": "mh_odds_ratio.rbg",
}
TESTS = ("cmh", "cmh_corrected", "cmh_exact")


def uses_strata(name: str | Method | None) -> bool:
    method = members(name)[0] if isinstance(name, str) else name
    return method is not None and STRATA in method.needs


def pooled_measure(table: Table) -> Method:
    return members(str(table.measure))[0] if uses_strata(table.measure) else METHODS[POOLED[scale_of(table)]]


def without_strata(table: Table) -> Table:
    """The table as the plans for one table take it: what is asked of the strata becomes its crude counterpart."""
    measure = scale_of(table) if uses_strata(table.measure) else table.measure
    return replace(table, strata=(), test=None if uses_strata(table.test) else table.test, measure=measure)


def plan_strata(table: Table) -> Plan:
    draft, crude = Draft(table), plan_independent(without_strata(table))
    draft.withheld.update(crude.withheld)
    strata = tuple(_plan_stratum(without_strata(stratum)) for stratum in table.stratum_tables)
    if not table.varies:
        draft.withhold("no_variation", *(name for name in (table.test, table.measure) if name and uses_strata(name)))
        return replace(draft.finish(), strata=strata, crude=crude)
    _choose_primary(draft, crude)
    if table.is_two_by_two:
        _add_for_two_by_two(draft)
    else:
        _add_generalised(draft)
    for choice in crude.choices.values():
        role: Role = (
            "crude"
            if choice.role in ("test", "measure")
            else choice.role
            if choice.role == "requested" or not adjusts(table)
            else "cross-check"
        )
        draft.add(
            choice.method.id, role, Message("plan.crude", kind=choice.method.kind) if role == "crude" else choice.reason
        )
    whole = (method for method in draft.requested() if table.is_two_by_two or not method.compares_two_levels)
    draft.add_allowed(whole, "requested", REQUESTED)
    scale = scale_of(table)
    if table.is_two_by_two:
        draft.cross_check(*TESTS, f"mh_{scale}", f"logit_{scale}")
    lead = (pooled_measure(table).id if adjusts(table) else crude.lead) if table.is_two_by_two else None
    contrasts = (
        _contrasts(table) if adjusts(table) and not table.is_two_by_two and table.shape[1] == 2 else crude.contrasts
    )
    return replace(draft.finish(lead, contrasts), strata=strata, crude=crude)


def stratified_test(table: Table) -> tuple[str, Message]:
    if table.is_two_by_two:
        margin = mantel_fleiss(table)
        return "cmh" if margin >= 5 else "cmh_exact", Message("plan.cmh", margin=margin)
    if not table.outcome.ordered:
        return "cmh_general", Message("plan.cmh_general")
    return (
        ("cmh_correlation", Message("plan.cmh_correlation"))
        if table.exposure.ordered
        else ("cmh_row_means", Message("plan.cmh_row_means"))
    )


def _choose_primary(draft: Draft, crude: Plan) -> None:
    table = draft.table
    if not adjusts(table):
        # The crude analysis stands whole. A pooled method that the study asks for is worked beside it.
        for choice in crude.choices.values():
            if choice.role in ("test", "measure"):
                draft.add(choice.method.id, choice.role, Message("plan.not_adjusted", reason=choice.reason))
        draft.cautions += crude.cautions
        for name in filter(uses_strata, (table.test, table.measure)):
            draft.caution("unwise_choice", why="adjusts", method=members(str(name))[0])
        return
    default, reason = stratified_test(table)
    test = draft.choose_test(default, reason)
    if not uses_strata(test):
        draft.caution("unwise_choice", why="ignores_strata", method=test)
    elif default == "cmh_exact" != test.id:
        draft.caution("unwise_choice", why="sparse_test", method=test, better=METHODS[default])
    has_no_pooled_form = table.measure and not any(scale in table.measure for scale in SCALES)
    if has_no_pooled_form and (measure := crude.primary("measure")):
        draft.add(measure.id, "crude", Message("plan.requested_crude"))
        asked = measure if table.is_two_by_two else members(str(table.measure))[0]
        draft.caution("unwise_choice", why="ignores_strata", method=asked)


def _add_for_two_by_two(draft: Draft) -> None:
    table, scale = draft.table, scale_of(draft.table)
    pooled, usual = pooled_measure(table), METHODS[POOLED[scale]]
    role: Role = "measure" if adjusts(table) else "further"
    reason = (
        Message("plan.pooled", adjusts=adjusts(table))
        if pooled == usual
        else Message("plan.overruled_measure", instead=usual)
    )
    draft.add(pooled.id, role, reason)
    if pooled.id.endswith("test_based"):
        draft.caution("unwise_choice", why="test_based", method=pooled, better=usual)
    draft.add(_homogeneity_test(table), "further", Message("plan.homogeneity", method=pooled))
    draft.add("change_in_estimate", "further", Message("plan.change_in_estimate"))
    draft.add_e_value()
    if uses_strata(table.test):
        draft.add(str(table.test), "requested", REQUESTED)


def _homogeneity_test(table: Table) -> str:
    if (scale := scale_of(table)) != "odds_ratio":
        return f"woolf_homogeneity.{scale}"
    return "breslow_day_tarone" if table.modern else "breslow_day"


def _add_generalised(draft: Draft) -> None:
    table = draft.table
    default, reason = stratified_test(table)
    draft.add(table.test if table.test and uses_strata(table.test) else default, "further", reason)
    if table.exposure.ordered and table.shape[1] == 2:
        draft.add("cmh_correlation", "further", Message("plan.cmh_correlation"))
    draft.add_allowed((m for m in draft.requested() if m.kind == "test" and uses_strata(m)), "requested", REQUESTED)
    draft.cross_check("cmh_general", "cmh_row_means", "cmh_correlation")


def _plan_stratum(table: Table) -> Plan:
    """A larger table gets a test of its own only where Pearson's will do: an exact one for each has no bound."""
    draft = Draft(table)
    if table.is_two_by_two:
        plan = plan_measures(
            table if any(scale in (table.measure or "") for scale in SCALES) else replace(table, measure=None)
        )
        if table.varies:
            draft.choices.update(plan.choices)
            draft.add(default_test(table)[0], "test")
        return replace(plan, choices=draft.choices)
    if table.varies:
        draft.add("cramers_v", "measure")
        if supports_chi_square(expected_counts(table.occupied)):
            draft.add("pearson", "test")
    return draft.finish()


def _contrasts(table: Table) -> tuple[Plan, ...]:
    """Each level against the reference, pooled over the strata and crude."""
    plans, reference = [], table.exposure.focus
    asked = requested(table) + (members(table.measure)[:1] if table.measure and table.measure not in SCALES else [])
    for row in (row for row in range(table.shape[0]) if row != reference):
        pair = table.keeping((row, reference))
        crude, draft = plan_measures(replace(pair, strata=(), measure=scale_of(table))), Draft(pair)
        pooled = pooled_measure(pair).id
        draft.add(pooled, "measure")
        draft.add(_homogeneity_test(pair), "further")
        for choice in crude.choices.values():
            is_asked = choice.method in asked and choice.method.id != crude.lead
            draft.add(choice.method.id, "requested" if is_asked else "crude")
        # A crude measure needs both groups and both outcomes, as a pooled one does not.
        usable = (method for method in asked if method.compares_two_levels and (pair.varies or uses_strata(method)))
        draft.add_allowed(usable, "requested")
        parts = (replace(part, measure=scale_of(table), methods=()) for part in pair.stratum_tables)
        plans.append(replace(draft.finish(pooled), crude=crude, strata=tuple(map(plan_measures, parts))))
    return tuple(plans)
