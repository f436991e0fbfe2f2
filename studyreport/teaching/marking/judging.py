"""Judges one response to one part. What is not understood as a whole is left to a person."""

import math
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import Literal, NamedTuple

from studyreport.teaching.answer import Answer, Range, Value
from studyreport.teaching.marking import brackets
from studyreport.teaching.marking.choosing import option_meant
from studyreport.teaching.marking.typed import Reading, Typed, read
from studyreport.teaching.model import Precision
from studyreport.teaching.precision import at_precision

Status = Literal["right", "partly", "follows", "wrong", "blank", "review", "given"]
"""A response that is for review has no mark yet. One that is given has a person's."""
Numbers = tuple[float, ...]

_SAME_WITHIN = 0.05
_DAY_NUMBERS = (43_831, 51_136)
"""The years 2020 to 2039, as a spreadsheet counts days."""
_MOST_DIGITS = 6


class Verdict(NamedTuple):
    status: Status
    share: Fraction = Fraction(0)
    """Of the part's points."""
    doubt: str = ""
    """Why a person must look."""
    numbers: Numbers = ()
    """What the student is taken to have written, if each of the numbers could be read."""
    option: int | None = None
    slips: tuple[str, ...] = ()
    """Each usual slip that gives these numbers."""
    is_coarse: bool = False
    """Whether each number that is wrong is the right one with too few digits."""


def _review(doubt: str) -> Verdict:
    return Verdict("review", doubt=doubt)


def _held(values: Sequence[Value], numbers: Numbers) -> int:
    return sum(map(Value.holds, values, numbers))


def _distance(values: Sequence[Value], numbers: Numbers) -> float:
    """In orders of magnitude."""
    sizes = ((abs(value.number), abs(number)) for value, number in zip(values, numbers, strict=True))
    return sum(abs(math.log(true) - math.log(given)) for true, given in sizes if 0 < true * given < math.inf)


def _ways(readings: Sequence[Reading], values: Sequence[Value]) -> list[Numbers]:
    """The likeliest first. No proportion is 28, so that is a percentage."""
    found = []
    for numbers, is_bare, _ in readings:
        if is_bare and max(map(abs, numbers)) > 1 and all(value.form == "share" for value in values):
            found.append(tuple(number / 100 for number in numbers))
        found.append(numbers)
    return sorted(dict.fromkeys(found), key=lambda numbers: (-_held(values, numbers), _distance(values, numbers)))


def _by_bracket(bracket: Range, value: Value) -> Verdict:
    found = brackets.judged(bracket, value)
    if found == "right":
        return Verdict("right", Fraction(1), numbers=(value.number,))
    if found == "wrong":
        return Verdict("wrong", numbers=((max(bracket[0], 0) + min(bracket[1], 1)) / 2,))
    return _review(found)


def _is_one_answer(typed: Typed, value: Value) -> bool:
    """Whether the numbers that it offers are all right, or are all the same wrong one."""
    if not all(typed.again):
        return False
    first, *rest = (_ways(readings, [value])[0][0] for readings in (typed.readings, *typed.again))
    if value.holds(first):
        return all(map(value.holds, rest))
    return all(not value.holds(other) and math.isclose(first, other, rel_tol=_SAME_WITHIN) for other in rest)


def _doubt_of_own_number(value: Value, readings: Sequence[Reading]) -> str:
    """Only the instructor's wording says what scale it is on, and how fine."""
    for (number,), is_bare, (as_typed,) in readings:
        if is_bare and value.form != "count" and (value.holds(number / 100) or value.holds(number * 100)):
            return "scale"
        if not is_bare and not value.bases and value.holds(as_typed):
            return "scale"
        if number > 1 and number % 1 == 0 and abs(number - value.number) < 1:
            return "whole"
    return ""


def _is_day_number(value: Value, text: str) -> bool:
    """A spreadsheet takes 1/4 for a date, and may save that as its count of days."""
    is_a_day = bool(re.fullmatch(r"\d{5}", text.strip())) and _DAY_NUMBERS[0] <= int(text) < _DAY_NUMBERS[1]
    return is_a_day and abs(value.number) < 100


def _is_right_on_another_scale(values: Sequence[Value], typed: Typed) -> bool:
    """As 0.5 is for a proportion of 0.5%."""
    factor = {"share": 0.01, "percent": 100}.get(values[0].form, 1)
    rescaled = (tuple(factor * number for number in one.numbers) for one in typed.readings if one.is_bare)
    return any(_held(values, numbers) == len(values) for numbers in rescaled)


def _may_be_fewer(text: str) -> bool:
    """2,8 may be two numbers or one, and so may 1 250."""
    return bool(re.fullmatch(r"\d+ \d{3}|\d+,\d+([;, ]*[; ]\d+,\d+)*", text.strip()))


