"""`adjust_for`: a model's estimates lead, and the crude ones stand beside them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.additions.model_findings import model_findings
from studyreport.designs.additions.wrapping import Analysis, OverCrude, crude_of, portrayed
from studyreport.designs.common.contrasts import (
    against_reference,
    contrasts_at_odds,
    level_of,
    named_contrasts,
    span_of,
)
from studyreport.designs.common.estimates import estimate_cell, write_estimate
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.lookup import write_own_row
from studyreport.designs.common.shape import Framing, Slips, Teaching
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.common.slips import slips_with_t
from studyreport.designs.common.trends import trend_in_words
from studyreport.designs.common.verdict import cause, comparative_answer, verdict
from studyreport.document.calculations import write_working
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.estimands import ODDS_RATIO, RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.registry import members
from studyreport.methods.regression import METHODS as MODELLED
from studyreport.methods.regression import allowed, covariates_of, leading, main_fit, measures_for, model_for
from studyreport.methods.results import Estimate, Symmetric
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding, remark, shared_findings
from studyreport.planner.statement import AdjustedFor, Headline
from studyreport.study.model import Table
from studyreport.working.steps import Step

_OF_THE_CRUDE_TEST = ("test_interval_disagree", "small_expected", "few_discordant", "no_direction")


def adjusted_for(table: Table[Any]) -> list[str]:
    return list(map(quoted, covariates_of(table).names))


def has_fit(table: Table[Any]) -> bool:
    """Whether it has a model, and that gives estimates."""
    return bool(table.covariates) and not isinstance(main_fit(table), Message)


def _test(table: Table[Any]) -> Method:
    return allowed(table, "test")[0]


def _trends(table: Table[Any]) -> list[Method]:
    return [method for method in allowed(table, "test") if method.order]


def _trend_in_words(analysis: Analysis) -> list[Message]:
    return [said for trend in _trends(analysis.table) for said in trend_in_words(analysis, trend.id, "adjusted.trend")]


def _adjustment(table: Table[Any]) -> AdjustedFor:
    rows = covariates_of(table)
    return AdjustedFor(
        names=tuple(rows.names),
        modelled=MODELLED,
        is_made=has_fit(table),
        linear=tuple(term.name for term in rows.terms[1:] if not term.levels),
        is_mutual=rows.is_mutual,
        is_by_statsmodels=table.design.outcome_is == "event",
    )


def meaning(analysis: Analysis, method: Method) -> Message:
    table = analysis.table
    result = analysis.estimate(method.id)
    if result.estimate is None and result.reason:
        return result.reason
    rare = method.estimand == ODDS_RATIO and table.wishes.rare_outcome and table.design.by_outcome
    return Message("adjusted.estimate", method=method, result=result, names=adjusted_for(table), rare=rare)


def _crude_table(table: Table[Any]) -> Table[Any]:
    """An adjusted measure that is asked for stands for its crude form."""
    measure = table.wishes.measure
    asked = members(measure or "")
    if asked and asked[0] in measures_for(table) and asked[0].estimand:
        measure = asked[0].estimand.id if covariates_of(table).kind == "risks" else None
    test = None if table.wishes.test == _test(table).id else table.wishes.test
    return replace(table, covariates=None).wishing(measure=measure, test=test)


def _with_model(crude: Plan[Any], table: Table[Any], measures: list[Method], tests: bool) -> Plan[Any]:
    lead = leading(table)
    choices = {}
    if tests:
        choices[_test(table).id] = Choice(_test(table), "test", Message("adjusted.why_wald"))
        choices |= {each.id: Choice(each, "further", Message("adjusted.why_trend")) for each in _trends(table)}
        choices |= {each.id: Choice(each, "further", Message("adjusted.why_check")) for each in allowed(table, "check")}
    for method in sorted(measures, key=lambda method: method != lead):
        model = model_for(covariates_of(table), method.estimand)
        why = Message("adjusted.why", method=method, names=adjusted_for(table), model=model)
        choices[method.id] = Choice(method, "measure" if method == lead else "further", why)
    for name, choice in crude.choices.items():
        is_main = choice.role in ("test", "measure")
        choices[name] = replace(choice, role="crude", reason=Message("adjusted.why_crude")) if is_main else choice
    return replace(crude, table=table, choices=choices, lead=lead.id if measures else None, crude=crude)


def _of_part(table: Table[Any], part: Plan[Any]) -> Table[Any]:
    return replace(table.of(part.data), matching=part.table.matching)


def _asks(plan: Plan[Any]) -> tuple[str, ...]:
    """A linear model's estimate is printed on the sheet."""
    estimate = ("measure",) if leading(plan.table).scale == "ratio" else ()
    return *estimate, "interval", "interpretation", "statistic", "p", "decision"


