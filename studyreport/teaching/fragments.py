"""Blocks as plain HTML for a learning system, which has no stylesheet of ours but does set TeX."""

from collections.abc import Iterable
from functools import lru_cache
from html import escape
from itertools import groupby

from studyreport.document.blocks import (
    Block,
    Bullets,
    Calculation,
    Cell,
    Formula,
    Heading,
    Image,
    Paragraph,
    Picture,
    Tabular,
)
from studyreport.language.wording import Text
from studyreport.notices import notify
from studyreport.render.inline_html import text_html
from studyreport.render.tex_math import aligned_rows, tex_of
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import write_instructions
from studyreport.teaching.solved import Part, Solved
from studyreport.working.layout import Row

_FOLDER = "studyreport-images"


def _tex(row: Row) -> str:
    return f"\\({escape(tex_of(row))}\\)"


def _without_braces(html: str) -> str:
    """Moodle would read {1:...} in a label as a field to fill in."""
    return html.replace("{", "&#123;").replace("}", "&#125;")


def _file_name(picture: Picture) -> str:
    return f"{picture.digest[:16]}.{'png' if picture.kind == 'svg' else picture.suffix}"


def with_folder(html: str, folder: str) -> str:
    """With its images where a system keeps a question's files."""
    return html.replace(f'<img src="{_FOLDER}/', f'<img src="{folder}/')


@lru_cache(maxsize=32)
def _pixels(picture: Picture) -> bytes:
    from studyreport.render.pictures import in_pixels

    return in_pixels(picture)


def pictures_in(text: str, problem_set: ProblemSet) -> dict[str, bytes]:
    """The files that it shows, by their names. A drawing goes as pixels, since a system may refuse one."""
    pictures = problem_set.dialect.pictures.values()
    return {_file_name(picture): _pixels(picture) for picture in pictures if _file_name(picture) in text}


def inline(text: Text) -> str:
    runs = groupby(text, key=lambda span: "math" in span.styles and bool(span.formula))
    html = "".join(
        "".join(_tex(span.row) for span in run) if is_formula else text_html(tuple(run)) for is_formula, run in runs
    )
    return _without_braces(html)


def _attribute(text: str) -> str:
    return _without_braces(escape(text))


def _cell(cell: Cell, tag: str) -> str:
    content = _tex(cell.content.row) if isinstance(cell.content, Formula) else inline(cell.content)
    return f'<{tag} colspan="{cell.span}" style="padding: 2px 10px">{content}</{tag}>'


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"<h4>{inline(block.text)}</h4>"
        case Paragraph():
            text = inline(block.text)
            return f"<p><strong>{text}</strong></p>" if block.role == "answer" else f"<p>{text}</p>"
        case Image():
            width = round(96 * block.inches(6.6))
            address = f"{_FOLDER}/{_file_name(block.picture)}"
            image = f'<img src="{address}" alt="{_attribute(block.description)}" width="{width}">'
            return f"<p>{image}</p>" + (f"<p>{inline(block.caption)}</p>" if block.caption else "")
        case Bullets():
            items = "".join(f"<li>{inline(item)}</li>" for item in block.items)
            listed = f'<ol start="{block.start}">{items}</ol>' if block.role == "numbered" else f"<ul>{items}</ul>"
            return f"<p>{inline(block.title)}</p>{listed}" if block.title else listed
        case Tabular():
            rows = ["".join(_cell(cell, "th") for cell in row) for row in block.head]
            below = (*block.body, *block.foot)
            rows += [_cell(row[0], "th") + "".join(_cell(cell, "td") for cell in row[1:]) for row in below]
            caption = f"<caption>{inline(block.caption)}</caption>" if block.caption else ""
            note = f"<p>{inline(block.note)}</p>" if block.note else ""
            body = "</tr><tr>".join(rows)
            return f'<table border="1" style="border-collapse: collapse">{caption}<tr>{body}</tr></table>{note}'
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
