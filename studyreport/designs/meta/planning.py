"""The plan and the findings of a meta-analysis."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.common.tables import TwoWay, shared_lack
from studyreport.designs.meta.data import Review, Sheet, Studies, is_by_likelihood, is_random, random_method
from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO, RISK_RATIO, Estimand
from studyreport.methods.method import Method
from studyreport.methods.pooling import Division
from studyreport.methods.registry import METHODS, members
from studyreport.methods.results import Average, Estimate
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import REQUESTED, Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.study.model import Table

FEW_STUDIES = 5
_SUBSTANTIAL = 0.5
"""An I² above this is a finding even where the test, which has little power, does not reject."""


def scale_in(table: Table[Review]) -> Estimand:
    return table.data.scale_in(table)


def pooled_studies(table: Table[Review]) -> list[int]:
    return table.data.pooled(scale_in(table))


def common_method(table: Table[Review]) -> Method:
    return table.data.common(scale_in(table))


def q_test(table: Table[Review]) -> Method:
    return table.data.q_test(scale_in(table))


def _plan_study(study: Table[TwoWay], scale: Estimand) -> Plan[TwoWay]:
    """A study's own estimate is never padded; with an empty cell, its interval is one that allows for that."""
    draft = Draft(study)
    if not (study.data.varies if scale.scale == "ratio" else all(study.data.row_totals)):
        return draft.finish()
    usual, sparse = {RISK_RATIO: ("log", "score"), ODDS_RATIO: ("woolf", "exact")}.get(scale, ("wald", "score"))
    draft.add(lead := f"{scale.id}.{sparse if study.data.cells.has_zero else usual}", "measure")
    return draft.finish(lead)


def _alone(table: Table[Review], method: Method) -> Plan[Review]:
    draft = Draft(table)
    is_measure = method.kind == "measure"
    draft.add(method.id, "measure" if is_measure else "further")
    return draft.finish(method.id if is_measure else None)


def _of_each_study(table: Table[Review]) -> Iterator[Plan[Any]]:
    data = table.data
    for place, label in enumerate(data.labels):
        if isinstance(data, Studies):
            yield _plan_study(table.of(data.strata[place], label), scale_in(table))
        else:
            own = common_method(table) if table.design.compares else METHODS["proportion.wilson"]
            yield _alone(table.of(data.of_studies([place]), label), own)


def _of_subgroups(table: Table[Review], division: Division) -> Plan[Review]:
    data: Any = table.data
    kept = ((label, studies) for at, label in enumerate(division.levels) if (studies := division.members(at)))
    levels = tuple(_alone(table.of(data.of_studies(studies), label), random_method(table)) for label, studies in kept)
    whole = table.of(replace(data, divisions=(division,)), division.name)
    return replace(_alone(whole, METHODS["between_subgroups"]), strata=levels)


def _choose_test(draft: Draft[Review], lead: Method) -> None:
    if draft.table.design.compares:
        default = "cmh" if lead.weights == "Mantel-Haenszel" else "pooled_effect"
        draft.choose_test(default, Message(f"meta.why_{default}"))


def _add_for_a_sheet(draft: Draft[Review]) -> None:
    for name in ("moderators", "leave_one_out", "egger"):
        draft.add_allowed([METHODS[name]], "further", Message(f"review.why_{name}"))
    if "egger" not in draft.choices:
        draft.withhold("too_few_studies", "egger")


