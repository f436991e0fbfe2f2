"""The conclusion and the sections for pairs."""

from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.counts import write_shares
from studyreport.designs.common.estimates import write_cross_check, write_measures, write_measures_forest
from studyreport.designs.common.plan_section import paper_measures, paper_test, write_plan
from studyreport.designs.common.shape import Framing, primary_methods
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.square import lean_of, write_square
from studyreport.designs.common.trends import upwards
from studyreport.designs.common.verdict import cause, verdict
from studyreport.designs.pairs.planning import ENOUGH_DISCORDANT, MCNEMAR_TESTS, Pairs
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline


def _facts(analysis: TableAnalysis[Pairs]) -> dict[str, object]:
    pairs = analysis.data
    first, second = (Fraction(totals[0], pairs.total) for _, totals in pairs.margins)
    sizes = {"pairs": pairs.total, "discordant": pairs.discordant, "concordant": pairs.total - pairs.discordant}
    rare = analysis.table.wishes.rare_outcome and pairs.design.by_outcome
    return {"first": first, "second": second, "b": pairs.counts[0][1], "c": pairs.counts[1][0], "rare": rare, **sizes}


def meaning(analysis: TableAnalysis[Pairs], method: Method) -> Message:
    return Message(f"pairs.{method.family}", result=analysis.estimate(method.id), **_facts(analysis))


def headline(analysis: TableAnalysis[Pairs]) -> Headline:
    """The change in the proportion leads a paired study, unless it names its measure."""
    found, change = primary_methods(analysis), analysis.plan.first_of("paired_difference")
    return replace(found, measure=change) if change and not analysis.table.wishes.measure else found


def needs(plan: Plan[Pairs]) -> list[Method]:
    return plan.further("measure")


def conclusion(analysis: TableAnalysis[Pairs]) -> list[Message]:
    pairs, found = analysis.data, analysis.statement
    if not pairs.discordant:
        return [Message("pairs.no_discordant", pairs=pairs.total)]
    if found.measure:
        sentences = [Message("pairs.shares", **_facts(analysis)), meaning(analysis, found.measure)]
    else:
        totals = zip(pairs.row_totals, pairs.column_totals, pairs.variable.levels, strict=True)
        first, second, level = max(totals, key=lambda entry: abs(entry[0] - entry[1]))
        shares = {"first": Fraction(first, pairs.total), "second": Fraction(second, pairs.total)}
        sentences = [Message("pairs.largest_gap", level=level, alike=first == second, **shares)]
        if (lean := lean_of(pairs)).level is None:
            sentences.insert(
                0,
                Message(
                    "pairs.lean", lean=lean, pairs=pairs.total, top=pairs.variable.levels[upwards(pairs.variable)[-1]]
                ),
            )
    return [
        *sentences,
        *verdict(analysis),
        *cause(analysis, "pairs.cause" if pairs.design.is_paired else "conclusion.cause"),
    ]


def afterword(analysis: TableAnalysis[Pairs]) -> list[Message]:
    others = [method for method in analysis.plan.unasked("measure") if method != analysis.statement.measure]
    return [meaning(analysis, method) for method in others if analysis.data.discordant]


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
    write_plan(
        writer,
        analysis,
        [
            paper_test(analysis),
            Message("plan.paper_further", methods=plan.further("test")),
            paper_measures(plan.unasked("measure")),
        ],
    )
    writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
    if writer.worked and binary:
        writer.say(Message("pairs.notation", c=Cells(pairs.counts)))
    write_tests(writer, analysis, plan.methods("test"), framing, "pairs.outcomes_axis")
    if plan.lead_method:
        writer.heading(1, "headings.measures")
        write_measures(writer, analysis, plan.methods("measure"), meaning)
        write_measures_forest(writer, analysis)
        write_cross_check(writer, analysis, [*MCNEMAR_TESTS, plan.lead_method.family])
