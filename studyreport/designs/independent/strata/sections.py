"""The sections for a stratified table, in the order of the reasoning."""

from studyreport.designs.common import estimates, stratification
from studyreport.designs.common.contrasts import level_of, write_requested_contrasts
from studyreport.designs.common.counts import comparison_words, share_cell, write_counts
from studyreport.designs.common.plan_section import paper_measures, paper_test, write_plan
from studyreport.designs.common.significance import write_test
from studyreport.designs.independent import sections as one_table
from studyreport.designs.independent.data import Stratified, Subjects
from studyreport.designs.independent.strata.findings import crude_of, is_balanced
from studyreport.designs.independent.strata.imbalance import write_imbalance
from studyreport.designs.independent.strata.planning import GENERAL_TESTS
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.calculations import MOST_ROWS
from studyreport.document.charts import Diagram
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.inputs import Crosstab
from studyreport.methods.method import KINDS, Method
from studyreport.methods.registry import scale_of
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import requested
from studyreport.planner.running import is_at_odds

_MOST_OUTCOME_COLUMNS = 6


def write_sections(writer: Writer, analysis: TableAnalysis[Stratified]) -> None:
    table = analysis.data
    plan = analysis.plan
    crude = crude_of(analysis)
    writer.say(f"data.{table.design.id}", comparison_words(table), Message("strata.data", strata=len(table.strata)))
    write_strata_counts(writer, table)
    if not table.varies:
        write_plan(writer, analysis, one_table.paper_paragraph(crude))
        one_table.write_analysis(writer, crude)
        return
    writer.say(stratification.role_words(analysis))
    if not stratification.has_subgroups(analysis):
        chart = Diagram(table.exposure.name, table.outcome.name, table.stratifier.name, table.stratifier.role)
        writer.figure(chart, "strata.diagram", writer.prose.plain("strata.diagram"))
    write_plan(writer, analysis, _paper_paragraph(analysis))
    if table.adjusts:
        _write_crude(writer, crude)
    else:
        one_table.write_analysis(writer, crude)
    _write_each_stratum(writer, analysis)
    stratification.write_homogeneity(writer, analysis)
    if pooled := [method for method in plan.methods("measure") if method.adjusted]:
        writer.heading(1, Message("headings.pooled", several=len(pooled) > 1))
        stratification.write_pooled(writer, analysis, pooled)
    if analysis.contrasts and table.adjusts:
        _write_contrasts(writer, analysis)
        write_requested_contrasts(writer, analysis)
    stratification.write_stratified_tests(writer, analysis)
    scale = scale_of(analysis.table)
    if table.is_two_by_two:
        reversed_by = analysis.said("simpson_reversal")
        stratification.write_change(
            writer, analysis, *reversed_by, balanced=is_balanced(table), odds=scale == ODDS_RATIO
        )
        write_imbalance(writer, table, _bias(analysis))
    if table.adjusts:
        of_two_by_two = [*stratification.STRATIFIED_TESTS, *estimates.of_estimand(scale, adjusted=True)]
        estimates.write_cross_check(writer, analysis, of_two_by_two if table.is_two_by_two else GENERAL_TESTS)


