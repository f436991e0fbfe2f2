"""A starter made from a data file's own columns and values."""

import os
import re
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from studyreport.build.discretion import MOST_LEVELS, names_people, words_of
from studyreport.build.measured_starter import MEASURED
from studyreport.build.proposing import take, variable_lines
from studyreport.build.survey import Found, distinct, survey
from studyreport.data import open_file
from studyreport.data.source import DataError, FileOptions
from studyreport.designs.dispatch import reading_of
from studyreport.designs.registry import find_design
from studyreport.errors import Problem, StudyError, quote
from studyreport.labels import as_yaml, as_yaml_list, folded
from studyreport.report.study_file import read_study
from studyreport.study import compose
from studyreport.study.design import Design
from studyreport.study.model import Role
from studyreport.study.nodes import Faults

_PAPERS = ("trial", "cohort", "cross-sectional", "case-control", "matched-case-control", "person-time")
_DESIGNS = {
    "stratified": "cohort",
    "person-time": "cohort",
    "means": "cohort",
    "survival": "cohort",
    "line": "cross-sectional",
}
"""Of the starters that are not named for one."""
_MOST_SUGGESTED = 6


def starter_from_data(name: str, path: Path, folder: Path, sheet: str = "") -> str:
    design = find_design(_DESIGNS.get(name, name))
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
    return [sides[design], variable_lines(shared, pooled).replace(f"column: {pooled.name}", columns)]


def _body(name: str, design: Design, columns: list[Found], is_long: bool) -> Iterator[str]:
    """The keys of `data` after its file, then the variables. Each column that is used is taken from `columns`."""
    if name in MEASURED:
        yield "  # where: {column: value}   # keeps only these rows"
        yield "  # missing: [unknown, 99]   # beside empty, NA and ."
        yield from MEASURED[name](columns)
        yield from _for_a_paper(name, columns) if name != "line" else ()
        yield from _the_others(columns)
        return
    numeric = [column for column in columns if column.is_numeric]
    keys = reading_of(design).keys
    if count := take(columns, "count", numeric, None):
        yield f"  count: {as_yaml(count.name)}"
    raters = _sharing_levels(columns) if not design.compares else ()
    varied = [c for c in columns if len(c.levels) != 2]
    match = take(columns, "match", varied, None) if is_long and not raters else None
    if match:
        yield f"  match: {as_yaml(match.name)}"
    events = time = None
    ages = [c for c in columns if re.search(r"\bage", words_of(c.name))] or [c for c in columns if len(c.levels) > 1]
    bands = take(columns, "stratum", ages, 0) if "standard" in keys else None
    if name == "person-time" or bands:
        events = take(columns, "events", numeric, None)
        time = take(columns, "time", numeric, -1)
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
    if not match and (ids := take(list(columns), "id", [c for c in columns if not c.levels], None)):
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
    yield from _the_others(columns)


def _the_others(columns: list[Found]) -> Iterator[str]:
    if columns:
        yield from ["", "# The other columns. Values are listed only where they are plainly categories."]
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
    outcome = events or take(columns, "outcome", binary or usable, -1)
    role = "occasion" if is_paired and design.fixes != "outcome" else "exposure"
    others = [column for column in binary if column in columns] or usable
    exposure = None if is_one_way else take(columns, role, others, 0)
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
    last = f"outcome: {as_yaml(events.name)}" if events else variable_lines("outcome", outcome, name == "person-time")
    return [variable_lines("exposure", exposure), last] if exposure else [last]


def _stratifier(name: str, columns: list[Found]) -> Found | None:
    """Only its name is written, so the studies of a meta-analysis need not be few."""
    fits = [column for column in columns if len(column.levels) > 1]
    studies = [column for column in columns if re.search(r"\b(study|trial|author)", words_of(column.name))]
    return take(columns, "stratum", studies if name == "meta-analysis" and studies else fits, 0)


def _described(column: Found) -> str:
    if column.levels:
        return f"#   {column.name}: {', '.join(column.levels)}{'' if column.is_whole else ', ...'}"
    return f"#   {column.name}: {'numbers; group them with cut: [...]' if column.is_numeric else 'not listed'}"
