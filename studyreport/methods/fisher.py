"""Fisher's exact test, its mid-p form, and the Freeman-Halton extension to larger tables."""

import math
from collections.abc import Callable
from dataclasses import replace

from studyreport.language.wording import Message
from studyreport.methods.hypergeometric import Hypergeometric
from studyreport.methods.inference import exact_test, p_style, reportable
from studyreport.methods.inputs import Cells, Crosstab
from studyreport.methods.results import Possibility, Test
from studyreport.study.model import Alternative, Level
from studyreport.working.expression import Expression, Quantity, Series, choose, sqrt
from studyreport.working.numbers import PROPORTION, SMALLEST_P, Style
from studyreport.working.steps import OBSERVED, Working, term

MOST_TABLES_LISTED = 21
_MOST_OUTCOMES_DRAWN = 60


def exact(table: Crosstab, level: Level) -> Test:
    """Fisher (1935). Two-sided, it sums the tables that are no more probable than the observed one."""
    if not table.occupied.is_two_by_two:
        return replace(_freeman_halton(table.occupied, Level(level.alpha)), citations=("freeman1951",))
    alternative = level.alternative if table.is_two_by_two else "two-sided"
    work = Working()
    law = Hypergeometric(table.occupied.counts)
    a = law.observed
    low, high = {"less": (a, law.highest + 1), "greater": (law.lowest - 1, a)}.get(alternative) or law.as_unlikely()

    def counted(x: int) -> bool:
        return x <= low or x >= high

    source: Expression | tuple[str, float]
    if listed := _list_tables(work, law, counted):
        source = Series(probability for x, probability in listed.items() if counted(x))
    else:
        tails = [(f"P(X ≤ {low})", law.tail(low, -1))] if low >= law.lowest else []
        tails += [(f"P(X ≥ {high})", law.tail(high, 1))] if high <= law.highest else []
        _state_distribution(work, law)
        source = " + ".join(name for name, _ in tails), 1.0 if high == low + 1 else sum(area for _, area in tails)
    return exact_test(work, source, Level(level.alpha, alternative), _outcomes(law, counted))


def mid_p(table: Crosstab, level: Level) -> Test:
    """Lancaster (1961): the observed table counts for half. Two-sided, twice the smaller tail."""
    work = Working()
    law = Hypergeometric(table.counts)
    a = law.observed
    below = law.tail(a - 1, -1)
    above = law.tail(a + 1, 1)
    side = mid_p_side(level.alternative, below, above)

    def counted(x: int) -> bool:
        return (x - a) * side >= 0

    if listed := _list_tables(work, law, counted):
        own = Quantity(f"P(X = {a})", listed[a].value, PROPORTION)
    else:
        own = _state_distribution(work, law)
    name, area = (f"P(X > {a})", above) if side > 0 else (f"P(X < {a})", below)
    if further := [probability for x, probability in listed.items() if counted(x) and x != a]:
        beyond = work.step("More extreme tables", name, Series(further), PROPORTION)
    else:
        beyond = work.found("More extreme tables", name, "", area and max(area, SMALLEST_P), PROPORTION)
    tail = beyond + own / 2
    source = 2 * tail if level.alternative == "two-sided" else tail
    if own.value <= SMALLEST_P and area <= SMALLEST_P:
        return exact_test(Working(), ("", 0.0), level)
    return exact_test(work, source, level, _outcomes(law, counted))


def mid_p_side(alternative: Alternative, below: float, above: float) -> int:
    return {"greater": 1, "less": -1}.get(alternative) or (1 if above <= below else -1)


def probability_formula(cells: Cells) -> Expression:
    """Of the two equal forms, the one that chooses along the smallest margin and so has the smaller numbers."""
    if min(cells.m1.value, cells.m0.value) <= min(cells.n1.value, cells.n0.value):
        return choose(cells.n1, cells.a) * choose(cells.n0, cells.c) / choose(cells.n, cells.m1)
    return choose(cells.m1, cells.a) * choose(cells.m0, cells.b) / choose(cells.n, cells.n1)


def _list_tables(work: Working, law: Hypergeometric, counted: Callable[[int], bool]) -> dict[int, Quantity]:
    """Every table with these totals and its probability, by its cell a; nothing if they are too many."""
    support = range(law.lowest, law.highest + 1)
    if len(support) > MOST_TABLES_LISTED:
        return {}
    rows = []
    for a, b, c, d in map(law.cells, support):
        cells = Cells(((a, b), (c, d)))
        probability = term("Probability", "P", probability_formula(cells), PROPORTION)
        rows.append((cells.a, cells.b, cells.c, cells.d, probability))
    marks = [mark_of(x == law.observed, counted(x)) for x in support]
    labels = [f"a = {x}" for x in support]
    work.tabulate("fisher_tables", "", labels, rows, marks=marks, example=law.observed - law.lowest)
    return {x: row[-1].result for x, row in zip(support, rows, strict=True)}


def mark_of(observed: bool, counted: bool) -> str:
    if observed:
        return OBSERVED
    return "counted" if counted else ""


def _state_distribution(work: Working, law: Hypergeometric) -> Quantity:
    work.define("Probability of a table", "P(X = a)", probability_formula(Cells(((1, 1), (1, 1)))))
    probability = max(law.probability(law.observed), SMALLEST_P)
    return work.found("The observed table", f"P(X = {law.observed})", "", probability, PROPORTION)


def _outcomes(law: Hypergeometric, counted: Callable[[int], bool]) -> tuple[Possibility, ...]:
    """The part of the distribution that is worth drawing: the observed value and all that are not negligible."""
    reach = 3 + 4 * math.ceil(math.sqrt(min(law.cells(law.mode)) + 1))
    first = max(law.lowest, min(law.mode - reach, law.observed - 1))
    last = min(law.highest, max(law.mode + reach, law.observed + 1))
    if last - first >= _MOST_OUTCOMES_DRAWN:
        return ()
    return tuple(Possibility(x, law.probability(x), counted(x), x == law.observed) for x in range(first, last + 1))


def _freeman_halton(table: Crosstab, level: Level) -> Test:
    from studyreport.methods import freeman_halton

    work = Working()
    work.define("Probability of a table", "P", "(Π R! × Π C!) / (n! × Π O!)")
    observed = max(freeman_halton.probability(table.counts), SMALLEST_P)
    work.found("The observed table", "P_0", "", observed, PROPORTION)
    if (p := freeman_halton.exact_p(table.counts)) is not None:
        return exact_test(work, ("Σ P over all tables with P ≤ P_0", p), Level(level.alpha))
    return simulated_test(work, *freeman_halton.simulate(table.counts), level.alpha)


def simulated_test(work: Working, hits: int, draws: int, alpha: float) -> Test:
    """The observed data count as one more draw, so p is never 0."""
    total = work.found("Samples drawn at random", "B", "", draws)
    extreme = work.found("Those at least as extreme", "k", "", hits)
    p = work.step("Simulated p-value", "p", (extreme + 1) / (total + 1), p_style(alpha))
    error = work.step("Its simulation error", "SE", sqrt(p * (1 - p) / total), Style(digits=2))
    notes = (Message("notes.simulated", draws=draws, error=error.value, hits=hits),)
    extras = {"simulated": True, "draws": draws, "standard_error": error.value}
    items = tuple(work.items)
    return Test(p=reportable(p.value, alpha), distribution="simulated", items=items, notes=notes, extras=extras)
