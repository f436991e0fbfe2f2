"""How many digits a number is shown with. Values are never rounded; only what is shown is."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import cache
from typing import Literal

Number = int | Fraction | float

SMALLEST_P = 1e-300
"""A p-value that would underflow is reported as this bound."""

_CONTEXT = Context(prec=80, rounding=ROUND_HALF_UP)
_MOST_DIGITS = 13
_SMALLEST_PLAIN_EXPONENT = -5


@dataclass(frozen=True)
class Style:
    """A rule for showing a number."""

    digits: int = 4
    """Significant digits, at least."""
    decimals: int = 0
    """Decimal places, at least, unless that makes more than `decimals + whole` digits."""
    whole: int = 2
    trim: bool = True
    """Whether an exact value drops its trailing zeros."""
    apart: tuple[Number, ...] = ()
    """Values from which the shown number must differ, on the right side, whenever the true one does."""
    source: Literal["worked", "given", "measured"] = "worked"
    """Nobody rounds a number that was given. One on a measured scale, such as a mean, keeps its `decimals`."""

    def apart_from(self, *values: Number | None) -> "Style":
        more = tuple(value for value in values if value is not None and math.isfinite(value))
        return Style(self.digits, self.decimals, self.whole, self.trim, self.apart + more, self.source)


PLAIN = Style()
AS_GIVEN = Style(digits=12, source="given")
EXPECTED = Style(digits=3, decimals=2, whole=10, apart=(1, 5, 10))
STATISTIC = Style(digits=3, decimals=2, whole=4, trim=False)
QUANTILE = Style(digits=3, decimals=2)
DEGREES = Style(digits=0, decimals=1, whole=12)
RATIO = Style(digits=3, decimals=2, trim=False, apart=(1,))
PROPORTION = Style(digits=4, apart=(1,))
DIFFERENCE = Style(digits=3, trim=False, apart=(-1, 1))
PERCENT = Style(digits=3, trim=False, apart=(100,))
P_VALUE = Style(digits=2, decimals=3, trim=False, apart=(1,))


def exact(value: Number) -> Decimal:
    """The value as a decimal. A float is taken as it prints, so 2.675 is a half and rounds up."""
    if isinstance(value, int):
        return Decimal(value)
    if isinstance(value, float) or not isinstance(value, Fraction):
        return Decimal(repr(float(value)))
    return _CONTEXT.divide(value.numerator, value.denominator)


@cache
def _unit(places: int) -> Decimal:
    return Decimal(1).scaleb(-places)


def to_places(value: Decimal, places: int) -> Decimal:
    """Rounds halves away from zero."""
    return _CONTEXT.quantize(value, _unit(places))


def rounded_up(value: Number) -> int:
    """To whole people. Rounding error alone adds nobody."""
    return math.ceil(round(float(value), 9))


def round_step(span: float, most: int) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that parts a span into no more than so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= most)


def places_of(shown: Decimal) -> int:
    # The text is several times quicker to get than the tuple.
    last = (text := str(shown)).rpartition(".")[2]
    if last.isdigit():
        return 0 if last == text else len(last)
    return -int(shown.as_tuple().exponent)


def without_zeros(shown: Decimal, places: int) -> Decimal:
    """Drops trailing zeros, down to the given number of decimal places."""
    return to_places(shown, max(places, places_of(shown.normalize(_CONTEXT))))


def rounded(value: Number, style: Style = PLAIN) -> Decimal:
    """The value as the style shows it. Whole counts, zero and infinity are shown as they are."""
    true = exact(value)
    if isinstance(value, int) or not true.is_finite():
        return true
    if not true:
        return Decimal(0)
    places = _places(true, style)
    # 9.996 becomes 10.0, not 10.00.
    places = min(places, _places(to_places(true, places), style))
    for other in map(exact, style.apart):
        if abs(true - other) > abs(true).scaleb(1 - _MOST_DIGITS):
            while abs(true - other) <= _unit(places) and to_places(true, places) == to_places(other, places):
                places += 1
    shown = to_places(true, places)
    return without_zeros(shown, min(places, 0)) if style.trim and shown == true else shown


def _places(value: Decimal, style: Style) -> int:
    whole = value.adjusted() + 1
    if whole > _MOST_DIGITS:
        return style.digits - whole
    return max(style.digits - whole, min(style.decimals, style.decimals + style.whole - whole), 0)


def plain(shown: Decimal) -> str:
    """As a program reads it: `0.028`, `-3`, `5.5e-28`, `inf`."""
    if shown.is_infinite():
        return "inf" if shown > 0 else "-inf"
    if places_of(shown) < 0 or shown.adjusted() < _SMALLEST_PLAIN_EXPONENT:
        return f"{shown:e}".replace("e+", "e")
    return f"{shown:f}"


def typeset(shown: Decimal, grouped: bool = False) -> tuple[str, str]:
    """As a person reads it: the digits, and the power of ten that they are multiplied by, if any."""
    if shown.is_infinite():
        return ("∞" if shown > 0 else "−∞"), ""
    digits, _, power = plain(shown).partition("e")
    if grouped and not power:
        digits = f"{shown:,f}"
    return digits.replace("-", "−"), power.replace("-", "−")


def p_relation(p: float, alpha: float) -> tuple[str, Decimal]:
    """`=`, `<` or `>` and the number after it: never 0, and always on its own side of alpha."""
    if p <= SMALLEST_P:
        return "<", exact(SMALLEST_P)
    if p == 1:
        return "=", Decimal(1)
    if p > 0.9995:
        return ">", Decimal("0.999")
    return "=", rounded(p, P_VALUE.apart_from(alpha))
