"""The sections for a stratified table, in the order of the reasoning."""

from collections.abc import Sequence

from studyreport.analysis.model import TableAnalysis
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.calculations import MOST_ROWS, write_working
from studyreport.document.charts import Diagram
from studyreport.document.counts import NO_VALUE, share_cell, write_counts
from studyreport.document.estimates import (
    estimate_cell,
    interval_of,
    unit_of,
    write_cross_check,
    write_estimate,
    write_forest,
)
from studyreport.document.planning import write_plan
from studyreport.document.significance import Framing, write_test, write_tests
from studyreport.document.writer import Words, Writer, cell
from studyreport.layouts.independent import sections as one_table
from studyreport.layouts.independent.concluding import meaning
from studyreport.layouts.requested import write_requested_contrasts
from studyreport.layouts.strata.findings import homogeneity_method, is_balanced
from studyreport.layouts.strata.imbalance import write_imbalance
from studyreport.layouts.strata.planning import TESTS, pooled_measure, uses_strata
from studyreport.methods.cmh import mantel_fleiss
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.strata import SCALES, adjusts, scale_of
from studyreport.planner.plan import requested
from studyreport.study.model import Table
from studyreport.wording import Message

_MOST_OUTCOME_COLUMNS = 6


def write_sections(writer: Writer, analysis: TableAnalysis) -> None:
    table, plan, crude = analysis.table, analysis.plan, analysis.crude
    assert crude
    writer.say(
        f"data.{table.design.id}", one_table.comparison_words(table), Message("strata.data", strata=len(table.strata))
    )
    write_strata_counts(writer, table)
    if not table.varies:
        write_plan(writer, plan, [])
        return
    _write_diagram(writer, table)
    write_plan(writer, plan, _paper_paragraph(analysis))
    if adjusts(table):
        _write_crude(writer, crude)
    else:
        one_table.write_analysis(writer, crude)
    _write_each_stratum(writer, analysis)
    if checks := [choice.method for choice in plan.worked("check")]:
        writer.heading(1, "headings.homogeneity")
        write_homogeneity(writer, analysis, checks)
    pooled = [choice.method for choice in plan.worked("measure") if uses_strata(choice.method)]
    if pooled:
        writer.heading(1, Message("headings.pooled", several=len(pooled) > 1))
        write_pooled(writer, analysis, pooled)
    if analysis.contrasts and adjusts(table):
        _write_contrasts(writer, analysis)
        write_requested_contrasts(writer, analysis)
    write_stratified_tests(writer, analysis)
    if table.is_two_by_two:
        _write_comparison(writer, analysis)
    if adjusts(table):
        measures = [
            method.id
            for method in METHODS.values()
            if uses_strata(method) and scale_of(table) in method.id and method.kind == "measure"
        ]
        write_cross_check(
            writer,
            analysis,
            [*TESTS, *measures] if table.is_two_by_two else ["cmh_general", "cmh_row_means", "cmh_correlation"],
        )


