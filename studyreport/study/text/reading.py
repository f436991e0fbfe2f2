"""Reads the author's text with all that it names, so that a missing image or source is an error at its line."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

from studyreport.errors import Objection, Problem, StudyError, quote, suggest
from studyreport.labels import folded, slug
from studyreport.language.wording import sentence_names
from studyreport.study import limits
from studyreport.study.nodes import Faults, Node
from studyreport.study.source import text_in
from studyreport.study.text.bibliography import Bibliography, Source
from studyreport.study.text.files import Unusable, content_of, path_within
from studyreport.study.text.formulas import read_formula
from studyreport.study.text.markup import (
    CAPTION,
    MARK,
    Syntax,
    attributes_opening,
    cited_in,
    figure_name,
    marked,
    tree,
    with_captions,
)
from studyreport.study.text.passages import Passage
from studyreport.study.text.pictures import Picture, read_picture
from studyreport.study.text.sections import Section, Sections
from studyreport.study.text.strays import heads_typed_references, overfull_rows, strays_in, unread_images
from studyreport.study.text.styles import vet_style
from studyreport.study.text.writing import OUR_PLACES, CitationStyle, Writing
from studyreport.study.variables import text_of

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_EVERYTHING = Syntax(formulas=True, footnotes=True, citations=True)
IN_A_LINE = "line"
"""The name of a passage that is set within a line, and so can hold no image."""


class Read(NamedTuple):
    passages: tuple[tuple[str, str], ...]
    writing: Writing
    files: list[Path]
    title: str


class _Reader:
    def __init__(self, values: dict[str, Node], faults: Faults, folder: Path, syntax: Syntax = _EVERYTHING) -> None:
        self.syntax = syntax
        self.faults = faults
        self.folder = folder
        self.files: list[Path] = []
        self.has_bibliography = "bibliography" in values
        text = self._text_file(values.get("bibliography"), limits.BIBLIOGRAPHY_BYTES)
        self.bibliography = Bibliography(text) if text is not None else None
        self.style = self._style(values.get("csl"))
        self.pictures: dict[tuple[str, str], Picture] = {}
        self.sources: dict[str, Source] = {}
        self.cites = False
        self.places: list[str] = []
        self.notes: dict[str, Passage] = {}
        self.noted: dict[str, Passage] = {}
        self.found: dict[str, list[Problem]] = {kind: [] for kind in (*Syntax._fields, "blocks")}
        self.strays: dict[str, Problem] = {}

    def _text_file(self, node: Node | None, most: int) -> Faults | None:
        if node is None:
            return None
        try:
            path = path_within(self.folder, self.folder, text_of(node))
            self.files.append(path)
            return Faults(str(path), text_in(content_of(path, text_of(node), most), str(path)))
        except Unusable as error:
            self.faults.add(node, error.message, error.mend)
        except StudyError as error:
            self.faults.problems += error.problems
        return None

    def _style(self, node: Node | None) -> CitationStyle | None:
        if node is None or (file := self._text_file(node, limits.FILE_BYTES)) is None:
            return None
        xml = "\n".join(file.lines)
        if objection := vet_style(xml):
            self.faults.add(node, f"{quote(text_of(node))} {objection[0]}", objection[1])
        return CitationStyle(xml, self.faults.at(node, "", ""))

    def _object(self, kind: str, passage: Passage, written: str, message: str, mend: str) -> None:
        self.found[kind].append(passage.problem(written, message, mend))

    def look_over(self, section: Section) -> None:
        nodes = tree(marked(section.passage.markdown, lambda *_: 0), self.syntax)
        for _, _, name in with_captions(nodes):
            if name:
                self.places.append(f"table.{slug(name)}")
        for node in (node for top in nodes for node in top.walk()):
            if node.type == "image":
                self._image(section, node)
            elif node.type.startswith("math_"):
                self._formula(section.passage, node.content)
            elif node.type == "citation":
                self._citation(section.passage, node.content)
            elif node.type in ("footnote_ref", "footnote_reference"):
                self._footnote(section.passage, node)
            elif node.type == "text":
                self._plain(section.passage, node.content)
            elif node.type == "heading" and heads_typed_references(node):
                written = node.children[0].content
                self.strays["references"] = section.passage.problem(f"# {written}", f"the section {written}", "")
            elif node.type == "table":
                self._table(section.passage, node)

    def _plain(self, passage: Passage, text: str) -> None:
        for address in unread_images(text):
            mend = f"Put it in angle brackets, as in ![Its caption.](<{address}>)"
            self._object("blocks", passage, address, "this image's name has a space", mend)
        for kind, written in strays_in(text, self.bibliography.entries if self.bibliography else ()):
            self.strays.setdefault(kind, passage.problem(written, written, ""))

    def _table(self, passage: Passage, node: "SyntaxTreeNode") -> None:
        for line in overfull_rows(node, passage.markdown):
            mend = "Add a heading, or write a bar that is text as \\|"
            self._object("blocks", passage, line, "this row has more cells than its table has headings", mend)

    def _image(self, section: Section, node: "SyntaxTreeNode") -> None:
        passage = section.passage
        address = str(node.attrs["src"])
        written = unquote(address)
        try:
            if _kinds_above(node) - {"inline", "paragraph", "root"} or passage.name.startswith(("abstract", IN_A_LINE)):
                outside = "question or choice" if passage.name == IN_A_LINE else "abstract"
                mend = f"Give it a paragraph of its own, outside any {outside}, list, table, link or quotation."
                raise Unusable("an image cannot stand here", mend)
            if len(self.pictures) >= limits.IMAGES:
                raise Unusable(f"this is past the limit of {limits.IMAGES} images", "Join some into one.")
            path = path_within(self.folder, section.folder, written)
            self.files.append(path)
            picture = read_picture(content_of(path, written, limits.IMAGE_BYTES), written)
            if not node.content.strip():
                raise Unusable("this image has no caption", f"Write it as ![Its caption.]({written})")
        except Unusable as error:
            self._object("blocks", passage, written or "![", error.message, error.mend)
            return
        self.pictures[passage.name, address] = picture
        following = node.next_sibling.content if node.next_sibling and node.next_sibling.type == "text" else ""
        self.places.append(figure_name(address, attributes_opening(following)[0].name))

    def _formula(self, passage: Passage, tex: str) -> None:
        try:
            read_formula(tex.strip())
        except Unusable as error:
            opening = tex.strip().partition("\n")[0].partition(MARK)[0]
            self._object("formulas", passage, opening, error.message, error.mend)

    def _citation(self, passage: Passage, text: str) -> None:
        if not (cited := cited_in(text)):
            mend = "Part its keys with semicolons, as in [@first; @second]."
            self._object("citations", passage, text.split()[0], "this citation cannot be read", mend)
        self.cites = True
        library = self.bibliography
        for each in cited:
            if library and (fault := library.fault_of(each.key)):
                self.found["citations"].append(fault)
            elif library and (key := library.key_for(each.key)):
                self.sources[each.key] = library.source(key)
            elif each.key in sentence_names("references") or (self.has_bibliography and not library):
                continue
            elif library:
                message = f"the bibliography has no entry {quote(each.key)}"
                self._object("citations", passage, f"@{each.key}", message, suggest(each.key, library.entries, "keys"))
            else:
                message = f"{quote(each.key)} is cited, but the study has no bibliography"
                self._object("citations", passage, f"@{each.key}", message, "Add one, as in bibliography: refs.bib")

    def _footnote(self, passage: Passage, node: "SyntaxTreeNode") -> None:
        label = str(node.meta["label"])
        if node.type == "footnote_ref":
            self.noted.setdefault(label, passage)
            if _kinds_above(node) & {"heading", "image", "link", "th", "footnote_reference"} or _is_in_caption(node):
                mend = "Move it out of the heading, the caption, the link or the footnote."
                self._object("footnotes", passage, f"[^{label}]", "a footnote cannot stand here", mend)
        elif label in self.notes:
            self._object(
                "footnotes", passage, f"[^{label}]:", f"two footnotes are called {quote(label)}", "Rename one."
            )
        else:
            self.notes[label] = passage

    def pair_footnotes(self) -> None:
        for label, passage in self.noted.items():
            if label not in self.notes:
                mend = f"Add a line that starts with [^{label}]: and holds it."
                self._object("footnotes", passage, f"[^{label}]", f"the footnote {quote(label)} has no text", mend)
        for label, passage in self.notes.items():
            if label not in self.noted:
                mend = f"Write [^{label}] where it belongs, or remove it."
                self._object(
                    "footnotes", passage, f"[^{label}]:", f"nothing points to the footnote {quote(label)}", mend
                )


def _kinds_above(node: "SyntaxTreeNode") -> set[str]:
    return {node.parent.type, *_kinds_above(node.parent)} if node.parent else set()


def _is_in_caption(node: "SyntaxTreeNode") -> bool:
    return bool(node.parent and node.parent.type == "inline" and CAPTION.match(node.parent.content))


def _objection_to_place(name: str, own: Sequence[str]) -> Objection:
    known = [*own, *OUR_PLACES]
    if known.count(name) > 1:
        return f"{quote(name)} could be either of two", "Give yours another name, by writing {#other_name} after it."
    kind = name.partition(".")[0]
    alike = [each for each in known if each.startswith(kind)]
    return None if name in known else (f"no {kind} is called {quote(name)}", suggest(name, alike, "names"))


def _mentions(
    passages: Sequence[Passage], own: Sequence[str], faults: Faults, vet: Callable[[str], Objection]
) -> Iterator[tuple[str, Problem]]:
    """Checks each name in double braces, and gives those of tables and figures. A result's name comes first."""
    for passage in passages:
        for name, place in passage.names():
            objection = vet(name)
            if objection and folded(name).startswith(("table.", "figure.")):
                objection = _objection_to_place(folded(name), own)
                yield folded(name), passage.file.at(place, "", "")
            if objection:
                faults.problems.append(passage.file.at(place, *objection))


