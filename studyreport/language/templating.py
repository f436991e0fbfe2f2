"""The Jinja environment: a user's templates over the built-in ones, and their faults as located errors."""

import traceback
from collections.abc import Iterator, MutableMapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from types import CodeType
from typing import Any

from jinja2 import BaseLoader, ChoiceLoader, Environment, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateError
from jinja2.bccache import Bucket, BytecodeCache, FileSystemBytecodeCache

from studyreport.errors import Problem, StudyError, nearest, quote
from studyreport.resources import TEMPLATES
from studyreport.version import __version__


def template_names() -> list[str]:
    """The files that a user's folder can replace."""
    names = (path.relative_to(TEMPLATES).as_posix() for path in TEMPLATES.rglob("*") if path.is_file())
    return sorted(name for name in names if not name.startswith(("starters/", "preview.", "workbench/", "retired-")))


def check_folder(folder: Path) -> None:
    """Refuses a folder that replaces nothing, which is nearly always a misspelt name."""
    if not folder.is_dir():
        raise StudyError([Problem("this is not a folder of templates", "Check the path.", str(folder))])
    names = template_names()
    for path in sorted(folder.glob("wording/*.y*ml")):
        known = [name.removeprefix("wording/") for name in names if name.startswith("wording/")]
        if path.name not in known and (close := get_close_matches(path.name, known, 1, 0.85)):
            raise StudyError([Problem("no wording has this name", f"Did you mean {quote(close[0])}?", str(path))])
    if not any((folder / name).is_file() for name in names):
        guesses = (nearest(path.name, names) for path in sorted(folder.iterdir()))
        guess = next(filter(None, guesses), None)
        mend = f"Did you mean {quote(guess)}?" if guess else f"The names are: {', '.join(names)}."
        raise StudyError([Problem("no file here has the name of a template", mend, str(folder))])


class _CompiledTemplates(FileSystemBytecodeCache):
    """Compiling takes longer than all the rest of a report, so Jinja keeps its work in its own temporary folder.

    An entry is checked against its source before use, and a report never fails for want of one.
    """

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


class _Remembered(BytecodeCache):
    """What is compiled for a user's folder is kept in memory only, and serves every study of a build."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))
        if bucket.code is None and (builtin := _compiled_templates()):
            builtin.load_bytecode(bucket)
            self.dump_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code


_REMEMBERED = _Remembered()


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's chain of mappings is copied for each sentence, which costs more than saying most of them."""
        return {**self.globals, **(d or {})}


@cache
def _compiled_templates() -> _CompiledTemplates | None:
    try:
        return _CompiledTemplates(pattern=f"studyreport-{__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None


def files(folder: Path | None) -> BaseLoader:
    """A user's template can reach the one it replaces as `builtin/NAME`."""
    builtin = FileSystemLoader(TEMPLATES)
    own = [FileSystemLoader(folder, encoding="utf-8-sig")] if folder else []
    return ChoiceLoader([*own, builtin, PrefixLoader({"builtin": builtin})])


def environment(loader: BaseLoader, builtin_only: bool) -> Environment:
    return _Environment(
        loader=loader,
        bytecode_cache=_compiled_templates() if builtin_only else _REMEMBERED,
        cache_size=-1,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,
    )


@contextmanager
def located_faults(folder: Path | None) -> Iterator[None]:
    """Turns an exception that passed through a user's template into an error at that template's line."""
    try:
        yield
    except StudyError:
        raise
    except Exception as error:
        if folder is None:
            raise
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.endswith(".py")]
        own = [frame for frame in frames if Path(frame.filename).is_relative_to(folder)]
        if own or isinstance(error, TemplateError):
            mend = "Mend the template, or remove it to use the built-in one."
            problem = Problem(f"template error: {error}", mend, str(folder))
            if own:
                line = own[-1].line or ""
                problem = replace(problem, file=own[-1].filename, line=own[-1].lineno, column=1, excerpt=line)
            raise StudyError([problem]) from None
        if isinstance(error, UnicodeDecodeError):
            raise StudyError([Problem("a template is not UTF-8 text", "Save it as UTF-8.", str(folder))]) from None
        raise
