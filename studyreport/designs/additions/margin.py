"""`margin`: the question is whether the exposed do worse by less than a stated amount."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.additions.adjustment import adjusted_for, has_fit, meaning
from studyreport.designs.additions.wrapping import Analysis, Wrapping
from studyreport.designs.common.estimates import interval_of, write_estimate, write_forest
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.shape import primary_methods
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.document import amounts
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.non_inferiority import MARGIN
from studyreport.methods.registry import METHODS
from studyreport.methods.regression import measures_for
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding
from studyreport.planner.statement import Headline
from studyreport.study.model import Level, Table
from studyreport.working.numbers import exact

TEST = METHODS["non_inferiority"]
_OF_THE_OTHER_TEST = ("test_interval_disagree", "no_variation")


def margin_facts(table: Table[Any]) -> dict[str, object]:
    assert table.margin
    is_ratio, boundary = table.margin.scale == "risk_ratio", table.margin.boundary
    value = amounts.number(float(exact(boundary) * (1 if is_ratio else 100)), MARGIN)
    half = amounts.number(float(exact(table.alpha) * 50), MARGIN)
    facts = {"value": value, "ratio": is_ratio, "favourable": table.data.sides[1].favourable, "half": half}
    return {**facts, "margin": Message("margin.amount", **facts), "scale": METHODS[f"{table.margin.scale}.score"]}


def decided(analysis: Analysis) -> list[Message]:
    """Non-inferiority that is not shown is only that, unless the whole interval is past the margin."""
    test, result, table = analysis.test(TEST.id), analysis.lead, analysis.table
    if test.p is None or result is None or result.lower is None or result.upper is None or not table.margin:
        return [test.reason] if test.reason else []
    is_good, facts = bool(table.data.sides[1].favourable), margin_facts(table)
    is_past = result.upper < table.margin.boundary if is_good else result.lower > table.margin.boundary
    rest = (
        "past"
        if is_past
        else "same"
        if not result.excludes_null
        else "better"
        if result.is_above == is_good
        else "worse"
    )
    said = {"test": test, "result": result, "shown": analysis.rejects, "rest": rest, **facts}
    return [Message("margin.verdict", **said), Message("margin.rest", **said)]


def line_of(writer: Writer, table: Table[Any]) -> tuple[float, str] | None:
    """Where a plot marks the margin, and the mark's label."""
    if table.margin is None:
        return None
    scale = 1 if table.margin.scale == "risk_ratio" else 100
    return table.margin.boundary * scale, writer.prose.plain("margin.line", **margin_facts(table))


def write_figure(writer: Writer, analysis: Analysis) -> None:
    table, method, result = analysis.table, analysis.plan.lead_method, analysis.lead
    if method and result and table.margin:
        facts, label = margin_facts(table), writer.prose.plain("labels.measure", method=method, result=result)
        row = interval_of(writer.prose, label.partition(" (")[0], method, result, stressed=True)
        axis = Message("measures.named_axis", method=method, null=result.null)
        write_forest(writer, [row], result.null, axis, Message("margin.figure", **facts), margin=line_of(writer, table))


class AtMargin(Wrapping):
    def plan(self, table: Table[Any]) -> Plan[Any]:
        assert table.margin
        measure, facts = METHODS[f"{table.margin.scale}.score"], margin_facts(table)
        plain = self.inner.plan(replace(table, margin=None).wishing(test=None, measure=measure.id))
        choices = {TEST.id: Choice(TEST, "test", Message("margin.why", **facts))}
        if measure.scale != "ratio" or any(events for events, _ in self.inner.by_level(table.data)):
            choices[measure.id] = Choice(measure, "measure", Message("margin.why_interval"))
        for name, choice in plain.choices.items():
            choices.setdefault(name, replace(choice, role="further") if choice.role in ("test", "measure") else choice)
        given = {name for choice in choices.values() for name in (choice.method.id, choice.method.family)}
        return replace(
            plain,
            table=table,
            choices=choices,
            withheld={name: why for name, why in plain.withheld.items() if name not in given},
            lead=measure.id if measure.id in choices else None,
            crude=plain,
            preface=(Message("margin.paragraph", **facts), Message("margin.secondary"), *plain.preface),
        )

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        for found in (each for each in self.crude(analysis).findings if each.code not in _OF_THE_OTHER_TEST):
            # The score test is no exact one, whatever the other test is.
            is_sparse = found.code == "small_expected"
            yield Finding(Message(found.message.key, **found.message.facts | {"exact": False})) if is_sparse else found
        yield from self._against_the_model(analysis)

    def _against_the_model(self, analysis: Analysis) -> Iterator[Finding]:
        """The verdict is crude, so the reader must know if the adjusted interval would give the other."""
        table = analysis.table
        if not (table.margin and has_fit(table) and analysis.test(TEST.id).p):
            return
        scale = METHODS[f"{table.margin.scale}.score"].estimand
        for method in (each for each in measures_for(table) if each.estimand == scale and each.id in analysis.results):
            result = analysis.estimate(method.id)
            if result.lower is not None and result.upper is not None:
                boundary = table.margin.boundary
                is_shown = result.lower > boundary if table.data.sides[1].favourable else result.upper < boundary
                if is_shown != analysis.rejects:
                    facts = {"method": method, "result": result, "shown": is_shown, "names": adjusted_for(table)}
                    yield finding("adjusted_verdict_differs", True, **facts, **margin_facts(table))

    def headline(self, analysis: Analysis) -> Headline:
        table = analysis.table
        verdict = Message("margin.in_brief", shown=analysis.rejects, is_crude=table.covariates, **margin_facts(table))
        return replace(primary_methods(analysis), gloss=verdict if analysis.test(TEST.id).p else None)

    def conclusion(self, analysis: Analysis) -> list[Message]:
        figures, method = groups_in_words(analysis), analysis.plan.lead_method
        key = f"conclusion.{method.family}" if method else "conclusion.groups"
        said = [Message(key, risks=figures, method=method, result=analysis.lead, rare=False), *decided(analysis)]
        if analysis.table.covariates:
            said.append(Message("margin.is_crude"))
        if not analysis.table.design.randomised:
            said.append(Message("margin.observational"))
        return said

    def afterword(self, analysis: Analysis) -> list[Message]:
        plain = self.crude(analysis)
        return [meaning(plain, plain.plan.lead_method)] if has_fit(plain.table) and plain.plan.lead_method else []

    def answer(self, analysis: Analysis) -> list[Message]:
        return decided(analysis)

    def limits(self, analysis: Analysis) -> list[Message]:
        crude = [Message("margin.limits_crude")] if self.afterword(analysis) else []
        return [*self.inner.limits(self.crude(analysis)), *crude, Message("margin.limits")]

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        plain, table = self.crude(analysis), analysis.table
        self.inner.write_sections(writer, plain)
        writer.heading(1, "margin.heading")
        if (method := analysis.plan.lead_method) and method.id not in plain.results:
            writer.heading(2, Message("headings.method", method=method))
            write_estimate(writer, method, analysis.estimate(method.id), ())
        stated, level = hypotheses("margin.{}_hypothesis", **margin_facts(table)), table.test_level
        with writer.about(replace(table, level=Level(level), margin=None)):
            write_test(writer, TEST, replace(analysis.test(TEST.id), share=1), level, stated)
        write_figure(writer, analysis)
