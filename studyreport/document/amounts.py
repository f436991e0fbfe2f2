"""Numbers, intervals and test results as they stand in a sentence or a cell."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from decimal import MAX_PREC, ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction

from markupsafe import Markup

from studyreport.language.wording import plain_text, spans
from studyreport.methods.results import Estimate, Test
from studyreport.study.whole import House
from studyreport.working.numbers import (
    AS_GIVEN,
    DEGREES,
    EXPECTED,
    PERCENT,
    PLAIN,
    PROPORTION,
    QUANTILE,
    RATIO,
    STATISTIC,
    Number,
    Style,
    exact,
    p_relation,
    plain,
    rounded,
    rounded_up,
    typeset,
)

NO_VALUE = "—"
_SMALLEST_P_IN_A_SENTENCE = 0.0001
_STYLES = {
    "plain": PLAIN,
    "ratio": RATIO,
    "percent": PERCENT,
    "share": PROPORTION,
    "expected": EXPECTED,
    "statistic": STATISTIC,
    "slip": Style(digits=3, trim=False),
    "area": Style(digits=0, decimals=3, trim=False),
    "given": AS_GIVEN,
    "rough": Style(digits=2, trim=False),
}


_HOUSE: ContextVar[House | None] = ContextVar("house", default=None)


@contextmanager
def in_style(house: House | None) -> Iterator[None]:
    """Sets ratios, percentages, p-values and intervals as a journal does. Digits that show a side are still kept."""
    before = _HOUSE.set(house)
    try:
        yield
    finally:
        _HOUSE.reset(before)


def _percent_style() -> Style:
    return replace(PERCENT, digits=1, decimals=house.percent_decimals, whole=3) if (house := _HOUSE.get()) else PERCENT


def _p_relation(p: float, alpha: float) -> tuple[str, Decimal]:
    if (house := _HOUSE.get()) is None:
        return p_relation(p, alpha)
    if p < (smallest := min(house.smallest_p, alpha)):
        return "<", exact(smallest)
    if p > 0.99:
        return ">", Decimal("0.99")
    return "=", rounded(p, Style(digits=1, decimals=3 if p < 0.1 else 2, trim=False, apart=(alpha,)))


def between(lower: str, upper: str) -> Markup:
    """A dash would be misread beside a minus sign."""
    kind = house.interval if (house := _HOUSE.get()) else "to"
    word = ", " if kind == "comma" else " to "
    if kind == "dash" and "−" not in lower + upper:
        word = "–"
    return Markup("{}{}{}").format(lower, word, upper)


def shown(value: Decimal) -> Markup:
    digits, power = typeset(value, grouped=abs(value) >= 10_000)
    return Markup("<nobr>{} × 10<sup>{}</sup></nobr>").format(digits, power) if power else Markup(digits)


def number(value: Number, style: Style | str = PLAIN) -> Markup:
    if isinstance(style, str):
        style = _percent_style() if style == "percent" else _STYLES[style]
    if (house := _HOUSE.get()) and replace(style, apart=RATIO.apart) == RATIO:
        style = replace(style, digits=1, decimals=house.decimals)
    return shown(rounded(value, style))


def time(value: Number) -> Markup:
    """Person-time, in a sentence or in a table of results."""
    return Markup(f"{rounded(value, Style(digits=5)):,f}")


def accepted(span: tuple[float, float], answer: float) -> tuple[Markup, Markup]:
    """The ends of a range, never outside it, to the digits that tell them from the answer. They have the same digits,
    unless one is far nearer than the other, as 0 is to a tiny p."""
    gaps = [float(f"{abs(end - answer):.3g}") for end in span]
    if not any(gaps):
        return number(span[0], Style(digits=10)), number(span[1], Style(digits=10))
    least = min(filter(None, gaps))
    ends = []
    for end, gap, inwards in zip(span, gaps, (ROUND_CEILING, ROUND_FLOOR), strict=True):
        unit = Decimal(1).scaleb(min(0, exact(gap if gap > 10 * least else least).adjusted() - 1))
        ends.append(shown(exact(end).quantize(unit, inwards, Context(prec=MAX_PREC)) or Decimal(0)))
    return ends[0], ends[1]


def people(value: Number) -> Markup:
    """A number needed to treat, as whole people. It is rounded up, as is usual."""
    return number(rounded_up(value) if value < 1e15 else value)


def count(value: int) -> str:
    return f"{value:,}"


def _hundredfold(value: Number) -> Number:
    return 100 * (Fraction(repr(value)) if isinstance(value, float) and abs(value) < 1e300 else value)


def percent(share: Number, *others: Number) -> Markup:
    """With enough digits to tell it from each of the other shares that it is compared with."""
    if share == 1:
        return Markup("100%")
    return number(_hundredfold(share), _percent_style().apart_from(*map(_hundredfold, others))) + "%"


def _part(result: Estimate, value: Number, others: tuple[Number | None, ...], unit: str) -> Markup:
    if result.is_of_people:
        return Markup(count(int(result.as_shown(value))))
    if result.is_told_whole:
        return people(value)
    if not unit:
        beside = (result.as_shown(other) for other in others if other is not None)
        return number(result.as_shown(value), result.style.apart_from(*beside))
    if unit == "%" and value == 1:
        return percent(value)
    style = _percent_style().apart_from(-100, *(_hundredfold(other) for other in others if other is not None))
    text = number(_hundredfold(value), style)
    return text + "%" if unit == "%" and "∞" not in text else text


def bare_estimate(result: Estimate, unit: str = "") -> Markup:
    """`unit` is "points" or "%" for a share that is shown a hundredfold."""
    assert result.estimate is not None
    return _part(result, result.estimate, (result.lower, result.upper), unit)


def like(value: Number, result: Estimate) -> Markup:
    """A further figure of a result, set as its estimate is."""
    return _part(result, value, (), "")


def after_number(unit: str | None) -> str:
    """The author's unit, as it follows a number."""
    if not unit:
        return ""
    return unit if unit == "%" else f"\u00a0{unit}"


