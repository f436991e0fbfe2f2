"""`text`: the author's sections, typed in the study or kept in Markdown files."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from studyreport.errors import StudyError, quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.nodes import Entries, Faults, Node, Scalar
from studyreport.study.source import text_in
from studyreport.study.text.files import Unusable, content_of, path_within
from studyreport.study.text.markup import headings_in
from studyreport.study.text.passages import OF_THE_ABSTRACT, SECTIONS, Passage, cleaned, markdown_of

_FILE_NAME = re.compile(r"[^\n]{1,250}\.(md|markdown)", re.IGNORECASE)
_HEADINGS = {name: name for name in ("abstract", *SECTIONS[:-1])} | {"introduction": "background"}
_PARTS = {"introduction": "background", "conclusion": "conclusions"} | {name: name for name in OF_THE_ABSTRACT}
_PARTS |= dict.fromkeys(("objectives", "aim", "aims"), "objective")
_OF_METHODS = re.compile(r"(\w+ (and|&) )?method(s|ology)?( (and|&) \w+)?")
_NAME_THEM = "Head its sections Abstract, Background (or Introduction), Methods, Results and Discussion."


class Section(NamedTuple):
    passage: Passage
    folder: Path
    """The one from which its images are found."""


class Sections:
    def __init__(self, node: Node | None, faults: Faults, folder: Path, is_strict: bool) -> None:
        self.faults = faults
        self.folder = folder
        self.is_strict = is_strict
        self.files: list[Path] = []
        self.title = ""
        """The heading above all the sections of a Markdown file."""
        self.found = list(self._of(node))

    def _of(self, node: Node | None) -> Iterator[Section]:
        if not isinstance(node, Entries):
            whole = self._read("background", node)
            if whole and whole.passage.file is not self.faults:
                yield from (whole._replace(passage=part) for part in self._divided(whole.passage))
            elif whole:
                yield whole
            return
        abstract = node.values.get("abstract")
        parts = abstract.values if isinstance(abstract, Entries) else {"background": abstract}
        written = [(f"abstract.{name}", parts.get(name)) for name in OF_THE_ABSTRACT]
        for name, own in (*written, *((name, node.values.get(name)) for name in SECTIONS)):
            if section := self._read(name, own):
                is_file = section.passage.file is not self.faults
                yield section._replace(passage=_without_own_heading(section.passage)) if is_file else section

    def _names_a_file(self, text: str) -> bool:
        """A sentence may end in a file's name. Format 1 has text that is no more than one."""
        if not _FILE_NAME.fullmatch(text):
            return False
        return os.path.isfile(self.folder / text) or (self.is_strict and " " not in text)  # noqa: PTH113

    def _read(self, name: str, node: Node | None) -> Section | None:
        if not isinstance(node, Scalar) or node.is_empty:
            return None
        written = node.text.strip()
        if not self._names_a_file(written):
            return Section(Passage(name, markdown_of(node), self.faults, node.place), self.folder)
        try:
            path = path_within(self.folder, self.folder, written)
            self.files.append(path)
            text = text_in(content_of(path, written, limits.FILE_BYTES), str(path))
        except Unusable as error:
            self.faults.add(node, error.message, error.mend)
        except StudyError as error:
            self.faults.problems += error.problems
        else:
            file = Faults(str(path), text)
            if re.match(r"---\n\w+:", text):
                mend = "Move the title, the authors and the bibliography to the study file, and remove the rest."
                self.faults.problems.append(file.at((1, 1), "a block of settings is not read here", mend))
            return Section(Passage(name, cleaned(text), file, (1, 1)), path.parent)
        return None

    def _refuse(self, whole: Passage, line: int, message: str, mend: str) -> None:
        self.faults.problems.append(whole.file.at((line + 1, 1), message, mend))

    def _divided(self, whole: Passage) -> Iterator[Passage]:
        """By its headings. Those after the last that we know, such as Funding, are sections of their own."""
        headings = headings_in(whole.markdown)
        level = next((each.level for each in headings if _key(each.text) in _HEADINGS), None)
        if level is None:
            yield whole
            return
        lines = whole.markdown.split("\n")
        tops = [each for each in headings if each.level <= level]

        if tops[0].level < level or (tops[0].start == 0 and _key(tops[0].text) not in _HEADINGS):
            first = tops.pop(0)
            self.title = first.text
            lines[first.start : first.end] = [""] * (first.end - first.start)
        if stray := next((at + 1 for at in range(tops[0].start) if lines[at].strip()), None):
            self._refuse(whole, stray - 1, "this text is in no section", _NAME_THEM)
        last = max(at for at, each in enumerate(tops) if _key(each.text) in _HEADINGS)
        ends = [*(each.start for each in tops[1:]), len(lines)]
        seen = set[str]()
        for heading, end in zip(tops[: last + 1], ends, strict=False):
            name = _HEADINGS.get(_key(heading.text), "")
            if not name or name in seen:
                why = "is there twice" if name else "is not one that a paper has here"
                self._refuse(whole, heading.start, f"the section {quote(heading.text)} {why}", _NAME_THEM)
            seen.add(name)
            passage = _cut(whole, name, lines, heading.end, end)
            yield from self._abstract(passage, lines, heading.end, end) if name == "abstract" else [passage]
        if last + 1 < len(tops):
            yield _cut(whole, "declarations", lines, tops[last + 1].start, len(lines))

    def _abstract(self, whole: Passage, lines: list[str], start: int, end: int) -> Iterator[Passage]:
        headings = headings_in(whole.markdown)
        texts: dict[str, Passage] = {}
        ends = [*(start + each.start for each in headings), end]
        if any(line.strip() for line in lines[start : ends[0]]):
            texts["background"] = _cut(whole, "abstract.background", lines, start, ends[0])
        for heading, stop in zip(headings, ends[1:], strict=True):
            name = _PARTS.get(_key(heading.text), "")
            if not name or name in texts:
                mend = (
                    "It may have a Background, an Objective, Methods and Conclusions. Its results are written for you."
                )
                self._refuse(whole, start + heading.start, f"the abstract cannot take {quote(heading.text)}", mend)
            texts[name] = _cut(whole, f"abstract.{name}", lines, start + heading.end, stop)
        yield from texts.values()


def _key(heading: str) -> str:
    words = folded(heading).strip("0123456789.:* ")
    return "methods" if _OF_METHODS.fullmatch(words) else words


def _cut(whole: Passage, name: str, lines: list[str], start: int, end: int) -> Passage:
    return Passage(name, "\n".join(lines[start:end]), whole.file, (start + 1, 1))


def _without_own_heading(passage: Passage) -> Passage:
    """A file for the discussion may well open with that word, which the paper already has."""
    lines = passage.markdown.split("\n")
    for first in headings_in(passage.markdown)[:1]:
        if _HEADINGS.get(_key(first.text)) == passage.name and not "".join(lines[: first.start]).strip():
            return _cut(passage, passage.name, lines, first.end, len(lines))
    return passage
