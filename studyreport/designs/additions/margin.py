"""`margin`: the question is whether the exposed do worse by less than a stated amount."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.additions.adjustment import adjusted_for, has_fit, meaning
from studyreport.designs.additions.wrapping import Analysis, OverCrude, crude_of, portrayed
from studyreport.designs.common.estimates import interval_of, write_estimate, write_forest
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.shape import Framing, InPaper, Teaching, primary_methods
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.common.verdict import size_of
from studyreport.document import amounts
from studyreport.document.filters import capitalised
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.estimands import RISK_RATIO
from studyreport.methods.method import Method
from studyreport.methods.non_inferiority import AT_A_MARGIN, BY_WALD, MARGIN
from studyreport.methods.registry import METHODS
from studyreport.methods.regression import measures_for
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding
from studyreport.planner.statement import Boundary, Headline, Standing
from studyreport.study.margin import INTERVALS
from studyreport.study.model import Level, Margin, Table
from studyreport.working.numbers import exact

_BY_HAND = {
    "risk_difference": "risk_difference.wald",
    "risk_ratio": "risk_ratio.log",
    "hazard_ratio": "hazard_ratio.observed_expected",
}
_OF_THE_OTHER_TEST = ("test_interval_disagree", "no_variation")


def _margin(table: Table[Any]) -> Margin:
    assert table.margin
    return table.margin


def _is_by_wald(table: Table[Any]) -> bool:
    return _margin(table).is_by_hand and _margin(table).scale in _BY_HAND


def _measure(table: Table[Any]) -> Method:
    """The interval that agrees with the test."""
    scale = _margin(table).scale
    return METHODS[_BY_HAND[scale] if _is_by_wald(table) else INTERVALS[scale]]


def _test(table: Table[Any]) -> Method:
    return BY_WALD if _is_by_wald(table) else AT_A_MARGIN[_margin(table).scale]


def _position(table: Table[Any]) -> float:
    """The margin as it is printed: a ratio, or percentage points."""
    return float(exact(_margin(table).boundary) * (100 if _measure(table).is_in_points else 1))


def _margin_facts(table: Table[Any]) -> dict[str, object]:
    facts = {
        "value": amounts.number(_position(table), MARGIN),
        "ratio": _measure(table).scale == "ratio",
        "favourable": table.data.sides[1].favourable,
        "half": amounts.number(float(exact(table.alpha) * 50), MARGIN),
    }
    return {**facts, "margin": Message("margin.amount", **facts), "scale": _measure(table)}


def _standing(table: Table[Any], result: Estimate | None) -> Standing | None:
    """Non-inferiority that is not shown is only that, unless the whole interval is past the margin."""
    if result is None or result.lower is None or result.upper is None:
        return None
    is_good = bool(table.data.sides[1].favourable)
    boundary = _margin(table).boundary
    is_past = result.upper < boundary if is_good else result.lower > boundary
    if is_past:
        return "past"
    if not result.excludes_null:
        return "same"
    return "better" if result.is_above == is_good else "worse"


def _clears_the_margin(table: Table[Any], result: Estimate) -> bool:
    assert result.lower is not None and result.upper is not None
    boundary = _margin(table).boundary
    return result.lower > boundary if table.data.sides[1].favourable else result.upper < boundary


def _verdict_facts(analysis: Analysis) -> dict[str, object] | None:
    """There are none without a test and an interval."""
    found = analysis.statement
    if not (found.evidence and found.boundary and found.boundary.standing):
        return None
    facts = {"test": found.evidence, "result": found.estimate, "shown": found.is_significant}
    return {**facts, "rest": found.boundary.standing, **_margin_facts(analysis.table)}


def _why_untested(analysis: Analysis) -> list[Message]:
    reason = analysis.test(_test(analysis.table).id).reason
    return [reason] if reason else []


def _decision(analysis: Analysis) -> list[Message]:
    if facts := _verdict_facts(analysis):
        return [Message("margin.verdict", **facts), Message("margin.rest", **facts)]
    return _why_untested(analysis)


def _caveat(analysis: Analysis) -> list[Message]:
    claim = analysis.statement.claim
    if claim == "cause":
        return []
    if claim == "association":
        return [Message("margin.observational")]
    return [Message("margin.unrandomised", claim=claim)]


def _paragraph(table: Table[Any]) -> Message:
    return Message("margin.paragraph", **_margin_facts(table))


def _write_figure(writer: Writer, analysis: Analysis) -> None:
    found = analysis.statement
    if not (found.effect and found.estimate and found.boundary):
        return
    label = capitalised(found.effect.name_in(analysis.table.design))
    row = interval_of(writer.prose, label, found.effect, found.estimate, stressed=True)
    axis = Message("measures.named_axis", method=found.effect, null=found.estimate.null)
    caption = Message("margin.figure", **_margin_facts(analysis.table))
    line = found.boundary.position, writer.prose.plain(found.boundary.label)
    write_forest(writer, [row], found.estimate.null, axis, caption, margin=line)


def _against_the_model(analysis: Analysis) -> Iterator[Finding]:
    """The verdict is crude, so the reader must know if the adjusted interval would give the other."""
    table = analysis.table
    if not (has_fit(table) and analysis.test(_test(table).id).p):
        return
    for method in measures_for(table):
        if method.estimand != _measure(table).estimand or method.id not in analysis.results:
            continue
        result = analysis.estimate(method.id)
        if result.has_interval and (is_shown := _clears_the_margin(table, result)) != analysis.rejects:
            facts = {"method": method, "result": result, "shown": is_shown, "names": adjusted_for(table)}
            yield finding("adjusted_verdict_differs", True, **facts, **_margin_facts(table))


def _framing(analysis: Analysis, _: Method) -> Framing:
    return Framing(hypotheses("margin.{}_hypothesis", **_margin_facts(analysis.table)), Message("margin.limits"))


class AtMargin(OverCrude):
    def plan(self, table: Table[Any]) -> Plan[Any]:
        measure = _measure(table)
        plain = self.inner.plan(replace(table, margin=None).wishing(test=None, measure=measure.id))
        test = _test(table)
        choices = {test.id: Choice(test, "test", Message("margin.why", **_margin_facts(table)))}
        if measure.estimand != RISK_RATIO or any(events for events, _ in self.inner.by_level(table.data)):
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
            preface=(_paragraph(table), Message("margin.secondary"), *plain.preface),
        )

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        for found in self.found_alone(analysis).findings:
            if found.code == "small_expected":
                # The score test is no exact one, whatever the other test is.
                yield Finding(Message(found.message.key, **found.message.facts | {"exact": False}))
            elif found.code not in _OF_THE_OTHER_TEST:
                yield found
        yield from _against_the_model(analysis)

    def headline(self, analysis: Analysis) -> Headline:
        table = analysis.table
        facts = _margin_facts(table)
        adjustment = crude_of(analysis).statement.adjustment
        boundary = Boundary(
            position=_position(table),
            amount=Message("margin.amount", **facts),
            label=Message("margin.line", **facts),
            standing=_standing(table, analysis.lead),
        )
        in_brief = Message("margin.in_brief", shown=analysis.rejects, is_crude=adjustment, **facts)
        gloss = in_brief if analysis.test(_test(table).id).p else None
        return replace(primary_methods(analysis), gloss=gloss, adjustment=adjustment, boundary=boundary)

    def conclusion(self, analysis: Analysis) -> list[Message]:
        found = analysis.statement
        figures = groups_in_words(analysis)
        counts = size_of(analysis, figures) if found.effect else Message("conclusion.groups", risks=figures)
        crude = [Message("margin.is_crude")] if found.adjustment else []
        return [counts, *_decision(analysis), *crude, *_caveat(analysis)]

    def answer(self, analysis: Analysis) -> list[Message]:
        found = analysis.statement
        if facts := _verdict_facts(analysis):
            sized = {"lead": found.effect, "estimate": found.estimate, "adjusted": False}
            return [Message("margin.answer", is_crude=bool(found.adjustment), **sized, **facts)]
        return _why_untested(analysis)

    def afterword(self, analysis: Analysis) -> list[Message]:
        plain = crude_of(analysis)
        found = plain.statement
        adjusted = [meaning(plain, found.effect)] if found.is_adjusted and found.effect else []
        return [*adjusted, *portrayed(analysis)]

    def limits(self, analysis: Analysis) -> list[Message]:
        plain = crude_of(analysis)
        crude = [Message("margin.limits_crude")] if plain.statement.is_adjusted else []
        return [*self.inner.limits(plain), *crude, Message("margin.limits")]

    def in_paper(self) -> InPaper[Any]:
        return replace(
            self.inner.in_paper,
            methods=lambda analysis: [_paragraph(analysis.table)],
            decision=_decision,
            caveat=_caveat,
            write_figure=self._write_figures,
        )

    def teaching(self) -> Teaching[Any]:
        inner = self.inner.teaching
        own = inner.meaning
        return replace(
            inner,
            asks=lambda _: ("hypotheses", "measure", "interval", "decision", "conclusion"),
            framing=_framing,
            meaning=own and (lambda analysis, method: own(crude_of(analysis), method)),
            expected=None,
            slips=lambda table, method: () if method == _test(table) else inner.slips(table, method),
            premises=lambda table: [*inner.premises(table), Message("questions.margin", **_margin_facts(table))],
        )

    def _write_figures(self, writer: Writer, analysis: Analysis) -> None:
        _write_figure(writer, analysis)
        self.inner.in_paper.write_figure(writer, analysis)

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        table = analysis.table
        plain = crude_of(analysis)
        self.inner.write_sections(writer, plain)
        writer.heading(1, "margin.heading")
        if (method := analysis.plan.lead_method) and method.id not in plain.results:
            writer.heading(2, Message("headings.method", method=method))
            write_estimate(writer, method, analysis.estimate(method.id), ())
        stated = _framing(analysis, _test(table)).hypotheses
        with writer.about(replace(table, level=Level(table.test_level), margin=None)):
            test = _test(table)
            write_test(writer, test, replace(analysis.test(test.id), share=1), table.test_level, stated)
        _write_figure(writer, analysis)
