"""`adjust_for`: a model's estimates lead, and the crude ones stand beside them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.additions.model_findings import model_findings
from studyreport.designs.additions.wrapping import Analysis, Wrapping
from studyreport.designs.common.contrasts import (
    against_reference,
    contrasts_at_odds,
    level_of,
    named_contrasts,
    span_of,
)
from studyreport.designs.common.estimates import estimate_cell, write_estimate
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.common.verdict import cause, comparative_answer, verdict
from studyreport.document.calculations import write_working
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.estimands import RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.methods.registry import members
from studyreport.methods.regression import METHODS as MODELLED
from studyreport.methods.regression import WALD, covariates_of, leading, main_fit, measures_for, model_for
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding, remark, shared_findings
from studyreport.planner.statement import Headline
from studyreport.study.model import Table
from studyreport.working.steps import Step

_OF_THE_CRUDE_TEST = ("test_interval_disagree", "small_expected", "few_discordant", "no_direction")


def adjusted_for(table: Table[Any]) -> list[str]:
    return list(map(quoted, covariates_of(table).names))


def has_fit(table: Table[Any]) -> bool:
    """Whether it has a model, and that gives estimates."""
    return bool(table.covariates) and not isinstance(main_fit(table), Message)


def leading_plan(analysis: Analysis) -> Plan[Any]:
    """The crude plan takes the place of a model that gives no estimate. A margin's test leads in any case."""
    plan = analysis.plan
    table = analysis.table
    has_failed = table.covariates and not has_fit(table)
    return plan.crude if plan.crude and has_failed and not table.margin else plan


def meaning(analysis: Analysis, method: Method) -> Message:
    result = analysis.estimate(method.id)
    if result.estimate is None and result.reason:
        return result.reason
    rare = method.estimand and method.estimand.id == "odds_ratio" and analysis.table.wishes.rare_outcome
    facts = {"names": adjusted_for(analysis.table), "rare": rare and analysis.table.design.by_outcome}
    return Message("adjusted.estimate", method=method, result=result, **facts)


def _crude_table(table: Table[Any]) -> Table[Any]:
    """An adjusted measure that is asked for stands for its crude form."""
    wishes, asked = table.wishes, members(table.wishes.measure or "")
    measure = wishes.measure
    if asked and asked[0] in measures_for(table) and asked[0].estimand:
        measure = asked[0].estimand.id if covariates_of(table).kind == "risks" else None
    return replace(table, covariates=None).wishing(
        measure=measure, test=None if wishes.test == WALD.id else wishes.test
    )


def _with_model(crude: Plan[Any], table: Table[Any], measures: list[Method], tests: bool) -> Plan[Any]:
    lead, names = leading(table), adjusted_for(table)
    choices = {WALD.id: Choice(WALD, "test", Message("adjusted.why_wald"))} if tests else {}
    for method in sorted(measures, key=lambda method: method != lead):
        model = model_for(covariates_of(table), method.estimand)
        why = Message("adjusted.why", method=method, names=names, model=model)
        choices[method.id] = Choice(method, "measure" if method == lead else "further", why)
    for name, choice in crude.choices.items():
        is_main = choice.role in ("test", "measure")
        choices[name] = replace(choice, role="crude", reason=Message("adjusted.why_crude")) if is_main else choice
    return replace(crude, table=table, choices=choices, lead=lead.id if measures else None, crude=crude)


def _unfitted(table: Table[Any]) -> Message:
    return Message("paper.unfitted", names=adjusted_for(table), titles=())


def _without_model(whole: Analysis, crude: Plan[Any]) -> Plan[Any]:
    """The plan as it was carried out, so that the methods paragraph claims no estimate that was not made."""
    plan = whole.plan
    choices = {name: choice for name, choice in plan.choices.items() if choice.method not in MODELLED}
    preface = tuple(_unfitted(whole.table) if said.key == "adjusted.paragraph" else said for said in plan.preface)
    if whole.table.margin:
        return replace(plan, choices=choices, preface=preface)
    return replace(plan, choices=crude.choices, contrasts=crude.contrasts, preface=preface)


