"""Checks a file without writing anything. A problem set's versions are drawn, since that can fail."""

from pathlib import Path
from typing import NamedTuple

from studyreport.build.outcome import counted
from studyreport.report.study_file import is_problem_set, parse, read_study


class Checked(NamedTuple):
    size: str
    """How many tables or problems it has."""
    guesses: tuple[tuple[str, str], ...]
    """As a build's record has them."""
    variety: tuple[str, ...] = ()
    """A line on each problem that varies."""


def check_file(path: Path) -> Checked:
    """Raises `StudyError`."""
    root, faults = parse(path)
    if is_problem_set(root):
        from studyreport.render.options import Options
        from studyreport.teaching.exports import SetRendering
        from studyreport.teaching.pitfalls import distinct_versions
        from studyreport.teaching.set_file import read_problem_set

        problem_set = read_problem_set(root, faults, path.parent)
        sheets = SetRendering(problem_set, Options()).sheets
        variety = tuple(
            f"problem {number}: {counted(distinct_versions(versions), 'distinct version')} among {len(sheets):,}"
            for number, versions in enumerate(zip(*(sheet.problems for sheet in sheets), strict=True), 1)
            if versions[0].problem.varies and len(sheets) > 1
        )
        return Checked(counted(len(sheets[0].problems), "problem"), problem_set.guesses, variety)
    if (study := read_study(root, faults, path.parent)) is None:
        raise faults.error()
    return Checked(counted(len(study.tables), "table"), tuple((text, "") for text in study.guesses))
