"""One LaTeX file. Its figures are drawn in TikZ, so that it needs nothing beside it but the author's images."""

import re
from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

from studyreport.document import blocks
from studyreport.document.widths import has_long_word, print_scale
from studyreport.language.templating import located_faults
from studyreport.language.wording import Span, plain_text
from studyreport.notices import notify
from studyreport.render.figures import draw
from studyreport.render.figures.canvas import Shape
from studyreport.render.html import FIGURE_WIDTH, jinja_for, source_of
from studyreport.render.lines import column_shares
from studyreport.render.options import Options
from studyreport.render.tex_math import tex_of
from studyreport.render.tex_text import calculation_rows, escaped, inline

_SECTIONS = ("section", "subsection", "subsubsection", "paragraph")
_POINTS_PER_PIXEL = 0.7
# What pdfLaTeX can set as it stands: Western and Central European letters, and the usual punctuation.
_BEYOND_PDFTEX = re.compile(
    "[^\x00-\x7f\xa0-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e–—‘’“”…€†‡]"
)


def _cell(cell: blocks.Cell) -> str:
    if isinstance(cell.content, blocks.Formula):
        content = f"$\\displaystyle {tex_of(cell.content.row)}$"
    else:
        content = "".join(map(_breakable, cell.content)) if has_long_word(cell) else inline(cell.content)
    content = f"\\quad {content}" if cell.is_inner else content
    return f"{content} {inline(cell.detail)}" if plain_text(cell.detail).strip() else content


def _breakable(span: Span) -> str:
    """TeX lets a word that it cannot hyphenate run into the next column. The penalty makes it prefer a space."""
    if span.styles:
        return inline((span,))
    return " ".join(r"\penalty500{}".join(map(escaped, word)) for word in span.text.split(" "))


def _column(share: float, align: str) -> str:
    """A fixed width, because longtable would need a second run of LaTeX to line up natural ones."""
    setting = {"l": "raggedright", "centre": "centering"}.get(align, "raggedleft")
    return f">{{\\{setting}\\arraybackslash}}p{{{share - 0.02:.3f}\\linewidth}}"


def _row(cells: Sequence[blocks.Cell], shares: Sequence[float], bold: bool = False) -> str:
    texts = []
    start = 0
    for cell in cells:
        text = _cell(cell)
        text = f"\\textbf{{{text}}}" if bold and text else text
        if cell.span > 1:
            column = _column(sum(shares[start : start + cell.span]), "centre")
            text = f"\\multicolumn{{{cell.span}}}{{{column}}}{{{text}}}"
        texts.append(text)
        start += cell.span
    is_tall = any(
        isinstance(c.content, blocks.Formula) and any(p.kind == "fraction" for p in c.content.row) for c in cells
    )
    return " & ".join(texts) + (" \\\\ \\addlinespace" if is_tall else " \\\\")


def _table(table: blocks.Tabular) -> str:
    shares = column_shares(table)
    size = "small" if print_scale(table) > 0.9 else "footnotesize"
    lines = [f"{{\\{size}", f"\\begin{{longtable}}{{{''.join(map(_column, shares, table.align))}}}"]
    lines += [f"\\caption{{{inline(table.caption)}}} \\\\"] if table.caption else []
    head = ["\\toprule", *(_row(cells, shares, bold=True) for cells in table.head), "\\midrule"]
    lines += [*head, "\\endfirsthead", *head, "\\endhead"]
    lines += [_row(cells, shares, index in table.stressed) for index, cells in enumerate(table.body)]
    lines += ["\\midrule", *(_row(cells, shares) for cells in table.foot)] if table.foot else []
    lines += ["\\bottomrule", "\\end{longtable}}"]
    return "\n".join([*lines, *([f"\n{{\\footnotesize {inline(table.note)}\\par}}"] if table.note else [])])


