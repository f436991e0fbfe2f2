"""What is kept of all that the author's text names."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from studyreport.errors import Problem
from studyreport.study.text.bibliography import Source
from studyreport.study.text.markup import Syntax
from studyreport.study.text.pictures import Picture

OUR_PLACES = (
    *(f"table.{name}" for name in ("characteristics", "results", "times", "further")),
    *(f"figure.{name}" for name in ("flow", "epidemic_curve", "results", "strata", "subgroups", "funnel", "roc")),
)
"""The names by which the text can cite a paper's own tables and figures."""


@dataclass(frozen=True)
class CitationStyle:
    xml: str
    blame: Problem = field(repr=False, compare=False)


@dataclass(frozen=True)
class Writing:
    syntax: Syntax = field(default_factory=Syntax)
    pictures: Mapping[tuple[str, str], Picture] = field(default_factory=dict)
    """By the passage, and the address in it."""
    sources: Mapping[str, Source] = field(default_factory=dict)
    """Those of the bibliography that are cited."""
    cites: bool = False
    style: CitationStyle | None = None
    mentions: Mapping[str, Problem] = field(default_factory=dict, repr=False, compare=False)
    """The tables and figures that are cited, each with where that is done."""
    unread: tuple[str, ...] = field(default=(), repr=False, compare=False)
    """Why something was left as text, as only format 1 allows."""
    strays: Mapping[str, Problem] = field(default_factory=dict, repr=False, compare=False)
    """The first of each kind of mark that is printed as it was typed. The mark is the problem's message."""

    def __hash__(self) -> int:
        return hash(repr(self))
