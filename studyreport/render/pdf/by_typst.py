"""PDF through Typst, from templates/report.typ.j2."""

import os
import re
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from pathlib import Path

import typst
from jinja2 import Environment

from studyreport.document.blocks import Document, Figure, Picture
from studyreport.errors import Problem, StudyError
from studyreport.language.templating import located_faults
from studyreport.language.wording import verbatim
from studyreport.render.fonts import font_folder, needs_system_fonts
from studyreport.render.html import block_environment, to_svg
from studyreport.render.lines import column_shares
from studyreport.render.options import Options
from studyreport.render.pdf import typst_code

TEMPLATE = "report.typ.j2"
_MOST_THREADS = 4
"""Each holds a version's pages in memory, and one thread of Python cannot feed more."""
_PACKAGE = re.compile(r"""\b(import|include)\s*\(?"@""")


def _environment(folder: Path | None) -> Environment:
    jinja = block_environment(folder)
    jinja.autoescape = False
    jinja.finalize = typst_code.value
    jinja.filters.update(text=typst_code.text, cell=typst_code.cell, math=typst_code.formula, rows=typst_code.rows)
    jinja.filters.update(words=verbatim, item=typst_code.item, shares=column_shares)
    return jinja


_builtin_environment = cache(lambda: _environment(None))


def _refuse_packages(folder: Path) -> None:
    for path in sorted(folder.rglob("*.typ.j2")):
        for number, line in enumerate(path.read_text("utf-8", "replace").splitlines(), 1):
            if found := _PACKAGE.search(line):
                mend = "Copy what you need of it into the template."
                place = str(path), number, found.start() + 1, line
                raise StudyError([Problem("a Typst package cannot be used, since nothing is fetched", mend, *place)])


def _sources(documents: Iterable[Document], options: Options, root: Path) -> Iterator[str]:
    def saved(picture: Picture) -> str:
        name = f"{picture.digest}.{picture.suffix}"
        # An earlier version may be reading it, in another thread.
        if not (root / name).exists():
            (root / name).write_bytes(picture.data)
        return name

    def svg(figure: Figure) -> str:
        return to_svg(figure, options)

    if options.templates:
        _refuse_packages(options.templates)
    jinja = _environment(options.templates) if options.templates else _builtin_environment()
    for document in documents:
        with located_faults(options.templates):
            source = jinja.get_template(TEMPLATE).render(document=document, paper=options.paper, svg=svg, saved=saved)
        yield source


def _compiled(source: str, fonts: typst.Fonts, root: Path, options: Options, is_tagged: bool) -> bytes:
    compiler = typst.Compiler(font_paths=fonts, root=root)
    # Typst keeps the layouts of its last ten runs, some 15 MB each. An empty run before each halves that.
    compiler.compile(b"")
    try:
        pdf = compiler.compile(source.encode(), pdf_tags=is_tagged)
    except typst.TypstError as error:
        if not (options.templates and (own := options.templates / TEMPLATE).is_file()):
            raise
        code = re.search(r"(?m)^ *\d+ │ (.*)", error.diagnostic)
        mend = f"It is at: {code[1].strip()[:200]}\n" if code else ""
        mend += "Mend the template, or remove it to use the built-in one."
        raise StudyError([Problem(f"Typst error: {error.message}", mend, str(own))]) from None
    assert isinstance(pdf, bytes)
    return pdf


def typeset(documents: Iterable[Document], options: Options, is_tagged: bool) -> Iterator[bytes]:
    """In order. Typst lets go of Python's lock, so several are set while the next is written."""
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    waiting = deque[Future[bytes]]()
    characters = set[str]()
    with font_folder() as folder, ThreadPoolExecutor(threads) as pool:
        fonts = typst.Fonts(False, True, [folder])
        for source in _sources(documents, options, folder):
            unseen = set(source) - characters
            characters |= unseen
            # A template may name any font that is installed.
            if needs_system_fonts("".join(unseen), folder, with_typsts=True) or (unseen and options.templates):
                fonts = typst.Fonts(True, True, [folder])
            waiting.append(pool.submit(_compiled, source, fonts, folder, options, is_tagged))
            if len(waiting) > threads:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()


def drawing_as_pdf(svg: bytes, inches: float) -> bytes:
    """On a page of its own size."""
    source = (
        '#set document(date: none, keywords: "Made with studyreport")\n#set text(font: "Fira Sans")\n'
        f'#set page(width: auto, height: auto, margin: 0pt)\n#image("drawing.svg", width: {inches:.3f}in)'
    )
    with font_folder() as folder:
        (folder / "drawing.svg").write_bytes(svg)
        fonts = typst.Fonts(needs_system_fonts(svg.decode("utf-8", "replace"), folder), False, [folder])
        return _compiled(source, fonts, folder, Options(), is_tagged=False)
