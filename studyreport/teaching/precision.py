"""The range to accept: all that a student gets by working and rounding as the sheet says."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from studyreport.teaching.answer import Range, Value
from studyreport.teaching.model import Precision, Question
from studyreport.working.numbers import exact, rounded_up, to_places

TINY_P = 0.001
"""Below this, it is enough to say so."""
USUAL = Precision("significant", 3)


def at_precision(number: float, precision: Precision) -> float:
    value = exact(number)
    kind, digits = precision
    places = digits if kind == "decimals" else digits - 1 - value.adjusted()
    return number if value.adjusted() + places > 15 else float(to_places(value, places))


def finer_precision(values: Sequence[Value]) -> Precision | None:
    """For a mean of 132.4 and its like, whose third digit says too little."""
    coarse = (each.places for each in values if each.places is not None and abs(each.number) >= 10 ** (3 - each.places))
    places = max(coarse, default=None)
    return None if places is None else Precision("decimals", places)


def _usual(value: Value) -> list[Precision]:
    """What the sheet asks for by default; and the shorter forms in which books print their answers."""
    size = abs(value.number) / (100 if value.form == "percent" else 1)
    allowed = [USUAL]
    if size < 1:
        allowed.append(Precision("significant", 2))
    if size >= 0.095:
        allowed.append(Precision("decimals", 2))
    if value.form == "p":
        allowed.append(Precision("decimals", 3))
    return allowed


def _with_margin(value: Value) -> Range:
    """A unit in the third digit more, for a route that differs from the key's; and ends that are short to print."""
    number = value.number
    stray = max(value.tolerance, 0.0005 if value.form == "p" and number > TINY_P else 0)
    third = 10.0 ** (math.floor(math.log10(abs(number))) - 2) if number else 0.001
    reach = exact(stray + (third if value.places is None else min(third, 10.0**-value.places)))
    unit = Decimal(1).scaleb(reach.adjusted() - 1)
    wide = Context(prec=80)
    ends = (exact(number) - reach, ROUND_FLOOR), (exact(number) + reach, ROUND_CEILING)
    low, high = (float(end.quantize(unit, way, wide)) for end, way in ends)
    return low, high


def _before_rounding(number: float) -> list[float]:
    """An instructor's 0.1587 stands for 0.15866 too. A number of one digit, such as 0.5, is taken to be exact."""
    value = exact(number).normalize()
    half = Decimal(5).scaleb(min(0, value.adjusted() - len(value.as_tuple().digits) + 1) - 1)
    return [float(value - half), float(value + half)] if len(value.as_tuple().digits) > 1 else []


def fitted(value: Value, question: Question) -> Value:
    number = value.number
    stated = [question.precision] if question.precision else []
    if not math.isfinite(number):
        return value._replace(accepted=(number, number))
    if question.tolerance is not None or value.form == "count" or not all(map(math.isfinite, value.accepted)):
        value = value._replace(accepted=(number, number))
    worked = value.accepted
    if question.tolerance is not None:
        ends = [number - question.tolerance, number + question.tolerance]
        ways = stated
    else:
        ends = list(_with_margin(value) if value.is_worked else worked)
        ways = stated or _usual(value)
    if value.form == "count":
        return value._replace(accepted=(ends[0], ends[1]) if question.tolerance else worked)
    # The nudge lets a half round either way.
    ends += (at_precision(end * (1 + nudge), way) for way in ways for end in worked for nudge in (-1e-12, 1e-12))
    ends += map(rounded_up, worked) if value.form == "people" and worked[1] < 1e15 else ()
    if value.is_own and not value.is_worked and question.tolerance is None:
        ends += _before_rounding(number)
    if value.form == "share" and 0 <= number <= 1:
        ends = [min(1, end) for end in ends]
    if value.form == "p":
        ends = [min(1, max(0, end)) for end in ends]
        if worked[0] < TINY_P:
            ends += [0, TINY_P]
    return value._replace(accepted=(float(min(ends)), float(max(ends))))


def slip_range(value: Value, number: float, question: Question) -> Range:
    """A slip's own steps are not followed, so its range is 1% either way, and its rounded forms."""
    slip = value._replace(number=number, accepted=(number, number), is_worked=False)
    low, high = fitted(slip, question._replace(tolerance=None)).accepted
    reach = abs(number) / 100 if value.places is None else 2 * 10.0**-value.places
    return min(low, number - reach), max(high, number + reach)
