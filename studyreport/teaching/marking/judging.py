"""Judges one response to one part. What is not understood as a whole is left to a person."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product
from typing import Literal, NamedTuple

from studyreport.teaching.answer import Answer, Choices, Names, Range, Value
from studyreport.teaching.marking import brackets
from studyreport.teaching.marking.choosing import option_meant, options_ticked
from studyreport.teaching.marking.doubts import Numbers, doubt_of, held, rounded_down
from studyreport.teaching.marking.typed import Reading, Typed, read
from studyreport.teaching.model import Precision
from studyreport.teaching.precision import at_precision

Status = Literal["right", "partly", "follows", "wrong", "blank", "review", "given"]
"""A response that is for review has no mark yet. One that is given has a person's."""

SAME_WITHIN = 0.05
MOST_DIGITS = 6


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
    ticked: tuple[int, ...] = ()

    @property
    def chosen(self) -> tuple[int, ...]:
        """The places of its options."""
        return self.ticked if self.option is None else (self.option,)


def _review(doubt: str) -> Verdict:
    return Verdict("review", doubt=doubt)


def _distance(values: Sequence[Value], numbers: Numbers) -> float:
    """In orders of magnitude."""
    sizes = ((abs(value.number), abs(number)) for value, number in zip(values, numbers, strict=True))
    return sum(abs(math.log(true) - math.log(given)) for true, given in sizes if 0 < true * given < math.inf)


def _ways(readings: Sequence[Reading], values: Sequence[Value]) -> list[Numbers]:
    """The likeliest first. No proportion is 28, so that is a percentage."""
    found = []
    for numbers, is_bare, *_ in readings:
        if is_bare and max(map(abs, numbers)) > 1 and all(value.form == "share" for value in values):
            found.append(tuple(number / 100 for number in numbers))
        found.append(numbers)
    return sorted(dict.fromkeys(found), key=lambda numbers: (-held(values, numbers), _distance(values, numbers)))


def _by_bracket(bracket: Range, value: Value) -> Verdict:
    found = brackets.judged(bracket, value)
    if found == "right":
        return Verdict("right", Fraction(1), numbers=(value.number,))
    if found == "wrong":
        return Verdict("wrong", numbers=((max(bracket[0], 0) + min(bracket[1], 1)) / 2,))
    return _review(found)


def _without_steps(typed: Typed, value: Value) -> Typed:
    """In "0.0234 = 23.4 per 1000", the bare number is the same answer for one unit."""
    said = [typed.readings, *typed.again]
    if not any(value.holds(one.numbers[0]) and not one.is_bare for readings in said for one in readings):
        return typed
    scales = (100,) if value.form == "percent" else (value.per, *value.bases)

    def is_step(reading: Reading) -> bool:
        return reading.is_bare and any(value.holds(scale * reading.numbers[0]) for scale in scales)

    kept = [readings for readings in said if not (readings and all(map(is_step, readings)))]
    return typed._replace(readings=kept[0], again=kept[1:])


def _is_one_answer(typed: Typed, value: Value) -> bool:
    """Whether the numbers that it offers are all right, or are all the same wrong one."""
    if not all(typed.again):
        return False
    first, *rest = (_ways(readings, [value])[0][0] for readings in (typed.readings, *typed.again))
    if value.holds(first):
        return all(map(value.holds, rest))
    return all(not value.holds(other) and math.isclose(first, other, rel_tol=SAME_WITHIN) for other in rest)


def _fewest_digits(text: str) -> int:
    """That it can have been rounded to. 8.0 may be 8.02 rounded, but 1.60 is not 1.65."""
    padded = re.findall(r"\d*[.,]\d*0(?!\d)", text)
    return max(1, len(re.sub(r"\D", "", padded[-1]).lstrip("0"))) if padded else 1


def _is_coarse(value: Value, number: float, fewest: int) -> bool:
    if value.form == "count" or not (number and math.isfinite(value.number)):
        return False
    precisions = (Precision("significant", digits) for digits in range(fewest, MOST_DIGITS))
    return any(math.isclose(number, at_precision(value.number, precision)) for precision in precisions)


def _slips(answer: Answer, candidates: Sequence[Numbers]) -> Iterator[tuple[str, Numbers]]:
    for slip, numbers in product(answer.slips, candidates):
        if all(low <= number <= high for (low, high), number in zip(slip.ranges, numbers, strict=True)):
            yield slip.cause, numbers


