"""Wilson's limits for a single proportion."""

from studyreport.working.expression import Expression, Quantity, sqrt
from studyreport.working.numbers import PROPORTION
from studyreport.working.steps import Working


def wilson_formulas(count: Quantity, size: Quantity, z: Quantity) -> tuple[Expression, Expression]:
    """The limits of Wilson (1927). At a count of none or all, the limit on that side is exactly the proportion."""
    centre = 2 * count + z**2
    reach = z * sqrt(z**2 + 4 * count * (size - count) / size)
    scale = 2 * (size + z**2)
    lower = (centre - reach) / scale if count.value else count / size
    upper = (centre + reach) / scale if count.value < size.value else count / size
    return lower, upper


def wilson_limits(
    work: Working, count: Quantity, size: Quantity, z: Quantity, group: str, index: str
) -> tuple[Quantity, Quantity]:
    lower, upper = wilson_formulas(count, size, z)
    low = work.step(f"Wilson lower limit, {group}", f"l_{index}", lower, PROPORTION)
    return low, work.step(f"Wilson upper limit, {group}", f"u_{index}", upper, PROPORTION)
