"""The conclusion of one table of independent subjects, sentence by sentence."""

from fractions import Fraction

from studyreport.designs.common.contrasts import GroupValue, named_contrasts, range_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.shape import design_limits
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.common.verdict import cause, e_value, verdict
from studyreport.designs.independent.data import Subjects
from studyreport.document.phrases import group, tag
from studyreport.methods.estimands import FRACTION, NUMBER_NEEDED, RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.model import Table
from studyreport.wording import Message

_RARE = Fraction(1, 20)


def needs(plan: Plan[TwoWay]) -> list[Method]:
    """With no measure to lead it, the conclusion names the cell that departs most."""
    return [] if plan.lead or plan.contrasts else plan.further()


def conclusion(analysis: TableAnalysis[Subjects]) -> list[Message]:
    plan = analysis.plan
    if nothing := analysis.said("no_variation"):
        return [*nothing, Message("conclusion.no_variation")]
    if lead := plan.lead_method:
        first, second = shares(analysis.data)
        facts = {"method": lead, "result": analysis.lead, "rare": odds_read_as_risk(analysis.table)}
        sentences = [Message(f"conclusion.{lead.family}", first=first, second=second, **facts)]
        if (measure := plan.primary("measure")) and measure != lead:
            sentences.append(meaning(analysis, measure))
    else:
        sentences = _contrasts(analysis) if analysis.contrasts else [_pattern(analysis)]
    trend = next((method for method in plan.unasked("test") if method.order and not lead), None)
    return [*sentences, *verdict(analysis, *cause(analysis), trend=trend), *analysis.said("selection_bias")]


def shares(table: TwoWay) -> tuple[Fraction, Fraction]:
    """The two proportions that the design can estimate."""
    (a, b), (c, d) = table.counts
    if table.design.by_outcome:
        return Fraction(a, a + c), Fraction(b, b + d)
    return Fraction(a, a + b), Fraction(c, c + d)


def odds_read_as_risk(table: Table[TwoWay]) -> bool:
    """Measured risks outweigh a statement that the outcome is rare."""
    if table.design.by_outcome:
        return table.wishes.rare_outcome
    return (highest := max(shares(table.data))) < _RARE or (table.wishes.rare_outcome and highest <= 2 * _RARE)


def meaning(analysis: TableAnalysis[TwoWay], method: Method) -> Message:
    """What one measure says about this table."""
    favourable = analysis.data.outcome.favourable
    is_benefit = analysis.results[method.id].extras.get("kind") == "benefit"
    facts = {"favourable": favourable, "more": is_benefit == bool(favourable), "unstated": favourable is None}
    rare = analysis.data.is_two_by_two and odds_read_as_risk(analysis.table)
    key = method.id if method.estimand == FRACTION else method.family
    return stated(analysis, method, f"measures.{key}", rare=rare, **facts)


def _contrasts(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    table = analysis.data
    rows = zip(table.counts, table.exposure.levels, strict=True)
    risks = [GroupValue(Fraction(row[0], sum(row)), group(table.exposure, level)) for row, level in rows if any(row)]
    return [*([] if table.design.by_outcome else [range_of("conclusion.range", risks)]), *named_contrasts(analysis)]


def _pattern(analysis: TableAnalysis[TwoWay]) -> Message:
    table = analysis.data.occupied
    names = [(row, column) for row in table.exposure.levels for column in table.outcome.levels]
    cells = zip(names, (count for row in table.counts for count in row), table.expected, strict=True)
    residuals = analysis.results["adjusted_residuals"].extras["cells"]
    assert isinstance(residuals, list)
    sizes = [(round(abs(cell["residual"]), 9), cell["residual"]) for cell in residuals]
    (row, column), count, expected = list(cells)[sizes.index(max(sizes))]
    facts = {"group": group(table.exposure, row), "level": tag(table.outcome, column), "count": count}
    result, rejects = analysis.estimate("cramers_v"), analysis.rejects and count != expected
    return Message("conclusion.pattern", result=result, rejects=rejects, expected=expected, **facts)


def afterword(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    """What the closing section adds to the summary: the absolute difference, and the design's limits."""
    absolute = [m for m in analysis.plan.further("measure") if m.estimand in (RISK_DIFFERENCE, NUMBER_NEEDED)]
    return [*(meaning(analysis, method) for method in absolute), *design_limits(analysis), *e_value(analysis)]
