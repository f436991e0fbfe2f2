"""Which files in the output folder are ours to replace or to remove. No others are ever touched."""

import csv
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from studyreport.build import handouts
from studyreport.build.digests import digest_of, is_as_written
from studyreport.build.writing import write_atomically
from studyreport.errors import Problem, StudyError

# What each format carries, for when the cache is lost. Word drops its mark on saving, so an edited file is safe.
_MARKS = re.compile(
    rb'<meta name="generator" content="studyreport">|"generator": "studyreport"|<!-- Made with studyreport -->'
    rb"|^% Made with studyreport|\0Made with studyreport\Z|^\xef\xbb\xbfversion,name,"  # LaTeX, zip, CSV
    rb"|/ID ?\[ ?\(studyreport-[0-9a-f]{16}|/(Creator|Keywords) ?\(Made( |\\040)with( |\\040)studyreport\)"  # PDF
)
_ENDS = 1 << 16


def _has_our_mark(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        start = file.read(_ENDS)
        file.seek(max(0, path.stat().st_size - _ENDS))
        return bool(_MARKS.search(start) or _MARKS.search(file.read()))
    return False


def _is_blank_sheet(path: Path) -> bool:
    """A sheet for responses has no mark, so that one that has been filled in is never written over."""
    with suppress(OSError, UnicodeError, csv.Error), path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.reader(file)
        start = next(rows, [])[:2] if path.name.endswith("-responses.csv") else []
        is_numbered = start == ["name", "version"]
        return (is_numbered or start == ["id", "name"]) and not any(any(row[2:] + row[:is_numbered]) for row in rows)
    return False


def _may_replace(path: Path, recorded: str | None) -> bool:
    """A damaged or emptied report of ours is mended, but not a file that someone has put in its place."""
    if not os.path.lexists(path) or is_as_written(path, recorded) or (recorded and is_as_written(path, digest_of(""))):
        return True
    return path.is_file() and (_has_our_mark(path) or _is_blank_sheet(path))


def put(path: Path, content: str | bytes, recorded: str | None, check_only: bool) -> str:
    """Writes a file, or only checks that it is as it would be written. Returns its hash."""
    digest = digest_of(content)
    if is_as_written(path, digest):
        return digest
    if check_only:
        state = "stale" if path.exists() else "missing"
        mend = "Build again without --check, and commit the result."
        raise StudyError([Problem(f"this report is {state}", mend, str(path))])
    if not _may_replace(path, recorded):
        mend = "Move it or delete it, or choose another folder with -o."
        raise StudyError(
            [Problem("studyreport did not write this file as it now is, and will not replace it", mend, str(path))]
        )
    if path.name.endswith(handouts.ENDING):
        handouts.keep_earlier(path, content)
    write_atomically(path, content)
    return digest


def remove(folder: Path, files: Mapping[str, str]) -> list[str]:
    """Removes those that are still as we wrote them, and the folders that this leaves empty."""
    removed = []
    root = Path(os.path.realpath(folder))
    for name, digest in files.items():
        path = folder / name
        if Path(os.path.realpath(path)).is_relative_to(root) and is_as_written(path, digest):
            with suppress(OSError):
                path.unlink()
                removed.append(name)
                for parent in Path(name).parents[:-1]:
                    (folder / parent).rmdir()
    return removed


def sweep(folder: Path) -> None:
    """Removes the partial files of builds that were killed."""
    for path in folder.rglob(".studyreport-*.partial"):
        owner = path.stem.rpartition("-")[2]
        if owner.isdecimal() and not _is_running(int(owner)):
            with suppress(OSError):
                path.unlink()


def _is_running(process: int) -> bool:
    if os.name != "posix":
        return False  # Windows will not delete a file that is open, which serves as well.
    try:
        os.kill(process, 0)
    except (ProcessLookupError, OverflowError):
        return False
    except PermissionError:
        pass
    return True
