"""The conclusion of one table of independent subjects, sentence by sentence."""

from fractions import Fraction
from itertools import product

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts, span_of
from studyreport.designs.common.counts import percentages
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.shape import Headline, design_limits, primary_methods
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.common.trends import course_of, leading_test, profile, trend_runs_along, upwards
from studyreport.designs.common.verdict import verdict
from studyreport.designs.independent.data import Subjects
from studyreport.designs.independent.planning import BOUND
from studyreport.document import amounts
from studyreport.document.groups import group
from studyreport.language.wording import Message
from studyreport.methods.estimands import FRACTION, GAMMA, NUMBER_NEEDED, RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.model import Table

_RARE = Fraction(1, 20)


def needs(plan: Plan[TwoWay]) -> list[Method]:
    """A larger table's conclusion reads Pearson's statistic; and without contrasts, its residuals and gamma."""
    return [] if plan.lead else [METHODS["pearson"], *([] if plan.contrasts else plan.further())]


def headline(analysis: TableAnalysis[TwoWay]) -> Headline:
    plan, table = analysis.plan, analysis.data
    if not table.varies:
        return Headline(BOUND if BOUND.id in plan.choices else None, None)
    if plan.lead:
        return primary_methods(analysis)
    trend = next((method for method in plan.unasked("test") if method.order), None)
    course = course_of(analysis, trend, profile(table), "pearson") if trend else None
    if analysis.contrasts:
        risks = [] if table.design.by_outcome else [Fraction(row[0], sum(row)) for row in table.counts if any(row)]
        return Headline(None, leading_test(analysis, course), span=span_of(analysis, risks), course=course)
    is_ordered = course and "gamma" in plan.choices and not analysis.table.wishes.measure
    measure = (
        (None if course.shape == "bent" else METHODS["gamma"]) if course and is_ordered else plan.primary("measure")
    )
    is_gamma = measure and measure.estimand == GAMMA and analysis.estimate(measure.id).estimate
    sign = Message("measures.gamma_sign", **meaning(analysis, measure).facts) if measure and is_gamma else None
    return Headline(measure, leading_test(analysis, course), course=course, gloss=sign)


def conclusion(analysis: TableAnalysis[Subjects]) -> list[Message]:
    table, found = analysis.data, headline(analysis)
    if nothing := analysis.said("no_variation"):
        if found.measure is None:
            return [*nothing, Message("conclusion.no_variation")]
        first, second = table.row_totals
        facts = {"first": first, "second": second, "everyone": bool(table.column_totals[0])}
        return [Message("conclusion.bound", result=analysis.estimate(BOUND.id), **facts)]
    if lead := analysis.plan.lead_method:
        before, after = shares(table)
        about = {"method": lead, "result": analysis.lead, "rare": odds_read_as_risk(analysis.table)}
        sentences = [
            Message(f"conclusion.{lead.family}", first=before, second=after, risks=percentages(table, (0, 1)), **about)
        ]
        if found.measure and found.measure != lead:
            sentences.append(meaning(analysis, found.measure))
        return [*sentences, *verdict(analysis, found), *analysis.said("selection_bias")]
    size = [meaning(analysis, found.measure)] if found.measure else []
    if analysis.contrasts and not _leaves_contrasts(analysis, found):
        size = [*named_contrasts(analysis)]
    *decided, last = verdict(analysis, found) or [Message("conclusion.no_variation")]
    odd = [] if _leaves_contrasts(analysis, found) else contrasts_at_odds(analysis, found)
    middle = [*decided, *size] if found.course else [*size, *decided]
    return [_shares_of_a_larger_table(analysis, found), *middle, *odd, last]


def _leaves_contrasts(analysis: TableAnalysis[TwoWay], found: Headline) -> bool:
    """Where a trend in the risks is the result, each level's ratio is left for the closing section."""
    return bool(analysis.contrasts and found.course) and not analysis.data.design.by_outcome


def _shares_of_a_larger_table(analysis: TableAnalysis[TwoWay], found: Headline) -> Message:
    """Of the event; else of the top of an ordered outcome; else of the level that departs most."""
    table, cell = analysis.data, (0, 0)
    rows = upwards(table.exposure) if table.exposure.ordered and table.shape[0] > 2 else list(range(table.shape[0]))
    if found.course:
        cell = rows[-1] if table.shape[0] > 2 else 0, upwards(table.outcome)[-1]
    if not found.course or (found.course.shape == "bent" and table.shape[1] > 2):
        cell = furthest_cell(table) if table.shape[1] > 2 or table.design.by_outcome else cell
    if not table.design.by_outcome:
        return Message("conclusion.groups", risks=percentages(table, rows, cell[1] if table.shape[1] > 2 else 0))
    columns = zip(table.outcome.levels, table.counts[cell[0]], table.column_totals, strict=True)
    parts = [
        Message(
            "conclusion.made_up",
            share=Fraction(part, whole),
            group=group(table.outcome, level),
            side=index if table.shape[1] == 2 else "level",
        )
        for index, (level, part, whole) in enumerate(columns)
        if whole
    ]
    return Message("conclusion.sampled", group=group(table.exposure, table.exposure.levels[cell[0]]), parts=parts)


def furthest_cell(table: TwoWay) -> tuple[int, int]:
    """By its adjusted residual. Of two that are equally far, the one with more subjects than expected."""

    def size(cell: tuple[int, int]) -> tuple[Fraction, int]:
        row, column, n = table.row_totals[cell[0]], table.column_totals[cell[1]], table.total
        excess, spread = table.counts[cell[0]][cell[1]] * n - row * column, row * column * (n - row) * (n - column)
        return Fraction(excess**2, spread or 1), excess

    return max(product(range(table.shape[0]), range(table.shape[1])), key=size)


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
    table, result = analysis.data, analysis.estimate(method.id)
    facts: dict[str, object] = {"favourable": table.outcome.favourable}
    if method.estimand == NUMBER_NEEDED:
        more = (result.extras["kind"] == "benefit") == bool(table.outcome.favourable)
        ends = {
            "estimate": result.estimate,
            "lower": result.lower,
            "upper": result.upper,
            "opposite": result.extras.get("opposite_lower"),
        }
        whole = {
            name: amounts.people(value) for name, value in ends.items() if isinstance(value, int | float | Fraction)
        }
        facts |= {"more": more, "whole": whole, "unstated": table.outcome.favourable is None}
    if method.estimand == GAMMA:
        high, top = (side.levels[upwards(side)[-1]] for side in table.sides)
        facts |= {"along": trend_runs_along(table), "top": top, "high": high}
    rare = table.is_two_by_two and table.varies and odds_read_as_risk(analysis.table)
    key = method.id if method.estimand == FRACTION else method.family
    return stated(analysis, method, f"measures.{key}", rare=rare, **facts)


def afterword(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    """The absolute difference or each contrast, and the design's limits."""
    found = headline(analysis)
    absolute = [
        m
        for m in analysis.plan.further("measure")
        if m.estimand in (RISK_DIFFERENCE, NUMBER_NEEDED) and m != found.measure
    ]
    contrasts = (
        [*named_contrasts(analysis, most=4), *contrasts_at_odds(analysis, found)]
        if _leaves_contrasts(analysis, found)
        else []
    )
    return [*(meaning(analysis, method) for method in absolute), *contrasts, *design_limits(analysis)]
