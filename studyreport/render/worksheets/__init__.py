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
        self.set, self.options, self.sheets = problem_set, options, list[Sheet]()
        prose = Prose(load_wording(options.templates))
        with progress("Drawing versions") as update:
            for number, version in enumerate(deal(problem_set), 1):
                self.sheets.append(Sheet(problem_set, version, prose, number))
                update(number / len(problem_set.students))

    def files(self, format: str, stem: str) -> Files:
        if (entry := FORMATS[format]).answers:
            yield f"{stem}{entry.ending}", writer(entry.answers)(self.set, self.sheets)
        else:
            for kind in ("worksheet", "key"):
                yield from self._documents(format, f"{stem}-{kind}", is_key=kind == "key")

    def _document(self, sheets: Sequence[Sheet], is_key: bool) -> Document:
        blocks: list[Block] = [block for sheet in sheets for block in (PageBreak(), *sheet.blocks(is_key))]
        return Document(self.set.title, (), "", tuple(blocks[1:]), (), (), (), has_masthead=False)

    def _each(self, label: str) -> Iterator[Sheet]:
        with progress(label) as update:
            for done, sheet in enumerate(self.sheets):
                update(done / len(self.sheets))
                yield sheet

    def _documents(self, format: str, stem: str, is_key: bool) -> Files:
        options, sheets = self.options, self._each(f"Writing {stem}.{format}")
        singly = (self._document([sheet], is_key) for sheet in sheets)
        if format == "pdf":
            yield from self._pdfs(singly, stem)
        elif options.split:
            for document, name in zip(singly, _file_names(self.sheets), strict=True):
                yield from document_files(document, format, options, f"{stem}-{name}").items()
        else:
            yield from document_files(self._document(list(sheets), is_key), format, options, stem).items()

    def _pdfs(self, documents: Iterator[Document], stem: str) -> Files:
        from studyreport.render.pdf.joining import joined_pdf

        are_parts = len(self.sheets) > 1 and not self.options.split
        parts = pdfs(documents, self.options, engine_for(self.options, is_problem_set=True), are_parts)
        if are_parts:
            yield f"{stem}.pdf", joined_pdf(parts, self.set.title)
        else:
            names = (f"{stem}-{name}" for name in _file_names(self.sheets)) if self.options.split else [stem]
            yield from ((f"{name}.pdf", part) for part, name in zip(parts, names, strict=True))


def _file_names(sheets: Sequence[Sheet]) -> Iterator[str]:
    """Each id as part of a file's name. One that would clash with an earlier one gets its number as well."""
    taken = set()
    for sheet in sheets:
        name = re.sub(r"[^\w@]+", "-", unicodedata.normalize("NFC", sheet.student.id)).strip("-")[:50]
        name = f"{name}.{sheet.number}" if not name or name.casefold() in taken else name
        taken.add(name.casefold())
        yield name
