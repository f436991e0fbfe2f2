"""PDF through WeasyPrint, which is imported on first use because it is slow to load and needs Pango."""

import contextlib
import hashlib
import io
from collections.abc import Iterable
from functools import cache
from types import ModuleType

from studyreport.document.blocks import Document
from studyreport.errors import Problem, StudyError
from studyreport.render.html import to_html
from studyreport.render.options import Options

PANGO_MISSING = Problem(
    "PDF output needs the Pango library, which could not be loaded",
    "Debian, Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "Fedora:          sudo dnf install pango\n"
    "macOS:           brew install pango\n"
    "Windows:         install MSYS2, run 'pacman -S mingw-w64-x86_64-pango' in its shell,\n"
    "                 and set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin\n"
    "Every other format works without it.",
)


@cache
def _weasyprint() -> ModuleType | None:
    try:
        # On failure it prints its own advice to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (ImportError, OSError):
        return None
    module: ModuleType = weasyprint
    return module


def to_pdf(html: str) -> bytes:
    weasyprint = _weasyprint()
    if weasyprint is None:
        raise StudyError([PANGO_MISSING])
    name = f"studyreport-{hashlib.sha256(html.encode()).hexdigest()[:16]}".encode()
    only_inline_data = weasyprint.URLFetcher(allowed_protocols={"data"})
    pdf: bytes = weasyprint.HTML(string=html, url_fetcher=only_inline_data).write_pdf(pdf_identifier=name)
    return pdf


def joined_pdf(parts: Iterable[bytes], title: str) -> bytes:
    """Laying out a long document at once takes memory in proportion to it; joining finished parts takes little."""
    from pypdf import PdfWriter

    writer = PdfWriter()
    for part in parts:
        writer.append(io.BytesIO(part))
    writer.add_metadata({"/Title": title, "/Creator": "Made with studyreport"})
    writer.write(joined := io.BytesIO())
    return joined.getvalue()


def document_pdf(document: Document, options: Options) -> bytes:
    return to_pdf(to_html(document, options, on_screen=False))
