"""The plan and the findings of a sample with weights, clusters or strata."""

from collections.abc import Iterator
from dataclasses import replace

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.survey.data import Surveyed
from studyreport.language.wording import Message
from studyreport.methods.estimands import EFFECTS, MEAN_DIFFERENCE, ODDS_RATIO, Estimand
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Choice, Draft, Plan
from studyreport.planner.running import finding, remark, shared_findings
from studyreport.study.model import Table

Analysis = TableAnalysis[Surveyed]
_FEW_IN_A_TRIAL = 40
"""Clusters. With fewer, this variance tends to be too small (Kahan and others 2016)."""
_FEW_DEGREES = 8
_EVENTS_PER_COEFFICIENT = 10
_COMMON = 0.1
_DIFFERENCE = "risk_difference.survey"


def own_measure(data: Surveyed) -> Method:
    """Of one group."""
    return METHODS["mean.survey" if data.units else "proportion.survey"]


def is_adjusted(data: Surveyed) -> bool:
    return bool(data.sampled.covariates) and data.adjusted(data.leads) is not None


def _scales(data: Surveyed) -> list[Estimand]:
    return [MEAN_DIFFERENCE] if data.units else sorted(EFFECTS.values(), key=lambda scale: scale != data.leads)


def _of_one_group(table: Table[Surveyed]) -> Plan[Surveyed]:
    draft = Draft(table)
    draft.add(own_measure(table.data).id, "measure", Message("survey.why_own"))
    draft.add("design_effect", "further", Message("survey.why_design_effect"))
    return draft.finish(own_measure(table.data).id)


def _crude(table: Table[Surveyed], tests: bool) -> Plan[Surveyed]:
    data = table.data
    draft = Draft(table)
    if tests:
        is_directed = table.level.alternative != "two-sided" and len(data.shown) == 2
        default = "survey_wald" if data.units or is_directed else "rao_scott"
        asked = table.wishes.test if not data.sampled.covariates else None
        draft.wishes = table.wishes._replace(test=asked)
        draft.choose_test(default, Message(f"survey.why_{default}"))
    if len(data.shown) > 2:
        return draft.finish()
    for scale in _scales(data):
        draft.add(f"{scale.id}.survey", "measure" if scale == data.leads else "further", Message("survey.why_measure"))
    draft.add("design_effect", "further", Message("survey.why_design_effect"))
    return draft.finish(f"{data.leads.id}.survey")


def _compared(table: Table[Surveyed], tests: bool) -> Plan[Surveyed]:
    data = table.data
    crude = _crude(table, tests)
    if not data.sampled.covariates:
        return crude
    draft = Draft(table)
    if tests:
        draft.add("adjusted_wald.survey", "test", Message("adjusted.why_wald"))
    for scale in _scales(data) if len(data.shown) == 2 else ():
        why = Message("survey.why_adjusted", names=[term.name for term in data.sampled.covariates])
        draft.add(f"adjusted_{scale.id}.survey", "measure" if scale == data.leads else "further", why)
    for name, choice in crude.choices.items():
        is_main = choice.role in ("test", "measure")
        draft.choices[name] = Choice(choice.method, "crude", Message("adjusted.why_crude")) if is_main else choice
    lead = f"adjusted_{data.leads.id}.survey" if crude.lead else None
    return replace(draft.finish(lead), crude=crude, cautions=crude.cautions if len(data.shown) > 2 else ())


def plan(table: Table[Surveyed]) -> Plan[Surveyed]:
    data = table.data
    found = _of_one_group(table) if len(data.shown) == 1 else _compared(table, tests=True)
    draft = Draft(table)
    draft.choices |= found.choices
    if table.design.is_trial:
        draft.add_allowed([METHODS["icc"]], "further", Message("survey.why_icc"))
    draft.add_requested(lambda method: method.kind == "test" or method.id == "icc")
    tests = ["welch"] if data.units else ["pearson", "fisher"]
    draft.withhold("not_independent", "usual_intervals", *(tests if len(data.shown) > 1 else ()))
    found = replace(found, choices=draft.choices, withheld=draft.withheld, postscript=(Message("survey.paper"),))
    if len(data.shown) == 1:
        return found
    groups = tuple(_of_one_group(table.of(data.keeping((index,)))) for index in data.shown)
    pairs = against_reference(data.groups) if len(data.shown) > 2 and table.wishes.contrasts else ()
    contrasts = tuple(_compared(table.of(data.keeping(pair)), tests=False) for pair in pairs)
    return replace(found, groups=groups, contrasts=contrasts)


def _of_the_model(data: Surveyed) -> Iterator[Finding]:
    model = data.model(data.leads)
    if isinstance(model, Exception):
        yield Finding(Message(f"survey.{model.why}", names=model.terms))
        return
    events = sum(each.events for each in data.sums)
    if not data.units and (scarce := min(events, data.total - events)) < _EVENTS_PER_COEFFICIENT * model.coefficients:
        yield Finding(Message("survey.few_events", coefficients=model.coefficients, events=scarce))
    if model.coefficients >= data.df:
        yield Finding(Message("survey.few_degrees", coefficients=model.coefficients))
    if data.is_mutual:
        yield remark("mutual_adjustment")


def _with_an_interval(analysis: Analysis) -> Analysis:
    """Where a ratio has none, the report gives that of the difference, and the test is set against it."""
    if analysis.lead is None or analysis.lead.has_interval or _DIFFERENCE not in analysis.results:
        return analysis
    return replace(analysis, plan=replace(analysis.plan, lead=_DIFFERENCE))


def findings(analysis: Analysis) -> Iterator[Finding]:
    data = analysis.data
    scheme = data.sampled.scheme
    if scheme.cluster:
        clusters = data.rows.clusters_met
        is_few = clusters < _FEW_IN_A_TRIAL if analysis.table.design.is_trial else scheme.df < _FEW_DEGREES
        if is_few or (clusters := min(each.clusters for each in data.sums)) < _FEW_DEGREES:
            yield Finding(
                Message("survey.few_clusters", size=clusters, is_of_a_group=not is_few and len(data.shown) > 1)
            )
    if not data.units and any(each.mean in (0, 1) for each in data.sums):
        yield Finding(Message("survey.zero_cell"))
    elif len(data.shown) == 1 and analysis.lead and not analysis.lead.has_interval:
        yield Finding(Message("survey.no_variation"))
    if data.leads == ODDS_RATIO and (highest := max(each.mean for each in data.sums)) > _COMMON:
        yield finding("common_outcome", highest=highest)
    if data.sampled.covariates:
        yield from _of_the_model(data)
    falls_back = bool(data.sampled.covariates) and not is_adjusted(data)
    yield from shared_findings(_with_an_interval(analysis.by_crude_plans() if falls_back else analysis))
