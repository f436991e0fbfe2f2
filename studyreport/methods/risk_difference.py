"""The risk difference of a 2×2 table, with each of its intervals. The estimate is always p₁ − p₀."""

from studyreport.language.wording import Message
from studyreport.methods.inference import difference_interval, interval, solve, standardised, z_for_interval
from studyreport.methods.inputs import Cells
from studyreport.methods.proportions import wilson_limits
from studyreport.methods.results import Estimate, Symmetric
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, sqrt
from studyreport.working.numbers import DIFFERENCE, PROPORTION
from studyreport.working.steps import Working


def _difference(work: Working, cells: Cells) -> tuple[Quantity, Quantity, Quantity]:
    p1, p0 = cells.risks(work)
    name = "PD" if cells.frequency == "prevalence" else "RD"
    return p1, p0, work.step(f"{cells.frequency.capitalize()} difference", name, p1 - p0, DIFFERENCE)


def wald(cells: Cells, level: Level) -> Estimate:
    work = Working()
    p1, p0, difference = _difference(work, cells)
    error = work.standard_error("SE", sqrt(p1 * (1 - p1) / cells.n1 + p0 * (1 - p0) / cells.n0))
    return wald_interval(work, difference, error, level.alpha)


def wald_interval(work: Working, difference: Quantity, error: Quantity, alpha: float) -> Estimate:
    if not error.value:
        reason = Message("undefined.no_spread")
        return Estimate(estimate=difference.value, null=0, style=DIFFERENCE, items=tuple(work.items), reason=reason)
    z = z_for_interval(work, alpha)
    found = difference_interval(work, difference, difference - z * error, difference + z * error)
    return Symmetric(**vars(found), mean=difference, error=error)


def corrected(cells: Cells, level: Level) -> Estimate:
    """Wald's limits, each moved out by Yates' correction (Fleiss, Levin and Paik 2003)."""
    work = Working()
    p1, p0, difference = _difference(work, cells)
    error = work.standard_error("SE", sqrt(p1 * (1 - p1) / cells.n1 + p0 * (1 - p0) / cells.n0))
    correction = work.step("Continuity correction", "k", (1 / cells.n1 + 1 / cells.n0) / 2)
    z = z_for_interval(work, level.alpha)
    return difference_interval(
        work, difference, difference - z * error - correction, difference + z * error + correction
    )


def agresti_caffo(cells: Cells, level: Level) -> Estimate:
    """Wald's limits after adding one event and one non-event to each group (Agresti and Caffo 2000)."""
    work = Working()
    *_, difference = _difference(work, cells)
    q1 = work.step("Adjusted, exposed", "q_1", (cells.a + 1) / (cells.n1 + 2), PROPORTION)
    q0 = work.step("Adjusted, reference", "q_0", (cells.c + 1) / (cells.n0 + 2), PROPORTION)
    error = work.standard_error("SE", sqrt(q1 * (1 - q1) / (cells.n1 + 2) + q0 * (1 - q0) / (cells.n0 + 2)))
    z = z_for_interval(work, level.alpha)
    return difference_interval(work, difference, q1 - q0 - z * error, q1 - q0 + z * error)


def newcombe(cells: Cells, level: Level) -> Estimate:
    """Newcombe's (1998) hybrid of the two groups' Wilson intervals."""
    work = Working()
    p1, p0, difference = _difference(work, cells)
    z = z_for_interval(work, level.alpha)
    l1, u1 = wilson_limits(work, cells.a, cells.n1, z, "exposed", "1")
    l0, u0 = wilson_limits(work, cells.c, cells.n0, z, "reference", "0")
    lower = difference - sqrt((p1 - l1) ** 2 + (u0 - p0) ** 2)
    upper = difference + sqrt((u1 - p1) ** 2 + (p0 - l0) ** 2)
    return difference_interval(work, difference, lower, upper)


def miettinen_nurminen(cells: Cells, level: Level) -> Estimate:
    """The score interval of Miettinen and Nurminen (1985)."""
    work = Working()
    p1, p0, difference = _difference(work, cells)
    z = z_for_interval(work, level.alpha)
    q1, q0, delta = (Quantity(name, 0.5) for name in ("q_1", "q_0", "δ"))
    variance = (q1 * (1 - q1) / cells.n1 + q0 * (1 - q0) / cells.n0) * (cells.n / (cells.n - 1))
    work.define("Score statistic", "Z(δ)", (p1 - p0 - delta) / sqrt(variance))
    (a, b), (c, d) = cells.counts
    centre = float(difference.value)
    bound = float(z.value)
    low = solve(lambda x: bound - _score(a, b, c, d, x), -1.0, centre) if centre > -1 else -1
    high = solve(lambda x: -bound - _score(a, b, c, d, x), centre, 1.0) if centre < 1 else 1
    lower = work.solved("Lower limit", "L", "the δ at which Z(δ) = z" if centre > -1 else "", low, DIFFERENCE)
    upper = work.solved("Upper limit", "U", "the δ at which Z(δ) = −z" if centre < 1 else "", high, DIFFERENCE)
    return interval(work, difference, lower, upper, null=0).noting(Message("notes.score", ratio=False))


def likeliest_risks(a: int, b: int, c: int, d: int, difference: float) -> tuple[float, float]:
    """The two that are most likely, given their difference.

    They solve a cubic, whose closed form loses its digits where events are rare; bisection does not.
    """

    def falling_likelihood(q0: float) -> float:
        q1 = min(max(q0 + difference, 1e-300), 1 - 1e-16)
        return b / (1 - q1) + d / (1 - q0) - a / q1 - c / q0

    q0 = solve(falling_likelihood, max(0.0, -difference), min(1.0, 1 - difference), 1e-13 / (a + b + c + d))
    return min(max(q0 + difference, 0.0), 1.0), q0


def _score(a: int, b: int, c: int, d: int, difference: float) -> float:
    """Z at a difference."""
    if a + c > b + d:
        return -_score(b, a, d, c, -difference)  # Risks near 0 keep more digits than risks near 1.
    n1 = a + b
    n0 = c + d
    q1, q0 = likeliest_risks(a, b, c, d, difference)
    variance = (q1 * (1 - q1) / n1 + q0 * (1 - q0) / n0) * (n1 + n0) / (n1 + n0 - 1)
    excess = a / n1 - c / n0 - difference
    return standardised(excess, variance)
