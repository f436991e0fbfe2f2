"""The functions of a formula. Those of a distribution have R's names and arguments, and show their working."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from studyreport.methods import tails
from studyreport.methods.samples import Units, decimals_for
from studyreport.working.expression import (
    Constant,
    Expression,
    Function,
    Quantity,
    choose,
    exp,
    larger,
    ln,
    smaller,
    sqrt,
)
from studyreport.working.numbers import PROPORTION, Number, Style, exact, to_places
from studyreport.working.steps import Working

_MOST_CHOSEN_FROM = 1000
_MOST_FACTORIAL = 170
_MOST_COUNTED = 10**9
_MOST_SPELLED = 100
"""Past this many trials or events, a probability is looked up, since its factors could overflow."""
_MOST_TERMS = 6
_Z = Style(digits=3, decimals=2, trim=False)
_OF_A_PROBABILITY = (None, 4)
_OF_A_QUANTILE = (None, 2)


class Area(NamedTuple):
    """Under the standard normal curve."""

    start: float
    end: float
    share: float


class Calculation(Working):
    """With the areas that it looks up."""

    def __init__(self) -> None:
        super().__init__()
        self.areas: list[Area] = []


def _special(name: str, *operands: Number) -> float:
    from scipy import special

    value = float(getattr(special, name)(*map(float, operands)))
    if math.isnan(value):
        raise ValueError
    return value


def _whole(expression: Expression, most: int) -> Expression:
    value = expression.value
    if value != int(value) or not 0 <= value <= most:
        raise ValueError
    return expression if isinstance(value, int) else Constant(int(value))


def _require(holds: bool) -> None:
    if not holds:
        raise ValueError


def _rounded(value: Number, places: Number) -> Number:
    found = Fraction(to_places(exact(value), int(places)))
    return found if places > 0 else int(found)


def _binomial_term(x: Number, size: Number, chance: Number) -> float:
    """From logarithms, as no factor then overflows."""
    ways = math.lgamma(size + 1) - math.lgamma(x + 1) - math.lgamma(size - x + 1)
    return math.exp(ways + _special("xlogy", x, chance) + _special("xlog1py", size - x, -chance))


def _poisson_term(x: Number, mean: Number) -> float:
    return math.exp(_special("xlogy", x, mean) - mean - math.lgamma(x + 1))


_ROUND = Function("round", _rounded, "round(#0, #1)")
NEAREST = Function("round", lambda value: _rounded(value, 0), "round(#0)")
_FACTORIAL = Function("factorial", lambda value: math.factorial(int(value)), "#0!")
_LOG10 = Function("log10", math.log10, "log_{10}(#0)")
_CEILING = Function("ceiling", lambda value: math.ceil(round(value, 9)), "ceiling(#0)")
_FLOOR = Function("floor", lambda value: math.floor(round(value, 9)), "floor(#0)")
_Z_BELOW = Function("pnorm", lambda z: tails.normal_tail(-z), "P(Z ≤ #0)", (2, 4))
_Z_ABOVE = Function("pnorm_above", tails.normal_tail, "P(Z > #0)", (2, 4))
_Z_AT = Function("qnorm", lambda share: -tails.normal_quantile(float(share)), "qnorm(#0)", _OF_A_QUANTILE)
_T_BELOW = Function("pt", lambda t, df: _special("stdtr", df, t), "P(t(#1) ≤ #0)", _OF_A_PROBABILITY)
_T_ABOVE = Function("pt_above", lambda t, df: _special("stdtr", df, -t), "P(t(#1) > #0)", _OF_A_PROBABILITY)
_T_AT = Function("qt", lambda share, df: _special("stdtrit", df, share), "qt(#0, #1)")
_CHI_BELOW = Function("pchisq", lambda x, df: _special("chdtr", df, max(x, 0)), "P(χ^2(#1) ≤ #0)", _OF_A_PROBABILITY)
_CHI_ABOVE = Function("pchisq_above", lambda x, df: _special("chdtrc", df, max(x, 0)), "P(χ^2(#1) > #0)")
_CHI_AT = Function("qchisq", lambda share, df: 2 * _special("gammaincinv", df / 2, share), "qchisq(#0, #1)")
_BINOMIAL = Function("dbinom", _binomial_term, "dbinom(#0, #1, #2)")
_BINOMIAL_SUM = Function("pbinom", lambda x, n, p: _special("betainc", n - x, x + 1, 1 - p), "pbinom(#0, #1, #2)")
_POISSON = Function("dpois", _poisson_term, "dpois(#0, #1)")
_POISSON_SUM = Function("ppois", lambda x, mean: _special("pdtr", x, mean), "ppois(#0, #1)")


def _probability(work: Calculation, name: str, expression: Expression) -> Quantity:
    return work.step("Probability", name, expression, PROPORTION)


def _pnorm(work: Calculation, q: Expression, mean: Expression, sd: Expression, is_lower: bool) -> Expression:
    _require(sd.value > 0)
    name = f"z_{len(work.areas) + 1}" if work.areas else "z"
    z = q if (mean.value, sd.value) == (0, 1) else work.step("Standard score", name, (q - mean) / sd, _Z)
    area = _probability(work, "", (_Z_BELOW if is_lower else _Z_ABOVE)(z))
    ends = (-math.inf, float(z.value)) if is_lower else (float(z.value), math.inf)
    work.areas.append(Area(*ends, float(area.value)))
    return _named(area, f"P(Z {'≤' if is_lower else '>'} {name})")


def _named(result: Quantity, name: str) -> Quantity:
    """A step without a name is headed by its formula. A later step needs a name for it."""
    return Quantity(name, result.value, result.style)


def _share_below(share: Expression, is_lower: bool) -> Expression:
    _require(0 < share.value < 1)
    return share if is_lower else 1 - share


def _qnorm(work: Calculation, p: Expression, mean: Expression, sd: Expression, is_lower: bool) -> Expression:
    _require(sd.value > 0)
    z = work.step("Normal quantile", "z", _Z_AT(_share_below(p, is_lower)))
    if (mean.value, sd.value) == (0, 1):
        return z
    # To three digits, a value near a large mean would say little of its z.
    units = Units(decimals=decimals_for(float(sd.value), float(sd.value)))
    return work.step("Value", "x", mean + z * sd, units.style)


def _tail(below: Function, above: Function) -> Callable[..., Expression]:
    def area(work: Calculation, q: Expression, df: Expression, is_lower: bool) -> Expression:
        _require(df.value > 0)
        return _named(_probability(work, "", (below if is_lower else above)(q, df)), "P")

    return area


def _quantile(function: Function, symbol: str) -> Callable[..., Expression]:
    def value(work: Calculation, p: Expression, df: Expression, is_lower: bool) -> Expression:
        _require(df.value > 0)
        return work.step("Quantile", symbol, function(_share_below(p, is_lower), df))

    return value


def _dbinom(work: Calculation, x: Expression, size: Expression, prob: Expression) -> Expression:
    _require(0 <= prob.value <= 1)
    x = _whole(x, _MOST_COUNTED)
    size = _whole(size, _MOST_COUNTED)
    name = f"P(X = {x.value})"
    if x.value > size.value:
        return work.found("Probability", name, "", Fraction(0))
    if size.value > _MOST_SPELLED:
        return _probability(work, name, _BINOMIAL(x, size, prob))
    return _probability(work, name, choose(size, x) * prob**x * (1 - prob) ** (size - x))


def _dpois(work: Calculation, x: Expression, mean: Expression) -> Expression:
    _require(mean.value >= 0)
    x = _whole(x, _MOST_COUNTED)
    is_large = max(x.value, mean.value) > _MOST_SPELLED
    formula = _POISSON(x, mean) if is_large else exp(-1 * mean) * mean**x / _FACTORIAL(x)
    return _probability(work, f"P(X = {x.value})", formula)


def _up_to(
    work: Calculation, q: Expression, term: Callable[[Expression], Expression], whole: Callable[[int], Expression]
) -> Expression:
    """A few terms are each worked, and added. `whole` gives the sum of many."""
    last = math.floor(q.value)
    name = f"P(X ≤ {last})"
    if last < 0:
        return work.found("Probability", name, "", Fraction(0))
    if last >= _MOST_TERMS:
        return _probability(work, name, whole(last))
    first, *rest = (term(Constant(count)) for count in range(last + 1))
    return _probability(work, name, sum(rest, first)) if rest else first


def _pbinom(work: Calculation, q: Expression, size: Expression, prob: Expression, is_lower: bool) -> Expression:
    _require(0 <= prob.value <= 1)
    size = _whole(size, _MOST_COUNTED)
    if q.value >= size.value:
        return work.found("Probability", "P", "", Fraction(is_lower))
    below = _up_to(work, q, lambda x: _dbinom(work, x, size, prob), lambda last: _BINOMIAL_SUM(last, size, prob))
    return below if is_lower else 1 - below


def _ppois(work: Calculation, q: Expression, mean: Expression, is_lower: bool) -> Expression:
    _require(mean.value >= 0)
    below = _up_to(work, q, lambda x: _dpois(work, x, mean), lambda last: _POISSON_SUM(last, mean))
    return below if is_lower else 1 - below


def _round(_: Calculation, x: Expression, digits: Expression) -> Expression:
    _require(digits.value in range(-15, 16))
    return _ROUND(x, digits) if digits.value else NEAREST(x)


def _choose(_: Calculation, n: Expression, k: Expression) -> Expression:
    return choose(_whole(n, _MOST_CHOSEN_FROM), _whole(k, _MOST_CHOSEN_FROM))


class Signature(NamedTuple):
    build: Callable[..., Expression]
    """Takes the calculation, an expression for each argument, and `is_lower` if it has tails."""
    arguments: tuple[str, ...]
    defaults: Mapping[str, int] = {}
    has_tails: bool = False


def _plain(function: Callable[..., Expression] | Function, *arguments: str) -> Signature:
    return Signature(lambda _, *operands: function(*operands), arguments)


_STANDARD = {"mean": 0, "sd": 1}
FUNCTIONS = {
    "sqrt": _plain(sqrt, "x"),
    "ln": _plain(ln, "x"),
    "log10": _plain(_LOG10, "x"),
    "exp": _plain(exp, "x"),
    "abs": _plain(abs, "x"),
    "min": _plain(smaller, "x", "y"),
    "max": _plain(larger, "x", "y"),
    "round": Signature(_round, ("x", "digits"), {"digits": 0}),
    "ceiling": _plain(_CEILING, "x"),
    "floor": _plain(_FLOOR, "x"),
    "factorial": _plain(lambda x: _FACTORIAL(_whole(x, _MOST_FACTORIAL)), "x"),
    "C": Signature(_choose, ("n", "k")),
    "choose": Signature(_choose, ("n", "k")),
    "pnorm": Signature(_pnorm, ("q", "mean", "sd"), _STANDARD, has_tails=True),
    "qnorm": Signature(_qnorm, ("p", "mean", "sd"), _STANDARD, has_tails=True),
    "pt": Signature(_tail(_T_BELOW, _T_ABOVE), ("q", "df"), has_tails=True),
    "qt": Signature(_quantile(_T_AT, "t"), ("p", "df"), has_tails=True),
    "pchisq": Signature(_tail(_CHI_BELOW, _CHI_ABOVE), ("q", "df"), has_tails=True),
    "qchisq": Signature(_quantile(_CHI_AT, "χ^2"), ("p", "df"), has_tails=True),
    "dbinom": Signature(_dbinom, ("x", "size", "prob")),
    "pbinom": Signature(_pbinom, ("q", "size", "prob"), has_tails=True),
    "dpois": Signature(_dpois, ("x", "lambda")),
    "ppois": Signature(_ppois, ("q", "lambda"), has_tails=True),
}
AREAS = ("pnorm", "pt", "pchisq")
"""1 less one of these is its other tail, which is looked up as such."""
