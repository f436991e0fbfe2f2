"""The sections for person-time."""

from studyreport.designs.common import estimates, stratification
from studyreport.designs.common.contrasts import level_of, write_requested_contrasts
from studyreport.designs.common.plan_section import contrast_methods, paper_measures, paper_test, write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_tests
from studyreport.designs.common.trends import trend_facts
from studyreport.designs.rates.concluding import meaning
from studyreport.designs.rates.data import PersonTime
from studyreport.designs.rates.planning import POOLED
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.blocks import Cell
from studyreport.document.calculations import MOST_ROWS, write_working
from studyreport.document.charts import Interval
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.rates import TIME, Groups
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import TableAnalysis
from studyreport.working.numbers import rounded


def write_given(writer: Writer, table: PersonTime, with_rates: bool = False) -> None:
    base = table.base

    def rows(label: Cell, part: PersonTime) -> list[list[Cell]]:
        lines: list[list[Cell]] = []
        for level, events, time, rate in zip(part.exposure.levels, part.events, part.time, part.rates, strict=True):
            line = [cell(level), cell(amounts.count(events)), cell(f"{rounded(time, TIME):,f}")]
            line += [cell(amounts.number(base * rate, "slip"))] if with_rates else []
            lines.append([cell("") if lines else label, *line] if table.strata else line)
        return lines

    names = [table.stratifier.name, table.exposure.name] if table.strata else [table.exposure.name]
    head = [*map(cell, names), writer.label("events"), writer.label("time", unit=table.unit)]
    head += [writer.label("rate", base=base)] if with_rates else []
    parts = table.strata[: MOST_ROWS // 2 if with_rates else None]
    body = [row for part in parts or [table] for row in rows(cell(part.label), part)]
    foot = rows(writer.label("all_strata"), table) if table.strata and with_rates else []
    note = Message("rates.cut", shown=len(parts), strata=len(table.strata)) if len(parts) < len(table.strata) else ""
    align = "l" * len(names) + "r" * (len(head) - len(names))
    writer.table("rates.caption" if with_rates else "", [head], body, align, foot=foot, note=note)


def _write_rates(writer: Writer, analysis: TableAnalysis[PersonTime]) -> None:
    table = analysis.data
    base = analysis.data.base
    result = analysis.results["rates"]
    writer.heading(1, Message("rates.heading", crude=bool(table.strata)))
    writer.cite(METHODS["rates"])
    write_working(writer, result.items)
    levels = result.extras["levels"]
    rows = []
    assert isinstance(levels, list)
    for level in levels:
        values = [base * level[key] for key in ("estimate", "lower", "upper")]
        text = "{} ({} to {})".format(*(unmarked(amounts.number(value, "slip")) for value in values))
        rows.append(Interval(level["label"], text, float(values[0]), values[1], values[2]))
    estimates.write_forest(writer, rows, None, Message("rates.axis", per=table.phrases()["per"]), "rates.figure")


def _write_parts(writer: Writer, analysis: TableAnalysis[PersonTime]) -> None:
    """Each stratum, or each level against the reference."""
    table = analysis.data
    prose = writer.prose
    parts = analysis.strata or analysis.contrasts
    methods = [METHODS[str(part.plan.lead)] for part in parts]
    labels = [part.table.title if table.strata else level_of(part) for part in parts]
    writer.heading(1, "headings.strata" if table.strata else "headings.contrasts")
    writer.cite(*methods)
    body = [
        [cell(label), cell(method.variant), estimates.estimate_cell(writer, method, part.lead)]
        for label, method, part in zip(labels[:MOST_ROWS], methods, parts, strict=False)
    ]
    name = (table.stratifier if table.strata else table.exposure).name
    head = [cell(name), writer.label("method"), writer.label("quantity_heading", method=methods[0], unit="")]
    note = Message("rates.cut", shown=MOST_ROWS, strata=len(parts)) if len(parts) > MOST_ROWS else ""
    writer.table(Message("rates.parts", stratified=bool(table.strata)), [head], body, "llr", note=note)
    if writer.worked:
        with writer.about(parts[0].table):
            notation = Message("rates.notation", k=Groups(parts[0].data))
            writer.say(Message("rates.first_part", label=labels[0]), notation, role="introduction")
            estimates.write_estimate(writer, methods[0], parts[0].estimate(methods[0].id), ())
    rows = [
        estimates.interval_of(prose, label, m, part.lead) for label, m, part in zip(labels, methods, parts, strict=True)
    ]
    if table.strata:
        crude = analysis.plan.first_of("rate_ratio")
        assert crude
        rows += stratification.summary_rows(prose, analysis, POOLED, crude, analysis.estimate(crude.id))
    if methods[0].scale == "ratio":
        axis = Message("measures.quantity_axis", quantity="rate ratio", null=1)
        estimates.write_forest(writer, rows, 1, axis, "strata.forest" if table.strata else "measures.contrasts")


def framing(analysis: TableAnalysis[PersonTime], method: Method) -> Framing:
    data = analysis.data
    test = analysis.test(method.id)
    facts = {"alternative": test.alternative, "many": data.shape[0] > 2, "within": data.adjusts} | trend_facts(
        data, test
    )
    stated = hypotheses("tests.{}_trend" if method.order else "rates.{}_hypothesis", **facts)
    is_met = supports_chi_square(expected := data.as_tested.expected, analysis.table.min_expected)
    conditions = Message("rates.conditions", smallest=min(expected), enough=is_met, exact=test.is_exact)
    return Framing(stated, conditions, is_met)


def write_sections(writer: Writer, analysis: TableAnalysis[PersonTime]) -> None:
    table = analysis.data
    plan = analysis.plan
    writer.say("rates.design", Message("rates.comparison", many=table.shape[0] > 2))
    write_given(writer, table, with_rates=True)
    writer.say(*([stratification.role_words(analysis)] if table.strata else []))
    main = found.test if (found := analysis.statement).course else plan.primary("test")
    paper = [
        paper_test(analysis, sparse=True, stratified=table.adjusts, method=main),
        Message("plan.paper_further", methods=[other for other in plan.unasked("test") if other != main]),
        Message("rates.paper"),
        paper_measures([choice.method for choice in plan.worked("measure") if choice.role in ("measure", "further")]),
        Message("plan.paper_contrasts", methods=contrast_methods(plan)),
        Message(
            "strata.paper_checks",
            method=stratification.homogeneity_method(analysis) if table.strata else None,
            changes=table.adjusts and not analysis.finding("effect_modification"),
            leads=stratification.is_modified(analysis),
        ),
    ]
    write_plan(writer, analysis, paper)
    _write_rates(writer, analysis)
    if crude := [method for method in plan.methods("measure") if not method.adjusted]:
        writer.heading(1, "headings.crude" if table.adjusts else "headings.measures")
        writer.say(*([Message("rates.notation", k=Groups(table))] if writer.worked else []))
        estimates.write_measures(writer, analysis, crude, meaning)
    if analysis.strata or analysis.contrasts:
        _write_parts(writer, analysis)
        write_requested_contrasts(writer, analysis)
    if table.strata:
        stratification.write_homogeneity(writer, analysis)
        writer.heading(1, Message("headings.pooled", several=False))
        stratification.write_pooled(writer, analysis, [POOLED])
        stratification.write_change(writer, analysis)
    tests = plan.methods("test")
    heading = "headings.stratified_tests" if table.adjusts else "headings.tests"
    writer.heading(1, Message(heading, several=len(tests) > 1))
    write_tests(writer, analysis, tests, framing)
    estimates.write_cross_check(
        writer, analysis, ["rate_score", "rate_exact", *([] if table.adjusts else ["rate_ratio"])]
    )
