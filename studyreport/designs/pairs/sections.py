"""The conclusion and the sections for pairs."""

from fractions import Fraction

from studyreport.designs.common.counts import write_shares
from studyreport.designs.common.estimates import write_cross_check, write_measures, write_measures_forest
from studyreport.designs.common.plan_section import paper_measures, paper_test, write_plan
from studyreport.designs.common.shape import Framing, design_limits
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.square import write_square
from studyreport.designs.common.verdict import cause, e_value, verdict
from studyreport.designs.pairs.planning import ENOUGH_DISCORDANT, MCNEMAR_TESTS, Pairs
from studyreport.document.writer import Writer
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.wording import Message


def _facts(analysis: TableAnalysis[Pairs]) -> dict[str, object]:
    pairs = analysis.data
    first, second = (Fraction(totals[0], pairs.total) for _, totals in pairs.margins)
    sizes = {"pairs": pairs.total, "discordant": pairs.discordant, "concordant": pairs.total - pairs.discordant}
    rare = analysis.table.wishes.rare_outcome and pairs.design.by_outcome
    return {"first": first, "second": second, "b": pairs.counts[0][1], "c": pairs.counts[1][0], "rare": rare, **sizes}


def meaning(analysis: TableAnalysis[Pairs], method: Method) -> Message:
    return Message(f"pairs.{method.family}", result=analysis.estimate(method.id), **_facts(analysis))


def conclusion(analysis: TableAnalysis[Pairs]) -> list[Message]:
    pairs = analysis.data
    if not pairs.discordant:
        return [Message("pairs.no_discordant", pairs=pairs.total)]
    if lead := analysis.plan.lead_method:
        sentences = [Message("pairs.shares", **_facts(analysis)), meaning(analysis, lead)]
    else:
        totals = zip(pairs.row_totals, pairs.column_totals, pairs.variable.levels, strict=True)
        first, second, level = max(totals, key=lambda entry: abs(entry[0] - entry[1]))
        shares = {"first": Fraction(first, pairs.total), "second": Fraction(second, pairs.total)}
        sentences = [Message("pairs.largest_gap", level=level, alike=first == second, **shares)]
    closing = [Message("pairs.cause", rejects=analysis.rejects)] if pairs.design.is_paired else cause(analysis)
    return [*sentences, *verdict(analysis, *closing)]


def afterword(analysis: TableAnalysis[Pairs]) -> list[Message]:
    meanings = [meaning(analysis, method) for method in analysis.plan.further("measure") if analysis.data.discordant]
    return [*meanings, *design_limits(analysis), *e_value(analysis)]


def framing(analysis: TableAnalysis[Pairs], method: Method) -> Framing:
    test, size = analysis.test(method.id), analysis.data.discordant
    stated = hypotheses(
        f"pairs.{{}}_{'two' if analysis.data.is_two_by_two else method.id}", alternative=test.alternative
    )
    return Framing(stated, Message("pairs.conditions", exact=test.is_exact, discordant=size), size >= ENOUGH_DISCORDANT)


def write_sections(writer: Writer, analysis: TableAnalysis[Pairs]) -> None:
    pairs, plan, binary = analysis.data, analysis.plan, analysis.data.is_two_by_two
    writer.say(f"data.{pairs.design.id}", Message("pairs.comparison", binary=binary))
    write_square(writer, pairs, "pairs.caption", "pairs.note", is_diagonal_bold=False)
    writer.say(Message("pairs.discordant", binary=binary, **_facts(analysis)))
    write_shares(writer, pairs.margins, pairs.variable, Message("pairs.bars", binary=binary), "pairs.bars_axis")
    write_plan(writer, plan, [paper_test(analysis), paper_measures(plan.unasked("measure"))])
    writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
    if writer.worked and binary:
        writer.say(Message("pairs.notation", c=Cells(pairs.counts)))
    write_tests(writer, analysis, plan.methods("test"), framing, "pairs.outcomes_axis")
    if plan.lead_method:
        writer.heading(1, "headings.measures")
        write_measures(writer, analysis, plan.methods("measure"), meaning)
        write_measures_forest(writer, analysis)
        write_cross_check(writer, analysis, [*MCNEMAR_TESTS, plan.lead_method.family])
