"""The sources of our own methods, in the terms of the author's bibliography, so that one style sets them all."""

import re

from studyreport.document.prose import Prose
from studyreport.language.wording import plain_text
from studyreport.study.text.bibliography import Source, initials

_REFERENCE = re.compile(r"(?P<authors>.+?) \((?P<year>\d{4})\)\. (?P<title>.*?)\.? ?")
_IN_A_JOURNAL = re.compile(r" (?P<volume>\d+)(\((?P<issue>\d+)\))?(:(?P<page>[\d–]+))?\.")
_OF_A_BOOK = re.compile(r"(, (?P<edition>\d+)\w\w edition)?\. (?P<publisher>.+)\.")


def _author(written: str) -> dict[str, str]:
    family, _, letters = written.rpartition(" ")
    return {"family": family, "given": initials(letters)} if family and letters.isupper() else {"family": written}


def source_of(prose: Prose, key: str) -> Source:
    """Read from its sentence in wording/references.yaml. One in some other form is set as it stands."""
    text = prose.text(f"references.{key}")
    at = next((at for at, span in enumerate(text) if "i" in span.styles), len(text))
    before, italic, after = plain_text(text[:at]), plain_text(text[at : at + 1]), plain_text(text[at + 1 :])
    if not (italic and (opening := _REFERENCE.fullmatch(before))):
        return {"type": "document", "title": plain_text(text).rstrip(".")}
    source: Source = {
        "author": list(map(_author, opening["authors"].split(", "))),
        "issued": {"date-parts": [[int(opening["year"])]]},
    }
    if not opening["title"]:
        book = _OF_A_BOOK.fullmatch(after)
        source |= {"type": "book", "title": italic, **(book.groupdict() if book else {})}
    else:
        place = _IN_A_JOURNAL.fullmatch(after)
        source |= {"type": "article-journal", "title": opening["title"], "container-title": italic}
        source |= place.groupdict() if place else {"type": "paper-conference", "genre": after.strip(" ,.")}
        source["page"] = (source.get("page") or "").replace("–", "-")
    return {name: value for name, value in source.items() if value}


def identity(source: Source) -> str:
    """It is the same for one work, whether the author cites it or a method does."""
    first = (source.get("author") or [{}])[0].get("family", "")
    year = source.get("issued", {}).get("date-parts", [[0]])[0][0]
    return re.sub(r"\W", "", f"{first}{year}{source['title']}".casefold())
