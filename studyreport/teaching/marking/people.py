"""Whose each row of a responses file is, and so which sheet it answers."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from studyreport.data.tidying.header import loosely
from studyreport.labels import folded, slug, tidy
from studyreport.teaching.roster import as_typed, name_columns
from studyreport.teaching.sheets import Sheet

_NAMES_A_STUDENT = re.compile(r"\b(id|e-?mail|user ?name|login|student (number|no))\b")


class Person(NamedTuple):
    id: str
    name: str
    sheet: Sheet | None
    """None if the row cannot be told to be anyone's."""
    doubt: str = ""
    """Why it has no sheet."""


def key_of_person(text: str) -> str:
    """A name is the same in either order, and an id that a spreadsheet took for a number without its noughts."""
    text = as_typed(tidy(text).removeprefix("'"))
    if text.isdecimal():
        return text.lstrip("0")
    return folded(text) if "@" in text else "_".join(sorted(slug(text).split("_")))


def _unaccented(name: str) -> str:
    """With one way to write an apostrophe, too."""
    letters = unicodedata.normalize("NFKD", re.sub("[’‘ʼ´`]", "'", name))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _by_roster(sheets: Sequence[Sheet]) -> tuple[dict[str, Sheet], dict[str, Sheet]]:
    """By each id, and by each name, that only one student has."""

    def unique(pairs: list[tuple[str, Sheet]]) -> dict[str, Sheet]:
        times = Counter(key for key, _ in dict.fromkeys(pairs))
        return {key: sheet for key, sheet in pairs if key and times[key] == 1}

    ids = unique(
        [(key_of_person(one), sheet) for sheet in sheets for one in (sheet.student.id, *sheet.student.aliases)]
    )
    # A name without its accents is ambiguous only if a classmate's is the same without theirs.
    spellings = [(name, sheet) for sheet in sheets for name in (sheet.student.name, _unaccented(sheet.student.name))]
    exact = unique([(key_of_person(sheet.student.name), sheet) for sheet in sheets])
    return ids, unique([(key_of_person(name), sheet) for name, sheet in spellings]) | exact


def _words_of(name: str) -> set[str]:
    """Without their accents."""
    return set(re.findall(r"[^\W\d_]{2,}", _unaccented(folded(name))))


def _whose(by_ids: Sequence[Sheet | None], name: str, by_name: Mapping[str, Sheet]) -> tuple[Sheet | None, str]:
    """A mistyped id is often a classmate's, so a name beside it must bear it out."""
    named = by_name.get(key_of_person(name)) or by_name.get(key_of_person(_unaccented(name)))
    found = set(filter(None, [*by_ids, named]))
    if len(found) != 1:
        return None, "conflict" if found else "unknown"
    (sheet,) = found
    typed = _words_of(name)
    known = _words_of(sheet.student.name)
    return (None, "other_name") if typed and known and not typed & known else (sheet, "")


class People:
    """`free` are the columns that hold no answers."""

    def __init__(self, columns: Sequence[str], free: Sequence[int], sheets: Sequence[Sheet]) -> None:
        headings = {at: loosely(columns[at]) for at in free}
        # Microsoft Forms numbers its rows in a column called ID.
        has_row_numbers = "start time" in headings.values()
        ids = [at for at, text in headings.items() if _NAMES_A_STUDENT.search(text)]
        ids = [at for at in ids if not (has_row_numbers and headings[at] == "id")]
        self.ids = sorted(ids, key=lambda at: "mail" in headings[at])
        loose_names = [at for at, text in headings.items() if re.search(r"\bname\b", text) and at not in ids]
        self.names = name_columns(columns) or loose_names[:1]
        self.versions = [at for at, text in headings.items() if re.search(r"\bversion\b", text)][:1]
        self.sheets = sheets
        self.by_id, self.by_name = _by_roster(sheets)

    def _numbered(self, cells: Sequence[str]) -> Sheet | None:
        written = folded(cells[self.versions[0]]) if self.versions else ""
        if number := re.fullmatch(r"(v|version)? ?#?(\d+)([.,]0+)?", written):
            return self.by_id.get(key_of_person(number[2]))
        return self.sheets[0] if len(self.sheets) == 1 else None

    def person(self, cells: Sequence[str]) -> Person:
        name = tidy(" ".join(cells[at] for at in self.names)).removeprefix("'")
        ids = [tidy(cells[at]) for at in self.ids if cells[at].strip()]
        first_id = ids[0] if ids else ""
        if self.sheets[0].set.is_numbered:
            sheet = self._numbered(cells)
            return Person(first_id, name, sheet, "" if sheet else "no_version")
        sheet, doubt = _whose([self.by_id.get(key_of_person(text)) for text in ids], name, self.by_name)
        if sheet is None:
            return Person(first_id, name, None, doubt)
        return Person(sheet.student.id, sheet.student.name or name, sheet)
