"""A table of terms with a row for each stratum."""

from collections.abc import Callable, Sequence

from studyreport.methods.inputs import Cells, Crosstab, Strata
from studyreport.working.expression import Quantity
from studyreport.working.numbers import Style
from studyreport.working.steps import Row, Step, Terms, Working

_SHARE = Style(digits=3, trim=False)


def tabulate(
    work: Working,
    caption: str,
    table: Strata,
    strata: Sequence[Crosstab],
    row_of: Callable[[Cells], Row],
    weight: int = 0,
) -> Terms:
    """`weight` names the column, if any, from which each stratum's share is worked out."""
    rows = [row_of(stratum.cells) for stratum in strata]
    sizes = [float((term.result if isinstance(term := row[weight], Step) else term).value) for row in rows]
    if weight and (total := sum(sizes)):
        rows = [[*row, Quantity("Weight", size / total, _SHARE)] for row, size in zip(rows, sizes, strict=True)]
    return work.tabulate(caption, table.stratifier.name, [stratum.label for stratum in strata], rows)
