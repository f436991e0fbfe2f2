"""What stands for one table of independent subjects, and its conclusion, sentence by sentence."""

from fractions import Fraction
from itertools import product

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.levels import listed_order, percentages, shares_exposed
from studyreport.designs.common.shape import primary_methods
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.common.trends import course_of, leading_test, profile, sums_of, trend_runs_along, upwards
from studyreport.designs.common.verdict import cause, comparative_answer, size_of, verdict
from studyreport.designs.independent.data import Subjects
from studyreport.designs.independent.planning import BOUND
from studyreport.document import amounts
from studyreport.language.wording import Message
from studyreport.methods.estimands import FRACTION, GAMMA, NUMBER_NEEDED, RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Course, Headline
from studyreport.study.model import Table

_RARE = Fraction(1, 20)


def needs(plan: Plan[TwoWay]) -> list[Method]:
    """A larger table's conclusion reads Pearson's statistic; and without contrasts, its residuals and gamma."""
    if plan.lead:
        return []
    return [METHODS["pearson"]] if plan.contrasts else [METHODS["pearson"], *plan.further()]


def headline(analysis: TableAnalysis[TwoWay]) -> Headline:
    plan = analysis.plan
    table = analysis.data
    if not table.varies:
        return Headline(BOUND if BOUND.id in plan.choices else None, None)
    if plan.lead:
        return primary_methods(analysis)
    trend = next((method for method in plan.unasked("test") if method.order), None)
    course = course_of(analysis, trend, profile(table), [sums_of(table)], "pearson") if trend else None
    test = leading_test(analysis, course)
    if analysis.contrasts:
        rows = zip(table.exposure.levels, table.counts, strict=True)
        risks = {label: Fraction(row[0], sum(row)) for label, row in rows if any(row) and not table.design.by_outcome}
        return Headline(None, test, span=span_of(analysis, risks), course=course)
    measure = _measure_of_association(analysis, course)
    if measure and measure.estimand == GAMMA and analysis.estimate(measure.id).estimate:
        sign = Message("measures.gamma_sign", **meaning(analysis, measure).facts)
        return Headline(measure, test, course=course, gloss=sign)
    return Headline(measure, test, course=course)


def _measure_of_association(analysis: TableAnalysis[TwoWay], course: Course | None) -> Method | None:
    """Gamma stands for ordered levels, unless the figures turn."""
    if course is None or "gamma" not in analysis.plan.choices or analysis.table.wishes.measure:
        return analysis.plan.primary("measure")
    return None if course.shape == "bent" else METHODS["gamma"]


def conclusion(analysis: TableAnalysis[Subjects]) -> list[Message]:
    if analysis.finding("no_variation"):
        return without_variation(analysis)
    if analysis.plan.lead:
        return _of_two_groups(analysis)
    found = analysis.statement
    size = [meaning(analysis, found.measure)] if found.measure else []
    at_odds = []
    if analysis.contrasts and not _leaves_contrasts(analysis):
        size = named_contrasts(analysis)
        at_odds = contrasts_at_odds(analysis)
    decided = verdict(analysis) or [Message("conclusion.no_variation")]
    middle = [*decided, *size] if found.course else [*size, *decided]
    return [Message("conclusion.groups", risks=counts_in_words(analysis)), *middle, *at_odds, *cause(analysis)]


