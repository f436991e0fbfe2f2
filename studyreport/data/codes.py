"""Values that look like codes for "not known". They are only ever pointed out: the study says what they mean."""

import re
from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise, takewhile

from studyreport.labels import folded

_NINES = {10**size - 1 for size in range(1, 10)} | {9.99, 99.9, 99.99, 999.9, 999.99, 9999.9, 9999.99, 99999.9}
_KIN = {digit * (10**size - 1) // 9 for digit in (7, 8) for size in range(1, 7)} | {88.8, 888.8}
_KIN |= {10**size - less for size in range(2, 7) for less in (2, 3, 4)}
_NEGATIVE = {-number for number in (*range(1, 10), *_NINES, 77, 88, 97, 98, 777, 888, 997, 998)}
CODES = frozenset(map(float, _NINES | _KIN | _NEGATIVE))
"""The numbers that surveys and registers use for codes. The nines and the negative ones are the most telling."""

_NO_ANSWER = re.compile(
    r"""
    (.*[/,;]\ ?|\d+\W+|\(|i\ )?
    ( (do\ ?n.?t|do\ not|does\ ?n.?t|did\ ?n.?t|can.?t|cannot)\ (know|remember|recall|say)
    | (not|un)\ ?(known|sure|stated|recorded|reported|specified|answered|asked|ascertained|available|applicable)
    | not\ (done|given|assessed|collected|documented|evaluated|evaluable) | inapplicable
    | (prefers?|rather|would\ rather)\ not\ (to\ )?(say|answer) | refused | (refused|declined)\ to\ (say|answer|state)
    | refusal | no\ (answer|data|information|record) | non-?response | missing(\ (data|value))? | skipped
    | dk | nk | unk | n\.\ ?a\.? | null | \?+ | -+ | [–—]
    | wei(ß|ss)\ nicht | keine\ angabe | unbekannt | verweigert | ne\ sait\ pas | inconnue? | refus
    | no\ (sabe|contesta|responde) | desconocid[oa] | não\ sabe | ignorado | onbekend
    )
    (\ ?[/,;(].*|\)|\ or\ .*)?
    """,
    re.VERBOSE,
)
_NO_YEAR = 1900
_NEIGHBOURS = 3
_HEAP = 3
"""A value is heaped if it is this many times as common as any of its neighbours."""
_FULL_LEVEL = 5
"""A last value with this many subjects, and a fiftieth of them all, ends a scale. With fewer it may be a thin tail."""

Sizes = Mapping[float, int]


def means_no_answer(label: str) -> bool:
    return bool(_NO_ANSWER.fullmatch(folded(label)))


def likely_codes(sizes: Sizes, labelled: Collection[float] = (), is_measured: bool = False) -> set[float]:
    """Of a column's numbers, each with its count, those that have a code's shape and stand out from the rest.

    `labelled` are the few that their file labels, in a column of measurements.
    """
    values = sorted(sizes)
    plain = [value for value in values if value not in CODES and value not in labelled]
    low = [value for value in values if value < 0 and (not plain or value < plain[0])]
    high = _beyond(values[len(low) :], sizes, labelled)
    rest = [value for value in values if value not in high]
    found = high | _beyond(rest[::-1], sizes, labelled) | _only_negatives(rest)
    if is_measured:
        rest = [value for value in values if value not in found]
        found |= _heaped(rest, sizes) | _far_heaps(rest, sizes)
    return found


def _beyond(values: Sequence[float], sizes: Sizes, labelled: Collection[float]) -> set[float]:
    """The longest run of codes at the end of `values`, which run up or down, that is apart from the others."""
    run = list(takewhile(lambda value: value in CODES or value in labelled, reversed(values)))[::-1]
    for start in range(len(run)):
        codes = run[start:]
        rest = values[: -len(codes)]
        # A 9 that is the least of its column is just a number.
        is_outward = len(rest) > 1 and (codes[0] > rest[-1]) == (codes[0] > 0)
        is_plain = len(rest) > 1 and (
            codes[0] in labelled or (codes[0] > 10 and codes[0] in _NINES and sizes[codes[0]] > 1)
        )
        if (is_outward or is_plain) and _is_apart(codes, rest, sizes, codes[0] in labelled):
            return set(codes)
    return set()


def _is_apart(codes: Sequence[float], rest: Sequence[float], sizes: Sizes, is_labelled: bool) -> bool:
    gap = abs(codes[0] - rest[-1])
    span = abs(rest[-1] - rest[0])
    widest = max(abs(first - second) for first, second in pairwise(rest))
    size = sum(sizes[code] for code in codes)
    has_many_digits = abs(codes[0]) > 10
    if is_labelled:
        return codes[0] != 0 and (gap >= 2 * widest or (has_many_digits and codes[0] in CODES))
    is_telling = any(code in _NINES or code < 0 for code in codes)
    if has_many_digits and is_telling and sizes[codes[0]] >= _HEAP * max(sizes[v] for v in rest[-_NEIGHBOURS:]):
        return True
    if 0 < codes[0] < 10 and min(rest) > 1:
        return False  # Answers are numbered from 0 or 1.
    if gap < (2 if is_telling else 3) * widest:
        return False
    if not has_many_digits and sum(-7 < value < 0 for value in sizes) > 1 and 0 in sizes:
        return gap >= span / 2 and size >= _HEAP  # Changes and scores spread both ways, as far as 9.
    reach = 0.5 if has_many_digits else 1
    is_far = gap >= (reach if is_telling else 1.5) * span
    ends_abruptly = sizes[rest[-1]] >= max(_FULL_LEVEL, sum(sizes.values()) / 50)
    return is_far or size >= _HEAP or (is_telling and ends_abruptly)


def _only_negatives(values: Sequence[float]) -> set[float]:
    """A -1 below a count or a 0/1 column. With -2 and 0 beside it, it is part of a scale."""
    negatives = {value for value in values if value < 0}
    is_scale = {-2, -1, 0} <= set(values)
    has_others = len(values) - len(negatives) > 1
    return negatives if -1 in negatives and negatives <= CODES and has_others and not is_scale else set()


def _heaped(values: Sequence[float], sizes: Sizes) -> set[float]:
    """A 999 among weights in grams is known only by how often it comes."""
    found = set()
    for code in (value for value in values if value in _NINES and value > 10):
        place = bisect_left(values, code)
        near = [*values[max(0, place - _NEIGHBOURS) : place], *values[place + 1 : place + 1 + _NEIGHBOURS]]
        if near and sizes[code] > _HEAP * max(sizes[value] for value in near) + 1:
            found.add(code)
    return found


def _far_heaps(values: Sequence[float], sizes: Sizes) -> set[float]:
    """A round number that some share, far from everyone else: a blood pressure of 0, an age of 666, a birth in 1900."""
    if len(values) <= 10:
        return set()
    total = sum(sizes[value] for value in values)
    found = set()
    for value, rest in ((values[0], values[1:]), (values[-1], values[-2::-1])):
        is_round = value == _NO_YEAR or (value % 1 == 0 and abs(value) < 1000)
        is_far = sizes[value] >= _HEAP and abs(value - rest[0]) >= abs(rest[0] - rest[-1]) / 2
        is_lone_zero = value == 0 < 0.4 * rest[len(rest) // 2] <= rest[0]
        if is_round and (is_far or is_lone_zero) and 4 * sizes[value] <= total:
            found.add(value)
    return found