def _explained(answer: Answer, texts: Sequence[str], candidates: Sequence[Numbers]) -> Verdict:
    """Of numbers that are understood, and not all right."""
    values = answer.values
    numbers = candidates[0]
    share = Fraction(held(values, numbers), len(values))
    fewest = _fewest_digits(texts[0]) if len(values) == 1 else 1
    missed = [(value, number) for value, number in zip(values, numbers, strict=True) if not value.holds(number)]
    is_coarse = all(_is_coarse(*pair, fewest) for pair in missed)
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


def _unread(text: str, typed: Typed) -> Verdict:
    if typed.has_amounts:
        return _review("phrasing")
    return _review("words" if re.search(r"\d", text) and re.search(r"[^\W\d_]{2}", text) else "unreadable")


def _by_numbers(answer: Answer, texts: Sequence[str]) -> Verdict:
    values = answer.values
    if len(texts) == 1:
        typed = [read(texts[0], answer)]
    else:
        typed = [read(text, answer, value) for text, value in zip(texts, values, strict=True)]
    if len(values) == 1 and typed[0].bracket:
        return _by_bracket(typed[0].bracket, values[0])
    typed = [_without_steps(one, value) if one.again else one for one, value in zip(typed, values, strict=False)]
    for text, one, value in zip(texts, typed, values, strict=False):
        if not (one.readings or _is_blank(text)):
            return _unread(text, one)
        if one.again and not _is_one_answer(one, value):
            return _review("two_answers")
    candidates = _candidates(answer, typed)
    if held(values, candidates[0]) == len(values):
        if candidates[0][0] == rounded_down(answer):
            return _review("rounded_down")
        return Verdict("right", Fraction(1), numbers=candidates[0])
    if doubt := doubt_of(answer, texts, typed, candidates[0]):
        return _review(doubt)
    return _explained(answer, texts, candidates)


def _by_ticks(choices: Choices, text: str) -> Verdict:
    """Each wrong tick cancels a right one, as in Moodle."""
    if (ticked := options_ticked(choices, text)) is None:
        return _review("no_option")
    gained = sum(1 if choices.options[at].is_right else -1 for at in ticked)
    share = Fraction(max(0, gained), len(choices.rights))
    statuses: dict[Fraction | int, Status] = {0: "wrong", 1: "right"}
    return Verdict(statuses.get(share, "partly"), share, ticked=ticked)


def _chosen(choices: Choices, option: int) -> Verdict:
    is_right = option == choices.right
    return Verdict("right" if is_right else "wrong", Fraction(is_right), option=option)


def _by_tabled_levels(answer: Answer, choices: Choices, text: str) -> Verdict:
    """The options are brackets for a p-value, and there are many ways to type one."""
    as_p = replace(answer, values=(Value("", 0, (0, 0), "p"),), choices=None, names=Names(("p",)))
    ends = read(text, as_p).bracket
    if ends is None and (pair := read(text, replace(as_p, values=as_p.values * 2, is_interval=True)).readings):
        ends = pair[0].numbers[0], pair[0].numbers[1]
    if ends is None:
        return _review("no_bracket")
    low, high = max(ends[0], 0), min(ends[1], 1)
    spans = [(max(one.bracket[0], 0), min(one.bracket[1], 1)) for one in choices.options if one.bracket]
    if (low, high) in spans:
        return _chosen(choices, spans.index((low, high)))
    above, below = spans[choices.right]
    return (
        Verdict("wrong")
        if low < high and (high <= above or below <= low)
        else _review("loose" if low < high else "no_bracket")
    )


def judge(answer: Answer, texts: Sequence[str]) -> Verdict:
    """`texts` is the whole response, or a text for each of its values."""
    choices = answer.choices
    if not (answer.values or choices):
        return _review("written")
    is_of_one = choices and not choices.takes_several and any(texts)
    option = option_meant(choices, " ".join(texts)) if choices and is_of_one else None
    if option is None and all(map(_is_blank, texts)):
        return Verdict("blank")
    if choices is None:
        return _by_numbers(answer, texts)
    if choices.takes_several:
        return _by_ticks(choices, " ".join(texts))
    if option is not None:
        return _chosen(choices, option)
    return _by_tabled_levels(answer, choices, " ".join(texts)) if choices.options[0].bracket else _review("no_option")
