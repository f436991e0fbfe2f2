"""Figures as pixels, for where their text could not be drawn as text."""

import resvg_py

from studyreport.render.fonts import font_folder, needs_system_fonts


def to_png(svg: str, zoom: int) -> bytes:
    with font_folder() as folder:
        own_only = not needs_system_fonts(svg, folder)
        png = resvg_py.svg_to_bytes(
            svg_string=svg,
            zoom=zoom,
            skip_system_fonts=own_only,
            font_dirs=[str(folder)],
            sans_serif_family="Fira Sans",
        )
    return bytes(png)
