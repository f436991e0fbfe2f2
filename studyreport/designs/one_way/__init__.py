"""The counts of one variable, against expected proportions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from studyreport.designs.common.counts import write_shares
from studyreport.designs.common.levels import event_facts
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.sampling import Stream, drawn
from studyreport.designs.common.shape import DataShape, Framing, Keys, Reading, Teaching, key
from studyreport.designs.common.significance import hypotheses, large_sample, small_expected, sparseness, write_tests
from studyreport.designs.one_way.concluding import answer, conclusion, headline, shares_of
from studyreport.designs.one_way.data import Sample, one_way_rows, read_one_way
from studyreport.document import amounts
from studyreport.document.calculations import write_working
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.one_way import ONE_WAY, goodness_of_fit
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import remark, shared_findings
from studyreport.study.design import of_one_sample
from studyreport.study.model import Level, Table
from studyreport.working.numbers import Number
from studyreport.working.steps import Terms

_ABOUT = "One group was sorted into categories, to compare with the shares that were expected."
_DESIGN = of_one_sample("one-way", "one-way table", ("goodness of fit",), ONE_WAY.scope, _ABOUT)


def plan_one_way(table: Table[Sample]) -> Plan[Sample]:
    draft = Draft(table)
    expected = table.data.expected_counts
    large = supports_chi_square(expected, table.min_expected)
    default = "goodness_of_fit" if large else "goodness_of_fit_exact"
    facts = sparseness(expected, table.min_expected)
    reason = Message("plan.large" if large else "plan.sparse", one_sided=False, mid_p=False, **facts)
    if not (test := draft.choose_test(default, reason)).exact and not large:
        draft.warn_of("sparse_test", test.id, default)
    draft.add("proportions", "further", Message("plan.proportions"))
    draft.add_requested()
    draft.cross_check("goodness_of_fit")
    return draft.finish()


def _findings(analysis: TableAnalysis[Sample]) -> Iterator[Finding]:
    if not supports_chi_square(expected := analysis.data.expected_counts, analysis.table.min_expected):
        yield small_expected(analysis, expected)
    yield from shared_findings(analysis)
    if not analysis.data.is_stated:
        yield remark("nothing_expected")


def write_sections(writer: Writer, analysis: TableAnalysis[Sample]) -> None:
    table = analysis.data
    plan = analysis.plan
    prose = writer.prose
    equal = len(set(table.expected)) == 1
    writer.say(Message("one_way.design", equal=equal))
    rows = zip(table.variable.levels, table.observed, shares_of(analysis), table.expected, strict=True)
    body = []
    for level, count, share, pi in rows:
        observed = writer.label("estimate", result=share, unit="%")
        body.append([cell(level), cell(amounts.count(count)), observed, cell(amounts.percent(pi))])
    head = [cell(table.variable.name), *(writer.label(key) for key in ("count", "observed_share", "expected_share"))]
    foot = [[writer.label("total"), cell(amounts.count(table.total)), cell("100%"), cell("100%")]]
    writer.table("one_way.caption", [head], body, "lrrr", foot=foot)
    labels = prose.plain("labels.observed"), prose.plain("labels.expected")
    bars = list[tuple[str, Sequence[Number]]](zip(labels, (table.observed, table.expected), strict=True))
    counted = table.variable.levels[0] if table.shape[1] == 2 else None
    caption = Message("one_way.bars", level=counted, **event_facts(table.variable, 0))
    write_shares(writer, bars, table.variable, caption, "one_way.bars_axis")
    paper = Message("one_way.paper", method=plan.primary("test"), test=analysis.primary_test, equal=equal)
    write_plan(writer, analysis, [paper])
    writer.heading(1, Message("headings.tests", several=len(plan.worked("test")) > 1))
    write_tests(writer, analysis, plan.methods("test"), framing)
    writer.cite(METHODS["proportions"])
    if writer.worked:
        writer.heading(1, "headings.proportions")
        write_working(writer, analysis.results["proportions"].items)


def framing(analysis: TableAnalysis[Sample], method: Method) -> Framing:
    test = analysis.test(method.id)
    stated = hypotheses("one_way.{}", alternative=test.alternative, level=analysis.data.variable.levels[0])
    return large_sample(stated, test, analysis.data.expected_counts, analysis.table)


def write_given(writer: Writer, table: Sample) -> None:
    rows = zip(table.variable.levels, table.observed, table.expected, strict=True)
    body = [[cell(level), cell(amounts.count(count)), cell(str(share))] for level, count, share in rows]
    head = [cell(table.variable.name), writer.label("count"), writer.label("expected_share")]
    writer.table("", [head], body, "lrr", foot=[[writer.label("total"), cell(amounts.count(table.total)), cell("1")]])


def _asks(plan: Plan[Sample]) -> tuple[str, ...]:
    worked = ("statistic", "df") if plan.primary("test") == METHODS["goodness_of_fit"] else ()
    return ("hypotheses", "expected_counts", *worked, "p", "decision", "conclusion")


def _expected(table: Sample) -> tuple[Terms, int]:
    terms = goodness_of_fit(table, Level()).items[0]
    assert isinstance(terms, Terms)
    return replace(terms, caption="expected_fit", rows=tuple(row[:2] for row in terms.rows)), len(terms.rows)


def _redraw(table: Sample, total: int, stream: Stream) -> Sample:
    return replace(table, observed=drawn(table.layers, total, stream)[0][0])


_EXPECTED = key(["array", "object", "string"], "One-way: a ratio or a probability for each level; equal if absent.")
SHAPE = DataShape[Sample](
    holds=Sample,
    designs=(_DESIGN,),
    reading=Reading(("counts", "expected"), read_one_way, one_way_rows),
    keys=Keys({"expected": _EXPECTED}),
    plan=plan_one_way,
    findings=_findings,
    conclusion=conclusion,
    answer=answer,
    headline=headline,
    write_sections=write_sections,
    teaching=Teaching(write_given, _asks, _redraw, framing, expected=_expected),
)
