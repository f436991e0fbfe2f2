"""Readies the rows of a large text file for DuckDB, which is given nothing but subjects, in UTF-8.

DuckDB counts skipped lines, line ends and spaces in its own way, and cannot stop above a footnote. So unless a file is
plain in all of these, it reads a temporary copy of the rows alone.
"""

import io
import os
import re
import tempfile
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from pathlib import Path

import numpy as np

from studyreport.data.duck import count_delimited
from studyreport.data.extent import Extent
from studyreport.data.records import rows_of
from studyreport.data.row import Row, Rows
from studyreport.data.source import DataError, PassedOver, Query, Tally
from studyreport.data.textfile import BLOCK, TextFile, blocks_of
from studyreport.data.tidying.surroundings import FOOT, Surroundings
from studyreport.data.tidying.total_words import STEMS, total_label

_STEMS = {form.encode() for stem in STEMS for form in (stem, stem.capitalize(), stem.upper())}
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


@dataclass(frozen=True)
class Bulk:
    file: TextFile
    delimiter: str
    surroundings: Surroundings
    first: Row
    """The first row under the header."""
    rows: Rows
    quoted: set[Path] = field(default_factory=set)
    """The files in which a quote has been seen."""

    def count(self, queries: Sequence[Query], decimal_comma: bool) -> tuple[list[Tally], list[PassedOver]] | None:
        """None if the file must be read row by row, which also says exactly what is wrong with a faulty one."""
        with tempfile.TemporaryDirectory(prefix="studyreport-") as folder:
            try:
                path, passed = self._subjects(Path(folder, "rows.csv"))
            except (DataError, OSError, UnicodeError):
                return None
            if path is None:
                return None
            skip = int(path == self.file.path)
            width = len(self.surroundings.names)
            name = self.file.path.name
            tallies = count_delimited(path, skip, self.delimiter, width, queries, decimal_comma, name)
            if tallies and self._may_hide_rows(path, tallies[0].rows.total() + skip):
                deque(self.rows(), maxlen=0)  # Reading them refuses the file if it does.
        return None if tallies is None else (tallies, passed)

    def _may_hide_rows(self, path: Path, rows: int) -> bool:
        """Whether a quote opens in one line and closes in another, and both are as wide as a row."""
        if not self.quoted:
            return False
        with path.open("rb") as file:
            if sum(map(_lines_in, blocks_of(file))) <= rows:
                return False
            file.seek(0)
            was_whole = False
            for block in blocks_of(file):
                data = np.frombuffer(block + b"\n", "u1")
                ends = np.flatnonzero(data == ord("\n"))
                marks = (ord('"'), self.delimiter.encode()[0])
                quotes, delimiters = (
                    np.diff(np.searchsorted(np.flatnonzero(data == byte), ends), prepend=0) for byte in marks
                )
                is_whole = np.append(was_whole, delimiters[quotes % 2 == 1] >= len(self.surroundings.names) - 1)
                if (is_whole[1:] & is_whole[:-1]).any():
                    return True
                was_whole = is_whole[-1]
        return False

    def _subjects(self, copy: Path) -> tuple[Path | None, list[PassedOver]]:
        if self._is_plain():
            lines = _last_lines(self.file.path, skip=1)
            # Line numbers take a count of the whole file, and are needed only if there is something to report.
            if self.surroundings.is_all_subjects(self._foot(lines, self.first.line)):
                return (self.file.path if self._is_regular(self.file.path, skip=1) else None), []
        total = self._copy(copy)
        lines = _last_lines(copy, skip=0)
        foot = self._foot(lines, top := self.first.line + total - len(lines))
        if not foot:
            return None, []
        passed = self.surroundings.judge([], foot, self.rows)
        dropped = {row.line for row in passed}
        # Each row runs up to the next that is not blank.
        spans = zip(foot, [*(row.line for row in foot[1:]), top + len(lines)], strict=False)
        kept = [b"".join(lines[row.line - top : after - top]) for row, after in spans if row.line not in dropped]
        os.truncate(copy, copy.stat().st_size - sum(map(len, lines[foot[0].line - top :])))
        if not self._is_regular(copy, skip=0) or any(b'  "' in text for text in kept):
            return None, []
        with copy.open("ab") as file:
            file.writelines(kept)
        return copy, passed

    def _is_plain(self) -> bool:
        """Whether it is UTF-8, with a simple header as its first line, and one kind of line end."""
        if self.file.gzipped or self.file.encoding not in ("utf-8", "utf-8-sig") or self.first.line != 2:
            return False
        with self.file.path.open("rb") as file:
            header = file.readline(BLOCK)
            start = next(blocks_of(file), b"")
        returns = start.count(b"\n") if header.endswith(b"\r\n") else 0
        is_simple = b"\r" not in header[:-2] and header.count(b'"') % 2 == 0 and b' "' not in header
        return is_simple and start.count(b"\r") == returns and b'  "' not in start

    def _copy(self, copy: Path) -> int:
        """Gives the number of lines."""
        delimiter = re.escape(self.delimiter)
        lines = 0
        indent = re.compile(f'(^|{delimiter})  +"', re.MULTILINE)
        with self.file.opened() as (text, _), copy.open("wb") as file:
            for _line in islice(text, self.first.line - 1):
                pass
            while block := text.read(BLOCK) + text.readline():
                block = indent.sub(r'\1"', block) if '"' in block and '  "' in block else block
                data = (block if block.endswith("\n") else block + "\n").encode()
                lines += data.count(b"\n")
                file.write(data)
        return lines

    def _foot(self, lines: Sequence[bytes], line: int) -> list[Row]:
        texts = io.StringIO(b"".join(lines).decode(), newline=None)
        return list(Extent().rows(rows_of(texts, self.delimiter, line, line)))[-FOOT:]

    def _is_regular(self, path: Path, skip: int) -> bool:
        """Whether no row can be a total or a heading, and none has the spaces before a quote that DuckDB would keep."""
        with path.open("rb") as file:
            if skip:
                file.readline()
            for block in blocks_of(file):
                if not block.isascii():
                    block.decode()  # DuckDB checks only the columns that it needs.
                if b'"' in block:
                    self.quoted.add(path)
                    if b'  "' in block:
                        return False
                for row in self._suspects(block):
                    if len(row.cells) < self.surroundings.width or self.surroundings.is_suspect(row.cells):
                        return False
        return True

    def _suspects(self, block: bytes) -> Iterator[Row]:
        """Rows that hold a word for a total, or lack their id, or have nothing else."""
        # Looking for one byte is many times quicker than looking for a word.
        has = cache(block.__contains__)
        is_ascii = block.isascii()
        delimiter = self.delimiter.encode()
        stems = [stem for stem in _STEMS if (stem.isascii() or not is_ascii) and all(map(has, stem))]
        has_ids = self.surroundings.totals.id is not None
        padding = delimiter * (len(self.surroundings.names) - 1)
        ending = padding + (b"\r" if has(b"\r") else b"\n")
        if has_ids and padding and _holds(block, ending[-4:] if len(ending) > 3 else ending[-2:]):
            for end in re.finditer(re.escape(padding) + b"\r?\n", block):
                line = block[block.rfind(b"\n", 0, end.start()) + 1 : end.start()]
                if not line.isdigit():
                    yield from Extent().rows(rows_of([(line + padding).decode()], self.delimiter, strict=False))
        lacks_id = has_ids and (block.startswith(delimiter) or _holds(block, b"\n" + delimiter[:1]))
        if not stems and not lacks_id:
            return
        # Most rows differ only in their numbers.
        shapes = set(block.translate(_ZEROS).splitlines())
        signs = [*filter(b"\n".join(shapes).__contains__, stems), *[b"^" + re.escape(delimiter)] * lacks_id]
        for shape in filter(re.compile(b"|".join(signs)).search, shapes) if signs else ():
            cells = shape.decode().replace('"', "").split(self.delimiter)
            if not cells[0] or any(map(total_label, cells)):
                yield from Extent().rows(rows_of([shape.decode()], self.delimiter, strict=False))


def _lines_in(block: bytes) -> int:
    return int(np.count_nonzero(np.frombuffer(block, "u1") == ord("\n"))) + (not block.endswith(b"\n"))


def _holds(block: bytes, run: bytes) -> bool:
    """Compares two or four bytes as one number, which is ten times quicker than a search for bytes that are common."""
    size = len(run)
    number = int.from_bytes(run, "little")
    starts = range(min(size, len(block)))
    views = (np.frombuffer(block, f"<u{size}", (len(block) - start) // size, start) for start in starts)
    return any((view == number).any() for view in views)


def _last_lines(path: Path, skip: int) -> list[bytes]:
    """Enough whole lines to hold the foot. `skip` is 1 if the file has its header."""
    size = path.stat().st_size
    reach = 1 << 16
    with path.open("rb") as file:
        while True:
            file.seek(max(0, size - reach))
            lines = file.readlines()[1 if reach < size else skip :]
            if reach >= size or sum(bool(line.strip(b' \t\r\n,;|"')) for line in lines) > 10 * FOOT:
                return lines
            reach *= 4
