"""One self-contained HTML page."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from studyreport.document.blocks import Document, Figure, Formula
from studyreport.document.splitting import is_blank
from studyreport.document.widths import detail_widths, fills_page, has_long_word, is_long, print_scale
from studyreport.language.templating import environment, files, located_faults
from studyreport.language.wording import plain_text
from studyreport.render.figures import draw
from studyreport.render.inline_html import formula_html, text_html
from studyreport.render.lines import rows_of
from studyreport.render.options import Options
from studyreport.render.stacking import stacking_of
from studyreport.working.layout import width

MARK = "<!-- Made with studyreport -->"
"""By such a mark a build knows its own files, where it has no record of them."""

FIGURE_WIDTH = 620


def block_environment(folder: Path | None) -> Environment:
    """With what every template of a page may ask about a block."""
    jinja = environment(files(folder), builtin_only=folder is None)
    jinja.filters.update(plain=plain_text, scale=print_scale, details=detail_widths, width=width)
    jinja.filters["kind"] = lambda block: type(block).__name__
    jinja.tests.update(long=is_long, blank=is_blank, formula=lambda content: isinstance(content, Formula))
    return jinja


def _environment(folder: Path | None) -> Environment:
    jinja = block_environment(folder)
    jinja.filters.update(text=text_html, math=formula_html, rows=rows_of, draw=draw, stacking=stacking_of)
    jinja.tests.update(unbroken=has_long_word, full=fills_page)
    return jinja


_builtin_environment = cache(lambda: _environment(None))


def jinja_for(options: Options) -> Environment:
    return _environment(options.templates) if options.templates else _builtin_environment()


def to_svg(figure: Figure, options: Options, has_our_font: bool = True) -> str:
    """A figure on its own, on white so that it can be read on a dark page."""
    with located_faults(options.templates):
        macros: Any = jinja_for(options).get_template("figure.svg.j2").module
        canvas = draw(figure.chart, FIGURE_WIDTH, has_our_font)
        opening, rest = str(macros.svg(canvas, figure.description)).split("\n", 1)
    return f'{opening}\n{MARK}\n<rect width="100%" height="100%" fill="#fff"/>\n{rest}\n'


def source_of(jinja: Environment, name: str) -> str:
    """A file as it stands: a stylesheet or a preamble is not a template."""
    assert jinja.loader
    return jinja.loader.get_source(jinja, name)[0].replace("\r\n", "\n")


def page_from(template: str, options: Options, **values: object) -> str:
    jinja = jinja_for(options)
    with located_faults(options.templates):
        css = Markup("\n".join(source_of(jinja, name) for name in ("style.css", "extra.css")).replace("</", "<\\/"))
        return jinja.get_template(template).render(css=css, paper=options.paper, **values) + "\n"


def to_html(document: Document, options: Options, on_screen: bool = True) -> str:
    index = options.index if on_screen else ""
    return page_from("report.html.j2", options, document=document, on_screen=on_screen, index=index)
