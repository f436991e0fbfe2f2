"""Remembers, in the output folder, what was made from what.

The file has a line of JSON for each source. A line is appended as soon as its source is built, so a build that is
killed loses nothing, and the last line for a source wins. A line that cannot be read means a rebuild.
"""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import astuple, replace
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from studyreport.build.digests import digest_of, input_digest
from studyreport.build.outcome import Made, Record, Summary
from studyreport.build.writing import write_atomically
from studyreport.errors import Problem
from studyreport.render.options import Options
from studyreport.resources import SCHEMAS, TEMPLATES
from studyreport.version import __version__

NAME = ".studyreport-cache"


def _tree_digest(folder: Path, suffixes: tuple[str, ...] | str = "", but: Path | None = None) -> str:
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith((".", "__")) and Path(parent, name) != but]
        paths = (Path(parent, name) for name in names if name.endswith(suffixes) and not name.startswith("."))
        found += [(path.relative_to(folder).as_posix(), input_digest(path)) for path in paths]
    return digest_of(repr(sorted(found)))


@cache
def _program() -> str:
    """The code itself counts, since two checkouts can carry the same version number."""
    parts = _tree_digest(Path(__file__).parent.parent, ".py"), _tree_digest(TEMPLATES), _tree_digest(SCHEMAS, ".json")
    return digest_of(repr((__version__, parts)))


def _templates_digest(folder: Path, output: Path) -> str:
    """A template can include any file beside it, so all count but our own outputs."""
    return _tree_digest(folder, (".j2", ".css", "preamble.tex", ".yaml") if folder == output else "", but=output)


def settings_key(options: Options, output: Path) -> str:
    templates = options.templates and _templates_digest(options.templates.resolve(), output.resolve())
    word = options.word_template and input_digest(options.word_template)
    return digest_of(repr((_program(), replace(options, templates=None, word_template=None), templates, word)))


def inputs_key(settings: str, own_digest: str, source: Path, inputs: Iterable[str]) -> str:
    return digest_of(repr((settings, own_digest, [(name, input_digest(source.parent / name)) for name in inputs])))


def relative(path: Path, start: Path) -> str:
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:
        return path.resolve().as_posix()  # On another drive.


def _line(source: str, record: Record) -> str:
    made = dict(sorted(record.made.items()))
    problems = [[astuple(replace(problem, file="")) for problem in some] for some in (record.claims, record.cautions)]
    head = [source, record.stem, record.title, record.is_problem_set, record.inputs]
    body = json.dumps([*head, made, record.summaries, *problems, *record.guesses])
    return f"{digest_of(body)[:16]} {body}\n"


def _summary(row: list[Any]) -> Summary:
    """An older release wrote fewer fields."""
    read = Summary(*row)
    return read._replace(cautions=tuple(read.cautions), caution_texts=tuple(read.caution_texts))


def _parsed(line: str) -> tuple[str, Record]:
    check, _, body = line.partition(" ")
    if digest_of(body)[:16] != check:
        raise ValueError("damaged")
    source, stem, title, is_set, inputs, made, summaries, claims, cautions, *guesses = json.loads(body)
    outputs = {format: Made(*entry) for format, entry in made.items()}
    lines = tuple(map(_summary, summaries))
    claims, cautions = (tuple(Problem(*problem) for problem in some) for some in (claims, cautions))
    record = Record(stem, title, is_set, tuple(inputs), outputs, lines, claims, cautions)
    record.guesses = tuple((text, file) for text, file in guesses)
    if any(
        name.startswith("/") or ".." in PurePosixPath(name.replace("\\", "/")).parts or ":" in name[:2]
        for name in record.files()
    ):
        raise ValueError("outside the output folder")
    return source, record


class Cache:
    """Sources are known by their path from the output folder."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / NAME
        self.records: dict[str, Record] = {}
        self._text = ""
        with suppress(OSError):
            self._text = self.path.read_text("ascii", "replace")
        for line in self._text.splitlines():
            with suppress(ValueError, TypeError, AttributeError, IndexError):
                source, record = _parsed(line)
                self.records[source] = record

    def note(self, source: str, record: Record) -> None:
        self.records[source], self._text = record, ""
        if record.made and not self.path.is_symlink():
            with suppress(OSError), self.path.open("a", encoding="ascii", newline="\n") as file:
                file.write("\n" + _line(source, record))

    def save(self) -> None:
        text = "".join(_line(source, record) for source, record in sorted(self.records.items()) if record.made)
        if text != self._text and (text or self.path.exists()):
            write_atomically(self.path, text)
