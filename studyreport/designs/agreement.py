"""Two raters who classify the same subjects: a square table."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial

from studyreport.designs.common.counts import write_shares
from studyreport.designs.common.estimates import interval_of, stated, write_estimate, write_forest
from studyreport.designs.common.matched_rows import square_reading
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.sampling import redrawn
from studyreport.designs.common.shape import DataShape, Keys, Teaching, key
from studyreport.designs.common.slips import Instead, slips_by
from studyreport.designs.common.square import Matched, lean_of, write_given_pairs, write_square
from studyreport.designs.common.trends import upwards
from studyreport.document.naming import phrase
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.kappa import RATERS
from studyreport.methods.mcnemar import binomial_at_least
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding
from studyreport.study.design import of_one_sample
from studyreport.study.model import Table

_DOMINANT = Fraction(4, 5)
"""Where one level has more of the ratings than this, chance agreement is high and kappa is hard to read."""


_SYNONYMS = ("inter-rater", "inter-rater agreement", "reliability")
_ABOUT = "Two raters judged the same subjects."
_DESIGN = replace(of_one_sample("agreement", "study of agreement", _SYNONYMS, RATERS.scope, _ABOUT), compares=False)


class Ratings(Matched):
    kind = "agreement"


def plan_agreement(table: Table[Ratings]) -> Plan[Ratings]:
    draft = Draft(table)
    draft.withhold("not_agreement", "pearson")
    is_graded = table.data.variable.ordered and table.data.shape[0] > 2
    planned = ("kappa.linear", "kappa", "kappa.quadratic") if is_graded else ("kappa",)
    lead = table.wishes.measure or planned[0]
    for name in (lead, *planned):
        draft.add(name, "measure" if name == lead else "further", Message(f"agreement.why_{name}"))
    draft.add_requested()
    return draft.finish()


def _findings(analysis: TableAnalysis[Ratings]) -> Iterator[Finding]:
    table = analysis.data
    totals = zip(table.row_totals, table.column_totals, table.variable.levels, strict=True)
    shares = {level: Fraction(first + second, 2 * table.total) for first, second, level in totals}
    level = max(shares, key=shares.__getitem__)
    share = shares[level]
    if _DOMINANT < share < 1:
        yield finding("dominant_level", level=level, share=share)
    lean = lean_of(table)
    more, fewer = sorted(lean[:2], reverse=True)
    is_beyond_chance = 2 * binomial_at_least(more, more + fewer, 0.5) <= analysis.table.alpha if more else False
    if is_beyond_chance or (more >= 5 and more >= 4 * fewer):
        at = upwards(table.variable)[-1] if lean.level is None else lean.level
        first, second = (Fraction(totals[at], table.total) for _, totals in table.totals_by_member)
        facts = {"level": table.variable.levels[at], "first": first, "second": second, "is_graded": lean.level is None}
        yield finding(
            "raters_lean", False, lean=lean, more=more, size=more + fewer, by_first=lean.first > lean.second, **facts
        )


def meaning(analysis: TableAnalysis[Ratings], method: Method) -> Message:
    return stated(analysis, method, "agreement.kappa")


def _against_chance(analysis: TableAnalysis[Ratings], result: Estimate) -> str:
    """Where kappa's interval lies. With few ratings at one level it is too narrow to show a lack of agreement."""
    if result.lower is None or result.upper is None:
        return "none"
    if result.lower > 0:
        return "above"
    table = analysis.data
    if min(filter(None, table.row_totals)) * min(filter(None, table.column_totals)) < 5 * table.total:
        return "unsure"
    return "below" if result.upper < 0 else "across"


def _rated(table: Ratings) -> str:
    """What a rating of two levels decides, if the author has words for either."""
    phrases = (phrase(table.variable, level) for level in table.variable.levels)
    return next(filter(None, phrases), "") if table.is_two_by_two else ""


def conclusion(analysis: TableAnalysis[Ratings]) -> list[Message]:
    table = analysis.data
    method = analysis.plan.methods("measure")[0]
    result = analysis.estimate(method.id)
    sentences = [
        Message("agreement.compared", happened=_rated(table)),
        Message("agreement.observed", agreed=table.total - table.discordant, **analysis.results["kappa"].extras),
        meaning(analysis, method),
    ]
    if result.has_interval:
        sentences.append(Message("agreement.against_chance", result=result, side=_against_chance(analysis, result)))
    return [*sentences, *analysis.said("raters_lean")]


def answer(analysis: TableAnalysis[Ratings]) -> list[Message]:
    method = analysis.plan.methods("measure")[0]
    side = _against_chance(analysis, analysis.estimate(method.id))
    return [stated(analysis, method, "agreement.answer", side=side, happened=_rated(analysis.data))]


def write_sections(writer: Writer, analysis: TableAnalysis[Ratings]) -> None:
    table = analysis.data
    prose = writer.prose
    lead = analysis.plan.primary("measure")
    methods = sorted(analysis.plan.methods("measure"), key=lambda method: method.id)
    writer.say("data.agreement")
    write_square(writer, table, "agreement.caption", "agreement.note", is_diagonal_bold=True)
    caption = Message("agreement.bars", binary=table.is_two_by_two, level=table.variable.levels[0])
    write_shares(writer, table.totals_by_member, table.variable, caption, "agreement.bars_axis")
    paper = Message("agreement.paper", methods=methods, outcome=table.variable, weighted=len(methods) > 1)
    write_plan(writer, analysis, [paper])
    writer.heading(1, "agreement.heading")
    rows = []
    for method in methods:
        result = analysis.estimate(method.id)
        title = Message("headings.method", method=method)
        writer.heading(2, title)
        if writer.worked:
            writer.say(f"agreement.about_{method.id}", role="introduction")
        write_estimate(writer, method, result, [meaning(analysis, method)])
        rows.append(interval_of(prose, prose.plain(title), method, result, method == lead))
    write_forest(writer, rows, None, "agreement.axis", "agreement.figure")


def _asks(plan: Plan[Ratings]) -> tuple[str, ...]:
    weighted = () if plan.primary("measure") == METHODS["kappa"] else ("measure",)
    return ("kappa", *weighted, "interpretation", "conclusion")


_INSTEAD: Instead = {name: {"unweighted": "kappa"} for name in ("kappa.linear", "kappa.quadratic")}
_RESULTS = {
    "observed": key("number", "The observed agreement."),
    "chance": key("number", "The agreement expected by chance."),
}
SHAPE = DataShape[Ratings](
    holds=Ratings,
    designs=(_DESIGN,),
    reading=square_reading(Ratings),
    keys=Keys(method_result=_RESULTS),
    plan=plan_agreement,
    findings=_findings,
    conclusion=conclusion,
    answer=answer,
    limits=lambda _: [Message("agreement.limits")],
    write_sections=write_sections,
    teaching=Teaching(write_given_pairs, _asks, redrawn, meaning=meaning, slips=partial(slips_by, _INSTEAD)),
)
