"""Finds person-time among a typed table's headings, and the unit that they give it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.contents import data_key, variable
from studyreport.study.model import Variable
from studyreport.study.nodes import Entries, Node, Scalar, children
from studyreport.study.pasted import read_pasted
from studyreport.study.settings import Settings
from studyreport.study.sizes import is_an_event
from studyreport.study.variables import Declared, name_of, text_of

_SPAN = "(?P<span>year|month|week|day|hour)s"
_PERSON_TIME = re.compile(rf"\b(person|patient|woman|man|child|worker)[-_ ]?({_SPAN}|time)\b|^(time|pyrs|pyar|pys?)$")
_PERHAPS_TIME = re.compile(
    rf"(?!after|out|within)\D*\b{_SPAN}\b\D*|(exposure|follow-?up|observation|total) time|time at risk|follow-?up"
)
_MULTIPLE = re.compile(r"thousand|million|hundred|\d")


def is_time(label: str) -> bool:
    return bool(_PERSON_TIME.search(folded(label)) or _PERHAPS_TIME.fullmatch(folded(label)))


def is_population(label: str) -> bool:
    """Where rates are standardised, a population stands for its members' time."""
    return bool(re.search(r"\bpop(ulation|n)?\b|^(n|people|persons|residents|inhabitants|size)$", folded(label)))


@dataclass(frozen=True)
class Headings:
    """What may head a group's two numbers."""

    outcome: Declared
    takes_population: bool = False
    used: set[str] = field(default_factory=set)
    """Those under which events have been read."""

    def is_time(self, label: str) -> bool:
        return is_time(label) or (self.takes_population and is_population(label))

    def is_events(self, label: str) -> bool:
        """Beside a time, N could as well be the subjects."""
        if folded(label) in ("n", "number") or self.is_time(label):
            return False
        return is_an_event(label, self.outcome) or self.outcome.meanings.names_events(label, self.outcome)

    def events_and_time(self, line: Entries) -> list[str] | None:
        """The two labels, in that order, if that is what they are."""
        labels = sorted(line.keys, key=self.is_time)
        return labels if len(labels) == 2 and self.is_time(labels[1]) and self.is_events(labels[0]) else None


def _lines(settings: Settings) -> Iterator[Entries]:
    """The typed tables, and their rows."""
    strata = settings.get("strata")
    tables: list[Node | None] = [settings.get("counts"), *(children(strata) or [strata] if strata else ())]
    for table in tables:
        if isinstance(table, Scalar) and (pasted := read_pasted(table, (), settings.faults.afresh())):
            table = pasted[0]
        yield from (line for line in (table, *(children(table) if table else ())) if isinstance(line, Entries))


def _headings(settings: Settings) -> Iterator[Scalar]:
    """A heading such as Catheter days is a time only beside one of events; Person-years always is."""
    outcome = Declared("outcome", name_of(settings.get("outcome")), settings.own, meanings=settings.meanings)
    is_listed = isinstance(node := settings.get("outcome"), Entries) and "levels" in node.keys
    for line in _lines(settings):
        pair = None if is_listed else Headings(outcome).events_and_time(line)
        yield from (
            key for label, key in line.keys.items() if _PERSON_TIME.search(folded(label)) or label in (pair or ())[1:]
        )


def has_person_time(settings: Settings) -> bool:
    """A `time_unit` at the top of a file does not make rates of a table that has none."""
    data = settings.get("data")
    is_typed = any(key in settings.own.keys for key in ("counts", "strata"))
    if "time_unit" in settings.own.keys or (not is_typed and isinstance(data, Entries) and "time" in data.keys):
        return True
    return any(_headings(settings))


def has_no_time(settings: Settings, outcome: Variable) -> bool:
    """Of a table that was read as one of subjects. Falls beside Catheter days are no levels, and words cannot tell."""
    declared = variable(settings, "outcome")
    times = list(filter(is_time, outcome.levels))
    if declared is None or declared.levels or len(outcome.levels) != 2 or len(times) != 1:
        return True
    return settings.meanings.has_no_time(declared, outcome.levels, times[0], settings.faults)


def _unit_in(label: str) -> str:
    word = re.sub(r"^(pyrs|pyar|pys?)$", "person-years", folded(label).replace("_", "-"))
    whole = _PERSON_TIME.search(word)
    span = re.search(rf"\b{_SPAN}\b", word)
    if whole and whole["span"]:
        return whole[0]
    if re.fullmatch(rf"[a-z]+-{_SPAN}", word):
        return word
    return span[0] if span else ""


def time_unit(settings: Settings) -> str | None:
    """That of `time_unit`, or of the headings; empty if neither gives one. None if they disagree."""
    unit = settings.text("time_unit")
    for key in _headings(settings):
        own = _unit_in(key.text)
        if _MULTIPLE.search(folded(key.text)) and not _MULTIPLE.search(unit.casefold()):
            mend = "Give the time in full, or say so, as in time_unit: thousand person-years"
            settings.faults.add(key, f"{quote(key.text)} seems to give the time in multiples", mend)
            return None
        spans = {match["span"] for text in (own, _unit_in(unit)) if (match := re.search(_SPAN, text))}
        if len(spans) > 1:
            settings.faults.add(key, f"{quote(key.text)} is not in {unit}", "Give every time in the same unit.")
            return None
        unit = unit or own
    column = text_of(data_key(settings, "time"))
    return unit or ("" if _MULTIPLE.search(folded(column)) else _unit_in(column))
