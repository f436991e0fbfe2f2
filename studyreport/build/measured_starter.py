"""The variables of a starter from a data file, where the outcome is a number or a time to an event."""

import re
from collections.abc import Callable

from studyreport.build.discretion import names_people, words_of
from studyreport.build.proposing import take, variable_lines
from studyreport.build.survey import Found
from studyreport.data.source import DataError
from studyreport.labels import as_yaml

_BY_HAND = "Write the starter without --data, and name the columns yourself."


def _needed(column: Found | None, what: str) -> Found:
    if column is None:
        raise DataError(f"no column plainly holds {what}", _BY_HAND)
    return column


def _numbers(columns: list[Found]) -> list[Found]:
    """Not codes, and not ids."""
    numeric = (column for column in columns if column.is_numeric and len(column.levels) not in (2, 3))
    return [each for each in numeric if not (names_people(each.name) or re.search(r"\bid\b", words_of(each.name)))]


def _groups(columns: list[Found]) -> str:
    usable = [column for column in columns if column.is_whole and len(column.levels) > 1]
    return variable_lines("exposure", _needed(take(columns, "exposure", usable, 0), "the groups"))


def _number(role: str, column: Found) -> str:
    name = as_yaml(column.name)
    lines = [f"{role}:", f"  name: {name}", f"  column: {name}   # check this", "  type: number"]
    return "\n".join([*lines, "  # unit: kg", "  # phrase: ...   # your own words, such as birth weight"])


def _means(columns: list[Found]) -> list[str]:
    outcome = _needed(take(columns, "number", _numbers(columns), -1), "numbers")
    return [_groups(columns), _number("outcome", outcome)]


def _line(columns: list[Found]) -> list[str]:
    outcome = _needed(take(columns, "number", _numbers(columns), -1), "numbers")
    exposure = _needed(take(columns, "exposure", _numbers(columns), 0), "a second number")
    return [
        _number("exposure", exposure),
        "  # per: 10   # the slope is for so many units",
        _number("outcome", outcome),
    ]


def _survival(columns: list[Found]) -> list[str]:
    time = _needed(take(columns, "follow-up", _numbers(columns), 0), "the time of follow-up")
    few = [column for column in columns if 1 < len(column.levels) <= 3]
    status = _needed(take(columns, "status", few, -1), "whether each subject had the event")
    return [
        _groups(columns),
        variable_lines("outcome", status, needs_event=True),
        f"  time: {as_yaml(time.name)}   # check this: the time to the event, or to the end of follow-up",
        "# time_unit: days   # check this: what the times are measured in",
        "# at: [365, 1825]   # the times at which each curve is read",
    ]


MEASURED: dict[str, Callable[[list[Found]], list[str]]] = {"means": _means, "line": _line, "survival": _survival}
"""By the starter's name. Each takes the columns that it uses from the list."""
