"""Figures as pixels, for where their text could not be drawn as text."""

import resvg_py

from studyreport.render.fonts import faces, font_folder, needs_system_fonts, system_font_files


def to_png(svg: str, zoom: int) -> bytes:
    with font_folder() as folder:
        # The very fonts that were searched for the characters, and not those that resvg would find.
        others = system_font_files() if needs_system_fonts(svg, folder) else []
        png = resvg_py.svg_to_bytes(
            svg_string=svg,
            zoom=zoom,
            skip_system_fonts=True,
            font_files=[*(str(face.path) for face in faces()), *others],
            sans_serif_family="Fira Sans",
        )
    return bytes(png)