def write_strata_counts(writer: Writer, table: Table, with_total: bool = True, bare: bool = False) -> None:
    """One long table, with the strata one below another. A wide one is set stratum by stratum."""
    strata = table.stratum_tables[: None if bare else max(2, MOST_ROWS // table.shape[0])]
    note = Message("strata.counts_note", shown=len(strata), strata=len(table.strata))
    if table.shape[1] > _MOST_OUTCOME_COLUMNS and not bare:
        for stratum in strata:
            write_counts(writer, stratum, Message("strata.one_caption", label=stratum.title))
        writer.say(note, role="note")
        return

    def rows(label: Cell, part: Table) -> list[list[Cell]]:
        lines: list[list[Cell]] = []
        for level, counts, total in zip(part.exposure.levels, part.counts, part.row_totals, strict=True):
            bases = part.column_totals if part.design.fixes == "outcome" else [total] * len(counts)
            entries = (cell(amounts.count(count)) for count in counts) if bare else map(share_cell, counts, bases)
            lines.append([cell("") if lines else label, cell(level), *entries, cell(amounts.count(total))])
        return lines

    size = table.shape[1]
    head = [
        [cell(""), cell(""), cell(table.outcome.name, span=size), cell("")],
        [
            cell(table.stratifier.name),
            cell(table.exposure.name),
            *map(cell, table.outcome.levels),
            writer.label("total"),
        ],
    ]
    body = [row for stratum in strata for row in rows(cell(stratum.title), stratum)]
    foot = rows(writer.label("all_strata"), table) if with_total else []
    caption, align = "" if bare else "strata.counts_caption", "ll" + "r" * (size + 1)
    writer.table(caption, head, body, align, foot=foot, note="" if bare else note)


def write_given(writer: Writer, table: Table) -> None:
    write_strata_counts(writer, table, with_total=False, bare=True)


def _write_diagram(writer: Writer, table: Table) -> None:
    writer.say(f"strata.{table.stratifier.role}")
    chart = Diagram(table.exposure.name, table.outcome.name, table.stratifier.name, table.stratifier.role)
    writer.figure(chart, "strata.diagram", writer.prose.plain("strata.diagram"))


def _paper_paragraph(analysis: TableAnalysis) -> list[Words]:
    table, plan = analysis.table, analysis.plan
    assert analysis.crude
    if not adjusts(table):
        return [*one_table.paper_paragraph(analysis.crude), "strata.paper_not_adjusted"]
    pooled = [pooled_measure(table)] if table.shape[1] == 2 else []
    return [
        Message(
            "plan.paper_test",
            method=plan.primary("test"),
            test=analysis.primary_test,
            sparse=False,
            stratified=uses_strata(plan.primary("test")),
        ),
        Message("plan.paper_measures", methods=pooled),
        Message("strata.paper_checks", method=homogeneity_method(analysis)),
    ]


def _write_crude(writer: Writer, crude: TableAnalysis) -> None:
    """The main crude measure and test, and whatever else was asked for."""
    writer.heading(1, "headings.crude")
    writer.say("strata.crude")
    one_table.write_notation(writer, crude.table)
    asked = requested(crude.table)
    chosen = [c for c in crude.plan.worked("measure", "test") if c.role != "further" or c.method in asked]
    one_table.write_measures(writer, crude, [choice.method for choice in chosen if choice.method.kind == "measure"])
    for method in (choice.method for choice in chosen if choice.method.kind == "test"):
        write_test(writer, method, crude.test(method.id), crude.table.alpha)
    one_table.write_follow_ups(writer, crude, among=asked)


def _write_each_stratum(writer: Writer, analysis: TableAnalysis) -> None:
    table, parts = analysis.table, analysis.strata
    first = next((part for part in parts if part.plan.choices), None)
    writer.heading(1, "headings.strata")
    if first is None or (method := first.plan.primary("measure")) is None:
        writer.say("strata.nothing_within")
        return
    body = []
    for part in parts[:MOST_ROWS]:
        own, test = part.plan.primary("measure"), part.primary_test
        p = cell(amounts.p_number(test.p, table.alpha) if test and test.p else NO_VALUE)
        estimate = estimate_cell(writer, method, part.estimate(own.id) if own else None)
        body.append([cell(part.table.title), cell(amounts.count(part.table.total)), estimate, p])
    used = list(dict.fromkeys(own for part in parts if (own := part.plan.primary("measure"))))
    writer.cite(*used)
    heading = writer.label("quantity_heading", method=method, unit=unit_of(method))
    head = [cell(table.stratifier.name), writer.label("size", table=table), heading, writer.label("p")]
    note = Message(
        "strata.estimates_note", methods=used, shown=len(body), strata=len(parts), binary=table.is_two_by_two
    )
    writer.table("strata.estimates_caption", [head], body, "lrrr", note=note)
    if table.is_two_by_two:
        if writer.worked:
            one_table.work_part(writer, first, first.table.title, [method])
        _write_forest(writer, analysis, method)


def _write_forest(writer: Writer, analysis: TableAnalysis, method: Method) -> None:
    prose, pooled, crude = writer.prose, pooled_measure(analysis.table), analysis.crude
    assert crude
    rows = [interval_of(prose, part.table.title, method, part.lead) for part in analysis.strata]
    leads = adjusts(analysis.table) and not analysis.finding("effect_modification")
    result = analysis.estimate(pooled.id)
    rows.append(interval_of(prose, prose.plain("labels.pooled"), pooled, result, stressed=leads, pooled=True))
    rows.append(
        interval_of(prose, prose.plain("labels.crude"), method, crude.lead, not adjusts(analysis.table), last=True)
    )
    axis = Message("measures.quantity_axis", quantity=pooled.quantity_in(analysis.table.design), null=result.null)
    write_forest(writer, rows, result.null, axis, "strata.forest")


def write_homogeneity(writer: Writer, analysis: TableAnalysis, methods: Sequence[Method]) -> None:
    table = analysis.table
    for index, method in enumerate(methods):
        test = analysis.test(method.id)
        scale = next((scale for scale in SCALES if scale in method.id), "odds_ratio")
        quantity = METHODS[f"{scale}.{'woolf' if scale == 'odds_ratio' else 'score'}"].quantity_in(table.design)
        hypotheses = [Message(f"strata.{side}_homogeneity", quantity=quantity) for side in ("null", "alternative")]
        write_test(writer, method, test, table.alpha, hypotheses=hypotheses)
        if not index and test.p:
            writer.say(Message("strata.homogeneity", rejects=test.rejects(table.alpha), quantity=quantity))


def write_pooled(writer: Writer, analysis: TableAnalysis, methods: Sequence[Method]) -> None:
    if analysis.finding("effect_modification") or not adjusts(analysis.table):
        writer.say(Message("strata.for_comparison", adjusts=adjusts(analysis.table)))
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        write_estimate(writer, method, analysis.estimate(method.id), [pooled_meaning(analysis, method)])


def _write_contrasts(writer: Writer, analysis: TableAnalysis) -> None:
    table, method = analysis.table, pooled_measure(analysis.table)
    writer.heading(1, "headings.contrasts")
    writer.cite(method)
    body, rows = [], []
    for part in analysis.contrasts:
        crude = part.estimate(part.plan.crude.lead) if part.plan.crude and part.plan.crude.lead else None
        label = part.table.exposure.levels[0]
        p = part.test(check.id).p if (check := homogeneity_method(part)) else None
        estimates = [estimate_cell(writer, method, result) for result in (crude, part.lead)]
        body.append([cell(label), *estimates, cell(amounts.p_number(p, table.alpha) if p else NO_VALUE)])
        rows.append(interval_of(writer.prose, label, method, part.lead))
    head = [cell(table.exposure.name), *map(writer.label, ("crude", "pooled", "agreement_p"))]
    caption = Message("strata.contrasts", method=method, unit=unit_of(method))
    writer.table(caption, [head], body, "lrrr")
    first = analysis.contrasts[0]
    null = first.estimate(method.id).null
    write_forest(writer, rows, null, Message("measures.named_axis", method=method, null=null), "measures.contrasts")
    if writer.worked:
        with writer.about(first.table):
            writer.say("measures.first_contrast_only")
            write_pooled(writer, first, [method])


def write_stratified_tests(writer: Writer, analysis: TableAnalysis) -> None:
    methods = [choice.method for choice in analysis.plan.worked("test") if uses_strata(choice.method)]
    if methods:
        writer.heading(1, Message("headings.stratified_tests", several=len(methods) > 1))
    write_tests(writer, analysis, methods, framing, "strata.outcomes_axis")


def framing(analysis: TableAnalysis, method: Method) -> Framing:
    if not uses_strata(method):
        return one_table.framing(analysis, method)
    table, test = analysis.table, analysis.test(method.id)
    topic, margin = ("cmh", mantel_fleiss(table)) if table.is_two_by_two else (method.id, None)
    hypotheses = [Message("strata.null_cmh"), Message(f"strata.alternative_{topic}", alternative=test.alternative)]
    conditions = Message("strata.conditions", margin=margin, exact=test.critical is None)
    return Framing(hypotheses, conditions, margin is None or margin >= 5)


def pooled_meaning(analysis: TableAnalysis, method: Method) -> Message:
    if not uses_strata(method):
        return meaning(analysis, method)
    scale = next(scale for scale in SCALES if scale in method.id)
    return Message("strata.adjusted", method=method, result=analysis.estimate(method.id), scale=scale, rare=False)


def _write_comparison(writer: Writer, analysis: TableAnalysis) -> None:
    table, change = analysis.table, analysis.estimate("change_in_estimate")
    writer.heading(1, Message("headings.comparison", adjusts=adjusts(table)))
    writer.cite(METHODS["change_in_estimate"])
    write_working(writer, change.items)
    facts = {
        "change": change.estimate,
        "adjusts": adjusts(table),
        "balanced": is_balanced(table),
        "odds": scale_of(table) == "odds_ratio",
        "modified": bool(analysis.finding("effect_modification")),
        "confounded": bool(analysis.finding("confounding")),
    }
    reversal = analysis.finding("simpson_reversal")
    writer.say(change.reason or Message("strata.change", **facts), *([reversal.message] if reversal else []))
    write_imbalance(writer, table)
