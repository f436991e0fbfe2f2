"""A problem set's files: worksheets and keys in each document format, the grader's grid, and the exports."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from studyreport.document.blocks import Block, Document, PageBreak
from studyreport.document.prose import Prose, load_wording
from studyreport.notices import notify
from studyreport.progress import progress
from studyreport.render.files import document_files
from studyreport.render.formats import load_writer
from studyreport.render.options import Options
from studyreport.render.pdf import engine_for, pdfs
from studyreport.teaching.formats import SET_FORMATS
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.pitfalls import pitfalls
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.versions import deal

Files = Iterator[tuple[str, str | bytes]]


class SetRendering:
    def __init__(self, problem_set: ProblemSet, options: Options) -> None:
        self.set = problem_set
        self.options = options
        self._sheets: list[Sheet] = []
        self.prose = Prose(load_wording(options.templates))

    def _each(self, label: str) -> Iterator[Sheet]:
        """The first time, each version is drawn as it is asked for, so that a PDF can be set meanwhile."""
        versions = enumerate(deal(self.set, self.prose), 1)
        sheets = []
        drawn = (Sheet(self.set, version, self.prose, number) for number, version in versions)
        with progress(label) as update:
            for sheet in self._sheets or drawn:
                sheets.append(sheet)
                yield sheet
                update(len(sheets) / len(self.set.students))
        if not self._sheets:
            self._sheets = sheets
            for index in range(len(self.set.problems)):
                for found in pitfalls([sheet.problems[index] for sheet in sheets]):
                    notify(f"{found.file}:{found.line}: {found.message}. {found.mend}".strip())

    @property
    def sheets(self) -> list[Sheet]:
        return self._sheets or list(self._each("Drawing versions"))

    def files(self, format: str, stem: str) -> Files:
        if entry := SET_FORMATS.get(format):
            written = load_writer(__name__, entry.writer)(self.set, self.sheets, self.options)
            name, dot, suffix = f"{stem}{entry.ending}".rpartition(".")
            for number, content in enumerate(written if isinstance(written, list) else [written], 1):
                ending = f"-{number}" if number > 1 else ""
                yield f"{name}{ending}{dot}{suffix}", content
        else:
            worked = self.options.detail != "summary"
            ids = [student.id for student in self.set.students]
            for kind in ("worksheet", "key"):
                # With a file for each, none is written if a later version cannot be drawn.
                sheets = self.sheets if self.options.split else self._each(f"Writing {stem}-{kind}.{format}")
                pages = (sheet.blocks(kind == "key", worked) for sheet in sheets)
                yield from self.documents(format, f"{stem}-{kind}", pages, ids)

    def document(self, pages: Iterable[Sequence[Block]]) -> Document:
        blocks = [block for page in pages for block in (PageBreak(self.options.double_sided), *page)]
        return Document(self.set.title, (), "", tuple(blocks[1:]), (), (), (), has_masthead=False)

    def documents(self, format: str, stem: str, pages: Iterable[Sequence[Block]], ids: Sequence[str]) -> Files:
        """`pages` holds the blocks for each of `ids`."""
        options = self.options
        singly = (self.document([page]) for page in pages)
        stems = [f"{stem}-{name}" for name in file_names(ids)] if options.split else [stem]
        if format == "pdf":
            yield from self._pdfs(singly, stems, are_parts=len(ids) > len(stems))
        elif options.split:
            for document, name in zip(singly, stems, strict=True):
                yield from document_files(document, format, options, name).items()
        else:
            yield from document_files(self.document(pages), format, options, stem).items()

    def _pdfs(self, documents: Iterator[Document], stems: Sequence[str], are_parts: bool) -> Files:
        from studyreport.render.pdf.joining import joined_pdf

        parts = pdfs(documents, self.options, engine_for(self.options, prefers_typst=True), are_parts)
        contents = [joined_pdf(parts, self.set.title, self.options.double_sided)] if are_parts else parts
        yield from ((f"{stem}.pdf", content) for content, stem in zip(contents, stems, strict=True))


def file_names(ids: Iterable[str]) -> Iterator[str]:
    """Each id as part of a file's name. One that would clash with an earlier one gets its number as well."""
    taken = set()
    for number, written in enumerate(ids, 1):
        name = re.sub(r"[^\w@]+", "-", unicodedata.normalize("NFC", written)).strip("-")[:50]
        name = f"{name}.{number}" if not name or name.casefold() in taken else name
        taken.add(name.casefold())
        yield name