def answer(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    found = analysis.statement
    if analysis.finding("no_variation"):
        return without_variation(analysis)
    if found.measure and not found.effect:
        return [*comparative_answer(analysis), meaning(analysis, found.measure)]
    return comparative_answer(analysis)


def without_variation(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    table = analysis.data
    if analysis.statement.measure is None:
        return [Message("conclusion.topic"), *analysis.said("no_variation"), Message("conclusion.no_variation")]
    first, second = table.row_totals
    facts = {"first": first, "second": second, "everyone": bool(table.column_totals[0])}
    return [Message("conclusion.bound", risks=percentages(table), result=analysis.estimate(BOUND.id), **facts)]


def _of_two_groups(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    found = analysis.statement
    sentences = [size_of(analysis, counts_in_words(analysis), rare=odds_read_as_risk(analysis.table))]
    if found.measure and found.measure != found.effect:
        sentences.append(meaning(analysis, found.measure))
    return [*sentences, *verdict(analysis), *cause(analysis), *analysis.said("selection_bias")]


def _leaves_contrasts(analysis: TableAnalysis[TwoWay]) -> bool:
    """Where a trend in the risks is the result, each level's ratio is left for the closing section."""
    return bool(analysis.contrasts and analysis.statement.course) and not analysis.data.design.by_outcome


def counts_in_words(analysis: TableAnalysis[TwoWay]) -> Message:
    row, column = _telling_cell(analysis.data, analysis.statement.course)
    return shares_exposed(analysis.data, row) if analysis.data.design.by_outcome else percentages(analysis.data, column)


def _telling_cell(table: TwoWay, course: Course | None) -> tuple[int, int]:
    """Of the event; else of the top of an ordered outcome; else of the level that departs most."""
    rows, columns = table.shape
    if (rows, columns) == (2, 2):
        return 0, 0
    if course is None or (course.shape == "bent" and columns > 2):
        row, column = furthest_cell(table)
    else:
        row = listed_order(table.exposure)[-1] if rows > 2 else 0
        column = upwards(table.outcome)[-1]
    is_named = table.outcome.chosen_by == "name"
    return row, table.outcome.focus if columns == 2 or is_named else column


def furthest_cell(table: TwoWay) -> tuple[int, int]:
    """By its adjusted residual. Of two that are equally far, the one with more subjects than expected."""

    def size(cell: tuple[int, int]) -> tuple[Fraction, int]:
        row = table.row_totals[cell[0]]
        column = table.column_totals[cell[1]]
        excess = table.counts[cell[0]][cell[1]] * table.total - row * column
        spread = row * column * (table.total - row) * (table.total - column)
        return Fraction(excess**2, spread or 1), excess

    return max(product(range(table.shape[0]), range(table.shape[1])), key=size)


def odds_read_as_risk(table: Table[TwoWay]) -> bool:
    """Measured risks outweigh a statement that the outcome is rare."""
    if table.design.by_outcome:
        return table.wishes.rare_outcome
    highest = max(Fraction(row[0], sum(row)) for row in table.data.counts)
    return highest < _RARE or (table.wishes.rare_outcome and highest <= 2 * _RARE)


def meaning(analysis: TableAnalysis[TwoWay], method: Method) -> Message:
    """What one measure says about this table."""
    table = analysis.data
    facts: dict[str, object] = {"favourable": table.outcome.favourable}
    if method.estimand == NUMBER_NEEDED:
        facts |= _number_needed(analysis.estimate(method.id), table.outcome.favourable)
    if method.estimand == GAMMA:
        high, top = (side.levels[upwards(side)[-1]] for side in table.sides)
        facts |= {"along": trend_runs_along(table), "top": top, "high": high}
    rare = table.is_two_by_two and table.varies and odds_read_as_risk(analysis.table)
    key = method.id if method.estimand == FRACTION else method.family
    return stated(analysis, method, f"measures.{key}", rare=rare, **facts)


def _number_needed(result: Estimate, favourable: bool | None) -> dict[str, object]:
    ends = {
        "estimate": result.estimate,
        "lower": result.lower,
        "upper": result.upper,
        "opposite": result.extras.get("opposite_lower"),
    }
    whole = {name: amounts.people(value) for name, value in ends.items() if isinstance(value, int | float | Fraction)}
    more = (result.extras["kind"] == "benefit") == bool(favourable)
    return {"more": more, "whole": whole, "unstated": favourable is None}


def afterword(analysis: TableAnalysis[TwoWay]) -> list[Message]:
    """The absolute difference, and what qualifies the contrasts that the summary left out."""
    further = [method for method in analysis.plan.further("measure") if method != analysis.statement.measure]
    absolute = [meaning(analysis, method) for method in further if method.estimand in (RISK_DIFFERENCE, NUMBER_NEEDED)]
    return [*absolute, *contrasts_at_odds(analysis)] if _leaves_contrasts(analysis) else absolute
