"""Plans a stratified table: the crude analysis, each stratum, homogeneity, and the pooled estimate with its test."""

from dataclasses import replace

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.common.stratification import STRATIFIED_TESTS, pooled_measure
from studyreport.designs.common.tables import TwoWay, strata_of
from studyreport.designs.independent.data import Stratified, Subjects
from studyreport.designs.independent.planning import default_test, plan_independent, plan_measures
from studyreport.language.wording import Message
from studyreport.methods.cmh import mantel_fleiss
from studyreport.methods.estimands import EFFECTS, ODDS_RATIO
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.registry import METHODS, asked_estimand, members, scale_of
from studyreport.planner.plan import REQUESTED, Draft, Plan, requested
from studyreport.study.model import E, Table

GENERAL_TESTS = ("cmh_general", "cmh_row_means", "cmh_correlation")


def _is_adjusted(name: str | None) -> bool:
    return any(method.adjusted for method in members(name or ""))


def _unadjusted(table: Table[E]) -> Table[E]:
    """What is asked of the strata becomes its crude counterpart."""
    test = table.wishes.test
    measure = table.wishes.measure
    crude = scale_of(table).id if _is_adjusted(measure) else measure
    return table.wishing(test=None if _is_adjusted(test) else test, measure=crude)


def plan_strata(table: Table[Stratified]) -> Plan[Stratified]:
    data = table.data
    draft = Draft(table)
    crude = plan_independent(_unadjusted(table).of(data.crude))
    draft.withheld.update(crude.withheld)
    strata = tuple(map(_plan_stratum, strata_of(_unadjusted(table))))
    if not data.varies:
        draft.choices.update(crude.choices)
        draft.withhold("no_variation", *_asked_of_strata(table))
        return replace(draft.finish(), strata=strata, crude=crude)
    (_choose_adjusted if data.adjusts else _keep_crude)(draft, crude)
    (_add_for_two_by_two if data.is_two_by_two else _add_generalised)(draft)
    for choice in crude.choices.values():
        if choice.role in ("test", "measure"):
            draft.add(choice.method.id, "crude", Message("plan.crude", kind=choice.method.kind))
        else:
            is_worked = choice.role == "requested" or not data.adjusts
            draft.add(choice.method.id, choice.role if is_worked else "cross-check", choice.reason)
    draft.add_requested(lambda method: data.is_two_by_two or not method.compares_two_levels)
    if not data.is_two_by_two:
        is_pooled = data.adjusts and data.shape[1] == 2 and table.wishes.contrasts
        contrasts = _contrasts(table) if is_pooled else crude.contrasts
        return replace(draft.finish(contrasts=contrasts), strata=strata, crude=crude)
    draft.cross_check(*STRATIFIED_TESTS, f"mh_{scale_of(table).id}", f"logit_{scale_of(table).id}")
    return replace(draft.finish(pooled_measure(table).id if data.adjusts else crude.lead), strata=strata, crude=crude)


def _asked_of_strata(table: Table[Stratified]) -> list[str]:
    return [name for name in (table.wishes.test, table.wishes.measure) if name and _is_adjusted(name)]


def _stratified_test(table: Stratified) -> tuple[str, Message]:
    if table.is_two_by_two:
        room = mantel_fleiss(table)
        return "cmh" if room >= 5 else "cmh_exact", Message("plan.cmh", margin=room, enough=room >= 5)
    name = "cmh_general"
    if table.outcome.ordered:
        name = "cmh_correlation" if table.exposure.ordered else "cmh_row_means"
    return name, Message(f"plan.{name}")


def _keep_crude(draft: Draft[Stratified], crude: Plan[Subjects]) -> None:
    """The crude analysis stands whole. A pooled method that the study asks for is worked beside it."""
    for choice in crude.choices.values():
        if choice.role in ("test", "measure"):
            draft.add(choice.method.id, choice.role, Message("plan.not_adjusted", reason=choice.reason))
    draft.cautions += crude.cautions
    for name in _asked_of_strata(draft.table):
        draft.warn_of("adjusts", name)


