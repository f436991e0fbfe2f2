"""A test's p-value as a printed table gives it: between two levels."""

import math
from dataclasses import replace

from studyreport.methods import tails
from studyreport.methods.results import Test

_ONE_TAIL = (0.1, 0.05, 0.025, 0.01, 0.005, 0.001)
_TWO_TAILS = (0.2, 0.1, 0.05, 0.02, 0.01, 0.001)


def family_of(test: Test) -> str:
    """That of the table to look in: normal, t, chi-square or F. It is empty if no table serves."""
    if test.critical is None or test.p is None:
        return ""
    return "normal" if test.is_normal else test.distribution


def has_two_tails(test: Test) -> bool:
    return family_of(test) in ("normal", "t") and not test.is_one_sided


def levels_of(test: Test, alpha: float) -> list[float]:
    """From the largest. The test's own is among them."""
    return sorted({*(_TWO_TAILS if has_two_tails(test) else _ONE_TAIL), alpha * test.share}, reverse=True)


def row_of(test: Test) -> float:
    """The degrees of freedom that a table's rows run over."""
    return (test.df2 if test.distribution == "F" else test.df) or 1


def in_row(test: Test, row: float) -> Test:
    return replace(test, df2=row) if test.distribution == "F" else replace(test, df=row)


def as_tabled(test: Test) -> Test:
    """A table has whole degrees of freedom, and courses take the row below."""
    return test if test.is_normal else in_row(test, max(1, math.floor(row_of(test) + 1e-9)))


def critical_at(test: Test, level: float) -> float:
    """Without its sign."""
    tail = level / 2 if has_two_tails(test) else level
    match family_of(test):
        case "normal":
            return tails.normal_quantile(tail)
        case "t":
            return tails.t_critical(tail, test.df or 1)
        case "F":
            return tails.f_critical(tail, test.df or 1, test.df2 or 1)
    return tails.chi_square_quantile(tail, int(test.df or 1))


def p_at(test: Test, statistic: float) -> float:
    """What its p-value would be for another value of its statistic, or of its z."""
    if test.distribution == "chi-square":
        return tails.chi_square_tail(max(0, statistic), int(test.df or 1))
    if test.distribution == "F":
        return tails.f_tail(max(0, statistic), test.df or 1, test.df2 or 1)
    beyond = {"greater": statistic, "less": -statistic}.get(test.alternative, abs(statistic))
    area = tails.normal_tail(beyond) if test.is_normal else tails.t_tail(beyond, test.df or 1)
    return area * (1 if test.is_one_sided else 2)


def brackets_of(levels: list[float]) -> list[tuple[float, float]]:
    """Each stretch between neighbouring levels, from the largest. The outer two are open."""
    return list(zip([*levels, -math.inf], [math.inf, *levels], strict=True))


def bracket_of(p: float, levels: list[float]) -> tuple[float, float]:
    return next((low, high) for low, high in brackets_of(levels) if low < p <= high)
