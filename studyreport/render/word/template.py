"""A journal's Word file, emptied of its text: its styles, page, header and footer are left."""

import io
import re
import zipfile
from copy import deepcopy
from pathlib import Path

import docx
from docx.document import Document
from docx.oxml.ns import qn

from studyreport.errors import Problem, StudyError
from studyreport.render.archive import zipped

MOST_BYTES = 50_000_000
"""Of its parts, once unpacked."""
_TYPES = "[Content_Types].xml"
_KEPT = re.compile(r".*/(styles|stylesWithEffects|numbering|settings|webSettings|fontTable|theme|header|footer)")
_SAVE_AS = "Save it from Word as a document (.docx) or a template (.dotx), without macros."


def _opened(path: Path) -> Document:
    def refusal(message: str, mend: str = _SAVE_AS) -> StudyError:
        return StudyError([Problem(message, mend, str(path))])

    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
                raise refusal(f"this template is over the limit of {MOST_BYTES:,} bytes", "Delete its pictures.")
            parts = {name: archive.read(name) for name in archive.namelist()}
        # A template differs from a document only in this name.
        parts[_TYPES] = parts[_TYPES].replace(b"template.main+xml", b"document.main+xml")
        return docx.Document(io.BytesIO(zipped(parts)))
    except OSError as error:
        raise refusal(f"cannot read the template: {error.strerror}", "Check the path.") from None
    except (zipfile.BadZipFile, KeyError, ValueError, SyntaxError, RuntimeError):
        raise refusal("this is not a Word document or template") from None


def from_template(path: Path) -> Document:
    document = _opened(path)
    body = document.element.body
    page = body.get_or_add_sectPr()
    references = qn("w:headerReference"), qn("w:footerReference")
    # A section without a header of its own has that of the one before it.
    for earlier in reversed(body.findall(f".//{qn('w:pPr')}/{qn('w:sectPr')}")):
        for reference in (child for child in earlier if child.tag in references):
            if not any(
                (own.tag, own.get(qn("w:type"))) == (reference.tag, reference.get(qn("w:type"))) for own in page
            ):
                page.insert(0, deepcopy(reference))
    for child in list(body):
        if child is not page:
            body.remove(child)
    # A manuscript has one column, and its own footnotes.
    for owner, names in ((page, "cols type footnotePr"), (document.settings.element, "footnotePr endnotePr")):
        for child in (child for name in names.split() for child in owner.findall(qn(f"w:{name}"))):
            owner.remove(child)
    for key, relation in list(document.part.rels.items()):
        if not _KEPT.fullmatch(relation.reltype):
            del document.part.rels[key]
    return document
