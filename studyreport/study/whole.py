"""A whole study: its tables, and what its author says of them."""

import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from studyreport.errors import Problem, first_few
from studyreport.study.manuscript import Manuscript
from studyreport.study.model import Data, Table
from studyreport.study.text.writing import Writing

UNTITLED = "Study report"
_MOST_TABLES_NAMED = 3


class House(NamedTuple):
    """How a paper sets its numbers."""

    decimals: int = 2
    percent_decimals: int = 1
    smallest_p: float = 0.001
    interval: str = "to"


class Claim(NamedTuple):
    name: str
    text: str
    blame: Problem
    """Where it is written."""


class Expectation(NamedTuple):
    """What one table says of its own results, and where that table is written."""

    claims: tuple[Claim, ...]
    blame: Problem


@dataclass(frozen=True)
class Study:
    """A checked study, as `load` returns it."""

    title: str
    tables: tuple[Table[Data], ...]
    authors: tuple[str, ...] = ()
    date: str = ""
    passages: tuple[tuple[str, str], ...] = ()
    """The author's sections: each one's name, and its Markdown."""
    writing: Writing = field(default_factory=Writing)
    style: House | None = None
    manuscript: Manuscript = field(default_factory=Manuscript)
    files: tuple[Path, ...] = field(default=(), repr=False, compare=False)
    """Those that it was read from, other than its own."""
    expectations: tuple[Expectation, ...] = field(default=(), repr=False, compare=False)
    """One for each table."""

    @property
    def described(self) -> Table[Data]:
        """The table that Table 1 and the epidemic curve belong to."""
        return next((table for table in self.tables if table.description or table.onsets), self.tables[0])

    @property
    def guesses(self) -> tuple[str, ...]:
        """Those of format 1 that its author should check: each once, with its tables unless it holds of them all."""
        users: dict[str, list[str]] = {}
        for table in self.tables:
            for text in dict.fromkeys(guess.text for guess in table.guesses if guess.text):
                users.setdefault(text, []).append(table.id)
        return tuple(
            text if len(ids) == len(self.tables) else f"{text} (in {first_few(ids, _MOST_TABLES_NAMED)})"
            for text, ids in users.items()
        )

    @cached_property
    def digest(self) -> str:
        """A SHA-256 hash of the content, which is the same however the file was laid out or saved."""
        return hashlib.sha256(ascii(self).encode()).hexdigest()
