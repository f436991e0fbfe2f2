"""PDF, through either engine. Each is imported on first use."""

import contextlib
import io
import warnings
from collections.abc import Iterable, Iterator
from functools import cache

from studyreport.document.blocks import Document
from studyreport.notices import notify
from studyreport.render.options import Engine, Options

_OF_HTML = (*(f"{name}.html.j2" for name in ("report", "table", "working")), "style.css", "extra.css")


@cache
def has_weasyprint() -> bool:
    try:
        # Without Pango, it prints its own advice to standard output.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "No fonts configured")  # We bring our own.
            import weasyprint  # noqa: F401
    except (ImportError, OSError):
        return False
    return True


def engine_for(options: Options, prefers_typst: bool) -> Engine:
    """It is preferred for a problem set, as it is quicker, and for numbered lines."""
    is_restyled = bool(options.templates and any((options.templates / name).is_file() for name in _OF_HTML))
    wanted = options.pdf_engine or ("typst" if prefers_typst and not is_restyled else "weasyprint")
    if wanted == "weasyprint" and not has_weasyprint():
        unused = ", which does not use your HTML or CSS" if is_restyled else ""
        notify(f"Pango could not be loaded, so Typst set the PDF{unused}. --pdf-engine typst turns this notice off")
        return "typst"
    return wanted


def pdfs(documents: Iterable[Document], options: Options, engine: Engine, are_parts: bool = False) -> Iterator[bytes]:
    """`are_parts` where they will be joined, which would lose their tags."""
    if engine == "typst":
        from studyreport.render.pdf.by_typst import typeset

        return typeset(documents, options, is_tagged=not are_parts)
    from studyreport.render.pdf.by_weasyprint import printed

    return printed(documents, options)


def document_pdf(document: Document, options: Options) -> bytes:
    has_line_numbers = document.layout.has_line_numbers
    engine = engine_for(options, prefers_typst=has_line_numbers)
    if has_line_numbers and engine == "weasyprint":
        notify("WeasyPrint cannot number lines. For a PDF that has them, use --pdf-engine typst")
    (pdf,) = pdfs([document], options, engine)
    return pdf
