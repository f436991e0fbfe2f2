"""Moodle's Responses report, of the set's own export or of a quiz with a question for each part."""

import math
import re
from collections.abc import Mapping, Sequence

from studyreport.data.raw import number_of
from studyreport.data.source import DataError
from studyreport.data.tidying.header import loosely
from studyreport.teaching.answer import Choices, Value
from studyreport.teaching.cloze import cloze_fields
from studyreport.teaching.marking.choosing import option_meant, options_ticked
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Solved
from studyreport.teaching.tables import Listed

HEADINGS = ("response 1", "response 2")
_FIELD = re.compile(r"(?:^|; ?)part \d+: ?")
_UNANSWERED = "-"
_EXPORTED_WITHIN = 1e-5
"""The export gives a right answer to six digits."""


def _numbered(listed: Listed, heading: str) -> dict[int, int]:
    """The column of each question, by its number."""
    found = (re.fullmatch(rf"{heading} (\d{{1,4}})", loosely(text)) for text in listed.columns)
    return {int(number[1]): at for at, number in enumerate(found) if number}


def _fields(cell: str) -> list[str]:
    """Moodle writes a cloze question's as "part 1: 2.57; part 2: 1.70"."""
    return _FIELD.split(cell.strip())[1:] if _FIELD.match(cell.strip()) else []


def _is_its_answer(field: Choices | Value, text: str) -> bool:
    if isinstance(field, Choices) and field.takes_several:
        return options_ticked(field, text) == field.rights
    if isinstance(field, Choices):
        return option_meant(field, text) == field.right
    number = number_of(text, decimal_comma=True)
    return number is not None and math.isclose(number, field.number, rel_tol=_EXPORTED_WITHIN)


def _has_answers(solved: Solved, texts: Sequence[str]) -> bool:
    fields = [field for part in solved.parts for field in cloze_fields(part)]
    return len(fields) == len(texts) and all(map(_is_its_answer, fields, texts))


def _by_part(solved: Solved, number: int, cell: str, line: int) -> dict[str, list[str]]:
    """A part that Moodle did not ask in full is left out."""
    sizes = [len(cloze_fields(part)) for part in solved.parts]
    if not any(sizes):
        return {f"{number}{part.letter}": [cell] for part in solved.parts}
    texts = [""] * sum(sizes) if cell.strip() in ("", _UNANSWERED) else _fields(cell)
    if len(texts) != sum(sizes):
        message = f"on line {line}, 'Response {number}' has {len(texts)} fields, but problem {number} has {sum(sizes)}"
        raise DataError(message, "The quiz must have the set's problems in order. Renumber the headings if it has not.")
    found = {}
    for part, size in zip(solved.parts, sizes, strict=True):
        if size and size >= len(part.answer.values):
            found[f"{number}{part.letter}"] = [text or _UNANSWERED for text in texts[:size]]
        texts = texts[size:]
    return found


class Report:
    """Raises `DataError` if its questions are neither the set's problems nor its parts."""

    def __init__(self, listed: Listed, sheets: Sequence[Sheet]) -> None:
        self.sheets = sheets
        self.responses = _numbered(listed, "response")
        self.right_answers = _numbered(listed, "right answer")
        self.states = [at for at, text in enumerate(listed.columns) if loosely(text) in ("status", "state")]
        self.is_cloze = any(_fields(cells[at]) for _, cells in listed.rows for at in self.responses.values())
        self._dealt: dict[tuple[int, str], Solved | None] = {}
        size = len(sheets[0].problems if self.is_cloze else sheets[0].parts)
        if sorted(self.responses) != list(range(1, size + 1)):
            what = "problem" if self.is_cloze else "part"
            message = f"its 'Response' columns are not one for each {what} of the set: it has {len(self.responses)}"
            raise DataError(
                f"{message}, for {size}", "Head each with its part instead, as the blank sheet does: 1a, 1b."
            )

    @staticmethod
    def is_one(listed: Listed) -> bool:
        return bool(_numbered(listed, "response"))

    @property
    def tells_versions(self) -> bool:
        return self.is_cloze and self.right_answers.keys() >= self.responses.keys()

    @property
    def places(self) -> list[int]:
        return [*self.responses.values(), *(self.right_answers.values() if self.tells_versions else ())]

    def _version(self, index: int, right_answer: str) -> Solved | None:
        if (index, right_answer) not in self._dealt:
            texts = _fields(right_answer)
            versions = (sheet.problems[index] for sheet in self.sheets)
            self._dealt[index, right_answer] = next((one for one in versions if _has_answers(one, texts)), None)
        return self._dealt[index, right_answer]

    def problems(self, cells: Sequence[str]) -> list[Solved] | None:
        """The version that Moodle picked of each problem, by its right answers. None if the set has no such."""
        found = [self._version(number - 1, cells[self.right_answers[number]]) for number in sorted(self.responses)]
        return None if None in found else list(filter(None, found))

    def answers(self, cells: Sequence[str], sheet: Sheet, line: int) -> Mapping[str, list[str]]:
        if not self.is_cloze:
            return {name: [cells[self.responses[number]]] for number, name in enumerate(sheet.parts, 1)}
        found: dict[str, list[str]] = {}
        for number, solved in enumerate(sheet.problems, 1):
            found |= _by_part(solved, number, cells[self.responses[number]], line)
        return found

    def is_handed_in(self, cells: Sequence[str]) -> bool:
        """An attempt that is still open has a dash for every answer, and has not earned a 0."""
        texts = {cells[at].strip() for at in self.responses.values()}
        is_finished = any(loosely(cells[at]) == "finished" for at in self.states)
        return is_finished or not texts <= {"", _UNANSWERED}
