"""Matched sets that are larger than pairs. Each set is a stratum."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.common import stratification
from studyreport.designs.common.contrasts import (
    against_reference,
    contrasts_at_odds,
    level_of,
    named_contrasts,
    span_of,
)
from studyreport.designs.common.counts import write_bare_counts
from studyreport.designs.common.estimates import (
    stated,
    write_cross_check,
    write_estimate,
    write_measures,
    write_measures_forest,
)
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.plan_section import contrast_methods, paper_measures, paper_test, write_plan
from studyreport.designs.common.resampling import picked_from
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import DataShape, Teaching, primary_methods
from studyreport.designs.common.slips import two_by_two_slips
from studyreport.designs.common.tables import Layered, events_by_level, recast, strata_of
from studyreport.designs.common.verdict import cause, comparative_answer, verdict
from studyreport.designs.pairs.planning import PAIRED_DESIGNS, conditional_contrasts, withhold_unpaired
from studyreport.document import amounts
from studyreport.document.calculations import MOST_ROWS, cut_note
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods import needs
from studyreport.methods.cmh import mantel_fleiss
from studyreport.methods.conditional import CONDITIONAL, leads
from studyreport.methods.method import Method
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.planner.statement import Headline
from studyreport.study.model import Table
from studyreport.study.participants import Matching

_SCOPES = (needs.STRATIFIABLE.scope, needs.OBSERVATIONAL.scope)
_DESIGN = replace(PAIRED_DESIGNS[0], scopes=_SCOPES, unit="subjects", has_conventions=False)


class MatchedSets(Layered):
    kind = "sets"
    names_groups = False

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is not Matching:
            return super().input_for(kind, table)
        sets = Counter((tuple(row[0] for row in rows), tuple(row[1] for row in rows)) for rows in self.layers)
        return Matching(self.exposure.levels, self.exposure.focus, tuple(sorted(sets.items())))


def as_sets(table: Layered) -> Table[MatchedSets]:
    return Table(_DESIGN, recast(MatchedSets, table, design=_DESIGN))


def _plan_contrast(table: Table[MatchedSets]) -> Plan[MatchedSets]:
    draft = Draft(table)
    lead = stratification.pooled_measure(table).id
    draft.add(lead, "measure")
    return draft.finish(lead)


def _plan(table: Table[MatchedSets]) -> Plan[MatchedSets]:
    draft = Draft(table)
    pooled = stratification.pooled_measure(table).id
    lead = CONDITIONAL.id if leads(table) else pooled
    withhold_unpaired(draft)
    if table.data.shape[0] > 2:
        draft.choose_test("cmh_general", Message("sets.why_general"))
        draft.add_requested(lambda method: method.kind == "test")
        if leads(table):
            return draft.finish(contrasts=conditional_contrasts(table))
        pairs = (table.of(table.data.keeping(rows)) for rows in against_reference(table.data.exposure))
        return draft.finish(contrasts=tuple(map(_plan_contrast, pairs)))
    draft.choose_test("cmh", Message("sets.why_cmh"))
    draft.add(lead, "measure", Message("sets.why_pooled" if lead == pooled else "sets.why_conditional"))
    draft.add_e_value()
    draft.add_requested()
    draft.cross_check(*stratification.STRATIFIED_TESTS, "mh_odds_ratio")
    return replace(draft.finish(lead), strata=tuple(Draft(part).finish() for part in strata_of(table)))


def _findings(analysis: TableAnalysis[MatchedSets]) -> Iterator[Finding]:
    if not analysis.contrasts and (room := mantel_fleiss(analysis.data)) < 5:
        yield finding("small_expected", margin=room, pooled=True, exact=analysis.plan.methods("test")[0].exact)
    yield from shared_findings(analysis)


def _meaning(analysis: TableAnalysis[MatchedSets], method: Method) -> Message:
    return stated(analysis, method, "sets.odds_ratio", rare=analysis.table.wishes.rare_outcome)


def _headline(analysis: TableAnalysis[MatchedSets]) -> Headline:
    return replace(primary_methods(analysis), span=span_of(analysis))


def _conclusion(analysis: TableAnalysis[MatchedSets]) -> list[Message]:
    table = analysis.data
    figures = groups_in_words(analysis)
    opening = [Message("conclusion.groups", risks=figures)] if figures else []
    opening.append(Message("sets.discordant", sets=len(table.strata), discordant=len(table.informative)))
    if not table.informative:
        return opening
    size = named_contrasts(analysis)
    if lead := analysis.plan.lead_method:
        size = [_meaning(analysis, lead)]
    return [*opening, *size, *verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis)]


def _answer(analysis: TableAnalysis[MatchedSets]) -> list[Message]:
    return comparative_answer(analysis) if analysis.data.informative else [Message("sets.answer_of_none")]


def _write_patterns(writer: Writer, table: MatchedSets) -> None:
    if table.shape[0] > 2:
        write_bare_counts(writer, table, table.sides, "sets.totals")
        return
    kinds = Counter((a + c, b + d, -a, -b) for (a, b), (c, d) in table.layers)
    body = []
    for (cases, controls, a, b), size in sorted(kinds.items())[:MOST_ROWS]:
        exposed = writer.label("of", part=-a, whole=cases), writer.label("of", part=-b, whole=controls)
        body.append([*exposed, cell(amounts.count(size))])
    head = [writer.label(key) for key in ("set_cases", "set_controls", "sets")]
    foot = [[writer.label("total"), cell(""), cell(amounts.count(len(table.strata)))]]
    writer.table("sets.caption", [head], body, "llr", foot=foot, note=cut_note(MOST_ROWS, len(kinds)))


def _write_contrasts(writer: Writer, analysis: TableAnalysis[MatchedSets]) -> None:
    methods = contrast_methods(analysis.plan)
    write_plan(
        writer, analysis, [paper_test(analysis, stratified=True), Message("plan.paper_contrasts", methods=methods)]
    )
    stratification.write_stratified_tests(writer, analysis)
    writer.heading(1, "headings.contrasts")
    for part in analysis.contrasts:
        with writer.about(part.table):
            writer.heading(2, Message("headings.part", label=level_of(part), method=methods[0]))
            write_estimate(writer, methods[0], part.estimate(methods[0].id), [_meaning(part, methods[0])])


def _write_sections(writer: Writer, analysis: TableAnalysis[MatchedSets]) -> None:
    comparison = [] if analysis.contrasts else [Message("pairs.comparison", binary=True)]
    writer.say("sets.design", *comparison)
    _write_patterns(writer, analysis.data)
    if analysis.contrasts:
        _write_contrasts(writer, analysis)
        return
    paper = [paper_test(analysis, stratified=True), paper_measures(analysis.plan.methods("measure")[:1])]
    write_plan(writer, analysis, paper)
    stratification.write_stratified_tests(writer, analysis)
    writer.heading(1, "headings.measures")
    write_measures(writer, analysis, analysis.plan.methods("measure"), _meaning)
    write_measures_forest(writer, analysis)
    write_cross_check(writer, analysis, [*stratification.STRATIFIED_TESTS, "mh_odds_ratio"])


def _redrawn(data: MatchedSets, _: int, stream: Stream) -> MatchedSets:
    """As many sets, drawn from these."""
    return data.with_layers(sorted(picked_from(sorted(Counter(data.layers).items()), len(data.layers), stream)))


def _as_set(table: Table[MatchedSets]) -> Table[MatchedSets]:
    """Mantel and Haenszel's odds ratio can be worked from the sheet, and a conditional model's cannot."""
    return table.wishing(conditional=False) if table.data.shape[0] == 2 else table


_ASKS = ("measure", "interval", "p", "decision", "conclusion")
SHAPE = DataShape[MatchedSets](
    holds=MatchedSets,
    plan=_plan,
    findings=_findings,
    conclusion=_conclusion,
    answer=_answer,
    needs=lambda _: (),
    headline=_headline,
    write_sections=_write_sections,
    by_level=events_by_level,
    teaching=Teaching(
        _write_patterns,
        lambda _: _ASKS,
        _redrawn,
        stratification.stratified_framing,
        _meaning,
        slips=two_by_two_slips,
        has_own_size=lambda _: False,
        as_set=_as_set,
    ),
)
