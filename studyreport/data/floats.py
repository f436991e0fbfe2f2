"""Numbers that were stored in fewer than eight bytes, as the decimals that were typed: 5.7, not 5.6999998."""

import math
from decimal import ROUND_UP, Context
from functools import lru_cache

import numpy as np

_MOST_DIGITS_TYPED = 11


@lru_cache(maxsize=1 << 16)
def from_single(number: float) -> float:
    """The shortest decimal that rounds to this four-byte float."""
    return float(str(np.float32(number)))


@lru_cache(maxsize=1 << 16)
def from_widened(number: float) -> float:
    """An eight-byte float that is exactly a four-byte one, and too long to have been typed, was once stored as one."""
    is_long = not number.is_integer() and float(f"{number:.{_MOST_DIGITS_TYPED}g}") != number
    return from_single(number) if is_long and abs(number) < 1e38 and float(np.float32(number)) == number else number


@lru_cache(maxsize=1 << 16)
def from_truncated(number: float, width: int, is_ibm: bool) -> float:
    """The shortest decimal that gives this number when SAS keeps only its first `width` bytes.

    A transport file has IBM's floats: a byte of sign and of exponent to the base 16, then the fraction.
    """
    if number.is_integer() or not math.isfinite(number):
        return number
    exponent = math.frexp(number)[1]
    last_bit = 4 * math.ceil(exponent / 4) - 8 * (width - 1) if is_ibm else exponent - (8 * width - 11)
    candidates = (float(Context(digits, ROUND_UP).create_decimal(repr(number))) for digits in range(1, 18))
    return next((typed for typed in candidates if abs(typed - number) < math.ldexp(1, last_bit)), number)
