"""`bibliography`: a BibTeX file, whose entries are read into CSL's terms as they are cited."""

import logging
import re
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from studyreport.errors import Problem, quote
from studyreport.study.nodes import Faults

if TYPE_CHECKING:
    from bibtexparser.model import Entry

Source = dict[str, Any]
"""An item of CSL JSON."""
SET_OFF = {"i": "\ue001\ue002", "b": "\ue003\ue004", "sub": "\ue005\ue006", "sup": "\ue007\ue008"}
"""For each style, the private characters that stand around words in it. A title's own < then stays text."""

_TYPES = {
    "article": "article-journal",
    **dict.fromkeys(("book", "booklet", "manual", "proceedings", "collection"), "book"),
    **dict.fromkeys(("inbook", "incollection"), "chapter"),
    **dict.fromkeys(("inproceedings", "conference"), "paper-conference"),
    **dict.fromkeys(("phdthesis", "mastersthesis", "thesis"), "thesis"),
    **dict.fromkeys(("techreport", "report"), "report"),
    **dict.fromkeys(("online", "electronic", "www"), "webpage"),
    "unpublished": "manuscript",
}
_FIELDS = {
    "title": ("title",),
    "container-title": ("journal", "journaltitle", "booktitle"),
    "container-title-short": ("shortjournal",),
    "volume": ("volume",),
    "issue": ("number", "issue"),
    "page": ("pages", "eid", "art_number", "articleno", "article-number"),
    "edition": ("edition",),
    "publisher": ("publisher", "institution", "school", "organization"),
    "publisher-place": ("address", "location"),
}
_THESES = {"phdthesis": "PhD thesis", "mastersthesis": "Master's thesis"}
_SIGNS = {"less": "<", "greater": ">", "bar": "|", "underscore": r"\_", "percent": "%", "quotedbl": '"'}
_INITIALS_LAST = re.compile(r"([^{}]*[a-z][^{}]*) ([A-Z]{1,3})")
_GROUP = r"((?:[^{}]|\{[^{}]*\})*)\}"
_STYLED = {
    "i": rf"\\(?:textit|emph)\{{{_GROUP}|\{{\\(?:it|em) {_GROUP}|<i>(.*?)</i>",
    "sub": rf"\\textsubscript\{{{_GROUP}|<sub>(.*?)</sub>|\$_\{{{_GROUP}\$|\$_(\w)\$",
    "sup": rf"\\textsuperscript\{{{_GROUP}|<sup>(.*?)</sup>|\$\^\{{{_GROUP}\$|\$\^([\w+-])\$",
}


def _set_off(marks: str, found: re.Match[str]) -> str:
    return "".join(filter(None, found.groups())).join(marks)


def _converted(tex: str) -> str:
    from pylatexenc.latex2text import LatexNodes2Text

    return str(LatexNodes2Text().latex_to_text(tex))


def _sign(found: re.Match[str]) -> str:
    """pylatexenc drops what it does not know, such as \\textless and \\textbeta. The space after one is kept."""
    name = found[1]
    known = _converted(f"\\text{name}")
    return f"{{{found[0]}}}" if known else _SIGNS.get(name) or _converted(f"\\{name}") or name


def _plain(tex: str) -> str:
    tex = re.sub(r"\\text([A-Za-z]++)(?! *\{[^}])", _sign, " ".join(tex.replace("&amp;", "&").split()))
    for style, pattern in _STYLED.items():
        tex = re.sub(pattern, partial(_set_off, SET_OFF[style]), tex)
    # Databases export these signs bare, and TeX would drop the rest of a title after a %.
    tex = re.sub(r"(?<!\\)[%&#]", r"\\\g<0>", tex)
    return " ".join(_converted(tex).split())


def _name(written: str) -> dict[str, str]:
    from bibtexparser.middlewares.names import parse_single_name_into_parts

    parts = parse_single_name_into_parts(written, strict=False)
    named = {"given": parts.first, "non-dropping-particle": parts.von, "family": parts.last, "suffix": parts.jr}
    name = {key: _plain(" ".join(words)) for key, words in named.items() if words}
    if re.fullmatch(r"[A-Z]{2,3}", name.get("given", "")):
        name["given"] = initials(name["given"])
    return name


