"""The Student Analysis of a classic Canvas quiz that was made from the set's own export.

Each item that anyone was given has two columns: its id and its text over the answers, and then the points. Both are
empty for a student who was given another.
"""

import html
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from studyreport.data.source import DataError
from studyreport.data.tidying.header import loosely
from studyreport.language.wording import Span
from studyreport.teaching.canvas_items import Group, Item, groups_of
from studyreport.teaching.marking.judging import judge
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved
from studyreport.teaching.tables import Listed

HEADINGS = ("n correct", "n incorrect", "section_id", "submitted")
_OF_A_STUDENT = ("name", "id", "sis id")
_ITEM = re.compile(r"\d+: ?(?P<text>.+)", re.DOTALL)

Piece = tuple[str, Solved, Part]


def is_one(listed: Listed) -> bool:
    return {"n correct", "n incorrect"} <= set(map(loosely, listed.columns))


def _gist(text: str) -> str:
    """Canvas takes out the tags, and may change the spaces and the entities."""
    return re.sub(r"[^\w.−+]", "", html.unescape(text))


def _as_asked(group: Group, item: Item) -> Piece:
    """The part, cut down to the item's one number."""
    part = item.part
    answer = part.answer
    if item.value and len(answer.values) > 1:
        at = answer.values.index(item.value)
        slips = (
            slip._replace(numbers=slip.numbers[at : at + 1], ranges=slip.ranges[at : at + 1]) for slip in answer.slips
        )
        answer = replace(answer, values=(item.value._replace(label=""),), slips=tuple(slips), is_interval=False)
        part = part._replace(text=(*part.text, Span(f" ({item.value.label})")), answer=answer)
    return group.title, item.solved, part._replace(question=part.question._replace(points=group.points))


def _response(item: Item, cell: str) -> str:
    if item.factor > 1 and cell.strip():
        return f"{cell.strip()}/{item.factor}"
    return cell.replace("\\,", ",")


class Report:
    """Raises `DataError` if none of its items is the set's."""

    def __init__(self, listed: Listed, sheets: Sequence[Sheet]) -> None:
        self.groups = list(groups_of(sheets))
        known = defaultdict[str, list[tuple[int, Item]]](list)
        for place, group in enumerate(self.groups):
            for item in group.items:
                known[_gist(re.sub("<[^>]*>", "", item.html))].append((place, item))
        texts = {
            at: found["text"]
            for at, heading in enumerate(listed.columns[:-1])
            if (found := _ITEM.fullmatch(heading.strip()))
        }
        self.columns = {at: known[_gist(text)] for at, text in texts.items() if _gist(text) in known}
        self.people = [at for at, heading in enumerate(listed.columns) if loosely(heading) in _OF_A_STUDENT]
        self.unused = [f"question {listed.columns[at].partition(':')[0]}" for at in texts if at not in self.columns]
        if not self.columns:
            mend = "The quiz must come from the set's own export, with the set as it was then and no question edited."
            raise DataError("none of the questions in this Student Analysis is one of the set's", mend)

    def pieces(self, cells: Sequence[str]) -> tuple[list[Piece], dict[str, list[str]]]:
        """What a student was asked, and their answers. A group of which the file has no item is left to a person."""
        picked: dict[int, tuple[Item, str]] = {}
        for at, alike in self.columns.items():
            free = [(place, item) for place, item in alike if place not in picked]
            if free and (cells[at].strip() or cells[at + 1].strip()):
                place, item = self._likeliest(free, cells[at], cells[at + 1])
                picked[place] = item, _response(item, cells[at])
        pieces = [
            _as_asked(group, picked[at][0] if at in picked else group.items[0]) for at, group in enumerate(self.groups)
        ]
        return pieces, {self.groups[place].title: [text] for place, (_, text) in picked.items()}

    @staticmethod
    def _likeliest(alike: Sequence[tuple[int, Item]], cell: str, points: str) -> tuple[int, Item]:
        """Versions with one text may differ in their options. Canvas's own mark then tells them apart."""
        has_earned = bool(re.search("[1-9]", points))

        def doubt(item: Item) -> tuple[bool, bool]:
            verdict = judge(item.part.answer, [_response(item, cell)])
            return verdict.status == "review", bool(verdict.share) != has_earned

        first = alike[0]
        own = [each for each in alike if each[0] == first[0]]
        return min(own, key=lambda each: doubt(each[1])) if first[1].part.answer.choices else first
