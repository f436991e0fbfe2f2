"""A text file, gzipped or not, as characters."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO, cast

from studyreport.data.source import DataError
from studyreport.encoding import foreign_word, is_utf8, marked_encoding, readings
from studyreport.errors import quote

BLOCK = 1 << 20

_STATE_ENCODING = "Save it as UTF-8, or name its encoding, as in data: {file: ..., encoding: cp1251}"
_DAMAGED = (EOFError, gzip.BadGzipFile, zlib.error)
_OTHER_FORMATS = (b"PK\3\4", b"PAR1", b"%PDF", b"\xd0\xcf\x11\xe0")


def blocks_of(stream: BinaryIO) -> Iterator[bytes]:
    """Each ends with a line."""
    return iter(lambda: stream.read(BLOCK) + stream.readline(BLOCK), b"")


class TextFile:
    def __init__(self, path: Path, stated: str) -> None:
        self.path = path
        with path.open("rb") as file:
            self.gzipped = file.read(2) == b"\x1f\x8b"
        with self._bytes() as (stream, _):
            start = stream.read(1 << 16)
        marked = marked_encoding(start)
        stated = _checked(stated)
        if marked and stated and not marked.startswith(stated[:6].rstrip("-")):
            raise DataError(f"it is marked as {marked.removesuffix('-sig')}", "Remove 'encoding'.", "encoding")
        if start.startswith(_OTHER_FORMATS) or "\0" in start.decode(marked or stated or "latin-1", "replace"):
            mend = "Give it the suffix of its real format, such as .xlsx, .parquet, .sav or .dta."
            mend += "\nIf it is UTF-16 without a mark, name its 'encoding'."
            raise DataError("it is not a text file: it has NUL characters, or starts as another format does", mend)
        self.encoding = marked or stated or self._found_encoding()

    def _found_encoding(self) -> str:
        """From the whole file, whose first accent may be in its last row."""
        with self._bytes() as (stream, _):
            if is_utf8(blocks_of(stream)):
                return "utf-8"
            stream.seek(0)
            if (word := foreign_word(blocks_of(stream))) is None:
                return "cp1252"
            stream.seek(0)
            line = next((number for number, text in enumerate(stream, 1) if not is_utf8([text])), 1)
        choices = ", ".join(f"{quote(text)} in {encoding}" for encoding, text in readings(word).items())
        mend = f"{_STATE_ENCODING}\nOne of its words is {choices}." if choices else _STATE_ENCODING
        message = f"its encoding is not known: line {line} is not UTF-8, and the file is not Windows-1252"
        raise DataError(message, mend, "encoding")

    @contextmanager
    def _bytes(self) -> Iterator[tuple[BinaryIO, BinaryIO]]:
        """The uncompressed stream, and the file under it."""
        try:
            with self.path.open("rb") as file:
                yield cast(BinaryIO, gzip.GzipFile(fileobj=file)) if self.gzipped else file, file
        except _DAMAGED:
            raise DataError("the compressed file is damaged or cut short", "Copy or compress it again.") from None

    @contextmanager
    def opened(self) -> Iterator[tuple[TextIO, BinaryIO]]:
        """The text, with every kind of line end as a line feed, and the file under it."""
        try:
            with self._bytes() as (stream, file):
                yield io.TextIOWrapper(stream, self.encoding), file
        except UnicodeError:
            raise DataError(f"it is not text in {self.encoding} throughout", _STATE_ENCODING, "encoding") from None


def _checked(encoding: str) -> str:
    try:
        b"a".decode(encoding or "ascii", "replace")
    except (LookupError, ValueError):
        problem = f"{quote(encoding)} is not an encoding"
        raise DataError(problem, "Write one such as utf-8 or cp1252.", "encoding") from None
    return encoding and codecs.lookup(encoding).name
