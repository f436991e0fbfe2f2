"""A number in one group, and the change within pairs. Each comes down to one sample."""

from collections.abc import Iterator

from studyreport.designs.common import estimates
from studyreport.designs.common.figures_of_samples import sample_facts, write_figures, write_values
from studyreport.designs.common.outlying import unlike_normal
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.shape import DataShape, Framing, Teaching
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.strips import write_strips
from studyreport.designs.common.verdict import comparative_answer, size_of, verdict
from studyreport.designs.means import teaching
from studyreport.designs.means.data import Series
from studyreport.document import amounts
from studyreport.document.charts import PairedLines
from studyreport.document.naming import occasion
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import sign
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import shared_findings
from studyreport.study.model import Table
from studyreport.working.numbers import AS_GIVEN, exact

Analysis = TableAnalysis[Series]
_MOST_PAIRS_LISTED = 30


def _why(name: str) -> Message:
    return Message(f"means.why_{name}")


def _plan_pairs(draft: Draft[Series], is_median: bool) -> Plan[Series]:
    default = "signed_rank" if is_median else "paired_t"
    test = draft.choose_test(default, _why(default))
    usual = "median_change" if test.is_of_ranks else "mean_change"
    lead = draft.choose_measure(usual, _why(usual))
    draft.add_allowed([METHODS["signed_rank"]], "further", Message("means.why_ranks_too"))
    draft.withhold("paired", "welch", "student")
    draft.add_requested()
    draft.cross_check("paired_t", "sign_test")
    return draft.finish(lead.id)


def _plan(table: Table[Series]) -> Plan[Series]:
    draft = Draft(table)
    is_median = table.design.frequency == "median"
    if table.data.is_paired:
        return _plan_pairs(draft, is_median)
    if table.data.against is not None:
        default = "sign_test" if is_median else "one_sample_t"
        is_median = draft.choose_test(default, _why(default)).is_of_ranks
    usual = "median" if is_median else "mean.t"
    draft.choose_measure(usual, _why(usual))
    draft.add_requested()
    draft.cross_check("one_sample_t", "sign_test", "signed_rank", *(() if is_median else ("mean",)))
    return draft.finish()


def _main(analysis: Analysis) -> Method:
    return analysis.plan.methods("measure")[0]


def _findings(analysis: Analysis) -> Iterator[Finding]:
    data = analysis.data
    if not _main(analysis).is_of_ranks:
        own = Message("notes.of_variable", name=data.outcome.in_words)
        yield from unlike_normal([(Message("notes.of_changes") if data.is_paired else own, data.sample)])
    yield from shared_findings(analysis)


def _meaning(analysis: Analysis, method: Method) -> Message:
    data = analysis.data
    if data.is_paired:
        return estimates.stated(analysis, method, "means.shift" if method.is_of_ranks else "means.difference")
    return estimates.stated(analysis, method, "means.one", **sample_facts(data.sample, data.units))


def _against(analysis: Analysis) -> list[Message]:
    """The verdict on the value that one group is tested against."""
    found = analysis.statement
    against = analysis.data.against
    if against is None or found.evidence is None:
        return verdict(analysis)
    assert found.tested_by
    result = analysis.estimate(_main(analysis).id)
    said = Message(
        "means.against",
        value=amounts.number(against, AS_GIVEN),
        side=sign((result.estimate or 0) - against),
        rejects=found.is_significant,
        test=found.evidence,
        method=found.tested_by,
        result=result,
        is_at_odds=result.has_interval and result.holds(against) == found.is_significant,
    )
    return [said]


def _occasions(data: Series) -> Message:
    each = zip(data.exposure.levels, data.occasions, strict=False)
    parts = [
        Message("means.in_group", where=occasion(data.exposure, label), **sample_facts(sample, data.units))
        for label, sample in each
    ]
    return Message("means.occasions", parts=parts, **sample_facts(data.sample, data.units))


def _conclusion(analysis: Analysis) -> list[Message]:
    if analysis.data.is_paired:
        return [size_of(analysis, _occasions(analysis.data)), *verdict(analysis)]
    return [_meaning(analysis, _main(analysis)), *_against(analysis)]


def _answer(analysis: Analysis) -> list[Message]:
    if analysis.data.is_paired:
        return comparative_answer(analysis)
    return [estimates.stated(analysis, _main(analysis), "means.one_answer"), *_against(analysis)]


