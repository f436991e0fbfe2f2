"""The sections for person-time."""

from studyreport.analysis.model import TableAnalysis
from studyreport.document import amounts
from studyreport.document.blocks import Cell
from studyreport.document.calculations import MOST_ROWS, write_working
from studyreport.document.charts import Interval
from studyreport.document.counts import unmarked
from studyreport.document.estimates import estimate_cell, interval_of, write_cross_check, write_estimate, write_forest
from studyreport.document.planning import write_plan
from studyreport.document.significance import Framing, write_test, write_tests
from studyreport.document.writer import Writer, cell
from studyreport.layouts.rates.concluding import base_of, meaning, per
from studyreport.layouts.rates.planning import as_tested, has_enough_events
from studyreport.layouts.requested import write_requested_contrasts
from studyreport.methods.method import Method
from studyreport.methods.rates import TIME, Groups, expected_events, rates_of
from studyreport.methods.registry import METHODS
from studyreport.methods.strata import adjusts
from studyreport.study.model import Table
from studyreport.wording import Message
from studyreport.working.numbers import rounded

_POOLED = METHODS["mh_rate_ratio"]


def write_given(writer: Writer, table: Table, with_rates: bool = False) -> None:
    base = base_of(table)

    def rows(label: Cell, part: Table) -> list[list[Cell]]:
        lines: list[list[Cell]] = []
        for level, events, time, rate in zip(
            part.exposure.levels, part.row_totals, part.time, rates_of(part), strict=True
        ):
            line = [cell(level), cell(amounts.count(events)), cell(f"{rounded(time, TIME):,f}")]
            line += [cell(amounts.number(base * rate, "slip"))] if with_rates else []
            lines.append([cell("") if lines else label, *line] if table.strata else line)
        return lines

    names = [table.stratifier.name, table.exposure.name] if table.strata else [table.exposure.name]
    head = [*map(cell, names), writer.label("events"), writer.label("time", unit=table.time_unit)]
    head += [writer.label("rate", base=base)] if with_rates else []
    parts = table.stratum_tables[: MOST_ROWS // 2 if with_rates else None]
    body = [row for part in parts or [table] for row in rows(cell(part.title), part)]
    foot = rows(writer.label("all_strata"), table) if table.strata and with_rates else []
    note = Message("rates.cut", shown=len(parts), strata=len(table.strata)) if len(parts) < len(table.strata) else ""
    align = "l" * len(names) + "r" * (len(head) - len(names))
    writer.table(Message("rates.caption", table=table) if with_rates else "", [head], body, align, foot=foot, note=note)


def _write_rates(writer: Writer, analysis: TableAnalysis) -> None:
    table, base, result = analysis.table, base_of(analysis.table), analysis.results["rates"]
    writer.heading(1, Message("rates.heading", crude=bool(table.strata)))
    writer.cite(METHODS["rates"])
    write_working(writer, result.items)
    levels, rows = result.extras["levels"], []
    assert isinstance(levels, list)
    for level in levels:
        values = [base * level[key] for key in ("estimate", "lower", "upper")]
        text = "{} ({} to {})".format(*(unmarked(amounts.number(value, "slip")) for value in values))
        rows.append(Interval(level["label"], text, float(values[0]), values[1], values[2]))
    write_forest(writer, rows, None, Message("rates.axis", per=per(table)), "rates.figure")


def _write_measures(writer: Writer, analysis: TableAnalysis, methods: list[Method]) -> None:
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        write_estimate(writer, method, analysis.estimate(method.id), [meaning(analysis, method)])


def _write_parts(writer: Writer, analysis: TableAnalysis) -> None:
    """Each stratum, or each level against the reference."""
    table, prose, parts = analysis.table, writer.prose, analysis.strata or analysis.contrasts
    methods = [METHODS[str(part.plan.lead)] for part in parts]
    labels = [part.table.title if table.strata else part.table.exposure.levels[0] for part in parts]
    writer.heading(1, "headings.strata" if table.strata else "headings.contrasts")
    writer.cite(*methods)
    body = [
        [cell(label), cell(method.variant), estimate_cell(writer, method, part.lead)]
        for label, method, part in zip(labels[:MOST_ROWS], methods, parts, strict=False)
    ]
    head = [
        cell((table.stratifier if table.strata else table.exposure).name),
        writer.label("method"),
        writer.label("quantity_heading", method=methods[0], unit=""),
    ]
    note = Message("rates.cut", shown=MOST_ROWS, strata=len(parts)) if len(parts) > MOST_ROWS else ""
    writer.table(Message("rates.parts", stratified=bool(table.strata)), [head], body, "llr", note=note)
    if writer.worked:
        with writer.about(parts[0].table):
            writer.say(
                Message("rates.first_part", label=labels[0]),
                Message("rates.notation", k=Groups(parts[0].table)),
                role="introduction",
            )
            write_estimate(writer, methods[0], parts[0].estimate(methods[0].id), ())
    rows = [interval_of(prose, label, m, part.lead) for label, m, part in zip(labels, methods, parts, strict=True)]
    if table.strata:
        crude = analysis.plan.first_of("rate_ratio")
        assert crude
        leads = adjusts(table) and not analysis.finding("effect_modification")
        rows.append(
            interval_of(prose, prose.plain("labels.pooled"), _POOLED, analysis.estimate(_POOLED.id), leads, True)
        )
        rows.append(
            interval_of(
                prose, prose.plain("labels.crude"), crude, analysis.estimate(crude.id), not adjusts(table), last=True
            )
        )
    if methods[0].family == "rate_ratio":
        axis = Message("measures.quantity_axis", quantity="rate ratio", null=1)
        write_forest(writer, rows, 1, axis, "strata.forest" if table.strata else "measures.contrasts")


def _write_pooling(writer: Writer, analysis: TableAnalysis) -> None:
    table, test, change = analysis.table, analysis.test("rate_homogeneity"), analysis.estimate("change_in_estimate")
    is_modified, quantity = bool(analysis.finding("effect_modification")), "rate ratio"
    writer.heading(1, "headings.homogeneity")
    hypotheses = [Message(f"strata.{side}_homogeneity", quantity=quantity) for side in ("null", "alternative")]
    write_test(writer, METHODS["rate_homogeneity"], test, table.alpha, hypotheses=hypotheses)
    writer.say(*([Message("strata.homogeneity", rejects=is_modified, quantity=quantity)] if test.p else []))
    writer.heading(1, Message("headings.pooled", several=False))
    if is_modified or not adjusts(table):
        writer.say(Message("strata.for_comparison", adjusts=adjusts(table)))
    _write_measures(writer, analysis, [_POOLED])
    writer.heading(1, Message("headings.comparison", adjusts=adjusts(table)))
    writer.cite(METHODS["change_in_estimate"])
    write_working(writer, change.items)
    facts = {"adjusts": adjusts(table), "modified": is_modified, "confounded": bool(analysis.finding("confounding"))}
    writer.say(change.reason or Message("strata.change", change=change.estimate, balanced=False, odds=False, **facts))


def framing(analysis: TableAnalysis, method: Method) -> Framing:
    table, test = analysis.table, analysis.test(method.id)
    judged = as_tested(table)
    facts = {"alternative": test.alternative, "many": table.shape[0] > 2, "within": adjusts(table)}
    hypotheses = [Message(f"rates.{side}", **facts) for side in ("null_hypothesis", "alternative_hypothesis")]
    if method.id == "rate_trend":
        hypotheses = [Message(f"tests.{side}_trend", along="exposure", **facts) for side in ("null", "alternative")]
    is_met = has_enough_events(judged)
    conditions = Message(
        "rates.conditions", smallest=min(expected_events(judged)), enough=is_met, exact=test.critical is None
    )
    return Framing(hypotheses, conditions, is_met)


def write_sections(writer: Writer, analysis: TableAnalysis) -> None:
    table, plan = analysis.table, analysis.plan
    writer.say("rates.design", Message("rates.comparison", many=table.shape[0] > 2))
    write_given(writer, table, with_rates=True)
    writer.say(*([f"strata.{table.stratifier.role}"] if table.strata else []))
    planned = [choice.method for choice in plan.worked("measure") if choice.role in ("measure", "further")]
    paper = [
        Message(
            "plan.paper_test",
            method=plan.primary("test"),
            test=analysis.primary_test,
            sparse=True,
            stratified=adjusts(table),
        ),
        Message(
            "plan.paper_further", methods=[choice.method for choice in plan.worked("test") if choice.role == "further"]
        ),
        Message("rates.paper"),
        Message("plan.paper_measures", methods=planned),
        Message(
            "plan.paper_contrasts", methods=list(dict.fromkeys(METHODS[str(part.lead)] for part in plan.contrasts))
        ),
        Message("strata.paper_checks", method=METHODS["rate_homogeneity"] if adjusts(table) else None),
    ]
    write_plan(writer, plan, [*paper])
    _write_rates(writer, analysis)
    if crude := [choice.method for choice in plan.worked("measure") if choice.method != _POOLED]:
        writer.heading(1, "headings.crude" if adjusts(table) else "headings.measures")
        writer.say(*([Message("rates.notation", k=Groups(table))] if writer.worked else []))
        _write_measures(writer, analysis, crude)
    if analysis.strata or analysis.contrasts:
        _write_parts(writer, analysis)
        write_requested_contrasts(writer, analysis)
    if table.strata:
        _write_pooling(writer, analysis)
    tests = [choice.method for choice in plan.worked("test")]
    writer.heading(
        1, Message("headings.stratified_tests" if adjusts(table) else "headings.tests", several=len(tests) > 1)
    )
    write_tests(writer, analysis, tests, framing)
    ratios = [] if adjusts(table) else ["rate_ratio.log", "rate_ratio.exact"]
    write_cross_check(writer, analysis, ["rate_score", "rate_exact", *ratios])
