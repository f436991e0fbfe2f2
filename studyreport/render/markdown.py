"""GitHub's Markdown, with formulas in TeX."""

import base64
import re
from collections.abc import Iterator
from itertools import groupby
from urllib.parse import quote

from studyreport.document import blocks
from studyreport.language.wording import Text, plain_text
from studyreport.render.html import MARK, to_svg
from studyreport.render.markdown_text import escaped
from studyreport.render.options import Options
from studyreport.render.tex_math import tex_of
from studyreport.render.tex_text import calculation_rows


def _inline(text: Text) -> str:
    parts = []
    for (is_bold, link), spans in groupby(text, key=lambda span: ("b" in span.styles, span.link)):
        run = ""
        for span in spans:
            shown = plain_text((span,))
            if span.note:
                run += f"[^{span.text}]"
            elif "code" in span.styles:
                fence = "`" * (1 + max(map(len, re.findall("`+", shown)), default=0))
                run += f"{fence}{f' {shown} ' if '`' in shown else shown}{fence}"
            elif span.formula or ("math" in span.styles and "_" in shown):
                run += f"${tex_of(span.row)}$"
            elif "sup" in span.styles and not re.fullmatch(r"−?\d+", span.text):
                run += f"<sup>{escaped(span.text)}</sup>"
            else:
                run += _marked(escaped(shown), "*") if "i" in span.styles else escaped(shown)
        run = _marked(run, "**") if is_bold else run
        parts.append(f"[{run}]({quote(link, safe='/:?=&#%@+,;')})" if link else run)
    return "".join(parts)


def _marked(text: str, mark: str) -> str:
    """Emphasis must hug its words."""
    return re.sub(r"\S(.*\S)?", lambda match: f"{mark}{match[0]}{mark}", text, count=1)


def _start(text: Text) -> str:
    """At the start of a line, more characters have a meaning."""
    return re.sub(r"^(\d+(?=[.)](?: |$))|(?=[-+=]))", r"\1\\", _inline(text).lstrip())


def _cell(cell: blocks.Cell) -> str:
    if isinstance(cell.content, blocks.Formula):
        row = cell.content.row
        content = row[0].text if len(row) == 1 and row[0].kind == "number" else f"${tex_of(row)}$"
    else:
        content = re.sub(r"(?<!\\)\|", r"\\|", _inline(cell.content))
    indent = "&emsp;" if cell.is_inner else ""
    return f"{indent}{content} {_inline(cell.detail)}".strip()


def _table(table: blocks.Tabular) -> str:
    """Markdown has one header row, so a heading over several columns goes in front of each of theirs."""
    above = [_cell(cell) for cell in table.head[0] for _ in range(cell.span)] if len(table.head) > 1 else []
    lowest = enumerate(table.head[-1])
    head = [": ".join(filter(None, [*above[index : index + 1], _cell(cell)])) for index, cell in lowest]
    rule = [":--" if align == "l" else "--:" for align in table.align]
    body = [list(map(_cell, row)) for row in (*table.body, *table.foot)]
    for index in table.stressed:
        body[index][0] = body[index][0] if "$" in body[index][0] else _marked(body[index][0], "**")
    grid = "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))
    return "\n\n".join(filter(None, [_inline(table.caption), grid, _start(table.note)]))


def _items(block: blocks.Bullets) -> Iterator[str]:
    mark = f"{block.start}." if block.role == "numbered" else "-"
    for item, inner in block.entries:
        yield f"{mark} {_start(item)}"
        for each in inner:
            # Only a list that starts at 1 may follow a line directly.
            yield from [""] if each.start != 1 else []
            yield from (line and " " * (len(mark) + 1) + line for line in _items(each))


def _block(block: blocks.Block) -> str:
    match block:
        case blocks.Heading():
            return f"{'#' * (block.level + 1)} {' '.join(filter(None, [block.number, _inline(block.text)]))}"
        case blocks.Paragraph(role="code"):
            return "\n".join(f"    {line}" for line in plain_text(block.text).split("\n"))
        case blocks.Paragraph(role="formula"):
            return f"$$\n{tex_of(block.text[0].row)}\n$$"
        case blocks.Paragraph():
            return ("> " if block.role in ("quotation", "answer") else "") + _start(block.text)
        case blocks.Bullets(role="references") if re.match(r"\W?\d", plain_text(block.items[0])):
            return "\n\n".join(map(_start, block.items))
        case blocks.Bullets():
            items = "\n".join(_items(block))
            return f"{_marked(_inline(block.title), '**')}\n\n{items}" if block.title else items
        case blocks.KeyFigures():
            parts = ([_inline(text) for text in figure] for figure in block.figures)
            return "\n".join(f"- {label}: **{value}** ({detail})" for label, value, detail in parts)
        case blocks.Tabular():
            return _table(block)
        case blocks.Calculation():
            return "$$\n\\begin{aligned}\n" + " \\\\\n".join(calculation_rows(block)) + "\n\\end{aligned}\n$$"
        case blocks.PageBreak():
            return "---"
    return "&nbsp;"


def to_markdown(document: blocks.Document, options: Options, folder: str) -> tuple[str, dict[str, str | bytes]]:
    """The text, and its figures by their paths. GitHub shows no image that is written into the text as data."""
    byline = " · ".join(filter(None, [_start(document.subtitle), escaped(document.shown_byline)]))
    parts = [f"# {escaped(document.title)}", byline]
    parts = parts if document.has_masthead else []
    figures: dict[str, str | bytes] = {}
    for block in document.blocks:
        if isinstance(block, blocks.Figure):
            svg = to_svg(block, options, has_our_font=False)
            path = f"{folder}/figure-{len(figures) + 1}.svg"
            address = quote(path) if folder else f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
            figures[path] = svg
            parts += [f"![{escaped(block.description)}]({address})", _inline(block.caption)]
        elif isinstance(block, blocks.Image):
            path = f"{folder}/figure-{len(figures) + 1}.{block.picture.suffix}"
            figures[path] = block.picture.data
            address = quote(path) if folder else block.picture.as_address
            parts += [f"![{escaped(block.description)}]({address})", _inline(block.caption)]
        elif not isinstance(block, blocks.Together):
            parts.append(_block(block))
    parts += [f"[^{span.text}]: {_inline(span.note)}" for span in document.footnotes]
    return "\n\n".join(filter(None, [*parts, _start(document.colophon), MARK])) + "\n", figures if folder else {}
