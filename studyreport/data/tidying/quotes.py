"""Knows the rows that two stray quotes have made into one value: ditto marks, say, or inches."""

from collections.abc import Sequence

from studyreport.data.tidying.likeness import is_figure


def holds_rows(cells: Sequence[str], delimiter: str) -> bool:
    """Whether a value starts with the rest of one row, and ends with the start of another."""
    for place, cell in enumerate(cells):
        if "\n" not in cell:
            continue
        rest = cell.partition("\n")[0].split(delimiter)[1:]
        start = cell.rpartition("\n")[2].split(delimiter)
        if len(rest) != len(cells) - place - 1 or len(start) != place + 1:
            continue
        # A comment may have as many commas by chance, but has spaces after them, and no numbers where the row has.
        is_tight = delimiter != " " and any(not text.startswith(" ") for text in (*rest, *start[1:]))
        beside = zip((*start[:-1], *rest), (*cells[:place], *cells[place + 1 :]), strict=True)
        if is_tight or any(is_figure(inside) and is_figure(outside) for inside, outside in beside):
            return True
    return False
