"""Unsaved drafts, kept in a hidden folder so that they outlast the command. It goes when the last is saved."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from studyreport.build.writing import write_atomically
from studyreport.confinement import is_inside
from studyreport.errors import StudyError
from studyreport.workbench.draft import Draft
from studyreport.workbench.folder import Folder

FOLDER = ".studyreport-unsaved"


def _record(folder: Folder, path: Path) -> Path:
    digest = hashlib.sha256(folder.name_of(path).encode(errors="replace")).hexdigest()
    return folder.root / FOLDER / f"{digest[:20]}.json"


def keep(folder: Folder, draft: Draft) -> None:
    """Where the folder cannot be written to, the draft is still in memory, and a save will say what is wrong."""
    record = _record(folder, draft.path)
    if draft.is_saved:
        forget(folder, draft.path)
    elif is_inside(record, folder.root):
        original = None if draft.original is None else draft.original.hex()
        with suppress(StudyError):
            kept = {"file": folder.name_of(draft.path), "original": original, "text": draft.text}
            write_atomically(record, json.dumps(kept))


def forget(folder: Folder, path: Path) -> None:
    if is_inside(record := _record(folder, path), folder.root):
        with suppress(OSError):
            record.unlink()
            record.parent.rmdir()


def recovered(folder: Folder) -> Iterator[Draft]:
    for record in sorted((folder.root / FOLDER).glob("*.json")):
        if is_inside(record, folder.root):
            with suppress(OSError, ValueError, KeyError, TypeError, StudyError):
                kept = json.loads(record.read_bytes())
                original = None if kept["original"] is None else bytes.fromhex(kept["original"])
                yield Draft(folder.study(str(kept["file"])), original, str(kept["text"]))
