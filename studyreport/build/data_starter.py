"""A starter made from a data file's own columns and values."""

import os
import re
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from studyreport.build.discretion import MOST_LEVELS, names_people, words_of
from studyreport.build.survey import COUNT_NAMES, EVENT_NAMES, Found, distinct, survey
from studyreport.data import open_file
from studyreport.data.source import DataError, FileOptions
from studyreport.designs.dispatch import reading_of
from studyreport.designs.registry import find_design
from studyreport.errors import Problem, StudyError, quote
from studyreport.labels import NO_WORDS, YES_WORDS, as_yaml, as_yaml_list, folded
from studyreport.report.study_file import read_study
from studyreport.study import compose
from studyreport.study.design import Design
from studyreport.study.model import FOCUS_KEYS, Role
from studyreport.study.nodes import Faults

# What the name of a column in each role begins a word with, from the surest sign to the least sure.
_ROLES = {
    "outcome": (
        r"outcome|ill|sick|cases?\b|disease|died|death|dead|event|relapse|infect|chd",
        "result|response|status",
    ),
    "exposure": (r"expos|treat|arm\b|group|smok|vaccin|drug", "time|visit|occasion"),
    "occasion": ("time|visit|occasion|period|rater", r"expos|treat|arm\b|group|drug"),
    "stratum": ("strat|study|trial|site|cent(re|er)|age|sex|gender",),
    "time": (r"time|p?years?\b|pyrs|months|days|follow|pop", "month|day"),
    "events": (f"^({'|'.join(EVENT_NAMES)})$",),
    "count": (f"^({'|'.join(COUNT_NAMES)})$",),
    "id": (r"id\b|subject|patient|participant",),
    "match": (r"sets?(id|no)?\b|pair|match|strat", r"id\b|subject|patient|participant|person"),
}
_PAPERS = ("trial", "cohort", "cross-sectional", "case-control", "matched-case-control", "person-time")
_MOST_SUGGESTED = 6
_MEANS = {"exposure": "the others are compared with it", "outcome": "it is the level that is counted"}
_PHRASES = {"exposure": "smokers", "outcome": "developed heart disease"}


def _take(columns: list[Found], role: str, fits: list[Found], default: int | None) -> Found | None:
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


def _proposed(role: Role, column: Found) -> str:
    """Only a value to start from: the line is marked for the author to confirm."""
    no = _among(column, NO_WORDS)
    if role == "exposure":
        return no or column.levels[0]
    return _among(column, YES_WORDS) or [level for level in column.levels if level != no][-1]


def _variable(role: Role, column: Found, needs_event: bool = False) -> str:
    lines = [f"{role}:", f"  name: {as_yaml(column.name)}", f"  column: {as_yaml(column.name)}"]
    if column.is_whole:
        lines.append(f"  levels: {as_yaml_list(column.levels)}")
    if role == "exposure" or len(column.levels) == 2 or needs_event:
        level = _proposed(role, column)
        others = " or ".join(as_yaml(other) for other in column.levels if other != level)
        lines.append(f"  {FOCUS_KEYS[role]}: {as_yaml(level)}   # check this: {_MEANS[role]}. It could be {others}")
        worded = column.levels if role == "exposure" else [level]
        phrases = ", ".join(f"{as_yaml(each)}: ..." for each in worded)
        lines.append(f"  # phrases: {{{phrases}}}   # your own words, such as {_PHRASES[role]}")
    return "\n".join(lines)


def starter_from_data(name: str, path: Path, folder: Path, sheet: str = "") -> str:
    design = find_design("cohort" if name in ("stratified", "person-time") else name)
    try:
        if design is None or not design.unit:
            raise DataError(f"a {name} is not counted from rows", "Leave out --data.")
        source = open_file(path, FileOptions(sheet))
        where = [f"  sheet: {as_yaml(source.sheet)}"] if sheet or len(source.sheets) > 1 else []
        body = _first_that_builds(name, design, survey(source), path, where)
    except DataError as error:
        raise StudyError([Problem(error.message, error.mend, str(path))]) from None
    return _text(design, Path(os.path.relpath(path, folder)).as_posix(), body)


