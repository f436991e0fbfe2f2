"""A file's bytes as clean text, however it was saved; and changes to that text as bytes saved the same way."""

import codecs
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from studyreport.confinement import BRING_IT_IN, OUT_OF_REACH, is_in_reach
from studyreport.encoding import encoding_of
from studyreport.errors import Problem, StudyError
from studyreport.study import limits

_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")
_LINE_ENDS = re.compile("\r+\n|[\n\r\x85\u2028\u2029]")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_SAVE_AS_TEXT = "Save the study as plain text in UTF-8."


class Edit(NamedTuple):
    """By offsets in the clean text."""

    start: int
    end: int
    text: str


def read_text(path: Path) -> str:
    return text_in(read_bytes(path), str(path))


def read_bytes(path: Path) -> bytes:
    name = str(path)
    if not is_in_reach(path):
        raise StudyError([Problem(f"cannot read the file: {OUT_OF_REACH}", BRING_IT_IN, name)])
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        mend = "Check the path, or start a study with: studyreport new cohort FILE"
        raise StudyError([Problem(f"cannot read the file: {error.strerror}", mend, name)]) from None
    if len(data) > limits.FILE_BYTES:
        message = f"the file is over the limit of {limits.FILE_BYTES:,} bytes"
        raise StudyError([Problem(message, "Split it into several studies.", name, 1, 1)])
    return data


def text_in(data: bytes, name: str) -> str:
    """The text of the file called `name`, with plain line ends and plain spaces."""
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        column = error.start - data.rfind(b"\n", 0, error.start)
        message = "the file is not text in UTF-8, UTF-16 or Windows-1252, or it mixes them"
        raise StudyError([Problem(message, _SAVE_AS_TEXT, name, line, column)]) from None
    # Ctrl-Z is how some Windows programs mark the end of a file.
    text = _LINE_ENDS.sub("\n", _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))).removesuffix("\x1a")
    if control := _CONTROLS.search(text):
        before = text[: control.start()].split("\n")
        message = f"the file holds the control character U+{ord(control[0]):04X}"
        excerpt = text.split("\n")[len(before) - 1]
        mend = f"Delete it. {_SAVE_AS_TEXT}"
        raise StudyError([Problem(message, mend, name, len(before), len(before[-1]) + 1, excerpt)])
    return text


def codec_of(data: bytes) -> str:
    """One that gives the same bytes back: it keeps their order, and takes a byte-order mark for a character."""
    encoding = encoding_of(data)
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-le" if data.startswith(codecs.BOM_UTF16_LE) else f"{encoding}-be"
    return encoding.removesuffix("-sig")


def edited(data: bytes, edits: Sequence[Edit]) -> bytes:
    """`edits` are in order. New lines end as most of the file's do."""
    codec = codec_of(data)
    saved = data.decode(codec)
    characters = re.finditer(f"{_LINE_ENDS.pattern}|.", saved)
    offsets = [found.start() for found in characters if not _INVISIBLE.fullmatch(found[0])]
    offsets.append(len(saved))
    endings = Counter(_LINE_ENDS.findall(saved))
    ending = max(endings, key=endings.__getitem__, default="\n")
    parts = []
    done = 0
    for start, end, text in edits:
        parts += [saved[done : offsets[start]], text.replace("\n", ending)]
        done = offsets[end]
    return "".join([*parts, saved[done:]]).encode(codec)
