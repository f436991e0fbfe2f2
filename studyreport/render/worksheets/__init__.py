"""A problem set's files: worksheets and keys in each document format, the grader's grid, and the exports."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from studyreport.document.blocks import Block, Document, PageBreak
from studyreport.document.prose import Prose, load_wording
from studyreport.progress import progress
from studyreport.render.formats import FORMATS, writer
from studyreport.render.options import Options
from studyreport.render.pdf import engine_for, pdfs
from studyreport.render.report_files import document_files
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.versions import deal

Files = Iterator[tuple[str, str | bytes]]


class SetRendering:
    def __init__(self, problem_set: ProblemSet, options: Options) -> None:
        self.set, self.options, self._sheets = problem_set, options, list[Sheet]()
        self._prose = Prose(load_wording(options.templates))

    def _each(self, label: str) -> Iterator[Sheet]:
        """The first time, each version is drawn as it is asked for, so that a PDF can be set meanwhile."""
        versions, sheets = enumerate(deal(self.set), 1), []
        drawn = (Sheet(self.set, version, self._prose, number) for number, version in versions)
        with progress(label) as update:
            for sheet in self._sheets or drawn:
                sheets.append(sheet)
                yield sheet
                update(len(sheets) / len(self.set.students))
        self._sheets = sheets

    @property
    def sheets(self) -> list[Sheet]:
        return self._sheets or list(self._each("Drawing versions"))

    def files(self, format: str, stem: str) -> Files:
        if (entry := FORMATS[format]).answers:
            yield f"{stem}{entry.ending}", writer(entry.answers)(self.set, self.sheets)
        else:
            for kind in ("worksheet", "key"):
                yield from self._documents(format, f"{stem}-{kind}", is_key=kind == "key")

    def _document(self, sheets: Sequence[Sheet], is_key: bool) -> Document:
        blocks: list[Block] = [block for sheet in sheets for block in (PageBreak(), *sheet.blocks(is_key))]
        return Document(self.set.title, (), "", tuple(blocks[1:]), (), (), (), has_masthead=False)

    def _documents(self, format: str, stem: str, is_key: bool) -> Files:
        options, sheets = self.options, self._each(f"Writing {stem}.{format}")
        singly = (self._document([sheet], is_key) for sheet in sheets)
        # Naming the files draws every version, so none is written if a later one cannot be drawn.
        stems = [f"{stem}-{name}" for name in _file_names(self.sheets)] if options.split else [stem]
        if format == "pdf":
            yield from self._pdfs(singly, stems)
        elif options.split:
            for document, name in zip(singly, stems, strict=True):
                yield from document_files(document, format, options, name).items()
        else:
            yield from document_files(self._document(list(sheets), is_key), format, options, stem).items()

    def _pdfs(self, documents: Iterator[Document], stems: Sequence[str]) -> Files:
        from studyreport.render.pdf.joining import joined_pdf

        are_parts = len(self.set.students) > len(stems)
        parts = pdfs(documents, self.options, engine_for(self.options, is_problem_set=True), are_parts)
        contents = [joined_pdf(parts, self.set.title)] if are_parts else parts
        yield from ((f"{stem}.pdf", content) for content, stem in zip(contents, stems, strict=True))


def _file_names(sheets: Sequence[Sheet]) -> Iterator[str]:
    """Each id as part of a file's name. One that would clash with an earlier one gets its number as well."""
    taken = set()
    for sheet in sheets:
        name = re.sub(r"[^\w@]+", "-", unicodedata.normalize("NFC", sheet.student.id)).strip("-")[:50]
        name = f"{name}.{sheet.number}" if not name or name.casefold() in taken else name
        taken.add(name.casefold())
        yield name
