"""Says messages about one table, in its own labels."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from markupsafe import Markup

from studyreport.document.filters import FILTERS
from studyreport.document.phrases import Phrases, table_facts
from studyreport.language.wording import Message, Text, Wording, plain_text, spans
from studyreport.study.model import Data, Table


@cache
def _builtin_wording() -> Wording:
    return Wording(None, FILTERS)


def load_wording(folder: Path | None) -> Wording:
    """A user's folder is read afresh each time, since it may have been edited."""
    return Wording(folder, FILTERS) if folder else _builtin_wording()


class Prose:
    def __init__(self, wording: Wording, table: Table[Data] | None = None) -> None:
        self.wording = wording
        about = {"t": Phrases(table), "table": table_facts(table)} if table else {}
        self._shared = {"prose": self, "infinity": float("inf"), **about}

    def about(self, table: Table[Data]) -> "Prose":
        return Prose(self.wording, table)

    def markup(self, message: Message | str, /, **facts: object) -> Markup:
        if isinstance(message, Message):
            return self.markup(message.key, **message.facts | facts)
        return Markup(self.wording.markup(message, {**self._shared, **facts}))

    def text(self, message: Message | str, /, **facts: object) -> Text:
        return spans(self.markup(message, **facts))

    def plain(self, message: Message | str, /, **facts: object) -> str:
        return plain_text(self.text(message, **facts))

    def sentences(self, messages: Iterable[Message]) -> Text:
        return spans(" ".join(filter(None, map(self.markup, messages))))