def _choose_adjusted(draft: Draft[Stratified], crude: Plan[Subjects]) -> None:
    default, reason = _stratified_test(draft.data)
    test = draft.choose_test(default, reason)
    wish = draft.wishes.measure
    if not test.adjusted:
        draft.warn_of("ignores_strata", test.id)
    elif METHODS[default].exact and not test.exact:
        draft.warn_of("sparse_test", test.id, default)
    if wish and not _has_pooled_form(draft.table) and (measure := crude.primary("measure")):
        draft.add(measure.id, "crude", Message("plan.requested_crude"))
        draft.warn_of("ignores_strata", measure.id if draft.data.is_two_by_two else wish)


def _has_pooled_form(table: Table[TwoWay]) -> bool:
    return asked_estimand(table) in EFFECTS.values()


def _add_for_two_by_two(draft: Draft[Stratified]) -> None:
    table = draft.table
    adjusts = draft.data.adjusts
    pooled = pooled_measure(table)
    usual = pooled_measure(table.wishing(measure=scale_of(table).id))
    reason = Message("plan.pooled" if pooled == usual else "plan.overruled_measure", adjusts=adjusts, instead=usual)
    draft.add(pooled.id, "measure" if adjusts else "further", reason)
    if pooled.test_based:
        draft.warn_of("test_based", pooled.id, usual.id)
    draft.add(_homogeneity_test(table), "further", Message("plan.homogeneity", method=pooled))
    draft.add("change_in_estimate", "further", Message("plan.change_in_estimate"))
    draft.add_e_value()
    if (test := draft.wishes.test) and _is_adjusted(test):
        draft.add(test, "requested", REQUESTED)


def _homogeneity_test(table: Table[Stratified]) -> str:
    if (scale := scale_of(table)) != ODDS_RATIO:
        return f"woolf_homogeneity.{scale.id}"
    return "breslow_day_tarone" if table.wishes.modern else "breslow_day"


def _add_generalised(draft: Draft[Stratified]) -> None:
    default, reason = _stratified_test(draft.data)
    asked = draft.wishes.test
    draft.add(asked if asked and _is_adjusted(asked) else default, "further", reason)
    if draft.data.exposure.ordered and draft.data.shape[1] == 2:
        draft.add("cmh_correlation", "further", Message("plan.cmh_correlation"))
    draft.add_requested(lambda method: method.kind == "test" and method.adjusted)
    draft.cross_check(*GENERAL_TESTS)


def _plan_stratum(table: Table[TwoWay]) -> Plan[TwoWay]:
    """A larger table gets a test of its own only where Pearson's will do: an exact one for each has no bound."""
    draft = Draft(table)
    if table.data.is_two_by_two:
        plan = plan_measures(table if _has_pooled_form(table) else table.wishing(measure=None))
        if table.data.varies:
            draft.choices.update(plan.choices)
            draft.add(default_test(table)[0], "test")
        return replace(plan, choices=draft.choices)
    if table.data.varies:
        draft.add("cramers_v", "measure")
        if supports_chi_square(table.data.occupied.expected):
            draft.add("pearson", "test")
    return draft.finish()


def _contrasts(table: Table[Stratified]) -> tuple[Plan[Stratified], ...]:
    """Each level against the reference, pooled over the strata and crude."""
    plans = []
    wish = table.wishes.measure
    asked = requested(table) + (members(wish)[:1] if wish and wish not in EFFECTS else [])
    for rows in against_reference(table.data.exposure):
        pair = table.of(table.data.keeping(rows))
        on_scale = pair.wishing(measure=scale_of(table).id)
        pooled = pooled_measure(pair).id
        draft = Draft(pair)
        crude = plan_measures(on_scale.of(pair.data.crude))
        draft.add(pooled, "measure")
        draft.add(_homogeneity_test(pair), "further")
        for name, choice in crude.choices.items():
            draft.add(name, "requested" if choice.method in asked and name != crude.lead else "crude")
        # A crude measure needs both groups and both outcomes, as a pooled one does not.
        draft.add_allowed((m for m in asked if m.compares_two_levels and (pair.data.varies or m.adjusted)), "requested")
        parts = tuple(map(plan_measures, strata_of(on_scale.wishing(methods=()))))
        plans.append(replace(draft.finish(pooled), crude=crude, strata=parts))
    return tuple(plans)
