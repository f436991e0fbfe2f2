"""PDF from the HTML page."""

import base64
import gc
import hashlib
import logging
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import weasyprint
from weasyprint.text.fonts import FontConfiguration

from studyreport.document.blocks import Document
from studyreport.render.fonts import faces, tell_of
from studyreport.render.html import to_html
from studyreport.render.options import Options

_FIGURE = re.compile(r'(?s)<svg [^>]*?aria-label="(?P<label>[^"]*)"[^>]*? width="(?P<width>[\d.]+)".*?</svg>')


def _own_fonts(configuration: FontConfiguration) -> weasyprint.CSS:
    """The sans has a second name, which no browser knows, so that it can fill the gaps in the serif."""
    spares = (face._replace(family="Report Fallback") for face in faces() if face.family == "Fira Sans")
    rules = (
        f'@font-face {{ font-family: "{family}"; src: url("{path.as_uri()}");'
        f" font-weight: {'bold' if is_bold else 'normal'}; font-style: {'italic' if is_italic else 'normal'} }}"
        for family, is_bold, is_italic, path in (*faces(), *spares)
    )
    files = weasyprint.URLFetcher(allowed_protocols={"file"})
    return weasyprint.CSS(string="\n".join(rules), font_config=configuration, url_fetcher=files)


def _needs_shaping(character: str) -> bool:
    """Right-to-left scripts, and those from Devanagari to Khmer, whose letters change with their neighbours."""
    is_joined = "\u0900" <= character <= "\u109f" or "\u1780" <= character <= "\u17ff"
    return is_joined or unicodedata.bidirectional(character) in ("R", "AL")


def _legible(figure: re.Match[str]) -> str:
    """WeasyPrint draws a figure's text letter by letter from the left, so one that needs more becomes a picture."""
    if not any(map(_needs_shaping, set(figure[0]))):
        return figure[0]
    from studyreport.render.pictures import to_png

    address = f"data:image/png;base64,{base64.b64encode(to_png(figure[0], zoom=4)).decode()}"
    style = f"display: block; width: {figure['width']}px; max-width: 90%; margin: 0 auto 0.3em"
    return f'<img alt="{figure["label"]}" style="{style}" src="{address}">'


@contextmanager
def _telling_of_boxes() -> Iterator[None]:
    """WeasyPrint only logs a character that no font has."""
    lacking: set[str] = set()

    def note(record: logging.LogRecord) -> bool:
        if found := re.match(r"\.notdef glyph.*\(U\+([0-9A-F]+)\)", record.getMessage()):
            lacking.add(chr(int(found[1], 16)))
        return True

    weasyprint.LOGGER.addFilter(note)
    try:
        yield
    finally:
        weasyprint.LOGGER.removeFilter(note)
    if lacking:
        tell_of("".join(sorted(lacking)))


def printed(documents: Iterable[Document], options: Options) -> Iterator[bytes]:
    only_inline_data = weasyprint.URLFetcher(allowed_protocols={"data"})
    fonts = _own_fonts(configuration := FontConfiguration())
    with _telling_of_boxes():
        for number, document in enumerate(documents):
            if number:
                # A layout leaves megabytes in cycles. Only young objects are searched, so the cost is level.
                gc.collect(1)
            html = to_html(document, options, on_screen=False)
            name = f"studyreport-{hashlib.sha256(html.encode()).hexdigest()[:16]}".encode()
            page = weasyprint.HTML(string=_FIGURE.sub(_legible, html), url_fetcher=only_inline_data)
            yield page.write_pdf(pdf_identifier=name, font_config=configuration, stylesheets=[fonts])
