"""One group's proportion, which is tested only against a value that the study gives."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.estimates import interval_of, write_cross_check, write_estimate, write_forest
from studyreport.designs.common.levels import event_facts
from studyreport.designs.common.one_variable import share_of
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import DataShape, Framing, Keys, Reading, Slips, Teaching, key
from studyreport.designs.common.significance import hypotheses, large_sample, write_tests
from studyreport.designs.common.slips import slips_by
from studyreport.designs.single_group.data import DESIGN, Proportion, read_rows, read_typed
from studyreport.document import amounts
from studyreport.document.writer import Writer, cell
from studyreport.labels import answers_of
from studyreport.language.wording import Message
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, members
from studyreport.methods.results import Estimate, Test
from studyreport.methods.single_group import RATE_STYLE
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, remark, shared_findings
from studyreport.study.model import Table

_WALD = METHODS["proportion.wald"]


def _plan(table: Table[Proportion]) -> Plan[Proportion]:
    draft = Draft(table)
    lead = members(table.wishes.measure or "proportion")[0]
    if expected := table.data.share.expected:
        large = supports_chi_square(expected, table.min_expected)
        default = "z_proportion" if large else "binomial"
        test = draft.choose_test(default, Message("single.why_test", large=large, smallest=min(expected)))
        if not (large or test.exact):
            draft.warn_of("sparse_test", test.id, default)
    for method in (lead, *members("proportion")):
        draft.add_allowed([method], "measure" if method == lead else "further", Message(f"single.why_{method.id}"))
    draft.add_requested()
    draft.cross_check("z_proportion", "binomial")
    return draft.finish()


def _of_the_other_level(data: Proportion) -> Iterator[Finding]:
    """A target of 90% beside 15% who were late is likely to be for those on time. Only format 1 leaves that open."""
    outcome = data.outcome
    is_settled = outcome.chosen_by == "name" or answers_of(outcome.levels) == [True, False]
    if is_settled or not data.against or len(outcome.levels) != 2:
        return
    own = Fraction(data.events, data.total)
    if 2 * abs(1 - own - data.against) < abs(own - data.against):
        yield remark("against_other_level", against=data.against, other=outcome.levels[1 - outcome.focus])


def _findings(analysis: TableAnalysis[Proportion]) -> Iterator[Finding]:
    share = analysis.data.share
    table = analysis.table
    if not share.suits_wald:
        is_wanted = table.wishes.measure == _WALD.id or _WALD.id in table.wishes.methods
        yield finding("poor_wald", is_wanted, fewest=min(share.events, share.size - share.events))
    yield from _of_the_other_level(analysis.data)
    yield from shared_findings(analysis)


def _meaning(analysis: TableAnalysis[Proportion], method: Method) -> Message:
    return share_of(analysis.data.outcome, analysis.data.events, analysis.estimate(method.id))


def _main(analysis: TableAnalysis[Proportion]) -> tuple[Method, Estimate]:
    method = analysis.plan.methods("measure")[0]
    return method, analysis.estimate(method.id)


def _test_facts(analysis: TableAnalysis[Proportion]) -> dict[str, object]:
    found = analysis.statement
    if found.evidence is None:
        return {"against": None}
    return {
        "against": analysis.data.against,
        "method": found.tested_by,
        "test": found.evidence,
        "rejects": found.is_significant,
        "way": found.evidence.direction,
        "is_above": found.evidence.direction > 0,
    }


def _verdict(analysis: TableAnalysis[Proportion], result: Estimate) -> Iterator[Message]:
    found = analysis.statement
    test = found.evidence
    if not (test and analysis.data.against):
        return
    is_outside = result.has_interval and not result.holds(analysis.data.against)
    is_ruled_out = is_outside and test.looks_away
    yield Message("single.verdict", is_open=not (found.is_significant or is_ruled_out), **_test_facts(analysis))
    if result.has_interval and is_outside != found.is_significant:
        yield Message("single.at_odds", why="one_sided" if test.is_one_sided else "methods", **_test_facts(analysis))


def _conclusion(analysis: TableAnalysis[Proportion]) -> list[Message]:
    data = analysis.data
    method, result = _main(analysis)
    said = [_meaning(analysis, method)]
    if not (data.events and data.others) and result.has_interval:
        rough = Fraction(3, data.total) if data.total >= 10 else None
        said.append(Message("single.edge", nobody=not data.events, result=result, rough=rough))
    if data.per and result.has_interval:
        said.append(Message("single.per", per=data.per, result=replace(result, per=data.per, style=RATE_STYLE)))
    return [*said, *_verdict(analysis, result)]


def _answer(analysis: TableAnalysis[Proportion]) -> list[Message]:
    outcome = analysis.data.outcome
    _, result = _main(analysis)
    return [Message("single.answer", result=result, **event_facts(outcome, outcome.focus), **_test_facts(analysis))]


def _framing(analysis: TableAnalysis[Proportion], method: Method) -> Framing:
    test = analysis.test(method.id)
    share = analysis.data.share
    stated = hypotheses("single.{}_hypothesis", alternative=test.alternative, against=share.against)
    return large_sample(stated, test, share.expected, analysis.table)


def _write_counts(writer: Writer, data: Proportion, caption: str = "") -> None:
    head = [cell(data.outcome.name), writer.label("count")]
    body = []
    for level, count in zip(data.outcome.levels, (data.events, data.others), strict=True):
        body.append([cell(level), cell(amounts.count(count))])
    writer.table(caption, [head], body, "lr", foot=[[writer.label("total"), cell(amounts.count(data.total))]])


def _write_given(writer: Writer, data: Proportion) -> None:
    _write_counts(writer, data)
    if data.against:
        writer.say(Message("single.given", against=data.against))


def _write_sections(writer: Writer, analysis: TableAnalysis[Proportion]) -> None:
    data = analysis.data
    plan = analysis.plan
    prose = writer.prose
    methods = plan.methods("measure")
    test = plan.primary("test")
    writer.say("data.single-group", Message("single.notation", events=data.events))
    _write_counts(writer, data, "single.caption")
    others = [method for method in methods[1:] if analysis.estimate(method.id).has_interval]
    paper = [Message("single.paper", method=methods[0], others=others)]
    if test:
        paper.append(Message("single.paper_test", method=test, test=analysis.primary_test, against=data.against))
    write_plan(writer, analysis, paper)
    writer.heading(1, "single.heading")
    rows = [
        interval_of(prose, m.variant.rpartition(" ")[0], m, analysis.estimate(m.id), m == methods[0]) for m in methods
    ]
    line = (100 * float(data.against), prose.plain("single.line", against=data.against)) if data.against else None
    write_forest(writer, rows, None, "single.axis", Message("single.figure", against=data.against), margin=line)
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        said = [Message("single.interval", result=analysis.estimate(method.id))]
        if method == _WALD:
            said += analysis.said("poor_wald")
        write_estimate(writer, method, analysis.estimate(method.id), said)
    if test:
        writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
        write_tests(writer, analysis, plan.methods("test"), _framing, "single.outcomes_axis")
        write_cross_check(writer, analysis, ["z_proportion", "binomial"])


def _asks(plan: Plan[Proportion]) -> tuple[str, ...]:
    tested = ("hypotheses", "statistic", "p", "decision", "conclusion") if plan.data.against else ("interpretation",)
    return ("measure", "interval", *tested)


def _slips(table: Table[Proportion], method: Method) -> Slips:
    data = table.data
    if method.kind == "measure" and data.others:
        yield "odds_for_share", Estimate(estimate=Fraction(data.events, data.others))
    if method.id == "z_proportion" and data.against and data.events and data.others:
        p = data.events / data.total
        yield "observed_error", Test(statistic=(p - data.against) / (p * (1 - p) / data.total) ** 0.5)
    yield from slips_by(
        {"proportion.wilson": {"wald": _WALD.id}, "binomial": {"normal": "z_proportion"}}, table, method
    )


def _redraw(data: Proportion, total: int, stream: Stream) -> Proportion:
    events = stream.binomial(total, data.events, data.total)
    return replace(data, events=events, others=total - events)


_AGAINST = "Single group: a proportion to test against, as 0.1, 10% or 1/10, or a mean. Without it, nothing is tested."

SHAPE = DataShape[Proportion](
    holds=Proportion,
    designs=(DESIGN,),
    reading=Reading(("counts", "against", "time_unit", "per"), read_typed, read_rows, ("time", "events")),
    keys=Keys(
        study={"against": key(["number", "string"], _AGAINST, errorMessage="Write it as 0.1, 10% or 1/10.")},
        table_result={"against": key("number", "The value that a single group is tested against.")},
    ),
    plan=_plan,
    findings=_findings,
    conclusion=_conclusion,
    answer=_answer,
    write_sections=_write_sections,
    teaching=Teaching(_write_given, _asks, _redraw, _framing, _meaning, slips=_slips),
)
