"""The plan, the findings and the conclusion of a ROC curve."""

from collections.abc import Iterator

from studyreport.designs import diagnostic
from studyreport.designs.common.estimates import stated
from studyreport.designs.diagnostic import Diagnosis
from studyreport.designs.diagnostic.roc.data import Scored
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.roc import Both, Scores
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.statement import Headline
from studyreport.study.model import Table

Analysis = TableAnalysis[Scored]
AREA = METHODS["auc"]
_FEWEST = 10
_CHANCE = 0.5


def plan(table: Table[Scored]) -> Plan[Scored]:
    draft = Draft(table)
    lead = table.wishes.measure or AREA.id
    own = [AREA.id, *(["auc_difference", "delong"] if table.data.both else [])]
    for name in own:
        draft.add(name, "measure" if name == lead else "further", Message(f"roc.why_{name}"))
    if table.data.cut:
        at_cut = diagnostic.plan_diagnostic(table.of(table.data.cut).wishing(measure=lead))
        draft.choices |= at_cut.choices
        draft.withheld |= at_cut.withheld
    else:
        draft.add("thresholds", "further", Message("roc.why_thresholds"))
        draft.withhold("no_threshold", "ppv", "npv", "lr_positive", "lr_negative")
    draft.add_requested()
    return draft.finish()


def at_threshold(analysis: Analysis) -> TableAnalysis[Diagnosis] | None:
    """The usual analysis of the 2×2 table."""
    if analysis.data.cut is None:
        return None
    own = {name: choice for name, choice in analysis.plan.choices.items() if choice.method.takes not in (Scores, Both)}
    part = Plan(analysis.table.of(analysis.data.cut), own, analysis.plan.withheld)
    return TableAnalysis(part, analysis.results, analysis.findings, stated=analysis.stated)


def findings(analysis: Analysis) -> Iterator[Finding]:
    if (analysis.estimate(AREA.id).estimate or 0) < _CHANCE:
        yield Finding(Message("roc.worse_than_chance"))
    if not analysis.estimate(AREA.id).has_interval:
        yield Finding(Message("roc.no_variation"))
    elif (fewest := min(analysis.data.scores.sizes)) < _FEWEST:
        yield Finding(Message("roc.sparse_outcome", fewest=fewest, least=_FEWEST))
    if part := at_threshold(analysis):
        yield from (found for found in diagnostic.SHAPE.findings(part) if found.code == "zero_cell")


def headline(analysis: Analysis) -> Headline:
    lead = analysis.plan.primary("measure")
    beside = (METHODS[name] for name in (AREA.id, "sensitivity", "specificity") if name in analysis.results)
    gloss = Message("roc.backwards") if analysis.finding("worse_than_chance") else None
    return Headline(lead, None, [method for method in beside if method != lead], gloss=gloss)


def meaning(analysis: Analysis, method: Method) -> Message:
    if method == AREA:
        ill, well = analysis.data.scores.sizes
        area = analysis.estimate(AREA.id)
        return stated(analysis, method, "roc.area", ill=ill, well=well, is_chance=area.holds(_CHANCE))
    test = analysis.test("delong")
    facts = {"test": test, "rejects": test.rejects(analysis.table.alpha), **analysis.results[method.id].extras}
    return stated(analysis, method, "roc.compared", **facts)


def compared(analysis: Analysis) -> list[Message]:
    return [meaning(analysis, METHODS["auc_difference"])] if analysis.data.both else []


def of_the_best(analysis: Analysis) -> list[Message]:
    unit = analysis.data.marker.number.unit
    entries = analysis.itemised("thresholds").entries
    return [Message("roc.best", unit=unit, **entry) for entry in entries if entry["is_best"]]


def conclusion(analysis: Analysis) -> list[Message]:
    part = at_threshold(analysis)
    return [meaning(analysis, AREA), *(diagnostic.conclusion(part) if part else ()), *compared(analysis)]


def answer(analysis: Analysis) -> list[Message]:
    said = [Message("roc.answer", result=analysis.estimate(AREA.id)), *compared(analysis)]
    if part := at_threshold(analysis):
        shares = {name: analysis.estimate(name) for name in ("sensitivity", "specificity")}
        said.append(Message("roc.at_threshold", **shares))
        main = analysis.statement.measure
        if main and main.id in part.plan.choices and main.id not in shares:
            said.append(diagnostic.meaning(part, main))
    return said


def afterword(analysis: Analysis) -> list[Message]:
    part = at_threshold(analysis)
    return [*(diagnostic.afterword(part) if part else ()), *of_the_best(analysis)]
