"""Figures as pixels, for where their text could not be drawn as text."""

import resvg_py

from studyreport.document.blocks import Picture
from studyreport.render.fonts import faces, font_folder, needs_system_fonts, system_font_files

DOTS_PER_INCH = 300
_LARGEST = 9
"""In inches, the longer side of a drawing."""


def to_png(svg: str, zoom: float | None = None, width: int | None = None) -> bytes:
    with font_folder() as folder:
        # The very fonts that were searched for the characters, and not those that resvg would find.
        others = system_font_files() if needs_system_fonts(svg, folder) else []
        png = resvg_py.svg_to_bytes(
            svg_string=svg,
            zoom=zoom,
            width=width,
            dpi=96,
            skip_system_fonts=True,
            font_files=[*(str(face.path) for face in faces()), *others],
            sans_serif_family="Fira Sans",
            # This is also what stands in for a font that is not there, which in a figure is most often Arial.
            serif_family="Fira Sans",
            monospace_family="IBM Plex Mono",
        )
    return bytes(png)


def in_pixels(picture: Picture) -> bytes:
    if picture.kind != "svg":
        return picture.data
    inches = picture.width * _LARGEST / max(picture.width, picture.height)
    return to_png(picture.data.decode("utf-8-sig", "replace"), width=max(1, round(DOTS_PER_INCH * inches)))