def _colour(code: str) -> str:
    digits = code.removeprefix("#")
    red, green, blue = bytes.fromhex(digits if len(digits) == 6 else "".join(2 * digit for digit in digits))
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _shape(shape: Shape, paint: Mapping[str, Any]) -> str:
    at = shape.geometry
    fill = paint.get("fill", "none")
    if shape.element == "text":
        anchor = {"start": "base west", "middle": "base", "end": "base east"}[at["text-anchor"]]
        text = f"\\textbf{{{escaped(shape.text)}}}" if "font-weight" in paint else escaped(shape.text)
        return f"\\node[anchor={anchor},text={_colour(fill)}] at ({at['x']},{at['y']}) {{{text}}};"
    style = [f"fill={_colour(fill)}", f"fill opacity={paint.get('fill-opacity', 1)}"] if fill != "none" else []
    if "stroke" in paint:
        style += [f"draw={_colour(paint['stroke'])}", f"line width={0.6 * paint.get('stroke-width', 1):.2f}pt"]
    if dashes := paint.get("stroke-dasharray"):
        lengths = (f"{float(length) * _POINTS_PER_PIXEL:.2f}pt" for length in dashes.split())
        style.append("dash pattern=" + " ".join(map(" ".join, zip(cycle(("on", "off")), lengths))))
    if shape.element == "line":
        path = f"({at['x1']},{at['y1']}) -- ({at['x2']},{at['y2']})"
    elif shape.element == "circle":
        path = f"({at['cx']},{at['cy']}) circle[radius={float(at['r']) * _POINTS_PER_PIXEL:.2f}pt]"
    elif shape.element == "rect":
        path = f"({at['x']},{at['y']}) rectangle ++({at['width']},{at['height']})"
    else:
        closing = " -- cycle" if shape.element == "polygon" else ""
        path = " -- ".join(f"({point})" for point in at["points"].split()) + closing
    return f"\\path[{','.join(style)}] {path};"


def _figure(figure: blocks.Figure, paint: Mapping[str, Mapping[str, Any]]) -> str:
    canvas = draw(figure.chart, FIGURE_WIDTH, has_our_font=True)
    unit = f"{_POINTS_PER_PIXEL * canvas.zoom:g}pt"
    units = f"x={unit},y=-{unit},inner sep=0,font=\\sffamily\\fontsize{{{8 * canvas.zoom:g}}}{{9}}\\selectfont"
    shapes = (_shape(shape, paint[shape.role]) for shape in canvas.shapes)
    picture = [f"\\begin{{tikzpicture}}[{units}]", *shapes, "\\end{tikzpicture}"]
    caption = f"\\caption{{{inline(figure.caption)}}}"
    return "\n".join(["\\begin{figure}[H]", "\\centering", *picture, caption, "\\end{figure}"])


def _listed(environment: str, items: Sequence[str]) -> str:
    return "\n".join([f"\\begin{{{environment}}}", *(f"\\item {item}" for item in items), f"\\end{{{environment}}}"])


def _bullets(block: blocks.Bullets, depth: int = 0) -> str:
    """`depth` counts the numbered lists that it stands within."""
    is_numbered = block.role == "numbered"
    items = [
        "\n".join([inline(item), *(_bullets(each, depth + is_numbered) for each in inner)])
        for item, inner in block.entries
    ]
    counter = (
        f"\\setcounter{{enum{('i', 'ii', 'iii', 'iv')[depth]}}}{{{block.start - 1}}}\n" if block.start != 1 else ""
    )
    return _listed("enumerate" if is_numbered else "itemize", items).replace("\\item", f"{counter}\\item", 1)


def _image(image: blocks.Image, path: str) -> str:
    """Without a folder for its file, its place is kept."""
    shown = f"\\fbox{{\\parbox{{0.8\\linewidth}}{{{escaped(image.description)}}}}}"
    if path:
        shown = f"\\includegraphics[width={image.inches(6.5):.2f}in]{{{path}}}"
    return "\n".join(
        ["\\begin{figure}[H]", "\\centering", shown, f"\\caption{{{inline(image.caption)}}}", "\\end{figure}"]
    )


def _image_file(picture: blocks.Picture) -> tuple[str, bytes]:
    if picture.kind != "svg":
        return picture.suffix, picture.data
    from studyreport.render.pdf.by_typst import drawing_as_pdf

    return "pdf", drawing_as_pdf(picture.data, picture.width)


def _layout(document: blocks.Document) -> str:
    layout = document.layout
    spacing = "\\usepackage{setspace}\n\\doublespacing\n" if layout.is_double_spaced else ""
    return spacing + ("\\usepackage{lineno}\n\\linenumbers\n" if layout.has_line_numbers else "")


