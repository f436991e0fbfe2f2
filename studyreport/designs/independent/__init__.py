"""One 2×2 or r×c table of independent subjects."""

from dataclasses import replace

from studyreport.designs.common.counts import write_bare_counts, write_counts
from studyreport.designs.common.sampling import Stream, redrawn_by_design
from studyreport.designs.common.shape import DataShape, Keys, Teaching, key, using
from studyreport.designs.common.slips import two_by_two_slips
from studyreport.designs.common.tables import events_by_level
from studyreport.designs.common.two_way import two_way_reading
from studyreport.designs.independent.attack import write_attack_table
from studyreport.designs.independent.concluding import afterword, answer, conclusion, headline, meaning, needs
from studyreport.designs.independent.data import DESIGNS, Subjects, as_subjects
from studyreport.designs.independent.findings import findings_of
from studyreport.designs.independent.planning import divide, plan_independent
from studyreport.designs.independent.sections import framing, write_sections
from studyreport.designs.independent.selection import with_source
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.chi_square import expected_terms
from studyreport.planner.plan import Plan


def _asks(plan: Plan[Subjects]) -> tuple[str, ...]:
    statistic = () if (test := plan.primary("test")) and test.exact else ("statistic",)
    measure = ("measure", "interval") if plan.lead else ()
    return ("design", "hypotheses", "expected_counts", "test", *statistic, "p", "decision", *measure, "conclusion")


def _write_given(writer: Writer, table: Subjects) -> None:
    if table.source:
        writer.say(Message("questions.source", title=table.source.title), role="introduction")
        write_bare_counts(writer, table.source.data, table.source.data.sides)
        writer.say("questions.selected", role="introduction")
    write_bare_counts(writer, table, table.sides)


def _redraw(table: Subjects, total: int, stream: Stream) -> Subjects:
    if table.source is None:
        return redrawn_by_design(table, total, stream)
    wholes = zip(table.counts, table.source.data.counts, strict=True)
    counts = tuple(tuple(stream.binomial(n, part, n) for part, n in zip(*rows, strict=True)) for rows in wholes)
    return replace(table, counts=counts)


_SOURCE = "The id of the table that this one is a selected part of."
_READING = two_way_reading(as_subjects, "counts", "strata", "stratify_by", "selected_from")
SHAPE = DataShape[Subjects](
    holds=Subjects,
    designs=DESIGNS,
    reading=_READING._replace(link=with_source),
    keys=Keys({"selected_from": using("label", _SOURCE)}, table_result={"selected_from": key("string", _SOURCE)}),
    plan=plan_independent,
    findings=findings_of,
    conclusion=conclusion,
    needs=needs,
    answer=answer,
    afterword=afterword,
    headline=headline,
    write_sections=write_sections,
    write_brief=write_counts,
    write_overview=write_attack_table,
    by_level=events_by_level,
    divide=divide,
    teaching=Teaching(
        _write_given,
        _asks,
        _redraw,
        framing,
        meaning,
        expected=lambda table: (expected_terms(table), table.occupied.shape[1]),
        slips=two_by_two_slips,
        has_own_size=lambda table: table.source is None,
    ),
)
