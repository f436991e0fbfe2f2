"""A chi-square made of several correlated differences: d′V⁻¹d."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from studyreport.language.wording import Message
from studyreport.methods.inference import chi_square_test, directed_test
from studyreport.methods.results import Test
from studyreport.study.model import Level
from studyreport.working.expression import Quantity
from studyreport.working.numbers import STATISTIC
from studyreport.working.steps import Row, Working, term

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


def quadratic_test(
    caption: str,
    labels: Sequence[str],
    pairs: Sequence[tuple[Quantity, Quantity]],
    covariance: "NDArray[np.float64]",
    level: Level,
) -> Test:
    """Each difference is the first of its pair less the second. The degrees of freedom are the rank of V."""
    import numpy as np

    work = Working()
    differences = [term("Difference", "d", first - second) for first, second in pairs]
    # On a unit diagonal, one tolerance for the rank serves counts of any size.
    spread = np.sqrt(np.maximum(covariance.diagonal(), 0))
    scale = np.divide(1, spread, out=np.zeros_like(spread), where=spread > 0)
    values, vectors = np.linalg.eigh(covariance * np.outer(scale, scale))
    kept = values > 1e-10
    if not kept.any():
        return Test(reason=Message("undefined.no_information"))
    if len(pairs) == 1:
        work.tabulate(caption, "", labels, [pairs[0]])
        work.items += differences
        variance = work.found("Its variance", "V", "", float(covariance[0, 0]))
        statistic = work.step("Test statistic", "χ^2", differences[0].result ** 2 / variance, STATISTIC)
        return directed_test(work, statistic, differences[0].result.value, level)
    gaps = scale * np.array([float(step.result.value) for step in differences])
    solution = scale * (vectors[:, kept] @ (vectors[:, kept].T @ gaps / values[kept]))
    rows: list[Row] = []
    for index, (pair, difference) in enumerate(zip(pairs, differences, strict=True)):
        # Twelve digits keep the last bits of one machine's linear algebra out of the report.
        is_nonzero = abs(solution[index]) > 1e-14 * abs(solution).max()
        weight = Quantity("w", float(f"{solution[index]:.12g}") if is_nonzero else 0.0)
        variance = Quantity("V_{ii}", float(covariance[index, index]))
        rows.append([*pair, difference, variance, weight, term("Contribution", "", difference.result * weight)])
    terms = work.tabulate(caption, "Level", labels, rows)
    statistic = work.step("Test statistic", "χ^2", terms.total(5), STATISTIC)
    df = work.found("Degrees of freedom", "df", "the rank of V", int(kept.sum()))
    return chi_square_test(work, statistic, int(df.value), level.alpha).noting(Message("notes.quadratic"))
