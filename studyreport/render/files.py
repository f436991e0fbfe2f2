"""A document's files in any format."""

from studyreport.document.blocks import Document
from studyreport.render.formats import FIGURES, FORMATS, load_writer
from studyreport.render.options import Options


def document_files(document: Document, format: str, options: Options, stem: str) -> dict[str, str | bytes]:
    """Figures that are files go in a folder beside the document. With no stem, they are written into it as data."""
    if format == FIGURES:
        from studyreport.render.figure_files import figure_files

        return figure_files(document, options, stem)
    write = load_writer("studyreport.render", FORMATS[format].writer)
    if not FORMATS[format].has_figure_files:
        return {f"{stem}.{format}": write(document, options)}
    content, figures = write(document, options, stem and f"{stem}_files")
    return {**figures, f"{stem}.{format}": content}
