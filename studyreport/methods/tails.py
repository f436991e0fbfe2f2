"""Tail areas and quantiles.

The standard library has the normal distribution, and a chi-square on one degree of freedom is its square. So a 2×2
table needs no SciPy, whose import takes a quarter of the time of its report.
"""

import math
from statistics import NormalDist


def normal_tail(z: float) -> float:
    """The area above z. Unlike 1 less the distribution function, it keeps its digits far out."""
    return math.erfc(z / math.sqrt(2)) / 2


def normal_quantile(upper_tail: float) -> float:
    return -NormalDist().inv_cdf(upper_tail)


def chi_square_tail(statistic: float, df: int) -> float:
    if df == 1:
        return 2 * normal_tail(math.sqrt(statistic))
    from scipy.special import chdtrc

    return float(chdtrc(df, statistic))


def chi_square_quantile(upper_tail: float, df: int) -> float:
    if df == 1:
        return normal_quantile(upper_tail / 2) ** 2
    from scipy.special import chdtri

    return float(chdtri(df, upper_tail))


def t_tail(t: float, df: int) -> float:
    from scipy.special import stdtr

    return float(stdtr(df, -t))


def t_critical(upper_tail: float, df: int) -> float:
    from scipy.special import stdtrit

    return -float(stdtrit(df, upper_tail))
