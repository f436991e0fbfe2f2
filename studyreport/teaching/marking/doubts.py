"""Why numbers that were read may still need a person. Each reason is a cause of `marks.why`."""

import re
from collections.abc import Sequence

from studyreport.teaching.answer import Answer, Value
from studyreport.teaching.marking.tokens import spelled
from studyreport.teaching.marking.typed import Reading, Typed, read

Numbers = tuple[float, ...]

DAY_NUMBERS = (43_831, 51_136)
"""The years 2020 to 2039, as a spreadsheet counts days."""
FIVE_DIGITS = re.compile(r"\d{5}")
FOR_ONE_UNIT = re.compile(r"/|\de-")
MAY_BE_FEWER = re.compile(r"\d+ \d{3}|\d+,\d+([;, ]*[; ]\d+,\d+)*")
ONE_DASH = re.compile(r"\d ?- ?[\d.]")


def held(values: Sequence[Value], numbers: Numbers) -> int:
    return sum(map(Value.holds, values, numbers))


def other_scales(answer: Answer, value: Value) -> list[float]:
    """What a bare number is to be multiplied by, if it is on another scale that is usual for this quantity."""
    scales: list[float] = list(value.bases)
    if value.form == "share" or "smr" in answer.names.quantity:
        scales.append(0.01)
    if value.form == "percent":
        scales.append(100)
    if value.is_own and value.form != "count":
        scales += [0.01, 100]
    return scales


def rounded_down(answer: Answer) -> float | None:
    """One fewer than a sample size. Its range may hold that, since other rounding on the way can give it too."""
    return answer.values[0].number - 1 if "sample_size" in answer.names.quantity and len(answer.values) == 1 else None


def _doubt_of_own_number(value: Value, readings: Sequence[Reading]) -> str:
    """Only the instructor's wording says what scale it is on, and how fine."""
    for reading in readings:
        (number,) = reading.numbers
        if not reading.is_bare and not value.bases and value.holds(reading.as_typed[0]):
            return "scale"
        if number > 1 and number % 1 == 0 and abs(number - value.number) < 1:
            return "whole"
    return ""


def _is_day_number(value: Value, text: str) -> bool:
    """A spreadsheet takes 1/4 for a date, and may save that as its count of days."""
    is_a_day = bool(FIVE_DIGITS.fullmatch(text.strip())) and DAY_NUMBERS[0] <= int(text) < DAY_NUMBERS[1]
    return is_a_day and abs(value.number) < 100


def _is_right_on_another_scale(answer: Answer, values: Sequence[Value], text: str, typed: Typed) -> bool:
    """As 0.5 is for a proportion of 0.5%. A rate of 45/1920 or 23.4 × 10^-3 has not plainly forgotten its base."""
    scales = other_scales(answer, values[0])
    if FOR_ONE_UNIT.search(spelled(text).rpartition("=")[2]):
        scales.append(values[0].per)
    bare = [one.numbers for one in typed.readings if one.is_bare]
    rescaled = (tuple(scale * number for number in numbers) for scale in scales for numbers in bare)
    return any(held(values, numbers) == len(values) for numbers in rescaled)


def _may_be_fewer(text: str) -> bool:
    """2,8 may be two numbers or one, and so may 1 250."""
    return bool(MAY_BE_FEWER.fullmatch(text.strip()))


def _has_unclear_dash(answer: Answer, text: str, numbers: Numbers) -> bool:
    """One dash between limits may be the upper one's sign, and two may be one long dash."""
    values = answer.values
    if ONE_DASH.search(text) and values[1].holds(-numbers[1]):
        return True
    readings = read(text.replace("--", " to "), answer).readings if "--" in text else ()
    return any(held(values, reading.numbers) > held(values, numbers) for reading in readings)


def _is_reordered(values: Sequence[Value], numbers: Numbers) -> bool:
    return held(sorted(values, key=lambda value: value.number), tuple(sorted(numbers))) == len(values)


def _rests_on_one_unit(values: Sequence[Value], typed: Typed, numbers: Numbers) -> bool:
    """Whether it earns more if the last number's unit is that number's alone, as in "23 and 15 per 100"."""
    if not any(reading.is_mixed for reading in typed.readings):
        return False
    return all(held(values, one.numbers) < held(values, numbers) for one in typed.readings if not one.is_mixed)


def doubt_of(answer: Answer, texts: Sequence[str], typed: Sequence[Typed], numbers: Numbers) -> str:
    """Why numbers that are not right may not be wrong either."""
    values = answer.values
    groups = [values] if len(typed) == 1 else [[value] for value in values]
    if all(_is_right_on_another_scale(answer, *box) for box in zip(groups, texts, typed, strict=True)):
        return "scale"
    if any(map(_is_day_number, values, texts)):
        return "date"
    if _rests_on_one_unit(values, typed[0], numbers):
        return "one_unit"
    if len(texts) < len(values) and not typed[0].is_labelled:
        if _may_be_fewer(texts[0]) or (answer.is_interval and _has_unclear_dash(answer, texts[0], numbers)):
            return "unreadable"
        if _is_reordered(values, numbers):
            return "order"
    return _doubt_of_own_number(values[0], typed[0].readings) if values[0].is_own else ""