def plan_studies(table: Table[Review]) -> Plan[Review]:
    draft = Draft(table)
    data = table.data
    scale = scale_in(table)
    if isinstance(data, Studies):
        draft.withhold("not_added_up", "crude_total")
    common = common_method(table)
    random = random_method(table)
    usual = random if len(pooled_studies(table)) > 1 else common
    asked = (m for m in members(table.wishes.measure or "") if m.adjusted and not m.obstacle(table))
    lead = next((method for method in asked if not is_random(method)), usual)
    _choose_test(draft, lead)
    if lead != usual:
        draft.add(lead.id, "measure", Message("meta.why_asked"))
    by_likelihood = is_by_likelihood(random)
    why = Message("meta.why_random", method=random, by_likelihood=by_likelihood)
    draft.add(random.id, "measure" if lead == random else "further", why)
    draft.add(common.id, "measure" if lead == common else "further", Message("meta.why_common"))
    draft.add(q_test(table).id, "further", Message("meta.why_q"))
    if data.is_sheet:
        _add_for_a_sheet(draft)
    for other in (each for each in data.scales if each.id in table.wishes.methods):
        draft.add_allowed([random_method(table, other), data.common(other)], "requested", REQUESTED)
    draft.add_requested(lambda method: method.id != "between_subgroups")
    draft.cross_check(*(["cmh"] if by_likelihood else []))
    draft.cross_check(random.family, f"logit_{scale.id}", *(["peto_odds_ratio"] if scale == ODDS_RATIO else []))
    subgroups = tuple(_of_subgroups(table, division) for division in data.divisions)
    return replace(draft.finish(lead.id), strata=tuple(_of_each_study(table)), subgroups=subgroups)


def is_too_narrow(analysis: TableAnalysis[Review], lead: Estimate | None) -> bool:
    """Whether Hartung-Knapp limits lie inside those that allow for no variation between the studies."""
    common = analysis.estimate(common_method(analysis.table).id)
    if not (isinstance(lead, Average) and lead.df) or common.lower is None or common.upper is None:
        return False
    assert lead.lower is not None and lead.upper is not None
    if lead.null:
        return lead.upper * common.lower < common.upper * lead.lower
    return lead.upper - lead.lower < common.upper - common.lower


def _of_tables(table: Table[Review], data: Studies) -> Iterator[Finding]:
    useful = data.weighted(scale_in(table))
    if left_out := [study for study in data.strata if study not in useful]:
        yield finding(
            "uninformative_strata",
            labels=[study.label for study in left_out],
            strata=len(data.strata),
            risks=False,
            lack="group" if useful and scale_in(table).scale != "ratio" else "study",
            why=shared_lack(left_out),
        )
    if padded := [study.label for study in useful if study.cells.has_zero]:
        yield finding("zero_cell", padded=padded, where="studies")


def _of_a_sheet(data: Sheet) -> Iterator[Finding]:
    if data.padded:
        yield finding("zero_cell", labels=data.padded, where="shares")
    if data.lopsided:
        yield finding("lopsided_interval", labels=data.lopsided, is_ratio=data.scale.scale == "ratio")


def findings_of_studies(analysis: TableAnalysis[Review]) -> Iterator[Finding]:
    table = analysis.table
    useful = pooled_studies(table)
    test = analysis.test(q_test(table).id)
    if isinstance(table.data, Studies):
        yield from _of_tables(table, table.data)
    if isinstance(table.data, Sheet):
        yield from _of_a_sheet(table.data)
    i2 = analysis.results[random_method(table).id].extras.get("i2")
    if isinstance(i2, float) and (i2 > _SUBSTANTIAL or test.rejects(table.alpha)):
        yield finding("heterogeneity", i2=i2, test=test)
    if is_narrow := is_too_narrow(analysis, analysis.lead):
        yield finding("narrow_interval", result=analysis.estimate(common_method(table).id))
    if 1 < len(useful) < FEW_STUDIES:
        is_wide = isinstance(analysis.lead, Average) and bool(analysis.lead.df) and not is_narrow
        errs = "narrow" if is_random(analysis.plan.lead_method) and not is_narrow else "other"
        yield finding("few_studies", size=len(useful), errs="wide" if is_wide else errs)
    if "egger" in analysis.results and (egger := analysis.test("egger")).rejects(table.alpha):
        yield finding("small_study_effects", test=egger)
    yield from shared_findings(analysis, why="models")