def _framing(analysis: Analysis, method: Method) -> Framing:
    stated = hypotheses("adjusted.{}_hypothesis", alternative=analysis.test(method.id).alternative)
    return Framing(stated, Message("adjusted.limits"))


class Adjusted(OverCrude):
    def plan(self, table: Table[Any]) -> Plan[Any]:
        crude = self.inner.plan(_crude_table(table))
        measures = measures_for(table)
        exposure = table.data.sides[0]
        if len(exposure.levels) <= 2:
            plan = _with_model(crude, table, measures, tests=True)
        else:
            pairs = (crude.table.of(table.data.keeping(rows)) for rows in against_reference(exposure))
            parts = crude.contrasts or map(self.inner.plan, pairs)
            contrasts = tuple(_with_model(part, _of_part(table, part), measures, tests=False) for part in parts)
            plan = replace(_with_model(crude, table, [], tests=True), contrasts=contrasts)
        shown = [Message("plan.paper_measure", method=method) for method in measures]
        preface = Message("adjusted.paragraph", names=adjusted_for(table), measures=shown, test=_test(table))
        trend = Message("adjusted.trend_paragraph", name=exposure.name, scores=exposure.scores)
        more = [trend] if _trends(table) and has_fit(table) else []
        return replace(plan, preface=(preface,), postscript=(*plan.postscript, *more))

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        table = analysis.table
        is_fitted = has_fit(table)
        superseded = _OF_THE_CRUDE_TEST if is_fitted else ()
        yield from (found for found in self.found_alone(analysis).findings if found.code not in superseded)
        yield from model_findings(table, self.inner.by_level(analysis.data))
        if is_fitted:
            yield from shared_findings(replace(analysis, plan=replace(analysis.plan, cautions=())))
            if table.level.alternative != "two-sided" and analysis.contrasts:
                yield finding("no_direction", method=_test(table))
        if covariates_of(table).is_mutual:
            yield remark("mutual_adjustment")

    def headline(self, analysis: Analysis) -> Headline:
        adjustment = _adjustment(analysis.table)
        if not adjustment.is_made:
            crude = crude_of(analysis).statement.headline
            return replace(crude, gloss=Message("adjusted.only_crude"), adjustment=adjustment, falls_back=True)
        lead = analysis.plan.lead_method
        return Headline(lead, _test(analysis.table), span=span_of(analysis), is_adjusted=True, adjustment=adjustment)

    def conclusion(self, analysis: Analysis) -> list[Message]:
        if analysis.statement.falls_back:
            return [Message("adjusted.failed"), *self.inner.conclusion(crude_of(analysis))]
        figures = groups_in_words(analysis)
        counts = [Message("conclusion.groups", risks=figures)] if figures else []
        return [*counts, *_estimates(analysis), *verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis)]

    def answer(self, analysis: Analysis) -> list[Message]:
        if analysis.statement.falls_back:
            return [*self.inner.answer(crude_of(analysis)), Message("adjusted.failed")]
        return comparative_answer(analysis)

    def afterword(self, analysis: Analysis) -> list[Message]:
        if analysis.statement.falls_back:
            return self.inner.afterword(crude_of(analysis))
        absolute = [m for m in analysis.plan.further("measure") if m.adjusted and m.estimand == RISK_DIFFERENCE]
        said = [meaning(analysis, method) for method in absolute if analysis.estimate(method.id).has_interval]
        return [*said, *_trend_in_words(analysis), *portrayed(analysis)]

    def limits(self, analysis: Analysis) -> list[Message]:
        if analysis.statement.falls_back:
            return self.inner.limits(crude_of(analysis))
        return [Message("adjusted.limits")]

    def teaching(self) -> Teaching[Any]:
        return replace(
            self.inner.teaching,
            asks=_asks,
            framing=_framing,
            meaning=self._meaning,
            expected=None,
            slips=self._slips,
        )

    def _meaning(self, analysis: Analysis, method: Method) -> Message:
        crude = self.inner.teaching.meaning
        return crude(crude_of(analysis), method) if crude and method not in MODELLED else meaning(analysis, method)

    def _slips(self, table: Table[Any], method: Method) -> Slips:
        if method not in MODELLED:
            yield from self.inner.teaching.slips(_crude_table(table), method)
        elif isinstance(result := method.run(table), Symmetric) and result.null == 1:
            yield "not_exponentiated", Estimate(estimate=result.mean.value)
        else:
            yield from slips_with_t(table, method)

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        crude = crude_of(analysis)
        if analysis.statement.falls_back:
            self.inner.write_sections(writer, replace(crude, whole=_without_model(analysis)))
            writer.heading(1, "adjusted.heading")
            writer.say(_unfitted(analysis.table), *(found.message for found in model_findings(analysis.table, ())))
        else:
            self.inner.write_sections(writer, crude)
            writer.heading(1, "adjusted.heading")
            _write_model(writer, analysis)


