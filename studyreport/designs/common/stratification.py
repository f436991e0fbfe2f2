"""What every analysis in strata has: a pooled estimate with its test, homogeneity, and the crude estimate beside it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from studyreport.designs.common.contrasts import estimates_of, level_of
from studyreport.designs.common.estimates import interval_of, write_measures
from studyreport.designs.common.shape import Framing, primary_methods
from studyreport.designs.common.significance import hypotheses, write_test, write_tests
from studyreport.designs.common.tables import InStrata, Layered
from studyreport.designs.common.trends import trend_facts
from studyreport.designs.common.verdict import comparative_answer
from studyreport.document.calculations import write_working
from studyreport.document.charts import Interval
from studyreport.document.naming import group, quoted
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.cmh import mantel_fleiss
from studyreport.methods.confounding import MATERIAL, Adjustment, change_in_estimate
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, members, scale_of
from studyreport.methods.results import Estimate, sign
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.running import finding
from studyreport.planner.statement import Headline
from studyreport.study.model import Level, Table
from studyreport.working.numbers import Number

STRATIFIED_TESTS = ("cmh", "cmh_corrected", "cmh_exact")
_SLIGHT = Fraction(5, 4)
"""Strata that differ only slightly have their estimates on one side, and within this factor of each other."""
_MOST_NAMED = 4


def pooled_measure(table: Table[Any]) -> Method:
    """The pooled measure that the study names, else the Mantel-Haenszel one."""
    asked = members(table.wishes.measure or "")
    return asked[0] if asked and asked[0].adjusted else members(f"mh_{scale_of(table).id}")[0]


def homogeneity_method(analysis: TableAnalysis[Any]) -> Method | None:
    return next((method for method in analysis.plan.further("check") if method.adjusted), None)


def is_modified(analysis: TableAnalysis[InStrata]) -> bool:
    """Whether the strata, not a pooled figure, are the result."""
    return any(message.facts["leads"] for message in analysis.said("effect_modification"))


def stratified_headline(analysis: TableAnalysis[InStrata]) -> Headline:
    if not is_modified(analysis):
        test = analysis.plan.primary("test")
        return replace(primary_methods(analysis), is_adjusted=bool(test and test.adjusted))
    gloss = Message("labels.by_stratum", **by_stratum(analysis)[-1].facts)
    return Headline(None, homogeneity_method(analysis), gloss=gloss, is_adjusted=True, is_by_stratum=True)


def _are_close(results: Sequence[Estimate]) -> bool:
    """Ratios of 1.02 and 1.14 are near each other, but one effect is seven times the other."""
    sizes = [abs(float(result.estimate or 0)) for result in results]
    sides = {result.direction for result in results}
    if sides not in ({1}, {-1}) or not 0 < max(sizes) <= _SLIGHT * min(sizes) < math.inf:
        return False
    effects = [abs(math.log(size)) if result.null else size for size, result in zip(sizes, results, strict=True)]
    return max(effects) <= 2 * min(effects)


def has_subgroups(analysis: TableAnalysis[InStrata]) -> bool:
    """A trial's overall estimate is its result, whatever its strata show, unless it is known not to be randomised."""
    return analysis.data.adjusts and analysis.table.design.assignment in ("random", "unstated")


def strata_differ(
    analysis: TableAnalysis[InStrata], part: TableAnalysis[Any], method: Method, quantity: str
) -> Finding:
    """`part` is the table, or the one of its contrasts, whose test of homogeneity rejects."""
    is_slight = _are_close([each.lead for each in part.strata if each.lead and each.lead.estimate is not None])
    is_observed = analysis.data.adjusts and not has_subgroups(analysis)
    code = "effect_modification" if is_observed else "strata_differ"
    if has_subgroups(analysis):
        code = "subgroups_differ"
    facts = {
        "method": method,
        "test": part.test(method.id),
        "quantity": quantity,
        "slight": is_slight,
        "leads": is_observed and not is_slight,
    }
    facts |= {} if part is analysis else {"level": level_of(part)}
    return Finding(Message(f"findings.{code}", **facts), analysis.data.adjusts, formerly="effect_modification")


