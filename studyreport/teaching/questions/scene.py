"""What one version of a problem has for its questions and its texts to draw on."""

import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from studyreport.document.prose import Prose
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data
from studyreport.study.text.markup import Syntax
from studyreport.study.text.pictures import Picture
from studyreport.working.numbers import Number


class Drawn(NamedTuple):
    """One of the author's own values."""

    text: str
    number: Number | None
    """None where it is words."""
    formula: str = ""
    """What it was derived by, if the sheet does not show it, so that the key must work it out."""


def drawn_name(written: str) -> str:
    """As a formula's parser spells it. Letter case counts, since N and n often differ."""
    return unicodedata.normalize("NFKC", written.strip())


class Dialect(NamedTuple):
    """What a set's Markdown may hold."""

    syntax: Syntax = Syntax()
    pictures: Mapping[str, Picture] = {}


class Scene(NamedTuple):
    prose: Prose
    analysis: TableAnalysis[Data] | None
    drawn: Mapping[str, Drawn] = {}
    dialect: Dialect = Dialect()

    def about(self, analysis: TableAnalysis[Data]) -> "Scene":
        """The same problem with another table."""
        return self._replace(prose=self.prose.about(analysis.table), analysis=analysis)