def write_strata_counts(writer: Writer, table: Stratified, bare: bool = False) -> None:
    """One long table, with the strata one below another. A wide one is set stratum by stratum."""
    strata = table.strata[: None if bare else max(2, MOST_ROWS // table.shape[0])]
    note = Message("strata.counts_note", shown=len(strata), strata=len(table.strata), is_cut=strata != table.strata)
    if table.shape[1] > _MOST_OUTCOME_COLUMNS and not bare:
        for stratum in strata:
            write_counts(writer, stratum, Message("strata.one_caption", label=stratum.label))
        writer.say(note, role="note")
        return

    def rows(label: Cell, part: Crosstab) -> list[list[Cell]]:
        lines: list[list[Cell]] = []
        for level, counts, total in zip(part.exposure.levels, part.counts, part.row_totals, strict=True):
            bases = part.column_totals if part.design.by_outcome else [total] * len(counts)
            entries = (cell(amounts.count(count)) for count in counts) if bare else map(share_cell, counts, bases)
            lines.append([cell("") if lines else label, cell(level), *entries, cell(amounts.count(total))])
        return lines

    size = table.shape[1]
    names = [*map(cell, (table.stratifier.name, table.exposure.name, *table.outcome.levels)), writer.label("total")]
    head = [[cell(""), cell(""), cell(table.outcome.name, span=size), cell("")], names]
    body = [row for stratum in strata for row in rows(cell(stratum.label), stratum)]
    foot = rows(writer.label("all_strata"), table) if not bare else []
    caption = "" if bare else "strata.counts_caption"
    align = "ll" + "r" * (size + 1)
    writer.table(caption, head, body, align, foot=foot, note="" if bare else note)


def _paper_paragraph(analysis: TableAnalysis[Stratified]) -> list[Words]:
    if not analysis.data.adjusts:
        # The change in the estimate is worked only in the full report, and decides nothing here.
        compared = [m for m in analysis.plan.unasked(*KINDS) if m.adjusted and m.id != "change_in_estimate"]
        return [
            *one_table.paper_paragraph(crude_of(analysis)),
            "strata.paper_not_adjusted",
            Message("strata.paper_compared", methods=compared),
        ]
    plan = analysis.plan
    test = analysis.statement.tested_by or plan.primary("test")
    return [
        paper_test(analysis, stratified=bool(test and test.adjusted), method=test),
        Message(
            "plan.paper_further", methods=[other for other in plan.unasked("test") if other.adjusted and other != test]
        ),
        paper_measures([stratification.pooled_measure(analysis.table)] if analysis.data.shape[1] == 2 else []),
        Message(
            "strata.paper_checks",
            method=stratification.homogeneity_method((analysis.contrasts or [analysis])[0]),
            changes=analysis.data.is_two_by_two and not analysis.finding("effect_modification"),
            leads=stratification.is_modified(analysis),
        ),
        "strata.paper_crude",
    ]


def _write_crude(writer: Writer, crude: TableAnalysis[Subjects]) -> None:
    """The main crude measure and test, and whatever else was asked for."""
    writer.heading(1, "headings.crude")
    writer.say("strata.crude")
    one_table.write_notation(writer, crude.data)
    asked = requested(crude.table)
    chosen = [c for c in crude.plan.worked("measure", "test", "check") if c.role != "further" or c.method in asked]
    one_table.write_own_measures(writer, crude, [choice.method for choice in chosen if choice.method.kind == "measure"])
    for method in (choice.method for choice in chosen if choice.method.kind != "measure"):
        write_test(writer, method, crude.test(method.id), crude.table.alpha)
    one_table.write_follow_ups(writer, crude, among=asked)


def _write_each_stratum(writer: Writer, analysis: TableAnalysis[Stratified]) -> None:
    table = analysis.data
    parts = analysis.strata
    first = next((part for part in parts if part.plan.choices), None)
    writer.heading(1, "headings.strata")
    if first is None or (method := first.plan.primary("measure")) is None:
        writer.say("strata.nothing_within")
        return
    body = []
    for part in parts[:MOST_ROWS]:
        own = part.plan.primary("measure")
        test = part.primary_test
        p = cell(amounts.p_number(test.p, analysis.table.alpha) if test and test.p else NO_VALUE)
        estimate = estimates.estimate_cell(writer, method, part.estimate(own.id) if own else None)
        body.append([cell(part.table.title), cell(amounts.count(part.data.total)), estimate, p])
    used = list(dict.fromkeys(own for part in parts if (own := part.plan.primary("measure"))))
    writer.cite(*used)
    heading = writer.label("quantity_heading", method=method, unit=method.unit)
    head = [cell(table.stratifier.name), writer.label("size"), heading, writer.label("p")]
    extent = {"shown": len(body), "strata": len(parts), "is_cut": len(parts) > MOST_ROWS}
    two_sided = (part for part in parts[:MOST_ROWS] if part.primary_test and not part.primary_test.is_one_sided)
    odd = [part.table.title for part in two_sided if is_at_odds(part)]
    note = Message("strata.estimates_note", methods=used, binary=table.is_two_by_two, at_odds=odd, **extent)
    writer.table("strata.estimates_caption", [head], body, "lrrr", note=note)
    if table.is_two_by_two:
        if writer.worked:
            one_table.work_part(writer, first, first.table.title, [method])
        _write_forest(writer, analysis, method)


def _write_forest(writer: Writer, analysis: TableAnalysis[Stratified], method: Method) -> None:
    pooled = stratification.pooled_measure(analysis.table)
    rows = [estimates.interval_of(writer.prose, part.table.title, method, part.lead) for part in analysis.strata]
    rows += stratification.summary_rows(writer.prose, analysis, pooled, method, crude_of(analysis).lead)
    null = analysis.estimate(pooled.id).null
    axis = Message("measures.quantity_axis", quantity=pooled.quantity_in(analysis.table.design), null=null)
    estimates.write_forest(writer, rows, null, axis, "strata.forest")


def _write_contrasts(writer: Writer, analysis: TableAnalysis[Stratified]) -> None:
    table = analysis.data
    method = stratification.pooled_measure(analysis.table)
    writer.heading(1, "headings.contrasts")
    writer.cite(method)
    body = []
    rows = []
    for part in analysis.contrasts:
        crude = part.estimate(part.plan.crude.lead) if part.plan.crude and part.plan.crude.lead else None
        label = level_of(part)
        p = part.test(check.id).p if (check := stratification.homogeneity_method(part)) else None
        figures = [estimates.estimate_cell(writer, method, result) for result in (crude, part.lead)]
        body.append([cell(label), *figures, cell(amounts.p_number(p, analysis.table.alpha) if p else NO_VALUE)])
        rows.append(estimates.interval_of(writer.prose, label, method, part.lead))
    head = [cell(table.exposure.name), *map(writer.label, ("crude", "pooled", "agreement_p"))]
    caption = Message("strata.contrasts", method=method, unit=method.unit)
    writer.table(caption, [head], body, "lrrr")
    first = analysis.contrasts[0]
    null = first.estimate(method.id).null
    estimates.write_forest(
        writer, rows, null, Message("measures.named_axis", method=method, null=null), "measures.contrasts"
    )
    if writer.worked:
        with writer.about(first.table):
            writer.say("measures.first_contrast_only")
            stratification.write_pooled(writer, first, [method])


def _bias(analysis: TableAnalysis[Stratified]) -> int:
    crude = crude_of(analysis).lead
    adjusted = analysis.estimate(stratification.pooled_measure(analysis.table).id)
    if crude is None or crude.estimate is None or adjusted.estimate is None:
        return 0
    return (crude.estimate > adjusted.estimate) - (crude.estimate < adjusted.estimate)
