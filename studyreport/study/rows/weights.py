"""`count`: the column that says how many subjects a row stands for."""

import re

from studyreport.data.figures import EITHER_WAY
from studyreport.data.raw import Raw, is_user_missing, number_of
from studyreport.errors import quote
from studyreport.study.nodes import Faults, Node, Scalar
from studyreport.study.rows.columns import Column
from studyreport.study.rows.numerals import is_censored
from studyreport.study.values import read_count
from studyreport.study.variables import text_of

_MOST_FAULTS = 5
_SUPPRESSED = (
    "Ask the source for wider groups, so that no count is held back. Do not list it as missing:\n"
    "only small counts are held back, and leaving them out would bias the result."
)


class Weight(Column):
    holds_counts = True

    def __init__(self, node: Node) -> None:
        super().__init__(text_of(node), node)
        self.faults = Faults("")

    def drop_numbers_from_missing(self) -> None:
        """A 99 that means "not known" in every other column is here a count of 99."""
        self.missing = {text for text in self.missing if number_of(text, False) is None}

    def is_missing(self, raw: Raw) -> bool:
        """Only where the study or the file says so: a blank could as well mean that there was nobody."""
        return bool(self.spellings(raw) & self.missing) or is_user_missing(raw)

    def subjects(self, raw: Raw) -> int:
        return read_cell(self.code(raw), self, self.faults) or 0

    def report(self, faults: Faults) -> None:
        for problem in list(dict.fromkeys(self.faults.problems))[:_MOST_FAULTS]:
            faults.add(self.node, problem.message, problem.mend)


def read_cell(text: str, column: Column, faults: Faults) -> int | None:
    """A count in a column of a file."""
    own = Faults("")
    count = read_count(Scalar("", text), own)
    for problem in own.problems:
        mend = f"{problem.mend}\nIf it means 'not known', list it under data: {{missing: {{{column.name}: [...]}}}}"
        if is_censored(text):
            mend = _SUPPRESSED
        elif isinstance(column, Weight) and (number_of(text, False) or 0) % 1 and not re.fullmatch(EITHER_WAY, text):
            mend = f"A count is a number of subjects. For a sampling weight, write data: {{weight: {column.name}}}"
        elif re.fullmatch(EITHER_WAY, text):
            mend = "If the point parts thousands, write data: {decimal: comma}. If not, write data: {decimal: point}"
        faults.add("", f"in the column {quote(column.name)}, {problem.message}", mend)
    return count
