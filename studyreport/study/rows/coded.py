"""Which of a column's values may be codes for "not known": by their words, their numbers or their dates."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date

from studyreport.data.codes import likely_codes, means_no_answer
from studyreport.data.dates import A_YEAR, Calendar
from studyreport.data.raw import Raw, label_of
from studyreport.labels import NO_WORDS, YES_WORDS, folded
from studyreport.study.rows.columns import Column

_NO_AMOUNT = re.compile(r"(none|never|zero|less than|under)\b")
_REAL_ANSWER = re.compile(r"(other|none|mixed|multi)")
"""Labels that surveys number apart from the rest, though they are answers."""


def coded_values(column: Column) -> list[Raw]:
    """Those that may be codes for "not known", and of which the study says nothing."""
    known = sorted((raw for raw in column.known if column.sizes[raw]), key=str)
    if column.calendar:
        suspects = _placeholders(column, column.calendar, known)
    else:
        suspects = _non_answers(column, known) | _neither(column, known) | _numeric_codes(column, known)
    return [raw for raw in known if raw in suspects and not (column.is_missing(raw) or column.vouches_for(raw))]


def _non_answers(column: Column, known: Sequence[Raw]) -> set[Raw]:
    """Beside only one other level, as with Accepted and Refused, it is the other side of the comparison."""
    if column.is_measured and not column.codes:
        return set()  # A word among numbers is an error.
    texts = (raw for raw in known if isinstance(raw, str) or column.codes)
    found = {raw for raw in texts if any(map(means_no_answer, column.names_of(raw)))}
    others = {folded(column.label(raw)) for raw in known if raw not in found} if found else set()
    return found if len(others) > 1 else set()


def _neither(column: Column, known: Sequence[Raw]) -> set[Raw]:
    """A third answer beside yes and no, whatever it says, where it would be counted unseen with one of them."""
    if not column.lumps_the_rest or column.is_measured:
        return set()
    words = {raw: folded(column.label(raw)) for raw in known}
    said = {word for word in words.values() if not word.isdecimal()}
    if not (said & YES_WORDS and said & NO_WORDS):
        return set()
    return {raw for raw, word in words.items() if word not in YES_WORDS | NO_WORDS}


def stands_for_a_number(column: Column, raw: Raw) -> bool:
    """As 88 does where it is labelled None."""
    return column.is_measured and bool(_NO_AMOUNT.match(folded(column.label(raw))))


def _numeric_codes(column: Column, known: Sequence[Raw]) -> set[Raw]:
    numbers = {raw: number for raw in known if (number := column.numerals.number(raw)) is not None}
    if 2 * len(numbers) <= len(known):
        return set()
    sizes = Counter[float]()
    for raw, number in numbers.items():
        sizes[number] += column.sizes[raw]
    labels = {
        number: column.label(raw)
        for raw, number in numbers.items()
        if column.codes and column.code(raw) in column.codes
    }
    # A label such as "90 or older" says that the number is meant.
    meant = {n for n, label in labels.items() if re.search(rf"\b{re.escape(label_of(n))} ?(\+|or |and )", label)}
    if not column.is_measured:
        meant |= {number for number, label in labels.items() if _REAL_ANSWER.match(folded(label))}
    few = labels if column.is_measured and 2 * len(labels) < len(sizes) else {}
    codes = likely_codes(sizes, few, column.is_measured) - meant
    return {raw for raw, number in numbers.items() if number in codes}


def _placeholders(column: Column, calendar: Calendar, known: Sequence[Raw]) -> set[Raw]:
    days = {raw: day for raw in known if (day := calendar.day_of(column.code(raw)))}
    sizes = Counter[date]()
    for raw, day in days.items():
        sizes[day] += column.sizes[raw]
    others = [day for day in sizes if not calendar.is_placeholder(day)]
    if not others:
        return set()
    first = min(others) - A_YEAR
    last = max(others) + A_YEAR
    heap = 3 * max(sizes[day] for day in others)
    apart = {day for day in sizes if calendar.is_placeholder(day) and (sizes[day] >= heap or not first <= day <= last)}
    return {raw for raw, day in days.items() if day in apart}
