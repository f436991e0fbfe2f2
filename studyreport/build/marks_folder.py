"""Writes a class's marks, all or none, without losing earlier marks or anything that a person has edited."""

import csv
import json
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from studyreport.build.cache import relative
from studyreport.build.digests import digest_of, input_digest, is_as_written
from studyreport.build.ownership import remove
from studyreport.build.writing import write_together
from studyreport.data.source import DataError
from studyreport.errors import Problem, StudyError
from studyreport.notices import notify
from studyreport.teaching.marking.review import OURS, THEIRS, Line, typed_lines
from studyreport.teaching.tables import read_listed

_MOST_LINES = 5_000_000


class _Run(NamedTuple):
    """What the folder remembers of the last marking."""

    files: dict[str, str]
    """The hash of each that was written."""
    responses: dict[str, str]
    """The hash of each that was read, by its path from the folder."""


def _texts(saved: Mapping[object, object]) -> dict[str, str]:
    return {str(name): str(digest) for name, digest in saved.items()}


def _last_run(path: Path) -> _Run:
    """An earlier release kept only the files."""
    with suppress(OSError, ValueError, AttributeError, TypeError):
        saved = json.loads(path.read_bytes())
        return _Run(_texts(saved.get("files", saved)), _texts(saved.get("responses", {})))
    return _Run({}, {})


def _marked_students(sheet: str | bytes) -> set[tuple[str, str]]:
    text = sheet if isinstance(sheet, str) else sheet.decode("utf-8", "replace")
    with suppress(csv.Error):
        rows = csv.DictReader(text.removeprefix("\ufeff").splitlines())
        return {(row.get("id", ""), row.get("name", "")) for row in rows if row.get("total")}
    return set()


def _lost_marks(path: Path, content: str | bytes, last: _Run, responses: Mapping[str, str]) -> Problem | None:
    """Marking the same files again, corrected or with more rows, loses nothing."""
    try:
        before = _marked_students(path.read_bytes())
    except OSError:
        return None
    mend = "Give all the responses files in one command, or choose another folder with -o, or add --replace."
    gone = [
        name for name, digest in last.responses.items() if name not in responses and digest not in responses.values()
    ]
    if gone:
        names = ", ".join(os.path.normpath(path.parent / name) for name in gone)
        return Problem(f"this file holds the marks of {names}, which would be lost", mend, str(path))
    # Another class's export may have been saved under the same name.
    lost = before - _marked_students(content)
    is_another_class = len(lost) > max(1, len(before) / 2)
    if is_another_class or (lost and not last.responses):
        message = f"these responses lack {len(lost):,} of the {len(before):,} students whose marks this file holds"
        return Problem(message, mend, str(path))
    return None


def _obstacle(path: Path, content: str | bytes, recorded: str | None, inputs: set[str]) -> Problem | None:
    if os.path.realpath(path) in inputs:
        return Problem("this input would be written over", "Choose another folder with -o.", str(path))
    if not os.path.lexists(path) or is_as_written(path, recorded) or is_as_written(path, digest_of(content)):
        return None
    mend = "Move it or delete it, or choose another folder with -o. Nothing was written."
    return Problem("studyreport did not write this file as it now is, and will not replace it", mend, str(path))


def typed_review(folder: Path, stem: str) -> list[Line] | None:
    """None if the folder has no list for review that can be read."""
    path = folder / f"{stem}-review.csv"
    for other in filter(Path.is_file, map(path.with_suffix, (".xlsx", ".ods", ".numbers"))):
        notify(f"{other} is not read. Save it as {path.name}, so that your marks are used.")
    try:
        return typed_lines(read_listed(path, (*OURS, *THEIRS), _MOST_LINES))
    except DataError:
        return None


def _copy_of(path: Path, recorded: str | None, content: str | bytes) -> dict[Path, bytes]:
    """Of a review that was edited, in case something was typed over a cell that is ours."""
    if is_as_written(path, recorded) or is_as_written(path, digest_of(content)):
        return {}
    typed = path.read_bytes()
    return {path.with_name(f".{path.stem}") / f"{digest_of(typed)[:12]}.csv": typed}


def write_marks(
    folder: Path,
    stem: str,
    files: Mapping[str, str | bytes],
    responses: Sequence[Path],
    other_inputs: Iterable[Path],
    may_replace: bool,
    has_read_review: bool,
) -> None:
    """Raises `StudyError`, and the folder is then as it was. A review that was read is in the new one."""
    record = folder / f".{stem}-marks.json"
    last = _last_run(record)
    read = {relative(path, folder): input_digest(path) for path in responses}
    inputs = set(map(os.path.realpath, (*responses, *other_inputs)))
    review = f"{stem}-review.csv"
    copies = _copy_of(folder / review, last.files.get(review), files[review]) if has_read_review else {}
    known = last.files | ({review: digest_of(*copies.values())} if copies else {})
    problems = [_obstacle(folder / name, content, known.get(name), inputs) for name, content in files.items()]
    if not (may_replace or any(problems)):
        sheet = f"{stem}-marks.csv"
        problems.append(_lost_marks(folder / sheet, files[sheet], last, read))
    if any(problems):
        raise StudyError(filter(None, problems))
    written = {name: digest_of(content) for name, content in files.items()}
    contents = {folder / name: content for name, content in files.items()}
    write_together({**copies, **contents, record: json.dumps(_Run(written, read)._asdict())})
    # Feedback from an earlier run would show marks that no longer hold.
    stale = {name: digest for name, digest in last.files.items() if name not in written}
    remove(folder, {name: digest for name, digest in stale.items() if os.path.realpath(folder / name) not in inputs})
    for name in (name for name in stale if (folder / name).exists()):
        notify(f"{folder / name} has been edited, so it was kept. It shows the marks of an earlier run.")
