"""Tail areas and quantiles.

The standard library has the normal distribution, and a chi-square on one degree of freedom is its square. So a 2×2
table needs no SciPy, whose import takes a quarter of the time of its report.
"""

import math
from functools import cache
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


def t_tail(t: float, df: float) -> float:
    from scipy.special import stdtr

    return float(stdtr(df, -t))


def t_critical(upper_tail: float, df: float) -> float:
    from scipy.special import stdtrit

    return -float(stdtrit(df, upper_tail))


def f_tail(statistic: float, df: float, df2: float) -> float:
    from scipy.special import fdtrc

    return float(fdtrc(df, df2, statistic))


def f_critical(upper_tail: float, df: float, df2: float) -> float:
    """By way of the beta distribution's lower tail, which keeps its digits for a tiny alpha."""
    from scipy.special import betaincinv

    return df2 / df * (1 / float(betaincinv(df2 / 2, df / 2, upper_tail)) - 1)


@cache
def studentised_range(upper_tail: float, groups: int, df: int) -> float:
    from scipy.stats import studentized_range

    return float(studentized_range.isf(upper_tail, groups, df))
