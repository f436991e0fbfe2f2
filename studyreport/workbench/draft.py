"""A file's text as it is being edited, with its history, and the saving of it."""

import os
import time
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import Path

from studyreport.build.writing import write_atomically
from studyreport.study.source import Edit, edited, read_bytes, text_in
from studyreport.workbench.folder import refusal

_MOST_UNDONE = 200
_PAUSE = 2
"""Seconds. Changes to one field that follow each other sooner than this are undone together."""


class Conflict(Exception):
    """The file on disk is no longer the one that the draft began from."""


def on_disk(path: Path) -> bytes | None:
    return read_bytes(path) if os.path.lexists(path) else None


def _saved_like(original: bytes | None, text: str) -> bytes:
    """In the original's encoding and line ends, with the lines that were not changed as they were."""
    if original is None:
        return text.encode()
    old, new = (each.splitlines(keepends=True) for each in (text_in(original, ""), text))
    starts = [0, *accumulate(map(len, old))]
    changes = (change for change in SequenceMatcher(None, old, new).get_opcodes() if change[0] != "equal")
    edits = [Edit(starts[first], starts[last], "".join(new[start:end])) for _, first, last, start, end in changes]
    try:
        return edited(original, edits)
    except UnicodeEncodeError:
        return text.encode()


class Draft:
    def __init__(self, path: Path, original: bytes | None, text: str | None = None) -> None:
        self.path = path
        self.original = original
        """What the file held when it was last read or saved; None if there was none."""
        self.text = self.saved_text if text is None else text
        self.revision = 0
        self.earlier: list[str] = []
        self.later: list[str] = []
        self._last_change = ("", 0.0)
        self._shown_in_conflict: bytes | None = None

    @property
    def saved_text(self) -> str:
        return text_in(self.original or b"", self.path.name)

    @property
    def is_saved(self) -> bool:
        return self.original is not None and self.text == self.saved_text

    def change(self, text: str, field: str = "") -> None:
        if text == self.text:
            return
        last_field, then = self._last_change
        if not field or field != last_field or time.monotonic() - then > _PAUSE:
            self.earlier = [*self.earlier[-_MOST_UNDONE:], self.text]
        self.later = []
        self._become(text, field)

    def _become(self, text: str, field: str = "") -> None:
        self.text = text
        self.revision += 1
        self._last_change = (field, time.monotonic())

    def undo(self) -> None:
        if self.earlier:
            self.later.append(self.text)
            self._become(self.earlier.pop())

    def redo(self) -> None:
        if self.later:
            self.earlier.append(self.text)
            self._become(self.later.pop())

    def follow_the_file(self) -> None:
        """If nothing would be lost by it."""
        if self.is_saved and on_disk(self.path) not in (None, self.original):
            self.take_the_file()

    def take_the_file(self) -> None:
        """It can be undone."""
        data = read_bytes(self.path)
        self.change(text_in(data, self.path.name))
        self.original = data

    def save(self, path: Path, overwrites: bool = False) -> None:
        """`overwrites` is leave to replace the very content that the last `Conflict` was about."""
        present = on_disk(path)
        if path != self.path and present is not None:
            raise refusal(f"there is already a file called {path.name}", "Choose another name.")
        if present not in (None, self.original) and not (overwrites and present == self._shown_in_conflict):
            self._shown_in_conflict = present
            raise Conflict
        if present is not None and not os.access(path, os.W_OK):
            raise refusal(f"{path.name} is read-only", "Save it under another name.")
        data = _saved_like(self.original, self.text)
        text = text_in(data, path.name)
        write_atomically(Path(os.path.realpath(path)), data, keeps_mode=present is not None)
        self.path = path
        self.original = data
        self.text = text