def confounding(analysis: TableAnalysis[Any], method: Method, balanced: bool = False) -> Iterator[Finding]:
    """In a randomised trial, only chance can have made the groups differ."""
    if (change := analysis.estimate("change_in_estimate").estimate) is not None and change > MATERIAL:
        about = {"quantity": method.quantity_in(analysis.table.design), "estimand": method.estimand}
        facts = {"change": change, "unbounded": change == math.inf, "balanced": balanced}
        key = "findings.chance_imbalance" if analysis.table.design.randomised else "findings.confounding"
        yield Finding(Message(key, **about, **facts), not analysis.table.design.randomised, formerly="confounding")


def reversal(crude: int, within: Sequence[int], adjusts: bool, *ratios: Adjustment) -> Iterator[Finding]:
    """From the directions of the whole and of its strata. It matters only if pooling moves a ratio materially."""
    if crude and len(within) > 1 and all(direction == -crude for direction in within):
        matters = any((change_in_estimate(each, Level()).estimate or 0) > MATERIAL for each in ratios)
        yield finding("simpson_reversal", matters, rises=crude > 0, adjusts=adjusts, slight=not matters)


def adjusted_meaning(analysis: TableAnalysis[Any], method: Method, rare: bool = False) -> Message:
    scale = method.estimand and method.estimand.id
    return Message("strata.adjusted", method=method, result=analysis.estimate(method.id), scale=scale, rare=rare)


def _movement(analysis: TableAnalysis[Any], balanced: bool, **before: bool) -> dict[str, object]:
    """How the crude estimate stands to the adjusted one. Any of `before` that holds is the thing to say."""
    moved = bool(analysis.finding("confounding"))
    is_random = analysis.table.design.randomised
    ways = {
        **before,
        "masked": bool(analysis.finding("masked_confounding")),
        "balanced": moved and balanced,
        "chance": moved and is_random,
        "confounded": moved and not is_random,
    }
    return {**ways, "how": next((way for way, holds in ways.items() if holds), "close")}


def against_crude(analysis: TableAnalysis[Any], crude: Number | None, points: bool, balanced: bool) -> Message:
    found = analysis.finding("simpson_reversal")
    change = analysis.estimate("change_in_estimate").estimate or 0
    is_far = change > MATERIAL and not analysis.finding("confounding")
    facts = _movement(analysis, balanced, reversed=bool(found and found.is_caution), far=is_far)
    null = 0 if points else 1
    side = sign((crude or 0) - null)
    crosses = bool(side and analysis.lead and analysis.lead.direction == -side)
    return Message("strata.against_crude", crude=crude, points=points, crosses=crosses, **facts)


def by_stratum(analysis: TableAnalysis[InStrata]) -> list[Message]:
    """The finding of effect modification, if there is one, with the strata's own estimates."""
    if not (found := analysis.said("effect_modification")):
        return []
    exposure = analysis.data.sides[0]
    level = str(found[0].facts.get("level", exposure.levels[0]))
    parts = next((part.strata for part in analysis.contrasts if level_of(part) == level), analysis.strata)
    clause, named = estimates_of(((f"the stratum {quoted(part.table.title)}", part) for part in parts), _MOST_NAMED)
    facts = {"entries": [(each.group, each.result) for each in named], "group": group(exposure, level), **clause.facts}
    facts["quantity"] = found[0].facts["quantity"]
    return [*found, Message("strata.by_stratum", estimates=clause, **facts)]


def role_words(analysis: TableAnalysis[InStrata]) -> str:
    return "strata.subgroups" if has_subgroups(analysis) else f"strata.{analysis.data.stratifier.role}"


def stratified_framing(analysis: TableAnalysis[Layered], method: Method) -> Framing:
    data = analysis.data
    test = analysis.test(method.id)
    topic = "cmh" if data.is_two_by_two else method.id
    criterion = mantel_fleiss(data) if data.is_two_by_two else None
    stated = [
        Message("strata.null_cmh"),
        Message(f"strata.alternative_{topic}", alternative=test.alternative, **trend_facts(data, test)),
    ]
    conditions = Message("strata.conditions", margin=criterion, binary=data.is_two_by_two, exact=test.is_exact)
    return Framing(stated, conditions, criterion is None or criterion >= 5)


