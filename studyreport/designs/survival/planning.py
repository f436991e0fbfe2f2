"""The plan and the findings for a time to an event."""

from collections.abc import Iterator
from dataclasses import replace

from studyreport.designs.common.contrasts import against_reference, level_of
from studyreport.designs.survival.data import TimeToEvent
from studyreport.document.naming import group, in_group
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.study.model import Table

Analysis = TableAnalysis[TimeToEvent]
COX = "hazard_ratio.cox"
RESTRICTED = "rmst_difference"
_FEW_EVENTS = 5
_MOST_NAMED = 4


def _add(draft: Draft[TimeToEvent], *names: str) -> None:
    for name in names:
        draft.add_allowed([METHODS[name]], "further", Message(f"survival.why_{name}"))


def _of_one_group(table: Table[TimeToEvent]) -> Draft[TimeToEvent]:
    draft = Draft(table)
    _add(draft, "survival", "incidence", "median_survival")
    return draft


def _compared(draft: Draft[TimeToEvent]) -> str:
    """The hazard ratio leads unless the study asks for its other form."""
    is_restricted = draft.wishes.measure == RESTRICTED
    lead = draft.choose_measure(COX, Message(f"survival.why_{COX}"))
    _add(draft, COX, RESTRICTED)
    draft.add_requested(lambda method: method.compares_two_levels)
    return COX if is_restricted else lead.id


def _contrast(table: Table[TimeToEvent]) -> Plan[TimeToEvent]:
    draft = Draft(table)
    return draft.finish(_compared(draft))


def plan_survival(table: Table[TimeToEvent]) -> Plan[TimeToEvent]:
    data = table.data
    is_one = len(data.cohorts) == 1
    draft = _of_one_group(table) if is_one else Draft(table)
    if data.competing:
        draft.withhold("competing", "survival", "median_survival", *(() if is_one else (RESTRICTED,)))
    if is_one:
        return draft.finish()
    draft.withhold("censored", "risk_ratio", "odds_ratio")
    draft.choose_test("log_rank", Message("survival.why_log_rank"))
    lead = _compared(draft) if len(data.cohorts) == 2 else None
    _add(draft, "log_rank_trend", "proportional_hazards")
    draft.add_requested(lambda method: method.kind == "test")
    draft.cross_check("log_rank", "log_rank_simple", *(("hazard_ratio",) if lead else ()))
    pairs = against_reference(data.exposure) if table.wishes.contrasts and not lead else []
    plan = draft.finish(lead, tuple(_contrast(table.of(data.keeping(rows))) for rows in pairs))
    plain = table.bare.wishing(test=None, measure=None, methods=())
    each = (plain.of(data.keeping((row,)), label) for row, label in enumerate(data.exposure.levels))
    groups = tuple(_of_one_group(own).finish() for own in each)
    return replace(plan, groups=groups, postscript=(curve_methods(data),))


def curve_methods(data: TimeToEvent) -> Message:
    return Message("survival.paper_curves", recorded_in=data.clock.recorded_in, compares=len(data.cohorts) > 1)


def restricted_means(analysis: Analysis) -> list[Message]:
    """Each level's against the reference, where it has one."""
    data = analysis.data
    said = []
    for part in (analysis.contrasts or (analysis,))[:_MOST_NAMED]:
        if RESTRICTED in part.results and (result := part.estimate(RESTRICTED)).estimate is not None:
            assert data.horizon
            where = in_group(data.exposure, level_of(part))
            said.append(
                Message("survival.restricted", result=result, where=where, horizon=data.clock.in_words(data.horizon))
            )
    return said


def _failed_check(analysis: Analysis) -> Method | None:
    """The adjusted model's comes first, if there is one."""
    whole = analysis.whole or analysis
    return next((each for each in whole.plan.methods("check") if whole.test(each.id).rejects(whole.table.alpha)), None)


def _of_the_events(data: TimeToEvent) -> Iterator[Finding]:
    events = {
        group(data.exposure, label): own.events for label, own in zip(data.exposure.levels, data.cohorts, strict=True)
    }
    if not any(events.values()):
        yield finding("no_events", groups=[])
    elif without := [name for name, count in events.items() if not count]:
        yield finding("no_events", groups=without)
    elif len(events) > 1 and (few := [name for name, count in events.items() if count < _FEW_EVENTS]):
        yield finding("sparse_events", groups=few, fewest=_FEW_EVENTS)


def findings_of_survival(analysis: Analysis) -> Iterator[Finding]:
    data = analysis.data
    if check := _failed_check(analysis):
        whole = analysis.whole or analysis
        facts = {"test": whole.test(check.id), "method": check, "is_crude": bool(whole.table.covariates)}
        yield replace(finding("non_proportional", True, restricted=restricted_means(analysis), **facts), qualifies=True)
    yield from _of_the_events(data)
    estimates = [part.estimate(COX) for part in analysis.contrasts or (analysis,) if COX in part.results]
    if any(each.reason and each.reason.code == "no_hazard_ratio" for each in estimates):
        yield finding("no_finite_ratio")
    if len(data.censored) > 1:
        yield finding("several_censored", levels=data.censored)
    if late := [time for time in data.at if not all(cohort.table.reaches(time) for cohort in data.cohorts)]:
        is_caution = data.horizon is None
        yield finding("past_follow_up", is_caution, times=list(map(data.clock.in_words, late)), is_every=is_caution)
    yield from shared_findings(analysis)
