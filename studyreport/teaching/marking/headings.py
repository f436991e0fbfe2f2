"""Which columns of a responses file are for which parts."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from studyreport.data.source import DataError
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.teaching.questions.counts import name_key
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part

_PART = re.compile(
    r"((question|problem|q) ?)?(?P<number>\d{1,2})(?P<between>[ .,:_-]*(part )?\(?)"
    r"(?P<letter>[a-z])(?![^\W_])(?P<rest>.*)"
)
_MARK = ("mark", "marks", "points", "score")


class Columns(NamedTuple):
    """Where a part's response stands."""

    whole: int | None
    each: Mapping[str, int]
    """The column of each of its numbers, by the number's label."""
    mark: int | None
    """Where a person has given it a mark."""

    def texts(self, cells: Sequence[str], part: Part) -> list[str] | None:
        """The whole response, or a text for each of the part's numbers. None if no column holds it."""
        places = [self.each.get(name_key(value.label)) for value in part.answer.values]
        if places and None not in places and (self.whole is None or not cells[self.whole].strip()):
            texts = [cells[place] for place in places if place is not None]
            # All of a part's numbers may have been typed into the first of its boxes.
            is_run_on = not any(texts[1:]) and len(re.findall(r"\d[\d.]*", texts[0])) >= len(texts) > 2
            return texts[:1] if is_run_on else texts
        return None if self.whole is None else [cells[self.whole]]

    @property
    def places(self) -> list[int]:
        return [at for at in (self.whole, *self.each.values(), self.mark) if at is not None]


def _placed(heading: str, labels: Mapping[str, set[str]]) -> tuple[str, str | None] | None:
    """The part that a heading names; and the label of one of its numbers, "" for the whole, or None for its mark."""
    found = _PART.fullmatch(folded(heading))
    if not found or (name := f"{int(found['number'])}{found['letter']}") not in labels:
        return None
    rest = name_key(found["rest"])
    if (
        found["letter"] == "a"
        and found["between"].endswith(" ")
        and re.match(r" \w", found["rest"])
        and "part" not in found["between"]
    ):
        return None  # As in "1. A cohort of nurses ...".
    if rest in _MARK:
        return name, None
    fits = [label for label in labels[name] if f"_{rest}".endswith(f"_{label}") or f"{rest}_".startswith(f"{label}_")]
    fits = fits or [label for label in labels[name] if label in (f"{rest}_limit", f"{rest.rpartition('_')[2]}_limit")]
    return name, max(fits, key=len, default="")


def part_columns(headings: Sequence[str], sheets: Sequence[Sheet]) -> dict[str, Columns]:
    """By the name of each part that has any. Raises `DataError`."""
    labels: dict[str, set[str]] = {}
    for name, part in (pair for sheet in sheets for pair in sheet.parts.items()):
        labels.setdefault(name, set()).update(name_key(value.label) for value in part.answer.values if value.label)
    places: dict[tuple[str, str | None], int] = {}
    for index, heading in enumerate(headings):
        place = _placed(heading, labels)
        if place and (first := places.setdefault(place, index)) != index:
            message = f"the columns {quote(headings[first])} and {quote(heading)} are both for part {place[0]}"
            raise DataError(message, "Head each as the blank sheet does, or remove one.")
    found = {}
    for name in labels:
        if own := {label: index for (part, label), index in places.items() if part == name}:
            found[name] = Columns(own.get(""), {label: at for label, at in own.items() if label}, own.get(None))
    return found
