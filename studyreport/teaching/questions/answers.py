"""The answer to each kind of question."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import cast

from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import decision
from studyreport.designs.common.verdict import cause
from studyreport.designs.registry import DESIGNS, conclusion_of, find_design, shape_of
from studyreport.document.filters import capitalised
from studyreport.document.prose import Prose
from studyreport.labels import folded
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, members
from studyreport.methods.results import Estimate, Listing
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.design import Assignment
from studyreport.study.model import Data
from studyreport.teaching.answer import Answer, Choices, Option
from studyreport.teaching.model import Question
from studyreport.teaching.questions import counts, figures, misreadings, numeric, probabilities
from studyreport.teaching.questions.arguments import estimate_to_report
from studyreport.teaching.questions.asking import asking
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.catalogue import figures_of
from studyreport.teaching.questions.looking_up import bracket_answer
from studyreport.teaching.questions.models import model_of
from studyreport.working.numbers import PROPORTION, STATISTIC

_USUAL_DESIGNS = ("cohort", "trial", "case-control", "cross-sectional", "matched-case-control")
_USUAL_TESTS = ("pearson", "fisher", "mcnemar_corrected", "mcnemar_exact", "cmh", "goodness_of_fit")
_OTHER_TESTS = ("welch", "paired_t", "one_sample_t", "anova", "log_rank", "mcnemar", "slope_t")
"""Where the data are no table of counts. Only those that cannot serve at all are offered."""
_ALSO_CALLED = {
    **dict.fromkeys(("welch", "student"), ("two-sample t", "unpaired t", "independent t", "independent samples t")),
    "anova": ("one-way anova", "analysis of variance", "f"),
    "mann_whitney": ("wilcoxon rank-sum", "mann-whitney u"),
    "log_rank_simple": ("log-rank",),
}
_SHORT_NAMES = {
    "mcnemar_corrected": "mcnemar",
    "mcnemar_exact": "mcnemar",
    "cmh_corrected": "cmh",
    "cmh_exact": "cmh",
    "goodness_of_fit_exact": "goodness_of_fit",
    "rate_exact": "rate",
}
"""What a student may call a form of a test."""
_PARTS_PLAYED: dict[Assignment, dict[str, str]] = {
    "random": {"effect_modification": "subgroups", "confounding": "chance"},
    "unstated": {"effect_modification": "subgroups"},
}
"""What a finding about the strata amounts to in a trial."""
_NOT_REJECTED: tuple[str, ...] = (
    "no",
    "not rejected",
    "do not reject",
    "dont reject",
    "fail to reject",
    "cannot reject",
    "retain",
)
_NOT_REJECTED += ("n", "failed to reject", "cant reject", "not significant", "not statistically significant")
_ALIASES: Mapping[str, tuple[str, ...]] = {
    "met": ("yes", "y"),
    "unmet": ("no", "n"),
    "reject": ("yes", "y", "reject", "rejected", "significant", "statistically significant"),
    "keep": _NOT_REJECTED,
    "effect_modification": ("effect modifier", "effect modification", "modifier", "interaction"),
    "confounding": ("confounder", "confounding"),
    "none": ("neither", "none"),
    "cannot": ("cannot", "cant", "not possible", "cannot be calculated", "cannot be estimated"),
    "independent": ("yes", "independent"),
    "dependent": ("no", "not independent", "dependent"),
}


def _among(options: Sequence[Option]) -> Choices:
    """In alphabetical order, so that the place of the right one says nothing. Of two alike, the first is kept."""
    return Choices(tuple(sorted({option.text: option for option in reversed(options)}.values())))


def _chosen(prose: Prose, topic: str, keys: Sequence[str], right: str) -> Choices:
    options = []
    for key in keys:
        text = prose.plain(f"answers.{topic}_{key}")
        options.append(Option(text, key == right, _ALIASES.get(key, ()), rejects=key == "reject"))
    return _among(options)


def _framing(analysis: TableAnalysis[Data]) -> Framing:
    framing = shape_of(analysis.table).teaching.framing
    test = analysis.plan.primary("test")
    assert framing and test
    return framing(analysis, test)


def _design(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    own = analysis.table.design
    design = find_design(own.id) or own
    if design.is_trial:
        design = design.assigned(own.assignment)
    key = f"{topic}.design" if (topic := shape_of(analysis.table).teaching.topic) else f"data.{design.id}"
    offered = (design, *(other for other in DESIGNS if other.id in _USUAL_DESIGNS and other.id != design.id))
    options = _among([Option(capitalised(one.name), one == design, (one.id, *one.synonyms)) for one in offered])
    explanation = (Message(key),) if prose.wording.has(key) else ()
    return Answer(Message("questions.design"), options.short, choices=options, explanation=explanation, lines=2)


def _kin(method: Method) -> str:
    return method.form_of or method.id


def _test(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    choice = next(choice for choice in analysis.plan.choices.values() if choice.role == "test")
    # Another form of the right test is not offered as a wrong one.
    others = [METHODS[name] for name in _USUAL_TESTS if _kin(METHODS[name]) != _kin(choice.method)]
    if counts.grid_of(analysis.data) is None or analysis.table.covariates:
        others = [METHODS[name] for name in _OTHER_TESTS if METHODS[name].obstacle(analysis.table)]
    options = _among([_as_option(prose, method, method == choice.method) for method in (choice.method, *others)])
    explanation = (choice.reason,) if choice.reason else ()
    return Answer(Message("questions.test"), options.short, choices=options, explanation=explanation, lines=2)


def _as_option(prose: Prose, method: Method, is_right: bool) -> Option:
    short = _SHORT_NAMES.get(method.id, method.id)
    aliases = [method.id, method.name, short, *_ALSO_CALLED.get(method.id, ())]
    if "chi-square" in method.name:
        aliases += ["chi-square", "chi-squared"]
    if method.exact:
        aliases.append(f"{short} exact")
    return Option(prose.plain("headings.method", method=method), is_right, tuple(aliases))


def _hypotheses(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    test = analysis.primary_test
    alternative = test.alternative if test and not analysis.table.margin else "two-sided"
    asked = Message("questions.hypotheses", alternative=alternative)
    return Answer(asked, prose.sentences(_framing(analysis).hypotheses))


def _conditions(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    framing = _framing(analysis)
    if framing.is_met is None:
        return Answer(Message("questions.assumptions"), prose.text(framing.conditions))
    options = _chosen(prose, "conditions", ("met", "unmet"), "met" if framing.is_met else "unmet")
    return Answer(
        Message("questions.conditions"), options.short, choices=options, explanation=(framing.conditions,), lines=2
    )


def _decision(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    found = analysis.statement
    test = analysis.primary_test
    test = analysis.test(found.test.id) if found.set_aside and found.test else test
    assert test
    options = _chosen(prose, "decision", ("reject", "keep"), "reject" if test.rejects(analysis.table.alpha) else "keep")
    options = options._replace(alpha=analysis.table.test_level)
    why = decision(test, analysis.table.alpha) if test.p else test.reason
    explanation = tuple(shape_of(analysis.table).in_paper.decision(analysis) or filter(None, [why]))
    return Answer(
        Message("questions.decision", has_margin=analysis.table.margin),
        options.short,
        choices=options,
        explanation=explanation,
        lines=2,
        test=test,
    )


def _confounding(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    kinds: tuple[str, ...] = ("effect_modification", "confounding", "none")
    masked = analysis.finding("masked_confounding")
    found = list(filter(None, [*map(analysis.finding, kinds[:2]), masked, analysis.finding("simpson_reversal")]))
    right = next((code for each in found for code in kinds if code in each.codes), "confounding" if masked else "none")
    if in_a_trial := _PARTS_PLAYED.get(analysis.table.design.assignment):
        right = in_a_trial.get(right, right)
        kinds = (*in_a_trial.values(), "confounding", "none")
    is_adjusted = bool(analysis.statement.adjustment)
    role = analysis.data.phrases()["role"]
    options = _chosen(prose, "confounding", (*kinds, "role"), right if is_adjusted else "role")
    change = cast(Estimate, masked.message.facts["change"]) if masked else analysis.estimate("change_in_estimate")
    small = change.reason or Message("answers.small_change", change=change.estimate)
    why = [finding.message for finding in found] or [small]
    explanation = tuple(why) if is_adjusted else (Message(f"strata.{role}"),)
    items = change.items if is_adjusted and not analysis.finding("effect_modification") else ()
    asked = Message("questions.confounding", role=role, other=masked and masked.message.facts["level"])
    return Answer(asked, options.short, choices=options, items=items, explanation=explanation, lines=4)


def _interpretation(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    meaning = shape_of(analysis.table).teaching.meaning
    method = names_of(analysis.plan)[question.name].method
    assert meaning and method
    result = analysis.estimate(method.id)
    words = meaning(analysis, method) if result.estimate is not None else result.reason or "labels.not_estimable"
    measure = asking("lower", analysis.table, method, result).facts["measure"]
    return Answer(Message("questions.interpretation", method=method, measure=measure), prose.text(words))


def _conclusion(prose: Prose, analysis: TableAnalysis[Data], _: Question) -> Answer:
    """Beside a model, it leaves out the counts, which the sheet may not have."""
    is_modelled = model_of(analysis.table) is not None
    said = [*shape_of(analysis.table).answer(analysis), *cause(analysis)] if is_modelled else conclusion_of(analysis)
    return Answer(Message("questions.conclusion"), prose.sentences(said), lines=5)


def _reason(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    """It is written, so a person marks it."""
    topic = question.name if question.name in TOPICS else "figure"
    answer = TOPICS[topic](prose, analysis, question)
    asked = Message(f"questions.reason_{topic}")
    return Answer(asked, prose.sentences(answer.explanation) or answer.short)


def _withheld(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    plan = analysis.plan
    options = _chosen(prose, "withheld", ("cannot", "can"), "cannot")
    if reason := figures.withheld_figure(plan, question.name):
        asked = figures.withheld_question(plan, question.name)
    else:
        method = members(question.name)[0]
        reason = plan.withheld[question.name]
        asked = asking("estimate" if method.kind == "measure" else "statistic", analysis.table, method)
    said = [Message("answers.withheld_cannot"), reason]
    if plan.table.wishes.rare_outcome and question.name == "risk_ratio":
        said.append(Message("answers.withheld_rare"))
    return Answer(asked, prose.sentences(said), choices=options, lines=4)


def _figure(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    name = question.name.removesuffix(".interval")
    figure = figures_of(analysis.plan)[name]
    answer = figure.answer(prose, "estimate" if name == question.name else "interval")
    answer = replace(answer, names=answer.names._replace(quantity=(figure.quantity,)))
    if "attack" in folded(question.ask) and isinstance(what := answer.question.facts.get("what"), Message):
        facts = answer.question.facts | {"what": Message("questions.figure_attack_rate", **what.facts)}
        return replace(answer, question=Message(answer.question.key, **facts))
    return answer


def _figure_meaning(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    answer = _figure(prose, analysis, question)
    number = answer.values[0].number if answer.values else math.nan
    asked = Message("questions.figure_meaning", what=answer.question.facts["what"])
    if not math.isfinite(number):
        return Answer(asked, answer.short)
    figure = figures_of(analysis.plan)[question.name]
    facts = {"what": asked.facts["what"], "number": number, "size": abs(number), "is_above": number >= 0}
    if figure.is_modelled and isinstance(what := facts["what"], Message):
        facts |= what.facts
    return Answer(asked, prose.text(f"answers.meaning_{figure.meaning}", is_exposure=figure.is_of_exposure, **facts))


def _listing(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    method = METHODS[question.name]
    result = analysis.results[question.name]
    asked, levels, cells = Message("questions.listing", method=method), *map(result.extras.get, ("levels", "cells"))
    if "independent" in result.extras:
        right = "independent" if result.extras["independent"] else "dependent"
        options = _chosen(prose, "product", ("independent", "dependent"), right)
        asked = Message("questions.independence")
        return Answer(asked, options.short, choices=options, items=result.items, lines=8)
    if isinstance(levels, list):
        asked = Message("questions.proportions")
        found = {
            row["label"]: Estimate(estimate=row["estimate"], style=PROPORTION, items=result.items) for row in levels
        }
    elif isinstance(cells, list):
        labels = (f"{cell['exposure']}, {cell['outcome']}" for cell in cells)
        residuals = (Estimate(estimate=cell["residual"], style=STATISTIC, items=result.items) for cell in cells)
        found = dict(zip(labels, residuals, strict=True))
    else:
        summary = result.summary if isinstance(result, Listing) else None
        return Answer(
            asked, prose.text(result.reason or summary or "labels.not_estimable"), items=result.items, lines=8
        )
    each = {k: numeric.estimate_answer(prose, asked, v, "share" if levels else "number") for k, v in found.items()}
    return replace(numeric.together(prose, asked, each), items=result.items)


TOPICS: dict[str, Callable[[Prose, TableAnalysis[Data], Question], Answer]] = {
    "design": _design,
    "test": _test,
    "hypotheses": _hypotheses,
    "expected_counts": numeric.expected_counts,
    "conditions": _conditions,
    "critical_value": numeric.critical_value,
    "decision": _decision,
    "strata": numeric.stratum_estimates,
    "confounding": _confounding,
    "interpretation": _interpretation,
    "meaning": misreadings.meaning_choice,
    "conclusion": _conclusion,
    "result": numeric.result_answer,
    **dict.fromkeys(numeric.STEPS, numeric.step_answer),
    "groups": numeric.group_answers,
    "contrasts": numeric.contrast_answers,
    "figure": _figure,
    "figure_meaning": _figure_meaning,
    "probability": probabilities.probability,
    "table_probability": probabilities.table_probability,
    "table": counts.table_answer,
    "listing": _listing,
    "withheld": _withheld,
    "bracket": bracket_answer,
    "reason": _reason,
    "estimate_to_report": estimate_to_report,
}
NUMERIC = {"result", *numeric.STEPS, "groups", "figure", "probability", "table_probability", "table", "listing"}
NUMERIC |= {"contrasts", "expected_counts", "critical_value", "strata"}
