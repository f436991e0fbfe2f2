"""The test at a margin. It rejects just when the interval that goes with it lies on the good side of that margin."""

import math
from dataclasses import replace
from typing import Any

from studyreport.language.wording import Message
from studyreport.methods import risk_difference, risk_ratio
from studyreport.methods.inference import normal_test, t_test
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method
from studyreport.methods.needs import TableNeed
from studyreport.methods.results import Estimate, Symmetric, Test
from studyreport.study.model import Level, Table
from studyreport.working.expression import ln, sqrt
from studyreport.working.numbers import PROPORTION, STATISTIC, Style
from studyreport.working.steps import Working

MARGIN = Style(digits=10)


def score_at_margin(table: Table[Any], level: Level) -> Test:
    """Miettinen and Nurminen's (1985) statistic for a difference, and Koopman's (1984) for a ratio."""
    assert table.margin
    boundary = table.margin.boundary
    is_ratio = table.margin.scale == "risk_ratio"
    k = Cells(table.data.counts, table.design)
    (a, b), (c, d) = k.counts
    if is_ratio and not a + c:
        return Test(reason=Message("undefined.no_events_at_margin"), share=0.5)
    work = Working()
    p1, p0 = k.risks(work)
    margin = work.found("Margin", "φ" if is_ratio else "δ", "", boundary, MARGIN)
    likeliest = (risk_ratio if is_ratio else risk_difference).likeliest_risks(a, b, c, d, boundary)
    q1 = work.supplied("At the margin, exposed", "q_1", "", _settled(likeliest[0]), PROPORTION)
    q0 = work.supplied("At the margin, reference", "q_0", "", _settled(likeliest[1]), PROPORTION)
    first = q1 * (1 - q1) / k.n1
    second = q0 * (1 - q0) / k.n0
    spread = first + margin**2 * second if is_ratio else (first + second) * (k.n / (k.n - 1))
    error = work.standard_error("SE", sqrt(spread))
    z = work.step("Test statistic", "z", (p1 - margin * p0 if is_ratio else p1 - p0 - margin) / error, STATISTIC)
    test = normal_test(work, z, _towards_safety(table))
    notes = (Message("notes.at_margin", ratio=is_ratio),)
    citations = ("koopman1984",) if is_ratio else ()
    return replace(test, share=0.5, notes=notes, citations=citations, extras={"margin": boundary})


def _towards_safety(table: Table[Any]) -> Level:
    return Level(table.alpha / 2, "greater" if table.data.sides[1].favourable else "less")


def estimate_at_margin(table: Table[Any], level: Level, found: Estimate) -> Test:
    """With the standard error of the estimate's own interval."""
    assert table.margin
    boundary = table.margin.boundary
    if not isinstance(found, Symmetric):
        return Test(reason=Message("undefined.no_interval_at_margin"), share=0.5)
    work = Working()
    margin = work.found("Margin", "φ" if found.null else "δ", "", boundary, MARGIN)
    ratio = (found.mean - (ln(margin) if found.null else margin)) / found.error
    if found.df:
        test = t_test(work, ratio, found.df, _towards_safety(table))
    else:
        test = normal_test(work, work.step("Test statistic", "z", ratio, STATISTIC), _towards_safety(table))
    return replace(test, share=0.5, extras={"margin": boundary})


def _settled(risk: float) -> float:
    """A search for a risk of 0 or 1 stops just short of it."""
    return float(round(risk)) if math.isclose(risk, round(risk), rel_tol=0, abs_tol=1e-13) else risk


_MARGIN = TableNeed("margin", lambda table: bool(table.margin), "it needs a 'margin'", "Add one, or remove this.")
METHODS = (
    Method(
        "non_inferiority",
        "test",
        "the score test of non-inferiority",
        score_at_margin,
        ("miettinen1985",),
        (_MARGIN,),
        takes=Table,
    ),
)


def _from_the_estimate(name: str, source: str) -> Method:
    """It has the id of the score test, so that a claim or a program finds any test at a margin under one name."""
    wording = f"the {name} test of non-inferiority"
    return replace(METHODS[0], wording=wording, function=estimate_at_margin, citations=(source,), builds_on=("lead",))


BY_WALD = _from_the_estimate("Wald", "wald1943")
AT_A_MARGIN = {
    "risk_difference": METHODS[0],
    "risk_ratio": METHODS[0],
    "mean_difference": _from_the_estimate("t", "welch1947"),
    "hazard_ratio": BY_WALD,
}
