"""Citations and their list of references, in Vancouver's style or the author's own."""

import io
import re
import warnings
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape
from string import ascii_lowercase
from types import SimpleNamespace
from typing import Any, NamedTuple

from studyreport.errors import StudyError
from studyreport.language.wording import Text, spans
from studyreport.resources import TEMPLATES
from studyreport.study.text.bibliography import SET_OFF, Source
from studyreport.study.text.markup import Cited
from studyreport.study.text.writing import CitationStyle

_MARKS = f"[{''.join(SET_OFF.values())}]*+"
_END_OF_SUFFIX = "\ue009"
_NUMBER_IN_FRONT = re.compile(rf"^({_MARKS}[\[(]?\d++[.\])]*+{_MARKS})(?=\S)")


class Cites(NamedTuple):
    marks: list[Text]
    """For each citation."""
    references: list[Text]


def _tagged(tag: str) -> Any:
    return lambda text: str(text).join(SET_OFF[tag])


_FORMATTER = SimpleNamespace(
    preformat=str,
    Italic=_tagged("i"),
    Oblique=_tagged("i"),
    Bold=_tagged("b"),
    Superscript=_tagged("sup"),
    Subscript=_tagged("sub"),
    Light=str,
    Underline=str,
    SmallCaps=str,
)


def _as_text(markup: object) -> Text:
    """citeproc-py leaves the stops that a title and a style each bring."""
    text = escape(str(markup), quote=False)
    for tag, marks in SET_OFF.items():
        text = text.replace(marks[0], f"<{tag}>").replace(marks[1], f"</{tag}>")
    # BibTeX's "and others" is given to it as one more author.
    text = re.sub(r" (and|&amp;) et al\.", " et al.", text)
    text = re.sub(r"(?<!\.\.)([.?!])((?:</\w+>)*)\.(?!\.)", r"\1\2", text)
    return spans(re.sub(r"\s+", " ", text).strip())


def _collapsed(markup: str) -> str:
    """1,2,3,7 as 1–3,7."""

    def ranges(found: re.Match[str]) -> str:
        comma = ", " if ", " in found[0] else ","
        runs: list[list[int]] = []
        for number in map(int, found[0].split(",")):
            if runs and runs[-1][-1] + 1 == number:
                runs[-1].append(number)
            else:
                runs.append([number])
        return comma.join(f"{run[0]}–{run[-1]}" if len(run) > 2 else comma.join(map(str, run)) for run in runs)

    return re.sub(r"\d+(?:, ?\d+){2,}", ranges, markup)


class _Processor:
    def __init__(self, xml: str, sources: Mapping[str, Source]) -> None:
        from citeproc import CitationStylesBibliography, CitationStylesStyle
        from citeproc.source.json import CiteProcJSON

        self.style = CitationStylesStyle(io.BytesIO(xml.strip().encode()), validate=False)
        self.ids = {key: f"s{index}" for index, key in enumerate(sources)}
        items = CiteProcJSON([{**source, "id": self.ids[key]} for key, source in sources.items()])
        self.bibliography = CitationStylesBibliography(self.style, items, _FORMATTER)
        self.bibliography.register(self._citation([Cited(key) for key in sources]))
        self.bibliography.sort()
        self.options = self.style.root.citation.attrib

    def _citation(self, cited: Sequence[Cited]) -> Any:
        from citeproc import Citation, CitationItem

        items = [
            CitationItem(self.ids[key], prefix=prefix and f"{prefix} ", suffix=suffix and suffix + _END_OF_SUFFIX)
            for key, prefix, suffix in cited
        ]
        return Citation(items)

    def cite(self, cited: Sequence[Cited]) -> str:
        citation = self._citation(cited)
        self.bibliography.register(citation)
        markup = str(self.bibliography.cite(citation, lambda _: None))
        # After a page, a comma would make the next source's number read as another page.
        markup = re.sub(f"{_END_OF_SUFFIX}, ?", "; ", markup).replace(_END_OF_SUFFIX, "")
        is_bare = not any(each.prefix or each.suffix for each in cited)
        return _collapsed(markup) if is_bare and self.options.get("collapse") == "citation-number" else markup

    def references(self) -> list[str]:
        entries = map(str, self.bibliography.bibliography())
        # A style that aligns its entries after their numbers puts no space there.
        return [re.sub(_NUMBER_IN_FRONT, r"\1 ", each) for each in entries]

    def order(self) -> list[str]:
        keys = {own: key for key, own in self.ids.items()}
        return [keys[own] for own in self.bibliography.keys]


def _told_apart(processor: _Processor, sources: Mapping[str, Source]) -> dict[str, Source]:
    """citeproc-py gives no 2020a and 2020b, so works that would be cited alike get those as their dates."""
    marks = {key: processor.cite([Cited(key)]) for key in processor.order()}
    sizes = Counter(marks.values())
    seen = Counter[str]()
    changed = {}
    for key, mark in marks.items():
        parts = sources[key].get("issued", {}).get("date-parts")
        if sizes[mark] > 1 and parts:
            changed[key] = sources[key] | {"issued": {"literal": f"{parts[0][0]}{ascii_lowercase[seen[mark] % 26]}"}}
            seen[mark] += 1
    return changed


def _processed(xml: str, sources: Mapping[str, Source], citations: Sequence[Sequence[Cited]]) -> Cites:
    processor = _Processor(xml, sources)
    if changed := _told_apart(processor, sources):
        processor = _Processor(xml, {**sources, **changed})
    marks = [_as_text(processor.cite(cited)) for cited in citations]
    return Cites(marks, list(map(_as_text, processor.references())))


def cite_all(style: CitationStyle | None, sources: Mapping[str, Source], citations: Sequence[Sequence[Cited]]) -> Cites:
    """`sources` are in the order in which they are first cited."""
    with warnings.catch_warnings(action="ignore"):
        if style is None:
            return _processed((TEMPLATES / "vancouver.csl").read_text("utf-8"), sources, citations)
        try:
            return _processed(style.xml, sources, citations)
        except Exception as error:  # citeproc-py meets a part of CSL that it lacks with any kind of error.
            message = f"this style cannot be used, since citeproc-py fails on it: {error!r}"
            mend = "Choose a simpler style of the same kind, or remove 'csl' for Vancouver."
            raise StudyError([replace(style.blame, message=message, mend=mend)]) from None
