"""Faults in what a user gave us, as opposed to bugs."""

import errno
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

_EXCERPT_WIDTH = 100
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_BIDI_CONTROLS = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")


class Wanted(NamedTuple):
    """A key that is to be added where a problem is, for a form to ask for."""

    key: str
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Problem:
    """One thing wrong, where it is, and how to mend it. `line` and `column` count from 1."""

    message: str
    mend: str = ""
    file: str = ""
    line: int | None = None
    column: int | None = None
    excerpt: str = ""
    wanted: Wanted | None = field(default=None, repr=False, compare=False)

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        lines = [f"{place}: {self.message}" if place else self.message]
        if self.excerpt.strip() and self.column:
            start = max(0, self.column - _EXCERPT_WIDTH + 20)
            shown = self.excerpt[start : start + _EXCERPT_WIDTH].replace("\t", "→")
            lines += [f"    {shown}", f"    {' ' * (self.column - 1 - start)}^"]
        lines += [f"  {line}" for line in self.mend.split("\n") if line]
        return "\n".join(printable(line) for line in lines)


class StudyError(Exception):
    """A study cannot be read, rendered or written. `problems` holds everything that is wrong."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        ordered = sorted(dict.fromkeys(problems), key=lambda problem: (problem.line or 0, problem.column or 0))
        self.problems: tuple[Problem, ...] = tuple(ordered)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))


def internal_error(error: Exception, file: str = "") -> Problem:
    mend = "This is a fault in studyreport, not in the study. Please report it with the file."
    return Problem(f"internal error: {error!r}", mend, file)


@contextmanager
def needing_room(file: str = "") -> Iterator[None]:
    """Makes a full disk the user's error. An output says so for itself, so what is left is a temporary file."""
    try:
        yield
    except OSError as error:
        # Python reports a full disk as no folder at all, if it cannot write its first trial file.
        if error.errno not in _NO_ROOM and "No usable temporary directory" not in str(error):
            raise
        mend = "Make room on the disk that holds temporary files, or set TMPDIR to a folder on another."
        raise StudyError([Problem(f"cannot write a temporary file: {error.strerror}", mend, file)]) from None


def printable(text: str, stand_in: str = "\ufffd") -> str:
    """The text without the characters that a terminal or a page would obey rather than show."""
    if text.isprintable():
        return text
    return "".join(
        stand_in if unicodedata.category(char) in ("Cc", "Cs") or char in _BIDI_CONTROLS else char for char in text
    )


def quote(text: str) -> str:
    """A user's text as a message cites it."""
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def first_few(names: Sequence[str], most: int) -> str:
    """A list for a message, which counts the rest."""
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a slip for."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    found = get_close_matches(word.casefold()[:100], by_folded, n=1, cutoff=0.6)
    return by_folded[found[0]] if found else None


def suggest(word: str, known: Iterable[str], what: str) -> str:
    """The mend for a misspelling: the nearest known word, else the choices. `what` is a plural noun."""
    choices = list(known)
    if guess := nearest(word, choices):
        return f"Did you mean {quote(guess)}?"
    return f"The {what} are: {', '.join(choices[:30])}{', ...' if len(choices) > 30 else ''}."


Objection = tuple[str, str] | None
"""What is wrong, and its mend."""