def estimate(result: Estimate, unit: str = "") -> Markup:
    return bare_estimate(result, unit) + after_number(result.measured_in)


def limits(result: Estimate, unit: str = "") -> tuple[Markup, Markup]:
    assert result.lower is not None and result.upper is not None
    others = result.estimate, result.boundary
    return _part(result, result.lower, others, unit), _part(result, result.upper, others, unit)


def p_number(p: float, alpha: float) -> Markup:
    """For a column headed p."""
    relation, value = _p_relation(p, alpha)
    return shown(value) if relation == "=" else Markup("{} {}").format(relation, shown(value))


def p_value(p: float, alpha: float) -> Markup:
    relation, value = _p_relation(p, alpha)
    digits, power = typeset(value)
    tail = Markup(" × 10<sup>{}</sup>").format(power) if power else ""
    return Markup("<nobr><i>p</i> {} {}{}</nobr>").format(relation, digits, tail)


def p_in_sentence(p: float, alpha: float) -> Markup:
    """A very small one is given as a bound, which must still show that it is under alpha."""
    if p < _SMALLEST_P_IN_A_SENTENCE <= alpha and _HOUSE.get() is None:
        return Markup("<nobr><i>p</i> &lt; {}</nobr>").format(_SMALLEST_P_IN_A_SENTENCE)
    return p_value(p, alpha)


def referred(test: Test) -> Number:
    """The value that is compared with the critical one."""
    value = test.statistic if test.z is None else test.z
    assert value is not None
    return value


def critical(test: Test) -> Markup:
    assert test.critical is not None
    return number(test.critical, QUANTILE.apart_from(referred(test), -referred(test)))


def statistic_number(test: Test) -> Markup:
    assert test.critical is not None
    return number(referred(test), STATISTIC.apart_from(test.critical, -test.critical))


def degrees_of(df: float) -> str:
    return plain(rounded(df, DEGREES))


def statistic(test: Test) -> Markup:
    """`χ²(1) = 10.07` or `z = 3.17`; nothing for an exact test."""
    if test.critical is None:
        return Markup()
    symbol = Markup("<i>z</i>")
    if test.z is None:
        degrees = ", ".join(degrees_of(df) for df in (test.df, test.df2) if df is not None)
        letter = test.symbol.partition("_")[0].replace("^2", "²")
        form = "<i>{}</i>({})" if letter in ("t", "F", "H") else "{}({})"
        symbol = Markup("|<i>{}</i>({})|" if letter == "|t|" else form).format(letter.strip("|"), degrees)
    return Markup("<nobr>{} = {}</nobr>").format(symbol, statistic_number(test))


def unmarked(markup: str) -> str:
    return plain_text(spans(markup))
