"""Proposes a column for each role of a starter, and the lines that name it. The author confirms each."""

import re

from studyreport.build.discretion import words_of
from studyreport.build.survey import COUNT_NAMES, EVENT_NAMES, Found
from studyreport.labels import NO_WORDS, YES_WORDS, as_yaml, as_yaml_list, folded
from studyreport.study.model import FOCUS_KEYS, Role

# What the name of a column in each role begins a word with, from the surest sign to the least sure.
_ROLES = {
    "outcome": (
        r"outcome|ill|sick|cases?\b|disease|died|death|dead|event|relapse|infect|chd",
        "result|response|status",
    ),
    "exposure": (r"expos|treat|arm\b|group|smok|vaccin|drug", "time|visit|occasion"),
    "occasion": ("time|visit|occasion|period|rater", r"expos|treat|arm\b|group|drug"),
    "status": (r"status|event|died|death|dead|relapse|outcome", r"\w*stat\b|cens"),
    "follow-up": (r"\w*time\b|follow|surv|days|months|weeks|years",),
    "number": (r"outcome|result|response|score|change|final",),
    "stratum": ("strat|study|trial|site|cent(re|er)|age|sex|gender",),
    "time": (r"time|p?years?\b|pyrs|months|days|follow|pop", "month|day"),
    "events": (f"^({'|'.join(EVENT_NAMES)})$",),
    "count": (f"^({'|'.join(COUNT_NAMES)})$",),
    "id": (r"id\b|subject|patient|participant",),
    "match": (r"sets?(id|no)?\b|pair|match|strat", r"id\b|subject|patient|participant|person"),
}
_MEANS = {"exposure": "the others are compared with it", "outcome": "it is the level that is counted"}
_PHRASES = {"exposure": "smokers", "outcome": "developed heart disease"}


def take(columns: list[Found], role: str, fits: list[Found], default: int | None) -> Found | None:
    """Of the columns that fit, takes the one whose name suits the role, else the one at the default place.

    For that, columns that hold a yes and a no come before ones such as sex.
    """
    fits = [column for column in fits if column in columns]
    named = (column for sign in _ROLES[role] for column in fits if re.search(rf"\b({sign})", words_of(column.name)))
    likely = [column for column in fits if len(column.levels) == 2 and _among(column, NO_WORDS)] or fits
    chosen = next(named, likely[default] if likely and default is not None else None)
    if chosen:
        columns.remove(chosen)
    return chosen


def _among(column: Found, words: frozenset[str]) -> str | None:
    return next((level for level in column.levels if folded(level) in words), None)


def _proposed(role: Role, column: Found, is_status: bool) -> str:
    """Only a value to start from: the line is marked for the author to confirm."""
    no = _among(column, NO_WORDS)
    if role == "exposure":
        return no or column.levels[0]
    if is_status and column.levels == ["1", "2"]:
        return "2"  # As in R's survival package.
    return _among(column, YES_WORDS) or [level for level in column.levels if level != no][-1]


def variable_lines(role: Role, column: Found, needs_event: bool = False) -> str:
    lines = [f"{role}:", f"  name: {as_yaml(column.name)}", f"  column: {as_yaml(column.name)}"]
    if column.is_whole:
        lines.append(f"  levels: {as_yaml_list(column.levels)}")
    if role == "exposure" or len(column.levels) == 2 or needs_event:
        level = _proposed(role, column, needs_event)
        others = " or ".join(as_yaml(other) for other in column.levels if other != level)
        lines.append(f"  {FOCUS_KEYS[role]}: {as_yaml(level)}   # check this: {_MEANS[role]}. It could be {others}")
        worded = column.levels if role == "exposure" else [level]
        phrases = ", ".join(f"{as_yaml(each)}: ..." for each in worded)
        lines.append(f"  # phrases: {{{phrases}}}   # your own words, such as {_PHRASES[role]}")
    return "\n".join(lines)
