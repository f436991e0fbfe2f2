"""The data, the plan and the findings of a meta-analysis."""

from collections.abc import Iterator
from dataclasses import replace

from studyreport.designs.common.tables import Layered, TwoWay, shared_lack, strata_of
from studyreport.language.wording import Message
from studyreport.methods.estimands import EFFECTS, ODDS_RATIO, RISK_RATIO, Estimand
from studyreport.methods.inputs import Crosstab
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, members, scale_of
from studyreport.methods.results import Average, Estimate
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import REQUESTED, Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.study.model import Table

FEW_STUDIES = 5
_SUBSTANTIAL = 0.5
"""An I² above this is a finding even where the test, which has little power, does not reject."""


class Studies(Layered):
    kind = "meta"

    def phrases(self) -> dict[str, object]:
        return super().phrases() | {"stratum": "study", "extent": "studies"}

    def weighted(self, scale: Estimand) -> list[Crosstab]:
        """A study without events says nothing of a ratio, but it does bound a difference."""
        return self.informative if scale.scale == "ratio" else self.with_both_groups


def pooled_studies(table: Table[Studies]) -> list[Crosstab]:
    return table.data.weighted(scale_of(table))


def is_random(method: Method | None) -> bool:
    return method is not None and method.weights == "random-effects"


def random_method(table: Table[Studies], scale: Estimand | None = None) -> Method:
    asked = METHODS.get(table.wishes.measure or "")
    scale = scale or scale_of(table)
    usual = METHODS[f"random_{scale.id}.{'reml' if table.wishes.modern else 'dl'}"]
    return asked if asked and is_random(asked) and asked.estimand == scale else usual


def common_method(scale: Estimand) -> Method:
    return members(f"mh_{scale.id}")[0]


def q_test(table: Table[Studies]) -> Method:
    return METHODS[f"woolf_homogeneity.{scale_of(table).id}"]


def _plan_study(study: Table[TwoWay], scale: Estimand) -> Plan[TwoWay]:
    """A study's own estimate is never padded; with an empty cell, its interval is one that allows for that."""
    draft = Draft(study)
    if not (study.data.varies if scale.scale == "ratio" else all(study.data.row_totals)):
        return draft.finish()
    usual, sparse = {RISK_RATIO: ("log", "score"), ODDS_RATIO: ("woolf", "exact")}.get(scale, ("wald", "score"))
    draft.add(lead := f"{scale.id}.{sparse if study.data.cells.has_zero else usual}", "measure")
    return draft.finish(lead)


def plan_studies(table: Table[Studies]) -> Plan[Studies]:
    draft = Draft(table)
    scale = scale_of(table)
    draft.withhold("not_added_up", "crude_total")
    common = common_method(scale)
    random = random_method(table)
    usual = random if len(pooled_studies(table)) > 1 else common
    lead = next((m for m in members(table.wishes.measure or "") if m.adjusted and not is_random(m)), usual)
    default = "cmh" if lead.weights == common.weights else "pooled_effect"
    draft.choose_test(default, Message(f"meta.why_{default}"))
    if lead != usual:
        draft.add(lead.id, "measure", Message("meta.why_asked"))
    by_likelihood = random == METHODS[f"{random.family}.reml"]
    why = Message("meta.why_random", method=random, by_likelihood=by_likelihood)
    draft.add(random.id, "measure" if lead == random else "further", why)
    draft.add(common.id, "measure" if lead == common else "further", Message("meta.why_common"))
    draft.add(q_test(table).id, "further", Message("meta.why_q"))
    for other in (EFFECTS[name] for name in EFFECTS if name in table.wishes.methods):
        draft.add_allowed([random_method(table, other), common_method(other)], "requested", REQUESTED)
    draft.add_requested()
    draft.cross_check(*(["cmh"] if by_likelihood else []))
    draft.cross_check(random.family, f"logit_{scale.id}", *(["peto_odds_ratio"] if scale == ODDS_RATIO else []))
    return replace(draft.finish(lead.id), strata=tuple(_plan_study(study, scale) for study in strata_of(table)))


def is_too_narrow(analysis: TableAnalysis[Studies], lead: Estimate | None) -> bool:
    """Whether Hartung-Knapp limits lie inside those that allow for no variation between the studies."""
    common = analysis.estimate(common_method(scale_of(analysis.table)).id)
    if not (isinstance(lead, Average) and lead.df) or common.lower is None or common.upper is None:
        return False
    assert lead.lower is not None and lead.upper is not None
    if lead.null:
        return lead.upper * common.lower < common.upper * lead.lower
    return lead.upper - lead.lower < common.upper - common.lower


def findings_of_studies(analysis: TableAnalysis[Studies]) -> Iterator[Finding]:
    table = analysis.table
    studies = analysis.data.strata
    useful = pooled_studies(table)
    test = analysis.test(q_test(table).id)
    if left_out := [study.label for study in studies if study not in useful]:
        yield finding(
            "uninformative_strata",
            labels=left_out,
            strata=len(studies),
            risks=False,
            lack="study" if scale_of(table).scale == "ratio" else "group",
            why=shared_lack(study for study in studies if study not in useful),
        )
    if padded := [study.label for study in useful if study.cells.has_zero]:
        yield finding("zero_cell", padded=padded, where="studies")
    i2 = analysis.results[random_method(table).id].extras.get("i2")
    if isinstance(i2, float) and (i2 > _SUBSTANTIAL or test.rejects(table.alpha)):
        yield finding("heterogeneity", i2=i2, test=test)
    if is_narrow := is_too_narrow(analysis, analysis.lead):
        yield finding("narrow_interval", result=analysis.estimate(common_method(scale_of(table)).id))
    if 1 < len(useful) < FEW_STUDIES:
        is_wide = isinstance(analysis.lead, Average) and bool(analysis.lead.df) and not is_narrow
        errs = "narrow" if is_random(analysis.plan.lead_method) and not is_narrow else "other"
        yield finding("few_studies", size=len(useful), errs="wide" if is_wide else errs)
    yield from shared_findings(analysis, why="models")