def _first_that_builds(name: str, design: Design, columns: list[Found], path: Path, where: list[str]) -> list[str]:
    """A column that looks as if it tied pairs together may only number the rows."""
    problems: list[Problem] = []
    for is_long in (True, False) if "match" in reading_of(design).columns else (False,):
        body = [*where, *_body(name, design, list(columns), is_long)]
        faults = Faults("", _text(design, path.name, body))
        if read_study(compose.from_yaml(faults), faults, path.parent):
            return body
        problems += faults.problems
    mend = f"{problems[0].mend}\nTo choose the columns yourself, write the starter without --data."
    raise DataError(f"no study could be made of its columns: {problems[0].message}", mend)


def _text(design: Design, file: str, body: list[str]) -> str:
    note = "# The columns were chosen by their names and values. Check each line before you rely on the report."
    title = as_yaml(Path(file).name.partition(".")[0] or "Study")
    head = [note, "format: 2", f"title: {title}", f"design: {design.id}"]
    if design.is_trial:
        head.append("# randomised: true   # check this: true if chance decided the groups, false if not")
    return "\n".join([*head, "data:", f"  file: {as_yaml(file)}", *body, ""])


def _sharing_levels(columns: list[Found]) -> tuple[Found, ...]:
    return next((pair for pair in combinations(columns, 2) if len({*pair[0].levels} & {*pair[1].levels}) > 1), ())


def _two_columns(design: str, first: Found, second: Found) -> list[str]:
    """The variables of a file with a row for each pair."""
    shared: Role = "exposure" if design == "matched-case-control" else "outcome"
    both = [first.name, second.name]
    pooled = Found(shared.capitalize(), distinct([*first.levels, *second.levels]), first.is_whole and second.is_whole)
    columns = f"column: {as_yaml_list(both)}   # one for each member"
    sides = {
        "matched-case-control": "outcome: {name: Disease, levels: [Case, Control], event: Case}",
        "paired": f"exposure: {{name: Occasion, levels: {as_yaml_list(both)}, reference: {as_yaml(both[0])}}}"
        "   # check this: the other occasion is compared with it",
        "agreement": f"exposure: {{name: Rater, levels: {as_yaml_list(both)}}}",
    }
    return [sides[design], _variable(shared, pooled).replace(f"column: {pooled.name}", columns)]


def _body(name: str, design: Design, columns: list[Found], is_long: bool) -> Iterator[str]:
    """The keys of `data` after its file, then the variables. Each column that is used is taken from `columns`."""
    numeric = [column for column in columns if column.is_numeric]
    keys = reading_of(design).keys
    if count := _take(columns, "count", numeric, None):
        yield f"  count: {as_yaml(count.name)}"
    raters = _sharing_levels(columns) if not design.compares else ()
    varied = [c for c in columns if len(c.levels) != 2]
    match = _take(columns, "match", varied, None) if is_long and not raters else None
    if match:
        yield f"  match: {as_yaml(match.name)}"
    events = time = None
    ages = [c for c in columns if re.search(r"\bage", words_of(c.name))] or [c for c in columns if len(c.levels) > 1]
    bands = _take(columns, "stratum", ages, 0) if "standard" in keys else None
    if name == "person-time" or bands:
        events = _take(columns, "events", numeric, None)
        time = _take(columns, "time", numeric, -1)
        if time is None:
            raise DataError("no column holds numbers that could be person-time", "Use another design.")
        yield f"  time: {as_yaml(time.name)}"
        yield from [f"  events: {as_yaml(events.name)}"] if events else []
    if time and time.has_zero and bands:
        yield f"  where: {{{as_yaml(time.name)}: {{above: 0}}}}   # check this: some rows have no time"
    else:
        yield "  # where: {column: value}   # keeps only these rows"
    yield "  # missing: [unknown, 99]   # beside empty, NA and ."
    yield "  # derive: {case: {any: [{column: value}, {other: value}]}}   # a yes/no column of your own"
    if not match and (ids := _take(list(columns), "id", [c for c in columns if not c.levels], None)):
        yield f"  # id: {as_yaml(ids.name)}   # makes a repeated one an error"
    yield from _variables(name, design, columns, raters, match, events)
    yield from ["time_unit: person-years   # check this"] if time else []
    if bands:
        cut = f"{{name: {as_yaml(bands.name)}, cut: [45, 65]}}   # check this: each band needs subjects"
        yield f"stratify_by: {cut if bands.is_numeric and not bands.levels else as_yaml(bands.name)}"
        yield "standard: WHO 2000-2025   # check this"
    if name in ("stratified", "meta-analysis") and (third := _stratifier(name, columns)):
        yield f"stratify_by: {as_yaml(third.name)}"
    if name in _PAPERS and not events and (match or name != "matched-case-control"):
        yield from _for_a_paper(name, columns)
    yield from ["", "# The other columns. Values are listed only where they are plainly categories."] if columns else []
    yield from map(_described, columns)