def _framing(analysis: Analysis, method: Method) -> Framing:
    data = analysis.data
    test = analysis.test(method.id)
    value = amounts.number(data.against or 0, AS_GIVEN)
    topic = "median" if method.is_of_ranks else "mean"
    stated = hypotheses(f"means.{{}}_one_{topic}", alternative=test.alternative, value=value)
    return Framing(stated, Message("means.one_conditions", method=method, size=data.total))


def _write_pairs(writer: Writer, data: Series) -> None:
    compared, reference = data.exposure.levels
    head = [writer.words("means.pair"), cell(reference), cell(compared), writer.words("means.change")]
    body = []
    for number, (first, second) in enumerate(data.pairs, 1):
        values = (second, first, float(exact(first) - exact(second)))
        body.append([cell(str(number)), *(cell(amounts.number(value, AS_GIVEN)) for value in values)])
    writer.table("means.pairs_caption", [head], body, "lrrr")


def _write_data(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    is_listed = writer.worked and not analysis.table.accounting
    if not data.is_paired:
        write_figures(writer, "", [(data.outcome.name, data.sample, data.units)])
        if is_listed:
            write_values(writer, [(data.outcome.name, data.sample)])
        return
    rows = [*zip(data.exposure.levels, data.occasions, strict=False)][::-1]
    rows.append((writer.prose.plain("means.change"), data.sample))
    write_figures(writer, data.exposure.name, [(*row, data.units) for row in rows])
    if is_listed and 0 < len(data.pairs) <= _MOST_PAIRS_LISTED:
        _write_pairs(writer, data)


def _write_figures(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    prose = writer.prose
    result = analysis.estimate(_main(analysis).id)
    if not data.is_paired:
        line = None if data.against is None else float(data.against)
        write_strips(writer, [("", data.sample, result)], data.outcome.title, Message("means.alone"), line)
        return
    if data.pairs:
        is_median = analysis.table.design.frequency == "median"
        first, second = (each.figures.median or 0 if is_median else float(each.mean) for each in data.occasions)
        compared, reference = data.exposure.levels
        pairs = tuple((before, after) for after, before in data.pairs)
        chart = PairedLines((reference, compared), pairs, (second, first), data.outcome.title)
        writer.figure(chart, "means.paired_lines", prose.plain("means.paired_lines"))
    axis = prose.plain("means.change_axis", levels=data.exposure.levels)
    write_strips(writer, [("", data.sample, result)], axis, Message("means.changes"), 0)


def _write_sections(writer: Writer, analysis: Analysis) -> None:
    plan = analysis.plan
    writer.say(
        "means.design",
        Message(
            "means.one_comparison",
            value=amounts.number(analysis.data.against or 0, AS_GIVEN),
            is_tested=plan.primary("test"),
        ),
    )
    _write_data(writer, analysis)
    _write_figures(writer, analysis)
    paragraph = [Message("means.paper_one", method=_main(analysis))]
    if test := plan.primary("test"):
        value = amounts.number(analysis.data.against or 0, AS_GIVEN)
        paragraph.append(Message("means.paper_one_test", method=test, test=analysis.test(test.id), value=value))
    write_plan(writer, analysis, paragraph)
    writer.heading(1, "headings.measures")
    estimates.write_measures(writer, analysis, plan.methods("measure"), _meaning)
    if tests := plan.methods("test"):
        writer.heading(1, Message("headings.tests", several=len(tests) > 1))
        write_tests(writer, analysis, tests, _framing)
    estimates.write_cross_check(writer, analysis, ["paired_t", "one_sample_t", "signed_rank", "sign_test", "mean"])


def _afterword(analysis: Analysis) -> list[Message]:
    return [Message("means.what_change_is")] if analysis.data.is_paired and _main(analysis).is_of_ranks else []


def _premises(table: Table[Series]) -> list[Message]:
    if table.data.against is None:
        return []
    value = amounts.number(table.data.against, AS_GIVEN)
    return [Message("questions.tested_against", value=value, alternative=table.level.alternative)]


SHAPE = DataShape[Series](
    holds=Series,
    plan=_plan,
    findings=_findings,
    conclusion=_conclusion,
    answer=_answer,
    afterword=_afterword,
    assumptions=lambda analysis: [Message("means.limits", method=_main(analysis))],
    write_sections=_write_sections,
    teaching=Teaching(
        teaching.write_series,
        teaching.asks_of_series,
        teaching.redrawn_series,
        _framing,
        _meaning,
        slips=teaching.slips_of_series,
        topic="means",
        as_set=teaching.series_as_set,
        listed=teaching.listed_of_series,
        premises=_premises,
        groundwork=teaching.groundwork_of_series,
    ),
)