def write_stratified_tests(writer: Writer, analysis: TableAnalysis[Layered]) -> None:
    if methods := [method for method in analysis.plan.methods("test") if method.adjusted]:
        writer.heading(1, Message("headings.stratified_tests", several=len(methods) > 1))
    write_tests(writer, analysis, methods, stratified_framing, "strata.outcomes_axis")


def write_homogeneity(writer: Writer, analysis: TableAnalysis[Any]) -> None:
    if methods := [method for method in analysis.plan.methods("check") if method.adjusted]:
        writer.heading(1, "headings.homogeneity")
    for index, method in enumerate(methods):
        test = analysis.test(method.id)
        quantity = method.quantity_in(analysis.table.design)
        stated = hypotheses("strata.{}_homogeneity", quantity=quantity)
        write_test(writer, method, test, analysis.table.alpha, hypotheses=stated)
        if not index and test.p:
            rejects = test.rejects(analysis.table.alpha)
            writer.say(Message("strata.homogeneity", rejects=rejects, quantity=quantity, leads=is_modified(analysis)))


def write_pooled(writer: Writer, analysis: TableAnalysis[InStrata], methods: Sequence[Method]) -> None:
    if is_modified(analysis) or not analysis.data.adjusts:
        writer.say(Message("strata.for_comparison", adjusts=analysis.data.adjusts))
    write_measures(writer, analysis, methods, adjusted_meaning)


def summary_rows(
    prose: Prose, analysis: TableAnalysis[InStrata], pooled: Method, crude: Method, result: Estimate | None
) -> list[Interval]:
    """The last two rows of a forest plot of strata."""
    adjusts = analysis.data.adjusts
    own = analysis.estimate(pooled.id)
    return [
        interval_of(prose, prose.plain("labels.pooled"), pooled, own, adjusts and not is_modified(analysis), True),
        interval_of(prose, prose.plain("labels.crude"), crude, result, not adjusts, last=True),
    ]


def write_change(
    writer: Writer, analysis: TableAnalysis[InStrata], *after: Message, balanced: bool = False, odds: bool = False
) -> None:
    change = analysis.estimate("change_in_estimate")
    adjusts = analysis.data.adjusts
    writer.heading(1, Message("headings.comparison", adjusts=adjusts and not analysis.table.design.randomised))
    writer.cite(METHODS["change_in_estimate"])
    write_working(writer, change.items)
    facts = _movement(analysis, balanced, role=not adjusts, modified=bool(analysis.finding("effect_modification")))
    facts |= {"change": change.estimate, "unbounded": change.estimate == math.inf, "adjusts": adjusts, "odds": odds}
    writer.say(change.reason or Message("strata.change", **facts), *analysis.said("masked_confounding"), *after)


def crude_stands(analysis: TableAnalysis[InStrata]) -> list[Message]:
    """Why the estimate is not adjusted, and any reversal that the reader must know of all the same."""
    turns = [found.message for found in analysis.statement.cautions if found.code == "simpson_reversal"]
    return [Message("strata.crude_stands"), *turns]


def answer_in_strata(analysis: TableAnalysis[InStrata]) -> list[Message]:
    """Where the strata are the result, the closing section gives them and no pooled figure."""
    if analysis.statement.is_by_stratum:
        return by_stratum(analysis)
    return comparative_answer(analysis)


def around_the_strata(analysis: TableAnalysis[InStrata], pooled: list[Message], rest: list[Message]) -> list[Message]:
    """A conclusion, with any differences between the strata before the `pooled` figures or after the `rest`."""
    if analysis.statement.is_by_stratum:
        return [*by_stratum(analysis), Message("strata.average"), *pooled, Message("strata.associations")]
    return [*pooled, *rest, *by_stratum(analysis)]
