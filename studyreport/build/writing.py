"""Writes a file whole or not at all, and likewise several."""

import contextlib
import os
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path

from studyreport.errors import Problem, StudyError


@contextlib.contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        mend = "Check that the folder can be written to and has room, and that the file is not open elsewhere."
        raise StudyError([Problem(f"cannot write the file: {error.strerror}", mend, str(path))]) from None


def _discard(path: Path) -> None:
    with contextlib.suppress(OSError):
        path.unlink()


def _write(path: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


def write_atomically(path: Path, content: str | bytes, keeps_mode: bool = False) -> None:
    """Whatever happens, `path` holds either its old content or all of the new."""
    partial = path.with_name(f".studyreport-{os.getpid()}.partial")
    with _blaming(path):
        try:
            _write(partial, content)
            if keeps_mode:
                shutil.copymode(path, partial)
            partial.replace(path)
        finally:
            _discard(partial)


def _put_back(aside: Path, path: Path) -> None:
    with contextlib.suppress(OSError):
        aside.replace(path)


def write_together(contents: Mapping[Path, str | bytes]) -> None:
    """If one cannot be written, as when the disk is full or a spreadsheet holds it open, all keep their old content."""
    partials = {path: path.with_name(f".studyreport-{at}-{os.getpid()}.partial") for at, path in enumerate(contents)}
    with contextlib.ExitStack() as undoing:
        for path, partial in partials.items():
            undoing.callback(_discard, partial)
            with _blaming(path):
                _write(partial, contents[path])
        for path, partial in partials.items():
            with _blaming(path):
                if os.path.lexists(path):
                    path.replace(partial.with_suffix(".old"))
                    undoing.callback(_put_back, partial.with_suffix(".old"), path)
                partial.replace(path)
                undoing.callback(_discard, path)
        undoing.pop_all()
    for partial in partials.values():
        _discard(partial.with_suffix(".old"))
