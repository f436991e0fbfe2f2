"""Changes every text of a block, for what can be settled only once the whole document is known."""

from collections.abc import Callable

from studyreport.document.blocks import Block, Bullets, Cell, Figure, Formula, Heading, Image, Paragraph, Tabular
from studyreport.language.wording import Text

Change = Callable[[Text], Text]
Rows = tuple[tuple[Cell, ...], ...]


def rewritten(block: Block, change: Change) -> Block:
    """In the order of reading."""
    match block:
        case Heading() | Paragraph():
            return block._replace(text=change(block.text))
        case Bullets():
            return _list(block, change)
        case Figure() | Image():
            return block._replace(caption=change(block.caption))
        case Tabular():
            return _table(block, change)
    return block


def _list(block: Bullets, change: Change) -> Bullets:
    items = []
    inner = []
    for item, lists in block.entries:
        items.append(change(item))
        inner.append(tuple(_list(each, change) for each in lists))
    return block._replace(items=tuple(items), inner=tuple(inner) if block.inner else ())


def _table(block: Tabular, change: Change) -> Tabular:
    def cell(each: Cell) -> Cell:
        return each if isinstance(each.content, Formula) else each._replace(content=change(each.content))

    def rows(some: Rows) -> Rows:
        return tuple(tuple(map(cell, row)) for row in some)

    caption = change(block.caption)
    block = block._replace(whole=_table(block.whole, change)) if block.whole else block
    return block._replace(caption=caption, head=rows(block.head), body=rows(block.body), note=change(block.note))
