"""The sections for pairs."""

from studyreport.designs.common.contrasts import write_each_contrast
from studyreport.designs.common.counts import write_shares
from studyreport.designs.common.estimates import write_cross_check, write_measures, write_measures_forest
from studyreport.designs.common.plan_section import contrast_methods, paper_measures, paper_test, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.square import write_square
from studyreport.designs.pairs.concluding import facts_of, meaning
from studyreport.designs.pairs.planning import ENOUGH_DISCORDANT, MCNEMAR_TESTS, Pairs
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis


def framing(analysis: TableAnalysis[Pairs], method: Method) -> Framing:
    test = analysis.test(method.id)
    size = analysis.data.discordant
    stated = hypotheses(
        f"pairs.{{}}_{'two' if analysis.data.is_two_by_two else method.id}", alternative=test.alternative
    )
    return Framing(stated, Message("pairs.conditions", exact=test.is_exact, discordant=size), size >= ENOUGH_DISCORDANT)


def write_sections(writer: Writer, analysis: TableAnalysis[Pairs]) -> None:
    pairs = analysis.data
    plan = analysis.plan
    binary = analysis.data.is_two_by_two
    writer.say(f"data.{pairs.design.id}", Message("pairs.comparison", binary=binary))
    write_square(writer, pairs, "pairs.caption", "pairs.note", is_diagonal_bold=False)
    writer.say(Message("pairs.discordant", binary=binary, **facts_of(analysis)))
    write_shares(
        writer, pairs.totals_by_member, pairs.variable, Message("pairs.bars", binary=binary), "pairs.bars_axis"
    )
    write_plan(
        writer,
        analysis,
        [
            paper_test(analysis),
            Message("plan.paper_further", methods=plan.further("test")),
            paper_measures(plan.unasked("measure")),
            *([Message("plan.paper_contrasts", methods=contrast_methods(plan))] if plan.contrasts else []),
        ],
    )
    writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
    if writer.worked and binary:
        writer.say(Message("pairs.notation", c=Cells(pairs.counts)))
    write_tests(writer, analysis, plan.methods("test"), framing, "pairs.outcomes_axis")
    write_each_contrast(writer, analysis)
    if plan.lead_method:
        writer.heading(1, "headings.measures")
        write_measures(writer, analysis, plan.methods("measure"), meaning)
        write_measures_forest(writer, analysis)
        write_cross_check(writer, analysis, [*MCNEMAR_TESTS, plan.lead_method.family])
