"""Tells the label of a group's size, as in `{Ill: 43, At risk: 54}`, from the label of a level."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Literal

from studyreport.labels import folded, is_total
from studyreport.study.variables import Declared

Reading = Literal["size", "level", "doubtful"]

_PEOPLE = r"(persons|people|subjects|individuals|patients|participants|children|women|men|animals)"
_NUMBER_OF = r"(total|all|n|no\.?|#|number|total (n|no\.?|number))( of)?"
_PLAINLY_A_SIZE = re.compile(
    rf"n|persons|people|subjects|individuals|denominator|out of|((group|sample) )?size|total \(?n\)?|n \(?total\)?"
    rf"|(total )?number( in group)?|{_NUMBER_OF} {_PEOPLE}|(({_NUMBER_OF}|{_PEOPLE}|population) )?at risk"
    rf"|{_NUMBER_OF} (randomi[sz]ed|enrolled|examined|tested|analy[sz]ed|followed|exposed|population)"
)
_PERHAPS_A_SIZE = re.compile(
    r"patients|participants|population|randomi[sz]ed|enrolled|examined|tested|analy[sz]ed"
    r"|sampled?|screened|surveyed|interviewed|respondents|audited"
)
_A_SIZE_BESIDE_EVENTS = re.compile(
    r"no\.|women|men|children|births|pregnancies|admissions|procedures|itt( population)?|treated|followed( up)?"
    rf"|({_NUMBER_OF} )?(evaluable|eligible|assessed|included|treated|randomi[sz]ed|analy[sz]ed)( {_PEOPLE})?"
    rf"|{_PEOPLE} (evaluated|assessed|included|treated|randomi[sz]ed|analy[sz]ed|tested|examined|followed( up)?)"
)
_JUST_EVENTS = re.compile(rf"(({_NUMBER_OF}) )?(events?|cases?|with (the )?event)|count|number|[nxrek]|")
_AN_EVENT = re.compile(r"ill|sick|dead|died|deaths?|diseased|infected|affected|positive|cured|responders")
_YES_BESIDE_N = frozenset({"y", "yes", "p", "j", "ja", "o", "oui", "s", "si", "sí", "sim"})


def _plain(label: str) -> str:
    return re.sub(r"[-_ ]+", " ", folded(label))


def just_says_events(label: str, variable: Declared) -> bool:
    """Whether a label, such as Events or the variable's own name, leaves it to the variable to say what is counted."""
    return bool(_JUST_EVENTS.fullmatch(_plain(label))) or folded(label) == folded(variable.name)


def is_an_event(label: str, outcome: Declared) -> bool:
    """Whether a label plainly names those who had the outcome."""
    names = [outcome.name, outcome.stated_focus]
    stems = {word[:4] for name in names for word in _plain(name).split() if len(word) > 2}
    return just_says_events(label, outcome) or bool(_AN_EVENT.fullmatch(_plain(label))) or _plain(label)[:4] in stems


def _has_a_counterpart(word: str, others: Sequence[str]) -> bool:
    """N beside Y means no, and At risk beside Normal is a state."""
    if word == "n":
        return bool(_YES_BESIDE_N.intersection(others))
    counterpart = "risk|normal|nourished" if word == "at risk" else rf"control|^(no[nt]? ?|un){re.escape(word)}"
    return any(re.search(counterpart, other) for other in others)


def _may_be_a_size(label: str) -> bool:
    return any(words.fullmatch(_plain(label)) for words in (_PLAINLY_A_SIZE, _PERHAPS_A_SIZE, _A_SIZE_BESIDE_EVENTS))


def reading_of(
    label: str, lines: Mapping[str, Sequence[Decimal]], variables: Sequence[Declared], is_row: bool
) -> Reading:
    """`lines` holds the numbers under each label of one side of a table. The last of `variables` is the outcome."""
    word = _plain(label)
    others = [other for other in lines if other != label and not is_total(other)]
    is_plain = bool(_PLAINLY_A_SIZE.fullmatch(word))
    if label == "n" and "N" in lines:
        return "level"
    if word == "cases" and [_plain(other) for other in others] in (["deaths"], ["died"], ["fatal"]):
        return "size"  # A case fatality.
    if not _may_be_a_size(label) or _has_a_counterpart(word, list(map(_plain, others))):
        return "level"
    if not others or any(variable.is_focus(label) for variable in variables):
        return "level"
    if len(others) + 1 < len(lines) or (word == "number" and _PLAINLY_A_SIZE.fullmatch(_plain(others[0]))):
        return "level"  # The size is another label.
    is_listed = any(folded(label) in map(folded, variable.levels or ()) for variable in variables)
    spare = [size - sum(parts) for size, *parts in zip(lines[label], *(lines[o] for o in others), strict=False)]
    events = [other for other in others if is_an_event(other, variables[-1])]
    if len(others) > 1:
        if is_listed or (word == "n" and any(len(other) == 1 for other in others)):
            return "level"
        if spare and not any(spare) and (is_plain or events):
            return "size"
        if len(events) == 1 and all(_may_be_a_size(other) for other in others if other not in events):
            return "doubtful"  # Randomised beside Analysed.
        fits = bool(spare) and min(spare) >= 0 if is_row or word == "at risk" else any(gap >= 0 for gap in spare)
        return "doubtful" if is_plain and fits else "level"
    fits = all(gap >= 0 for gap in spare)
    is_event = bool(events)
    if word == "n":
        if is_listed:
            return "level"
        return "doubtful" if len(others[0]) == 1 and not is_event else "size"
    if is_listed or (is_row and not is_event) or not (is_plain or _PERHAPS_A_SIZE.fullmatch(word)):
        return "size" if is_event and fits else "level"
    if is_plain or (is_event and fits):
        return "size"
    return "doubtful" if fits else "level"
