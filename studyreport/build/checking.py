"""Checks a file without writing anything. A problem set's versions are drawn, since that can fail."""

from pathlib import Path

from studyreport.report.study_file import is_problem_set, parse, read_study


def check_file(path: Path) -> tuple[int, str]:
    """How many tables or problems it has, and which. Raises `StudyError`."""
    root, faults = parse(path)
    if is_problem_set(root):
        from studyreport.render.options import Options
        from studyreport.teaching.exports import SetRendering
        from studyreport.teaching.set_file import read_problem_set

        sheets = SetRendering(read_problem_set(root, faults, path.parent), Options()).sheets
        return len(sheets[0].problems), "problem"
    if (study := read_study(root, faults, path.parent)) is None:
        raise faults.error()
    return len(study.tables), "table"