def _block(block: blocks.Block, paint: Mapping[str, Mapping[str, Any]]) -> str:
    match block:
        case blocks.Heading():
            return f"\\{_SECTIONS[block.level - 1]}*{{{block.number and block.number + '~~'}{inline(block.text)}}}"
        case blocks.Paragraph():
            text = inline(block.text)
            return {
                "quotation": f"\\begin{{quote}}\n{text}\n\\end{{quote}}",
                "note": f"{{\\small {text}\\par}}",
                "code": f"\\texttt{{{text}}}",
                "formula": f"\\[{text[1:-1]}\\]",
                "authors": f"\\begin{{center}}\\large {text}\\end{{center}}",
                "affiliation": f"{{\\small {text}\\par}}",
                "answer": f"\\answer{{{text}}}",
            }.get(block.role, text)
        case blocks.Bullets(role="references" | "hypotheses" | "options"):
            return "\n\n".join(f"\\hangindent=2em {inline(item)}" for item in block.items)
        case blocks.Bullets():
            title = f"\\textbf{{{inline(block.title)}}}\n" if block.title else ""
            return title + _bullets(block)
        case blocks.KeyFigures():
            figures = [f"{inline(a)}: \\textbf{{{inline(b)}}} ({inline(c)})" for a, b, c in block.figures]
            return _listed("itemize", figures)
        case blocks.Tabular():
            return _table(block)
        case blocks.Calculation():
            return "{\\small\n\\begin{align*}\n" + " \\\\\n".join(calculation_rows(block)) + "\n\\end{align*}}"
        case blocks.Figure():
            return _figure(block, paint)
        case blocks.WritingSpace():
            return f"\\nopagebreak\\vspace*{{{1.4 * block.lines:.1f}\\baselineskip}}"
        case blocks.Together():
            return "\\filbreak" if block.opens else ""
        case blocks.PageBreak(to_front=True):
            return "\\clearpage\\ifodd\\value{page}\\else\\null\\clearpage\\fi"
    return "\\clearpage"


def to_latex(document: blocks.Document, options: Options, folder: str) -> tuple[str, dict[str, str | bytes]]:
    """The text, and the author's images by their paths."""
    with located_faults(options.templates):
        preamble = source_of(jinja_for(options), "preamble.tex")
    paint = vars(jinja_for(Options()).get_template("figure.svg.j2").module)["paint"]
    # TeX would obey some of the characters that a file's name may hold.
    folder = re.sub(r"[^A-Za-z0-9_-]", "-", folder)
    images: dict[str, str | bytes] = {}
    written = []
    figures = 0
    for block in document.blocks:
        figures += isinstance(block, blocks.Figure | blocks.Image)
        if not isinstance(block, blocks.Image):
            written.append(_block(block, paint))
        elif folder:
            suffix, content = _image_file(block.picture)
            images[path := f"{folder}/figure-{figures}.{suffix}"] = content
            written.append(_image(block, path))
        else:
            notify("LaTeX needs a file for each image, so this text only keeps their places. The command writes them")
            written.append(_image(block, ""))
    parts = [
        f"\\title{{{escaped(document.title)}}}\n\\author{{{escaped(document.shown_byline)}}}\n\\date{{{inline(document.subtitle)}}}",
        "\\begin{document}" + ("\n\\maketitle" if document.has_masthead else ""),
        *written,
        f"\\bigskip{{\\footnotesize {inline(document.colophon)}\\par}}",
        "\\end{document}\n",
    ]
    body = "\n\n".join(parts)
    beyond = sorted(set(_BEYOND_PDFTEX.findall(body)))
    stand_ins = [f"  \\DeclareUnicodeCharacter{{{ord(char):04X}}}{{[U+{ord(char):04X}]}}" for char in beyond]
    advice = "% pdfLaTeX has no font for these. Use XeLaTeX or LuaLaTeX, with a \\setmainfont that has them."
    fallback = "\n".join([advice, "\\ifPDFTeX", *stand_ins, "\\fi\n"]) if stand_ins else ""
    opening = f"% Made with studyreport\n\\documentclass[{options.paper}paper]{{article}}\n"
    return f"{opening}{preamble}{_layout(document)}{fallback}\n{body}", images