def _is_reordered(values: Sequence[Value], numbers: Numbers) -> bool:
    return _held(sorted(values, key=lambda value: value.number), tuple(sorted(numbers))) == len(values)


def _doubt(answer: Answer, texts: Sequence[str], typed: Sequence[Typed], numbers: Numbers) -> str:
    """Why numbers that are not right may not be wrong either."""
    values = answer.values
    groups = [values] if len(typed) == 1 else [[value] for value in values]
    if all(map(_is_right_on_another_scale, groups, typed)):
        return "scale"
    if any(map(_is_day_number, values, texts)):
        return "date"
    if len(texts) < len(values) and not typed[0].is_labelled:
        if _may_be_fewer(texts[0]):
            return "unreadable"
        if answer.is_interval and re.search(r"\d ?- ?[\d.]", texts[0]) and values[1].holds(-numbers[1]):
            return "unreadable"  # The dash may be the upper limit's sign.
        if _is_reordered(values, numbers):
            return "order"
    return _doubt_of_own_number(values[0], typed[0].readings) if values[0].is_own else ""


def _is_coarse(value: Value, number: float) -> bool:
    if value.form == "count" or not (number and math.isfinite(value.number)):
        return False
    roundings = (at_precision(value.number, Precision("significant", digits)) for digits in range(1, _MOST_DIGITS))
    return any(math.isclose(number, rounded) for rounded in roundings)


def _slips(answer: Answer, candidates: Sequence[Numbers]) -> Iterator[tuple[str, Numbers]]:
    for slip, numbers in product(answer.slips, candidates):
        if all(low <= number <= high for (low, high), number in zip(slip.ranges, numbers, strict=True)):
            yield slip.cause, numbers


def _explained(answer: Answer, texts: Sequence[str], candidates: Sequence[Numbers]) -> Verdict:
    """Of numbers that are understood, and not all right."""
    values = answer.values
    numbers = candidates[0]
    share = Fraction(_held(values, numbers), len(values))
    # 1.60 has its three digits, so it is not 1.65 rounded.
    is_padded = len(values) == 1 and bool(re.search(r"[.,]\d*0(?!\d)", texts[0]))
    missed = [(value, number) for value, number in zip(values, numbers, strict=True) if not value.holds(number)]
    is_coarse = not is_padded and all(_is_coarse(*pair) for pair in missed)
    if share:
        return Verdict("partly", share, numbers=numbers, is_coarse=is_coarse)
    slips = dict(_slips(answer, candidates))
    return Verdict("wrong", numbers=next(iter(slips.values()), numbers), slips=tuple(slips), is_coarse=is_coarse)


def _candidates(answer: Answer, typed: Sequence[Typed]) -> list[Numbers]:
    """Each way to take the response as one number for each value. A box that is blank among others is no number."""
    if len(typed) == 1:
        return _ways(typed[0].readings, answer.values)
    ways = [_ways(one.readings, [value]) or [(math.nan,)] for one, value in zip(typed, answer.values, strict=True)]
    if len(ways) > 2:
        ways = [own[:1] for own in ways]
    return [sum(choice, ()) for choice in product(*ways)]


def _is_blank(text: str) -> bool:
    return not text.strip().strip(" -–—")


def _unread(text: str) -> Verdict:
    return _review("words" if re.search(r"\d", text) and re.search(r"[^\W\d_]{2}", text) else "unreadable")


def _by_numbers(answer: Answer, texts: Sequence[str]) -> Verdict:
    values = answer.values
    if len(texts) == 1:
        typed = [read(texts[0], answer)]
    else:
        typed = [read(text, answer, value) for text, value in zip(texts, values, strict=True)]
    if len(values) == 1 and typed[0].bracket:
        return _by_bracket(typed[0].bracket, values[0])
    for text, one, value in zip(texts, typed, values, strict=False):
        if not (one.readings or _is_blank(text)):
            return _unread(text)
        if one.again and not _is_one_answer(one, value):
            return _review("two_answers")
    candidates = _candidates(answer, typed)
    if _held(values, candidates[0]) == len(values):
        return Verdict("right", Fraction(1), numbers=candidates[0])
    if doubt := _doubt(answer, texts, typed, candidates[0]):
        return _review(doubt)
    return _explained(answer, texts, candidates)


def judge(answer: Answer, texts: Sequence[str]) -> Verdict:
    """`texts` is the whole response, or a text for each of its values."""
    if not (answer.values or answer.choices):
        return _review("written")
    option = option_meant(answer.choices, " ".join(texts)) if answer.choices and any(texts) else None
    if option is None and all(map(_is_blank, texts)):
        return Verdict("blank")
    if answer.choices is None:
        return _by_numbers(answer, texts)
    if option is None:
        return _review("no_option")
    is_right = option == answer.choices.right
    return Verdict("right" if is_right else "wrong", Fraction(is_right), option=option)