def _estimates(analysis: Analysis) -> list[Message]:
    """The adjusted estimate with the crude one after it, or each level's."""
    measure = analysis.statement.measure
    if measure is None:
        return [*named_contrasts(analysis, most=4), Message("adjusted.contrasts", names=adjusted_for(analysis.table))]
    sentences = [meaning(analysis, measure)]
    crude = crude_of(analysis).statement
    if crude.estimate and crude.estimate.estimate is not None and not crude.estimate.is_at_edge:
        turns = crude.direction * analysis.statement.direction < 0
        sentences.append(Message("adjusted.crude", method=crude.effect, result=crude.estimate, turns=turns))
    return sentences


def _unfitted(table: Table[Any]) -> Message:
    return Message("paper.unfitted", names=adjusted_for(table), titles=())


def _without_model(analysis: Analysis) -> Analysis:
    """With its plan as it was carried out, so that the methods paragraph claims no estimate that was not made."""
    whole = analysis.whole or analysis
    preface = tuple(_unfitted(whole.table) if said in analysis.plan.preface else said for said in whole.plan.preface)
    if whole.statement.falls_back:
        crude = crude_of(analysis).plan
        plan = replace(whole.plan, choices=crude.choices, contrasts=crude.contrasts)
    else:
        choices = {name: choice for name, choice in whole.plan.choices.items() if choice.method not in MODELLED}
        plan = replace(whole.plan, choices=choices)
    return replace(whole, plan=replace(plan, preface=preface))


def _write_model(writer: Writer, analysis: Analysis) -> None:
    table = analysis.table
    total = table.accounting.analysed if table.accounting else table.data.total
    writer.say(Message("adjusted.introduction", names=adjusted_for(table), total=total))
    _write_estimates(writer, analysis)
    test = analysis.test(_test(table).id)
    write_test(writer, _test(table), test, table.alpha, _framing(analysis, _test(table)).hypotheses)
    write_own_row(writer, test, table.alpha)
    for trend in _trends(table):
        write_test(writer, trend, analysis.test(trend.id), table.alpha, hypotheses("adjusted.{}_trend"))
    _write_comparison(writer, analysis)
    for check in allowed(table, "check"):
        write_test(writer, check, analysis.test(check.id), table.alpha, hypotheses("survival.{}_proportional"))


def _write_estimates(writer: Writer, analysis: Analysis) -> None:
    """Each model's coefficients stand once, before the first estimate that comes from them."""
    rows = covariates_of(analysis.table)
    parts = analysis.contrasts or (analysis,)
    shown = set[str]()
    for method in (each for each in parts[0].plan.methods("measure") if each in measures_for(analysis.table)):
        writer.heading(2, Message("headings.method", method=method))
        model = model_for(rows, method.estimand)
        for part in parts:
            result = part.estimate(method.id)
            if result.items and model not in shown:
                writer.say(Message("adjusted.model", model=model, kind=rows.kind), role="introduction")
                write_working(writer, [item for item in result.items if not isinstance(item, Step)])
                shown.add(model)
            steps = tuple(item for item in result.items if isinstance(item, Step))
            with writer.about(part.table):
                if analysis.contrasts:
                    writer.heading(3, Message("adjusted.part", levels=part.data.sides[0].levels))
                write_estimate(writer, method, replace(result, items=steps), [meaning(part, method)])


def _write_comparison(writer: Writer, analysis: Analysis) -> None:
    lead = leading(analysis.table)
    body = []
    for part in analysis.contrasts or (analysis,):
        before = part.by_crude_plans().lead
        body.append([cell(level_of(part)), estimate_cell(writer, lead, before), estimate_cell(writer, lead, part.lead)])
    head = [cell(analysis.data.sides[0].name), writer.label("crude"), writer.label("adjusted")]
    writer.table(Message("adjusted.comparison", method=lead), [head], body, "lrr")