def read_writing(
    values: dict[str, Node], faults: Faults, folder: Path, is_strict: bool, vet: Callable[[str], Objection] | None
) -> Read:
    """Unless it `is_strict`, what cannot be read stays text, as it did in format 1's releases.

    `vet` judges the name of a result. There is none where the tables could not be read.
    """
    sections = Sections(values.get("text"), faults, folder, is_strict)
    reader = _Reader(values, faults, folder)
    for section in sections.found:
        reader.look_over(section)
    reader.pair_footnotes()
    problems = [problem for some in reader.found.values() for problem in some]
    is_strict = is_strict or reader.has_bibliography or bool(sections.files)
    faults.problems += dict.fromkeys(problems if is_strict else ())
    passages = [section.passage for section in sections.found]
    writing = Writing(
        syntax=Syntax(*(not reader.found[kind] for kind in Syntax._fields)),
        pictures=reader.pictures,
        sources=reader.sources,
        cites=reader.cites,
        style=reader.style,
        mentions=dict(_mentions(passages, reader.places, faults, vet)) if vet else {},
        unread=tuple(problem.message for problem in problems),
        strays=reader.strays,
    )
    texts = tuple((passage.name, passage.markdown) for passage in passages)
    return Read(texts, writing, [*sections.files, *reader.files], sections.title)


def read_fragments(
    passages: Sequence[Passage], faults: Faults, folder: Path, is_strict: bool
) -> tuple[Syntax, dict[str, Picture], list[Path]]:
    """A problem set's texts, which may have formulas and images. It gives the images by address, and their files."""
    reader = _Reader({}, faults, folder, Syntax(formulas=True))
    for passage in passages:
        reader.look_over(Section(passage, folder))
    faults.problems += dict.fromkeys(problem for some in reader.found.values() for problem in some if is_strict)
    pictures = {address: picture for (_, address), picture in reader.pictures.items()}
    return Syntax(formulas=not reader.found["formulas"]), pictures, reader.files
