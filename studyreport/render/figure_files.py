"""Each figure as files of its own, as journals ask: a vector PDF, and a PNG at 300 dots to the inch."""

import io

from PIL import Image as Pixels
from PIL.PngImagePlugin import PngInfo

from studyreport.document.blocks import Document, Figure, Image
from studyreport.notices import notify
from studyreport.render.html import FIGURE_WIDTH, MARK, to_svg
from studyreport.render.options import Options
from studyreport.render.pdf.by_typst import drawing_as_pdf
from studyreport.render.pictures import DOTS_PER_INCH, in_pixels, to_png

_INCHES = 6.7
"""The width of a journal's page of text."""


def _with_density(png: bytes) -> bytes:
    notes = PngInfo()
    notes.add_text("Comment", MARK)
    with Pixels.open(io.BytesIO(png)) as drawn:
        page = Pixels.new("RGB", drawn.size, "white")
        page.paste(drawn, mask=drawn.convert("RGBA"))
    page.save(saved := io.BytesIO(), "PNG", dpi=(DOTS_PER_INCH, DOTS_PER_INCH), pnginfo=notes)
    return saved.getvalue()


def _files(block: Figure | Image, options: Options) -> dict[str, bytes]:
    """An author's photograph is given as it is, since more dots would add nothing to it."""
    if isinstance(block, Figure):
        svg = to_svg(block, options)
        png = to_png(svg, zoom=_INCHES * DOTS_PER_INCH / FIGURE_WIDTH)
        return {"pdf": drawing_as_pdf(svg.encode(), _INCHES), "png": _with_density(png)}
    picture = block.picture
    if picture.kind != "svg":
        return {picture.suffix: picture.data}
    return {"pdf": drawing_as_pdf(picture.data, min(picture.width, _INCHES)), "png": _with_density(in_pixels(picture))}


def figure_files(document: Document, options: Options, stem: str) -> dict[str, str | bytes]:
    figures = [block for block in document.blocks if isinstance(block, Figure | Image)]
    if not figures:
        notify("this report has no figure to write")
    return {
        f"{stem}_figures/figure-{number}.{suffix}": content
        for number, block in enumerate(figures, 1)
        for suffix, content in _files(block, options).items()
    }