def initials(letters: str) -> str:
    return " ".join(f"{letter}." for letter in letters)


def _from_pubmed(written: str) -> list[str]:
    """BibTeX would take the initials of Smith JA, Jones B for surnames."""
    found = [_INITIALS_LAST.fullmatch(part.strip(" .")) for part in written.split(",")]
    return [f"{each[1]}, {each[2]}" for each in found if each] if all(found) else [written]


def _names(written: str) -> list[dict[str, str]]:
    from bibtexparser.middlewares.names import split_multiple_persons_names

    names = [each for name in split_multiple_persons_names(" ".join(written.split())) for each in _from_pubmed(name)]
    return [{"family": "et al."} if name == "others" else _name(name) for name in names]


def _date(text: str) -> dict[str, object] | None:
    if found := re.match(r"(\d{4})(?:-(0[1-9]|1[0-2])(?:-([0-3]\d))?)?", text):
        return {"date-parts": [[int(part) for part in found.groups() if part]]}
    return {"literal": text} if text else None


def _source(entry: "Entry") -> Source:
    fields = {field.key.casefold(): str(field.value).strip() for field in entry.fields}
    kind = entry.entry_type.casefold()
    linked = re.search(r"https?://[^\s{}]+", fields.get("howpublished", ""))
    address = fields.get("url") or (linked[0] if linked else "")
    source: Source = {name: _plain(_first(fields, keys)) for name, keys in _FIELDS.items()}
    source |= {
        "type": _TYPES.get(kind, "webpage" if address else "document"),
        "genre": _THESES.get(kind),
        "page": re.sub(r" ?[-–—]+ ?", "-", source["page"]),
        "author": _names(fields.get("author", "")),
        "editor": _names(fields.get("editor", "")),
        "issued": _date(_plain(_first(fields, ("year", "date")))),
        "accessed": _date(fields.get("urldate", "")),
        "DOI": re.sub(r"^https?://(dx\.)?doi\.org/|\\", "", fields.get("doi", "")),
        "URL": re.sub(r"^\\url\{(.*)\}$", r"\1", address).replace("\\", ""),
    }
    return {name: value for name, value in source.items() if value}


def _first(fields: Mapping[str, str], keys: tuple[str, ...]) -> str:
    return next(filter(None, map(fields.get, keys)), "")


class Bibliography:
    """A fault in an entry matters only if that entry is cited, since a library often holds hundreds."""

    def __init__(self, file: Faults) -> None:
        from bibtexparser.entrypoint import parse_string

        for library in ("bibtexparser", "pylatexenc"):
            logging.getLogger(library).setLevel(logging.CRITICAL)
        parsed = parse_string("\n".join(file.lines))
        self.file = file
        self.entries = {entry.key: entry for entry in parsed.entries}
        self.failed = [((block.start_line or 0) + 1, block.raw or "") for block in parsed.failed_blocks]

    def key_for(self, cited: str) -> str | None:
        """BibTeX takes no note of case."""
        alike = (key for key in self.entries if key.casefold() == cited.casefold())
        return cited if cited in self.entries else next(alike, None)

    def fault_of(self, cited: str) -> Problem | None:
        opening = re.compile(rf"\s*@\w+\s*[{{(]\s*{re.escape(cited)}(?![\w:-])", re.IGNORECASE)
        key = self.key_for(cited)
        for line, raw in self.failed:
            if opening.match(raw) and key and raw.split() != (self.entries[key].raw or "").split():
                return self.file.at((line, 1), f"two entries have the key {quote(cited)}", "Give this one another.")
            if opening.match(raw) and not key:
                mend = "Check that its braces match, that commas part its fields, and that no field is there twice."
                return self.file.at((line, 1), f"the entry {quote(cited)} cannot be read", mend)
        if key and not self.source(key).get("title"):
            place = (self.entries[key].start_line or 0) + 1, 1
            return self.file.at(
                place, f"the entry {quote(cited)} has no title", "Add one, and check that commas part its fields."
            )
        return None

    def source(self, key: str) -> Source:
        return _source(self.entries[key])
