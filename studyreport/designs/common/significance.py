"""A test's section: hypotheses, conditions, working, the decision both ways, and the curve."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from studyreport.designs.common.lookup import write_own_row
from studyreport.designs.common.shape import Framing
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.blocks import Cell
from studyreport.document.calculations import write_working
from studyreport.document.charts import Curve, Density, Outcomes
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.results import Test
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.study.model import E, Table
from studyreport.working.steps import Terms


def write_tests(
    writer: Writer,
    analysis: TableAnalysis[E],
    methods: Sequence[Method],
    framing: Callable[[TableAnalysis[E], Method], Framing],
    counted: Words = "",
    expected: Terms | None = None,
) -> None:
    """The primary test gets its conditions and its figure. Hypotheses that were just stated are not stated again.

    `counted` names what an exact test's figure has along its axis.
    """
    stated = set()
    for method in methods:
        test = analysis.test(method.id)
        frame = framing(analysis, method)
        is_primary = method == analysis.plan.primary("test")
        topic = (frame.hypotheses[-1].key, test.alternative)
        new = () if topic in stated else frame.hypotheses
        alpha = analysis.table.alpha
        before = ([frame.conditions] if test.p else [], expected) if is_primary else ((), None)
        write_test(writer, method, test, alpha, new, *before)
        if is_primary and test.p and writer.worked:
            write_own_row(writer, test, alpha)
            _draw(writer, test, counted)
        stated.add(topic)


def write_test(
    writer: Writer,
    method: Method,
    test: Test,
    alpha: float,
    hypotheses: Sequence[Words] = (),
    conditions: Sequence[Words] = (),
    expected: Terms | None = None,
) -> None:
    writer.cite(method, *test.citations)
    writer.heading(2, Message("headings.method", method=method))
    writer.bullets(hypotheses, "hypotheses")
    writer.say(*conditions)
    write_working(writer, [expected] if expected else [])
    if test.p is None:
        writer.say(*filter(None, [test.reason]))
        return
    if writer.worked:
        writer.say(f"methods.{method.id}", role="introduction")
    write_working(writer, test.items)
    writer.say(*test.notes, role="note")
    writer.say(decision(test, alpha))


def _draw(writer: Writer, test: Test, counted: Words) -> None:
    prose = writer.prose
    if test.critical is not None and (test.distribution != "t" or test.is_signed):
        bound = abs(test.critical)
        text = unmarked(amounts.critical(test)).removeprefix("−")
        below = -bound if test.is_signed and test.alternative != "greater" else None
        ends = below, None if test.alternative == "less" else bound
        low, high = (prose.plain("tests.critical", value=value) for value in (f"−{text}", text))
        seen = prose.plain("tests.observed", value=amounts.statistic_number(test))
        axis = prose.plain("tests.curve_axis", test=test)
        family = "normal" if test.is_normal else test.distribution
        shape = Density(family, test.df or 0, test.df2 or 0)
        curve = Curve(shape, float(amounts.referred(test)), ends, seen, (low, high), axis)
        caption = Message("tests.curve", test=test)
        writer.figure(curve, caption, f"{prose.plain(caption)} {curve.observed_text}.")
    elif test.outcomes and counted:
        observed = next(outcome.value for outcome in test.outcomes if outcome.observed)
        chart = Outcomes(test.outcomes, prose.plain("tests.observed", value=observed), prose.plain(counted))
        writer.figure(chart, "tests.outcomes", f"{prose.plain('tests.outcomes')} {chart.observed_text}.")


def decision(test: Test, alpha: float) -> Message:
    return Message(
        "tests.decision",
        test=test,
        rejects=test.rejects(alpha),
        is_tied=test.p == alpha,
        is_level=test.p is not None and math.isclose(test.p, alpha, rel_tol=1e-9),
    )


def hypotheses(pattern: str, **facts: object) -> list[Message]:
    """`pattern` has {} for "null" and for "alternative"."""
    return [Message(pattern.format(side), **facts) for side in ("null", "alternative")]


def sparseness(expected: list[Fraction], least: int) -> dict[str, object]:
    """The facts about expected counts that a reason or a caution cites, and the clause that states them."""
    cells = len(expected)
    small = sum(count < least for count in expected)
    facts = {"smallest": min(expected), "under_five": small, "cells": cells, "many_cells": cells > 4}
    facts |= {"is_usual": least == 5}
    under = "all" if small == cells else "some"
    if cells <= 4 or not small:
        under = "few"
    return {**facts, "sparseness": Message("plan.expected", under=under, **facts)}


def large_sample(stated: Sequence[Message], test: Test, expected: list[Fraction], table: Table[Any]) -> Framing:
    large = supports_chi_square(expected, table.min_expected)
    facts = sparseness(expected, table.min_expected)
    return Framing(stated, Message("tests.conditions", exact=test.is_exact, large=large, **facts), large)


def small_expected(analysis: TableAnalysis[Any], expected: list[Fraction]) -> Finding:
    facts = sparseness(expected, analysis.table.min_expected)
    return Finding(Message("findings.small_expected", exact=analysis.is_exact, **facts))


def p_cell(writer: Writer, test: Test | None, level: float) -> Cell:
    if not (test and test.p):
        return cell(amounts.NO_VALUE)
    sides = writer.prose.plain("labels.one_sided") if test.is_one_sided else ""
    return cell(amounts.p_number(test.p, level), sides)
