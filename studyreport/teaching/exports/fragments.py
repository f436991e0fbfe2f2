"""Blocks as plain HTML for a learning system, which has no stylesheet of ours but does set TeX."""

from collections.abc import Iterable
from html import escape

from studyreport.document.blocks import Block, Bullets, Calculation, Cell, Formula, Heading, Paragraph, Tabular
from studyreport.language.wording import Text
from studyreport.notices import notify
from studyreport.render.inline_html import text_html
from studyreport.render.tex_math import aligned_rows, tex_of
from studyreport.teaching.sheets import write_instructions
from studyreport.teaching.solved import Part, Solved


def inline(text: Text) -> str:
    """Braces are written as entities, since Moodle would read {1:...} in a label as a field to fill in."""
    return str(text_html(text)).replace("{", "&#123;").replace("}", "&#125;")


def _cell(cell: Cell, tag: str) -> str:
    content = f"\\({escape(tex_of(cell.content.row))}\\)" if isinstance(cell.content, Formula) else inline(cell.content)
    return f'<{tag} colspan="{cell.span}" style="padding: 2px 10px">{content}</{tag}>'


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"<h4>{inline(block.text)}</h4>"
        case Paragraph():
            text = inline(block.text)
            return f"<p><strong>{text}</strong></p>" if block.role == "answer" else f"<p>{text}</p>"
        case Bullets():
            items = "".join(f"<li>{inline(item)}</li>" for item in block.items)
            return f'<ol start="{block.start}">{items}</ol>' if block.role == "numbered" else f"<ul>{items}</ul>"
        case Tabular():
            rows = ["".join(_cell(cell, "th") for cell in row) for row in block.head]
            below = (*block.body, *block.foot)
            rows += [_cell(row[0], "th") + "".join(_cell(cell, "td") for cell in row[1:]) for row in below]
            caption = f"<caption>{inline(block.caption)}</caption>" if block.caption else ""
            body = "</tr><tr>".join(rows)
            return f'<table border="1" style="border-collapse: collapse">{caption}<tr>{body}</tr></table>'
        case Calculation():
            steps = ((line, escape(" ".join([tex_of(line.name), *aligned_rows(line)]))) for line in block.lines)
            return "".join(f"<p>{escape(line.label)}: \\({tex}\\)</p>" for line, tex in steps)
    return ""


def fragment(blocks: Iterable[Block]) -> str:
    return "".join(map(_block, blocks))


def opening(solved: Solved, parts: Iterable[Part]) -> str:
    """Each question stands alone in a learning system, so it brings the instructions and its scenario."""
    writer = solved.writer()
    write_instructions(writer, solved.set, parts, takes_signs=False)
    return fragment([*writer.blocks, *solved.scenario])


def tell_left_out(system: str, what: str, why: str, names: Iterable[str]) -> None:
    if names := list(dict.fromkeys(names)):
        notify(f"the {system} export {what} {', '.join(names)}: {why}")
