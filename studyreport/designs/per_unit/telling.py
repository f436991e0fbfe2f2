"""The plan, the findings and the words for a number as the exposure."""

from collections.abc import Iterator
from fractions import Fraction

from studyreport.designs.common.estimates import stated
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.outlying import far_values
from studyreport.designs.common.plan_section import withhold_risks
from studyreport.designs.common.verdict import cause, verdict
from studyreport.designs.per_unit.data import PerUnit
from studyreport.document.naming import outcome_group, quoted
from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.method import Method
from studyreport.methods.per_unit import CORRELATION, crude_fit, leading_ratio
from studyreport.methods.registry import METHODS, members
from studyreport.methods.samples import units_for
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.planner.statement import Headline, Portrayal
from studyreport.study.model import Table

Analysis = TableAnalysis[PerUnit]
_FEW = 10
SPEARMAN = "correlation.spearman"


def _why(name: str) -> Message:
    return Message(f"per_unit.why_{name}")


def plan(table: Table[PerUnit]) -> Plan[PerUnit]:
    draft = Draft(table)
    if table.data.is_line:
        is_of_ranks = table.wishes.test == "spearman_t" or table.wishes.measure == SPEARMAN
        test = "spearman_t" if is_of_ranks else "slope_t"
        lead = SPEARMAN if is_of_ranks else "slope"
        others = [METHODS["slope"], *members("correlation")]
    else:
        test = "per_unit_wald"
        lead = f"{leading_ratio(table).id}.per_unit"
        others = [METHODS["odds_ratio.per_unit"], METHODS["risk_ratio.per_unit"]]
        withhold_risks(draft)
    draft.choose_test(test, _why(test))
    draft.choose_measure(lead, _why(lead))
    for method in others:
        draft.add_allowed([method], "further", _why(method.id))
    draft.add_requested()
    draft.cross_check(test, "per_unit_likelihood")
    return draft.finish(lead)


def _is_of_ranks(analysis: Analysis) -> bool:
    return analysis.plan.lead == SPEARMAN


def assumptions(analysis: Analysis) -> list[Message]:
    return [Message("per_unit.limits_of_ranks" if _is_of_ranks(analysis) else "per_unit.limits")]


def findings(analysis: Analysis) -> Iterator[Finding]:
    data = analysis.data
    exposure, outcome = data.sides
    if data.is_line:
        places = [Message("notes.of_variable", name=quoted(side.name)) for side in data.sides]
        if not data.sums.residual:
            yield finding("on_a_line", is_flat=not data.sums.yy)
    else:
        groups = (outcome_group(outcome, label) for label in outcome.levels)
        places = [Message("notes.of_variable_in", name=quoted(exposure.name), group=group) for group in groups]
        fewest = min(sample.size for sample in data.samples)
        if isinstance(crude_fit(data, ODDS_RATIO), Message):
            has_ratio = not isinstance(crude_fit(data, leading_ratio(analysis.table)), Message)
            yield finding("no_finite_slope", is_one_sided=not fewest, has_ratio=has_ratio)
        elif fewest < _FEW:
            yield finding("sparse_outcome", fewest=fewest, least=_FEW)
    if not _is_of_ranks(analysis):
        yield from far_values(list(zip(places, data.samples, strict=True)), has_ranks=False)
    yield from shared_findings(analysis)


def portrayal(analysis: Analysis) -> Portrayal:
    data = analysis.data
    exposures = data.samples[:1] if data.is_line else data.samples
    ends = [end for sample in exposures for end in sample.ends or ()]
    facts = {"lowest": min(ends), "highest": max(ends), "style": units_for("", exposures).trimmed}
    sentence = Message("per_unit.subjects", events=data.samples[0].size, is_line=data.is_line, **facts)
    if data.is_line:
        return Portrayal(sentence)
    events, others = (sample.size for sample in data.samples)
    headings: tuple[str, ...] = ("paper.events",)
    cells = [Message("per_unit.events_cell", events=events, share=Fraction(events, data.total))]
    if analysis.table.design.by_outcome:
        headings = "paper.cases", "paper.controls"
        cells = [Message("live.count", value=size) for size in (events, others)]
    return Portrayal(sentence, headings, {data.exposure.name: cells}, step=Message("per_unit.per_step"))


def meaning(analysis: Analysis, method: Method) -> Message:
    if method.estimand == CORRELATION and method != analysis.plan.lead_method:
        share = float(analysis.estimate(method.id).estimate or 0) ** 2
        return stated(analysis, method, "per_unit.correlation", is_of_ranks=method.is_of_ranks, share=share)
    return stated(analysis, method, "per_unit.estimate")


def headline(analysis: Analysis) -> Headline:
    main = analysis.plan.primary("measure")
    companions = [METHODS["correlation.pearson"]] if main == METHODS["slope"] else []
    return Headline(main, analysis.plan.primary("test"), companions)


def conclusion(analysis: Analysis) -> list[Message]:
    found = analysis.statement
    measures = dict.fromkeys(filter(None, [found.effect, found.measure]))
    said = [Message("conclusion.groups", risks=groups_in_words(analysis)), *(meaning(analysis, m) for m in measures)]
    return [*said, *(verdict(analysis) if found.evidence else []), *cause(analysis)]


def afterword(analysis: Analysis) -> list[Message]:
    others = [method for method in analysis.plan.further("measure") if method != analysis.statement.effect]
    if _is_of_ranks(analysis):
        others = [METHODS[SPEARMAN]]
    return [meaning(analysis, method) for method in others if analysis.estimate(method.id).estimate is not None]
