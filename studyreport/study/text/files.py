"""The files that a study's text may name. They lie within its folder, so a study can show no other file's content."""

import re
from pathlib import Path

from studyreport.confinement import is_inside
from studyreport.errors import quote


class Unusable(Exception):
    """Of something that the text names. Whoever catches it knows where that is written."""

    def __init__(self, message: str, mend: str) -> None:
        super().__init__(message)
        self.message = message
        self.mend = mend


def path_within(folder: Path, start: Path, written: str) -> Path:
    """`written` is a path from `start`."""
    if re.match(r"\w{2,}:|[\\/]{2}", written) or "\0" in written:
        raise Unusable(f"{quote(written)} is not a local file", "Save it in the study's folder, and give its path.")
    path = start / written.replace("\\", "/")
    if not is_inside(path, folder):
        raise Unusable(f"{quote(written)} is outside the study's folder", "Copy it into that folder, or one within it.")
    return path


def content_of(path: Path, written: str, most: int) -> bytes:
    try:
        if not path.is_file():
            raise Unusable(f"there is no file {quote(written)}", "Give its path from the file that names it.")
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise Unusable(f"cannot read {quote(written)}: {error.strerror}", "Check the path.") from None
    if len(data) > most:
        raise Unusable(f"{quote(written)} is over the limit of {most:,} bytes", "Save a smaller copy.")
    return data
