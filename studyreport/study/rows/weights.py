"""`count`: the column that says how many subjects a row stands for."""

import re

from studyreport.data.raw import Raw, is_user_missing, number_of
from studyreport.errors import quote
from studyreport.study.nodes import Faults, Node, Scalar
from studyreport.study.rows.columns import Column
from studyreport.study.values import read_count
from studyreport.study.variables import text_of

_MOST_FAULTS = 5


class Weight(Column):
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
        # 1.000 is ambiguous as it stands, but not once it has been made 1.
        text = raw if isinstance(raw, str) and re.search(r"\.\d{3}$", raw) else self.code(raw)
        return read_count(Scalar("", text), self.faults) or 0

    def report(self, faults: Faults) -> None:
        for problem in list(dict.fromkeys(self.faults.problems))[:_MOST_FAULTS]:
            mend = f"{problem.mend}\nIf it means 'not known', list it under data: {{missing: {{{self.name}: [...]}}}}"
            faults.add(self.node, f"in the column {quote(self.name)}, {problem.message}", mend)