def _for_a_paper(name: str, columns: list[Found]) -> Iterator[str]:
    usable = [c for c in columns if (c.is_numeric or (c.is_whole and len(c.levels) > 1)) and not names_people(c.name)]
    if names := [column.name for column in usable[:_MOST_SUGGESTED]]:
        yield from ["", "# For a paper, which '--detail summary' writes. 'outcome' may then be a list."]
        yield f"# describe: {as_yaml_list(names)}   # Table 1"
        yield f"# adjust_for: {as_yaml_list(names)}   # keep only what came before the exposure"
        groups = [column.name for column in usable if column.levels and name != "matched-case-control"]
        yield from [f"# subgroups: {as_yaml_list(groups[:2])}"] if groups else []
        yield "# style: {decimals: 2, interval: to}"
    if name == "trial":
        yield "# margin: {risk_difference: 0.1}   # tests non-inferiority; the outcome then needs 'favourable'"


def _variables(
    name: str,
    design: Design,
    columns: list[Found],
    raters: tuple[Found, ...],
    match: Found | None,
    events: Found | None,
) -> list[str]:
    keys = reading_of(design).keys
    usable = [column for column in raters or columns if len(column.levels) > 1]
    is_paired = "pairs" in keys
    is_one_way = "exposure" not in keys or ("standard" in keys and len(usable) < 2 - bool(events))
    if is_paired and not match:
        usable = list(_sharing_levels(usable)) or usable
    binary = [column for column in usable if len(column.levels) == 2]
    if name == "meta-analysis" and len(binary) < 2:
        mend = (
            "It needs a row for each subject or each cell: its study, its group, its outcome and, for a cell, a count."
        )
        raise DataError("no two columns hold a group and an outcome of two values each", mend)
    outcome = events or _take(columns, "outcome", binary or usable, -1)
    role = "occasion" if is_paired and design.fixes != "outcome" else "exposure"
    others = [column for column in binary if column in columns] or usable
    exposure = None if is_one_way else _take(columns, role, others, 0)
    if outcome is None or (exposure is None and not is_one_way):
        found = ", ".join(quote(column.name) for column in usable) or "none"
        mend = "Write the starter without --data, and group a column of numbers with 'cut'."
        message = f"too few columns are plainly categories of 2 to {MOST_LEVELS} values; those that are: {found}"
        raise DataError(message, mend)
    if is_paired and not match and exposure:
        if not {*map(folded, exposure.levels)} & {*map(folded, outcome.levels)}:
            message = f"{quote(exposure.name)} and {quote(outcome.name)} have no value in common, so are not a pair"
            mend = "It needs two columns with the same values, or a column that only the two rows of a pair share."
            raise DataError(message, mend)
        return _two_columns(design.id, exposure, outcome)
    last = f"outcome: {as_yaml(events.name)}" if events else _variable("outcome", outcome, name == "person-time")
    return [_variable("exposure", exposure), last] if exposure else [last]


def _stratifier(name: str, columns: list[Found]) -> Found | None:
    """Only its name is written, so the studies of a meta-analysis need not be few."""
    fits = [column for column in columns if len(column.levels) > 1]
    studies = [column for column in columns if re.search(r"\b(study|trial|author)", words_of(column.name))]
    return _take(columns, "stratum", studies if name == "meta-analysis" and studies else fits, 0)


def _described(column: Found) -> str:
    if column.levels:
        return f"#   {column.name}: {', '.join(column.levels)}{'' if column.is_whole else ', ...'}"
    return f"#   {column.name}: {'numbers; group them with cut: [...]' if column.is_numeric else 'not listed'}"