class Adjusted(Wrapping):
    def plan(self, table: Table[Any]) -> Plan[Any]:
        crude, measures, exposure = self.inner.plan(_crude_table(table)), measures_for(table), table.data.sides[0]
        if len(exposure.levels) == 2:
            plan = _with_model(crude, table, measures, tests=True)
        else:
            pairs = (crude.table.of(table.data.keeping(rows)) for rows in against_reference(exposure))
            parts = crude.contrasts or map(self.inner.plan, pairs)
            contrasts = tuple(_with_model(part, table.of(part.data), measures, tests=False) for part in parts)
            plan = replace(_with_model(crude, table, [], tests=True), contrasts=contrasts)
        shown = [Message("plan.paper_measure", method=method) for method in measures]
        return replace(plan, preface=(Message("adjusted.paragraph", names=adjusted_for(table), measures=shown),))

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        table = analysis.table
        is_fitted = has_fit(table)
        yield from (f for f in self.crude(analysis).findings if not (is_fitted and f.code in _OF_THE_CRUDE_TEST))
        yield from model_findings(table, self.inner.by_level(analysis.data))
        if is_fitted:
            yield from shared_findings(replace(analysis, plan=replace(analysis.plan, cautions=())))
            if table.level.alternative != "two-sided" and analysis.contrasts:
                yield finding("no_direction", method=WALD)
        if covariates_of(table).is_mutual:
            yield remark("mutual_adjustment")

    def headline(self, analysis: Analysis) -> Headline:
        if not has_fit(analysis.table):
            return replace(self.inner.headline(self.crude(analysis)), gloss=Message("adjusted.only_crude"))
        return Headline(analysis.plan.lead_method, WALD, span=span_of(analysis), is_adjusted=True)

    def conclusion(self, analysis: Analysis) -> list[Message]:
        crude, table = self.crude(analysis), analysis.table
        if not has_fit(analysis.table):
            return [Message("adjusted.failed"), *self.inner.conclusion(crude)]
        figures, found = groups_in_words(analysis), analysis.statement
        sentences = [Message("conclusion.groups", risks=figures)] if figures else []
        if found.measure is None:
            sentences += [*named_contrasts(analysis, most=4), Message("adjusted.contrasts", names=adjusted_for(table))]
        else:
            sentences.append(meaning(analysis, found.measure))
            before = crude.lead
            if before and before.estimate is not None and not before.is_at_edge:
                sentences.append(Message("adjusted.crude", method=crude.plan.lead_method, result=before))
        return [*sentences, *verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis)]

    def afterword(self, analysis: Analysis) -> list[Message]:
        if not has_fit(analysis.table):
            return self.inner.afterword(self.crude(analysis))
        absolute = [m for m in analysis.plan.further("measure") if m.adjusted and m.estimand == RISK_DIFFERENCE]
        return [meaning(analysis, method) for method in absolute if analysis.estimate(method.id).has_interval]

    def answer(self, analysis: Analysis) -> list[Message]:
        return comparative_answer(analysis) if has_fit(analysis.table) else self.inner.answer(self.crude(analysis))

    def limits(self, analysis: Analysis) -> list[Message]:
        return [Message("adjusted.limits")] if has_fit(analysis.table) else self.inner.limits(self.crude(analysis))

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        table = analysis.table
        rows = covariates_of(table)
        parts = analysis.contrasts or (analysis,)
        if not has_fit(table):
            self._write_without_model(writer, analysis)
            return
        self.inner.write_sections(writer, self.crude(analysis))
        writer.heading(1, "adjusted.heading")
        writer.say(Message("adjusted.introduction", names=adjusted_for(table), total=self._size(analysis)))
        shown = set[str]()
        for method in (
            choice.method for choice in parts[0].plan.worked("measure") if choice.method in measures_for(table)
        ):
            writer.heading(2, Message("headings.method", method=method))
            for part in parts:
                result, model = part.estimate(method.id), model_for(rows, method.estimand)
                steps = tuple(item for item in result.items if isinstance(item, Step))
                if result.items and model not in shown:
                    writer.say(Message("adjusted.model", model=model, kind=rows.kind), role="introduction")
                    write_working(writer, [item for item in result.items if not isinstance(item, Step)])
                    shown.add(model)
                with writer.about(part.table):
                    if analysis.contrasts:
                        writer.heading(3, Message("adjusted.part", levels=part.data.sides[0].levels))
                    write_estimate(writer, method, replace(result, items=steps), [meaning(part, method)])
        stated = hypotheses("adjusted.{}_hypothesis", alternative=analysis.test(WALD.id).alternative)
        write_test(writer, WALD, analysis.test(WALD.id), table.alpha, stated)
        self._write_comparison(writer, analysis)

    def _write_without_model(self, writer: Writer, analysis: Analysis) -> None:
        crude = self.crude(analysis)
        whole = analysis.whole or analysis
        told = replace(whole, plan=_without_model(whole, crude.plan))
        self.inner.write_sections(writer, replace(crude, whole=told))
        writer.heading(1, "adjusted.heading")
        writer.say(_unfitted(analysis.table), *(found.message for found in model_findings(analysis.table, ())))

    def _size(self, analysis: Analysis) -> int:
        return analysis.table.accounting.analysed if analysis.table.accounting else analysis.data.total

    def _write_comparison(self, writer: Writer, analysis: Analysis) -> None:
        lead, body = leading(analysis.table), []
        for part in analysis.contrasts or (analysis,):
            crude = part.plan.crude.lead_method if part.plan.crude else None
            before = estimate_cell(writer, lead, part.estimate(crude.id) if crude else None)
            body.append([cell(level_of(part)), before, estimate_cell(writer, lead, part.lead)])
        head = [cell(analysis.data.sides[0].name), writer.label("crude"), writer.label("adjusted")]
        writer.table(Message("adjusted.comparison", method=lead), [head], body, "lrr")
