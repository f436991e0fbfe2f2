"""What a build says of one source. It is plain data, so that it can come from another process or from the cache."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from studyreport.errors import Problem


class Summary(NamedTuple):
    """One table, as the terminal and the index show it."""

    id: str
    title: str
    design: str
    estimate: str
    p: str
    cautions: tuple[str, ...]
    """Their codes."""
    line: str
    test: str = ""
    """What p is from, and whether it is one-sided."""
    gloss: str = ""
    """A few words without which the figures could be misread."""
    caution_texts: tuple[str, ...] = ()
    comparison: str = ""
    """The two groups that the estimate is for."""


class Caution(NamedTuple):
    text: str
    tables: tuple[Summary, ...]
    """Those that it is about. Empty if it is about all."""


def cautions_in(summaries: Sequence[Summary]) -> list[Caution]:
    """Each once, however many of a study's tables have it."""
    owners: dict[str, list[Summary]] = {}
    for summary in summaries:
        for text in dict.fromkeys(summary.caution_texts):
            owners.setdefault(text, []).append(summary)
    return [Caution(text, () if len(some) == len(summaries) else tuple(some)) for text, some in owners.items()]


class Made(NamedTuple):
    """The files of one format."""

    key: str
    """A hash of all that they were made from."""
    files: dict[str, str]
    """Each one's path in the output folder, and its hash."""
    link: str = ""
    """The address by which they link back to a site's index. With `key`, it decides whether they are current."""


@dataclass
class Record:
    """What the cache keeps of a source. Paths of inputs are from the source's own folder."""

    stem: str
    title: str = ""
    is_problem_set: bool = False
    inputs: tuple[str, ...] = ()
    made: dict[str, Made] = field(default_factory=dict)
    summaries: tuple[Summary, ...] = ()
    claims: tuple[Problem, ...] = ()
    """Those that failed."""
    cautions: tuple[Problem, ...] = ()
    guesses: tuple[tuple[str, str], ...] = ()
    """What format 1 guessed, each with the file that it is in, if that is not the source."""

    def files(self) -> dict[str, str]:
        return {name: digest for made in self.made.values() for name, digest in made.files.items()}


class Outcome(NamedTuple):
    record: Record
    problems: tuple[Problem, ...] = ()
    formats: tuple[str, ...] = ()
    """Those that are now in the output folder and current."""
    is_fresh: bool = True
    """False if nothing had to be done."""
    notices: tuple[str, ...] = ()


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def is_part_of_a_page(name: str) -> bool:
    """Whether it is a figure that Markdown or LaTeX keeps beside it."""
    return bool(re.search(r"_files/figure-\d+\.\w+$", name))
