"""Says messages about one table, in its own labels."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from studyreport.document.filters import FILTERS
from studyreport.document.phrases import Phrases, table_facts
from studyreport.language.wording import Message, Text, Wording, plain_text, spans
from studyreport.study.model import Data, Table

_ADVICE = re.compile(r"(?P<gap> ?)<advice>(?P<words>.*?)</advice>")


@cache
def _builtin_wording() -> Wording:
    return Wording(None, FILTERS)


def load_wording(folder: Path | None) -> Wording:
    """A user's folder is read afresh each time, since it may have been edited."""
    return Wording(folder, FILTERS) if folder else _builtin_wording()


class Voice(NamedTuple):
    advises: bool = True
    """Whether it says what the wording marks as addressed to the study's author."""
    cites: bool = False
    """Whether it marks the sources of methods, for a numbered list."""


class Prose:
    def __init__(self, wording: Wording, table: Table[Data] | None = None, voice: Voice | None = None) -> None:
        self.wording = wording
        self.voice = voice or Voice()
        about = {"t": Phrases(table), "table": table_facts(table)} if table else {}
        self._shared = {"prose": self, "infinity": float("inf"), **about}

    def about(self, table: Table[Data]) -> "Prose":
        return Prose(self.wording, table, self.voice)

    def markup(self, message: Message | str, /, **facts: object) -> Markup:
        if isinstance(message, Message):
            return self.markup(message.key, **message.facts | facts)
        markup = self.wording.markup(message, {**self._shared, **facts})
        if "<advice>" in markup:
            markup = _ADVICE.sub(r"\g<gap>\g<words>" if self.voice.advises else "", markup).strip()
        return Markup(markup)

    def text(self, message: Message | str, /, **facts: object) -> Text:
        return spans(self.markup(message, **facts))

    def plain(self, message: Message | str, /, **facts: object) -> str:
        return plain_text(self.text(message, **facts))

    def sentences(self, messages: Iterable[Message]) -> Text:
        return spans(" ".join(filter(None, map(self.markup, messages))))
