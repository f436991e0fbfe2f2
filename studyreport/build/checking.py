"""Checks a file without working anything out."""

from pathlib import Path

from studyreport.report.reading import is_problem_set, parse, read_study


def check_file(path: Path) -> tuple[int, str]:
    """How many tables or problems it has, and which. Raises `StudyError`."""
    root, faults = parse(path)
    if is_problem_set(root):
        from studyreport.teaching.reading import read_problem_set

        return len(read_problem_set(root, faults, path.parent).problems), "problem"
    if (study := read_study(root, faults, path.parent)) is None:
        raise faults.error()
    return len(study.tables), "table"
