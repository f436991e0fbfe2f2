"""What a person has typed into the list for review, and which response each line of it is about."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from studyreport.data.tidying.header import loosely
from studyreport.labels import folded
from studyreport.teaching.marking.people import key_of_person
from studyreport.teaching.marking.responses import Response, as_written
from studyreport.teaching.tables import Listed

OURS = ("id", "name", "version", "line", "part", "response", "why", "answer", "out of", "file", "key")
THEIRS = ("mark", "comment")
Line = Mapping[str, str]
"""By its headings. Any that the person added is as they wrote it."""


def key_of(row: Response, part: str) -> str:
    """It lasts while the student and their answer do, wherever their row stands. No spreadsheet alters it."""
    who = (folded(row.id), folded(row.name)) if row.id or row.name else (row.line,)
    said = folded(as_written(row.answers.get(part, ())))
    return "k" + hashlib.sha256(ascii((who, part, said)).encode()).hexdigest()[:12]


def _headings(columns: Sequence[str]) -> list[str]:
    """Each differs from the rest."""
    found: list[str] = []
    for place, written in enumerate(columns, 1):
        known = [name for name in (*OURS, *THEIRS) if loosely(written) in (name, f"{name}s")]
        heading = known[0] if known else written.strip()
        found.append(heading if heading and heading not in found else f"{heading or 'column'} {place}")
    return found


def typed_in(line: Line) -> dict[str, str]:
    return {heading: text for heading, text in line.items() if heading not in OURS and text}


def typed_lines(listed: Listed) -> list[Line] | None:
    """Those with anything of the person's. None if this is not such a list."""
    headings = _headings(listed.columns)
    if "part" not in headings or not set(THEIRS) & set(headings):
        return None
    lines = (
        {heading: _as_typed(cell) for heading, cell in zip(headings, cells, strict=True)} for _, cells in listed.rows
    )
    return [line for line in lines if typed_in(line)]


def _as_typed(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it."""
    text = cell.strip()
    return text[1:] if text[:1] == "'" and not text[1:2].isalnum() else text


def _is_named_by(row: Response, line: Line) -> bool:
    pairs = [(line.get("id", ""), row.id), (line.get("name", ""), row.name)]
    given = [(written, own) for written, own in pairs if written]
    return bool(given) and all(key_of_person(written) == key_of_person(own) for written, own in given)


class Review(NamedTuple):
    """A line that the person added has no key. It is known by its student and its part."""

    by_key: Mapping[str, Line]
    left_over: Sequence[Line]
    """Those that are about no response, or about one that an earlier line has."""


def matched(lines: Sequence[Line], rows: Sequence[Response]) -> Review:
    if not lines:
        return Review({}, ())
    names = [(row, name) for row in rows for name in ("", *(name for name, *_ in row.asked))]
    keys = {key_of(row, name) for row, name in names}
    by_key: dict[str, Line] = {}
    left_over = []
    for line in lines:
        key = line.get("key", "")
        if not key:
            part = folded(line["part"])
            own = {
                key_of(row, name)
                for row, name in names
                if folded(name) == part and not row.is_blank and _is_named_by(row, line)
            }
            key = own.pop() if len(own) == 1 else ""
        if key not in keys or typed_in(by_key.setdefault(key, line)) != typed_in(line):
            left_over.append(line)
    return Review(by_key, left_over)


def with_review(row: Response, review: Review) -> Response:
    """A mark there stands before one in the responses."""
    if not review.by_key:
        return row
    names = ("", *(name for name, *_ in row.asked))
    lines = {name: line for name in names if (line := review.by_key.get(key_of(row, name)))}
    marks = {name: line["mark"] for name, line in lines.items() if name and line.get("mark")}
    comments = {name: line["comment"] for name, line in lines.items() if line.get("comment")}
    return row._replace(given={**row.given, **marks}, comments=comments)
