"""The record of what a build handed out: for each student and part, what was asked and what its answer was."""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from studyreport.labels import folded
from studyreport.language.wording import Message
from studyreport.teaching import limits
from studyreport.teaching.answer import Answer, Choices, Names, Option, Value
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.precision import USUAL
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved

_DIGITS = 9
_SAME_WITHIN = 1e-6


class Entry(NamedTuple):
    """One part of one sheet."""

    table: str
    """A hash of its problem's counts."""
    topic: str
    values: tuple[Value, ...] = ()
    is_interval: bool = False
    letter: int | None = None
    """The place of the right option, where the sheet lists them."""
    option: tuple[str, ...] = ()
    """The right option's words, and others for it."""
    precision: str = ""
    """What the sheet asked for. It is empty where there is nothing to round, or the record does not say."""
    ticks: tuple[int, ...] = ()
    """The places of the right options, where all that apply are to be ticked."""

    def has_answer_of(self, other: "Entry") -> bool:
        """Wording, labels, points and tolerances may differ."""
        if len(self.values) != len(other.values) or (self.letter, self.ticks) != (other.letter, other.ticks):
            return False
        if self.letter is None and self.option != other.option and not set(self.option) & set(other.option):
            return False
        pairs = zip(self.values, other.values, strict=True)
        return all(math.isclose(own.number, its.number, rel_tol=_SAME_WITHIN) for own, its in pairs)

    def is_like(self, other: "Entry") -> bool:
        return self.table == other.table and self.has_answer_of(other)

    def has_precision_of(self, other: "Entry") -> bool:
        return not (self.precision and other.precision) or self.precision == other.precision

    def accepts_more_than(self, other: "Entry") -> bool:
        """Of two that have the same answer."""
        for own, its in zip(self.values, other.values, strict=True):
            low, high = map(_rounded, own.accepted)
            if low < _rounded(its.accepted[0]) or high > _rounded(its.accepted[1]):
                return True
        return False

    @property
    def answer(self) -> Answer:
        """Enough of it to tell whether a response is right."""
        choices = None
        if self.ticks:
            options = tuple(Option("", index in self.ticks) for index in range(limits.CHOICES))
            choices = Choices(options, is_listed=True, takes_several=True)
        elif self.option:
            before = [Option("")] * (self.letter or 0)
            choices = Choices((*before, Option(self.option[0], True, self.option[1:])), self.letter is not None)
        names = Names(tuple(self.topic.split(";")))
        return Answer(Message(""), (), self.values, choices=choices, is_interval=self.is_interval, names=names)


class Handed(NamedTuple):
    name: str
    parts: Mapping[str, Entry]


Handout = Mapping[str, Handed]
"""By each student's id, or each version's number."""


def _rounded(number: float) -> float:
    """So that the last digits of another machine's arithmetic do not change the file."""
    return float(f"{number:.{_DIGITS}g}")


def entry_of(solved: Solved, part: Part) -> Entry:
    answer = part.answer
    data = solved.analysis.data if solved.analysis else None
    counts = json.dumps((data.layers, tuple(data.times)), default=str) if data else ""
    entry = Entry(hashlib.sha256(counts.encode()).hexdigest()[:12], ";".join(answer.names.quantity))
    if choices := answer.choices:
        right = choices.options[choices.right]
        entry = entry._replace(ticks=choices.rights if choices.takes_several else ())
        return entry._replace(letter=choices.right if choices.is_listed else None, option=(right.text, *right.aliases))
    is_rounded = any(value.form != "count" for value in answer.values)
    kind, digits = part.question.precision or USUAL
    precision = f"{kind} {digits}" if is_rounded else ""
    return entry._replace(values=answer.values, is_interval=answer.is_interval, precision=precision)


def _saved(entry: Entry) -> dict[str, object]:
    saved: dict[str, object] = {"table": entry.table}
    if entry.option:
        saved |= {"letter": entry.letter, "option": entry.option}
    if entry.ticks:
        saved["ticks"] = entry.ticks
    if entry.values:
        numbers = [[str(_rounded(number)) for number in (value.number, *value.accepted)] for value in entry.values]
        forms = [[value.label, value.form, value.per] for value in entry.values]
        saved |= {"asks": entry.topic, "numbers": numbers, "forms": forms, "is_interval": entry.is_interval}
    if entry.precision:
        saved["precision"] = entry.precision
    return saved


def record_text(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> str:
    """JSON, with a line for each sheet."""
    lines = []
    for sheet in sheets:
        parts = {name: _saved(entry_of(solved, part)) for name, solved, part in sheet.named_parts()}
        lines.append(json.dumps({"id": sheet.student.id, "name": sheet.student.name, "parts": parts}))
    head = json.dumps({"generator": "studyreport", "format": 1, "title": problem_set.title})
    return head.removesuffix("}") + ', "sheets": [\n' + ",\n".join(lines) + "\n]}\n"


def _entry(saved: Mapping[str, Any]) -> Entry:
    values = []
    for (number, low, high), (label, form, per) in zip(saved.get("numbers", ()), saved.get("forms", ()), strict=True):
        values.append(Value(str(label), float(number), (float(low), float(high)), form, int(per)))
    letter = None if saved.get("letter") is None else range(26).index(saved["letter"])
    option = tuple(map(str, saved.get("option", ())))
    entry = Entry(saved["table"], str(saved.get("asks", "")), tuple(values), bool(saved.get("is_interval")))
    entry = entry._replace(ticks=tuple(map(int, saved.get("ticks", ()))))
    return entry._replace(letter=letter, option=option, precision=str(saved.get("precision", "")))


def parsed(content: str | bytes) -> Handout | None:
    """None if it is no such record."""
    try:
        whole = json.loads(content)
        if whole["format"] != 1:
            return None
        found = {}
        for sheet in whole["sheets"]:
            parts = {name: _entry(saved) for name, saved in sheet["parts"].items()}
            found[folded(sheet["id"])] = Handed(folded(sheet["name"]), parts)
        return found
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        return None


def _in_both(old: Handout, new: Handout) -> Iterator[tuple[str, Entry, Entry]]:
    for student in (student for student in old if student in new):
        for name, entry in old[student].parts.items():
            if name in new[student].parts:
                yield name, entry, new[student].parts[name]


def changed_parts(old: Handout, new: Handout) -> list[str]:
    """Those that differ on some sheet that both have."""
    found = (name for name, was, now in _in_both(old, new) if not (was.is_like(now) and was.has_precision_of(now)))
    return list(dict.fromkeys(found))


def is_within(old: Handout, new: Handout) -> bool:
    """Whether the new record says all that the old one did."""
    has_all = all(student in new and own.parts.keys() <= new[student].parts.keys() for student, own in old.items())
    if not has_all or changed_parts(old, new):
        return False
    return not any(was.accepts_more_than(now) for _, was, now in _in_both(old, new))
