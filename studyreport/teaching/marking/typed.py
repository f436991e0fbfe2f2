"""Reads an answer in numbers as people type it. Where a text could mean several things, it gives them all."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from studyreport.teaching.answer import Answer, Names, Range, Value
from studyreport.teaching.marking.grammar import one_number, several_numbers
from studyreport.teaching.marking.phrasings import phrasings_of
from studyreport.teaching.marking.tokens import LIST_NOTATIONS, NOTATIONS, Token, cuts, spelled
from studyreport.teaching.marking.vocabulary import Lexicon, facets_of, is_signed, lexicon, quantities

LONGEST = 400
FOR_EACH_NUMBER = 60
"""A list may be longer by this, for its labels."""
DASH_OR_SIGN = re.compile(r"(?<=[\d%]) -(?=[\d.])")


class Reading(NamedTuple):
    numbers: tuple[float, ...]
    """On the scale of the answer's own."""
    is_bare: bool
    """Whether nothing, such as a % sign, says what scale they were typed on."""
    as_typed: tuple[float, ...]
    """Before any % or "per" is allowed for."""
    is_mixed: bool = False
    """Whether the last one's unit is taken to be its own alone."""


class Typed(NamedTuple):
    """It has no readings if any of the text was not understood."""

    readings: Sequence[Reading] = ()
    again: Sequence[Sequence[Reading]] = ()
    """The readings of each further number that is offered as the same answer."""
    bracket: Range | None = None
    """What it is said to lie between, if it is only bounded."""
    is_labelled: bool = False
    has_amounts: bool = False
    """Whether it has the form of an answer. Without readings, its amounts are phrased as this quantity cannot be."""


def _on_scale(amount: Token, value: Value, own_base: int) -> float:
    if value.form == "percent":
        return amount.number * 100 / amount.base if amount.base else amount.number
    if amount.is_percent:
        return amount.number * own_base / 100
    return amount.number * own_base * value.per / amount.base if amount.base else amount.number


def _is_bare(amount: Token) -> bool:
    return not (amount.is_percent or amount.base) and amount.number == amount.as_typed


def _readings(amounts: Sequence[Token], names: Names, values: Sequence[Value]) -> Iterator[Reading]:
    """In "1.2 to 3.4%", the last one's unit may be meant for all."""
    if not all(amount.phrasings <= phrasings_of(names, values[0]) for amount in amounts):
        return
    last = amounts[-1]
    shared = [one._replace(base=last.base, is_percent=last.is_percent) if _is_bare(one) else one for one in amounts]
    for each in dict.fromkeys((tuple(shared), tuple(amounts))):
        for own_base in (1, *values[0].bases):
            numbers = tuple(_on_scale(amount, value, own_base) for amount, value in zip(each, values, strict=True))
            if not any(map(math.isnan, numbers)):
                as_typed = tuple(amount.as_typed for amount in each)
                yield Reading(numbers, all(map(_is_bare, each)), as_typed, is_mixed=each != tuple(shared))


def may_be_negative(answer: Answer) -> bool:
    return is_signed(answer.names) or any(value.number < 0 for value in answer.values)


def lexicon_for(answer: Answer, values: Sequence[Value]) -> Lexicon:
    """Of a text that gives these of its values."""
    labels = tuple(value.label for value in values) if len(values) > 1 else ()
    box = values[0].label if len(values) < len(answer.values) else ""
    return lexicon(answer.names, labels, values[0].time_unit, box)


def _cuts(text: str, answer: Answer, values: Sequence[Value]) -> Iterator[list[Token]]:
    names = answer.names
    words = lexicon_for(answer, values)
    notations = LIST_NOTATIONS if len(values) > 2 else NOTATIONS
    return cuts(text, words, notations, may_be_negative(answer), "odds_ratio" in quantities(names))


def _end(amount: Token | None, value: Value, otherwise: float) -> float:
    return otherwise if amount is None else _on_scale(amount, value, 1)


def _one(text: str, answer: Answer, value: Value) -> Typed:
    if "critical_value" in answer.names.quantity:
        text = text.replace("±", "")
    found = list(filter(None, map(one_number, _cuts(text, answer, [value]))))
    if not found:
        return Typed()
    if bracket := found[0].bracket:
        return Typed(bracket=(_end(bracket[0], value, -math.inf), _end(bracket[1], value, math.inf)))
    times = len(found[0].amounts)
    each_time = zip(*(one.amounts for one in found if len(one.amounts) == times), strict=True)
    first, *again = ([one for way in ways for one in _readings([way], answer.names, [value])] for ways in each_time)
    return Typed(first, again, has_amounts=True)


def _several(text: str, answer: Answer) -> Typed:
    facets = [facets_of(value.label) for value in answer.values]
    if answer.is_interval and not may_be_negative(answer):
        text = text.replace("--", " - ")
    # In "1.2 -2.2", the dash may part the limits.
    texts = [text, DASH_OR_SIGN.sub(" - ", text)] if answer.is_interval else [text]
    ways = (tokens for each in dict.fromkeys(texts) for tokens in _cuts(each, answer, answer.values))
    found = list(filter(None, (several_numbers(way, facets, answer) for way in ways)))
    is_labelled = any(one.is_labelled for one in found)
    lists = (one.amounts for one in found if one.is_labelled == is_labelled)
    readings = [reading for amounts in lists for reading in _readings(amounts, answer.names, answer.values)]
    if answer.is_interval and not is_labelled:
        readings = [reading._replace(numbers=tuple(sorted(reading.numbers))) for reading in readings]
    return Typed(readings, is_labelled=is_labelled, has_amounts=bool(found))


def read(text: str, answer: Answer, only: Value | None = None) -> Typed:
    """As all of the answer's numbers, or as `only` one of them."""
    values = [only] if only else answer.values
    if len(text) > LONGEST + FOR_EACH_NUMBER * (len(values) - 1):
        return Typed()
    return _one(spelled(text), answer, values[0]) if len(values) == 1 else _several(spelled(text), answer)
